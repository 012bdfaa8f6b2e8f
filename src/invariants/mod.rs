//! The quotient by an Artinian monomial ideal: Hilbert function, socle and Lefschetz properties.
//!
//! `docs/invariants.md` gives the methods and the proof of each shortcut.

mod basis;
mod characteristic;
mod factor;
mod facts;
mod findings;
mod gluing;
mod hilbert;
mod lefschetz;
pub(crate) mod limits;
mod numbers;
#[cfg(test)]
pub(crate) mod plain;
mod quotient;
mod socle;
#[cfg(test)]
mod tests;

pub(crate) use basis::read_degree;
pub use characteristic::{Characteristic, NotPrime};
pub(crate) use facts::Facts;
pub(crate) use findings::{Finding, Proof, Verdicts, Wanted};
pub(crate) use gluing::{Centres, Cuts, Fate, Gluing, NoGluing, Piece, Until, WholeGluing};
pub(crate) use hilbert::first_asymmetry;
pub use lefschetz::{Answer, FailingPrimes, Failure, Lefschetz, Properties, Property};
pub(crate) use lefschetz::{Inquiry, Method, Progress, Span, Stage, Verdict, Witness, WitnessKind};
pub use limits::Refusal;
pub(crate) use quotient::TensorFactor;
pub use quotient::{NoQuotient, Quotient};
pub(crate) use socle::Socle;
