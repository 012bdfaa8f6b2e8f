//! The monomial basis of one degree of a quotient.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::explain::Commentator;
use crate::invariants::{Quotient, read_degree};
use crate::markup::{Formula, Prose, Typesetter};
use crate::read::read_ideal;

/// The most monomials that are typeset, and about the most symbols of each.
const MOST_TYPESET: usize = 500;
const ROOM: usize = 90;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListBasis {
    pub text: String,
    /// As it was typed.
    pub degree: String,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Basis {
    pub sentence: Prose,
    pub first_monomials: Vec<Formula>,
    pub count: usize,
    /// All the monomials, one a line.
    pub text: String,
}

impl Job for ListBasis {
    const NAME: &'static str = "basis";
    /// The error says why what was typed is no degree.
    type Reply = Result<Basis, String>;
}

pub fn run(job: ListBasis, reply: &mut dyn FnMut(Result<Basis, String>)) {
    reply(read_degree(&job.degree).map(|degree| list(&job.text, degree).unwrap_or_default()).map_err(String::from));
}

fn list(text: &str, degree: u64) -> Option<Basis> {
    let reading = read_ideal(text).ok()?;
    let basis = Quotient::new(&reading.ideal).ok()?.basis(degree);
    let (monomials, ring) = (basis.as_deref().unwrap_or_default(), &reading.ring);
    let (abridged, in_full) = (Typesetter::with_room(ring, ROOM), Typesetter::new(ring));
    Some(Basis {
        sentence: Commentator::abridged(ring).basis(degree, &basis),
        first_monomials: monomials.iter().take(MOST_TYPESET).map(|monomial| abridged.monomial(monomial)).collect(),
        count: monomials.len(),
        text: monomials.iter().map(|monomial| format!("{}\n", in_full.monomial(monomial))).collect(),
    })
}
