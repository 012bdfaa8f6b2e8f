//! The cells to type into. They are made anew only when the tables change shape, so that typing keeps its caret.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement, KeyboardEvent};

use super::Desk;
use super::tools::paste;
use crate::figure::generator_key;
use crate::notation::{Edit, Place};
use crate::table::Cell;
use crate::ui::dom::{closest, find, find_all};

#[component]
pub fn Editor(desk: Desk) -> impl IntoView {
    let node = NodeRef::<leptos::html::Div>::new();
    let sizes = Memo::new(move |_| desk.draft.read().as_ref().map(|draft| draft.sizes()).unwrap_or_default());
    Effect::new(move |shown: Option<Option<Vec<(usize, usize)>>>| {
        let (editor, sizes) = (node.get()?, sizes.get());
        let had_focus = find(&editor, ":focus").is_some();
        let is_new = shown.flatten().as_ref() != Some(&sizes);
        if is_new {
            editor.set_inner_html(&cells_html(&sizes));
        }
        update_cells(desk, &editor);
        if is_new && had_focus {
            find(&editor, ".cursor")?.focus().ok();
        }
        Some(sizes)
    });
    let follow_cursor = move |event: &Event| {
        let place = closest(event, "input").as_ref().map(place_of);
        place.filter(|&place| place != desk.cursor.get()).inspect(|&place| desk.cursor.set(place));
    };
    let on_paste = move |event: web_sys::ClipboardEvent| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text").ok()).unwrap_or_default();
        let is_name =
            desk.cursor.get().line == 0 && !text.trim().contains(['\t', '\n', '&', ';']) && text.contains('_');
        if !is_name && text.trim().contains(['\t', '\n', ' ', ',', '&', ';']) {
            event.prevent_default();
            paste(desk, text);
        }
    };
    let on_key = move |event: KeyboardEvent| {
        if (event.ctrl_key() || event.meta_key()) && matches!(&*event.key(), "z" | "Z" | "y") {
            event.prevent_default();
            desk.travel(event.shift_key() || event.key() == "y");
        } else if let Some(next) = node.get().and_then(|editor| neighbour(desk, &editor, &event)) {
            event.prevent_default();
            next.focus().ok();
            next.select();
        }
    };
    view! {
        <div
            class="editor"
            node_ref=node
            on:focusin=move |event| follow_cursor(&event)
            on:input=move |event| {
                follow_cursor(&event);
                desk.edit(Edit::Type(event_target_value(&event)));
            }
            on:keydown=on_key
            on:paste=on_paste
        ></div>
        <p class="error" role="alert">{move || desk.refusal.get()}</p>
    }
}

fn cells_html(sizes: &[(usize, usize)]) -> String {
    let mut html = String::new();
    for (table, &(lines, columns)) in sizes.iter().enumerate() {
        html += &format!(
            r#"<div class="cells" role="group" aria-label="Table {}" style="--columns: {columns}">"#,
            table + 1
        );
        for (line, column) in (0..lines).flat_map(|line| (0..columns).map(move |column| (line, column))) {
            let (label, kind) = match line {
                0 => (format!("Name of column {}", column + 1), r#"autocapitalize="off" spellcheck="false" data-name"#),
                _ => (format!("Row {}, column {}", line - 1, column + 1), r#"inputmode="numeric""#),
            };
            html += &format!(
                r#"<input aria-label="{label}" data-place="{table} {line} {column}" autocomplete="off" {kind}>"#
            );
        }
        html += "</div>";
    }
    html
}

fn place_of(cell: &Element) -> Place {
    let numbers = cell.get_attribute("data-place").unwrap_or_default();
    let mut numbers = numbers.split(' ').map(|number| number.parse().unwrap_or(0));
    let [table, line, column] = [(); 3].map(|()| numbers.next().unwrap_or(0));
    Place { table, line, column }
}

fn update_cells(desk: Desk, editor: &Element) {
    let (draft, latest) = (desk.draft.read(), desk.latest.read());
    let Ok(draft) = &*draft else { return };
    let (cursor, sizes) = (draft.nearest(desk.cursor.get()), draft.sizes());
    for element in find_all(editor, "input") {
        let (place, input) = (place_of(&element), element.unchecked_ref::<HtmlInputElement>());
        let text = draft.cell(place).unwrap_or_default();
        if input.value() != text {
            input.set_value(text);
        }
        input.set_size(text.chars().count().clamp(1, 12) as u32);
        input.set_tab_index(if place == cursor { 0 } else { -1 });
        input.set_read_only(desk.is_balancing.get() && place.line == 1 && place.column + 2 < sizes[place.table].0);
        input.class_list().toggle_with_force("cursor", place == cursor).ok();
        input.class_list().toggle_with_force("below", place.column + 2 < place.line).ok();
        let is_at_fault = latest.as_ref().err().is_some_and(|error| error.place == place);
        let cell = place.line.checked_sub(1).map(|row| Cell { row, column: place.column });
        let key = latest
            .as_ref()
            .ok()
            .zip(cell)
            .and_then(|(matrices, cell)| generator_key(&matrices.grids, place.table, cell));
        input.set_attribute("aria-invalid", if is_at_fault { "true" } else { "false" }).ok();
        input.set_attribute("data-generator", &key.map(|key| key.to_string()).unwrap_or_default()).ok();
    }
}

/// The cell that a key leads to. Left and right move the caret first, and go on from one table into the next.
fn neighbour(desk: Desk, editor: &Element, event: &KeyboardEvent) -> Option<HtmlInputElement> {
    let input: HtmlInputElement = closest(event, "input")?.unchecked_into();
    let (Place { table, line, column }, sizes) = (place_of(&input), desk.draft.get().ok()?.sizes());
    let at_start = input.selection_start().ok()? == Some(0);
    let at_end = input.selection_end().ok()? == Some(input.value().encode_utf16().count() as u32);
    let (table, line, column) = match &*event.key() {
        _ if event.shift_key() || event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
        "ArrowUp" => (table, line.checked_sub(1)?, column),
        "ArrowDown" | "Enter" => (table, line + 1, column),
        "ArrowLeft" if at_start && column > 0 => (table, line, column - 1),
        "ArrowLeft" if at_start => (table.checked_sub(1)?, line, usize::MAX),
        "ArrowRight" if at_end && column + 1 < sizes[table].1 => (table, line, column + 1),
        "ArrowRight" if at_end && table + 1 < sizes.len() => (table + 1, line, 0),
        _ => return None,
    };
    let (line, column) = (line.min(sizes[table].0 - 1), column.min(sizes[table].1 - 1));
    find(editor, &format!(r#"[data-place="{table} {line} {column}"]"#)).map(JsCast::unchecked_into)
}
