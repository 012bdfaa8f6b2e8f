use leptos::prelude::*;
use web_sys::Element;

/// Keeps an element's children equal to some pieces of HTML, each one element. Only those that have changed are made
/// anew: laying out mathematics is most of the cost of a keystroke.
pub fn keep_children(parent: impl Fn() -> Option<Element> + 'static, pieces: impl Fn() -> Vec<String> + 'static) {
    fn keep(parent: Box<dyn Fn() -> Option<Element>>, pieces: Box<dyn Fn() -> Vec<String>>) {
        Effect::new(move |shown: Option<Vec<String>>| {
            let (Some(parent), shown, pieces) = (parent(), shown.unwrap_or_default(), pieces()) else {
                return Vec::new();
            };
            let mut child = parent.first_element_child();
            for (position, old) in shown.iter().enumerate() {
                let Some(current) = child else { break };
                child = current.next_element_sibling();
                match pieces.get(position) {
                    None => current.remove(),
                    Some(new) if new != old => current.set_outer_html(new),
                    Some(_) => {}
                }
            }
            parent.insert_adjacent_html("beforeend", &pieces[shown.len().min(pieces.len())..].concat()).ok();
            pieces
        });
    }
    keep(Box::new(parent), Box::new(pieces));
}
