//! An ideal in letters as plain text that reads back.

use super::Notation;
use crate::markup::{Formula, Typesetter};
use crate::read::{LettersReading, reads_in_letters_as};

/// The generators and the conditions, with the ring only if they would not be read in it otherwise.
pub fn plain_text(reading: &LettersReading) -> Option<String> {
    let notation = Notation { set: Typesetter::new(&reading.ring), ideal: &reading.statement.ideal };
    let relations: Vec<String> =
        notation.relations(&notation.ideal.conditions).iter().map(Formula::to_string).collect();
    let conditions = if relations.is_empty() { String::new() } else { format!(" where {}", relations.join(", ")) };
    let ring = format!(" in k[{}]", reading.ring.names().join(", "));
    let texts = ["", &ring].map(|ring| format!("{}{ring}{conditions}", notation.generators()).replace('−', "-"));
    texts.into_iter().find(|text| reads_in_letters_as(text, reading))
}
