use leptos::prelude::*;

use crate::notation::markup::grouped;

/// About how many bytes of HTML are shown at first, and at most.
const FIRST_SHOWN: usize = 5_000;
const MOST_SHOWN: usize = 1_500_000;

/// A run of items given as HTML, of which only the first are made until more are asked for.
#[component]
pub fn LazyList(count: Signal<usize>, item: Callback<usize, String>) -> impl IntoView {
    let room = RwSignal::new(FIRST_SHOWN);
    let shown = Memo::new(move |_| {
        let (mut html, mut rest) = (String::new(), 0..count.get());
        while (html.len() < room.get() || rest.len() < 3)
            && let Some(position) = rest.next()
        {
            html.push_str(&item.run(position));
        }
        (html, rest.len())
    });
    let left = move || shown.read().1;
    view! {
        <span inner_html=move || shown.read().0.clone()></span>
        <button
            type="button"
            class="more"
            hidden=move || left() == 0
            disabled=move || { room.get() > MOST_SHOWN }
            on:click=move |_| *room.write() *= 5
        >
            {move || (left() > 0).then(|| format!("… {} more", grouped(left())))}
        </button>
    }
}
