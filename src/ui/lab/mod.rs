//! The Lab view. All its computing, wording and drawing is done in workers; see `worker::lab`.

mod controls;
mod desk;
mod experiment;
mod files;
mod story;

use leptos::prelude::*;
use wasm_bindgen::JsValue;

pub use story::{Preset, demonstration};

use super::store::Store;
use crate::lab::settings::Family;
use crate::notation::Link;
use crate::worker::lab::{Request, Task};
use controls::{menu, options};
use desk::Desk;

#[component]
pub fn Lab() -> impl IntoView {
    let lab =
        LabState { store: Store::page(), file: StoredValue::new_local(JsValue::NULL), files_chosen: RwSignal::new(0) };
    let [results, questions] = experiment::experiment(lab);
    let [audit, encodings] = data_sections(lab);
    view! {
        <div class="lab">
            <h2>"Can a machine learn what a table ideal is?"</h2>
            {story::story(lab.store)}
            <div class="lab-experiment">{controls::settings(lab.store)} {results}</div>
            {vec![questions, audit, encodings, survey(lab), files::files(lab)]}
        </div>
    }
}

/// The link, and the one thing that a link cannot hold.
#[derive(Clone, Copy)]
struct LabState {
    store: Store,
    file: StoredValue<JsValue, LocalStorage>,
    files_chosen: RwSignal<u32>,
}

impl LabState {
    /// The link cut down to some keys. If it asks for the file, each new file makes it a new link.
    fn keys(self, keys: &'static [&'static str]) -> Memo<String> {
        Memo::new(move |_| {
            let (whole, mut part) = (self.store.link(), Link::default());
            keys.iter().for_each(|key| part.set(key, whole.get(key).map(str::to_owned)));
            match part.get("data") {
                Some("file") => part.set("file", Some(self.files_chosen.get().to_string())),
                _ => part.set("file-variables", None),
            }
            part.to_string()
        })
    }

    fn request(self, link: String) -> Request {
        Request { link, file: self.file.get_value() }
    }

    fn whole_request(self) -> Request {
        self.request(untrack(|| self.store.link()).to_string())
    }
}

fn section(title: &'static str, introduction: &'static str, controls: Vec<AnyView>, body: AnyView) -> AnyView {
    view! {
        <section aria-label=title>
            <h2>{title}</h2>
            <p>{introduction}</p>
            <div class="row">{controls}</div>
            {body}
        </section>
    }
    .into_any()
}

fn data_sections(lab: LabState) -> [AnyView; 2] {
    let (desk, link) = (Desk::plain(), lab.keys(&["variables", "seed", "minimal", "shuffled", "family"]));
    Effect::new(move || desk.run(0, Task::Describe, lab.request(link.get()), Vec::new()));
    let audit = section(
        "Are the labels right?",
        "The paper labels an ideal by the family that it was drawn from. Its algorithm came later, and can now check \
         those labels. Everything here is trained on the algorithm’s verdicts.",
        Vec::new(),
        desk.panel(0),
    );
    let encodings = section(
        "What the models see",
        "The ideal vector lists the generators’ exponents in reverse lexicographic order, with zeros in front to a fixed \
         length. The graph joins two generators if the support of one lies in that of the other.",
        vec![menu(lab.store, "Family", "family", options::<Family>())],
        desk.panel(1),
    );
    [audit, encodings]
}

fn survey(lab: LabState) -> AnyView {
    let desk = Desk::plain();
    let start = Box::new(move || desk.run(0, Task::Survey, lab.whole_request(), Vec::new()));
    section(
        "The average tree",
        "Decision trees vary with their data, so the paper averages 100 of them for each number of variables. This does \
         the same on easy data, with the samples and seed above; fewer samples make it quicker.",
        vec![desk.button(0, "Grow 800 trees", start)],
        desk.panel(0),
    )
}
