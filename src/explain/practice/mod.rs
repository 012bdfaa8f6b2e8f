//! Practice: a derivation as questions, and the specific reason why an answer is wrong.

mod marking;
mod problem;
mod question;

pub use problem::{LEVELS, PROBLEMS_ON_A_SHEET, random_problem, worksheet_problems, worksheet_task};
pub use question::{Exercise, Form, Question};

#[cfg(test)]
mod tests;
