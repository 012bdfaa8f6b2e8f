use thiserror::Error;

use crate::letters::TooMuch;
use crate::read::diagnostic::Mistake;

/// What keeps a text from being answered in letters, though it might be with ranges.
#[derive(Debug, Error)]
pub enum Obstacle {
    #[error("this is not linear in the letters, as a − 2b + 1 is")]
    NotLinear,
    #[error("this quotient is not a whole number for all values of the letters")]
    Quotient,
    #[error("in letters, a condition has to be a linear equation or inequality")]
    Condition,
    #[error("{0}")]
    TooMuch(TooMuch),
}

impl From<Obstacle> for Mistake {
    fn from(obstacle: Obstacle) -> Self {
        Self::InLetters(format!("{obstacle}; with a range for each letter, the members can be answered one by one"))
    }
}
