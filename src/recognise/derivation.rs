//! What the recogniser found and how, as plain data.

use serde::{Deserialize, Serialize};

use crate::algebra::{Ideal, Monomial, Power, Variable};
use crate::table::{ColourSum, GeneralisedTable, Grid};

/// The answer to "is this a table ideal?".
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It is, and this is its unique table in normal form, with one table for each component of S(K).
    Table(GeneralisedTable),
    /// It is not, for this reason.
    NotTable(Obstruction),
    /// It is the whole ring, which only improper tables give.
    Unit,
}

impl Verdict {
    /// `table`, `not-table` or `unit`, as in JSON.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Table(_) => "table",
            Self::NotTable(_) => "not-table",
            Self::Unit => "unit",
        }
    }

    /// The table in normal form, if the ideal is a proper table ideal.
    pub fn table(&self) -> Option<&GeneralisedTable> {
        match self {
            Self::Table(table) => Some(table),
            _ => None,
        }
    }
}

/// The four ways not to be a table ideal, each with its witness.
///
/// The second and third speak of the ideal that the colon steps had reached.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstruction {
    /// No power of this variable lies in the ideal.
    NotArtinian(Variable),
    /// F(K) is empty: every variable that is left is barred from being first.
    NoFirstVariable(Vec<Bar>),
    /// These variables of F(K) share the smallest pure power.
    Tie(Vec<Power>),
    /// The only matrix that could be the table breaks this colour.
    ColourSum(ColourSum),
}

impl Obstruction {
    /// `not-artinian`, `no-first-variable`, `tie` or `colour-sum`, as in JSON.
    pub fn kind(&self) -> &'static str {
        ObstructionKind::of(self).name()
    }
}

/// An [`Obstruction`] without its witness.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ObstructionKind {
    NotArtinian,
    NoFirstVariable,
    Tie,
    ColourSum,
}

impl ObstructionKind {
    pub fn of(obstruction: &Obstruction) -> Self {
        match obstruction {
            Obstruction::NotArtinian(_) => Self::NotArtinian,
            Obstruction::NoFirstVariable(_) => Self::NoFirstVariable,
            Obstruction::Tie(_) => Self::Tie,
            Obstruction::ColourSum(_) => Self::ColourSum,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::NotArtinian => "not-artinian",
            Self::NoFirstVariable => "no-first-variable",
            Self::Tie => "tie",
            Self::ColourSum => "colour-sum",
        }
    }
}

/// Two mixed generators in which a variable has different exponents, so that it cannot be first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bar {
    /// The barred variable.
    pub variable: Variable,
    /// The positions, among the minimal generators of the given ideal, of those that the two came from.
    pub generators: [usize; 2],
}

/// A member of F(K).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub variable: Variable,
    /// Its exponent in every mixed generator.
    pub shared_exponent: u32,
    /// The exponent of its pure power in the current ideal.
    pub pure_power: u32,
}

impl Candidate {
    pub fn shared_power(self) -> Power {
        Power { variable: self.variable, exponent: self.shared_exponent }
    }
}

/// One first variable and its colon ideal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Round {
    pub possible_first_variables: Vec<Candidate>,
    /// `None` in the round that meets the obstruction.
    pub chosen: Option<Candidate>,
    /// The variables other than the chosen one that the colon ideal isolates.
    pub set_aside: Vec<Variable>,
}

/// The work on one connected component of S(K).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Component {
    pub variables: Vec<Variable>,
    /// Empty for an isolated vertex, and for a component after the one with the obstruction.
    pub rounds: Vec<Round>,
    /// The only matrix that could be its table, if the rounds got that far.
    pub matrix: Option<Grid>,
}

impl Component {
    /// The product of the powers that the first `rounds` rounds divided by.
    pub fn divisor(&self, rounds: usize) -> Monomial {
        Monomial::from_distinct(
            self.rounds[..rounds].iter().filter_map(|round| round.chosen).map(Candidate::shared_power),
        )
    }
}

/// A verdict with the steps that led to it. The steps' ideals are built only when they are asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derivation {
    pub(crate) ideal: Ideal,
    pub(crate) components: Vec<Component>,
    pub(crate) verdict: Verdict,
}

impl Derivation {
    /// The ideal that was classified.
    pub fn ideal(&self) -> &Ideal {
        &self.ideal
    }

    /// The outcome.
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }

    /// The minimal generators of a component's ideal after `rounds` colon steps, isolated variables included.
    /// Each comes with the position of the given ideal's generator that it is a quotient of.
    pub(crate) fn colon_generators(&self, component: usize, rounds: usize) -> Vec<(usize, Monomial)> {
        let component = &self.components[component];
        let divisor = component.divisor(rounds);
        let quotients = self.ideal.generators().iter().enumerate().filter_map(|(position, generator)| {
            let inside = component.variables.binary_search(&generator.support().next()?).is_ok();
            inside.then(|| (position, generator.colon(&divisor)))
        });
        // Only the pure powers can have become redundant, and only through a smaller pure power.
        let (mixed, pure): (Vec<_>, Vec<_>) = quotients.partition(|(_, quotient)| quotient.is_mixed());
        let mut least: Vec<Option<(usize, Monomial)>> = vec![None; self.ideal.variable_count()];
        for (position, quotient) in pure {
            let Some(power) = quotient.as_pure_power() else { continue };
            let kept = &mut least[power.variable];
            if kept.as_ref().is_none_or(|(_, kept)| quotient.divides(kept)) {
                *kept = Some((position, quotient));
            }
        }
        least.into_iter().flatten().chain(mixed).collect()
    }

    /// The component in which the obstruction was met, unless it was met before the ideal was split.
    pub(crate) fn failed_component(&self) -> Option<usize> {
        match self.verdict {
            Verdict::NotTable(_) => self.components.iter().rposition(|component| !component.rounds.is_empty()),
            _ => None,
        }
    }
}
