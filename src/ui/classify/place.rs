//! Where in the text an error is.

use std::ops::Range;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;

use crate::ui::dom::{find, root};

/// About how many bytes are quoted on each side of the place.
const CONTEXT: usize = 30;

/// The text with a mark on some of its bytes.
pub fn underlined(text: &str, span: Option<Range<usize>>) -> AnyView {
    let part = |part: &str| (!part.is_empty()).then(|| part.to_owned());
    let Some(span) = span else { return part(text).into_any() };
    let [start, end] = [span.start, span.end.max(span.start)].map(|offset| text.floor_char_boundary(offset));
    view! { {part(&text[..start])} <mark>{part(&text[start..end])}</mark> {part(&text[end..])} }.into_any()
}

/// The number of the line and the words around the place, as a button that selects it in the input. A text that is
/// taken in at a glance gets none.
pub fn quoted_place(text: &str, span: Range<usize>) -> Option<AnyView> {
    if text.len() <= 3 * CONTEXT && !text.trim_end().contains('\n') {
        return None;
    }
    let [start, end] = [span.start, span.end].map(|offset| text.floor_char_boundary(offset));
    let line =
        text[..start].rfind('\n').map_or(0, |at| at + 1)..text[start..].find('\n').map_or(text.len(), |at| start + at);
    let [from, to] = [start.saturating_sub(CONTEXT).max(line.start), (start + CONTEXT).min(line.end)]
        .map(|offset| text.floor_char_boundary(offset));
    let dots = |is_cut: bool| if is_cut { "…" } else { "" };
    let opening = format!("line {}: {}", text[..start].matches('\n').count() + 1, dots(from > line.start));
    let excerpt = underlined(&text[from..to], Some(start - from..end.max(start) - from));
    // The input counts in UTF-16, and a line ends in one unit there.
    let selection = [start, end]
        .map(|offset| (text[..offset].encode_utf16().count() - text[..offset].matches("\r\n").count()) as u32);
    let button = view! {
        <button type="button" class="place" title="Select this place in the text" on:click=move |_| select(selection)>
            <code>{opening} {excerpt} {dots(to < line.end)}</code>
        </button>
    };
    Some(button.into_any())
}

fn select([start, end]: [u32; 2]) {
    let Some(area) = find(&root(), "#ideal").map(JsCast::unchecked_into::<HtmlTextAreaElement>) else { return };
    // A browser scrolls to a caret as the focus comes, but not to a selection.
    area.set_selection_range(start, start).ok();
    area.focus().ok();
    area.set_selection_range(start, end).ok();
    scroll_to_underline();
}

/// Scrolls the input, and never the page, so that the underline starts in its middle.
pub fn scroll_to_underline() {
    if let [Some(frame), Some(mark)] = [".ideal-box", ".ideal-box mark"].map(|selector| find(&root(), selector)) {
        let below_top = mark.get_bounding_client_rect().top() - frame.get_bounding_client_rect().top();
        frame.scroll_by_with_x_and_y(0.0, below_top - f64::from(frame.client_height()) * 0.4);
    }
}
