//! Whole numbers as they are written in exponents, indices and conditions, and the names in them.

use std::sync::Arc;

use super::Bracket;
use crate::read::diagnostic::Span;

#[derive(Clone)]
pub struct Number {
    pub kind: NumberKind,
    pub span: Span,
}

#[derive(Clone)]
pub enum NumberKind {
    Literal(u32),
    /// Digits that are too many for a literal, or have a leading zero or a decimal point.
    Numeral(Arc<str>),
    /// One letter, or several side by side, as in `2ab`.
    Name(Name),
    Bracketed(Bracket, Box<Number>),
    Negative(Box<Number>),
    /// A term that is subtracted is [`NumberKind::Negative`].
    Sum(Vec<Number>),
    /// From left to right. The first operator is [`Operator::Times`].
    Product(Vec<(Operator, Number)>),
    /// A base and its exponents. How `2^3^2` is grouped depends on the dialect.
    Power(Box<Number>, Vec<Number>),
    /// `max(1, b − a)`, which is never empty.
    Greatest(Vec<Number>),
    Least(Vec<Number>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Times,
    Over,
}

/// A word with its indices. Those that need no working out are part of the stem: `x_{10}` is the stem `x_10`.
#[derive(Clone)]
pub struct Name {
    pub stem: Arc<str>,
    pub indices: Box<[Index]>,
}

#[derive(Clone)]
pub enum Index {
    One(Number),
    /// As in `x(1..3)`, which only a ring's declaration may have.
    Range(Number, Number),
}

impl Name {
    pub fn plain(stem: Arc<str>) -> Self {
        Self { stem, indices: Box::default() }
    }

    /// Its spelling, if no index has to be worked out.
    pub fn as_plain(&self) -> Option<&str> {
        self.indices.is_empty().then_some(&self.stem)
    }

    /// Whether the test holds for a name in its indices.
    pub fn has_in_index(&self, test: &dyn Fn(&Name) -> bool) -> bool {
        self.indices.iter().any(|index| match index {
            Index::One(number) => number.has_name(test),
            Index::Range(first, last) => first.has_name(test) || last.has_name(test),
        })
    }
}

impl Number {
    pub fn literal(value: u32, span: Span) -> Self {
        Self { kind: NumberKind::Literal(value), span }
    }

    pub fn as_literal(&self) -> Option<u32> {
        if let NumberKind::Literal(value) = self.kind { Some(value) } else { None }
    }

    pub fn as_name(&self) -> Option<&Name> {
        if let NumberKind::Name(name) = &self.kind { Some(name) } else { None }
    }

    /// The word that this is, if it is nothing more.
    pub fn as_word(&self) -> Option<&str> {
        self.as_name()?.as_plain()
    }

    /// What stands inside, if this is in such brackets.
    pub fn inside(&self, bracket: Bracket) -> Option<&Self> {
        match &self.kind {
            NumberKind::Bracketed(own, inside) if *own == bracket => Some(inside),
            _ => None,
        }
    }

    /// Whether the test holds for some name in it, at any depth.
    pub fn has_name(&self, test: &dyn Fn(&Name) -> bool) -> bool {
        match &self.kind {
            NumberKind::Literal(_) | NumberKind::Numeral(_) => false,
            NumberKind::Name(name) => test(name) || name.has_in_index(test),
            NumberKind::Bracketed(_, inside) | NumberKind::Negative(inside) => inside.has_name(test),
            NumberKind::Sum(terms) | NumberKind::Greatest(terms) | NumberKind::Least(terms) => {
                terms.iter().any(|term| term.has_name(test))
            }
            NumberKind::Product(factors) => factors.iter().any(|(_, factor)| factor.has_name(test)),
            NumberKind::Power(base, exponents) => {
                base.has_name(test) || exponents.iter().any(|exponent| exponent.has_name(test))
            }
        }
    }

    /// Whether it is written without letters.
    pub fn is_constant(&self) -> bool {
        !self.has_name(&|_| true)
    }
}
