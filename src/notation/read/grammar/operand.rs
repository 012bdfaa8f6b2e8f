//! The factors that are not numbers or variables: brackets, names, rings and commands, and their powers.

use super::{Kind, Parser, Value, end_of_span_at};
use crate::notation::read::cursor::{Cursor, MAXIMAL_IDEAL, is_digit, is_letter};
use crate::notation::read::error::{Result, close_bracket};
use crate::notation::read::mistake::Mistake;

impl Parser<'_> {
    /// Whether something starts here that is not a number or a word of variables.
    pub(super) fn sees_operand(&mut self) -> bool {
        self.sees_bracket()
            || end_of_span_at(&self.ring.spans, self.cursor.at).is_some()
            || self.cursor.peek() == Some(MAXIMAL_IDEAL)
            || self.defined().is_some()
            || self.sees_command()
            || self.after_ring_name().is_some()
    }

    /// The place after a name that the ring was given, or that can only be a ring: `R/(…)`, `R.ideal(…)`, `<P | …>`.
    fn after_ring_name(&self) -> Option<Cursor<'_>> {
        let mut ahead = self.cursor;
        let name = ahead.identifier();
        let mut next = ahead.after_spaces();
        let is_used_as_ring = name.starts_with(|c: char| c.is_ascii_uppercase())
            && match next.bump() {
                Some('/') => !next.after_spaces().sees(is_digit),
                Some('.') => next.sees(is_letter),
                Some('|') => !self.is_between_bars,
                Some(',') => {
                    let before = ahead.text[..self.cursor.at].trim_ascii_end();
                    before.ends_with("ideal(") && next.after_blanks().sees_any("[")
                }
                _ => false,
            };
        let is_ring = is_used_as_ring || (!name.is_empty() && self.ring.names.iter().any(|known| known == name));
        (is_ring && self.variables.find(name).is_none()).then_some(ahead)
    }

    pub(super) fn raised_operand(&mut self) -> Result<Value> {
        let start = self.cursor.at;
        let mut value = self.operand()?;
        while let Some(result) = self.method(&mut value)? {
            value = result;
        }
        if value.kind == Kind::Ring || !self.cursor.eat("^") {
            return Ok(value);
        }
        let opening = self.cursor.skip_spaces().at;
        let mut symbolic = self.cursor;
        if value.kind == Kind::Ideal && symbolic.eat("{(") && symbolic.leave_bracket() && symbolic.eat("}") {
            return Err(Mistake::SymbolicPower.at(opening..symbolic.at));
        }
        let is_braced = self.cursor.eat("{[");
        let power = if is_braced || self.cursor.eat("[") {
            let exponent = self.integers.exponent(&mut self.cursor)?;
            for closing in "]}".chars().take(1 + usize::from(is_braced)) {
                close_bracket(&mut self.cursor, opening, closing, "a closing bracket")?;
            }
            self.expander.bracket_power(&value.generators, exponent)
        } else {
            let exponent = self.integers.exponent(&mut self.cursor)?;
            self.expander.power(value.generators, exponent)
        };
        Ok(Value { kind: value.kind, generators: self.since(start, power)? })
    }

    pub(super) fn operand(&mut self) -> Result<Value> {
        let start = self.cursor.at;
        if let Some(end) = end_of_span_at(&self.ring.spans, start).filter(|&end| end <= self.cursor.text.len()) {
            self.cursor.at = end;
            Ok(Value::ring())
        } else if self.sees_bracket() {
            self.bracketed()
        } else if let Some((statement, after)) = self.defined() {
            self.cursor = after;
            self.cursor.eat("_*");
            let value = self.value_of(statement);
            self.since(start, value)
        } else if let Some(end) = self.after_ring_name().map(|after| after.at) {
            self.cursor.at = end;
            Ok(Value::ring())
        } else if self.cursor.peek() == Some(MAXIMAL_IDEAL) {
            self.cursor.bump();
            self.notes.add("𝔪 was read as the ideal of all the variables.");
            self.all_variables(start)
        } else {
            self.nested(Self::command)
        }
    }
}
