//! One or more variables written together, such as `xy_1^2`. The subscript and the exponent belong to the last.

use super::Parser;
use crate::algebra::{Power, TooLarge};
use crate::notation::read::cursor::{Cursor, Span, is_digit, is_letter};
use crate::notation::read::error::{Fault, Result};
use crate::notation::read::guess::Word;
use crate::notation::read::limits::MAX_WRITTEN_POWERS;
use crate::notation::read::merged::merged_readings;
use crate::notation::read::mistake::{Mistake, excerpt};
use crate::notation::read::names;

impl Parser<'_> {
    pub(super) fn word(&mut self, powers: &mut Vec<Power>) -> Result<()> {
        let start = self.cursor.at;
        let stem = start..start + names::stem(&mut { self.cursor }).len();
        let (spelling, exponent) = self.spelling_and_exponent()?;
        let has_subscript = spelling.contains('_');
        let is_called = self.cursor.at == stem.end && self.cursor.sees_any("([");

        self.look_up(self.variables.cost_of_splitting(&spelling))?;
        if self.written_powers + spelling.len() > MAX_WRITTEN_POWERS {
            return Err(Mistake::TooManyPowers.at(stem));
        }
        let first = powers.len();
        let has_short_exponent = self.variables.split(&spelling, powers).map_err(|fault| {
            // Macaulay2 needs no brackets: radical I.
            let is_applied = self.cursor.sees_any(" ") && self.cursor.after_spaces().sees(char::is_uppercase);
            if (is_called || is_applied) && spelling.len() > 2 {
                Mistake::UnknownCommand(excerpt(&spelling)).at(stem.clone())
            } else {
                merged_readings(fault.or_at(start..self.cursor.at), self.cursor.text, &self.variables)
            }
        })?;
        let word = Word { stem: stem.clone(), has_subscript, is_raised: exponent.is_some(), is_called };
        self.evidence.record(word, &powers[first..]);
        self.written_powers += powers.len() - first;

        let (Some(exponent), [earlier @ .., last]) = (exponent, &mut powers[first..]) else { return Ok(()) };
        if self.ring.is_singular && !has_subscript && (has_short_exponent || !earlier.is_empty()) {
            let fault = Mistake::SingularPower(excerpt(&spelling), exponent).at(start..self.cursor.at);
            return Err(offer_brackets(fault, self.cursor, stem, !earlier.is_empty()));
        }
        // In x2^3 the digits can only be an index, and the ring has no such variable.
        let ends_with_exponent =
            spelling.ends_with(is_digit) && !self.variables.names[last.variable].ends_with(is_digit);
        if has_short_exponent && ends_with_exponent {
            return Err(Mistake::UnknownVariable(excerpt(&spelling)).at(stem));
        }
        last.exponent = self.since(start, last.exponent.checked_mul(exponent).ok_or(TooLarge::Exponent))?;
        Ok(())
    }

    /// LaTeX allows either order: `x_1^2` or `x^2_1`.
    fn spelling_and_exponent(&mut self) -> Result<(String, Option<u32>)> {
        let mut spelling = names::spelling(&mut self.cursor, self.integers)?;
        if !self.cursor.eat("^") {
            return Ok((spelling, None));
        }
        let exponent = self.integers.exponent(&mut self.cursor)?;
        if self.cursor.sees_any("_") && !spelling.contains('_') {
            spelling = names::with_subscript(&spelling, &names::subscript(&mut self.cursor, self.integers)?);
        }
        Ok((spelling, Some(exponent)))
    }
}

/// The readings of Singular's `ab^2`.
fn offer_brackets(fault: Fault, cursor: Cursor, stem: Span, is_product: bool) -> Fault {
    let bracket = |from: usize, opening: &str| vec![(from..from, opening.into()), (stem.end..stem.end, ")".into())];
    let fault = fault.offer_edits("Raise the whole product", bracket(stem.start, "("));
    match cursor.text[..stem.end].rfind(is_letter).filter(|_| is_product) {
        Some(last_letter) => fault.offer_edits("Raise the last variable", bracket(last_letter, "*(")),
        None => fault,
    }
}
