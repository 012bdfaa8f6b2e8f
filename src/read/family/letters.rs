//! The letters of the conditions, and which of them are worked out from others.

use std::cell::RefCell;

use crate::read::diagnostic::{Mistake, Result, Span};
use crate::read::resolve::numbers::Numbers;
use crate::read::tree::{Condition, ConditionKind, Name, Number, Opening, Tree, Values};

/// A name for a number.
pub struct Letter<'a> {
    pub name: String,
    /// The condition that brings it in, and the word before that.
    pub condition: &'a Condition,
    pub opening: Opening,
    /// The values that it is given in plain numbers.
    pub own: Option<&'a Values>,
    /// What it is worked out from, unless it is a parameter.
    pub definition: Option<&'a Number>,
    /// Where it first stands alone, which gives the order of the parameters.
    pub place: usize,
    /// Whether a chain has put it between two ends.
    is_enclosed: bool,
}

pub struct Letters<'a> {
    pub all: Vec<Letter<'a>>,
    /// It knows the letters, at the same positions, so that it can part `ab` into them.
    pub numbers: Numbers,
}

impl<'a> Letters<'a> {
    pub fn of(tree: &'a Tree, numbers: Numbers) -> Result<Self> {
        let mut letters = Self { all: Vec::new(), numbers };
        for (opening, condition) in tree.conditions() {
            if let ConditionKind::Values { names, values, .. } = &condition.kind {
                names.iter().try_for_each(|name| letters.give(name, values, opening, condition))?;
            }
            letters.compare(opening, condition, false)?;
        }
        for (opening, condition) in tree.conditions() {
            letters.compare(opening, condition, true)?;
        }
        for (opening, condition) in tree.conditions() {
            for (name, span) in names_in(numbers_of(condition)) {
                for letter in letters.numbers.letters(&name, span)? {
                    letters.add(letter, opening, condition)?;
                }
            }
        }
        Ok(letters)
    }

    fn add(&mut self, name: String, opening: Opening, condition: &'a Condition) -> Result<usize> {
        if let Some(known) = self.numbers.find(&name) {
            return Ok(known);
        }
        self.numbers.define(name.clone(), 0, condition.span.clone())?;
        let (own, definition) = (None, None);
        self.all.push(Letter { name, condition, opening, own, definition, place: usize::MAX, is_enclosed: false });
        Ok(self.all.len() - 1)
    }

    /// `a = …`. If the letter has its values already, this is one more condition on it.
    fn give(&mut self, name: &Name, values: &'a Values, opening: Opening, condition: &'a Condition) -> Result<()> {
        let name = self.numbers.name(name, condition.span.clone())?;
        let position = self.add(name.clone(), opening, condition)?;
        let letter = &mut self.all[position];
        letter.place = letter.place.min(condition.span.start);
        let is_new = letter.own.is_none() && letter.definition.is_none() && !letter.is_enclosed;
        match values {
            _ if !numbers_in(values).iter().all(|number| number.is_constant()) => {
                if let (Values::One(number), true) = (values, is_new) {
                    (letter.definition, letter.condition, letter.opening) = (Some(number), condition, opening);
                }
            }
            _ if letter.own.is_some() => return Err(Mistake::DeclaredTwice(name).at(condition.span.clone())),
            _ => {
                (letter.own, letter.definition) = (Some(values), None);
                (letter.condition, letter.opening) = (condition, opening);
                // A later name may have it as an index.
                self.numbers.named[position].value = self.numbers.value(numbers_in(values)[0])?;
            }
        }
        Ok(())
    }

    /// The letters that stand alone in a chain. A longer word has to wait until they are known: it is a name in
    /// `1 <= deg <= 5`, but a product in `ab <= 12`.
    fn compare(&mut self, opening: Opening, condition: &'a Condition, takes_words: bool) -> Result<()> {
        let ConditionKind::Chain(chain) = &condition.kind else { return Ok(()) };
        for (place, operand) in chain.operands.iter().enumerate() {
            for (name, span) in operand.iter().filter_map(|number| Some((number.as_name()?, number.span.clone()))) {
                let parts = self.numbers.letters(name, span.clone())?;
                let is_inside = 0 < place && place < chain.comparisons.len();
                let unknown = parts.iter().filter(|part| self.numbers.find(part).is_none()).count();
                if parts.len() == 1 || (takes_words && unknown >= if is_inside { 1 } else { parts.len() }) {
                    let name = self.numbers.name(name, span.clone())?;
                    let position = self.add(name, opening, condition)?;
                    let letter = &mut self.all[position];
                    (letter.place, letter.is_enclosed) =
                        (letter.place.min(span.start), letter.is_enclosed || is_inside);
                }
            }
        }
        Ok(())
    }

    /// The positions of the letters of a word.
    pub fn in_word(&mut self, name: &Name, span: Span) -> Result<Vec<usize>> {
        Ok(self.numbers.letters(name, span)?.iter().filter_map(|letter| self.numbers.find(letter)).collect())
    }

    /// The positions of the letters of some numbers.
    pub fn in_numbers(&mut self, numbers: Vec<&Number>) -> Result<Vec<usize>> {
        let mut positions = Vec::new();
        for (name, span) in names_in(numbers) {
            positions.extend(self.in_word(&name, span)?);
        }
        Ok(positions)
    }

    /// Those that are worked out, each after all that it needs. Where some need each other, one of them becomes a
    /// parameter, and its definition a condition.
    pub fn derived(&mut self) -> Result<Vec<usize>> {
        let mut waiting = Vec::new();
        for position in 0..self.all.len() {
            if let Some(definition) = self.all[position].definition {
                waiting.push((position, self.in_numbers(vec![definition])?));
            }
        }
        let mut order = Vec::new();
        while !waiting.is_empty() {
            let is_waiting = |letter: &usize| waiting.iter().any(|(own, _)| own == letter);
            match waiting.iter().position(|(_, needs)| !needs.iter().any(is_waiting)) {
                Some(ready) => order.push(waiting.remove(ready).0),
                None => self.all[waiting.remove(0).0].definition = None,
            }
        }
        Ok(order)
    }
}

pub fn numbers_in(values: &Values) -> Vec<&Number> {
    match values {
        Values::One(number) => vec![number],
        Values::Range(low, high) => vec![low, high],
        Values::Set(members) => members.iter().collect(),
    }
}

/// The numbers that a condition is about, without the names that it gives values to, and without starting values.
pub fn numbers_of(condition: &Condition) -> Vec<&Number> {
    match &condition.kind {
        ConditionKind::Values { values, .. } => numbers_in(values),
        ConditionKind::Chain(chain) => chain.operands.iter().flatten().collect(),
        ConditionKind::Divides { divisor, multiple } => vec![divisor, multiple],
        ConditionKind::Parity { numbers, .. } => numbers.iter().collect(),
        ConditionKind::Start(_) => Vec::new(),
    }
}

/// Each with the place of its number.
fn names_in(numbers: Vec<&Number>) -> Vec<(Name, Span)> {
    let names = RefCell::new(Vec::new());
    for number in numbers {
        number.has_name(&|name| {
            names.borrow_mut().push((name.clone(), number.span.clone()));
            false
        });
    }
    names.into_inner()
}
