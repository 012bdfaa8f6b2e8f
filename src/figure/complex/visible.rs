//! The faces that a step shows.

use crate::algebra::{Monomial, Variable, sort};
use crate::recognise::{Derivation, Phase, Stage, Step};

/// A face of positive weight.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VisibleFace {
    pub vertices: Vec<Variable>,
    /// The positions of the given ideal's generators that its own came from; their number is its weight.
    pub generators: Vec<usize>,
    /// The row of the table that these generators belong to, which is also their colour.
    pub row: usize,
}

/// The complex of the ideal that one step speaks of.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct VisibleComplex {
    /// By dimension, then by vertices.
    pub faces: Vec<VisibleFace>,
    /// The variables that stand out, in increasing order, and the colour that they do it in.
    pub marked: (Vec<Variable>, usize),
    /// The variables that have been set aside, in increasing order.
    pub set_aside: Vec<Variable>,
    /// The component that is being worked on, and the number of colon steps taken in it.
    pub reached: Option<(usize, usize)>,
}

impl VisibleComplex {
    /// During a component's rounds, the complex of its current colon ideal; otherwise that of the given ideal.
    pub fn at(derivation: &Derivation, step: Step) -> Self {
        let generators = derivation.ideal().generators();
        let given = generators.iter().enumerate().filter(|(_, generator)| !generator.is_one());
        let step = derivation.deciding_step().map_or(step, |last| step.min(last));
        let Step::Within(position, Stage::Round(number, phase)) = step else {
            return Self { faces: faces(generators, given.collect()), ..Self::default() };
        };
        let component = &derivation.components[position];
        let is_inside =
            |generator: &Monomial| component.variables.binary_search(&generator.powers()[0].variable).is_ok();
        let rounds = if phase >= Phase::Colon { number } else { number - 1 };
        let colon = derivation.colon_generators(position, rounds);
        let current = colon.iter().map(|(position, generator)| (*position, generator));
        let round = &component.rounds[number - 1];
        let marked = match (phase, round.chosen) {
            (Phase::SetAside, _) => Vec::new(),
            (Phase::Choice | Phase::Colon, Some(chosen)) => vec![chosen.variable],
            _ => round.possible_first_variables.iter().map(|candidate| candidate.variable).collect(),
        };
        let left = derivation.variables_left(position, if phase == Phase::SetAside { number } else { number - 1 });
        Self {
            faces: faces(generators, given.filter(|(_, generator)| !is_inside(generator)).chain(current).collect()),
            marked: (marked, number),
            set_aside: component
                .variables
                .iter()
                .copied()
                .filter(|variable| left.binary_search(variable).is_err())
                .collect(),
            reached: Some((position, rounds)),
        }
    }
}

fn faces(given: &[Monomial], current: Vec<(usize, &Monomial)>) -> Vec<VisibleFace> {
    let by_support = |a: usize, b: usize| {
        let (a, b) = (current[a].1.support(), current[b].1.support());
        a.len().cmp(&b.len()).then_with(|| a.cmp(b))
    };
    let mut order: Vec<usize> = (0..current.len()).collect();
    sort::positions(&mut order, &by_support);
    let face = |same: &[usize]| VisibleFace {
        vertices: current[same[0]].1.support().collect(),
        generators: same.iter().map(|&at| current[at].0).collect(),
        row: given[current[same[0]].0].powers().len() - 1,
    };
    order.chunk_by(|&a, &b| by_support(a, b).is_eq()).map(face).collect()
}
