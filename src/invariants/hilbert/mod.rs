//! Hilbert series, without listing monomials.
//!
//! The closed form of a table and the pivot algorithm both write the series with sums, shifts and products of the
//! polynomials [a] = 1 + t + … + t^(a−1). A [`Series`] keeps that form, from which the dimension and the socle degree
//! are read at a cost that does not depend on the exponents.

mod closed_form;
mod pivot;
mod series;

use num_bigint::BigUint;

pub use closed_form::closed_form;
pub use pivot::Pivots;
pub use series::Series;

/// The least degree i with h(i) ≠ h(c − i), where c is the last degree.
pub fn first_asymmetry(hilbert: &[BigUint]) -> Option<usize> {
    hilbert.iter().zip(hilbert.iter().rev()).position(|(low, high)| low != high)
}
