//! A matrix in the shape of a table, and the conditions that would make it one.

use std::fmt;

use rustc_hash::FxHashSet;
use thiserror::Error;

use crate::algebra::Variable;
use crate::algebra::limits::MAX_VARIABLES;

/// A place in a grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cell {
    pub row: usize,
    pub column: usize,
}

impl Cell {
    /// The place of α(row, row).
    pub fn diagonal(row: usize) -> Self {
        Self { row, column: row - 1 }
    }

    /// The places whose entries must sum to d(colour): down its column, across its row, then the next diagonal entry.
    pub fn of_colour(colour: usize, colours: usize, width: usize) -> impl Iterator<Item = Self> {
        let down = (1..colour).map(move |row| Self { row, column: colour - 1 });
        let across = (colour..width).map(move |column| Self { row: colour, column });
        down.chain(across).chain((colour < colours).then(|| Self::diagonal(colour + 1)))
    }

    /// Whether the entry stands for a generator m(i,j): it is in row 0 or right of the diagonal.
    pub fn is_generating(self) -> bool {
        self.column >= self.row
    }

    pub fn is_below_diagonal(self) -> bool {
        self.column + 1 < self.row
    }
}

/// Both sides of the condition of one colour k: d(k) = Σ α(i,k) over i < k, + Σ α(k,j) over j > k, + α(k+1,k+1).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ColourSum {
    /// The colour k, from 1.
    pub colour: usize,
    /// The entry d(k).
    pub target: u32,
    /// The other entries of the colour, in the order of the formula.
    pub terms: Vec<u32>,
}

impl ColourSum {
    /// The sum of the terms.
    pub fn total(&self) -> u64 {
        self.terms.iter().copied().map(u64::from).sum()
    }

    /// Whether the two sides are equal.
    pub fn balances(&self) -> bool {
        self.total() == u64::from(self.target)
    }
}

impl fmt::Display for ColourSum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "colour {}: {} {}", self.colour, self.target, if self.balances() { '=' } else { '≠' })?;
        self.terms.iter().enumerate().try_for_each(|(at, term)| write!(f, "{} {term}", if at > 0 { " +" } else { "" }))
    }
}

/// Why a matrix is not a table. The fields count columns from 0; the messages count them from 1.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its variant and fields are")]
pub enum TableError {
    #[error("a table needs at least one row and one column")]
    Empty,
    #[error("row {row} has {entries} entries, but the table has {columns} columns")]
    Ragged { row: usize, entries: usize, columns: usize },
    #[error("{rows} rows need at least as many columns (s < n), but there are {columns}")]
    TooManyRows { rows: usize, columns: usize },
    #[error("too many variables: the limit is {MAX_VARIABLES}")]
    TooManyVariables,
    #[error("column {} repeats a variable: each variable labels one column of one table", .column + 1)]
    RepeatedVariable { column: usize },
    #[error("row {row}, column {}: entries below the diagonal must be 0, not {entry}", .column + 1)]
    BelowDiagonal { row: usize, column: usize, entry: u32 },
    #[error("column {}: its entries sum to {sum}, more than the {top} at its top", .column + 1)]
    ColumnSum { column: usize, sum: u64, top: u32 },
    #[error("{0}")]
    ColourSum(ColourSum),
}

/// An (s + 1) × n matrix with s < n and distinct variables on its columns. It need not meet the table conditions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    columns: Vec<Variable>,
    rows: Vec<Vec<u32>>,
}

impl Grid {
    pub fn new(columns: Vec<Variable>, rows: Vec<Vec<u32>>) -> Result<Self, TableError> {
        let width = columns.len();
        if width == 0 || rows.is_empty() {
            return Err(TableError::Empty);
        }
        if let Some(row) = rows.iter().position(|entries| entries.len() != width) {
            return Err(TableError::Ragged { row, entries: rows[row].len(), columns: width });
        }
        if rows.len() > width {
            return Err(TableError::TooManyRows { rows: rows.len(), columns: width });
        }
        if columns.iter().any(|&variable| variable >= MAX_VARIABLES) {
            return Err(TableError::TooManyVariables);
        }
        let mut seen = FxHashSet::with_capacity_and_hasher(width, Default::default());
        match columns.iter().position(|&variable| !seen.insert(variable)) {
            Some(column) => Err(TableError::RepeatedVariable { column }),
            None => Ok(Self { columns, rows }),
        }
    }

    /// For a matrix whose shape and labels are right by construction.
    pub fn from_parts(columns: Vec<Variable>, rows: Vec<Vec<u32>>) -> Self {
        debug_assert!(rows.len() <= columns.len() && rows.iter().all(|row| row.len() == columns.len()));
        Self { columns, rows }
    }

    pub fn columns(&self) -> &[Variable] {
        &self.columns
    }

    pub fn rows(&self) -> &[Vec<u32>] {
        &self.rows
    }

    pub fn width(&self) -> usize {
        self.columns.len()
    }

    /// The number s of colours, which is also that of the constrained columns.
    pub fn colours(&self) -> usize {
        self.rows.len() - 1
    }

    pub fn entry(&self, cell: Cell) -> u32 {
        self.rows[cell.row][cell.column]
    }

    pub fn set_entry(&mut self, cell: Cell, entry: u32) {
        self.rows[cell.row][cell.column] = entry;
    }

    /// The columns at these positions, in this order.
    pub fn with_columns(&self, order: &[usize]) -> Self {
        let columns = order.iter().map(|&column| self.columns[column]).collect();
        let rows = self.rows.iter().map(|row| order.iter().map(|&column| row[column]).collect()).collect();
        Self::from_parts(columns, rows)
    }

    /// Every place, row by row.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let width = self.width();
        (0..self.rows.len()).flat_map(move |row| (0..width).map(move |column| Cell { row, column }))
    }

    /// What the α above a cell leave of the top entry of its column, in a matrix whose columns are not overfull.
    pub fn left_above(&self, Cell { row, column }: Cell) -> u32 {
        self.rows[1..row].iter().fold(self.rows[0][column], |left, entries| left - entries[column])
    }

    /// The sum of the α in a column.
    pub fn column_sum(&self, column: usize) -> u64 {
        self.rows[1..].iter().map(|row| u64::from(row[column])).sum()
    }

    pub fn colour_cells(&self, colour: usize) -> impl Iterator<Item = Cell> + use<> {
        Cell::of_colour(colour, self.colours(), self.width())
    }

    pub fn colour_sum(&self, colour: usize) -> ColourSum {
        let terms = self.colour_cells(colour).map(|cell| self.entry(cell)).collect();
        ColourSum { colour, target: self.rows[0][colour - 1], terms }
    }

    /// The sum of a colour's terms, without collecting them.
    pub fn colour_total(&self, colour: usize) -> u64 {
        self.colour_cells(colour).map(|cell| u64::from(self.entry(cell))).sum()
    }

    pub fn broken_colours(&self) -> impl Iterator<Item = ColourSum> + '_ {
        (1..=self.colours())
            .filter(|&colour| self.colour_total(colour) != u64::from(self.rows[0][colour - 1]))
            .map(|colour| self.colour_sum(colour))
    }

    /// Every broken condition of the definition: (i) zeros below the diagonal, (ii) column sums, (iii) colours.
    pub fn violations(&self) -> impl Iterator<Item = TableError> + '_ {
        let below = self
            .cells()
            .filter(|&cell| cell.is_below_diagonal() && self.entry(cell) > 0)
            .map(|cell| TableError::BelowDiagonal { row: cell.row, column: cell.column, entry: self.entry(cell) });
        let overfull = self.rows[0].iter().enumerate().filter_map(|(column, &top)| {
            let sum = self.column_sum(column);
            (sum > u64::from(top)).then_some(TableError::ColumnSum { column, sum, top })
        });
        below.chain(overfull).chain(self.broken_colours().map(TableError::ColourSum))
    }
}
