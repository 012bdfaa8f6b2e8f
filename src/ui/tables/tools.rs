//! The buttons that reshape the draft, and pasting.

use leptos::prelude::*;

use super::Desk;
use crate::notation::{Edit, read_matrices};
use crate::ui::widgets::{button, guarded_button, switch};

#[component]
pub fn Tools(desk: Desk) -> impl IntoView {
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
        guarded_button(label, move || desk.allows(&checked), move || desk.edit(edit.clone()))
    };
    let buttons = Vec::from(edits.map(edit));
    view! {
        <div class="offers tools">{buttons}</div>
        <div class="row">
            {switch("Work out the constrained top entries from the colours", desk.is_balancing.into(), Callback::new(move |is_on| desk.set_balancing(is_on)))}
        </div>
    }
}

pub fn undo_and_redo(desk: Desk) -> Vec<AnyView> {
    let travel =
        |(label, forwards)| guarded_button(label, move || desk.can_travel(forwards), move || desk.travel(forwards));
    [("Undo", false), ("Redo", true)].map(travel).into()
}

/// Puts the matrices of a text in place of the cursor's table. A text that cannot be read goes to the paste box.
pub fn paste(desk: Desk, text: String) {
    match read_matrices(&text) {
        Ok(matrices) => desk.edit(Edit::Paste(matrices)),
        Err(error) => {
            let before = error.span().map(|span| &text[..text.floor_char_boundary(span.start)]);
            let line = before.map(|before| format!(" (line {})", before.matches('\n').count() + 1));
            desk.refusal.set(format!("That matrix could not be read{}: {error}", line.unwrap_or_default()));
            desk.pasted.set(text);
        }
    }
}

#[component]
pub fn PasteBox(desk: Desk) -> impl IntoView {
    let is_needed = Memo::new(move |was: Option<&bool>| !desk.pasted.read().is_empty() || was == Some(&true));
    view! {
        <details class="paste" open=move || is_needed.get()>
            <summary>"Paste a matrix"</summary>
            <textarea
                aria-label="Matrix"
                rows="4"
                spellcheck="false"
                placeholder="Spreadsheet cells, a LaTeX array, or [[4, 3, 3], [3, 2, 2]]"
                prop:value=move || desk.pasted.get()
                on:input=move |event| desk.pasted.set(event_target_value(&event))
            ></textarea>
            {button("Use this matrix", move || paste(desk, desk.pasted.get()))}
        </details>
    }
}
