//! Which of the ideals in a text it is about.
//!
//! That is the one that its closing questions ask about; or else the only one that no other is made from; or else the
//! last, if that has no name and is made from others. Otherwise they are all offered.

use super::{Definition, Evaluator, Kind};
use crate::algebra::{Ideal, Monomial, sort};
use crate::read::diagnostic::{Mistake, ReadError, Result, excerpt};

/// The most ideals that are offered.
const MAX_CHOICES: usize = 16;

impl Evaluator<'_> {
    /// The generators of the ideal that is meant, or of the one with this name or number.
    pub fn choose(&mut self, pick: Option<&str>) -> Result<Vec<Monomial>> {
        let all = &self.definitions;
        let is_ideal = |at: &usize| all[*at].is_ideal();
        let last_ideal = (0..all.len()).rfind(is_ideal);
        let asked = (last_ideal.map_or(0, |last| last + 1)..all.len())
            .filter(|&at| all[at].value.kind == Kind::Answer)
            .rev()
            .collect();
        let unused = (0..all.len()).filter(is_ideal).filter(|&at| !all[at].is_used).rev().collect();
        let (asked, unused) = (self.different(asked)?, self.different(unused)?);
        let chosen = match (pick, &asked[..], &unused[..]) {
            (Some(pick), ..) => self.picked(pick)?,
            (_, [], []) => return Err(Mistake::Empty.into()),
            (_, [], &[only]) => only,
            (_, &[last, ..], &[only]) if self.different(vec![last, only])?.len() == 1 => last,
            (_, &[only], _) => {
                if self.different([&[only], &unused[..]].concat())?.len() > 1 {
                    self.notes
                        .add("The text holds several ideals, and the one that it ends by asking about was taken.");
                }
                only
            }
            (_, [], &[last, ..]) if self.definitions[last].is_conclusion => {
                self.notes.add("The text holds several ideals, and the last was taken.");
                last
            }
            (_, _, &[last, ..]) | (_, &[last, ..], _) => {
                let error = Mistake::SeveralIdeals.at(self.definitions[last].span.clone());
                return Err(self.offer_all(error)?);
            }
        };
        if let Definition { is_asked_as_monomial: true, name: Some(name), span, .. } = &self.definitions[chosen] {
            return Err(Mistake::MonomialUnclear(excerpt(name)).at(span.clone()));
        }
        let Definition { value, relations, span, .. } = &mut self.definitions[chosen];
        let (generators, relations, span) =
            (std::mem::take(&mut value.generators), std::mem::take(relations), span.clone());
        if relations.is_empty() {
            return Ok(generators);
        }
        let both = [&generators[..], &relations].concat();
        if self.ideal_of(&both)? != self.ideal_of(&generators)? {
            let error = Mistake::InQuotient
                .at(span)
                .with_offer("Add the relations of the quotient ring", self.offered(both, false));
            return Err(
                error.with_offer("Take it in the polynomial ring (a different ideal)", self.offered(generators, false))
            );
        }
        Ok(generators)
    }

    pub(super) fn ideal_of(&mut self, generators: &[Monomial]) -> Result<Ideal> {
        let generators = self.expander.copy(generators)?;
        Ok(Ideal::from_minimal(0, self.expander.minimal(generators)?))
    }

    /// The first definition of each ideal. A session shows the same ideal as it was typed and as it was printed.
    fn different(&mut self, definitions: Vec<usize>) -> Result<Vec<usize>> {
        if definitions.len() < 2 {
            return Ok(definitions);
        }
        let (mut different, mut ideals) = (Vec::new(), Vec::new());
        for definition in definitions {
            let generators = self.definitions[definition].value.generators.clone();
            let ideal = self.ideal_of(&generators)?;
            if ideals.len() < MAX_CHOICES && !ideals.contains(&ideal) {
                ideals.push(ideal);
                different.push(definition);
            }
        }
        Ok(different)
    }

    /// The ideals to choose from, each with its name or else its number.
    fn choices(&mut self) -> Result<Vec<(String, usize)>> {
        let all = &self.definitions;
        let is_offered = |at: &usize| {
            let Definition { value, is_used, is_replaced, .. } = &all[*at];
            (all[*at].is_ideal() || value.kind == Kind::Answer)
                && !is_replaced
                && !(*is_used && value.kind == Kind::Monomial)
        };
        let mut offered: Vec<usize> = (0..all.len()).filter(is_offered).collect();
        sort::by_key(&mut offered, |&at| all[at].name.is_none());
        let mut offered = self.different(offered)?;
        offered.sort_unstable();
        let name = |at: usize| {
            self.definitions[at].name.clone().filter(|name| {
                self.binding(name) == Some(at)
                    || !offered.iter().any(|&other| other != at && self.definitions[other].name.as_ref() == Some(name))
            })
        };
        Ok((1..).zip(&offered).map(|(number, &at)| (name(at).unwrap_or_else(|| format!("{number}")), at)).collect())
    }

    fn offer_all(&mut self, mut error: ReadError) -> Result<ReadError> {
        for (name, at) in self.choices()? {
            let Definition { value, relations, .. } = &self.definitions[at];
            let remark = if relations.is_empty() { "" } else { ", with the relations of its ring" };
            error = error.offer_choice(name, remark, self.offered([&value.generators[..], relations].concat(), true));
        }
        Ok(error)
    }

    fn picked(&mut self, pick: &str) -> Result<usize> {
        let listed = self.choices()?.into_iter().find(|(name, _)| name == pick).map(|(_, at)| at);
        match listed.or(self.binding(pick).filter(|&at| self.definitions[at].is_ideal())) {
            Some(at) => Ok(at),
            None => Err(self.offer_all(Mistake::NoSuchIdeal(pick.into()).into())?),
        }
    }
}
