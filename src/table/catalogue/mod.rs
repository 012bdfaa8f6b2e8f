//! Every table ideal of a given size or with a given Hilbert function, once up to renaming the variables.
//!
//! A table ideal has exactly one normal form, up to the order of its tables and of their unconstrained columns. So
//! the normal forms are built with both in order, and no two ideals are ever compared. An ideal that has a variable
//! among its generators is one in fewer variables, and is left out.

mod connected;
mod polynomial;
mod query;
mod search;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;

use thiserror::Error;

pub use query::{Impossible, Query};

use super::{GeneralisedTable, Table};
use crate::algebra::limits::grouped;
use crate::algebra::{Monomial, Ring};
use search::{Search, Stop};

/// The most ideals in one list.
const MAX_IDEALS: usize = 1_000_000;

/// The most work for one list, in entries and coefficients that are looked at: a few seconds.
const MAX_STEPS: u64 = 1_000_000_000;

/// Why a list is not made.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
pub enum ListTooLarge {
    #[error("the list has more than {} table ideals, which is the limit", grouped(MAX_IDEALS))]
    Ideals,
    #[error("the search for these tables takes more than {} steps, which is the limit", grouped(MAX_STEPS))]
    Steps,
}

/// A list that is known to be within the limits. It holds none of its tables.
#[derive(Debug)]
pub struct Catalogue {
    query: Query,
    count: usize,
}

impl Catalogue {
    /// Counts the list, so that one that is too large is refused before any of it is shown.
    pub fn new(query: Query) -> Result<Self, ListTooLarge> {
        Self::within(query, MAX_IDEALS, MAX_STEPS)
    }

    fn within(query: Query, most_ideals: usize, most_steps: u64) -> Result<Self, ListTooLarge> {
        let mut count = 0;
        let outcome = Search::new(most_steps).run(&query, &mut |_| {
            count += 1;
            if count > most_ideals { Err(Stop::Enough) } else { Ok(()) }
        });
        match outcome {
            Ok(()) => Ok(Self { query, count }),
            Err(Stop::Enough) => Err(ListTooLarge::Ideals),
            Err(Stop::OutOfSteps) => Err(ListTooLarge::Steps),
        }
    }

    pub fn query(&self) -> &Query {
        &self.query
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// The ring of all its ideals: in x, y and z if those are enough, and else in x1, x2, ….
    pub fn ring(&self) -> Ring {
        let letters = ["x", "y", "z"].get(..self.query.variables());
        letters.map_or_else(
            || Ring::numbered(self.query.variables()),
            |letters| Ring::new(letters.iter().map(|&letter| letter.into()).collect(), None),
        )
    }

    /// Builds the normal forms one after the other, with the variables in the order of their columns.
    pub fn try_for_each<B>(&self, mut visit: impl FnMut(GeneralisedTable) -> ControlFlow<B>) -> ControlFlow<B> {
        let mut flow = ControlFlow::Continue(());
        // The same search has ended once already, so only `visit` can stop it.
        let _ = Search::new(u64::MAX).run(&self.query, &mut |components| {
            let mut first_variable = 0;
            let tables = components.iter().map(|columns| {
                first_variable += columns.len();
                connected::table(columns, first_variable - columns.len())
            });
            flow = visit(GeneralisedTable::from_disjoint(tables.collect()));
            if flow.is_break() { Err(Stop::Enough) } else { Ok(()) }
        });
        flow
    }
}

/// The minimal generators of a normal form, with the pure powers first. They are those of its entries that are not 0.
pub fn minimal_generators(union: &GeneralisedTable) -> Vec<Monomial> {
    let mut generators: Vec<_> = union.tables().iter().flat_map(Table::needed_generators).collect();
    generators.sort_by_key(|(cell, _)| cell.row > 0);
    generators.into_iter().map(|(_, generator)| generator).collect()
}
