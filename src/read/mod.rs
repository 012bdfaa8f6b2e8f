//! Reading text. `docs/notation.md` lists what can be read.
//!
//! | Stage | From, to |
//! |---|---|
//! | `layout` | text → pieces, without prompts, and with the rows of a display put in reading order |
//! | `lex` | pieces → tokens with spans, and the [dialect](dialects) that they are in |
//! | `prose` | tokens → which of them are words rather than mathematics |
//! | `parse` | tokens and prose → a typed [`tree`], with the sentences that were not understood |
//! | `family` | tree → the parameters, and the values of them that meet its conditions |
//! | `resolve` | tree → numbers, the ring and its variables, and a note for each guess |
//! | `eval` | tree → the generators of the ideal that is meant |
//!
//! [`Parsed`] runs the stages, and takes the rows of a matrix from `files` in place of statements. No stage uses a
//! later one, or edits the text or the tokens. Every token is parsed, or is shown to the user, or gets the text refused.

mod brackets;
mod diagnostic;
mod dialects;
mod eval;
mod family;
mod files;
mod layout;
mod letters;
mod lex;
mod limits;
mod names;
mod parameter;
mod parse;
mod parsed;
mod passage;
mod prose;
mod reading;
mod resolve;
mod rings;
mod tree;
mod vocabulary;
mod written;

#[cfg(test)]
mod tests;

pub(crate) use diagnostic::Fix;
pub use diagnostic::ReadError;
pub(crate) use family::{FamilyText, Space, at_first_member, with_values};
pub(crate) use files::batch::{Content, Line, Splitter};
pub(crate) use files::decode::{decode, decode_ideal};
pub(crate) use files::many::holds_many_ideals;
pub(crate) use files::matrix::PastedMatrix;
pub(crate) use files::records::{likely_delimiter, records};
pub(crate) use letters::{LettersReading, Scope, read_family_in_letters, read_in_letters, reads_in_letters_as};
pub(crate) use limits::MAX_TEXT;
pub(crate) use names::{natural_order, same_variable};
pub(crate) use parameter::Parameter;
pub(crate) use parsed::Parsed;
pub(crate) use passage::{Heading, Passage};
pub use reading::Reading;
pub(crate) use written::write_ideal;

use crate::algebra::limits::Budget;
use diagnostic::{Mistake, Notes, Result};
use limits::{BRIEF_COMPARISONS, BRIEF_POWERS, BRIEF_TEXT, BRIEF_TOKENS, MAX_TOKENS};

/// Reads a monomial ideal as people type it, as computer algebra systems print it, as LaTeX, or as a matrix of
/// exponents. A text with two plausible readings is refused.
///
/// ```
/// use table_ideals::{Ideal, read_ideal};
///
/// let reading = read_ideal("(x^4, y^3, z^3) + x(y, z)")?;
/// assert_eq!(reading.ring().names(), ["x", "y", "z"]);
/// assert_eq!(reading.ideal(), &Ideal::from_exponents(&[[4, 0, 0], [0, 3, 0], [0, 0, 3], [1, 1, 0], [1, 0, 1]]));
///
/// let pasted = read_ideal("ring r = 7, (x,y,z), dp; ideal I = x4, y3, z3, xy, xz;")?;
/// assert_eq!(pasted.ideal(), reading.ideal());
/// assert_eq!(pasted.ring().characteristic(), Some(7));
/// # Ok::<(), table_ideals::ReadError>(())
/// ```
pub fn read_ideal(text: &str) -> std::result::Result<Reading, ReadError> {
    read_ideal_as(text, Asked::default())
}

/// What a flag or a control adds to a text.
#[derive(Clone, Copy, Default)]
pub(crate) struct Asked<'a> {
    /// The name or number of one ideal among those of the text.
    pub pick: Option<&'a str>,
    /// It decides which coefficients are 0, in place of the text's own. The ring keeps what the text states.
    pub characteristic: Option<u32>,
}

pub(crate) fn read_ideal_as<'a>(text: impl Into<Passage<'a>>, asked: Asked) -> Result<Reading> {
    let mut reading = parse(text)?.read(asked)?;
    reading.notes.extend(reading.parameters.iter().filter_map(Parameter::one_of_many));
    Ok(reading)
}

/// For a caller that works one text out many times.
pub(crate) fn parse<'a>(text: impl Into<Passage<'a>>) -> Result<Parsed> {
    Parsed::new(text.into())
}

#[derive(Debug, PartialEq)]
pub(crate) enum Attempt {
    /// What [`Parsed::read`] gives.
    Done(Result<Reading>),
    /// The text needs longer. It has these parameters, if it was read that far.
    GivenUp(Vec<Parameter>),
}

/// Reads for a caller that must not be kept waiting, such as the page's main thread.
pub(crate) fn read_ideal_briefly(text: &str) -> Attempt {
    if text.len() > BRIEF_TEXT {
        return Attempt::GivenUp(Vec::new());
    }
    let mut budget = Budget::new(BRIEF_COMPARISONS, BRIEF_POWERS);
    match Parsed::within(text.into(), BRIEF_TOKENS).and_then(|parsed| parsed.read_within(Asked::default(), &mut budget))
    {
        Err(error)
            if budget.has_run_out() || error.is(&Mistake::TooManyTokens) || error.is(&Mistake::JsonNotReadHere) =>
        {
            Attempt::GivenUp(error.parameters().to_vec())
        }
        outcome => Attempt::Done(outcome),
    }
}

/// The name of one variable, in the spelling that a ring keeps: `x_{10}` gives `x_10`, and `\alpha` gives `α`.
pub(crate) fn read_variable_name(text: &str) -> Result<String> {
    let tokens = tokens(text)?;
    files::matrix::variable_name(text, &tokens, 0..tokens.list.len() - 1)
        .ok_or_else(|| Mistake::BadName.at(0..text.len()))
}

/// Matrices from a spreadsheet, CSV, LaTeX, nested lists or plain rows, with blank lines between them.
pub(crate) fn read_matrices(text: &str) -> Result<Vec<PastedMatrix>> {
    files::matrix::matrices(text, &tokens(text)?)
}

/// For texts that hold no ideal, and so need no notes.
fn tokens(text: &str) -> Result<lex::Tokens> {
    let mut displays = Vec::new();
    let tokens = parsed::tokens(text, MAX_TOKENS, &mut Notes::default(), &mut displays);
    tokens.map(|(tokens, _)| tokens).map_err(|error| parsed::with_fixes(error, text, &displays))
}
