//! Choosing small coefficients. Any choice is a witness, so nothing rests on how well this does.

use num_bigint::{BigInt, BigUint};

use super::super::field::Field;
use super::super::lift::lift_vector;
use super::super::meter::Meter;

/// A short vector in the span of some independent ones.
pub fn in_span(basis: Vec<Vec<BigInt>>, _meter: &mut Meter) -> Vec<BigInt> {
    basis.into_iter().min_by_key(|vector| vector.iter().map(|entry| entry * entry).sum::<BigInt>()).unwrap_or_default()
}

/// A multiple modulo the prime with small entries if there is one, and else that which starts with 1.
pub fn multiple(vector: &[BigInt], field: Field) -> Vec<BigInt> {
    let residue = |entry: &BigInt| {
        let residue = field.reduce_big(entry.magnitude());
        if *entry < BigInt::ZERO { field.negate(residue) } else { residue }
    };
    let residues: Vec<u32> = vector.iter().map(residue).collect();
    let scale = field.invert(residues.iter().copied().find(|&residue| residue != 0).unwrap_or(1));
    let scaled = residues.into_iter().map(|residue| field.multiply(residue, scale));
    let prime = field.prime();
    let nearest = |residue: u32| if residue > prime / 2 { BigInt::from(residue) - prime } else { residue.into() };
    let large: Vec<BigUint> = scaled.clone().map(BigUint::from).collect();
    let lifted = lift_vector(&large, &prime.into(), &(prime / 2).isqrt().into());
    lifted.unwrap_or_else(|| scaled.map(nearest).collect())
}
