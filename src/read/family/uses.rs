//! Letters that are used without a value, and values that are not used.

use super::Parameters;
use super::letters::{Letters, numbers_of};
use super::start::end_of_conditions;
use crate::read::diagnostic::{Mistake, Notes, ReadError, Result, Span};
use crate::read::resolve::numbers::{Named, Numbers};
use crate::read::resolve::variables::Variables;
use crate::read::tree::{ConditionKind, Opening, Tree};
use crate::read::vocabulary::is_among;

/// How the conditions speak of a letter.
#[derive(Clone)]
pub struct Mention {
    /// The condition that brings it in, and the word before that.
    pub span: Span,
    opening: Opening,
    /// Whether it has a say in which values the others take.
    is_tied: bool,
}

/// For each letter.
pub fn mentions(tree: &Tree, letters: &mut Letters) -> Result<Vec<Mention>> {
    let mut is_tied = vec![false; letters.all.len()];
    for (_, condition) in tree.conditions() {
        let mut named = letters.in_numbers(numbers_of(condition))?;
        if let ConditionKind::Values { names, .. } = &condition.kind {
            if letters.all.iter().any(|letter| letter.definition.is_some() && letter.condition.span == condition.span) {
                continue;
            } else if !named.is_empty() {
                for name in names {
                    named.extend(letters.in_word(name, condition.span.clone())?);
                }
            }
        }
        // The letters of 1 <= a, b <= 5 have nothing to do with each other.
        let is_range = matches!(&condition.kind, ConditionKind::Chain(chain)
            if chain.operands.len() == 3 && chain.operands[1].len() == named.len());
        if !is_range && named.iter().any(|&letter| letter != named[0] || letters.all[letter].definition.is_some()) {
            named.into_iter().for_each(|letter| is_tied[letter] = true);
        }
    }
    let mentions = letters.all.iter().zip(is_tied);
    Ok(mentions
        .map(|(letter, is_tied)| Mention { span: letter.condition.span.clone(), opening: letter.opening, is_tied })
        .collect())
}

impl Parameters {
    /// The refusal for names that were used without a value, if there are any.
    pub fn missing(&self, tree: &Tree, numbers: &Numbers) -> Option<ReadError> {
        let first = numbers.missing.first()?;
        let is_size = |span: &Span| tree.field_sizes().any(|size| size.span.contains(&span.start));
        let mistake = match first.is_in_index {
            _ if is_size(&first.span) => Mistake::CharacteristicWithoutValue,
            true => Mistake::IndexWithoutValue,
            false => Mistake::ExponentWithoutValue,
        };
        let range = |name: &Named| {
            format!("{} = {}..5", name.name, if name.is_in_index || is_size(&name.span) { 2 } else { 1 })
        };
        let ranges = numbers.missing.iter().map(range).collect::<Vec<_>>().join(", ");
        let (place, joiner) = match end_of_conditions(tree).filter(|_| !self.list.is_empty()) {
            Some(end) => (end, ", "),
            None => (tree.end_of_formulas(), " where "),
        };
        let error = mistake(first.name.clone()).at(first.span.clone());
        Some(error.offer(&format!("Add {ranges}"), place..place, &[joiner, &ranges].concat()))
    }

    /// Refuses values that were probably meant as something else, and notes those that were not used.
    pub fn check_uses(&self, numbers: &Numbers, variables: &Variables, notes: &mut Notes) -> Result<()> {
        let ranged = self.list.iter().map(|parameter| parameter.low < parameter.high).zip(&self.mentions);
        let mentions = ranged.chain(self.derived.iter().map(|derived| (false, &derived.mention)));
        // They were defined in this order.
        for (named, (is_ranged, &Mention { opening, is_tied, .. })) in numbers.named.iter().zip(mentions) {
            let (name, span, is_used) = (&named.name, named.span.clone(), named.is_used || is_tied);
            let is_monomial = || name.split("").all(|letter| letter.is_empty() || variables.find(letter).is_some());
            let may_be_rule = match opening {
                Opening::Where => is_tied && is_among(name, "i j"),
                _ => is_among(name, "i j k l"),
            };
            if variables.find(name).is_some() || (!named.is_used && is_monomial()) {
                return Err(Mistake::NameClash(name.clone()).at(span));
            } else if is_ranged && named.is_in_index && may_be_rule {
                return Err(Mistake::RuleUnclear(name.clone()).at(span));
            } else if !is_used && named.value == 0 && name.len() < 4 && opening == Opening::None {
                return Err(Mistake::RelationUnclear(name.clone()).at(span));
            } else if !named.is_used && name == "p" {
                let error = Mistake::UnusedCharacteristic.at(span.clone());
                return Err(error.offer("It is the characteristic", span.end..span.end, " in characteristic p"));
            } else if !is_used {
                notes.add(&format!("The value of {name} is not used."));
            }
        }
        Ok(())
    }
}
