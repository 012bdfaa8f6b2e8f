//! The page.

mod address;
mod app;
mod classify;
mod dom;
mod invariants;
mod look;
mod runner;
mod shared;
mod store;
mod widgets;

/// Puts the page into the document's body.
pub fn mount() {
    leptos::mount::mount_to_body(app::App);
}
