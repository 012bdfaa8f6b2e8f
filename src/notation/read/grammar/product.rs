//! Products of numbers, variables and ideals.

use super::{Kind, Parser, Value, end_of_span_at};
use crate::algebra::{Monomial, Power};
use crate::notation::read::cursor::{is_among, is_digit, is_letter};
use crate::notation::read::error::{Fault, Result};
use crate::notation::read::mistake::Mistake;
use crate::notation::read::names::KEYWORDS;
use crate::notation::read::rings::Field;

const COEFFICIENTS_DROPPED: &str = "Coefficients were dropped, which is right unless the characteristic divides one.";

/// The factors read so far.
#[derive(Default)]
struct Factors {
    powers: Vec<Power>,
    /// The product of those that are not plain variables or numbers.
    operand: Option<Value>,
    is_zero: bool,
    has_coefficient: bool,
}

impl Parser<'_> {
    pub(super) fn product(&mut self) -> Result<Value> {
        let start = self.cursor.skip_spaces().at;
        if self.cursor.eat("-") {
            self.notes.add("Signs were dropped: they do not change the ideal.");
        }
        let mut factors = Factors::default();
        self.evidence.start_product();
        loop {
            self.factor(&mut factors)?;
            if !self.joins_another_factor(&mut factors)? {
                break;
            }
        }
        let Factors { powers, operand, is_zero, has_coefficient } = factors;
        if has_coefficient && !is_zero && powers.is_empty() && operand.is_none() {
            return Err(Mistake::Constant.at(start..self.cursor.at));
        }
        if let Some(name) = operand.as_ref().and_then(|operand| self.undefined_factor(&powers, operand)) {
            return Err(Mistake::Undefined(name.into()).at(start..self.cursor.at));
        }
        let has_variables = !powers.is_empty();
        let monomial = [self.since(start, Monomial::from_powers(powers))?];
        let mut value = match operand {
            Some(operand) if !has_variables => operand,
            Some(Value { kind: Kind::Ring, .. }) => Value::ideal(monomial.into()),
            Some(Value { kind, generators }) => {
                let products = self.expander.product(&monomial, &generators);
                Value { kind, generators: self.since(start, products)? }
            }
            None => Value { kind: Kind::Monomial, generators: monomial.into() },
        };
        if is_zero {
            value.generators.clear();
        }
        Ok(value)
    }

    /// The R of `(x, y)R` or the I of `I(x, y)`, which is hardly meant as one more variable.
    fn undefined_factor(&self, powers: &[Power], operand: &Value) -> Option<&str> {
        let name = |power: &Power| self.variables.names[power.variable].as_str();
        let inside = operand.generators.first()?.powers().first().filter(|_| !self.variables.is_declared)?;
        powers.iter().map(name).find(|&outside| is_among(outside, "I J K R S") && name(inside) >= "a")
    }

    /// Takes what stands between two factors, if another follows.
    fn joins_another_factor(&mut self, factors: &mut Factors) -> Result<bool> {
        let end = self.cursor.at;
        let mut ahead = self.cursor;
        let is_starred = ahead.eat_across_lines("*");
        if ahead.eat_dots() && (is_starred || self.cursor.after_spaces().rest().starts_with("...")) {
            ahead.eat("*");
            if ahead.skip_spaces().sees(is_letter) {
                self.cursor = ahead;
                self.product_dots(&mut factors.powers, end)?;
                return self.nested(|parser| parser.joins_another_factor(factors));
            }
        }
        if self.cursor.eat_across_lines("*") {
            self.cursor.skip_blanks();
            return Ok(true);
        }
        let ahead = if self.is_between_bars { self.cursor } else { self.cursor.after_spaces() };
        let mut divisor = ahead;
        if divisor.eat("/") && divisor.skip_spaces().sees(is_digit) {
            self.cursor = divisor;
            self.denominator(factors)?;
            return self.nested(|parser| parser.joins_another_factor(factors));
        } else if ahead.sees(is_digit) {
            let span = ahead.at..ahead.at + { ahead }.digits().len();
            return Err(Mistake::StrayNumber.at(span));
        } else if ahead.sees_any("^") {
            return Err(Mistake::DoubleExponent.at(ahead.next_span()));
        }
        let is_letter = ahead.sees(is_letter)
            && !is_among({ ahead }.word(), KEYWORDS)
            && end_of_span_at(self.definitions, ahead.at).is_none();
        // A ring may be applied to an element, as in Oscar's R(1), but what follows it after a space is something new.
        let follows_ring =
            factors.operand.as_ref().is_some_and(|operand| operand.kind == Kind::Ring) && !self.cursor.sees_any("(");
        if follows_ring || !(is_letter || ahead.sees_any("([{<")) {
            return Ok(false);
        }
        if ahead.at > end && is_letter && !factors.powers.is_empty() {
            self.evidence.spaces.push(end..ahead.at);
        }
        self.cursor = ahead;
        Ok(true)
    }

    fn factor(&mut self, factors: &mut Factors) -> Result<()> {
        let start = self.cursor.skip_spaces().at;
        self.look_up(4 * self.statements.len() as u64)?;
        if self.cursor.sees(is_digit) {
            self.coefficient(factors)
        } else if self.sees_operand() {
            let operand = self.raised_operand()?;
            factors.operand = Some(match factors.operand.take() {
                None => operand,
                Some(ring) if ring.kind == Kind::Ring => Value::ideal(operand.generators),
                Some(earlier) if operand.kind == Kind::Ring => Value::ideal(earlier.generators),
                Some(earlier) => {
                    let products = self.expander.product(&earlier.generators, &operand.generators);
                    Value { kind: earlier.kind.max(operand.kind), generators: self.since(start, products)? }
                }
            });
            Ok(())
        } else if self.cursor.sees(is_letter) && !is_among({ self.cursor }.word(), KEYWORDS) {
            self.word(&mut factors.powers)
        } else {
            Err(Fault::expected("a monomial, such as x^2*y", self.cursor))
        }
    }

    fn coefficient(&mut self, factors: &mut Factors) -> Result<()> {
        let start = self.cursor.at;
        let written = self.cursor.digits();
        if written.len() > 1 && written.starts_with('0') {
            // The end of x^1,000.
            return Err(Mistake::Constant.at(start..self.cursor.at));
        }
        let digits = written.trim_start_matches('0');
        if self.cursor.eat("^") && self.integers.exponent(&mut self.cursor)? == 0 {
            return Ok(());
        } else if self.cursor.rest().strip_prefix('.').is_some_and(|rest| rest.starts_with(is_digit)) {
            return Err(Mistake::NotWhole.at(start..self.cursor.at + 2));
        }
        // Macaulay2's 1_R.
        let mut ring = self.cursor;
        if ring.eat("_") && self.ring.names.iter().any(|name| name == { ring }.word()) {
            ring.word();
            self.cursor = ring;
        }
        factors.is_zero |= self.vanishes(digits);
        if digits.is_empty() || digits == "1" {
            return Ok(());
        }
        factors.has_coefficient = true;
        self.notes.add(match self.ring.field {
            Field::Integers => return Err(Mistake::IntegerCoefficient.at(start..self.cursor.at)),
            Field::Unspecified => COEFFICIENTS_DROPPED,
            _ if self.vanishes(digits) => {
                "A generator was left out because the characteristic divides its coefficient."
            }
            Field::Characteristic(_) => "Coefficients were dropped: they do not change the ideal.",
        });
        Ok(())
    }

    fn denominator(&mut self, factors: &mut Factors) -> Result<()> {
        let start = self.cursor.at;
        if self.vanishes({ self.cursor }.digits()) {
            return Err(Mistake::Division.at(start..start + { self.cursor }.digits().len()));
        }
        self.coefficient(factors)
    }

    /// Whether a number of any length is 0 in the field.
    fn vanishes(&self, digits: &str) -> bool {
        match self.ring.field {
            Field::Characteristic(prime) if prime > 0 => {
                digits.bytes().fold(0, |rest, digit| (rest * 10 + u64::from(digit - b'0')) % u64::from(prime)) == 0
            }
            _ => digits.bytes().all(|digit| digit == b'0'),
        }
    }
}
