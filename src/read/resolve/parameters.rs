//! The parameters after `where`, and the constants that a script defines.

use serde::{Deserialize, Serialize};

use super::numbers::Numbers;
use super::variables::Variables;
use crate::invariants::Characteristic;
use crate::read::diagnostic::{Mistake, Notes, ReadError, Result, Span};
use crate::read::limits::{MAX_PARAMETER_VALUES, MAX_PARAMETERS};
use crate::read::names::same_letter;
use crate::read::tree::{Condition, ConditionKind, Name, Number, Opening, Tree, Values};
use crate::read::vocabulary::is_among;

/// A name for a number that runs from `low` to `high`, both included.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Parameter {
    pub name: String,
    pub low: i64,
    pub high: i64,
    pub value: i64,
    /// The characteristic runs over primes alone.
    pub is_characteristic: bool,
}

impl Parameter {
    /// The values that it takes, in rising order.
    pub fn values(&self) -> impl Iterator<Item = i64> + use<> {
        let is_any = !self.is_characteristic;
        let is_characteristic = |value| u32::try_from(value).is_ok_and(|value| Characteristic::new(value).is_ok());
        (self.low..=self.high).filter(move |&value| is_any || is_characteristic(value))
    }

    /// The first value from this one on, or else the last.
    fn nearest(&self, value: i64) -> i64 {
        let value = value.clamp(self.low, self.high);
        if self.is_characteristic {
            self.values().find(|&own| own >= value).or(self.values().last()).unwrap_or(value)
        } else {
            value
        }
    }
}

/// The parameters of a text, each with the place where it is defined.
#[derive(Default)]
pub struct Parameters {
    pub list: Vec<Parameter>,
    pub spans: Vec<Span>,
}

impl Parameters {
    /// Gives each name its value. `values` take the place of the parameters' starting values.
    pub fn find(&mut self, tree: &Tree, values: &[(String, i64)], numbers: &mut Numbers) -> Result<()> {
        let mut ranges = Vec::new();
        for (opening, condition) in tree.conditions() {
            ranges.extend(Range::all_of(condition)?.into_iter().map(|range| (opening, range)));
        }
        // Those that are worked out from others come second, wherever they stand.
        ranges.sort_by_key(|(_, range)| range.has_names());
        for (opening, range) in ranges {
            let (span, is_one_value) = (range.span.clone(), range.low.0.span == range.high.0.span);
            let name = numbers.name(range.name, span.clone())?;
            let low = numbers.value(range.low.0)?.saturating_add(range.low.1);
            let high = numbers.value(range.high.0)?.saturating_sub(range.high.1);
            let start = range.start.map(|start| numbers.value(start)).transpose()?;
            // The q of F_q is a power of a prime.
            let is_characteristic =
                name != "q" && tree.field_sizes().filter_map(Number::as_word).any(|size| same_letter(size, &name));
            let mut parameter =
                Parameter { name, low, high, value: low, is_characteristic: is_characteristic && low < high };
            let mistake = if range.has_names() && !is_one_value {
                Some(Mistake::RangeOfNames)
            } else if numbers.find(&parameter.name).is_some() {
                Some(Mistake::DeclaredTwice(parameter.name.clone()))
            } else if low > high {
                Some(Mistake::EmptyRange)
            } else if high.abs_diff(low) >= MAX_PARAMETER_VALUES as u64 {
                Some(Mistake::RangeTooLong)
            } else if start.is_some_and(|start| start < low || start > high) {
                Some(Mistake::OutsideRange)
            } else {
                None
            };
            mistake.map_or(Ok(()), |mistake| Err(mistake.at(span.clone())))?;
            let given =
                values.iter().find(|(name, _)| *name == parameter.name).map(|&(_, value)| parameter.nearest(value));
            parameter.value = given.or(start).unwrap_or_else(|| parameter.nearest(low));
            numbers.define(parameter.name.clone(), parameter.value, span.clone())?;
            if !range.has_names() && (opening != Opening::None || !is_one_value) {
                if self.list.len() == MAX_PARAMETERS {
                    return Err(Mistake::TooManyParameters.at(span));
                }
                self.list.push(parameter);
                self.spans.push(span);
            }
        }
        Ok(())
    }

    /// The refusal for names that were used without a value, if there are any.
    pub fn missing(&self, tree: &Tree, numbers: &Numbers) -> Option<ReadError> {
        let first = numbers.missing.first()?;
        let is_size = |span: &Span| tree.field_sizes().any(|size| size.span.contains(&span.start));
        let mistake = match first.is_in_index {
            _ if is_size(&first.span) => Mistake::CharacteristicWithoutValue,
            true => Mistake::IndexWithoutValue,
            false => Mistake::ExponentWithoutValue,
        };
        let range = |name: &str, is_from_two: bool| format!("{name} = {}..5", 1 + u8::from(is_from_two));
        let ranges: Vec<String> =
            numbers.missing.iter().map(|name| range(&name.name, name.is_in_index || is_size(&name.span))).collect();
        let ranges = ranges.join(", ");
        let (place, joiner) = self.spans.last().map_or((tree.end_of_formulas(), " where "), |last| (last.end, ", "));
        let error = mistake(first.name.clone()).at(first.span.clone());
        Some(error.offer(&format!("Add {ranges}"), place..place, &[joiner, &ranges].concat()))
    }

    /// Refuses values that were probably meant as something else, and notes those that were not used.
    pub fn check_uses(&self, tree: &Tree, numbers: &Numbers, variables: &Variables, notes: &mut Notes) -> Result<()> {
        for named in &numbers.named {
            let (name, span) = (&named.name, named.span.clone());
            let is_monomial = || name.split("").all(|letter| letter.is_empty() || variables.find(letter).is_some());
            let is_ranged = self.list.iter().any(|parameter| parameter.name == *name && parameter.low < parameter.high);
            let opening = tree.conditions().find(|(_, condition)| condition.span == span).map(|(opening, _)| opening);
            if variables.find(name).is_some() || (!named.is_used && is_monomial()) {
                return Err(Mistake::NameClash(name.clone()).at(span));
            } else if is_ranged && named.is_in_index && is_among(name, "i j k l") && opening != Some(Opening::Where) {
                return Err(Mistake::RuleUnclear(name.clone()).at(span));
            } else if !named.is_used && named.value == 0 && name.len() < 4 && opening == Some(Opening::None) {
                return Err(Mistake::RelationUnclear(name.clone()).at(span));
            } else if !named.is_used && name == "p" {
                return Err(Mistake::UnusedCharacteristic.at(span.clone()).offer(
                    "It is the characteristic",
                    span.end..span.end,
                    " in characteristic p",
                ));
            } else if !named.is_used {
                notes.add(&format!("The value of {name} is not used."));
            }
        }
        Ok(())
    }
}

/// A name between two numbers, each with how far the name keeps from it.
struct Range<'a> {
    name: &'a Name,
    low: (&'a Number, i64),
    high: (&'a Number, i64),
    start: Option<&'a Number>,
    span: &'a Span,
}

impl<'a> Range<'a> {
    fn all_of(Condition { kind, span }: &'a Condition) -> Result<Vec<Self>> {
        let (names, low, high, start) = match kind {
            ConditionKind::Values { names, values: Values::One(only), start } => (names, only, only, start),
            ConditionKind::Values { names, values: Values::Range(low, high), start } => (names, low, high, start),
            ConditionKind::Chain(chain) if chain.operands.len() == 3 && !chain.bounds().is_empty() => {
                let bounds = chain.bounds().into_iter();
                let ranges = bounds.map(|own| Self {
                    name: own.name,
                    low: (own.low, own.above),
                    high: (own.high, own.below),
                    start: None,
                    span,
                });
                return Ok(ranges.collect());
            }
            _ => return Err(Mistake::RangeOfNames.at(span.clone())),
        };
        Ok(names
            .iter()
            .map(|name| Self { name, low: (low, 0), high: (high, 0), start: start.as_ref(), span })
            .collect())
    }

    fn has_names(&self) -> bool {
        !(self.low.0.is_constant() && self.high.0.is_constant() && self.start.is_none_or(Number::is_constant))
    }
}
