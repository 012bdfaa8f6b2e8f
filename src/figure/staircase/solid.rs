//! The staircase of three variables, in parallel projection.

use super::{Block, LabelledFigure, Staircase};
use crate::figure::{Figure, Ink, Point, Stroke, box_ink, point};
use crate::markup::formula;

const SIZE: f64 = 360.0;

/// The length in the figure of the diagonal of the box of pure powers, which therefore fits however it is turned.
const DIAGONAL: f64 = 270.0;

/// How far an axis runs past its pure power, as a share of that diagonal.
const OVERHANG: f64 = 0.13;

/// The tint of the faces across each axis, as if lit from above.
const SHADES: [f64; 3] = [0.42, 0.62, 0.2];

/// How far the light round a part that is pointed at reaches.
const HALO: f64 = 4.0;

/// The direction from which a staircase is seen, in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewpoint {
    /// From the first axis towards the second.
    azimuth: f64,
    /// From their plane towards the third.
    elevation: f64,
}

impl Default for Viewpoint {
    fn default() -> Self {
        Self { azimuth: 38.0, elevation: 27.0 }
    }
}

impl Viewpoint {
    /// The view after the front of the staircase is pulled right and down by these angles.
    pub fn turned(self, by: Point) -> Self {
        Self { azimuth: self.azimuth - by.x, elevation: (self.elevation + by.y).clamp(-90.0, 90.0) }
    }

    /// The unit vectors to the right, downwards and towards the viewer.
    fn frame(self) -> [[f64; 3]; 3] {
        let ((sin, cos), (rise, run)) = (self.azimuth.to_radians().sin_cos(), self.elevation.to_radians().sin_cos());
        [[-sin, cos, 0.0], [cos * rise, sin * rise, -run], [cos * run, sin * run, rise]]
    }
}

fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

impl Staircase {
    pub(super) fn solid(&self, viewpoint: Viewpoint, lit: &[usize]) -> Figure {
        let [right, down, towards] = viewpoint.frame();
        let far_corner = self.place([0, 1, 2].map(|axis| self.side(axis)));
        let diagonal = dot(far_corner, far_corner).sqrt();
        let project = |place: [f64; 3]| {
            let offset = [0, 1, 2].map(|axis| place[axis] - far_corner[axis] / 2.0);
            point(SIZE, SIZE) * 0.5 + point(dot(offset, right), dot(offset, down)) * (DIAGONAL / diagonal)
        };
        let blocks = self.blocks(towards.map(|component| component > 0.0));
        let extents: Vec<_> = blocks.iter().map(|block| [self.place(block.low), self.place(block.high)]).collect();
        let is_hidden = |place| extents.iter().any(|&extent| ray_meets(place, towards, extent));
        let along = |axis: usize, length: f64| [0, 1, 2].map(|other| if other == axis { length } else { 0.0 });
        let axis_end = |axis: usize| along(axis, far_corner[axis] + OVERHANG * diagonal);
        let mut drawing = LabelledFigure::new(SIZE, SIZE);

        let draw_axes = |drawing: &mut LabelledFigure, in_front: bool| {
            for axis in (0..3).filter(|&axis| (towards[axis] > 0.0) == in_front) {
                let ends = [along(axis, far_corner[axis]), axis_end(axis)].map(project);
                drawing.figure.line(ends, Stroke::solid(Ink::Muted, 1.0));
            }
        };
        draw_axes(&mut drawing, false);
        let (mut visible_faces, mut targets) = (Vec::new(), Vec::new());
        for (block, &extent) in blocks.iter().zip(&extents) {
            for axis in 0..3 {
                let face = face(extent, axis, towards[axis] > 0.0);
                let corners = face.map(project);
                draw_face(&mut drawing.figure, block, corners, SHADES[axis], lit.contains(&self.key(block)));
                targets.push(self.target(block, corners, HALO));
                if !is_hidden([0, 1, 2].map(|axis| (face[0][axis] + face[2][axis]) / 2.0)) {
                    let area = (corners[1] - corners[0]).cross(corners[3] - corners[0]).abs();
                    visible_faces.push((block.part, corners[0].towards(corners[2], 0.5), area));
                }
            }
        }
        draw_axes(&mut drawing, true);

        for (position, &generator) in self.generators.iter().enumerate() {
            drawing.generator(project(self.place(generator)), position, is_hidden(self.place(generator)));
        }
        drawing.number_parts(&visible_faces, self.part_count());
        // A pure power names its axis, so its label stands at the end of that axis and comes before the others.
        for axis in (0..3).filter(|&axis| !is_hidden(axis_end(axis))) {
            let (end, direction) = (project(axis_end(axis)), point(right[axis], down[axis]));
            let label = formula!("#^#", &self.names[axis], self.side(axis));
            drawing.label(end, direction * (0.8 / direction.length().max(0.1)), &label, Ink::Text, true);
        }
        for (&generator, label) in self.generators.iter().zip(&self.labels) {
            let is_mixed = generator.iter().filter(|&&exponent| exponent > 0).count() > 1;
            if is_mixed && !is_hidden(self.place(generator)) {
                drawing.label(project(self.place(generator)), point(0.0, 1.1), label, Ink::Text, true);
            }
        }
        drawing.figure.targets.extend(targets.into_iter().rev());
        drawing.figure
    }
}

/// The corners of the face of a box that lies across an axis, at its high or its low end.
fn face(extent: [[f64; 3]; 2], axis: usize, is_high: bool) -> [[f64; 3]; 4] {
    [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[first, second]| {
        let ends = [usize::from(is_high), first, second];
        [0, 1, 2].map(|other| extent[ends[(other + 3 - axis) % 3]][other])
    })
}

fn draw_face(figure: &mut Figure, block: &Block, corners: [Point; 4], shade: f64, is_lit: bool) {
    let ink = box_ink(block.part);
    figure.polygon(corners, if is_lit { Ink::Highlight } else { Ink::Paper });
    figure.polygon(corners, ink.faded(shade));
    figure.outline(&corners, if is_lit { Stroke::solid(Ink::Text, 2.0) } else { Stroke::solid(ink, 0.9) });
}

/// Whether the ray from a point passes through the inside of a box.
fn ray_meets(from: [f64; 3], direction: [f64; 3], [low, high]: [[f64; 3]; 2]) -> bool {
    let (mut enters, mut leaves) = (0.0f64, f64::INFINITY);
    for axis in 0..3 {
        let [a, b] = [low[axis], high[axis]].map(|plane| (plane - from[axis]) / direction[axis]);
        (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
    }
    leaves - enters > 1e-9
}
