//! The Lefschetz properties in a chosen characteristic, and the progress of all work on the quotient.

use leptos::prelude::*;

use super::{Invariants, growing_paragraphs, key_field};
use crate::ui::answer::{Work, cancel_button};
use crate::ui::typed::TypedIdeal;
use crate::worker::invariants::FindInvariants;

#[component]
pub fn LefschetzPanel(
    typed: TypedIdeal,
    facts: Invariants,
    lefschetz: Invariants,
    /// What Cancel stops.
    works: Vec<Work>,
) -> impl IntoView {
    let works = StoredValue::new(works);
    let any = move |holds: fn(Work) -> bool| works.read_value().iter().copied().any(holds);
    let stated = move || typed.analysis().reading.ring.characteristic().unwrap_or(0).to_string();
    let words = lefschetz.show("", |found| {
        let complaint = Memo::new(move |_| found.with(|found| found.bad_characteristic.clone()));
        view! {
            {growing_paragraphs(found)}
            {move || complaint.get().map(|cause| view! { <p class="error sentence">{cause} "."</p> })}
        }
        .into_any()
    });
    let answer = NodeRef::<leptos::html::Div>::new();
    let can_verify =
        move || lefschetz.with_current(|found| found.can_verify) == Some(true) && !lefschetz.work.is_running();
    let verify = move |_| {
        lefschetz.ask_further(|job| FindInvariants { verify: true, ..job.clone() });
        // The button is about to go, so the focus moves to where the outcome will be.
        answer.get_untracked().map(|answer| answer.focus());
    };
    let progress = move || {
        let mut running = [lefschetz, facts].into_iter().filter(|answer| answer.work.is_running());
        running.find_map(|answer| answer.with_current(|found| found.progress.clone())?)
    };
    view! {
        {key_field("Characteristic", typed.store, "char", Signal::derive(stated))}
        <div class="answer" tabindex="-1" node_ref=answer>
            {words}
            {move || any(Work::is_cancelled).then(|| view! { <p>"Cancelled."</p> })}
        </div>
        <div class="row">
            <button type="button" hidden=move || !can_verify() on:click=verify>"Verify by computation"</button>
            <label class="field" hidden=move || !any(Work::is_slow)>
                {move || progress().map_or("Computing".into(), |(activity, _)| activity)}
                <progress max="100" value=move || progress().map(|(_, done)| done.to_string())></progress>
            </label>
            {cancel_button(&works.read_value(), "Start again")}
        </div>
        {lefschetz.work.crash_notice()}
    }
}
