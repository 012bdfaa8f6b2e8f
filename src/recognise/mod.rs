//! Deciding whether a monomial ideal is a table ideal.

mod algorithm;
mod check;
mod components;
mod derivation;
pub(crate) mod repair;
mod steps;

pub use algorithm::recognise;
pub use check::CheckError;
pub use derivation::{Bar, Derivation, Obstruction, Verdict};
pub(crate) use derivation::{Candidate, Component, ObstructionKind, Round};
pub(crate) use steps::{Phase, Stage, Step};
