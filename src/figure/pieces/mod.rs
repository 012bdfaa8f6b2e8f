//! The hills of a table's boxes, one under another, above their sum.

mod axis;
mod outline;
mod panel;
#[cfg(test)]
mod tests;

use panel::Panel;

use super::{Anchor, Figure, Ink, point};
use crate::algebra::Ring;
use crate::algebra::limits::MAX_VARIABLES;
use crate::markup::{Formula, Typesetter, counted, formula};
use crate::recognise::Step;
use crate::table::Dissection;

const MOST_TABLES: usize = 4;

/// The key by which a box, its hill and its colour light up together. It is that of no generator.
pub fn box_key(table: usize, number: usize) -> usize {
    usize::MAX - table * MAX_VARIABLES - number
}

/// A colour's own ink for its box. Box 0 belongs to the top row, which has no colour.
pub fn box_ink(number: usize) -> Ink {
    if number == 0 { Ink::Muted } else { Ink::Colour(number) }
}

/// Hills that are on their way from where an earlier picture had them.
#[derive(Clone, Copy, Default)]
pub struct Slide<'a> {
    pub from: &'a [Dissection],
    /// The share of the way that is left, from 1 down to 0.
    pub left: f64,
}

/// The hills as far as they are known at a step, within `width` if their labels allow. Each is a target with its [`box_key`].
pub fn pieces_figure(tables: &[Dissection], ring: &Ring, step: Step, width: f64, slide: Slide) -> Figure {
    let focus = tables.iter().position(|table| matches!(step, Step::Within(current, _) if current == table.table));
    let start = (focus.unwrap_or(0) + 1).saturating_sub(MOST_TABLES);
    let mut figure = Figure::default();
    for (position, table) in tables.iter().enumerate().skip(start).take(MOST_TABLES) {
        if table.variables.len() < ring.names().len() {
            let variables = Typesetter::with_room(ring, 16).variables(&table.variables);
            note(&mut figure, formula!("`Variables: `#", variables), Ink::Text);
        }
        let before = slide.from.get(position).filter(|_| slide.left > 0.0);
        let before = before.map(|before| (Panel::new(before, step, width), slide.left));
        figure.place(Panel::new(table, step, width).draw(before), point(0.0, figure.height));
    }
    if tables.len() > MOST_TABLES {
        let rest =
            counted(tables.len() - MOST_TABLES, if tables[0].is_glued { "more component" } else { "more table" });
        note(&mut figure, Formula::upright(format!("and {rest}")), Ink::Muted);
    }
    figure
}

/// A line of text under all that has been drawn.
fn note(figure: &mut Figure, text: Formula, ink: Ink) {
    figure.label(point(2.0, figure.height + 11.0), text, 14.0, Anchor::Start, ink);
    figure.height += 22.0;
}
