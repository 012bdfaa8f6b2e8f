//! Pictures, each laid out once as shapes and then painted on a canvas, as SVG or as TikZ.

mod geometry;
mod hilbert;
mod lettering;
mod paint;
mod palette;
mod shape;
mod staircase;
mod svg;
mod tikz;

pub use geometry::{Point, point};
pub use hilbert::{HilbertSketch, JordanSketch, hilbert_plot};
pub use lettering::text_width;
pub use paint::{UNITS_PER_POINT, paint};
pub use palette::{Ink, Paint, Theme};
pub use shape::{Anchor, Figure, Region, Shape, Stroke, Target};
pub use staircase::{MAX_STAIRCASE_GENERATORS, Staircase, Viewpoint};
