//! The buttons that reshape the draft, and pasting.

use leptos::prelude::*;

use super::EditedTable;
use crate::draft::Edit;
use crate::read::read_matrices;
use crate::ui::dom::select_soon;
use crate::ui::undo::Direction;
use crate::ui::widgets::{button, guarded_button, switch};

/// A small table in normal form, with one colour.
const NEW_TABLE: &str = "x,y;2,3;1,2";

#[component]
pub fn Tools(edited: EditedTable) -> impl IntoView {
    let edits = [
        ("Add row", Edit::AddRow),
        ("Remove row", Edit::RemoveRow),
        ("Add column", Edit::AddColumn),
        ("Remove column", Edit::RemoveColumn),
        ("Move left", Edit::MoveLeft),
        ("Move right", Edit::MoveRight),
        ("Add table", Edit::AddTable),
        ("Remove table", Edit::RemoveTable),
    ];
    let edit = |(label, edit): (&'static str, Edit)| {
        let checked = edit.clone();
        guarded_button(label, move || edited.allows(&checked), move || edited.edit(edit.clone()))
    };
    let nudge = |(label, by): (&'static str, i32)| {
        let change = move || edited.nudged(by).into_iter().for_each(|entry| edited.edit(Edit::Type(entry.to_string())));
        guarded_button(label, move || edited.nudged(by).is_some(), change)
    };
    let buttons = Vec::from(edits.map(edit));
    view! {
        <div class="offers tools">{Vec::from([("Entry − 1", -1), ("Entry + 1", 1)].map(nudge))} {buttons}</div>
        <div class="row">
            {switch("Work out the constrained top entries from the colours", edited.is_balancing.into(), Callback::new(move |is_on| edited.set_balancing(is_on)))}
        </div>
    }
}

/// New table, Undo and Redo.
pub fn history_buttons(edited: EditedTable) -> Vec<AnyView> {
    let start_afresh = move || {
        edited.replace(NEW_TABLE.into());
        select_soon(r#".editor [data-place="0 1 0"]"#.into());
    };
    let travel =
        |label, towards| guarded_button(label, move || edited.can_travel(towards), move || edited.travel(towards));
    vec![button("New table", start_afresh), travel("Undo", Direction::Undo), travel("Redo", Direction::Redo)]
}

/// Puts the matrices of a text in place of the cursor's table. A text that cannot be read goes to the paste box.
pub fn paste(edited: EditedTable, text: String) {
    match read_matrices(&text) {
        Ok(matrices) => edited.edit(Edit::Paste(matrices)),
        Err(error) => {
            let before = error.span().map(|span| &text[..text.floor_char_boundary(span.start)]);
            let line = before.map(|before| format!(" (line {})", before.matches('\n').count() + 1));
            edited.refusal.set(format!("That matrix could not be read{}: {error}", line.unwrap_or_default()));
            edited.pasted.set(text);
        }
    }
}

#[component]
pub fn PasteBox(edited: EditedTable) -> impl IntoView {
    let is_needed = Memo::new(move |was: Option<&bool>| !edited.pasted.read().is_empty() || was == Some(&true));
    view! {
        <details class="paste" open=move || is_needed.get()>
            <summary>"Paste a matrix"</summary>
            <textarea
                aria-label="Matrix"
                rows="4"
                autocapitalize="off"
                spellcheck="false"
                placeholder="Spreadsheet cells, a LaTeX array, or [[4, 3, 3], [3, 2, 2]]"
                prop:value=move || edited.pasted.get()
                on:input=move |event| edited.pasted.set(event_target_value(&event))
            ></textarea>
            {button("Use this matrix", move || paste(edited, edited.pasted.get()))}
        </details>
    }
}
