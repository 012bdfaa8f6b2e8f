//! What stands between the entries of a text: separators, titles, prose and the labels of items.

use super::{Context, Parser};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::layout::Zone;
use crate::read::lex::{Gap, Kind};
use crate::read::prose::caption_at;
use crate::read::tree::{Reason, Skipped};
use crate::read::vocabulary::{Role, is_among};

/// What parts two entries.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Joint {
    None,
    Line,
    Semicolon,
    Comma,
    /// A full stop, or words. No list goes on past it.
    Break,
}

impl Parser<'_> {
    #[inline]
    pub(super) fn separators(&mut self) {
        loop {
            if self.token().gap >= self.separating_gap() {
                self.joint = self.joint.max(Joint::Line);
            }
            self.joint = self.joint.max(match self.kind() {
                Kind::Mark(',') => Joint::Comma,
                Kind::Mark(';') => Joint::Semicolon,
                Kind::Word(symbol) if &*self.tokens.words[symbol].text == "and" => Joint::Comma,
                _ => return,
            });
            self.advance();
        }
    }

    /// Whether a sentence ends here.
    pub(super) fn sees_stop(&self) -> bool {
        let next = self.ahead(1);
        let is_last = next.kind == Kind::End || next.is_any(";") || self.prose.has(self.at + 1);
        (self.sees(".") && (is_last || next.gap > Gap::None)) || (self.sees(":?") && is_last)
    }

    /// Passes over all that comes before the next entry or statement.
    #[inline]
    pub(super) fn between(&mut self, has_comma: bool) -> Result<()> {
        loop {
            self.separators();
            let (first, token) = (self.at, self.token());
            if token.kind == Kind::End {
                return Ok(());
            } else if self.prose.has(first) {
                self.prose()?;
            } else if self.sees_stop() {
                self.advance();
                self.joint = Joint::Break;
            } else if token.kind == Kind::Answer {
                let has_input = self.tokens.get(first.saturating_sub(2)).zone == Zone::Input;
                self.skip(first + 1, if has_input { Reason::Session } else { Reason::Remark });
            } else if !(self.tokens.starts_line(first) && (self.caption() || self.label(has_comma)?)) {
                // The initial ideal, in(I), is no aside.
                if self.sees_pattern("in _") || self.sees_pattern("in ( @ )") || !self.aside()? {
                    return Ok(());
                }
            }
        }
    }

    pub(super) fn skip(&mut self, end: usize, reason: Reason) {
        let first = std::mem::replace(&mut self.at, end);
        self.tree.skipped.push(Skipped { reason, tokens: first..end, span: self.since(first) });
        self.joint = Joint::Break;
    }

    /// Reads what the words say about the ring, and skips the rest.
    pub(super) fn prose(&mut self) -> Result<()> {
        let mut run = self.at;
        while self.prose.has(self.at) {
            let (first, checkpoint) = (self.at, self.checkpoint());
            self.check_count()?;
            let context = Context { reads_prose: true, ..self.context };
            let is_read =
                self.aside()? || self.nested(context, |parser| Ok(parser.count() || parser.ring(false)?.is_some()))?;
            // Fillers stay in their sentence, so that it is shown whole.
            if !is_read {
                self.advance();
            } else if self.checkpoint() == checkpoint {
                continue;
            }
            if is_read || !self.prose.has(self.at) || self.token().gap >= Gap::Line {
                self.skip_words(run, if is_read { first } else { self.at });
                run = self.at;
            }
        }
        self.skip_words(run, self.at);
        self.joint = Joint::Break;
        Ok(())
    }

    /// Lists these tokens, which have been passed, as skipped.
    fn skip_words(&mut self, first: usize, end: usize) {
        if (first..end).any(|at| !self.tokens.is_any(at, ".,;:()")) {
            let reason = if self.prose.is_in_title(first) { Reason::Title } else { Reason::Prose };
            let next = std::mem::replace(&mut self.at, first);
            self.skip(end, reason);
            self.at = next;
        }
    }

    fn caption(&mut self) -> bool {
        let end = caption_at(self.tokens, self.at, self.end_of_entry == 0);
        end.inspect(|&end| self.skip(end, Reason::Title)).is_some()
    }

    /// The number, letter or bullet of an item. Items that are lists are ideals of their own.
    fn label(&mut self, has_comma: bool) -> Result<bool> {
        let (first, tokens, is_bracketed) = (self.at, self.tokens, self.sees("("));
        let inside = if is_bracketed { first + 1 } else { first };
        let (name, mark) = (tokens.text(inside), tokens.get(inside + 1));
        let end = match tokens.get(inside).kind {
            Kind::Mark('*') if self.has_bullets => first + 1,
            // The heading of an entry in one of Singular's lists.
            Kind::Mark('[') if self.eat_pattern("[ # ] :") => {
                self.joint = Joint::Break;
                return Ok(true);
            }
            Kind::Number(_) if mark.is_any("→") && !is_bracketed => inside + 2,
            Kind::Number(_) | Kind::Numeral(_)
                if mark.gap == Gap::None && mark.is_any(if is_bracketed { ")" } else { ".):" }) =>
            {
                inside + 2
            }
            Kind::Word(_) if mark.is_any(")") && is_among(name, "a b c d e f g h i ii iii iv vi vii viii ix") => {
                inside + 2
            }
            _ => return Ok(false),
        };
        let is_item = tokens.is_word(end)
            || tokens.is_numeral(end)
            || tokens.is_any(end, "(<{[")
            || tokens.get(end).kind == Kind::Fraction;
        if !is_item || tokens.word(end).role == Role::Keyword || !matches!(tokens.get(end).gap, Gap::Space | Gap::Tab) {
            return Ok(false);
        }
        let line = end..tokens.end_of_line(end);
        let has_variable_i = || !tokens.words.find("i").is_number && line.clone().any(|at| tokens.text(at) == "i");
        if is_bracketed && name.len() == 1 && (name != "i" || has_variable_i()) && !tokens.is_any(end + 1, "=≔") {
            let label = self.token().span().start..tokens.get(end).span().start;
            let error = Mistake::LabelUnclear(name.into()).at(label.clone()).offer("It is a label", label.clone(), "");
            return Err(error.offer("It is a factor", mark.span().end..label.end, "*"));
        } else if is_bracketed {
            self.notes.add("A number or letter in brackets before an item was read as its label, not as a factor.");
        }
        if self.joint != Joint::Comma && (has_comma || (end..line.end - 1).any(|at| tokens.is_any(at, ","))) {
            self.joint = Joint::Break;
        }
        self.at = end;
        Ok(true)
    }
}
