//! Exponents that are letters. A power such as x^(a−b) is worked with as one more variable, so that products, sums, dots
//! and rules need know nothing of it. What would have to compare two such powers is refused.

use super::Evaluator;
use crate::algebra::limits::MAX_VARIABLES;
use crate::algebra::{Monomial, Power, Ring, TooLarge, Variable};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::resolve::numbers::Numbers;
use crate::read::tree::Number;

/// Gives the number of the form that an exponent is, the same for equal forms, or `None` if it has a plain value.
pub type Forms<'a> = &'a mut dyn FnMut(&Number, &mut Numbers) -> Result<Option<usize>>;

/// A variable raised to a multiple of a form, or to a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LetteredPower {
    pub variable: Variable,
    pub times: u32,
    pub form: Option<usize>,
}

#[derive(Default)]
pub(super) struct InLetters<'a> {
    forms: Option<Forms<'a>>,
    /// The variable and the form of each stand-in. They are numbered from [`MAX_VARIABLES`] on.
    stand_ins: Vec<(Variable, usize)>,
}

impl<'a> Evaluator<'a> {
    pub fn keep_letters(&mut self, forms: Forms<'a>) {
        self.in_letters.forms = Some(forms);
    }

    /// The form that an exponent is, if letters are kept and it has some.
    pub(super) fn form_of(&mut self, exponent: &Number) -> Result<Option<usize>> {
        match &mut self.in_letters.forms {
            Some(forms) if !exponent.is_constant() => forms(exponent, self.numbers),
            _ => Ok(None),
        }
    }

    /// The variable that stands in for this one raised to a form, or this one itself.
    pub(super) fn stand_in(&mut self, variable: Variable, form: Option<usize>) -> Result<Variable> {
        let Some(form) = form else { return Ok(variable) };
        let stand_ins = &mut self.in_letters.stand_ins;
        self.expander.work(stand_ins.len() as u64)?;
        if variable >= MAX_VARIABLES {
            return Err(Mistake::InLetters(
                "an exponent that is not linear: multiply it out, or give the letters ranges".into(),
            )
            .into());
        } else if stand_ins.len() == 10 * MAX_VARIABLES {
            return Err(TooLarge::Work.into());
        }
        let position = stand_ins.iter().position(|&known| known == (variable, form)).unwrap_or_else(|| {
            stand_ins.push((variable, form));
            stand_ins.len() - 1
        });
        Ok(MAX_VARIABLES + position)
    }

    pub(super) fn lettered(&self, Power { variable, exponent }: Power) -> LetteredPower {
        match variable.checked_sub(MAX_VARIABLES).map(|position| self.in_letters.stand_ins[position]) {
            Some((variable, form)) => LetteredPower { variable, times: exponent, form: Some(form) },
            None => LetteredPower { variable, times: exponent, form: None },
        }
    }

    /// One monomial raised to a form, as in `(xy)^a`.
    pub(super) fn raised_to_form(&mut self, monomial: &Monomial, form: usize) -> Result<Monomial> {
        let raise = |power: &Power| Ok(Power { variable: self.stand_in(power.variable, Some(form))?, ..*power });
        Ok(Monomial::from_powers(monomial.powers().iter().map(raise).collect::<Result<_>>()?)?)
    }

    pub(super) fn has_letters(&self, generators: &[Monomial]) -> bool {
        !self.in_letters.stand_ins.is_empty()
            && generators.iter().flat_map(Monomial::support).any(|variable| variable >= MAX_VARIABLES)
    }

    /// Refuses an operation whose generators depend on the values of the letters.
    pub(super) fn refuse_letters(&self, operation: &str, generators: &[Monomial]) -> Result<()> {
        if self.has_letters(generators) { Err(not_in_letters(operation).into()) } else { Ok(()) }
    }

    /// As [`Evaluator::in_ring`], for generators that may have letters.
    pub fn in_ring_with_letters(&self, generators: &[Monomial]) -> (Ring, Vec<Vec<LetteredPower>>) {
        let (ring, places) = self.ring_of(&self.variables.in_order());
        let placed = |&power: &Power| {
            let power = self.lettered(power);
            LetteredPower { variable: places[power.variable], ..power }
        };
        (ring, generators.iter().map(|generator| generator.powers().iter().map(placed).collect()).collect())
    }
}

pub(super) fn not_in_letters(operation: &str) -> Mistake {
    Mistake::InLetters(format!(
        "{operation} is not worked out in letters: write its generators out, or give the letters ranges"
    ))
}
