//! Findings in words, for the terminal and the page.

use super::{Commentator, lefschetz};
use crate::invariants::{Characteristic, Finding, Quotient};
use crate::markup::{Formula, Prose, Typesetter};

impl Commentator<'_> {
    /// The paragraphs that a finding adds. Progress and bare answers add none, as the verdicts take their place.
    pub fn finding(self, quotient: &Quotient, characteristic: Characteristic, finding: &Finding) -> Vec<Prose> {
        match finding {
            Finding::Progress(_) | Finding::Answer(..) => Vec::new(),
            Finding::Facts(facts) => self.facts(quotient, facts),
            Finding::Basis(degree, basis) => {
                let monomials =
                    basis.iter().flatten().map(|monomial| Typesetter::new(self.set.ring).monomial(monomial));
                let listed = Some(Formula::join(monomials, ',')).filter(|list| !list.is_empty());
                vec![self.basis(*degree, basis).then(listed.map(Into::into).unwrap_or_default())]
            }
            Finding::Gluing => self.gluing(quotient).paragraphs(),
            Finding::Verdicts(verdicts) => self.verdicts(verdicts, characteristic),
            Finding::Witness(failure, witness) => vec![self.witness(failure, witness)],
            Finding::JordanType(lefschetz) => vec![self.jordan_type(lefschetz)],
            // The verdict has given that reason.
            Finding::Proof(proof) if proof.fails_by_boxes => Vec::new(),
            Finding::Proof(proof) => vec![lefschetz::proof(*proof, characteristic)],
            Finding::Primes(property, primes) => vec![self.failing_primes(*property, primes).prose()],
        }
    }
}
