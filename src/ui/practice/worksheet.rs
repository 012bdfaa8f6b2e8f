use leptos::prelude::*;

use super::exercise;
use crate::explain;
use crate::explain::practice::worksheet_task;
use crate::figure::table_at;
use crate::markup::{formula, prose};
use crate::recognise::Step;
use crate::ui::typed::Analysis;
use crate::ui::widgets::{Canvas, button, paragraph};

/// Problems with room to work, and on a new page their answers.
#[component]
pub fn Worksheet(texts: Vec<String>) -> impl IntoView {
    let exercises: Vec<_> = texts.into_iter().map(exercise).collect();
    let problems = exercises.iter().map(|exercise| match exercise {
        Ok(it) => view! { <li>{formula!("K = #", it.whole().ideal(&it.as_written())).view()}</li> }.into_any(),
        Err(cause) => view! { <li class="error">{cause.clone()}</li> }.into_any(),
    });
    let (problems, answers) = (problems.collect_view(), exercises.iter().flatten().map(|it| answer(it)).collect_view());
    view! {
        <section class="worksheet">
            <div class="row"><h2>"Worksheet: table ideals"</h2> {button("Print", || drop(window().print()))}</div>
            {paragraph("", worksheet_task)}
            <ol class="problems">{problems}</ol>
            <h2 class="answer-key">"Answer key"</h2>
            <ol class="answers">{answers}</ol>
        </section>
    }
}

fn answer(analysis: &Analysis) -> AnyView {
    let derivation = &analysis.derivation;
    let step = |position| view! { <li>{analysis.explain(position).summary.without_terms().view()}</li> };
    let steps = (0..analysis.step_count() - 1).map(step).collect_view();
    let verdict = prose!("#.", explain::verdict(derivation, analysis.set()));
    let verdict = verdict.then(explain::about_the_formula_alone(analysis.reading.unread())).view();
    let has_matrix = derivation.failed_component().is_none_or(|failed| derivation.components[failed].matrix.is_some());
    let figure = has_matrix.then(|| Signal::stored(table_at(derivation, &analysis.reading.ring, Step::Conclusion)));
    let picture = figure.map(|figure| view! { <Canvas name="Table of an answer" figure /> });
    view! { <li><b>{verdict}</b> <ul>{steps}</ul> {picture}</li> }.into_any()
}
