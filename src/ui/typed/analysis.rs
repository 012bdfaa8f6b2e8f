use crate::algebra::Monomial;
use crate::explain::{Explanation, Narrator};
use crate::markup::Typesetter;
use crate::read::Reading;
use crate::recognise::{Derivation, Step, recognise};

/// About how many symbols of a list a sentence on the page has.
const ROOM: usize = 56;

/// A text that could be read, and its classification.
pub struct Analysis {
    pub text: String,
    pub reading: Reading,
    pub derivation: Derivation,
    steps: Vec<Step>,
}

impl Analysis {
    pub fn new(text: String, reading: Reading) -> Self {
        let derivation = recognise(reading.ideal.clone());
        Self { text, reading, steps: derivation.steps(), derivation }
    }

    pub fn set(&self) -> Typesetter<'_> {
        Typesetter::with_room(&self.reading.ring, ROOM)
    }

    /// Writes every list in full.
    pub fn whole(&self) -> Typesetter<'_> {
        Typesetter::new(&self.reading.ring)
    }

    /// The generators in the order of the text, the redundant ones too.
    pub fn as_written(&self) -> Vec<Monomial> {
        (0..self.reading.written_count()).map(|position| self.reading.written(position).0.clone()).collect()
    }

    pub fn narrator(&self) -> Narrator<'_> {
        Narrator { derivation: &self.derivation, redundant: &self.reading.redundant, set: self.set() }
    }

    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    pub fn step(&self, position: usize) -> Step {
        self.steps.get(position).copied().unwrap_or(Step::Conclusion)
    }

    pub fn explain(&self, position: usize) -> Explanation {
        self.narrator().explain(self.step(position))
    }
}
