//! Starting values: reading them, and writing them into a text for a slider or a click.

use super::letters::numbers_of;
use super::{BadCondition, Parameter, Parameters};
use crate::algebra::limits::Budget;
use crate::read::diagnostic::{Result, Span};
use crate::read::limits::BRIEF_COMPARISONS;
use crate::read::names::same_letter;
use crate::read::parse;
use crate::read::resolve::numbers::Numbers;
use crate::read::tree::{Condition, ConditionKind, Name, Number, Tree, Values};

/// The starting value of each parameter that has one. Those after `starting at` take the place of those before `in`.
pub fn written(tree: &Tree, list: &[Parameter], numbers: &mut Numbers) -> Result<Vec<Option<i64>>> {
    let (mut before_in, mut at_end): (Vec<(&Name, &Number)>, Vec<_>) = (Vec::new(), Vec::new());
    for (_, Condition { kind, span }) in tree.conditions() {
        match kind {
            ConditionKind::Values { names, start: Some(start), .. } => {
                before_in.extend(names.iter().map(|name| (name, start)));
            }
            ConditionKind::Start(_) if !at_end.is_empty() => return Err(BadCondition::TwoStarts.at(span.clone())),
            ConditionKind::Start(values) => at_end.extend(values.iter().map(|(name, start)| (name, start))),
            _ => {}
        }
    }
    let mut starts = vec![None; list.len()];
    for (name, start) in before_in.into_iter().chain(at_end) {
        let name = numbers.name(name, start.span.clone())?;
        let position = position(list, &name).filter(|_| start.is_constant());
        starts[position.ok_or_else(|| BadCondition::BadStart.at(start.span.clone()))?] = Some(numbers.value(start)?);
    }
    Ok(starts)
}

fn position(list: &[Parameter], name: &str) -> Option<usize> {
    list.iter().position(|parameter| same_letter(&parameter.name, name))
}

/// Where a further condition can be written: before the starting values, which would take it for one of theirs.
pub fn end_of_conditions(tree: &Tree) -> Option<usize> {
    let conditions = tree.conditions().filter(|(_, condition)| !matches!(condition.kind, ConditionKind::Start(_)));
    conditions.last().map(|(_, condition)| condition.span.end)
}

/// The text with its start at the member that has these values, or else at one near it. Other names are ignored.
pub(crate) fn with_values(text: &str, asked: &[(&str, i64)]) -> String {
    rewritten(text, &|parameters, budget| {
        let asked: Vec<_> =
            asked.iter().filter_map(|&(name, value)| Some((position(&parameters.list, name)?, value))).collect();
        let current = parameters.at(&parameters.start(budget).unwrap_or_default());
        let current: Vec<i64> = current.iter().map(|parameter| parameter.value).collect();
        let moved = parameters.space.moved(&current, &asked, budget)?;
        Some((moved, asked.into_iter().map(|(position, _)| position).collect()))
    })
}

/// A text that is the same wherever the sliders of this one stand.
pub(crate) fn at_first_member(text: &str) -> String {
    rewritten(text, &|parameters, budget| Some((parameters.first(budget).ok()?, (0..parameters.list.len()).collect())))
}

/// A member, and the parameters whose values have to be written even where the text would not need it.
type Choice<'a> = &'a dyn Fn(&Parameters, &mut Budget) -> Option<(Vec<i64>, Vec<usize>)>;

fn rewritten(text: &str, choose: Choice) -> String {
    let edits = parse(text).ok().and_then(|parsed| {
        let (tree, budget) = (parsed.tree(), &mut Budget::new(BRIEF_COMPARISONS, 0));
        let parameters = parsed.parameters(budget).ok()?;
        let (values, moved) = choose(&parameters, budget)?;
        let placed = parameters.at(&values).into_iter().zip(&parameters.mentions).enumerate();
        let ranged = placed.filter(|(_, (parameter, _))| parameter.low < parameter.high);
        let ranged: Vec<Ranged> = ranged
            .map(|(position, (parameter, mention))| (parameter, mention.span.clone(), moved.contains(&position)))
            .collect();
        let is_plain = tree.conditions().all(|(_, condition)| is_plain(condition, &parameters));
        if is_plain { Some(as_ranges(tree, &ranged)) } else { as_clause(tree, &ranged) }
    });
    let mut text = text.to_owned();
    for (span, replacement) in edits.unwrap_or_default().into_iter().rev() {
        text.replace_range(span, &replacement);
    }
    text
}

/// A parameter with several values, the place of the condition that brings it in, and whether it was moved.
type Ranged = (Parameter, Span, bool);

/// In the order of the text.
type Edits = Vec<(Span, String)>;

/// Whether all that it says is the range of its letters, or what they are derived from.
fn is_plain(condition: &Condition, parameters: &Parameters) -> bool {
    let is_constant = |numbers: &[Number]| numbers.iter().all(Number::is_constant);
    let own = parameters.mentions.iter().filter(|mention| mention.span == condition.span).count();
    let derived = parameters.derived.iter().filter(|derived| derived.mention.span == condition.span).count();
    match &condition.kind {
        ConditionKind::Values { values: Values::Set(_), .. } => false,
        ConditionKind::Values { names, .. } if derived == names.len() => true,
        ConditionKind::Values { names, .. } => {
            own == names.len() && numbers_of(condition).into_iter().all(Number::is_constant)
        }
        ConditionKind::Chain(chain) => matches!(&chain.operands[..], [low, names, high]
            if is_constant(low) && is_constant(high) && own == names.len() && chain.bounds().len() == own),
        _ => false,
    }
}

/// `a = 4 in 1..5`. One condition may give several names their range, as in `a, b = 1..5`.
fn as_ranges(tree: &Tree, ranged: &[Ranged]) -> Edits {
    let edit = |span: &Span| {
        let sharing = || ranged.iter().filter(|(_, own, _)| own == span);
        let range =
            |(Parameter { name, low, high, value, .. }, ..): &Ranged| format!("{name} = {value} in {low}..{high}");
        sharing().any(|&(.., is_moved)| is_moved).then(|| sharing().map(range).collect::<Vec<_>>().join(", "))
    };
    tree.conditions().filter_map(|(_, Condition { span, .. })| Some((span.clone(), edit(span)?))).collect()
}

/// `starting at a = 2, b = 9`, which leaves the conditions as they were written.
fn as_clause(tree: &Tree, ranged: &[Ranged]) -> Option<Edits> {
    let (mut edits, mut rest): (Edits, Vec<&Ranged>) = (Vec::new(), ranged.iter().collect());
    let mut clause = None;
    for (_, Condition { kind, span }) in tree.conditions() {
        match kind {
            ConditionKind::Values { names, start: Some(start), .. } if names.len() == 1 => {
                let own = rest.iter().position(|(_, own, _)| own == span).map(|position| rest.remove(position));
                edits.extend(own.map(|(parameter, ..)| (start.span.clone(), parameter.value.to_string())));
            }
            ConditionKind::Start(_) => clause = Some(span.clone()),
            _ => {}
        }
    }
    // A clause that is there already may name any of them, and is never left empty.
    if clause.is_some() && rest.is_empty() {
        rest.extend(ranged);
    }
    if !rest.is_empty() {
        let values: Vec<_> =
            rest.iter().map(|(Parameter { name, value, .. }, ..)| format!("{name} = {value}")).collect();
        let end = end_of_conditions(tree)?;
        let (span, comma) = clause.map_or((end..end, ", "), |span| (span, ""));
        let position = edits.partition_point(|(earlier, _)| earlier.start < span.start);
        edits.insert(position, (span, format!("{comma}starting at {}", values.join(", "))));
    }
    Some(edits)
}
