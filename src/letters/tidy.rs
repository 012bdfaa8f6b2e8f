//! A system with the same integer solutions, in which nothing follows from the rest.

use super::elimination::{Effort, are_contradictory, strongest};
use super::lattice::Lattice;
use super::limits::Result;
use super::{Form, Letter, System};

/// The equations that say more than the given ones and than each other. `all` solves both lists, and the letters that
/// it fixes are stated outright: a + b = 5 and a − b = 1 become a = 3 and b = 2.
pub fn equations(mut given: Lattice, all: &Lattice, equations: &[Form]) -> Result<Vec<Form>> {
    let fixed = all.fixed_values();
    let values = fixed.iter().enumerate().map(|(letter, value)| Form::letter(letter).minus(value));
    let mut kept = Vec::new();
    for equation in values.chain(equations.iter().map(|equation| equation.substituted(&fixed))) {
        let equation = equation?.primitive();
        if !given.implies(&equation)? {
            given.impose(&equation)?;
            kept.push(equation);
        }
    }
    Ok(kept)
}

/// Inequalities on a lattice, tidied. Two that leave a form only one value become an equation, which narrows the
/// lattice. `None` if it then has no points.
pub fn range(lattice: &mut Lattice, all: &[Form], effort: &mut Effort) -> Result<Option<System>> {
    let mut range = System { equations: Vec::new(), inequalities: inequalities(lattice, all, effort)? };
    loop {
        let expressed = lattice.expressed(&range.inequalities)?;
        let Some(position) = expressed.iter().position(|form| expressed.contains(&form.negated())) else {
            return Ok(Some(range));
        };
        let equation = range.inequalities.remove(position);
        if !lattice.impose(&equation)? {
            return Ok(None);
        }
        range.equations.push(equation);
        range.inequalities = inequalities(lattice, &range.inequalities, effort)?;
    }
}

/// The inequalities that do not follow from the others on a lattice. Of two that say the same, the plainer stays.
fn inequalities(lattice: &Lattice, inequalities: &[Form], effort: &mut Effort) -> Result<Vec<Form>> {
    let fixed = lattice.fixed_values();
    let mut kept = strongest(inequalities.iter().map(|form| form.substituted(&fixed)).collect::<Result<_>>()?);
    kept.sort_by_cached_key(plainness);
    let mut expressed = lattice.expressed(&kept)?;
    for position in (0..kept.len()).rev() {
        if follows_from_others(fixed.len(), &expressed, position, effort)? {
            kept.remove(position);
            expressed.remove(position);
        }
    }
    Ok(kept)
}

fn follows_from_others(letters: usize, inequalities: &[Form], position: usize, effort: &mut Effort) -> Result<bool> {
    if let Some(number) = inequalities[position].as_number() {
        return Ok(number >= 0);
    } else if effort.spend(inequalities.len()).is_none() {
        return Ok(false);
    }
    let mut denied = inequalities.to_vec();
    denied[position] = denied[position].negated().less_one()?;
    Ok(are_contradictory(letters, denied, effort))
}

/// Fewer letters, smaller coefficients and earlier letters come first.
fn plainness(form: &Form) -> (usize, i64, Vec<Letter>) {
    let largest = form.terms().map(|(_, coefficient)| coefficient.abs()).max().unwrap_or(0);
    (form.terms().count(), largest, form.terms().map(|(letter, _)| letter).collect())
}
