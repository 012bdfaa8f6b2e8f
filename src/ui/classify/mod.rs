//! The Classify view: from an ideal to its verdict, derivation, table and complex.

mod analysis;
mod figures;
mod file;
mod input;
mod outcome;
mod parameters;
mod reading;
mod repairs;
mod verdict;
mod verdict_list;
mod workbench;

use leptos::prelude::*;

pub use analysis::Analysis;
pub use figures::Figures;
pub use input::IdealInput;
pub use outcome::Outcome;
pub use parameters::Parameters;
pub use reading::ReadAs;
pub use verdict::VerdictLine;
pub use workbench::Workbench;

use super::invariants::Invariants;
use super::store::{History, Store};
use super::widgets::{Examples, Pointing, Stepper};
use crate::explain::examples::{EXAMPLES, OPENING};
use file::Files;
use repairs::Repairs;

#[component]
pub fn Classify() -> impl IntoView {
    let bench = Workbench::new(Store::page(), OPENING);
    let (files, behind) = (Files::new(bench), bench.behind_keys());
    let choose = Callback::new(move |text: String| bench.set_text(History::Push, &text));
    view! {
        <Pointing pointed=bench.pointed>
            <div class="first-screen">
                <div class="question">
                    <IdealInput bench />
                    <div class="question-tools"><Examples groups=&EXAMPLES text=bench.text choose /> {files.chooser()}</div>
                </div>
                {files.panel()}
                <Parameters bench />
                {bench.result(|bench| view! { <ReadAs bench /> }.into_any())}
                <VerdictLine bench />
                {behind.result(|bench| view! { <Repairs bench /> <Derivation bench /> }.into_any())}
            </div>
            {behind.result(|bench| view! { <Invariants bench /> }.into_any())}
        </Pointing>
    }
}

/// The steps beside the two figures that follow them.
#[component]
pub fn Derivation(bench: Workbench) -> impl IntoView {
    let explain = Callback::new(move |position| bench.analysis().explain(position));
    view! {
        <div class="derivation">
            <Stepper title="Derivation" steps=bench.steps explain />
            <Figures bench />
        </div>
    }
}
