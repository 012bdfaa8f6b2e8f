//! Sums, intersections, colons and quotient rings.

use super::{Kind, Parser, Value, end_of_span_at};
use crate::notation::read::cursor::is_letter;
use crate::notation::read::error::{Fault, Result};
use crate::notation::read::limits::MAX_LISTED;
use crate::notation::read::mistake::Mistake;

impl Parser<'_> {
    pub(super) fn item(&mut self) -> Result<Value> {
        let value = self.sum()?;
        self.surrounding_rings()?;
        Ok(value)
    }

    pub(super) fn surrounding_rings(&mut self) -> Result<()> {
        while self.cursor.after_blanks().sees_any("⊂io")
            && (self.cursor.eat_across_lines("⊂")
                || ["in", "of", "over"].iter().any(|word| self.cursor.eat_phrase(word)))
        {
            self.cursor.eat_phrase("the");
            self.cursor.eat_phrase("ring");
            self.cursor.skip_blanks();
            self.surrounding_ring()?;
        }
        Ok(())
    }

    /// A declaration, or a name that does not stand for an ideal: `k[x,y]`, `R`, `R = k[x,y]`.
    fn surrounding_ring(&mut self) -> Result<()> {
        let mut ahead = self.cursor;
        if let Some(end) = end_of_span_at(&self.ring.spans, ahead.at) {
            self.cursor.at = end;
            return Ok(());
        }
        let is_ideal = match self.defined() {
            Some((statement, _)) => self.value_of(statement)?.kind != Kind::Ring,
            None => false,
        };
        let name = ahead.identifier();
        if is_ideal || name.chars().count() != 1 || self.variables.find(name).is_some() || ahead.sees_any("[(") {
            return Err(Fault::expected("a ring, such as k[x,y,z]", self.cursor));
        }
        self.cursor = ahead;
        if self.cursor.eat("=") || self.cursor.eat(":=") {
            self.cursor.skip_blanks();
            return self.nested(Self::surrounding_ring);
        }
        Ok(())
    }

    fn sum(&mut self) -> Result<Value> {
        let start = self.cursor.at;
        let first = self.product()?;
        if self.cursor.after_spaces().sees_any("/") {
            return self.quotient_ring(&first);
        } else if self.sees_colon() && first.kind > Kind::Monomial {
            return self.colons(first, start);
        }
        let mut sum = self.meet(first, start)?;
        let (mut least, mut greatest, mut signs) = (sum.kind, sum.kind, Vec::new());
        loop {
            let sign = self.cursor.after_blanks().at;
            let is_difference = self.cursor.eat("-");
            if !is_difference && !self.cursor.eat_across_lines("+") {
                break;
            }
            signs.push(sign..sign + 1);
            let term_start = self.cursor.skip_blanks().at;
            let term = self.product()?;
            let term = self.meet(term, term_start)?;
            (least, greatest) = (least.min(term.kind), greatest.max(term.kind));
            if is_difference {
                least = Kind::Ring;
            }
            sum.generators.extend(term.generators);
            if sum.generators.len() > MAX_LISTED {
                return Err(Mistake::TooManyGenerators.at(start..self.cursor.at));
            }
        }
        if self.sees_colon() && greatest > Kind::Monomial {
            return Err(Mistake::ColonUnclear.at(self.cursor.next_span()));
        }
        if signs.is_empty() {
            return Ok(sum);
        }
        let adds_ideals = match (least, greatest) {
            (Kind::Ring, _) | (_, Kind::Monomial) => false,
            // Without a ring, the m of `(x^2, y^2) + m^3` is more likely an ideal that was never defined.
            (Kind::Monomial, _) => greatest == Kind::Ideal && self.variables.is_declared,
            (_, Kind::Bracketed) => self.depth == 0,
            _ => true,
        };
        if !adds_ideals {
            return Err(Mistake::Polynomial.at(start..self.cursor.at).offer_at_each(
                "Make each term a generator",
                &mut signs.into_iter(),
                ",",
            ));
        }
        Ok(Value::ideal(sum.generators))
    }

    fn meet(&mut self, mut meet: Value, start: usize) -> Result<Value> {
        while self.cursor.eat_across_lines("∩") {
            let other = self.ideal_operand()?;
            let both = self.expander.intersection(&meet.generators, &other.generators);
            meet = if meet.kind == Kind::Ring { other } else { Value::ideal(self.since(start, both)?) };
        }
        Ok(meet)
    }

    fn sees_colon(&self) -> bool {
        self.cursor.after_spaces().sees_any(":")
    }

    /// Papers and Macaulay2 differ on `I : J + K`, so a colon shares its brackets with no other operation.
    fn colons(&mut self, mut ideal: Value, start: usize) -> Result<Value> {
        while self.cursor.eat(":") {
            let divisor = self.ideal_operand()?;
            let colon = self.expander.colon(&ideal.generators, &divisor.generators);
            ideal = Value::ideal(self.since(start, colon)?);
        }
        if self.cursor.after_blanks().sees_any("+∩") {
            return Err(Mistake::ColonUnclear.at(self.cursor.next_span()));
        }
        Ok(ideal)
    }

    /// R/I stands for I.
    fn quotient_ring(&mut self, dividend: &Value) -> Result<Value> {
        if dividend.kind != Kind::Ring {
            return Err(Mistake::Division.at(self.cursor.next_span()));
        }
        self.cursor.eat("/");
        // An undefined name would pass for a variable.
        if self.cursor.skip_blanks().sees(is_letter) && !self.sees_operand() && !self.variables.is_declared {
            return Err(Fault::expected("generators in brackets", self.cursor));
        }
        Ok(Value::ideal(self.ideal_operand()?.generators))
    }

    fn ideal_operand(&mut self) -> Result<Value> {
        let start = *self.cursor.skip_blanks();
        let is_capital = start.sees(|c| c.is_ascii_uppercase()) && !self.variables.is_declared && !self.sees_operand();
        let is_undefined = is_capital && self.variables.find({ start }.word()).is_none();
        match self.product()? {
            value if value.kind == Kind::Ring || is_undefined => Err(Fault::expected("an ideal in brackets", start)),
            value => Ok(value),
        }
    }
}
