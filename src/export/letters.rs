//! A statement in letters as a proposition with its proof.

use super::frame::{self, centred, enumerated};
use crate::explain::about_the_formula_alone;
use crate::explain::letters::{Exposition, Walk};
use crate::figure::{VisibleComplex, complex_figure, finished_table};
use crate::letters::{Answer, Never};
use crate::markup::{Prose, Typesetter, escape_latex, grouped, prose};
use crate::read::LettersReading;
use crate::recognise::{Phase, Stage, Step};

/// A proposition has to name every generator.
const ROOM: usize = usize::MAX;

/// The most cases that are derived one by one: those of a generator in four variables.
const MOST_DERIVED: usize = 24;

/// The most orders whose failure is spelt out: those of a generator in six variables.
const MOST_RULED_OUT: usize = 720;

pub fn paragraphs(reading: &LettersReading) -> Vec<String> {
    let exposition = Exposition::new(&reading.statement, Typesetter::with_room(&reading.ring, ROOM));
    let (claim, cases) = exposition.claim();
    let mut statement = exposition.hypothesis().then(claim).latex();
    if !cases.is_empty() {
        statement += &format!("\n{}", enumerated(cases.iter().map(Prose::latex)));
    }
    vec![
        about_the_formula_alone(&reading.unread).latex(),
        escape_latex(&reading.notes.join(" ")),
        frame::proposition(&statement, &proof(exposition)),
    ]
}

fn proof(exposition: Exposition) -> Vec<String> {
    let statement = exposition.statement;
    if let Answer::Never(never @ (Never::Contradictory | Never::Unit | Never::NotMinimal(_))) = &statement.answer {
        return vec![prose!("Indeed, #.", exposition.reason(never)).latex()];
    }
    let first = exposition.walk(0);
    let opening = first.opening().into_iter().filter(|&step| step != Step::MinimalGenerators);
    let opening = opening.fold(exposition.method(), |earlier, step| earlier.then(first.explain(step).summary));
    let complex =
        complex_figure(&first.stand_in, first.set().ring, &VisibleComplex::at(&first.stand_in, Step::Components));
    let mut paragraphs = vec![format!("{}\n{}", opening.latex(), centred(&[complex], ""))];
    if statement.order_count() > 1 {
        paragraphs.push(exposition.allowed_orders().then(exposition.ruled_out(MOST_RULED_OUT)).latex());
    }
    let count = statement.cases().len();
    match count {
        0 if statement.order_count() > 1 => paragraphs.push(prose!("So no order is left.").latex()),
        0 => paragraphs.extend(derivation(&first, None)),
        1..=MOST_DERIVED => {
            let heading = |position: usize| (count > 1).then_some(position + 1);
            paragraphs
                .extend((0..count).flat_map(|position| derivation(&exposition.walk(position), heading(position))));
        }
        _ => {
            paragraphs.extend(derivation(&first, Some(1)));
            let rest = prose!(
                "The other # cases follow in the same way from their orders of the columns.",
                grouped(count - 1)
            );
            paragraphs.push(rest.latex());
        }
    }
    paragraphs
}

/// A paragraph for each round and for each matrix, then the table and what follows from it.
fn derivation(walk: &Walk, case: Option<usize>) -> Vec<String> {
    let heading = case.map(|number| format!("\\medskip\\emph{{Case {number}.}} ")).unwrap_or_default();
    let supposition = walk.supposition().map(|step| heading + &step.summary.latex());
    let goes_on = |_: &Step, next: &Step| {
        !matches!(next, Step::Within(_, Stage::Round(_, Phase::FirstVariables) | Stage::Row(0)))
    };
    let told =
        |steps: &[Step]| steps.iter().map(|&step| walk.explain(step).summary).fold(Prose::default(), Prose::then);
    let mut paragraphs: Vec<String> = supposition.into_iter().collect();
    paragraphs.extend(walk.work().chunk_by(goes_on).map(|steps| told(steps).latex()));
    if walk.has_matrices() {
        paragraphs.push(centred(&[finished_table(&walk.stand_in, walk.set())], ""));
    }
    // The reasons are the same in every case, so only the first gives them.
    let conclusion = walk.conclusion();
    paragraphs
        .push(if case.is_none_or(|number| number == 1) { conclusion.paragraph() } else { conclusion.summary }.latex());
    paragraphs
}
