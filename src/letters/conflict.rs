//! Why an order of the columns is ruled out.

use super::cases::{demands, drops, with_drops};
use super::elimination::{Effort, Search};
use super::minimality::Minimality;
use super::{Demand, Order, Statement, System};
use crate::table::Cell;

/// What an order asks and no integers give. Demands and drops come with the position of their component.
pub struct Conflict<'a> {
    pub demands: Vec<(usize, &'a Demand)>,
    /// Entries that have to be at least 1.
    pub drops: Vec<(usize, Cell)>,
    /// Some of the conditions, and that some exponents are at least 1.
    pub given: System,
}

impl Statement {
    /// All that a ruled-out order asks, less whatever the contradiction can do without.
    pub fn conflict<'a>(&self, order: &'a Order) -> Conflict<'a> {
        let (letters, effort) = (self.ideal.letters.len(), &mut Effort::default());
        let given = Minimality::of(&self.ideal).expect("the statement was made from it").positive;
        let mut conflict = Conflict { demands: demands(order).collect(), drops: drops(order).collect(), given };
        let mut is_impossible = |conflict: &Conflict| {
            with_drops(conflict.given.clone(), order, conflict.drops.iter().copied()).is_ok_and(|mut system| {
                system.equations.extend(conflict.demands.iter().map(|(_, demand)| demand.gap.clone()));
                system.search(letters, effort) == Search::Impossible
            })
        };
        shrink(&mut conflict, |conflict| &mut conflict.given.inequalities, &mut is_impossible);
        shrink(&mut conflict, |conflict| &mut conflict.given.equations, &mut is_impossible);
        shrink(&mut conflict, |conflict| &mut conflict.drops, &mut is_impossible);
        shrink(&mut conflict, |conflict| &mut conflict.demands, &mut is_impossible);
        conflict
    }
}

/// Removes from a list of the whole, last first, each item that a property of the whole does not need.
fn shrink<W, T>(whole: &mut W, list: fn(&mut W) -> &mut Vec<T>, property: &mut dyn FnMut(&W) -> bool) {
    for position in (0..list(whole).len()).rev() {
        let item = list(whole).remove(position);
        if !property(whole) {
            list(whole).insert(position, item);
        }
    }
}
