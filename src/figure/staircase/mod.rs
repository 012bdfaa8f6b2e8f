//! The staircase of standard monomials: flat for two variables, stacked boxes for three.

mod blocks;
mod flat;
mod solid;
#[cfg(test)]
mod tests;

use blocks::{Block, Cutter, LatticePoint};
pub use solid::Viewpoint;

use super::{Anchor, Figure, Ink, Point, Region, Target, box_ink, box_key, point, text_width};
use crate::algebra::{Monomial, Power};
use crate::invariants::Cuts;
use crate::markup::{Formula, Typesetter};
use crate::recognise::Derivation;

/// The most minimal generators of an ideal whose staircase is drawn.
pub const MAX_STAIRCASE_GENERATORS: usize = 100;

/// Up to this exponent a staircase is drawn to scale.
const LONGEST_TO_SCALE: u32 = 40;

const TEXT: f64 = 14.0;

/// The staircase of a proper Artinian ideal in two or three variables, ready to be drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Staircase {
    generators: Vec<LatticePoint>,
    labels: Vec<Formula>,
    names: Vec<Formula>,
    /// The [`Cuts`] of the colon steps, or of a gluing.
    cuts: Vec<Option<Power>>,
    /// The position of the component that they belong to; three variables leave room for only one.
    table: usize,
    /// For each axis, the exponents that occur, in order from 0, each with its place on a scale that ends by 1.
    scales: [Vec<(u32, f64)>; 3],
}

impl Staircase {
    /// `None` for any other ideal, and for one with too many generators.
    pub fn new(derivation: &Derivation, set: Typesetter) -> Option<Self> {
        let ideal = derivation.ideal();
        let is_drawn =
            (2..=3).contains(&ideal.variable_count()) && ideal.generators().len() <= MAX_STAIRCASE_GENERATORS;
        if !is_drawn || ideal.is_unit() || ideal.variable_without_pure_power().is_some() {
            return None;
        }
        let generators: Vec<LatticePoint> =
            ideal.generators().iter().map(|generator| [0, 1, 2].map(|axis| generator.exponent(axis))).collect();
        let longest = generators.iter().flatten().copied().max()?;
        let rounds = derivation.components.iter().flat_map(|component| &component.rounds);
        Some(Self {
            scales: [0, 1, 2].map(|axis| scale(generators.iter().map(|generator| generator[axis]), longest)),
            generators,
            labels: ideal.generators().iter().map(|generator| set.monomial(generator)).collect(),
            names: (0..ideal.variable_count()).map(|variable| set.variable(variable)).collect(),
            cuts: Cuts::chain(rounds.filter_map(|round| Some(round.chosen?.shared_power()))),
            table: derivation.components.iter().position(|component| !component.rounds.is_empty()).unwrap_or(0),
        })
    }

    /// The same staircase in one piece.
    pub fn uncut(self) -> Self {
        Self { cuts: vec![None], ..self }
    }

    /// The same staircase in the boxes of a gluing, if there is one: its cuts, and the position of its hills.
    pub fn glued(self, gluing: Option<(Vec<Option<Power>>, usize)>) -> Self {
        match gluing {
            Some((cuts, table)) => Self { cuts, table, ..self },
            None => self,
        }
    }

    /// The lowest monomial of each part.
    pub fn corners(&self) -> Vec<Monomial> {
        let mut corners = vec![[u32::MAX; 3]; self.part_count()];
        self.blocks([true; 3]).iter().for_each(|block| corners[block.part] = corners[block.part].min(block.low));
        corners.iter().map(|corner| Monomial::from_exponents(corner)).collect()
    }

    /// Whether each part is a single box, as it is in a table.
    pub fn is_cut_into_boxes(&self) -> bool {
        self.blocks([true; 3]).len() == self.part_count()
    }

    fn part_count(&self) -> usize {
        Cuts(&self.cuts).part_count()
    }

    pub fn is_solid(&self) -> bool {
        self.names.len() == 3
    }

    pub fn is_to_scale(&self) -> bool {
        (0..3).all(|axis| self.side(axis) <= LONGEST_TO_SCALE)
    }

    /// Each generator is a target whose key is its position, and each part one with its [`box_key`].
    /// A solid staircase hides what is painted under it, so it lights the parts in `lit` itself.
    pub fn figure(&self, viewpoint: Viewpoint, lit: &[usize]) -> Figure {
        if self.is_solid() { self.solid(viewpoint, lit) } else { self.flat() }
    }

    fn key(&self, block: &Block) -> usize {
        box_key(self.table, block.part)
    }

    fn target(&self, block: &Block, corners: [Point; 4], reach: f64) -> Target {
        Target { region: Region { corners: corners.into(), reach }, keys: vec![self.key(block)], lit_by_any: true }
    }

    /// A line for each box, with the range of each variable's exponent.
    pub fn boxes_as_text(&self) -> String {
        let line = |block: Block| {
            let range = |(axis, name)| format!("{} ≤ {name} < {}", block.low[axis], block.high[axis]);
            let ranges: Vec<String> = self.names.iter().enumerate().map(range).collect();
            ranges.join(", ") + &if self.part_count() == 1 { String::new() } else { format!(" (part {})", block.part) }
        };
        self.blocks([true; 3]).into_iter().map(line).collect::<Vec<_>>().join("\n")
    }

    fn side(&self, axis: usize) -> u32 {
        self.scales[axis].last().map_or(0, |&(exponent, _)| exponent)
    }

    fn place(&self, corner: LatticePoint) -> [f64; 3] {
        [0, 1, 2].map(|axis| self.scales[axis].iter().find(|mark| mark.0 == corner[axis]).map_or(0.0, |mark| mark.1))
    }

    fn blocks(&self, faces_viewer: [bool; 3]) -> Vec<Block> {
        let whole = Block { low: [0; 3], high: [0, 1, 2].map(|axis| self.side(axis).max(1)), part: 0 };
        let mut generators = self.generators.clone();
        generators.sort_unstable();
        let mut cutter = Cutter { faces_viewer, blocks: Vec::new() };
        cutter.add(whole, &generators, Cuts(&self.cuts));
        cutter.blocks
    }
}

/// Past the exponents that are drawn to scale, half of each axis is shared out evenly, so that no step vanishes.
fn scale(exponents: impl Iterator<Item = u32>, longest: u32) -> Vec<(u32, f64)> {
    let mut exponents: Vec<u32> = exponents.chain([0]).collect();
    exponents.sort_unstable();
    exponents.dedup();
    let (steps, side) = ((exponents.len() - 1).max(1) as f64, f64::from(exponents[exponents.len() - 1].max(1)));
    let place = |step: usize, exponent: f64| {
        if longest <= LONGEST_TO_SCALE {
            exponent / f64::from(longest)
        } else {
            (step as f64 / steps + exponent / side) / 2.0
        }
    };
    exponents.into_iter().enumerate().map(|(step, exponent)| (exponent, place(step, exponent.into()))).collect()
}

/// A figure whose labels are left out where they would cover an earlier one.
struct LabelledFigure {
    figure: Figure,
    /// The centre and the width of each label.
    taken: Vec<(Point, f64)>,
}

impl LabelledFigure {
    fn new(width: f64, height: f64) -> Self {
        Self { figure: Figure::new(width, height), taken: Vec::new() }
    }

    /// Writes a label just beside a point, in the direction of a unit step, on a patch of paper if it is `backed`.
    fn label(&mut self, beside: Point, direction: Point, formula: &Formula, ink: Ink, backed: bool) {
        let width = text_width(formula, TEXT);
        let mut at = beside + point(direction.x * (width / 2.0 + 7.0), direction.y * (TEXT / 2.0 + 6.0));
        at.x = at.x.max(width / 2.0).min(self.figure.width - width / 2.0);
        let covers = |&(other, other_width): &(Point, f64)| {
            (at.x - other.x).abs() < (width + other_width) / 2.0 + 3.0 && (at.y - other.y).abs() < TEXT
        };
        if width > self.figure.width || self.taken.iter().any(covers) {
            return;
        }
        if backed {
            let half = point(width / 2.0 + 2.0, TEXT / 2.0 + 1.5);
            self.figure.polygon(Figure::rectangle(at - half, at + half), Ink::Paper.faded(0.85));
        }
        self.figure.label(at, formula.clone(), TEXT, Anchor::Middle, ink);
        self.taken.push((at, width));
    }

    /// A generator's dot, which is hollow if it lies behind a box.
    fn generator(&mut self, at: Point, position: usize, is_hidden: bool) {
        self.figure.disc(at, 3.6, if is_hidden { Ink::Muted } else { Ink::Text });
        if is_hidden {
            self.figure.disc(at, 2.4, Ink::Paper);
        }
        let region = Region { corners: vec![at], reach: 10.0 };
        self.figure.targets.push(Target { region, keys: vec![position], lit_by_any: true });
    }

    /// Numbers each part, if there are several, on the largest of these faces, given with their centres and areas.
    fn number_parts(&mut self, faces: &[(usize, Point, f64)], count: usize) {
        for part in (0..count).filter(|_| count > 1) {
            let own = faces.iter().filter(|face| face.0 == part);
            if let Some(&(_, centre, _)) = own.max_by(|a, b| a.2.total_cmp(&b.2)) {
                self.figure.disc(centre, 8.5, Ink::Paper);
                self.label(centre, Point::default(), &Formula::number(part), box_ink(part), false);
            }
        }
    }
}
