//! What only pasted texts have: the outputs and set-up of a session, and the damage that a PDF does to brackets.

use super::{Defined, Parser};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::layout::Zone;
use crate::read::lex::{Gap, Kind};
use crate::read::tree::{Bracket, Entry, Expr, ExprKind, Head, List, Name, Reason, Statement};
use crate::read::vocabulary::{Command, Role, is_among};

impl Parser<'_> {
    /// Skips a command that sets a system up, a check, or the answer to the statement before.
    pub(super) fn skip_session(&mut self) -> bool {
        let check = self.end_of_check();
        let end = check.or_else(|| self.end_of_setup()).or_else(|| self.end_of_answer());
        self.has_checked = check.is_some();
        end.inspect(|&end| self.skip(end, Reason::Session)).is_some()
    }

    /// Whether the last statement only asked something, which may be what the ring's variables are.
    fn has_asked(&self) -> bool {
        let Some(Statement { names, sides, .. }) = self.tree.statements.last() else { return false };
        let asks = |mut entry: &Expr| loop {
            match &entry.kind {
                ExprKind::Call(command, arguments) => match (command, &arguments[..]) {
                    (Command::Same, [Entry::Item(inside)]) => entry = inside,
                    (Command::Generators, [Entry::Item(ring)]) => {
                        break names.is_empty() && (self.is_ring(ring) || matches!(ring.kind, ExprKind::RingName(_)));
                    }
                    _ => break *command == Command::Question,
                },
                _ => break false,
            }
        };
        sides.first().is_some_and(|side| side.entries().iter().all(|entry| entry.item().is_some_and(asks)))
    }

    /// The end of a statement that only tests what has been defined, such as `I == J` or `assert(dim I == 0)`.
    pub(super) fn end_of_check(&self) -> Option<usize> {
        let (first, tokens, mut depth) = (self.at, self.tokens, 0);
        let is_assertion = is_among(self.word_text(), "assert ASSUME isSubset");
        let may_compare = self.is_defined(first) || tokens.word(first).role != Role::None || self.sees("(");
        if self.defined.is_empty() || tokens.is_latex || !(is_assertion || may_compare) {
            return None;
        }
        let (mut end, mut compares) = (first, false);
        while end == first || (tokens.get(end).kind != Kind::End && (depth > 0 || !tokens.starts_line(end))) {
            match tokens.get(end).kind {
                Kind::Mark('(' | '[' | '{') => depth += 1,
                Kind::Mark(')' | ']' | '}') => depth -= 1,
                Kind::Mark(';') if depth == 0 => break,
                Kind::Mark('⩵' | '≠') if depth == 0 => compares = true,
                // The rest of Macaulay2's `===`.
                Kind::Mark('=') if tokens.is_any(end - 1, "⩵") => {}
                Kind::Mark('=' | '≔' | '⩴' | ';') => return None,
                Kind::Mark(',') if depth == 0 => return None,
                // Words such as ‘in characteristic 3’ are no part of a check.
                _ if tokens.phrase_at(end).is_some() && !tokens.is_any(end + 1, "(") => return None,
                _ => {}
            }
            end += 1;
        }
        (depth == 0 && (is_assertion || compares) && (first..end).any(|at| self.is_defined(at))).then_some(end)
    }

    fn end_of_setup(&self) -> Option<usize> {
        let (first, tokens, word) = (self.at, self.tokens, self.word_text());
        // Sage answers `inject_variables` with ‘Defining x, y’.
        if tokens.word(first).role != Role::Setup && !(word == "Defining" && self.has_asked()) {
            return None;
        }
        let end = (first + 1..).find(|&at| tokens.starts_line(at) || tokens.is_any(at, ";"))?;
        let is_formula =
            |at| matches!(tokens.get(at).kind, Kind::Raised(_) | Kind::Powers(_)) || tokens.is_any(at, "^=≔");
        let is_bare = |at| tokens.is_word(at) && tokens.get(at).gap > Gap::None && !tokens.is_any(at - 1, ",(");
        let has_words =
            (if word == "using" { first + 2 } else { first + 1 }..end).any(is_bare) || tokens.is_any(first + 1, ",");
        let is_plain = !(first..end).any(is_formula) && (!has_words || is_among(word, "from import Defining"));
        (is_plain || tokens.matches(first, "@ = #") == Some(end)).then_some(end)
    }

    fn end_of_answer(&self) -> Option<usize> {
        let (first, tokens, last, has_asked) =
            (self.at, self.tokens, self.tree.statements.last()?, self.has_asked() || self.has_checked);
        let is_echo = matches!(last.head, Head::Tuple { .. }) && last.zone == Zone::Input && self.sees("(");
        let end = (first..).take_while(|_| has_asked || is_echo).find(|&at| tokens.get(at).zone != Zone::Output)?;
        // In a session that has lost some prompts, this may be input after all.
        let defines =
            |at| tokens.is_any(at, "=≔") && !tokens.is_any(at - 1, "]") && !tokens.text(at - 1).starts_with('o');
        let is_named =
            |at| self.is_defined(at) && !self.names_ring(at) && tokens.text(at).starts_with(char::is_uppercase);
        let is_ideal = |at| has_asked && (is_named(at) || tokens.word(at).role == Role::Call(Command::Ideal));
        (end > first && tokens.fits(first, "^") && !(first..end).any(|at| defines(at) || is_ideal(at))).then_some(end)
    }

    /// Where an input to Macaulay2 ends, if its output is ideals, or if it defines nothing and its output is no ideal.
    pub(super) fn end_of_answered_input(&self) -> Option<usize> {
        let tokens = self.tokens;
        let end = (self.at..).find(|&at| tokens.get(at).zone != Zone::Input || tokens.is_any(at, ";"))?;
        let is_ideal =
            |form: &&str| ["ideal", "monomialIdeal"].iter().any(|word| tokens.fits(end, &format!("{form} {word}")));
        let is_answer =
            || tokens.get(end + 1).kind == Kind::Answer && !(self.at..end).any(|at| tokens.is_any(at, "=≔"));
        (end > self.at
            && tokens.get(end).zone == Zone::Output
            && (["; @ =", "; @ = {"].iter().any(is_ideal) || is_answer()))
        .then_some(end)
    }

    pub(super) fn sees_printed_entry(&self) -> bool {
        self.end_of_entry_label().is_some()
    }

    fn end_of_entry_label(&self) -> Option<usize> {
        let labels = ["@ [ # ] =", "_ [ # ] =", "@ [ # , # ] =", "_ [ # , # ] ="];
        let may_be_label = self.ahead(1).is_any("[") && self.kind() != Kind::End;
        may_be_label.then(|| labels.iter().find_map(|label| self.tokens.matches(self.at, label)))?
    }

    /// Singular prints an ideal as `I[1]=x2`, `I[2]=y3`, …. In any other order, or with semicolons, these assign.
    pub(super) fn printed_entries(&mut self, statement: &mut Statement) -> Result<()> {
        let (first, name, mut entries) = (self.at, self.kind(), Vec::new());
        while let Some(value) = self.end_of_entry_label().filter(|_| self.kind() == name) {
            let (entry, is_matrix) = (self.at, self.ahead(3).is_any(","));
            let position = [self.ahead(2).kind, self.ahead(if is_matrix { 4 } else { 2 }).kind];
            let is_first = position == [Kind::Number(1); 2];
            if is_first && !entries.is_empty() {
                break;
            }
            let is_next =
                is_first || (is_matrix && !entries.is_empty()) || position[0] == Kind::Number(entries.len() as u32 + 1);
            self.at = value;
            self.add_entry(&mut entries)?;
            if !is_next || (self.sees(";") && self.token().gap < Gap::Line) {
                return Err(Mistake::Entry.at(self.since(entry)));
            }
        }
        if self.tokens.is_word(first) {
            self.defined.insert(self.spelling(first), Defined::Other);
            statement.names.push(Name::plain(self.spelling(first)));
        }
        (statement.head, statement.zone) = (Head::Ideal, Zone::Output);
        statement.sides.push(self.expr(ExprKind::List(List { bracket: Bracket::None, entries }), first));
        self.end_list(statement.sides[0].entries(), false)
    }

    /// Old TeX fonts give up their angle brackets as h and i. Only a ring without those letters makes that certain.
    /// Gives the position of the word that ends with the closing one.
    pub(super) fn lost_angle_brackets(&mut self) -> Result<Option<usize>> {
        let tokens = self.tokens;
        let first = (self.at..self.at + 64).take_while(|_| self.is_flat).find(|&at| tokens.text(at).starts_with('h'));
        let Some(first) = first.filter(|&first| first == self.at || tokens.is_any(first - 1, "/")) else {
            return Ok(None);
        };
        let is_inside = |at: usize| matches!(tokens.get(at).kind, Kind::Word(_) | Kind::Number(_) | Kind::Mark(','));
        let last =
            (first..).find(|&at| !is_inside(at) || (at > first && tokens.text(at).contains('h'))).unwrap_or(first) - 1;
        let has_other_i =
            (0..tokens.list.len()).any(|at| at != last && tokens.text(at).contains('i') && !self.prose.has(at));
        let has_comma = (first..last).any(|at| tokens.is_any(at, ","));
        let (Some(opened), Some(closed)) = (tokens.text(first).strip_prefix('h'), tokens.text(last).strip_suffix('i'))
        else {
            return Ok(None);
        };
        if !has_comma
            || has_other_i
            || !opened.starts_with(char::is_alphabetic)
            || (closed.is_empty() && tokens.is_any(last - 1, ","))
        {
            return Ok(None);
        }
        let [h, i] = [first, last].map(|at| tokens.get(at).span());
        if !tokens.has_any("[") || closed.is_empty() || first > self.at {
            let edits = vec![(h.clone(), format!("<{opened}")), (i, format!("{closed}>"))];
            let error = Mistake::LettersUnclear.at(h.clone()).offer_edits("They are brackets", edits);
            return Err(error.offer("They are variables", h, &format!("h*{opened}")));
        }
        self.notes.add("The letters h and i were read as angle brackets, which is how some PDFs give them.");
        self.lost_brackets = Some([first, last]);
        Ok(Some(last))
    }
}
