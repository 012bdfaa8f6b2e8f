//! Training what the link asks for, and asking the trained models about an ideal.

use leptos::prelude::*;

use super::desk::Desk;
use super::{LabState, section};
use crate::lab::settings::Settings;
use crate::notation::Link;
use crate::ui::store::History;
use crate::worker::lab::{Request, Task};

const TRAINING: usize = 0;
const OPINIONS: usize = 1;

const TRAINING_KEYS: &[&str] =
    &["model", "data", "variables", "samples", "epochs", "seed", "minimal", "shuffled", "why", "file-variables"];

/// The results of training, and the section of questions.
pub fn experiment(lab: LabState) -> [AnyView; 2] {
    // The latest of each model on each kind of data, and the one under way.
    let (trained, under_way) =
        (StoredValue::new_local(Vec::<Request>::new()), StoredValue::new_local(Request::default()));
    let desk = Desk::new(Box::new(move || {
        let (mut trained, latest) = (trained.write_value(), under_way.get_value());
        trained.retain(|earlier| kind(earlier) != kind(&latest));
        trained.push(latest);
    }));
    let link = lab.keys(TRAINING_KEYS);
    let train = move || {
        under_way.set_value(lab.request(link.get_untracked()));
        desk.run(TRAINING, Task::Train, under_way.get_value(), trained.get_value());
        desk.clear(OPINIONS);
    };
    Effect::new(move || {
        link.track();
        train();
    });

    let asked = lab.store.text("ask");
    let question =
        move || asked.get().unwrap_or_else(|| example(Settings::from_link(&lab.store.link()).sampling.variables));
    let ask = move || {
        let link = Link::default().with("ask", untrack(question)).to_string();
        desk.run(OPINIONS, Task::Ask, Request { link, ..Request::default() }, trained.get_value());
    };
    let field = view! {
        <input
            class="lab-question"
            aria-label="Your ideal"
            spellcheck="false"
            autocapitalize="off"
            prop:value=question
            on:input=move |event| lab.store.set(History::Typing, &[("ask", Some(&event_target_value(&event)))])
            on:keydown=move |event| if event.key() == "Enter" { ask() }
        />
    };
    let results = view! {
        <div class="lab-results" role="group" aria-label="Results">
            {desk.button(TRAINING, "Run again", Box::new(train))} {desk.panel(TRAINING)}
        </div>
    };
    let questions = section(
        "Ask the models",
        "Put an ideal of your own to each model that you have trained here, beside the exact verdict.",
        vec![field.into_any(), desk.button(OPINIONS, "Ask", Box::new(ask))],
        desk.panel(OPINIONS),
    );
    [results.into_any(), questions]
}

/// The ideal of a table with one colour: d₁ is the sum of the α(1,j) = 200·(j − 1).
fn example(variables: u32) -> String {
    let mut text = format!("x1^{}", 100 * variables * (variables - 1));
    for j in 2..=variables {
        let d = 1500 + 500 * j;
        text += &format!(", x{j}^{d}, x1^{}*x{j}^{}", 100 * variables, d - 200 * (j - 1));
    }
    text
}

fn kind(request: &Request) -> impl PartialEq + use<> {
    let link = Link::parse(&request.link);
    (Settings::from_link(&link).model, link.get("data").map(str::to_owned))
}
