//! The sizes past which work is refused. None depends on the width of `usize`.

use thiserror::Error;

/// The most variables in a ring.
pub const MAX_VARIABLES: usize = 2_000;

/// The most generators that a product, power or intersection may expand to.
pub const MAX_GENERATORS: usize = 500_000;

/// The most powers of variables, over all generators, that an expansion may hold.
pub const MAX_POWERS: usize = 8_000_000;

/// The most exponent comparisons spent on the minimal generators of one input: about a second.
pub const MAX_COMPARISONS: u64 = 400_000_000;

/// A computation that was refused because of its size.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
pub enum TooLarge {
    /// An exponent would pass 2³² − 1.
    #[error("exponent too large: the limit is {}", u32::MAX)]
    Exponent,
    /// A ring would have too many variables.
    #[error("too many variables: the limit is {MAX_VARIABLES}")]
    Variables,
    /// An expansion would have too many generators.
    #[error("this expands to more than {MAX_GENERATORS} generators or {MAX_POWERS} powers of variables")]
    Expansion,
    /// Finding the minimal generators would take too long.
    #[error("finding the minimal generators would take more than {MAX_COMPARISONS} comparisons")]
    Comparisons,
    /// The steps towards the result would be too many, whatever its own size.
    #[error("working this out would take too many steps, though the result may be small: write it in a simpler way")]
    Work,
}

/// The work that one input may still ask for.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    comparisons: u64,
    /// Powers of variables made by expansions.
    powers: u64,
    has_run_out: bool,
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(MAX_COMPARISONS, MAX_POWERS as u64)
    }
}

impl Budget {
    pub fn new(comparisons: u64, powers: u64) -> Self {
        Self { comparisons, powers, has_run_out: false }
    }

    pub fn unlimited() -> Self {
        Self::new(u64::MAX, u64::MAX)
    }

    pub fn spend(&mut self, comparisons: u64) -> Result<(), TooLarge> {
        self.comparisons =
            self.comparisons.checked_sub(comparisons).ok_or_else(|| self.run_out(TooLarge::Comparisons))?;
        Ok(())
    }

    pub fn spend_powers(&mut self, powers: u64) -> Result<(), TooLarge> {
        self.powers = self.powers.checked_sub(powers).ok_or_else(|| self.run_out(TooLarge::Expansion))?;
        Ok(())
    }

    pub fn has_run_out(self) -> bool {
        self.has_run_out
    }

    fn run_out(&mut self, cause: TooLarge) -> TooLarge {
        self.has_run_out = true;
        cause
    }
}

/// A natural number with commas between its thousands.
pub fn grouped(number: impl ToString) -> String {
    let mut digits = number.to_string();
    for position in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(position, ',');
    }
    digits
}
