//! The orders of the columns that the supports allow.
//!
//! In a table, a generator in k + 1 variables has the variables of the first k columns.

use super::limits::{MAX_CASES, MAX_FORMS, Result, TooMuch};
use super::{Generator, IdealInLetters};
use crate::algebra::{Variable, connected_components};

/// Why no table has these supports.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// This variable has no pure power.
    NotArtinian(Variable),
    /// The generators at these positions have the same support.
    HeavyFace([usize; 2]),
    /// These generators have more than `columns` variables each, but fewer than that in common.
    TooFewShared { columns: usize, generators: Vec<usize>, shared: Vec<Variable> },
}

/// A connected component of S(K).
pub struct Part {
    pub variables: Vec<Variable>,
    /// The positions of its generators, smallest support first.
    pub generators: Vec<usize>,
    /// For each constrained column, the variables that may head it or an earlier one.
    candidates: Vec<Vec<Variable>>,
}

impl Part {
    pub fn all_of(ideal: &IdealInLetters) -> std::result::Result<Vec<Self>, Flaw> {
        let generators = &ideal.generators;
        let has_pure_power = |&variable: &Variable| generators.iter().any(|own| own.support().eq([variable]));
        if let Some(variable) = (0..ideal.variable_count).find(|variable| !has_pure_power(variable)) {
            return Err(Flaw::NotArtinian(variable));
        }
        for (second, generator) in generators.iter().enumerate() {
            if let Some(first) = generators[..second].iter().position(|other| other.support().eq(generator.support())) {
                return Err(Flaw::HeavyFace([first, second]));
            }
        }
        let components = connected_components(ideal.variable_count, generators.iter().map(Generator::support));
        components.into_iter().map(|variables| Self::new(generators, variables)).collect()
    }

    fn new(all: &[Generator], variables: Vec<Variable>) -> std::result::Result<Self, Flaw> {
        let is_inside = |&position: &usize| all[position].support().any(|own| variables.binary_search(&own).is_ok());
        let mut generators: Vec<usize> = (0..all.len()).filter(is_inside).collect();
        generators.sort_by_key(|&position| all[position].size());
        let largest = generators.last().map_or(1, |&position| all[position].size());
        let mut candidates = Vec::new();
        for columns in 1..largest {
            let larger = &generators[generators.partition_point(|&position| all[position].size() <= columns)..];
            let is_shared = |&variable: &Variable| larger.iter().all(|&at| all[at].exponent(variable).is_some());
            let shared: Vec<Variable> = variables.iter().copied().filter(is_shared).collect();
            if shared.len() < columns {
                return Err(Flaw::TooFewShared { columns, generators: larger.to_vec(), shared });
            }
            candidates.push(shared);
        }
        Ok(Self { variables, generators, candidates })
    }

    /// The candidates of a column include those of the earlier ones, so this needs no listing.
    fn order_count(&self) -> usize {
        let choices = self.candidates.iter().enumerate().map(|(taken, candidates)| candidates.len() - taken);
        choices.fold(1, usize::saturating_mul)
    }

    /// Each allowed order of the constrained columns.
    pub fn orders(&self) -> Vec<Vec<Variable>> {
        self.candidates.iter().fold(vec![Vec::new()], |starts, candidates| {
            let longer = starts.iter().flat_map(|start| {
                candidates.iter().filter(|next| !start.contains(next)).map(|&next| [&start[..], &[next]].concat())
            });
            longer.collect()
        })
    }
}

/// Refuses what would make too many cases, before any is made.
pub fn check_size(ideal: &IdealInLetters, parts: &[Part]) -> Result<()> {
    let cases = parts.iter().map(Part::order_count).fold(1, usize::saturating_mul);
    let entries = parts.iter().map(|part| part.variables.len() * (part.candidates.len() + 1));
    let forms: usize = entries.chain(ideal.generators.iter().map(Generator::size)).sum();
    if cases > MAX_CASES {
        Err(TooMuch::Cases)
    } else if cases.saturating_mul(forms) > MAX_FORMS {
        Err(TooMuch::Forms)
    } else {
        Ok(())
    }
}
