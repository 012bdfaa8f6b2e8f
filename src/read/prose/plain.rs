//! The sentence round a formula that no dollar signs set apart, as in ‘Let J = (u^2, v^5) be an ideal of k[u,v]’.
//!
//! Only harmless words are taken for prose here. Any other word is left to the parser, which refuses it.

use std::ops::Range;

use super::harmless::phrase_at;
use super::{Prose, caption_at};
use crate::read::layout::Zone;
use crate::read::lex::{Gap, Kind, Tokens};
use crate::read::names::{looks_like_word, parts};
use crate::read::vocabulary::{Meaning, Role, is_among};

/// The runs of harmless words that the parser has no phrases for.
pub(super) fn runs(tokens: &Tokens, prose: &Prose) -> Vec<Range<usize>> {
    let mut runs = Vec::new();
    if !tokens.words.all.iter().any(|word| parts(&word.text).0.len() > 1) {
        return runs;
    }
    let survey = Survey::of(tokens, prose);
    let (mut at, mut depth) = (0, 0usize);
    while at < tokens.list.len() {
        let mut next = at + 1;
        match tokens.list[at].kind {
            Kind::Mark('(' | '[' | '{') => depth += 1,
            Kind::Mark(')' | ']' | '}') => depth = depth.saturating_sub(1),
            Kind::Word(_) if let Some(end) = caption_at(tokens, at, true).filter(|_| tokens.starts_line(at)) => {
                next = end
            }
            Kind::Word(_) if depth == 0 && !prose.has(at) => match tokens.phrase_at(at) {
                Some((Meaning::Remark | Meaning::Abbreviated, _)) => next = tokens.end_of_line(at),
                Some((meaning, end)) if !is_plain(meaning) => next = end,
                _ => {
                    let (run, is_needed) = survey.run_from(at);
                    next = next.max(run.end);
                    runs.extend(is_needed.then_some(run));
                }
            },
            _ => {}
        }
        at = next;
    }
    runs
}

/// Whether a phrase means the same in prose as it does between formulas.
fn is_plain(meaning: Meaning) -> bool {
    matches!(meaning, Meaning::Filler | Meaning::Within | Meaning::Clause)
}

struct Survey<'a> {
    tokens: &'a Tokens,
    prose: &'a Prose,
    /// For each word, whether it stands somewhere as only a name can.
    is_name: Vec<bool>,
}

impl<'a> Survey<'a> {
    fn of(tokens: &'a Tokens, prose: &'a Prose) -> Self {
        let mut is_name = vec![false; tokens.words.all.len()];
        for (at, token) in tokens.list.iter().enumerate() {
            let Kind::Word(symbol) = token.kind else { continue };
            let (before, after) = (tokens.get(at.wrapping_sub(1)), tokens.get(at + 1));
            let is_listed = before.is_any("[(<,\":") && after.is_any(",])>\"");
            let is_operand = before.is_any("*^_/") || after.is_any("*^_=≔/") || matches!(after.kind, Kind::Raised(_));
            is_name[symbol as usize] |= (is_listed || is_operand) && !prose.has(at);
        }
        Self { tokens, prose, is_name }
    }

    /// The harmless words from here on, and whether they have to be marked because no phrases cover them.
    fn run_from(&self, first: usize) -> (Range<usize>, bool) {
        let tokens = self.tokens;
        let (mut end, mut has_other_word) = (first, false);
        loop {
            let phrase = tokens.phrase_at(end);
            let is_typed = tokens.get(end).zone == Zone::Typed && !self.prose.has(end);
            if !is_typed || (end > first && tokens.get(end).gap >= Gap::Line) {
                break;
            }
            end = match (phrase, self.word_at(end, end == first)) {
                (Some((meaning, after)), _) if is_plain(meaning) => after,
                (None, Some(after)) => {
                    has_other_word |= tokens.word(end).role == Role::None && tokens.text(end) != "a";
                    after
                }
                _ => break,
            };
        }
        // One short word is as likely a product, unless it opens a sentence, as in ‘Is I a table ideal?’.
        let is_short = end == first + 1 && tokens.text(first).len() < 3 && !is_among(tokens.text(first), "Is We");
        let stands_alone = end == first + 1 && self.is_edge(first.wrapping_sub(1), first) && self.is_edge(end, end);
        let next = tokens.word(end);
        let goes_on =
            !next.is_known() && next.text.len() > 3 && looks_like_word(&next.text) && !tokens.starts_line(end);
        (first..self.end_of_run(first..end), has_other_word && !is_short && !stands_alone && !goes_on)
    }

    /// Whether a list could part two entries at this mark, or at the gap before that token.
    fn is_edge(&self, mark: usize, token: usize) -> bool {
        self.tokens.is_any(mark, ",;") || self.tokens.starts_line(token)
    }

    /// The end of the harmless word or phrase here, if it stands as a word does.
    fn word_at(&self, at: usize, is_first: bool) -> Option<usize> {
        let (tokens, token) = (self.tokens, self.tokens.get(at));
        let Kind::Word(symbol) = token.kind else { return None };
        let (_, end) = phrase_at(tokens, at, &|_| true)?;
        let is_free = (at == 0 || token.gap > Gap::None)
            && (tokens.get(end).gap > Gap::None || tokens.is_any(end, ".,;:?!") || tokens.get(end).kind == Kind::End);
        // Singular's `ideal I = …` and `ring r = …`.
        let is_type = tokens.word(at).role != Role::None && is_first;
        let is_word = match tokens.text(at) {
            // The article has a noun or an adjective after it, and the variable a does not.
            "a" | "A" => {
                let noun = tokens.text(at + 1);
                noun.len() > 3 && !is_among(noun, "over where with when") && self.word_at(at + 1, false).is_some()
            }
            _ => !self.is_name[symbol as usize],
        };
        (is_free && is_word && !is_type).then_some(end)
    }

    /// A run takes its closing mark. It leaves the ‘in’ of ‘in R’, which says that R is a ring.
    fn end_of_run(&self, run: Range<usize>) -> usize {
        let (tokens, name) = (self.tokens, self.tokens.text(run.end));
        let is_ring = name.len() == 1 && name.starts_with(|c: char| c.is_uppercase() && !"IJ".contains(c));
        if run.len() > 1 && tokens.text(run.end - 1) == "in" && is_ring && !tokens.is_any(run.end + 1, "[/^") {
            run.end - 1
        } else if !run.is_empty() && tokens.is_any(run.end, ".?!:") {
            run.end + 1
        } else {
            run.end
        }
    }
}
