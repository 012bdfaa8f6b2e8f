//! The form that shows that a map fails.

use num_bigint::{BigInt, Sign};
use num_traits::One;

use super::lefschetz::{map_name, power_of_l};
use super::{Commentator, refused};
use crate::algebra::Monomial;
use crate::invariants::{Failure, Refusal, Witness, WitnessKind};
use crate::markup::{Atom, Formula, Prose, formula, grouped, prose};

/// The most terms of a witness that an abridged commentary shows.
const TERMS: usize = 10;

impl Commentator<'_> {
    pub fn witness(self, failure: &Failure, witness: &Result<Witness, Refusal>) -> Prose {
        let witness = match witness {
            Ok(witness) => witness,
            &Err(why) => return refused("give a witness", why),
        };
        let count = witness.terms.len();
        let shown = if self.abridged { count.min(TERMS) } else { count };
        let (mut form, mut length) = (self.terms(&witness.terms[..shown]), Prose::default());
        if shown < count {
            form = formula!("# + ⋯", form);
            length = prose!(", with # terms in all; Export has it whole", grouped(count));
        }
        prose!("A witness is $f = #$#.", form, length).then(self.why_witness(failure, witness.kind))
    }

    /// A sum of terms, without a plus sign in front.
    pub fn terms(self, terms: &[(BigInt, Monomial)]) -> Formula {
        let mut atoms = Vec::new();
        for (coefficient, monomial) in terms {
            match coefficient.sign() {
                Sign::Minus => atoms.push(Atom::Symbol('−')),
                _ if atoms.is_empty() => {}
                _ => atoms.push(Atom::Symbol('+')),
            }
            let (size, product) = (self.entry(coefficient.magnitude()), self.set.monomial(monomial));
            let term = match (coefficient.magnitude().is_one(), monomial.is_one()) {
                (_, true) => size,
                (true, false) => product,
                (false, false) => formula!("#*#", size, product),
            };
            atoms.extend(term.0);
        }
        Formula(atoms)
    }

    /// Why a form f of this kind shows that the map fails.
    pub fn why_witness(self, failure: &Failure, kind: WitnessKind) -> Prose {
        let (from, to, power) = (failure.degree, failure.degree + failure.power, power_of_l(failure));
        match kind {
            WitnessKind::Kernel => prose!(
                "It is not 0 in $A_#$, but $#*f = 0$ in $A$. So the map is not injective, although $h(#) ≤ h(#)$.",
                from,
                power,
                from,
                to
            ),
            WitnessKind::Cokernel => prose!(
                "Its monomials lie outside $K$, and # kills it by contraction, in which a variable $x$ takes $x^a$ to $x^{a-1}$ and 1 to 0. So its coefficients give a linear function on $A_#$ that vanishes on the image, and the map is not surjective, although $h(#) > h(#)$.",
                power,
                to,
                from,
                to
            ),
        }
    }

    /// What a witness proves, for a proposition about A.
    pub fn failure_statement(failure: &Failure) -> Prose {
        let property = if failure.power == 1 { "weak" } else { "strong" };
        prose!(
            "Then $A$ fails the # Lefschetz property: with $ℓ$ the sum of the variables, # is neither injective nor surjective.",
            property,
            map_name(failure)
        )
    }

    /// How the proof of that statement begins, up to the name of the witness.
    pub fn failure_setting(self, failure: &Failure, kind: WitnessKind) -> Prose {
        let (from, to) = (failure.degree, failure.degree + failure.power);
        prose!(
            "Scaling the variables fixes a monomial ideal, so no other linear form does better than $ℓ$. Write $h(i)$ for the number of monomials of degree $i$ outside $K$. The smaller of $h(#)$ and $h(#)$ is $h(#) = #$. Take the following form $f$.",
            from,
            to,
            if kind == WitnessKind::Kernel { from } else { to },
            self.amount(&failure.needed)
        )
    }
}
