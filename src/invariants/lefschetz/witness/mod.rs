//! A form that shows a power of ℓ to lack full rank, and that anyone can multiply out.

mod check;
mod forms;
mod small;
#[cfg(test)]
mod tests;

use num_bigint::BigInt;

use super::field::Field;
use super::jordan::{Failure, Span};
use super::kernel::kernel;
use super::meter::Meter;
use super::plan::Plan;
use super::ranks::LEAST_WORKING_PRIME;
use super::towers::Towers;
use crate::algebra::{Ideal, Monomial};
use crate::invariants::Characteristic;
use crate::invariants::limits::{MAX_DEGREE, Refusal};
use forms::Forms;

/// The most independent witnesses among whose combinations a small one is sought.
const MOST_COMBINED: usize = 8;

/// A form in standard monomials that is not zero, and that a failing map ℓᵈ: Aᵢ → Aᵢ₊d sends to zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    pub kind: WitnessKind,
    /// In lexicographic order. The coefficients have no common factor, the first is positive, and in characteristic p
    /// they are at most p / 2 in absolute value.
    pub terms: Vec<(BigInt, Monomial)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WitnessKind {
    /// Where h(i) ≤ h(i + d). The form has degree i, and its product with ℓᵈ lies in the ideal.
    Kernel,
    /// Elsewhere. The form has degree i + d, and ℓᵈ acts by contraction: x takes xᵃ to xᵃ⁻¹, and 1 to 0.
    Cokernel,
}

impl Witness {
    /// Finds one for a map that is known to fail, and has it checked.
    pub(super) fn find(
        ideal: &Ideal,
        failure: &Failure,
        characteristic: Characteristic,
        meter: &mut Meter,
    ) -> Result<Self, Refusal> {
        let (span, prime) = (failure.span(), characteristic.get());
        if span.last > MAX_DEGREE {
            return Err(Refusal::Degree(span.last));
        }
        let towers = Towers::up_to(ideal, span.last, meter)?;
        let witness = Self::in_towers(&towers, span, prime, meter)?;
        check::check(ideal, &witness, failure.degree, failure.power, prime, meter)?.or(Err(Refusal::Witness))?;
        Ok(witness)
    }

    fn in_towers(towers: &Towers, span: Span, prime: u32, meter: &mut Meter) -> Result<Self, Refusal> {
        let plan = Plan::of_power(towers, span);
        let forms = Forms::new(towers, &plan, span, prime);
        let coefficients = if prime == 0 {
            let echelon = plan.eliminate(Field::new(LEAST_WORKING_PRIME), meter)?;
            let vectors = kernel(&plan, echelon, MOST_COMBINED, meter)?;
            let basis = vectors.into_iter().map(|vector| forms.of_vector(vector, meter)).collect::<Result<_, _>>()?;
            small::in_span(basis)
        } else {
            let mut echelon = plan.eliminate(Field::new(prime), meter)?;
            let column = echelon.free_columns().next().ok_or(Refusal::Witness)?;
            let vector = echelon.kernel_vector(column).into_iter().map(BigInt::from).enumerate().collect();
            small::multiple(&forms.of_vector(vector, meter)?, Field::new(prime))
        };
        Ok(forms.witness(coefficients))
    }
}
