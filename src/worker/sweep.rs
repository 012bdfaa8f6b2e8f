//! The values of each parameter that give a table ideal while the others stay as they are.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::notation::{read_ideal, read_ideal_with};
use crate::recognise::recognise;

#[derive(Serialize, Deserialize)]
pub struct Sweep(pub String);

/// A parameter's position, and for each of its values from the lowest whether it gives a table ideal.
pub type Track = (usize, Vec<bool>);

impl Job for Sweep {
    const NAME: &'static str = "sweep";
    type Reply = Track;
}

pub fn run(Sweep(text): Sweep, reply: &mut dyn FnMut(Track)) {
    let parameters = read_ideal(&text).map_or_else(|error| error.parameters().to_vec(), |reading| reading.parameters);
    for (position, parameter) in parameters.iter().enumerate() {
        let gives_table_ideal = |value: i64| {
            read_ideal_with(&text, &[(parameter.name.clone(), value)])
                .is_ok_and(|reading| recognise(reading.into_ideal()).verdict().table().is_some())
        };
        reply((position, (parameter.low..=parameter.high).map(gives_table_ideal).collect()));
    }
}
