//! The two ways to put the page into the document. The linker keeps only the views that one of them names.

use js_sys::Function;
use leptos::mount::mount_to;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::app::{App, Page, Views};
use super::classify::Classify;
use super::lab::Lab;
use super::learn::Learn;
use super::practice::Practice;
use super::tables::Tables;
use crate::notation::Link;

/// Mounts every view. `classify` is the fragment that the Classify view was last left at, or empty.
pub fn mount_page(classify: &str) {
    let views: Views = Box::new(|page, _| match page {
        Page::Classify => Classify().into_any(),
        Page::Tables => Tables().into_any(),
        Page::Learn => Learn().into_any(),
        Page::Practice => Practice().into_any(),
        Page::Lab => Lab().into_any(),
    });
    let classify = Link::parse(classify);
    leptos::mount::mount_to_body(|| view! { <App views classify /> });
}

/// Mounts Classify alone, and returns the function that unmounts it. Opening another view calls
/// `ask_for_whole_page` with the fragment that Classify was left at.
pub fn mount_first_page(ask_for_whole_page: Function) -> JsValue {
    let ask = StoredValue::new_local(ask_for_whole_page);
    let views: Views = Box::new(move |page, classify| {
        if page == Page::Classify {
            return Classify().into_any();
        }
        ask.read_value().call1(&JsValue::NULL, &classify.to_string().into()).unwrap_throw();
        "Loading…".into_any()
    });
    let mounted = mount_to(document().body().unwrap_throw(), || view! { <App views classify=Link::default() /> });
    Closure::once_into_js(move || drop(mounted))
}
