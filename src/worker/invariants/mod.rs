//! The invariants of a quotient, as sentences and sketches, so that the page needs no big integers.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::explain::PrimesSentence;
use crate::figure::{HilbertSketch, JordanSketch};
use crate::markup::Prose;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindInvariants {
    pub text: String,
    /// As it was typed; blank for that of the ring. Without one, the job is about what holds for every field.
    pub characteristic: Option<String>,
    /// Decide the Lefschetz properties by ranks in the whole algebra.
    pub verify: bool,
}

/// Each replaces the last of its kind.
#[derive(Serialize, Deserialize)]
pub enum InvariantsReply {
    Progress {
        activity: String,
        hundredths: u32,
    },
    /// All that has been found so far.
    Paragraphs(Vec<Prose>),
    Hilbert(HilbertSketch),
    Jordan(JordanSketch),
    /// The sentence on one property, and later those on both.
    Primes(Vec<PrimesSentence>),
    /// Whether ranks in the whole algebra would be a further check.
    CanVerify(bool),
    /// What such ranks gave, if it is less than was known.
    PartlyVerified(Vec<Prose>),
    BadCharacteristic(String),
}

impl Job for FindInvariants {
    const NAME: &'static str = "invariants";
    type Reply = InvariantsReply;
}

#[cfg(feature = "worker")]
pub use work::run;

#[cfg(feature = "worker")]
mod work;
