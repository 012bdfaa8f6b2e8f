//! Rings that are made by calling a function, as in Sage, Oscar, Magma and SymPy.

use super::Finder;
use super::field::field;
use super::list::{check_count, variable_list};
use crate::notation::read::cursor::{Cursor, is_among, is_digit, is_word_part};
use crate::notation::read::error::{Fault, Result, close_bracket};
use crate::notation::read::mistake::Mistake;
use crate::notation::read::names::run_under_dots;

const CONSTRUCTORS: &str = "PolynomialRing polynomial_ring graded_polynomial_ring NewPolyRing ring symbols var";

impl Finder<'_> {
    /// `R.<x, y> = PolynomialRing(QQ)`, or Magma's `P<x, y> := …`
    pub fn angled(&mut self) -> Result<bool> {
        let name = self.cursor.word();
        if is_among(name, "ideal Ideal") || !(self.cursor.eat(".<") || self.cursor.eat("<")) {
            return Ok(false);
        }
        let mut inside = self.cursor;
        self.cursor.take_while(|c| is_word_part(c) || " \n,_[]".contains(c));
        if !self.cursor.eat(">") || !(self.cursor.eat("=") || self.cursor.eat(":=")) {
            return Ok(false);
        }
        self.declared.names.push(name.into());
        let is_family = inside.eat("[");
        let mut variables = variable_list(&mut inside, self.integers, true)?;
        let mut ahead = *self.cursor.skip_spaces();
        if is_among(ahead.identifier(), CONSTRUCTORS) && ahead.eat("(") {
            self.cursor = ahead;
            if let ((_, Some(count)), true) = (self.arguments()?, is_family) {
                variables = self.numbered(&[&variables[0], "_"].concat(), 1, count)?;
            }
        } else if !(self.any_field()? && self.cursor.eat("[]")) {
            return Err(Fault::expected("a polynomial ring, such as PolynomialRing(QQ)", self.cursor));
        }
        self.set_variables(variables)?;
        Ok(true)
    }

    /// `R, (x, y) = polynomial_ring(QQ, [:x, :y])`, with or without the left side
    pub fn constructed(&mut self) -> Result<bool> {
        let constructor = self.cursor.identifier();
        if !is_among(constructor, CONSTRUCTORS) || !self.cursor.eat("(") {
            return Ok(false);
        }
        self.take_in_assignment(!is_among(constructor, "symbols var"));
        let first_index = u32::from(constructor != "PolynomialRing");
        let variables = match self.arguments()? {
            (names, Some(count)) if names.len() < 2 && (count > 1 || names.is_empty()) => {
                self.numbered(names.first().map_or("x", String::as_str), first_index, count)?
            }
            (names, _) if names.is_empty() => return Err(Mistake::NeedsRing.at(self.start..self.cursor.at)),
            (names, _) => names,
        };
        self.set_variables(variables)?;
        Ok(true)
    }

    /// Extends the declaration back over `R, (x, y) =`, which repeats its variables and may name the ring.
    pub fn take_in_assignment(&mut self, names_ring: bool) {
        let earliest = self.declared.spans.last().map_or(0, |span| span.end);
        if let Some(left) = self.cursor.text[earliest..self.start].trim_ascii_end().strip_suffix('=') {
            let before = left.trim_end_matches(|c| is_word_part(c) || " ,_():".contains(c));
            let mut name = Cursor::new(self.cursor.text, earliest + before.len()).after_spaces();
            self.start = name.at;
            if names_ring {
                self.declared.names.push(name.identifier().into());
            }
        }
    }

    /// The field, the names and the number of variables, in any order, up to the closing bracket.
    fn arguments(&mut self) -> Result<(Vec<String>, Option<u32>)> {
        let opening = self.cursor.at - 1;
        let (mut names, mut count) = (Vec::new(), None);
        loop {
            let mut ahead = *self.cursor.skip_blanks();
            let word = ahead.identifier();
            let is_option = !word.is_empty() && ahead.eat("=");
            if is_option && word == "names" {
                self.cursor = ahead.after_spaces();
            }
            if (is_option && word != "names")
                || ((count.is_some() || !names.is_empty()) && is_order_or_grading(self.cursor))
            {
                self.cursor.leave_bracket();
                return Ok((names, count));
            } else if self.cursor.sees(is_digit) || self.integers.get(word).is_some() {
                count = Some(self.integers.index(&mut self.cursor)?);
            } else if self.cursor.sees_any("\"':[(") {
                let opening = self.cursor.at;
                let closing = if self.cursor.eat("[") { Some(']') } else { self.cursor.eat("(").then_some(')') };
                names.extend(variable_list(&mut self.cursor, self.integers, closing.is_some())?);
                if let Some(closing) = closing {
                    close_bracket(&mut self.cursor, opening, closing, "a comma or the end of the variables")?;
                }
                check_count(names.len(), self.start..self.cursor.at)?;
            } else if !self.any_field()? {
                return Err(Fault::expected("a field or the names of the variables", self.cursor));
            }
            if !self.cursor.eat(",") && !self.cursor.eat(";") {
                close_bracket(&mut self.cursor, opening, ')', "a comma or the end of the ring")?;
                return Ok((names, count));
            }
        }
    }

    /// A field where only a field can stand, so that any name will do.
    fn any_field(&mut self) -> Result<bool> {
        match field(&mut self.cursor, self.integers)? {
            Some(found) => self.set_field(found).map(|()| true),
            None => Ok(!self.cursor.identifier().is_empty()),
        }
    }

    fn numbered(&mut self, stem: &str, first: u32, count: u32) -> Result<Vec<String>> {
        let last = u64::from(first) + u64::from(count.max(1)) - 1;
        run_under_dots(&format!("{stem}{first}"), &format!("{stem}{last}"), self.start..self.cursor.at, self.integers)
    }
}

/// Magma's `"grevlex"` or Oscar's `[1, 2]`.
fn is_order_or_grading(mut cursor: Cursor) -> bool {
    cursor.quoted().is_some_and(|inside| inside.rest().ends_with("lex")) || (cursor.eat("[") && cursor.sees(is_digit))
}
