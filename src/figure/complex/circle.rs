//! Where the vertices of one component go. This depends on the given ideal alone, so they stay put between steps.

use std::f64::consts::TAU;

use crate::algebra::{Monomial, Ring, Variable, sort};
use crate::figure::{Point, point, text_width};
use crate::markup::Formula;

pub const FONT: f64 = 17.0;

/// Up to this many vertices are reordered to avoid crossings; with more, the order of the variables is easier to read.
const MOST_TO_UNTANGLE: usize = 8;

/// With more vertices than this, only some are named.
const MOST_NAMES: usize = 48;

pub struct Circle {
    /// In increasing order.
    pub variables: Vec<Variable>,
    /// Each variable's place around the circle.
    seats: Vec<usize>,
    pub radius: f64,
    pub centre: Point,
    /// The width and the height of the picture.
    pub size: Point,
}

impl Circle {
    pub fn new(variables: Vec<Variable>, generators: &[Monomial], ring: &Ring) -> Self {
        let count = variables.len();
        let names = variables.iter().map(|&variable| text_width(&Formula::name(ring.name(variable)), FONT));
        let name_width = names.fold(0.0, f64::max);
        let radius = match count {
            1 => 0.0,
            2 => 40.0,
            _ => {
                (50.0 + 8.0 * count.min(11) as f64).max(count.min(MOST_NAMES) as f64 * (name_width + 6.0) / TAU - 14.0)
            }
        };
        let mut circle =
            Self { seats: (0..count).collect(), variables, radius, centre: Point::default(), size: Point::default() };
        if (4..=MOST_TO_UNTANGLE).contains(&count) {
            circle.untangle(generators);
        }
        let names = (0..count).map(|index| circle.name_offset(index, name_width));
        let reach = |sign: f64| {
            let furthest = names.clone().fold(Point::default(), |a, b| point(a.x.max(sign * b.x), a.y.max(sign * b.y)));
            furthest + point(name_width / 2.0 + 6.0, 14.0)
        };
        (circle.centre, circle.size) = (reach(-1.0), reach(-1.0) + reach(1.0));
        circle
    }

    pub fn index(&self, variable: Variable) -> Option<usize> {
        self.variables.binary_search(&variable).ok()
    }

    /// From the centre towards a vertex. The first is at the top, or at the top left if that levels the picture.
    fn direction(&self, index: usize) -> Point {
        let count = self.variables.len();
        let turns = (self.seats[index] as f64 - if count.is_multiple_of(2) { 0.5 } else { 0.0 }) / count as f64;
        point((TAU * turns).sin(), -(TAU * turns).cos())
    }

    pub fn position(&self, index: usize) -> Point {
        self.centre + self.direction(index) * self.radius
    }

    /// From the centre to the middle of a vertex's name.
    pub fn name_offset(&self, index: usize, name_width: f64) -> Point {
        let direction = self.direction(index);
        direction * (self.radius + 10.0) + point(direction.x * (name_width / 2.0 + 1.0), direction.y * 10.0)
    }

    pub fn is_named(&self, index: usize) -> bool {
        let stride = self.variables.len().div_ceil(MOST_NAMES);
        index.is_multiple_of(stride) && index + stride <= self.variables.len()
    }

    /// The corners of a face, in order around the circle.
    pub fn corners(&self, vertices: &[Variable]) -> Vec<Point> {
        let mut indices: Vec<usize> = vertices.iter().filter_map(|&vertex| self.index(vertex)).collect();
        sort::positions(&mut indices, &|a, b| self.seats[a].cmp(&self.seats[b]));
        indices.into_iter().map(|index| self.position(index)).collect()
    }

    /// Swaps two vertices for as long as that leaves fewer crossings.
    fn untangle(&mut self, generators: &[Monomial]) {
        let pairs: Vec<[usize; 2]> = (0..self.variables.len()).flat_map(|a| (0..a).map(move |b| [a, b])).collect();
        let mut neighbours = [0u8; MOST_TO_UNTANGLE];
        for generator in generators {
            let indices = || generator.support().map_while(|variable| self.index(variable));
            let support = indices().fold(0, |set, index| set | 1 << index);
            indices().for_each(|index| neighbours[index] |= support);
        }
        let edges: Vec<[usize; 2]> = pairs.iter().copied().filter(|&[a, b]| neighbours[a] >> b & 1 == 1).collect();
        let mut fewest = crossings(&edges, &self.seats);
        while let Some(fewer) = pairs.iter().find_map(|&[a, b]| {
            self.seats.swap(a, b);
            let count = crossings(&edges, &self.seats);
            if count >= fewest {
                self.seats.swap(a, b);
            }
            (count < fewest).then_some(count)
        }) {
            fewest = fewer;
        }
    }
}

fn crossings(edges: &[[usize; 2]], seats: &[usize]) -> usize {
    let chords = edges.iter().map(|&[a, b]| (seats[a].min(seats[b]), seats[a].max(seats[b])));
    let crossing = |(a, b): (usize, usize)| chords.clone().filter(|&(c, d)| a < c && c < b && b < d).count();
    chords.clone().map(crossing).sum()
}
