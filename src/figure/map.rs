//! The map of a family: a strip or a grid of cells, with its axes and its key.

use super::{Anchor, Figure, Ink, Paint, Point, Region, Stroke, Target, point, round_step, text_width};
use crate::explain::family::{QUALIFIED, UNCOVERED, constants, meaning};
use crate::family::{FamilyMap, ParameterAxis, Plane, Shade};
use crate::markup::Formula;

const TEXT: f64 = 14.0;
const MARGIN: f64 = 5.0;
const KEY_GAP: f64 = 6.0;
const LARGEST_CELL: f64 = 24.0;

/// The height that the rows share, and the most to which they grow when each would be thinner than `THIN_ROW`.
const USUAL_HEIGHT: f64 = 150.0;
const GREATEST_HEIGHT: f64 = 400.0;
const THIN_ROW: f64 = 9.0;

/// Cells that are smaller, or more, have no gaps and no signs, and neighbours of one shade are drawn as one.
const SMALLEST_SIGNED: f64 = 8.0;
const MOST_SIGNED: usize = 1_600;

/// An exported figure may be shown in a wider font than ours.
const SLACK: f64 = 1.2;

/// Where the cells of a map lie.
pub struct MapLayout {
    /// The bottom left corner of the first cell.
    origin: Point,
    cell: Point,
    size: [usize; 2],
    room: f64,
}

impl MapLayout {
    /// For a figure that is at most `room` wide.
    pub fn new(plane: &Plane, room: f64) -> Self {
        let (columns, rows) = (plane.columns() as f64, plane.rows() as f64);
        let left = match &plane.up {
            Some(up) => name_width(up) + value_width(up) + 3.0 * MARGIN,
            None => MARGIN.max(value_width(&plane.across) / 2.0 - MARGIN),
        };
        let right = name_width(&plane.across) + value_width(&plane.across) / 2.0 + 2.0 * MARGIN;
        // Long names make the figure wider, and leave the cells half of the room.
        let width = (room - left - right).max(room / 2.0) / columns;
        let height = (USUAL_HEIGHT / rows).max(THIN_ROW).min(GREATEST_HEIGHT / rows).min(LARGEST_CELL);
        let widest = if plane.columns() > 12 || height < THIN_ROW { LARGEST_CELL } else { height.max(18.0) };
        let cell = point(width.min(widest.max(value_width(&plane.across) + MARGIN)), height);
        Self { origin: point(left, MARGIN + rows * cell.y), cell, size: [plane.columns(), plane.rows()], room }
    }

    /// The column and the row under a point.
    pub fn place_at(&self, at: Point) -> Option<[usize; 2]> {
        let along = |offset: f64, count: usize| (0.0..count as f64).contains(&offset).then_some(offset as usize);
        let column = along((at.x - self.origin.x) / self.cell.x, self.size[0])?;
        Some([column, along((self.origin.y - at.y) / self.cell.y, self.size[1])?])
    }

    /// A point, counted in cells from the origin.
    fn at(&self, columns: f64, rows: f64) -> Point {
        self.origin + point(columns * self.cell.x, -rows * self.cell.y)
    }

    fn centre(&self, [column, row]: [usize; 2]) -> Point {
        self.at(column as f64 + 0.5, row as f64 + 0.5)
    }

    /// The map, with the cell at `current` marked on the screen and not in an export.
    pub fn figure(&self, map: &FamilyMap, current: Option<[usize; 2]>) -> Figure {
        let mut figure = self.axes(&map.plane);
        let is_signed = self.cell.x.min(self.cell.y) >= SMALLEST_SIGNED && map.shades.len() <= MOST_SIGNED;
        for row in 0..self.size[1] {
            let mut column = 0;
            for run in map.row(row).chunk_by(|left, right| left == right && !is_signed) {
                let corners =
                    [self.at(column as f64, row as f64 + 1.0), self.at((column + run.len()) as f64, row as f64)];
                draw_cell(&mut figure, corners, run[0], is_signed);
                column += run.len();
            }
        }
        for place in map.uncovered.iter().map(|cell| [cell / self.size[1], cell % self.size[1]].map(|at| at as f64)) {
            mark_uncovered(&mut figure, self.at(place[0], place[1] + 1.0), self.cell);
        }
        // Beside a grid, the key can grow without moving what is below the map.
        let (entries, beside) = (key(map, is_signed), point(figure.width + 2.0 * MARGIN, MARGIN));
        let column = Figure::flow(entries.clone(), KEY_GAP, 0.0);
        if map.plane.up.is_some() && beside.x + column.width <= self.room {
            figure.place(column, beside);
        } else {
            figure.place(Figure::flow(entries, KEY_GAP, self.room - MARGIN), point(MARGIN, figure.height));
        }
        if let Some(centre) = current.map(|place| self.centre(place)) {
            let reach = point(self.cell.x.max(7.0), self.cell.y.max(7.0)) * 0.5;
            let region = Region { corners: Figure::rectangle(centre - reach, centre + reach).into(), reach: 0.0 };
            // A target without keys is lit while nothing else is.
            figure.targets.push(Target { region, keys: Vec::new(), lit_by_any: false });
        }
        figure
    }

    fn axes(&self, plane: &Plane) -> Figure {
        let end = self.at(self.size[0] as f64, self.size[1] as f64);
        let (below, overhang) = (self.origin.y + 0.8 * TEXT, (value_width(&plane.across) - self.cell.x).max(0.0) / 2.0);
        let name_at = point(end.x + overhang + MARGIN, below);
        let mut figure = Figure::new(name_at.x + name_width(&plane.across) + MARGIN, below + 0.8 * TEXT);
        figure.label(name_at, Formula::name(&plane.across.name), TEXT + 2.0, Anchor::Start, Ink::Text);
        for (column, value) in ticks(&plane.across, (value_width(&plane.across) + MARGIN - 0.5) / self.cell.x) {
            figure.label(point(self.centre([column, 0]).x, below), value, TEXT, Anchor::Middle, Ink::Muted);
        }
        if let Some(up) = &plane.up {
            let middle = point(3.0, (self.origin.y + end.y) / 2.0);
            figure.label(middle, Formula::name(&up.name), TEXT + 2.0, Anchor::Start, Ink::Text);
            for (row, value) in ticks(up, TEXT / self.cell.y) {
                figure.label(
                    point(self.origin.x - MARGIN, self.centre([0, row]).y),
                    value,
                    TEXT,
                    Anchor::End,
                    Ink::Muted,
                );
            }
        }
        figure
    }
}

/// The two answers, the other shades that occur, and what is constant.
fn key(map: &FamilyMap, is_signed: bool) -> Vec<Figure> {
    let is_listed = |shade: &Shade| match shade {
        Shade::Holds | Shade::Fails => true,
        Shade::Pending => false,
        _ => map.shades.contains(shade),
    };
    let words = |formula: Formula, indent: f64| {
        let mut entry = Figure::new(indent + SLACK * text_width(&formula, TEXT), TEXT + 2.0);
        entry.label(point(indent, TEXT / 2.0 + 1.0), formula, TEXT, Anchor::Start, Ink::Muted);
        entry
    };
    let entry = |shade: Shade| {
        let mut entry = words(Formula::upright(meaning(shade, map.colouring)), TEXT + MARGIN);
        draw_cell(&mut entry, [Point::default(), point(TEXT, TEXT)], shade, is_signed);
        if shade == Shade::Blank {
            let [a, b, c, d] = Figure::rectangle(point(1.0, 1.0), point(TEXT - 1.0, TEXT - 1.0));
            entry.line([a, b, c, d, a], Stroke::solid(Ink::Faint, 1.0));
        }
        entry
    };
    let mut entries: Vec<Figure> = Shade::ALL.into_iter().filter(is_listed).map(entry).collect();
    if !map.uncovered.is_empty() {
        let mut entry = words(Formula::upright(UNCOVERED), TEXT + MARGIN);
        draw_cell(&mut entry, [Point::default(), point(TEXT, TEXT)], Shade::Pending, is_signed);
        mark_uncovered(&mut entry, Point::default(), point(TEXT, TEXT));
        entries.push(entry);
    }
    entries.extend(map.is_qualified.then(|| words(Formula::upright(QUALIFIED), 0.0)));
    entries.extend(Some(constants(map)).filter(|constants| !constants.is_empty()).map(|formula| words(formula, 0.0)));
    entries
}

fn name_width(axis: &ParameterAxis) -> f64 {
    text_width(&Formula::name(&axis.name), TEXT + 2.0)
}

/// That of the widest value, which is at one end.
fn value_width(axis: &ParameterAxis) -> f64 {
    let ends = axis.values.first().into_iter().chain(axis.values.last());
    ends.map(|value| text_width(&Formula::number(value), TEXT)).fold(0.0, f64::max)
}

/// The values to write along an axis, with their positions, at least `spacing` cells apart.
fn ticks(axis: &ParameterAxis, spacing: f64) -> impl Iterator<Item = (usize, Formula)> {
    // Where some values go unwritten anyway, the others get more air.
    let spacing = if spacing > 2.0 { 1.5 * spacing } else { spacing };
    let step = round_step(spacing.max(1.0)) as i64;
    let has_gaps = axis.is_characteristic || axis.values.windows(2).any(|pair| pair[1] - 1 > pair[0]);
    let is_round = move |&(position, value): &(usize, &i64)| match has_gaps {
        true => position as i64 % step == 0,
        false => value % step == 0,
    };
    axis.values.iter().enumerate().filter(is_round).map(|(position, value)| (position, Formula::number(value)))
}

/// A folded corner, which leaves the cell its own shade and sign.
fn mark_uncovered(figure: &mut Figure, top_left: Point, cell: Point) {
    let corner = top_left + point(0.75, 0.75);
    figure.polygon(
        [corner, corner + point(0.42 * cell.x, 0.0), corner + point(0.0, 0.42 * cell.y)],
        Ink::Text.faded(0.75),
    );
}

/// The shades differ in lightness and by their signs, so that they are told apart without colour.
fn draw_cell(figure: &mut Figure, [top_left, bottom_right]: [Point; 2], shade: Shade, is_signed: bool) {
    let fill: Paint = match shade {
        Shade::Holds => Ink::Colour(3).faded(0.7),
        Shade::Fails => Ink::Colour(1).faded(0.24),
        Shade::Unknown => Ink::Colour(6).faded(0.4),
        Shade::NotArtinian => Ink::Colour(2).faded(0.24),
        Shade::WholeRing => Ink::Muted.faded(0.55),
        Shade::Refused => Ink::Faint.into(),
        Shade::Blank => return,
        Shade::Pending => Ink::Faint.faded(0.3),
    };
    let gap = if is_signed { point(0.75, 0.75) } else { Point::default() };
    figure.polygon(Figure::rectangle(top_left + gap, bottom_right - gap), fill);
    if !is_signed {
        return;
    }
    let (centre, size) = (top_left.towards(bottom_right, 0.5), bottom_right - top_left);
    let side = size.x.min(size.y);
    let mut stroke = |arm: Point, ink| {
        figure.line([centre - arm * (side / 6.0), centre + arm * (side / 6.0)], Stroke::solid(ink, 1.2));
    };
    match shade {
        Shade::Fails => [1.0, -1.0].into_iter().for_each(|slope| stroke(point(1.0, slope), Ink::Colour(1))),
        Shade::Refused => stroke(point(1.0, 0.0), Ink::Muted),
        Shade::Unknown => figure.label(centre, Formula::upright("?"), 0.8 * side, Anchor::Middle, Ink::Text),
        Shade::WholeRing => figure.label(centre, Formula::number(1), 0.8 * side, Anchor::Middle, Ink::Text),
        Shade::NotArtinian => figure.disc(centre, side / 10.0, Ink::Colour(2)),
        Shade::Holds | Shade::Blank | Shade::Pending => {}
    }
}
