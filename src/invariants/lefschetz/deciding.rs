//! The first power of ℓ that lacks full rank, from as few maps as decide it.
//!
//! For each power, let the *crossing* be the first degree from which its target is no larger than its source. If it
//! is onto there, it is onto from every later degree. Before the crossing it has to be injective, and a kernel spreads
//! to the next degree unless it lies in the socle. So one or two maps prove full rank, and a search finds the first
//! failure.

use super::Property;
use super::echelon::Echelon;
use super::field::Field;
use super::jordan::{Failure, Span};
use super::kernel::kernel;
use super::meter::Meter;
use super::plan::Plan;
use super::towers::Towers;
use crate::invariants::limits::MAX_DEGREE;
use crate::invariants::numbers::primes_from;
use crate::invariants::{Characteristic, Quotient, Refusal};

/// What passing over one tower counts as, in multiplications.
const PASS_COST: u64 = 20;

pub struct DecidingMaps {
    towers: Towers,
    /// The Hilbert function, with a zero at the end.
    hilbert: Vec<usize>,
    /// No socle lies before this degree.
    first_socle: usize,
}

/// A map that lacks full rank modulo a prime.
struct Deficient<'a> {
    span: Span,
    plan: Plan<'a>,
    echelon: Echelon,
}

impl DecidingMaps {
    pub fn new(quotient: &Quotient, meter: &mut Meter) -> Result<Self, Refusal> {
        let series = quotient.series()?;
        let socle_degree = series.degree();
        if socle_degree > MAX_DEGREE {
            return Err(Refusal::Degree(socle_degree));
        }
        let towers = Towers::new(&quotient.ideal, &series.dimension(), meter)?;
        let mut changes = vec![0; socle_degree as usize + 2];
        for tower in towers.iter() {
            changes[tower.degrees.first as usize] += 1;
            changes[tower.degrees.last as usize + 1] -= 1;
        }
        let running_sum = |sum: &mut usize, change: isize| {
            *sum = sum.checked_add_signed(change)?;
            Some(*sum)
        };
        let hilbert = changes.into_iter().scan(0, running_sum).collect();
        Ok(Self { towers, hilbert, first_socle: quotient.socle().map_or(0, |socle| socle.least_degree() as usize) })
    }

    /// The failing map of least power, and for that of least degree. For the strong property, the weak one must be
    /// known to hold. Over ℚ the primes are tried from `working_prime`.
    pub fn first_failure(
        &self,
        property: Property,
        characteristic: Characteristic,
        working_prime: u32,
        meter: &mut Meter,
    ) -> Result<Option<Failure>, Refusal> {
        let powers = match property {
            Property::Weak => 1..2,
            Property::Strong => 2..self.hilbert.len() - 1,
        };
        let is_rational = characteristic == Characteristic::ZERO;
        // What has full rank modulo a prime has it over ℚ. If the first map that lacks it does not lack it over ℚ, the
        // prime was one of finitely many unlucky ones.
        for prime in primes_from(if is_rational { working_prime } else { characteristic.get() }) {
            let mut maps = powers.clone().map(|power| self.first_deficient(power, Field::new(prime), meter));
            let Some(map) = maps.find_map(Result::transpose).transpose()? else { return Ok(None) };
            let shortfall = if is_rational {
                kernel(&map.plan, map.echelon, usize::MAX, meter)?.len()
            } else {
                map.plan.width() - map.echelon.rank()
            };
            if shortfall > 0 {
                return Ok(Some(self.failure(map.span, shortfall)));
            }
        }
        Err(Refusal::Ranks)
    }

    /// The failure of one map over ℚ; `None` if it has full rank.
    pub fn rational_failure(
        &self,
        span: Span,
        working_prime: u32,
        meter: &mut Meter,
    ) -> Result<Option<Failure>, Refusal> {
        let Some(map) = self.deficient(span, Field::new(working_prime), meter)? else { return Ok(None) };
        let shortfall = kernel(&map.plan, map.echelon, usize::MAX, meter)?.len();
        Ok((shortfall > 0).then(|| self.failure(span, shortfall)))
    }

    fn first_deficient(&self, power: usize, field: Field, meter: &mut Meter) -> Result<Option<Deficient<'_>>, Refusal> {
        let mut from =
            |degree: usize| self.deficient(Span { first: degree as u64, last: (degree + power) as u64 }, field, meter);
        let target = |degree: usize| self.hilbert.get(degree + power).copied().unwrap_or(0);
        let crossing = (0..).find(|&degree| self.hilbert[degree] >= target(degree)).expect("the targets end in 0");
        let needed_injective = crossing + usize::from(self.hilbert[crossing] == target(crossing));
        let spreading = needed_injective.min(self.first_socle + 1);
        // The first failure is mostly near the top, so the steps down double until they meet a bisection.
        let (mut passed, mut failed, mut step, mut first) = (0, spreading, 1, None);
        while passed < failed {
            let degree = failed.saturating_sub(step).max(passed.midpoint(failed));
            match from(degree)? {
                Some(map) => (failed, step, first) = (degree, if first.is_some() { 2 * step } else { 1 }, Some(map)),
                None => passed = degree + 1,
            }
        }
        if first.is_some() {
            return Ok(first);
        }
        (spreading..=crossing).map(from).find_map(Result::transpose).transpose()
    }

    fn deficient(&self, span: Span, field: Field, meter: &mut Meter) -> Result<Option<Deficient<'_>>, Refusal> {
        meter.spend(PASS_COST * (self.towers.iter().len() as u64 + span.last))?;
        let plan = Plan::of_power(&self.towers, span);
        let echelon = plan.eliminate(field, meter)?;
        Ok((echelon.rank() < plan.width()).then_some(Deficient { span, plan, echelon }))
    }

    fn failure(&self, Span { first, last }: Span, shortfall: usize) -> Failure {
        let needed = self.hilbert[first as usize].min(self.hilbert[last as usize]);
        Failure { degree: first, power: last - first, rank: (needed - shortfall).into(), needed: needed.into() }
    }
}
