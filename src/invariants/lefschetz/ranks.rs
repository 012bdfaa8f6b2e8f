//! The Jordan type of a quotient by linear algebra alone.

use num_traits::ToPrimitive;

use super::certificate::certify;
use super::chain::Chain;
use super::field::Field;
use super::jordan::{JordanType, Span};
use super::meter::{Meter, Stage};
use super::standard::{degrees, longest_variable_first};
use super::symmetry::{exchanges, parts};
use crate::algebra::Ideal;
use crate::invariants::Characteristic;
use crate::invariants::hilbert::Series;
use crate::invariants::limits::{MAX_RANK_DIMENSION, Refusal};
use crate::invariants::numbers::primes_from;

/// Ranks over ℚ are found modulo the primes from this one on, for which 256 products add up without overflow.
pub const LEAST_WORKING_PRIME: u32 = 267_386_887;

/// What listing one monomial counts as, in multiplications.
pub const MONOMIAL_COST: u64 = 2_000;

pub struct Ranks<'a> {
    pub characteristic: Characteristic,
    pub least_working_prime: u32,
    pub meter: Meter<'a>,
}

/// Refuses an algebra whose monomials are too many to list.
pub fn check_size(series: &Series) -> Result<(), Refusal> {
    check_dimension(series.dimension().to_u64())
}

pub fn check_dimension(dimension: Option<u64>) -> Result<(), Refusal> {
    if dimension.is_some_and(|dimension| dimension <= MAX_RANK_DIMENSION) {
        Ok(())
    } else {
        Err(Refusal::Dimension(dimension))
    }
}

impl<'a> Ranks<'a> {
    pub fn new(characteristic: Characteristic, meter: Meter<'a>) -> Self {
        Self { characteristic, least_working_prime: LEAST_WORKING_PRIME, meter }
    }

    /// For a proper Artinian ideal whose size has been checked.
    pub fn jordan_type(&mut self, ideal: &Ideal) -> Result<JordanType, Refusal> {
        let ideal = longest_variable_first(ideal);
        let exchanges = if self.characteristic.get() == 2 { Vec::new() } else { exchanges(&ideal) };
        let parts = parts(&degrees(&ideal), &exchanges);
        self.meter.spend(MONOMIAL_COST * parts.iter().map(|part| part.dimension() as u64).sum::<u64>())?;
        let strings = match self.characteristic.get() {
            0 => self.strings_over_rationals(&parts)?,
            prime => self.strings_modulo(prime, &parts)?,
        };
        Ok(strings.into_iter().flatten().map(|span| (span, 1u32.into())).collect())
    }

    fn strings_modulo(&mut self, prime: u32, parts: &[Chain]) -> Result<Vec<Vec<Span>>, Refusal> {
        self.meter.begin(Stage::Ranks, parts.iter().map(|part| part.dimension() as u64).sum());
        parts.iter().map(|part| part.strings(Field::new(prime), &mut self.meter)).collect()
    }

    /// Only finitely many primes lower a rank, and the first whose strings can be certified is not one of them.
    fn strings_over_rationals(&mut self, parts: &[Chain]) -> Result<Vec<Vec<Span>>, Refusal> {
        for prime in primes_from(self.least_working_prime) {
            let strings = self.strings_modulo(prime, parts)?;
            if certify(parts, &strings, prime, &mut self.meter)? {
                return Ok(strings);
            }
        }
        Err(Refusal::Ranks)
    }
}
