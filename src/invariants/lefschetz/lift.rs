//! Guessing integer vectors from their directions modulo several primes. The caller checks the guess.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};

use super::field::Field;
use super::meter::Meter;
use crate::invariants::Refusal;

/// Rational vectors, known modulo a product of primes.
pub struct Residues {
    vectors: Vec<Vec<BigUint>>,
    modulus: BigUint,
    /// The size of the modulus at which lifting is next worth a try.
    bits_for_next_try: u64,
}

impl Default for Residues {
    fn default() -> Self {
        Self { vectors: Vec::new(), modulus: BigUint::one(), bits_for_next_try: 0 }
    }
}

impl Residues {
    /// Takes in the vectors modulo one more prime, by the Chinese remainder theorem.
    pub fn include(&mut self, field: Field, vectors: Vec<Vec<u32>>, meter: &mut Meter) -> Result<(), Refusal> {
        let inverse = field.invert(field.reduce_big(&self.modulus));
        self.vectors.resize(vectors.len(), Vec::new());
        for (known, new) in self.vectors.iter_mut().zip(vectors) {
            meter.spend(new.len() as u64 * (200 + self.modulus.bits()))?;
            known.resize(new.len(), BigUint::zero());
            for (known, new) in known.iter_mut().zip(new) {
                *known += &self.modulus * field.multiply(field.subtract(new, field.reduce_big(known)), inverse);
            }
        }
        self.modulus *= field.prime();
        Ok(())
    }

    /// Each vector times a positive common denominator, if small fractions fit all the residues.
    pub fn lift(&mut self, meter: &mut Meter) -> Result<Option<Vec<Vec<BigInt>>>, Refusal> {
        let bits = self.modulus.bits();
        if bits < self.bits_for_next_try {
            return Ok(None);
        }
        self.bits_for_next_try = bits + bits / 4;
        let modulus = BigInt::from(self.modulus.clone());
        let bound = (&modulus / 2u32).sqrt();
        let mut lifted = Vec::new();
        for vector in &self.vectors {
            meter.spend(vector.len() as u64 * (500 + bits * bits / 128))?;
            let Some(vector) = lift_vector(vector, &modulus, &bound) else { return Ok(None) };
            lifted.push(vector);
        }
        Ok(Some(lifted))
    }
}

pub fn lift_vector(residues: &[BigUint], modulus: &BigInt, bound: &BigInt) -> Option<Vec<BigInt>> {
    let half = modulus / 2u32;
    let scaled = |residue: &BigUint, denominator: &BigInt| {
        (BigInt::from(residue.clone()) * denominator + &half) % modulus - &half
    };
    let mut denominator = BigInt::one();
    for residue in residues {
        denominator *= small_denominator(scaled(residue, &denominator).abs(), modulus, bound);
        if denominator > *bound {
            return None;
        }
    }
    Some(residues.iter().map(|residue| scaled(residue, &denominator)).collect())
}

/// A positive q for which q times the residue is within the bound of a multiple of the modulus, by Euclid's algorithm.
fn small_denominator(residue: BigInt, modulus: &BigInt, bound: &BigInt) -> BigInt {
    let (mut previous, mut current) = ((modulus.clone(), BigInt::zero()), (residue, BigInt::one()));
    while current.0 > *bound {
        let quotient = &previous.0 / &current.0;
        let next = (previous.0 - &quotient * &current.0, previous.1 + &quotient * &current.1);
        previous = std::mem::replace(&mut current, next);
    }
    current.1
}
