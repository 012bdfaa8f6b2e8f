//! One case: its conditions in full, its example, and its derivation.

use leptos::prelude::*;

use super::LastTheorem;
use crate::explain::Explanation;
use crate::markup::Prose;
use crate::ui::answer::{Answer, Question, Shown};
use crate::ui::classify::{Analysis, DerivationSection, TypedIdeal};
use crate::ui::shared::Shared;
use crate::ui::widgets::{kept, slot};
use crate::worker::letters::{DeriveCase, DerivedCase};

#[derive(Default)]
pub struct Derived {
    summary: Prose,
    example: Option<(Prose, String)>,
    analysis: Option<Shared<Analysis>>,
}

impl Question for DeriveCase {
    type Job = Self;
    type Answer = Derived;

    const FOLLOWS_KEYS: bool = false;

    fn blank(&self) -> Derived {
        Derived::default()
    }

    fn jobs(&self, _: &Derived) -> Vec<Self> {
        vec![self.clone()]
    }

    fn take_in(&self, answer: &mut Derived, DerivedCase { summary, example, stand_in, labels, steps }: DerivedCase) {
        let told = steps.into_iter().map(|(figure, summary, details)| (figure, Explanation { summary, details }));
        let analysis = Analysis::new(self.0.clone(), stand_in.unpack()).in_letters(labels, told.collect());
        *answer = Derived { summary, example, analysis: Some(Shared::new(analysis)) };
    }
}

#[component]
pub fn ChosenCase(typed: TypedIdeal, theorem: LastTheorem, position: Memo<usize>) -> impl IntoView {
    let question =
        move || Some(theorem.get()).filter(|own| own.count > 0).map(|own| DeriveCase(own.text.clone(), position.get()));
    let answer = Answer::in_worker_of(typed.reader, question);
    view! { {answer.work.crash_notice()} {answer.show("case", move |shown| derived(typed, shown))} }
}

fn derived(typed: TypedIdeal, shown: Shown<DeriveCase>) -> AnyView {
    let analysis =
        Memo::new(move |before: Option<&Option<_>>| shown.with(|it| it.analysis.clone()).or_else(|| before?.clone()));
    let typed = typed.showing(analysis);
    let example = move || {
        let Some((values, text)) = shown.with(|it| it.example.clone()) else { return ().into_any() };
        view! { <button type="button" on:click=move |_| typed.replace_text(&text)>"Open the example " {values.view()}</button> }
            .into_any()
    };
    let derivation =
        move || typed.has_result.get().then(|| untrack(|| view! { <DerivationSection typed /> }.into_any()));
    view! {
        <p class="case-summary">{kept(move || shown.with(|it| it.summary.clone()), Prose::view)} " " {slot(example)}</p>
        {derivation}
    }
    .into_any()
}
