use num_bigint::BigUint;

use super::{Quotient, Refusal, Socle, first_asymmetry};

/// The invariants that do not depend on the field, each computed or refused on its own.
pub struct Facts {
    pub dimension: Result<BigUint, Refusal>,
    pub socle_degree: Result<u64, Refusal>,
    pub hilbert: Result<Vec<BigUint>, Refusal>,
    pub symmetric: Result<bool, Refusal>,
    pub socle: Result<Socle, Refusal>,
}

impl Quotient {
    pub(crate) fn facts(&self) -> Facts {
        let (hilbert, socle) = (self.hilbert_function(), self.socle());
        let symmetric = match &hilbert {
            Ok(hilbert) => Ok(first_asymmetry(hilbert).is_none()),
            // Hills with one centre, as those of a table are, have a symmetric sum over any field.
            Err(_) if self.tables().is_some() || self.is_glued_about_one_centre() => Ok(true),
            Err(refusal) => Err(*refusal),
        };
        let socle_degree = self.socle_degree().or_else(|refusal| socle.as_ref().map(Socle::degree).or(Err(refusal)));
        Facts { dimension: self.dimension(), socle_degree, hilbert, symmetric, socle }
    }
}
