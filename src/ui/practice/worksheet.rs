use leptos::prelude::*;

use super::exercise;
use crate::explain;
use crate::figure::table_at;
use crate::notation::markup::{escape_html, prose};
use crate::recognise::Step;
use crate::ui::classify::Analysis;
use crate::ui::widgets::{Canvas, button, paragraph};

/// Problems with room to work, and on a new page their answers.
#[component]
pub fn Worksheet(texts: Vec<String>) -> impl IntoView {
    let (mut problems, mut answers) = (String::new(), Vec::new());
    for text in texts {
        match exercise(text) {
            Ok(analysis) => {
                problems +=
                    &format!("<li>{}</li>", prose!("$K = #$", analysis.whole().ideal(&analysis.as_written())).html());
                answers.push(answer(&analysis));
            }
            Err(cause) => problems += &format!(r#"<li class="error">{}</li>"#, escape_html(&cause)),
        }
    }
    let task = || {
        prose!(
            "For each ideal, find the minimal generators. In each component of $S(K)$, find $F(K)$, choose the first variable and pass to the colon ideal, until no mixed generator is left. Then fill in the matrix and check its colours. Is $K$ a table ideal?"
        )
    };
    view! {
        <section class="worksheet">
            <div class="row"><h2>"Worksheet: table ideals"</h2> {button("Print", || drop(window().print()))}</div>
            {paragraph("", task)}
            <ol class="problems" inner_html=problems></ol>
            <h2 class="answer-key">"Answer key"</h2>
            <ol class="answers">{answers}</ol>
        </section>
    }
}

fn answer(analysis: &Analysis) -> AnyView {
    let derivation = &analysis.derivation;
    let mut steps =
        derivation.steps().into_iter().map(|step| analysis.narrator().explain(step).summary.without_terms().html());
    steps.next_back();
    let steps: String = steps.map(|step| format!("<li>{step}</li>")).collect();
    let html = format!("<b>{}.</b><ul>{steps}</ul>", explain::verdict(derivation, analysis.set()).html());
    let has_matrix = derivation.failed_component().is_none_or(|failed| derivation.components[failed].matrix.is_some());
    let figure = has_matrix.then(|| Signal::stored(table_at(derivation, &analysis.reading.ring, Step::Conclusion)));
    view! { <li><div inner_html=html></div> {figure.map(|figure| view! { <Canvas name="Table of an answer" figure /> })}</li> }.into_any()
}
