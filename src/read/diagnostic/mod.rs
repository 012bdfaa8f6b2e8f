//! Notes, refusals and fixes. Every span points into the text as it was given.

mod condition;
mod error;
mod mistake;

pub(crate) use condition::BadCondition;
pub(crate) use error::{Edit, Offer};
pub use error::{Fix, ReadError};
pub use mistake::{Concern, Mistake, excerpt, shown};

pub type Span = std::ops::Range<usize>;
pub(super) type Result<T> = std::result::Result<T, ReadError>;

/// A sentence for each guess that was made, and for what was skipped.
#[derive(Clone, Default)]
pub struct Notes(pub Vec<String>);

impl Notes {
    pub fn add(&mut self, note: &str) {
        if !self.0.iter().any(|known| known == note) {
            self.0.push(note.into());
        }
    }
}
