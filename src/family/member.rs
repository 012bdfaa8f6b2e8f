//! What a sweep says of one member, as plain data that a worker can send.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::algebra::Ideal;
use crate::invariants::{Answer, Characteristic, NoQuotient, NotPrime, Properties, Quotient};
use crate::read::{ReadError, Reading};
use crate::recognise::{ObstructionKind, Verdict, recognise};

pub type MemberRow = Result<Member, Unread>;

/// Why a member is no ideal, and the bytes of the text that are at fault.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unread {
    pub message: String,
    pub span: Option<Range<usize>>,
}

impl From<ReadError> for Unread {
    fn from(error: ReadError) -> Self {
        Self { message: error.to_string(), span: error.span() }
    }
}

impl From<NotPrime> for Unread {
    fn from(error: NotPrime) -> Self {
        Self { message: error.to_string(), span: None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Member {
    pub verdict: MemberVerdict,
    /// Only if they were asked for.
    pub properties: Option<MemberProperties>,
    /// The guesses made in reading the text.
    pub notes: Vec<String>,
}

/// A [`Verdict`] without its table or witness.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MemberVerdict {
    Table,
    NotTable(ObstructionKind),
    Unit,
}

impl MemberVerdict {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::NotTable(_) => "not-table",
            Self::Unit => "unit",
        }
    }

    pub fn obstruction(&self) -> Option<&str> {
        if let Self::NotTable(kind) = self { Some(kind.name()) } else { None }
    }

    pub fn is_artinian(&self) -> bool {
        *self != Self::NotTable(ObstructionKind::NotArtinian)
    }
}

/// Whether the Lefschetz properties hold. `None` is not decided, and then `undecided` says why.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MemberProperties {
    pub characteristic: u32,
    pub wlp: Option<bool>,
    pub slp: Option<bool>,
    pub undecided: Option<String>,
}

impl Member {
    pub(super) fn new(reading: Reading, characteristic: Option<Characteristic>) -> Self {
        let properties = characteristic.map(|characteristic| MemberProperties::new(&reading.ideal, characteristic));
        let notes = reading.notes_in(properties.as_ref().map(|properties| properties.characteristic));
        let verdict = match recognise(reading.ideal).verdict() {
            Verdict::Table(_) => MemberVerdict::Table,
            Verdict::NotTable(obstruction) => MemberVerdict::NotTable(ObstructionKind::of(obstruction)),
            Verdict::Unit => MemberVerdict::Unit,
        };
        Self { verdict, properties, notes }
    }

    pub fn undecided(&self) -> Option<&str> {
        self.properties.as_ref()?.undecided.as_deref()
    }
}

impl MemberProperties {
    fn new(ideal: &Ideal, characteristic: Characteristic) -> Self {
        let (wlp, slp, undecided) =
            match Quotient::new(ideal).map(|quotient| quotient.lefschetz_properties(characteristic)) {
                Ok(Properties { weak, strong }) => {
                    let refusal = [weak, strong].into_iter().find_map(|answer| match answer {
                        Answer::Unknown(refusal) => Some(refusal.to_string()),
                        _ => None,
                    });
                    (weak.known(), strong.known(), refusal)
                }
                // The zero ring has no degrees, so all that is asked of each degree holds.
                Err(NoQuotient::Unit) => (Some(true), Some(true), None),
                Err(NoQuotient::NotArtinian(_)) => (None, None, Some("the quotient is not Artinian".into())),
            };
        Self { characteristic: characteristic.get(), wlp, slp, undecided }
    }
}
