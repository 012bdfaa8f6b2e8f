//! What the names in a tree stand for: numbers, the ring and its variables. Each guess leaves a note.

pub mod constructs;
pub mod guess;
pub mod numbers;
pub mod ring;
pub mod skipped;
pub mod usage;
pub mod variables;
pub mod words;
