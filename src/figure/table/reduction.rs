//! A step of a reduction, before and after.

use super::conditions::{coloured, tables_figure};
use super::{Balance, DotGrid, union};
use crate::algebra::Ring;
use crate::figure::{Figure, Ink};
use crate::table::{Cell, Grid, Reduction, ReductionStep, Rule, constrained_singularity_stages};

pub fn reduction_figures(reduction: &Reduction, step: ReductionStep, ring: &Ring) -> [Figure; 2] {
    let ReductionStep::Rewrite(rewrite, sub_step) = step else {
        let end = reduction.end.as_ref().unwrap_or(&reduction.start);
        return [&reduction.start, end].map(|table| tables_figure(table.tables(), ring));
    };
    let grid = rewrite.before.grid();
    let last = grid.colours();
    let before = |focus: usize| coloured(grid, ring, focus, Balance::Holds);
    let (before, changed) = match rewrite.rule {
        Rule::ConstrainedSingularity { column } => return rule_four(grid, column, sub_step, ring).map(DotGrid::finish),
        Rule::SplitEntries => (before(0), None),
        Rule::Cut { row } => {
            let mut dots = before(row);
            dots.frame(Cell::diagonal(row), Cell::diagonal(row), Ink::Text);
            dots.cut_above(row);
            (dots, None)
        }
        Rule::SplitColumn { column } => {
            let mut dots = before(column);
            dots.mark_column(column, "almost 0", Ink::Text);
            (dots, Some((1, Cell { row: 0, column: 0 })))
        }
        Rule::UnconstrainedSingularity { column } => {
            let mut dots = before(last);
            dots.mark_column(column, "singular", Ink::Text);
            dots.fold_arrow(Cell::diagonal(last));
            dots.cut_above(last);
            (dots, Some((0, Cell { row: last - 1, column: last - 1 })))
        }
    };
    let after = union(rewrite.after.len(), 0, &|position| {
        let cell = changed.filter(|&(table, _)| table == position).map(|(_, cell)| cell);
        let mut dots =
            coloured(rewrite.after[position].grid(), ring, cell.map_or(0, |cell| cell.column), Balance::Holds);
        cell.into_iter().for_each(|cell| dots.frame(cell, cell, Ink::Text));
        dots.finish()
    });
    [before.finish(), after]
}

fn rule_four(grid: &Grid, column: usize, sub_step: usize, ring: &Ring) -> [DotGrid; 2] {
    let [moved, folded, removed] = constrained_singularity_stages(grid, column);
    let (row, end) = (column + 1, grid.width() - 1);
    let with_moved_column = |stage: &Grid, erased: Option<usize>| {
        let mut dots = DotGrid::filled(stage, ring, Some(column));
        for colour in dots.shown_colours().into_iter().filter(|&colour| Some(colour) != erased) {
            moved_colour(&mut dots, stage, colour, column);
        }
        dots
    };
    let standard = |stage: &Grid, balance| coloured(stage, ring, column, balance);
    let [mut before, mut after] = match sub_step {
        0 => [standard(grid, Balance::Holds), with_moved_column(&moved, None)],
        1 => [with_moved_column(&moved, None), with_moved_column(&folded, Some(row))],
        2 => [with_moved_column(&folded, Some(row)), standard(&removed, Balance::Unproved)],
        _ => [standard(&removed, Balance::Unproved), standard(&removed, Balance::Holds)],
    };
    match sub_step {
        0 => {
            before.mark_column(column, "singular", Ink::Text);
            after.mark_column(end, "moved", Ink::Text);
        }
        1 => {
            let passed = before.shown_columns().into_iter().filter(|other| (column..end).contains(other));
            passed.for_each(|column| before.fold_arrow(Cell { row, column }));
            after.frame(Cell { row: row - 1, column }, Cell { row: row - 1, column: end - 1 }, Ink::Text);
        }
        2 => before.frame(Cell { row, column: 0 }, Cell { row, column: end }, Ink::Error),
        _ => {}
    }
    [before, after]
}

/// A colour through the same entries as before, now that one column has gone to the right end.
fn moved_colour(dots: &mut DotGrid, stage: &Grid, colour: usize, moved: usize) {
    let end = stage.width() - 1;
    let at =
        |row: usize, old: usize| Cell { row, column: if old == moved { end } else { old - usize::from(old > moved) } };
    let left = Cell { row: colour, column: colour - usize::from(colour > moved) };
    let right = Cell { row: colour, column: end - usize::from(colour > moved) };
    let [near, far] = if colour - 1 == moved { [right, left] } else { [left, right] };
    dots.colour_path(colour, &[at(0, colour - 1), at(colour - 1, colour - 1), near, far], Balance::Holds);
    if colour < stage.colours() {
        dots.colour_path(colour, &[at(colour, colour), at(colour + 1, colour)], Balance::Holds);
    }
    dots.colour_badge(colour);
}
