//! Reading text. `docs/notation.md` lists what can be read.
//!
//! | Stage | From, to |
//! |---|---|
//! | `layout` | text → pieces, without prompts, and with the rows of a display put in reading order |
//! | `lex` | pieces → tokens with spans, and the [dialect](dialects) that they are in |
//! | `parse` | tokens → one tree; `files` takes them instead if they are a matrix |
//! | `resolve` | tree → numbers, ring, guesses, and the ideal that is meant |
//! | `eval` | tree → generators |
//!
//! No stage edits the text. Every token is parsed, or is shown to the user as skipped, or gets the text refused.

mod diagnostic;
mod dialects;
mod eval;
mod files;
mod layout;
mod lex;
mod limits;
mod names;
mod parse;
mod passage;
mod reading;
mod resolve;
mod vocabulary;
mod written;

#[cfg(test)]
mod tests;

pub use diagnostic::ReadError;
pub(crate) use diagnostic::{Complaint, Fix};
pub(crate) use files::batch::{Content, Line, Splitter, holds_many_ideals};
pub(crate) use files::decode::{decode, decode_ideal};
pub(crate) use files::matrix::PastedMatrix;
pub(crate) use files::records::{likely_delimiter, records};
pub(crate) use limits::MAX_TEXT;
pub(crate) use names::{natural_order, same_variable};
pub(crate) use passage::{Heading, Passage};
pub use reading::Reading;
pub(crate) use resolve::parameters::Parameter;
pub(crate) use written::write_ideal;

use crate::algebra::limits::Budget;
use crate::algebra::{Monomial, Ring};
use diagnostic::{Fault, Mistake, Notes, Result, Span};
use dialects::{Dialect, PAPER};
use eval::Evaluator;
use limits::{BRIEF_COMPARISONS, BRIEF_POWERS, BRIEF_TEXT, BRIEF_TOKENS, MAX_TOKENS};
use parse::{Form, Node, Parser, Statement, Tree};
use resolve::numbers::Numbers;
use resolve::parameters::Parameters;
use resolve::variables::{Variables, check_name};
use resolve::{guess, skipped};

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

pub(crate) fn read_ideal_as<'a>(text: impl Into<Passage<'a>>, asked: Asked) -> std::result::Result<Reading, ReadError> {
    let mut reading = read_ideal_with(text, &[], asked)?;
    for Parameter { name, low, high, value, .. } in reading.parameters.iter().filter(|range| range.low < range.high) {
        reading.notes.push(format!("Of the range {name} = {low}..{high}, only {name} = {value} was used."));
    }
    Ok(reading)
}

/// For a caller that goes through the ranges itself, with these values for the parameters. Each is clamped to its
/// range; other names are ignored.
pub(crate) fn read_ideal_with<'a>(
    text: impl Into<Passage<'a>>,
    values: &[(String, i64)],
    asked: Asked,
) -> std::result::Result<Reading, ReadError> {
    let Passage { text, heading } = text.into();
    let mut reading = Reader { values, asked, ..Reader::new(text) }.read()?;
    reading.unread.splice(..0, heading.unread.iter().cloned());
    Ok(reading)
}

#[derive(Debug, PartialEq)]
pub(crate) enum Attempt {
    /// What [`read_ideal_with`] gives for no values.
    Done(std::result::Result<Reading, ReadError>),
    /// The text needs longer. It has these parameters, if it was read that far.
    GivenUp(Vec<Parameter>),
}

/// Reads for a caller that must not be kept waiting, such as the page's main thread.
pub(crate) fn read_ideal_briefly(text: &str) -> Attempt {
    if text.len() > BRIEF_TEXT {
        return Attempt::GivenUp(Vec::new());
    }
    let budget = Budget::new(BRIEF_COMPARISONS, BRIEF_POWERS);
    let mut reader = Reader { budget, most_tokens: BRIEF_TOKENS, ..Reader::new(text) };
    match reader.read() {
        Err(error) if reader.budget.has_run_out() || *error.mistake() == Mistake::TooManyTokens => {
            Attempt::GivenUp(error.parameters().to_vec())
        }
        outcome => Attempt::Done(outcome),
    }
}

/// The text with a parameter set to start at this value, in the form `a = 4 in 1..5`.
pub(crate) fn with_parameter_value(text: &str, name: &str, value: i64) -> String {
    let (mut parameters, notes) = (Parameters::default(), &mut Notes::default());
    if let Ok((mut parser, dialect)) = parser(text, MAX_TOKENS, notes, &mut Vec::new()) {
        // Even if the text is at fault, the parameters before the fault have been found.
        let _ = parser.statements();
        let tree = parser.into_tree();
        let _ = parameters.find(&tree, &[(name.into(), value)], &mut Numbers::new(&tree.tokens.words, dialect));
    }
    match parameters.list.iter().zip(&parameters.spans).find(|(own, _)| own.name == name && own.low < own.high) {
        Some((_, span)) => {
            // One condition may give several names their range, as in a, b = 1..5.
            let sharing = parameters.list.iter().zip(&parameters.spans).filter(|(_, other)| *other == span);
            let ranges = sharing
                .map(|(Parameter { name, low, high, value, .. }, _)| format!("{name} = {value} in {low}..{high}"));
            [&text[..span.start], &ranges.collect::<Vec<_>>().join(", "), &text[span.end..]].concat()
        }
        None => text.into(),
    }
}

/// The name of one variable, in the spelling that a ring keeps: `x_{10}` gives `x_10`, and `\alpha` gives `α`.
pub(crate) fn read_variable_name(text: &str) -> std::result::Result<String, ReadError> {
    let name = parser(text, MAX_TOKENS, &mut Notes::default(), &mut Vec::new()).and_then(|(mut parser, _)| {
        let all = 0..parser.tokens.list.len() - 1;
        variable_name(&mut parser, all).ok_or_else(|| Mistake::BadName.at(0..text.len()))
    });
    name.map_err(|fault| fault.applied_to(text, &[], Vec::new()))
}

/// The name that these tokens are, if they are one.
fn variable_name(parser: &mut Parser, tokens: Span) -> Option<String> {
    let node = parser.lone_name(tokens)?;
    let mut numbers = Numbers::new(&parser.tokens.words, &PAPER);
    numbers.name(&node).ok().filter(|name| numbers.missing.is_empty() && check_name(name).is_ok())
}

/// Matrices from a spreadsheet, CSV, LaTeX, nested lists or plain rows, with blank lines between them.
pub(crate) fn read_matrices(text: &str) -> std::result::Result<Vec<PastedMatrix>, ReadError> {
    let matrices = parser(text, MAX_TOKENS, &mut Notes::default(), &mut Vec::new())
        .and_then(|(mut parser, _)| files::matrix::matrices(text, &mut parser));
    matrices.map_err(|fault| fault.applied_to(text, &[], Vec::new()))
}

/// A ring, and generators that need not be minimal.
type Listed = (Ring, Vec<Monomial>);

fn read_as_listed(text: &str) -> Option<Listed> {
    Reader::new(text).listed().ok()
}

fn parser<'a>(
    text: &'a str,
    most_tokens: usize,
    notes: &'a mut Notes,
    displays: &mut Vec<Span>,
) -> Result<(Parser<'a>, &'static Dialect)> {
    if text.len() > MAX_TEXT {
        return Err(Mistake::TextTooLong.into());
    }
    let layout = layout::layout(text)?;
    displays.clone_from(&layout.displays);
    let (tokens, dialect) = lex::lex(text, &layout, most_tokens, notes)?;
    Ok((Parser::new(text, tokens, notes), dialect))
}

/// One reading of one text.
#[derive(Default)]
struct Reader<'a> {
    text: &'a str,
    values: &'a [(String, i64)],
    asked: Asked<'a>,
    most_tokens: usize,
    budget: Budget,
    notes: Notes,
    parameters: Parameters,
    displays: Vec<Span>,
}

impl<'a> Reader<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, most_tokens: MAX_TOKENS, ..Self::default() }
    }

    fn read(&mut self) -> std::result::Result<Reading, ReadError> {
        let reading = self.listed().and_then(|(ring, generators)| Reading::new(ring, generators, &mut self.budget));
        let (notes, parameters) = (std::mem::take(&mut self.notes.0), std::mem::take(&mut self.parameters.list));
        match reading {
            Ok(reading) => Ok(Reading { notes, parameters, ..reading }),
            Err(fault) => {
                let error = fault.applied_to(self.text, &self.displays, parameters);
                // A list of ideals is refused before any is chosen, and so are ideals in different rings.
                let picked = error.choices().iter().position(|name| Some(name.as_str()) == self.asked.pick);
                let asked = Asked { pick: None, ..self.asked };
                picked.map_or_else(
                    || Err(error.clone()),
                    |picked| read_ideal_as(error.fixes()[picked].text.as_str(), asked),
                )
            }
        }
    }

    fn listed(&mut self) -> Result<Listed> {
        if let Some(listed) = files::json::exported_ideal(self.text).transpose().filter(|_| self.text.len() <= MAX_TEXT)
        {
            return listed;
        }
        let (mut parser, dialect) = parser(self.text, self.most_tokens, &mut self.notes, &mut self.displays)?;
        let matrix = files::matrix::exponent_matrix(self.text, &mut parser)?;
        if matrix.is_none() {
            parser.statements().map_err(|fault| parser.reversed_comparison().unwrap_or(fault))?;
        }
        let tree = parser.into_tree();
        match self.evaluate(&tree, dialect, 0..usize::MAX, matrix) {
            Err(fault) if *fault.mistake() == Mistake::SeveralRings => Err(self.offer_each_ring(fault, &tree, dialect)),
            listed => listed,
        }
    }

    /// Works out the statements that lie in a section of the text.
    fn evaluate(
        &mut self,
        tree: &Tree,
        dialect: &Dialect,
        section: Span,
        matrix: Option<(Vec<String>, Vec<Monomial>)>,
    ) -> Result<Listed> {
        let mut evaluator = Evaluator::new(self.text, tree, dialect, &mut self.budget, &mut self.notes);
        self.parameters = Parameters::default();
        let found = self.parameters.find(tree, self.values, &mut evaluator.numbers);
        let listed = found.and_then(|()| {
            let asides = || tree.asides.iter().filter(|aside| section.contains(&aside.span().start));
            let declared = resolve::ring::declared(asides(), &mut evaluator.numbers, evaluator.notes)?;
            evaluator.field = declared.field;
            evaluator.coefficient_field = declared.field.in_characteristic(self.asked.characteristic);
            let generators = if let Some((names, generators)) = matrix {
                let is_numbered = |own: &Variables| own.names.len() == names.len() && names[0] == "x_1";
                evaluator.variables = match declared.variables {
                    Some(own) if own.names == names || is_numbered(&own) => own,
                    Some(_) => return Err(Mistake::SeveralRings.into()),
                    None => Variables::declared(&names)?,
                };
                generators
            } else {
                let guessed = || guess::digits_are_exponents(tree, evaluator.notes).map(Variables::undeclared);
                evaluator.variables = declared.variables.map_or_else(guessed, Ok)?;
                let [first, end] = [section.start, section.end]
                    .map(|at| tree.statements.partition_point(|statement| statement.span.start < at));
                evaluator.run(&tree.statements[first..end])?;
                evaluator.choose(self.asked.pick)?
            };
            let count = evaluator.variables.names.len();
            if let Some((stated, span)) = declared.counts.into_iter().find(|(stated, _)| *stated as usize != count) {
                return Err(Mistake::WrongCount(stated, count).at(span));
            } else if count == 0 && generators.is_empty() {
                return Err(Mistake::ZeroWithoutRing.into());
            }
            self.parameters.check_uses(tree, &evaluator.numbers, &evaluator.variables, evaluator.notes)?;
            skipped::refuse_concerns(self.text, tree, asides(), &evaluator.variables)?;
            skipped::show(self.text, asides(), evaluator.notes);
            let (ring, generators) = evaluator.in_ring(generators, false);
            Ok((
                declared.renaming.map_or_else(|| ring.clone(), |names| Ring::new(names, ring.characteristic())),
                generators,
            ))
        });
        self.parameters.missing(tree, &evaluator.numbers).map_or(listed, Err)
    }

    /// Offers the ideals of a session that goes through several rings.
    fn offer_each_ring(&mut self, mut fault: Fault, tree: &Tree, dialect: &Dialect) -> Fault {
        let is_in = |span: &Span, test: fn(&Node) -> bool| {
            tree.asides.iter().any(|aside| test(aside) && span.contains(&aside.span().start))
        };
        let declarations = tree.statements.iter().filter(|statement| !statement.names.is_empty());
        let declarations = declarations.filter(|statement| {
            is_in(&statement.span, |aside| matches!(aside.form, Form::Variables | Form::Numbered(_)))
        });
        let declarations: Vec<&Statement> = declarations.take(8).collect();
        let starts: Vec<usize> =
            declarations.iter().map(|statement| statement.span.start).chain([self.text.len()]).collect();
        let name = |ring: &Statement| ring.names[0].symbol().map(|name| &*tree.tokens.words[name].text);
        let mut number = 0;
        for (own, section) in declarations.iter().zip(starts.windows(2).map(|ends| ends[0]..ends[1])) {
            // After `use R`, or under ‘Ideal of R’, the latest ring is not the one.
            let is_other_ring =
                |word| name(own) != Some(word) && declarations.iter().any(|ring| name(ring) == Some(word));
            if self
                .text
                .get(section.clone())
                .is_none_or(|text| text.split(|c: char| !c.is_alphanumeric()).any(is_other_ring))
            {
                continue;
            }
            // A field that was defined in an earlier section would be lost.
            let has_field = |span: &Span| is_in(span, |aside| matches!(aside.form, Form::Field(_)));
            let asked = Asked { pick: None, ..self.asked };
            let mut reader = Reader { budget: self.budget, values: self.values, asked, ..Reader::new(self.text) };
            let texts = match reader.evaluate(tree, dialect, section.clone(), None) {
                _ if !has_field(&section) && has_field(&(0..usize::MAX)) => Vec::new(),
                Ok((ring, generators)) => vec![write_ideal(&ring, &generators)],
                Err(fault) => {
                    let error = fault.applied_to(self.text, &[], Vec::new());
                    error.fixes()[..error.choices().len()].iter().map(|fix| fix.text.clone()).collect()
                }
            };
            self.budget = reader.budget;
            for text in texts {
                number += 1;
                fault = fault.offer_choice(number.to_string(), "", text);
            }
        }
        fault
    }
}
