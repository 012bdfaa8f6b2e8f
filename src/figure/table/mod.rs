//! Tables as the paper draws them.

mod conditions;
mod derivation;
mod reduction;
mod sheet;

pub use conditions::{conditions_figure, generator_key, tables_figure};
pub use derivation::table_at;
pub use reduction::reduction_figures;
use sheet::{Balance, Sheet};

/// The width at which a row of disjoint tables ends.
const ROW_WIDTH: f64 = 660.0;
