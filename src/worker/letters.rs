//! Statements in letters, as sentences for the page.

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Job;
use super::reading::Packed;
use crate::explain::about_the_formula_alone;
use crate::explain::letters::{Exposition, plain_text, scope};
use crate::letters::{Answer, Case};
use crate::markup::{Formula, Labels, Prose, Typesetter, prose};
use crate::read::{
    Asked, Fix, LettersReading, ReadError, Reading, read_family_in_letters, read_in_letters, write_ideal,
};

/// About how many symbols of a list a sentence has. A form takes one, but needs the space of several.
const ROOM: usize = 56;

/// The same for the generators as they were read.
const ROOM_FOR_IDEAL: usize = 400;

/// The most cases that are listed at once.
const MOST_TITLES: usize = 12;

/// The answer to a text in letters, but for its derivations.
#[derive(Serialize, Deserialize)]
pub struct Theorem {
    pub text: String,
    pub ideal: Formula,
    pub notes: Vec<String>,
    pub verdict: Prose,
    pub unread: Vec<String>,
    pub scope: Prose,
    /// The same text with ranges.
    pub offers: Vec<Fix>,
    /// How many derivations there are, and whether they are of cases or of orders that fail.
    pub count: usize,
    pub has_cases: bool,
    /// One for each derivation, or none if they are too many.
    pub titles: Vec<Prose>,
}

impl Theorem {
    /// `numeric` is why the text is no ideal of numbers.
    pub fn of(text: &str, numeric: &ReadError) -> Result<Self, ReadError> {
        let reading = remembered(text)?;
        let exposition = exposition(&reading, ROOM);
        let count = exposition.walk_count();
        Ok(Self {
            text: text.into(),
            ideal: self::exposition(&reading, ROOM_FOR_IDEAL).notation.definition(),
            notes: reading.notes.clone(),
            verdict: exposition.verdict(),
            unread: reading.unread.clone(),
            scope: scope(),
            offers: numeric.fixes().to_vec(),
            count,
            has_cases: matches!(reading.statement.answer, Answer::Cases(_)),
            titles: (0..count).filter(|_| count <= MOST_TITLES).map(|position| exposition.title(position)).collect(),
        })
    }
}

fn exposition(reading: &LettersReading, room: usize) -> Exposition<'_> {
    Exposition::new(&reading.statement, Typesetter::with_room(&reading.ring, room))
}

/// Going from one case to the next must not work them all out again.
fn remembered(text: &str) -> Result<Rc<LettersReading>, ReadError> {
    thread_local!(static LAST: RefCell<Option<(String, Rc<LettersReading>)>> = const { RefCell::new(None) });
    LAST.with_borrow_mut(|last| match last {
        Some((own, reading)) if own == text => Ok(Rc::clone(reading)),
        _ => Ok(Rc::clone(&last.insert((text.into(), Rc::new(read_in_letters(text, Asked::default())?))).1)),
    })
}

/// One of a theorem's derivations, by its position.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DeriveCase(pub String, pub usize);

#[derive(Serialize, Deserialize)]
pub struct DerivedCase {
    pub summary: Prose,
    /// Values of the letters, with the text of their ideal.
    pub example: Option<(Prose, String)>,
    /// The page draws the figures from this ideal, with the labels in place of its numbers.
    pub stand_in: Packed,
    pub labels: Vec<Labels>,
    /// For each step, the position of the stand-in's step that goes with it, and its summary and details.
    pub steps: Vec<(usize, Prose, Vec<Prose>)>,
}

impl Job for DeriveCase {
    const NAME: &'static str = "case";
    type Reply = DerivedCase;
}

pub fn derive(DeriveCase(text, position): DeriveCase, reply: &mut dyn FnMut(DerivedCase)) {
    let Ok(reading) = remembered(&text) else { return };
    let exposition = exposition(&reading, ROOM);
    let walk = exposition.walk(position);
    let own_steps = walk.stand_in.steps();
    let steps = walk
        .steps()
        .into_iter()
        .map(|(step, told)| (own_steps.partition_point(|&own| own < step), told.summary, told.details));
    let example = |case: &Case| {
        let values = case.example.as_ref()?;
        let member = reading.statement.ideal.member(values)?;
        Some((exposition.notation.values(values).into(), write_ideal(&reading.ring, member.generators())))
    };
    reply(DerivedCase {
        summary: exposition.summary(position),
        example: walk.case.and_then(example),
        stand_in: Packed::of(Reading::of(reading.ring.clone(), walk.stand_in.ideal().clone())),
        steps: steps.collect(),
        labels: walk.labels,
    });
}

/// The statement that stands beside the map of this text's family.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct StateFamily(pub String);

impl Job for StateFamily {
    const NAME: &'static str = "statement";
    /// The statement, and a text that gives its derivation.
    type Reply = (Prose, Option<String>);
}

pub fn state(StateFamily(text): StateFamily, reply: &mut dyn FnMut((Prose, Option<String>))) {
    let reading = read_family_in_letters(&text).ok().filter(|reading| !reading.statement.ideal.letters.is_empty());
    let Some(reading) = reading else { return reply(Default::default()) };
    let statement = prose!("In letters. #.", exposition(&reading, ROOM).verdict_beside_map());
    reply((statement.then(about_the_formula_alone(&reading.unread)), plain_text(&reading)));
}
