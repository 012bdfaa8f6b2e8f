//! Lists, the brackets round them, and the operations between their factors.

use super::{Context, Joint, Parser};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::dialects::Construct;
use crate::read::layout::Zone;
use crate::read::lex::{Gap, Kind};
use crate::read::limits::MAX_LISTED;
use crate::read::tree::{Bracket, Entry, Expr, ExprKind, Factor, List, Summand};
use crate::read::vocabulary::Role;

impl Parser<'_> {
    pub(super) fn group(&mut self) -> Result<Expr> {
        let (first, list) = (self.at, self.bracketed()?);
        Ok(self.expr(ExprKind::List(list), first))
    }

    pub(super) fn bracketed(&mut self) -> Result<List> {
        let first = self.at;
        let (bracket, closing) = self.open()?;
        let context = Context {
            is_between_bars: bracket == Bracket::Bars,
            is_in_angles: bracket == Bracket::Angle,
            ..self.context
        };
        let entries = self.nested(context, |parser| parser.entries(closing))?;
        self.close(first, closing, "a comma or a closing bracket")?;
        Ok(List { bracket, entries })
    }

    fn entries(&mut self, closing: char) -> Result<Vec<Entry>> {
        let (first, mut entries, mut has_comma, mut line_breaks) = (self.at, Vec::with_capacity(1), false, Vec::new());
        self.joint = Joint::Break;
        loop {
            let last_taken = self.at - 1;
            self.separators();
            if self.kind() == Kind::End || self.kind() == Kind::Mark(closing) || self.sees(")]}>") {
                break;
            } else if !entries.is_empty() && (self.sees_rule() || self.sees_index_after_comma()) {
                return Ok(vec![self.rule(first, entries)?]);
            } else if self.context.is_question && (self.sees_pattern("@ ⇒") || self.sees_pattern("@ =")) {
                let option = self.at;
                self.skip_option();
                self.note_grading(option, false);
                self.joint = Joint::None;
                continue;
            } else if self.aside()? {
                continue;
            } else if let ([Entry::Item(ring)], true) = (&mut entries[..], self.sees("|")) {
                // Magma's ideal<P | x^2> has its ring before a bar.
                self.take_for_ring(ring);
                if matches!(ring.kind, ExprKind::RingName(_)) || self.is_ring(ring) {
                    self.advance();
                    self.joint = Joint::Break;
                }
            }
            if !self.may_follow(entries.last()) {
                break;
            } else if self.joint == Joint::Line {
                line_breaks.push(last_taken);
            }
            if !"|\"".contains(closing) {
                self.list_joint_in_brackets(first, last_taken)?;
            }
            has_comma |= self.joint == Joint::Comma;
            self.add_entry(&mut entries)?;
        }
        if let (true, Some(&first)) = (has_comma, line_breaks.first()) {
            let places = || line_breaks.iter().map(|&at| self.tokens.get(at).end as usize).map(|end| end..end);
            let error = Mistake::LineBreakUnclear.at(self.tokens.get(first + 1).span());
            let error = error.offer_at_each("A new generator", places(), ",");
            return Err(error.offer_at_each("The same generator", places(), "*"));
        }
        Ok(entries)
    }

    /// Lists what parts the next entry from the last, if some systems give it another meaning.
    fn list_joint_in_brackets(&mut self, first: usize, last_taken: usize) -> Result<()> {
        let token = self.token();
        match self.joint {
            _ if token.zone == Zone::Output => {}
            Joint::Semicolon => self.list_construct(Construct::Semicolon, self.tokens.get(last_taken + 1).span()),
            Joint::Line if token.gap >= Gap::Line => {
                self.check_leading_minus(first, false)?;
                self.list_construct(Construct::LineBreak, token.span());
            }
            _ => {}
        }
        Ok(())
    }

    /// A minus at the start of a line is a bullet or a sign, unless it may go on with a polynomial that was wrapped.
    pub(super) fn check_leading_minus(&mut self, start_of_list: usize, has_comma: bool) -> Result<()> {
        let minus = self.token();
        if !self.sees("-") || minus.gap < Gap::Line || minus.zone == Zone::Output {
            return Ok(());
        }
        let is_bullet = self.tokens.is_any(start_of_list, "-");
        if !is_bullet && (has_comma || self.ahead(1).gap > Gap::None) {
            let end = self.tokens.get(self.at - 1).span().end;
            return Err(Mistake::MinusUnclear.at(minus.span()).offer("It starts a generator", end..end, ","));
        }
        self.list_construct(Construct::MinusOnNewLine, minus.span());
        Ok(())
    }

    /// Whether the next entry is parted from the last. Dots need no commas, as in Macaulay2's `x_1..x_4`.
    pub(super) fn may_follow(&self, last: Option<&Entry>) -> bool {
        self.joint != Joint::None || self.sees("‥…") || matches!(last, Some(Entry::Dots(_)))
    }

    pub(super) fn add_entry(&mut self, entries: &mut Vec<Entry>) -> Result<()> {
        if entries.len() >= MAX_LISTED {
            return Err(Mistake::TooManyGenerators.at(self.token().span()));
        }
        let first = self.at;
        let mut entry = if self.sees("‥…") { Entry::Dots(self.advance()) } else { Entry::Item(self.colon()?) };
        if self.sees("=") && (self.is_loose(first) || self.ahead(1).kind == Kind::Number(0)) {
            entry = Entry::Item(self.relation(entry, first)?);
        }
        entries.push(entry);
        while let (Kind::Mark(','), Kind::Powers(product)) = (self.kind(), self.ahead(1).kind) {
            self.advance();
            entries.push(Entry::Item(Expr { kind: ExprKind::Powers(product), span: self.advance() }));
        }
        (self.joint, self.end_of_entry) = (Joint::None, self.tokens.list[self.at - 1].span().end);
        Ok(())
    }

    fn relation(&mut self, left: Entry, first: usize) -> Result<Expr> {
        let mut sides = vec![left];
        while self.eat('=') {
            sides.push(Entry::Item(self.colon()?));
        }
        match sides.pop() {
            Some(Entry::Item(Expr { kind: ExprKind::Constant(last), .. })) if &*last == "0" => {
                Ok(self.expr(ExprKind::Relation(sides), first))
            }
            _ => Err(Mistake::Equation.at(self.since(first))),
        }
    }

    fn colon(&mut self) -> Result<Expr> {
        let (first, dividend) = (self.at, self.sum()?);
        if !self.sees_colon() {
            return Ok(dividend);
        }
        // Maple ends a statement with a colon. On paper, that of `(x, y) : (x)` has the same space on both sides.
        let is_as_on_paper = dividend.bracket() == Some(Bracket::Round) && self.token().gap == self.ahead(1).gap;
        let may_end_statement = self.context.depth == 0 && !is_as_on_paper;
        if may_end_statement && !self.tokens.is_latex && self.text.contains(":=") {
            self.list_construct(Construct::ColonInAssignment, self.token().span());
        }
        let mut operands = vec![dividend];
        while self.sees_colon() {
            self.advance();
            operands.push(self.sum()?);
        }
        Ok(self.expr(ExprKind::Colon(operands), first))
    }

    fn sees_colon(&self) -> bool {
        self.kind() == Kind::Mark(':') && self.token().gap < Gap::Line && !self.sees_rule() && !self.sees_stop()
    }

    fn sum(&mut self) -> Result<Expr> {
        let (first, term) = (self.at, self.meet()?);
        if !self.sees_sign() {
            return Ok(term);
        }
        let mut summands = vec![Summand { sign: term.span.start..term.span.start, term, is_subtracted: false }];
        while self.sees_sign() {
            let (is_subtracted, sign) = (self.sees("-"), self.advance());
            summands.push(Summand { term: self.meet()?, sign, is_subtracted });
        }
        Ok(self.expr(ExprKind::Sum(summands), first))
    }

    /// At the start of a line or a cell, a minus is no sign between two terms.
    fn sees_sign(&self) -> bool {
        self.kind() == Kind::Mark('+') || (self.kind() == Kind::Mark('-') && self.token().gap < self.separating_gap())
    }

    fn meet(&mut self) -> Result<Expr> {
        let (first, operand) = (self.at, self.product()?);
        if self.kind() != Kind::Mark('∩') {
            return Ok(operand);
        }
        let mut operands = vec![operand];
        while self.eat('∩') {
            operands.push(self.product()?);
        }
        Ok(self.expr(ExprKind::Intersection(operands), first))
    }

    /// The least gap that parts two entries.
    pub(super) fn separating_gap(&self) -> Gap {
        if self.context.is_between_bars { Gap::Space } else { Gap::Tab }
    }

    pub(super) fn product(&mut self) -> Result<Expr> {
        let first = self.at;
        if self.eat('-') {
            let product = self.nested(self.context, Self::product)?;
            return Ok(self.expr(ExprKind::Negative(Box::new(product)), first));
        }
        let factor = self.factor()?;
        if self.kind() == Kind::Mark(',') {
            return Ok(factor);
        }
        let mut factors = Vec::with_capacity(4);
        factors.push(Factor::Times(factor));
        while self.next_factor(&mut factors)? {}
        if factors.len() == 1
            && let Some(Factor::Times(only)) = factors.pop()
        {
            return Ok(only);
        }
        Ok(self.expr(ExprKind::Product(factors), first))
    }

    /// Adds the next factor of a product, if there is one.
    #[inline]
    fn next_factor(&mut self, factors: &mut Vec<Factor>) -> Result<bool> {
        let (first, token) = (self.at, self.token());
        match self.kind() {
            Kind::Mark('*') if token.gap < Gap::Line || !self.has_bullets => {
                self.advance();
                if self.sees("‥…") {
                    factors.push(Factor::Dots(self.advance()));
                    self.eat('*');
                }
            }
            Kind::Mark(',') | Kind::End => return Ok(false),
            _ if token.gap >= self.separating_gap() && !(self.is_broken && self.context.depth > 0) => return Ok(false),
            Kind::Mark('…') if self.ahead(1).is_any("*") || self.is_loose(first + 1) => {
                factors.push(Factor::Dots(self.advance()));
                self.eat('*');
            }
            Kind::Mark('/') if self.ahead(1).is_any("/") => return Err(Mistake::Division.at(token.span())),
            Kind::Mark('/') => {
                self.advance();
                let is_number = matches!(self.kind(), Kind::Number(_) | Kind::Numeral(_));
                if let (false, [Factor::Times(dividend)]) = (is_number, &mut factors[..]) {
                    self.take_for_ring(dividend);
                }
                let divisor = self.nested(self.context, if is_number { Self::factor } else { Self::product })?;
                factors.push(Factor::Over(Box::new(divisor), self.since(first)));
                return Ok(true);
            }
            Kind::Number(_) | Kind::Numeral(_) => return Err(Mistake::StrayNumber.at(token.span())),
            Kind::Raised(_) | Kind::Mark('^') => return Err(Mistake::DoubleExponent.at(token.span())),
            _ if self.juxtaposes(factors) => {}
            _ => return Ok(false),
        }
        factors.push(Factor::Times(self.factor()?));
        Ok(true)
    }

    /// Whether the next token is a factor with no sign before it.
    fn juxtaposes(&mut self, factors: &mut [Factor]) -> bool {
        let token = self.token();
        let is_operand = match self.kind() {
            Kind::Word(symbol) if self.tokens.words[symbol].role == Role::Keyword || self.phrase().is_some() => {
                return false;
            }
            Kind::Word(_) => self.is_defined(self.at),
            Kind::Mark('(' | '[' | '{' | '<') | Kind::Fraction => true,
            _ => return false,
        };
        let Some(Factor::Times(last)) = factors.last_mut() else { return true };
        // A ring may be applied to an element, as in Oscar's R(1), but what follows it after a space is something new.
        if self.is_ring(last) {
            return self.touches("(");
        } else if self.sees("(") {
            self.list_construct(Construct::Application, token.span());
        }
        if let ExprKind::Word(word) = &mut last.kind {
            word.is_called = is_operand && word.exponent.is_none() && word.name.indices.is_empty() && !self.sees("{");
        }
        if token.gap == Gap::Space && !is_operand && matches!(last.kind, ExprKind::Word(_) | ExprKind::Power(..)) {
            let (end, start) = (self.tokens.get(self.at - 1).span().end, token.span().start);
            self.tree.spaces.push(end.min(start)..start);
        }
        true
    }
}
