//! The numbers of a sweep's answers.

use super::{Known, MemberRow, MemberVerdict};

/// The answers to one question.
#[derive(Clone, Copy, Default)]
pub struct Count {
    pub yes: usize,
    pub no: usize,
    pub unknown: usize,
}

impl Count {
    fn add(&mut self, answer: Option<bool>) {
        *match answer {
            Some(true) => &mut self.yes,
            Some(false) => &mut self.no,
            None => &mut self.unknown,
        } += 1;
    }

    fn add_if_asked(&mut self, answer: &Option<Known<bool>>) {
        answer.iter().for_each(|answer| self.add(answer.as_ref().ok().copied()));
    }

    pub fn total(self) -> usize {
        self.yes + self.no + self.unknown
    }
}

#[derive(Default)]
pub struct Tally {
    pub tables: usize,
    pub not_tables: usize,
    pub whole_rings: usize,
    pub refused: usize,
    pub symmetric: Count,
    pub wlp: Count,
    pub slp: Count,
    /// The members for which a list of failing primes is unknown.
    pub without_primes: usize,
    /// What the filters said. It counts every member.
    pub kept: Count,
    pub unread: Vec<String>,
}

impl Tally {
    pub fn add(&mut self, row: &MemberRow, is_kept: Option<bool>) {
        self.kept.add(is_kept);
        let Ok(member) = row else { return self.refused += 1 };
        *match member.verdict {
            MemberVerdict::Table => &mut self.tables,
            MemberVerdict::NotTable(_) => &mut self.not_tables,
            MemberVerdict::Unit => &mut self.whole_rings,
        } += 1;
        self.symmetric.add_if_asked(&member.symmetric);
        self.wlp.add_if_asked(&member.wlp);
        self.slp.add_if_asked(&member.slp);
        self.without_primes += usize::from(member.wlp_primes.iter().chain(&member.slp_primes).any(Result::is_err));
        if self.unread.is_empty() {
            self.unread.clone_from(&member.unread);
        }
    }
}
