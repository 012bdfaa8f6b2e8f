use leptos::prelude::*;

use super::html_list::keep_children;
use crate::notation::markup::grouped;

/// About how many bytes of HTML are shown at first, and at most.
const FIRST_SHOWN: usize = 5_000;
const MOST_SHOWN: usize = 1_500_000;

/// A run of items given as HTML, of which only the first are made until more are asked for.
#[component]
pub fn LazyList(count: Signal<usize>, item: Callback<usize, String>) -> impl IntoView {
    let room = RwSignal::new(FIRST_SHOWN);
    let (node, left) = (NodeRef::<leptos::html::Span>::new(), RwSignal::new(0));
    let pieces = move || {
        let (mut pieces, mut used, mut rest) = (Vec::new(), 0, 0..count.get());
        while (used < room.get() || rest.len() < 3)
            && let Some(position) = rest.next()
        {
            let piece = format!("<span>{}</span>", item.run(position));
            used += piece.len();
            pieces.push(piece);
        }
        left.set(rest.len());
        pieces
    };
    keep_children(move || node.get().map(Into::into), pieces);
    let left = move || left.get();
    view! {
        <span node_ref=node></span>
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
