//! The quotient by the ideal: its Hilbert function, Lefschetz properties and staircase.
//!
//! Each component needs an analysis, and so belongs inside [`TypedIdeal::result`].

mod basis;
mod found;
mod gluing;
mod lefschetz;
mod plot;
mod primes;
mod staircase;

use leptos::prelude::*;

pub use gluing::glued_clause;
pub use staircase::StaircaseFigure;

use super::answer::{Answer, Shown, Work};
use super::store::{History, Store};
use super::typed::TypedIdeal;
use super::widgets::{TextTwin, each_position, paragraph};
use crate::markup::Prose;
use crate::worker::invariants::FindInvariants;
use basis::{BasisPanel, basis_of};
use gluing::{GluingPanel, gluing_of, is_worth_gluing};
use lefschetz::LefschetzPanel;
use plot::hilbert_figure;
use primes::failing_primes;

type Invariants = Answer<FindInvariants>;

/// The sections below the derivation.
#[component]
pub fn QuotientSection(typed: TypedIdeal) -> impl IntoView {
    let gluing = gluing_of(typed);
    view! {
        <div class="quotient">
            <section aria-label="Gluing" hidden=move || !is_worth_gluing(typed)>
                <h2>"Gluing"</h2>
                <GluingPanel typed gluing />
            </section>
            <section aria-label="The quotient">
                <h2>"The quotient"</h2>
                <HilbertAndLefschetz typed other_work=gluing.work><StaircaseFigure typed gluing /></HilbertAndLefschetz>
            </section>
        </div>
    }
}

/// The cuts of a gluing in words, with its hills and its staircase, for a lesson.
#[component]
pub fn GluedExample(typed: TypedIdeal) -> impl IntoView {
    let gluing = gluing_of(typed);
    view! { <GluingPanel typed gluing /> <div class="box-figures"><StaircaseFigure typed gluing /></div> }
}

/// The facts in words beside the Hilbert plot. Children are further figures.
#[component]
pub fn HilbertAndLefschetz(
    typed: TypedIdeal,
    /// What its Cancel stops as well.
    #[prop(optional)]
    other_work: Option<Work>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let about =
        move |characteristic| FindInvariants { text: typed.analysis().text.clone(), characteristic, verify: false };
    let chosen = typed.store.text("char");
    // What holds for every field outlasts a change of the characteristic, and neither answer waits for the other.
    let facts = Answer::to(move || Some(about(None)));
    let lefschetz = Answer::to(move || Some(about(Some(chosen.get().unwrap_or_default()))));
    let basis = basis_of(typed);
    let works = [facts.work, lefschetz.work, basis.work];
    let has_quotient = move || {
        let ideal = &typed.analysis().reading.ideal;
        !ideal.is_unit() && ideal.variable_without_pure_power().is_none()
    };
    view! {
        <div class="invariants" aria-busy=move || works.iter().any(|work| work.is_running()).to_string()>
            <div>
                {facts.show("facts", growing_paragraphs)}
                <div hidden=move || !has_quotient()>
                    <BasisPanel store=typed.store basis />
                    <div class="lefschetz">
                        {facts.show("", move |found| failing_primes(typed.store, found))}
                        <LefschetzPanel typed facts lefschetz works=works.into_iter().chain(other_work).collect() />
                    </div>
                </div>
                {facts.work.crash_notice()}
            </div>
            <div class="invariant-figures">{hilbert_figure(facts, lefschetz)} {children.map(|children| children())}</div>
        </div>
    }
}

/// Paragraphs that stay as they are, with any open definition or selection, while others follow them.
fn growing_paragraphs(found: Shown<FindInvariants>) -> AnyView {
    let text = move |position: usize| found.with(|found| found.texts().nth(position).cloned().unwrap_or_default());
    let item = move |position: usize| paragraph("", move || text(position));
    each_position(Memo::new(move |_| 0..found.with(|found| found.texts().count())), Callback::new(item))
}

/// A field for a number that the link holds as it was typed, so that the worker can say what is wrong with it.
fn key_field(label: &'static str, store: Store, key: &'static str, placeholder: Signal<String>) -> AnyView {
    let value = store.text(key);
    let choose = move |event| {
        let text = event_target_value(&event);
        store.set(History::Typing, &[(key, Some(&*text).filter(|text| !text.is_empty()))]);
    };
    view! {
        <label class="field">
            {label}
            <input
                inputmode="numeric"
                size="8"
                autocomplete="off"
                placeholder=placeholder
                prop:value=move || value.get().unwrap_or_default()
                on:input=choose
            />
        </label>
    }
    .into_any()
}

/// A figure as lines of text, which are written only while they are shown.
fn as_lines(lines: impl Fn() -> Prose + Send + Sync + 'static) -> AnyView {
    let content = move |is_open: bool| is_open.then(|| lines().view()).into_any();
    view! { <TextTwin class="twin lines" content /> }.into_any()
}
