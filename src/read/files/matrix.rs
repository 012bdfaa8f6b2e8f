//! Matrices of whole numbers: the exponents of an ideal's generators, or the entries of tables.

use std::ops::Range;

use super::cells::{Cell, Row, Rows};
use crate::algebra::limits::MAX_VARIABLES;
use crate::algebra::{Monomial, Ring, TooLarge};
use crate::read::diagnostic::{Mistake, Notes, Offer, ReadError, Result, excerpt};
use crate::read::dialects::PAPER;
use crate::read::lex::{Gap, Kind, Tokens};
use crate::read::names::{is_digit, parts, with_subscript};
use crate::read::parse::parse_name;
use crate::read::prose::is_title;
use crate::read::resolve::numbers::Numbers;
use crate::read::resolve::variables::{Variables, check_name};
use crate::read::vocabulary::is_among;

/// Rows of one length, with the names of the columns if a row gave them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PastedMatrix {
    pub names: Option<Vec<String>>,
    pub rows: Vec<Vec<u32>>,
}

/// The most lines of title and header above the numbers.
const MAX_HEADINGS: usize = 4;

/// What a header may call the column that labels the rows.
const LABELS: &str = "# id no no. nr nr. number row index label name generator generators gen monomial";

/// Each block of rows as a matrix of its own.
pub fn matrices(text: &str, tokens: &Tokens) -> Result<Vec<PastedMatrix>> {
    let mut rows = Rows::of(text, tokens)?.rows;
    remove_labels(&mut rows);
    // A header stays with the numbers below it, even across a blank line. Once one table has names, rows of the same
    // length go on with it.
    let is_named = rows.first().is_some_and(|first| !first.is_numeric());
    let goes_on = |above: &Row, row: &Row| is_named && row.is_numeric() && row.cells.len() == above.cells.len();
    let blocks = rows.chunk_by(|above, row| !above.is_numeric() || !row.starts_block || goes_on(above, row));
    let matrices: Vec<_> =
        blocks.map(|block| Ok(matrix(text, block, tokens, &mut Notes::default())?.0)).collect::<Result<_>>()?;
    if matrices.is_empty() { Err(Mistake::NoMatrix.at(0..text.len())) } else { Ok(matrices) }
}

/// A matrix with the exponents of one generator in each row.
pub struct Exponents {
    pub names: Vec<String>,
    pub generators: Vec<Monomial>,
    /// The tokens of the words round it.
    pub titles: Titles,
}

type Titles = Vec<Range<usize>>;

/// `None` if the text is no matrix.
pub fn exponent_matrix(text: &str, tokens: &Tokens, notes: &mut Notes) -> Result<Option<Exponents>> {
    if tokens.has_any("^*") {
        return Ok(None);
    } else if !tokens.list.iter().any(|token| matches!(token.kind, Kind::Number(_) | Kind::Numeral(_))) {
        return if is_bare_header(tokens) { Err(Mistake::HeaderOnly.at(0..text.trim_end().len())) } else { Ok(None) };
    }
    let Rows { mut rows, remarks, .. } = Rows::of(text, tokens)?;
    let is_plain = !tokens.has_any("[({;|,&") && !text.trim().contains('\t');
    let labels = if has_numbered_axes(&rows) {
        notes.add("The first row was read as the numbers of the columns.");
        rows.remove(0);
        rows.iter_mut().map(|row| row.cells.remove(0)).collect()
    } else {
        remove_labels(&mut rows)
    };
    if let Some(cell) = rows[rows.len() - labels.len()..].iter().flat_map(Row::filled).find(|cell| !cell.is_numeric()) {
        return Err(bad_entry(cell));
    }
    let Some(first) = rows.iter().take(MAX_HEADINGS + 1).position(Row::is_numeric) else {
        return word_among_numbers(&rows).map_or(Ok(None), |cell| Err(bad_entry(cell)));
    };
    let is_column = rows.len() > first + 1 && first < 2 && rows[first..].iter().all(Row::is_numeric);
    // Single letters label generators only under a header that names something else.
    let has_names = first > 0 && !rows[first - 1].filled().all(|cell| is_among(parts(cell.text).0, "f g gen m"));
    if rows[first].filled().count() < 2 && !is_column && labels.is_empty() {
        return Ok(None);
    } else if let Some(label) = labels.iter().find(|label| {
        is_among(parts(label.text).0, "x y z") || (!has_names && label.text.len() == 1 && label.value.is_none())
    }) {
        return Err(Mistake::RowsUnclear(excerpt(label.text)).at(label.span.clone()));
    } else if !labels.is_empty() {
        notes.add("The first column was read as labels of the rows.");
    } else if is_plain && has_size_header(&rows[first..]) {
        notes.add("The first line was read as the numbers of rows and columns, as 4ti2 writes them.");
        rows.remove(first);
        if rows.last().is_some_and(|last| !last.is_numeric()) {
            rows[first..].rotate_right(1);
        }
    }
    let (PastedMatrix { names, rows: exponents }, mut titles) = matrix(text, &rows, tokens, notes)?;
    titles.extend(remarks);
    let width = exponents[0].len();
    if width > MAX_VARIABLES {
        return Err(ReadError::from(TooLarge::Variables).or_at(rows[rows.len() - 1].span()));
    } else if names.is_none() && width > 2 && exponents[0].iter().copied().eq(0..width as u32) {
        notes.add("The first row, 0, 1, 2, …, was read as a generator. Remove it if it only numbers the columns.");
    }
    let names = names.unwrap_or_else(|| (1..=width).map(|index| with_subscript("x", &[index.to_string()])).collect());
    let mut generators: Vec<Monomial> = exponents.iter().map(|row| Monomial::from_exponents(row)).collect();
    if let Some(zero) = generators.iter().position(Monomial::is_one) {
        let body = &rows[rows.len() - exponents.len()..];
        // The words above the matrix may give its characteristic.
        let ends = titles.iter().map(|title| tokens.get(title.end - 1).span().end);
        let above = ends.filter(|&end| end <= body[0].span().start).max();
        let offer = |generators| match above {
            Some(end) => Offer::IdealUnder(0..end, Ring::new(names.clone(), None), generators),
            None => Offer::Ideal(Ring::new(names.clone(), None), generators),
        };
        generators.retain(|generator| !generator.is_one());
        let error = Mistake::ZeroRow.at(body[zero].span()).with_offer("It is padding", offer(generators));
        return Err(error.with_offer("It is the monomial 1", offer(vec![Monomial::default()])));
    }
    notes.add("Each row of numbers was read as the exponents of one generator.");
    Ok(Some(Exponents { names, generators, titles }))
}

/// The first cell that is no number, if each row after the first has several whole numbers and so was meant as data.
fn word_among_numbers<'a>(rows: &'a [Row]) -> Option<&'a Cell<'a>> {
    let body = rows.get(1..)?;
    let is_data = |row: &Row| {
        let numbers = row.cells.iter().filter(|cell| cell.value.is_some()).count();
        row.cells.len() == rows[0].cells.len() && numbers > 1 && 2 * numbers >= row.cells.len()
    };
    body.first().filter(|_| body.iter().all(is_data))?.filled().find(|cell| !cell.is_numeric())
}

/// Whether the text is one row of names that starts as only a header does: with an empty cell, or a word for labels.
fn is_bare_header(tokens: &Tokens) -> bool {
    let is_cell = |at: usize| tokens.is_word(at) || tokens.is_any(at, ",;|\"");
    let first = (0..3).find(|&at| !tokens.is_any(at, "|\"")).unwrap_or(0);
    let is_packed = tokens.list.iter().all(|token| token.gap != Gap::Space);
    let starts_header =
        (is_packed && tokens.is_any(first, ",;")) || is_among(&tokens.text(first).to_lowercase(), LABELS);
    starts_header
        && tokens.words.all.len() > 1
        && (1..tokens.list.len() - 1).all(|at| is_cell(at) && !tokens.starts_line(at))
}

/// Whether the rows and the columns are both numbered from 0 round an empty corner, as pandas writes them.
fn has_numbered_axes(rows: &[Row]) -> bool {
    let counts = |(cell, number): (&Cell, u32)| cell.value == Some(number);
    let [top, _, ..] = rows else { return false };
    top.cells[0].is_empty()
        && top.cells.len() > 2
        && top.cells[1..].iter().zip(0..).all(counts)
        && rows[1..].iter().map(|row| &row.cells[0]).zip(0..).all(counts)
}

/// Takes a column of labels away, and gives its cells. Numbers are labels only under a header that says so.
fn remove_labels<'a>(rows: &mut [Row<'a>]) -> Vec<Cell<'a>> {
    let has_numbers = |row: &Row| {
        row.filled().count() > 1
            && !row.cells[0].is_empty()
            && row.cells[1..].iter().all(|cell| cell.is_empty() || cell.is_numeric())
    };
    // A row with a bad cell is known by its label, as g2 is between g1 and g3, or by the header above all the rows.
    let stem = |row: &Row<'a>| {
        Some(parts(row.cells[0].text))
            .filter(|(stem, index)| !stem.is_empty() && !index.is_empty())
            .map(|label| label.0)
    };
    let usual = rows.iter().rfind(|row| has_numbers(row)).and_then(stem);
    let is_header =
        |row: &Row| is_among(&row.cells[0].text.to_lowercase(), LABELS) && !row.cells.iter().any(Cell::is_numeric);
    let has_header = rows.first().is_some_and(is_header);
    let width = rows.first().map_or(0, |first| first.cells.len());
    let is_in_body = |row: &Row<'a>| {
        let is_under_header = has_header && row.cells.len() == width && row.cells[1..].iter().any(Cell::is_numeric);
        has_numbers(row) || is_under_header || (usual.is_some() && stem(row) == usual && row.filled().count() > 2)
    };
    let (headings, body) = rows.split_at_mut(rows.iter().rposition(|row| !is_in_body(row)).map_or(0, |last| last + 1));
    let (Some(first), false) = (body.first(), headings.iter().any(Row::is_numeric)) else { return Vec::new() };
    let header =
        headings.last_mut().filter(|header| (0..2).contains(&first.cells.len().wrapping_sub(header.cells.len())));
    let is_wide = header.as_ref().is_some_and(|header| header.cells.len() == first.cells.len());
    let is_announced =
        is_wide && header.as_ref().is_some_and(|header| is_among(&header.cells[0].text.to_lowercase(), LABELS));
    let is_nameless = header.as_ref().is_some_and(|header| !is_wide || header.cells[0].is_empty());
    let are_counted = |from: u32| body.iter().zip(from..).all(|(row, number)| row.cells[0].value == Some(number));
    let are_words = body.iter().all(|row| row.cells[0].text.starts_with(|c: char| c.is_alphabetic() || c == '('));
    let has_plain_corner = !is_wide || header.as_ref().is_some_and(|header| header.cells[0].tokens.len() < 2);
    let is_table = has_plain_corner && first.filled().count() > 2 && (body.len() > 1 || header.is_some());
    let are_items = are_counted(1) && first.cells[0].text.ends_with('.') && !first.cells[1].text.contains('.');
    if !(is_announced
        || are_items
        || (is_nameless && (are_counted(0) || (is_wide && are_counted(1))))
        || (are_words && is_table))
    {
        return Vec::new();
    }
    header.filter(|_| is_wide).map(|header| header.cells.remove(0));
    body.iter_mut().map(|row| row.cells.remove(0)).collect()
}

/// Whether the first row counts the rows and columns of the rest, which may end with a row of names.
fn has_size_header(rows: &[Row]) -> bool {
    let count = rows[1..].iter().filter(|row| row.is_numeric()).count();
    count > 0 && rows[0].cells.iter().map(|cell| cell.text.parse().ok()).eq([Some(count), Some(rows[1].cells.len())])
}

fn matrix(text: &str, rows: &[Row], tokens: &Tokens, notes: &mut Notes) -> Result<(PastedMatrix, Titles)> {
    let first = rows.iter().take(MAX_HEADINGS + 1).position(Row::is_numeric);
    let (headings, body) = rows.split_at(first.ok_or_else(|| Mistake::NoMatrix.at(rows[0].span()))?);
    // Spreadsheets add empty columns at either side.
    let used = || body.iter().chain(headings.last().filter(|row| row.cells.len() == body[0].cells.len()));
    let left = used().filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty())).min().unwrap_or(0);
    let right =
        used().filter_map(|row| row.cells.iter().rposition(|cell| !cell.is_empty())).max().map_or(0, |last| last + 1);
    let columns = left..right.min(body[0].cells.len());

    let (mut names, mut titles) = (None, Vec::new());
    for (position, heading) in headings.iter().enumerate().rev() {
        if is_damaged_row(text, heading, &headings[..position], body[0].cells.len(), tokens) {
            return Err(bad_entry(heading.filled().find(|cell| cell.value.is_none()).unwrap_or(&heading.cells[0])));
        }
        match names.is_none().then(|| header(text, heading, columns.len(), tokens)).transpose()?.flatten() {
            Some(found) => names = Some(found),
            None => titles.push(heading.extent(|cell| cell.tokens.clone())),
        }
    }

    let mut numbers = Vec::new();
    for row in body {
        let found = row.cells.len().min(right);
        if found != columns.end {
            return Err(
                Mistake::Ragged { found: found - columns.start.min(found), expected: columns.len() }.at(row.span())
            );
        } else if row.cells[columns.clone()].iter().any(Cell::is_empty) {
            notes.add("Empty cells were read as 0.");
        }
        let entry = |cell: &Cell| if cell.is_empty() { Ok(0) } else { cell.value.ok_or_else(|| bad_entry(cell)) };
        numbers.push(row.cells[columns.clone()].iter().map(entry).collect::<Result<_>>()?);
    }
    Ok((PastedMatrix { names, rows: numbers }, titles))
}

/// Whether a row above the numbers is one of them with words in it. A title may end in a year or a characteristic.
fn is_damaged_row(text: &str, row: &Row, above: &[Row], width: usize, tokens: &Tokens) -> bool {
    let numbers = row.cells.iter().filter(|cell| cell.value.is_some()).count();
    let extent = row.extent(|cell| cell.tokens.clone());
    let is_phrase = !tokens.word(extent.start).phrases.is_empty();
    let is_header =
        |row: &Row| width > 1 && row.cells.len() >= width && row.cells.iter().all(|cell| cell.tokens.len() < 2);
    let has_loose_digits = row.cells.iter().any(|cell| cell.value.is_none() && cell.text.ends_with(is_digit));
    let may_have_number = match row.filled().last().and_then(|cell| cell.value) {
        _ if is_phrase && is_title(&text[row.span()]) => true,
        _ if above.last().is_some_and(is_header) => false,
        _ if row.cells.len() != width => true,
        Some(last) => extent.len() > 3 && is_title(&text[row.span()]) && (!has_loose_digits || last >= 1900),
        None => false,
    };
    numbers > usize::from(may_have_number)
}

/// The names of the columns; `None` if the row is a title.
fn header(text: &str, row: &Row, width: usize, tokens: &Tokens) -> Result<Option<Vec<String>>> {
    let names: Option<Vec<String>> =
        row.filled().map(|cell| variable_name(text, tokens, cell.tokens.clone())).collect();
    if let Some(total) = row.filled().find(|cell| {
        width > 1
            && row.filled().count() == width
            && is_among(&cell.text.to_lowercase(), "degree deg total coefficient char characteristic")
    }) {
        return Err(Mistake::NoExponents(excerpt(total.text)).at(total.span.clone()));
    }
    match names {
        Some(names) if names.iter().any(|name| is_among(&name.to_lowercase(), "matrix exponent exponents")) => Ok(None),
        Some(names) if names.len() == width => {
            Ok(Some(Variables::declared(&names).map_err(|error| error.or_at(row.span()))?.names))
        }
        Some(names) if !is_title(&text[row.span()]) => {
            Err(Mistake::Ragged { found: names.len(), expected: width }.at(row.span()))
        }
        _ => Ok(None),
    }
}

/// The name of a variable that these tokens are, if they are one.
pub fn variable_name(text: &str, tokens: &Tokens, range: Range<usize>) -> Option<String> {
    let (name, mut numbers) = (parse_name(text, tokens, range)?, Numbers::new(&PAPER));
    numbers.name(&name, 0..0).ok().filter(|name| numbers.missing.is_empty() && check_name(name).is_ok())
}

fn bad_entry(cell: &Cell) -> ReadError {
    Mistake::BadEntry(excerpt(cell.text)).at(cell.span.clone())
}
