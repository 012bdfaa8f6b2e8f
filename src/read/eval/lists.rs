//! Lists of generators.

use super::{Evaluator, Kind};
use crate::algebra::Monomial;
use crate::read::diagnostic::{Mistake, ReadError, Result, Span};
use crate::read::dialects::Grouping;
use crate::read::limits::MAX_LISTED;
use crate::read::tree::{Bracket, Entry, Expr, ExprKind, Factor, List};

/// What the entries of a list came to.
pub(super) struct Listed {
    pub kind: Kind,
    /// Where each entry's generators lie, if every entry is a whole ideal.
    ideals: Option<Vec<Span>>,
}

impl Evaluator<'_> {
    pub(super) fn list(&mut self, entries: &[Entry], out: &mut Vec<Monomial>) -> Result<Listed> {
        out.reserve(entries.len());
        self.list_of(&mut entries.iter(), out)
    }

    /// A ring among the entries adds nothing.
    pub(super) fn list_of(
        &mut self,
        entries: &mut dyn ExactSizeIterator<Item = &Entry>,
        out: &mut Vec<Monomial>,
    ) -> Result<Listed> {
        let (first, length, mut count, mut kind) = (out.len(), entries.len(), 0, Kind::Ring);
        let (mut ideals, mut has_ideal, mut last_kind) = (Some(Vec::new()), false, Kind::Ring);
        let (mut dots, mut constants) = (None::<&Span>, Vec::new());
        for entry in entries {
            let entry = match entry {
                Entry::Item(item) => item,
                Entry::Dots(span) if last_kind == Kind::Monomial && dots.replace(span).is_none() => continue,
                Entry::Dots(span) => return Err(Mistake::DotsUnclear.at(span.clone())),
            };
            let start = out.len();
            last_kind = self.add(entry, out)?;
            if let Some(dots) = dots.take() {
                let span = dots.start..entry.span.end.max(dots.end);
                let last = out.pop().filter(|_| last_kind == Kind::Monomial && out.len() == start && start > first);
                self.fill_dots(out, first, &last.ok_or_else(|| Mistake::DotsUnclear.at(span.clone()))?, span)?;
            }
            kind = match (kind, last_kind) {
                (_, Kind::Ring) => continue,
                (Kind::Ring, _) => last_kind,
                // Several questions in a row.
                (Kind::Nothing, Kind::Answer | Kind::Nothing) => last_kind,
                (Kind::Answer, Kind::Nothing) => kind,
                (Kind::Answer, Kind::Answer) if out[first..start] == out[start..] => {
                    out.truncate(start);
                    kind
                }
                (Kind::Quotient, _) => return Err(Mistake::InQuotient.at(entry.span.clone())),
                (Kind::Answer | Kind::Nothing, _) | (_, Kind::Quotient | Kind::Answer | Kind::Nothing) => {
                    return Err(Mistake::NotAnIdeal.at(entry.span.clone()));
                }
                _ => Kind::Ideal,
            };
            if last_kind == Kind::Variables && !self.variables.is_declared && length > 1 {
                return Err(Mistake::NeedsRing.at(entry.span.clone()));
            } else if out.len() > MAX_LISTED {
                return Err(Mistake::TooManyGenerators.at(entry.span.clone()));
            } else if let ExprKind::Constant(digits) = &entry.kind {
                constants.push(&entry.span);
                if &**digits == "0" && length > 1 {
                    self.notes.add("The generator 0 was left out.");
                }
            }
            ideals = ideals.filter(|_| last_kind != Kind::Monomial && !self.starts_loosely(entry));
            ideals.iter_mut().for_each(|ideals| ideals.push(start..out.len()));
            (count, has_ideal) = (count + 1, has_ideal || last_kind >= Kind::Ideal);
        }
        if let Some(dots) = dots {
            return Err(Mistake::Unfinished("the generator that the dots lead to").at(dots.clone()));
        } else if self.depth > 0 && constants.len() == length && (1..length).contains(&(out.len() - first)) {
            // Perhaps a row of exponents, as in {1, 0}.
            return Err(Mistake::Constant.at(constants[0].clone()));
        }
        Ok(Listed { kind, ideals: ideals.filter(|_| count > 1 && has_ideal && kind == Kind::Ideal) })
    }

    /// Whether an entry is generators rather than a whole ideal, as `x(y, z)` and a row of a matrix are.
    fn starts_loosely(&self, entry: &Expr) -> bool {
        match &entry.kind {
            ExprKind::Product(factors) => {
                matches!(factors.first(), Some(Factor::Times(first)) if self.starts_loosely(first))
            }
            ExprKind::Power(inside, _) | ExprKind::Negative(inside) => self.starts_loosely(inside),
            ExprKind::Word(word) => !word.name.as_plain().is_some_and(|name| self.tree.defines(name)),
            ExprKind::Constant(_) => true,
            _ => entry.bracket() == Some(Bracket::Bars),
        }
    }

    pub(super) fn group(&mut self, List { bracket, entries }: &List, out: &mut Vec<Monomial>) -> Result<Kind> {
        let listed = match bracket {
            Bracket::None => self.list(entries, out)?,
            _ => self.inside(|this| this.list(entries, out))?,
        };
        // (I, J) is the usual notation for a sum, and a command says itself what it does with a list.
        if let (Some(ideals), 0, Bracket::None | Bracket::Square | Bracket::Curly) =
            (listed.ideals, self.depth, bracket)
        {
            return Err(self.several(ideals.into_iter().map(|ideal| out[ideal].to_vec()).collect(), true)?);
        }
        let is_list = self.dialect.lists.contains(bracket);
        Ok(match (listed.kind, bracket) {
            (Kind::Ideal, Bracket::Round) if is_list && entries.len() > 1 => Kind::List,
            (Kind::Monomial, Bracket::Round) if self.dialect.brackets_make_ideals && entries.len() == 1 => {
                Kind::Bracketed
            }
            (kind, Bracket::Round | Bracket::None | Bracket::Quotes) => kind,
            (kind, _) if !kind.has_generators() => kind,
            _ if is_list => Kind::List,
            // Braces may be LaTeX's, which only group.
            (kind, Bracket::Curly) => kind,
            _ => Kind::Ideal,
        })
    }

    /// The refusal of whole ideals side by side, such as a primary decomposition.
    pub(super) fn several(&mut self, ideals: Vec<Vec<Monomial>>, may_combine: bool) -> Result<ReadError> {
        let mut error = ReadError::from(Mistake::SeveralIdeals);
        for (number, ideal) in (1..=16).zip(&ideals) {
            error = error.offer_choice(format!("{number}"), "", self.offered(ideal.clone(), true));
        }
        let sum = ideals.concat();
        if may_combine && !self.has_letters(&sum) {
            let intersection = self.fold(ideals, false, Grouping::Left)?;
            error = error.with_offer("Their sum", self.offered(sum, false));
            error = error.with_offer("Their intersection", self.offered(intersection, false));
        }
        Ok(error)
    }
}
