//! Proof that ranks found modulo a prime are the ranks over ℚ.
//!
//! Write r(i,j) for the rank from degree i to degree j. Modulo a prime it can only fall, so what is needed is an upper
//! bound over ℚ. The map factors through shorter ones, so r(i,j) ≤ min(r(i+1,j), r(i,j−1)), and where the modular
//! ranks meet that bound they are right by induction on j − i. Every other map needs integer vectors in its kernel
//! that span its kernel modulo the prime.
//!
//! Few of those have to be found. What a shorter map from the same degree kills is in the kernel, and so is ℓ times
//! what the map from the degree before kills. To see how many of these are independent, their residues are enough.

use std::collections::{BTreeMap, BTreeSet};

use super::chain::Chain;
use super::composite::Composite;
use super::dixon::Solver;
use super::echelon::Echelon;
use super::field::Field;
use super::jordan::Span;
use super::meter::{Meter, Stage};
use crate::invariants::Refusal;

/// The rank modulo the prime of each map that is yet to be proved.
type Doubts = BTreeMap<Span, usize>;

/// Whether the strings that each part has modulo the prime are its strings over ℚ. Either answer is proved.
pub fn certify(parts: &[Chain], strings: &[Vec<Span>], prime: u32, meter: &mut Meter) -> Result<bool, Refusal> {
    let doubts: Vec<Doubts> = strings.iter().map(|strings| doubtful_maps(strings)).collect();
    meter.begin(Stage::Certificates, doubts.iter().map(|maps| maps.len() as u64).sum());
    for (part, doubts) in parts.iter().zip(doubts).filter(|(_, doubts)| !doubts.is_empty()) {
        // A map with the larger source has a smaller cokernel than kernel, and that is a kernel in the dual.
        let dual = part.dual();
        let Some(left) = Kernels::new(part, &dual, prime).settle(doubts, meter)? else { return Ok(false) };
        let left = left.into_iter().map(|(span, rank)| (part.mirrored(span), rank)).collect();
        if Kernels::new(&dual, part, prime).settle(left, meter)?.is_none_or(|left| !left.is_empty()) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The (i, j) with r(i,j) < r(i+1,j) and r(i,j) < r(i,j−1): some string starts at i + 1 and reaches j, and another
/// passes through i and ends at j − 1.
fn doubtful_maps(strings: &[Span]) -> Doubts {
    let kinds: BTreeSet<Span> = strings.iter().copied().collect();
    let mut doubtful = BTreeSet::new();
    for early in &kinds {
        let late = kinds.iter().filter(|late| early.first < late.first && late.first <= early.last + 1);
        let staggered = late.filter(|late| early.last < late.last);
        doubtful.extend(staggered.map(|late| Span { first: late.first - 1, last: early.last + 1 }));
    }
    doubtful.into_iter().map(|span| (span, strings.iter().filter(|string| string.covers(span)).count())).collect()
}

struct Kernels<'a> {
    chain: &'a Chain,
    dual: &'a Chain,
    field: Field,
    /// For the maps from the last two degrees, the residues of integer vectors that they are proved to kill.
    proved: BTreeMap<Span, Echelon>,
}

impl<'a> Kernels<'a> {
    fn new(chain: &'a Chain, dual: &'a Chain, prime: u32) -> Self {
        Self { chain, dual, field: Field::new(prime), proved: BTreeMap::new() }
    }

    /// Proves the ranks, except perhaps those of maps with the larger source, which it returns. `None` if a rank is
    /// greater over ℚ.
    fn settle(mut self, doubts: Doubts, meter: &mut Meter) -> Result<Option<Doubts>, Refusal> {
        let mut left = Doubts::new();
        for (span, rank) in doubts {
            self.proved.retain(|earlier, _| earlier.first + 1 >= span.first);
            let [source, target] = [span.first, span.last].map(|degree| self.chain.dimension_of(degree));
            let mut kernel = self.inherited(span, meter)?;
            if kernel.rank() + rank < source && source > target {
                left.insert(span, rank);
            } else if self.complete(&mut kernel, span, rank, meter)? {
                meter.advance(1);
            } else {
                return Ok(None);
            }
            meter.check_room(self.proved.values().chain([&kernel]).map(Echelon::words).sum(), source)?;
            self.proved.insert(span, kernel);
        }
        Ok(Some(left))
    }

    /// The part of a kernel that follows from the earlier ones.
    fn inherited(&self, span: Span, meter: &mut Meter) -> Result<Echelon, Refusal> {
        let longest_from = |first| {
            self.proved
                .range(Span { first, last: first }..=Span { first, ..span })
                .next_back()
                .map(|(_, kernel)| kernel)
        };
        let width = self.chain.dimension_of(span.first);
        let mut kernel = longest_from(span.first).cloned().unwrap_or_else(|| Echelon::new(self.field, width));
        let Some(earlier) = span.first.checked_sub(1).and_then(longest_from) else { return Ok(kernel) };
        let targets = &self.dual.maps_over(self.chain.mirrored(Span { first: span.first - 1, last: span.first }))[0];
        let mut sums = vec![0; width];
        for lead in earlier.leads() {
            meter.spend(targets.scatter(earlier, lead, &mut sums))?;
            kernel.insert(&mut sums);
            kernel.pay(meter)?;
        }
        Ok(kernel)
    }

    /// Lifts what is missing from a kernel. Fails if the rank is greater over ℚ.
    fn complete(&self, kernel: &mut Echelon, span: Span, rank: usize, meter: &mut Meter) -> Result<bool, Refusal> {
        let nullity = self.chain.dimension_of(span.first) - rank;
        if kernel.rank() == nullity {
            return Ok(true);
        }
        let (maps, transposes) = (self.chain.maps_over(span), self.dual.maps_over(self.chain.mirrored(span)));
        let mut solver = Solver::new(Composite { maps, transposes }, rank, self.field, meter)?;
        for column in solver.free_columns() {
            let residues = solver.kernel_vector(column, meter)?;
            let is_new = kernel.insert(&mut residues.iter().copied().map(u64::from).collect::<Vec<_>>()).is_some();
            kernel.pay(meter)?;
            if is_new && !solver.lifts(residues, column, meter)? {
                return Ok(false);
            }
            if kernel.rank() == nullity {
                break;
            }
        }
        Ok(kernel.rank() == nullity)
    }
}

#[cfg(test)]
mod tests {
    use super::super::chain::Map;
    use super::*;

    /// A chain with one map, which has this matrix.
    fn chain(rows: &[&[usize]]) -> Chain {
        let (mut first, mut second) = (Map::from_dimension(0), Map::from_dimension(rows[0].len()));
        rows[0].iter().for_each(|_| first.push([]));
        for row in rows {
            second.push((0..).zip(*row).flat_map(|(column, &entry)| std::iter::repeat_n(column, entry)));
        }
        Chain { maps: vec![first, second] }
    }

    fn is_certified(rows: &[&[usize]], prime: u32) -> bool {
        let (parts, mut report) = ([chain(rows)], |_| ());
        let meter = &mut Meter::new(&mut report);
        let strings = [parts[0].strings(Field::new(prime), meter).unwrap()];
        assert!(!doubtful_maps(&strings[0]).is_empty());
        certify(&parts, &strings, prime, meter).unwrap()
    }

    #[test]
    fn a_rank_that_falls_modulo_a_high_power_of_the_prime_is_not_certified() {
        assert!(!is_certified(&[&[1, 1], &[1, 1 + 729]], 3));
        assert!(!is_certified(&[&[1, 1, 2], &[1, 1, 2 + 729]], 3));
        assert!(is_certified(&[&[7, 100], &[14, 200]], 3));
        assert!(is_certified(&[&[7, 14, 21], &[100, 200, 300]], 3));
    }
}
