//! A mistake with its place and its fixes, first as a reader finds it and then as the user is told.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Parameter;
use super::cursor::{Cursor, Span, is_letter};
use super::limits::MAX_EDITS;
use super::mistake::{Mistake, excerpt};
use super::source::Source;
use crate::algebra::TooLarge;

/// Why a text was refused. Its `Display` names the cause and says what to do.
///
/// ```
/// let text = "x^2, y^2 + x*y";
/// let error = table_ideals::read_ideal(text).unwrap_err();
/// assert!(error.to_string().starts_with("not a monomial"));
/// assert_eq!(&text[error.span().unwrap()], "y^2 + x*y");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    mistake: Mistake,
    span: Option<Span>,
    fixes: Vec<Fix>,
    parameters: Vec<Parameter>,
}

/// A whole text to put in place of the one that was refused.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Fix {
    pub label: String,
    pub text: String,
}

impl ReadError {
    /// The bytes of the text that are at fault, where there is a place to point at.
    pub fn span(&self) -> Option<Span> {
        self.0.span.clone()
    }

    pub(crate) fn fixes(&self) -> &[Fix] {
        &self.0.fixes
    }

    /// The parameters of the text, if they could be read.
    pub(crate) fn parameters(&self) -> &[Parameter] {
        &self.0.parameters
    }

    /// The name that the ring does not have, if that is the mistake.
    pub(crate) fn unknown_variable(&self) -> Option<&str> {
        if let Mistake::UnknownVariable(name) = &self.0.mistake { Some(name) } else { None }
    }

    pub(super) fn is_about(&self, mistake: &Mistake) -> bool {
        self.0.mistake == *mistake
    }

    pub(super) fn with_parameters(mut self, parameters: Vec<Parameter>) -> Self {
        self.0.parameters = parameters;
        self
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.mistake.fmt(formatter)
    }
}

impl std::error::Error for ReadError {}

pub(super) type Result<T> = std::result::Result<T, Fault>;

/// A span, and the text to put there.
pub(super) type Edit = (Span, String);

/// A [`ReadError`] whose positions still refer to the text as the readers in front have rewritten it.
/// It is one pointer wide, which keeps every `?` in the readers small.
#[derive(Debug)]
pub(super) struct Fault(Box<Unlocated>);

#[derive(Debug)]
struct Unlocated {
    error: ReadError,
    offers: Vec<(String, Vec<Edit>)>,
}

impl Mistake {
    pub(super) fn unplaced(self) -> ReadError {
        Fault::from(self).0.error
    }

    pub(super) fn at(self, span: Span) -> Fault {
        Fault::from(self).or_at(span)
    }
}

impl From<Mistake> for Fault {
    fn from(mistake: Mistake) -> Self {
        let details = Details { mistake, span: None, fixes: Vec::new(), parameters: Vec::new() };
        Self(Box::new(Unlocated { error: ReadError(Box::new(details)), offers: Vec::new() }))
    }
}

impl From<TooLarge> for Fault {
    fn from(limit: TooLarge) -> Self {
        Mistake::TooLarge(limit).into()
    }
}

impl Fault {
    /// Something else should have come next.
    pub fn expected(expected: &'static str, cursor: Cursor) -> Self {
        let span = cursor.next_span();
        match cursor.after_blanks().peek() {
            None => Mistake::Unfinished(expected).at(span),
            Some(char::REPLACEMENT_CHARACTER | '\0') => Mistake::BadEncoding.at(span),
            Some(c) if !c.is_ascii() && !is_letter(c) && !"⊂∩".contains(c) => Mistake::UnknownCharacter(c).at(span),
            Some(_) => Mistake::Unexpected { found: excerpt(&cursor.text[span.clone()]), expected }.at(span),
        }
    }

    /// Gives it a place, unless it has one.
    pub fn or_at(mut self, span: Span) -> Self {
        self.0.error.0.span.get_or_insert(span);
        self
    }

    /// Offers edits, which come in the order of the text.
    pub fn offer_edits(mut self, label: &str, edits: Vec<Edit>) -> Self {
        self.0.offers.push((label.into(), edits));
        self
    }

    pub fn offer(self, label: &str, span: Span, replacement: &str) -> Self {
        self.offer_edits(label, vec![(span, replacement.into())])
    }

    /// Offers to put the same symbol in many places.
    pub fn offer_at_each(self, label: &str, places: &mut dyn Iterator<Item = Span>, symbol: &str) -> Self {
        let edits: Vec<Edit> = places.take(MAX_EDITS + 1).map(|place| (place, symbol.into())).collect();
        if edits.len() > MAX_EDITS { self } else { self.offer_edits(label, edits) }
    }

    pub fn offer_text(mut self, label: &str, text: String) -> Self {
        self.0.error.0.fixes.push(Fix { label: label.into(), text });
        self
    }

    /// Carries the place and the edits back to the text as it was given.
    pub fn locate(self, source: &Source) -> ReadError {
        let Unlocated { mut error, offers } = *self.0;
        error.0.span = error.0.span.take().map(|span| source.original_span(span));
        let fixes = offers.into_iter().map(|(label, edits)| Fix { label, text: source.edit_original(&edits) });
        error.0.fixes.splice(..0, fixes);
        error
    }
}

/// Takes the bracket that closes the one at `opening`, or says what is wrong with what stands in its place.
pub(super) fn close_bracket(cursor: &mut Cursor, opening: usize, closing: char, expected: &'static str) -> Result<()> {
    let mut buffer = [0; 4];
    let bracket: &str = closing.encode_utf8(&mut buffer);
    if cursor.eat_across_lines(bracket) {
        return Ok(());
    }
    let ahead = cursor.after_blanks();
    Err(if ahead.sees_any(")]}>") {
        Mistake::Mismatched(closing).at(ahead.next_span()).offer("Change the bracket", ahead.next_span(), bracket)
    } else if ahead.at >= ahead.end_of_writing().end {
        Mistake::Unclosed(closing).at(opening..opening + 1).offer("Close the bracket", ahead.end_of_writing(), bracket)
    } else {
        Fault::expected(expected, ahead)
    })
}
