use serde::Deserialize;

use crate::algebra::Ring;
use crate::invariants::{Characteristic, Property, Wanted};
use crate::read::Reading;
use crate::report::Failure;

/// What to compute beyond the Hilbert function and the socle.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct InvariantsOptions {
    /// By default that of the declared ring, or else 0.
    pub characteristic: Option<u32>,
    /// Both Lefschetz properties, and the Jordan type.
    pub lefschetz: bool,
    pub wlp: bool,
    pub slp: bool,
    /// Decide by ranks in the whole algebra. Without `wlp` or `slp`, it implies `lefschetz`.
    pub verify: bool,
    /// Give a witness for the map that fails. Without `wlp` or `slp`, it implies both.
    pub witness: bool,
    pub gluing: bool,
    /// List all the characteristics in which each Lefschetz property fails.
    pub primes: bool,
    /// List the standard monomials of this degree.
    pub basis: Option<u64>,
}

impl InvariantsOptions {
    pub fn wanted(self, ring: &Ring) -> Result<Wanted, Failure> {
        let number = self.characteristic.or(ring.characteristic()).unwrap_or(0);
        let names_property = self.wlp || self.slp;
        let jordan_type = self.lefschetz || (self.verify && !names_property);
        let both = jordan_type || (self.witness && !names_property);
        Ok(Wanted {
            facts: true,
            basis: self.basis,
            gluing: self.gluing,
            characteristic: Characteristic::new(number).map_err(Failure::new)?,
            only_ranks: self.verify,
            weak: self.wlp || both,
            strong: self.slp || both,
            reasons: true,
            witness: self.witness,
            jordan_type,
            primes: if self.primes { &[Property::Weak, Property::Strong] } else { &[] },
        })
    }

    /// The guesses made in reading the text, and what these options change in it.
    pub fn notes(self, reading: &Reading) -> Vec<String> {
        reading.notes_in(self.characteristic)
    }
}
