//! Matrices of natural numbers, and the primes modulo which they lose rank.
//!
//! A matrix of rank r loses rank modulo p exactly if p divides all its minors of size r. So p divides every integer
//! combination of them, and a few exact determinants leave few candidates, each of which a rank settles.

use std::collections::BTreeSet;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::super::echelon::Echelon;
use super::super::field::Field;
use super::super::meter::Meter;
use super::super::ranks::LEAST_WORKING_PRIME;
use crate::invariants::Refusal;
use crate::invariants::numbers::{divide_out, multiplication_cost, primes_from};

/// What finding the next working prime counts as, and reducing 32 bits of an entry, in multiplications.
const PRIME_COST: u64 = 20_000;
const DIGIT_COST: u64 = 12;

pub struct ExactMatrix {
    rows: Vec<Vec<BigUint>>,
    width: usize,
}

/// The row and the column of each leading entry of an echelon form.
type Pivots = Vec<(usize, usize)>;

/// A proper divisor of the modulus, met as an entry that is neither zero nor a unit.
pub struct ProperDivisor(BigUint);

/// Characteristics in which something goes wrong.
#[derive(Default)]
pub struct Exceptions {
    pub small: BTreeSet<u32>,
    /// Numbers without a small prime divisor. Each stands for all its prime divisors.
    pub large: Vec<BigUint>,
}

/// The parts of a number that pass a test, which either answers for all the primes of a part or splits it.
pub fn parts_that(
    number: BigUint,
    mut test: impl FnMut(&BigUint) -> Result<Result<bool, ProperDivisor>, Refusal>,
) -> Result<Vec<BigUint>, Refusal> {
    let (mut passed, mut open) = (Vec::new(), vec![number]);
    while let Some(part) = open.pop().filter(|part| !part.is_one()) {
        match test(&part)? {
            Ok(passes) => passed.extend(passes.then_some(part)),
            Err(ProperDivisor(divisor)) => open.extend([part / &divisor, divisor]),
        }
    }
    Ok(passed)
}

impl ExactMatrix {
    pub fn new(rows: Vec<Vec<BigUint>>, width: usize) -> Self {
        Self { rows, width }
    }

    /// Adds the characteristics in which the rank is less than `rank`, which is that over ℚ.
    pub fn add_rank_drops(
        &self,
        rank: usize,
        small_primes: &[u32],
        drops: &mut Exceptions,
        meter: &mut Meter,
    ) -> Result<(), Refusal> {
        if self.rows.len() == rank && self.width == rank {
            let (small, large) = divide_out(self.determinant(meter)?, small_primes);
            drops.small.extend(small);
            drops.large.extend(Some(large).filter(|large| !large.is_one()));
            return Ok(());
        }
        let (small, large) = self.candidates(rank, small_primes, meter)?;
        for prime in small {
            if !drops.small.contains(&prime) && self.echelon(Field::new(prime), meter)?.1.len() < rank {
                drops.small.insert(prime);
            }
        }
        let loses_rank = |part: &BigUint| Ok(self.pivots_modulo(part, meter)?.map(|pivots| pivots.len() < rank));
        drops.large.extend(parts_that(large, loses_rank)?);
        Ok(())
    }

    /// The small prime divisors and the rest of a non-zero multiple of the gcd of the minors of size `rank`.
    fn candidates(&self, rank: usize, small_primes: &[u32], meter: &mut Meter) -> Result<(Vec<u32>, BigUint), Refusal> {
        let (mut pivots, mut primes) = (Vec::new(), primes_from(LEAST_WORKING_PRIME));
        while pivots.len() < rank {
            pivots = self.echelon(Field::new(primes.next().ok_or(Refusal::Ranks)?), meter)?.1;
        }
        let (rows, mut columns): (Vec<usize>, Vec<usize>) = pivots.into_iter().unzip();
        columns.sort_unstable();
        let mut minor = |weight: &mut dyn FnMut() -> u32| {
            self.mixed(&rows, weight, meter)?
                .transposed()
                .mixed(&columns, weight, meter)?
                .transposed()
                .determinant(meter)
        };
        let (mut small, mut large) = divide_out(minor(&mut || 0)?, small_primes);
        // Chance decides only how soon the candidates dwindle. By Cauchy and Binet, any weights give a combination.
        let mut rng = ChaCha8Rng::seed_from_u64(0);
        while !large.is_one() {
            let combination = minor(&mut || rng.random_range(0..8))?;
            small.retain(|&prime| (&combination % prime).is_zero());
            let common = large.gcd(&(&combination % &large));
            if common == large && !combination.is_zero() {
                break;
            }
            large = common;
        }
        Ok((small, large))
    }

    /// The chosen rows, each plus multiples of those that are not chosen.
    fn mixed(&self, chosen: &[usize], weight: &mut dyn FnMut() -> u32, meter: &mut Meter) -> Result<Self, Refusal> {
        let others: Vec<usize> = (0..self.rows.len()).filter(|row| chosen.binary_search(row).is_err()).collect();
        let mut rows: Vec<Vec<BigUint>> = chosen.iter().map(|&row| self.rows[row].clone()).collect();
        for row in &mut rows {
            for (other, weight) in others.iter().map(|&other| (other, weight())).filter(|&(_, weight)| weight > 0) {
                meter.spend(100 * self.width as u64)?;
                row.iter_mut().zip(&self.rows[other]).for_each(|(entry, term)| *entry += term * weight);
            }
        }
        Ok(Self { rows, width: self.width })
    }

    fn transposed(self) -> Self {
        let (width, mut rows) = (self.rows.len(), vec![Vec::new(); self.width]);
        for row in self.rows {
            rows.iter_mut().zip(row).for_each(|(column, entry)| column.push(entry));
        }
        Self { rows, width }
    }

    /// About how many multiplications a determinant takes whose entries have so many bits.
    pub fn determinant_cost(side: u64, bits: u64) -> u64 {
        let per_entry = side / 3 + DIGIT_COST * (3 + bits / 32);
        (side * side).saturating_mul(per_entry).saturating_add(PRIME_COST).saturating_mul(1 + side * bits / 28)
    }

    /// Hadamard's bound: a number with this many bits is more than twice the determinant.
    fn bits_above_determinant(&self) -> u64 {
        let (mut rows, mut columns) = (vec![BigUint::ZERO; self.rows.len()], vec![BigUint::ZERO; self.width]);
        for (row, entries) in rows.iter_mut().zip(&self.rows) {
            for (column, square) in columns.iter_mut().zip(entries.iter().map(|entry| entry * entry)) {
                *row += &square;
                *column += square;
            }
        }
        let bits = |squares: Vec<BigUint>| squares.into_iter().product::<BigUint>().bits();
        bits(rows).min(bits(columns)).div_ceil(2) + 2
    }

    /// The absolute value of the determinant, from its residues modulo enough primes to pass Hadamard's bound.
    fn determinant(&self, meter: &mut Meter) -> Result<BigUint, Refusal> {
        let bits = self.bits_above_determinant();
        let (mut residue, mut modulus) = (BigUint::ZERO, BigUint::one());
        let mut primes = primes_from(LEAST_WORKING_PRIME);
        while modulus.bits() < bits {
            let field = Field::new(primes.next().ok_or(Refusal::Ranks)?);
            meter.spend(PRIME_COST + modulus.bits())?;
            let (echelon, pivots) = self.echelon(field, meter)?;
            let determinant = echelon.determinant(pivots.into_iter().map(|(_, column)| column).collect());
            let gap = field.subtract(determinant, field.reduce_big(&residue));
            residue += &modulus * field.multiply(gap, field.invert(field.reduce_big(&modulus)));
            modulus *= field.prime();
        }
        Ok((modulus - &residue).min(residue))
    }

    fn echelon(&self, field: Field, meter: &mut Meter) -> Result<(Echelon, Pivots), Refusal> {
        let (mut echelon, mut pivots, mut digits) = (Echelon::new(field, self.width), Vec::new(), 0);
        let mut sums = vec![0; self.width];
        for (row, entries) in self.rows.iter().enumerate() {
            for (sum, entry) in sums.iter_mut().zip(entries) {
                *sum = field.reduce_big(entry).into();
                digits += entry.iter_u32_digits().len() as u64;
            }
            pivots.extend(echelon.insert(&mut sums).map(|column| (row, column)));
        }
        meter.spend_and_advance(echelon.take_work() + DIGIT_COST * digits)?;
        Ok((echelon, pivots))
    }

    /// The pivots that the matrix has modulo every prime divisor of a number, each row reduced by the earlier ones.
    pub fn pivots_modulo(
        &self,
        modulus: &BigUint,
        meter: &mut Meter,
    ) -> Result<Result<Pivots, ProperDivisor>, Refusal> {
        let mut leading: Vec<Option<Vec<(usize, BigUint)>>> = vec![None; self.width];
        let mut pivots = Vec::new();
        for (position, row) in self.rows.iter().enumerate() {
            let mut row = row.clone();
            for column in 0..self.width {
                let entry = &row[column] % modulus;
                if entry.is_zero() {
                    continue;
                }
                if let Some(terms) = &leading[column] {
                    meter.spend_and_advance(terms.len() as u64 * multiplication_cost(modulus) / 2)?;
                    let factor = modulus - entry;
                    terms.iter().for_each(|(later, term)| row[*later] += &factor * term);
                    continue;
                }
                meter.spend((self.width as u64 + modulus.bits()) * multiplication_cost(modulus))?;
                let Some(inverse) = entry.modinv(modulus) else { return Ok(Err(ProperDivisor(entry.gcd(modulus)))) };
                let terms = (column + 1..self.width).map(|later| (later, &row[later] * &inverse % modulus));
                leading[column] = Some(terms.filter(|(_, term)| !term.is_zero()).collect());
                pivots.push((position, column));
                break;
            }
        }
        Ok(Ok(pivots))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::invariants::numbers::primes_up_to;

    fn drops(rows: &[&[u128]], rank: usize) -> (Vec<u32>, Vec<BigUint>) {
        let entries = rows.iter().map(|row| row.iter().map(|&entry| entry.into()).collect()).collect();
        let (mut drops, mut report) = (Exceptions::default(), |_| ());
        let matrix = ExactMatrix::new(entries, rows[0].len());
        matrix.add_rank_drops(rank, &primes_up_to(100), &mut drops, &mut Meter::new(&mut report)).unwrap();
        (drops.small.into_iter().collect(), drops.large)
    }

    const LARGE: u128 = (1 << 61) - 1;

    #[test]
    fn a_determinant_keeps_its_size_through_swaps_and_multiples_of_a_working_prime() {
        let working = u128::from(primes_from(LEAST_WORKING_PRIME).next().unwrap());
        assert_eq!(drops(&[&[0, 6], &[LARGE, 1]], 2), (vec![2, 3], vec![LARGE.into()]));
        assert_eq!(drops(&[&[working, LARGE], &[1, 0]], 2), (vec![], vec![LARGE.into()]));
        assert_eq!(drops(&[&[working, 2 * working]], 1), (vec![], vec![working.into()]));
    }

    #[test]
    fn only_what_divides_every_minor_is_a_drop() {
        assert_eq!(drops(&[&[10 * LARGE, 15]], 1), (vec![5], vec![]));
        assert_eq!(drops(&[&[1, 1, 1], &[1, 1 + 6 * LARGE, 1 + 9 * LARGE]], 2), (vec![3], vec![LARGE.into()]));
        assert_eq!(drops(&[&[14 * LARGE, 21 * LARGE], &[14, 21]], 1), (vec![7], vec![]));
    }

    #[test]
    fn a_modulus_is_split_where_its_primes_disagree() {
        let matrix = ExactMatrix::new(vec![vec![(101u32 * 103).into(), (101u32 * 107).into()]], 2);
        let mut report = |_| ();
        let vanishes =
            |part: &BigUint| Ok(matrix.pivots_modulo(part, &mut Meter::new(&mut report))?.map(|p| p.is_empty()));
        assert_eq!(parts_that((101u32 * 103 * 107 * 109).into(), vanishes), Ok(vec![101u32.into()]));
    }
}
