use leptos::prelude::*;

use super::answer::{answer_button, answer_in_form, controls};
use crate::explain::about_the_formula_alone;
use crate::explain::practice::{Exercise, Question};
use crate::link::Link;
use crate::markup::{Prose, prose};
use crate::ui::classify::{Figures, ReadAs};
use crate::ui::dom::{focus_soon, reveal_soon};
use crate::ui::lasting::lasting;
use crate::ui::store::{History, Store};
use crate::ui::typed::TypedIdeal;
use crate::ui::widgets::{Pointing, guarded_button, paragraph, slot};

/// An answer that has been begun and not yet found right.
#[derive(Default)]
struct Begun {
    /// The text of the exercise, and the number of the question.
    question: (String, usize),
    answer: Vec<String>,
}

/// One exercise, whose text can be read. The key `solved` counts the questions that have been answered.
#[component]
pub fn Quiz(text: String) -> impl IntoView {
    let store = Store::page();
    let typed = TypedIdeal::new(Store::detached(Link::to_ideal(&text)), "");
    let questions = Exercise(typed.analysis().narrator()).questions();
    let (count, solved) = (questions.len(), store.number("solved"));
    let solved = Memo::new(move |_| count.min(solved.get().unwrap_or(0) as usize));
    let question = Memo::new(move |_| questions.get(solved.get()).copied());
    let is_finished = Signal::derive(move || question.read().is_none());
    let known_steps = Memo::new(move |_| match question.get() {
        Some(question) => Exercise(typed.analysis().narrator()).steps_before(question),
        None => typed.steps.count.get(),
    });
    Effect::new(move || typed.steps.go_to(known_steps.get().saturating_sub(1)));

    // The last marking, with the value of `solved` that it is shown at.
    let (hints, marking) = (RwSignal::new(0), RwSignal::new(None::<(usize, Result<(), Prose>)>));
    // Hints and markings belong to one question, however the next is reached.
    Effect::new(move || {
        let solved = solved.get();
        hints.set(0);
        marking.write().take_if(|(shown_at, _)| *shown_at != solved);
    });
    let begun = lasting("practice answer", || StoredValue::new(Begun::default()));
    let check = move |answer: Vec<String>| {
        let Some(question) = question.get() else { return };
        let outcome = Exercise(typed.analysis().narrator()).mark(question, &answer);
        let next = solved.get() + usize::from(outcome.is_ok());
        if outcome.is_ok() {
            begun.set_value(Begun::default());
            store.set(History::Replace, &[("solved", Some(&next.to_string()))]);
            focus_soon(".quiz form:not([hidden]) input, .quiz .feedback:has(+ form[hidden])".into());
        } else {
            reveal_soon(".quiz .feedback".into());
        }
        marking.set(Some((next, outcome)));
    };
    let worked = move || {
        let analysis = typed.analysis();
        (0..known_steps.get()).map(|step| view! { <li>{analysis.explain(step).summary.view()}</li> }).collect_view()
    };
    let prompt = move || question.get().map(|question| Exercise(typed.analysis().narrator()).prompt(question).view());
    let asked = move || (typed.text.get(), solved.get());
    let keep = move |event| begun.set_value(Begun { question: asked(), answer: answer_in_form(&event) });
    let form = move || {
        let (analysis, begun) = (typed.analysis(), begun.read_value());
        let given = if begun.question == asked() { begun.answer.clone() } else { Vec::new() };
        let form = question.get().map(|question| Exercise(analysis.narrator()).form(question));
        form.map(|form| controls(form, analysis.set(), given)).into_any()
    };
    let shown_hints = move || {
        let all = question.get().map(|question| Exercise(typed.analysis().narrator()).hints(question));
        all.into_iter().flatten().take(hints.get()).fold(Prose::default(), Prose::then)
    };
    let is_wrong = move || matches!(*marking.read(), Some((_, Err(_))));
    let reply = move || match (marking.get(), question.get()) {
        (Some((_, Err(reason))), _) => prose!("Not yet. #", reason),
        (_, None) => prose!("Solved.").then(Exercise(typed.analysis().narrator()).moral().unwrap_or_default()),
        (_, Some(Question::Centres(..))) => prose!("Solved. One more question shows the reason behind it."),
        (Some(_), _) => prose!("Right. Here is the next question."),
        (None, _) => Prose::default(),
    };
    view! {
        <Pointing pointed=typed.pointed>
            <ReadAs typed />
            {paragraph("error", move || about_the_formula_alone(typed.analysis().reading.unread()))}
            <div class="derivation quiz">
                <div class="questions">
                    <ol class="worked">{worked}</ol>
                    <p class="feedback" role="status" tabindex="-1" class:error=is_wrong>{move || reply().view()}</p>
                    <form hidden=is_finished on:input=keep>
                        <fieldset>
                            <legend>{prompt}</legend>
                            <div class="row">{slot(form)}</div>
                        </fieldset>
                        <div class="row">
                            {answer_button("Check", check)}
                            {guarded_button("Hint", move || hints.get() < 2, move || *hints.write() += 1)}
                        </div>
                        <div aria-live="polite">{paragraph("hint", shown_hints)}</div>
                    </form>
                </div>
                <Figures typed with_hills=is_finished />
            </div>
        </Pointing>
    }
}
