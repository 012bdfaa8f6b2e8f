//! Parts that several views use.

mod canvas;
mod controls;
mod examples;
mod figures_on_page;
mod folded_row;
mod hills;
mod kept;
mod long_list;
mod pointing;
mod share;
mod slot;
mod step_list;
mod stepper;
mod terms;
mod text_twin;
mod typeset;

pub use canvas::{Canvas, draw_figure};
pub use controls::{button, choice, guarded_button, number_field, switch};
pub use examples::Examples;
pub use figures_on_page::{FiguresOnPage, MOST_WHOLE_COLUMNS};
pub use folded_row::folded_row;
pub use hills::Hills;
pub use kept::{each_position, kept};
pub use long_list::{LongList, items_within};
pub use pointing::{Pointable, Pointed, Pointing};
pub use share::{Share, flash};
pub use slot::slot;
pub use stepper::{Stepper, Steps};
pub use terms::open_terms_in_place;
pub use text_twin::TextTwin;
pub use typeset::{paragraph, paragraphs};
