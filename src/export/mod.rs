//! Results as documents for other programs, each with a link back where its format has comments.

mod document;
mod format;
mod frame;
mod latex;
mod letters;
mod png;
mod proof;

pub use document::Computation;
pub use format::{Format, figure_as};
pub use png::{PNG_HEADER_LENGTH, png_comment};
