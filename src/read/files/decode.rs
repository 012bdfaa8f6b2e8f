//! The bytes of a file, as text with plain line feeds.

use super::records::{likely_delimiter, records};
use crate::read::diagnostic::{Mistake, ReadError};
use crate::read::{read_ideal, read_variable_name};

/// The text of a file that is to hold one ideal. In a spreadsheet's file, `x,y,z` alone is a header and no ideal.
pub(crate) fn decode_ideal(file_name: &str, bytes: &[u8]) -> Result<String, ReadError> {
    let (text, file_name) = (decode(bytes)?, file_name.to_lowercase());
    let is_spreadsheet = file_name.ends_with(".csv") || file_name.ends_with(".tsv");
    if is_spreadsheet && is_row_of_variables(text.trim()) { Err(Mistake::HeaderOnly.into()) } else { Ok(text) }
}

fn is_row_of_variables(text: &str) -> bool {
    let row = || records(text, likely_delimiter(text)).next()?.cells;
    let is_variable = |cell: &str| {
        read_variable_name(cell).is_ok() && read_ideal(cell).is_ok_and(|reading| reading.ring.names().len() == 1)
    };
    !text.contains('\n') && row().is_some_and(|cells| cells.iter().filter(|cell| !cell.is_empty()).all(is_variable))
}

/// The text of a whole file. See [`Decoder`].
pub(crate) fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    let (mut decoder, mut text) = (Decoder::default(), String::new());
    decoder.push(bytes, &mut text);
    decoder.finish(&mut text);
    if text.contains('\0') { Err(Mistake::BadEncoding.into()) } else { Ok(text) }
}

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    /// UTF-16 or UTF-32: the bytes in a unit, and their order.
    Wide {
        width: usize,
        is_big_endian: bool,
    },
}

/// Decodes UTF-8, UTF-16 and UTF-32 piece by piece, with or without a byte-order mark.
///
/// A legacy code page cannot be told from its bytes, so what is not ASCII in one becomes U+FFFD. That does no harm
/// in a comment or a title, and in an ideal it is refused at its place.
#[derive(Default)]
pub struct Decoder {
    encoding: Option<Encoding>,
    /// Bytes that are waiting for the rest of their character.
    pending: Vec<u8>,
    follows_return: bool,
}

impl Decoder {
    pub fn push(&mut self, bytes: &[u8], text: &mut String) {
        self.pending.extend_from_slice(bytes);
        // Four bytes tell the encoding, and so does a short line without a zero, whose writer may be waiting for an answer.
        let is_short_line = matches!(self.pending[..], [1..=0x7F, b'\n'] | [1..=0x7F, 1..=0xFF, b'\n']);
        if self.encoding.is_some() || self.pending.len() >= 4 || is_short_line {
            self.drain(text);
        }
    }

    pub fn finish(&mut self, text: &mut String) {
        self.drain(text);
        if !std::mem::take(&mut self.pending).is_empty() {
            text.push(char::REPLACEMENT_CHARACTER);
        }
    }

    fn drain(&mut self, text: &mut String) {
        let (start, is_first) = (text.len(), self.encoding.is_none());
        let used = match *self.encoding.get_or_insert_with(|| detect(&self.pending)) {
            Encoding::Utf8 => narrow(&self.pending, text),
            Encoding::Wide { width, is_big_endian } => wide(&self.pending, width, is_big_endian, text),
        };
        self.pending.drain(..used);
        let needs_tidying = self.follows_return || text[start..].contains('\r');
        if is_first && text[start..].starts_with('\u{feff}') {
            text.remove(start);
        }
        if needs_tidying {
            for c in text.split_off(start).chars() {
                if !(std::mem::replace(&mut self.follows_return, c == '\r') && c == '\n') {
                    text.push(if c == '\r' { '\n' } else { c });
                }
            }
        }
    }
}

/// Without a mark, the zero bytes of the first characters tell: those are nearly always ASCII.
fn detect(start: &[u8]) -> Encoding {
    let (width, is_big_endian) = match start {
        [0xFF, 0xFE, 0, 0, ..] | [1..=0x7F, 0, 0, 0, ..] => (4, false),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=0x7F, ..] => (4, true),
        [0xFF, 0xFE, ..] | [_, 0, ..] => (2, false),
        [0xFE, 0xFF, ..] | [0, _, ..] => (2, true),
        _ => return Encoding::Utf8,
    };
    Encoding::Wide { width, is_big_endian }
}

/// Appends the complete characters, and tells how many bytes they took.
fn narrow(bytes: &[u8], text: &mut String) -> usize {
    let mut rest = bytes;
    loop {
        let error = match std::str::from_utf8(rest) {
            Ok(valid) => {
                text.push_str(valid);
                return bytes.len();
            }
            Err(error) => error,
        };
        let (valid, invalid) = rest.split_at(error.valid_up_to());
        text.push_str(std::str::from_utf8(valid).expect("it is valid up to here"));
        let Some(length) = error.error_len() else { return bytes.len() - invalid.len() };
        text.push(char::REPLACEMENT_CHARACTER);
        rest = &invalid[length..];
    }
}

/// As [`narrow`].
fn wide(bytes: &[u8], width: usize, is_big_endian: bool, text: &mut String) -> usize {
    let unit = |unit: &[u8]| {
        let shift_in = |value: u32, &byte: &u8| value << 8 | u32::from(byte);
        if is_big_endian { unit.iter().fold(0, shift_in) } else { unit.iter().rev().fold(0, shift_in) }
    };
    let mut units = bytes.chunks_exact(width).map(unit).peekable();
    while let Some(mut code) = units.next() {
        if (0xD800..0xDC00).contains(&code) {
            if units.peek().is_none() {
                return bytes.len() - bytes.len() % width - width;
            } else if let Some(low) = units.next_if(|low| (0xDC00..0xE000).contains(low)) {
                code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
            }
        }
        text.push(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    bytes.len() - bytes.len() % width
}
