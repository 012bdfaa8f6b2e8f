//! Presenting: full screen, large type, one step at a time. The key `present` holds it, and the style sheet does most.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::dom::{Thenable, closest, focus_soon, on_window, root};
use super::store::{History, Store};
use super::widgets::button;

// web-sys drops these promises, which would turn each refusal into an uncaught error.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = ["document", "documentElement"], js_name = requestFullscreen, catch)]
    fn request_fullscreen() -> Result<Thenable, JsValue>;

    #[wasm_bindgen(js_namespace = document, js_name = exitFullscreen)]
    fn exit_fullscreen() -> Thenable;
}

pub fn present_button(store: Store) -> AnyView {
    button("Present", move || {
        store.set(History::Push, &[("present", Some("1")), ("step", Some("1"))]);
        // Where full screen is refused, the window is filled all the same.
        request_fullscreen().iter().for_each(Thenable::ignore);
        focus_soon(".steps".into());
    })
}

#[component]
pub fn Presenting(is_on: Signal<bool>) -> impl IntoView {
    let store = Store::page();
    let leave = move || {
        if is_on.get() {
            store.set(History::Replace, &[("present", None)]);
        }
    };
    Effect::new(move || {
        root().class_list().toggle_with_force("presenting", is_on.get()).ok();
        if !is_on.get() && document().fullscreen_element().is_some() {
            exit_fullscreen().ignore();
        }
    });
    on_window("fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            leave();
        }
    });
    on_window("keydown", move |event| {
        if event.dyn_ref::<web_sys::KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
            leave();
        }
    });
    // Space would press again whatever was clicked. A click that the keyboard makes has no count, and keeps its focus.
    on_window("click", move |event| {
        let is_by_pointer = event.dyn_ref::<web_sys::MouseEvent>().is_some_and(|event| event.detail() > 0);
        if let Some(control) = closest(&event, "button, summary, a").filter(|_| is_by_pointer && is_on.get()) {
            control.unchecked_into::<web_sys::HtmlElement>().blur().ok();
        }
    });
    view! { <div class="leave" hidden=move || !is_on.get()>{button("End presentation", leave)}</div> }
}
