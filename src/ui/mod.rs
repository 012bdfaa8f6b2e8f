//! The page.

mod address;
mod answer;
mod app;
mod classify;
mod dom;
mod export;
mod invariants;
mod lab;
mod lasting;
mod learn;
mod look;
mod practice;
mod present;
mod shared;
mod store;
mod tables;
mod typed;
mod undo;
mod widgets;

pub use app::mount_page;
