//! Statements: the names that they define, and the lists that stand without brackets.

use std::sync::Arc;

use super::{Context, Defined, Joint, Parser};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::lex::{Gap, Kind};
use crate::read::limits::{MAX_DEPTH, MAX_STATEMENTS};
use crate::read::tree::{Bracket, Clause, Entry, Expr, ExprKind, Head, List, Opening, Reason, Statement};
use crate::read::vocabulary::{Command, Role, is_among};

impl Parser<'_> {
    pub(super) fn statements(&mut self) -> Result<()> {
        self.between(false)?;
        while self.token().kind != Kind::End {
            self.check_count()?;
            if !self.skip_session() && !self.value()? && !self.letters_in_sentence() && !self.undefined_name() {
                self.statement()?;
            }
            self.between(false)?;
        }
        Ok(())
    }

    pub(super) fn check_count(&self) -> Result<()> {
        let (statements, asides) = (self.tree.statements.len(), self.checkpoint().0.iter().sum::<usize>());
        if statements == MAX_STATEMENTS || statements + asides > 4 * MAX_STATEMENTS {
            return Err(Mistake::TooManyStatements.at(self.token().span()));
        }
        Ok(())
    }

    /// A statement such as `n = 4`.
    fn value(&mut self) -> Result<bool> {
        if self.sees_pattern("int @ =") {
            self.advance();
        } else if !self.sees_value() {
            return Ok(false);
        }
        let conditions = vec![self.as_number(Self::condition)?];
        self.refuse_unknown_condition(&conditions[0])?;
        self.tree.clauses.push(Clause { opening: Opening::None, conditions });
        self.joint = Joint::None;
        self.separators();
        if self.joint == Joint::None && self.kind() != Kind::End && self.phrase().is_none() && !self.sees_stop() {
            return Err(self.expected("a comma before the next parameter"));
        }
        self.joint = Joint::Break;
        Ok(true)
    }

    /// In `x, a = 2` the first name is a generator, and in `a, b >= 2` it is a letter.
    fn sees_value(&self) -> bool {
        (!self.ahead(1).is_any(",") || self.tokens.word(self.at).is_in_exponent) && self.is_condition(self.at)
    }

    /// Whether the next formula is one name in a sentence.
    fn sees_mention(&self) -> bool {
        let after = if self.ahead(1).is_any(".,") { self.at + 2 } else { self.at + 1 };
        let is_last = self.prose.has(self.at.wrapping_sub(1)) && self.tokens.get(after).kind == Kind::End;
        !self.word_text().is_empty() && (self.prose.has(after) || is_last)
    }

    /// Skips a name or a number that is no generator, as in ‘where $k$ is’, ‘in $n$ variables’ and ‘in degree $3$’.
    fn undefined_name(&mut self) -> bool {
        let (word, next) = (self.tokens.word(self.at), self.tokens.text(self.at + 1));
        let is_usual = word.is_numeric() || is_among(&word.text, "k 𝔪 A B I J K L M N P R S T") || next == "variables";
        let before = self.at.wrapping_sub(1);
        let is_quantity = self.tokens.is_numeral(self.at)
            && self.prose.has(before)
            && is_among(self.tokens.text(before), "degree dimension codimension type length")
            && (self.ahead(1).is_any(".,") || self.prose.has(self.at + 1) || self.ahead(1).kind == Kind::End);
        let is_name = is_quantity || (is_usual && !self.is_defined(self.at) && self.sees_mention());
        if is_name {
            self.skip(self.at + 1, Reason::Remark);
        }
        is_name
    }

    /// Skips the letters of ‘Let $a, b$ be positive integers’, which stand in exponents.
    fn letters_in_sentence(&mut self) -> bool {
        let tokens = self.tokens;
        let is_letter = |at| tokens.word(at).is_in_exponent && !self.prose.has(at) && !self.is_defined(at);
        let mut last = self.at;
        while is_letter(last) && (tokens.is_any(last + 1, ",") || tokens.text(last + 1) == "and") && is_letter(last + 2)
        {
            last += 2;
        }
        let is_mentioned = last > self.at && self.prose.has(last + 1);
        while is_mentioned && self.at <= last {
            self.skip(self.at + 1, Reason::Remark);
            self.separators();
        }
        is_mentioned
    }

    fn statement(&mut self) -> Result<()> {
        let (first, zone, checkpoint) = (self.at, self.token().zone, self.checkpoint());
        let head = if self.sees_mention() && self.is_defined(first) { Head::Mention } else { Head::Plain };
        let end_of_input = self.end_of_answered_input();
        let has_output = end_of_input.is_some();
        let mut statement = Statement { span: 0..0, zone, names: Vec::new(), head, sides: Vec::new(), has_output };
        if let Err(error) = self.sides(&mut statement) {
            let end = end_of_input.ok_or(error)?;
            (self.at, self.context, statement.sides) = (end, Context::default(), Vec::new());
            self.take_back(checkpoint);
        }
        self.define(&statement);
        let end = statement.sides.last().map_or(self.since(first).end, |side| side.span.end);
        let start = self.tokens.get(first).span().start;
        statement.span = start..end.max(start);
        self.tree.statements.push(statement);
        self.has_checked = false;
        Ok(())
    }

    /// Remembers what the names of a statement stand for, as far as it has been parsed.
    fn define(&mut self, statement: &Statement) {
        let is_ring = statement.sides.last().and_then(Expr::only_entry).is_some_and(|only| self.is_ring(only));
        let is_tuple = matches!(statement.head, Head::Tuple { .. });
        for (position, name) in statement.names.iter().filter(|name| name.indices.is_empty()).enumerate() {
            let defined = if is_ring && (position == 0 || !is_tuple) {
                Defined::Ring
            } else if is_tuple && name.stem.starts_with(char::is_lowercase) {
                Defined::Variable
            } else {
                Defined::Other
            };
            self.defined.insert(Arc::clone(&name.stem), defined);
        }
    }

    fn sides(&mut self, statement: &mut Statement) -> Result<()> {
        self.angled = None;
        if self.sees_printed_entry() {
            return self.printed_entries(statement);
        }
        // CoCoA's `use R ::= …`.
        if self.sees_pattern("use @ ⩴") {
            statement.head = Head::Binding;
            self.advance();
        }
        let is_singular_ring = self.sees_pattern("ring @ =");
        if self.sees_typed_head() {
            statement.head = match self.word_text() {
                "ideal" => Head::Ideal,
                "qring" => Head::Quotient,
                _ => Head::Plain,
            };
            self.advance();
        }
        if let Some(sign) = self.end_of_shared_head() {
            self.shared_head(statement, sign)?;
        }
        loop {
            if self.is_name_of_head(self.at) && statement.names.len() < MAX_DEPTH {
                statement.names.push(self.name()?);
                if !self.eat_any("=≔⩴≅") {
                    return Err(self.expected("‘=’"));
                }
            } else if let Some(end) = self.end_of_description() {
                self.skip(end, Reason::Description);
                self.advance();
            } else {
                self.side(statement, is_singular_ring)?;
                if !self.sees("=") || self.joint > Joint::Line {
                    return Ok(());
                }
                self.advance();
                self.eat(':');
            }
        }
    }

    fn side(&mut self, statement: &mut Statement, is_singular_ring: bool) -> Result<()> {
        let first = self.at;
        for name in statement.names.iter().filter(|name| name.indices.is_empty()) {
            self.defined.entry(Arc::clone(&name.stem)).or_insert(Defined::Other);
        }
        let name = statement.names.last().map_or("", |name| &name.stem);
        let ring = match self.word_text().chars().next() {
            _ if is_singular_ring => Some(self.singular_ring()?),
            Some('F' | 'Q' | 'Z') if self.is_given_variables(name) => self.ring(true)?,
            Some('F' | 'Q' | 'Z') if is_among(name, "k K kk KK F FF") => {
                let is_generator = self.ahead(1).is_any("*^,") && !self.is_name_of_head(self.at + 2);
                self.ring(!is_generator)?
            }
            _ => None,
        };
        let entries = self.list(statement, ring)?;
        let end = entries.last().map_or(0, |last| last.span().end).max(self.end_of_entry);
        let kind = ExprKind::List(List { bracket: Bracket::None, entries });
        statement.sides.push(Expr { kind, span: self.since(first).start..end });
        Ok(())
    }

    /// Whether a ring over this name comes soon, as `L[u, v]` does after `L = F_5`.
    fn is_given_variables(&self, name: &str) -> bool {
        let tokens = self.tokens;
        let is_ring = |at| tokens.text(at) == name && tokens.fits(at + 1, "[ @") && !tokens.is_number(at + 2);
        !name.is_empty() && (self.at..tokens.list.len()).take(1_000).any(is_ring)
    }

    /// Whether a monomial starts here, rather than a bracket, a command, a ring or a defined name.
    pub(super) fn is_loose(&self, at: usize) -> bool {
        let (tokens, next) = (self.tokens, self.tokens.get(at + 1));
        match tokens.get(at).kind {
            Kind::Word(symbol) => {
                let word = &tokens.words[symbol];
                let has_method = || tokens.fits(at + 1, ". @") && tokens.get(at + 2).gap == Gap::None;
                let has_variables = next.is_any("[") && tokens.is_word(at + 2) && !tokens.is_number(at + 2);
                let is_ring =
                    has_variables || (word.text.starts_with(char::is_uppercase) && (next.is_any("/") || has_method()));
                let is_variable = matches!(self.definition(&word.text), None | Some(Defined::Variable));
                word.role == Role::None && is_variable && &*word.text != "𝔪" && !is_ring
            }
            // A quoted cell and a row of a matrix hold generators, not an ideal that is complete.
            Kind::Mark('"') => (at + 1..)
                .map(|at| tokens.get(at))
                .find(|next| next.is_any("\",") || next.kind == Kind::End)
                .is_some_and(|end| end.is_any("\"")),
            Kind::Mark('{') => tokens.fits(at, "{ @ }") || self.end_of_degree(at).is_some(),
            kind => {
                matches!(kind, Kind::Powers(_) | Kind::Number(_) | Kind::Numeral(_) | Kind::Mark('-' | '|' | '‥' | '…'))
            }
        }
    }

    /// A list with no brackets round it. Commas always continue it; other separators only join loose generators.
    fn list(&mut self, statement: &Statement, ring: Option<Expr>) -> Result<Vec<Entry>> {
        let (first, is_loose, mut has_comma) = (self.at, ring.is_none() && self.is_loose(self.at), false);
        let mut entries: Vec<Entry> = ring.into_iter().map(Entry::Item).collect();
        self.joint = Joint::None;
        let closing = self.lost_angle_brackets()?;
        if entries.is_empty() {
            self.add_entry(&mut entries)?;
        }
        loop {
            if self.sees_rule() {
                entries = vec![self.rule(first, entries)?];
            }
            let zone = self.tokens.get(self.at - 1).zone;
            self.end_list(&entries, has_comma)?;
            let has_type = !matches!(statement.head, Head::Plain | Head::Binding);
            let is_closed = self.joint == Joint::Semicolon && (has_type || (has_comma && !statement.names.is_empty()));
            let goes_on = match self.joint {
                Joint::Break => false,
                Joint::None => self.may_follow(entries.last()),
                Joint::Comma => true,
                Joint::Line | Joint::Semicolon => {
                    is_loose && !is_closed && zone == self.token().zone && self.is_loose(self.at)
                }
            };
            if !goes_on
                || self.kind() == Kind::End
                || closing.is_some_and(|closing| self.at > closing)
                || self.sees_statement()
            {
                return Ok(entries);
            } else if self.joint == Joint::Line {
                self.check_leading_minus(first, has_comma)?;
                if has_comma && self.token().gap >= Gap::Line {
                    self.notes.add("The lines were read together, as one ideal.");
                }
            }
            has_comma |= self.joint == Joint::Comma;
            self.add_entry(&mut entries)?;
        }
    }

    /// Passes over what follows an entry, which must part it from the next.
    pub(super) fn end_list(&mut self, entries: &[Entry], has_comma: bool) -> Result<()> {
        self.between(has_comma)?;
        let is_ring = matches!(entries.last(), Some(Entry::Item(Expr { kind: ExprKind::Ring, .. })));
        if self.sees(")]}>") {
            let (span, is_last) =
                (self.token().span(), self.tokens.starts_line(self.at + 1) || self.ahead(1).is_any(",;."));
            let error = Mistake::Unopened.at(span.clone());
            Err(if is_last { error.offer("Remove the bracket", span, "") } else { error })
        } else if self.may_follow(entries.last()) || self.kind() == Kind::End || self.sees("=") || is_ring {
            Ok(())
        } else {
            Err(self.expected("a comma before the next generator"))
        }
    }

    #[inline]
    fn sees_statement(&self) -> bool {
        let starts_with = |role| self.tokens.word(self.at).role == role;
        !matches!(self.ahead(1).kind, Kind::Raised(_))
            && (self.is_name_of_head(self.at)
                || self.sees_typed_head()
                || self.sees_printed_entry()
                || self.sees_value()
                || self.sees_pattern("int @ =")
                || (self.joint != Joint::Comma
                    && (self.end_of_shared_head().is_some() || self.end_of_check().is_some()))
                || starts_with(Role::Setup)
                || starts_with(Role::Call(Command::Question)))
    }
}
