//! What a worker has found out about a quotient.

use crate::explain::PrimesSentence;
use crate::figure::{HilbertSketch, JordanSketch};
use crate::markup::Prose;
use crate::ui::answer::Question;
use crate::worker::invariants::{FindInvariants, InvariantsReply};

#[derive(Default)]
pub struct Found {
    paragraphs: Vec<Prose>,
    pub hilbert: Option<HilbertSketch>,
    pub jordan: Option<JordanSketch>,
    /// One sentence for each property that has been searched.
    pub primes: Vec<PrimesSentence>,
    pub can_verify: bool,
    partly_verified: Vec<Prose>,
    pub bad_characteristic: Option<String>,
    /// What is being done, and how many hundredths of it.
    pub progress: Option<(String, u32)>,
}

impl Found {
    pub fn texts(&self) -> impl Iterator<Item = &Prose> {
        self.paragraphs.iter().chain(&self.partly_verified)
    }
}

impl Question for FindInvariants {
    type Job = Self;
    type Answer = Found;

    fn blank(&self) -> Found {
        Found::default()
    }

    fn jobs(&self, _: &Found) -> Vec<Self> {
        vec![self.clone()]
    }

    fn take_in(&self, found: &mut Found, reply: InvariantsReply) {
        found.progress = None;
        match reply {
            InvariantsReply::Progress { activity, hundredths } => found.progress = Some((activity, hundredths)),
            InvariantsReply::Paragraphs(paragraphs) => found.paragraphs = paragraphs,
            InvariantsReply::Hilbert(sketch) => found.hilbert = Some(sketch),
            InvariantsReply::Jordan(sketch) => found.jordan = Some(sketch),
            InvariantsReply::Primes(sentences) => found.primes = sentences,
            InvariantsReply::CanVerify(can_verify) => found.can_verify = can_verify,
            InvariantsReply::PartlyVerified(paragraphs) => {
                (found.partly_verified, found.can_verify) = (paragraphs, false)
            }
            InvariantsReply::BadCharacteristic(cause) => found.bad_characteristic = Some(cause),
        }
    }
}
