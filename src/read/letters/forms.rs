//! Numbers of the tree as linear forms.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::Obstacle;
use super::fraction::Fraction;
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
}

impl Forms {
    /// The position of an exponent's form, unless it is written without open letters.
    pub fn register(&mut self, exponent: &Number, numbers: &mut Numbers) -> Result<Option<usize>> {
        if !has_letters(exponent, numbers, self) {
            return Ok(None);
        }
        let form = self.fraction(exponent, numbers)?.whole();
        let form = form.ok_or_else(|| Mistake::from(Obstacle::Quotient).at(exponent.span.clone()))?;
        Ok(Some(*self.positions.entry(form).or_insert_with_key(|form| {
            self.exponents.push(form.clone());
            self.exponents.len() - 1
        })))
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

    pub fn fraction(&mut self, number: &Number, numbers: &mut Numbers) -> Result<Fraction> {
        let one = || Fraction::from(Form::from(1));
        let fraction = match &number.kind {
            NumberKind::Name(name) => {
                let letters = numbers.letters(name, number.span.clone())?;
                letters
                    .iter()
                    .try_fold(one(), |left, name| left.times(&self.letter(name, &number.span, numbers)?.into()))
            }
            NumberKind::Bracketed(Bracket::Round | Bracket::Curly, inside) => self.fraction(inside, numbers),
            NumberKind::Negative(inside) => Ok(self.fraction(inside, numbers)?.negated()),
            NumberKind::Sum(terms) => terms
                .iter()
                .try_fold(Form::default().into(), |sum: Fraction, term| sum.plus(&self.fraction(term, numbers)?)),
            NumberKind::Product(factors) => factors.iter().try_fold(one(), |left, (operator, factor)| match operator {
                Operator::Times => left.times(&self.fraction(factor, numbers)?),
                // It is not clear how far the divisor of a/2b reaches.
                Operator::Over if matches!(factor.kind, NumberKind::Product(_)) => Err(Mistake::NotWhole.into()),
                Operator::Over => left.over(&self.fraction(factor, numbers)?),
            }),
            _ if has_letters(number, numbers, self) => Err(Mistake::from(Obstacle::NotLinear).into()),
            _ => Ok(Form::number(numbers.value(number)?)?.into()),
        };
        fraction.map_err(|error| error.or_at(number.span.clone()))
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
        if let Some(known) = self.letters.iter().position(|(own, _)| same_letter(own, name)) {
            return Ok(Form::letter(known));
        } else if self.letters.len() == MAX_LETTERS {
            return Err(TooMuch::Letters.into());
        }
        self.letters.push((letter(name), span.clone()));
        Ok(Form::letter(self.letters.len() - 1))
    }
}

/// Whether a letter without a value occurs in a number.
pub fn has_letters(number: &Number, numbers: &Numbers, forms: &Forms) -> bool {
    number.has_name(&|name| {
        let is_open = |own: &String| numbers.find(own).is_none() || forms.is_characteristic(own);
        numbers.clone().letters(name, number.span.clone()).map_or(true, |letters| letters.iter().any(is_open))
    })
}
