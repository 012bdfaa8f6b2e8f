//! The members of a family as a list, perhaps filtered. A click opens one.

use leptos::prelude::*;

use super::sweep::Sweep;
use super::{TypedIdeal, open_member};
use crate::explain::family::{assignment, list_summary};
use crate::family::Filter;
use crate::markup::Prose;
use crate::read::Parameter;
use crate::ui::answer::Shown;
use crate::ui::dom::download_text;
use crate::ui::store::History;
use crate::ui::widgets::{LongList, button, kept, paragraph};
use crate::worker::sweep::Row;

/// How many rows are made before more are asked for.
const FIRST_SHOWN: usize = 200;

pub fn list(
    typed: TypedIdeal,
    parameters: Memo<Vec<Parameter>>,
    shown: Shown<Sweep>,
    only: Memo<Option<Filter>>,
) -> AnyView {
    let keeps = |row: &Row, only: Option<Filter>| only.map_or(Some(true), |filter| row.is_kept_by(filter));
    let positions_where = move |wanted: Option<bool>| {
        let only = only.get();
        shown.with(|rows| {
            rows.all().filter(|row| keeps(row, only) == wanted).map(|row| row.position).collect::<Vec<_>>()
        })
    };
    let listed = Memo::new(move |_| positions_where(Some(true)));
    let summary = move || {
        let (members, is_complete) = shown.with(|rows| (rows.member_count(), rows.is_complete()));
        match members {
            0 => Prose::default(),
            _ => list_summary(listed.read().len(), positions_where(None).len(), members, is_complete),
        }
    };
    let item = move |number: usize| {
        let content = move || {
            let position = *listed.read().get(number)?;
            shown.with(|rows| rows.at(position).map(|row| (row.values.clone(), row.words.clone())))
        };
        kept(content, move |content| {
            content.clone().map_or(().into_any(), |(values, words)| line(typed, parameters, values, words))
        })
    };
    let download = move || {
        let only = only.get_untracked();
        let csv = untrack(|| shown.with(|rows| rows.csv(&|row| keeps(row, only) == Some(true))));
        download_text("family.csv", "text/csv", &csv);
    };
    view! {
        <div class="member-count" hidden=move || shown.with(|rows| rows.member_count() == 0)>
            {paragraph("map-summary", summary)} {button("Download CSV", download)}
        </div>
        <div class="members" role="group" aria-label="Members" hidden=move || listed.read().is_empty()>
            <LongList count=Signal::derive(move || listed.read().len()) first=FIRST_SHOWN item />
        </div>
    }
    .into_any()
}

fn line(typed: TypedIdeal, parameters: Memo<Vec<Parameter>>, values: Vec<(String, i64)>, words: String) -> AnyView {
    let label = assignment(values.iter().map(|(name, value)| (&**name, *value)));
    let values = StoredValue::new(values);
    let is_open = move || {
        let differs = |(name, value): &(String, i64)| {
            parameters.read().iter().any(|own| own.name == *name && own.value != *value)
        };
        (!values.read_value().iter().any(differs)).to_string()
    };
    let open =
        move |_| open_member(typed, History::Push, values.get_value().iter().map(|(name, value)| (&**name, *value)));
    view! {
        <button type="button" aria-current=is_open on:click=open>{label.view()} " " <span class="member-answer">{words}</span></button>
    }
    .into_any()
}
