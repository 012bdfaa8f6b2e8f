use serde::{Deserialize, Serialize};

use crate::invariants::Characteristic;

/// A name for a number that runs from `low` to `high`, both included. Conditions may rule some of its values out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Parameter {
    pub name: String,
    pub low: i64,
    pub high: i64,
    /// Its values in rising order, if they were given as a set. Otherwise this is empty.
    pub set: Vec<i64>,
    pub value: i64,
    /// A range of the characteristic runs over primes alone.
    pub is_characteristic: bool,
}

impl Parameter {
    /// The values that it takes, in rising order.
    pub fn values(&self) -> Vec<i64> {
        let is_characteristic = |value| u32::try_from(value).is_ok_and(|value| Characteristic::new(value).is_ok());
        match self.set.is_empty() {
            true => {
                (self.low..=self.high).filter(|&value| !self.is_characteristic || is_characteristic(value)).collect()
            }
            false => self.set.clone(),
        }
    }

    /// The note of a command that answers for one member alone.
    pub fn one_of_many(&self) -> Option<String> {
        let Self { name, low, high, value, .. } = self;
        let all =
            if self.set.is_empty() { format!("range {name} = {low}..{high}") } else { format!("values of {name}") };
        (low < high).then(|| format!("Of the {all}, only {name} = {value} was used."))
    }
}
