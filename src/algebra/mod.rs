//! Monomials, monomial ideals and their weighted simplicial complexes.

mod complex;
mod ideal;
pub(crate) mod limits;
mod minimal;
mod monomial;
mod ring;
pub(crate) mod sort;

pub(crate) use complex::connected_components;
pub use complex::{Face, WeightedComplex};
pub use ideal::Ideal;
pub(crate) use ideal::all_pairs;
pub use limits::TooLarge;
pub(crate) use minimal::minimal_positions;
pub use monomial::{Monomial, Power, Variable};
pub use ring::Ring;
