//! The JSON shapes that the command line, the JavaScript functions and the page's export share.
//!
//! Fields may be added within a `version`; none is removed or changes its meaning.

mod classification;
mod failure;

pub use classification::{Brief, Classification, TableJson};
pub use failure::Failure;

/// The version of the shapes, which every whole report carries.
pub const VERSION: u32 = 1;
