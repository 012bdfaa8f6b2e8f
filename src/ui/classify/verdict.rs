use leptos::prelude::*;

use super::input::{LONGEST_MIRRORED, underlined};
use super::{TextOutcome, TypedIdeal};
use crate::explain;
use crate::read::{Complaint, Fix};
use crate::ui::widgets::button;

/// The verdict, or what is wrong with the text and the ways to mend it.
#[component]
pub fn VerdictLine(typed: TypedIdeal) -> impl IntoView {
    let is_presenting = typed.store.flag("present");
    let is_withheld = Memo::new(move |_| is_presenting.get() && !typed.steps.is_at_end());
    let name = move || match &*typed.latest.read() {
        TextOutcome::Refused(_) => Some("error"),
        TextOutcome::Read(analysis) if !is_withheld.get() => Some(analysis.derivation.verdict().name()),
        _ => None,
    };
    let words = move || match &*typed.latest.read() {
        TextOutcome::Refused(complaint) => refusal(&typed.text.read(), complaint),
        TextOutcome::Pending(_) => typed.reader.is_running().then_some("Reading…").into_any(),
        TextOutcome::Read(_) if is_withheld.get() => explain::captions::open_question().view(),
        TextOutcome::Read(analysis) => explain::verdict(&analysis.derivation, analysis.set()).view(),
    };
    let offer = move |Fix { label, text }: Fix| button(label, move || typed.replace_text(&text));
    let fixes = move || typed.latest.read().complaint().map_or(Vec::new(), |complaint| complaint.fixes.clone());
    // A refusal lies over the result that it has dimmed, so that a half-typed text moves nothing.
    let covers_result = move || typed.latest.read().complaint().is_some() && typed.has_result.get();
    view! {
        <div class="verdict-row" class:covering=covers_result>
            <div>
                <p id="verdict" class="verdict" role="status" data-verdict=name>{words}</p>
                <div class="offers fixes">{move || fixes().into_iter().map(offer).collect_view()}</div>
                {typed.reader.crash_notice()}
            </div>
        </div>
    }
}

/// The message, and the place that it is about if the input is too long to underline it.
fn refusal(text: &str, complaint: &Complaint) -> AnyView {
    const CONTEXT: usize = 40;
    let place = complaint.span().filter(|_| text.len() > LONGEST_MIRRORED).map(|span| {
        let [from, to] =
            [span.start.saturating_sub(CONTEXT), span.start + CONTEXT].map(|offset| text.floor_char_boundary(offset));
        let line = text[..text.floor_char_boundary(span.start)].matches('\n').count() + 1;
        let excerpt = underlined(&text[from..to], Some(span.start - from..span.end - from));
        view! { <code>{format!("line {line}: …")} {excerpt} "…"</code> }
    });
    view! { <span class="sentence">{complaint.message.clone()}</span> {place} }.into_any()
}
