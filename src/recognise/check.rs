//! Replays a derivation with plain ideal operations. It shares no code with the algorithm, only its data types.

use std::collections::BTreeSet;

use thiserror::Error;

use super::{Bar, Candidate, Component, Derivation, Obstruction, Round, Verdict};
use crate::algebra::{Ideal, Monomial, Power, Variable};
use crate::table::{ColourSum, Grid, Table};

/// A claim of a derivation that does not hold.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
#[error("the derivation is wrong to claim that {0}")]
pub struct CheckError(&'static str);

fn confirm(holds: bool, claim: &'static str) -> Result<(), CheckError> {
    if holds { Ok(()) } else { Err(CheckError(claim)) }
}

impl Derivation {
    /// Confirms each step by computing its colon ideal in full, then that K(T) = K or that the witness holds.
    ///
    /// This is independent of [`recognise`](super::recognise), and slower by a factor of the number of colours.
    pub fn check(&self) -> Result<(), CheckError> {
        let ideal = &self.ideal;
        confirm(ideal.is_unit() == (self.verdict == Verdict::Unit), "the ideal is proper, or is not")?;
        match &self.verdict {
            Verdict::Unit => Ok(()),
            Verdict::NotTable(Obstruction::NotArtinian(variable)) => confirm(
                *variable < ideal.variable_count() && !ideal.contains(&Monomial::pure_power(*variable, u32::MAX)),
                "the variable has no pure power",
            ),
            Verdict::NotTable(obstruction) => {
                self.check_components()?;
                let failed = self.failed_component().ok_or(CheckError("a component fails"))?;
                check_witness(ideal, &self.components[failed], obstruction)
            }
            Verdict::Table(table) => {
                self.check_components()?;
                confirm(table.tables().len() == self.components.len(), "each component has one table")?;
                for (component, table) in self.components.iter().zip(table.tables()) {
                    confirm(component.matrix.as_ref() == Some(table.grid()), "the table is the matrix")?;
                    check_matrix(&replay(ideal, component)?, component)?;
                    let rebuilt = Table::new(table.columns().to_vec(), table.rows().to_vec());
                    confirm(rebuilt.is_ok_and(|table| table.is_normal()), "the matrix is a table in normal form")?;
                }
                confirm(table.ideal().as_ref() == Ok(ideal), "K(T) = K")
            }
        }
    }

    fn check_components(&self) -> Result<(), CheckError> {
        let mut listed: Vec<Variable> = self.components.iter().flat_map(|part| part.variables.clone()).collect();
        listed.sort_unstable();
        confirm(listed.into_iter().eq(0..self.ideal.variable_count()), "each variable is in one component")?;
        confirm(self.ideal.variable_without_pure_power().is_none(), "every variable has a pure power")?;
        for component in &self.components {
            let mut reached: BTreeSet<Variable> = component.variables.iter().copied().take(1).collect();
            loop {
                let meeting = self.ideal.generators().iter().filter(|m| m.support().any(|v| reached.contains(&v)));
                let neighbours: BTreeSet<Variable> = meeting.flat_map(Monomial::support).collect();
                if neighbours == reached {
                    break;
                }
                reached = neighbours;
            }
            confirm(reached.iter().eq(&component.variables), "these variables form a connected component")?;
        }
        Ok(())
    }
}

fn mixed(ideal: &Ideal) -> impl Iterator<Item = &Monomial> {
    ideal.generators().iter().filter(|generator| generator.is_mixed())
}

fn mixed_variables(ideal: &Ideal) -> BTreeSet<Variable> {
    mixed(ideal).flat_map(Monomial::support).collect()
}

/// F(K), from its definition.
fn possible_first_variables(ideal: &Ideal) -> Vec<Candidate> {
    let pure_powers = ideal.pure_powers();
    let candidate = |variable: Variable| {
        let shared_exponent = mixed(ideal).next()?.exponent(variable);
        let shared = mixed(ideal).all(|generator| generator.exponent(variable) == shared_exponent);
        shared.then_some(Candidate { variable, shared_exponent, pure_power: pure_powers[variable]? })
    };
    mixed_variables(ideal).into_iter().filter_map(candidate).collect()
}

/// What the colon steps of a component come to.
struct Replay {
    /// The pure powers of the component's ideal, then of each colon ideal.
    pure_powers: Vec<Vec<Option<u32>>>,
    last: Ideal,
}

fn replay(ideal: &Ideal, component: &Component) -> Result<Replay, CheckError> {
    let inside = |generator: &&Monomial| generator.support().all(|variable| component.variables.contains(&variable));
    let mut last = Ideal::new(ideal.variable_count(), ideal.generators().iter().filter(inside).cloned());
    let mut pure_powers = vec![last.pure_powers()];
    for Round { possible_first_variables: claimed, chosen, set_aside } in &component.rounds {
        confirm(*claimed == possible_first_variables(&last), "this is F(K)")?;
        let Some(chosen) = chosen else { break };
        let no_larger = claimed.iter().filter(|other| other.pure_power <= chosen.pure_power);
        confirm(no_larger.eq([chosen]), "the chosen variable alone has the smallest pure power")?;
        let colon = last.colon(&Monomial::pure_power(chosen.variable, chosen.shared_exponent));
        let isolated = &mixed_variables(&last) - &mixed_variables(&colon);
        let announced = set_aside.iter().copied().chain([chosen.variable]).collect();
        confirm(isolated == announced, "these are the isolated variables")?;
        pure_powers.push(colon.pure_powers());
        last = colon;
    }
    Ok(Replay { pure_powers, last })
}

/// Row 0 is the pure powers. In row i, α(i,i) is what the colon ideal leaves of the chosen variable's pure power,
/// and α(i,j) is what it takes from that of variable j.
fn check_matrix<'a>(replay: &Replay, component: &'a Component) -> Result<&'a Grid, CheckError> {
    confirm(mixed(&replay.last).next().is_none(), "no mixed generator is left")?;
    let matrix = component.matrix.as_ref().ok_or(CheckError("there is a matrix"))?;
    let constrained = component.rounds.iter().filter_map(|round| Some(round.chosen?.variable));
    confirm(constrained.eq(matrix.columns()[..matrix.colours()].iter().copied()), "the chosen variables come first")?;
    confirm(
        matrix.columns().iter().collect::<BTreeSet<_>>().into_iter().eq(&component.variables),
        "no column is lost",
    )?;
    let follows = matrix.cells().all(|cell| {
        let power = |row: usize| replay.pure_powers[row][matrix.columns()[cell.column]].unwrap_or(0);
        let is_remainder = cell.row == 0 || cell.column + 1 == cell.row;
        matrix.entry(cell) == if is_remainder { power(cell.row) } else { power(cell.row - 1) - power(cell.row) }
    });
    confirm(follows, "the entries follow from the colon ideals")?;
    Ok(matrix)
}

fn check_witness(ideal: &Ideal, component: &Component, obstruction: &Obstruction) -> Result<(), CheckError> {
    let replay = replay(ideal, component)?;
    match obstruction {
        Obstruction::NotArtinian(_) => Err(CheckError("a component has no pure power")),
        Obstruction::NoFirstVariable(bars) => {
            let variables = mixed_variables(&replay.last);
            confirm(!bars.is_empty() && bars.iter().map(|bar| bar.variable).eq(variables), "every variable is barred")?;
            let divisor = component.divisor(component.rounds.len());
            let is_barred = |&Bar { variable, generators }: &Bar| {
                let [first, second] = generators.map(|position| {
                    let quotient = ideal.generators().get(position)?.colon(&divisor);
                    mixed(&replay.last).any(|generator| *generator == quotient).then(|| quotient.exponent(variable))
                });
                first.zip(second).is_some_and(|(first, second)| first != second)
            };
            confirm(bars.iter().all(is_barred), "two mixed generators differ in the variable")
        }
        Obstruction::Tie(tied) => {
            let candidates = possible_first_variables(&replay.last);
            let least = candidates.iter().map(|candidate| candidate.pure_power).min();
            let smallest = candidates.iter().filter(|candidate| Some(candidate.pure_power) == least);
            let smallest =
                smallest.map(|candidate| Power { variable: candidate.variable, exponent: candidate.pure_power });
            confirm(tied.len() > 1 && smallest.eq(tied.iter().copied()), "these pure powers tie as the smallest")
        }
        Obstruction::ColourSum(ColourSum { colour: k, target, terms }) => {
            let (rows, k) = (check_matrix(&replay, component)?.rows(), *k);
            confirm((1..rows.len()).contains(&k), "the matrix has this colour")?;
            let above = rows[1..k].iter().map(|row| &row[k - 1]);
            let entries = above.chain(&rows[k][k..]).chain(rows.get(k + 1).map(|row| &row[k]));
            confirm(*target == rows[0][k - 1] && entries.eq(terms), "these are the colour's entries")?;
            confirm(terms.iter().map(|&term| u64::from(term)).sum::<u64>() != u64::from(*target), "the sides differ")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::recognise::recognise;
    use crate::table::Cell;

    fn paper_example(a: u32) -> Derivation {
        recognise(Ideal::from_exponents(&[[9, 0, 0], [0, 5, 0], [0, 0, 7], [6, 2, 0], [a, 2, 1]]))
    }

    fn rejects(mut derivation: Derivation, tamper: impl FnOnce(&mut Derivation)) -> bool {
        assert_eq!(derivation.check(), Ok(()));
        tamper(&mut derivation);
        derivation.check().is_err()
    }

    #[test]
    fn rejects_tampered_steps() {
        assert!(rejects(paper_example(4), |d| d.components[0].rounds[1].possible_first_variables.truncate(1)));
        assert!(rejects(paper_example(4), |d| d.components[0].rounds[0].set_aside.push(2)));
        assert!(rejects(paper_example(4), |d| d.components[0].variables.truncate(2)));
        assert!(rejects(paper_example(4), |d| {
            let round = &mut d.components[0].rounds[1];
            round.chosen = Some(round.possible_first_variables[1]);
        }));
        assert!(rejects(paper_example(3), |d| d.components[0]
            .matrix
            .as_mut()
            .unwrap()
            .set_entry(Cell::diagonal(1), 1)));
    }

    #[test]
    fn rejects_false_verdicts() {
        let tie = vec![Power { variable: 0, exponent: 6 }, Power { variable: 2, exponent: 6 }];
        let balanced = ColourSum { colour: 1, target: 5, terms: vec![3, 0, 2] };
        let bars = (0..3).map(|variable| Bar { variable, generators: [3, 4] }).collect();
        for obstruction in [
            Obstruction::NotArtinian(0),
            Obstruction::Tie(tie),
            Obstruction::ColourSum(balanced),
            Obstruction::NoFirstVariable(bars),
        ] {
            assert!(rejects(paper_example(4), |d| d.verdict = Verdict::NotTable(obstruction)));
        }
        assert!(rejects(paper_example(4), |d| d.verdict = Verdict::Unit));
        assert!(rejects(paper_example(3), |d| d.verdict = paper_example(4).verdict));
    }
}
