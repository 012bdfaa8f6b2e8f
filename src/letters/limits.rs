//! The sizes past which an ideal in letters is refused.

use thiserror::Error;

use crate::algebra::limits::grouped;

/// The most orders of the columns: those of one mixed generator in seven variables.
pub const MAX_CASES: usize = 5_040;

pub const MAX_LETTERS: usize = 64;

pub const MAX_GENERATORS: usize = 500;

pub const MAX_CONDITIONS: usize = 500;

/// The most entries and exponents, over all the cases.
pub const MAX_FORMS: usize = 2_000_000;

/// The largest coefficient or constant of a form. JSON and JavaScript hold every integer up to it exactly.
pub const MAX_NUMBER: i64 = (1 << 53) - 1;

/// A question in letters that was refused because of its size.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
pub enum TooMuch {
    #[error("the columns could stand in more than {} orders, each a case of its own", grouped(MAX_CASES))]
    Cases,
    #[error("the tables of all the cases would have more than {} entries and exponents", grouped(MAX_FORMS))]
    Forms,
    #[error("an ideal in letters may have at most {MAX_GENERATORS} generators")]
    Generators,
    #[error("an ideal in letters may have at most {MAX_CONDITIONS} equations and inequalities")]
    Conditions,
    #[error("an ideal may have at most {MAX_LETTERS} letters")]
    Letters,
    #[error("a number in a linear form would pass {}", grouped(MAX_NUMBER))]
    Number,
}

pub type Result<T> = std::result::Result<T, TooMuch>;
