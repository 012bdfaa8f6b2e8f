//! A gluing and a witness of failure, each as a proposition with its proof in LaTeX.

use super::frame::{FIGURE_WIDTH, centred, enumerated, proposition};
use crate::algebra::{Ideal, Ring};
use crate::explain::Commentator;
use crate::figure::{Slide, Staircase, Viewpoint, pieces_figure};
use crate::invariants::{Characteristic, Failure, Finding, Quotient, Wanted, Witness};
use crate::markup::{Prose, Typesetter, prose};
use crate::recognise::{Derivation, Step};

/// TeX reads only so much of a line, and holds a whole paragraph in its memory.
const TERMS_IN_LINE: usize = 4;
const TERMS_IN_PARAGRAPH: usize = 400;

/// What the Lefschetz properties of a quotient were found to be, as far as a document shows it.
#[derive(Default)]
pub struct Evidence {
    pub witness: Option<(Failure, Witness)>,
    /// The verdicts in words, and why there is no witness if it was refused.
    pub verdicts: Prose,
}

impl Evidence {
    pub fn find(ring: &Ring, quotient: &Quotient) -> Self {
        let (mut evidence, characteristic) = (Self::default(), Characteristic::of(ring));
        quotient.find(Wanted::with_witness(characteristic), &mut |finding| match finding {
            Finding::Witness(failure, Ok(witness)) => evidence.witness = Some((failure, witness)),
            _ => {
                let words = Commentator::in_full(ring).finding(quotient, characteristic, &finding);
                evidence.verdicts = words.into_iter().fold(std::mem::take(&mut evidence.verdicts), Prose::then);
            }
        });
        evidence
    }

    pub fn proposition(&self, ring: &Ring, ideal: &Ideal) -> Option<String> {
        self.witness.as_ref().map(|(failure, witness)| by_witness(ring, ideal, failure, witness))
    }
}

/// `None` unless the boxes prove something about the whole quotient.
pub fn by_gluing(ring: &Ring, derivation: &Derivation, quotient: &Quotient) -> Option<String> {
    let over_any_field = Ring::new(ring.names().to_vec(), None);
    let commentator = Commentator::in_full(&over_any_field);
    let claim = commentator.gluing_statement(quotient)?;
    let statement = prose!("Let $𝕂$ be a field.").then(setting(&over_any_field, derivation.ideal())).then(claim);

    let (story, tables) = (commentator.gluing(quotient), quotient.glued_dissections());
    let hills =
        (!tables.is_empty()).then(|| pieces_figure(&tables, ring, Step::Conclusion, FIGURE_WIDTH, Slide::default()));
    let staircase = Staircase::new(derivation, Typesetter::new(ring))
        .map(|staircase| staircase.glued(quotient.staircase_cuts()).figure(Viewpoint::default(), &[]));
    let proof = [story.opening.latex(), enumerated(story.steps.iter().map(Prose::latex)), story.conclusion.latex()];
    let mut paragraphs = vec![Commentator::box_definition().latex(), proposition(&statement.latex(), &proof)];
    paragraphs.extend([hills, staircase].into_iter().flatten().map(|figure| centred(&[figure], "")));
    Some(paragraphs.join("\n\n"))
}

fn by_witness(ring: &Ring, ideal: &Ideal, failure: &Failure, witness: &Witness) -> String {
    let ring = Ring::new(ring.names().to_vec(), Some(Characteristic::of(ring).get()));
    let commentator = Commentator::in_full(&ring);
    let statement = setting(&ring, ideal).then(Commentator::failure_statement(failure));

    let paragraph = |(position, terms): (usize, &[_])| {
        let lines = terms.chunks(TERMS_IN_LINE).map(|terms| commentator.terms(terms).latex());
        let sum: String =
            lines.map(|line| format!("\n{}{line}", if line.starts_with('-') { "" } else { "+" })).collect();
        if position == 0 { format!("$f={}$", sum.trim_start_matches(['\n', '+'])) } else { format!("${{}}{sum}$") }
    };
    let form: Vec<String> = witness.terms.chunks(TERMS_IN_PARAGRAPH).enumerate().map(paragraph).collect();
    let proof = [
        commentator.failure_setting(failure, witness.kind).latex(),
        format!("\\begin{{quote}}\n{}\n\\end{{quote}}", form.join("\n\n")),
        commentator.why_witness(failure, witness.kind).latex(),
    ];
    proposition(&statement.latex(), &proof)
}

fn setting(ring: &Ring, ideal: &Ideal) -> Prose {
    let set = Typesetter::new(ring);
    prose!("Let $K = #$, and let $A = #/K$.", set.ideal(ideal.generators()), set.polynomial_ring())
}
