//! From the conditions as they are written to a [`System`]. A quotient in a condition is an exact fraction.

use super::BadCondition;
use super::letters::Letters;
use super::system::{Step, System, Term, Test};
use crate::read::diagnostic::{Mistake, Result, Span};
use crate::read::tree::{Bracket, Comparison, Condition, ConditionKind, Name, Number, NumberKind, Operator, Values};

/// The most steps and tests of a system.
const MOST_STEPS: usize = 5_000;

/// The first step of every system.
const ONE: Term = 0;

/// Its denominator is positive, or 0 after a division by 0.
#[derive(Clone, Copy)]
struct Fraction {
    top: Term,
    bottom: Term,
}

fn whole(top: Term) -> Fraction {
    Fraction { top, bottom: ONE }
}

pub struct Compiler<'a, 'b> {
    letters: &'b mut Letters<'a>,
    /// For each letter.
    values: Vec<Fraction>,
    pub system: System,
}

impl<'a, 'b> Compiler<'a, 'b> {
    /// The `parameters` are positions among the letters.
    pub fn new(letters: &'b mut Letters<'a>, parameters: &[usize]) -> Self {
        let system = System { steps: vec![Step::Constant(1)], tests: Vec::new() };
        let mut compiler = Self { values: vec![whole(ONE); letters.all.len()], letters, system };
        for (position, &letter) in parameters.iter().enumerate() {
            compiler.values[letter] = whole(compiler.push(Step::Parameter(position)));
        }
        compiler
    }

    /// Works a letter out from those before it, and gives the term of its value.
    pub fn define(&mut self, letter: usize, definition: &Number) -> Result<Term> {
        self.values[letter] = self.fraction(definition)?;
        Ok(self.quotient(self.values[letter]))
    }

    pub fn require(&mut self, condition: &Condition) -> Result<()> {
        let span = &condition.span;
        match &condition.kind {
            ConditionKind::Values { names, values, .. } => {
                for name in names {
                    let name = self.letters.numbers.name(name, span.clone())?;
                    let letter = self.letters.numbers.find(&name).ok_or_else(|| Mistake::BadName.at(span.clone()))?;
                    let known = &self.letters.all[letter];
                    let is_met = known.condition.span == *span && (known.own.is_some() || known.definition.is_some());
                    if !is_met {
                        self.be_among(self.values[letter], values, span)?;
                    }
                }
            }
            ConditionKind::Chain(chain) => {
                for (left, comparison, right) in chain.pairs() {
                    let left = self.fraction(left)?;
                    self.compare(left, comparison, right, span)?;
                }
            }
            ConditionKind::Divides { divisor, multiple } => {
                let (divisor, multiple) = (self.fraction(divisor)?, self.fraction(multiple)?);
                self.divide(divisor, multiple, span);
            }
            ConditionKind::Parity { numbers, is_even } => {
                for number in numbers {
                    let (two, number) = (whole(self.push(Step::Constant(2))), self.fraction(number)?);
                    let even = if *is_even { number } else { self.sum(number, whole(ONE)) };
                    self.divide(two, even, span);
                }
            }
            ConditionKind::Start(_) => {}
        }
        Ok(())
    }

    fn be_among(&mut self, value: Fraction, values: &Values, span: &Span) -> Result<()> {
        match values {
            Values::One(number) => self.compare(value, Comparison::Equal, number, span),
            Values::Range(low, high) => {
                self.compare(value, Comparison::AtLeast, low, span)?;
                self.compare(value, Comparison::AtMost, high, span)
            }
            Values::Set(members) => {
                let mut differences = ONE;
                for member in members {
                    let difference = self.difference(value, member, span)?;
                    differences = self.times(differences, difference);
                }
                self.system.tests.push((Test::Compares(differences, Comparison::Equal), span.clone()));
                Ok(())
            }
        }
    }

    fn compare(&mut self, left: Fraction, comparison: Comparison, right: &Number, span: &Span) -> Result<()> {
        let difference = self.difference(left, right, span)?;
        self.system.tests.push((Test::Compares(difference, comparison), span.clone()));
        Ok(())
    }

    /// A term with the sign of `left − right`.
    fn difference(&mut self, left: Fraction, right: &Number, span: &Span) -> Result<Term> {
        let right = self.fraction(right)?;
        let right = self.negative(right);
        let difference = self.sum(left, right);
        self.be_defined(difference, span);
        Ok(difference.top)
    }

    fn divide(&mut self, divisor: Fraction, multiple: Fraction, span: &Span) {
        [divisor, multiple].into_iter().for_each(|number| self.be_defined(number, span));
        let test = Test::Divides(self.times(divisor.top, multiple.bottom), self.times(multiple.top, divisor.bottom));
        self.system.tests.push((test, span.clone()));
    }

    /// A condition that divides by 0 is broken.
    fn be_defined(&mut self, number: Fraction, span: &Span) {
        if number.bottom != ONE {
            self.system.tests.push((Test::Compares(number.bottom, Comparison::Unequal), span.clone()));
        }
    }

    fn fraction(&mut self, number: &Number) -> Result<Fraction> {
        if self.system.steps.len() + self.system.tests.len() > MOST_STEPS {
            return Err(BadCondition::TooLong.at(number.span.clone()));
        }
        match &number.kind {
            NumberKind::Name(name) => self.word(name, None, &number.span),
            NumberKind::Bracketed(bracket, inside) if *bracket != Bracket::Square => self.fraction(inside),
            NumberKind::Negative(inside) => self.fraction(inside).map(|inside| self.negative(inside)),
            NumberKind::Sum(terms) => self.fold(terms, Self::sum),
            NumberKind::Greatest(terms) => self.fold(terms, Self::greatest),
            NumberKind::Least(terms) => self.fold(terms, Self::least),
            NumberKind::Product(factors) => factors.iter().try_fold(whole(ONE), |product, (operator, factor)| {
                let factor = self.fraction(factor)?;
                let factor = if *operator == Operator::Over { self.inverse(factor) } else { factor };
                Ok(self.product(product, factor))
            }),
            NumberKind::Power(base, exponents) if exponents.len() == 1 => {
                let exponent = self.fraction(&exponents[0])?;
                match base.as_name() {
                    Some(name) => self.word(name, Some(exponent), &base.span),
                    None => self.fraction(base).map(|base| self.power(base, exponent)),
                }
            }
            NumberKind::Power(..) if !number.is_constant() => Err(Mistake::DoubleExponent.at(number.span.clone())),
            _ => self.letters.numbers.value(number).map(|value| whole(self.push(Step::Constant(value)))),
        }
    }

    /// A product of letters, of which the last takes the exponent.
    fn word(&mut self, name: &Name, mut exponent: Option<Fraction>, span: &Span) -> Result<Fraction> {
        let mut product = whole(ONE);
        for letter in self.letters.in_word(name, span.clone())?.into_iter().rev() {
            let base = self.values[letter];
            let factor = exponent.take().map_or(base, |exponent| self.power(base, exponent));
            product = self.product(product, factor);
        }
        Ok(product)
    }

    fn fold(&mut self, terms: &[Number], combine: fn(&mut Self, Fraction, Fraction) -> Fraction) -> Result<Fraction> {
        let first = self.fraction(&terms[0])?;
        terms[1..].iter().try_fold(first, |so_far, term| self.fraction(term).map(|term| combine(self, so_far, term)))
    }

    fn sum(&mut self, left: Fraction, right: Fraction) -> Fraction {
        self.over_one_denominator(left, right, Step::Sum)
    }

    fn greatest(&mut self, left: Fraction, right: Fraction) -> Fraction {
        self.over_one_denominator(left, right, Step::Greatest)
    }

    fn least(&mut self, left: Fraction, right: Fraction) -> Fraction {
        let (left, right) = (self.negative(left), self.negative(right));
        let greatest = self.greatest(left, right);
        self.negative(greatest)
    }

    fn over_one_denominator(&mut self, left: Fraction, right: Fraction, step: fn(Term, Term) -> Step) -> Fraction {
        let top = step(self.times(left.top, right.bottom), self.times(right.top, left.bottom));
        Fraction { top: self.push(top), bottom: self.times(left.bottom, right.bottom) }
    }

    fn negative(&mut self, number: Fraction) -> Fraction {
        Fraction { top: self.push(Step::Negative(number.top)), ..number }
    }

    fn product(&mut self, left: Fraction, right: Fraction) -> Fraction {
        Fraction { top: self.times(left.top, right.top), bottom: self.times(left.bottom, right.bottom) }
    }

    fn inverse(&mut self, Fraction { top, bottom }: Fraction) -> Fraction {
        let (sign, is_defined) = (self.push(Step::Sign(top)), self.push(Step::Sign(bottom)));
        let size = self.times(top, sign);
        Fraction { top: self.times(bottom, sign), bottom: self.times(size, is_defined) }
    }

    fn power(&mut self, base: Fraction, exponent: Fraction) -> Fraction {
        let exponent = self.quotient(exponent);
        let [top, bottom] =
            [base.top, base.bottom].map(|part| if part == ONE { ONE } else { self.push(Step::Power(part, exponent)) });
        Fraction { top, bottom }
    }

    fn quotient(&mut self, Fraction { top, bottom }: Fraction) -> Term {
        if bottom == ONE { top } else { self.push(Step::Quotient(top, bottom)) }
    }

    fn times(&mut self, left: Term, right: Term) -> Term {
        match (left, right) {
            (ONE, other) | (other, ONE) => other,
            _ => self.push(Step::Product(left, right)),
        }
    }

    fn push(&mut self, step: Step) -> Term {
        self.system.steps.push(step);
        self.system.steps.len() - 1
    }
}
