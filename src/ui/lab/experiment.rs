//! Training what the link asks for, and asking the trained models about an ideal.

use leptos::prelude::*;

use super::section;
use super::state::{LabState, SAMPLING_KEYS};
use super::worker::LabWorker;
use crate::explain::lab::{LabSection, example_question};
use crate::lab::settings::Settings;
use crate::link::Link;
use crate::ui::store::History;
use crate::worker::lab::{LabInput, LabJob, LabTask};

const TRAINING_KEYS: &[&[&str]] = &[SAMPLING_KEYS, &["model", "data", "samples", "epochs", "why"]];

#[derive(Clone, Copy)]
pub struct Models {
    lab: LabState,
    pub training: LabWorker,
    opinions: LabWorker,
}

impl Models {
    pub fn new(lab: LabState) -> Self {
        // The latest of each model on each kind of data and in each order of the variables.
        let trained = RwSignal::new(Vec::<LabInput>::new());
        let wanted = Memo::new(move |_| lab.job(LabTask::Train, lab.part(TRAINING_KEYS)));
        let training = LabWorker::following(move || Some(LabJob { trained: trained.get_untracked(), ..wanted.get() }));
        Effect::new(move || {
            if let Some(LabJob { input: latest, .. }) = training.finished_training() {
                let mut trained = trained.write();
                trained.retain(|earlier| kind(earlier) != kind(&latest));
                trained.push(latest);
            }
        });
        let opinions = LabWorker::on_request(Some(training), move || {
            let link = lab.part(TRAINING_KEYS).with("ask", question(lab));
            LabJob { trained: trained.get(), ..lab.job(LabTask::Ask, link) }
        });
        Self { lab, training, opinions }
    }

    pub fn results(self) -> AnyView {
        view! {
            <div class="lab-results" role="group" aria-label="Results">
                {self.training.button("Run again")} {self.training.panel()}
            </div>
        }
        .into_any()
    }

    pub fn questions(self) -> AnyView {
        let Self { lab, opinions, .. } = self;
        let field = view! {
            <input
                class="lab-question"
                aria-label="Your ideal"
                spellcheck="false"
                autocapitalize="off"
                prop:value=move || question(lab)
                on:input=move |event| lab.store.set(History::Typing, &[("ask", Some(&event_target_value(&event)))])
                on:keydown=move |event| if event.key() == "Enter" { opinions.start() }
            />
        };
        section(LabSection::QUESTIONS, vec![field.into_any(), opinions.button("Ask")], opinions.panel())
    }
}

fn question(lab: LabState) -> String {
    let link = lab.link.read();
    link.get("ask").map_or_else(|| example_question(Settings::from_link(&link).sampling.variables), str::to_owned)
}

fn kind(input: &LabInput) -> impl PartialEq + use<> {
    let link = Link::parse(&input.link);
    let Settings { model, sampling, .. } = Settings::from_link(&link);
    (model, sampling.canonical, link.get("data").map(str::to_owned))
}
