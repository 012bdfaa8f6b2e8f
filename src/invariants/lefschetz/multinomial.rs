//! The coefficient of a monomial in a power of ℓ, exactly and modulo a prime.

use num_bigint::BigUint;
use num_traits::One;
use rustc_hash::FxHashMap;

use super::field::Field;

/// Exact coefficients, each computed once.
#[derive(Default)]
pub struct Multinomials(FxHashMap<Vec<u32>, BigUint>);

impl Multinomials {
    /// The number of ways to deal as many things as there are into parts of these sizes, which get sorted.
    pub fn get(&mut self, parts: &mut [u32]) -> &BigUint {
        parts.sort_unstable();
        if !self.0.contains_key(parts) {
            let (&largest, others) = parts.split_last().unwrap_or((&0, &[]));
            let counts = others.iter().flat_map(|&part| 1..=part);
            let deal = |ways, (dealt, count): (u64, u32)| ways * dealt / count;
            self.0.insert(parts.to_vec(), (u64::from(largest) + 1..).zip(counts).fold(BigUint::one(), deal));
        }
        &self.0[parts]
    }
}

/// Factorials modulo a prime p, each as a power of p times a unit, so that they can be divided by.
pub struct Factorials {
    field: Field,
    table: Vec<Factorial>,
}

#[derive(Clone, Copy)]
struct Factorial {
    exponent: u32,
    unit: u32,
    inverse: u32,
}

impl Factorials {
    pub fn up_to(largest: u32, field: Field) -> Self {
        let split = |mut number: u32| {
            let mut exponent = 0;
            while number >= field.prime() && number.is_multiple_of(field.prime()) {
                (number, exponent) = (number / field.prime(), exponent + 1);
            }
            (exponent, number)
        };
        let mut table = vec![Factorial { exponent: 0, unit: 1, inverse: 1 }; largest as usize + 1];
        for number in 1..table.len() {
            let (exponent, unit) = split(number as u32);
            table[number].exponent = table[number - 1].exponent + exponent;
            table[number].unit = field.multiply(table[number - 1].unit, unit);
        }
        let mut inverse = field.invert(table[largest as usize].unit);
        for number in (1..=largest).rev() {
            table[number as usize].inverse = inverse;
            inverse = field.multiply(inverse, split(number).1);
        }
        Self { field, table }
    }

    /// The number of ways to deal `total` things into parts of these sizes, which sum to it.
    #[inline]
    pub fn multinomial(&self, total: u32, parts: &[u32]) -> u32 {
        let Factorial { mut exponent, mut unit, .. } = self.table[total as usize];
        for part in parts.iter().filter(|&&part| part > 1).map(|&part| self.table[part as usize]) {
            (exponent, unit) = (exponent - part.exponent, self.field.multiply(unit, part.inverse));
        }
        if exponent == 0 { unit } else { 0 }
    }
}
