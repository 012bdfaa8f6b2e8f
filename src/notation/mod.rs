//! Text in and out.

mod link;
pub(crate) mod markup;

pub(crate) use link::Link;
