use leptos::prelude::*;

use super::Workbench;
use crate::notation::markup::Prose;
use crate::ui::store::History;

/// Longer texts get a plain scrolling box, and their errors an excerpt in place of the underline.
pub const LONGEST_MIRRORED: usize = 8_000;

/// The box for an ideal. A copy of the text lies behind it, to give it its height and to underline an error.
#[component]
pub fn IdealInput(bench: Workbench) -> impl IntoView {
    let node = NodeRef::<leptos::html::Textarea>::new();
    // Writing the text back while it is being typed would cost the caret and the browser's undo.
    Effect::new(move || {
        let text = bench.text.read();
        node.get().filter(|area| area.value() != *text).inspect(|area| area.set_value(&text));
    });
    let is_long = move || bench.text.read().len() > LONGEST_MIRRORED;
    let mirror = move || {
        let text = bench.text.read();
        let span = bench.latest.read().as_ref().err().and_then(|error| error.span());
        if is_long() { String::new() } else { underlined(&text, span) + " " }
    };
    view! {
        <div class="ideal-field">
            <label for="ideal">"Ideal"</label>
            <div class="ideal-box" class:long=is_long>
                <div class="mirror" aria-hidden="true" inner_html=mirror></div>
                <textarea
                    id="ideal"
                    node_ref=node
                    rows="1"
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    placeholder="x^3, y^4, x*y^2"
                    aria-describedby="verdict"
                    aria-invalid=move || bench.latest.read().is_err().to_string()
                    on:input=move |event| bench.set_text(History::Typing, &event_target_value(&event))
                ></textarea>
            </div>
        </div>
    }
}

/// The text as HTML, with a mark on some of its bytes.
pub fn underlined(text: &str, span: Option<std::ops::Range<usize>>) -> String {
    let html = |part: &str| Prose::text(part).html();
    let Some(span) = span else { return html(text) };
    let [start, end] = [span.start, span.end.max(span.start)].map(|offset| text.floor_char_boundary(offset));
    format!("{}<mark>{}</mark>{}", html(&text[..start]), html(&text[start..end]), html(&text[end..]))
}
