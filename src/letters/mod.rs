//! Ideals whose exponents are linear forms in letters, and the conditions under which they are table ideals.
//!
//! Only values at which the generators are *minimal as written* are asked about: every exponent is at least 1, and no
//! generator divides another. The supports are then the same for all values, and they say which orders of the columns
//! are possible. Each order forces a matrix of forms, whose colours give equations. No value is ever tried, except to
//! find an example.

mod cases;
mod conflict;
mod elimination;
mod form;
mod ideal;
mod lattice;
mod limits;
mod matrix;
mod minimality;
mod orders;
mod stand_in;
mod system;
mod tidy;

pub use cases::{Answer, Case, Never, Order, Statement};
pub use form::{Form, Letter};
pub use ideal::{Generator, IdealInLetters};
pub use limits::{MAX_CONDITIONS, MAX_LETTERS, TooMuch};
pub use matrix::{Demand, DemandKind, Matrix};
pub use minimality::Redundancy;
pub use orders::Flaw;
pub use stand_in::stand_in;
pub use system::System;
