//! Choosing small coefficients. Any choice is a witness, so nothing rests on how well this does.

use num_bigint::{BigInt, BigUint};
use num_integer::{ExtendedGcd, Integer};
use num_traits::{One, Signed, Zero};

use super::super::field::Field;
use super::super::lift::Lifter;

/// The most multiplications of words that are spent on each of the two stages of [`in_span`].
const MOST_WORK: u64 = 1_000_000_000;

type Row = Vec<BigInt>;

/// A multiple modulo the prime with small entries if there is one, and else that which starts with 1.
pub fn multiple(vector: &[BigInt], field: Field) -> Row {
    let prime = BigInt::from(field.prime());
    let residues: Vec<u32> = vector.iter().map(|entry| field.reduce_big(entry.mod_floor(&prime).magnitude())).collect();
    let scale = field.invert(residues.iter().copied().find(|&residue| residue != 0).unwrap_or(1));
    let scaled: Vec<BigUint> = residues.into_iter().map(|residue| field.multiply(residue, scale).into()).collect();
    let lifter = Lifter::new(prime.magnitude());
    lifter
        .lift(&scaled)
        .unwrap_or_else(|| scaled.iter().map(|residue| lifter.scaled(residue, &BigInt::one())).collect())
}

/// A short integer vector in the span over ℚ of some independent ones.
pub fn in_span(mut basis: Vec<Row>) -> Row {
    let bits = basis.iter().flatten().map(BigInt::bits).max().unwrap_or(0);
    let product_cost = 50 + (bits / 32).pow(2);
    let entries = basis.first().map_or(0, Vec::len) as u64;
    if basis.len() > 1 && 4 * entries * (basis.len() as u64).pow(2) * product_cost <= MOST_WORK {
        let mut lattice = Lattice::new(saturated(&basis));
        lattice.reduce(MOST_WORK / (product_cost * basis.len() as u64).max(50 * entries));
        basis.extend(lattice.basis);
    }
    basis.into_iter().min_by_key(|vector| dot(vector, vector)).unwrap_or_default()
}

fn dot(left: &[BigInt], right: &[BigInt]) -> BigInt {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

fn subtract(row: &mut [BigInt], factor: &BigInt, other: &[BigInt]) {
    row.iter_mut().zip(other).for_each(|(entry, term)| *entry -= factor * term);
}

/// A basis of all the integer vectors in the span: the columns, written in a basis of the lattice that they generate.
fn saturated(basis: &[Row]) -> Vec<Row> {
    let count = basis.len();
    // Vector k of that basis starts with k zeros.
    let mut triangle = vec![vec![BigInt::ZERO; count]; count];
    for column in 0..basis[0].len() {
        let mut column: Row = basis.iter().map(|row| row[column].clone()).collect();
        for (k, pivot) in triangle.iter_mut().enumerate() {
            if column[k].is_zero() {
                continue;
            }
            if pivot[k].is_zero() || !column[k].is_multiple_of(&pivot[k]) {
                let ExtendedGcd { gcd, x, y } = pivot[k].extended_gcd(&column[k]);
                let (own, other) = (&pivot[k] / &gcd, &column[k] / &gcd);
                for (a, b) in pivot.iter_mut().zip(&mut column) {
                    (*a, *b) = (&x * &*a + &y * &*b, &own * &*b - &other * &*a);
                }
            } else {
                let factor = &column[k] / &pivot[k];
                subtract(&mut column, &factor, pivot);
            }
        }
        // Each vector is kept short by the later ones.
        for k in 1..count {
            let (earlier, later) = triangle.split_at_mut(k);
            for vector in earlier.iter_mut().filter(|_| !later[0][k].is_zero()) {
                let factor = &vector[k] / &later[0][k];
                subtract(vector, &factor, &later[0]);
            }
        }
    }
    let mut rows: Vec<Row> = Vec::new();
    for (k, mut row) in basis.iter().cloned().enumerate() {
        rows.iter().zip(&triangle).for_each(|(earlier, vector)| subtract(&mut row, &vector[k], earlier));
        rows.push(row.into_iter().map(|entry| entry / &triangle[k][k]).collect());
    }
    rows
}

/// The reduction of Lenstra, Lenstra and Lovász, in de Weger's form without fractions.
struct Lattice {
    basis: Vec<Row>,
    /// The Gram determinant of the first k vectors.
    volumes: Row,
    /// For j < k, the Gram–Schmidt coefficient of vector j in vector k, times `volumes[j + 1]`.
    shares: Vec<Row>,
}

impl Lattice {
    fn new(basis: Vec<Row>) -> Self {
        let (mut volumes, mut shares) = (vec![BigInt::one()], Vec::<Row>::new());
        for (k, vector) in basis.iter().enumerate() {
            let mut own = Row::new();
            for (j, other) in basis[..=k].iter().enumerate() {
                let others = shares.get(j).unwrap_or(&own);
                let project = |rest, i: usize| (rest * &volumes[i + 1] - &own[i] * &others[i]) / &volumes[i];
                own.push((0..j).fold(dot(vector, other), project));
            }
            volumes.extend(own.pop());
            shares.push(own);
        }
        Self { basis, volumes, shares }
    }

    fn reduce(&mut self, most_rounds: u64) {
        let mut k = 1;
        for _ in 0..most_rounds {
            if k == self.basis.len() {
                return;
            }
            (0..k).rev().for_each(|j| self.shorten(k, j));
            let swapped =
                (&self.volumes[k - 1] * &self.volumes[k + 1] + self.shares[k][k - 1].pow(2)) / &self.volumes[k];
            if 10 * &swapped < 9 * &self.volumes[k] {
                self.swap(k, swapped);
                k = (k - 1).max(1);
            } else {
                k += 1;
            }
        }
    }

    /// Takes the nearest multiple of vector j from the later vector k.
    fn shorten(&mut self, k: usize, j: usize) {
        let volume = &self.volumes[j + 1];
        if 2 * self.shares[k][j].abs() > *volume {
            let factor = (2u32 * &self.shares[k][j] + volume).div_floor(&(2 * volume));
            self.shares[k][j] -= &factor * volume;
            for rows in [&mut self.basis, &mut self.shares] {
                let (earlier, later) = rows.split_at_mut(k);
                subtract(&mut later[0], &factor, &earlier[j]);
            }
        }
    }

    /// Exchanges vectors k − 1 and k, after which the first k have this volume.
    fn swap(&mut self, k: usize, volume: BigInt) {
        let share = self.shares[k].pop().expect("vector k has k shares");
        self.basis.swap(k - 1, k);
        self.shares.swap(k - 1, k);
        for later in &mut self.shares[k + 1..] {
            let old = later[k].clone();
            later[k] = (&self.volumes[k + 1] * &later[k - 1] - &share * &old) / &self.volumes[k];
            later[k - 1] = (&volume * old + &share * &later[k]) / &self.volumes[k + 1];
        }
        self.shares[k].push(share);
        self.volumes[k] = volume;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_vector_is_found_behind_large_rational_combinations() {
        let hidden: [[i64; 5]; 3] = [[1, -1, 0, 2, 1], [913, 57, -4021, 88, 1500], [-77, 6010, 31, 945, -2718]];
        let weights: [[i64; 3]; 3] = [[40_009, -70_001, 1_234], [5_003, 90_007, -31_337], [-61_001, 777, 20_011]];
        let mixed = |weights: [i64; 3]| {
            (0..5).map(|at| (0..3).map(|k| weights[k] * hidden[k][at]).sum::<i64>().into()).collect()
        };
        let found = in_span(weights.map(mixed).into());
        assert!([1, -1].iter().any(|sign| found == hidden[0].map(|entry| BigInt::from(sign * entry))), "{found:?}");
    }
}
