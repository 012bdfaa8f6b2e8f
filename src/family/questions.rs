//! What a sweep asks of each member, and which members it keeps.

use std::str::FromStr;

use serde::{Deserialize, Serialize};
use thiserror::Error;

use super::{Member, MemberVerdict};

/// What is asked beyond the verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Questions {
    /// Whether the Hilbert function is symmetric.
    pub symmetric: bool,
    pub wlp: bool,
    pub slp: bool,
    /// The characteristics in which each property fails.
    pub primes: bool,
    /// That of the two properties, in place of the ring's.
    pub characteristic: Option<u32>,
}

/// They are in the order of what it costs to decide them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Filter {
    Table,
    NotTable,
    Symmetric,
    Wlp,
    NoWlp,
    Slp,
    NoSlp,
}

#[derive(Debug, Error)]
#[error("there is no filter ‘{0}’: the filters are {all}", all = Filter::ALL.map(Filter::name).join(", "))]
pub struct NoSuchFilter(String);

impl FromStr for Filter {
    type Err = NoSuchFilter;

    fn from_str(name: &str) -> Result<Self, NoSuchFilter> {
        Self::named(name).ok_or_else(|| NoSuchFilter(name.into()))
    }
}

impl Filter {
    pub const ALL: [Self; 7] =
        [Self::Table, Self::NotTable, Self::Symmetric, Self::Wlp, Self::NoWlp, Self::Slp, Self::NoSlp];

    /// As after `--only`, and in a link.
    pub fn name(self) -> &'static str {
        ["table", "not-table", "symmetric", "wlp", "no-wlp", "slp", "no-slp"][self as usize]
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|filter| filter.name() == name)
    }

    /// These questions, and the one that decides this filter.
    pub fn added_to(self, questions: Questions) -> Questions {
        match self {
            Self::Table | Self::NotTable => questions,
            Self::Symmetric => Questions { symmetric: true, ..questions },
            Self::Wlp | Self::NoWlp => Questions { wlp: true, ..questions },
            Self::Slp | Self::NoSlp => Questions { slp: true, ..questions },
        }
    }

    /// `None` if the answer that decides it is unknown, or was not asked for.
    pub fn keeps(self, member: &Member) -> Option<bool> {
        let (answer, wanted) = match self {
            Self::Table => return Some(member.verdict == MemberVerdict::Table),
            Self::NotTable => return Some(matches!(member.verdict, MemberVerdict::NotTable(_))),
            Self::Symmetric => (&member.symmetric, true),
            Self::Wlp | Self::NoWlp => (&member.wlp, self == Self::Wlp),
            Self::Slp | Self::NoSlp => (&member.slp, self == Self::Slp),
        };
        Some(*answer.as_ref()?.as_ref().ok()? == wanted)
    }
}
