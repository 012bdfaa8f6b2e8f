//! Matrices with their broken conditions, and tables with their defects, marked on them.

use super::{Balance, DotGrid, union, whole_union};
use crate::algebra::Ring;
use crate::figure::{Figure, Ink};
use crate::table::{Cell, Defect, Grid, Table, TableError};

/// Tables with their colours and nothing else.
pub fn tables_figure(tables: &[Table], ring: &Ring) -> Figure {
    union(tables.len(), 0, &|position| coloured(tables[position].grid(), ring, 0, Balance::Holds).finish())
}

/// Matrices with every row and column, however many there are.
pub fn whole_tables(grids: &[&Grid], ring: &Ring) -> Figure {
    whole_union(grids.len(), &|position| checked(grids[position], ring, None).finish())
}

/// A matrix whose colours show whether they balance.
fn checked(grid: &Grid, ring: &Ring, focus: Option<usize>) -> DotGrid {
    let mut dots = DotGrid::filled(grid, ring, focus);
    for colour in dots.shown_colours() {
        dots.colour(colour, Balance::of(grid, colour));
        dots.remark_on_sum(grid, colour);
    }
    dots
}

pub(super) fn coloured(grid: &Grid, ring: &Ring, focus: usize, balance: Balance) -> DotGrid {
    let mut dots = DotGrid::filled(grid, ring, Some(focus));
    dots.shown_colours().into_iter().for_each(|colour| dots.colour(colour, balance));
    dots
}

/// What is marked on a matrix besides its colours and its broken conditions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Annotation {
    /// What keeps a table from being in normal form.
    #[default]
    Defects,
    /// For a reader who is meeting the definition.
    Diagonal,
}

/// The entries' keys count the generating entries of all the matrices, row by row.
pub fn conditions_figure(grids: &[Grid], ring: &Ring, focus: (usize, usize), annotation: Annotation) -> Figure {
    union(grids.len(), focus.0, &|position| {
        let grid = &grids[position];
        let mut dots = checked(grid, ring, Some(focus.1));
        match Table::from_grid(grid.clone()) {
            Ok(table) if annotation == Annotation::Defects => mark_defects(&mut dots, &table),
            Ok(_) => {}
            Err(_) => grid.violations().for_each(|violation| mark_violation(&mut dots, &violation)),
        }
        for cell in dots.shown_cells() {
            generator_key(grids, position, cell).into_iter().for_each(|key| dots.target(cell, vec![key], true));
        }
        dots.shown_colours().into_iter().for_each(|colour| dots.colour_targets(position, colour));
        if annotation == Annotation::Diagonal {
            dots.square_diagonal();
        }
        dots.finish()
    })
}

/// The position of an entry's generator among those of all the matrices; `None` if it has none.
pub fn generator_key(grids: &[Grid], position: usize, cell: Cell) -> Option<usize> {
    let in_first_rows = |grid: &Grid, rows: usize| (0..rows).map(|row| grid.width() - row).sum::<usize>();
    let earlier: usize = grids[..position].iter().map(|grid| in_first_rows(grid, grid.rows().len())).sum();
    cell.is_generating().then(|| earlier + in_first_rows(&grids[position], cell.row) + cell.column - cell.row)
}

fn mark_violation(dots: &mut DotGrid, violation: &TableError) {
    match *violation {
        TableError::BelowDiagonal { row, column, .. } => {
            dots.frame(Cell { row, column }, Cell { row, column }, Ink::Error)
        }
        TableError::ColumnSum { column, .. } => dots.mark_column(column, "too much", Ink::Error),
        _ => {}
    }
}

fn mark_defects(dots: &mut DotGrid, table: &Table) {
    if let Some(cell) = table.unit_cell() {
        dots.frame(cell, cell, Ink::Error);
        return dots.footnote(cell.column, "gives 1", Ink::Error);
    }
    for defect in table.defects() {
        match defect {
            Defect::ZeroDiagonal { row } => {
                dots.frame(Cell::diagonal(row), Cell::diagonal(row), Ink::Text);
                dots.footnote(row - 1, "zero", Ink::Text);
            }
            Defect::AlmostZeroColumn { column } => dots.mark_column(column, "almost 0", Ink::Text),
            Defect::Singularity { column } => dots.mark_column(column, "singular", Ink::Text),
        }
    }
}
