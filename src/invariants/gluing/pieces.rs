//! A gluing as an argument to follow, with the ideal of each piece.

use std::ops::Range;

use super::Gluing;
use crate::algebra::{Ideal, Monomial, Power};
use crate::recognise::recognise;
use crate::table::GeneralisedTable;

/// The monomials outside an ideal, times the corner of the first box.
pub struct Piece {
    pub ideal: Ideal,
    /// The numbers of its boxes.
    pub boxes: Range<usize>,
    pub fate: Fate,
}

pub enum Fate {
    /// The sum is the next piece, and the colon ideal is the piece at this position.
    Cut {
        power: Power,
        colon: usize,
    },
    Box,
    /// Its boxes are those of these tables.
    Table(GeneralisedTable),
}

/// Where an argument stops cutting.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Until {
    Tables,
    Boxes,
}

impl Gluing {
    /// The pieces of the ideal that was glued, from that ideal on, in the order of their boxes.
    pub fn pieces(&self, ideal: &Ideal, until: Until) -> Vec<Piece> {
        let mut pieces: Vec<Piece> = Vec::new();
        // A colon ideal waits with the position of the piece that it was cut from.
        let mut waiting = vec![(ideal.clone(), self.cuts(), 0, None::<usize>)];
        while let Some((ideal, cuts, first_box, parent)) = waiting.pop() {
            let position = pieces.len();
            if let Some(Fate::Cut { colon, .. }) = parent.map(|parent| &mut pieces[parent].fate) {
                *colon = position;
            }
            let tables = || recognise(ideal.clone()).verdict().table().cloned();
            let fate = match (cuts.first(), (until == Until::Tables).then(tables).flatten()) {
                (None, _) => Fate::Box,
                (_, Some(tables)) => Fate::Table(tables),
                (Some((power, [below, above])), None) => {
                    let divisor = Monomial::pure_power(power.variable, power.exponent);
                    waiting.push((ideal.colon(&divisor), above, first_box + below.part_count(), Some(position)));
                    waiting.push((ideal.sum(&Ideal::new(0, [divisor])), below, first_box, None));
                    Fate::Cut { power, colon: position }
                }
            };
            pieces.push(Piece { ideal, boxes: first_box..first_box + cuts.part_count(), fate });
        }
        pieces
    }
}
