//! Guessing an integer vector from its direction modulo a large number. The caller checks the guess.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};

/// What lifting one entry counts as, in multiplications.
pub fn lift_cost(modulus: &BigUint) -> u64 {
    500 + modulus.bits().pow(2) / 128
}

pub struct Lifter {
    modulus: BigInt,
    half: BigInt,
    /// Fractions within this bound have distinct residues.
    bound: BigInt,
}

impl Lifter {
    pub fn new(modulus: &BigUint) -> Self {
        let half = BigInt::from(modulus / 2u32);
        Self { modulus: modulus.clone().into(), bound: half.sqrt(), half }
    }

    /// The vector times a positive common denominator, if small fractions fit all the residues.
    pub fn lift(&self, residues: &[BigUint]) -> Option<Vec<BigInt>> {
        let mut denominator = BigInt::one();
        for residue in residues {
            let numerator = self.scaled(residue, &denominator).abs();
            if numerator > self.bound {
                denominator *= self.small_denominator(numerator);
                if denominator > self.bound {
                    return None;
                }
            }
        }
        Some(residues.iter().map(|residue| self.scaled(residue, &denominator)).collect())
    }

    /// The product's residue of least absolute value.
    pub fn scaled(&self, residue: &BigUint, factor: &BigInt) -> BigInt {
        if residue.is_zero() {
            return BigInt::ZERO;
        }
        let product = BigInt::from(residue * factor.magnitude() % self.modulus.magnitude());
        if product > self.half { product - &self.modulus } else { product }
    }

    /// A positive q for which q times the residue is within the bound of a multiple of the modulus, by Euclid's algorithm.
    fn small_denominator(&self, residue: BigInt) -> BigInt {
        let (mut previous, mut current) = ((self.modulus.clone(), BigInt::zero()), (residue, BigInt::one()));
        while current.0 > self.bound {
            let quotient = &previous.0 / &current.0;
            let next = (previous.0 - &quotient * &current.0, previous.1 + &quotient * &current.1);
            previous = std::mem::replace(&mut current, next);
        }
        current.1
    }
}
