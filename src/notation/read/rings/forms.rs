//! The declarations that have a syntax of their own.

use super::Finder;
use super::field::{Field, field, field_before_bracket, sized};
use super::list::variable_list;
use crate::notation::read::cursor::{is_among, is_letter, is_word_part};
use crate::notation::read::error::{Fault, Result, close_bracket};
use crate::notation::read::mistake::{Mistake, excerpt};

/// The options of a Macaulay2 ring that leave it an ordinary polynomial ring.
const HARMLESS_OPTIONS: &str = "MonomialOrder MonomialSize Degrees DegreeRank Heft Weights Global Join";

const COCOA_ORDERS: &str = "Lex lex DegLex deglex DegRevLex degrevlex";

impl Finder<'_> {
    /// `ring r = 0, (x, y), dp`
    pub fn singular(&mut self) -> Result<bool> {
        let name = if self.cursor.word() == "ring" { self.cursor.skip_spaces().identifier() } else { "" };
        if name.is_empty() || !self.cursor.eat("=") {
            return Ok(false);
        }
        self.declared.is_singular = true;
        self.declared.names.push(name.into());
        self.cursor.skip_blanks();
        if let Some(field) = sized(&mut self.cursor, self.integers, false)? {
            self.set_field(field)?;
        } else if self.cursor.eat_phrase("real") || self.cursor.eat_phrase("complex") {
            self.set_field(Field::Characteristic(0))?;
        } else if self.cursor.eat_phrase("integer") {
            self.set_field(Field::Integers)?;
        } else if !self.bracketed()? {
            return Err(Fault::expected("a characteristic, as in ring r = 0, (x,y), dp;", self.cursor));
        }
        if self.cursor.eat(",") {
            let opening = self.cursor.skip_blanks().at;
            let is_bracketed = self.cursor.eat("(");
            let variables = variable_list(&mut self.cursor, self.integers, is_bracketed)?;
            if is_bracketed {
                close_bracket(&mut self.cursor, opening, ')', "a comma or the end of the variables")?;
            }
            self.set_variables(variables)?;
            if self.cursor.eat_across_lines(",") {
                self.cursor.skip_blanks().take_while(|c| c != ';' && c != '\n');
            }
        }
        Ok(true)
    }

    /// `Use R ::= QQ[x, y], Lex`
    pub fn cocoa(&mut self) -> Result<bool> {
        let is_used = self.cursor.eat_phrase("use");
        let mut ahead = self.cursor.after_spaces();
        let name = ahead.identifier();
        if ahead.eat("::=") {
            self.declared.names.push(name.into());
            self.cursor = ahead;
        } else if !is_used {
            return Ok(false);
        }
        let mut ahead = *self.cursor.skip_spaces();
        if !self.bracketed()? {
            let is_named =
                !ahead.identifier().is_empty() && ahead.after_spaces().peek().is_none_or(|c| ";\n".contains(c));
            self.cursor = ahead;
            return Ok(is_named);
        }
        let mut ahead = self.cursor;
        if ahead.eat(",") && is_among(ahead.skip_spaces().word(), COCOA_ORDERS) {
            self.cursor = ahead;
        }
        Ok(true)
    }

    /// `Multivariate Polynomial Ring in x, y`; its field is found by itself.
    pub fn printed(&mut self) -> Result<bool> {
        self.cursor.eat_phrase("graded");
        let _ = self.cursor.eat_phrase("multivariate") || self.cursor.eat_phrase("univariate");
        if !self.cursor.eat_phrase("polynomial ring") {
            return Ok(false);
        }
        if self.cursor.eat_phrase("of rank") {
            self.cursor.skip_spaces().digits();
        } else if self.cursor.eat_phrase("in") {
            if !self.cursor.skip_spaces().digits().is_empty() {
                self.cursor.skip_spaces().word();
            }
            if !{ self.cursor }.eat_phrase("over") {
                let variables = variable_list(&mut self.cursor, self.integers, true)?;
                self.set_variables(variables)?;
            }
        }
        Ok(true)
    }

    /// `Variables: x, y`, `vars x, y` or `characteristic 5`
    pub fn listed(&mut self) -> Result<bool> {
        let word = self.cursor.word();
        if is_among(word, "characteristic char") {
            self.cursor.eat("=");
            let Some(field) = sized(&mut self.cursor, self.integers, false)? else { return Ok(false) };
            self.set_field(field)?;
            return Ok(true);
        }
        // Macaulay2's `vars R` is never first on its line.
        let before = self.cursor.text[..self.start].trim_end_matches(' ');
        let is_vars = word == "vars" && (before.is_empty() || before.ends_with('\n'));
        let is_listed = (is_vars && self.cursor.after_spaces().sees(is_letter))
            || (word.eq_ignore_ascii_case("variables") && self.cursor.eat(":"));
        if is_listed {
            let variables = variable_list(&mut self.cursor, self.integers, true)?;
            self.set_variables(variables)?;
        }
        Ok(is_listed)
    }

    /// A field, perhaps with variables in square brackets.
    pub fn bracketed(&mut self) -> Result<bool> {
        let mut ahead = self.cursor;
        let is_named = self.declared.names.iter().any(|name| name == { ahead }.identifier());
        let mut is_certain = false;
        let found = if let Some(found) = field(&mut ahead, self.integers)? {
            is_certain = !ahead.sees_any("_^*");
            let left = ahead.text[..self.start].trim_end_matches(' ');
            if left.ends_with(") =") {
                self.take_in_assignment(true);
            } else if let Some(left) = left.strip_suffix('=').map(|left| left.trim_end_matches([' ', ':'])) {
                self.declared.names.push(left[left.trim_end_matches(is_word_part).len()..].into());
            } else if left.ends_with('(') && ahead.rest().starts_with(")[") {
                (self.start, ahead.at) = (left.len() - 1, ahead.at + 1);
            }
            found
        } else if is_named {
            ahead.identifier();
            Field::Unspecified
        } else {
            let Some(found) = field_before_bracket(&mut ahead, self.integers)? else { return Ok(false) };
            found
        };
        self.cursor = ahead;
        let opening = ahead.skip_spaces().at;
        let is_series = ahead.eat("[[");
        if (is_series || ahead.eat("["))
            && ahead.after_blanks().peek().is_none_or(|c| is_letter(c) || "\"':".contains(c))
        {
            self.cursor = ahead;
            let variables = variable_list(&mut self.cursor, self.integers, true)?;
            self.close_options(opening)?;
            if is_series {
                close_bracket(&mut self.cursor, opening, ']', "the end of the ring")?;
            }
            self.set_variables(variables)?;
        } else if !is_certain {
            return Ok(false);
        }
        self.set_field(found)?;
        Ok(true)
    }

    fn close_options(&mut self, opening: usize) -> Result<()> {
        while self.cursor.eat_across_lines(",") {
            let option = self.cursor.next_span();
            let name = self.cursor.skip_blanks().word();
            if !is_among(name, HARMLESS_OPTIONS) {
                return Err(Mistake::UnknownCommand(excerpt(name)).at(option));
            }
            while !self.cursor.sees_any(",]")
                && let Some(c) = self.cursor.bump()
            {
                if "({".contains(c) {
                    self.cursor.leave_bracket();
                }
            }
        }
        close_bracket(&mut self.cursor, opening, ']', "a comma or the end of the variables")
    }
}
