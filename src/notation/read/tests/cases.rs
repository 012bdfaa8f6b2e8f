//! The samples in `tests/cases/notations.jsonl`, many of them real output of other systems.

use serde::Deserialize;

use super::*;
use crate::algebra::Ideal;

#[derive(Deserialize)]
pub struct Case {
    name: String,
    pub text: String,
    variables: Option<Vec<String>>,
    generators: Option<Vec<Vec<u32>>>,
    characteristic: Option<u32>,
    error: Option<String>,
}

pub fn cases() -> impl Iterator<Item = Case> {
    include_str!("../../../../tests/cases/notations.jsonl").lines().map(|line| serde_json::from_str(line).unwrap())
}

/// Those that are marked `may_refuse` are read too.
#[test]
fn every_sample_is_read_or_refused_for_its_cause() {
    let disagrees = |case: &Case| match (read_ideal(&case.text), &case.error) {
        (Err(error), Some(cause)) if error.to_string().starts_with(cause) && error.span().is_some() => None,
        (Ok(reading), None)
            if Some(reading.ring.names()) == case.variables.as_deref()
                && reading.ideal == Ideal::from_exponents(case.generators.as_ref().unwrap())
                && case.characteristic.is_none_or(|given| reading.ring.characteristic() == Some(given)) =>
        {
            None
        }
        (outcome, _) => Some(format!("{}: {outcome:?}", case.name)),
    };
    let disagreements: Vec<String> = cases().filter_map(|case| disagrees(&case)).collect();
    assert!(disagreements.is_empty(), "{}", disagreements.join("\n"));
}
