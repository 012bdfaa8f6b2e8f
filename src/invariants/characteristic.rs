use std::str::FromStr;

use thiserror::Error;

use super::numbers::least_proper_divisor;
use crate::algebra::Ring;

/// The characteristic of a field: 0, which is the default, or a prime below 2³².
///
/// ```
/// use table_ideals::Characteristic;
///
/// assert_eq!(Characteristic::new(32003)?.get(), 32003);
/// assert_eq!(Characteristic::new(91).unwrap_err().to_string(), "the characteristic must be 0 or a prime, but 91 = 7 · 13");
/// # Ok::<(), table_ideals::NotPrime>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Characteristic(u32);

/// Why no field that is supported has this characteristic.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotPrime {
    /// It is the product of these two numbers.
    #[error("the characteristic must be 0 or a prime, but {product} = {0} · {1}", product = .0 * .1)]
    Composite(u32, u32),
    /// It is 1, too large, or no whole number.
    #[error("the characteristic must be 0 or a prime below 2^32")]
    OutOfRange,
}

impl Characteristic {
    /// That of the rational numbers.
    pub const ZERO: Self = Self(0);

    /// Checks that the number is 0 or a prime.
    pub fn new(number: u32) -> Result<Self, NotPrime> {
        match least_proper_divisor(number) {
            Some(divisor) => Err(NotPrime::Composite(divisor, number / divisor)),
            None if number == 1 => Err(NotPrime::OutOfRange),
            None => Ok(Self(number)),
        }
    }

    /// That of a ring that was read, or 0 if it has none.
    pub(crate) fn of(ring: &Ring) -> Self {
        Self::new(ring.characteristic().unwrap_or(0)).expect("the reader accepts only fields")
    }

    /// The number itself.
    pub fn get(self) -> u32 {
        self.0
    }
}

impl FromStr for Characteristic {
    type Err = NotPrime;

    fn from_str(text: &str) -> Result<Self, NotPrime> {
        Self::new(text.trim().parse().map_err(|_| NotPrime::OutOfRange)?)
    }
}
