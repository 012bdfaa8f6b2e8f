//! Parts that several views use.

mod canvas;
mod controls;
mod export;
mod lazy_list;
mod pointing;
mod share;
mod stepper;
mod terms;

pub use canvas::Canvas;
pub use controls::{button, choice, number_field, paragraph, switch};
pub use export::Exports;
pub use lazy_list::LazyList;
pub use pointing::{Pointed, Pointing, pointable};
pub use share::Share;
pub use stepper::{Stepper, Steps};
pub use terms::open_terms_in_place;
