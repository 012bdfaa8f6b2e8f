//! Ideals as code for other systems.

mod checks;
mod code;
mod names;

#[cfg(test)]
pub(crate) mod tests;

pub(crate) use checks::Checks;
pub(crate) use code::{System, comment, write_code};
