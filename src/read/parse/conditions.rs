//! The values of letters and the conditions on them, after `where` and in a rule.
//!
//! ```text
//! conditions = condition { ("," | ";" | "and") condition }
//! condition  = names { "=" name } ("=" | "in") [number "in"] values
//!            | operand comparison operand { comparison operand }
//!            | number ("|" | "divides") number
//!            | operand ["is" | "are"] ("even" | "odd")
//!            | "starting at" name "=" number { "," name "=" number }
//! values     = number [(".." | ":" | ", ...,") number] | "{" values "}" | "{" number { "," number } "}" | "[" number "]"
//! operand    = names | number
//! comparison = "<" | "<=" | "=" | "!=" | ">=" | ">"
//! ```

use super::Parser;
use super::number::CONDITION_WORDS;
use crate::read::diagnostic::{Mistake, Result};
use crate::read::lex::{Gap, Kind};
use crate::read::limits::{MAX_DECLARATIONS, MAX_PARAMETER_VALUES};
use crate::read::tree::{Chain, Comparison, Condition, ConditionKind, Entry, ExprKind, Name, Number, Rule, Values};
use crate::read::vocabulary::is_among;

/// How many tokens are looked at to tell a condition from a generator.
const LOOKAHEAD: usize = 64;

impl Parser<'_> {
    /// Whether the sign that opens a rule's conditions is next.
    pub(super) fn sees_rule(&self) -> bool {
        let is_sign = self.sees(":") || (self.context.depth > 0 && (self.sees("|") || self.word_text() == "for"));
        is_sign && self.is_condition(self.at + 1)
    }

    /// As in `(x_i^2, i = 1..4)`. Another letter than these may be a parameter.
    pub(super) fn sees_index_after_comma(&self) -> bool {
        self.tokens.is_any(self.at - 1, ",")
            && ["i =", "j =", "k =", "# ≤ i"].iter().any(|pattern| self.sees_pattern(pattern))
            && self.is_condition(self.at)
    }

    pub(super) fn rule(&mut self, first: usize, generators: Vec<Entry>) -> Result<Entry> {
        if self.sees_rule() {
            self.advance();
        }
        let rule = Rule { generators, conditions: self.conditions()? };
        Ok(Entry::Item(self.expr(ExprKind::Rule(Box::new(rule)), first)))
    }

    pub(super) fn is_condition(&self, start: usize) -> bool {
        self.gives_value(start) || self.compares_numbers(start, false) || self.tokens.fits(start, "starting at @")
    }

    fn is_in_formula(&self, start: usize, at: usize) -> bool {
        !self.prose.has(at) && (at == start || !self.tokens.starts_line(at))
    }

    /// Whether a few names start here, of which the last is given a number or a bound.
    fn gives_value(&self, start: usize) -> bool {
        let tokens = self.tokens;
        let is_name = |at| tokens.word(at).is_number;
        let is_inside = |at: usize| match tokens.get(at).kind {
            _ if !self.is_in_formula(start, at) => false,
            Kind::Word(symbol) => tokens.words[symbol].phrases.is_empty() && !self.is_defined(at),
            Kind::Number(_) | Kind::Mark('+' | '-' | '_' | '{' | '}') => true,
            kind => kind == Kind::Mark(',') && tokens.is_word(at - 1),
        };
        (start..start + 16).find(|&at| !is_inside(at)).is_some_and(|sign| match tokens.get(sign).kind {
            _ if sign == start => false,
            // The name may end in a subscript, as d_{1} does.
            Kind::Mark('=' | '≔') if tokens.is_any(sign - 1, "}") || tokens.is_any(sign.wrapping_sub(2), "_") => {
                tokens.is_numeral(sign + 1)
            }
            Kind::Mark('=' | '≔') => is_name(sign - 1) && !self.is_relation(sign),
            Kind::Mark('<' | '≤' | '≥' | '≠') => tokens.is_number(sign - 1),
            _ => tokens.text(sign) == "in" && is_name(sign - 1),
        })
    }

    /// Whether a number in letters starts here, and a sign of a condition follows it.
    /// `among_conditions`, even a letter that nothing else speaks of may be compared, or be called even.
    fn compares_numbers(&self, start: usize, among_conditions: bool) -> bool {
        let (tokens, mut depth) = (self.tokens, 0);
        let is_new_letter = |at| among_conditions && tokens.is_word(at) && !tokens.word(at).is_known();
        let is_letter = |at| (tokens.word(at).is_numeric() || is_new_letter(at)) && !self.is_defined(at);
        let mut sign = start;
        while sign < start + LOOKAHEAD && self.is_in_formula(start, sign) {
            match tokens.get(sign).kind {
                Kind::Mark('(' | '{') => depth += 1,
                Kind::Mark(')' | '}') if depth > 0 => depth -= 1,
                Kind::Mark(',') if depth > 0 || tokens.word(sign.wrapping_sub(1)).is_numeric() => {}
                Kind::Word(_) if is_among(tokens.text(sign), CONDITION_WORDS) => break,
                Kind::Word(_) if is_letter(sign) || self.sees_extremum(sign) => {}
                Kind::Number(_) | Kind::Raised(_) | Kind::Fraction | Kind::Mark('+' | '-' | '*' | '/' | '^' | '_') => {}
                _ => break,
            }
            sign += 1;
        }
        if sign == start || depth > 0 || !(self.is_in_formula(start, sign) || self.parity_at(sign).is_some()) {
            return false;
        }
        let rest = || (sign + 1..sign + 8).take_while(|&at| !tokens.is_any(at, ",;") && self.is_in_formula(start, at));
        let has_letter = (start..sign).any(is_letter) || rest().any(is_letter);
        let is_sign = match self.comparison_at(sign) {
            Some((Comparison::Equal, end)) if among_conditions => self.sees_extremum(end),
            Some((Comparison::Equal, _)) => tokens.text(start.wrapping_sub(1)) == "where" || !self.is_relation(sign),
            Some(_) => true,
            None => tokens.is_any(sign, "|≡") || tokens.text(sign) == "divides" || self.parity_at(sign).is_some(),
        };
        has_letter && is_sign
    }

    /// Whether this equals sign is that of `xy = 0`, among other relations and outside a clause.
    fn is_relation(&self, sign: usize) -> bool {
        let is_in_clause = self.context.is_number || self.tokens.text(sign.wrapping_sub(2)) == "where";
        self.has_relations && self.tokens.get(sign + 1).kind == Kind::Number(0) && !is_in_clause
    }

    /// The comparison whose sign stands here, and where that ends.
    fn comparison_at(&self, at: usize) -> Option<(Comparison, usize)> {
        let tokens = self.tokens;
        let (Kind::Mark(sign), false) = (tokens.get(at).kind, self.prose.has(at)) else { return None };
        let comparison = match sign {
            '<' => Comparison::Less,
            '≤' => Comparison::AtMost,
            '=' | '⩵' => Comparison::Equal,
            '≠' => Comparison::Unequal,
            '≥' => Comparison::AtLeast,
            // With no number after it, this sign closes a bracket.
            '>' => {
                let is_weak = tokens.is_any(at + 1, "=") && tokens.get(at + 1).gap == Gap::None;
                let (comparison, end) =
                    if is_weak { (Comparison::AtLeast, at + 2) } else { (Comparison::Greater, at + 1) };
                return self.starts_number(end).then_some((comparison, end));
            }
            _ => return None,
        };
        Some((comparison, at + 1))
    }

    fn starts_number(&self, start: usize) -> bool {
        let tokens = self.tokens;
        let first = (start..start + 8).find(|&at| !tokens.is_any(at, "(-")).unwrap_or(start);
        let word = tokens.word(first);
        // A letter that nothing else speaks of is a number too, unless angle brackets could end here.
        let is_new_letter = tokens.is_word(first) && !word.is_known() && !self.context.is_in_angles;
        let is_number = tokens.is_numeral(first) || word.is_numeric() || tokens.get(first).kind == Kind::Fraction;
        !self.prose.has(start)
            && !tokens.starts_line(start)
            && (is_number || is_new_letter || self.sees_extremum(first))
    }

    /// Whether the words here say ‘even’ or ‘odd’, and where they end.
    fn parity_at(&self, at: usize) -> Option<(bool, usize)> {
        let word = if is_among(self.tokens.text(at), "is are") { at + 1 } else { at };
        let parity = self.tokens.text(word);
        is_among(parity, "even odd").then_some((parity == "even", word + 1))
    }

    pub(super) fn conditions(&mut self) -> Result<Vec<Condition>> {
        self.as_number(|parser| {
            let mut conditions = Vec::new();
            loop {
                conditions.push(parser.condition()?);
                if conditions.len() > 4 * MAX_DECLARATIONS {
                    return Err(Mistake::TooManyStatements.at(parser.token().span()));
                }
                parser.refuse_unknown_condition(&conditions[conditions.len() - 1])?;
                let (end, is_parted) = (parser.at, parser.token().gap > Gap::None);
                while parser.eat_any(",;") || parser.eat_pattern("and") {}
                if !(parser.at > end || is_parted) || !parser.sees_another_condition() {
                    let is_number = matches!(parser.kind(), Kind::Number(_)) && parser.token().gap < Gap::Line;
                    if is_number || parser.sees("‥…") {
                        return Err(parser.expected("another parameter, or a range such as 1..5"));
                    }
                    parser.at = end;
                    return Ok(conditions);
                }
            }
        })
    }

    fn sees_another_condition(&self) -> bool {
        self.is_condition(self.at) || self.compares_numbers(self.at, true)
    }

    /// Refuses ‘or’, and a congruence, whose `mod 3` would pass for the characteristic.
    pub(super) fn refuse_unknown_condition(&self, last: &Condition) -> Result<()> {
        let is_equation = match &last.kind {
            ConditionKind::Values { values, .. } => matches!(values, Values::One(_)),
            ConditionKind::Chain(chain) => {
                matches!(chain.comparisons[..], [.., Comparison::Equal | Comparison::Unequal])
            }
            _ => false,
        };
        let word = if self.token().is_any("(") { self.at + 1 } else { self.at };
        if is_equation && is_among(self.tokens.text(word), "mod modulo") && !self.tokens.starts_line(self.at) {
            Err(Mistake::Congruence.at(self.tokens.get(word).span()))
        } else if self.word_text() == "or" {
            Err(self.expected("a comma, since all the conditions must hold"))
        } else {
            Ok(())
        }
    }

    pub(super) fn condition(&mut self) -> Result<Condition> {
        let first = self.at;
        if self.kind() == Kind::End {
            return Err(self.expected("a parameter, as in a = 1..5"));
        }
        let kind = if self.eat_pattern("starting at") {
            ConditionKind::Start(self.starting_values()?)
        } else {
            let mut operand = vec![self.number()?];
            while operand[0].as_name().is_some() && operand.len() < MAX_DECLARATIONS && self.eat_comma_before_word() {
                operand.push(self.number()?);
            }
            self.after_operand(operand)?
        };
        Ok(Condition { kind, span: self.since(first) })
    }

    fn eat_comma_before_word(&mut self) -> bool {
        self.sees_pattern(", @") && self.eat(',')
    }

    fn starting_values(&mut self) -> Result<Vec<(Name, Number)>> {
        let mut values = Vec::new();
        loop {
            let name = self.name()?;
            if !self.eat('=') {
                return Err(self.expected("‘=’ and the value to start at"));
            }
            values.push((name, self.number()?));
            if values.len() == MAX_DECLARATIONS
                || !(self.sees(",") && self.is_name_of_head(self.at + 1) && self.eat(','))
            {
                return Ok(values);
            }
        }
    }

    fn after_operand(&mut self, mut operand: Vec<Number>) -> Result<ConditionKind> {
        let names: Option<Vec<Name>> = operand.iter().map(|number| number.as_name().cloned()).collect();
        if let Some((is_even, end)) = self.parity_at(self.at) {
            self.at = end;
            return Ok(ConditionKind::Parity { numbers: operand, is_even });
        } else if operand.len() == 1 && (self.eat('|') || self.eat_pattern("divides")) {
            return Ok(ConditionKind::Divides { divisor: operand.remove(0), multiple: self.number()? });
        }
        let before = self.at;
        if let Some(names) = names.filter(|_| self.sees("=≔") || self.word_text() == "in") {
            let values = self.values_of(names)?;
            // As in `a = b < c`.
            if self.comparison_at(self.at).is_none() || self.tokens.starts_line(self.at) {
                return Ok(values);
            }
            self.at = before;
        }
        self.chain(operand).map(ConditionKind::Chain)
    }

    fn values_of(&mut self, mut names: Vec<Name>) -> Result<ConditionKind> {
        // As in a = b = 3.
        while names.len() < MAX_DECLARATIONS && self.sees_pattern("= @ =") {
            self.advance();
            names.push(self.name()?);
        }
        self.advance();
        let values = self.values()?;
        // The other use of ‘in’ is before a ring.
        let has_range = self.word_text() == "in" && (!self.tokens.is_word(self.at + 1) || self.ahead(2).is_any("‥+-"));
        Ok(match values {
            Values::One(start) if has_range => {
                self.advance();
                ConditionKind::Values { names, values: self.values()?, start: Some(start) }
            }
            values => ConditionKind::Values { names, values, start: None },
        })
    }

    fn chain(&mut self, first: Vec<Number>) -> Result<Chain> {
        if self.sees("≡") {
            return Err(Mistake::Congruence.at(self.token().span()));
        }
        let mut chain = Chain { operands: vec![first], comparisons: Vec::new() };
        while let Some((comparison, end)) = self.comparison_at(self.at).filter(|_| !self.tokens.starts_line(self.at)) {
            if chain.comparisons.len() == MAX_DECLARATIONS {
                return Err(Mistake::TooManyStatements.at(self.token().span()));
            }
            self.at = end;
            chain.comparisons.push(comparison);
            let mut operand = vec![self.number()?];
            let end = self.end_of_shared_operand(&chain, &operand[0]);
            while self.at < end && self.eat(',') {
                operand.push(self.number()?);
            }
            chain.operands.push(operand);
        }
        if chain.comparisons.is_empty() {
            return Err(self.expected("‘=’ and a value or a range, as in a = 1..5"));
        }
        Ok(chain)
    }

    /// Where the names end that share their place with the one just taken, as j does in `1 <= i, j <= n`. In
    /// `a <= b, c <= d` and in `1 <= a, b >= 2`, the comma starts another condition.
    fn end_of_shared_operand(&self, chain: &Chain, taken: &Number) -> usize {
        let (tokens, mut end) = (self.tokens, self.at);
        let Some(own) = taken.as_word() else { return end };
        while end < self.at + 2 * MAX_DECLARATIONS && tokens.fits(end, ", @") && !self.prose.has(end + 1) {
            if tokens.text(end + 1) == own || tokens.word(end + 1).is_known() {
                return self.at;
            }
            end += 2;
        }
        let is_shared = match (self.comparison_at(end), &chain.comparisons[..]) {
            (Some((next, _)), [opening]) => {
                let starts_with_bound =
                    chain.operands[0][0].as_word().is_none_or(|name| opening.is_falling() && name == "n");
                let is_one_way =
                    (opening.is_rising() && next.is_rising()) || (opening.is_falling() && next.is_falling());
                starts_with_bound && is_one_way
            }
            (Some(_), _) => false,
            (None, _) => {
                let is_last = tokens.starts_line(end) || tokens.is_any(end, ".;)]}>") || self.prose.has(end);
                is_last && tokens.word(end - 1).is_numeric()
            }
        };
        if is_shared { end } else { self.at }
    }

    /// The last of `1, 2, 3`, if the numbers go on from this one in steps of 1.
    fn end_of_count(&mut self, first: &Number) -> Option<Number> {
        let mut last = None;
        while let Some(next) = last.as_ref().unwrap_or(first).as_literal().and_then(|before| before.checked_add(1))
            && self.sees(",")
            && self.ahead(1).kind == Kind::Number(next)
            && (self.ahead(2).is_any(",;.)]}>") || self.tokens.starts_line(self.at + 2))
        {
            self.advance();
            last = Some(Number::literal(next, self.advance()));
        }
        last
    }

    fn values(&mut self) -> Result<Values> {
        let first = self.at;
        let closing = if self.sees("{[") || self.sees_pattern("( # ‥") { Some(self.open()?.1) } else { None };
        let low = self.number()?;
        // As in 1, 2, ..., n.
        if let (Some(low), true) = (low.as_literal(), self.sees_pattern(", # , …")) {
            if self.ahead(1).kind != Kind::Number(low.saturating_add(1)) {
                return Err(Mistake::DotsUnclear.at(self.ahead(1).span()));
            }
            self.eat_pattern(", #");
        }
        let after_first = self.at;
        let values = if self.eat_pattern(", …") || self.eat_any("‥…") || (!self.sees_stop() && self.eat(':')) {
            self.eat(',');
            Values::Range(low, self.number()?)
        } else if let Some(last) = self.end_of_count(&low).filter(|_| closing.is_none() || !self.sees(",")) {
            Values::Range(low, last)
        } else {
            self.at = after_first;
            match closing {
                Some('}') if self.sees(",") => Values::Set(self.members(low)?),
                Some(']') => Values::Range(Number::literal(1, self.since(first)), low),
                _ => Values::One(low),
            }
        };
        if let Some(closing) = closing {
            self.close(first, closing, "a range such as {1, ..., 5}, or a set such as {2, 4, 8}")?;
        }
        Ok(values)
    }

    fn members(&mut self, first: Number) -> Result<Vec<Number>> {
        let mut members = vec![first];
        while self.eat(',') {
            if self.sees("‥…") {
                return Err(Mistake::DotsUnclear.at(self.token().span()));
            } else if members.len() as i64 == MAX_PARAMETER_VALUES {
                return Err(Mistake::RangeTooLong.at(self.token().span()));
            }
            members.push(self.number()?);
        }
        Ok(members)
    }
}
