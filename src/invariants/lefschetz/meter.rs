//! Counting the work on ranks, to report progress and to stop at the limit.

use crate::invariants::limits::{Allowance, MAX_RANK_WORK, Refusal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Elimination modulo a prime, counted in monomials.
    Ranks,
    /// Lifting kernels to ℚ, counted in maps.
    Certificates,
}

/// How far a stage has come. Each tensor factor goes through the stages afresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub stage: Stage,
    pub done: usize,
    pub total: usize,
}

pub struct Meter<'a> {
    allowance: Allowance,
    progress: Progress,
    report: &'a mut dyn FnMut(Progress),
}

impl<'a> Meter<'a> {
    pub fn new(report: &'a mut dyn FnMut(Progress)) -> Self {
        let progress = Progress { stage: Stage::Ranks, done: 0, total: 0 };
        Self { allowance: Allowance::new(MAX_RANK_WORK, Refusal::Ranks), progress, report }
    }

    pub fn spend(&mut self, multiplications: u64) -> Result<(), Refusal> {
        self.allowance.spend(multiplications)
    }

    pub fn begin(&mut self, stage: Stage, total: usize) {
        self.progress = Progress { stage, done: 0, total };
        (self.report)(self.progress);
    }

    pub fn advance(&mut self, done: usize) {
        self.progress.done += done;
        (self.report)(self.progress);
    }
}
