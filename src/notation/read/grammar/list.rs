//! Lists of generators, and the brackets round them.

use super::{Kind, Parser, Value, end_of_span_at};
use crate::algebra::Monomial;
use crate::notation::read::cursor::{Cursor, Span, closing_bracket, is_letter};
use crate::notation::read::error::{Fault, Result, close_bracket};
use crate::notation::read::limits::MAX_LISTED;
use crate::notation::read::mistake::Mistake;

/// The strongest separator between two entries.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Line,
    Semicolon,
    Comma,
}

#[derive(Default)]
pub(super) struct List {
    generators: Vec<Monomial>,
    /// For each entry, where its generators end. Kept only for the arguments of commands.
    pub ends: Option<Vec<usize>>,
    entries: usize,
    last_kind: Option<Kind>,
    /// Dots that are waiting for the entry after them.
    dots: Option<Span>,
    pub has_comma: bool,
    /// From the first entry to the last.
    span: Span,
    has_ideal: bool,
    /// Whether some entry starts with a monomial, as `x^2` and `x(y, z)` do.
    has_loose_entry: bool,
}

impl List {
    pub fn of_arguments() -> Self {
        Self { ends: Some(Vec::new()), ..Self::default() }
    }

    pub fn kind(&self) -> Kind {
        match self.entries {
            0 | 1 => self.last_kind.unwrap_or(Kind::Ring),
            _ => Kind::Ideal,
        }
    }

    /// Refuses a list of whole ideals, such as a primary decomposition, where nothing says how to combine them.
    pub fn expect_one_ideal(&self) -> Result<()> {
        if self.entries < 2 || !self.has_ideal || self.has_loose_entry {
            return Ok(());
        }
        let Span { start, end } = self.span;
        let wrap = |opening: &str| vec![(start..start, opening.into()), (end..end, ")".into())];
        Err(Mistake::SeveralIdeals
            .at(start..end)
            .offer_edits("Their sum", wrap("("))
            .offer_edits("Their intersection", wrap("intersect(")))
    }

    /// The generators of each entry.
    pub fn arguments(&self) -> impl Iterator<Item = &[Monomial]> {
        let mut start = 0;
        self.ends.iter().flatten().map(move |&end| &self.generators[std::mem::replace(&mut start, end)..end])
    }
}

impl Parser<'_> {
    /// Passes over any separators.
    pub(super) fn gap(&mut self) -> Gap {
        let mut gap = Gap::None;
        loop {
            let next = match self.cursor.peek() {
                Some(' ') if !self.is_between_bars => Gap::None,
                Some(' ' | '\n' | '\t') => Gap::Line,
                Some(';') => Gap::Semicolon,
                Some(',') => Gap::Comma,
                Some('a') if self.cursor.eat_phrase("and") => {
                    gap = Gap::Comma;
                    continue;
                }
                _ => return gap,
            };
            gap = gap.max(next);
            self.cursor.at += 1;
        }
    }

    /// Adds an item, or dots, to the list. A ring among the entries adds nothing.
    pub(super) fn list_entry(&mut self, list: &mut List) -> Result<()> {
        let start = self.cursor.at;
        if self.cursor.eat_dots() {
            if list.last_kind != Some(Kind::Monomial) || list.dots.is_some() {
                return Err(Mistake::DotsUnclear.at(start..self.cursor.at));
            }
            list.dots = Some(start..self.cursor.at);
            // As in Macaulay2's x_1..x_4, which has no commas.
            return if self.cursor.skip_spaces().sees(is_letter) { self.list_entry(list) } else { Ok(()) };
        }
        list.has_loose_entry = list.has_loose_entry || self.sees_loose_generator();
        let Value { kind, generators } = self.item()?;
        if let Some(dots) = list.dots.take() {
            let span = dots.start..self.cursor.at;
            let (Kind::Monomial, [last]) = (kind, &generators[..]) else { return Err(Mistake::DotsUnclear.at(span)) };
            self.fill_dots(&mut list.generators, last, span)?;
            list.entries += 1;
        } else if kind != Kind::Ring {
            list.generators.extend(generators);
            list.ends.iter_mut().for_each(|ends| ends.push(list.generators.len()));
            list.span = if list.entries == 0 { start } else { list.span.start }..self.cursor.at;
            list.has_ideal |= kind == Kind::Ideal;
            list.entries += 1;
            list.last_kind = Some(kind);
        }
        if list.generators.len() > MAX_LISTED {
            return Err(Mistake::TooManyGenerators.at(start..self.cursor.at));
        }
        Ok(())
    }

    pub(super) fn finish_list(&self, list: List) -> Result<Value> {
        match list.dots {
            Some(dots) => Err(Mistake::Unfinished("the generator that the dots lead to").at(dots)),
            // Perhaps a row of exponents, as in {1, 0}.
            None if self.depth > 0
                && list.entries > 1
                && list.generators.iter().all(Monomial::is_one)
                && list.last_kind == Some(Kind::Monomial) =>
            {
                Err(Mistake::Constant.at(self.cursor.next_span()))
            }
            None => Ok(Value { kind: list.kind(), generators: list.generators }),
        }
    }

    pub(super) fn sees_bracket(&self) -> bool {
        self.cursor.sees_any("([{<\"'") || (self.cursor.sees_any("|") && !self.is_between_bars)
    }

    pub(super) fn bracketed(&mut self) -> Result<Value> {
        let opening = self.cursor.peek();
        let is_argument = self.depth > 0 || self.cursor.text[..self.cursor.at].ends_with(is_letter);
        let list = self.bracketed_list(List::default())?;
        // (I, J) is the usual notation for a sum, and a command says itself what it does with a list.
        if !is_argument && matches!(opening, Some('[' | '{')) {
            list.expect_one_ideal()?;
        }
        let mut value = self.finish_list(list)?;
        value.kind = match (value.kind, opening) {
            (Kind::Monomial, Some('(')) => Kind::Bracketed,
            // Braces may be LaTeX's, which only group.
            (Kind::Ring, _) | (_, Some('{' | '"' | '\'')) => value.kind,
            (kind, Some('(')) => kind,
            _ => Kind::Ideal,
        };
        Ok(value)
    }

    pub(super) fn bracketed_list(&mut self, mut list: List) -> Result<List> {
        let (opening, whole_text) = (self.cursor.at, self.cursor.text);
        let bracket = self.cursor.peek().unwrap_or('(');
        let closing = closing_bracket(bracket).unwrap_or(bracket);
        // Inside quotes the closing one is out of sight, so that it is not taken for a prime.
        self.cursor = { self.cursor }.quoted().unwrap_or_else(|| Cursor::new(whole_text, opening + 1));
        self.evidence.has_bars |= bracket == '|';
        let was_between_bars = std::mem::replace(&mut self.is_between_bars, bracket == '|');
        self.nested(|parser| parser.entries(&mut list, closing))?;
        self.is_between_bars = was_between_bars;
        self.cursor.text = whole_text;
        if end_of_span_at(self.definitions, self.cursor.at).is_some() {
            let end = whole_text[..self.cursor.at].trim_ascii_end().len();
            self.cursor = Cursor::new(&whole_text[..end], end);
        }
        close_bracket(&mut self.cursor, opening, closing, "a comma or a closing bracket")?;
        Ok(list)
    }

    fn entries(&mut self, list: &mut List, closing: char) -> Result<()> {
        let mut line_breaks = Vec::new();
        let mut is_first = true;
        loop {
            let end = self.cursor.at;
            let gap = self.gap();
            let is_over = self.cursor.peek().is_none_or(|c| c == closing || ")]}>".contains(c))
                || end_of_span_at(self.definitions, self.cursor.at).is_some();
            // Magma's ideal<P | x^2> has its ring before a bar.
            let follows_ring = !is_over && !is_first && list.entries == 0 && self.cursor.eat("|");
            if is_over || !(is_first || follows_ring || gap != Gap::None || self.cursor.rest().starts_with("..")) {
                break;
            }
            if !is_first && gap == Gap::Line {
                line_breaks.push(end..end);
            }
            list.has_comma |= gap == Gap::Comma && list.entries > 0;
            self.cursor.skip_blanks();
            self.list_entry(list)?;
            is_first = false;
        }
        if list.has_comma && !line_breaks.is_empty() {
            return Err(self.line_break_unclear(&line_breaks));
        }
        Ok(())
    }

    fn line_break_unclear(&self, line_breaks: &[Span]) -> Fault {
        Mistake::LineBreakUnclear
            .at(Cursor::new(self.cursor.text, line_breaks[0].start).next_span())
            .offer_at_each("A new generator", &mut line_breaks.iter().cloned(), ",")
            .offer_at_each("The same generator", &mut line_breaks.iter().cloned(), "*")
    }
}
