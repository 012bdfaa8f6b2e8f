//! Words with their indices and primes.
//!
//! ```text
//! name     = word { "_" script | "_" indices | indices | "'" } | "Subscript" "[" word { "," number } "]"
//! indices  = ("(" | "[" | "{") index { "," index } (")" | "]" | "}")
//! index    = number [".." number]
//! ```

use std::sync::Arc;

use super::{Defined, Parser};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::lex::{Gap, Kind};
use crate::read::limits::MAX_NAME;
use crate::read::names::{is_letter, with_subscript};
use crate::read::tree::{Index, Name, Number, NumberKind};
use crate::read::vocabulary::Role;

impl Parser<'_> {
    /// The name of one variable.
    pub(super) fn variable(&mut self) -> Result<Name> {
        let (first, is_flat) = (self.at, std::mem::take(&mut self.is_flat));
        let is_reserved = matches!(self.tokens.word(first).role, Role::Keyword | Role::Field(_));
        let name = self.name();
        self.is_flat = is_flat;
        // The subscript of `x_ay_b` ends early, but the rest is no second variable.
        if name.is_ok() && (is_reserved || (self.token().gap == Gap::None && !self.word_text().is_empty())) {
            return Err(Mistake::BadName.at(self.since(first)));
        }
        name
    }

    pub(super) fn name(&mut self) -> Result<Name> {
        let first = self.at;
        if !matches!(self.kind(), Kind::Word(_)) {
            return Err(self.expected("the name of a variable"));
        } else if self.word_text() == "Subscript" && self.eat_pattern("Subscript [ @ ,") {
            let mut indices = vec![Index::One(self.number()?)];
            while self.eat(',') {
                indices.push(Index::One(self.number()?));
            }
            self.close(first + 1, ']', "the end of the index")?;
            return Ok(self.indexed(self.spelling(first + 2), indices));
        }
        let mut stem = self.spelling(first);
        self.advance();
        let is_near = self.token().gap == Gap::Space || (self.is_broken && self.context.depth > 0);
        if let (Kind::Number(digits), true) = (self.kind(), self.is_flat && is_near && !self.context.is_number)
            && stem.ends_with(is_letter)
        {
            self.notes.add("Spaces and line breaks inside generators were closed up, as text from a PDF needs.");
            stem = format!("{stem}{digits}").into();
            self.advance();
        }
        self.with_subscripts(stem, first)
    }

    /// The word at a position, without a letter that stands for a bracket.
    pub(super) fn spelling(&self, at: usize) -> Arc<str> {
        let word = &self.tokens.word(at).text;
        match self.lost_brackets {
            Some([opening, _]) if at == opening => word["h".len()..].into(),
            Some([_, closing]) if at == closing => word[..word.len() - "i".len()].into(),
            _ => Arc::clone(word),
        }
    }

    /// A word with any of `_1`, `_a`, `_{n-1}`, `_(1,2)`, `_1_2`, `(1)(2)` or `[1,2]`, which may follow.
    pub(super) fn with_subscripts(&mut self, mut stem: Arc<str>, first: usize) -> Result<Name> {
        let (mut indices, mut is_look_up) = (Vec::new(), false);
        let is_ring = self.definition(&stem) == Some(Defined::Ring);
        let has_list = is_ring && self.sees_pattern("_ {");
        // In a number, `a(b+1)` is a product.
        let is_factor = self.context.is_number && self.tokens.words.find(&stem).is_number && self.sees("(");
        while indices.len() <= MAX_NAME && self.at - first <= 8 * MAX_NAME {
            if self.sees("_") && self.token().gap < Gap::Tab && !self.ahead(1).is_any("*") {
                if self.ahead(1).is_any("([{") && self.ahead(1).gap <= Gap::Space {
                    self.advance();
                    indices.extend(self.indices()?);
                } else {
                    indices.push(Index::One(self.script("an index, such as 1")?));
                }
            } else if self.sees_indices() && !is_factor && !(is_ring && self.sees("(")) {
                // After a defined name they are a position in a list.
                is_look_up = self.definition(&stem).is_some();
                indices.extend(self.indices()?);
            } else if self.touches("'") {
                let (letters, index) = stem.split_at(stem.find('_').unwrap_or(stem.len()));
                stem = [letters, "'", index].concat().into();
                self.advance();
            } else {
                let name =
                    if is_look_up { Name { stem, indices: indices.into() } } else { self.indexed(stem, indices) };
                // Macaulay2's R_{2} is the monomial with that list of exponents, and a paper's a graded piece.
                if has_list && self.definition(&name.stem).is_none_or(|_| !name.indices.is_empty()) && !self.sees("=≔")
                {
                    return Err(Mistake::Entry.at(self.since(first)));
                }
                return Ok(self.with_argument(name));
            }
        }
        Err(Mistake::NameTooLong.at(self.since(first)))
    }

    pub(super) fn indices(&mut self) -> Result<Vec<Index>> {
        let (opening, mut indices) = (self.at, Vec::new());
        let (_, closing) = self.open()?;
        loop {
            let first = self.number()?;
            let has_dots = self.eat_pattern(", … ,") || self.eat_any("‥…");
            indices.push(if has_dots { Index::Range(first, self.number()?) } else { Index::One(first) });
            if !self.eat_any(",;") {
                self.close(opening, closing, "a comma or a closing bracket")?;
                return Ok(indices);
            }
        }
    }

    /// The name with its indices as part of its stem, if they need no working out.
    fn indexed(&self, stem: Arc<str>, indices: Vec<Index>) -> Name {
        if indices.is_empty() {
            return Name::plain(stem);
        }
        let written = |index: &Index| match index {
            Index::One(Number { kind: NumberKind::Literal(number), .. }) => Some(number.to_string()),
            // Digits stay as they are written: x_{01} is not x_1.
            Index::One(Number { kind: NumberKind::Numeral(digits), .. }) if !digits.contains('.') => {
                Some(digits.to_string())
            }
            Index::One(number) => number.as_word().map(String::from),
            Index::Range(..) => None,
        };
        let entries: Option<Vec<String>> = indices.iter().map(written).collect();
        let has_letter = indices.iter().any(|index| matches!(index, Index::One(number) if number.as_word().is_some()));
        match entries.map(|entries| with_subscript(&stem, &entries)) {
            Some(name) if !has_letter || self.sees("=≔") || self.definition(&name).is_some() => {
                Name::plain(name.into())
            }
            _ => Name { stem, indices: indices.into() },
        }
    }

    /// Takes the bracket of `I(G)` as part of the name. The paper's `K(T)` is just K.
    fn with_argument(&mut self, name: Name) -> Name {
        let Some(word) = name.as_plain().filter(|word| word.starts_with(['I', 'J', 'K'])) else { return name };
        let argument = self.tokens.text(self.at + 1);
        let is_one_capital =
            argument.trim_end_matches('\'').chars().count() == 1 && argument.starts_with(char::is_uppercase);
        if !(is_one_capital && self.touches("(") && !self.is_defined(self.at + 1) && self.eat_pattern("( @ )")) {
            return name;
        }
        let is_known = self.token().is_any("=≔") || self.definition(word).is_some();
        if argument.starts_with('T') && is_known { name } else { Name::plain(format!("{word}({argument})").into()) }
    }

    /// Whether a bracket opens here that holds numbers, unlike the one in `x(y, z)`.
    fn sees_indices(&self) -> bool {
        let is_number = |at| self.tokens.is_number(at) || (self.tokens.is_word(at) && self.tokens.is_any(at - 1, "‥"));
        let is_inside = |at| is_number(at) || self.tokens.is_any(at, ",+-*‥");
        let end = || (self.at + 1..self.at + 4 * MAX_NAME).find(|&at| !is_inside(at)).map(|at| self.tokens.get(at));
        self.touches("([")
            && is_number(self.at + 1)
            && end().is_some_and(|end| end.is_any(")]") || end.kind == Kind::End)
    }
}
