//! The Web Worker of the Lab.

use wasm_bindgen::prelude::*;

/// Does one job, calling `reply` with each of its replies.
#[wasm_bindgen]
pub fn work(name: &str, job: JsValue, reply: &js_sys::Function) -> Result<(), JsValue> {
    table_ideals::work_in_lab(name, job, reply)
}

fn main() {}
