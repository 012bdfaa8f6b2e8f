mod accounting;
mod cases;
mod files;
mod fuzzed;
mod matrices;
mod meanings;
mod notations;
mod parameters;
mod properties;
mod refusals;
mod systems;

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
