//! Whole numbers in exponents, indices and conditions, and the names that stand for them.

use crate::algebra::TooLarge;
use crate::read::diagnostic::{Mistake, ReadError, Result, Span, excerpt};
use crate::read::dialects::{Dialect, Grouping};
use crate::read::limits::{MAX_DECLARATIONS, MAX_NAME, MAX_PARAMETERS};
use crate::read::names::{
    greek_letter, is_digit, is_letter, looks_like_word, parts, same_letter, spells_greek, with_subscript,
};
use crate::read::tree::{Bracket, Condition, ConditionKind, Index, Name, Number, NumberKind, Operator, Values};

/// Stands in for a missing value, in a reading that will be refused anyway.
const PLACEHOLDER: i64 = 3;

#[derive(Clone)]
pub struct Named {
    pub name: String,
    pub value: i64,
    pub span: Span,
    pub is_used: bool,
    pub is_in_index: bool,
}

#[derive(Clone)]
pub struct Numbers {
    /// How `2^3^2` is grouped.
    powers: Option<Grouping>,
    /// The indices of a rule come last, while it is worked out.
    pub named: Vec<Named>,
    /// Names that were used without a value. Reading goes on past them, so that one fix can supply them all.
    pub missing: Vec<Named>,
    /// The first run of letters that could be a word, and was read as a product.
    pub doubted_product: Option<String>,
    is_in_index: bool,
}

impl Numbers {
    pub fn new(dialect: &Dialect) -> Self {
        Self {
            powers: dialect.powers,
            named: Vec::new(),
            missing: Vec::new(),
            doubted_product: None,
            is_in_index: false,
        }
    }

    pub fn define(&mut self, name: String, value: i64, span: Span) -> Result<()> {
        if name.len() > MAX_NAME || self.named.len() == MAX_DECLARATIONS {
            return Err(if name.len() > MAX_NAME { Mistake::NameTooLong } else { Mistake::TooManyStatements }.at(span));
        }
        self.named.push(Named { name, value, span, is_used: false, is_in_index: false });
        Ok(())
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.named.iter().rposition(|named| same_letter(&named.name, name))
    }

    pub fn report_missing(&mut self, name: &str, span: Span, is_in_index: bool) {
        if self.missing.len() < MAX_PARAMETERS && !self.missing.iter().any(|missing| same_letter(&missing.name, name)) {
            self.missing.push(Named { name: excerpt(name), value: PLACEHOLDER, span, is_used: true, is_in_index });
        }
    }

    pub fn exponent(&mut self, number: &Number) -> Result<u32> {
        let value = self.value(number)?;
        match u32::try_from(value) {
            Ok(exponent) => Ok(exponent),
            Err(_) if !self.missing.is_empty() => Ok(1),
            Err(_) if value < 0 => Err(Mistake::NegativeExponent(value).at(number.span.clone())),
            Err(_) => Err(too_large(number)),
        }
    }

    pub fn index(&mut self, number: &Number) -> Result<u32> {
        u32::try_from(self.bound(number)?).map_err(|_| Mistake::NotWhole.at(number.span.clone()))
    }

    /// A number that an index depends on.
    pub fn bound(&mut self, number: &Number) -> Result<i64> {
        let outer = std::mem::replace(&mut self.is_in_index, true);
        let value = self.value(number);
        self.is_in_index = outer;
        value
    }

    /// The spelling of a name, with its indices worked out. A letter without a value is an index as it stands.
    pub fn name(&mut self, name: &Name, span: Span) -> Result<String> {
        let mut entries = Vec::new();
        for index in &name.indices {
            let Index::One(index) = index else { return Err(Mistake::DotsUnclear.at(span)) };
            match (&index.kind, index.as_word()) {
                (NumberKind::Numeral(digits), _) if !digits.contains('.') => entries.push(digits.to_string()),
                (_, Some(run)) if self.is_run_of_indices(run) => {
                    entries.extend(run.matches(|_| true).map(|letter| self.index_of_letter(letter)));
                }
                (_, Some(label)) if self.find(label).is_none() => entries.push(label.into()),
                _ => entries.push(self.index(index)?.to_string()),
            }
        }
        Ok(if entries.is_empty() { name.stem.to_string() } else { with_subscript(&name.stem, &entries) })
    }

    /// Whether this is the `ij` or the `i1` of a double index.
    fn is_run_of_indices(&self, word: &str) -> bool {
        let is_index = |letter: &str| {
            letter.starts_with(is_digit) || self.find(letter).is_some_and(|at| self.named[at].value >= 0)
        };
        self.find(word).is_none() && word.matches(|_| true).all(is_index)
    }

    fn index_of_letter(&mut self, letter: &str) -> String {
        let Some(named) = self.find(letter).map(|at| &mut self.named[at]) else { return letter.into() };
        (named.is_used, named.is_in_index) = (true, true);
        named.value.to_string()
    }

    /// The letters that stand side by side in a name. One that has a value stays whole, and so does a Greek one.
    pub fn letters(&mut self, name: &Name, span: Span) -> Result<Vec<String>> {
        let word = self.name(name, span.clone())?;
        if word.len() > MAX_NAME {
            return Err(Mistake::NameTooLong.at(span));
        }
        let (mut rest, mut letters) = (word.as_str(), Vec::new());
        while !rest.is_empty() {
            let letter;
            (letter, rest) = rest.split_at(self.length_of_letter(rest));
            letters.push(letter.to_owned());
        }
        if letters.len() > 1 && looks_like_word(&word) {
            self.doubted_product.get_or_insert(word);
        }
        Ok(letters)
    }

    fn length_of_letter(&self, word: &str) -> usize {
        let first = word.ceil_char_boundary(1);
        // Of the short names, such as mu and pi, neither letter may have a value of its own.
        let is_short_greek =
            greek_letter(parts(word).0).is_some() && word.matches(is_letter).all(|one| self.find(one).is_none());
        let is_cut =
            |&end: &usize| word.get(end..).is_some_and(|after| after.is_empty() || after.starts_with(is_letter));
        let is_whole = |&end: &usize| self.find(&word[..end]).is_some() || spells_greek(&word[..end]) || is_short_greek;
        (1..=word.len()).rev().filter(is_cut).find(is_whole).unwrap_or_else(|| {
            let after_index = word[first..].trim_start_matches(is_digit);
            if after_index.starts_with(is_letter) { word.len() - after_index.len() } else { word.len() }
        })
    }

    pub fn value(&mut self, number: &Number) -> Result<i64> {
        let not_whole = || Mistake::NotWhole.at(number.span.clone());
        let value = match &number.kind {
            NumberKind::Literal(value) => Some(i64::from(*value)),
            NumberKind::Numeral(digits) if digits.contains('.') => return Err(not_whole()),
            NumberKind::Numeral(digits) => digits.parse().ok(),
            NumberKind::Name(name) => self.word(name, &number.span, 1)?,
            NumberKind::Bracketed(Bracket::Square, _) => return Err(not_whole()),
            NumberKind::Bracketed(_, inside) => Some(self.value(inside)?),
            NumberKind::Negative(inside) => self.value(inside)?.checked_neg(),
            NumberKind::Sum(terms) => self.values(terms)?.into_iter().try_fold(0, i64::checked_add),
            NumberKind::Product(factors) => self.product(factors, number)?,
            NumberKind::Power(base, exponents) => self.power(base, exponents, number)?,
            NumberKind::Greatest(numbers) => self.values(numbers)?.into_iter().max(),
            NumberKind::Least(numbers) => self.values(numbers)?.into_iter().min(),
        };
        value.ok_or_else(|| too_large(number))
    }

    fn values(&mut self, numbers: &[Number]) -> Result<Vec<i64>> {
        numbers.iter().map(|number| self.value(number)).collect()
    }

    fn product(&mut self, factors: &[(Operator, Number)], whole: &Number) -> Result<Option<i64>> {
        let mut product = 1i64;
        for (operator, factor) in factors {
            let value = self.value(factor)?;
            let next = match operator {
                Operator::Times => product.checked_mul(value),
                Operator::Over if product.checked_rem(value) == Some(0) => product.checked_div(value),
                Operator::Over if !self.missing.is_empty() => Some(product),
                Operator::Over => return Err(Mistake::NotWhole.at(whole.span.clone())),
            };
            let Some(next) = next else { return Ok(None) };
            product = next;
        }
        Ok(Some(product))
    }

    fn power(&mut self, base: &Number, exponents: &[Number], whole: &Number) -> Result<Option<i64>> {
        let mut values = self.values(exponents)?.into_iter();
        if values.clone().any(i64::is_negative) {
            return Err(Mistake::NotWhole.at(whole.span.clone()));
        }
        let exponent = match self.powers {
            _ if exponents.len() == 1 => values.next(),
            Some(Grouping::Left) => values.try_fold(1, i64::checked_mul),
            Some(Grouping::Right) => values.try_rfold(1, |exponent, base| base.checked_pow(exponent.try_into().ok()?)),
            None => return Err(Mistake::DoubleExponent.at(whole.span.clone())),
        };
        let Some(exponent) = exponent.and_then(|exponent| u32::try_from(exponent).ok()) else { return Ok(None) };
        match base.as_name() {
            Some(name) => self.word(name, &base.span, exponent),
            None => Ok(self.value(base)?.checked_pow(exponent)),
        }
    }

    /// A word is one name, or a product of names of which the last takes the exponent: `ab^2`.
    fn word(&mut self, name: &Name, span: &Span, exponent: u32) -> Result<Option<i64>> {
        if let Some(position) = name.as_plain().and_then(|word| self.find(word)) {
            return Ok(self.used(position).checked_pow(exponent));
        }
        let mut values = Vec::new();
        for letter in self.letters(name, span.clone())? {
            values.push(match self.find(&letter) {
                Some(position) => self.used(position),
                None => {
                    self.report_missing(&letter, span.clone(), self.is_in_index);
                    PLACEHOLDER
                }
            });
        }
        let last = values.pop().and_then(|last| last.checked_pow(exponent));
        Ok(last.and_then(|last| values.into_iter().try_fold(last, i64::checked_mul)))
    }

    fn used(&mut self, position: usize) -> i64 {
        let named = &mut self.named[position];
        (named.is_used, named.is_in_index) = (true, named.is_in_index || self.is_in_index);
        named.value
    }

    /// Whether a condition holds for the present values.
    pub fn holds(&mut self, condition: &Condition) -> Result<bool> {
        let mut holds = true;
        match &condition.kind {
            ConditionKind::Values { names, values, .. } => {
                for name in names {
                    let value =
                        self.value(&Number { kind: NumberKind::Name(name.clone()), span: condition.span.clone() })?;
                    holds &= match values {
                        Values::One(only) => self.value(only)? == value,
                        Values::Range(low, high) => (self.value(low)?..=self.value(high)?).contains(&value),
                        Values::Set(members) => self.values(members)?.contains(&value),
                    };
                }
            }
            ConditionKind::Chain(chain) => {
                for (left, comparison, right) in chain.pairs() {
                    holds &= comparison.holds(self.value(left)?, self.value(right)?);
                }
            }
            ConditionKind::Divides { divisor, multiple } => {
                let (divisor, multiple) = (self.value(divisor)?, self.value(multiple)?);
                holds = multiple.unsigned_abs().is_multiple_of(divisor.unsigned_abs());
            }
            ConditionKind::Parity { numbers, is_even } => {
                holds = self.values(numbers)?.into_iter().all(|value| (value % 2 == 0) == *is_even);
            }
            ConditionKind::Start(_) => {}
        }
        Ok(holds)
    }
}

fn too_large(number: &Number) -> ReadError {
    ReadError::from(TooLarge::Exponent).or_at(number.span.clone())
}
