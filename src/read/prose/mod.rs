//! Which tokens are words rather than mathematics, where their sentences end, and which words are harmless.
//!
//! LaTeX says itself what is prose. In other texts it is the titles, and runs of harmless words outside brackets.

mod harmless;
mod plain;
mod sentences;
mod titles;

pub use harmless::{Words, harmless_at};
pub use titles::{caption_at, is_title};

use std::ops::Range;

use super::lex::Tokens;
use crate::algebra::sort;

#[derive(Default)]
pub struct Prose {
    /// For each token up to the last one that is prose, whether it is.
    marks: Vec<bool>,
    /// The tokens of each title, in the order of the text.
    titles: Vec<Range<usize>>,
}

impl Prose {
    pub fn find(text: &str, tokens: &Tokens) -> Self {
        let mut prose = Self::of_titles(tokens, titles::find(text, tokens));
        for run in plain::runs(tokens, &prose) {
            prose.mark(run);
        }
        prose
    }

    /// For a text whose titles are known, as those above a matrix are.
    pub fn of_titles(tokens: &Tokens, mut titles: Vec<Range<usize>>) -> Self {
        let mut prose = Self::default();
        if tokens.is_latex {
            prose.marks = (0..tokens.list.len()).map(|at| tokens.is_between_formulas(at)).collect();
        }
        sort::by_key(&mut titles, |title| title.start);
        for title in &titles {
            prose.mark(title.clone());
        }
        Self { titles, ..prose }
    }

    fn mark(&mut self, tokens: Range<usize>) {
        self.marks.resize(self.marks.len().max(tokens.end), false);
        self.marks[tokens].fill(true);
    }

    #[inline]
    pub fn has(&self, token: usize) -> bool {
        self.marks.get(token) == Some(&true)
    }

    pub fn titles(&self) -> &[Range<usize>] {
        &self.titles
    }

    pub fn is_in_title(&self, token: usize) -> bool {
        self.titles
            .get(self.titles.partition_point(|title| title.end <= token))
            .is_some_and(|title| title.start <= token)
    }
}
