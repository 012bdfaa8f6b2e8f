//! A reduction as a sequence of steps to show one at a time.

use super::{GeneralisedTable, Rewrite, Rule};

/// The way from a generalised table to its normal form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reduction {
    pub start: GeneralisedTable,
    pub rewrites: Vec<Rewrite>,
    /// `None` if the table is improper.
    pub end: Option<GeneralisedTable>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReductionStep<'a> {
    /// A rewrite, or for rule 4 one of its sub-steps, from 0 to 3.
    Rewrite(&'a Rewrite, usize),
    Conclusion,
}

impl Reduction {
    pub fn of(start: GeneralisedTable) -> Self {
        let mut rewrites = Vec::new();
        let end = start.reduce(&mut |rewrite| rewrites.push(rewrite));
        Self { start, rewrites, end }
    }

    pub fn steps(&self) -> impl Iterator<Item = ReductionStep<'_>> {
        let steps = self.rewrites.iter().flat_map(|rewrite| rewrite.steps());
        steps.chain([ReductionStep::Conclusion])
    }

    pub fn step(&self, position: usize) -> ReductionStep<'_> {
        self.steps().nth(position).unwrap_or(ReductionStep::Conclusion)
    }
}

impl Rewrite {
    pub fn steps(&self) -> impl Iterator<Item = ReductionStep<'_>> {
        let count = if matches!(self.rule, Rule::ConstrainedSingularity { .. }) { 4 } else { 1 };
        (0..count).map(|sub_step| ReductionStep::Rewrite(self, sub_step))
    }
}
