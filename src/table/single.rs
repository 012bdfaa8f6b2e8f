use super::{Cell, Grid, TableError};
use crate::algebra::{Monomial, Power, Variable, sort};

/// An (s,n)-table: a row d₁ … dₙ above s < n rows of α(i,j), with a variable on each column, such that
///
/// 1. α(i,j) = 0 for i > j,
/// 2. the α of column j sum to at most dⱼ,
/// 3. each colour's sum balances (see [`ColourSum`](super::ColourSum)).
///
/// A value of this type always meets these conditions.
///
/// ```
/// use table_ideals::Table;
///
/// let table = Table::new(vec![0, 1, 2], vec![vec![4, 3, 3], vec![3, 2, 2]])?;
/// assert!(table.is_normal());
///
/// let error = Table::new(vec![0, 1, 2], vec![vec![5, 3, 3], vec![3, 2, 2]]).unwrap_err();
/// assert_eq!(error.to_string(), "colour 1: 5 ≠ 2 + 2");
/// # Ok::<(), table_ideals::TableError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    grid: Grid,
}

impl Table {
    /// The table with these variables on its columns and these rows, the dⱼ first.
    pub fn new(columns: Vec<Variable>, rows: Vec<Vec<u32>>) -> Result<Self, TableError> {
        Self::from_grid(Grid::new(columns, rows)?)
    }

    pub(crate) fn from_grid(grid: Grid) -> Result<Self, TableError> {
        let violation = grid.violations().next();
        violation.map_or(Ok(Self { grid }), Err)
    }

    /// For a grid that its maker has shown to meet the conditions.
    pub(crate) fn from_valid(grid: Grid) -> Self {
        debug_assert_eq!(grid.violations().next(), None);
        Self { grid }
    }

    /// The (0,1)-table of a pure power.
    pub(crate) fn single_entry(variable: Variable, exponent: u32) -> Self {
        Self { grid: Grid::from_parts(vec![variable], vec![vec![exponent]]) }
    }

    pub(crate) fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The variable of each column, the constrained ones first.
    pub fn columns(&self) -> &[Variable] {
        self.grid.columns()
    }

    /// The row of the dⱼ, then the s rows of α.
    pub fn rows(&self) -> &[Vec<u32>] {
        self.grid.rows()
    }

    /// The number s of colours.
    pub fn colours(&self) -> usize {
        self.grid.colours()
    }

    /// The variables of the first s columns.
    pub fn constrained(&self) -> &[Variable] {
        &self.columns()[..self.colours()]
    }

    /// For each row i, the remainders r(i,j) = dⱼ − α(1,j) − … − α(i,j), which are the exponents in Kᵢ.
    pub(crate) fn remainders(&self) -> Vec<Vec<u32>> {
        let mut remainders = self.rows().to_vec();
        for row in 1..remainders.len() {
            remainders[row] =
                remainders[row - 1].iter().zip(&remainders[row]).map(|(left, alpha)| left - alpha).collect();
        }
        remainders
    }

    /// Every generator m(i,j) of the definition with its entry, row by row. They need not be minimal.
    pub(crate) fn generators(&self) -> impl Iterator<Item = (Cell, Monomial)> + '_ {
        self.generators_at(self.grid.cells().filter(|cell| cell.is_generating()))
    }

    /// The generators that are left when those of the zero α are dropped: m(i−1,j) divides m(i,j) if α(i,j) = 0.
    pub(crate) fn needed_generators(&self) -> impl Iterator<Item = (Cell, Monomial)> + '_ {
        self.generators_at(self.needed_cells())
    }

    pub(crate) fn needed_cells(&self) -> impl Iterator<Item = Cell> + '_ {
        self.grid.cells().filter(|&cell| cell.is_generating() && (cell.row == 0 || self.grid.entry(cell) > 0))
    }

    fn generators_at(&self, cells: impl Iterator<Item = Cell>) -> impl Iterator<Item = (Cell, Monomial)> {
        let remainders = self.remainders();
        cells.map(move |cell| {
            let power =
                |column: usize| Power { variable: self.columns()[column], exponent: remainders[cell.row][column] };
            (cell, Monomial::from_distinct((0..cell.row).chain([cell.column]).map(power)))
        })
    }

    /// Whether K(T) is not the whole ring.
    pub fn is_proper(&self) -> bool {
        self.unit_cell().is_none()
    }

    /// The first entry whose generator is 1.
    pub(crate) fn unit_cell(&self) -> Option<Cell> {
        let remainders = self.remainders();
        let rows_with_trivial_factor =
            (0..=self.colours()).take_while(|&row| row == 0 || remainders[row][row - 1] == 0);
        rows_with_trivial_factor
            .flat_map(|row| (row..self.grid.width()).map(move |column| Cell { row, column }))
            .find(|cell| remainders[cell.row][cell.column] == 0)
    }

    /// The same table with its unconstrained columns in the order of their variables.
    pub(crate) fn sorted(&self) -> Self {
        let mut order: Vec<usize> = (0..self.grid.width()).collect();
        sort::by_key(&mut order[self.colours()..], |&column| self.columns()[column]);
        Self::from_valid(self.grid.with_columns(&order))
    }
}
