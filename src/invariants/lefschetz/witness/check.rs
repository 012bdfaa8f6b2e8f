//! Multiplying a witness out, from the definitions alone. It uses no tower, matrix or prime field of the search.

use num_bigint::BigInt;
use num_traits::Zero;
use rustc_hash::FxHashMap;

use super::super::meter::Meter;
use super::{Witness, WitnessKind};
use crate::algebra::{Ideal, Monomial};
use crate::invariants::Refusal;

/// What making one term counts as, and holding it against one generator, in multiplications.
const TERM_COST: u64 = 400;
const GENERATOR_COST: u64 = 20;

#[derive(Debug, PartialEq, Eq)]
pub enum Flaw {
    WrongDegree,
    NotStandard,
    Zero,
    NotKilled,
}

type Form = FxHashMap<Monomial, BigInt>;

/// Whether the form is not zero and is killed by this power of ℓ from this degree, unless the work runs out.
pub fn check(
    ideal: &Ideal,
    witness: &Witness,
    degree: u64,
    power: u64,
    characteristic: u32,
    meter: &mut Meter,
) -> Result<Result<(), Flaw>, Refusal> {
    let own_degree = match witness.kind {
        WitnessKind::Kernel => degree,
        WitnessKind::Cokernel => degree + power,
    };
    if witness.terms.iter().any(|(_, monomial)| monomial.degree() != own_degree) {
        return Ok(Err(Flaw::WrongDegree));
    }
    if witness.terms.iter().any(|(_, monomial)| ideal.contains(monomial)) {
        return Ok(Err(Flaw::NotStandard));
    }
    let mut form =
        sum(witness.terms.iter().map(|(coefficient, monomial)| (coefficient, monomial.clone())), characteristic);
    if form.is_empty() {
        return Ok(Err(Flaw::Zero));
    }
    let variables: Vec<Monomial> =
        (0..ideal.variable_count()).map(|variable| Monomial::pure_power(variable, 1)).collect();
    for _ in 0..power {
        let cost: u64 = form.values().map(|coefficient| TERM_COST + coefficient.bits() / 16).sum();
        meter.spend(cost * variables.len() as u64)?;
        let act = |monomial: &Monomial, variable: &Monomial| match witness.kind {
            WitnessKind::Kernel => monomial.times(variable).ok(),
            WitnessKind::Cokernel => variable.divides(monomial).then(|| monomial.colon(variable)),
        };
        let terms = form.iter().flat_map(|(monomial, coefficient)| {
            variables.iter().filter_map(move |variable| Some((coefficient, act(monomial, variable)?)))
        });
        form = sum(terms, characteristic);
        meter.spend(GENERATOR_COST * form.len() as u64 * ideal.generators().len() as u64)?;
        form.retain(|monomial, _| !ideal.contains(monomial));
    }
    Ok(if form.is_empty() { Ok(()) } else { Err(Flaw::NotKilled) })
}

fn sum<'a>(terms: impl Iterator<Item = (&'a BigInt, Monomial)>, characteristic: u32) -> Form {
    let mut form = Form::default();
    terms.for_each(|(coefficient, monomial)| *form.entry(monomial).or_default() += coefficient);
    if characteristic > 0 {
        form.values_mut().for_each(|coefficient| *coefficient %= characteristic);
    }
    form.retain(|_, coefficient| !coefficient.is_zero());
    form
}
