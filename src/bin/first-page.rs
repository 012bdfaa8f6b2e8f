//! The page with the Classify view alone. A release loads it first, and the whole page when another view is opened.

use wasm_bindgen::prelude::*;

/// Shows the page, and returns the function that takes it away again.
#[wasm_bindgen]
pub fn mount(ask_for_whole_page: js_sys::Function) -> JsValue {
    table_ideals::mount_first_page(ask_for_whole_page)
}

fn main() {}
