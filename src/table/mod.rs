//! Tables, their ideals and their normal form.
//!
//! Rows are numbered as in the paper, from row 0 (the dⱼ), and so are colours, from 1. Columns count from 0, so the
//! paper's α(i,j) is `entry(i, j - 1)` and the diagonal entry of row i is in column i − 1.

mod boxes;
pub(crate) mod catalogue;
mod generalised;
mod grid;
mod normal;
pub(crate) mod random;
mod reduce;
mod reduction;
mod single;

pub(crate) use boxes::{Dissection, MonomialBox};
pub use generalised::GeneralisedTable;
pub(crate) use grid::{Cell, Grid};
pub use grid::{ColourSum, TableError};
pub(crate) use normal::Defect;
pub(crate) use reduce::{Rewrite, Rule, constrained_singularity_stages};
pub(crate) use reduction::{Reduction, ReductionStep};
pub use single::Table;
