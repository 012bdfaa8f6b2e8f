//! Tables as the paper draws them.

mod derivation;
mod sheet;

pub use derivation::table_at;
pub use sheet::{Balance, Sheet};

/// The width at which a row of disjoint tables ends.
const ROW_WIDTH: f64 = 660.0;
