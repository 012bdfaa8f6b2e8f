//! The gluing of an ideal that is not a table ideal, as sentences and boxes.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::algebra::{Power, Ring, Variable};
use crate::explain::{Commentator, GluingStory};
use crate::invariants::{Characteristic, Quotient};
use crate::markup::Prose;
use crate::read::read_ideal;
use crate::table::Dissection;

/// With the ideal's text.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindGluing(pub String);

type PackedPower = (Variable, u32);

#[derive(Serialize, Deserialize)]
pub struct Glued {
    /// What follows the verdict.
    pub clause: Prose,
    pub story: GluingStory,
    variables: Vec<String>,
    hills: Vec<Dissection>,
    /// For the staircase: the cuts, and the position of their hills.
    cuts: Option<(Vec<Option<PackedPower>>, usize)>,
}

impl Glued {
    pub fn hills(&self) -> (Ring, Vec<Dissection>) {
        (Ring::new(self.variables.clone(), None), self.hills.clone())
    }

    pub fn staircase_cuts(&self) -> Option<(Vec<Option<Power>>, usize)> {
        let (cuts, position) = self.cuts.as_ref()?;
        Some((cuts.iter().map(|cut| cut.map(|(variable, exponent)| Power { variable, exponent })).collect(), *position))
    }
}

impl Job for FindGluing {
    const NAME: &'static str = "gluing";
    type Reply = Glued;
}

pub fn run(FindGluing(text): FindGluing, reply: &mut dyn FnMut(Glued)) {
    let Ok(reading) = read_ideal(&text) else { return };
    let Ok(quotient) = Quotient::new(&reading.ideal) else { return };
    let commentator = Commentator::abridged(&reading.ring);
    let pairs = |cuts: Vec<Option<Power>>| cuts.iter().map(|cut| cut.map(|it| (it.variable, it.exponent))).collect();
    reply(Glued {
        clause: commentator.glued_clause(&quotient, Characteristic::of(&reading.ring)),
        story: commentator.gluing(&quotient),
        variables: reading.ring.names().to_vec(),
        hills: quotient.glued_dissections(),
        cuts: quotient.staircase_cuts().map(|(cuts, position)| (pairs(cuts), position)),
    });
}
