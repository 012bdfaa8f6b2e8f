//! Small things that are asked of the browser. Its calls fail only for malformed arguments, which are ours.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, Element, Event, HtmlAnchorElement, HtmlElement, ResizeObserver, Url};

/// The event's target or its nearest ancestor that matches a selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// An attribute of the nearest element that has it.
pub fn nearest_attribute(event: &Event, name: &str) -> Option<String> {
    closest(event, &format!("[{name}]"))?.get_attribute(name)
}

pub fn find(within: &Element, selector: &str) -> Option<HtmlElement> {
    within.query_selector(selector).ok()?.map(JsCast::unchecked_into)
}

pub fn find_all(within: &Element, selector: &str) -> Vec<Element> {
    let nodes = within.query_selector_all(selector).unwrap_throw();
    (0..nodes.length()).filter_map(|index| nodes.get(index)).map(JsCast::unchecked_into).collect()
}

pub fn root() -> Element {
    document().document_element().unwrap_throw()
}

pub fn is_below_window(selector: &str) -> bool {
    find(&root(), selector)
        .is_some_and(|element| element.get_bounding_client_rect().top() >= root().client_height().into())
}

/// Does something to an element once the changes under way have reached the document.
fn with_element_soon(selector: String, action: fn(HtmlElement)) {
    request_animation_frame(move || find(&root(), &selector).map_or((), action));
}

pub fn focus_soon(selector: String) {
    with_element_soon(selector, |element| drop(element.focus()));
}

/// Focuses a field, so that typing replaces what it holds.
pub fn select_soon(selector: String) {
    with_element_soon(selector, |field| {
        field.focus().ok();
        field.unchecked_into::<web_sys::HtmlInputElement>().select();
    });
}

/// Scrolls the page down as little as shows an element.
pub fn reveal_soon(selector: String) {
    with_element_soon(selector, |element| {
        window().scroll_by_with_x_and_y(0.0, scroll_to_show(&element, root().client_height().into()));
    });
}

/// How far to scroll down for an element to end, with a margin, above this height in the window.
pub fn scroll_to_show(element: &Element, edge: f64) -> f64 {
    (element.get_bounding_client_rect().bottom() - edge + 8.0).max(0.0)
}

/// Does something once the next frame has been painted.
pub fn after_paint(action: impl FnOnce() + 'static) {
    request_animation_frame(move || {
        set_timeout(action, Duration::ZERO);
        // The frame for its changes is asked for now: by the time they are made, the browser may have passed it over.
        request_animation_frame(|| ());
    });
}

/// Listens on the window for as long as the current component lives.
pub fn on_window(name: &str, listener: impl Fn(Event) + 'static) {
    fn listen(name: &str, listener: Box<dyn Fn(Event)>) {
        let handle = window_event_listener_untyped(name, listener);
        on_cleanup(move || handle.remove());
    }
    listen(name, Box::new(listener));
}

/// An observer of sizes that lives as long as the current component.
pub fn resize_observer(on_resize: impl Fn() + 'static) -> StoredValue<ResizeObserver, LocalStorage> {
    let on_resize = Closure::<dyn Fn()>::new(on_resize).into_js_value();
    let observer = StoredValue::new_local(ResizeObserver::new(on_resize.unchecked_ref()).unwrap_throw());
    on_cleanup(move || {
        observer.try_with_value(ResizeObserver::disconnect);
    });
    observer
}

/// Copies text, and tells whether the browser allowed it.
pub fn copy(text: &str, done: Callback<bool>) {
    let clipboard = window().navigator().clipboard();
    // Only secure origins have a clipboard.
    if clipboard.is_undefined() {
        return done.run(false);
    }
    clipboard.write_text(text).unchecked_into::<Thenable>().report(done);
}

#[wasm_bindgen]
extern "C" {
    /// A promise, without the machinery of futures.
    pub type Thenable;

    #[wasm_bindgen(method)]
    pub fn then(this: &Thenable, resolved: &JsValue, rejected: &JsValue);

    /// Defined in `assets/files.js`.
    #[wasm_bindgen(js_namespace = siteFiles, js_name = fetch)]
    fn fetch_from_site(name: &str) -> Thenable;
}

impl Thenable {
    /// Tells whether it was kept, unless the component that asked has gone.
    pub fn report(&self, done: Callback<bool>) {
        let outcome = |is_kept| Closure::once_into_js(move |_: JsValue| done.try_run(is_kept).unwrap_or_default());
        self.then(&outcome(true), &outcome(false));
    }

    /// Lets it be refused without an uncaught error.
    pub fn ignore(&self) {
        self.report(Callback::new(drop));
    }
}

pub fn download_text(file_name: &str, media_type: &str, text: &str) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options).unwrap_throw();
    download(file_name, &blob);
}

/// Saves a file that lies beside the page. A plain link would go past the copy that is kept for offline use.
pub fn download_from_site(file_name: &'static str, on_failure: impl FnOnce() + 'static) {
    let save = Closure::once_into_js(move |file: Blob| download(file_name, &file));
    fetch_from_site(file_name).then(&save, &Closure::once_into_js(move |_: JsValue| on_failure()));
}

pub fn download(file_name: &str, blob: &Blob) {
    let address = Url::create_object_url_with_blob(blob).unwrap_throw();
    let anchor: HtmlAnchorElement = document().create_element("a").unwrap_throw().unchecked_into();
    anchor.set_href(&address);
    anchor.set_download(file_name);
    anchor.click();
    set_timeout(move || drop(Url::revoke_object_url(&address)), Duration::from_secs(60));
}
