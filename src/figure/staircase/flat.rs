//! The staircase of two variables.

use super::{LabelledFigure, LatticePoint, Staircase, TEXT};
use crate::algebra::sort;
use crate::figure::{Figure, Ink, Point, Stroke, box_ink, point, text_width};
use crate::markup::Formula;

const LONGEST_SIDE: f64 = 270.0;
const LARGEST_CELL: f64 = 40.0;
const OVERHANG: f64 = 30.0;

impl Staircase {
    pub(super) fn flat(&self) -> Figure {
        let length = LONGEST_SIDE.min(LARGEST_CELL * f64::from(self.side(0).max(self.side(1))));
        let [across, up, _] = self.place([self.side(0), self.side(1), 0]).map(|side| side * length);
        let origin = point(text_width(&Formula::number(self.side(1)), TEXT) + 14.0, up + OVERHANG + 24.0);
        let at = |corner: LatticePoint| {
            let [x, y, _] = self.place(corner);
            origin + point(x, -y) * length
        };
        let widest_label = self.labels.iter().map(|label| text_width(label, TEXT)).fold(24.0, f64::max);
        let mut drawing =
            LabelledFigure::new(origin.x + across + OVERHANG + widest_label.min(90.0) + 4.0, origin.y + 26.0);

        let (mut faces, mut targets) = (Vec::new(), Vec::new());
        for block in self.blocks([true; 3]) {
            let (low, high) = (at(block.low), at(block.high));
            drawing.figure.polygon(Figure::rectangle(low, high), box_ink(block.part).faded(0.3));
            faces.push((block.part, low.towards(high, 0.5), (high.x - low.x) * (low.y - high.y)));
            targets.push(self.target(&block, Figure::rectangle(low, high), 0.0));
            if self.is_to_scale() {
                let cells = [0, 1].map(|axis| block.high[axis] - block.low[axis]);
                rule_cells(&mut drawing.figure, low, high, cells);
            }
        }
        let mut corners = self.generators.clone();
        sort::by(&mut corners, Ord::cmp);
        let steps = corners.windows(2).flat_map(|pair| [pair[0], [pair[1][0], pair[0][1], 0], pair[1]]);
        drawing.figure.line(steps.map(at).collect::<Vec<_>>(), Stroke::solid(Ink::Text, 1.5));

        for (axis, along, outwards, reach) in
            [(0, point(1.0, 0.0), point(0.0, 1.0), across), (1, point(0.0, -1.0), point(-1.0, 0.0), up)]
        {
            let end = origin + along * (reach + OVERHANG);
            drawing.figure.line([origin, end], Stroke::solid(Ink::Muted, 1.0));
            drawing.label(end, along, &self.names[axis], Ink::Text, false);
            for &(exponent, place) in self.scales[axis][1..].iter().rev() {
                let tick = origin + along * (place * length);
                drawing.figure.line([tick, tick + outwards * 4.0], Stroke::solid(Ink::Muted, 1.0));
                drawing.label(tick, outwards, &Formula::number(exponent), Ink::Muted, false);
            }
        }
        drawing.number_parts(&faces, self.part_count());
        for (position, (&generator, label)) in self.generators.iter().zip(&self.labels).enumerate() {
            drawing.generator(at(generator), position, false);
            drawing.label(at(generator), point(1.0, -0.9), label, Ink::Text, false);
        }
        drawing.figure.targets.extend(targets);
        drawing.figure
    }
}

/// The lines between the monomials of a block.
fn rule_cells(figure: &mut Figure, low: Point, high: Point, [columns, rows]: [u32; 2]) {
    let stroke = Stroke::solid(Ink::Paper, 1.0);
    for column in 0..columns {
        let x = low.towards(high, f64::from(column) / f64::from(columns)).x;
        figure.line([point(x, low.y), point(x, high.y)], stroke);
    }
    for row in 0..rows {
        let y = low.towards(high, f64::from(row) / f64::from(rows)).y;
        figure.line([point(low.x, y), point(high.x, y)], stroke);
    }
}
