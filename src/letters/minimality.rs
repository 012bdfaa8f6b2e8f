//! The values at which the generators are minimal as written.
//!
//! That one generator does not divide another is a choice between inequalities, one for each of its variables. So
//! these values are no polyhedron, and the search goes through the choices, but only those that a trial point breaks.

use super::elimination::{Effort, Search};
use super::limits::Result;
use super::{Form, Generator, IdealInLetters, System};
use crate::algebra::Variable;

/// The most systems that one search looks at.
const MOST_BRANCHES: usize = 300;

/// Why the generators are minimal as written for no values that meet the conditions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Redundancy {
    /// In the generator at this position, the variable's exponent is never 1 or more.
    Exponent(usize, Variable),
    /// The first of these generators always divides the second.
    Multiple([usize; 2]),
    /// These are powers of one variable, so one of them divides the other.
    PurePowers([usize; 2]),
    /// No single one of the demands is to blame.
    Together,
}

impl Redundancy {
    /// What the supports alone show.
    pub(super) fn by_supports(generators: &[Generator]) -> Option<Self> {
        pairs(generators.len()).find_map(|pair| match pair.map(|at| &generators[at].0[..]) {
            [[], _] => Some(Self::Multiple(pair)),
            [[(first, _)], [(second, _)]] if first == second => Some(Self::PurePowers(pair)),
            _ => None,
        })
    }
}

/// The ordered pairs of different positions.
fn pairs(count: usize) -> impl Iterator<Item = [usize; 2]> {
    (0..count)
        .flat_map(move |first| (0..count).filter(move |&second| second != first).map(move |second| [first, second]))
}

pub struct Minimality<'a> {
    ideal: &'a IdealInLetters,
    /// The conditions, and that every exponent is at least 1.
    pub positive: System,
}

impl<'a> Minimality<'a> {
    pub fn of(ideal: &'a IdealInLetters) -> Result<Self> {
        let mut positive = ideal.conditions.clone();
        for (_, exponent) in ideal.generators.iter().flat_map(|generator| &generator.0) {
            positive.inequalities.push(exponent.less_one()?);
        }
        positive.inequalities = super::elimination::strongest(positive.inequalities);
        Ok(Self { ideal, positive })
    }

    /// Looks for values that meet the conditions, and at which the generators are minimal as written.
    pub fn search(&self, effort: &mut Effort) -> Search {
        self.branch(&self.positive, &mut { MOST_BRANCHES }, effort).unwrap_or(Search::GivenUp)
    }

    /// Whether it can be proved that a form is 0 at all those values.
    pub fn implies(&self, equation: &Form, effort: &mut Effort) -> bool {
        [equation.clone(), equation.negated()].iter().all(|side| {
            let search = side
                .less_one()
                .and_then(|side| self.branch(&self.positive.and_inequality(side), &mut { MOST_BRANCHES }, effort));
            search == Ok(Search::Impossible)
        })
    }

    fn branch(&self, system: &System, branches: &mut usize, effort: &mut Effort) -> Result<Search> {
        if *branches == 0 || effort.spend(self.ideal.generators.len().pow(2)).is_none() {
            return Ok(Search::GivenUp);
        }
        *branches -= 1;
        let values = match system.search(self.ideal.letters.len(), effort) {
            Search::Found(values) => values,
            other => return Ok(other),
        };
        let Some([divisor, multiple]) = self.dividing_at(&values)? else { return Ok(Search::Found(values)) };
        let mut outcome = Search::Impossible;
        for escape in escapes(divisor, multiple)? {
            match self.branch(&system.and_inequality(escape), branches, effort)? {
                Search::Impossible => {}
                Search::GivenUp => outcome = Search::GivenUp,
                found => return Ok(found),
            }
        }
        Ok(outcome)
    }

    /// The pairs of generators in which the second has all the variables of the first.
    fn nested_pairs(&self) -> impl Iterator<Item = [usize; 2]> {
        let generators = &self.ideal.generators;
        pairs(generators.len()).filter(|&[first, second]| generators[first].lies_within(&generators[second]))
    }

    /// A generator and a multiple of it at these values. A small divisor has the fewest ways of escape.
    fn dividing_at(&self, values: &[i64]) -> Result<Option<[&Generator; 2]>> {
        let mut found: Option<[&Generator; 2]> = None;
        for [divisor, multiple] in self.nested_pairs().map(|pair| pair.map(|at| &self.ideal.generators[at])) {
            if found.is_some_and(|[smaller, _]| smaller.size() <= divisor.size()) {
                continue;
            }
            let margins = escapes(divisor, multiple)?.into_iter().map(|escape| escape.value_at(values));
            if margins.collect::<Result<Vec<_>>>()?.into_iter().all(i64::is_negative) {
                found = Some([divisor, multiple]);
            }
        }
        Ok(found)
    }

    /// What is to blame, once the search has shown that there are no such values.
    pub fn redundancy(&self, effort: &mut Effort) -> Result<Redundancy> {
        let mut rules_out = |system: &System, inequality: Form| {
            system.and_inequality(inequality).search(self.ideal.letters.len(), effort) == Search::Impossible
        };
        for (position, generator) in self.ideal.generators.iter().enumerate() {
            for (variable, exponent) in &generator.0 {
                if rules_out(&self.ideal.conditions, exponent.less_one()?) {
                    return Ok(Redundancy::Exponent(position, *variable));
                }
            }
        }
        if rules_out(&self.positive, Form::default()) {
            return Ok(Redundancy::Together);
        }
        for pair in self.nested_pairs() {
            let [divisor, multiple] = pair.map(|at| &self.ideal.generators[at]);
            if escapes(divisor, multiple)?.into_iter().all(|escape| rules_out(&self.positive, escape)) {
                return Ok(Redundancy::Multiple(pair));
            }
        }
        Ok(Redundancy::Together)
    }
}

/// For each variable of a generator, the inequality that its exponent is larger there than in another generator.
fn escapes(divisor: &Generator, multiple: &Generator) -> Result<Vec<Form>> {
    let shared = divisor.0.iter().filter_map(|(variable, own)| Some((own, multiple.exponent(*variable)?)));
    shared.map(|(own, other)| own.minus(other)?.less_one()).collect()
}
