//! The weak and strong Lefschetz properties of ℓ = x₁ + … + xₙ. `docs/ranks.md` has the methods and their proofs.
//!
//! An [`Inquiry`] takes the cheapest of three ways: a `shortcut` without ranks; the few `deciding` maps, in the small
//! matrices of a `plan`; or the whole Jordan type, from the `ranks` of a `chain` and their `certificate`.

mod boxes;
mod certificate;
mod chain;
mod composite;
mod deciding;
mod dixon;
mod echelon;
mod field;
mod inquiry;
mod jordan;
mod kernel;
mod lift;
mod meter;
mod multinomial;
mod plan;
mod primes;
mod properties;
mod ranks;
mod shortcut;
mod standard;
mod symmetry;
mod tensor;
#[cfg(test)]
mod tests;
mod towers;
mod vectors;
mod witness;

pub use inquiry::{Inquiry, Verdict};
pub use jordan::{Failure, JordanType, Span};
pub(super) use meter::Meter;
pub use meter::{Progress, Stage};
pub use primes::FailingPrimes;
use primes::PrimeSearch;
pub use properties::{Answer, Properties, Property};
use ranks::{Ranks, check_size};
use shortcut::Shortcut;
pub(super) use towers::{Towers, lexicographic};
pub use witness::{Witness, WitnessKind};

use super::{Characteristic, Quotient, Refusal};

/// How the answer was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The theorem on table ideals in characteristic 0, and nothing else.
    Theorem,
    /// The boxes of a table ideal in characteristic p, and nothing else.
    Boxes,
    /// The theorem on two variables, in characteristic 0 or above the socle degree.
    TwoVariables,
    /// The boxes from which an algebra that is no table is glued, and nothing else.
    Gluing,
    /// Ranks in the whole algebra.
    Ranks,
    /// The Jordan types of the tensor factors, combined.
    Factors,
}

/// Whether multiplication by the powers of ℓ = x₁ + … + xₙ has full rank. For a monomial ideal, no other linear form
/// does better.
///
/// ```
/// use table_ideals::{Characteristic, Ideal, Quotient};
///
/// let cubes = Quotient::new(&Ideal::from_exponents(&[[3, 0, 0], [0, 3, 0], [0, 0, 3]]))?;
/// assert_eq!(cubes.lefschetz(Characteristic::ZERO)?.strong_failure(), None);
///
/// let failure = cubes.lefschetz(Characteristic::new(3)?)?.weak_failure().unwrap();
/// assert_eq!((failure.degree, failure.rank, failure.needed), (2, 5u32.into(), 6u32.into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lefschetz {
    pub(crate) method: Method,
    /// Refused only where a theorem or boxes give both properties without it.
    pub(crate) jordan_type: Result<JordanType, Refusal>,
}

impl Lefschetz {
    /// The first map by ℓ that lacks full rank; `None` if the weak Lefschetz property holds.
    pub fn weak_failure(&self) -> Option<Failure> {
        self.jordan_type.as_ref().ok()?.weak_failure()
    }

    /// The first map by the least power of ℓ that lacks full rank; `None` if the strong Lefschetz property holds.
    pub fn strong_failure(&self) -> Option<Failure> {
        self.jordan_type.as_ref().ok()?.strong_failure()
    }

    fn first_failure(&self, property: Property) -> Option<Failure> {
        self.jordan_type.as_ref().ok()?.first_failure(property)
    }
}

impl Quotient {
    /// The Lefschetz properties by the quickest proof: the theorems on table ideals and on two variables, boxes,
    /// tensor factors, then ranks.
    ///
    /// Where ranks are needed, it finds those of all powers of ℓ. [`Quotient::lefschetz_properties`] needs far fewer,
    /// and may answer where this is refused.
    pub fn lefschetz(&self, characteristic: Characteristic) -> Result<Lefschetz, Refusal> {
        self.decide(characteristic, false, &mut |_| ())
    }

    /// The Lefschetz properties by ranks in the whole algebra, using neither the theorem nor tensor factors.
    pub fn lefschetz_by_ranks(&self, characteristic: Characteristic) -> Result<Lefschetz, Refusal> {
        self.decide(characteristic, true, &mut |_| ())
    }

    fn decide(
        &self,
        characteristic: Characteristic,
        only_ranks: bool,
        report: &mut dyn FnMut(Progress),
    ) -> Result<Lefschetz, Refusal> {
        if !only_ranks && let Some(Shortcut { holds: true, method }) = Shortcut::of(&self.factors, characteristic) {
            return Ok(self.with_strong_property(method));
        }
        let jordan_type = self.jordan_type(only_ranks, &mut Ranks::new(characteristic, Meter::new(report)))?;
        Ok(Lefschetz { method: self.ranks_method(only_ranks), jordan_type: Ok(jordan_type) })
    }

    /// Whether the strong property holds, if a theorem or boxes decide it.
    pub(crate) fn strong_by_boxes(&self, characteristic: Characteristic) -> Option<bool> {
        Shortcut::of(&self.factors, characteristic).map(|shortcut| shortcut.holds)
    }

    fn with_strong_property(&self, method: Method) -> Lefschetz {
        Lefschetz { method, jordan_type: self.hilbert_function().map(|hilbert| JordanType::of_strong(&hilbert)) }
    }

    /// How the Jordan type is found where ranks are needed.
    fn ranks_method(&self, only_ranks: bool) -> Method {
        if only_ranks || self.factors.len() == 1 { Method::Ranks } else { Method::Factors }
    }

    fn jordan_type(&self, only_ranks: bool, ranks: &mut Ranks) -> Result<JordanType, Refusal> {
        if only_ranks {
            check_size(&self.series()?)?;
            return ranks.jordan_type(&self.ideal);
        }
        tensor::product(self.factor_types(ranks)?, ranks)
    }

    fn factor_types(&self, ranks: &mut Ranks) -> Result<Vec<JordanType>, Refusal> {
        // Every factor is measured before any rank is computed, so that a refusal comes at once.
        let mut known = Vec::new();
        for factor in &self.factors {
            let series = factor.series.as_ref().map_err(|&refusal| refusal)?;
            known.push(if factor.variables.len() == 1 {
                Some(JordanType::one_string(series.degree()))
            } else if Shortcut::proves(factor, ranks.characteristic) {
                Some(JordanType::of_strong(&series.expand()?))
            } else {
                check_size(series)?;
                None
            });
        }
        let types = self.factors.iter().zip(known);
        types.map(|(factor, known)| known.map_or_else(|| ranks.jordan_type(&factor.ideal), Ok)).collect()
    }
}
