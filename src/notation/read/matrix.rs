//! Matrices of whole numbers: the exponents of an ideal's generators, or the entries of tables.

use super::cells::{Row, rows, whole_number};
use super::cursor::{Cursor, span_in};
use super::error::{Fault, Result};
use super::integers::Integers;
use super::limits::MAX_NAME;
use super::mistake::{Mistake, excerpt};
use super::names::{self, with_subscript};
use super::rings::check_count;
use super::source::Notes;
use super::variables::{Digits, Variables};
use crate::algebra::limits::MAX_VARIABLES;
use crate::algebra::{Monomial, Ring};

/// Rows of one length, with the names of the columns if a row gave them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PastedMatrix {
    pub names: Option<Vec<String>>,
    pub rows: Vec<Vec<u32>>,
}

/// The most lines of title and header above the numbers.
const MAX_HEADINGS: usize = 4;

/// Each block of rows as a matrix of its own.
pub(super) fn matrices(text: &str) -> Result<Vec<PastedMatrix>> {
    let rows = rows(text)?;
    // A header stays with the numbers below it, even across a blank line. Once one table has names, rows of the same
    // length go on with it.
    let is_named = rows.first().is_some_and(|first| !first.is_numeric());
    let goes_on = |above: &Row, row: &Row| is_named && row.is_numeric() && row.cells.len() == above.cells.len();
    let blocks = rows.chunk_by(|above, row| !above.is_numeric() || !row.starts_block || goes_on(above, row));
    let matrices: Vec<_> = blocks.map(|block| matrix(text, block, &mut Notes::default())).collect::<Result<_>>()?;
    if matrices.is_empty() { Err(Mistake::NoMatrix.into()) } else { Ok(matrices) }
}

/// The ring and the generators, if the text is a matrix with the exponents of one generator in each row.
pub(super) fn exponent_matrix(text: &str, notes: &mut Notes) -> Result<Option<(Ring, Vec<Monomial>)>> {
    let letters = text.bytes().filter(|&byte| byte.is_ascii_alphabetic() && !b"eE".contains(&byte)).count();
    if text.contains(['^', '*']) || letters > MAX_VARIABLES * MAX_NAME || !text.contains(|c: char| c.is_ascii_digit()) {
        return Ok(None);
    }
    let mut rows = rows(text)?;
    let Some(first) = rows.iter().take(MAX_HEADINGS + 1).position(Row::is_numeric) else {
        // A column of labels beside the numbers.
        let is_labelled = rows.len() > 1 && rows[1..].iter().all(|row| row.whole_numbers() > 1);
        return if is_labelled {
            Err(first_bad_entry(text, &rows[usize::from(rows[0].whole_numbers() < 2)]))
        } else {
            Ok(None)
        };
    };
    let filled = |row: &Row| row.cells.iter().filter(|cell| !cell.is_empty()).count();
    let is_column = rows.len() > first + 1 && first < 2 && rows[first..].iter().all(Row::is_numeric);
    if filled(&rows[first]) < 2 && !is_column {
        return Ok(None);
    }
    if has_size_header(text, &rows[first..]) {
        notes.add("The first line was read as the numbers of rows and columns, as 4ti2 writes them.");
        rows.remove(first);
        if rows.last().is_some_and(|last| !last.is_numeric()) {
            rows[first..].rotate_right(1);
        }
    }
    let PastedMatrix { names, rows: exponents } = matrix(text, &rows, notes)?;
    let zero_rows = exponents.iter().zip(&rows[rows.len() - exponents.len()..]);
    let zero_rows: Vec<&Row> =
        zero_rows.filter(|(row, _)| row.iter().all(|&entry| entry == 0)).map(|pair| pair.1).collect();
    let width = exponents[0].len();
    check_count(width, span_in(text, rows[rows.len() - 1].text))?;
    let numbered = || (1..=width).map(|index| with_subscript("x", &[index.to_string()])).collect();
    let ring_is_numbered = names.is_none();
    let ring = Ring::new(names.unwrap_or_else(numbered), None);
    let mut generators: Vec<Monomial> = exponents.iter().map(|row| Monomial::from_exponents(row)).collect();
    if let Some(zero_row) = zero_rows.first() {
        generators.retain(|generator| !generator.is_one());
        let fault = Mistake::ZeroRow.at(span_in(text, zero_row.text));
        let fault = fault.offer_text("It is padding", super::write_ideal(&ring, &generators));
        return Err(fault.offer_text("It is the monomial 1", super::write_ideal(&ring, &[Monomial::default()])));
    }
    if ring_is_numbered && width > 2 && exponents[0].iter().copied().eq(0..width as u32) {
        notes.add("The first row, 0, 1, 2, …, was read as a generator. Remove it if it only numbers the columns.");
    }
    notes.add("Each row of numbers was read as the exponents of one generator.");
    Ok(Some((ring, generators)))
}

/// Whether the first row counts the rows and columns of the rest, which may end with a row of names.
fn has_size_header(text: &str, rows: &[Row]) -> bool {
    let count = rows[1..].iter().filter(|row| row.is_numeric()).count();
    let size: Vec<_> = rows[0].cells.iter().map(|cell| cell.parse::<usize>().ok()).collect();
    let is_plain = !rows[0].text.contains([',', ';', '\t']) && !text.contains(['[', '(', '{', ';', '|']);
    is_plain && count > 0 && size == [Some(count), Some(rows[1].cells.len())]
}

fn matrix(text: &str, rows: &[Row], notes: &mut Notes) -> Result<PastedMatrix> {
    let first = rows.iter().take(MAX_HEADINGS + 1).position(Row::is_numeric);
    let (headings, body) = rows.split_at(first.ok_or_else(|| Mistake::NoMatrix.at(span_in(text, rows[0].text)))?);
    // Spreadsheets add empty columns at either side.
    let used = || body.iter().chain(headings.last().filter(|row| row.cells.len() == body[0].cells.len()));
    let left = used().filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty())).min().unwrap_or(0);
    let right =
        used().filter_map(|row| row.cells.iter().rposition(|cell| !cell.is_empty())).max().map_or(0, |last| last + 1);
    let mut columns = left..right.min(body[0].cells.len());

    // A data frame's first column numbers the rows and has no name.
    let is_nameless =
        |heading: &Row| heading.cells.get(left) == Some(&"") || heading.cells.len() + 1 == body[0].cells.len();
    let counts_rows =
        |(position, row): (usize, &Row)| row.cells.get(left).is_some_and(|cell| *cell == position.to_string());
    if columns.len() > 1 && headings.last().is_some_and(is_nameless) && body.iter().enumerate().all(counts_rows) {
        columns.start += 1;
    }

    let mut names = None;
    for heading in headings.iter().rev() {
        let is_as_wide = heading.cells.len() == body[0].cells.len();
        if heading.text.contains('[') || heading.whole_numbers() > usize::from(!is_as_wide) {
            return Err(first_bad_entry(text, heading));
        } else if names.is_none()
            && let Some(found) = header(text, heading, columns.len())?
        {
            names = Some(found);
        } else {
            notes.add(&["‘", &excerpt(heading.text), "’ was taken for a title."].concat());
        }
    }

    let mut numbers = Vec::new();
    for row in body {
        let found = row.cells.len().min(right);
        if found != columns.end {
            let ragged = Mistake::Ragged { found: found - columns.start.min(found), expected: columns.len() };
            return Err(ragged.at(span_in(text, row.text)));
        }
        let entry = |cell: &&str| {
            if cell.is_empty() {
                notes.add("Empty cells were read as 0.");
                return Ok(0);
            }
            whole_number(cell).ok_or_else(|| bad_entry(text, cell))
        };
        numbers.push(row.cells[columns.clone()].iter().map(entry).collect::<Result<_>>()?);
    }
    Ok(PastedMatrix { names, rows: numbers })
}

/// The names of the columns; `None` if the row is a title.
fn header(text: &str, row: &Row, width: usize) -> Result<Option<Vec<String>>> {
    let name = |cell: &&str| {
        let mut cursor = Cursor::new(cell, 0);
        names::name(&mut cursor, &mut Integers::default()).ok().filter(|_| cursor.peek().is_none())
    };
    let names: Option<Vec<String>> = row.cells.iter().filter(|cell| !cell.is_empty()).map(name).collect();
    let span = span_in(text, row.text);
    match names {
        Some(names) if names.len() == width => {
            Variables::new(Some(&names), Digits::Index).map_err(|fault| fault.or_at(span))?;
            Ok(Some(names))
        }
        Some(names) if !super::front::is_title(row.text) => {
            Err(Mistake::Ragged { found: names.len(), expected: width }.at(span))
        }
        _ => Ok(None),
    }
}

fn first_bad_entry(text: &str, row: &Row) -> Fault {
    bad_entry(text, row.cells.iter().find(|cell| !cell.is_empty() && whole_number(cell).is_none()).unwrap_or(&row.text))
}

fn bad_entry(text: &str, cell: &str) -> Fault {
    Mistake::BadEntry(excerpt(cell)).at(span_in(text, cell))
}
