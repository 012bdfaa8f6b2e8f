//! The factors of a product: words with their exponents, brackets, and calls.

use std::sync::Arc;

use super::Parser;
use crate::read::diagnostic::{Mistake, ReadError, Result, excerpt};
use crate::read::lex::{Gap, Kind};
use crate::read::limits::{MAX_DEPTH, MAX_NAME};
use crate::read::tree::{Bracket, Entry, Expr, ExprKind, Factor, Name, Number, Word};
use crate::read::vocabulary::{Command, Role, is_among};

/// What may follow a factor without a space.
enum Postfix {
    Method(Command, Vec<Entry>),
    Position(Number),
}

impl Parser<'_> {
    pub(super) fn factor(&mut self) -> Result<Expr> {
        let first = self.at;
        let mut base = self.primary()?;
        for _ in 0..MAX_DEPTH {
            let Some(postfix) = self.postfix()? else { break };
            self.take_for_ring(&mut base);
            let kind = match postfix {
                Postfix::Method(command, mut arguments) => {
                    arguments.insert(0, Entry::Item(base));
                    ExprKind::Call(command, arguments)
                }
                Postfix::Position(position) => ExprKind::Generator(Box::new(base), Box::new(position)),
            };
            base = self.expr(kind, first);
        }
        let exponent = self.exponent()?;
        // LaTeX allows either order: x_1^2 or x^2_1.
        if let (true, Some(stem)) = (self.touches("_"), base.as_word()) {
            let name = self.with_subscripts(stem.into(), first)?;
            base = self.word(name, first);
        }
        let Some(exponent) = exponent else { return Ok(base) };
        match (&mut base.kind, exponent.inside(Bracket::Curly).unwrap_or(&exponent).as_literal()) {
            (ExprKind::Word(word), Some(literal)) if word.name.indices.is_empty() => {
                word.exponent = Some(literal);
                Ok(base)
            }
            _ => Ok(self.expr(ExprKind::Power(Box::new(base), Box::new(exponent)), first)),
        }
    }

    fn word(&self, name: Name, first: usize) -> Expr {
        self.expr(ExprKind::Word(Word { name, exponent: None, is_called: false }), first)
    }

    /// A method, or a look-up in a list.
    fn postfix(&mut self) -> Result<Option<Postfix>> {
        let next = self.ahead(1);
        if self.token().gap > Gap::None || next.gap > Gap::None {
            return Ok(None);
        }
        Ok(Some(match (self.kind(), next.kind) {
            (Kind::Mark('.'), Kind::Word(symbol)) => {
                let word = &self.tokens.words[symbol];
                let Role::Call(command) = word.role else {
                    return Err(Mistake::UnknownCommand(excerpt(&word.text)).at(next.span()));
                };
                self.eat_pattern(". @");
                match self.touches("(") {
                    true if command == Command::Generator => Postfix::Position(self.number_in_brackets()?),
                    true => Postfix::Method(command, self.arguments(command)?),
                    false => Postfix::Method(command, Vec::new()),
                }
            }
            (Kind::Mark('_'), Kind::Mark('*')) => {
                self.eat_pattern("_ *");
                Postfix::Method(Command::Generators, Vec::new())
            }
            (Kind::Mark('.' | '#' | '_'), Kind::Number(_)) => Postfix::Position(self.script("a position")?),
            (Kind::Mark('['), Kind::Number(_)) if self.sees_pattern("[ # ]") => {
                Postfix::Position(self.number_in_brackets()?)
            }
            _ => return Ok(None),
        }))
    }

    fn number_in_brackets(&mut self) -> Result<Number> {
        let opening = self.at;
        let (_, closing) = self.open()?;
        let number = self.number()?;
        self.close(opening, closing, "a closing bracket")?;
        Ok(number)
    }

    fn arguments(&mut self, command: Command) -> Result<Vec<Entry>> {
        let outer = std::mem::replace(&mut self.context.is_question, command == Command::Question);
        let mut arguments = self.bracketed()?.entries;
        self.context.is_question = outer;
        // Oscar's ideal(R, [x^2]) and quo(R, I).
        if let [Entry::Item(ring), Entry::Item(second), ..] = &mut arguments[..] {
            let is_divided = command == Command::Quotient && ring.as_word().is_some_and(|name| is_among(name, "R S P"));
            if is_divided || second.bracket() == Some(Bracket::Square) {
                self.take_for_ring(ring);
            }
        }
        Ok(arguments)
    }

    fn primary(&mut self) -> Result<Expr> {
        let first = self.at;
        match self.kind() {
            Kind::Number(number) => {
                let constant = Expr { kind: ExprKind::Constant(number.to_string().into()), span: self.advance() };
                // Macaulay2's 1_R.
                if self.touches("_") && self.names_ring(self.at + 1) {
                    self.eat_pattern("_ @");
                }
                Ok(constant)
            }
            Kind::Numeral(digits) => {
                Ok(Expr { kind: ExprKind::Constant(Arc::clone(&self.tokens.words[digits].text)), span: self.advance() })
            }
            Kind::Powers(product) => Ok(Expr { kind: ExprKind::Powers(product), span: self.advance() }),
            Kind::Fraction => self.fraction(),
            Kind::Mark('{') if let Some(row) = self.end_of_degree(first) => {
                self.at = row;
                self.group()
            }
            // Braces round one name only group it, as in {x}_{1}.
            Kind::Mark('{') if self.eat_pattern("{ @ }") => {
                let name = self.with_subscripts(self.spelling(first + 1), first)?;
                Ok(self.word(name, first))
            }
            Kind::Mark(opening) if "([{<\"".contains(opening) || (opening == '|' && !self.context.is_between_bars) => {
                let group = self.group()?;
                match group.only_entry() {
                    Some(Expr { kind: ExprKind::Ring, .. }) => self.variables_of_ring(first),
                    _ => Ok(group),
                }
            }
            Kind::Word(symbol) => match self.tokens.words[symbol].role {
                Role::Call(command) => self.nested(self.context, |parser| parser.call(command)),
                Role::Constructor => self.constructor(),
                Role::Keyword => Err(self.expected("a monomial, such as x^2*y")),
                Role::Operation | Role::Setup => Err(self.unknown_command()),
                Role::Field(_) | Role::None => match self.ring(false)? {
                    Some(ring) => Ok(ring),
                    None => self.name().map(|name| self.word(name, first)),
                },
            },
            _ => Err(self.expected("a monomial, such as x^2*y")),
        }
    }

    pub(super) fn unknown_command(&self) -> ReadError {
        Mistake::UnknownCommand(excerpt(self.word_text())).at(self.token().span())
    }

    fn fraction(&mut self) -> Result<Expr> {
        let first = self.at;
        self.advance();
        let [mut numerator, denominator] = [self.part_of_fraction()?, self.part_of_fraction()?];
        self.take_for_ring(&mut numerator);
        let factors = vec![Factor::Times(numerator), Factor::Over(Box::new(denominator), self.since(first))];
        Ok(self.expr(ExprKind::Product(factors), first))
    }

    fn part_of_fraction(&mut self) -> Result<Expr> {
        if !self.sees("{") {
            return Err(self.expected("the parts of the fraction in braces"));
        }
        let (first, mut list) = (self.at, self.bracketed()?);
        if let [Entry::Item(_)] = list.entries[..]
            && let Some(Entry::Item(only)) = list.entries.pop()
        {
            return Ok(only);
        }
        Ok(self.expr(ExprKind::List(list), first))
    }

    /// Where a row of a Macaulay2 matrix starts, if the degree before it, such as `{-3}`, starts here.
    pub(super) fn end_of_degree(&self, opening: usize) -> Option<usize> {
        let tokens = self.tokens;
        let is_inside = |&at: &usize| matches!(tokens.get(at).kind, Kind::Number(_) | Kind::Mark('-' | ','));
        let end = (opening + 1..opening + MAX_NAME).find(|at| !is_inside(at))?;
        tokens.matches(end, "} |").map(|_| end + 1)
    }

    fn call(&mut self, command: Command) -> Result<Expr> {
        let first = self.at;
        if let Some(ring) = self.listed_ring()? {
            return Ok(ring);
        }
        self.advance();
        if command == Command::Annihilator {
            self.ring_of_annihilator();
        }
        let arguments = match self.kind() {
            Kind::Mark('(') if command == Command::Maximal && self.tokens.is_number(self.at + 1) => {
                let exponent = self.number_in_brackets()?;
                return Ok(self.expr(ExprKind::MaximalPower(Box::new(exponent)), first));
            }
            Kind::Mark('(') if command == Command::Generator => return self.generator_of_ring(first),
            Kind::Mark('(' | '[' | '{' | '<') => self.arguments(command)?,
            Kind::Mark('"') if command == Command::Ideal => {
                self.tree.digits_are_exponents = true;
                vec![Entry::Item(self.group()?)]
            }
            // Macaulay2 needs no brackets.
            Kind::Word(_) | Kind::Number(_) if self.token().gap < Gap::Line => {
                let takes_product = matches!(command, Command::Question | Command::Annihilator);
                vec![Entry::Item(if takes_product { self.product()? } else { self.factor()? })]
            }
            _ => return Err(self.expected("generators in brackets, such as (x^2, y^3)")),
        };
        Ok(self.expr(ExprKind::Call(command, arguments), first))
    }

    /// The brackets of Oscar's `gen(R, 1)`.
    fn generator_of_ring(&mut self, first: usize) -> Result<Expr> {
        self.open()?;
        let ring = self.factor()?;
        if !self.eat(',') {
            return Err(self.expected("a comma and the position of a variable"));
        }
        let position = self.number()?;
        self.close(first + 1, ')', "a closing bracket")?;
        Ok(self.expr(ExprKind::Generator(Box::new(ring), Box::new(position)), first))
    }

    /// Passes over the subscript of `Ann_R`. In a quotient ring, an annihilator would be another thing.
    fn ring_of_annihilator(&mut self) {
        let ring = if self.ahead(1).is_any("{") { self.at + 2 } else { self.at + 1 };
        if self.names_ring(ring) || (!self.is_defined(ring) && is_among(self.tokens.text(ring), "R S P Q")) {
            let _ = self.eat_pattern("_ @") || self.eat_pattern("_ { @ }");
        }
    }
}
