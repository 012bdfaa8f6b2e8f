//! The invariants of a quotient in words.

mod findings;
mod gluing;
mod hilbert;
mod lefschetz;
mod primes;
mod witness;

use num_bigint::BigUint;

pub use gluing::GluingStory;
pub use primes::PrimesSentence;

use crate::algebra::{Monomial, Ring};
use crate::invariants::{NoQuotient, Progress, Refusal, Stage};
use crate::markup::{Formula, Prose, Typesetter, counted, formula, grouped, prose};

/// Puts the invariants of ideals of one ring into words.
#[derive(Clone, Copy)]
pub struct Commentator<'a> {
    set: Typesetter<'a>,
    /// Whether long lists and numbers are cut short.
    abridged: bool,
}

/// About how many symbols of a list an abridged commentary shows.
const ROOM: usize = 90;

/// The most digits of a number that an abridged commentary shows.
const DIGITS: usize = 30;

impl<'a> Commentator<'a> {
    pub fn in_full(ring: &'a Ring) -> Self {
        Self { set: Typesetter::new(ring), abridged: false }
    }

    pub fn abridged(ring: &'a Ring) -> Self {
        Self { set: Typesetter::with_room(ring, ROOM), abridged: true }
    }

    pub fn no_quotient(self, reason: NoQuotient) -> Prose {
        match reason {
            NoQuotient::Unit => prose!("The ideal is the whole ring, so the quotient is zero."),
            NoQuotient::NotArtinian(variable) => prose!(
                "The quotient is not [Artinian]: no power of # lies in the ideal. Add one to get its invariants.",
                self.set.variable(variable)
            ),
        }
    }

    /// The sentence that leads up to the monomials of one degree. It ends with a colon if there are any.
    pub fn basis(self, degree: u64, basis: &Result<Vec<Monomial>, Refusal>) -> Prose {
        match basis.as_ref().map(Vec::len) {
            Ok(0) => prose!("Every monomial of degree # lies in the ideal, so $A_# = 0$.", degree, degree),
            Ok(count) => prose!("$A_#$ has a basis of #:", degree, counted(count, "monomial")),
            Err(&why) => refused(&format!("list a basis in degree {degree}"), why),
        }
    }

    /// What is being done.
    pub fn activity(Progress { stage, .. }: Progress) -> &'static str {
        match stage {
            Stage::Ranks => "Computing ranks",
            Stage::Certificates => "Certifying the ranks over ℚ",
            Stage::Minors => "Computing determinants for the failing primes",
            Stage::Candidates => "Trying each prime that could fail",
            Stage::Factoring => "Splitting determinants into primes",
        }
    }

    /// A number that stands on its own, with commas between its thousands.
    fn amount(self, number: &BigUint) -> Formula {
        self.shortened(number, grouped)
    }

    /// A number in a list, where commas would mislead.
    fn entry(self, number: &BigUint) -> Formula {
        self.shortened(number, |digits| digits)
    }

    fn shortened(self, number: &BigUint, whole: fn(String) -> String) -> Formula {
        let digits = number.to_string();
        if !self.abridged || digits.len() <= DIGITS {
            return Formula::number(whole(digits));
        }
        let [start, end] = [&digits[..6], &digits[digits.len() - 6..]].map(Formula::number);
        formula!("#…##", start, end, format!(" ({} digits)", grouped(digits.len())))
    }
}

/// "Too large to …: the size, and its limit."
pub fn refused(task: &str, refusal: Refusal) -> Prose {
    prose!("Too large to #: #.", task, refusal.to_string())
}
