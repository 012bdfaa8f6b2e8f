//! Table ideals: monomial ideals that come from a matrix of integers whose coloured sums balance.
//!
//! A [`Table`] gives its [`Ideal`] at once. [`recognise`] finds the way back, after Amorós, Gasanova and Jakobsson
//! ([arXiv:2109.11417](https://arxiv.org/abs/2109.11417)): it returns the unique table in normal form, or an
//! [`Obstruction`] with its witness. [`Quotient`] gives the Hilbert function and the Lefschetz properties that make
//! these ideals interesting. All arithmetic is exact.
//!
//! ```
//! use table_ideals::{Obstruction, Verdict, read_ideal, recognise};
//!
//! let example = |a: u32| read_ideal(&format!("x^9, y^5, z^7, x^6 y^2, x^{a} y^2 z")).unwrap().into_ideal();
//!
//! let derivation = recognise(example(4));
//! let Verdict::Table(table) = derivation.verdict() else { panic!("a = 4 gives a table ideal") };
//! assert_eq!(table.tables()[0].rows(), [[5, 9, 7], [3, 3, 0], [0, 2, 6]]);
//! assert_eq!(table.ideal(), Ok(example(4)));
//!
//! // An independent checker replays every step with plain ideal operations.
//! assert_eq!(derivation.check(), Ok(()));
//!
//! let derivation = recognise(example(3));
//! let Verdict::NotTable(Obstruction::ColourSum(sum)) = derivation.verdict() else { panic!("a = 3 does not") };
//! assert_eq!(sum.to_string(), "colour 1: 5 ≠ 3 + 0 + 3");
//! ```
//!
//! The default features build the command line. As a library, use `default-features = false`. Items that this
//! documentation hides are the entry points of the package's own programs, and are not part of its API.

// Much of the crate serves only the page or only the command line. The build with every feature finds dead code.
#![cfg_attr(
    not(all(feature = "app", feature = "api", feature = "cli", feature = "lab", feature = "worker")),
    allow(dead_code, unused_imports)
)]

mod algebra;
#[cfg(feature = "api")]
mod api;
#[cfg(feature = "cli")]
mod cli;
mod draft;
mod explain;
mod export;
mod family;
mod figure;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod invariants;
mod lab;
mod letters;
mod link;
mod markup;
mod read;
mod recognise;
mod report;
mod table;
#[cfg(any(feature = "cli", feature = "worker"))]
mod throttle;
#[cfg(feature = "app")]
mod ui;
mod worker;
mod write;

pub use algebra::{Face, Ideal, Monomial, Power, Ring, TooLarge, Variable, WeightedComplex};
pub use invariants::{
    Answer, Characteristic, FailingPrimes, Failure, Lefschetz, NoQuotient, NotPrime, Properties, Property, Quotient,
    Refusal,
};
pub use read::{ReadError, Reading, read_ideal};
pub use recognise::{Bar, CheckError, Derivation, Obstruction, Verdict, recognise};
pub use table::{ColourSum, GeneralisedTable, Table, TableError};

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command_line;
#[cfg(feature = "app")]
#[doc(hidden)]
pub use ui::mount_page;
#[cfg(all(feature = "worker", feature = "lab"))]
#[doc(hidden)]
pub use worker::lab::work as work_in_lab;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use worker::work;
