//! A text that has been parsed once, and can be worked out for any values of its parameters.

use super::diagnostic::{Edit, Mistake, Notes, Offer, ReadError, Result, Span};
use super::dialects::{Dialect, PAPER};
use super::eval::{Evaluator, Forms, LetteredPower, Scope};
use super::family::Parameters;
use super::files::{json, matrix};
use super::lex::Tokens;
use super::limits::{MAX_TEXT, MAX_TOKENS};
use super::prose::Prose;
use super::resolve::numbers::Numbers;
use super::resolve::ring::Field;
use super::resolve::variables::Variables;
use super::resolve::{constructs, guess, ring, skipped, words};
use super::tree::Tree;
use super::vocabulary::is_among;
use super::{Asked, Heading, Passage, Reading, layout, lex, parse, write_ideal};
use crate::algebra::limits::Budget;
use crate::algebra::{Monomial, Ring};

/// The section of a text that holds all its statements.
pub(super) const WHOLE: Span = 0..usize::MAX;

pub(crate) struct Parsed {
    text: String,
    heading: Heading,
    dialect: &'static Dialect,
    tree: Tree,
    /// The ideal of a text that is data, of which the tree has only the titles.
    data: Option<Data>,
    /// Where rows have to line up, so that no fix may edit them.
    displays: Vec<Span>,
    notes: Notes,
}

/// Rows of exponents: a matrix, or our own JSON.
struct Data {
    names: Vec<String>,
    field: Field,
    generators: Vec<Monomial>,
}

/// A ring, and generators that need not be minimal.
pub(super) type Listed = (Ring, Vec<Monomial>);

/// An ideal with letters in its exponents, and its generators as they are listed.
pub(super) struct Lettered {
    pub ring: Ring,
    pub generators: Vec<Vec<LetteredPower>>,
    /// The letters that have values, and whether each was used.
    pub numbers: Numbers,
    pub notes: Vec<String>,
    pub unread: Vec<String>,
}

/// One working out of a text.
pub(super) struct Job<'a> {
    pub asked: Asked<'a>,
    /// Only the statements that start in it count.
    pub section: Span,
    pub budget: &'a mut Budget,
    pub notes: &'a mut Notes,
}

/// Takes the generators of the ideal that is meant, and gives them in their ring.
type Conclusion<'a, T> = &'a mut dyn FnMut(&mut Evaluator, Vec<Monomial>) -> Result<(Ring, T)>;

/// The first two stages.
pub(super) fn tokens(
    text: &str,
    most: usize,
    notes: &mut Notes,
    displays: &mut Vec<Span>,
) -> Result<(Tokens, &'static Dialect)> {
    if text.len() > MAX_TEXT {
        return Err(Mistake::TextTooLong.into());
    }
    let layout = layout::layout(text)?;
    displays.clone_from(&layout.displays);
    if layout.has_banner {
        notes.add("Macaulay2's banner was left out.");
    }
    lex::lex(text, &layout, most, notes)
}

/// Turns what the stages have offered into whole texts.
pub(super) fn with_fixes(error: ReadError, text: &str, displays: &[Span]) -> ReadError {
    error.with_fixes(&|offer| match offer {
        Offer::Edits(edits) => edited(text, &edits, displays),
        Offer::Ideal(ring, generators) => Some(write_ideal(&ring, &generators)),
        Offer::IdealUnder(titles, ring, generators) => {
            Some(format!("{}\n{}", &text[titles], write_ideal(&ring, &generators)))
        }
        Offer::Nothing => None,
    })
}

/// `None` if an edit lies inside a display, whose rows would no longer line up.
fn edited(text: &str, edits: &[Edit], displays: &[Span]) -> Option<String> {
    let is_in_display = |place: &Span| {
        let next = displays.get(displays.partition_point(|display| display.end <= place.start));
        next.is_some_and(|display| {
            display.start < place.start || (display.start < place.end && place.end < display.end)
        })
    };
    let (mut edited, mut done) = (String::new(), 0);
    for (span, replacement) in edits {
        edited += text.get(done..span.start).filter(|_| !is_in_display(span))?;
        edited += replacement;
        done = span.end;
    }
    Some(edited + text.get(done..)?)
}

impl Parsed {
    pub fn new(passage: Passage) -> Result<Self> {
        Self::within(passage, MAX_TOKENS)
    }

    pub(super) fn within(Passage { text, heading }: Passage, most_tokens: usize) -> Result<Self> {
        let (mut notes, mut displays) = (Notes::default(), Vec::new());
        match Self::stages(text, most_tokens, &mut notes, &mut displays) {
            Ok((tree, dialect, data)) => {
                Ok(Self { text: text.into(), heading: heading.clone(), dialect, tree, data, displays, notes })
            }
            Err(error) => Err(with_fixes(error, text, &displays)),
        }
    }

    fn stages(
        text: &str,
        most_tokens: usize,
        notes: &mut Notes,
        displays: &mut Vec<Span>,
    ) -> Result<(Tree, &'static Dialect, Option<Data>)> {
        if text.len() < 8 && is_among(text.trim(), "N/A n/a NA NaN nan") {
            return Err(Mistake::MissingValue(text.trim().into()).at(0..text.len()));
        } else if let Some(exported) = json::exported_ideal(text)? {
            let json::Exported { names, field, generators, unread } = exported;
            return Ok((Tree { unread, ..Tree::default() }, &PAPER, Some(Data { names, field, generators })));
        }
        let (tokens, dialect) = tokens(text, most_tokens, notes, displays)?;
        if let Some(matrix::Exponents { names, generators, titles }) = matrix::exponent_matrix(text, &tokens, notes)? {
            let prose = Prose::of_titles(&tokens, titles);
            let tree = parse::parse_titles(text, tokens, &prose, notes)?;
            return Ok((tree, dialect, Some(Data { names, field: Field::Unspecified, generators })));
        }
        let prose = Prose::find(text, &tokens);
        Ok((parse::parse(text, tokens, &prose, notes)?, dialect, None))
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn tree(&self) -> &Tree {
        &self.tree
    }

    pub(super) fn dialect(&self) -> &'static Dialect {
        self.dialect
    }

    /// No names yet, in the text's dialect.
    pub(super) fn numbers(&self) -> Numbers {
        Numbers::new(self.dialect)
    }

    /// An error as it leaves the reader.
    pub(super) fn finish(&self, error: ReadError) -> ReadError {
        with_fixes(error, &self.text, &self.displays)
    }

    fn unread(&self, ring: &Ring) -> Vec<String> {
        let miscount =
            self.heading.count.iter().filter(|(count, _)| *count != ring.names().len()).map(|(_, title)| title);
        self.heading.unread.iter().chain(miscount).chain(&self.tree.unread).cloned().collect()
    }

    /// The ideal of the member in which the parameters have these values. It does not list them.
    pub(super) fn read_member(
        &self,
        parameters: &Parameters,
        values: &[i64],
        asked: Asked,
        budget: &mut Budget,
    ) -> Result<Reading> {
        let mut notes = self.notes.clone();
        let listed = match self.list(parameters, values, Job { asked, section: WHOLE, budget, notes: &mut notes }) {
            Err(error) if error.is(&Mistake::SeveralRings) => {
                Err(self.offer_each_ring(error, parameters, values, asked, budget))
            }
            listed => listed,
        };
        // A list of ideals is refused before any is chosen, and so are ideals in different rings.
        let listed = listed.or_else(|error| {
            let picked = error.choices().iter().position(|name| Some(name.as_str()) == asked.pick);
            match picked.map(|picked| &error.offers()[picked].1) {
                Some(Offer::Ideal(ring, generators)) => Ok((ring.clone(), generators.clone())),
                _ => Err(error),
            }
        });
        match listed.and_then(|(ring, generators)| Reading::new(ring, generators, budget)) {
            Ok(reading) => Ok(Reading { notes: notes.0, unread: self.unread(&reading.ring), ..reading }),
            Err(error) => Err(self.finish(error)),
        }
    }

    pub(super) fn list(&self, parameters: &Parameters, values: &[i64], job: Job) -> Result<Listed> {
        let mut numbers = self.numbers();
        let listed = parameters.define(values, &mut numbers).and_then(|()| {
            self.evaluate(&mut numbers, job, None, &mut |evaluator, generators| {
                parameters.check_uses(evaluator.numbers, &evaluator.variables, evaluator.notes)?;
                Ok(evaluator.in_ring(generators, false))
            })
        });
        parameters.missing(&self.tree, &numbers).map_or(listed, Err)
    }

    /// The generators with the letters that `numbers` has no values for. A refusal that comes of them offers ranges.
    pub(super) fn list_in_letters(&self, numbers: Numbers, asked: Asked, forms: Forms) -> Result<Lettered> {
        let (mut own, mut notes, budget) = (numbers.clone(), self.notes.clone(), &mut Budget::default());
        let job = Job { asked, section: WHOLE, budget, notes: &mut notes };
        let listed = self.evaluate(
            &mut own,
            job,
            Some(&mut |number, numbers| forms(number, numbers)),
            &mut |evaluator, generators| Ok(evaluator.in_ring_with_letters(&generators)),
        );
        let error = match (listed, own.missing.first()) {
            (_, Some(letter)) => {
                let cause = "is not worked out as a letter in an index, a number of variables or a field";
                Mistake::InLetters(format!("‘{}’ {cause}: give it a value or a range", letter.name))
                    .at(letter.span.clone())
            }
            (Ok((ring, generators)), None) => {
                return Ok(Lettered { unread: self.unread(&ring), ring, generators, numbers: own, notes: notes.0 });
            }
            (Err(error), None) => error,
        };
        Err(if matches!(error.mistake(), Some(Mistake::InLetters(_))) {
            self.offer_ranges(error, numbers)
        } else {
            error
        })
    }

    fn offer_ranges(&self, error: ReadError, mut numbers: Numbers) -> ReadError {
        let job = Job {
            asked: Asked::default(),
            section: WHOLE,
            budget: &mut Budget::default(),
            notes: &mut Notes::default(),
        };
        // This only finds the letters that lack values, whatever comes of it.
        let _ = self
            .evaluate(&mut numbers, job, None, &mut |evaluator, _| Ok((evaluator.in_ring(Vec::new(), false).0, ())));
        let missing = Parameters::default().missing(&self.tree, &numbers);
        let offers = missing.iter().flat_map(ReadError::offers);
        offers.fold(error, |error, (label, offer)| error.with_offer(label, offer.clone()))
    }

    /// The last two stages.
    fn evaluate<'a, T>(
        &'a self,
        numbers: &'a mut Numbers,
        Job { asked, section, budget, notes }: Job<'a>,
        forms: Option<Forms<'a>>,
        conclude: Conclusion<T>,
    ) -> Result<(Ring, T)> {
        let (text, tree) = (self.text(), &self.tree);
        let facts = tree.facts.iter().filter(|fact| section.contains(&fact.span.start));
        let declared = ring::declared(self.heading.ring.clone(), facts, numbers, notes)?;
        let variables = match (&self.data, &declared.names) {
            (Some(Data { names, .. }), Some(own))
                if own != names && (own.len() != names.len() || names[0] != "x_1") =>
            {
                return Err(Mistake::SeveralRings.into());
            }
            (_, Some(names)) | (Some(Data { names, .. }), None) => Variables::declared(names)?,
            (None, None) => Variables::undeclared(guess::digits_are_exponents(tree, notes)?),
        };
        let field = declared.field.and(self.data.as_ref().map_or(Field::Unspecified, |data| data.field))?;
        let coefficient_field = field.in_characteristic(asked.characteristic);
        let scope =
            Scope { dialect: self.dialect, numbers, variables, groups: declared.groups, field, coefficient_field };
        let mut evaluator = Evaluator::new(text, tree, scope, budget, notes);
        if let Some(forms) = forms {
            evaluator.keep_letters(forms);
        }
        let generators = match &self.data {
            Some(data) => data.generators.clone(),
            None => {
                let [first, end] = [section.start, section.end]
                    .map(|at| tree.statements.partition_point(|statement| statement.span.start < at));
                evaluator.run(&tree.statements[first..end])?;
                evaluator.choose(asked.pick)?
            }
        };
        let count = evaluator.variables.names.len();
        if let Some((stated, span)) = declared.counts.into_iter().find(|(stated, _)| *stated as usize != count) {
            return Err(Mistake::WrongCount(stated, count).at(span));
        } else if count == 0 && generators.is_empty() && self.data.is_none() {
            return Err(Mistake::ZeroWithoutRing.into());
        }
        constructs::refuse_unconfirmed(tree, self.dialect)?;
        words::judge_words(tree, &evaluator.variables, evaluator.notes)?;
        words::note_product_in_number(evaluator.numbers, evaluator.notes);
        evaluator.refuse_free_index(&generators)?;
        let (ring, generators) = conclude(&mut evaluator, generators)?;
        skipped::refuse_concerns(text, tree, &section, &evaluator.variables)?;
        skipped::show(text, tree, &section, evaluator.notes);
        let renamed = declared.renaming.map(|names| Ring::new(names, ring.characteristic()));
        Ok((renamed.unwrap_or(ring), generators))
    }
}
