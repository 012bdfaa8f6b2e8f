//! The presets that tell the story, and a widget that runs one inside a lesson.

use leptos::prelude::*;

use super::worker::LabWorker;
use crate::explain::lab::Preset;
use crate::lab::link::first_visit;
use crate::link::Link;
use crate::markup::Prose;
use crate::ui::lasting::lasting;
use crate::ui::store::Store;
use crate::worker::lab::{LabInput, LabJob, LabTask};

/// The link with a preset's settings. It keeps the number of variables, the seed and the canonical order, unless the
/// preset sets them.
fn with_preset(mut link: Link, preset: Preset) -> Link {
    let own = Link::parse(preset.keys);
    for key in ["data", "model", "samples", "epochs", "minimal", "shuffled", "why"] {
        link.set(key, own.get(key).map(str::to_owned));
    }
    match own.get("canonical") {
        Some(value) => link.with("canonical", value),
        None => link,
    }
}

pub fn story(store: Store) -> AnyView {
    let is_current = move |preset: Preset| with_preset(store.link(), preset) == store.link();
    let step = move |preset: Preset| {
        let open = move |_| store.open(with_preset(untrack(|| store.link()), preset));
        let is_pressed = move || is_current(preset).to_string();
        view! { <li><button type="button" aria-pressed=is_pressed on:click=open>{preset.title}</button></li> }
    };
    let remark = move || {
        Preset::ALL
            .into_iter()
            .find(|&preset| is_current(preset))
            .map_or_else(|| Prose::text("Your own experiment."), |preset| (preset.remark)())
            .view()
    };
    view! {
        <ol class="lab-story" aria-label="The story">{Preset::ALL.map(step).into_iter().collect_view()}</ol>
        <p class="lab-remark">{remark}</p>
    }
    .into_any()
}

/// A button that runs a preset for real, with room for its figures. No worker is loaded until it is pressed.
pub fn demonstration(preset: Preset) -> AnyView {
    let link = with_preset(first_visit(), preset).to_string();
    let input = LabInput { link: link.clone(), ..LabInput::default() };
    let job = LabJob { task: LabTask::Demonstrate, input, trained: Vec::new() };
    let worker = lasting(preset.title, || LabWorker::on_request(None, move || job.clone()));
    view! {
        <div class="lab-demonstration" role="group" aria-label=preset.title>
            <div class="row">{worker.button("Run it")} <a href=link>"Open in the Lab"</a></div>
            {worker.panel()}
        </div>
    }
    .into_any()
}
