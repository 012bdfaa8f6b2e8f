use crate::algebra::Monomial;
use crate::explain::{Explanation, Narrator};
use crate::markup::{Labels, Typesetter};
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
    /// For a case in letters: the forms that its numbers stand for, and the words of its steps.
    letters: Option<(Vec<Labels>, Vec<Explanation>)>,
}

impl Analysis {
    pub fn new(text: String, reading: Reading) -> Self {
        let derivation = recognise(reading.ideal.clone());
        Self { text, reading, steps: derivation.steps(), derivation, letters: None }
    }

    /// This ideal as the stand-in for a case in letters, each of whose steps goes with one of its own, by position.
    pub fn in_letters(self, labels: Vec<Labels>, steps: Vec<(usize, Explanation)>) -> Self {
        let (steps, told) = steps.into_iter().map(|(position, told)| (self.step(position), told)).unzip();
        Self { steps, letters: Some((labels, told)), ..self }
    }

    pub fn is_in_letters(&self) -> bool {
        self.letters.is_some()
    }

    pub fn set(&self) -> Typesetter<'_> {
        let set = Typesetter::with_room(&self.reading.ring, ROOM);
        self.letters.as_ref().map_or(set, |(labels, _)| set.with_labels(labels))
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
        match &self.letters {
            Some((_, told)) => told.get(position).cloned().unwrap_or_default(),
            None => self.narrator().explain(self.step(position)),
        }
    }
}
