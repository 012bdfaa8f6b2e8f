//! Files, and the texts that are data rather than formulas: matrices, CSV and our own JSON.

pub mod batch;
mod cells;
pub mod decode;
mod heading;
pub mod json;
pub mod many;
pub mod matrix;
pub mod records;
