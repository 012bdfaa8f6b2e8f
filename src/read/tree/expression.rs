//! Monomials, ideals and rings as they are written. Which of these an expression is shows when it is worked out.

use std::sync::Arc;

use super::{Bracket, Condition, Name, Number};
use crate::read::diagnostic::Span;
use crate::read::vocabulary::Command;

pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

pub enum ExprKind {
    Word(Word),
    /// A product of plain powers such as `x1^2*x2^5`, which stays among the tokens. [`super::Tree::factors`] gives it.
    Powers(u32),
    /// A coefficient, or the generator 0 or 1, by its digits.
    Constant(Arc<str>),
    /// Any power but a word with a literal exponent.
    Power(Box<Expr>, Box<Number>),
    Product(Vec<Factor>),
    Negative(Box<Expr>),
    Sum(Vec<Summand>),
    Intersection(Vec<Expr>),
    Colon(Vec<Expr>),
    /// The sides of `x^2 = xy = 0`, without the last.
    Relation(Vec<Entry>),
    List(List),
    Rule(Box<Rule>),
    /// A command with its arguments. A method has its receiver first.
    Call(Command, Vec<Entry>),
    /// One of a ring's variables by its position, as in `R.0`, `R.gen(0)` and `var(1)`.
    Generator(Box<Expr>, Box<Number>),
    /// Singular's `maxideal(3)`.
    MaximalPower(Box<Number>),
    /// A ring or a field, whose declaration is among the facts.
    Ring,
    /// A name that is not defined, where only a ring can stand.
    RingName(Arc<str>),
}

/// A defined name, or one or more variables side by side. In `xy^2` the exponent belongs to the last of them.
pub struct Word {
    pub name: Name,
    /// A literal exponent. The span of the expression is that of the name alone.
    pub exponent: Option<u32>,
    /// Whether a bracket or a defined name follows it, as the argument of a function would.
    pub is_called: bool,
}

pub enum Factor {
    Times(Expr),
    /// A divisor. The span has the sign too.
    Over(Box<Expr>, Span),
    Dots(Span),
}

pub struct Summand {
    pub term: Expr,
    /// The sign before it. For the first term it is empty.
    pub sign: Span,
    pub is_subtracted: bool,
}

pub struct List {
    pub bracket: Bracket,
    pub entries: Vec<Entry>,
}

pub enum Entry {
    Item(Expr),
    Dots(Span),
}

/// `x_i x_j : 1 <= i < j <= n`.
pub struct Rule {
    pub generators: Vec<Entry>,
    pub conditions: Vec<Condition>,
}

impl Entry {
    pub fn item(&self) -> Option<&Expr> {
        if let Self::Item(item) = self { Some(item) } else { None }
    }

    pub fn span(&self) -> Span {
        match self {
            Self::Item(Expr { span, .. }) | Self::Dots(span) => span.clone(),
        }
    }
}

impl Factor {
    pub fn operand(&self) -> Option<&Expr> {
        match self {
            Self::Times(operand) => Some(operand),
            Self::Over(divisor, _) => Some(divisor),
            Self::Dots(_) => None,
        }
    }
}

impl Expr {
    /// The word that this is, if it is nothing more.
    pub fn as_word(&self) -> Option<&str> {
        match &self.kind {
            ExprKind::Word(Word { name, exponent: None, .. }) => name.as_plain(),
            _ => None,
        }
    }

    pub fn bracket(&self) -> Option<Bracket> {
        if let ExprKind::List(list) = &self.kind { Some(list.bracket) } else { None }
    }

    /// Its entries, if it is a list.
    pub fn entries(&self) -> &[Entry] {
        if let ExprKind::List(list) = &self.kind { &list.entries } else { &[] }
    }

    /// Its only entry, if it is a list of one.
    pub fn only_entry(&self) -> Option<&Self> {
        if let [only] = self.entries() { only.item() } else { None }
    }

    /// Whether the test holds for one of the expressions that it is directly made of.
    pub fn any_part(&self, test: &mut dyn FnMut(&Self) -> bool) -> bool {
        match &self.kind {
            ExprKind::Power(inside, _) | ExprKind::Negative(inside) | ExprKind::Generator(inside, _) => test(inside),
            ExprKind::Product(factors) => factors.iter().filter_map(Factor::operand).any(test),
            ExprKind::Sum(summands) => summands.iter().any(|summand| test(&summand.term)),
            ExprKind::Intersection(operands) | ExprKind::Colon(operands) => operands.iter().any(test),
            ExprKind::Relation(entries) | ExprKind::Call(_, entries) | ExprKind::List(List { entries, .. }) => {
                entries.iter().filter_map(Entry::item).any(test)
            }
            ExprKind::Rule(rule) => rule.generators.iter().filter_map(Entry::item).any(test),
            ExprKind::Word(_)
            | ExprKind::Powers(_)
            | ExprKind::Constant(_)
            | ExprKind::MaximalPower(_)
            | ExprKind::Ring
            | ExprKind::RingName(_) => false,
        }
    }

    /// Whether the test holds for this expression or for one inside it.
    pub fn has(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self) || self.any_part(&mut |part| part.has(test))
    }

    /// Whether the test holds for a name in one of its exponents or indices.
    pub fn has_in_number(&self, test: &dyn Fn(&Name) -> bool) -> bool {
        self.has(&|part| match &part.kind {
            ExprKind::Word(word) => word.name.has_in_index(test),
            ExprKind::Power(_, number) | ExprKind::Generator(_, number) | ExprKind::MaximalPower(number) => {
                number.has_name(test)
            }
            _ => false,
        })
    }
}
