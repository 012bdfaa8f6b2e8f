//! What the gluings of the tensor factors say about a whole quotient, whose boxes are products of one from each.

use num_bigint::BigUint;

use super::NoGluing;
use crate::algebra::Power;
use crate::invariants::{Quotient, TensorFactor};
use crate::table::Dissection;

pub struct WholeGluing {
    pub boxes: BigUint,
    pub centres: Centres,
}

/// How far apart the centres of the boxes lie. Distances add up over the tensor factors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Centres {
    One,
    WithinHalf,
    /// Then only each factor is known to have the strong Lefschetz property, and their product need not.
    Apart,
}

impl Quotient {
    /// Every tensor factor needs a gluing.
    pub(crate) fn gluing(&self) -> Result<WholeGluing, NoGluing> {
        let (mut boxes, mut halves) = (BigUint::from(1u32), 0);
        for factor in &self.factors {
            let gluing = factor.gluing()?;
            boxes *= gluing.boxes.len();
            halves += usize::from(!gluing.has_one_centre());
        }
        Ok(WholeGluing { boxes, centres: [Centres::One, Centres::WithinHalf, Centres::Apart][halves.min(2)] })
    }

    /// Whether its boxes share one centre although it is no table ideal.
    pub(crate) fn is_glued_about_one_centre(&self) -> bool {
        self.tables().is_none() && self.gluing().is_ok_and(|whole| whole.centres == Centres::One)
    }

    /// The boxes of each glued factor that has several, unless they are too large to show. Their positions follow those
    /// of the tables, so that they light up on their own.
    pub(crate) fn glued_dissections(&self) -> Vec<Dissection> {
        let dissection = |(position, factor): (usize, &TensorFactor)| {
            let (boxes, variables) = (factor.gluing().ok()?.boxes(), &factor.variables);
            (boxes.len() > 1 && boxes.len() * variables.len() <= Dissection::MOST_ENTRIES).then(|| Dissection {
                table: self.factors.len() + position,
                variables: variables.clone(),
                boxes: boxes.to_vec(),
                is_glued: true,
            })
        };
        self.factors.iter().enumerate().filter_map(dissection).collect()
    }

    /// The cuts of the first factor that is no table, in the ring's variables, and the position of its dissection.
    /// A staircase has room for only one such factor.
    pub(crate) fn staircase_cuts(&self) -> Option<(Vec<Option<Power>>, usize)> {
        let (position, factor) = self.factors.iter().enumerate().find(|(_, factor)| factor.table.is_none())?;
        let in_ring = |power: Power| Power { variable: factor.variables[power.variable], ..power };
        let cuts = factor.gluing().ok()?.cuts.iter().map(|cut| cut.map(in_ring)).collect();
        Some((cuts, self.factors.len() + position))
    }
}
