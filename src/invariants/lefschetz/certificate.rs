//! Proof that ranks found modulo a prime are the ranks over ℚ.
//!
//! Write r(i,j) for the rank from degree i to degree j. Modulo a prime it can only fall, so what is needed is an upper
//! bound over ℚ. The map factors through shorter ones, so r(i,j) ≤ min(r(i+1,j), r(i,j−1)), and where the modular
//! ranks meet that bound they are right by induction on j − i. For every other map, a basis of the kernel is lifted
//! to the integers and multiplied out exactly.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::Zero;

use super::chain::{Chain, Map};
use super::echelon::Echelon;
use super::field::Field;
use super::jordan::Span;
use super::kernel::{IntegerMatrix, kernel};
use super::meter::{Meter, Stage};
use crate::invariants::Refusal;

/// Whether the strings that each part has modulo the prime are its strings over ℚ. Either answer is proved.
pub fn certify(parts: &[Chain], strings: &[Vec<Span>], prime: u32, meter: &mut Meter) -> Result<bool, Refusal> {
    let doubtful: Vec<Vec<Span>> = strings.iter().map(|strings| doubtful_maps(strings)).collect();
    meter.begin(Stage::Certificates, doubtful.iter().map(|maps| maps.len() as u64).sum());
    for ((part, strings), doubtful) in parts.iter().zip(strings).zip(doubtful) {
        for span in doubtful {
            let rank = strings.iter().filter(|string| string.covers(span)).count();
            let maps = &part.maps[span.first as usize + 1..=span.last as usize];
            // The matrix and its transpose have the same rank; the one with fewer columns has the smaller kernel.
            let maps: Vec<Map> = if maps[0].source_dimension() <= maps[maps.len() - 1].target_dimension() {
                maps.to_vec()
            } else {
                maps.iter().rev().map(Map::transposed).collect()
            };
            let matrix = Composite(maps);
            let echelon = matrix.eliminate(Field::new(prime), meter)?;
            if kernel(&matrix, echelon, usize::MAX, meter)?.len() < matrix.width() - rank {
                return Ok(false);
            }
            meter.advance(1);
        }
    }
    Ok(true)
}

/// The (i, j) with r(i,j) < r(i+1,j) and r(i,j) < r(i,j−1): some string starts at i + 1 and reaches j, and another
/// passes through i and ends at j − 1.
fn doubtful_maps(strings: &[Span]) -> Vec<Span> {
    let kinds: BTreeSet<Span> = strings.iter().copied().collect();
    let mut doubtful = BTreeSet::new();
    for early in &kinds {
        let late = kinds.iter().filter(|late| early.first < late.first && late.first <= early.last + 1);
        let staggered = late.filter(|late| early.last < late.last);
        doubtful.extend(staggered.map(|late| Span { first: late.first - 1, last: early.last + 1 }));
    }
    doubtful.into_iter().collect()
}

/// One map after another. The matrix has a row for each coordinate of the target.
struct Composite(Vec<Map>);

impl IntegerMatrix for Composite {
    fn width(&self) -> usize {
        self.0[0].source_dimension()
    }

    fn eliminate(&self, field: Field, meter: &mut Meter) -> Result<Echelon, Refusal> {
        let width = self.width();
        let mut rows: Vec<Vec<u32>> =
            (0..width).map(|row| (0..width).map(|column| (row == column).into()).collect()).collect();
        for map in &self.0 {
            meter.spend((map.term_count() + map.target_dimension() as u64) * width as u64)?;
            let next_row = |terms: &[u32]| {
                let Some((&first, others)) = terms.split_first() else { return vec![0; width] };
                let mut row = rows[first as usize].clone();
                others.iter().for_each(|&term| field.add_row(&mut row, &rows[term as usize]));
                row
            };
            rows = map.sums().map(next_row).collect();
        }
        let mut echelon = Echelon::new(field, width);
        for row in rows {
            echelon.insert(&mut row.into_iter().map(u64::from).collect::<Vec<_>>());
            echelon.pay(meter)?;
        }
        Ok(echelon)
    }

    fn sends_to_zero(&self, vectors: &[Vec<BigInt>], meter: &mut Meter) -> Result<bool, Refusal> {
        for mut vector in vectors.iter().cloned() {
            let words = vector.iter().map(BigInt::bits).max().unwrap_or(0) / 64;
            for map in &self.0 {
                meter.spend(map.term_count() * (100 + 4 * words))?;
                vector = map.sums().map(|terms| terms.iter().map(|&term| &vector[term as usize]).sum()).collect();
            }
            if !vector.iter().all(BigInt::is_zero) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
