//! A session that goes through several rings is refused, and the ideals of each ring are offered.

use super::Asked;
use super::diagnostic::{Notes, Offer, ReadError, Span};
use super::family::Parameters;
use super::parsed::{Job, Parsed, WHOLE};
use super::tree::{FactKind, Head, Statement};
use crate::algebra::limits::Budget;

/// The most rings whose ideals are offered.
const MAX_RINGS: usize = 8;

impl Parsed {
    pub(super) fn offer_each_ring(
        &self,
        mut error: ReadError,
        parameters: &Parameters,
        values: &[i64],
        asked: Asked,
        budget: &mut Budget,
    ) -> ReadError {
        let has_variables = |statement: &&Statement| {
            !statement.names.is_empty()
                && self
                    .states(&statement.span, |fact| matches!(fact, FactKind::Variables(_) | FactKind::Numbered { .. }))
        };
        let rings: Vec<&Statement> = self.tree().statements.iter().filter(has_variables).take(MAX_RINGS).collect();
        let ends = rings.iter().skip(1).map(|ring| ring.span.start).chain([self.text().len()]);
        let mut number = 0;
        for (ring, end) in rings.iter().zip(ends) {
            let section = ring.span.start..end;
            if !self.lies_in(&section, ring, &rings) {
                continue;
            }
            let job = Job { asked: Asked { pick: None, ..asked }, section, budget, notes: &mut Notes::default() };
            let ideals = match self.list(parameters, values, job) {
                Ok((ring, generators)) => vec![Offer::Ideal(ring, generators)],
                Err(own) => own.offers().iter().take(own.choices().len()).map(|(_, offer)| offer.clone()).collect(),
            };
            for ideal in ideals {
                number += 1;
                error = error.offer_choice(number.to_string(), "", ideal);
            }
        }
        error
    }

    fn states(&self, section: &Span, test: fn(&FactKind) -> bool) -> bool {
        self.tree().facts.iter().any(|fact| test(&fact.kind) && section.contains(&fact.span.start))
    }

    /// Whether the ideals of a section surely lie in the ring that opens it, and the section says all about that ring.
    fn lies_in(&self, section: &Span, own: &Statement, rings: &[&Statement]) -> bool {
        let mut words = self.text().get(section.clone()).unwrap_or("").split(|c: char| !c.is_alphanumeric());
        let is_named = |ring: &Statement, word| ring.names[0].as_plain() == Some(word);
        // After `use R`, or under ‘Ideal of R’, the latest ring is not the one.
        let names_other_ring = words.any(|word| !is_named(own, word) && rings.iter().any(|ring| is_named(ring, word)));
        // CoCoA's `T ::= …` without `use` leaves the variables where they were.
        let is_entered = self.dialect().enters_rings || matches!(own.head, Head::Binding | Head::Tuple { .. });
        // A field that was defined in an earlier section would be lost.
        let has_field = |section| self.states(section, |fact| matches!(fact, FactKind::Field(_)));
        is_entered && !names_other_ring && (has_field(section) || !has_field(&WHOLE))
    }
}
