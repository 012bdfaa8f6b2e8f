//! The Lefschetz properties of one quotient in one characteristic, each decided alone and by the cheapest proof.

use num_traits::ToPrimitive;

use super::deciding::DecidingMaps;
use super::jordan::{Failure, JordanType};
use super::meter::{Meter, Progress};
use super::ranks::{LEAST_WORKING_PRIME, MONOMIAL_COST, Ranks};
use super::shortcut::Shortcut;
use super::symmetry::exchanges;
use super::{Answer, Lefschetz, Method, PrimeSearch, Property, Witness};
use crate::invariants::hilbert::Series;
use crate::invariants::limits::{MAX_DEGREE, MAX_RANK_WORK, MAX_SEARCH_WORK};
use crate::invariants::{Characteristic, Quotient, Refusal};

/// Where the Jordan type may be quicker, single maps are first given as much work as listing the algebra would take,
/// up to this dimension.
const FIRST_TRY_DIMENSION: u64 = 50_000;

/// What one map of a tensor product may take, before the Jordan types of its factors over ℚ are found instead.
const PRODUCT_MAP_WORK: u64 = 1_000_000_000;

/// What is proved about one property, and how.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Holds(Method),
    /// With the failing map of least power, and for that of least degree. Boxes can show that there is one although
    /// it is out of reach.
    Fails(Method, Result<Failure, Refusal>),
    Unknown(Refusal),
}

impl Verdict {
    fn new(method: Method, failure: Option<Failure>) -> Self {
        failure.map_or(Self::Holds(method), |failure| Self::Fails(method, Ok(failure)))
    }

    pub fn answer(&self) -> Answer {
        match *self {
            Self::Holds(_) => Answer::Holds,
            Self::Fails(..) => Answer::Fails,
            Self::Unknown(why) => Answer::Unknown(why),
        }
    }

    pub fn method(&self) -> Option<Method> {
        match *self {
            Self::Holds(method) | Self::Fails(method, _) => Some(method),
            Self::Unknown(_) => None,
        }
    }

    pub fn failure(&self) -> Option<&Failure> {
        match self {
            Self::Fails(_, failure) => failure.as_ref().ok(),
            _ => None,
        }
    }
}

/// Questions about one quotient in one characteristic. Nothing is computed before it is asked for, or twice.
pub struct Inquiry<'a> {
    quotient: &'a Quotient,
    characteristic: Characteristic,
    /// Whether to use ranks in the whole algebra alone.
    only_ranks: bool,
    pub(super) working_prime: u32,
    weak: Option<Verdict>,
    strong: Option<Verdict>,
    /// The last one that was sought, since both properties may fail at one map.
    witness: Option<(Failure, Result<Witness, Refusal>)>,
    maps: Option<DecidingMaps>,
    /// In characteristic 0, the Jordan type modulo the working prime.
    modular: Option<Result<JordanType, Refusal>>,
    lefschetz: Option<Result<Lefschetz, Refusal>>,
}

impl<'a> Inquiry<'a> {
    pub fn new(quotient: &'a Quotient, characteristic: Characteristic, only_ranks: bool) -> Self {
        Self {
            quotient,
            characteristic,
            only_ranks,
            working_prime: LEAST_WORKING_PRIME,
            weak: None,
            strong: None,
            witness: None,
            maps: None,
            modular: None,
            lefschetz: None,
        }
    }

    /// Whether a property holds. Where boxes show that it fails, no failing map is sought.
    pub fn answer(&mut self, property: Property, report: &mut dyn FnMut(Progress)) -> Answer {
        if property == Property::Strong && self.shortcut().is_some_and(|shortcut| !shortcut.holds) {
            return Answer::Fails;
        }
        self.verdict(property, report).answer()
    }

    pub fn verdict(&mut self, property: Property, report: &mut dyn FnMut(Progress)) -> Verdict {
        if let Some(known) = self.known(property) {
            return known.clone();
        }
        let shortcut = self.shortcut();
        let verdict = match (shortcut, property) {
            (Some(Shortcut { holds: true, method }), _) => Verdict::Holds(method),
            (_, Property::Weak) => self.compute(property, report),
            (_, Property::Strong) => {
                let verdict = match self.verdict(Property::Weak, report) {
                    Verdict::Holds(_) => self.compute(property, report),
                    failed_or_unknown => failed_or_unknown,
                };
                match (verdict, shortcut) {
                    (Verdict::Unknown(why), Some(failing)) => Verdict::Fails(failing.method, Err(why)),
                    (verdict, _) => verdict,
                }
            }
        };
        self.known(property).insert(verdict).clone()
    }

    /// A checked witness for the failing map of the verdict. `None` unless the property is known to fail.
    pub fn witness(
        &mut self,
        property: Property,
        report: &mut dyn FnMut(Progress),
    ) -> Option<Result<Witness, Refusal>> {
        let Verdict::Fails(_, failure) = self.verdict(property, report) else { return None };
        let Self { quotient, characteristic, .. } = *self;
        Some(failure.and_then(|failure| {
            if let Some((_, known)) = self.witness.as_ref().filter(|(map, _)| *map == failure) {
                return known.clone();
            }
            let found = Witness::find(&quotient.ideal, &failure, characteristic, &mut Meter::new(report));
            self.witness.insert((failure, found)).1.clone()
        }))
    }

    /// The Jordan type, which may be refused although both verdicts are known.
    pub fn lefschetz(&mut self, report: &mut dyn FnMut(Progress)) -> Result<Lefschetz, Refusal> {
        let decide = || match self.strong {
            Some(Verdict::Holds(method)) => Ok(self.quotient.with_strong_property(method)),
            _ => self.quotient.decide(self.characteristic, self.only_ranks, report),
        };
        self.lefschetz.get_or_insert_with(decide).clone()
    }

    /// The search for the failing primes, which starts from what is known here of characteristic 0.
    pub fn primes(self) -> PrimeSearch<'a> {
        let is_useful = self.characteristic == Characteristic::ZERO && !self.only_ranks;
        PrimeSearch::new(
            self.quotient,
            if is_useful { self } else { Self::new(self.quotient, Characteristic::ZERO, false) },
        )
    }

    fn known(&mut self, property: Property) -> &mut Option<Verdict> {
        match property {
            Property::Weak => &mut self.weak,
            Property::Strong => &mut self.strong,
        }
    }

    fn shortcut(&self) -> Option<Shortcut> {
        if self.only_ranks { None } else { Shortcut::of(&self.quotient.factors, self.characteristic) }
    }

    fn compute(&mut self, property: Property, report: &mut dyn FnMut(Progress)) -> Verdict {
        if let Some(Ok(lefschetz)) = &self.lefschetz {
            return Verdict::new(lefschetz.method, lefschetz.first_failure(property));
        }
        let is_whole = self.quotient.ranks_method(self.only_ranks) == Method::Ranks;
        let verdict = if is_whole && property == Property::Weak {
            // Its one or two maps are among those that the Jordan type would need, unless exchanges split them.
            self.by_maps(property, MAX_RANK_WORK, report).or_else(|why| {
                if exchanges(&self.quotient.ideal).is_empty() {
                    return Err(why);
                }
                Ok(Verdict::new(Method::Ranks, self.lefschetz(report).or(Err(why))?.weak_failure()))
            })
        } else {
            let first_try = MONOMIAL_COST * self.monomials_to_list().min(FIRST_TRY_DIMENSION);
            let by_strings = self.by_maps(property, first_try, report).or_else(|_| self.by_strings(property, report));
            by_strings.or_else(|why| self.by_maps(property, MAX_SEARCH_WORK, report).or(Err(why)))
        };
        verdict.unwrap_or_else(Verdict::Unknown)
    }

    /// About how many the Jordan type needs. In a small characteristic, even the product of two strings needs ranks.
    fn monomials_to_list(&self) -> u64 {
        let count = |series: Option<&Series>| series.and_then(|series| series.dimension().to_u64()).unwrap_or(u64::MAX);
        if self.only_ranks || self.characteristic != Characteristic::ZERO {
            return count(self.quotient.series().ok().as_ref());
        }
        let by_ranks = self.quotient.factors.iter().filter(|factor| !Shortcut::proves(factor, self.characteristic));
        by_ranks.map(|factor| count(factor.series.as_ref().ok())).fold(0, u64::saturating_add)
    }

    fn by_maps(
        &mut self,
        property: Property,
        limit: u64,
        report: &mut dyn FnMut(Progress),
    ) -> Result<Verdict, Refusal> {
        let (characteristic, prime, meter) =
            (self.characteristic, self.working_prime, &mut Meter::with_limit(limit, report));
        Ok(Verdict::new(Method::Ranks, self.maps(meter)?.first_failure(property, characteristic, prime, meter)?))
    }

    /// By the Jordan type modulo a prime. Over ℚ only its first failing map is then proved to fail, if that is small.
    fn by_strings(&mut self, property: Property, report: &mut dyn FnMut(Progress)) -> Result<Verdict, Refusal> {
        let Self { quotient, only_ranks, working_prime, .. } = *self;
        let method = quotient.ranks_method(only_ranks);
        let has_single_maps = quotient.socle_degree().is_ok_and(|degree| degree <= MAX_DEGREE);
        if self.characteristic == Characteristic::ZERO && has_single_maps && self.monomials_to_list() > 0 {
            let prime = Characteristic::new(working_prime).expect("the working prime is a prime");
            let find = || quotient.jordan_type(only_ranks, &mut Ranks::new(prime, Meter::new(report)));
            let modular = self.modular.get_or_insert_with(find).as_ref().map_err(|&why| why)?;
            let Some(map) = modular.first_failure(property) else { return Ok(Verdict::Holds(method)) };
            let meter =
                &mut Meter::with_limit(if method == Method::Ranks { MAX_RANK_WORK } else { PRODUCT_MAP_WORK }, report);
            let exact = self.maps(meter).and_then(|maps| maps.rational_failure(map.span(), working_prime, meter));
            // Otherwise the prime was unlucky, or the map is too large.
            if let Ok(Some(failure)) = exact {
                return Ok(Verdict::Fails(method, Ok(failure)));
            }
        }
        Ok(Verdict::new(method, self.lefschetz(report)?.first_failure(property)))
    }

    fn maps(&mut self, meter: &mut Meter) -> Result<&DecidingMaps, Refusal> {
        let maps = self.maps.take().map_or_else(|| DecidingMaps::new(self.quotient, meter), Ok)?;
        Ok(self.maps.insert(maps))
    }
}
