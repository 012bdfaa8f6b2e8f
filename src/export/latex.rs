//! A derivation or a reduction as LaTeX.

use super::Computation;
use super::frame::{FIGURE_WIDTH, centred, enumerated};
use crate::algebra::Ring;
use crate::explain::{self, Explanation, Narrator};
use crate::figure::{Slide, VisibleComplex, complex_figure, pieces_figure, reduction_figures, table_at};
use crate::markup::{Typesetter, escape_latex, prose};
use crate::read::Reading;
use crate::recognise::{Derivation, Step};
use crate::table::{Reduction, ReductionStep};

/// Enough for every list of a table in fourteen variables.
const ROOM: usize = 1_500;

pub fn paragraphs(computation: &Computation) -> Vec<String> {
    match computation {
        Computation::Ideal(reading, derivation) => derivation_paragraphs(reading, derivation),
        Computation::Letters(reading) => super::letters::paragraphs(reading),
        Computation::Table(ring, reduction) => reduction_paragraphs(ring, reduction),
    }
}

fn derivation_paragraphs(reading: &Reading, derivation: &Derivation) -> Vec<String> {
    let (ring, set) = (&reading.ring, Typesetter::with_room(&reading.ring, ROOM));
    let narrator = Narrator { derivation, redundant: &reading.redundant, set };
    let table = table_at(derivation, ring, Step::Conclusion);
    let complex = complex_figure(derivation, ring, &VisibleComplex::at(derivation, Step::Conclusion));
    let tables = derivation.dissections();
    let hills = (tables.iter().any(|table| table.colours() > 0))
        .then(|| pieces_figure(&tables, ring, Step::Conclusion, FIGURE_WIDTH, Slide::default()));
    let ideal = prose!("Let $K = # ⊂ #$.", set.ideal(reading.ideal.generators()), set.polynomial_ring());
    vec![
        format!("{} {}", ideal.latex(), escape_latex(&reading.notes.join(" "))),
        format!(r"\textbf{{{}.}}", explain::verdict(derivation, set).latex()),
        explain::about_the_formula_alone(reading.unread()).latex(),
        centred(&[table, complex], r"\qquad"),
        enumerated(derivation.steps().into_iter().map(|step| paragraph(narrator.explain(step)))),
        hills.map(|hills| centred(&[hills], "")).unwrap_or_default(),
    ]
}

fn reduction_paragraphs(ring: &Ring, reduction: &Reduction) -> Vec<String> {
    let set = Typesetter::with_room(ring, ROOM);
    let item = |step| {
        let figures = reduction_figures(reduction, step, ring);
        let shown = if step == ReductionStep::Conclusion { &figures[1..] } else { &figures[..] };
        paragraph(explain::reduction_step(reduction, step, set)) + "\n" + &centred(shown, r"\quad$\leadsto$\quad")
    };
    let [start, _] = reduction_figures(reduction, ReductionStep::Conclusion, ring);
    let ideal = reduction.start.ideal().map(|ideal| prose!("Its ideal is $K(T) = #$.", set.ideal(ideal.generators())));
    vec![
        "Let $T$ be this table.".into(),
        centred(&[start], ""),
        ideal.unwrap_or_default().latex(),
        enumerated(reduction.steps().map(item)),
    ]
}

fn paragraph(explanation: Explanation) -> String {
    explanation.paragraph().latex()
}
