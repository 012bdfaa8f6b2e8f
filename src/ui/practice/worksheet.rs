use leptos::prelude::*;

use super::exercise;
use crate::figure::table_at;
use crate::notation::markup::{Prose, prose};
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
            Err(cause) => problems += &format!(r#"<li class="error">{}</li>"#, Prose::text(cause).html()),
        }
    }
    let task = || {
        prose!(
            "For each ideal, find the minimal generators and $F(K)$, choose the first variable and pass to the colon ideal, until no mixed generator is left. Then fill in the matrix and check its colours. Is $K$ a table ideal?"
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
    let steps = analysis.derivation.steps().into_iter().map(|step| analysis.narrator().explain(step).summary);
    let html = steps.fold(Prose::default(), Prose::then).without_terms().html();
    let figure = table_at(&analysis.derivation, &analysis.reading.ring, Step::Conclusion);
    view! { <li><div><p inner_html=html></p> <Canvas name="Table of an answer" figure=Signal::stored(figure) /></div></li> }.into_any()
}
