//! The JSON shapes that the command line, the JavaScript functions and the page's export share.
//!
//! Fields may be added within a `version`; none is removed or changes its meaning.

pub mod catalogue;
mod classification;
mod conditions;
mod failure;
mod invariants;
#[cfg(feature = "lab")]
pub mod lab;
mod reduction;
pub mod sweep;
mod tables;

pub use classification::{Brief, Classification};
pub use conditions::Conditions;
pub use failure::Failure;
pub use invariants::{FailingPrimesJson, Invariants, InvariantsOptions, quotient};
pub use reduction::Reduced;
pub use tables::{TableJson, TablesJson};

/// The version of the shapes, which every whole report carries.
pub const VERSION: u32 = 1;
