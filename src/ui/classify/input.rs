use leptos::prelude::*;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};

use super::TypedIdeal;
use super::place::{scroll_to_underline, underlined};
use crate::markup::grouped;
use crate::read::ReadError;
use crate::ui::store::History;
use crate::ui::undo::{UndoHistory, on_undo_keys};
use crate::ui::widgets::button;

/// Longer texts get a plain scrolling box, with no underline.
const LONGEST_MIRRORED: usize = 8_000;

/// A browser takes about a second for every few megabytes that it lays out, so a longer text is shown only on request.
const LONGEST_SHOWN: usize = 500_000;

/// The box for an ideal. A copy of the text lies behind it, to give it its height and to underline an error.
#[component]
pub fn IdealInput(typed: TypedIdeal) -> impl IntoView {
    let node = NodeRef::<leptos::html::Textarea>::new();
    let (is_unfolded, typed_here) = (RwSignal::new(false), StoredValue::new(None));
    let is_folded = Memo::new(move |_| typed.text.read().len() > LONGEST_SHOWN && !is_unfolded.get());
    // Writing the text back while it is being typed would cost the caret and the browser's undo.
    Effect::new(move || {
        let text = typed.text.read();
        let shown = if is_folded.get() { "" } else { &text };
        node.get().filter(|area| area.value() != shown).inspect(|area| area.set_value(shown));
    });
    undo_replacements(typed, typed_here);
    // While keys come, the box follows the caret.
    Effect::new(move || {
        if typed.latest.read().complaint().is_some() && !typed.is_last_edit_a_key() {
            request_animation_frame(scroll_to_underline);
        }
    });
    let on_input = move |event| {
        let text = event_target_value(&event);
        is_unfolded.set(text.len() > LONGEST_SHOWN);
        typed.set_text(History::Typing, &text);
        typed_here.set_value(Some(text));
    };
    let on_paste = move |event: ClipboardEvent| {
        let pasted = event.clipboard_data().and_then(|data| data.get_data("text").ok()).unwrap_or_default();
        if pasted.len() > LONGEST_SHOWN {
            event.prevent_default();
            is_unfolded.set(false);
            typed.set_text(History::Push, &in_place_of_selection(&event_target(&event), &pasted));
        }
    };
    let placeholder = move || match is_folded.get() {
        true => {
            format!("{} bytes of text, folded away. Type or paste to replace them.", grouped(typed.text.read().len()))
        }
        false => "x^3, y^4, x*y^2".into(),
    };
    let is_long = move || typed.text.read().len() > LONGEST_MIRRORED;
    let mirror = move || {
        let text = typed.text.read();
        let span = typed.latest.read().complaint().and_then(ReadError::span);
        (!is_long()).then(|| underlined(&text, span))
    };
    view! {
        <div class="ideal-field">
            <label for="ideal">"Ideal"</label>
            <div class="ideal-box" class:long=is_long>
                <div class="mirror" aria-hidden="true">{mirror} " "</div>
                <textarea
                    id="ideal"
                    node_ref=node
                    rows="1"
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    placeholder=placeholder
                    aria-describedby="verdict"
                    aria-invalid=move || typed.latest.read().complaint().is_some().to_string()
                    on:input=on_input
                    on:paste=on_paste
                ></textarea>
            </div>
            <span hidden=move || !is_folded.get()>{button("Unfold", move || is_unfolded.set(true))}</span>
        </div>
    }
}

/// Lets Ctrl+Z take back a text that was not `typed_here`, such as a repair or an example. The browser undoes typing.
fn undo_replacements(typed: TypedIdeal, typed_here: StoredValue<Option<String>>) {
    let history = StoredValue::new(UndoHistory::default());
    Effect::new(move |before: Option<String>| {
        let (text, mut history) = (typed.text.get(), history.write_value());
        let is_typed = typed_here.write_value().take().as_ref() == Some(&text);
        // After a journey through the history, the present state is the new text already.
        if let Some(before) = before.filter(|_| !is_typed && !history.is_at(&text)) {
            history.record(before);
            history.follow(text.clone());
        }
        text
    });
    let travel = move |direction| {
        let mut history = history.write_value();
        let text = if history.is_at(&typed.text.read()) { history.travel(direction) } else { None };
        text.inspect(|text| typed.set_text(History::Replace, text)).is_some()
    };
    on_undo_keys("#ideal", Box::new(travel));
}

fn in_place_of_selection(area: &HtmlTextAreaElement, pasted: &str) -> String {
    let text = js_sys::JsString::from(area.value());
    let [start, end] = [area.selection_start(), area.selection_end()].map(|offset| offset.ok().flatten().unwrap_or(0));
    [&String::from(text.slice(0, start)), pasted, &String::from(text.slice(end, text.length()))].concat()
}
