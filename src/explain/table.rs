//! A table's conditions, defects and ideal in sentences.

use super::{colour_condition, entry_name, equation};
use crate::algebra::Monomial;
use crate::notation::markup::{Formula, Prose, Typesetter, formula, prose};
use crate::table::{Cell, Defect, Grid, Table, TableError};

/// The α of a column, added up.
pub fn column_terms(grid: &Grid, column: usize, set: Typesetter) -> Formula {
    set.series(&mut grid.rows()[1..].iter().map(|row| Formula::number(row[column])), '+')
}

/// A broken condition with its numbers.
pub fn violation(grid: &Grid, error: &TableError, set: Typesetter) -> Prose {
    match *error {
        TableError::ColourSum(ref sum) => {
            prose!(
                "#: # (its condition is #)",
                Prose::colour(sum.colour),
                equation(sum, set),
                colour_condition(grid, sum.colour, set)
            )
        }
        TableError::ColumnSum { column, top, .. } => {
            prose!(
                "column #: $# > #$, but a column’s entries may add up to at most its top entry",
                column + 1,
                column_terms(grid, column, set),
                top
            )
        }
        TableError::BelowDiagonal { row, column, entry } => {
            prose!("$# = #$, but entries below the diagonal must be 0", entry_name(Cell { row, column }), entry)
        }
        _ => Prose::text(error.to_string()),
    }
}

pub fn defect(grid: &Grid, defect: Defect, set: Typesetter) -> Prose {
    let name = |column: usize| set.variable(grid.columns()[column]);
    match defect {
        Defect::ZeroDiagonal { row } => prose!("The diagonal entry # is zero.", entry_name(Cell::diagonal(row))),
        Defect::AlmostZeroColumn { column } => prose!("Under # is an [almost-zero column].", name(column)),
        Defect::Singularity { column } => {
            prose!(
                "Under # is a [singularity]: $# = #$.",
                name(column),
                grid.rows()[0][column],
                column_terms(grid, column, set)
            )
        }
    }
}

/// Why a table gives the whole ring; `None` if it is proper.
pub fn improper(table: &Table) -> Option<Prose> {
    let Cell { row, column } = table.unit_cell()?;
    let cause = match row {
        0 => prose!("The top entry $d_#$ is 0,", column + 1),
        _ => prose!(
            "By row #, the entries of # and of column # have used up their top entries,",
            row,
            first_columns(row),
            column + 1
        ),
    };
    Some(cause.then(prose!("so the generator of # is 1 and the ideal is the whole ring. Such a table is not [proper], and has no normal form.", entry_name(Cell { row, column }))))
}

fn first_columns(count: usize) -> String {
    if count == 1 { "column 1".into() } else { format!("columns 1 to {count}") }
}

/// One Kᵢ as the paper writes it: a monomial times an ideal of pure powers.
pub struct FactoredRow {
    /// Empty for K₀. Exponents of 0 are written out.
    pub factor: Formula,
    pub powers: Vec<(Cell, Formula)>,
}

impl FactoredRow {
    pub fn of(table: &Table, row: usize, set: Typesetter) -> Self {
        let remainders = &table.remainders()[row];
        let power = |column: usize| match remainders[column] {
            0 => set.variable(table.columns()[column]).raised(formula!("0")),
            exponent => set.monomial(&Monomial::pure_power(table.columns()[column], exponent)),
        };
        let factor = (0..row).map(power).reduce(|product, power| formula!("#*#", product, power)).unwrap_or_default();
        Self { factor, powers: (row..remainders.len()).map(|column| (Cell { row, column }, power(column))).collect() }
    }
}
