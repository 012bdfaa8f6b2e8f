//! Linear equations and inequalities, and the search for integers that meet them.

use super::Form;
use super::elimination::{Effort, Search, search};
use super::lattice::Lattice;
use super::limits::Result;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct System {
    /// Each is 0.
    pub equations: Vec<Form>,
    /// Each is at least 0.
    pub inequalities: Vec<Form>,
}

impl System {
    pub fn is_empty(&self) -> bool {
        self.equations.is_empty() && self.inequalities.is_empty()
    }

    pub(super) fn and(&self, other: &Self) -> Self {
        Self {
            equations: [&self.equations[..], &other.equations].concat(),
            inequalities: [&self.inequalities[..], &other.inequalities].concat(),
        }
    }

    pub(super) fn and_inequality(&self, inequality: Form) -> Self {
        self.and(&Self { equations: Vec::new(), inequalities: vec![inequality] })
    }

    /// Looks for small values of the letters that meet it.
    pub(super) fn search(&self, letters: usize, effort: &mut Effort) -> Search {
        let mut attempt = || -> Result<Search> {
            let Some(lattice) = Lattice::solving(letters, &self.equations)? else { return Ok(Search::Impossible) };
            Ok(match search(letters, lattice.expressed(&self.inequalities)?, effort) {
                Search::Found(parameters) => Search::Found(lattice.point(&parameters)?),
                other => other,
            })
        };
        attempt().unwrap_or(Search::GivenUp)
    }
}
