//! Cuts a pasted matrix into rows of cells, without yet asking what the cells hold.

use super::cursor::{Cursor, closing_bracket, is_among, is_digit, is_word_part, span_in};
use super::error::Result;
use super::limits::{MAX_ENTRIES, ROW_COST};
use super::mistake::Mistake;

/// Commands that may stand before a nested list.
const WRAPPERS: &str = "array asarray matrix Matrix mat tensor monomialIdeal monomial_ideal";

pub struct Row<'a> {
    pub text: &'a str,
    pub cells: Vec<&'a str>,
    /// Whether a blank line, or the end of a list of rows, comes before it.
    pub starts_block: bool,
}

/// The value of `4`, `4.`, `4.0` or `4.000000e+00`. In `4.000` the stop may be marking thousands.
pub fn whole_number(cell: &str) -> Option<u32> {
    let (number, scale) = cell
        .split_once("e+")
        .or_else(|| cell.split_once("E+"))
        .map_or((cell, Ok(0)), |(number, scale)| (number, scale.parse::<usize>()));
    let (whole, fraction) = number.split_once(['.', ',']).unwrap_or((number, ""));
    let (shifted, rest) = fraction.split_at_checked(scale.ok()?)?;
    let is_whole = rest.chars().all(|c| c == '0') && (fraction.len() != 3 || number != cell);
    is_whole.then(|| [whole, shifted].concat().parse().ok())?
}

/// Whether a cell is meant as a number, though perhaps not one that we can use.
fn is_numeric(cell: &str) -> bool {
    cell.contains(is_digit)
        && cell.chars().all(|c| is_digit(c) || "+-.,eE' ".contains(c))
        && !cell.starts_with(['e', 'E'])
        && !cell.ends_with(['e', 'E'])
}

impl Row<'_> {
    pub fn whole_numbers(&self) -> usize {
        self.cells.iter().filter(|cell| whole_number(cell).is_some()).count()
    }

    pub fn is_numeric(&self) -> bool {
        let mut filled = self.cells.iter().filter(|cell| !cell.is_empty()).peekable();
        filled.peek().is_some() && filled.all(|cell| is_numeric(cell))
    }
}

#[derive(Default)]
struct Rows<'a> {
    rows: Vec<Row<'a>>,
    cells: Vec<&'a str>,
    entries: usize,
    starts_block: bool,
}

impl<'a> Rows<'a> {
    fn add(&mut self, cell: &'a str) -> Result<()> {
        self.cells.push(cell.trim_matches([' ', '\t', '"', '\'']));
        self.entries += 1;
        if self.entries > MAX_ENTRIES { Err(Mistake::TooManyEntries.into()) } else { Ok(()) }
    }

    fn end_row(&mut self, text: &'a str) {
        let cells = std::mem::take(&mut self.cells);
        let mut filled = cells.iter().filter(|cell| !cell.is_empty()).map(|cell| span_in(text, cell));
        if let Some(first) = filled.next() {
            let text = &text[first.start..filled.next_back().unwrap_or(first).end];
            self.entries += ROW_COST;
            self.rows.push(Row { text, cells, starts_block: std::mem::take(&mut self.starts_block) });
        }
    }
}

pub fn rows(text: &str) -> Result<Vec<Row<'_>>> {
    let mut rows = Rows::default();
    match start_of_list(text) {
        Some(start) => nested(&mut rows, text, start)?,
        None => delimited(&mut rows, text)?,
    }
    Ok(rows.rows)
}

/// Where the first bracket is, if it opens a list of numbers or names and only an assignment or a wrapper precedes it.
fn start_of_list(text: &str) -> Option<usize> {
    let start = text.find(['(', '[', '{'])?;
    let before = text[..start].trim_end_matches(' ');
    let command = &before[before.trim_end_matches(|c| is_word_part(c) || c == '_').len()..];
    let mut inside = Cursor::new(text, start);
    inside.take_while(|c| "([{ \t\n".contains(c));
    let is_introduced = before.is_empty() || before.ends_with(['=', '\n', ';', ':']) || is_among(command, WRAPPERS);
    let has_plain_row = |part: &str| part.split('\n').any(|line| line.trim_ascii().starts_with(is_digit));
    // A remark in brackets may stand above plain rows.
    let has_rows_after =
        text.rsplit([')', ']', '}']).next().is_some_and(|end| end.len() < text.len() - start && has_plain_row(end));
    (is_introduced
        && !has_plain_row(before)
        && !has_rows_after
        && (inside.sees(is_word_part) || inside.sees_any("\"'-")))
    .then_some(start)
}

fn nested<'a>(rows: &mut Rows<'a>, text: &'a str, start: usize) -> Result<()> {
    let mut cursor = Cursor::new(text, start);
    // Where each row has brackets of its own, a line break inside them is only a wrap.
    let after_first_row = text[start..].split_once([')', ']', '}']).map_or("", |split| split.1);
    let has_bracketed_rows = after_first_row.trim_start_matches([' ', '\t', '\n', ',']).starts_with(['(', '[', '{'])
        && !after_first_row.starts_with("\n\n");
    let mut depth = 0;
    loop {
        let cell = cursor.take_while(|c| !"()[]{},; \t\n".contains(c));
        let is_called = !cell.is_empty() && cursor.sees_any("([{");
        if is_called && !cell.contains('=') && !is_among(cell.rsplit('.').next().unwrap_or(cell), WRAPPERS) {
            // The numbers of y_(1,2) are no row.
            rows.rows.clear();
            return Ok(());
        }
        let is_command = is_called || cell.contains('=') || cursor.rest().starts_with(" =");
        let is_wrapping =
            rows.cells.is_empty() && !cell.starts_with(is_digit) && (is_command || is_among(cell, "ZZ QQ"));
        if cell == "..." && rows.cells.last().is_some_and(|earlier| is_numeric(earlier)) {
            return Err(Mistake::Abbreviated.at(span_in(text, cell)));
        } else if !cell.is_empty() && !is_wrapping {
            rows.add(cell)?;
        }
        let before = &text[..cursor.at];
        let Some(separator) = cursor.bump() else { break };
        depth += i32::from("([{".contains(separator)) - i32::from(")]}".contains(separator));
        match separator {
            ')' | ']' | '}' if rows.cells.is_empty() => rows.starts_block = true,
            '\n' if rows.cells.is_empty() => rows.starts_block |= depth == 0 && before.ends_with('\n'),
            '\n' if has_bracketed_rows || before.trim_end_matches(' ').ends_with(',') => {}
            ' ' | '\t' | ',' => {}
            _ => rows.end_row(text),
        }
    }
    rows.end_row(text);
    if depth > 0 && !rows.rows.is_empty() && rows.rows.iter().all(|row| row.is_numeric() && row.cells.len() > 1) {
        let closing = text[start..].chars().next().and_then(closing_bracket).unwrap_or(']');
        return Err(Mistake::Unclosed(closing).at(start..start + 1));
    } else if depth != 0 {
        // The grammar says best what is wrong with the brackets.
        rows.rows.clear();
    }
    Ok(())
}

fn delimited<'a>(rows: &mut Rows<'a>, text: &'a str) -> Result<()> {
    let trimmed = |line: &'a str| line.trim_matches([' ', ';', '|']);
    let is_numbers =
        |line: &&str| line.contains(is_digit) && line.chars().all(|c| is_digit(c) || " \t,;|\"'.+-eE".contains(c));
    let mut numbers = text.split('\n').filter(is_numbers).map(|line| trimmed(line.trim_ascii()));
    // On a single line, semicolons part the rows, as in MATLAB.
    let is_one_line = numbers.clone().nth(1).is_none() && numbers.clone().any(|line| line.contains([' ', ',']));
    let delimiters = if is_one_line { "\t|," } else { "\t;|," };
    let sample = numbers.find(|line| line.contains(|c| delimiters.contains(c))).unwrap_or("");
    let delimiter = delimiters.chars().find(|&delimiter| sample.contains(delimiter));
    for line in text.split(|c| c == '\n' || (c == ';' && is_one_line)) {
        let line = if delimiter == Some(';') { line } else { trimmed(line) };
        if line.chars().all(|c| " \t,;".contains(c)) {
            rows.starts_block = true;
        } else if !line.chars().all(|c| " -+|=:".contains(c)) {
            match delimiter {
                Some(delimiter) => split_outside_quotes(line, delimiter).try_for_each(|cell| rows.add(cell))?,
                None => line.split_ascii_whitespace().try_for_each(|cell| rows.add(cell))?,
            }
            rows.end_row(text);
        }
    }
    Ok(())
}

/// The cells of a line of CSV, still in their quotes.
pub fn split_outside_quotes(line: &str, delimiter: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    line.split(move |c| {
        is_quoted ^= c == '"';
        c == delimiter && !is_quoted
    })
}
