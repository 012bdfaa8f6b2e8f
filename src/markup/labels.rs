//! Formulas that are written in place of numbers.
//!
//! An ideal whose exponents are letters is derived by way of an ideal of numbers that takes the same steps. Those
//! numbers are never shown: a [`Typesetter`](super::Typesetter) with labels writes the letters that they stand for.

use serde::{Deserialize, Serialize};

use super::Formula;

/// What is written for the numbers that belong to one variable.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Labels {
    pub exponents: Vec<ExponentLabel>,
    /// Its column, from the top down, as far as it is known.
    pub entries: Vec<Formula>,
    /// Of the colour that starts in its column.
    pub balance: BalanceLabel,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExponentLabel {
    pub number: u32,
    /// The generator in which it is written so. Exponents that have to be equal share their number.
    pub generator: Option<usize>,
    pub formula: Formula,
}

/// When a colour balances.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum BalanceLabel {
    #[default]
    Always,
    When(Formula),
    /// With both sides of its sum.
    Never(Formula),
}

impl Labels {
    /// The label that a number has in this generator, or else its first.
    pub(super) fn exponent(&self, number: u32, generator: Option<usize>) -> Formula {
        let mut labels = self.exponents.iter().filter(|label| label.number == number);
        let own = labels.clone().find(|label| generator.is_some() && label.generator == generator);
        own.or(labels.next()).expect("every exponent of a stand-in has a label").formula.clone()
    }
}
