//! The integer solutions of linear equations.

use super::limits::Result;
use super::{Form, Letter};

/// Each letter as a form in parameters, which run freely through the integers and give each solution.
#[derive(Clone)]
pub struct Lattice(Vec<Form>);

impl Lattice {
    /// `None` if no integers make all these forms 0.
    pub fn solving(letters: usize, equations: &[Form]) -> Result<Option<Self>> {
        let mut lattice = Self((0..letters).map(Form::letter).collect());
        for equation in equations {
            if !lattice.impose(equation)? {
                return Ok(None);
            }
        }
        Ok(Some(lattice))
    }

    /// Keeps the points at which a form is 0, and tells whether there are any. This is Euclid's algorithm on its
    /// coefficients: each change of parameters leaves the others smaller than the least, until that is 1 or −1.
    pub fn impose(&mut self, equation: &Form) -> Result<bool> {
        let mut equation = equation.substituted(&self.0)?.primitive();
        if equation.content() > 1 {
            return Ok(false);
        }
        loop {
            let Some((parameter, least)) = equation.terms().min_by_key(|&(_, coefficient)| coefficient.abs()) else {
                return Ok(equation.is_zero());
            };
            let quotients = equation.without(parameter).divided(least);
            if least.abs() == 1 {
                self.replace(parameter, &quotients.negated())?;
                return Ok(true);
            }
            let shifted = Form::letter(parameter).minus(&quotients)?;
            equation = equation.replaced(parameter, &shifted)?;
            self.replace(parameter, &shifted)?;
        }
    }

    fn replace(&mut self, parameter: Letter, replacement: &Form) -> Result<()> {
        for form in self.0.iter_mut().filter(|form| form.coefficient(parameter) != 0) {
            *form = form.replaced(parameter, replacement)?;
        }
        Ok(())
    }

    /// Whether a form is 0 at every point.
    pub fn implies(&self, equation: &Form) -> Result<bool> {
        Ok(equation.substituted(&self.0)?.is_zero())
    }

    /// Forms in the letters as forms in the parameters.
    pub fn expressed(&self, forms: &[Form]) -> Result<Vec<Form>> {
        forms.iter().map(|form| form.substituted(&self.0)).collect()
    }

    /// For each letter its value, if it has the same one at every point, and else the letter itself.
    pub fn fixed_values(&self) -> Vec<Form> {
        let fixed = |(letter, form): (Letter, &Form)| match form.as_number() {
            Some(_) => form.clone(),
            None => Form::letter(letter),
        };
        self.0.iter().enumerate().map(fixed).collect()
    }

    pub fn point(&self, parameters: &[i64]) -> Result<Vec<i64>> {
        self.0.iter().map(|form| form.value_at(parameters)).collect()
    }
}
