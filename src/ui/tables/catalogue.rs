//! Every table with the Hilbert function that is typed. A click opens one in the editor.

use leptos::prelude::*;

use super::EditedTable;
use crate::ui::answer::{Answer, LastReply, Shown, cancel_button};
use crate::ui::dom::reveal_soon;
use crate::ui::store::History;
use crate::ui::widgets::{LongList, paragraph};
use crate::worker::catalogue::ListTables;

/// How many ideals are shown before more are asked for.
const FIRST_SHOWN: usize = 30;

/// Works on the store's key `hilbert`.
#[component]
pub fn Catalogue(edited: EditedTable) -> impl IntoView {
    let typed = edited.store.text("hilbert");
    let is_asked = move || typed.read().as_ref().is_some_and(|text| !text.trim().is_empty());
    let answer = Answer::to(move || {
        typed.get().filter(|_| is_asked()).map(|hilbert_function| LastReply(ListTables { hilbert_function }))
    });
    let type_in = move |event| {
        let text = event_target_value(&event);
        edited.store.set(History::Typing, &[("hilbert", Some(&*text).filter(|text| !text.is_empty()))]);
    };
    view! {
        <div class="catalogue" role="group" aria-label="List of tables" aria-busy=move || answer.work.is_running().to_string()>
            <div class="row">
                <label class="field">
                    "List all tables with Hilbert function"
                    <input
                        type="text"
                        autocomplete="off"
                        spellcheck="false"
                        placeholder="1, 3, 5, 5, 3, 1"
                        prop:value=move || typed.get().unwrap_or_default()
                        on:input=type_in
                    />
                </label>
                {cancel_button(&[answer.work], "Start again")}
            </div>
            <div hidden=move || !is_asked()>{answer.show("", move |shown| list(edited, shown))}</div>
            {answer.work.crash_notice()}
        </div>
    }
}

fn list(edited: EditedTable, shown: Shown<LastReply<ListTables>>) -> AnyView {
    let item = move |position: usize| {
        let Some((ideal, table)) = shown.with(|list| list.as_ref()?.ideals.get(position).cloned()) else {
            return ().into_any();
        };
        let table = StoredValue::new(table);
        let is_open = move || (*edited.text.read() == *table.read_value()).to_string();
        let open = move |_| {
            edited.replace(table.get_value());
            reveal_soon(".editor".into());
        };
        view! { <button type="button" aria-label=ideal.to_string() aria-current=is_open on:click=open>{ideal.view()}</button> }.into_any()
    };
    let count = Signal::derive(move || shown.with(|list| list.as_ref().map_or(0, |list| list.ideals.len())));
    let summary = move || shown.with(|list| list.as_ref().map(|list| list.summary.clone()).unwrap_or_default());
    view! {
        <div aria-live="polite" class:error=move || shown.with(|list| list.as_ref().is_some_and(|list| list.is_refused))>
            {paragraph("catalogue-summary", summary)}
        </div>
        <div class="offers"><LongList count first=FIRST_SHOWN item /></div>
    }
    .into_any()
}
