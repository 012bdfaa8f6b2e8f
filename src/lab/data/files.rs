//! Samples as files.
//!
//! CSV is the authors' layout: no header, and on each line an ideal vector and then its label. JSON Lines has an
//! object on each line, with `version`, `family`, `generators` (exponent lists) and `label`.

use std::io::{self, Write};

use csv::{ReaderBuilder, StringRecord};
use serde::Serialize;
use thiserror::Error;

use super::{Layout, Sample};
use crate::lab::settings::{Choice, MAX_FILE_BYTES, SAMPLES, VARIABLES};

const JSON_VERSION: u32 = 1;
/// The feedforward network's weights grow with the square of this.
const MAX_VECTOR_LENGTH: usize = 4_000;

#[derive(Clone, Copy)]
pub enum Format {
    Csv,
    JsonLines,
}

#[derive(Serialize)]
struct JsonSample<'a> {
    version: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    family: Option<&'static str>,
    generators: Vec<&'a [u32]>,
    label: u8,
}

impl Format {
    /// Writes one line, for a sample that fits the layout.
    pub fn write(self, layout: Layout, sample: &Sample, out: &mut dyn Write) -> io::Result<()> {
        let label = u8::from(sample.is_table());
        match self {
            Self::Csv => {
                layout.vector(sample).try_for_each(|entry| write!(out, "{entry},"))?;
                writeln!(out, "{label}")
            }
            Self::JsonLines => {
                let (family, generators) = (sample.family().map(Choice::name), sample.generators().collect());
                serde_json::to_writer(&mut *out, &JsonSample { version: JSON_VERSION, family, generators, label })?;
                writeln!(out)
            }
        }
    }
}

/// Why a CSV file was refused. Lines and columns count from 1.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
pub enum FileError {
    #[error("the file is larger than {} MB", MAX_FILE_BYTES / 1_000_000)]
    TooLarge,
    #[error("the file has more than {} rows", SAMPLES.end())]
    TooManyRows,
    #[error("the file has no row of numbers: each line should hold an ideal vector and then its label, 0 or 1")]
    Empty,
    #[error("the file is not CSV: {0}")]
    NotCsv(String),
    #[error("line {line}, column {column}: expected a whole number from 0 to {}, but found “{found}”", u32::MAX)]
    Entry { line: u64, column: usize, found: String },
    #[error("line {line}: the last column is the label, which must be 0 or 1, not “{found}”")]
    Label { line: u64, found: String },
    #[error("line {line} has {found} entries before its label, but the lines above it have {expected}")]
    Ragged { line: u64, found: usize, expected: usize },
    #[error("line {line} has only one column: each line should hold an ideal vector and then its label, 0 or 1")]
    NoVector { line: u64 },
    #[error("line {line} has no generator: its vector is all zeros")]
    NoGenerator { line: u64 },
    #[error("the vectors have {0} entries, and the limit is {MAX_VECTOR_LENGTH}")]
    TooLong(usize),
    #[error("the vectors have {0} entries, which is none of the paper's lengths: give the number of variables")]
    UnknownLength(usize),
    #[error("a vector of {length} entries cannot be cut into generators in {variables} variables")]
    Indivisible { length: usize, variables: u32 },
    #[error("the lab works with {least} to {most} variables, not {0}", least = VARIABLES.start(), most = VARIABLES.end())]
    Variables(u32),
}

/// At least one row.
#[derive(Debug, PartialEq, Eq)]
pub struct LoadedFile {
    pub layout: Layout,
    pub rows: Vec<Row>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Row {
    pub line: u64,
    /// What the file says; the sample has the truth.
    pub label: bool,
    pub sample: Sample,
}

/// Reads the authors' layout, also as a spreadsheet, pandas or NumPy would save it. The generators may come in any
/// order. Without `variables`, the vectors must have one of the paper's lengths, which gives that number.
pub fn read_csv(text: &str, variables: Option<u32>) -> Result<LoadedFile, FileError> {
    if text.len() > MAX_FILE_BYTES {
        return Err(FileError::TooLarge);
    }
    let mut reader =
        ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter(text)).from_reader(text.as_bytes());
    let (mut layout, mut rows, mut index_columns) = (None, Vec::new(), 0);
    let mut lines = LineCounter { text: text.as_bytes(), counted: 0, line: 1 };
    let mut record = StringRecord::new();
    while reader.read_record(&mut record).map_err(|error| FileError::NotCsv(error.to_string()))? {
        let line = lines.line_of(&record);
        let fields = filled_fields(&record);
        let Some((label, entries)) = fields.split_last() else { continue };
        if rows.is_empty() && is_heading(&fields) {
            // pandas and R put row numbers under an empty first heading.
            index_columns = usize::from(fields[0].is_empty());
            continue;
        }
        if rows.is_empty() && entries.is_empty() {
            return Err(FileError::NoVector { line });
        }
        let vector = read_vector(entries, index_columns, line)?;
        let label = read_label(label).ok_or_else(|| FileError::Label { line, found: excerpt(label) })?;
        let layout = match layout {
            Some(layout) => layout,
            None => *layout.insert(find_layout(vector.len(), variables)?),
        };
        rows.push(Row { line, label, sample: read_sample(layout, &vector, line)? });
        if rows.len() > *SAMPLES.end() as usize {
            return Err(FileError::TooManyRows);
        }
    }
    layout.map(|layout| LoadedFile { layout, rows }).ok_or(FileError::Empty)
}

/// The csv crate's own line numbers are those of the blank lines before a record, and lag behind after a CR.
struct LineCounter<'a> {
    text: &'a [u8],
    counted: usize,
    line: u64,
}

impl LineCounter<'_> {
    fn line_of(&mut self, record: &StringRecord) -> u64 {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        while let Some(&byte) = self.text.get(self.counted)
            && (self.counted < start || matches!(byte, b'\r' | b'\n'))
        {
            self.counted += 1;
            self.line += u64::from(byte == b'\n' || (byte == b'\r' && self.text.get(self.counted) != Some(&b'\n')));
        }
        self.line
    }
}

/// A space counts only where no other delimiter occurs, since it may also follow one.
fn delimiter(text: &str) -> u8 {
    let count = |delimiter: &u8| text.bytes().take(100_000).filter(|byte| byte == delimiter).count();
    b",;\t|".iter().copied().max_by_key(count).filter(|best| count(best) > 0).unwrap_or(b' ')
}

/// The trimmed fields, without the empty ones at the end.
fn filled_fields(record: &StringRecord) -> Vec<&str> {
    let mut fields: Vec<&str> = record.iter().map(str::trim).collect();
    while fields.pop_if(|field| field.is_empty()).is_some() {}
    fields
}

/// A title, or the names of the columns, which may be their numbers.
fn is_heading(fields: &[&str]) -> bool {
    let names = fields.strip_prefix(&[""]).unwrap_or(fields);
    let is_name = |(name, column): (&&str, u32)| name.parse::<f64>().is_err() || read_number(name) == Some(column);
    names.last().is_some_and(|last| read_label(last).is_none())
        && [0, 1].into_iter().any(|first| names.iter().zip(first..).all(is_name))
}

fn read_vector(fields: &[&str], skipped: usize, line: u64) -> Result<Vec<u32>, FileError> {
    let entry = |(field, column): (&&str, usize)| {
        read_number(field).ok_or_else(|| FileError::Entry { line, column, found: excerpt(field) })
    };
    fields.iter().zip(1..).skip(skipped).map(entry).collect()
}

/// `12`, `12.0` or `1.2e+01`; but not `12.000`, which is twelve thousand in much of the world.
fn read_number(field: &str) -> Option<u32> {
    field.parse().ok().or_else(|| {
        let ambiguous = field.split_once('.').is_some_and(|(whole, decimals)| whole != "0" && decimals == "000");
        let number: f64 = field.parse().ok()?;
        (!ambiguous && f64::from(number as u32) == number).then_some(number as u32)
    })
}

fn read_label(field: &str) -> Option<bool> {
    read_number(field).filter(|&label| label <= 1).map(|label| label == 1)
}

fn find_layout(length: usize, variables: Option<u32>) -> Result<Layout, FileError> {
    match variables {
        _ if length > MAX_VECTOR_LENGTH => Err(FileError::TooLong(length)),
        None => Layout::all_in_paper().find(|layout| layout.length == length).ok_or(FileError::UnknownLength(length)),
        Some(variables) if !VARIABLES.contains(&variables) => Err(FileError::Variables(variables)),
        Some(variables) if length.is_multiple_of(variables as usize) => {
            Ok(Layout { variables: variables as usize, length })
        }
        Some(variables) => Err(FileError::Indivisible { length, variables }),
    }
}

fn read_sample(layout: Layout, vector: &[u32], line: u64) -> Result<Sample, FileError> {
    if vector.len() != layout.length {
        return Err(FileError::Ragged { line, found: vector.len(), expected: layout.length });
    }
    let slots = vector.chunks_exact(layout.variables);
    let generators: Vec<_> = slots.filter(|slot| slot.iter().any(|&entry| entry > 0)).map(<[u32]>::to_vec).collect();
    if generators.is_empty() {
        return Err(FileError::NoGenerator { line });
    }
    Ok(Sample::new(layout.variables, generators, None))
}

fn excerpt(field: &str) -> String {
    field.chars().take(24).map(|c| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c }).collect()
}
