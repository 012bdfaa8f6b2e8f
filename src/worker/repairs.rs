//! The nearest table ideals.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::explain;
use crate::notation::markup::Typesetter;
use crate::notation::{read_ideal, write_ideal};
use crate::recognise::recognise;
use crate::recognise::repair::repairs;

#[derive(Serialize, Deserialize)]
pub struct FindRepairs(pub String);

/// Each repair as HTML and as the repaired text; and whether every change was tried.
pub type Offers = (Vec<(String, String)>, bool);

impl Job for FindRepairs {
    const NAME: &'static str = "repairs";
    type Reply = Offers;
}

pub fn run(FindRepairs(text): FindRepairs, reply: &mut dyn FnMut(Offers)) {
    let Ok(reading) = read_ideal(&text) else { return };
    let found = repairs(&recognise(reading.ideal.clone()));
    let offers = found.repairs.iter().map(|repair| {
        let words = explain::repair(&reading.ideal, repair, Typesetter::with_room(&reading.ring, 24));
        (words.html(), write_ideal(&reading.ring, repair.ideal.generators()))
    });
    reply((offers.collect(), found.exhaustive));
}
