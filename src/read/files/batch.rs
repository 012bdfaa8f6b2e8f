//! Files of many ideals, one to a line, cut up as they stream past.

use std::borrow::Cow;

use csv::StringRecord;

use super::decode::Decoder;
use super::heading::{Column, Headings, Taken};
use super::records::CsvReader;
use crate::read::diagnostic::{Concern, Mistake, ReadError, excerpt};
use crate::read::lex::is_spreadsheet_error;
use crate::read::limits::MAX_TEXT;
use crate::read::names::{is_digit, is_letter};
use crate::read::resolve::ring::{Field, Stated};
use crate::read::vocabulary::is_among;
use crate::read::{Heading, Passage};

/// What the column of ideals may be called in a header row.
const COLUMN_NAMES: [&str; 2] = ["ideal ideals", "generators gens text"];

/// What the columns that speak of the ring may be called.
const RING_COLUMNS: [(&str, Column); 3] =
    [("characteristic char char(k) prime p", Column::Characteristic), ("field", Column::Ring), ("ring", Column::Ring)];

const COMMENTS: [&str; 5] = ["#", "%", "//", "--", "```"];

/// The most lines that may be taken for titles.
const MAX_TITLES: usize = 3;

/// One line that is neither blank nor a comment. Under a header, a quoted cell may make it several.
pub(crate) struct Line<'a> {
    /// Counted from 1, over all the lines of the file.
    pub number: u64,
    pub content: Content<'a>,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Content<'a> {
    /// The text of one input, out of its cell and its quotes.
    Input(Passage<'a>),
    /// A title or a header row above the first input, or a line that gives the ring or the field of those below it.
    Title(&'a str),
    Unreadable(ReadError),
}

/// Takes a file in pieces of any size and hands on its lines. It holds at most one input, and none past the limit.
#[derive(Default)]
pub(crate) struct Splitter {
    decoder: Decoder,
    /// The text that has not been handed on.
    unfinished: String,
    is_too_long: bool,
    lines: u64,
    titles: usize,
    has_begun: bool,
    header: Option<Header>,
    headings: Headings,
    /// For lines with quotes and no header, one for each delimiter.
    readers: Vec<CsvReader>,
}

struct Header {
    reader: CsvReader,
    line: u64,
    width: usize,
    /// The positions of the columns.
    ideal: usize,
    about_ring: Vec<(usize, Column)>,
}

impl Splitter {
    pub fn push(&mut self, bytes: &[u8], receive: &mut dyn FnMut(Line)) {
        let searched = self.unfinished.len();
        self.decoder.push(bytes, &mut self.unfinished);
        if self.unfinished[searched..].contains('\n') {
            self.hand_on(false, receive);
        } else if self.unfinished.len() > MAX_TEXT && !self.unfinished.contains('\n') {
            (self.is_too_long, self.unfinished) = (true, String::new());
        }
    }

    pub fn finish(mut self, receive: &mut dyn FnMut(Line)) {
        self.decoder.finish(&mut self.unfinished);
        self.unfinished.push('\n');
        self.hand_on(true, receive);
        if let Some(header) = self.header.filter(|_| !self.has_begun) {
            receive(Line { number: header.line, content: Content::Unreadable(Mistake::HeaderOnly.into()) });
        }
    }

    fn hand_on(&mut self, is_all: bool, receive: &mut dyn FnMut(Line)) {
        let (mut text, mut start) = (std::mem::take(&mut self.unfinished), 0);
        // What follows the last line feed may yet go on.
        let whole_lines = text.rfind('\n').map_or(0, |last| last + 1);
        while start < whole_lines {
            let Some(length) = self.line(&text[start..whole_lines], is_all, receive) else { break };
            start += length + 1;
        }
        text.drain(..start);
        self.unfinished = text;
    }

    /// Hands on what the text starts with, and gives its length. `None` if that depends on text yet to come.
    fn line(&mut self, text: &str, is_all: bool, receive: &mut dyn FnMut(Line)) -> Option<usize> {
        let (mut length, number) = (text.find('\n')?, self.lines + 1);
        let mut send = |content: Content| receive(Line { number, content });
        // Files that were joined end to end have byte-order marks in the middle.
        let line = text[..length].trim_start_matches('\u{feff}');
        let bare = line.trim_start_matches([' ', '\t', '\u{a0}', ',', ';', '"', '\u{1a}']);
        let is_numbered =
            self.header.is_some() && bare.strip_prefix('#').is_some_and(|rest| rest.starts_with(is_digit));
        let is_comment =
            COMMENTS.iter().any(|mark| bare.starts_with(mark)) && !is_spreadsheet_error(bare) && !is_numbered;
        let is_tall = self.header.is_some() && line.matches('"').count() % 2 == 1;
        if std::mem::take(&mut self.is_too_long) {
            send(Content::Unreadable(Mistake::TextTooLong.into()));
        } else if (bare.is_empty() || is_comment)
            && !(is_tall && line.trim_start_matches([',', ';', '\t']).starts_with('"'))
        {
        } else if let Some(heading) = self.heading(line, number) {
            send(heading);
        } else {
            let mut own_heading = Ok(None);
            let cell = match &mut self.header {
                Some(header) if header.width > 1 || is_tall => {
                    let cells;
                    (length, cells) = header.reader.record(text, is_all)?;
                    self.lines += text[..length].matches('\n').count() as u64;
                    if let Some(cells) = &cells {
                        own_heading = header.heading(cells, &self.headings.current);
                    }
                    cells.ok_or(Mistake::OpenQuote).and_then(|cells| header.cell(&cells, &text[..length]))
                }
                _ => self.only_cell(line),
            };
            self.has_begun = true;
            match (cell, own_heading) {
                (Ok(cell), Ok(own)) => {
                    send(Content::Input(Passage {
                        text: &cell,
                        heading: own.as_ref().unwrap_or(&self.headings.current),
                    }));
                }
                (Err(mistake), _) => send(Content::Unreadable(mistake.into())),
                (_, Err(error)) => send(Content::Unreadable(error)),
            }
        }
        self.lines += 1;
        Some(length)
    }

    /// A header or a title, if the line is one.
    fn heading<'a>(&mut self, line: &'a str, number: u64) -> Option<Content<'a>> {
        if self.header.is_some() {
            return None;
        } else if !self.has_begun
            && let Some(header) = Header::of(line)
        {
            self.header = Some(Header { line: number, ..header });
            return Some(Content::Title(line));
        }
        let content = match self.headings.take(line, !self.has_begun && self.titles < MAX_TITLES) {
            Taken::No => return None,
            Taken::AsTitle => Content::Title(line),
            Taken::Refused(error) => Content::Unreadable(error),
        };
        self.titles += 1;
        Some(content)
    }

    /// With no header, a line is one input. A number in a cell of its own before it only labels it.
    fn only_cell<'a>(&mut self, line: &'a str) -> Result<Cow<'a, str>, Mistake> {
        let after_number = line.trim_start_matches(is_digit);
        let is_labelled = after_number.len() < line.len()
            && (after_number.starts_with([';', '\t']) || after_number.starts_with(",\""))
            && after_number.contains(is_letter);
        let line = if is_labelled { &after_number[1..] } else { line };
        if !line.contains('"') || line.trim_start().starts_with(['[', '{']) {
            return Ok(line.into());
        } else if self.readers.is_empty() {
            self.readers.extend(b"\t;,".map(CsvReader::new));
        }
        for cells in self.readers.iter_mut().filter_map(|reader| reader.cells(line.trim())) {
            let filled: Vec<&str> = cells.iter().filter(|cell| !cell.trim().is_empty()).collect();
            match filled[..] {
                [only] if is_quoted(only, line) => return Ok(only.to_owned().into()),
                _ if filled.iter().take(64).any(|cell| cell.contains(',') && is_quoted(cell, line)) => {
                    return Err(Mistake::SeveralCells);
                }
                _ => {}
            }
        }
        Ok(line.into())
    }
}

fn is_quoted(cell: &str, record: &str) -> bool {
    record.contains(&format!("\"{}\"", cell.replace('"', "\"\"")))
}

impl Header {
    fn of(line: &str) -> Option<Self> {
        let delimiter = "\t;,".bytes().find(|delimiter| line.as_bytes().contains(delimiter)).unwrap_or(b',');
        let mut reader = (!line.contains(['^', '*'])).then(|| CsvReader::new(delimiter))?;
        let cells = reader.cells(line)?;
        let column = |names| cells.iter().position(|cell| is_among(&cell.trim().to_lowercase(), names));
        Some(Self {
            line: 0,
            width: cells.len(),
            ideal: COLUMN_NAMES.into_iter().find_map(column)?,
            about_ring: RING_COLUMNS.into_iter().filter_map(|(names, kind)| Some((column(names)?, kind))).collect(),
            reader,
        })
    }

    /// The heading of a row whose cells speak of its ring. They take the place of what the titles say.
    fn heading(&self, cells: &StringRecord, titles: &Heading) -> Result<Option<Heading>, ReadError> {
        let mut ring = Stated::default();
        for &(position, column) in &self.about_ring {
            if let Some(cell) = cells.get(position).map(str::trim).filter(|cell| !cell.is_empty()) {
                column.add(cell, &mut ring)?;
            }
        }
        if ring == Stated::default() {
            return Ok(None);
        }
        let field = if ring.field == Field::Unspecified { titles.ring.field } else { ring.field };
        Ok(Some(Heading {
            ring: Stated { field, names: ring.names.or_else(|| titles.ring.names.clone()) },
            ..titles.clone()
        }))
    }

    fn cell(&self, cells: &StringRecord, record: &str) -> Result<Cow<'static, str>, Mistake> {
        let ragged = || Mistake::Ragged { found: cells.len(), expected: self.width };
        let cell = cells.get(self.ideal).ok_or_else(ragged)?;
        let next = cells.get(self.ideal + 1).filter(|_| self.ideal + 1 < self.width && self.reader.delimiter == ',');
        if let Some(next) =
            next.filter(|next| next.contains('^') && !is_quoted(next, record) && !is_quoted(cell, record))
        {
            // Without quotes, the ideal may go on in the next cell.
            Err(Mistake::Skipped(excerpt(next.trim()), Concern::Formula))
        } else if cells.iter().skip(self.width).all(str::is_empty) || is_quoted(cell, record) {
            // An apostrophe keeps a spreadsheet from taking -x^2 for a formula.
            Ok(cell
                .strip_prefix('\'')
                .filter(|rest| rest.starts_with(['=', '+', '-', '@']))
                .unwrap_or(cell.trim_matches(' '))
                .to_owned()
                .into())
        } else if self.ideal + 1 == self.width {
            // The ideal's own commas were not quoted.
            Ok(cells.iter().skip(self.ideal).collect::<Vec<_>>().join(&self.reader.delimiter.to_string()).into())
        } else {
            Err(ragged())
        }
    }
}

/// Whether a line is a header of several columns.
pub(super) fn is_wide_header(line: &str) -> bool {
    Header::of(line).is_some_and(|header| header.width > 1)
}
