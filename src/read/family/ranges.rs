//! The range of each parameter: what it is given in plain numbers, cut down to what the conditions allow.

use super::interval::Interval;
use super::letters::{Letter, numbers_in};
use super::system::{Judge, System};
use super::{BadCondition, Parameter, Space};
use crate::algebra::limits::Budget;
use crate::algebra::sort;
use crate::read::diagnostic::{Mistake, ReadError, Result, excerpt};
use crate::read::limits::MAX_PARAMETER_VALUES;
use crate::read::names::same_letter;
use crate::read::resolve::numbers::Numbers;
use crate::read::tree::{ConditionKind, Number, Tree, Values};

/// The values of a letter without a range of its own are sought as far as this.
const REACH: i64 = 1 << 50;

/// A bound that stays beyond this is only an echo of [`REACH`].
const FAR: i64 = 1 << 44;

/// About a millisecond.
const TIGHTENING_STEPS: u64 = 200_000;

pub fn find(
    tree: &Tree,
    letters: &[&Letter],
    system: &System,
    numbers: &mut Numbers,
    budget: &mut Budget,
) -> Result<Vec<Parameter>> {
    let mut list = letters.iter().map(|letter| as_given(letter, numbers)).collect::<Result<Vec<_>>>()?;
    let mut bounds: Vec<_> = list.iter().map(|parameter| Interval::new(parameter.low, parameter.high)).collect();
    Judge::new(system, budget).narrow(&mut bounds)?;
    refuse_unbounded(tree, letters, &bounds).map_or(Ok(()), Err)?;
    for ((parameter, letter), Interval { low, high }) in list.iter_mut().zip(letters).zip(bounds) {
        let (span, is_set) = (letter.condition.span.clone(), !parameter.set.is_empty());
        parameter.is_characteristic = parameter.low < parameter.high && is_characteristic(tree, letter);
        parameter.set.retain(|value| (low..=high).contains(value));
        let ends = parameter.set.first().zip(parameter.set.last());
        (parameter.low, parameter.high) = ends.map_or((low, high), |(&first, &last)| (first, last));
        parameter.value = parameter.low;
        if is_set && parameter.set.is_empty() {
            return Err(BadCondition::NoValues.at(span));
        } else if (if is_set { parameter.set.len() as u64 - 1 } else { high.abs_diff(low) })
            >= MAX_PARAMETER_VALUES as u64
        {
            return Err(BadCondition::RangeTooLong(excerpt(&parameter.name), low, high).at(span));
        } else if parameter.is_characteristic && parameter.values().is_empty() {
            return Err(BadCondition::NoPrime.at(span));
        }
    }
    Ok(list)
}

/// Bounds alone leave a ≤ 20 in `a <= b <= 20, a + b <= 30`. A short search spares sliders and maps such dead ends.
pub fn tighten(list: &mut [Parameter], space: &mut Space) {
    if space.is_rectangle() {
        return;
    }
    space.trim(&mut Budget::new(TIGHTENING_STEPS, 0));
    for (parameter, values) in list.iter_mut().zip(space.values()) {
        (parameter.low, parameter.high, parameter.value) = (values[0], values[values.len() - 1], values[0]);
        parameter.set.retain(|value| values.binary_search(value).is_ok());
    }
}

fn as_given(letter: &Letter, numbers: &mut Numbers) -> Result<Parameter> {
    let written = letter.own.map_or(Vec::new(), numbers_in);
    let mut set = written.into_iter().map(|number| numbers.value(number)).collect::<Result<Vec<_>>>()?;
    let is_set = matches!(letter.own, Some(Values::Set(_)));
    if is_set {
        sort::by(&mut set, Ord::cmp);
        set.dedup();
    }
    let (low, high) = set.first().zip(set.last()).map_or((-REACH, REACH), |(&low, &high)| (low, high));
    let start = match &letter.condition.kind {
        ConditionKind::Values { start: Some(start), .. } if start.is_constant() => Some(numbers.value(start)?),
        _ => None,
    };
    if low > high {
        return Err(Mistake::EmptyRange.at(letter.condition.span.clone()));
    } else if start.is_some_and(|start| start < low || start > high) {
        return Err(Mistake::OutsideRange.at(letter.condition.span.clone()));
    }
    set.retain(|_| is_set);
    Ok(Parameter { name: letter.name.clone(), low, high, set, value: low, is_characteristic: false })
}

/// The q of F_q is a power of a prime.
fn is_characteristic(tree: &Tree, letter: &Letter) -> bool {
    let is_letter = |size: &Number| size.as_word().is_some_and(|word| same_letter(word, &letter.name));
    letter.name != "q" && tree.field_sizes().any(is_letter)
}

/// Names the letters that are open on a side, and offers five values for each.
fn refuse_unbounded(tree: &Tree, letters: &[&Letter], bounds: &[Interval]) -> Option<ReadError> {
    let mut open = Vec::new();
    for (Letter { name, own, condition, .. }, &Interval { low, high }) in letters.iter().zip(bounds) {
        let (side, remedy) = match (low < -FAR, high > FAR) {
            _ if own.is_some() => continue,
            (false, false) => continue,
            (true, true) => ("", format!("{name} = 1..5")),
            (true, false) => (" from below", format!("{name} >= {}", high.min(1))),
            (false, true) => (" from above", format!("{name} <= {}", low + 4)),
        };
        open.push((name, side, remedy, &condition.span));
    }
    let &(_, side, ref example, span) = open.first()?;
    let side = if open.iter().all(|other| other.1 == side) { side } else { " on both sides" };
    let quoted: Vec<String> = open.iter().map(|(name, ..)| format!("‘{name}’")).collect();
    let mistake = BadCondition::Unbounded { letters: quoted.join(" or "), side, example: example.clone() };
    let remedies = open.iter().map(|(_, _, remedy, _)| &**remedy).collect::<Vec<_>>().join(", ");
    let end = super::start::end_of_conditions(tree)?;
    Some(mistake.at(span.clone()).offer(&format!("Add {remedies}"), end..end, &format!(", {remedies}")))
}
