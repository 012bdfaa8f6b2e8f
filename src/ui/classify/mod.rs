//! The Classify view: from an ideal to its verdict, derivation, table and complex.

mod faces;
mod figures;
mod file;
mod follow_up;
mod input;
mod letters;
mod parameters;
mod place;
mod reading;
mod verdict;
mod verdict_list;

use leptos::prelude::*;

pub use figures::{Figures, hills_of};
pub use input::IdealInput;
pub use parameters::Parameters;
pub use reading::ReadAs;
pub use verdict::VerdictLine;

use super::dom::is_below_window;
use super::invariants::{QuotientSection, glued_clause};
use super::store::Store;
pub use super::typed::{Analysis, TextOutcome, TypedIdeal};
use super::widgets::{Examples, FiguresOnPage, MOST_WHOLE_COLUMNS, Pointing, Stepper};
use crate::explain::examples::{EXAMPLES, OPENING};
use crate::figure::finished_table;
use file::OpenedFile;
use follow_up::FollowUp;
use letters::letters_or;

#[component]
pub fn Classify() -> impl IntoView {
    let typed = TypedIdeal::new(Store::page(), OPENING);
    let (file, behind) = (OpenedFile::new(typed), typed.one_frame_later());
    let below_the_fold = behind.after_typing(|| is_below_window(".quotient"));
    let choose = Callback::new(move |text: String| parameters::open_example(typed, &text));
    let reading =
        move || view! { <Parameters typed /> {typed.result(|typed| view! { <ReadAs typed /> }.into_any())} }.into_any();
    let derivation = move || behind.result(|typed| view! { <FollowUp typed /> <DerivationSection typed /> }.into_any());
    let quotient = move || below_the_fold.result(|typed| view! { <QuotientSection typed /> }.into_any());
    view! {
        <Pointing pointed=typed.pointed>
            <div class="first-screen">
                <div class="question">
                    <IdealInput typed />
                    <div class="question-tools"><Examples groups=&EXAMPLES text=typed.text choose /> {file.chooser()}</div>
                </div>
                {file.panel(typed)}
                {letters_or(typed, letters::read_as, reading)}
                <VerdictLine typed ending=glued_clause(typed) />
                {letters_or(typed, letters::cases, derivation)}
            </div>
            {letters_or(typed, letters::nothing, quotient)}
        </Pointing>
    }
}

/// The steps beside the figures that follow them.
#[component]
pub fn DerivationSection(typed: TypedIdeal) -> impl IntoView {
    let explain = Callback::new(move |position| typed.analysis().explain(position));
    FiguresOnPage::add_whole("Finished table", move || {
        let analysis = typed.analysis();
        (analysis.reading.ring.names().len() <= MOST_WHOLE_COLUMNS)
            .then(|| finished_table(&analysis.derivation, analysis.set()))
    });
    view! {
        <div class="derivation">
            <Stepper title="Derivation" steps=typed.steps explain />
            <Figures typed />
        </div>
    }
}
