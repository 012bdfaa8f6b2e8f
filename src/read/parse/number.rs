//! Whole numbers, in exponents, indices and conditions.
//!
//! ```text
//! number  = term { ("+" | "-") term }
//! term    = ["-"] power { ["*" | "/"] power }
//! power   = atom { "^" script }
//! atom    = digits | name | "(" number ")" | "{" number "}" | "[" number "]" | "\frac" atom atom
//!         | ("max" | "min") "(" number { "," number } ")"
//! script  = ["-"] (digits | word | atom in brackets)
//! ```

use std::sync::Arc;

use super::Parser;
use crate::read::diagnostic::{Mistake, Result};
use crate::read::dialects::Construct;
use crate::read::lex::{Gap, Kind};
use crate::read::tree::{Bracket, Name, Number, NumberKind, Operator};
use crate::read::vocabulary::{Role, is_among};

/// The words that end a number in a condition.
pub(super) const CONDITION_WORDS: &str = "even odd is are divides starting or";

impl Parser<'_> {
    pub(super) fn number(&mut self) -> Result<Number> {
        self.as_number(Self::terms)
    }

    fn number_since(&self, kind: NumberKind, first: usize) -> Number {
        Number { kind, span: self.since(first) }
    }

    fn terms(&mut self) -> Result<Number> {
        let (first, mut terms) = (self.at, vec![self.term()?]);
        // At the start of a line or a cell, a minus is a sign or a bullet.
        while self.sees("+") || (self.sees("-") && self.token().gap < Gap::Tab) {
            self.eat('+');
            terms.push(self.term()?);
        }
        Ok(if terms.len() == 1 { terms.remove(0) } else { self.number_since(NumberKind::Sum(terms), first) })
    }

    fn term(&mut self) -> Result<Number> {
        let first = self.at;
        if self.eat('-') {
            let term = self.as_number(Self::term)?;
            return Ok(self.number_since(NumberKind::Negative(Box::new(term)), first));
        }
        let mut factors = vec![(Operator::Times, self.number_power()?)];
        while let Some(operator) = self.operator() {
            factors.push((operator, self.number_power()?));
        }
        Ok(if factors.len() == 1 {
            factors.remove(0).1
        } else {
            self.number_since(NumberKind::Product(factors), first)
        })
    }

    /// Takes the sign before the next factor. In `3t` and `2(a+b)` there is none to take.
    fn operator(&mut self) -> Option<Operator> {
        let gap = self.token().gap;
        if (gap < Gap::Line || !self.has_bullets) && self.eat('*') {
            return Some(Operator::Times);
        } else if gap < Gap::Tab && self.eat('/') {
            return Some(Operator::Over);
        }
        let is_factor = match self.kind() {
            Kind::Word(symbol) => {
                let word = &self.tokens.words[symbol];
                // In `a = 2 b = 3`, a space ends the number.
                let is_next_name = self.ahead(1).is_any("=") && gap > Gap::None;
                word.role != Role::Keyword
                    && self.phrase().is_none()
                    && !is_among(&word.text, CONDITION_WORDS)
                    && !is_next_name
            }
            Kind::Mark('(') if self.tokens.text(self.at + 1) == "mod" => false,
            kind => matches!(kind, Kind::Mark('(' | '[' | '{') | Kind::Fraction),
        };
        (is_factor && gap < Gap::Tab).then_some(Operator::Times)
    }

    fn number_power(&mut self) -> Result<Number> {
        let (first, mut base, mut exponents) = (self.at, self.atom()?, Vec::new());
        loop {
            let sign = self.token().span();
            let Some(exponent) = self.exponent()? else { break };
            exponents.push(exponent);
            if self.text[sign.clone()].starts_with('^') {
                self.list_caret(sign);
            }
        }
        // LaTeX allows either order: a_1^2 or a^2_1.
        if let (NumberKind::Name(name), true) = (&mut base.kind, self.touches("_"))
            && name.indices.is_empty()
        {
            *name = self.with_subscripts(Arc::clone(&name.stem), first)?;
        }
        Ok(if exponents.is_empty() {
            base
        } else {
            self.number_since(NumberKind::Power(Box::new(base), exponents), first)
        })
    }

    fn list_caret(&mut self, sign: std::ops::Range<usize>) {
        if self.tree.constructs.iter().all(|(listed, _)| *listed != Construct::Caret) && self.text.contains("**") {
            self.list_construct(Construct::CaretBesideStars, sign.clone());
        }
        self.list_construct(Construct::Caret, sign);
    }

    /// The exponent that comes next, if one does.
    pub(super) fn exponent(&mut self) -> Result<Option<Number>> {
        Ok(match self.kind() {
            _ if self.token().gap >= Gap::Tab => None,
            Kind::Raised(exponent) => Some(Number::literal(exponent, self.advance())),
            Kind::Mark('^') => Some(self.script("an exponent, such as 2")?),
            _ => None,
        })
    }

    /// What follows a caret, an underscore or the like, which is the next token.
    pub(super) fn script(&mut self, expected: &'static str) -> Result<Number> {
        let is_exponent = self.sees("^");
        self.advance();
        self.as_number(|parser| match parser.kind() {
            _ if parser.token().gap > Gap::Space => Err(parser.expected(expected)),
            Kind::Mark('-') if is_exponent => {
                let (first, inside) = (parser.at, parser.script(expected)?);
                Ok(parser.number_since(NumberKind::Negative(Box::new(inside)), first))
            }
            // An index belongs to the name, as in d_1, unless the name has a value without it: x^a_1.
            Kind::Word(_) if is_exponent && !parser.tokens.is_number(parser.at) && parser.ahead(1).is_any("_") => {
                parser.atom()
            }
            Kind::Word(_) => Ok(parser.word_as_number()),
            Kind::Number(_) | Kind::Numeral(_) | Kind::Fraction | Kind::Mark('(' | '{' | '[') => parser.atom(),
            _ => Err(parser.expected(expected)),
        })
    }

    /// The next word alone, without any index.
    pub(super) fn word_as_number(&mut self) -> Number {
        let name = Name::plain(Arc::clone(&self.tokens.word(self.at).text));
        Number { kind: NumberKind::Name(name), span: self.advance() }
    }

    fn atom(&mut self) -> Result<Number> {
        let first = self.at;
        let kind = match self.kind() {
            Kind::Number(value) => return Ok(Number::literal(value, self.advance())),
            Kind::Numeral(digits) => {
                self.advance();
                NumberKind::Numeral(Arc::clone(&self.tokens.words[digits].text))
            }
            Kind::Powers(product) => {
                self.advance();
                self.powers_as_number(product)
            }
            Kind::Word(_) if self.sees_extremum(first) => self.extremum()?,
            Kind::Word(_) => NumberKind::Name(self.name()?),
            Kind::Fraction => {
                self.advance();
                NumberKind::Product(vec![(Operator::Times, self.part()?), (Operator::Over, self.part()?)])
            }
            Kind::Mark('(' | '{' | '[') => {
                let (bracket, closing) = self.open()?;
                let inside = self.number()?;
                if self.sees(",") && !self.prose.has(self.at + 1) && self.ahead(1).kind != Kind::End {
                    return Err(
                        Mistake::Unexpected { found: ",".into(), expected: "a closing bracket" }.at(self.advance())
                    );
                }
                self.eat(',');
                self.close(first, closing, "a closing bracket")?;
                NumberKind::Bracketed(bracket, Box::new(inside))
            }
            _ => return Err(self.expected("a whole number")),
        };
        Ok(self.number_since(kind, first))
    }

    /// Takes an opening bracket, and gives the mark that closes it.
    pub(super) fn open(&mut self) -> Result<(Bracket, char)> {
        let bracket = if let Kind::Mark(mark) = self.kind() { Bracket::opened_by(mark) } else { None };
        let bracket = bracket.ok_or_else(|| self.expected("a bracket"))?;
        self.advance();
        Ok(bracket)
    }

    /// The numerator or the denominator of a fraction.
    fn part(&mut self) -> Result<Number> {
        if self.sees("{") { self.atom() } else { Err(self.expected("the parts of the fraction in braces")) }
    }

    /// After a comma the lexer makes one token of `a^2*b`, as in `max(1, a^2*b)`.
    fn powers_as_number(&self, product: u32) -> NumberKind {
        let factors = self.tokens.factors(product).iter().map(|factor| {
            let name = Name::plain(Arc::clone(&self.tokens.words[factor.symbol].text));
            let base = Number { kind: NumberKind::Name(name), span: factor.span() };
            let power = match factor.exponent {
                Some(exponent) => Number {
                    kind: NumberKind::Power(Box::new(base), vec![Number::literal(exponent, factor.span())]),
                    span: factor.span(),
                },
                None => base,
            };
            (Operator::Times, power)
        });
        NumberKind::Product(factors.collect())
    }

    pub(super) fn sees_extremum(&self, at: usize) -> bool {
        is_among(self.tokens.text(at), "max min") && self.tokens.is_any(at + 1, "({")
    }

    fn extremum(&mut self) -> Result<NumberKind> {
        let is_greatest = self.word_text() == "max";
        self.advance();
        let opening = self.at;
        let (_, closing) = self.open()?;
        // LaTeX's braces may group what stands inside, as in \max\{{1, b}\}.
        let is_grouped = closing == '}' && self.eat('{');
        let mut numbers = vec![self.number()?];
        while self.eat(',') {
            numbers.push(self.number()?);
        }
        if is_grouped {
            self.close(opening + 1, '}', "a comma or a closing bracket")?;
        }
        self.close(opening, closing, "a comma or a closing bracket")?;
        Ok(if is_greatest { NumberKind::Greatest(numbers) } else { NumberKind::Least(numbers) })
    }
}
