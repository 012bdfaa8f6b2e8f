//! Pictures, each laid out once as shapes and then painted on a canvas, as SVG or as TikZ.

mod block_matrix;
mod complex;
mod geometry;
mod hilbert;
mod lettering;
mod map;
mod paint;
mod palette;
mod parts;
mod pieces;
mod shape;
mod staircase;
mod svg;
mod table;
mod ticks;
mod tikz;

pub use block_matrix::BlockMatrix;
pub use complex::{VisibleComplex, complex_figure};
pub use geometry::{Point, point};
pub use hilbert::{HilbertSketch, JordanSketch, hilbert_plot};
pub use lettering::text_width;
pub use map::MapLayout;
pub use paint::{UNITS_PER_POINT, paint};
pub use palette::{Ink, Paint, Theme};
use parts::side_by_side;
pub use pieces::{Slide, box_ink, box_key, pieces_figure};
pub use shape::{Anchor, Figure, Region, Shape, Stroke, Target};
pub use staircase::{MAX_STAIRCASE_GENERATORS, Staircase, Viewpoint};
pub use table::{
    Annotation, conditions_figure, finished_table, generator_key, labelled_table_at, reduction_figures, table_at,
    tables_figure, whole_tables,
};
pub use ticks::round_step;
pub use tikz::colour_definitions;
