//! Whether the draft is a table, and whether in normal form: in a line, on the picture and as a list.

use leptos::prelude::*;

use super::Desk;
use super::desk::Matrices;
use crate::explain::{self, table};
use crate::figure::conditions_figure;
use crate::notation::markup::{Prose, counted, prose};
use crate::ui::widgets::{Canvas, LazyList};

#[component]
pub fn Conditions(desk: Desk) -> impl IntoView {
    let findings = Memo::new(move |_| desk.last_good.get().map(|matrices| findings(&matrices)).unwrap_or_default());
    let status = Memo::new(move |_| match &*desk.latest.read() {
        Ok(matrices) => status(matrices, findings.read().len()),
        Err(error) => {
            let is_one_of_many = desk.draft.read().as_ref().is_ok_and(|draft| draft.sizes().len() > 1);
            ("error", in_table(is_one_of_many, error.place.table, Prose::text(&error.message)))
        }
    });
    let figure = Memo::new(move |_| {
        let cursor = desk.cursor.get();
        let draw = |matrices: &Matrices| {
            conditions_figure(
                &matrices.grids,
                &matrices.ring,
                (cursor.table.min(matrices.grids.len() - 1), cursor.column),
            )
        };
        desk.last_good.read().as_deref().map(draw).unwrap_or_default()
    });
    let item = Callback::new(move |position: usize| {
        format!(r#"<span class="sentence">{}</span>"#, findings.read()[position].html())
    });
    view! {
        <p class="verdict" role="status" data-verdict=move || status.read().0 inner_html=move || format!(r#"<span class="sentence">{}</span>"#, status.read().1.html())></p>
        <div class="result" inert=move || desk.latest.read().is_err()>
            <Canvas name="Table" figure pointed=desk.pointed />
            <div class="defects" aria-live="polite"><LazyList count=Signal::derive(move || findings.read().len()) item /></div>
        </div>
    }
}

fn in_table(is_one_of_many: bool, position: usize, words: Prose) -> Prose {
    if is_one_of_many { prose!("table #: #", position + 1, words) } else { words }
}

fn status(matrices: &Matrices, findings: usize) -> (&'static str, Prose) {
    match &matrices.reduction {
        None => ("not-table", prose!("Not a table: #", counted(findings, "broken condition"))),
        Some(reduction) if reduction.end.is_none() => ("unit", prose!("An improper table")),
        Some(reduction) if findings == 0 => ("table", prose!("In normal form: #", explain::size(&reduction.start))),
        Some(_) => ("table", prose!("A table, but not in normal form")),
    }
}

/// The broken conditions if there are any; else why it is improper; else its defects.
fn findings(matrices: &Matrices) -> Vec<Prose> {
    let set = matrices.set();
    let of_table = |position: usize| -> Vec<Prose> {
        let grid = &matrices.grids[position];
        match &matrices.reduction {
            None => grid.violations().map(|error| table::violation(grid, &error, set)).collect(),
            Some(reduction) if reduction.end.is_none() => {
                table::improper(&reduction.start.tables()[position]).into_iter().collect()
            }
            Some(reduction) => {
                reduction.start.tables()[position].defects().map(|defect| table::defect(grid, defect, set)).collect()
            }
        }
    };
    let count = matrices.grids.len();
    (0..count)
        .flat_map(|position| of_table(position).into_iter().map(move |words| in_table(count > 1, position, words)))
        .collect()
}
