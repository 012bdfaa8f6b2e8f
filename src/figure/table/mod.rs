//! Tables as the paper draws them.

mod conditions;
mod derivation;
mod dot_grid;
mod reduction;

pub use conditions::{Annotation, conditions_figure, generator_key, tables_figure, whole_tables};
pub use derivation::{finished_table, labelled_table_at, table_at};
use dot_grid::{Balance, DotGrid};
pub use reduction::reduction_figures;

use super::{Figure, Ink, Stroke, point, side_by_side};

/// The width at which a row of disjoint tables ends.
const ROW_WIDTH: f64 = 660.0;
const GAP: f64 = 14.0;

/// Disjoint tables, with a dashed line before each but the first, as in the paper.
fn union(count: usize, focus: usize, table: &dyn Fn(usize) -> Figure) -> Figure {
    side_by_side(count, focus, ROW_WIDTH, &|position| parted(position, table(position)))
}

/// The same with none left out.
fn whole_union(count: usize, table: &dyn Fn(usize) -> Figure) -> Figure {
    Figure::flow((0..count).map(|position| parted(position, table(position))).collect(), GAP, ROW_WIDTH)
}

fn parted(position: usize, mut table: Figure) -> Figure {
    if position > 0 {
        table.line([point(0.5, 6.0), point(0.5, table.height - 4.0)], Stroke::dashed(Ink::Muted.faded(0.6), 1.0));
    }
    table
}
