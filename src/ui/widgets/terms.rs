use leptos::prelude::*;
use web_sys::Element;

use crate::explain::Term;
use crate::ui::dom::{closest, on_window, scroll_to_show};

/// Makes every marked term on the page open and close its definition, which links to the lesson that has it.
pub fn open_terms_in_place() {
    on_window("click", |event| {
        if closest(&event, ".definition > a").is_some() {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        closest(&event, "[data-term]").and_then(|term| toggle(&term));
    });
}

fn toggle(term: &Element) -> Option<()> {
    let with_punctuation = term.parent_element()?;
    let open = with_punctuation.next_element_sibling().filter(|next| next.class_name() == "definition");
    term.set_attribute("aria-expanded", if open.is_some() { "false" } else { "true" }).ok()?;
    if let Some(open) = open {
        open.remove();
        return Some(());
    }
    let Term { lesson, definition, .. } = *Term::named(&term.get_attribute("data-term")?)?;
    let (href, title) = (lesson.link().to_string(), format!("Lesson {}: {}", lesson.number(), lesson.lesson().title));
    let note = view! { <span class="definition" role="note">{definition().view()} " " <a href=href>{title}</a></span> };
    let note = Element::clone(&note.build());
    with_punctuation.after_with_node_1(&note).ok()?;
    let list = note.closest(".steps").ok()??;
    list.scroll_by_with_x_and_y(0.0, scroll_to_show(&note, list.get_bounding_client_rect().bottom()));
    Some(())
}
