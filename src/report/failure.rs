use std::fmt;
use std::ops::Range;

use serde::Serialize;

use crate::explain::about_the_formula_alone;
use crate::read::{Fix, ReadError};

/// Bad input: `{"error": {"message", "span"?, "fixes"?}, "notes"?, "unread"?}`.
#[derive(Clone, Debug, Serialize)]
pub struct Failure {
    pub error: Cause,
    /// Those of a text that was read, but whose ideal is refused.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub notes: Box<[String]>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub unread: Box<[String]>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Cause {
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub span: Option<Span>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fixes: Vec<Fix>,
}

/// A place in the input, counted in Unicode characters: `start` and `end` from 0, `line` and `column` from 1.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Span {
    pub start: usize,
    pub end: usize,
    pub line: usize,
    pub column: usize,
}

impl Failure {
    pub fn new(message: impl fmt::Display) -> Self {
        let error = Cause { message: message.to_string(), span: None, fixes: Vec::new() };
        Self { error, notes: Box::default(), unread: Box::default() }
    }

    /// This failure, pointing at some bytes of the input.
    pub fn at(mut self, text: &str, bytes: Range<usize>) -> Self {
        let [before, through] = [bytes.start, bytes.end].map(|offset| &text[..text.floor_char_boundary(offset)]);
        self.error.span = Some(Span {
            start: before.chars().count(),
            end: through.chars().count(),
            line: before.matches('\n').count() + 1,
            column: before.chars().rev().take_while(|&c| c != '\n').count() + 1,
        });
        self
    }

    pub fn unreadable(text: &str, error: &ReadError) -> Self {
        let mut failure = Self::new(error);
        failure.error.fixes = error.fixes().to_vec();
        match error.span() {
            Some(bytes) => failure.at(text, bytes),
            None => failure,
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.error.message)?;
        self.notes.iter().try_for_each(|note| write!(f, " Note: {note}"))?;
        if self.unread.is_empty() { Ok(()) } else { write!(f, " {}", about_the_formula_alone(&self.unread)) }
    }
}
