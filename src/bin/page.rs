//! The page, with every view.

use wasm_bindgen::prelude::*;

/// Shows the page. `classify` is the fragment that its Classify view was last left at, or empty.
#[wasm_bindgen]
pub fn mount(classify: &str) {
    table_ideals::mount_page(classify);
}

fn main() {}
