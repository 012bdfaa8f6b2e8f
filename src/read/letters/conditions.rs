//! What follows `where`, as values of letters and as a system.

use super::Obstacle;
use super::forms::{Forms, has_letters};
use super::fraction::Fraction;
use crate::letters::{Form, MAX_CONDITIONS, System, TooMuch};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::resolve::numbers::Numbers;
use crate::read::tree::{Bracket, Comparison, Condition, ConditionKind, Number, NumberKind, Tree, Values};

/// Stands for a characteristic that is a letter. It is prime, and divides no coefficient that is smaller.
const SOME_CHARACTERISTIC: i64 = i32::MAX as i64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Every condition counts.
    Conditions,
    /// The bounds on single letters, and what is not linear, are left out. A statement about more values is still true.
    Map,
}

/// Defines the letters that have one value, and gives the conditions that are left.
pub fn define_values<'a>(tree: &'a Tree, numbers: &mut Numbers, forms: &mut Forms) -> Result<Vec<&'a Condition>> {
    let mut open: Vec<&Condition> = tree.conditions().map(|(_, condition)| condition).collect();
    // A value may depend on one that is given after it.
    loop {
        let count = open.len();
        for condition in std::mem::take(&mut open) {
            if !define(condition, numbers, forms)? {
                open.push(condition);
            }
        }
        if open.len() == count {
            break;
        }
    }
    let unknown = |size: &&Number| size.as_word().is_some_and(|name| numbers.find(name).is_none());
    if let Some((name, size)) = tree.field_sizes().find(unknown).and_then(|size| Some((size.as_word()?, size))) {
        numbers.define(name.into(), SOME_CHARACTERISTIC, size.span.clone())?;
        forms.characteristic = Some(name.into());
    }
    Ok(open)
}

/// Tells whether the condition gives new letters a value that is known by now.
fn define(condition: &Condition, numbers: &mut Numbers, forms: &Forms) -> Result<bool> {
    let ConditionKind::Values { names, values: Values::One(value), .. } = &condition.kind else { return Ok(false) };
    let names = names.iter().map(|name| numbers.name(name, condition.span.clone())).collect::<Result<Vec<_>>>()?;
    if has_letters(value, numbers, forms) || names.iter().any(|name| numbers.find(name).is_some()) {
        return Ok(false);
    }
    let value = numbers.value(value)?;
    names.into_iter().try_for_each(|name| numbers.define(name, value, condition.span.clone()))?;
    Ok(true)
}

pub fn system(conditions: &[&Condition], purpose: Purpose, numbers: &mut Numbers, forms: &mut Forms) -> Result<System> {
    let mut whole = System::default();
    for condition in conditions {
        let mut builder = Builder { numbers, forms, system: &mut whole };
        match builder.condition(condition) {
            Err(error) if purpose == Purpose::Map && matches!(error.mistake(), Some(Mistake::InLetters(_))) => {}
            outcome => outcome.map_err(|error| error.or_at(condition.span.clone()))?,
        }
    }
    whole.equations.retain(|equation| !equation.is_zero());
    whole.inequalities.retain(|inequality| match inequality.terms().count() {
        0 => inequality.constant() < 0,
        1 => purpose == Purpose::Conditions,
        _ => true,
    });
    Ok(whole)
}

struct Builder<'a> {
    numbers: &'a mut Numbers,
    forms: &'a mut Forms,
    system: &'a mut System,
}

/// Which side of an inequality a number stands on.
#[derive(Clone, Copy)]
enum Side {
    Lesser,
    Greater,
}

impl Builder<'_> {
    fn condition(&mut self, condition: &Condition) -> Result<()> {
        match &condition.kind {
            ConditionKind::Values { names, values, .. } => names.iter().try_for_each(|name| {
                let name = self.numbers.name(name, condition.span.clone())?;
                let letter = self.forms.letter(&name, &condition.span, self.numbers)?;
                self.values(letter.into(), values)
            }),
            ConditionKind::Chain(chain) => chain
                .pairs()
                .into_iter()
                .try_for_each(|(left, comparison, right)| self.compare(left, comparison, right)),
            // It only says where the sliders stand.
            ConditionKind::Start(_) => Ok(()),
            ConditionKind::Divides { .. } | ConditionKind::Parity { .. } => self.not_linear(condition),
        }
    }

    /// Such a condition can be judged only if its letters have values.
    fn not_linear(&mut self, condition: &Condition) -> Result<()> {
        let mut trial = self.numbers.clone();
        match trial.holds(condition) {
            Ok(holds) if trial.missing.is_empty() => self.settle(holds),
            _ => Err(Mistake::from(Obstacle::Condition).into()),
        }
    }

    /// A condition without open letters: 0 ≥ 0 if it holds, and −1 ≥ 0 if not.
    fn settle(&mut self, holds: bool) -> Result<()> {
        self.require(Form::from(if holds { 0 } else { -1 }), Comparison::AtLeast)
    }

    fn values(&mut self, letter: Fraction, values: &Values) -> Result<()> {
        match values {
            Values::One(value) => {
                let value = self.forms.fraction(value, self.numbers)?;
                self.require(letter.minus(&value)?.numerator, Comparison::Equal)
            }
            Values::Range(low, high) => {
                let (lows, highs) = (self.bounds(low, Side::Lesser)?, self.bounds(high, Side::Greater)?);
                let letter = [letter];
                self.exceed(&letter, Comparison::AtLeast, &lows)?;
                self.exceed(&highs, Comparison::AtLeast, &letter)
            }
            Values::Set(_) => Err(Mistake::from(Obstacle::Condition).into()),
        }
    }

    fn compare(&mut self, left: &Number, comparison: Comparison, right: &Number) -> Result<()> {
        match comparison {
            Comparison::Less => self.compare(right, Comparison::Greater, left),
            Comparison::AtMost => self.compare(right, Comparison::AtLeast, left),
            Comparison::Greater | Comparison::AtLeast => {
                let (highs, lows) = (self.bounds(left, Side::Greater)?, self.bounds(right, Side::Lesser)?);
                self.exceed(&highs, comparison, &lows)
            }
            Comparison::Equal | Comparison::Unequal => {
                let gap = self.forms.fraction(left, self.numbers)?.minus(&self.forms.fraction(right, self.numbers)?)?;
                self.require(gap.numerator, comparison)
            }
        }
    }

    /// A maximum on the lesser side, or a minimum on the greater, stands for each of its arguments.
    fn bounds(&mut self, number: &Number, side: Side) -> Result<Vec<Fraction>> {
        match (&number.kind, side) {
            (NumberKind::Bracketed(Bracket::Round | Bracket::Curly, inside), _) => self.bounds(inside, side),
            (NumberKind::Greatest(arguments), Side::Lesser) | (NumberKind::Least(arguments), Side::Greater) => {
                let bounds = arguments.iter().map(|argument| self.bounds(argument, side));
                Ok(bounds.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
            }
            _ => Ok(vec![self.forms.fraction(number, self.numbers)?]),
        }
    }

    fn exceed(&mut self, highs: &[Fraction], comparison: Comparison, lows: &[Fraction]) -> Result<()> {
        let mut pairs = highs.iter().flat_map(|high| lows.iter().map(move |low| (high, low)));
        pairs.try_for_each(|(high, low)| self.require(high.minus(low)?.numerator, comparison))
    }

    /// That a form compares so with 0.
    fn require(&mut self, form: Form, comparison: Comparison) -> Result<()> {
        let System { equations, inequalities } = self.system;
        if equations.len() + inequalities.len() == MAX_CONDITIONS {
            return Err(TooMuch::Conditions.into());
        }
        match (comparison, form.as_number()) {
            (Comparison::Equal, _) => equations.push(form),
            (Comparison::AtLeast, _) => inequalities.push(form),
            (Comparison::Greater, _) => inequalities.push(form.less_one()?),
            (_, Some(number)) => self.settle(comparison.holds(number, 0))?,
            (_, None) => return Err(Mistake::from(Obstacle::Condition).into()),
        }
        Ok(())
    }
}
