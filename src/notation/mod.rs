//! Text in and out.

mod link;
pub(crate) mod markup;
mod read;

pub(crate) use link::Link;
pub(crate) use read::{
    Fix, Parameter, PastedMatrix, read_ideal_with, read_matrices, read_variable_name, same_variable,
    with_parameter_value, write_ideal,
};
pub use read::{ReadError, Reading, read_ideal};
