//! The Lab view. All its computing, wording and drawing is done in workers; see `worker::lab`.

mod blocks;
mod controls;
mod experiment;
mod files;
mod state;
mod story;
mod worker;

use leptos::prelude::*;

pub use crate::explain::lab::Preset;
pub use story::demonstration;

use super::lasting::lasting;
use super::store::Store;
use crate::explain::lab::{LabSection, introduction};
use crate::lab::settings::RandomFamily;
use crate::worker::lab::LabTask;
use controls::{menu, options};
use experiment::Models;
use files::DataFiles;
use state::{LabState, SAMPLING_KEYS};
use worker::LabWorker;

/// All the Lab's work, which goes on while another view is open.
#[derive(Clone, Copy)]
struct LabWork {
    models: Models,
    audit: LabWorker,
    encodings: LabWorker,
    trees: LabWorker,
    files: DataFiles,
}

impl LabWork {
    fn new() -> Self {
        let lab = LabState::new(Store::page());
        let job = move |task, own_keys: &[&str]| lab.job(task, lab.part(&[SAMPLING_KEYS, own_keys]));
        Self {
            models: Models::new(lab),
            audit: LabWorker::following(move || Some(job(LabTask::AuditFamilies, &[]))),
            encodings: LabWorker::following(move || Some(job(LabTask::Encode, &["family"]))),
            trees: LabWorker::on_request(None, move || {
                // The trees are grown for every number of variables.
                let mut link = lab.part(&[SAMPLING_KEYS, &["samples"]]);
                link.set("variables", None);
                lab.job(LabTask::AverageTrees, link)
            }),
            files: DataFiles::new(lab),
        }
    }
}

#[component]
pub fn Lab() -> impl IntoView {
    let (store, LabWork { models, audit, encodings, trees, files }) = (Store::page(), lasting("lab", LabWork::new));
    let families = menu(store, "Family", "family", options::<RandomFamily>());
    let sections = vec![
        models.questions(),
        section(LabSection::AUDIT, vec![audit.cancel_button()], audit.panel()),
        section(LabSection::ENCODINGS, vec![families, encodings.cancel_button()], encodings.panel()),
        section(LabSection::AVERAGE_TREE, vec![trees.button("Grow 800 trees")], trees.panel()),
        files.section(models.training),
    ];
    view! {
        <div class="lab">
            <h2>"Can a machine learn what a table ideal is?"</h2>
            <p>{introduction().view()}</p>
            {story::story(store)}
            {controls::vocabulary()}
            <div class="lab-experiment">{controls::settings(store)} {models.results()}</div>
            {sections}
        </div>
    }
}

fn section(LabSection { title, introduction }: LabSection, controls: Vec<AnyView>, body: AnyView) -> AnyView {
    view! {
        <section aria-label=title>
            <h2>{title}</h2>
            <p>{introduction().view()}</p>
            <div class="row">{controls}</div>
            {body}
        </section>
    }
    .into_any()
}
