//! Cutting a quotient into boxes whose centres agree, or differ by at most ½.
//!
//! A cut at xᵉ parts the monomials outside K into those outside K + (xᵉ), and xᵉ times those outside K : (xᵉ).
//! Multiplication never leads from the second part to the first, so every power of ℓ is block triangular, with a
//! block for each box. `docs/gluing.md` says what follows from that.

mod check;
mod cuts;
mod pieces;
mod search;
#[cfg(test)]
mod tests;
mod whole;

use thiserror::Error;

pub use cuts::Cuts;
pub use pieces::{Fate, Piece, Until};
pub use whole::{Centres, WholeGluing};

use super::hilbert::Series;
use crate::algebra::limits::grouped;
use crate::algebra::{Ideal, Power};
use crate::table::{MonomialBox, Table};

/// The most powers of variables that the search passes over in one tensor factor.
const MAX_WORK: u64 = 5_000_000;

/// The most boxes of a tensor factor that is not a table.
const MAX_BOXES: usize = 1_000;

/// The cuts that take one tensor factor apart, and the boxes that they leave. All is in the factor's own variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gluing {
    /// See [`Cuts`].
    cuts: Vec<Option<Power>>,
    boxes: Vec<MonomialBox>,
}

/// Why there is no gluing to show. None of these says anything about the Lefschetz properties.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
pub enum NoGluing {
    #[error("no cuts give boxes whose centres lie within 1/2 of each other")]
    Impossible,
    #[error(
        "the search would pass over more than {} powers of variables, or give more than {} boxes",
        grouped(MAX_WORK),
        grouped(MAX_BOXES)
    )]
    TooLarge,
    #[error("the checker rejected the cuts that were found, which is a bug: {0}")]
    Rejected(check::Flaw),
}

impl Gluing {
    /// Searches for the cuts of a proper Artinian ideal with this Hilbert series, and has them checked.
    pub(super) fn find(ideal: &Ideal, series: &Series) -> Result<Self, NoGluing> {
        let gluing = search::search(ideal, series)?;
        check::check(ideal, &gluing.cuts, &gluing.boxes).map_err(NoGluing::Rejected)?;
        Ok(gluing)
    }

    /// A table cuts each constrained column once, and what lies below each cut is a box.
    pub(super) fn of_table(table: &Table) -> Self {
        let (columns, boxes) = (table.columns(), table.boxes());
        let cut = |column: usize| Power { variable: columns[column], exponent: boxes[column].sides[column] };
        let cuts = Cuts::chain((0..table.colours()).map(cut));
        let by_variable = |by_column: &[u32]| {
            let mut entries = vec![0; columns.len()];
            columns.iter().zip(by_column).for_each(|(&variable, &entry)| entries[variable] = entry);
            entries
        };
        let reordered =
            |part: &MonomialBox| MonomialBox { corner: by_variable(&part.corner), sides: by_variable(&part.sides) };
        Self { cuts, boxes: boxes.iter().map(reordered).collect() }
    }

    pub fn cuts(&self) -> Cuts<'_> {
        Cuts(&self.cuts)
    }

    /// Multiplication never leads from a box to an earlier one. The first has its corner at 1.
    pub fn boxes(&self) -> &[MonomialBox] {
        &self.boxes
    }

    /// If not, the boxes have two centres that differ by ½.
    pub fn has_one_centre(&self) -> bool {
        self.boxes.iter().all(|part| part.twice_centre() == self.boxes[0].twice_centre())
    }
}
