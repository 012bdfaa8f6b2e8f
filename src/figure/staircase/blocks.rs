//! The standard monomials of an ideal in at most three variables, cut into boxes by planes.
//!
//! The first cuts are the colon steps, or those of a gluing. Since every cut goes right through what it divides, drawing the far side of
//! each before the near side hides exactly what should be hidden, from any direction.

use crate::invariants::Cuts;

/// The exponents of a monomial; a ring of two variables has 0 as the third.
pub type LatticePoint = [u32; 3];

/// The monomials from `low` up to, but not including, `high`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub low: LatticePoint,
    pub high: LatticePoint,
    /// The number of its part, among those that the first cuts leave. In a table or a gluing, that of its box.
    pub part: usize,
}

impl Block {
    /// The parts below and from this exponent.
    fn cut(self, axis: usize, exponent: u32) -> [Self; 2] {
        let (mut below, mut above) = (self, self);
        (below.high[axis], above.low[axis]) = (exponent, exponent);
        [below, above]
    }
}

/// Cuts one staircase into blocks, far ones first.
pub struct Cutter {
    /// For each axis, whether its large exponents are the near ones.
    pub faces_viewer: [bool; 3],
    pub blocks: Vec<Block>,
}

impl Cutter {
    /// Adds the monomials of a box that no generator divides. `cuts` are the first cuts that are still to come.
    pub fn add(&mut self, mut block: Block, generators: &[LatticePoint], cuts: Cuts) {
        // Inside the box, a generator that passes its low corner on just one axis acts as a pure power.
        let passing = |generator: LatticePoint| (0..3).filter(move |&axis| generator[axis] > block.low[axis]);
        for &generator in generators {
            match (passing(generator).next(), passing(generator).count()) {
                (None, _) => return,
                (Some(axis), 1) => block.high[axis] = block.high[axis].min(generator[axis]),
                _ => {}
            }
        }
        let reaches = |generator: &LatticePoint| (0..3).all(|axis| generator[axis] < block.high[axis]);
        let mixed: Vec<LatticePoint> = generators.iter().copied().filter(reaches).collect();
        let (axis, exponent, [lower, upper]) = match (cuts.first(), mixed.get(mixed.len() / 2)) {
            (Some((power, parts)), _) => (power.variable, block.low[power.variable] + power.exponent, parts),
            (None, Some(&middle)) => {
                let axis = passing(middle).next().expect("it is mixed");
                (axis, middle[axis], [cuts; 2])
            }
            (None, None) => return self.blocks.push(block),
        };
        let [below, mut above] = block.cut(axis, exponent);
        above.part += cuts.part_count() - upper.part_count();
        let mut parts = [(below, lower), (above, upper)];
        if !self.faces_viewer[axis] {
            parts.reverse();
        }
        for (part, cuts) in parts {
            self.add(part, &mixed, cuts);
        }
    }
}
