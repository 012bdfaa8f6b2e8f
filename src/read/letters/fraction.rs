//! Linear forms with a denominator, which a condition such as t ≥ (a + b)/3 has.

use super::Obstacle;
use crate::letters::Form;
use crate::read::diagnostic::{Mistake, Result};

pub struct Fraction {
    /// It has the sign of the whole.
    pub numerator: Form,
    /// At least 1.
    denominator: i64,
}

impl From<Form> for Fraction {
    fn from(numerator: Form) -> Self {
        Self { numerator, denominator: 1 }
    }
}

impl Fraction {
    /// `None` unless it is a whole number for all values of the letters.
    pub fn whole(&self) -> Option<Form> {
        let quotient = self.numerator.divided(self.denominator);
        (quotient.times(self.denominator).ok()? == self.numerator).then_some(quotient)
    }

    pub fn negated(&self) -> Self {
        Self { numerator: self.numerator.negated(), ..*self }
    }

    pub fn plus(&self, other: &Self) -> Result<Self> {
        self.divided_further(
            self.numerator.combined(other.denominator, self.denominator, &other.numerator)?,
            other.denominator,
        )
    }

    pub fn minus(&self, other: &Self) -> Result<Self> {
        self.plus(&other.negated())
    }

    pub fn times(&self, other: &Self) -> Result<Self> {
        let numerator = match (self.numerator.as_number(), other.numerator.as_number()) {
            (Some(factor), _) => other.numerator.times(factor)?,
            (_, Some(factor)) => self.numerator.times(factor)?,
            (None, None) => return Err(Mistake::from(Obstacle::NotLinear).into()),
        };
        self.divided_further(numerator, other.denominator)
    }

    pub fn over(&self, divisor: &Self) -> Result<Self> {
        match divisor.numerator.as_number() {
            None => Err(Mistake::from(Obstacle::NotLinear).into()),
            Some(0) => Err(Mistake::NotWhole.into()),
            Some(number) => {
                self.divided_further(self.numerator.times(number.signum() * divisor.denominator)?, number.abs())
            }
        }
    }

    /// Another numerator, over a multiple of this denominator.
    fn divided_further(&self, numerator: Form, factor: i64) -> Result<Self> {
        Ok(Self { numerator, denominator: Form::number(self.denominator)?.times(factor)?.constant() })
    }
}
