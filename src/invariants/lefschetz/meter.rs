//! Counting the work on ranks, to report progress and to stop at the limit.

use crate::invariants::limits::{Allowance, MAX_RANK_WORDS, MAX_RANK_WORK, Refusal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Elimination modulo a prime, counted in monomials.
    Ranks,
    /// Lifting kernels to ℚ, counted in maps.
    Certificates,
    /// Exact determinants, counted in multiplications against an estimate.
    Minors,
    /// Settling each candidate for a failing prime, counted in primes.
    Candidates,
    /// Splitting numbers into primes, counted in multiplications against the limit.
    Factoring,
}

/// How far a stage has come. Each tensor factor goes through the stages afresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub stage: Stage,
    pub done: u64,
    pub total: u64,
}

impl Progress {
    pub fn hundredths(self) -> u32 {
        (100 * self.done / self.total.max(1)).min(100) as u32
    }
}

pub struct Meter<'a> {
    allowance: Allowance,
    progress: Progress,
    report: &'a mut dyn FnMut(Progress),
    /// Whether the stages are parts of one step of a greater stage, which they must not disturb.
    pub is_muted: bool,
}

impl<'a> Meter<'a> {
    pub fn new(report: &'a mut dyn FnMut(Progress)) -> Self {
        Self::with_limit(MAX_RANK_WORK, report)
    }

    pub fn with_limit(multiplications: u64, report: &'a mut dyn FnMut(Progress)) -> Self {
        let progress = Progress { stage: Stage::Ranks, done: 0, total: 0 };
        Self { allowance: Allowance::new(multiplications, Refusal::Ranks), progress, report, is_muted: false }
    }

    pub fn spend(&mut self, multiplications: u64) -> Result<(), Refusal> {
        self.allowance.spend(multiplications)
    }

    /// Refuses to hold too many 32-bit words for a matrix with this many columns.
    pub fn check_room(&self, words: u64, columns: usize) -> Result<(), Refusal> {
        if words > MAX_RANK_WORDS { Err(Refusal::Width(columns as u64)) } else { Ok(()) }
    }

    /// For a stage that is counted in multiplications.
    pub fn spend_and_advance(&mut self, multiplications: u64) -> Result<(), Refusal> {
        self.advance(multiplications);
        self.spend(multiplications)
    }

    /// Runs one step of the current stage.
    pub fn muted<T>(&mut self, step: impl FnOnce(&mut Self) -> T) -> T {
        let was_muted = std::mem::replace(&mut self.is_muted, true);
        let result = step(self);
        self.is_muted = was_muted;
        result
    }

    pub fn begin(&mut self, stage: Stage, total: u64) {
        if !self.is_muted {
            self.progress = Progress { stage, done: 0, total };
            (self.report)(self.progress);
        }
    }

    pub fn advance(&mut self, done: u64) {
        if !self.is_muted {
            self.progress.done += done;
            (self.report)(self.progress);
        }
    }
}
