//! What a canvas has to know of its surroundings, since no style sheet reaches into it.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::dom::{Thenable, on_window};
use crate::figure::Theme;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = ["document", "fonts"], js_name = load)]
    fn load_font(font: &str) -> Thenable;
}

#[derive(Clone, Copy)]
pub struct Look {
    /// Counts the changes of fonts, pixel density and colour scheme.
    changes: RwSignal<u32>,
    pub is_printing: RwSignal<bool>,
}

fn dark_scheme() -> web_sys::MediaQueryList {
    window().match_media("(prefers-color-scheme: dark)").ok().flatten().unwrap_throw()
}

impl Look {
    pub fn provide() {
        let look = Self { changes: RwSignal::new(0), is_printing: RwSignal::new(false) };
        let note_change = move || look.changes.try_update(|count| *count += 1).unwrap_or_default();
        let listener = Closure::<dyn Fn()>::new(note_change).into_js_value();
        let scheme = dark_scheme();
        scheme.set_onchange(Some(listener.unchecked_ref()));
        // Some browsers drop the listeners of a media query that nothing refers to.
        StoredValue::new_local(scheme);
        for font in ["1em 'STIX Two Text'", "italic 1em 'STIX Two Text'", "1em 'STIX Two Math'"] {
            load_font(font).then(&listener, &listener);
        }
        on_window("resize", move |_| note_change());
        on_window("beforeprint", move |_| look.is_printing.set(true));
        on_window("afterprint", move |_| look.is_printing.set(false));
        provide_context(look);
    }

    pub fn current() -> Self {
        expect_context()
    }

    /// The theme to draw in; whatever reads it runs again when a canvas would look different.
    pub fn theme(self) -> Theme {
        self.changes.track();
        match (self.is_printing.get(), dark_scheme().matches()) {
            (true, _) => Theme::Print,
            (_, true) => Theme::Dark,
            _ => Theme::Light,
        }
    }
}
