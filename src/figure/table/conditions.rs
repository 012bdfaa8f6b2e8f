//! Matrices with their broken conditions, and tables with their defects, marked on them.

use super::{Balance, Sheet, union};
use crate::algebra::Ring;
use crate::figure::{Figure, Ink};
use crate::table::{Cell, Defect, Grid, Table, TableError};

/// Tables with their colours and nothing else.
pub fn tables_figure(tables: &[Table], ring: &Ring) -> Figure {
    union(tables.len(), 0, &|position| coloured(tables[position].grid(), ring, 0, Balance::Holds).finish())
}

pub(super) fn coloured(grid: &Grid, ring: &Ring, focus: usize, balance: Balance) -> Sheet {
    let mut sheet = Sheet::filled(grid, ring, focus);
    sheet.shown_colours().into_iter().for_each(|colour| sheet.colour(colour, balance));
    sheet
}

/// The targets' keys count the generating entries of all the matrices, row by row.
pub fn conditions_figure(grids: &[Grid], ring: &Ring, focus: (usize, usize)) -> Figure {
    union(grids.len(), focus.0, &|position| {
        let grid = &grids[position];
        let mut sheet = Sheet::filled(grid, ring, focus.1);
        for colour in sheet.shown_colours() {
            let (target, total) = (grid.rows()[0][colour - 1], grid.colour_total(colour));
            sheet.colour(
                colour,
                if total == u64::from(target) { Balance::Holds } else { Balance::Broken(target, total) },
            );
        }
        match Table::from_grid(grid.clone()) {
            Ok(table) => mark_defects(&mut sheet, &table),
            Err(_) => grid.violations().for_each(|violation| mark_violation(&mut sheet, &violation)),
        }
        for cell in sheet.shown_cells() {
            generator_key(grids, position, cell).into_iter().for_each(|key| sheet.target(cell, vec![key], true));
        }
        sheet.finish()
    })
}

/// The position of an entry's generator among those of all the matrices; `None` if it has none.
pub fn generator_key(grids: &[Grid], position: usize, cell: Cell) -> Option<usize> {
    let in_first_rows = |grid: &Grid, rows: usize| (0..rows).map(|row| grid.width() - row).sum::<usize>();
    let earlier: usize = grids[..position].iter().map(|grid| in_first_rows(grid, grid.rows().len())).sum();
    cell.is_generating().then(|| earlier + in_first_rows(&grids[position], cell.row) + cell.column - cell.row)
}

fn mark_violation(sheet: &mut Sheet, violation: &TableError) {
    match *violation {
        TableError::BelowDiagonal { row, column, .. } => {
            sheet.frame(Cell { row, column }, Cell { row, column }, Ink::Error)
        }
        TableError::ColumnSum { column, .. } => sheet.mark_column(column, "too much", Ink::Error),
        _ => {}
    }
}

fn mark_defects(sheet: &mut Sheet, table: &Table) {
    if let Some(cell) = table.unit_cell() {
        sheet.frame(cell, cell, Ink::Error);
        return sheet.footnote(cell.column, "gives 1", Ink::Error);
    }
    for defect in table.defects() {
        match defect {
            Defect::ZeroDiagonal { row } => {
                sheet.frame(Cell::diagonal(row), Cell::diagonal(row), Ink::Text);
                sheet.footnote(row - 1, "zero", Ink::Text);
            }
            Defect::AlmostZeroColumn { column } => sheet.mark_column(column, "almost 0", Ink::Text),
            Defect::Singularity { column } => sheet.mark_column(column, "singular", Ink::Text),
        }
    }
}
