use leptos::prelude::*;

use super::Workbench;
use crate::explain::examples::{EXAMPLES, Example};
use crate::ui::store::History;

#[component]
pub fn Examples(bench: Workbench) -> impl IntoView {
    let option = |example: &'static Example| view! { <option value=example.text>{example.title}</option> };
    let group = |(heading, examples): (&'static str, &'static [Example])| {
        view! { <optgroup label=heading>{examples.iter().map(option).collect_view()}</optgroup> }
    };
    let node = NodeRef::<leptos::html::Select>::new();
    Effect::new(move || {
        let text = bench.text.read();
        let chosen = EXAMPLES.iter().flat_map(|(_, examples)| *examples).find(|example| example.text == *text);
        node.get().inspect(|menu| menu.set_value(chosen.map_or("", |example| example.text)));
    });
    view! {
        <label class="menu">
            <span aria-hidden="true">"Examples"</span>
            <select node_ref=node aria-label="Examples" on:change=move |event| bench.set_text(History::Push, &event_target_value(&event))>
                <option value="" disabled>"Examples"</option>
                {EXAMPLES.into_iter().map(group).collect_view()}
            </select>
        </label>
    }
}
