//! The Practice view: the derivation done by the student.

mod answer;
mod quiz;
mod worksheet;

use leptos::prelude::*;

use super::shared::Shared;
use super::store::{History, Store};
use super::typed::{Analysis, TextOutcome};
use super::widgets::{button, choice, number_field, slot};
use crate::algebra::Ideal;
use crate::explain::practice::{LEVELS, PROBLEMS_ON_A_SHEET, random_problem, worksheet_problems};
use answer::answer_button;
use quiz::Quiz;
use worksheet::Worksheet;

/// More than this is no exercise for pencil and paper.
const MOST_VARIABLES: usize = 12;
const MOST_GENERATORS: usize = 80;

#[component]
pub fn Practice() -> impl IntoView {
    let store = Store::page();
    let (given, is_worksheet) = (store.text("ideal"), store.flag("sheet"));
    let [level, seed] = ["level", "seed"].map(|key| store.number(key));
    let level = Memo::new(move |_| level.get().unwrap_or(1).clamp(1, LEVELS.len() as u32));
    let seed = Memo::new(move |_| seed.get().unwrap_or(1));
    let restart = move |key: &str, value: &str| {
        store.set(History::Push, &[("ideal", None), ("solved", None), (key, Some(value))])
    };

    let content = move || match (is_worksheet.get(), given.get()) {
        (true, Some(text)) => view! { <Worksheet texts=vec![text] /> }.into_any(),
        (true, None) => view! { <Worksheet texts=worksheet_problems(level.get(), seed.get()) /> }.into_any(),
        (false, text) => {
            let text = text.unwrap_or_else(|| random_problem(level.get(), seed.get()));
            untrack(|| {
                exercise(text).map_or_else(refusal, |analysis| view! { <Quiz text=analysis.text.clone() /> }.into_any())
            })
        }
    };
    let set_own = move |typed: Vec<String>| {
        let text = typed.concat();
        store.set(History::Push, &[("solved", None), ("ideal", Some(text.trim()).filter(|text| !text.is_empty()))]);
    };
    let toggle_worksheet = move |_| store.set(History::Push, &[("sheet", (!is_worksheet.get()).then_some("1"))]);
    view! {
        <div class="row practice-settings">
            {choice("Level", LEVELS.map(String::from).into(), Signal::derive(move || level.get() as usize - 1), Callback::new(move |at: usize| restart("level", &(at + 1).to_string())))}
            {number_field("Seed", [0, u32::MAX], seed.into(), Callback::new(move |seed: u32| restart("seed", &seed.to_string())))}
            {button("New problem", move || restart("seed", &seed.get().wrapping_add(if is_worksheet.get() { PROBLEMS_ON_A_SHEET } else { 1 }).to_string()))}
            <button type="button" aria-pressed=move || is_worksheet.get().to_string() on:click=toggle_worksheet>"Worksheet"</button>
            <details>
                <summary>"Set your own"</summary>
                <form class="row">
                    <label class="field">
                        "Ideal to practise on"
                        <input autocapitalize="off" autocomplete="off" spellcheck="false" prop:value=move || given.get().unwrap_or_default() />
                    </label>
                    {answer_button("Set it", set_own)}
                </form>
                <p class="aside">"Share then gives the link for your class."</p>
            </details>
        </div>
        {slot(content)}
    }
}

fn exercise(text: String) -> Result<Shared<Analysis>, String> {
    let is_small =
        |ideal: &Ideal| ideal.variable_count() <= MOST_VARIABLES && ideal.generators().len() <= MOST_GENERATORS;
    match TextOutcome::at_once(text) {
        TextOutcome::Read(analysis) if is_small(analysis.derivation.ideal()) => Ok(analysis),
        TextOutcome::Refused(complaint) => Err(format!("The ideal could not be read: {}", *complaint)),
        _ => {
            Err(format!("An exercise has at most {MOST_VARIABLES} variables and {MOST_GENERATORS} minimal generators."))
        }
    }
}

fn refusal(cause: String) -> AnyView {
    view! { <p class="error" role="alert">{cause}</p> }.into_any()
}
