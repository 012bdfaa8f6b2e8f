//! H(T) = [e₁][d₂]⋯[dₙ] + t^e₁ [α(1,1)] H(T′), where T′ is T without column 1 and with row 1 taken from row 0.

use super::series::{Series, Step};
use crate::table::Table;

/// The Hilbert series of a table in normal form.
pub fn closed_form(table: &Table) -> Series {
    let remainders = table.remainders();
    let colours = table.colours();
    let interval = |&side: &u32| Step::Times(side);
    let mut steps = vec![Step::Copy; colours];
    steps.extend(remainders[colours][colours..].iter().map(interval));
    for colour in (1..=colours).rev() {
        let column = colour - 1;
        let shift = remainders[colour][column];
        steps.extend([Step::Times(table.rows()[colour][column]), Step::Swap, Step::Times(shift)]);
        steps.extend(remainders[colour - 1][column + 1..].iter().map(interval));
        steps.push(Step::AddShifted(shift));
    }
    Series::new(steps)
}
