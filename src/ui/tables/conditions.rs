//! Whether the draft is a table, and whether in normal form: in a line, on the picture and as a list.

use leptos::prelude::*;

use super::EditedTable;
use super::edited_table::Matrices;
use crate::explain::{boxes, table};
use crate::figure::{Annotation, box_key, conditions_figure};
use crate::markup::Prose;
use crate::table::Dissection;
use crate::ui::answer::dimmed_while;
use crate::ui::widgets::{Canvas, Hills, LongList, Pointable, paragraph};

#[component]
pub fn Conditions(edited: EditedTable, #[prop(optional)] annotation: Annotation) -> impl IntoView {
    let is_spared = move |matrices: &Matrices| annotation == Annotation::Diagonal && matrices.reduction.is_some();
    let status = Memo::new(move |_| match &*edited.latest.read() {
        Ok(matrices) if is_spared(matrices) => ("table", table::meets_conditions()),
        Ok(matrices) => (verdict_name(matrices), table::status(&matrices.grids, matrices.reduction.as_ref())),
        Err(error) => {
            let count = edited.draft.read().as_ref().map_or(0, |draft| draft.sizes().len());
            ("error", table::in_table(count, error.place.table, Prose::text(&error.message)))
        }
    });
    let figure = Memo::new(move |_| {
        let cursor = edited.cursor.get();
        let draw = |Matrices { grids, ring, .. }: &Matrices| {
            conditions_figure(grids, ring, (cursor.table.min(grids.len() - 1), cursor.column), annotation)
        };
        edited.last_good.read().as_deref().map(draw).unwrap_or_default()
    });
    let remarks = Memo::new(move |_| {
        let matrices = edited.last_good.get().filter(|matrices| !is_spared(matrices));
        matrices.map(|it| table::remarks(&it.grids, it.reduction.as_ref(), it.set())).unwrap_or_default()
    });
    let remark = move |position: usize| {
        view! { <span class="sentence">{remarks.read().get(position).map(Prose::view)}</span> }.into_any()
    };
    let sums = Memo::new(move |_| edited.last_good.read().as_deref().map(balanced_sums).unwrap_or_default());
    let sum = move |position: usize| {
        let line = |(key, words): (usize, Prose)| {
            view! { <span class="sentence"><Pointable keys=vec![key]>{words.view()}</Pointable></span> }
        };
        sums.read().get(position).cloned().map(line).into_any()
    };
    let findings = move || {
        view! {
            <Canvas name="Table" figure pointed=edited.pointed />
            <div class="sums"><LongList count=Signal::derive(move || sums.read().len()) first=4usize item=sum /></div>
            <div class="defects" aria-live="polite">
                <LongList count=Signal::derive(move || remarks.read().len()) first=8usize item=remark />
            </div>
        }
        .into_any()
    };
    view! {
        <p class="verdict" role="status" data-verdict=move || status.read().0>
            <span class="sentence">{move || status.read().1.view()}</span>
        </p>
        {dimmed_while("", move || edited.latest.read().is_err(), findings)}
    }
}

fn verdict_name(matrices: &Matrices) -> &'static str {
    match &matrices.reduction {
        None => "not-table",
        Some(reduction) if reduction.end.is_none() => "unit",
        Some(_) => "table",
    }
}

/// Each colour that balances, with the key of its box.
fn balanced_sums(matrices: &Matrices) -> Vec<(usize, Prose)> {
    let grids = &matrices.grids;
    let colours = (0..grids.len()).flat_map(|at| (1..=grids[at].colours()).map(move |colour| (at, colour)));
    let sum = |(at, colour): (usize, usize)| {
        let words = table::balanced_sum(&grids[at], colour, matrices.set())?;
        Some((box_key(at, colour), table::in_table(grids.len(), at, words)))
    };
    colours.filter_map(sum).collect()
}

/// The hills, which slide as the entries change.
#[component]
pub fn EditedHills(edited: EditedTable) -> impl IntoView {
    let tables = Memo::new(move |_| {
        let of = |it: &Matrices| (it.ring.clone(), Dissection::of_each(it.grids.iter().map(Some)));
        edited.last_good.read().as_deref().map(of).unwrap_or_default()
    });
    let excuse = move || {
        let is_missing = edited.last_good.read().is_some() && tables.read().1.is_empty();
        if is_missing { boxes::no_hills() } else { Prose::default() }
    };
    let hills =
        move || view! { <Hills tables pointed=edited.pointed sliding=true /> {paragraph("aside", excuse)} }.into_any();
    dimmed_while("edited-hills", move || edited.latest.read().is_err(), hills)
}
