use leptos::prelude::*;

use crate::ui::dom::{find_all, resize_observer};
use crate::ui::look::Look;

/// Buttons in a room whose size the style sheet fixes, so that they move nothing as they come and go. While it
/// `is_folded`, those that do not fit are counted on a button that shows them. `content` is built again as it changes.
pub fn folded_row(is_folded: RwSignal<bool>, content: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
    let (node, left_out, look) = (NodeRef::<leptos::html::Div>::new(), RwSignal::new(0), Look::current());
    let measure = move || {
        let Some(row) = node.try_get_untracked().flatten() else { return };
        let (edge, mut count) = (row.get_bounding_client_rect().bottom() + 1.0, 0);
        for button in find_all(&row, "button") {
            let is_cut = button.get_bounding_client_rect().bottom() > edge;
            button.class_list().toggle_with_force("invisible", is_cut).ok();
            count += usize::from(is_cut);
        }
        left_out.set(count);
    };
    // An observer reports once whenever it starts, after layout and before paint.
    let (observer, changes) = (resize_observer(measure), Trigger::new());
    Effect::new(move || {
        changes.track();
        // Lines also break anew when the fonts arrive.
        look.theme();
        observer.read_value().disconnect();
        node.get().inspect(|row| observer.read_value().observe(row));
    });
    let content = move || {
        changes.notify();
        content()
    };
    view! {
        <div class="folding" class:folded=is_folded>
            <div class="offers" node_ref=node>{content}</div>
            <button type="button" class="more" hidden=move || left_out.get() == 0 on:click=move |_| is_folded.set(false)>
                {move || format!("… {} more", left_out.get())}
            </button>
        </div>
    }
    .into_any()
}
