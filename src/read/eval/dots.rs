//! What dots leave out, in a list (`x_1^2, ..., x_4^2`) and in a product (`x_1 ... x_4`).

use super::Evaluator;
use crate::algebra::{Monomial, Power, sort};
use crate::read::diagnostic::{Mistake, Result, Span};
use crate::read::names::{entries, natural_order, parts, shows_other_step};
use crate::read::resolve::ring::run_under_dots;

impl Evaluator<'_> {
    /// Continues the list that starts at `start` up to `last`. Each variable either stays or moves on by one at every
    /// step, and exponents stay, so `x_1x_2, ..., x_4x_5` and `x_1x_2, ..., x_1x_5` are both clear.
    pub(super) fn fill_dots(
        &mut self,
        out: &mut Vec<Monomial>,
        start: usize,
        last: &Monomial,
        span: Span,
    ) -> Result<()> {
        let mut before = out[start..].iter().rev().map(|monomial| self.in_natural_order(monomial));
        let (first, earlier, last) = (before.next().unwrap_or_default(), before.next(), self.in_natural_order(last));
        let runs = first.iter().zip(&last).map(|(from, to)| self.run_of_powers(*from, *to, span.clone()));
        let runs = runs.collect::<Result<Vec<_>>>()?;
        let length = runs.iter().map(Vec::len).max().unwrap_or(1);
        let has_other_step = earlier.is_some_and(|earlier| self.has_other_step(&earlier, &first, &last));
        if first.len() != last.len() || has_other_step || runs.iter().any(|run| run.len() != 1 && run.len() != length) {
            return Err(Mistake::DotsUnclear.at(span));
        }
        self.expander.charge((length * (runs.len() + 1)) as u64)?;
        for step in 1..length {
            out.push(Monomial::from_powers(runs.iter().map(|run| run[step.min(run.len() - 1)]).collect())?);
        }
        Ok(())
    }

    /// Adds the word after the dots of a product, with all that lies between.
    pub(super) fn product_dots(&mut self, powers: &mut Vec<Power>, after: &[Power], span: Span) -> Result<()> {
        let ([earlier @ .., first], [last, later @ ..]) = (&powers[..], after) else {
            return Err(Mistake::DotsUnclear.at(span));
        };
        if earlier.last().is_some_and(|&earlier| self.has_other_step(&[earlier], &[*first], &[*last])) {
            return Err(Mistake::DotsUnclear.at(span));
        }
        let run = self.run_of_powers(*first, *last, span)?;
        powers.extend(run[1..].iter().chain(later));
        Ok(())
    }

    fn run_of_powers(&mut self, from: Power, to: Power, span: Span) -> Result<Vec<Power>> {
        if from == to {
            return Ok(vec![from]);
        }
        let [first, last] = [from, to].map(|power| self.name_of(power).to_owned());
        // With two indices that both move, the dots might mean a diagonal or a whole box.
        let moving = entries(parts(&first).1).zip(entries(parts(&last).1)).filter(|(a, b)| a != b).count();
        let run = run_under_dots(&first, &last, span.clone(), self.numbers)?;
        if !self.have_one_exponent(from, to) {
            return Err(Mistake::DotsExponents.at(span));
        } else if moving > 1 {
            return Err(Mistake::DotsUnclear.at(span));
        }
        self.expander.charge(8 * run.len() as u64)?;
        let form = self.lettered(from).form;
        let power = |name: &String| {
            let variable = self.variables.variable(name).map_err(|error| error.or_at(span.clone()))?;
            Ok(Power { variable: self.stand_in(variable, form)?, ..from })
        };
        run.iter().map(power).collect()
    }

    /// Whether the monomial before the first has its pattern, and shows another step than the dots would take.
    fn has_other_step(&self, earlier: &[Power], first: &[Power], last: &[Power]) -> bool {
        let names = |powers: &[Power]| powers.iter().map(|&power| self.name_of(power)).collect::<Vec<_>>();
        earlier.iter().zip(first).all(|(&earlier, &first)| self.have_one_exponent(earlier, first))
            && shows_other_step(&names(earlier), &names(first), &names(last))
    }

    fn name_of(&self, power: Power) -> &str {
        &self.variables.names[self.lettered(power).variable]
    }

    fn have_one_exponent(&self, left: Power, right: Power) -> bool {
        left.exponent == right.exponent && self.lettered(left).form == self.lettered(right).form
    }

    fn in_natural_order(&self, monomial: &Monomial) -> Vec<Power> {
        let mut powers = monomial.powers().to_vec();
        sort::by(&mut powers, |&a, &b| natural_order(self.name_of(a), self.name_of(b)));
        powers
    }
}
