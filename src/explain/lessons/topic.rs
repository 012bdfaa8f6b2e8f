//! The order of the lessons, and how links name them.

use super::{Lesson, boxes, ideals, reasons, tables};
use crate::link::Link;

/// What a lesson is about, in the order in which they are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Staircases,
    Tables,
    Ideals,
    Boxes,
    Lefschetz,
    Complex,
    Recognition,
    Reduction,
    Learning,
}

use Topic::*;

impl Topic {
    pub const ALL: [Self; 9] =
        [Staircases, Tables, Ideals, Boxes, Lefschetz, Complex, Recognition, Reduction, Learning];

    /// What `lesson=1` to `lesson=9` open. Such links are in use, so this order never changes.
    const BY_LINK_NUMBER: [Self; 9] =
        [Staircases, Tables, Ideals, Reduction, Complex, Recognition, Lefschetz, Learning, Boxes];

    pub fn lesson(self) -> &'static Lesson {
        match self {
            Staircases => &ideals::STAIRCASES,
            Tables => &tables::COLOURS,
            Ideals => &tables::GENERATORS,
            Boxes => &boxes::BOXES,
            Lefschetz => &reasons::LEFSCHETZ,
            Complex => &ideals::COMPLEX,
            Recognition => &ideals::RECOGNITION,
            Reduction => &tables::REDUCTION,
            Learning => &reasons::LEARNING,
        }
    }

    /// The number that the reader sees.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn previous(self) -> Option<Self> {
        Some(Self::ALL[(self as usize).checked_sub(1)?])
    }

    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }

    pub fn link(self) -> Link {
        Link::to_view("learn").with("lesson", self.lesson().name)
    }

    /// The lesson that a link's value names, or else the first.
    pub fn in_link(value: &str) -> Self {
        match value.parse::<u32>() {
            Ok(number) => Self::BY_LINK_NUMBER[(number as usize).clamp(1, Self::BY_LINK_NUMBER.len()) - 1],
            Err(_) => Self::ALL.into_iter().find(|topic| topic.lesson().name == value).unwrap_or(Staircases),
        }
    }
}
