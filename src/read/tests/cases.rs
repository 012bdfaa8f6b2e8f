//! The samples in `tests/cases`, whose README says where their expected values come from.

use serde::{Deserialize, Deserializer};

use super::*;
use crate::algebra::Ideal;

#[derive(Deserialize)]
pub struct Case {
    pub text: String,
    variables: Option<Vec<String>>,
    generators: Option<Vec<Vec<u32>>>,
    /// `null` says that none may be taken from the text.
    #[serde(default, deserialize_with = "present")]
    characteristic: Option<Option<u32>>,
    error: Option<String>,
    #[serde(default)]
    may_refuse: bool,
    #[serde(default)]
    may_qualify: bool,
    mentions: Option<String>,
    distinct_variables: Option<usize>,
}

fn present<'de, D: Deserializer<'de>>(field: D) -> std::result::Result<Option<Option<u32>>, D::Error> {
    Option::deserialize(field).map(Some)
}

fn lines<T: for<'a> Deserialize<'a>>(file: &str) -> impl Iterator<Item = T> {
    file.lines().map(|line| serde_json::from_str(line).unwrap())
}

pub fn cases() -> impl Iterator<Item = Case> {
    lines(include_str!("../../../tests/cases/notations.jsonl"))
}

pub fn readings() -> impl Iterator<Item = Case> {
    lines(include_str!("../../../tests/cases/readings.jsonl"))
}

/// Texts, each with the [`outcome`] that the first release gave.
pub fn released() -> impl Iterator<Item = (String, String)> {
    lines(include_str!("../../../tests/cases/released.jsonl"))
}

impl Case {
    fn is_met(&self) -> bool {
        match (read_ideal(&self.text), &self.error) {
            (Err(error), Some(cause)) => error.to_string().starts_with(cause) && error.span().is_some(),
            (Err(error), None) => self.may_refuse && error.span().is_some(),
            (Ok(reading), _) if self.may_qualify && !reading.unread.is_empty() => true,
            (Ok(_), Some(_)) => false,
            (Ok(Reading { ring, ideal, notes, .. }), None) => {
                self.variables.as_ref().is_none_or(|names| names == ring.names())
                    && self.generators.as_ref().is_none_or(|rows| ideal == Ideal::from_exponents(rows))
                    && self.characteristic.is_none_or(|given| ring.characteristic() == given)
                    && self.distinct_variables.is_none_or(|count| count == ring.names().len())
                    && self.mentions.as_ref().is_none_or(|word| notes.concat().contains(word))
            }
        }
    }
}

#[track_caller]
fn assert_met(cases: impl Iterator<Item = Case>) {
    let unmet = cases.filter(|case| !case.is_met());
    let unmet: Vec<String> = unmet.map(|case| format!("{}\n  {}", case.text, outcome(&case.text))).collect();
    assert!(unmet.is_empty(), "{}", unmet.join("\n\n"));
}

/// The first release read those that may be refused, so they have to be read.
#[test]
fn every_notation_is_read_or_refused_for_its_cause() {
    assert_met(cases().map(|case| Case { may_refuse: false, ..case }));
}

#[test]
fn no_text_is_misread() {
    assert_met(readings());
}

/// Here `error` describes the cause, and is not the start of a message.
#[test]
fn nothing_that_is_not_understood_decides_an_answer() {
    let cases = lines::<Case>(include_str!("../../../tests/cases/unread.jsonl"));
    assert_met(cases.map(|case| Case { error: case.error.as_ref().map(|_| String::new()), ..case }));
}

#[test]
fn released_texts_keep_their_ideals() {
    let released: Vec<_> = released().collect();
    assert!(released.len() > 3_000);
    assert_each_reads(&released.iter().map(|(text, outcome)| (&**text, &**outcome)).collect::<Vec<_>>());
}
