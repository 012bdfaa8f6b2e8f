//! Results as documents for other programs, each with a link back where its format has comments.

mod document;
mod format;
mod latex;

pub use document::Subject;
pub use format::{Format, figure_as};
