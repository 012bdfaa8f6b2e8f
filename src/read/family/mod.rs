//! What the values and conditions after `where` mean, and the constants that a script defines.
//!
//! A letter is either *derived*, as `s` is by `s = a + b`, or a *parameter*. The conditions give each parameter its
//! range, and the *members* of the family are the choices of values that meet them all.

mod compile;
mod interval;
mod letters;
mod ranges;
mod space;
mod start;
mod system;
#[cfg(test)]
mod tests;
mod text;
mod uses;

pub(crate) use space::Space;
pub(crate) use start::{at_first_member, with_values};
pub(crate) use text::FamilyText;

use super::Parameter;
use super::diagnostic::{BadCondition, Mistake, Result, Span};
use super::limits::MAX_PARAMETERS;
use super::resolve::numbers::Numbers;
use super::tree::{Number, Opening, Tree, Values};
use crate::algebra::limits::Budget;
use crate::algebra::sort;
use compile::Compiler;
use interval::Interval;
use letters::{Letter, Letters};
use system::Term;
use uses::Mention;

/// A letter that is worked out from others, or a script's constant.
struct Derived {
    name: String,
    definition: Number,
    term: Term,
    mention: Mention,
}

/// The letters of a text.
#[derive(Default)]
pub(in crate::read) struct Parameters {
    /// Each at the low end of its range.
    list: Vec<Parameter>,
    /// For each parameter.
    mentions: Vec<Mention>,
    starts: Vec<Option<i64>>,
    /// Each comes after all that it needs.
    derived: Vec<Derived>,
    space: Space,
    /// From the first condition to the last.
    span: Option<Span>,
}

impl Parameters {
    pub fn of(tree: &Tree, numbers: Numbers, budget: &mut Budget) -> Result<Self> {
        let spans = || tree.conditions().map(|(_, condition)| &condition.span);
        let Some(span) = spans().next().zip(spans().last()).map(|(first, last)| first.start..last.end) else {
            return Ok(Self::default());
        };
        let mut letters = Letters::of(tree, numbers)?;
        for letter in &mut letters.all {
            if let (Opening::None, Some(Values::One(constant))) = (letter.opening, letter.own) {
                letter.definition = Some(constant);
            }
        }
        let (order, mentions) = (letters.derived()?, uses::mentions(tree, &mut letters)?);
        let mut free: Vec<usize> = (0..letters.all.len()).filter(|letter| !order.contains(letter)).collect();
        sort::by_key(&mut free, |&letter| letters.all[letter].place);
        if let Some(&letter) = free.get(MAX_PARAMETERS) {
            return Err(Mistake::TooManyParameters.at(mentions[letter].span.clone()));
        }

        let definitions: Vec<_> = letters.all.iter().map(|letter| (letter.name.clone(), letter.definition)).collect();
        let (mut compiler, mut derived) = (Compiler::new(&mut letters, &free), Vec::new());
        for letter in order {
            if let (name, Some(definition)) = definitions[letter].clone() {
                let (term, mention) = (compiler.define(letter, definition)?, mentions[letter].clone());
                derived.push(Derived { name, definition: definition.clone(), term, mention });
            }
        }
        tree.conditions().try_for_each(|(_, condition)| compiler.require(condition))?;
        let system = compiler.system;

        let Letters { all, mut numbers } = letters;
        let parameters: Vec<&Letter> = free.iter().map(|&letter| &all[letter]).collect();
        let mut list = ranges::find(tree, &parameters, &system, &mut numbers, budget)?;
        let mut space = Space { values: list.iter().map(Parameter::values).collect(), system };
        ranges::tighten(&mut list, &mut space);
        Ok(Self {
            starts: start::written(tree, &list, &mut numbers)?,
            mentions: free.iter().map(|&letter| mentions[letter].clone()).collect(),
            space,
            span: Some(span),
            list,
            derived,
        })
    }

    /// The member that stands for the text where only one is wanted: the first that has the starting values.
    pub fn start(&self, budget: &mut Budget) -> Result<Vec<i64>> {
        let Some(span) = &self.span else { return Ok(Vec::new()) };
        match self.space.first(&self.starts, budget)? {
            Some(values) => Ok(values),
            None => Err(self.first(budget).err().unwrap_or_else(|| BadCondition::BrokenStart.at(span.clone()))),
        }
    }

    fn first(&self, budget: &mut Budget) -> Result<Vec<i64>> {
        self.space.first(&[], budget)?.ok_or_else(|| match self.span.clone() {
            Some(span) => BadCondition::NoValues.at(span),
            None => BadCondition::NoValues.unplaced(),
        })
    }

    /// The parameters with these values. Where there is no member to give them, each has its starting value.
    pub fn at(&self, values: &[i64]) -> Vec<Parameter> {
        let placed = |(position, parameter): (usize, &Parameter)| {
            let value = values.get(position).copied().or(self.starts[position]).unwrap_or(parameter.low);
            Parameter { value, ..parameter.clone() }
        };
        self.list.iter().enumerate().map(placed).collect()
    }

    /// Gives every letter the value that it has in a member.
    pub fn define(&self, values: &[i64], numbers: &mut Numbers) -> Result<()> {
        for ((parameter, mention), &value) in self.list.iter().zip(&self.mentions).zip(values) {
            numbers.define(parameter.name.clone(), value, mention.span.clone())?;
        }
        for Derived { name, definition, mention, .. } in &self.derived {
            let value = numbers.value(definition)?;
            numbers.define(name.clone(), value, mention.span.clone())?;
        }
        Ok(())
    }

    /// The derived letters that a row shows, which are not the constants of a script.
    fn shown(&self) -> impl Iterator<Item = &Derived> {
        self.derived.iter().filter(|derived| !derived.definition.is_constant())
    }

    /// Their values in a member. One that is not a whole number has none.
    fn derived_values(&self, values: &[i64]) -> Vec<Option<i64>> {
        let mut terms = Vec::new();
        if self.shown().next().is_some() {
            self.space.system.work_out(&values.iter().copied().map(Interval::of).collect::<Vec<_>>(), &mut terms);
        }
        self.shown().map(|derived| terms[derived.term].exact()).collect()
    }
}
