//! Generators by rule, as in `(x_i x_j : 1 <= i < j <= n)`. Each condition is tried as soon as its indices have values.

use super::{Evaluator, Kind};
use crate::algebra::limits::MAX_GENERATORS;
use crate::algebra::{Monomial, TooLarge};
use crate::read::diagnostic::{Mistake, Result, Span};
use crate::read::names::same_letter;
use crate::read::tree::{Comparison, Condition, ConditionKind, Entry, ExprKind, Name, Number, Rule, Values};

/// About how many comparisons of exponents it is worth to try one value or one condition.
const COST_OF_TRIAL: u64 = 40;

/// An index, with the conditions that can be tried once it and those before it have values.
struct Level<'r> {
    name: String,
    span: Span,
    source: Source<'r>,
    checks: Vec<Check<'r>>,
}

/// Where an index takes its values from.
enum Source<'r> {
    /// From the first number plus its offset, to the second minus its own.
    Between((&'r Number, i64), (&'r Number, i64)),
    Among(&'r [Number]),
}

enum Check<'r> {
    Comparison(&'r Number, Comparison, &'r Number),
    Whole(&'r Condition),
}

/// Whether a name is an index, or a run of letters with the index in it.
fn spells(name: &Name, index: &str) -> bool {
    name.stem.contains(index) || same_letter(&name.stem, index)
}

fn uses(entry: &Entry, index: &str) -> bool {
    entry.item().is_some_and(|item| {
        item.has_in_number(&|name| spells(name, index))
            || item.has(&|part| matches!(&part.kind, ExprKind::Word(word) if spells(&word.name, index)))
    })
}

impl Check<'_> {
    fn uses(&self, index: &str) -> bool {
        let has_index = |number: &Number| number.has_name(&|name| spells(name, index));
        match self {
            Self::Comparison(left, _, right) => has_index(left) || has_index(right),
            Self::Whole(condition) => match &condition.kind {
                ConditionKind::Divides { divisor, multiple } => has_index(divisor) || has_index(multiple),
                ConditionKind::Parity { numbers, .. } => numbers.iter().any(has_index),
                // These are rare, and wait for the last index.
                _ => true,
            },
        }
    }
}

impl Evaluator<'_> {
    pub(super) fn rule(&mut self, rule: &Rule, out: &mut Vec<Monomial>) -> Result<Kind> {
        let levels = self.levels(&rule.conditions)?;
        // An entry without an index is a generator even if the range is empty.
        let has_dots = rule.generators.iter().any(|entry| entry.item().is_none());
        let (varying, fixed): (Vec<&Entry>, Vec<&Entry>) =
            rule.generators.iter().partition(|entry| has_dots || levels.iter().any(|level| uses(entry, &level.name)));
        if varying.is_empty() {
            return Err(Mistake::RuleWithoutIndex.into());
        }
        // In (x_i^2, x_i x_j : 1 <= i < j <= n), the last square is probably meant too.
        let has_index = |number: &Number| levels.iter().any(|level| number.has_name(&|name| spells(name, &level.name)));
        let orders_indices = |check: &Check| matches!(check, Check::Comparison(left, sign, right) if sign.is_strict() && has_index(left) && has_index(right));
        let uses_all = |entry: &&Entry| levels.iter().all(|level| uses(entry, &level.name));
        if levels.iter().flat_map(|level| &level.checks).any(orders_indices)
            && !has_dots
            && varying.iter().any(uses_all)
            && let Some(entry) = varying.iter().find(|entry| !uses_all(entry))
        {
            return Err(Mistake::RuleShared.at(entry.span()));
        }
        self.list_of(&mut fixed.into_iter(), out)?;
        self.refuse_large_box(&levels, &has_index)?;
        self.each_choice(&levels, &mut |this| {
            this.expander.charge_steps(varying.iter().map(|entry| entry.span().len() as u64).sum())?;
            match this.list_of(&mut varying.iter().copied(), out)?.kind {
                _ if out.len() > MAX_GENERATORS => Err(TooLarge::Expansion.into()),
                kind if kind.has_generators() => Ok(()),
                _ => Err(Mistake::NotAnIdeal.into()),
            }
        })?;
        match levels.into_iter().find(|level| self.variables.find(&level.name).is_some()) {
            Some(level) => Err(Mistake::NameClash(level.name).into()),
            None => Ok(Kind::Ideal),
        }
    }

    /// The indices in the order in which they are first bounded.
    fn levels<'r>(&mut self, conditions: &'r [Condition]) -> Result<Vec<Level<'r>>> {
        let (mut levels, mut checks) = (Vec::<Level>::new(), Vec::new());
        for condition in conditions {
            let mut sources = Vec::new();
            match &condition.kind {
                ConditionKind::Values { names, values, start: None } => {
                    sources.extend(names.iter().map(|name| match values {
                        Values::One(only) => (name, Source::Among(std::slice::from_ref(only))),
                        Values::Range(low, high) => (name, Source::Between((low, 0), (high, 0))),
                        Values::Set(members) => (name, Source::Among(members)),
                    }));
                }
                ConditionKind::Chain(chain) => {
                    let bounds = chain.bounds().into_iter();
                    sources.extend(
                        bounds.map(|own| (own.name, Source::Between((own.low, own.above), (own.high, own.below)))),
                    );
                    checks.extend(
                        chain.pairs().into_iter().map(|(left, sign, right)| Check::Comparison(left, sign, right)),
                    );
                }
                ConditionKind::Divides { .. } | ConditionKind::Parity { .. } => checks.push(Check::Whole(condition)),
                ConditionKind::Values { .. } | ConditionKind::Start(_) => {
                    return Err(Mistake::RuleWithoutIndex.at(condition.span.clone()));
                }
            }
            for (name, source) in sources {
                let (name, span) = (self.numbers.name(name, condition.span.clone())?, condition.span.clone());
                if levels.iter().all(|level| level.name != name) {
                    levels.push(Level { name, span, source, checks: Vec::new() });
                } else if matches!(condition.kind, ConditionKind::Values { .. }) {
                    checks.push(Check::Whole(condition));
                }
            }
        }
        for check in checks {
            let last_needed = levels.iter().rposition(|level| check.uses(&level.name)).unwrap_or(0);
            levels.get_mut(last_needed).ok_or(Mistake::RuleWithoutIndex)?.checks.push(check);
        }
        if levels.is_empty() { Err(Mistake::RuleWithoutIndex.into()) } else { Ok(levels) }
    }

    /// Where no index depends on another, the generators can be counted before any is made.
    fn refuse_large_box(&mut self, levels: &[Level], has_index: &dyn Fn(&Number) -> bool) -> Result<()> {
        let mut count = 1u64;
        for level in levels {
            match level.source {
                Source::Between((low, _), (high, _))
                    if level.checks.is_empty() && !has_index(low) && !has_index(high) =>
                {
                    let length = self.numbers.bound(high)?.saturating_sub(self.numbers.bound(low)?).saturating_add(1);
                    count = count.saturating_mul(length.try_into().unwrap_or(0));
                }
                _ => return Ok(()),
            }
        }
        if count > MAX_GENERATORS as u64 { Err(TooLarge::Expansion.into()) } else { Ok(()) }
    }

    /// Runs through the values of the indices that meet the conditions.
    fn each_choice(&mut self, levels: &[Level], action: &mut dyn FnMut(&mut Self) -> Result<()>) -> Result<()> {
        let [level, later @ ..] = levels else { return action(self) };
        let values: Box<dyn Iterator<Item = i64>> = match level.source {
            Source::Between((low, above), (high, below)) => Box::new(
                self.numbers.bound(low)?.saturating_add(above)..=self.numbers.bound(high)?.saturating_sub(below),
            ),
            Source::Among(members) => Box::new(
                members.iter().map(|member| self.numbers.bound(member)).collect::<Result<Vec<_>>>()?.into_iter(),
            ),
        };
        for value in values {
            self.numbers.define(level.name.clone(), value, level.span.clone())?;
            let result = self
                .meets(&level.checks)
                .and_then(|meets| if meets { self.each_choice(later, action) } else { Ok(()) });
            self.numbers.named.pop();
            result?;
        }
        Ok(())
    }

    fn meets(&mut self, checks: &[Check]) -> Result<bool> {
        self.expander.work(COST_OF_TRIAL)?;
        for check in checks {
            let (holds, length) = match check {
                Check::Comparison(left, sign, right) => (
                    sign.holds(self.numbers.bound(left)?, self.numbers.bound(right)?),
                    left.span.len() + right.span.len(),
                ),
                Check::Whole(condition) => (self.numbers.holds(condition)?, condition.span.len()),
            };
            self.expander.work(COST_OF_TRIAL * length as u64 / 2)?;
            if !holds {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
