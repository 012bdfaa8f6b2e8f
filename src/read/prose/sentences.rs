//! Where sentences start and end. A sentence takes in the formulas that stand in it.

use std::ops::Range;

use super::Prose;
use crate::read::layout::Zone;
use crate::read::lex::{Gap, Kind, Tokens};
use crate::read::vocabulary::is_among;

impl Prose {
    /// The tokens of the sentence that this one is in.
    pub fn sentence_round(&self, tokens: &Tokens, token: usize) -> Range<usize> {
        let first = (0..=token).rfind(|&at| self.starts_sentence(tokens, at)).unwrap_or(0);
        first..(token + 1..).find(|&at| self.starts_sentence(tokens, at)).unwrap_or(token + 1)
    }

    fn starts_sentence(&self, tokens: &Tokens, at: usize) -> bool {
        let (token, Some(before)) = (tokens.get(at), at.checked_sub(1)) else { return true };
        let is_small = tokens.text(at).starts_with(char::is_lowercase) && (self.has(at) || tokens.word(at).is_known());
        if token.kind == Kind::End || token.gap == Gap::BlankLine || token.zone == Zone::Input {
            true
        } else if tokens.is_any(before, ".‥?!") && token.gap > Gap::None {
            let word = tokens.text(before.wrapping_sub(1)).to_lowercase();
            let is_abbreviation = self.has(before) && is_among(&word, "char e g cf resp");
            !is_abbreviation && !is_small
        } else if token.gap == Gap::Line && self.is_in_title(before) {
            // A title may go on in the next line.
            !(is_small && (self.is_in_title(at) || tokens.phrase_at(at).is_some()))
        } else {
            token.gap == Gap::Line && (self.is_in_title(at) || !(self.has(before) || self.has(at) || tokens.is_latex))
        }
    }

    /// A sentence as it was written, with the dollar signs at its ends, on one line.
    pub fn quoted(text: &str, tokens: &Tokens, sentence: Range<usize>) -> String {
        let (start, end) = (tokens.get(sentence.start).span().start, tokens.get(sentence.end - 1).span().end);
        let previous = sentence.start.checked_sub(1).map(|at| tokens.get(at).span().end);
        let before = text.get(previous.unwrap_or(0)..start).unwrap_or("");
        let opening = match before.rsplit_once('\n') {
            Some((_, line)) => line,
            // What touches the sentence before belongs to that one.
            None if previous.is_some() => before.trim_start_matches(|c: char| !c.is_whitespace()),
            None => before,
        };
        let next = tokens.get(sentence.end);
        let after = text.get(end..next.span().start).unwrap_or("");
        let is_last_on_line = after.contains('\n') || next.kind == Kind::End;
        let closing = after.split(|c: char| "\n%#".contains(c) || (c == ' ' && !is_last_on_line)).next().unwrap_or("");
        let whole = text.get(start - opening.len()..end + closing.len()).unwrap_or("");
        whole.trim_start_matches('\u{feff}').lines().map(str::trim).collect::<Vec<_>>().join(" ").trim().into()
    }
}
