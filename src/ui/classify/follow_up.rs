use leptos::prelude::*;

use super::TypedIdeal;
use crate::explain::captions;
use crate::link::Link;
use crate::markup::Prose;
use crate::recognise::Verdict;
use crate::ui::answer::{Answer, LastReply};
use crate::worker::repairs::{FindRepairs, NearbyIdeals};

/// The row under the verdict: what a table ideal is, or the nearest ones to an ideal that is not. The two share one
/// place, so that a change of verdict moves nothing.
#[component]
pub fn FollowUp(typed: TypedIdeal) -> impl IntoView {
    let needs_repair = Memo::new(move |_| matches!(typed.analysis().derivation.verdict(), Verdict::NotTable(_)));
    let nearby = Answer::to(move || needs_repair.get().then(|| LastReply(FindRepairs(typed.analysis().text.clone()))));
    let heading = move || {
        let heading = |found: &NearbyIdeals| captions::repairs(found.repairs.len(), found.is_exhaustive);
        match nearby.with_current(|found| found.as_ref().map(heading)).flatten() {
            Some(heading) => heading,
            None if nearby.work.is_running() => Prose::text("Looking for table ideals nearby…"),
            None => Prose::default(),
        }
    };
    let offer = move |(words, text): &(Prose, String)| {
        let text = text.clone();
        view! { <button type="button" on:click=move |_| typed.replace_text(&text)>{words.view()}</button> }
    };
    view! {
        <div class="follow-up">
            <p class="purpose aside" class:invisible=needs_repair>
                {captions::purpose().view()} " " <a href=Link::to_view("learn").to_string()>"See why, from the beginning."</a>
            </p>
            <div class="offers repairs" role="group" aria-label="Repairs" hidden=move || !needs_repair.get()>
                <span class="aside">{move || heading().view()}</span>
                {move || nearby.with_current(|found| found.iter().flat_map(|found| &found.repairs).map(offer).collect_view())}
                {nearby.work.crash_notice()}
            </div>
        </div>
    }
}
