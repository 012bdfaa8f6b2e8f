//! The table ideals that are one change away from an ideal that is not one.
//!
//! A change has one unknown exponent t. The recogniser only ever compares t with the other exponents of its variable
//! and with the pure powers in F(K), and each colour's sum depends on t with slope −1, 0 or 1. So it is enough to try
//! the values next to those exponents, and then the values that each failure points to. How large they are is of no
//! account.

use rustc_hash::FxHashSet;

use super::{Derivation, Obstruction, Verdict, recognise};
use crate::algebra::limits::Budget;
use crate::algebra::{Ideal, Monomial, Variable};

const MOST_REPAIRS: usize = 5;

/// The powers of variables that all the attempts together may hold: about half a second of work.
const MOST_POWERS_TRIED: u64 = 8_000_000;

/// Generators are named by their position among the minimal generators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Exponent {
        generator: usize,
        variable: Variable,
    },
    /// The exponent of a variable, in all the mixed generators in which it is `from`.
    SharedExponent {
        variable: Variable,
        from: u32,
    },
    AddPurePower {
        variable: Variable,
    },
    Drop {
        generator: usize,
    },
}

#[derive(Clone, Debug)]
pub struct Repair {
    pub change: Change,
    /// The new exponent; 0 when a generator is dropped.
    pub exponent: u32,
    pub ideal: Ideal,
    /// How many other generators the change makes redundant.
    pub absorbed: usize,
}

pub struct Repairs {
    /// Nearest first.
    pub repairs: Vec<Repair>,
    /// Whether every change was tried. In a large ideal only those nearest the obstruction are.
    pub exhaustive: bool,
}

/// Up to five repairs, among them the nearest of each kind. Each is confirmed by the recogniser.
pub fn repairs(derivation: &Derivation) -> Repairs {
    let Verdict::NotTable(obstruction) = derivation.verdict() else {
        return Repairs { repairs: Vec::new(), exhaustive: true };
    };
    let ideal = derivation.ideal();
    let size = ideal.generators().iter().map(|generator| generator.powers().len() as u64 + 4).sum::<u64>();
    let size = size + (ideal.variable_count() as u64).pow(2) / 8;
    let mut search = Search { ideal, attempts_left: MOST_POWERS_TRIED / size.max(1), found: Vec::new() };
    let exhaustive = changes(derivation, obstruction).try_for_each(|change| search.try_change(change)).is_some();
    Repairs { repairs: nearest(ideal, search.found), exhaustive }
}

/// Every change, beginning with those to the generators that witness the obstruction.
fn changes<'a>(derivation: &'a Derivation, obstruction: &Obstruction) -> impl Iterator<Item = Change> + 'a {
    let ideal = derivation.ideal();
    let generators = ideal.generators();
    let witnesses = witnesses(derivation, obstruction);
    let (mut order, others): (Vec<usize>, Vec<usize>) =
        (0..generators.len()).partition(|&position| witnesses[position]);
    order.extend(others);

    let added = ideal.variable_without_pure_power().map(|variable| Change::AddPurePower { variable });
    let rounds = derivation.failed_component().into_iter().flat_map(|failed| &derivation.components[failed].rounds);
    let mut shared: Vec<Change> = Vec::new();
    for candidate in rounds.rev().flat_map(|round| &round.possible_first_variables).take(64) {
        let change = Change::SharedExponent { variable: candidate.variable, from: candidate.shared_exponent };
        if !shared.contains(&change) {
            shared.push(change);
        }
    }
    let present = order.clone().into_iter().flat_map(move |generator| {
        let exponents = generators[generator].support().map(move |variable| Change::Exponent { generator, variable });
        exponents.chain([Change::Drop { generator }])
    });
    let absent = order.into_iter().flat_map(move |generator| {
        let variables =
            (0..ideal.variable_count()).filter(move |&variable| generators[generator].exponent(variable) == 0);
        variables.map(move |variable| Change::Exponent { generator, variable })
    });
    added.into_iter().chain(shared).chain(present).chain(absent)
}

/// For each generator, whether it takes part in the obstruction.
fn witnesses(derivation: &Derivation, obstruction: &Obstruction) -> Vec<bool> {
    let generators = derivation.ideal().generators();
    let ends_in = |variable: Variable, exponent: u32| generators.iter().map(move |m| m.exponent(variable) == exponent);
    match obstruction {
        Obstruction::NotArtinian(variable) => generators.iter().map(|m| m.exponent(*variable) > 0).collect(),
        Obstruction::Tie(tied) => {
            let [first, second] = [tied[0], tied[1]].map(|power| ends_in(power.variable, power.exponent));
            first.zip(second).map(|(first, second)| first || second).collect()
        }
        Obstruction::NoFirstVariable(bars) => {
            let mut barring = vec![false; generators.len()];
            bars.iter().flat_map(|bar| bar.generators).for_each(|position| barring[position] = true);
            barring
        }
        Obstruction::ColourSum(sum) => {
            let (rows, failed) = (sum.colour - 1..=sum.colour, derivation.failed_component());
            let cells = derivation.generator_cells().into_iter();
            cells.map(|place| place.is_some_and(|(at, cell)| Some(at) == failed && rows.contains(&cell.row))).collect()
        }
    }
}

impl Change {
    fn variable(self) -> Option<Variable> {
        match self {
            Self::Exponent { variable, .. }
            | Self::SharedExponent { variable, .. }
            | Self::AddPurePower { variable } => Some(variable),
            Self::Drop { .. } => None,
        }
    }

    /// The exponent that it replaces.
    pub fn old_exponent(self, ideal: &Ideal) -> u32 {
        match self {
            Self::Exponent { generator, variable } => ideal.generators()[generator].exponent(variable),
            Self::SharedExponent { from, .. } => from,
            Self::AddPurePower { .. } | Self::Drop { .. } => 0,
        }
    }

    fn apply(self, ideal: &Ideal, exponent: u32) -> Vec<Monomial> {
        let mut generators = ideal.generators().to_vec();
        match self {
            Self::Exponent { generator, variable } => {
                generators[generator] = generators[generator].with_exponent(variable, exponent);
            }
            Self::SharedExponent { variable, from } => {
                for generator in generators.iter_mut().filter(|m| m.is_mixed() && m.exponent(variable) == from) {
                    *generator = generator.with_exponent(variable, exponent);
                }
            }
            Self::AddPurePower { variable } => generators.push(Monomial::pure_power(variable, exponent)),
            Self::Drop { generator } => drop(generators.remove(generator)),
        }
        generators
    }
}

struct Search<'a> {
    ideal: &'a Ideal,
    attempts_left: u64,
    found: Vec<Repair>,
}

impl Search<'_> {
    /// Keeps the nearest exponent that works, if any does. `None` once the attempts have run out.
    fn try_change(&mut self, change: Change) -> Option<()> {
        let mut exponents = Exponents::default();
        if let Some(variable) = change.variable() {
            exponents.add_around(change.old_exponent(self.ideal));
            self.ideal.generators().iter().for_each(|generator| exponents.add_around(generator.exponent(variable)));
            exponents.add_around(0);
        }
        exponents.add(Some(0), Origin::Boundary);
        let (first_found, mut tried) = (self.found.len(), 0);
        while let Some(&(exponent, origin)) = exponents.queue.get(tried) {
            tried += 1;
            self.attempts_left = self.attempts_left.checked_sub(1)?;
            let generators = change.apply(self.ideal, exponent);
            let count = generators.len();
            let attempt =
                recognise(Ideal::within(self.ideal.variable_count(), generators, &mut Budget::default()).ok()?);
            if let (Some(variable), Origin::Boundary) = (change.variable(), origin) {
                exponents.add_suggested(&attempt, variable, exponent);
            }
            if attempt.verdict().table().is_some() {
                let absorbed = count - attempt.ideal.generators().len();
                let repair = Repair { change, exponent, absorbed, ideal: attempt.ideal };
                match self.found.get_mut(first_found) {
                    Some(best) if repair.distance(self.ideal) < best.distance(self.ideal) => *best = repair,
                    Some(_) => {}
                    None => self.found.push(repair),
                }
            }
        }
        Some(())
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Origin {
    /// An end of a range of values for which the recogniser takes the same steps.
    Boundary,
    /// The only value in such a range that could balance the colour that its end breaks.
    Solution,
}

/// The values to try for the unknown exponent, each once.
#[derive(Default)]
struct Exponents {
    queue: Vec<(u32, Origin)>,
    seen: FxHashSet<(u32, Origin)>,
}

impl Exponents {
    fn add(&mut self, exponent: Option<u32>, origin: Origin) {
        self.queue.extend(exponent.map(|exponent| (exponent, origin)).filter(|&value| self.seen.insert(value)));
    }

    fn add_around(&mut self, exponent: u32) {
        [exponent.checked_sub(1), Some(exponent), exponent.checked_add(1)]
            .into_iter()
            .for_each(|near| self.add(near, Origin::Boundary));
    }

    /// The values that would close the gap in the broken colour, or would change the order of the columns.
    fn add_suggested(&mut self, attempt: &Derivation, variable: Variable, exponent: u32) {
        if let Verdict::NotTable(Obstruction::ColourSum(sum)) = attempt.verdict()
            && let Ok(gap) = u32::try_from(sum.total().abs_diff(sum.target.into()))
        {
            self.add(exponent.checked_add(gap), Origin::Solution);
            self.add(exponent.checked_sub(gap), Origin::Solution);
        }
        for round in attempt.components.iter().flat_map(|component| &component.rounds) {
            let candidates = &round.possible_first_variables;
            if candidates.iter().any(|candidate| candidate.variable == variable && candidate.pure_power == exponent) {
                let rivals = candidates.iter().filter(|candidate| candidate.variable != variable);
                rivals.for_each(|rival| self.add_around(rival.pure_power));
            }
        }
    }
}

impl Repair {
    /// A repair is the nearer the fewer generators it loses, and then the less its exponent moves.
    fn distance(&self, original: &Ideal) -> (usize, u32) {
        let dropped = usize::from(matches!(self.change, Change::Drop { .. }));
        (self.absorbed + dropped, self.exponent.abs_diff(self.change.old_exponent(original)))
    }
}

fn nearest(original: &Ideal, mut found: Vec<Repair>) -> Vec<Repair> {
    let is_shared = |repair: &Repair| matches!(repair.change, Change::SharedExponent { .. });
    found.sort_by_key(|repair| (repair.distance(original), is_shared(repair)));
    let mut distinct: Vec<Repair> = Vec::new();
    for repair in found {
        if distinct.iter().all(|other| other.ideal != repair.ideal) {
            distinct.push(repair);
        }
    }
    let kind = |repair: &Repair| std::mem::discriminant(&repair.change);
    while distinct.len() > MOST_REPAIRS {
        let repeats_kind = |&at: &usize| distinct[..at].iter().any(|nearer| kind(nearer) == kind(&distinct[at]));
        let farthest = (0..distinct.len()).rfind(repeats_kind).expect("there are fewer kinds than repairs");
        distinct.remove(farthest);
    }
    distinct
}

#[cfg(test)]
mod tests;
