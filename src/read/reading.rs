use super::Parameter;
use super::diagnostic::Result;
use crate::algebra::limits::Budget;
use crate::algebra::{Ideal, Monomial, Ring, minimal_positions};

/// An ideal, with its ring and an account of how its text was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub(crate) ring: Ring,
    pub(crate) ideal: Ideal,
    /// The generators that are not minimal, each with its position among all those written.
    pub(crate) redundant: Vec<(usize, Monomial)>,
    pub(crate) notes: Vec<String>,
    pub(crate) unread: Vec<String>,
    pub(crate) parameters: Vec<Parameter>,
}

impl Reading {
    pub(super) fn new(ring: Ring, mut generators: Vec<Monomial>, budget: &mut Budget) -> Result<Self> {
        let minimal = minimal_positions(&generators, budget)?;
        let (mut redundant, mut position, mut kept) = (Vec::new(), 0, 0);
        generators.retain_mut(|generator| {
            let is_minimal = minimal.get(kept) == Some(&position);
            if !is_minimal {
                redundant.push((position, std::mem::take(generator)));
            }
            position += 1;
            kept += usize::from(is_minimal);
            is_minimal
        });
        let ideal = Ideal::from_minimal(ring.names().len(), generators);
        Ok(Self { redundant, ..Self::of(ring, ideal) })
    }

    /// An ideal with nothing to say about its text.
    pub(crate) fn of(ring: Ring, ideal: Ideal) -> Self {
        Self { ring, ideal, redundant: Vec::new(), notes: Vec::new(), unread: Vec::new(), parameters: Vec::new() }
    }

    /// The declared ring, or else that of the variables that appear, in natural order: x, x2, x10, y.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The ideal, with its minimal generators in the order in which they were written.
    pub fn ideal(&self) -> &Ideal {
        &self.ideal
    }

    /// The ideal alone.
    pub fn into_ideal(self) -> Ideal {
        self.ideal
    }

    /// The number of generators as written, the redundant ones too.
    pub(crate) fn written_count(&self) -> usize {
        self.ideal.generators().len() + self.redundant.len()
    }

    /// A generator by its position among all those written, and its position among the minimal ones if it is one.
    pub(crate) fn written(&self, position: usize) -> (&Monomial, Option<usize>) {
        match self.redundant.binary_search_by_key(&position, |(at, _)| *at) {
            Ok(index) => (&self.redundant[index].1, None),
            Err(earlier) => (&self.ideal.generators()[position - earlier], Some(position - earlier)),
        }
    }

    /// The notes for an answer in this characteristic, which may not be the one that the text states.
    pub(crate) fn notes_in(&self, characteristic: Option<u32>) -> Vec<String> {
        let differing = self.ring.characteristic().zip(characteristic).filter(|(stated, asked)| stated != asked);
        let overridden = differing.map(|(stated, asked)| {
            format!("The text states characteristic {stated}, but characteristic {asked} is used, as asked.")
        });
        self.notes.iter().cloned().chain(overridden).collect()
    }

    /// A sentence for each guess that was made. They are meant to be shown beside the result.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The sentences of the text that were not understood, each in full. They gave no facts, so the ideal is that of
    /// the formulas alone, and an answer about it has to say so.
    pub fn unread(&self) -> &[String] {
        &self.unread
    }
}
