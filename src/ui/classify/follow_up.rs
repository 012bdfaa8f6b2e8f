use leptos::prelude::*;

use super::TypedIdeal;
use crate::explain::captions;
use crate::link::Link;
use crate::markup::Prose;
use crate::recognise::Verdict;
use crate::ui::answer::{Answer, LastReply};
use crate::ui::widgets::folded_row;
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
    let repairs = move || {
        let offers =
            nearby.with_current(|found| found.iter().flat_map(|found| &found.repairs).map(offer).collect_view());
        view! { <span class="aside">{heading().view()}</span> {offers} }.into_any()
    };
    // Typing must move nothing, so only the text that the view opens on gets all the room that its repairs need.
    let is_folded = RwSignal::new(false);
    Effect::new(move |has_run: Option<()>| {
        typed.text.track();
        is_folded.set(has_run.is_some());
    });
    view! {
        <div class="follow-up">
            <p class="purpose aside" class:invisible=needs_repair>
                {captions::purpose().view()} " " <a href=Link::to_view("learn").to_string()>"See why, from the beginning."</a>
            </p>
            <div class="repairs" role="group" aria-label="Repairs" hidden=move || !needs_repair.get()>
                {folded_row(is_folded, Box::new(repairs))}
                {nearby.work.crash_notice()}
            </div>
        </div>
    }
}
