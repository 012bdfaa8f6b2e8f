//! Conditions as one list of arithmetic steps, which judges many choices of values at once.

use super::BadCondition;
use super::interval::Interval;
use crate::algebra::limits::Budget;
use crate::read::diagnostic::{Result, Span};
use crate::read::tree::Comparison;

/// A step, by its position in the list. It uses only earlier ones.
pub type Term = usize;

#[derive(Clone, Copy)]
pub enum Step {
    Constant(i64),
    Parameter(usize),
    Negative(Term),
    Sign(Term),
    Sum(Term, Term),
    Product(Term, Term),
    Quotient(Term, Term),
    Power(Term, Term),
    Greatest(Term, Term),
}

#[derive(Clone, Copy)]
pub enum Test {
    /// How the term compares with 0.
    Compares(Term, Comparison),
    Divides(Term, Term),
}

/// How many of some choices of values meet the conditions, as far as their bounds show.
pub enum Fit {
    All,
    /// With a condition that is left open.
    Open(Span),
    /// With a condition that they all break.
    None(Span),
}

#[derive(Clone, Default)]
pub struct System {
    pub steps: Vec<Step>,
    /// Each with the place of its condition.
    pub tests: Vec<(Test, Span)>,
}

impl System {
    /// Bounds for every step, from those of the parameters.
    pub fn work_out(&self, parameters: &[Interval], terms: &mut Vec<Interval>) {
        terms.clear();
        for &step in &self.steps {
            terms.push(match step {
                Step::Constant(value) => Interval::of(value),
                Step::Parameter(position) => parameters[position],
                Step::Negative(term) => terms[term].negative(),
                Step::Sign(term) => terms[term].sign(),
                Step::Sum(left, right) => terms[left].plus(terms[right]),
                Step::Product(left, right) => terms[left].times(terms[right]),
                Step::Quotient(left, right) => terms[left].over(terms[right]),
                Step::Power(base, exponent) => terms[base].power(terms[exponent]),
                Step::Greatest(left, right) => terms[left].greatest(terms[right]),
            });
        }
    }
}

/// Tries a system on bounds, within a limit on work.
pub struct Judge<'a> {
    system: &'a System,
    budget: &'a mut Budget,
    terms: Vec<Interval>,
}

impl<'a> Judge<'a> {
    pub fn new(system: &'a System, budget: &'a mut Budget) -> Self {
        Self { system, budget, terms: Vec::with_capacity(system.steps.len()) }
    }

    pub fn fit(&mut self, parameters: &[Interval]) -> Result<Fit> {
        let System { steps, tests } = self.system;
        self.budget.spend((steps.len() + tests.len()) as u64).map_err(|_| BadCondition::SearchTooLong.unplaced())?;
        self.system.work_out(parameters, &mut self.terms);
        let mut fit = Fit::All;
        for (test, span) in tests {
            match test.holds(&self.terms) {
                Some(true) => {}
                Some(false) => return Ok(Fit::None(span.clone())),
                None => fit = Fit::Open(span.clone()),
            }
        }
        Ok(fit)
    }

    /// Cuts from both ends of each parameter's interval the values that break a condition whatever the others are.
    pub fn narrow(&mut self, parameters: &mut [Interval]) -> Result<()> {
        // Conditions such as a < b < a would cut one value in each round.
        const MOST_ROUNDS: usize = 200;
        for _ in 0..MOST_ROUNDS {
            let before = parameters.to_vec();
            for position in 0..parameters.len() {
                if let Fit::None(condition) = self.fit(parameters)? {
                    return Err(BadCondition::NoValues.at(condition));
                }
                let Interval { low, high } = parameters[position];
                let low = self.first_open(parameters, position, low, high)?;
                let high = self.first_open(parameters, position, high, low)?;
                parameters[position] = Interval::new(low, high);
            }
            if before == parameters {
                break;
            }
        }
        Ok(())
    }

    /// Going from one end of an interval to the other, a value before which all are ruled out. It is found by halving.
    fn first_open(&mut self, parameters: &mut [Interval], position: usize, end: i64, other_end: i64) -> Result<i64> {
        let (mut near, mut far, mut tried) = (end, other_end, end);
        let direction = if end < other_end { 1 } else { -1 };
        while near != far {
            parameters[position] = Interval::new(near.min(tried), near.max(tried));
            match self.fit(parameters)? {
                Fit::None(_) => near = tried + direction,
                _ => far = tried,
            }
            tried = near + direction * (near.abs_diff(far) / 2) as i64;
        }
        Ok(near)
    }
}

impl Test {
    /// Whether it holds for all values within the bounds or for none, if the bounds show either.
    fn holds(self, terms: &[Interval]) -> Option<bool> {
        match self {
            Self::Compares(term, comparison) => {
                let Interval { low, high } = terms[term].sign();
                let at_low = comparison.holds(low, 0);
                (low + 1..=high).all(|sign| comparison.holds(sign, 0) == at_low).then_some(at_low)
            }
            Self::Divides(divisor, multiple) => {
                let (divisor, multiple) = (terms[divisor].exact()?, terms[multiple].exact()?);
                Some(multiple.checked_rem(divisor).unwrap_or(multiple) == 0)
            }
        }
    }
}
