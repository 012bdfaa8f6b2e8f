//! A gluing as an argument for people, which stops at each piece that is a table ideal.

use std::ops::Range;

use super::Gluing;
use crate::algebra::{Ideal, Monomial, Power};
use crate::recognise::recognise;
use crate::table::GeneralisedTable;

/// `corner` times the monomials outside `ideal`.
pub struct Piece {
    pub ideal: Ideal,
    pub corner: Monomial,
    /// The numbers of its boxes.
    pub boxes: Range<usize>,
    pub fate: Fate,
}

pub enum Fate {
    /// With the positions of the sum and of the colon ideal among the pieces.
    Cut { power: Power, parts: [usize; 2] },
    /// Its boxes are those of these tables. Without colours it is a single box.
    Table(GeneralisedTable),
}

impl Gluing {
    /// The first piece is the whole ideal, and the two parts of each cut follow each other.
    pub fn pieces(&self, ideal: &Ideal) -> Vec<Piece> {
        let mut pieces = Vec::new();
        // Each piece with the range of its cuts and the number of its first box.
        let mut waiting = std::collections::VecDeque::from([(ideal.clone(), 0..self.cuts.len(), 0)]);
        while let Some((ideal, cuts, first_box)) = waiting.pop_front() {
            let fate = match recognise(ideal.clone()).verdict().table() {
                Some(tables) => Fate::Table(tables.clone()),
                None => {
                    let power = self.cuts[cuts.start].expect("a box is a table ideal");
                    let divisor = Monomial::pure_power(power.variable, power.exponent);
                    let below = self.subtree(cuts.start + 1);
                    let (above, next) = (below.end..cuts.end, pieces.len() + waiting.len() + 1);
                    let first_above = first_box + below.len().div_ceil(2);
                    waiting.push_back((ideal.sum(&Ideal::new(0, [divisor.clone()])), below, first_box));
                    waiting.push_back((ideal.colon(&divisor), above, first_above));
                    Fate::Cut { power, parts: [next, next + 1] }
                }
            };
            let corner = Monomial::from_exponents(&self.boxes[first_box].corner);
            pieces.push(Piece { ideal, corner, boxes: first_box..first_box + cuts.len().div_ceil(2), fate });
        }
        pieces
    }

    /// For each piece its cut, or `None` if it is a box. A cut is followed by all of K + (xᵉ), then all of K : (xᵉ).
    pub fn cuts(&self) -> &[Option<Power>] {
        &self.cuts
    }

    /// The positions of a piece and of all that it is cut into.
    fn subtree(&self, start: usize) -> Range<usize> {
        let (mut end, mut unfinished) = (start, 1);
        while unfinished > 0 {
            unfinished = if self.cuts[end].is_some() { unfinished + 1 } else { unfinished - 1 };
            end += 1;
        }
        start..end
    }
}
