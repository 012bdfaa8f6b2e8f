//! The cells to type into. They are made anew only when the tables change shape, so that typing keeps its caret.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement, KeyboardEvent};

use super::EditedTable;
use super::tools::paste;
use crate::draft::{Edit, Place};
use crate::figure::generator_key;
use crate::table::Cell;
use crate::ui::dom::{closest, find, find_all, focus_soon};
use crate::ui::undo::on_undo_keys;

#[component]
pub fn Editor(edited: EditedTable) -> impl IntoView {
    let node = NodeRef::<leptos::html::Div>::new();
    let sizes = Memo::new(move |_| edited.draft.read().as_ref().map(|draft| draft.sizes()).unwrap_or_default());
    Effect::new(move |shown: Option<Option<Vec<(usize, usize)>>>| {
        let (editor, sizes) = (node.get()?, sizes.get());
        let had_focus = find(&editor, ":focus").is_some();
        let is_new = shown.flatten().as_ref() != Some(&sizes);
        if is_new {
            editor.replace_children_with_node_0();
            cells(&sizes).build().mount(&editor, None);
        }
        update_cells(edited, &editor);
        if is_new && had_focus {
            find(&editor, ".cursor")?.focus().ok();
        }
        Some(sizes)
    });
    let follow_cursor = move |event: &Event| {
        let place = closest(event, "input").as_ref().map(place_of);
        place.filter(|&place| place != edited.cursor.get()).inspect(|&place| edited.cursor.set(place));
    };
    let on_paste = move |event: web_sys::ClipboardEvent| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text").ok()).unwrap_or_default();
        let is_name =
            edited.cursor.get().line == 0 && !text.trim().contains(['\t', '\n', '&', ';']) && text.contains('_');
        if !is_name && text.trim().contains(['\t', '\n', ' ', ',', '&', ';']) {
            event.prevent_default();
            paste(edited, text);
        }
    };
    on_undo_keys(
        ".editor input",
        Box::new(move |direction| {
            edited.travel(direction);
            true
        }),
    );
    let on_key = move |event: KeyboardEvent| {
        // Tab passes through every cell and takes the cursor along, so the buttons need a way of their own.
        if event.key() == "Escape" {
            focus_soon(".tools button".into());
        } else if let Some(next) = node.get().and_then(|editor| neighbour(edited, &editor, &event)) {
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
                edited.edit(Edit::Type(event_target_value(&event)));
            }
            on:keydown=on_key
            on:paste=on_paste
        ></div>
        <p class="error" role="alert">{move || edited.refusal.get()}</p>
    }
}

/// Blank cells. There may be thousands, so [`update_cells`] fills them all in one pass.
fn cells(sizes: &[(usize, usize)]) -> impl IntoView + use<> {
    let table = |(table, &(lines, columns)): (usize, &(usize, usize))| {
        let cell = |(line, column): (usize, usize)| {
            let label = match line {
                0 => format!("Name of column {}", column + 1),
                _ => format!("Row {}, column {}", line - 1, column + 1),
            };
            view! {
                <input
                    aria-label=label
                    data-place=format!("{table} {line} {column}")
                    data-name=line == 0
                    inputmode=(line > 0).then_some("numeric")
                    autocapitalize="off"
                    autocomplete="off"
                    spellcheck="false"
                />
            }
        };
        let places = (0..lines).flat_map(|line| (0..columns).map(move |column| (line, column)));
        view! {
            <div class="cells" role="group" aria-label=format!("Table {}", table + 1) style=format!("--columns: {columns}")>
                {places.map(cell).collect_view()}
            </div>
        }
    };
    sizes.iter().enumerate().map(table).collect_view()
}

fn place_of(cell: &Element) -> Place {
    let numbers = cell.get_attribute("data-place").unwrap_or_default();
    let mut numbers = numbers.split(' ').map(|number| number.parse().unwrap_or(0));
    let [table, line, column] = [(); 3].map(|()| numbers.next().unwrap_or(0));
    Place { table, line, column }
}

fn update_cells(edited: EditedTable, editor: &Element) {
    let (draft, latest) = (edited.draft.read(), edited.latest.read());
    let Ok(draft) = &*draft else { return };
    let (cursor, sizes) = (draft.nearest(edited.cursor.get()), draft.sizes());
    for element in find_all(editor, "input") {
        let (place, input) = (place_of(&element), element.unchecked_ref::<HtmlInputElement>());
        let text = draft.cell(place).unwrap_or_default();
        if input.value() != text {
            input.set_value(text);
        }
        input.set_size(text.chars().count().clamp(1, 12) as u32);
        input.set_tab_index(if place == cursor { 0 } else { -1 });
        input.set_read_only(edited.is_worked_out(place, sizes[place.table].0));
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
fn neighbour(edited: EditedTable, editor: &Element, event: &KeyboardEvent) -> Option<HtmlInputElement> {
    let input: HtmlInputElement = closest(event, "input")?.unchecked_into();
    let (Place { table, line, column }, sizes) = (place_of(&input), edited.draft.get().ok()?.sizes());
    let at_start = input.selection_start().ok()? == Some(0);
    let at_end = input.selection_end().ok()? == Some(input.value().encode_utf16().count() as u32);
    let (table, line, column) = match &*event.key() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
        "Tab" => {
            let cells = find_all(editor, "input");
            let position = cells.iter().position(|cell| *cell == **input)?;
            let next = position.checked_add_signed(if event.shift_key() { -1 } else { 1 })?;
            return cells.into_iter().nth(next).map(JsCast::unchecked_into);
        }
        _ if event.shift_key() => return None,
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
