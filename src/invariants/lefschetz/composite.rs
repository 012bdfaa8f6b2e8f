//! Several maps of a chain, one after another: their matrix modulo a prime, and their exact values.

use num_bigint::BigInt;
use num_traits::Signed;

use super::chain::Map;
use super::field::Field;
use super::meter::Meter;
use super::vectors::with_wide_registers;
use crate::invariants::Refusal;

/// How many rows of the matrix are made at a time, side by side in vector registers.
pub const LANES: usize = 32;

/// What one term of a sum counts as, in multiplications: in all lanes, and in one digit.
const LANES_COST: u64 = 40;
const DIGIT_COST: u64 = 10;

type Lanes = [i32; LANES];

#[derive(Clone, Copy)]
pub struct Composite<'a> {
    pub maps: &'a [Map],
    /// In the opposite order.
    pub transposes: &'a [Map],
}

impl Composite<'_> {
    pub fn width(self) -> usize {
        self.maps[0].source_dimension()
    }

    /// The matrix has a row for each coordinate of the target.
    pub fn height(self) -> usize {
        self.transposes[0].source_dimension()
    }

    /// The rows from this one on, as many as there are lanes, modulo a prime below 2³¹.
    pub fn rows(self, first: usize, field: Field, meter: &mut Meter) -> Result<Vec<Vec<u64>>, Refusal> {
        let prime = i32::try_from(field.prime()).or(Err(Refusal::Ranks))?;
        let count = LANES.min(self.height() - first);
        // Outside this range of coordinates every lane is 0.
        let mut filled = first..first + count;
        let mut values: Vec<Lanes> = (0..count).map(|row| std::array::from_fn(|lane| (lane == row).into())).collect();
        let mut sums = Vec::new();
        for (map, transpose) in self.maps.iter().rev().zip(self.transposes) {
            meter.spend(LANES_COST * (map.term_count() + map.source_dimension() as u64))?;
            let next = map.sources_of(filled.clone());
            sums.clear();
            add_lanes(next.clone().map(|source| transpose.sum(source)), filled.start, &values, prime, &mut sums);
            std::mem::swap(&mut values, &mut sums);
            filled = next;
        }
        let mut rows = vec![vec![0; self.width()]; count];
        for (column, lanes) in filled.zip(values) {
            rows.iter_mut().zip(lanes).for_each(|(row, entry)| row[column] = entry as u64);
        }
        Ok(rows)
    }

    /// In exact integers. Each place in base 2⁶⁴ goes through the maps as a vector of its own, and carries only before
    /// it could overflow.
    pub fn image(self, vector: &[BigInt], meter: &mut Meter) -> Result<Vec<BigInt>, Refusal> {
        let bits = vector.iter().map(BigInt::bits).max().unwrap_or(0);
        let digit = |entry: &BigInt, place| {
            let digit = i128::from(entry.iter_u64_digits().nth(place).unwrap_or(0));
            if entry.is_negative() { -digit } else { digit }
        };
        let place = |place| vector.iter().map(|entry| digit(entry, place)).collect();
        let mut places: Vec<Vec<i128>> = (0..bits.div_ceil(64) as usize).map(place).collect();
        // No digit is above this in absolute value.
        let mut bound = 1u128 << bits.min(64);
        for map in self.maps {
            meter.spend(DIGIT_COST * places.len() as u64 * (map.term_count() + map.target_dimension() as u64))?;
            if bound.saturating_mul(map.most_terms().into()) > 1 << 126 {
                carry(&mut places);
                bound = 1 << 64;
            }
            bound *= u128::from(map.most_terms());
            for digits in &mut places {
                *digits = map.sums().map(|terms| terms.iter().map(|&term| digits[term as usize]).sum()).collect();
            }
        }
        let entry = |at: usize| places.iter().rev().fold(BigInt::ZERO, |high, digits| (high << 64u8) + digits[at]);
        Ok((0..self.height()).map(entry).collect())
    }
}

/// Brings digits of up to 2¹²⁶ in absolute value below 2⁶⁴.
fn carry(places: &mut Vec<Vec<i128>>) {
    let mut carried = vec![0; places.first().map_or(0, Vec::len)];
    for digits in places.iter_mut() {
        for (digit, carried) in digits.iter_mut().zip(&mut carried) {
            let sum = *digit + *carried;
            (*digit, *carried) = (sum % (1 << 64), sum / (1 << 64));
        }
    }
    if carried.iter().any(|&carried| carried != 0) {
        places.push(carried);
    }
}

/// The values are those of the coordinates from `start` on, and the others are 0.
fn add_lanes<'a>(
    all_terms: impl Iterator<Item = &'a [u32]>,
    start: usize,
    values: &[Lanes],
    prime: i32,
    sums: &mut Vec<Lanes>,
) {
    with_wide_registers(
        #[inline(always)]
        || {
            for terms in all_terms {
                let mut sum = [0; LANES];
                for &term in terms {
                    let Some(lanes) = values.get((term as usize).wrapping_sub(start)) else { continue };
                    for (sum, term) in sum.iter_mut().zip(lanes) {
                        let over = *sum - prime + term;
                        *sum = over + (prime & (over >> 31));
                    }
                }
                sums.push(sum);
            }
        },
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_carry_through_many_places() {
        let mut tripling = Map::from_dimension(1);
        tripling.push([0; 3]);
        let maps = vec![tripling; 300];
        let (composite, three) = (Composite { maps: &maps, transposes: &maps }, BigInt::from(3));
        for start in [BigInt::ZERO, (-1).into(), u64::MAX.into(), BigInt::from(7).pow(90), BigInt::from(-7).pow(91)] {
            let image = composite.image(std::slice::from_ref(&start), &mut Meter::new(&mut |_| ()));
            assert_eq!(image, Ok(vec![start * three.pow(300)]));
        }
        let prime = 2_147_483_647;
        let rows = composite.rows(0, Field::new(prime), &mut Meter::new(&mut |_| ())).unwrap();
        assert_eq!(BigInt::from(rows[0][0]), three.pow(300) % prime);
    }
}
