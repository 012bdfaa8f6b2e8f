//! What dots leave out, in a list (`x_1^2, ..., x_4^2`) and in a product (`x_1 ... x_4`).

use super::Parser;
use crate::algebra::{Monomial, Power, Variable};
use crate::notation::read::cursor::Span;
use crate::notation::read::error::Result;
use crate::notation::read::mistake::Mistake;
use crate::notation::read::names::{entries, natural_order, parts, run_under_dots};

impl Parser<'_> {
    /// Continues the list from its last generator to `last`. Each variable either stays or moves on by one at every
    /// step, and exponents stay, so `x_1x_2, ..., x_4x_5` and `x_1x_2, ..., x_1x_5` are both clear.
    pub(super) fn fill_dots(&mut self, generators: &mut Vec<Monomial>, last: &Monomial, span: Span) -> Result<()> {
        let unclear = || Mistake::DotsUnclear.at(span.clone());
        let first = self.in_natural_order(generators.last().ok_or_else(unclear)?);
        let last = self.in_natural_order(last);
        if first.len() != last.len() {
            return Err(unclear());
        }
        let mut runs = Vec::new();
        for (from, to) in first.iter().zip(&last) {
            runs.push(self.run_of_powers(*from, *to, span.clone())?);
        }
        let length = runs.iter().map(Vec::len).max().unwrap_or(1);
        let earlier = generators.len().checked_sub(2).map(|position| self.in_natural_order(&generators[position]));
        let has_other_step = earlier.is_some_and(|earlier| self.jumps(&earlier, &first));
        if (length > 1 && has_other_step) || runs.iter().any(|run| run.len() != 1 && run.len() != length) {
            return Err(unclear());
        }
        for step in 1..length {
            let powers = runs.iter().map(|run| run[step.min(run.len() - 1)]).collect();
            generators.push(self.since(span.start, Monomial::from_powers(powers))?);
        }
        let charged = self.expander.charge((length * (runs.len() + 1)) as u64);
        self.since(span.start, charged)
    }

    /// Reads the word after the dots of a product, and adds it with all that lies between.
    pub(super) fn product_dots(&mut self, powers: &mut Vec<Power>, start: usize) -> Result<()> {
        let mut after = Vec::new();
        self.word(&mut after)?;
        let span = start..self.cursor.at;
        let ([earlier @ .., first], [last, later @ ..]) = (&powers[..], &after[..]) else {
            return Err(Mistake::DotsUnclear.at(span));
        };
        if earlier.last().is_some_and(|&earlier| self.jumps(&[earlier], &[*first])) {
            return Err(Mistake::DotsUnclear.at(span));
        }
        let run = self.run_of_powers(*first, *last, span)?;
        powers.extend(run[1..].iter().chain(later));
        Ok(())
    }

    fn run_of_powers(&mut self, from: Power, to: Power, span: Span) -> Result<Vec<Power>> {
        let names = &self.variables.names;
        let (first, last) = (&names[from.variable], &names[to.variable]);
        if first == last && from.exponent == to.exponent {
            return Ok(vec![from]);
        }
        // With two indices that both move, the dots might mean a diagonal or a whole box.
        let moving = entries(parts(first).1).zip(entries(parts(last).1)).filter(|(a, b)| a != b).count();
        let run = run_under_dots(first, last, span.clone(), self.integers)?;
        if from.exponent != to.exponent {
            return Err(Mistake::DotsExponents.at(span));
        } else if moving > 1 {
            return Err(Mistake::DotsUnclear.at(span));
        }
        let charged = self.expander.charge(8 * run.len() as u64);
        self.since(span.start, charged)?;
        let power = |name: &String| Ok(Power { variable: self.variables.variable(name)?, ..from });
        let powers: Result<_> = run.iter().map(power).collect();
        self.since(span.start, powers)
    }

    /// Whether two monomials have one pattern and an index that moves by other than 1, as in `x_1, x_3, ...`.
    fn jumps(&self, earlier: &[Power], later: &[Power]) -> bool {
        let parts = |variable: Variable| parts(&self.variables.names[variable]);
        let step = |(a, b): (&Power, &Power)| {
            let ((stem, from), (other_stem, to)) = (parts(a.variable), parts(b.variable));
            let step = if from == to { 0 } else { to.parse::<i64>().ok()? - from.parse::<i64>().ok()? };
            (stem == other_stem && a.exponent == b.exponent).then_some(step)
        };
        let steps: Option<Vec<i64>> = earlier.iter().zip(later).map(step).collect();
        earlier.len() == later.len()
            && steps.is_some_and(|steps| steps.iter().all(|&step| step >= 0) && steps.iter().any(|&step| step > 1))
    }

    fn in_natural_order(&self, monomial: &Monomial) -> Vec<Power> {
        let name = |power: &Power| self.variables.names[power.variable].as_str();
        let mut ordered: Vec<Power> = Vec::new();
        for power in monomial.powers() {
            ordered
                .insert(ordered.partition_point(|earlier| natural_order(name(earlier), name(power)).is_lt()), *power);
        }
        ordered
    }
}
