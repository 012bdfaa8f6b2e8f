//! The paper's families of ideals, labelled exactly and encoded for learning.

mod audit;
mod families;
mod files;
mod graph;
mod sample;
mod set;
mod source;
#[cfg(test)]
mod tests;

pub use audit::{AuditRow, audit_families};
pub use files::{FileError, Format, LoadedFile, read_csv};
pub use graph::SupportGraph;
pub use sample::{Layout, Sample};
pub use set::{DataError, DataSet};
pub use source::{Redrawn, Source};
