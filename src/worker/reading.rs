//! Reading a text that would keep the page waiting, or that is in letters.

use js_sys::Uint32Array;
use serde::{Deserialize, Serialize};

use super::Job;
use super::letters::Theorem;
use crate::algebra::{Ideal, Monomial, Power, Ring};
use crate::read::{Asked, Parameter, ReadError, Reading, parse};

#[derive(Serialize, Deserialize)]
pub struct Read(pub String);

impl Job for Read {
    const NAME: &'static str = "read";
    type Reply = Result<Understood, ReadError>;
}

pub fn run(Read(text): Read, reply: &mut dyn FnMut(Result<Understood, ReadError>)) {
    reply(match parse(&text).and_then(|parsed| parsed.read(Asked::default())) {
        Err(error) if error.lacks_exponents() => Theorem::of(&text, &error).map(Understood::Letters),
        reading => reading.map(Packed::of).map(Understood::Numbers),
    });
}

#[derive(Serialize, Deserialize)]
pub enum Understood {
    Numbers(Packed),
    Letters(Theorem),
}

/// A [`Reading`] on its way to the page, with its millions of numbers in one array.
#[derive(Serialize, Deserialize)]
pub struct Packed {
    names: Vec<String>,
    characteristic: Option<u32>,
    /// For each generator as written: whether it is minimal, how many powers it has, and their variables and exponents.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    generators: Uint32Array,
    notes: Vec<String>,
    unread: Vec<String>,
    parameters: Vec<Parameter>,
}

impl Packed {
    pub(super) fn of(reading: Reading) -> Self {
        let mut numbers = Vec::new();
        for (generator, rank) in (0..reading.written_count()).map(|position| reading.written(position)) {
            numbers.extend([rank.is_some().into(), generator.powers().len() as u32]);
            numbers.extend(generator.powers().iter().flat_map(|power| [power.variable as u32, power.exponent]));
        }
        let Reading { ring, notes, unread, parameters, .. } = reading;
        let (names, characteristic) = (ring.names().to_vec(), ring.characteristic());
        Self { names, characteristic, generators: numbers[..].into(), notes, unread, parameters }
    }

    pub fn unpack(self) -> Reading {
        let (numbers, mut minimal, mut redundant) = (self.generators.to_vec(), Vec::new(), Vec::new());
        let mut pairs = numbers.as_chunks().0.iter();
        while let Some(&[is_minimal, count]) = pairs.next() {
            let power = |&[variable, exponent]: &[u32; 2]| Power { variable: variable as usize, exponent };
            let generator = Monomial::from_distinct(pairs.by_ref().take(count as usize).map(power));
            match is_minimal {
                0 => redundant.push((minimal.len() + redundant.len(), generator)),
                _ => minimal.push(generator),
            }
        }
        let ideal = Ideal::from_minimal(self.names.len(), minimal);
        let ring = Ring::new(self.names, self.characteristic);
        Reading { ring, ideal, redundant, notes: self.notes, unread: self.unread, parameters: self.parameters }
    }
}
