//! The nearest table ideals.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::explain;
use crate::markup::{Prose, Typesetter};
use crate::read::{read_ideal, write_ideal};
use crate::recognise::recognise;
use crate::recognise::repair::repairs;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindRepairs(pub String);

#[derive(Serialize, Deserialize)]
pub struct NearbyIdeals {
    /// Each repair in words, and the text of the repaired ideal.
    pub repairs: Vec<(Prose, String)>,
    /// Whether every change was tried.
    pub is_exhaustive: bool,
}

impl Job for FindRepairs {
    const NAME: &'static str = "repairs";
    type Reply = NearbyIdeals;
}

pub fn run(FindRepairs(text): FindRepairs, reply: &mut dyn FnMut(NearbyIdeals)) {
    let Ok(reading) = read_ideal(&text) else { return };
    let found = repairs(&recognise(reading.ideal.clone()));
    let offers = found.repairs.iter().map(|repair| {
        let words = explain::repair(&reading.ideal, repair, Typesetter::with_room(&reading.ring, 24));
        (words, write_ideal(&reading.ring, repair.ideal.generators()))
    });
    reply(NearbyIdeals { repairs: offers.collect(), is_exhaustive: found.exhaustive });
}
