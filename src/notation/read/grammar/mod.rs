//! The one grammar of ideals. Every other notation is rewritten into it by a reader in `front`.
//!
//! ```text
//! text      = statement { (";" | newline) statement }
//! statement = [["ideal" | "let"] name ("=" | ":=")] list | ignored command
//! list      = item { separator (item | "...") }
//! separator = "," | ";" | newline | tab | "and"
//! item      = sum { ("in" | "of" | "over" | "⊂") ring }
//! sum       = meet { "+" meet } | product { ":" product } | ring "/" product
//! meet      = product { "∩" product }
//! product   = ["-"] factor { ["*"] factor }
//! factor    = number ["/" number] | word [subscript] ["^" exponent] | operand { method } ["^" exponent]
//! operand   = bracketed | command (bracketed | factor) | defined name | ring
//! bracketed = "(" list ")" | "[" list "]" | "{" list "}" | "<" list ">" | "|" list "|" | quoted list
//! method    = "." command "(" [list] ")"
//! ```
//!
//! A `word` is one or more variables (see `variables`); `subscript` is in `names`, `exponent` in `integers`, `ring`
//! in `rings`, and the `where` clause in `parameters`. There is no syntax tree: each rule returns its generators.
//!
//! The parser is written by hand and has no lexer, because what `xy2` or `x^ay` is made of depends on the ring and
//! on the parameters.

mod command;
mod dots;
mod list;
mod operand;
mod operation;
mod product;
mod statement;
mod word;

use super::cursor::{Cursor, Span};
use super::error::{Fault, Result};
use super::expand::Expander;
use super::guess::Evidence;
use super::integers::Integers;
use super::limits::MAX_DEPTH;
use super::mistake::Mistake;
use super::rings::Declared;
use super::source::Notes;
use super::variables::Variables;
use crate::algebra::Monomial;
use crate::algebra::limits::Budget;

pub use statement::Statement;

/// What a piece of text stands for. It decides whether `+` adds ideals or makes a polynomial.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// As a factor it is 1, so that `(x, y)*R` is `(x, y)`.
    Ring,
    Monomial,
    /// One monomial in round brackets, which may or may not be meant as an ideal.
    Bracketed,
    Ideal,
}

struct Value {
    kind: Kind,
    generators: Vec<Monomial>,
}

impl Value {
    fn ideal(generators: Vec<Monomial>) -> Self {
        Self { kind: Kind::Ideal, generators }
    }

    fn ring() -> Self {
        Self { kind: Kind::Ring, generators: Vec::new() }
    }
}

pub struct Parser<'a> {
    cursor: Cursor<'a>,
    ring: &'a Declared,
    /// The parts of the text that define numbers.
    definitions: &'a [Span],
    integers: &'a mut Integers,
    statements: Vec<Statement>,
    depth: usize,
    /// Between the bars of a Macaulay2 matrix, spaces separate generators.
    is_between_bars: bool,
    /// How often a defined name has been used.
    references: usize,
    written_powers: usize,
    pub variables: Variables,
    expander: Expander<'a>,
    pub evidence: Evidence,
    pub notes: Notes,
}

impl<'a> Parser<'a> {
    pub fn new(
        text: &'a str,
        ring: &'a Declared,
        definitions: &'a [Span],
        integers: &'a mut Integers,
        variables: Variables,
        budget: &'a mut Budget,
    ) -> Self {
        Self {
            cursor: Cursor::new(text, 0),
            ring,
            definitions,
            integers,
            statements: Vec::new(),
            depth: 0,
            is_between_bars: false,
            references: 0,
            written_powers: 0,
            variables,
            expander: Expander { budget },
            evidence: Evidence::new(text),
            notes: Notes::default(),
        }
    }

    /// Runs a rule one level further in.
    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_DEPTH {
            return Err(Mistake::TooDeep.at(self.cursor.next_span()));
        }
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    /// Charges for comparing names, which many definitions or long words could otherwise make endless.
    fn look_up(&mut self, comparisons: u64) -> Result<()> {
        self.expander.budget.spend(comparisons).map_err(|_| Mistake::TooManyLookups.at(self.cursor.next_span()))
    }

    /// Places a refusal that has no place yet on the text from `start` to the cursor.
    fn since<T>(&self, start: usize, result: std::result::Result<T, impl Into<Fault>>) -> Result<T> {
        result.map_err(|fault| fault.into().or_at(start..self.cursor.at))
    }
}

/// The end of the span that starts at this position, among spans that are in order.
fn end_of_span_at(spans: &[Span], position: usize) -> Option<usize> {
    spans
        .get(spans.partition_point(|span| span.start < position))
        .filter(|span| span.start == position)
        .map(|span| span.end)
}
