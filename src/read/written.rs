//! An ideal as plain text that reads back.

use std::fmt::Write;

use super::Asked;
use super::diagnostic::Notes;
use super::family::Parameters;
use super::parsed::{Job, Parsed, WHOLE};
use super::resolve::ring::Field;
use crate::algebra::limits::Budget;
use crate::algebra::{Monomial, Ring};

/// The generators as `x1^9, x2^5, x1^6*x2^2`, followed by the ring only if they would not be read in it otherwise.
pub(crate) fn write_ideal(ring: &Ring, generators: &[Monomial]) -> String {
    let list = write_generators(ring.names(), generators, "1", "0");
    if ring.names().is_empty() {
        return list + &ring.characteristic().map_or(String::new(), |number| format!(" in characteristic {number}"));
    } else if reads_back(&list, ring, generators) {
        return list;
    }
    let field = ring.characteristic().map_or(Field::Unspecified, Field::Characteristic).symbol();
    format!("({list}) in {field}[{}]", ring.names().join(", "))
}

fn reads_back(text: &str, ring: &Ring, generators: &[Monomial]) -> bool {
    let job =
        Job { asked: Asked::default(), section: WHOLE, budget: &mut Budget::default(), notes: &mut Notes::default() };
    let listed = Parsed::new(text.into()).and_then(|parsed| parsed.list(&Parameters::default(), &[], job));
    listed.is_ok_and(|(read_ring, read)| read_ring == *ring && read == generators)
}

/// `one` stands for the monomial 1, and `zero` for an empty list.
pub(super) fn write_generators(names: &[String], generators: &[Monomial], one: &str, zero: &str) -> String {
    let mut text = String::from(if generators.is_empty() { zero } else { "" });
    for (position, generator) in generators.iter().enumerate() {
        text.push_str(if position > 0 { ", " } else { "" });
        text.push_str(if generator.is_one() { one } else { "" });
        for (position, power) in generator.powers().iter().enumerate() {
            text.push_str(if position > 0 { "*" } else { "" });
            text.push_str(&names[power.variable]);
            if power.exponent > 1 {
                write!(text, "^{}", power.exponent).expect("a string takes any text");
            }
        }
    }
    text
}
