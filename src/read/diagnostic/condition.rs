//! Why the conditions of a text give no family.

use thiserror::Error;

use super::{Mistake, ReadError, Span};
use crate::read::limits::MAX_PARAMETER_VALUES;

#[derive(Clone, Debug, Error, PartialEq, Eq)]
pub enum BadCondition {
    /// Some letters in quotation marks, the side on which they are open, and a condition that would close it.
    #[error("no condition bounds {letters}{side}: add one, as in ‘{example}’")]
    Unbounded { letters: String, side: &'static str, example: String },
    #[error("range too long: the limit is {MAX_PARAMETER_VALUES} values, and ‘{0}’ runs from {1} to {2}")]
    RangeTooLong(String, i64, i64),
    #[error("no values meet all the conditions")]
    NoValues,
    #[error("the range of the characteristic holds no prime")]
    NoPrime,
    #[error("the starting values break the conditions: change them, or leave them out")]
    BrokenStart,
    #[error("a starting value is a number, and belongs to a parameter with a range")]
    BadStart,
    #[error("‘starting at’ comes twice: give all the starting values after one")]
    TwoStarts,
    #[error("this condition cannot be decided: it has a number beyond 2^63, or a power that is not a whole number")]
    OutOfReach,
    #[error("the search for values that meet the conditions takes too long: make the ranges shorter")]
    SearchTooLong,
    #[error("the conditions are too long")]
    TooLong,
}

impl BadCondition {
    pub(in crate::read) fn at(self, span: Span) -> ReadError {
        Mistake::Condition(self).at(span)
    }

    pub(in crate::read) fn unplaced(self) -> ReadError {
        Mistake::Condition(self).into()
    }
}
