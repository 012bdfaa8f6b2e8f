//! Numbers of the tree as linear forms.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::Obstacle;
use crate::letters::{Form, Generator, MAX_LETTERS, TooMuch};
use crate::read::diagnostic::{Mistake, Result, Span};
use crate::read::eval::LetteredPower;
use crate::read::names::{letter, same_letter};
use crate::read::resolve::numbers::Numbers;
use crate::read::tree::{Bracket, Number, NumberKind, Operator};

/// The letters and the exponents that have been met.
#[derive(Default)]
pub struct Forms {
    /// Each with the place where it was first met.
    pub letters: Vec<(String, Span)>,
    /// A letter that is the characteristic. It has a value for the ring's sake, but none in a form.
    pub characteristic: Option<String>,
    exponents: Vec<Form>,
    positions: FxHashMap<Form, usize>,
    /// How often a letter has been met, even if it then cancelled.
    mentions: usize,
}

impl Forms {
    /// The position of an exponent's form, unless it is written without open letters.
    pub fn register(&mut self, exponent: &Number, numbers: &mut Numbers) -> Result<Option<usize>> {
        let before = self.mentions;
        let form = self.form(exponent, numbers)?;
        Ok((self.mentions > before).then(|| {
            *self.positions.entry(form).or_insert_with_key(|form| {
                self.exponents.push(form.clone());
                self.exponents.len() - 1
            })
        }))
    }

    /// The product of powers whose exponents have been registered.
    pub fn generator(&self, powers: &[LetteredPower]) -> Result<Generator> {
        let (mut exponents, one) = (BTreeMap::<_, Form>::new(), Form::from(1));
        for power in powers {
            let exponent = exponents.entry(power.variable).or_default();
            *exponent = exponent.combined(1, power.times.into(), power.form.map_or(&one, |at| &self.exponents[at]))?;
        }
        Ok(Generator(exponents.into_iter().filter(|(_, exponent)| !exponent.is_zero()).collect()))
    }

    pub fn form(&mut self, number: &Number, numbers: &mut Numbers) -> Result<Form> {
        let form = match &number.kind {
            NumberKind::Name(name) => {
                let letters = numbers.letters(name, number.span.clone())?;
                letters
                    .iter()
                    .try_fold(1.into(), |left, name| product(&left, &self.letter(name, &number.span, numbers)?))
            }
            NumberKind::Bracketed(Bracket::Round | Bracket::Curly, inside) => self.form(inside, numbers),
            NumberKind::Negative(inside) => Ok(self.form(inside, numbers)?.negated()),
            NumberKind::Sum(terms) => {
                terms.iter().try_fold(Form::default(), |sum, term| Ok(sum.plus(&self.form(term, numbers)?)?))
            }
            NumberKind::Product(factors) if has_letters(number, numbers, self) => self.product(factors, numbers),
            _ if has_letters(number, numbers, self) => Err(Mistake::from(Obstacle::NotLinear).into()),
            _ => Ok(Form::number(numbers.value(number)?)?),
        };
        form.map_err(|error| error.or_at(number.span.clone()))
    }

    fn product(&mut self, factors: &[(Operator, Number)], numbers: &mut Numbers) -> Result<Form> {
        factors.iter().try_fold(1.into(), |left: Form, (operator, factor)| match (operator, factor.as_literal()) {
            (Operator::Times, _) => product(&left, &self.form(factor, numbers)?),
            (Operator::Over, Some(divisor @ 1..)) if left.divided(divisor.into()).times(divisor.into())? == left => {
                Ok(left.divided(divisor.into()))
            }
            (Operator::Over, _) => Err(Mistake::from(Obstacle::Quotient).into()),
        })
    }

    fn is_characteristic(&self, name: &str) -> bool {
        self.characteristic.as_ref().is_some_and(|own| same_letter(own, name))
    }

    /// Its value if it has one, and else the letter itself.
    pub fn letter(&mut self, name: &str, span: &Span, numbers: &mut Numbers) -> Result<Form> {
        if let Some(position) = numbers.find(name).filter(|_| !self.is_characteristic(name)) {
            numbers.named[position].is_used = true;
            return Ok(Form::number(numbers.named[position].value)?);
        }
        self.mentions += 1;
        if let Some(known) = self.letters.iter().position(|(own, _)| same_letter(own, name)) {
            return Ok(Form::letter(known));
        } else if self.letters.len() == MAX_LETTERS {
            return Err(TooMuch::Letters.into());
        }
        self.letters.push((letter(name), span.clone()));
        Ok(Form::letter(self.letters.len() - 1))
    }
}

fn product(left: &Form, right: &Form) -> Result<Form> {
    match (left.as_number(), right.as_number()) {
        (Some(factor), _) => Ok(right.times(factor)?),
        (_, Some(factor)) => Ok(left.times(factor)?),
        (None, None) => Err(Mistake::from(Obstacle::NotLinear).into()),
    }
}

/// Whether a letter without a value occurs in a number.
pub fn has_letters(number: &Number, numbers: &Numbers, forms: &Forms) -> bool {
    number.has_name(&|name| {
        let is_open = |own: &String| numbers.find(own).is_none() || forms.is_characteristic(own);
        numbers.clone().letters(name, number.span.clone()).map_or(true, |letters| letters.iter().any(is_open))
    })
}
