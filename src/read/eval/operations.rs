//! Sums, intersections, colons and powers of ideals.

use super::in_letters::not_in_letters;
use super::{Evaluator, Kind, Value};
use crate::algebra::Monomial;
use crate::read::diagnostic::{Mistake, ReadError, Result};
use crate::read::dialects::Grouping;
use crate::read::limits::MAX_LISTED;
use crate::read::tree::{Bracket, Expr, ExprKind, Number, NumberKind, Summand};

impl Evaluator<'_> {
    pub(super) fn sum(&mut self, summands: &[Summand], out: &mut Vec<Monomial>) -> Result<Kind> {
        let mut kinds = Vec::new();
        for summand in summands {
            // No ideal is subtracted, as no ring is added.
            kinds.push(if summand.is_subtracted { Kind::Ring } else { self.add(&summand.term, out)? });
            if out.len() > MAX_LISTED {
                return Err(Mistake::TooManyGenerators.into());
            }
        }
        let (least, greatest) = (kinds.iter().min().unwrap_or(&Kind::Ring), kinds.iter().max().unwrap_or(&Kind::Ring));
        let adds_ideals = match (least, greatest) {
            (_, Kind::Quotient | Kind::Answer | Kind::Nothing) => return Err(Mistake::NotAnIdeal.into()),
            (_, Kind::List | Kind::Variables) if !self.dialect.plus_joins_lists => {
                return Err(Mistake::ListArithmetic(self.dialect.name).into());
            }
            (Kind::Ring, _) => false,
            // In x + y + I the first sum is a polynomial. Without a ring, a monomial is more likely an undefined name.
            (Kind::Monomial, _) => {
                kinds[0].max(kinds[1]) >= Kind::Ideal
                    && (self.variables.is_declared || !self.dialect.brackets_make_ideals)
            }
            (_, Kind::Bracketed) => self.depth == 0,
            _ => true,
        };
        if adds_ideals {
            return Ok(*least.max(&Kind::Ideal).min(&Kind::List));
        }
        let signs = summands[1..].iter().map(|summand| summand.sign.clone());
        Err(ReadError::from(Mistake::Polynomial).offer_at_each(
            "Make each term a generator (a different ideal)",
            signs,
            ",",
        ))
    }

    pub(super) fn meet_or_colon(&mut self, operands: &[Expr], is_colon: bool, out: &mut Vec<Monomial>) -> Result<Kind> {
        // Papers and Macaulay2 differ on `I : J + K`, so a colon shares its brackets with no other operation.
        let is_mixed =
            operands.iter().any(|operand| matches!(operand.kind, ExprKind::Sum(_) | ExprKind::Intersection(_)));
        let grouping = if operands.len() == 2 || !is_colon { Some(Grouping::Left) } else { self.dialect.colons };
        let (Some(grouping), false) = (grouping, is_colon && is_mixed) else {
            return Err(Mistake::ColonUnclear.into());
        };
        let first = self.value(&operands[0])?;
        let mut ideals = vec![first.generators];
        for operand in &operands[1..] {
            ideals.push(self.operand(operand)?.generators);
        }
        if !first.kind.has_generators() || (is_colon && first.kind == Kind::Monomial) {
            return Err(Mistake::NotAnIdeal.at(operands[0].span.clone()));
        }
        out.extend(self.fold(ideals, is_colon, grouping)?);
        Ok(Kind::Ideal)
    }

    /// The colon ideal or the intersection of several ideals.
    pub(super) fn fold(
        &mut self,
        mut operands: Vec<Vec<Monomial>>,
        is_colon: bool,
        grouping: Grouping,
    ) -> Result<Vec<Monomial>> {
        for operand in &operands {
            self.refuse_letters(if is_colon { "a colon ideal" } else { "an intersection" }, operand)?;
        }
        if grouping == Grouping::Left {
            operands.reverse();
        }
        let mut result = operands.pop().unwrap_or_default();
        while let Some(next) = operands.pop() {
            result = match (is_colon, grouping) {
                (true, Grouping::Left) => self.colon(&result, &next)?,
                (true, Grouping::Right) => self.colon(&next, &result)?,
                (false, _) => self.expander.intersection(result, &next)?,
            };
        }
        Ok(result)
    }

    /// In a quotient ring the relations count before the colon is taken. It is refused if that makes a difference.
    fn colon(&mut self, ideal: &[Monomial], divisors: &[Monomial]) -> Result<Vec<Monomial>> {
        let colon = self.expander.colon(ideal, divisors)?;
        let relations = [self.relations_in_force(), &self.relations_of_dividend].concat();
        if !relations.is_empty() {
            self.refuse_letters("a colon ideal", &relations)?;
            let in_quotient = self.expander.colon(&[ideal, &relations].concat(), divisors)?;
            if self.ideal_of(&in_quotient)? != self.ideal_of(&[&colon[..], &relations].concat())? {
                return Err(Mistake::ColonInQuotient.into());
            }
        }
        Ok(colon)
    }

    /// The generators of an ideal by which a ring with these relations is divided.
    pub(super) fn divisor(&mut self, ideal: &Expr, relations: &[Monomial]) -> Result<Vec<Monomial>> {
        let relations = self.expander.copy(relations)?;
        let outer = std::mem::replace(&mut self.relations_of_dividend, relations);
        let value = self.operand(ideal);
        self.relations_of_dividend = outer;
        Ok(value?.generators)
    }

    pub(super) fn power(&mut self, Value { kind, generators }: Value, exponent: &Number) -> Result<Value> {
        let in_braces = exponent.inside(Bracket::Curly);
        let inside = in_braces.unwrap_or(exponent);
        let (in_round, in_square) = (inside.inside(Bracket::Round), inside.inside(Bracket::Square));
        match kind {
            // Macaulay2's free module R^1.
            Kind::Ring if inside.as_literal() == Some(1) => return Ok(Value { kind, generators }),
            Kind::List | Kind::Variables => return Err(Mistake::ListArithmetic(self.dialect.name).into()),
            _ if !kind.has_generators() => return Err(Mistake::NotAnIdeal.into()),
            Kind::Ideal if in_braces.is_some() && in_round.is_some() => {
                return Err(Mistake::SymbolicPower.at(exponent.span.clone()));
            }
            // Round a sum or a product, the brackets are needed anyway.
            Kind::Ideal
                if self.dialect.capitals_name_ideals
                    && in_round.is_some_and(|own| matches!(own.kind, NumberKind::Literal(_) | NumberKind::Name(_))) =>
            {
                self.notes.add("An exponent in round brackets was read as an ordinary power, not as a symbolic one.");
            }
            _ => {}
        }
        let (exponent, raises_each) = (in_square.unwrap_or(exponent), in_square.is_some() || generators.len() < 2);
        let generators = match self.form_of(exponent)? {
            Some(form) if raises_each => {
                generators.iter().map(|generator| self.raised_to_form(generator, form)).collect::<Result<_>>()?
            }
            Some(_) => return Err(not_in_letters("a power of an ideal").into()),
            None if in_square.is_some() => {
                self.expander.bracket_power(&generators, self.numbers.exponent(exponent)?)?
            }
            None => {
                if !raises_each {
                    self.refuse_letters("a power of an ideal", &generators)?;
                }
                self.expander.power(generators, self.numbers.exponent(exponent)?)?
            }
        };
        Ok(Value { kind, generators })
    }
}
