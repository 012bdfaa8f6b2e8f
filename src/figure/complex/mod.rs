//! The weighted simplicial complex of a derivation's steps.
//!
//! The vertices of a component lie on a circle. So every face is a convex polygon, no edge runs through a vertex,
//! and the names have the outside of the circle to themselves.

mod circle;
mod draw;
mod visible;

pub use draw::complex_figure;
pub use visible::{VisibleComplex, VisibleFace};
