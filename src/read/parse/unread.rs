//! Each sentence whose words were skipped is harmless, or else it is unread, and then the facts in it do not hold.

use std::ops::Range;

use super::Parser;
use crate::read::diagnostic::Span;
use crate::read::lex::Kind;
use crate::read::prose::{Prose, Words, harmless_at};
use crate::read::tree::{Fact, FactKind, Reason, Statement};

impl Parser<'_> {
    pub(super) fn judge_sentences(&mut self) {
        let has_words = |tokens: &Range<usize>| self.prose.has(tokens.start) || tokens.len() > 1;
        let pieces = self.tree.skipped.iter().filter(|piece| match piece.reason {
            Reason::Title | Reason::Prose => true,
            // A remark of one token is a name in a formula, or a system's whole answer.
            Reason::Remark => has_words(&piece.tokens),
            Reason::Session | Reason::Description => false,
        });
        let words: Vec<usize> = pieces.flat_map(|piece| piece.tokens.clone()).collect();
        let mut rest = &words[..];
        while let Some(&first) = rest.first() {
            let sentence = self.prose.sentence_round(self.tokens, first);
            let own;
            (own, rest) = rest.split_at(rest.iter().take_while(|&&word| word < sentence.end).count());
            if !self.is_understood(&sentence, own) {
                self.leave_unread(sentence);
            }
        }
    }

    fn span_of(&self, tokens: &Range<usize>) -> Span {
        self.tokens.get(tokens.start).span().start..self.tokens.get(tokens.end - 1).span().end
    }

    /// Whether the skipped words of a sentence are all harmless. One that names a field must also be of a kind that
    /// can set it: ‘The WLP fails in characteristic 2’ does not.
    fn is_understood(&self, sentence: &Range<usize>, skipped: &[usize]) -> bool {
        let is_formula = |at| !self.prose.has(at) && self.tokens.get(at).kind != Kind::End;
        let (mut done, mut asks, mut remarks) = (0, false, false);
        for &at in skipped {
            if at >= done {
                let Some((words, end)) = harmless_at(self.text, self.tokens, at, &is_formula) else { return false };
                asks |= words == Words::Asking || self.tokens.is_any(at, "?");
                remarks |= words == Words::Remarking;
                done = end;
            }
        }
        let span = self.span_of(sentence);
        let is_field = |fact: &Fact| matches!(fact.kind, FactKind::Field(_)) && span.contains(&fact.span.start);
        let may_set_field = !remarks || asks || self.prose.is_in_title(sentence.start) || self.has_ideal(&span);
        may_set_field || !self.tree.facts.iter().any(is_field)
    }

    /// Whether an ideal is written out in this part of the text.
    fn has_ideal(&self, span: &Span) -> bool {
        let is_inside = |statement: &&Statement| statement.span.start < span.end && span.start < statement.span.end;
        self.tree.statements.iter().filter(is_inside).any(Statement::has_generators)
    }

    /// The answer is then about the formulas alone. A ring's variables belong to them, since they decide how the
    /// generators are spelt. Its field belongs to them only if it stands in the ideal's own formula.
    fn leave_unread(&mut self, sentence: Range<usize>) {
        let span = self.span_of(&sentence);
        let positions: Vec<usize> = sentence.clone().collect();
        let formulas = positions.split(|&at| self.prose.has(at)).filter_map(|run| Some(*run.first()?..run.last()? + 1));
        let of_ideals: Vec<Span> = formulas.map(|run| self.span_of(&run)).filter(|run| self.has_ideal(run)).collect();
        let is_withheld = |fact: &mut Fact| {
            matches!(fact.kind, FactKind::Field(_) | FactKind::Count(_))
                && span.contains(&fact.span.start)
                && !of_ideals.iter().any(|formula| formula.contains(&fact.span.start))
        };
        self.tree.withheld.extend(self.tree.facts.extract_if(.., is_withheld));
        if of_ideals.is_empty() {
            self.tree.clauses.retain(|clause| !span.contains(&clause.conditions[0].span.start));
        }
        self.tree.unread.push(Prose::quoted(self.text, self.tokens, sentence));
    }
}
