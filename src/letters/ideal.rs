//! Generators whose exponents are forms.

use super::{Form, System};
use crate::algebra::{Ideal, Monomial, Power, Variable};

/// A product of powers, by increasing variable.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Generator(pub Vec<(Variable, Form)>);

impl Generator {
    pub fn size(&self) -> usize {
        self.0.len()
    }

    pub fn support(&self) -> impl Iterator<Item = Variable> + '_ {
        self.0.iter().map(|&(variable, _)| variable)
    }

    pub fn exponent(&self, variable: Variable) -> Option<&Form> {
        let position = self.0.binary_search_by_key(&variable, |&(own, _)| own).ok()?;
        Some(&self.0[position].1)
    }

    /// Whether the other has each of its variables.
    pub fn lies_within(&self, other: &Self) -> bool {
        self.support().all(|variable| other.exponent(variable).is_some())
    }

    /// `None` unless every exponent is at least 1, and within the limit for ideals of numbers.
    fn at(&self, values: &[i64]) -> Option<Monomial> {
        let power = |(variable, form): &(Variable, Form)| {
            let exponent = u32::try_from(form.value_at(values).ok()?).ok().filter(|&exponent| exponent > 0)?;
            Some(Power { variable: *variable, exponent })
        };
        Some(Monomial::from_distinct(self.0.iter().map(power).collect::<Option<Vec<_>>>()?))
    }
}

/// A family of monomial ideals, one for each choice of integers for the letters that meets the conditions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdealInLetters {
    pub variable_count: usize,
    pub letters: Vec<String>,
    pub generators: Vec<Generator>,
    pub conditions: System,
}

impl IdealInLetters {
    /// The ideal at these values of the letters, if its generators are minimal as written there.
    pub fn member(&self, values: &[i64]) -> Option<Ideal> {
        let generators: Option<Vec<Monomial>> = self.generators.iter().map(|generator| generator.at(values)).collect();
        Some(Ideal::new(self.variable_count, generators?))
            .filter(|member| member.generators().len() == self.generators.len())
    }
}
