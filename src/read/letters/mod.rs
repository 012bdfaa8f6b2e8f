//! Reading a text whose exponents have letters without values.
//!
//! The usual stages do all but the arithmetic. Here an exponent becomes a linear form, and what follows `where`
//! becomes equations and inequalities.

mod conditions;
mod forms;
mod fraction;
mod obstacle;

use super::diagnostic::{Mistake, Result};
use super::names::{natural_order, same_letter};
use super::parsed::Lettered;
use super::{Asked, Parsed, Passage, ReadError, parse};
use crate::algebra::Ring;
use crate::letters::{Form, Generator, IdealInLetters, Statement, System, TooMuch};
use conditions::{Purpose, define_values, system};
use forms::Forms;
use obstacle::Obstacle;

/// What can be said of a text in letters, with an account of how it was read.
pub(crate) struct LettersReading {
    pub ring: Ring,
    pub statement: Statement,
    pub notes: Vec<String>,
    pub unread: Vec<String>,
}

/// The statement for all the values that the text's conditions allow. A letter with one value is that number.
pub(crate) fn read_in_letters<'a>(text: impl Into<Passage<'a>>, asked: Asked) -> Result<LettersReading> {
    read_for(Purpose::Conditions, text.into(), asked)
}

/// The statement that goes with a family's map. It reaches beyond the ranges, and does without the conditions that are
/// not linear.
pub(crate) fn read_family_in_letters(text: &str) -> Result<LettersReading> {
    read_for(Purpose::Map, text.into(), Asked::default())
}

/// Whether a text has the variables, the letters and the generators of another reading.
pub(crate) fn reads_in_letters_as(text: &str, other: &LettersReading) -> bool {
    let listing = parse(text).and_then(|parsed| Listing::of(&parsed, Purpose::Conditions, Asked::default()));
    listing.is_ok_and(|Listing { ring, ideal, .. }| {
        let own = &other.statement.ideal;
        (ring.names(), &ideal.letters, &ideal.generators) == (other.ring.names(), &own.letters, &own.generators)
    })
}

/// The members of a family that its statement in letters is about.
pub(crate) struct Scope(IdealInLetters);

impl Scope {
    /// `None` if the family cannot be read in letters.
    pub fn of(text: &str) -> Option<Self> {
        Some(Self(Listing::of(&parse(text).ok()?, Purpose::Map, Asked::default()).ok()?.ideal))
    }

    /// Whether the generators are minimal as written at these values, as far as they tell.
    pub fn covers(&self, values: &[(String, i64)]) -> bool {
        let value =
            |letter: &String| values.iter().find(|(name, _)| same_letter(name, letter)).map(|&(_, value)| value);
        let values: Option<Vec<i64>> = self.0.letters.iter().map(value).collect();
        values.is_none_or(|values| self.0.member(&values).is_some())
    }
}

fn read_for(purpose: Purpose, text: Passage, asked: Asked) -> Result<LettersReading> {
    let parsed = parse(text)?;
    let reading = Listing::of(&parsed, purpose, asked).and_then(|Listing { ring, ideal, notes, unread }| {
        Ok(LettersReading { ring, statement: Statement::about(ideal)?, notes, unread })
    });
    reading.map_err(|error| with_ranges(parsed.finish(error), &parsed, asked))
}

/// Where letters do not work, ranges may: the numeric reading knows which to offer.
fn with_ranges(error: ReadError, parsed: &Parsed, asked: Asked) -> ReadError {
    if !matches!(error.mistake(), Some(Mistake::InLetters(_))) || !error.fixes().is_empty() {
        return error;
    }
    match parsed.read(asked) {
        Err(numeric) if numeric.lacks_exponents() => numeric
            .fixes()
            .iter()
            .fold(error, |error, fix| parsed.finish(error.offer(&fix.label, 0..parsed.text().len(), &fix.text))),
        _ => error,
    }
}

/// The generators and the conditions, before anything is derived from them.
struct Listing {
    ring: Ring,
    ideal: IdealInLetters,
    notes: Vec<String>,
    unread: Vec<String>,
}

impl Listing {
    fn of(parsed: &Parsed, purpose: Purpose, asked: Asked) -> Result<Self> {
        let (mut numbers, mut forms) = (parsed.numbers(), Forms::default());
        let open = define_values(parsed.tree(), &mut numbers, &mut forms)?;
        let conditions = system(&open, purpose, &mut numbers, &mut forms)?;
        let Lettered { mut ring, generators, numbers, mut notes, unread } =
            parsed.list_in_letters(numbers, asked, &mut |exponent, numbers| forms.register(exponent, numbers))?;
        let open = forms.letters.iter().map(|(name, span)| (name, span));
        let mut names = open.chain(numbers.named.iter().map(|named| (&named.name, &named.span)));
        if let Some((name, span)) = names.find(|(name, _)| ring.names().iter().any(|own| same_letter(own, name))) {
            return Err(Mistake::NameClash(name.clone()).at(span.clone()));
        }
        let unused = numbers.named.iter().filter(|named| !named.is_used);
        notes.extend(unused.map(|named| format!("The value of {} is not used.", named.name)));
        if forms.characteristic.is_some() {
            ring = Ring::new(ring.names().to_vec(), None);
        }
        let generators = generators.iter().map(|powers| forms.generator(powers)).collect::<Result<Vec<_>>>()?;
        let letters = forms.letters.into_iter().map(|(letter, _)| letter).collect();
        let ideal =
            in_natural_order(IdealInLetters { variable_count: ring.names().len(), letters, generators, conditions })?;
        let is_in_exponent =
            |letter| ideal.generators.iter().flat_map(|own| &own.0).any(|(_, form)| form.coefficient(letter) != 0);
        let idle = ideal.letters.iter().enumerate().filter(|&(letter, _)| !is_in_exponent(letter));
        notes.extend(idle.map(|(_, letter)| format!("The letter {letter} is in no exponent.")));
        Ok(Self { ring, ideal, notes, unread })
    }
}

/// The same ideal with its letters sorted, and without those that nothing is left of.
fn in_natural_order(ideal: IdealInLetters) -> std::result::Result<IdealInLetters, TooMuch> {
    let IdealInLetters { variable_count, letters, generators, conditions } = ideal;
    let exponents = generators.iter().flat_map(|generator| &generator.0).map(|(_, form)| form);
    let forms = exponents.chain(&conditions.equations).chain(&conditions.inequalities);
    let mut order: Vec<usize> =
        (0..letters.len()).filter(|&at| forms.clone().any(|form| form.coefficient(at) != 0)).collect();
    order.sort_by(|&first, &second| natural_order(&letters[first], &letters[second]));
    let place = |old| order.iter().position(|&own| own == old).map(Form::letter).unwrap_or_default();
    let places: Vec<Form> = (0..letters.len()).map(place).collect();
    let all =
        |forms: &[Form]| forms.iter().map(|form| form.substituted(&places)).collect::<std::result::Result<_, _>>();
    let generator = |generator: &Generator| {
        let powers = generator.0.iter().map(|(variable, form)| Ok((*variable, form.substituted(&places)?)));
        powers.collect::<std::result::Result<_, TooMuch>>().map(Generator)
    };
    Ok(IdealInLetters {
        variable_count,
        letters: order.iter().map(|&old| letters[old].clone()).collect(),
        generators: generators.iter().map(generator).collect::<std::result::Result<_, _>>()?,
        conditions: System { equations: all(&conditions.equations)?, inequalities: all(&conditions.inequalities)? },
    })
}

#[doc(hidden)]
impl From<TooMuch> for ReadError {
    fn from(limit: TooMuch) -> Self {
        Mistake::from(Obstacle::TooMuch(limit)).into()
    }
}
