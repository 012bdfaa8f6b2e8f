//! The matrix of multiplication by ℓ from one degree to the next, with its monomials listed box by box.

use std::fmt;

use super::{Anchor, Figure, Ink, Stroke, box_ink, point, text_width};
use crate::algebra::{Monomial, Power};
use crate::markup::{Formula, Typesetter, formula};
use crate::table::{Dissection, MonomialBox};

const FONT: f64 = 17.0;
const ROW_HEIGHT: f64 = 32.0;

/// Every monomial is listed, so this is for small boxes only.
pub struct BlockMatrix {
    degree: u64,
    columns: Vec<Line>,
    rows: Vec<Line>,
}

/// A row or a column.
struct Line {
    box_number: usize,
    monomial: Monomial,
    label: Formula,
}

impl BlockMatrix {
    pub fn new(table: &Dissection, degree: u64, set: Typesetter) -> Self {
        let lines = |degree: u64| {
            let mut lines = Vec::new();
            for (box_number, part) in table.boxes.iter().enumerate() {
                for exponents in exponents_in(part) {
                    let powers = table.variables.iter().zip(exponents);
                    let monomial =
                        Monomial::from_distinct(powers.map(|(&variable, exponent)| Power { variable, exponent }));
                    if monomial.degree() == degree {
                        lines.push(Line { box_number, label: set.monomial(&monomial), monomial });
                    }
                }
            }
            lines
        };
        Self { degree, columns: lines(degree), rows: lines(degree + 1) }
    }

    pub fn figure(&self) -> Figure {
        let widest =
            self.rows.iter().chain(&self.columns).map(|line| text_width(&line.label, FONT)).fold(0.0, f64::max);
        let (left, top, column_width) = (widest + 30.0, 54.0, widest + 12.0);
        let at = |row: f64, column: f64| point(left + column * column_width, top + row * ROW_HEIGHT);
        let end = at(self.rows.len() as f64, self.columns.len() as f64);
        let mut figure = Figure::new(end.x + 44.0, end.y + 4.0);

        let boxes = self.rows.last().map_or(0, |line| line.box_number + 1);
        for number in 0..boxes {
            let start = |lines: &[Line], number| lines.partition_point(|line| line.box_number < number) as f64;
            let [from, to] = [number, number + 1].map(|own| at(start(&self.rows, own), start(&self.columns, own)));
            let (block, ink) = (Figure::rectangle(from, to), box_ink(number));
            figure.polygon(block, ink.faded(0.13));
            figure.outline(&block, Stroke::solid(ink, 1.5));
            let beside = point(end.x + 7.0, (from.y + to.y) / 2.0);
            figure.label(beside, Formula::upright(format!("box {number}")), 13.0, Anchor::Start, ink);
        }
        let from = Formula::upright(format!("from degree {}", self.degree));
        figure.label(point((left + end.x) / 2.0, 10.0), from, 13.0, Anchor::Middle, Ink::Muted);
        let to = Formula::upright(format!("to {}", self.degree + 1));
        figure.label(point(left - 10.0, top - 16.0), to, 13.0, Anchor::End, Ink::Muted);

        for (column, source) in self.columns.iter().enumerate() {
            let above = at(-0.5, column as f64 + 0.5);
            figure.label(above, source.label.clone(), FONT, Anchor::Middle, box_ink(source.box_number));
        }
        for (row, target) in self.rows.iter().enumerate() {
            let middle = row as f64 + 0.5;
            let beside = at(middle, 0.0) - point(10.0, 0.0);
            figure.label(beside, target.label.clone(), FONT, Anchor::End, box_ink(target.box_number));
            for (column, source) in self.columns.iter().enumerate() {
                let ink = if source.box_number == target.box_number || entry(source, target) > 0 {
                    Ink::Text
                } else {
                    Ink::Muted
                };
                figure.label(
                    at(middle, column as f64 + 0.5),
                    Formula::number(entry(source, target)),
                    FONT,
                    Anchor::Middle,
                    ink,
                );
            }
        }
        figure
    }
}

/// The coefficient of the target in ℓ times the source, which has one degree less.
fn entry(source: &Line, target: &Line) -> u32 {
    source.monomial.divides(&target.monomial).into()
}

fn exponents_in(part: &MonomialBox) -> Vec<Vec<u32>> {
    part.corner.iter().zip(&part.sides).fold(vec![Vec::new()], |starts, (&from, &side)| {
        starts.iter().flat_map(|start| (from..from + side).map(move |last| [&start[..], &[last]].concat())).collect()
    })
}

/// One line for each column: what ℓ does to its monomial.
impl fmt::Display for BlockMatrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.columns.iter().try_for_each(|source| {
            let targets = self.rows.iter().filter(|target| entry(source, target) > 0);
            let image = Formula::join(targets.map(|target| target.label.clone()), '+');
            writeln!(f, "box {}: {}", source.box_number, formula!("# ↦ #", &source.label, image))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Ring;
    use crate::table::Grid;

    #[test]
    fn the_matrix_is_that_of_multiplying_by_x_plus_y() {
        // The table of (x⁵, y⁸, x³y³).
        let table = Dissection::of(0, &Grid::new(vec![0, 1], vec![vec![5, 8], vec![2, 5]]).unwrap()).unwrap();
        let ring = Ring::new(vec!["x".into(), "y".into()], None);
        assert_eq!(
            BlockMatrix::new(&table, 4, Typesetter::new(&ring)).to_string().lines().collect::<Vec<_>>(),
            [
                "box 0: y^4 ↦ y^5 + x*y^4",
                "box 0: x*y^3 ↦ x*y^4 + x^2*y^3",
                "box 0: x^2*y^2 ↦ x^2*y^3 + x^3*y^2",
                "box 1: x^3*y ↦ x^3*y^2 + x^4*y",
                "box 1: x^4 ↦ x^4*y",
            ]
        );
    }
}
