//! A statement in letters, and the derivation of each of its cases, in sentences.

mod labels;
mod never;
mod notation;
mod plain;
mod statement;
mod walk;

pub use notation::Notation;
pub use plain::plain_text;
pub use statement::{Exposition, scope};
pub use walk::Walk;
