//! Whole numbers in exponents and indices.
//!
//! ```text
//! sum    = term { ("+" | "-") term }
//! term   = factor { ["*" | "/"] factor }          a quotient must be exact
//! factor = "-" factor | atom ["^" factor]
//! atom   = digits | parameter | "(" sum ")" | "{" sum "}"
//! ```

use super::cursor::{Cursor, Span, closing_bracket, is_digit, is_letter};
use super::error::{Fault, Result, close_bracket};
use super::limits::{MAX_DECLARATIONS, MAX_DEPTH, MAX_NAME, MAX_PARAMETERS};
use super::mistake::{Mistake, excerpt};
use crate::algebra::TooLarge;

/// The numbers that have names.
#[derive(Default)]
pub struct Integers {
    values: Vec<(String, i64)>,
    /// Names that were used without a value. Reading goes on past them, so that one fix can supply them all.
    pub missing: Vec<Missing>,
    in_index: bool,
}

pub struct Missing {
    pub name: String,
    pub span: Span,
    pub in_index: bool,
}

/// Stands in for a missing value, in a reading that will be refused anyway.
const PLACEHOLDER: i64 = 3;

impl Integers {
    pub fn define(&mut self, name: &str, value: i64) -> Result<()> {
        if self.get(name).is_some() {
            return Err(Mistake::DeclaredTwice(name.into()).into());
        } else if name.len() > MAX_NAME {
            return Err(Mistake::NameTooLong.into());
        } else if self.values.len() == MAX_DECLARATIONS {
            return Err(Mistake::TooManyStatements.into());
        }
        self.values.push((name.into(), value));
        Ok(())
    }

    pub fn get(&self, name: &str) -> Option<i64> {
        self.values.iter().find(|(known, _)| known == name).map(|&(_, value)| value)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.values.iter().map(|(name, _)| name.as_str())
    }

    pub fn report_missing(&mut self, name: &str, span: Span, in_index: bool) {
        if self.missing.len() < MAX_PARAMETERS && !self.missing.iter().any(|missing| missing.name == name) {
            self.missing.push(Missing { name: name.into(), span, in_index });
        }
    }

    /// What follows a caret.
    pub fn exponent(&mut self, cursor: &mut Cursor) -> Result<u32> {
        self.in_index = false;
        let start = cursor.skip_spaces().at;
        let sign = if cursor.eat("-") { -1 } else { 1 };
        let value = self.atom(cursor, 0)?.saturating_mul(sign);
        match u32::try_from(value) {
            Ok(exponent) => Ok(exponent),
            Err(_) if !self.missing.is_empty() => Ok(1),
            Err(_) if value < 0 => Err(Mistake::NegativeExponent(value).at(start..cursor.at)),
            Err(_) => Err(too_large(start..cursor.at)),
        }
    }

    pub fn index(&mut self, cursor: &mut Cursor) -> Result<u32> {
        self.in_index = true;
        let start = cursor.skip_spaces().at;
        u32::try_from(self.sum(cursor, 0)?).map_err(|_| Mistake::NotWhole.at(start..cursor.at))
    }

    /// Takes the longest name that has a value, or else one letter: `x^ay` is xᵃ·y.
    pub fn parameter<'a>(&self, cursor: &mut Cursor<'a>) -> (&'a str, Option<i64>) {
        let rest = cursor.rest();
        let known = self.values.iter().filter(|(name, _)| rest.starts_with(name)).max_by_key(|(name, _)| name.len());
        let length = known.map_or(rest.chars().next().map_or(0, char::len_utf8), |(name, _)| name.len());
        cursor.at += length;
        (&rest[..length], known.map(|&(_, value)| value))
    }

    fn sum(&mut self, cursor: &mut Cursor, depth: usize) -> Result<i64> {
        let start = cursor.at;
        let mut total = self.term(cursor, depth)?;
        loop {
            let next = if cursor.eat("+") {
                total.checked_add(self.term(cursor, depth)?)
            } else if cursor.eat("-") {
                total.checked_sub(self.term(cursor, depth)?)
            } else {
                return Ok(total);
            };
            total = next.ok_or_else(|| too_large(start..cursor.at))?;
        }
    }

    fn term(&mut self, cursor: &mut Cursor, depth: usize) -> Result<i64> {
        let start = cursor.at;
        let mut product = self.factor(cursor, depth)?;
        loop {
            if cursor.eat("/") {
                let divisor = self.factor(cursor, depth)?;
                let exact = product.checked_rem(divisor) == Some(0);
                product = if exact { product / divisor } else { return Err(Mistake::NotWhole.at(start..cursor.at)) };
            } else if cursor.eat("*") || cursor.after_spaces().sees(|c| is_letter(c) || c == '(') {
                let factor = self.factor(cursor, depth)?;
                product = product.checked_mul(factor).ok_or_else(|| too_large(start..cursor.at))?;
            } else {
                return Ok(product);
            }
        }
    }

    fn factor(&mut self, cursor: &mut Cursor, depth: usize) -> Result<i64> {
        let start = cursor.skip_spaces().at;
        let value = if depth > MAX_DEPTH {
            return Err(Mistake::TooDeep.at(cursor.next_span()));
        } else if cursor.eat("-") {
            self.factor(cursor, depth + 1)?.checked_neg()
        } else {
            let base = self.atom(cursor, depth)?;
            if !cursor.eat("^") {
                return Ok(base);
            }
            let exponent = u32::try_from(self.factor(cursor, depth + 1)?);
            base.checked_pow(exponent.map_err(|_| Mistake::NotWhole.at(start..cursor.at))?)
        };
        value.ok_or_else(|| too_large(start..cursor.at))
    }

    fn atom(&mut self, cursor: &mut Cursor, depth: usize) -> Result<i64> {
        let start = cursor.skip_spaces().at;
        if cursor.sees(is_digit) {
            let value = cursor.digits().parse().map_err(|_| too_large(start..cursor.at))?;
            if cursor.rest().strip_prefix('.').is_some_and(|rest| rest.starts_with(is_digit)) {
                cursor.take_while(|c| is_digit(c) || c == '.');
                return Err(Mistake::NotWhole.at(start..cursor.at));
            }
            Ok(value)
        } else if cursor.sees(is_letter) {
            Ok(self.named(cursor))
        } else if let Some(closing) = cursor.peek().filter(|c| matches!(c, '(' | '{')).and_then(closing_bracket) {
            cursor.bump();
            let value = self.sum(cursor, depth + 1)?;
            close_bracket(cursor, start, closing, "an operator or a closing bracket")?;
            Ok(value)
        } else {
            Err(Fault::expected(if self.in_index { "an index, such as 1" } else { "an exponent, such as 2" }, *cursor))
        }
    }

    fn named(&mut self, cursor: &mut Cursor) -> i64 {
        let start = cursor.at;
        let (stem, value) = self.parameter(cursor);
        // An index belongs to the name, as in the paper's d_1, unless the name has a value without it: x^a_1.
        let mut ahead = *cursor;
        let joiner = if ahead.eat("_") { "_" } else { "" };
        let braced = !joiner.is_empty() && ahead.eat("{");
        let index = ahead.digits();
        let indexed = [stem, joiner, index].concat();
        let has_index = !index.is_empty() && (!braced || ahead.eat("}"));
        let name = if has_index && (value.is_none() || joiner.is_empty() || self.get(&indexed).is_some()) {
            *cursor = ahead;
            &indexed
        } else {
            stem
        };
        self.get(name).unwrap_or_else(|| {
            self.report_missing(&excerpt(name), start..cursor.at, self.in_index);
            PLACEHOLDER
        })
    }
}

fn too_large(span: Span) -> Fault {
    Fault::from(TooLarge::Exponent).or_at(span)
}
