//! Generalised tables, as connected tables in rising order.

use std::cell::Cell;

use super::connected::{self, Column};
use super::polynomial::Polynomial;
use super::query::{Query, Size};

/// Why a search ends early.
pub enum Stop {
    Enough,
    OutOfSteps,
}

pub type Flow = Result<(), Stop>;

/// Is shown the tables of a union, each as its columns.
type Visit<'a> = &'a mut dyn FnMut(&[&[Column]]) -> Flow;

pub struct Search {
    steps_left: Cell<u64>,
}

impl Search {
    pub fn new(most_steps: u64) -> Self {
        Self { steps_left: Cell::new(most_steps) }
    }

    pub fn spend(&self, steps: usize) -> Flow {
        self.steps_left.set(self.steps_left.get().checked_sub(steps as u64).ok_or(Stop::OutOfSteps)?);
        Ok(())
    }

    pub fn run(&self, query: &Query, visit: Visit) -> Flow {
        if query.impossible().is_some() || !query.size.is_possible() {
            return Ok(());
        }
        self.complete(&[], None, query.size, query.hilbert.as_ref(), visit)
    }

    /// The exact quotient of two series, if there is one.
    pub fn divide(&self, series: &Polynomial, divisor: &Polynomial) -> Result<Option<Polynomial>, Stop> {
        let lengths = [series, divisor].map(|polynomial| polynomial.coefficients().len());
        self.spend(lengths[0] + lengths[1])?;
        if !series.dimension().is_multiple_of(divisor.dimension()) {
            return Ok(None);
        }
        self.spend(lengths[0] * lengths[1])?;
        Ok(series.over(divisor))
    }

    /// Adds tables of this size in all, with this product of their series, to those that are chosen. Numbers of
    /// variables and socle degrees add up, and the tables rise by size and then by their entries.
    fn complete(
        &self,
        chosen: &[&[Column]],
        last_size: Option<Size>,
        left: Size,
        series: Option<&Polynomial>,
        visit: Visit,
    ) -> Flow {
        let is_in_order =
            |size: Size, table: &[Column]| (last_size, chosen.last().copied()) <= (Some(size), Some(table));
        connected::each(self, left, series, &mut |table| {
            if !is_in_order(left, table) {
                return Ok(());
            }
            visit(&[chosen, &[table]].concat())
        })?;
        for variables in 1..=left.variables / 2 {
            for socle_degree in 1..left.socle_degree {
                self.spend(1)?;
                let size = Size { variables, socle_degree };
                let rest =
                    Size { variables: left.variables - variables, socle_degree: left.socle_degree - socle_degree };
                if Some(size) < last_size || rest < size || !rest.is_possible() {
                    continue;
                }
                connected::each(self, size, None, &mut |table| {
                    if !is_in_order(size, table) {
                        return Ok(());
                    }
                    let quotient = match series {
                        Some(series) => match self.without(series, table, size)? {
                            None => return Ok(()),
                            quotient => quotient,
                        },
                        None => None,
                    };
                    self.complete(&[chosen, &[table]].concat(), Some(size), rest, quotient.as_ref(), visit)
                })?;
            }
        }
        Ok(())
    }

    /// What the other tables of a union must give, if this one is to be among them.
    fn without(&self, series: &Polynomial, table: &[Column], size: Size) -> Result<Option<Polynomial>, Stop> {
        self.spend(size.variables * size.variables * size.socle_degree as usize)?;
        connected::series(table).map_or(Ok(None), |own| self.divide(series, &own))
    }
}
