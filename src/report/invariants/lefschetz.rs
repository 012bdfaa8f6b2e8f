//! The parts of the invariants' report that are about the Lefschetz properties.

use num_bigint::{BigInt, BigUint};
use serde::Serialize;

use crate::algebra::Monomial;
use crate::invariants::{FailingPrimes, Failure, Method, Span, Witness, WitnessKind};

/// What was not asked for is left out, and what is unknown is `null`.
#[derive(Default, Serialize)]
pub struct LefschetzJson {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wlp: Option<Option<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slp: Option<Option<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<Option<&'static str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wlp_failure: Option<MapJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slp_failure: Option<MapJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub jordan_type: Option<Option<Vec<StringsJson>>>,
}

pub fn method_name(method: Method) -> &'static str {
    match method {
        Method::Theorem => "theorem",
        Method::Boxes => "boxes",
        Method::TwoVariables => "two-variables",
        Method::Gluing => "gluing",
        Method::Ranks => "ranks",
        Method::Factors => "factors",
    }
}

#[derive(Serialize)]
pub struct MapJson {
    degree: u64,
    power: u64,
    rank: String,
    needed: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub witness: Option<Option<WitnessJson>>,
}

impl From<&Failure> for MapJson {
    fn from(Failure { degree, power, rank, needed }: &Failure) -> Self {
        Self { degree: *degree, power: *power, rank: rank.to_string(), needed: needed.to_string(), witness: None }
    }
}

#[derive(Clone, Serialize)]
pub struct WitnessJson {
    kind: &'static str,
    terms: Vec<TermJson>,
}

#[derive(Clone, Serialize)]
struct TermJson {
    coefficient: String,
    monomial: Vec<u32>,
}

impl WitnessJson {
    pub fn new(witness: &Witness, variables: usize) -> Self {
        let kind = match witness.kind {
            WitnessKind::Kernel => "kernel",
            WitnessKind::Cokernel => "cokernel",
        };
        let term = |(coefficient, monomial): &(BigInt, Monomial)| TermJson {
            coefficient: coefficient.to_string(),
            monomial: monomial.exponents(variables),
        };
        Self { kind, terms: witness.terms.iter().map(term).collect() }
    }
}

#[derive(Serialize)]
pub struct StringsJson {
    degree: u64,
    length: u64,
    count: String,
}

impl From<(Span, &BigUint)> for StringsJson {
    fn from((span, count): (Span, &BigUint)) -> Self {
        Self { degree: span.first, length: span.length(), count: count.to_string() }
    }
}

#[derive(Serialize)]
pub struct FailingPrimesJson {
    wlp: Option<Characteristics>,
    slp: Option<Characteristics>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unfactored: Option<Unfactored>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Characteristics {
    All(&'static str),
    Primes(Vec<String>),
}

#[derive(Serialize)]
struct Unfactored {
    wlp: Vec<String>,
    slp: Vec<String>,
}

impl FailingPrimesJson {
    /// `None` stands for a list that was refused.
    pub fn new(weak: Option<FailingPrimes>, strong: Option<FailingPrimes>) -> Self {
        let [(wlp, weak_rest), (slp, strong_rest)] = [weak, strong].map(|failing| match failing {
            None => (None, Vec::new()),
            Some(FailingPrimes::All) => (Some(Characteristics::All("all")), Vec::new()),
            Some(FailingPrimes::Exactly(primes)) => (Some(Characteristics::Primes(decimal(&primes))), Vec::new()),
            Some(FailingPrimes::Unfactored { primes, unfactored }) => {
                (Some(Characteristics::Primes(decimal(&primes))), decimal(&unfactored))
            }
        });
        let is_split = weak_rest.is_empty() && strong_rest.is_empty();
        Self { wlp, slp, unfactored: (!is_split).then_some(Unfactored { wlp: weak_rest, slp: strong_rest }) }
    }
}

pub fn decimal(numbers: &[BigUint]) -> Vec<String> {
    numbers.iter().map(BigUint::to_string).collect()
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::algebra::Ring;
    use crate::explain::Commentator;
    use crate::invariants::Property;

    #[test]
    fn a_partial_list_is_never_given_as_complete() {
        let partial = FailingPrimes::Unfactored { primes: vec![2u32.into()], unfactored: vec![8051u32.into()] };
        let expected = json!({"wlp": ["2"], "slp": null, "unfactored": {"wlp": ["8051"], "slp": []}});
        assert_eq!(json!(FailingPrimesJson::new(Some(partial.clone()), None)), expected);
        assert_eq!(
            Commentator::in_full(&Ring::default()).failing_primes(Property::Weak, &Ok(partial)).prose().to_string(),
            "The WLP fails in characteristic 2, and otherwise exactly in those that divide 8051, \
             which could not be split into proved primes."
        );
    }
}
