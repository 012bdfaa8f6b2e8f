//! What the titles of a batch, and the columns about the ring, say to the rows that they head.

use super::cells::whole_number;
use crate::read::diagnostic::{Concern, Mistake, Notes, ReadError, Result, excerpt};
use crate::read::dialects::PAPER;
use crate::read::names::looks_like_word;
use crate::read::parse::{parse_ring, parse_titles};
use crate::read::prose::{Prose, is_title};
use crate::read::resolve::numbers::Numbers;
use crate::read::resolve::ring::{Declared, Field, Stated, declared};
use crate::read::resolve::skipped::refuse_concerns;
use crate::read::resolve::variables::Variables;
use crate::read::tree::{Statement, Tree};
use crate::read::vocabulary::{Entry, spelt_number};
use crate::read::{Asked, Heading, Parsed, parsed, tokens};

/// The most unread lines that are quoted on each row. Any one of them already qualifies it.
const MAX_UNREAD: usize = 8;

/// The headings that are in force.
#[derive(Default)]
pub(super) struct Headings {
    pub current: Heading,
    /// The last line that spoke of the field and was not understood. The next one that is takes its place.
    unclear_field: Option<String>,
}

/// What became of a line.
pub(super) enum Taken {
    /// It is an input, or is refused as one.
    No,
    AsTitle,
    /// It states a field that cannot be used.
    Refused(ReadError),
}

impl Headings {
    /// Takes in what a line says to the rows below it. Unless it `may_be_title`, only a ring or a field is a heading, and
    /// any other sentence is refused as an input, although the rows below it quote it too.
    pub fn take(&mut self, line: &str, may_be_title: bool) -> Taken {
        if !may_have_words(line) {
            return Taken::No;
        }
        let parsed = Parsed::new(line.into());
        let error = match parsed.as_ref().map_err(Clone::clone).and_then(|parsed| parsed.read(Asked::default())) {
            Ok(_) => return Taken::No,
            Err(error) => error,
        };
        let is_title = is_title(line);
        let said = match &parsed {
            Ok(parsed) if error.is(&Mistake::Empty) && parsed.tree().clauses.is_empty() && !is_title => {
                understand(line, parsed.tree())
            }
            _ if is_title => as_title(line),
            Ok(parsed) if parsed.tree().statements.iter().any(Statement::has_generators) && !is_sentence(line) => {
                return Taken::No;
            }
            _ => Err(error),
        };
        match said {
            Ok(Some(declared)) if declared.names.is_some() || declared.field != Field::Unspecified => {
                self.state(line, declared)
            }
            Ok(Some(declared)) if is_title && may_be_title => self.state(line, declared),
            Ok(Some(_)) => return Taken::No,
            // A row with a slip in it, such as `x3, y3 + z in characteristic 3`.
            Err(error)
                if !may_be_title
                    && matches!(error.mistake(), Some(Mistake::Skipped(_, Concern::Variable)))
                    && !is_sentence(line) =>
            {
                return Taken::No;
            }
            Err(error) if is_about_field(&error) => {
                self.doubt_field(line);
                return Taken::Refused(error);
            }
            Ok(None) | Err(_) => {
                let is_at_top = is_title && may_be_title;
                if mentions_field(line) {
                    self.doubt_field(line);
                } else if is_at_top || is_sentence(line) {
                    self.quote(line);
                }
                if !is_at_top {
                    return Taken::No;
                }
            }
        }
        Taken::AsTitle
    }

    fn state(&mut self, line: &str, Declared { field, names, counts, .. }: Declared) {
        let Heading { ring, count, unread } = &mut self.current;
        if field != Field::Unspecified || (names.is_some() && ring.names.is_some()) {
            // Characteristic 0 in words only ends the characteristic before it.
            ring.field = if field == Field::Characteristic(0) && names.is_none() { Field::Unspecified } else { field };
            let superseded = self.unclear_field.take();
            unread.retain(|quoted| Some(quoted) != superseded.as_ref());
        }
        ring.names = names.or(ring.names.take());
        *count = counts.first().map(|(stated, _)| (*stated as usize, line.trim().into())).or(count.take());
    }

    /// The field that held before no longer does.
    fn doubt_field(&mut self, line: &str) {
        let superseded = self.unclear_field.replace(line.trim().into());
        self.current.unread.retain(|quoted| Some(quoted) != superseded.as_ref());
        self.current.ring.field = Field::Unspecified;
        self.quote(line);
    }

    fn quote(&mut self, line: &str) {
        let unread = &mut self.current.unread;
        if unread.len() < MAX_UNREAD && !unread.iter().any(|quoted| quoted == line.trim()) {
            unread.push(line.trim().into());
        }
    }
}

/// A quick test that nearly every row fails, so that it is read only once.
fn may_have_words(line: &str) -> bool {
    let is_word = |word: &str| looks_like_word(word) || !Entry::of(word).phrases.is_empty();
    let has_ring = || line.contains('[') && line.trim_start().starts_with(char::is_alphabetic);
    let has_power = line.split_once('^').is_some_and(|(before, _)| !before.contains("GF("));
    !has_power && (has_ring() || line.split(|c: char| !c.is_alphabetic()).any(is_word))
}

/// Whether a line among the rows is written as a heading is, rather than as a slip.
fn is_sentence(line: &str) -> bool {
    let words = line.split_whitespace().filter(|word| looks_like_word(word.trim_end_matches([',', '.', ':'])));
    line.trim_end().ends_with(':') || (line.trim_start().starts_with(char::is_uppercase) && words.count() > 1)
}

fn is_about_field(error: &ReadError) -> bool {
    matches!(
        error.mistake(),
        Some(
            Mistake::Skipped(_, Concern::Field)
                | Mistake::NotAField(_)
                | Mistake::BadCharacteristic
                | Mistake::CharacteristicWithoutValue(_)
        )
    )
}

fn title_tree(line: &str) -> Result<Tree> {
    let tokens = tokens(line)?;
    let prose = Prose::of_titles(&tokens, Vec::from_iter(Some(0..tokens.list.len() - 1)));
    parse_titles(line, tokens, &prose, &mut Notes::default())
}

fn as_title(line: &str) -> Result<Option<Declared>> {
    understand(line, &title_tree(line)?)
}

fn mentions_field(line: &str) -> bool {
    title_tree(line).is_ok_and(|tree| tree.has_field())
}

/// What a line without generators declares. `None` if it is unread.
fn understand(line: &str, tree: &Tree) -> Result<Option<Declared>> {
    refuse_concerns(line, tree, &parsed::WHOLE, &Variables::default())?;
    if tree.unread.is_empty() { ring_of(tree).map(Some) } else { Ok(None) }
}

fn ring_of(tree: &Tree) -> Result<Declared> {
    let mut numbers = Numbers::new(&PAPER);
    let declared = declared(Stated::default(), tree.facts.iter(), &mut numbers, &mut Notes::default());
    match numbers.missing.pop() {
        Some(letter) => Err(Mistake::CharacteristicWithoutValue(letter.name).into()),
        None => declared,
    }
}

/// A column that speaks of the ring.
#[derive(Clone, Copy)]
pub(super) enum Column {
    Characteristic,
    /// A field, perhaps with variables.
    Ring,
}

impl Column {
    /// Adds what one of its cells says.
    pub fn add(self, cell: &str, ring: &mut Stated) -> Result<()> {
        let (field, names) = match self {
            Self::Characteristic => {
                let number =
                    whole_number(cell).or(spelt_number(cell)).ok_or_else(|| Mistake::BadEntry(excerpt(cell)))?;
                (Field::of_size(number, false)?, None)
            }
            // The mere name of a ring says nothing about it.
            Self::Ring if matches!(cell, "R" | "S" | "P" | "A") => return Ok(()),
            Self::Ring => {
                let Declared { field, names, .. } = ring_of(&parse_ring(cell, tokens(cell)?)?)?;
                (field, names)
            }
        };
        *ring = Stated { field: ring.field.and(field)?, names: names.or(ring.names.take()) };
        Ok(())
    }
}
