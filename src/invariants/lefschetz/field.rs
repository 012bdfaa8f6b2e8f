//! Arithmetic modulo a prime below 2³².

use num_bigint::BigUint;

use super::vectors::with_wide_registers;

#[derive(Clone, Copy, Debug)]
pub struct Field {
    prime: u64,
    /// ⌊(2⁶⁴ − 1) / p⌋, for Barrett's reduction.
    reciprocal: u64,
    headroom: u64,
}

impl Field {
    pub fn new(prime: u32) -> Self {
        let prime = u64::from(prime);
        Self { prime, reciprocal: u64::MAX / prime, headroom: (u64::MAX - prime) / (prime - 1).pow(2) }
    }

    pub fn prime(self) -> u32 {
        self.prime as u32
    }

    /// How many products of two residues can be added to a residue in 64 bits: at least one.
    pub fn headroom(self) -> u64 {
        self.headroom
    }

    #[inline]
    pub fn reduce(self, value: u64) -> u32 {
        // WebAssembly has no widening multiplication, and there a division is quicker than making one up.
        if cfg!(target_arch = "wasm32") {
            return (value % self.prime) as u32;
        }
        // The estimate of the quotient is at most one too small.
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        let remainder = value - quotient * self.prime;
        remainder.min(remainder.wrapping_sub(self.prime)) as u32
    }

    pub fn reduce_big(self, number: &BigUint) -> u32 {
        number.iter_u32_digits().rev().fold(0, |high, digit| self.reduce(u64::from(high) << 32 | u64::from(digit)))
    }

    pub fn add(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) + u64::from(b))
    }

    pub fn subtract(self, a: u32, b: u32) -> u32 {
        self.add(a, self.negate(b))
    }

    #[inline]
    pub fn multiply(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    #[inline]
    pub fn negate(self, residue: u32) -> u32 {
        if residue == 0 { 0 } else { self.prime() - residue }
    }

    /// The sum of the products of two rows of residues.
    pub fn product(self, left: &[u32], right: &[u32]) -> u32 {
        left.chunks(self.run()).zip(right.chunks(self.run())).fold(0, |sum, (left, right)| {
            let products = with_wide_registers(
                #[inline(always)]
                || left.iter().zip(right).map(|(&a, &b)| u64::from(a) * u64::from(b)).sum::<u64>(),
            );
            self.reduce(u64::from(sum) + products)
        })
    }

    /// The same for a row that is given by some entries, each after its column.
    pub fn sparse_product(self, entries: &[(u32, u32)], right: &[u32]) -> u32 {
        entries.chunks(self.run()).fold(0, |sum, entries| {
            let terms = entries.iter().map(|&(column, entry)| u64::from(entry) * u64::from(right[column as usize]));
            self.reduce(u64::from(sum) + terms.sum::<u64>())
        })
    }

    /// How many products are summed between two reductions.
    fn run(self) -> usize {
        self.headroom.min(1 << 16) as usize
    }

    /// The inverse of a non-zero residue, by Fermat's little theorem.
    pub fn invert(self, residue: u32) -> u32 {
        let (mut inverse, mut square, mut exponent) = (1, residue, self.prime - 2);
        while exponent > 0 && square != 1 {
            if exponent % 2 == 1 {
                inverse = self.multiply(inverse, square);
            }
            square = self.multiply(square, square);
            exponent /= 2;
        }
        inverse
    }
}
