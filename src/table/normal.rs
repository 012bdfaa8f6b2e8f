//! What keeps a proper table from being in normal form.

use super::{Cell, Table};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Defect {
    /// α(row, row) = 0.
    ZeroDiagonal { row: usize },
    /// An unconstrained column whose α are all 0.
    AlmostZeroColumn { column: usize },
    /// A column whose α sum to its d.
    Singularity { column: usize },
}

impl Table {
    /// Whether the table is proper and has no zero on its diagonal, no almost-zero column and no singularity.
    /// Every proper table without colours counts as normal.
    pub fn is_normal(&self) -> bool {
        self.is_proper() && self.defects().next().is_none()
    }

    /// The defects in the order in which reduction removes them: singularities last, the unconstrained ones first.
    pub(crate) fn defects(&self) -> impl Iterator<Item = Defect> + '_ {
        let grid = self.grid();
        let colours = grid.colours();
        let unconstrained = if colours == 0 { 0..0 } else { colours..grid.width() };
        let zeros = (1..=colours).filter(|&row| grid.entry(Cell::diagonal(row)) == 0);
        let almost_zero = unconstrained.clone().filter(|&column| grid.column_sum(column) == 0);
        let singular = unconstrained
            .chain(0..colours)
            .filter(|&column| grid.column_sum(column) == u64::from(grid.rows()[0][column]));
        zeros
            .map(|row| Defect::ZeroDiagonal { row })
            .chain(almost_zero.map(|column| Defect::AlmostZeroColumn { column }))
            .chain(singular.map(|column| Defect::Singularity { column }))
    }
}
