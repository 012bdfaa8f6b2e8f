use std::sync::OnceLock;

use num_bigint::BigUint;
use thiserror::Error;

use super::factor::{Factor, factors};
use super::gluing::{Gluing, NoGluing};
use super::hilbert::{Pivots, Series, closed_form};
use super::limits::{Allowance, MAX_SOCLE_WORK, Refusal};
use super::socle::{Socle, corners, table_corners};
use crate::algebra::{Ideal, Monomial, Variable};
use crate::recognise::recognise;
use crate::table::Table;

/// The algebra A = 𝕂[x₁, …, xₙ] / K of a proper Artinian monomial ideal K.
///
/// Each invariant is exact, or refused because of its size; a refusal of one leaves the others.
///
/// ```
/// use table_ideals::{Ideal, Quotient, Refusal};
///
/// // (x³, y³, z³, xyz)
/// let quotient = Quotient::new(&Ideal::from_exponents(&[[3, 0, 0], [0, 3, 0], [0, 0, 3], [1, 1, 1]]))?;
/// assert_eq!(quotient.hilbert_function()?, [1u32, 3, 6, 6, 3].map(Into::into));
///
/// let long = Quotient::new(&Ideal::from_exponents(&[[1_000_000_000]]))?;
/// assert_eq!(long.socle_degree()?, 999_999_999);
/// assert_eq!(long.hilbert_function(), Err(Refusal::Degree(999_999_999)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Quotient {
    pub(super) ideal: Ideal,
    pub(super) factors: Vec<TensorFactor>,
}

/// A factor, with what all its invariants start from.
#[derive(Clone, Debug)]
pub(crate) struct TensorFactor {
    pub variables: Vec<Variable>,
    pub ideal: Ideal,
    pub table: Option<Table>,
    pub series: Result<Series, Refusal>,
    gluing: OnceLock<Result<Gluing, NoGluing>>,
}

impl TensorFactor {
    /// A table's own boxes, or else those that a search finds. It is made when they are first asked for.
    pub fn gluing(&self) -> Result<&Gluing, NoGluing> {
        let find = || match (&self.table, &self.series) {
            (Some(table), _) => Ok(Gluing::of_table(table)),
            (None, Ok(series)) => Gluing::find(&self.ideal, series),
            (None, Err(_)) => Err(NoGluing::TooLarge),
        };
        self.gluing.get_or_init(find).as_ref().map_err(|&why| why)
    }

    /// One of its monomials, in the variables of the whole ring.
    pub fn in_ring(&self, monomial: &Monomial) -> Monomial {
        let mut monomial = monomial.clone();
        monomial.rename(&self.variables);
        monomial
    }

    /// The exponents of its socle monomials.
    pub fn corners(&self, allowance: &mut Allowance) -> Result<Vec<Vec<u32>>, Refusal> {
        self.table.as_ref().map_or_else(|| corners(&self.ideal, allowance), |table| Ok(table_corners(table)))
    }
}

/// Why an ideal has no [`Quotient`].
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
pub enum NoQuotient {
    /// The ideal is the whole ring.
    #[error("the ideal is the whole ring, so the quotient is zero")]
    Unit,
    /// No power of this variable lies in the ideal.
    #[error("the quotient is not Artinian: no power of variable {} lies in the ideal", .0 + 1)]
    NotArtinian(Variable),
}

impl Quotient {
    /// Splits the quotient into tensor factors and finds the Hilbert series of each, without expanding it.
    pub fn new(ideal: &Ideal) -> Result<Self, NoQuotient> {
        if ideal.is_unit() {
            return Err(NoQuotient::Unit);
        }
        if let Some(variable) = ideal.variable_without_pure_power() {
            return Err(NoQuotient::NotArtinian(variable));
        }
        let mut pivots = Pivots::new();
        let study = |Factor { variables, ideal }| {
            let derivation = recognise(ideal);
            let table = derivation.verdict().table().map(|union| union.tables()[0].clone());
            let ideal = derivation.ideal;
            let series = table.as_ref().map_or_else(|| pivots.series(&ideal), |table| Ok(closed_form(table)));
            TensorFactor { variables, ideal, table, series, gluing: OnceLock::new() }
        };
        Ok(Self { ideal: ideal.clone(), factors: factors(ideal).into_iter().map(study).collect() })
    }

    /// The dimension over 𝕂: the number of monomials outside the ideal.
    pub fn dimension(&self) -> Result<BigUint, Refusal> {
        Ok(self.series()?.dimension())
    }

    /// The last degree in which the quotient is not zero.
    pub fn socle_degree(&self) -> Result<u64, Refusal> {
        Ok(self.series()?.degree())
    }

    /// The dimension of each degree, from degree 0 to the socle degree.
    pub fn hilbert_function(&self) -> Result<Vec<BigUint>, Refusal> {
        self.series()?.expand()
    }

    pub(crate) fn socle(&self) -> Result<Socle, Refusal> {
        let mut allowance = Allowance::new(MAX_SOCLE_WORK, Refusal::Socle);
        let mut socle = Socle::default();
        for factor in &self.factors {
            socle.push(&factor.variables, factor.corners(&mut allowance)?);
        }
        Ok(socle)
    }

    /// One for each component of S(K).
    pub(crate) fn factors(&self) -> &[TensorFactor] {
        &self.factors
    }

    /// The tables of a table ideal, one for each factor. Their columns count within the factor.
    pub(crate) fn tables(&self) -> Option<Vec<&Table>> {
        self.factors.iter().map(|factor| factor.table.as_ref()).collect()
    }

    pub(super) fn series(&self) -> Result<Series, Refusal> {
        let factors = self.factors.iter().map(|factor| factor.series.as_ref().map_err(|&refusal| refusal));
        Ok(Series::product(factors.collect::<Result<Vec<_>, _>>()?))
    }
}
