//! The characteristics in which a Lefschetz property fails, all at once.
//!
//! A rank can only fall modulo a prime. So a property that fails over ℚ fails everywhere, and one that holds over ℚ
//! fails exactly modulo the primes at which one of a few maps loses rank. `docs/ranks.md` has the whole proof.

mod matrix;
mod minors;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use num_bigint::BigUint;

use super::boxes::DecidingBoxes;
use super::jordan::JordanType;
use super::meter::{Meter, Progress, Stage};
use super::ranks::Ranks;
use super::shortcut::Shortcut;
use super::towers::Towers;
use super::{Answer, Inquiry, Property, tensor};
use crate::invariants::factor::sides;
use crate::invariants::limits::{MAX_FACTORING_WORK, MAX_RANK_WORK};
use crate::invariants::numbers::{Divisors, TRIAL_BOUND, primes_up_to};
use crate::invariants::{Characteristic, Quotient, Refusal, TensorFactor};
use matrix::{Exceptions, parts_that};
use minors::Maps;

/// The characteristics in which a Lefschetz property fails.
///
/// ```
/// use table_ideals::{FailingPrimes, Property, Quotient, read_ideal};
///
/// let quotient = Quotient::new(read_ideal("x^10, y^10, z^10, x^3 y^3 z^3")?.ideal())?;
/// assert_eq!(quotient.failing_primes(Property::Weak)?, FailingPrimes::Exactly([2u32, 3, 11].map(Into::into).into()));
/// assert_eq!(quotient.failing_primes(Property::Strong)?, FailingPrimes::All);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FailingPrimes {
    /// Characteristic 0 and every prime.
    All,
    /// These primes, in rising order, and no other characteristic.
    Exactly(Vec<BigUint>),
    /// These primes, every prime divisor of the unfactored numbers, and no other characteristic.
    Unfactored {
        /// In rising order.
        primes: Vec<BigUint>,
        /// Numbers that could be neither split nor proved prime within the limit on work.
        unfactored: Vec<BigUint>,
    },
}

impl Quotient {
    /// All the characteristics in which a Lefschetz property fails, with proof that there are no others.
    pub fn failing_primes(&self, property: Property) -> Result<FailingPrimes, Refusal> {
        Inquiry::new(self, Characteristic::ZERO, false).primes().run(property, &mut |_| ())
    }
}

/// The search for the failing primes of one quotient, for one property after the other.
pub struct PrimeSearch<'a> {
    quotient: &'a Quotient,
    over_rationals: Inquiry<'a>,
    /// The primes at which the weak property was found to fail, so that they need not be split off again.
    weak_primes: BTreeSet<BigUint>,
}

impl<'a> PrimeSearch<'a> {
    pub(super) fn new(quotient: &'a Quotient, over_rationals: Inquiry<'a>) -> Self {
        Self { quotient, over_rationals, weak_primes: BTreeSet::new() }
    }

    pub fn run(&mut self, property: Property, report: &mut dyn FnMut(Progress)) -> Result<FailingPrimes, Refusal> {
        let Some(Exceptions { small, large }) = self.exceptions(property, report)? else {
            return Ok(FailingPrimes::All);
        };
        let mut divisors = Divisors { primes: self.weak_primes.clone(), ..Divisors::default() };
        divisors.primes.extend(small.into_iter().map(BigUint::from));
        if !large.is_empty() {
            let mut report = |done| report(Progress { stage: Stage::Factoring, done, total: MAX_FACTORING_WORK });
            divisors.include(large, MAX_FACTORING_WORK, &mut report);
        }
        if property == Property::Weak {
            self.weak_primes.clone_from(&divisors.primes);
        }
        let [primes, unfactored] = [divisors.primes, divisors.unfactored].map(Vec::from_iter);
        Ok(if unfactored.is_empty() {
            FailingPrimes::Exactly(primes)
        } else {
            FailingPrimes::Unfactored { primes, unfactored }
        })
    }

    /// `None` if the property fails over ℚ.
    fn exceptions(
        &mut self,
        property: Property,
        report: &mut dyn FnMut(Progress),
    ) -> Result<Option<Exceptions>, Refusal> {
        let quotient = self.quotient;
        let by_boxes = DecidingBoxes::new(&quotient.factors).map(|boxes| boxes.failing_primes()).transpose()?;
        if let Some(primes) = &by_boxes
            && (property == Property::Strong || primes.is_empty())
        {
            return Ok(Some(Exceptions { small: primes.iter().copied().collect(), large: Vec::new() }));
        }
        let Some(nested) = JordanType::nested(&quotient.hilbert_function()?) else { return Ok(None) };
        match self.over_rationals.answer(property, report) {
            Answer::Holds => {}
            Answer::Fails => return Ok(None),
            Answer::Unknown(why) => return Err(why),
        }
        // Where every factor keeps its Jordan type, nothing fails above the socle degree.
        let socle_degree = u32::try_from(quotient.socle_degree()?).expect("the Hilbert function has been listed");
        let small = match by_boxes {
            // Each box has the weak property above half its socle degree, and with one centre so has their union.
            Some(primes) => primes.into_iter().filter(|&prime| prime <= socle_degree / 2 + 1).collect(),
            None => primes_up_to(socle_degree),
        };
        let candidates = quotient.factors.iter().all(keeps_its_type).then_some(&small[..]);
        let towers = Towers::new(&quotient.ideal, &quotient.dimension()?, &mut Meter::new(report));
        let whole = towers.and_then(|towers| Maps::new(towers, &nested, nested.deciding_maps(property), candidates));
        let by_whole = |maps: Maps, report| maps.rank_drops(&primes_up_to(TRIAL_BOUND), &mut Meter::new(report));
        if matches!(&quotient.factors[..], [only] if !keeps_its_type(only)) {
            return by_whole(whole?, report).map(Some);
        }
        // Either way may be far quicker. That by factors, whose cost is not known, gets as long as the other would take.
        let meter = Meter::with_limit(whole.as_ref().map_or(MAX_RANK_WORK, |maps| maps.cost), &mut *report);
        let by_factors = by_factors(quotient, property, &small, TRIAL_BOUND, meter);
        by_factors.or_else(|refusal| by_whole(whole.or(Err(refusal))?, report)).map(Some)
    }
}

/// Whether a factor is known to have the strong property in every characteristic above its socle degree.
fn keeps_its_type(factor: &TensorFactor) -> bool {
    Shortcut::proves(factor, Characteristic::ZERO)
}

/// Whether the weak property fails because ℓ^q = 0, for a power q of the prime, while the Hilbert function has not yet
/// begun to fall. In that characteristic ℓ^q is the sum of the q-th powers of the variables.
fn fails_by_frobenius(prime: u32, longest_side: u32, first_fall: u64) -> bool {
    let mut powers = std::iter::successors(Some(u64::from(prime)), |power| power.checked_mul(prime.into()));
    powers.find(|&power| power >= longest_side.into()).is_some_and(|power| power <= first_fall)
}

/// Above the socle degree, the Jordan type of a tensor product follows from those of its factors as it does over ℚ. So
/// the candidates are the `small` primes up to there that can fail, and those that change the type of a factor.
fn by_factors(
    quotient: &Quotient,
    property: Property,
    small: &[u32],
    trial_bound: u32,
    meter: Meter,
) -> Result<Exceptions, Refusal> {
    let socle_degree = u32::try_from(quotient.socle_degree()?).expect("the Hilbert function has been listed");
    let mut ranks = Ranks::new(Characteristic::ZERO, meter);
    let types = quotient.factor_types(&mut ranks)?;
    let mut others = Vec::new();
    for (position, factor) in quotient.factors.iter().enumerate().filter(|(_, factor)| !keeps_its_type(factor)) {
        let (jordan_type, towers) = (&types[position], Towers::up_to(&factor.ideal, u64::MAX, &mut ranks.meter)?);
        others.push((position, Maps::new(towers, jordan_type, jordan_type.fixing_maps(), None)?));
    }
    let mut candidates: BTreeSet<u32> = small.iter().copied().collect();
    let small_primes = primes_up_to(trial_bound.max(socle_degree));
    let mut failing = Exceptions::default();
    for (_, maps) in &others {
        let drops = maps.rank_drops(&small_primes, &mut ranks.meter)?;
        candidates.extend(drops.small);
        for number in drops.large {
            failing.large.extend(parts_that(number, |modulus| {
                let mut types = types.clone();
                for (position, maps) in &others {
                    match maps.jordan_type(modulus, &mut ranks.meter)? {
                        Ok(jordan_type) => types[*position] = jordan_type,
                        Err(split) => return Ok(Err(split)),
                    }
                }
                Ok(Ok(tensor::product(types, &mut ranks)?.fails(property)))
            })?);
        }
    }
    let longest_side = sides(&quotient.ideal).into_iter().max().unwrap_or(1);
    let first_fall = quotient.hilbert_function()?.windows(2).take_while(|pair| pair[0] <= pair[1]).count() as u64;
    failing.small.extend(candidates.extract_if(.., |&prime| fails_by_frobenius(prime, longest_side, first_fall)));
    ranks.meter.begin(Stage::Candidates, candidates.len() as u64);
    for prime in candidates {
        ranks.characteristic = Characteristic::new(prime).expect("it is a prime");
        ranks.meter.is_muted = true;
        let jordan_type = tensor::product(quotient.factor_types(&mut ranks)?, &mut ranks)?;
        ranks.meter.is_muted = false;
        ranks.meter.advance(1);
        failing.small.extend(jordan_type.fails(property).then_some(prime));
    }
    Ok(failing)
}
