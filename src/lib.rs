//! Table ideals.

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
mod explain;
mod export;
mod figure;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod invariants;
mod lab;
mod notation;
mod recognise;
mod report;
mod table;
#[cfg(feature = "app")]
mod ui;
mod worker;

pub use algebra::{Face, Ideal, Monomial, Power, Ring, TooLarge, Variable, WeightedComplex};
pub use invariants::{Characteristic, Failure, Lefschetz, NoQuotient, NotPrime, Quotient, Refusal};
pub use notation::{ReadError, Reading, read_ideal};
pub use recognise::{Bar, CheckError, Derivation, Obstruction, Verdict, recognise};
pub use table::{ColourSum, GeneralisedTable, Table, TableError};

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command_line;
#[cfg(feature = "app")]
#[doc(hidden)]
pub use ui::mount as mount_page;
#[cfg(all(feature = "worker", feature = "lab"))]
#[doc(hidden)]
pub use worker::lab::work as work_in_lab;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use worker::work;
