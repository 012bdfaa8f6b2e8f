//! The invariants of a quotient, as sentences and sketches, so that the page needs no big integers.

#[cfg(feature = "worker")]
mod work;

use serde::{Deserialize, Serialize};

#[cfg(feature = "worker")]
pub use work::run;

use super::Job;
use crate::explain::PrimesSentence;
use crate::figure::{HilbertSketch, JordanSketch};
use crate::invariants::Characteristic;
use crate::markup::Prose;
use crate::read::{Asked, Reading, read_ideal_as};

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

/// The rest of the page shows the ideal of `reading`, so a characteristic that would change that ideal is refused.
pub(super) fn chosen_characteristic(text: &str, typed: &str, reading: &Reading) -> Result<Characteristic, String> {
    if typed.trim().is_empty() {
        return Ok(Characteristic::of(&reading.ring));
    }
    let characteristic = typed.parse::<Characteristic>().map_err(|error| error.to_string())?;
    let number = characteristic.get();
    match read_ideal_as(text, Asked { characteristic: Some(number), pick: None }) {
        Ok(other) if other.ideal == reading.ideal => Ok(characteristic),
        Ok(_) => Err(format!(
            "in characteristic {number} the coefficients give another ideal than the one shown: to see that one, \
             state the characteristic in the ideal's text"
        )),
        Err(error) => Err(format!("in characteristic {number}, {error}")),
    }
}
