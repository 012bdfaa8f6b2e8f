//! Proof that ranks found modulo a prime are the ranks over ℚ.
//!
//! Write r(i,j) for the rank from degree i to degree j. Modulo a prime it can only fall, so what is needed is an upper
//! bound over ℚ. The map factors through shorter ones, so r(i,j) ≤ min(r(i+1,j), r(i,j−1)), and where the modular
//! ranks meet that bound they are right by induction on j − i. Every other map needs integer vectors in its kernel
//! that span its kernel modulo the prime.
//!
//! Few of those have to be found. The kernel of a power of ℓ is an ideal, so most are multiples of earlier ones, and
//! to see that multiples are independent their residues are enough.

use std::collections::{BTreeMap, BTreeSet};

use super::chain::{Chain, Map};
use super::composite::Composite;
use super::dixon::Solver;
use super::echelon::Echelon;
use super::field::Field;
use super::jordan::Span;
use super::meter::{Meter, Stage};
use crate::invariants::Refusal;

/// Multiples are taken by ℓ and by this many of the first variables.
const MULTIPLYING_VARIABLES: u32 = 6;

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
            let mut kernel = self.multiples(span, source - rank, meter)?;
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

    /// The span of what shorter maps from this degree kill, and of the multiples of what maps from the one before do.
    fn multiples(&self, span: Span, nullity: usize, meter: &mut Meter) -> Result<Echelon, Refusal> {
        let longest = |first, last| {
            self.proved
                .range(..=Span { first, last })
                .next_back()
                .filter(|(map, _)| map.first == first)
                .map(|map| map.1)
        };
        let width = self.chain.dimension_of(span.first);
        let mut kernel = longest(span.first, span.last).cloned().unwrap_or_else(|| Echelon::new(self.field, width));
        let Some(before) = span.first.checked_sub(1) else { return Ok(kernel) };
        let targets: &Map = &self.dual.maps_over(self.chain.mirrored(Span { first: before, last: span.first }))[0];
        let by_variables = (0..MULTIPLYING_VARIABLES).map(|variable| (Some(variable), longest(before, span.last - 1)));
        let mut sums = vec![0; width];
        for (variable, earlier) in [(None, longest(before, span.last))].into_iter().chain(by_variables) {
            let Some(earlier) = earlier else { continue };
            for lead in earlier.leads() {
                if kernel.rank() == nullity {
                    return Ok(kernel);
                }
                sums.fill(0);
                earlier.for_each_entry(lead, |source, entry| {
                    let terms = targets.terms(source).filter(|term| variable.is_none_or(|only| term.variable == only));
                    terms.for_each(|term| sums[term.source as usize] += u64::from(entry));
                });
                kernel.insert(&mut sums);
                kernel.pay(meter)?;
            }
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
