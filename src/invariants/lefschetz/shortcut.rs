//! What decides the strong Lefschetz property without a rank: tables, two variables, and glued boxes.

use super::Method;
use super::boxes::DecidingBoxes;
use crate::invariants::{Characteristic, TensorFactor};

/// Whether the tensor product of some factors has the strong property, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortcut {
    pub holds: bool,
    pub method: Method,
}

impl Shortcut {
    pub fn of(factors: &[TensorFactor], characteristic: Characteristic) -> Option<Self> {
        let prime = characteristic.get();
        let holds = |method| Some(Self { holds: true, method });
        let by_boxes = |method| Some(Self { holds: DecidingBoxes::new(factors)?.have_strong_property(prime), method });
        if factors.iter().all(|factor| factor.table.is_some()) {
            return if prime == 0 { holds(Method::Theorem) } else { by_boxes(Method::Boxes) };
        }
        let socle_degree = |factor: &TensorFactor| factor.series.as_ref().map(|series| series.degree()).ok();
        let is_large = prime == 0
            || factors.iter().map(socle_degree).sum::<Option<u64>>().is_some_and(|degree| degree < prime.into());
        // A variable that lies in the ideal is a factor that changes nothing.
        let proper: Vec<&TensorFactor> =
            factors.iter().filter(|factor| factor.variables.len() > 1 || socle_degree(factor) != Some(0)).collect();
        if is_large && matches!(proper[..], [only] if only.variables.len() == 2) {
            return holds(Method::TwoVariables);
        }
        let mut with_two_centres = Vec::new();
        for factor in proper.iter().filter(|factor| factor.table.is_none()) {
            with_two_centres.extend(Some(factor.gluing().ok()?).filter(|gluing| !gluing.has_one_centre()));
        }
        // The centres of a product are the sums of those of its factors.
        match with_two_centres[..] {
            [] | [_] if is_large => holds(Method::Gluing),
            [] => by_boxes(Method::Gluing),
            [gluing] if proper.len() == 1 && DecidingBoxes::each(gluing.boxes()).have_strong_property(prime) => {
                holds(Method::Gluing)
            }
            _ => None,
        }
    }

    /// Whether a factor has the strong property for one of these reasons.
    pub fn proves(factor: &TensorFactor, characteristic: Characteristic) -> bool {
        Self::of(std::slice::from_ref(factor), characteristic).is_some_and(|shortcut| shortcut.holds)
    }
}
