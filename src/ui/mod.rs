//! The page.

mod address;
mod app;
mod classify;
mod dom;
mod export;
mod invariants;
mod lab;
mod learn;
mod look;
mod practice;
mod present;
mod runner;
mod shared;
mod store;
mod tables;
mod widgets;

/// Puts the page into the document's body.
pub fn mount() {
    leptos::mount::mount_to_body(app::App);
}
