//! Files of many ideals, one to a line, cut up as they stream past.

use super::cells::split_outside_quotes;
use super::cursor::{is_among, is_digit, is_letter, span_in};
use super::decode::Decoder;
use super::error::ReadError;
use super::front::{is_spreadsheet_error, is_title};
use super::limits::MAX_TEXT;
use super::mistake::Mistake;
use super::read_ideal;

/// What the column of ideals may be called in a header row.
const COLUMN_NAMES: &str = "ideal ideals generators gens text";

const COMMENTS: [&str; 5] = ["#", "%", "//", "--", "```"];

/// The most lines that may be taken for titles.
const MAX_TITLES: usize = 3;

/// One line that is neither blank nor a comment.
pub(crate) struct Line<'a> {
    /// Counted from 1, over all the lines of the file.
    pub number: u64,
    pub content: Content<'a>,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Content<'a> {
    /// The text of one input, out of its cell and its quotes.
    Input(&'a str),
    /// A title or a header row above the first input.
    Title(&'a str),
    Unreadable(ReadError),
}

/// Takes a file in pieces of any size and hands on its lines. It holds at most one line, and none past the limit.
#[derive(Default)]
pub(crate) struct Splitter {
    decoder: Decoder,
    /// The text since the last line feed.
    unfinished: String,
    is_too_long: bool,
    layout: Layout,
}

#[derive(Default)]
struct Layout {
    lines: u64,
    titles: usize,
    has_begun: bool,
    column: Option<Column>,
}

#[derive(Clone, Copy)]
struct Column {
    delimiter: char,
    position: usize,
    of: usize,
}

impl Splitter {
    pub fn push(&mut self, bytes: &[u8], receive: &mut dyn FnMut(Line)) {
        let searched = self.unfinished.len();
        self.decoder.push(bytes, &mut self.unfinished);
        self.hand_on(searched, receive);
    }

    pub fn finish(mut self, receive: &mut dyn FnMut(Line)) {
        let searched = self.unfinished.len();
        self.decoder.finish(&mut self.unfinished);
        self.unfinished.push('\n');
        self.hand_on(searched, receive);
    }

    fn hand_on(&mut self, searched: usize, receive: &mut dyn FnMut(Line)) {
        let mut start = 0;
        for (offset, _) in self.unfinished[searched..].match_indices('\n') {
            let line = &self.unfinished[start..searched + offset];
            start = searched + offset + 1;
            self.layout.lines += 1;
            let content = match std::mem::take(&mut self.is_too_long) {
                true => Some(Content::Unreadable(Mistake::TextTooLong.unplaced())),
                false => self.layout.content(line),
            };
            if let Some(content) = content {
                receive(Line { number: self.layout.lines, content });
            }
        }
        self.is_too_long |= self.unfinished.len() - start > MAX_TEXT;
        self.unfinished.drain(..if self.is_too_long { self.unfinished.len() } else { start });
    }
}

impl Layout {
    fn content<'a>(&mut self, line: &'a str) -> Option<Content<'a>> {
        // Files that were joined end to end have byte-order marks in the middle.
        let line = line.trim_start_matches('\u{feff}');
        let bare = line.trim_start_matches([' ', '\t', '\u{a0}', ',', ';', '"', '\u{1a}']);
        if bare.is_empty() || (COMMENTS.iter().any(|mark| bare.starts_with(mark)) && !is_spreadsheet_error(bare)) {
            return None;
        }
        if !self.has_begun {
            let column = header(line);
            if column.is_some() || (self.titles < MAX_TITLES && is_title(line) && read_ideal(line).is_err()) {
                self.titles += 1;
                self.has_begun = column.is_some();
                self.column = column.filter(|column| column.of > 1);
                return Some(Content::Title(line));
            }
            self.has_begun = true;
        }
        let cell = match self.column {
            Some(column) => column.cell(line),
            None => only_cell(line),
        };
        Some(cell.map_or_else(|mistake| Content::Unreadable(mistake.unplaced()), Content::Input))
    }
}

fn header(line: &str) -> Option<Column> {
    let delimiter = "\t;,".chars().find(|&delimiter| line.contains(delimiter)).unwrap_or(',');
    let is_name = |cell| is_among(&unquoted(cell).to_ascii_lowercase(), COLUMN_NAMES);
    let position = split_outside_quotes(line, delimiter).position(is_name).filter(|_| !line.contains(['^', '*']))?;
    Some(Column { delimiter, position, of: split_outside_quotes(line, delimiter).count() })
}

impl Column {
    fn cell(self, line: &str) -> Result<&str, Mistake> {
        let cells: Vec<&str> = split_outside_quotes(line, self.delimiter).take(self.of + 1).collect();
        let ragged =
            || Mistake::Ragged { found: split_outside_quotes(line, self.delimiter).count(), expected: self.of };
        let cell = *cells.get(self.position).ok_or_else(ragged)?;
        let rest = &line[span_in(line, cell).start..];
        if cells.len() <= self.of || cell.trim_ascii().starts_with('"') {
            // An apostrophe keeps a spreadsheet from taking -x^2 for a formula.
            Ok(unquoted(cell)
                .strip_prefix('\'')
                .filter(|rest| rest.starts_with(['=', '+', '-', '@']))
                .unwrap_or(unquoted(cell)))
        } else if self.position + 1 == self.of {
            // The ideal's own commas were not quoted.
            Ok(rest)
        } else {
            Err(ragged())
        }
    }
}

/// With no header, a line is one input. A number in a cell of its own before it only labels it.
fn only_cell(line: &str) -> Result<&str, Mistake> {
    let after_number = line.trim_start_matches(is_digit);
    let is_labelled = after_number.len() < line.len()
        && (after_number.starts_with([';', '\t']) || after_number.starts_with(",\""))
        && after_number.contains(is_letter);
    let line = if is_labelled { &after_number[1..] } else { line };
    if !line.contains('"') || line.trim_ascii_start().starts_with(['[', '{']) {
        return Ok(line);
    }
    let is_list = |cell: &&str| unquoted(cell).len() < cell.trim_ascii().len() && cell.contains(',');
    for delimiter in ['\t', ';', ','] {
        let mut cells = split_outside_quotes(line, delimiter).filter(|cell| !unquoted(cell).is_empty());
        match split_outside_quotes(line, delimiter).find(is_list) {
            Some(_) if cells.nth(1).is_some() => return Err(Mistake::SeveralCells),
            Some(list) => return Ok(unquoted(list)),
            None => {}
        }
    }
    Ok(unquoted(line))
}

fn unquoted(cell: &str) -> &str {
    let cell = cell.trim_ascii();
    cell.strip_prefix('"')
        .and_then(|cell| cell.strip_suffix('"'))
        .filter(|inside| !inside.contains('"'))
        .unwrap_or(cell)
}

/// Whether a file that starts with these bytes holds one ideal on each line, rather than one ideal over many lines.
pub(crate) fn holds_many_ideals(start: &[u8]) -> bool {
    let (mut inputs, mut complete, mut has_header, mut has_statements) = (0, 0, false, false);
    let mut count = |line: Line| match line.content {
        Content::Input(text) if inputs < 20 => {
            let text = text.trim_ascii_end().trim_end_matches(';');
            let is_list =
                text.contains([',', ';', '\t']) && !text.ends_with([',', '+']) && !text.starts_with([',', '+']);
            let is_one_row = !text.contains(is_letter) && text.matches(['[', '(', '{']).count() < 2;
            let reading = read_ideal(text);
            has_statements |= reading.as_ref().is_err_and(|error| error.is_about(&Mistake::Empty));
            complete += usize::from(is_list && !is_one_row && reading.is_ok());
            inputs += 1;
        }
        Content::Title(text) => has_header |= header(text).is_some_and(|column| column.of > 1),
        _ => {}
    };
    let mut splitter = Splitter::default();
    splitter.push(start, &mut count);
    splitter.finish(&mut count);
    // A ring on a line of its own belongs to a script.
    has_header || (complete > 1 && 2 * complete >= inputs && !has_statements)
}
