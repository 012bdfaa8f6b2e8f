//! Phrases that speak of the whole text: its ring, its characteristic and its parameters.

use super::{Context, Joint, Parser};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::lex::{Gap, Kind};
use crate::read::tree::{Clause, ExprKind, FactKind, Name, Number, NumberKind, Opening, Reason};
use crate::read::vocabulary::{FieldKind, Meaning, is_among, spelt_number};

impl Parser<'_> {
    pub(super) fn phrase(&self) -> Option<(Meaning, usize)> {
        self.tokens.phrase_at(self.at)
    }

    /// Takes an aside, if one is next. In prose, a phrase that leads to nothing is no mistake, but just more prose.
    #[inline]
    pub(super) fn aside(&mut self) -> Result<bool> {
        let (first, is_prose) = (self.at, self.prose.has(self.at));
        let phrase =
            if self.token().kind == Kind::Mark('⊂') { Some((Meaning::Within, first + 1)) } else { self.phrase() };
        let Some((meaning, end)) = phrase else { return Ok(false) };
        self.at = end;
        let context = Context { reads_prose: is_prose, ..self.context };
        let is_taken = self.nested(context, |parser| parser.after_phrase(meaning, first))?;
        if !is_taken {
            self.at = first;
        } else if matches!(meaning, Meaning::Break | Meaning::Clause) && self.joint != Joint::Comma {
            self.joint = Joint::Break;
        } else if self.context.depth == 0 && self.tokens.starts_line(first) {
            // As in ‘In characteristic 3: …’.
            self.eat(':');
        }
        Ok(is_taken)
    }

    fn after_phrase(&mut self, meaning: Meaning, first: usize) -> Result<bool> {
        let is_prose = self.context.reads_prose;
        let has_formula = !self.prose.has(self.at) && self.token().kind != Kind::End;
        match meaning {
            Meaning::Filler | Meaning::Break => {}
            Meaning::Ordering => {
                let is_adjective = !self.tokens.starts_line(self.at) && self.word_text().len() > 1;
                return Ok(!is_adjective || matches!(self.phrase(), Some((Meaning::Within, _))));
            }
            Meaning::Remark | Meaning::Abbreviated | Meaning::Renaming if is_prose => return Ok(false),
            // After its input, the ideal is known all the same.
            Meaning::Abbreviated if self.tree.statements.is_empty() => {
                return Err(Mistake::Abbreviated.at(self.since(first)));
            }
            Meaning::Remark | Meaning::Abbreviated => {
                self.at = first;
                self.skip(self.tokens.end_of_line(first), Reason::Remark);
            }
            Meaning::Within => return self.within(first),
            Meaning::Clause => return self.clause(first),
            Meaning::Characteristic => return Ok(self.characteristic(first)),
            Meaning::Field(kind @ (FieldKind::Zero | FieldKind::Integers)) => self.state_field(kind, None, first),
            Meaning::Field(kind) => return Ok(self.sized_field(kind, first)),
            Meaning::PrintedRing
                if self.count() && (is_prose || self.token().gap > Gap::Space || self.phrase().is_some()) => {}
            _ if is_prose && (!has_formula || self.tokens.text(self.at + 1) == "variables") => return Ok(false),
            Meaning::PrintedRing if matches!(self.kind(), Kind::Number(_)) => {
                self.advance();
            }
            Meaning::Variables if self.is_defined(self.at) => {
                return Ok(false);
            }
            Meaning::Variables | Meaning::PrintedRing | Meaning::Renaming => {
                self.context.reads_prose = false;
                let (opening, is_bracketed) = (self.at, self.eat('['));
                let names = self.variables(true)?;
                if is_bracketed {
                    self.close(opening, ']', "a comma or the end of the variables")?;
                }
                let is_renaming = meaning == Meaning::Renaming;
                self.state(
                    if is_renaming { FactKind::Renaming(names) } else { FactKind::Variables(vec![names]) },
                    first,
                );
                // Oscar's lex([x, y]).
                if self.tokens.is_any(opening - 1, "(") {
                    self.eat(')');
                }
            }
        }
        Ok(true)
    }

    /// A number in digits, in words or by name.
    fn number_in_words(&self, at: usize) -> Option<Number> {
        let (token, word) = (self.tokens.get(at), self.tokens.word(at));
        let kind = match token.kind {
            Kind::Number(number) => NumberKind::Literal(number),
            Kind::Numeral(digits) => NumberKind::Numeral(self.tokens.words[digits].text.clone()),
            Kind::Word(_) if (word.is_number && word.text.len() < 4) || is_among(&word.text, "p q") => {
                NumberKind::Name(Name::plain(word.text.clone()))
            }
            _ => NumberKind::Literal(spelt_number(&word.text)?),
        };
        Some(Number { kind, span: token.span() })
    }

    /// `3 variables`.
    pub(super) fn count(&mut self) -> bool {
        let first = self.at;
        let is_count = is_among(self.tokens.text(first + 1), "variables variable");
        let Some(count) = is_count.then(|| self.number_in_words(first)).flatten() else { return false };
        self.advance();
        self.advance();
        self.state(FactKind::Count(count), first);
        true
    }

    /// A field or a ring, by its sign or in words.
    pub(super) fn ring_or_phrase(&mut self) -> Result<bool> {
        if self.is_name_of_head(self.at) {
            self.name()?;
            self.advance();
        }
        let is_bracketed = self.sees("(") && self.tokens.text(self.at + 1).starts_with(['Z', 'G']);
        Ok(self.aside()?
            || self.ring(true)?.is_some()
            || (is_bracketed && matches!(self.factor()?.kind, ExprKind::Ring)))
    }

    /// What follows `in`, `over` or `⊂`.
    fn within(&mut self, first: usize) -> Result<bool> {
        let is_field = self.tokens.text(first).eq_ignore_ascii_case("over");
        if self.count() || self.aside()? {
            return Ok(true);
        }
        let is_defined = self.is_defined(self.at) || self.ahead(1).is_any("=≔");
        if self.context.reads_prose {
            // A formula is read as a statement, but only here is it known that F_2 is a field.
            let has_variables = !self.prose.has(self.at) && self.ahead(1).is_any("[");
            return Ok(is_field && !is_defined && !has_variables && self.ring(true)?.is_some());
        }
        let is_bracketed = self.sees("(") && self.tokens.text(self.at + 1).starts_with(['Z', 'G']);
        if self.ring(is_field && !is_defined)?.is_some()
            || (is_bracketed && matches!(self.factor()?.kind, ExprKind::Ring))
        {
            // As in `I ⊂ k[x,y] = R`.
            let name = self.tokens.matches(self.at, "= :").or(self.tokens.matches(self.at, "="));
            if let Some(name) =
                name.filter(|&at| is_among(self.tokens.text(at), "R S P A Q T") && self.ends_formula(at + 1))
            {
                self.at = name;
                self.state_within();
            }
            return Ok(true);
        }
        let is_letter = self.word_text().chars().count() == 1 && !self.ahead(1).is_any("[(");
        if self.word_text().is_empty() || !(is_letter || is_defined) {
            return Err(self.expected("a ring, such as k[x,y,z]"));
        }
        self.state_within();
        if self.eat_any("=≔") { self.nested(self.context, |parser| parser.within(first)) } else { Ok(true) }
    }

    fn ends_formula(&self, at: usize) -> bool {
        self.tokens.starts_line(at)
            || self.prose.has(at)
            || self.tokens.is_any(at, ".,;")
            || self.tokens.phrase_at(at).is_some()
    }

    /// Takes the next word for the name of the ring that the ideal lies in.
    fn state_within(&mut self) {
        let (first, name) = (self.at, self.spelling(self.at));
        self.advance();
        self.state(FactKind::Within(name), first);
    }

    /// What follows `where`, `with` or `for`.
    fn clause(&mut self, first: usize) -> Result<bool> {
        let is_where = self.tokens.text(first) == "where";
        let is_plain = !self.context.reads_prose;
        if is_plain && self.phrase().is_some_and(|(meaning, _)| meaning == Meaning::Characteristic) {
            return self.aside();
        }
        self.context.reads_prose = false;
        if !self.is_condition(self.at) {
            // As in ‘where k is a field’.
            if is_plain && self.tokens.is_word(self.at) && self.prose.has(self.at + 1) {
                self.skip(self.at + 1, Reason::Remark);
                return Ok(true);
            }
            // As in `where R = k[x,y]` and `with x^2 = 0`.
            let defines = self.sees_pattern("@ =") && !matches!(self.ahead(2).kind, Kind::End | Kind::Number(_));
            if !is_plain || defines || self.has_relations || !is_where {
                return Ok(is_plain && (defines || self.has_relations));
            }
        }
        let conditions = self.conditions()?;
        self.tree.clauses.push(Clause { opening: if is_where { Opening::Where } else { Opening::For }, conditions });
        Ok(true)
    }

    /// What follows `characteristic`, as in `char(k) = 3` and `the characteristic of $k$ is two`.
    fn characteristic(&mut self, first: usize) -> bool {
        let is_negation = |at| is_among(self.tokens.text(at), "not except unless than from outside but");
        if (first.saturating_sub(4)..first).any(is_negation) {
            return false;
        }
        self.context.reads_prose = true;
        let is_link = |parser: &Self| {
            parser.sees("()=:≔") || is_among(parser.word_text(), "of the field k K F FF R is be equal equals to")
        };
        if self.tokens.text(first) == "char" && self.sees_pattern(". #") {
            self.advance();
        }
        while is_link(self) && self.at < first + 8 {
            self.advance();
        }
        self.sized_field(FieldKind::Modular, first)
    }

    fn sized_field(&mut self, kind: FieldKind, first: usize) -> bool {
        let is_braced = self.sees_pattern("{ # }") || self.sees_pattern("{ @ }");
        let (number, end) = if is_braced { (self.at + 1, self.at + 3) } else { (self.at, self.at + 1) };
        let Some(size) = self.number_in_words(number) else { return false };
        self.at = end;
        // Only the base of 7^2 matters.
        if kind == FieldKind::Finite && matches!(self.token().kind, Kind::Raised(1..)) {
            self.advance();
        }
        if self.sees_pattern("= #") {
            // As in ‘characteristic p = 3’, which also gives p its value.
            self.at = number;
            let Ok(value) = self.as_number(Self::condition) else { return false };
            self.tree.clauses.push(Clause { opening: Opening::None, conditions: vec![value] });
        }
        if self.tokens.text(self.at) == "elements" {
            self.advance();
        }
        let is_one_of_several = (self.token().is_any(",") || is_among(self.tokens.text(self.at), "or and"))
            && matches!(self.ahead(1).kind, Kind::Number(_))
            && !self.ahead(2).is_any("<≤*")
            && !self.is_condition(self.at + 1);
        if !is_one_of_several {
            self.state_field(kind, Some(size), first);
        }
        !is_one_of_several
    }
}
