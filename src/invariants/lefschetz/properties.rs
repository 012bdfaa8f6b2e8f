//! Whether each Lefschetz property holds, where one may be known without the other.

use super::Inquiry;
use crate::invariants::{Characteristic, Quotient, Refusal};

/// One of the two Lefschetz properties.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    /// The WLP: multiplication by ℓ has full rank in every degree.
    Weak,
    /// The SLP: so has multiplication by every power of ℓ.
    Strong,
}

/// What is proved about a property in one characteristic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The algebra has it.
    Holds,
    /// The algebra does not have it.
    Fails,
    /// It was not decided, for this reason.
    Unknown(Refusal),
}

impl Answer {
    /// Whether the property holds, if that is known.
    pub fn known(self) -> Option<bool> {
        match self {
            Self::Holds => Some(true),
            Self::Fails => Some(false),
            Self::Unknown(_) => None,
        }
    }
}

/// The two Lefschetz properties in one characteristic.
///
/// The boxes of a table ideal decide the strong property at any size, but where it fails only ranks decide the weak one.
///
/// ```
/// use table_ideals::{Answer, Characteristic, Ideal, Quotient};
///
/// let large = Quotient::new(&Ideal::from_exponents(&[[1000, 0, 0], [0, 1000, 0], [0, 0, 1000]]))?;
/// let properties = large.lefschetz_properties(Characteristic::new(7)?);
/// assert_eq!(properties.strong, Answer::Fails);
/// assert!(matches!(properties.weak, Answer::Unknown(_)));
/// assert_eq!(large.lefschetz_properties(Characteristic::new(3001)?).weak, Answer::Holds);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Properties {
    /// The WLP.
    pub weak: Answer,
    /// The SLP.
    pub strong: Answer,
}

impl Quotient {
    /// Whether each Lefschetz property holds, fails or is out of reach. [`Quotient::lefschetz`] gives the failing maps.
    pub fn lefschetz_properties(&self, characteristic: Characteristic) -> Properties {
        let mut inquiry = Inquiry::new(self, characteristic, false);
        let [weak, strong] = [Property::Weak, Property::Strong].map(|property| inquiry.answer(property, &mut |_| ()));
        Properties { weak, strong }
    }
}
