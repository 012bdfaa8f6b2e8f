//! A derivation as a sequence of steps to show one at a time.

use super::{Derivation, Obstruction, Verdict};
use crate::algebra::{Monomial, Variable};
use crate::table::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    MinimalGenerators,
    PurePowers,
    Components,
    /// Work on the component at this position.
    Within(usize, Stage),
    Conclusion,
}

/// Rounds and colours count from 1. The derived order is the order of the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Round(usize, Phase),
    Row(usize),
    Colour(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    FirstVariables,
    Choice,
    Colon,
    SetAside,
}

impl Step {
    /// The step's `kind` in JSON.
    pub fn kind(self) -> &'static str {
        match self {
            Self::MinimalGenerators => "minimal-generators",
            Self::PurePowers => "pure-powers",
            Self::Components => "components",
            Self::Within(_, Stage::Round(_, Phase::FirstVariables)) => "first-variables",
            Self::Within(_, Stage::Round(_, Phase::Choice)) => "choice",
            Self::Within(_, Stage::Round(_, Phase::Colon)) => "colon",
            Self::Within(_, Stage::Round(_, Phase::SetAside)) => "set-aside",
            Self::Within(_, Stage::Row(_)) => "row",
            Self::Within(_, Stage::Colour(_)) => "colour",
            Self::Conclusion => "conclusion",
        }
    }
}

impl Derivation {
    /// Every step up to the obstruction, if there is one, and then the conclusion.
    pub(crate) fn steps(&self) -> Vec<Step> {
        let mut steps = vec![Step::MinimalGenerators, Step::PurePowers, Step::Components];
        let phases = [Phase::FirstVariables, Phase::Choice, Phase::Colon, Phase::SetAside];
        for (position, component) in self.components.iter().enumerate() {
            let rounds = 1..=component.rounds.len();
            let mut stages: Vec<Stage> =
                rounds.clone().flat_map(|round| phases.map(|phase| Stage::Round(round, phase))).collect();
            if component.matrix.is_some() && !stages.is_empty() {
                stages.extend((0..=component.rounds.len()).map(Stage::Row).chain(rounds.map(Stage::Colour)));
            }
            steps.extend(stages.into_iter().map(|stage| Step::Within(position, stage)));
        }
        if let Some(last) = self.deciding_step() {
            steps.retain(|&step| step <= last);
        }
        steps.push(Step::Conclusion);
        steps
    }

    /// The step at which the work ends early.
    pub(crate) fn deciding_step(&self) -> Option<Step> {
        let obstruction = match &self.verdict {
            Verdict::Table(_) => return None,
            Verdict::Unit => return Some(Step::MinimalGenerators),
            Verdict::NotTable(obstruction) => obstruction,
        };
        let Some(component) = self.failed_component() else { return Some(Step::PurePowers) };
        let round = self.components[component].rounds.len();
        let stage = match obstruction {
            Obstruction::ColourSum(sum) => Stage::Colour(sum.colour),
            Obstruction::Tie(_) => Stage::Round(round, Phase::Choice),
            _ => Stage::Round(round, Phase::FirstVariables),
        };
        Some(Step::Within(component, stage))
    }

    /// The mixed generators of a component's ideal after `rounds` colon steps.
    pub(crate) fn mixed_generators(&self, component: usize, rounds: usize) -> Vec<(usize, Monomial)> {
        let mut generators = self.colon_generators(component, rounds);
        generators.retain(|(_, generator)| generator.is_mixed());
        generators
    }

    /// The variables of a component that the first `rounds` rounds have neither chosen nor set aside.
    pub(crate) fn variables_left(&self, component: usize, rounds: usize) -> Vec<Variable> {
        let component = &self.components[component];
        let mut gone = vec![false; self.ideal.variable_count()];
        for round in &component.rounds[..rounds] {
            let chosen = round.chosen.map(|chosen| chosen.variable);
            round.set_aside.iter().chain(&chosen).for_each(|&variable| gone[variable] = true);
        }
        component.variables.iter().copied().filter(|&variable| !gone[variable]).collect()
    }

    /// For each minimal generator, its component and the entry of that component's matrix that it gives.
    pub(crate) fn generator_cells(&self) -> Vec<Option<(usize, Cell)>> {
        let mut places = vec![None; self.ideal.variable_count()];
        for (position, component) in self.components.iter().enumerate() {
            let columns = component.matrix.iter().flat_map(|matrix| matrix.columns().iter().enumerate());
            columns.for_each(|(column, &variable)| places[variable] = Some((position, column)));
        }
        let cell = |generator: &Monomial| {
            let (component, column) = generator.support().map(|variable| places[variable]).max()??;
            Some((component, Cell { row: generator.powers().len() - 1, column }))
        };
        self.ideal.generators().iter().map(cell).collect()
    }
}
