use leptos::prelude::*;

use super::place::quoted_place;
use super::{TextOutcome, TypedIdeal};
use crate::explain;
use crate::markup::Prose;
use crate::read::{Fix, ReadError};
use crate::ui::answer::cancel_button;
use crate::ui::widgets::button;

/// The verdict, or what is wrong with the text and the ways to mend it.
#[component]
pub fn VerdictLine(
    typed: TypedIdeal,
    /// What a worker has to add to the verdict's sentence.
    #[prop(optional)]
    ending: Option<Memo<Prose>>,
) -> impl IntoView {
    let is_presenting = typed.store.flag("present");
    let step = typed.store.number("step");
    // The steps of a case are counted further down, but the link names no step at the last.
    let is_at_end = move || match &*typed.theorem.read() {
        Some(theorem) => theorem.count == 0 || step.get().is_none(),
        None => typed.steps.is_at_end(),
    };
    let is_withheld = Memo::new(move |_| is_presenting.get() && !is_at_end());
    let name = move || match &*typed.latest.read() {
        TextOutcome::Refused(_) => Some("error"),
        TextOutcome::Read(analysis) if !is_withheld.get() => Some(analysis.derivation.verdict().name()),
        TextOutcome::Letters(_) if !is_withheld.get() => Some("conditions"),
        _ => None,
    };
    let words = move || match &*typed.latest.read() {
        TextOutcome::Refused(complaint) => refusal(&typed.text.read(), complaint),
        TextOutcome::Pending(_) if typed.reader.is_cancelled() => "Reading was cancelled.".into_any(),
        TextOutcome::Pending(_) => typed.reader.is_running().then_some("Reading…").into_any(),
        TextOutcome::Letters(theorem) => {
            let verdict = if is_withheld.get() { explain::captions::open_question() } else { theorem.verdict.clone() };
            qualified(verdict, None, &theorem.unread)
        }
        TextOutcome::Read(analysis) => {
            let verdict = match is_withheld.get() {
                true => explain::captions::open_question(),
                false => explain::verdict(&analysis.derivation, analysis.set()),
            };
            let ending = ending.filter(|_| !is_withheld.get());
            qualified(verdict, ending, analysis.reading.unread())
        }
    };
    let offer = move |Fix { label, text }: Fix| button(label, move || typed.replace_text(&text));
    let fixes = move || typed.latest.read().complaint().map_or(Vec::new(), ReadError::fixes_as_buttons);
    // A refusal lies over the result that it has dimmed, so that a half-typed text moves nothing.
    let covers_result =
        move || typed.latest.read().complaint().is_some() && (typed.has_result.get() || typed.theorem.read().is_some());
    view! {
        <div class="verdict-row" class:covering=covers_result>
            <div>
                <p id="verdict" class="verdict" role="status" data-verdict=name>{words}</p>
                {cancel_button(&[typed.reader], "Start again")}
                <div class="offers fixes">{move || fixes().into_iter().map(offer).collect_view()}</div>
                {typed.reader.crash_notice()}
            </div>
        </div>
    }
}

fn refusal(text: &str, complaint: &ReadError) -> AnyView {
    let place = complaint.span().and_then(|span| quoted_place(text, span));
    view! { <span class="sentence">{complaint.to_string()}</span> " " {place} }.into_any()
}

/// The words of a verdict, and with them the sentences of the text that it takes no account of.
fn qualified(verdict: Prose, ending: Option<Memo<Prose>>, unread: &[String]) -> AnyView {
    let reservation = explain::about_the_formula_alone(unread);
    let reservation = (!unread.is_empty()).then(|| view! { " " <span class="unread">{reservation.view()}</span> });
    let ending = move || ending.map(|ending| ending.read().view());
    view! { {verdict.view()} <span class="glued">{ending}</span> {reservation} }.into_any()
}
