mod accounting;
mod cases;
mod conditions;
mod files;
mod fuzzed;
mod guesses;
mod matrices;
mod meanings;
mod notations;
mod parameters;
mod properties;
mod refusals;
mod systems;
mod unread;
mod work;

use super::diagnostic::Span;
use super::*;
use crate::algebra::{Monomial, Ring};
use crate::write::{System, write_code};
use written::write_generators;

/// A reading in one fixed form, `x^2, y | x y` and perhaps `| 7`, or the message of its refusal.
fn outcome(text: &str) -> String {
    match read_ideal(text) {
        Ok(Reading { ring, ideal, .. }) => {
            let characteristic = ring.characteristic().map(|prime| format!(" | {prime}")).unwrap_or_default();
            let generators = write_generators(ring.names(), ideal.generators(), "1", "0");
            format!("{generators} | {}{characteristic}", ring.names().join(" "))
        }
        Err(error) => format!("error: {error}"),
    }
}

#[track_caller]
fn assert_all_refused(cause: &str, texts: &[&str]) {
    let wrong = texts.iter().filter(|text| !(outcome(text).starts_with("error: ") && outcome(text).contains(cause)));
    let wrong: Vec<_> = wrong.map(|text| format!("{text}\n   is {}", outcome(text))).collect();
    assert!(wrong.is_empty(), "not ‘{cause}’:\n{}", wrong.join("\n\n"));
}

/// Each fix of a refusal, with how it is read.
fn fixes(text: &str) -> Vec<String> {
    let error = read_ideal(text).unwrap_err();
    error.fixes().iter().map(|fix| format!("{}: {}", fix.label, outcome(&fix.text))).collect()
}

#[track_caller]
fn assert_all_read_as(expected: &str, texts: &[&str]) {
    assert_each_reads(&texts.iter().map(|&text| (text, expected)).collect::<Vec<_>>());
}

#[track_caller]
fn assert_each_reads(pairs: &[(&str, &str)]) {
    let wrong = pairs.iter().filter(|(text, expected)| outcome(text) != *expected);
    let wrong: Vec<_> =
        wrong.map(|(text, expected)| format!("{text}\n   is {}\n  not {expected}", outcome(text))).collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n\n"));
}
