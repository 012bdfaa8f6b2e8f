//! The mathematics in words. The page, the terminal and the LaTeX export all show these sentences.

pub mod boxes;
pub mod captions;
pub mod catalogue;
mod derivation;
pub mod examples;
pub mod family;
mod glossary;
mod invariants;
pub mod lab;
pub mod lessons;
pub mod letters;
mod matrix;
pub mod practice;
pub mod published;
mod reduction;
mod repair;
mod round;
pub mod sweep;
pub mod table;
mod verdict;

pub use derivation::Narrator;
pub use glossary::Term;
pub use invariants::{Commentator, GluingStory, PrimesSentence};
pub use matrix::{colour_condition, entry_name};
pub use reduction::reduction_step;
pub use repair::repair;
pub use verdict::{about_the_formula_alone, equation, reason, size, verdict};

use crate::markup::Prose;

/// One step of an argument.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    /// What happens, with its numbers. The summaries alone tell the whole story.
    pub summary: Prose,
    /// Paragraphs that say why.
    pub details: Vec<Prose>,
}

impl Explanation {
    pub fn new(summary: Prose, details: impl IntoIterator<Item = Prose>) -> Self {
        Self { summary, details: details.into_iter().collect() }
    }

    /// The summary and the details as one paragraph.
    pub fn paragraph(self) -> Prose {
        self.details.into_iter().fold(self.summary, Prose::then)
    }
}
