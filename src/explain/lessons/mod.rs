//! The words of the lessons.

mod boxes;
mod ideals;
mod reasons;
mod tables;
#[cfg(test)]
mod tests;
mod topic;

pub use ideals::no_staircase;
pub use topic::Topic;

use super::examples::Example;
use crate::markup::Prose;

/// One stretch of a lesson.
pub enum Passage {
    Heading(&'static str),
    Paragraph(Prose),
    List(Vec<Prose>),
    NumberedList(Vec<Prose>),
    Illustration(Illustration),
    /// The live figure that the lesson is built round.
    Exhibit,
}

/// A figure that stays as it is.
#[derive(Clone, Copy)]
pub enum Illustration {
    /// The staircase and the hills of an ideal.
    Boxes(&'static str),
    /// The same, with its table.
    BoxesOfTable(&'static str),
    /// Multiplication by ℓ from one degree to the next, box by box.
    BlockMatrix { ideal: &'static str, degree: u64 },
    /// The cuts, the hills and the staircase of an ideal that is glued from boxes without a table.
    Gluing(&'static str),
    /// Matrices with their colours, each under its title.
    Matrices(&'static [Example]),
}

impl From<Illustration> for Passage {
    fn from(illustration: Illustration) -> Self {
        Self::Illustration(illustration)
    }
}

pub struct Lesson {
    /// What links call it, so it never changes.
    pub name: &'static str,
    pub title: &'static str,
    /// Ideals or tables to put into the exhibit; it opens on the first.
    pub trials: &'static [Example],
    pub passages: fn() -> Vec<Passage>,
}

macro_rules! paragraph {
    ($($template_and_arguments:tt)*) => {
        $crate::explain::lessons::Passage::Paragraph($crate::markup::prose!($($template_and_arguments)*))
    };
}
use paragraph;
