//! Cuts the tokens of a pasted matrix into rows of cells, without yet asking what the cells hold.

use std::ops::Range;

use super::records::records;
use crate::read::brackets::Bracket;
use crate::read::diagnostic::{Mistake, Result, Span};
use crate::read::lex::{Gap, Kind, Tokens};
use crate::read::limits::{MAX_ENTRIES, ROW_COST};
use crate::read::vocabulary::is_among;

/// Words that may stand before a nested list.
const WRAPPERS: &str = "array asarray matrix Matrix mat tensor monomialIdeal monomial_ideal np numpy torch sympy sp";

#[derive(Clone)]
pub struct Cell<'a> {
    pub text: &'a str,
    pub span: Span,
    pub tokens: Range<usize>,
    pub value: Option<u32>,
}

impl Cell<'_> {
    pub fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    /// Whether it is meant as a number, though perhaps not one that we can use.
    pub fn is_numeric(&self) -> bool {
        let is_numeral = self.text.chars().all(|c| c.is_ascii_digit() || "+-.,eE' ".contains(c));
        self.value.is_some()
            || (is_numeral
                && self.text.trim_matches(['e', 'E']) == self.text
                && self.text.contains(|c: char| c.is_ascii_digit()))
    }
}

pub struct Row<'a> {
    pub cells: Vec<Cell<'a>>,
    /// Whether a blank line, or the end of a list of rows, comes before it.
    pub starts_block: bool,
}

impl<'a> Row<'a> {
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = &Cell<'a>> + Clone {
        self.cells.iter().filter(|cell| !cell.is_empty())
    }

    pub fn is_numeric(&self) -> bool {
        self.filled().all(Cell::is_numeric)
    }

    /// From the first cell that is filled to the last.
    pub fn extent(&self, of: impl Fn(&Cell) -> Range<usize>) -> Range<usize> {
        self.filled().next().map_or(0, |first| of(first).start)
            ..self.filled().next_back().map_or(0, |last| of(last).end)
    }

    pub fn span(&self) -> Span {
        self.extent(|cell| cell.span.clone())
    }
}

/// The value of `4`, `4.`, `4.0` or `4.000000e+00`. In `4.000` the stop may be marking thousands.
pub fn whole_number(cell: &str) -> Option<u32> {
    let (number, scale) = cell
        .split_once("e+")
        .or(cell.split_once("E+"))
        .map_or((cell, Ok(0)), |(number, scale)| (number, scale.parse()));
    let (whole, fraction) = number.split_once(['.', ',']).unwrap_or((number, ""));
    let (shifted, rest) = fraction.split_at_checked(scale.ok()?)?;
    let is_whole = rest.chars().all(|c| c == '0') && (fraction.len() != 3 || number != cell);
    is_whole.then(|| [whole, shifted].concat().parse().ok())?
}

pub struct Rows<'a, 't> {
    text: &'a str,
    tokens: &'t Tokens,
    pub rows: Vec<Row<'a>>,
    /// The tokens of the words round the matrix.
    pub remarks: Vec<Range<usize>>,
    cells: Vec<Cell<'a>>,
    entries: usize,
    starts_block: bool,
}

impl<'a, 't> Rows<'a, 't> {
    /// It has no rows if the text is plainly no matrix.
    pub fn of(text: &'a str, tokens: &'t Tokens) -> Result<Self> {
        let mut cut = Self {
            text,
            tokens,
            rows: Vec::new(),
            remarks: Vec::new(),
            cells: Vec::new(),
            entries: 0,
            starts_block: false,
        };
        let lines = cut.lines();
        let kinds = |line: &Range<usize>| tokens.list[line.clone()].iter().map(|token| token.kind);
        let is_plain_row = |line: &Range<usize>| matches!(kinds(line).next(), Some(Kind::Number(_) | Kind::Numeral(_)));
        let has_any =
            |line: &Range<usize>, marks: &str| tokens.list[line.clone()].iter().any(|token| token.is_any(marks));
        let bracketed = lines.iter().position(|line| !tokens.has_any("&") && cut.end_of_wrappers(line.start).is_some());
        let last_closed = lines.iter().rposition(|line| has_any(line, ")]}")).unwrap_or(lines.len());
        let is_numbers = |line: &&Range<usize>| {
            let slice = &text[cut.span(line)];
            slice.contains(char::is_numeric) && !slice.contains(|c: char| c.is_alphabetic() && c != 'e' && c != 'E')
        };
        let numbers: Vec<&Range<usize>> = lines.iter().filter(is_numbers).collect();
        let inside = |line: &Range<usize>| text[cut.span(line)].trim_matches([' ', ';', '|']);
        let labelled = lines.last().filter(|_| numbers.is_empty());
        let delimiter = numbers
            .iter()
            .copied()
            .chain(labelled)
            .find_map(|line| "\t;|,".chars().find(|&delimiter| inside(line).contains(delimiter)));
        match (bracketed, delimiter, &numbers[..]) {
            // A remark in brackets may stand above plain rows.
            (Some(first), ..) if !lines[..first].iter().chain(lines.iter().skip(last_closed + 1)).any(is_plain_row) => {
                cut.remarks.extend_from_slice(&lines[..first]);
                cut.nested(&lines[first..])?;
            }
            // On a single line, semicolons part the rows, as in MATLAB.
            (_, Some(';'), [only]) if lines.len() == 1 && inside(only).contains([' ', ',']) => cut.nested(&lines)?,
            (_, Some(delimiter), _) if !tokens.has_any("&") => cut.delimited(&lines, delimiter as u8)?,
            _ => lines.iter().try_for_each(|line| cut.aligned(line.clone()))?,
        }
        Ok(cut)
    }

    /// The tokens of each line, without a name such as `A =` before them. Prose goes to the remarks.
    fn lines(&mut self) -> Vec<Range<usize>> {
        let (tokens, mut lines, mut start) = (self.tokens, Vec::new(), 0);
        let is_remark = |at: usize| tokens.is_between_formulas(at) || tokens.get(at).kind == Kind::Answer;
        for end in (1..tokens.list.len()).filter(|&at| tokens.starts_line(at) || is_remark(at) != is_remark(at - 1)) {
            let is_label = |&at: &usize| tokens.is_any(at, ";") && self.text[tokens.get(at).span()] != *";";
            let first = (start..end).find(|at| !is_label(at)).unwrap_or(end);
            let first = tokens
                .matches(first, "@ =")
                .filter(|&after| after <= end && tokens.text(first) != "dtype")
                .unwrap_or(first);
            if is_remark(start) {
                self.remarks.push(start..end);
            } else if !tokens.list[first..end].iter().all(|token| token.is_any("-+|=:.,;")) {
                lines.push(first..end);
            }
            start = end;
        }
        lines
    }

    fn span(&self, tokens: &Range<usize>) -> Span {
        let (start, end) =
            (self.tokens.get(tokens.start).span().start, self.tokens.get(tokens.end.max(1) - 1).span().end);
        start..end.max(start)
    }

    /// The bracket that opens a nested list, if only wrappers such as `np.array` stand before it.
    fn end_of_wrappers(&self, start: usize) -> Option<usize> {
        let tokens = self.tokens;
        (start..start + 8)
            .find(|&at| !is_among(tokens.text(at), WRAPPERS) && !tokens.is_any(at, "."))
            .filter(|&at| tokens.is_any(at, "([{"))
    }

    fn add(&mut self, mut tokens: Range<usize>) -> Result<()> {
        while !tokens.is_empty() && self.tokens.is_any(tokens.start, "\"") {
            tokens.start += 1;
        }
        while !tokens.is_empty() && self.tokens.is_any(tokens.end - 1, "\"") {
            tokens.end -= 1;
        }
        let span = if tokens.is_empty() { 0..0 } else { self.span(&tokens) };
        let text = &self.text[span.clone()];
        let value = if let (Kind::Number(value), 1) = (self.tokens.get(tokens.start).kind, tokens.len()) {
            Some(value)
        } else {
            whole_number(text)
        };
        self.cells.push(Cell { text, span, tokens, value });
        self.entries += 1;
        if self.entries > MAX_ENTRIES { Err(Mistake::TooManyEntries.into()) } else { Ok(()) }
    }

    fn end_row(&mut self) {
        let cells = std::mem::take(&mut self.cells);
        if !cells.iter().all(Cell::is_empty) {
            self.entries += ROW_COST;
            self.rows.push(Row { cells, starts_block: std::mem::take(&mut self.starts_block) });
        }
    }

    /// A line whose cells are parted by LaTeX's `&`, or else by spaces.
    fn aligned(&mut self, line: Range<usize>) -> Result<()> {
        let tokens = self.tokens;
        self.starts_block |= tokens.get(line.start).gap == Gap::BlankLine;
        // LaTeX's \left( and \right) are no cells.
        let is_edge = |&at: &usize| tokens.is_any(at, if tokens.has_any("&") { "|;()[]." } else { "|;" });
        let first = line.clone().find(|at| !is_edge(at)).unwrap_or(line.end);
        let (end, mut start) = (line.rev().find(|at| !is_edge(at)).map_or(first, |last| last + 1), first);
        let has_marks = (first..end).any(|at| tokens.is_any(at, "&"));
        for at in first..end {
            if tokens.is_any(at, "&") || (!has_marks && at > start && tokens.get(at).gap > Gap::None) {
                self.add(start..at)?;
                start = if has_marks { at + 1 } else { at };
            }
        }
        self.add(start..end)?;
        self.end_row();
        Ok(())
    }

    fn delimited(&mut self, lines: &[Range<usize>], delimiter: u8) -> Result<()> {
        let tokens = self.tokens;
        let mut content = lines.iter().flat_map(Range::clone).peekable();
        for record in records(self.text, delimiter) {
            let (mut from, rows) = (record.span.start, self.rows.len());
            let is_rule = content.peek().is_none_or(|&at| tokens.get(at).span().start >= record.span.end)
                && self.text[record.span.clone()].contains("--");
            for cell in record.cells.iter().flatten() {
                // A doubled quote is the only way in which a cell differs from its text.
                let found = cell.split('"').filter_map(|part| {
                    let start = from + self.text[from..record.span.end].find(part)?;
                    from = start + part.len();
                    Some(start)
                });
                let start = found.min().unwrap_or(from);
                while content.next_if(|&at| tokens.get(at).span().start < start).is_some() {}
                let inside: Vec<usize> =
                    std::iter::from_fn(|| content.next_if(|&at| tokens.get(at).span().start < from)).collect();
                self.add(inside.first().map_or(0..0, |&first| first..first + inside.len()))?;
            }
            let mut rest = std::iter::from_fn(|| content.next_if(|&at| tokens.get(at).span().start < record.span.end));
            if rest.by_ref().last().is_some() && record.cells.is_none() {
                return Err(Mistake::OpenQuote.at(record.span));
            }
            self.end_row();
            self.starts_block |= self.rows.len() == rows && !is_rule;
        }
        Ok(())
    }

    fn nested(&mut self, lines: &[Range<usize>]) -> Result<()> {
        let (tokens, start, mut depth) = (self.tokens, lines[0].start, 0);
        let mut content = lines.iter().flat_map(Range::clone).peekable();
        let is_mark = |at: usize| tokens.is_any(at, "()[]{},;");
        // Where each row has brackets of its own, a line break inside them is only a wrap.
        let first_end = content.clone().find(|&at| tokens.is_any(at, ")]}")).unwrap_or(start);
        let next = tokens.get(tokens.matches(first_end + 1, ",").unwrap_or(first_end + 1));
        let has_bracketed_rows = next.is_any("([{") && next.gap < Gap::BlankLine;
        while let Some(at) = content.next() {
            let token = tokens.get(at);
            self.starts_block |= depth == 0 && token.gap == Gap::BlankLine;
            if token.gap >= Gap::Line && !has_bracketed_rows && !tokens.is_any(at.saturating_sub(1), ",") {
                self.end_row();
            }
            if is_mark(at) {
                depth += i32::from(token.is_any("([{")) - i32::from(token.is_any(")]}"));
                self.starts_block |= token.is_any(")]}") && self.cells.is_empty();
                if !token.is_any(",") {
                    self.end_row();
                }
                continue;
            }
            let last =
                std::iter::from_fn(|| content.next_if(|&next| !is_mark(next) && tokens.get(next).gap == Gap::None))
                    .last();
            let (cell, after) = (at..last.unwrap_or(at) + 1, tokens.get(last.unwrap_or(at) + 1));
            let is_wrapper = cell.clone().all(|at| is_among(tokens.text(at), WRAPPERS) || tokens.is_any(at, "."));
            if token.is_any("…") && self.cells.last().is_some_and(Cell::is_numeric) {
                return Err(Mistake::Abbreviated.at(token.span()));
            } else if self.cells.is_empty()
                && (is_wrapper || ["dtype =", "ZZ ,", "QQ ,"].iter().any(|option| tokens.fits(at, option)))
            {
                continue;
            } else if after.is_any("([{") && after.gap == Gap::None {
                // The numbers of y_(1,2) are no row.
                self.rows.clear();
                return Ok(());
            }
            self.add(cell)?;
        }
        self.end_row();
        let opening = tokens.get(self.end_of_wrappers(start).unwrap_or(start));
        if let (Kind::Mark(bracket), 1..) = (opening.kind, depth)
            && let Some((_, closing)) = Bracket::opened_by(bracket)
            && !self.rows.is_empty()
            && self.rows.iter().all(|row| row.is_numeric() && row.cells.len() > 1)
        {
            return Err(Mistake::Unclosed(closing).at(opening.span()));
        } else if depth != 0 {
            // The grammar says best what is wrong with the brackets.
            self.rows.clear();
        }
        Ok(())
    }
}
