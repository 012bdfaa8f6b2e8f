//! The weak and strong Lefschetz properties, read from the Jordan type of ℓ = x₁ + … + xₙ.

mod certificate;
mod chain;
mod echelon;
mod field;
mod jordan;
mod lift;
mod meter;
mod ranks;
mod standard;
mod symmetry;
mod tensor;
#[cfg(test)]
mod tests;

pub use jordan::{Failure, JordanType, Span};
use meter::Meter;
pub use meter::{Progress, Stage};
use ranks::{Ranks, check_size};

use super::{Characteristic, Quotient, Refusal};

/// How the answer was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The theorem on table ideals in characteristic 0, and nothing else.
    Theorem,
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
    /// Refused only where the theorem gives both properties without it.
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
}

impl Quotient {
    /// The Lefschetz properties by the quickest proof: the theorem on table ideals, tensor factors, then ranks.
    pub fn lefschetz(&self, characteristic: Characteristic) -> Result<Lefschetz, Refusal> {
        self.lefschetz_with_progress(characteristic, false, &mut |_| ())
    }

    /// The Lefschetz properties by ranks in the whole algebra, using neither the theorem nor tensor factors.
    pub fn lefschetz_by_ranks(&self, characteristic: Characteristic) -> Result<Lefschetz, Refusal> {
        self.lefschetz_with_progress(characteristic, true, &mut |_| ())
    }

    pub(crate) fn lefschetz_with_progress(
        &self,
        characteristic: Characteristic,
        only_ranks: bool,
        report: &mut dyn FnMut(Progress),
    ) -> Result<Lefschetz, Refusal> {
        let theorem_applies = characteristic == Characteristic::ZERO && !only_ranks;
        if theorem_applies && self.tables().is_some() {
            let jordan_type = self.hilbert_function().map(|hilbert| JordanType::centred(&hilbert));
            return Ok(Lefschetz { method: Method::Theorem, jordan_type });
        }
        let mut ranks = Ranks::new(characteristic, Meter::new(report));
        if only_ranks {
            check_size(&self.series()?)?;
            return Ok(Lefschetz { method: Method::Ranks, jordan_type: Ok(ranks.jordan_type(&self.ideal)?) });
        }
        // Every factor is measured before any rank is computed, so that a refusal comes at once.
        let mut known = Vec::new();
        for factor in &self.factors {
            let series = factor.series.as_ref().map_err(|&refusal| refusal)?;
            known.push(if factor.variables.len() == 1 {
                Some(JordanType::one_string(series.degree()))
            } else if theorem_applies && factor.table.is_some() {
                Some(JordanType::centred(&series.expand()?))
            } else {
                check_size(series)?;
                None
            });
        }
        let mut types = Vec::new();
        for (factor, known) in self.factors.iter().zip(known) {
            types.push(known.map_or_else(|| ranks.jordan_type(&factor.ideal), Ok)?);
        }
        let method = if types.len() > 1 { Method::Factors } else { Method::Ranks };
        Ok(Lefschetz { method, jordan_type: Ok(tensor::product(types, &mut ranks)?) })
    }
}
