//! The paper's learning experiments, and one that goes further.
//!
//! The settings and the data need no learning library. All that does is behind the feature `lab`.

pub mod data;
#[cfg(feature = "lab")]
pub mod experiment;
#[cfg(feature = "lab")]
pub mod findings;
pub mod link;
#[cfg(feature = "lab")]
mod models;
#[cfg(feature = "lab")]
pub mod pictures;
mod random;
pub mod settings;
#[cfg(feature = "lab")]
pub mod spread;
pub mod subject;
#[cfg(feature = "lab")]
pub mod survey;
