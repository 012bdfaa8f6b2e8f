//! The sizes past which an invariant is refused. All are counts, so a refusal is the same on every machine.

use thiserror::Error;

use crate::algebra::limits::grouped;

/// The largest socle degree for which the Hilbert function is listed.
pub const MAX_DEGREE: u64 = 1_000_000;

/// The most powers of variables that the pivot algorithm may pass over.
pub const MAX_PIVOT_WORK: u64 = 20_000_000;

/// The most 64-bit words added while a Hilbert function is expanded.
pub const MAX_EXPANSION_WORK: u64 = 8_000_000_000;

/// The most 64-bit words held at once while a Hilbert function is expanded.
pub const MAX_EXPANSION_MEMORY: u64 = 40_000_000;

/// The most exponents copied or pairs of monomials compared in search of the socle.
pub const MAX_SOCLE_WORK: u64 = 300_000_000;

/// The most exponents held for the socle of one tensor factor.
pub const MAX_SOCLE_EXPONENTS: u64 = 10_000_000;

/// The largest dimension of an algebra whose monomials are listed, for its Jordan type.
pub const MAX_RANK_DIMENSION: u64 = 200_000;

/// The most generators over ℤ[ℓ] that are listed, for single maps in an algebra of any dimension.
pub const MAX_TOWERS: u64 = 200_000;

/// The most 32-bit words that one elimination or one kernel holds. Up to three are held at a time.
pub const MAX_RANK_WORDS: u64 = 100_000_000;

/// The most modular multiplications, or their equivalent, spent on the ranks of one ideal.
pub const MAX_RANK_WORK: u64 = 300_000_000_000;

/// The most of these spent on single maps where they are not the first resort: for the strong property, and in a
/// tensor product.
pub const MAX_SEARCH_WORK: u64 = 10_000_000_000;

/// The most of these spent on splitting numbers into the failing primes of one property.
pub const MAX_FACTORING_WORK: u64 = 10_000_000_000;

/// The most monomials of one degree that are listed.
pub const MAX_BASIS: u64 = 100_000;

/// The most exponents, zeros included, of these monomials.
pub const MAX_BASIS_EXPONENTS: u64 = 10_000_000;

/// The most pairs of Jordan strings, and the most kinds of string, in one tensor product.
pub const MAX_STRINGS: u64 = 1_000_000;

/// The most of these over all the factors of one ideal.
pub const MAX_STRINGS_IN_ALL: u64 = 20_000_000;

/// An invariant that was not computed because of its size.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The Hilbert function has too many values to list. The field is the socle degree.
    #[error("the socle degree is {}, and the limit is {}", grouped(.0), grouped(MAX_DEGREE))]
    Degree(u64),
    /// The pivot algorithm ran out of steps.
    #[error("the pivot algorithm would pass over more than {} powers of variables", grouped(MAX_PIVOT_WORK))]
    Pivots,
    /// Expanding the Hilbert series would take too long or too much memory.
    #[error(
        "expanding the Hilbert series would add more than {} machine words or hold more than {}",
        grouped(MAX_EXPANSION_WORK),
        grouped(MAX_EXPANSION_MEMORY)
    )]
    Expansion,
    /// The search for the socle ran out of steps or of room.
    #[error(
        "the search would take more than {} steps or hold more than {} exponents",
        grouped(MAX_SOCLE_WORK),
        grouped(MAX_SOCLE_EXPONENTS)
    )]
    Socle,
    /// Ranks are needed in an algebra of too large a dimension. The field is that dimension, if it fits.
    #[error(
        "ranks are needed in an algebra of dimension {}, and the limit is {}",
        .0.map_or("at least 2^64".to_owned(), grouped),
        grouped(MAX_RANK_DIMENSION)
    )]
    Dimension(Option<u64>),
    /// The work on one matrix would take too much memory. The field is its number of columns.
    #[error(
        "the rank of a matrix with {} columns would take more than {} MB",
        grouped(.0),
        grouped(4 * MAX_RANK_WORDS / 1_000_000)
    )]
    Width(u64),
    /// The algebra has too many generators as a module over the polynomials in ℓ.
    #[error("more than {} monomials are needed to generate the algebra under ℓ", grouped(MAX_TOWERS))]
    Towers,
    /// The checker did not accept the witness of a failure.
    #[error("the checker rejected the form that was found, which is a bug")]
    Witness,
    /// The ranks and their certificates ran out of steps.
    #[error("the ranks would take more than {} multiplications", grouped(MAX_RANK_WORK))]
    Ranks,
    /// The tensor factors have too many Jordan strings.
    #[error(
        "the tensor factors give more than {} pairs or kinds of Jordan strings in one product, or {} in all",
        grouped(MAX_STRINGS),
        grouped(MAX_STRINGS_IN_ALL)
    )]
    Strings,
    /// The determinants that give the failing primes would take too long. The field is the side of the largest.
    #[error(
        "exact determinants with up to {} rows are needed, which would take more than {} multiplications",
        grouped(.0),
        grouped(MAX_RANK_WORK)
    )]
    Minors(u64),
    /// A degree has too many monomials to list.
    #[error(
        "the degree has {} monomials, and the limit is {}",
        .count.map_or_else(|| format!("more than {}", grouped(.limit)), grouped),
        grouped(.limit)
    )]
    Basis {
        /// How many, if that is known and fits.
        count: Option<u64>,
        /// The most that are listed in a ring with so many variables.
        limit: u64,
    },
}

/// Work that may still be done, and the refusal to give when there is none left.
#[derive(Debug)]
pub struct Allowance {
    left: u64,
    refusal: Refusal,
}

impl Allowance {
    pub fn new(limit: u64, refusal: Refusal) -> Self {
        Self { left: limit, refusal }
    }

    pub fn spend(&mut self, work: u64) -> Result<(), Refusal> {
        self.left = self.left.checked_sub(work).ok_or(self.refusal)?;
        Ok(())
    }
}
