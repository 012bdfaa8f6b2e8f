//! The primes at which the small matrices of some powers of ℓ lose rank: by their minors, or among a few candidates.

use std::collections::BTreeSet;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::super::field::Field;
use super::super::jordan::{JordanType, Span};
use super::super::meter::{Meter, Stage};
use super::super::multinomial::Multinomials;
use super::super::plan::Plan;
use super::super::towers::Towers;
use super::matrix::{ExactMatrix, Exceptions, ProperDivisor};
use crate::invariants::limits::{MAX_RANK_WORK, Refusal};

/// What making and holding one entry of a matrix counts as, in multiplications.
const ENTRY_COST: u64 = 200;

/// The most entries of a matrix, which bounds its memory.
const MOST_ENTRIES: u64 = 10_000_000;

/// Some powers of ℓ on one algebra.
pub struct Maps<'a> {
    towers: Towers,
    over_rationals: &'a JordanType,
    spans: Vec<Span>,
    /// The only primes that can lower a rank, if they are known and a rank modulo each is quicker than the minors.
    candidates: Option<&'a [u32]>,
    /// About how many multiplications it takes to find the primes that do.
    pub cost: u64,
}

impl<'a> Maps<'a> {
    /// Refuses at once if that would take too long.
    pub fn new(
        towers: Towers,
        over_rationals: &'a JordanType,
        spans: Vec<Span>,
        candidates: Option<&'a [u32]>,
    ) -> Result<Self, Refusal> {
        let mut maps = Self { towers, over_rationals, spans, candidates: None, cost: 0 };
        let (mut by_minors, mut by_ranks, mut side) = (0u64, 0u64, 0);
        for (plan, rank) in maps.plans() {
            by_minors = by_minors.saturating_add(minors_cost(&plan, rank));
            by_ranks = candidates.map_or(u64::MAX, |primes| {
                by_ranks.saturating_add(plan.elimination_cost().saturating_mul(primes.len() as u64))
            });
            side = side.max(rank);
        }
        (maps.cost, maps.candidates) = (by_minors.min(by_ranks), candidates.filter(|_| by_ranks < by_minors));
        if maps.cost > MAX_RANK_WORK { Err(Refusal::Minors(side as u64)) } else { Ok(maps) }
    }

    /// Their matrices that are not zero, each with its rank over ℚ.
    fn plans(&self) -> impl Iterator<Item = (Plan<'_>, usize)> {
        let with_rank = |&span: &Span| {
            let plan = Plan::of_power(&self.towers, span);
            let rank = self.over_rationals.rank(span).to_usize().expect("it is at most the number of towers");
            let rank = plan.sources.len() - (self.towers.dimension(span.first) - rank);
            (plan, rank)
        };
        self.spans.iter().map(with_rank).filter(|&(_, rank)| rank > 0)
    }

    /// The characteristics in which one of them has a smaller rank than over ℚ.
    pub fn rank_drops(&self, small_primes: &[u32], meter: &mut Meter) -> Result<Exceptions, Refusal> {
        if let Some(candidates) = self.candidates {
            return Ok(Exceptions { small: self.drops_among(candidates, meter)?, large: Vec::new() });
        }
        meter.begin(Stage::Minors, self.cost);
        let mut drops = Exceptions::default();
        for (plan, rank) in self.plans() {
            written_out(&plan, meter)?.add_rank_drops(rank, small_primes, &mut drops, meter)?;
        }
        Ok(drops)
    }

    pub fn drops_among(&self, candidates: &[u32], meter: &mut Meter) -> Result<BTreeSet<u32>, Refusal> {
        meter.begin(Stage::Candidates, (self.spans.len() * candidates.len()) as u64);
        let mut drops = BTreeSet::new();
        for (plan, rank) in self.plans() {
            for &prime in candidates {
                if !drops.contains(&prime)
                    && meter.muted(|meter| plan.eliminate(Field::new(prime), meter))?.rank() < rank
                {
                    drops.insert(prime);
                }
                meter.advance(1);
            }
        }
        Ok(drops)
    }

    /// The Jordan type that the algebra has modulo every prime divisor of a number, unless the number splits.
    ///
    /// Reduced by the relations before it, each relation ends the string of the youngest generator that is left in it.
    pub fn jordan_type(
        &self,
        modulus: &BigUint,
        meter: &mut Meter,
    ) -> Result<Result<JordanType, ProperDivisor>, Refusal> {
        let plan = Plan::of_relations(&self.towers, self.towers.iter().collect(), self.towers.iter().collect());
        let span = |(row, column): (usize, usize)| Span {
            first: plan.targets[column].degrees.first,
            last: plan.sources[row].0.degrees.last,
        };
        Ok(written_out(&plan, meter)?.pivots_modulo(modulus, meter)?.map(|pivots| {
            let strings = pivots.into_iter().map(span).filter(|span| span.first <= span.last);
            strings.map(|span| (span, BigUint::one())).collect()
        }))
    }
}

/// It reckons that a row of ℓᵏ adds k + 1 bits to a minor.
fn minors_cost(plan: &Plan, rank: usize) -> u64 {
    let powers = plan.sources.iter().map(|&(_, power)| u64::from(power));
    let bits = 1 + powers.sum::<u64>() / plan.sources.len() as u64;
    let minors = if plan.entries() == (rank as u64).pow(2) { 1 } else { 2 };
    ExactMatrix::determinant_cost(rank as u64, bits).saturating_mul(minors).saturating_add(plan.entries() * ENTRY_COST)
}

/// With a row for each source.
fn written_out(plan: &Plan, meter: &mut Meter) -> Result<ExactMatrix, Refusal> {
    let (height, width) = (plan.sources.len(), plan.targets.len());
    if plan.entries() > MOST_ENTRIES {
        return Err(Refusal::Minors(height.max(width) as u64));
    }
    meter.spend(plan.entries() * ENTRY_COST)?;
    let (mut multinomials, mut parts) = (Multinomials::default(), Vec::new());
    let mut entry = |row, column| {
        if plan.entry(row, column, &mut parts) { multinomials.get(&mut parts).clone() } else { BigUint::ZERO }
    };
    Ok(ExactMatrix::new((0..height).map(|row| (0..width).map(|column| entry(row, column)).collect()).collect(), width))
}
