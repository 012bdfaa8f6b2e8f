//! The tree of a text: what `parse` builds, and what the later stages read. It is plain data.

mod condition;
mod expression;
mod number;

pub use super::brackets::Bracket;
pub use condition::{Chain, Clause, Comparison, Condition, ConditionKind, Opening, Values};
pub use expression::{Entry, Expr, ExprKind, Factor, List, Rule, Summand, Word};
pub use number::{Index, Name, Number, NumberKind, Operator};

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::diagnostic::Span;
use super::dialects::Construct;
use super::layout::Zone;
use super::lex::Tokens;

#[derive(Default)]
pub struct Tree {
    pub tokens: Tokens,
    pub statements: Vec<Statement>,
    /// The names that they define.
    pub defined: FxHashSet<Arc<str>>,
    /// What the text says about its ring. It holds for the whole text, wherever it stands.
    pub facts: Vec<Fact>,
    /// The facts of unread sentences, which do not hold.
    pub withheld: Vec<Fact>,
    /// The values of letters, and the conditions on them.
    pub clauses: Vec<Clause>,
    pub skipped: Vec<Skipped>,
    /// The sentences that were not understood, each in full.
    pub unread: Vec<String>,
    /// The first place of each construct whose meaning depends on the system.
    pub constructs: Vec<(Construct, Span)>,
    /// The spaces that were read as multiplication, in the order of the text.
    pub spaces: Vec<Span>,
    /// As in Macaulay2's `ideal"a3,b2c"`.
    pub digits_are_exponents: bool,
}

impl Tree {
    /// The tree with the tokens that it was parsed from.
    pub fn with(self, tokens: Tokens) -> Self {
        Self { tokens, ..self }
    }

    /// The factors of an [`ExprKind::Powers`], each as an [`ExprKind::Word`].
    pub fn factors(&self, product: u32) -> Vec<Factor> {
        let factors = self.tokens.factors(product).iter().map(|factor| {
            let name = Name::plain(Arc::clone(&self.tokens.words[factor.symbol].text));
            let word = Word { name, exponent: factor.exponent, is_called: false };
            Factor::Times(Expr { kind: ExprKind::Word(word), span: factor.span() })
        });
        factors.collect()
    }

    /// Whether some statement defines this name.
    pub fn defines(&self, name: &str) -> bool {
        self.defined.contains(name)
    }

    /// Where the last statement, fact or condition ends.
    pub fn end_of_formulas(&self) -> usize {
        let is_formula = |span: &&Span| {
            let first = self.tokens.list.partition_point(|token| token.span().start < span.start);
            !self.tokens.is_between_formulas(first)
        };
        let statements = self.statements.iter().filter(|statement| statement.head != Head::Mention);
        let ends =
            statements.filter_map(|statement| statement.sides.last()?.entries().last()).map(|last| last.span().end);
        let asides = self.facts.iter().map(|fact| &fact.span).chain(self.conditions().map(|(_, own)| &own.span));
        ends.chain(asides.filter(is_formula).map(|span| span.end)).max().unwrap_or(0)
    }

    /// Every condition outside a rule, with the word that opens its clause.
    pub fn conditions(&self) -> impl Iterator<Item = (Opening, &Condition)> {
        self.clauses.iter().flat_map(|clause| clause.conditions.iter().map(|condition| (clause.opening, condition)))
    }

    /// Whether a field is named, even in an unread sentence.
    pub fn has_field(&self) -> bool {
        self.facts.iter().chain(&self.withheld).any(|fact| matches!(fact.kind, FactKind::Field(_)))
    }

    /// The number in each mention of a field, as the p of `GF(p)` and of `characteristic p`.
    pub fn field_sizes(&self) -> impl Iterator<Item = &Number> {
        self.facts.iter().filter_map(|fact| match &fact.kind {
            FactKind::Field(Field::Modular(size) | Field::Finite(size)) => Some(size),
            _ => None,
        })
    }
}

pub struct Statement {
    pub span: Span,
    pub zone: Zone,
    /// The names that it defines.
    pub names: Vec<Name>,
    pub head: Head,
    /// The sides of a chain of equalities, each a list without brackets. There are none if it could not be parsed.
    pub sides: Vec<Expr>,
    /// Whether it is an input whose output can stand in for it, if it cannot be worked out.
    pub has_output: bool,
}

impl Statement {
    /// Whether it is more than a ring or one name.
    pub fn has_generators(&self) -> bool {
        let only = self.sides.last().and_then(Expr::only_entry);
        !only.is_some_and(|only| matches!(only.kind, ExprKind::Ring) || only.as_word().is_some())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Head {
    /// Each name stands for the whole value.
    Plain,
    /// A ring whose variables are bound with it, as in `R.<x, y> = …` and `use R ::= …`.
    Binding,
    /// The names share the value out, as in `R, x, y = …`. In `R, (x, y) = …` each takes a single variable.
    Tuple { has_brackets: bool },
    /// Singular's `ideal I = …`.
    Ideal,
    /// Singular's `qring Q = …`.
    Quotient,
    /// No definition, but a name that a sentence speaks of.
    Mention,
}

pub struct Fact {
    pub kind: FactKind,
    pub span: Span,
}

pub enum FactKind {
    Field(Field),
    /// The variables, in one group for each argument that lists some.
    Variables(Vec<Vec<Declared>>),
    /// So many variables with one stem, as in `PolynomialRing(QQ, 'x', 3)`.
    Numbered {
        stem: String,
        first: u32,
        count: Number,
    },
    /// How many variables there are.
    Count(Number),
    /// Frobby's real names for the variables x[1], x[2], ….
    Renaming(Vec<Declared>),
    /// Weights other than 1.
    Grading,
    /// The R of `… in R`.
    Within(Arc<str>),
}

pub enum Field {
    CharacteristicZero,
    Integers,
    /// Its number is the characteristic.
    Modular(Number),
    /// Its number is a power of the characteristic.
    Finite(Number),
}

/// An entry in a list of variables.
pub enum Declared {
    /// One variable, or with ranges as indices a family such as `x(1..3)`.
    Name(Name, Span),
    Dots(Span),
    /// Macaulay2's `vars(0..2)`, by positions in the alphabet.
    Alphabet(Vec<Index>, Span),
}

/// A piece of the text that was passed over.
pub struct Skipped {
    pub reason: Reason,
    pub tokens: std::ops::Range<usize>,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    Title,
    Prose,
    /// A system's remark on an ideal, an output whose input is not shown, or a name that a sentence speaks of.
    Remark,
    /// The answer to an input that was read, a check such as `I == J`, or a command that sets a system up.
    Session,
    /// The left side of `in(I) = (…)`.
    Description,
}
