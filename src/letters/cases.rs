//! The cases in which an ideal in letters is a table ideal.
//!
//! Once the exponents that have to agree do, the generators are minimal as written exactly when every exponent and
//! every drop is at least 1. So a case holds exactly when they are minimal as written and its matrices are their normal
//! form. The normal form is unique, so the cases are disjoint.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::elimination::{Effort, Search};
use super::lattice::Lattice;
use super::limits::{MAX_GENERATORS, Result, TooMuch};
use super::minimality::Minimality;
use super::orders::{Part, check_size};
use super::{Demand, Flaw, Form, IdealInLetters, Matrix, Redundancy, System, tidy};
use crate::table::Cell;

/// A matrix for each component of S(K). Many orders have the same matrix for a component.
pub type Order = Vec<Rc<Matrix>>;

/// An order of the columns that is not ruled out.
#[derive(Clone, Debug)]
pub struct Case {
    pub order: Order,
    /// Where the conditions hold and the generators are minimal as written, the case holds exactly when these are 0.
    pub equations: Vec<Form>,
    /// Where those are 0, this says that the conditions hold and the generators are minimal as written.
    pub range: System,
    /// Values of the letters, if some were found.
    pub example: Option<Vec<i64>>,
    pub socle_degree: Form,
}

/// Why there is no case.
#[derive(Clone, Debug)]
pub enum Never {
    /// No integers meet the conditions.
    Contradictory,
    /// The monomial 1 is the only generator.
    Unit,
    NotMinimal(Redundancy),
    Supports(Flaw),
    /// Every order that the supports allow is ruled out.
    Equations,
}

#[derive(Clone, Debug)]
pub enum Answer {
    /// There is at least one.
    Cases(Vec<Case>),
    Never(Never),
}

/// When an ideal in letters is a table ideal, among the values at which its generators are minimal as written.
#[derive(Clone, Debug)]
pub struct Statement {
    pub ideal: IdealInLetters,
    pub answer: Answer,
    /// The orders that the supports allow, but no values do.
    pub ruled_out: Vec<Order>,
}

impl Statement {
    pub fn about(ideal: IdealInLetters) -> Result<Self> {
        if ideal.generators.len() > MAX_GENERATORS {
            return Err(TooMuch::Generators);
        }
        let mut ruled_out = Vec::new();
        let answer = answer(&ideal, &mut ruled_out)?;
        Ok(Self { ideal, answer, ruled_out })
    }

    pub fn cases(&self) -> &[Case] {
        match &self.answer {
            Answer::Cases(cases) => cases,
            Answer::Never(_) => &[],
        }
    }

    /// How many orders of the columns the supports allow.
    pub fn order_count(&self) -> usize {
        self.cases().len() + self.ruled_out.len()
    }
}

fn answer(ideal: &IdealInLetters, ruled_out: &mut Vec<Order>) -> Result<Answer> {
    let never = |reason| Ok(Answer::Never(reason));
    let (letters, mut effort) = (ideal.letters.len(), Effort::default());
    if matches!(&ideal.generators[..], [only] if only.size() == 0) {
        return never(Never::Unit);
    } else if let Some(redundancy) = Redundancy::by_supports(&ideal.generators) {
        return never(Never::NotMinimal(redundancy));
    }
    let parts = Part::all_of(ideal);
    parts.iter().try_for_each(|parts| check_size(ideal, parts))?;
    let given = Lattice::solving(letters, &ideal.conditions.equations)?;
    let Some(given) = given.filter(|_| ideal.conditions.search(letters, &mut effort) != Search::Impossible) else {
        return never(Never::Contradictory);
    };
    let minimality = Minimality::of(ideal)?;
    if minimality.search(&mut effort) == Search::Impossible {
        return never(Never::NotMinimal(minimality.redundancy(&mut effort)?));
    }
    let parts = match parts {
        Ok(parts) => parts,
        Err(flaw) => return never(Never::Supports(flaw)),
    };
    let mut examiner = Examiner { ideal, given, minimality, effort, is_implied: FxHashMap::default() };
    let mut cases = Vec::new();
    for order in orders(ideal, &parts)? {
        match examiner.case(&order)? {
            Some(case) => cases.push(case),
            None => ruled_out.push(order),
        }
    }
    if cases.is_empty() { never(Never::Equations) } else { Ok(Answer::Cases(cases)) }
}

/// Each choice of an allowed order for every component.
fn orders(ideal: &IdealInLetters, parts: &[Part]) -> Result<Vec<Order>> {
    let mut orders = vec![Order::new()];
    for part in parts {
        let fill = |constrained: Vec<_>| Matrix::fill(&ideal.generators, part, &constrained).map(Rc::new);
        let matrices: Vec<Rc<Matrix>> = part.orders().into_iter().map(fill).collect::<Result<_>>()?;
        let longer = orders.iter().flat_map(|start| matrices.iter().map(move |next| start.iter().chain([next])));
        orders = longer.map(|order| order.cloned().collect()).collect();
    }
    Ok(orders)
}

/// The demands of an order, each with the position of its component.
pub(super) fn demands(order: &Order) -> impl Iterator<Item = (usize, &Demand)> {
    order.iter().enumerate().flat_map(|(table, matrix)| matrix.demands.iter().map(move |demand| (table, demand)))
}

/// The same for its drops.
pub(super) fn drops(order: &Order) -> impl Iterator<Item = (usize, Cell)> {
    order.iter().enumerate().flat_map(|(table, matrix)| matrix.drops.iter().map(move |&cell| (table, cell)))
}

/// A system that also says that each of these entries is at least 1.
pub(super) fn with_drops(
    mut system: System,
    order: &Order,
    drops: impl Iterator<Item = (usize, Cell)>,
) -> Result<System> {
    for (table, cell) in drops {
        system.inequalities.push(order[table].entry(cell).less_one()?);
    }
    Ok(system)
}

/// What the orders of one ideal share.
struct Examiner<'a> {
    ideal: &'a IdealInLetters,
    /// The solutions of the equations among the conditions.
    given: Lattice,
    minimality: Minimality<'a>,
    effort: Effort,
    /// For each equation met so far, whether it holds wherever the generators are minimal as written.
    is_implied: FxHashMap<Form, bool>,
}

impl Examiner<'_> {
    /// `None` if it is proved that no values give this order.
    fn case(&mut self, order: &Order) -> Result<Option<Case>> {
        let gaps: Vec<Form> = demands(order).map(|(_, demand)| demand.gap.clone()).collect();
        let mut whole = with_drops(self.minimality.positive.clone(), order, drops(order))?;
        whole.equations.extend_from_slice(&gaps);
        let letters = self.ideal.letters.len();
        let Some(mut lattice) = Lattice::solving(letters, &whole.equations)? else { return Ok(None) };
        let example = match whole.search(letters, &mut self.effort) {
            Search::Impossible => return Ok(None),
            Search::Found(values) => self.ideal.member(&values).map(|_| values),
            Search::GivenUp => None,
        };
        let (implied, equations): (Vec<Form>, Vec<Form>) =
            tidy::equations(self.given.clone(), &lattice, &gaps)?.into_iter().partition(|it| self.is_implied(it));
        let Some(own) = Lattice::solving(letters, &equations)? else { return Ok(None) };
        let Some(range) = tidy::range(&mut lattice, &whole.inequalities, &mut self.effort)? else { return Ok(None) };
        let others = [&self.ideal.conditions.equations[..], &implied, &range.equations].concat();
        let degrees: Vec<Form> = order.iter().map(|matrix| matrix.socle_degree()).collect::<Result<_>>()?;
        Ok(Some(Case {
            order: order.clone(),
            equations,
            range: System { equations: tidy::equations(own, &lattice, &others)?, ..range },
            example,
            socle_degree: Form::sum(&degrees)?.substituted(&lattice.fixed_values())?,
        }))
    }

    fn is_implied(&mut self, equation: &Form) -> bool {
        let known = self.is_implied.entry(equation.clone());
        *known.or_insert_with(|| self.minimality.implies(equation, &mut self.effort))
    }
}
