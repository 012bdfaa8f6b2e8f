//! What the Lab's jobs are made from: its link, and the one thing that a link cannot hold.

use leptos::prelude::*;
use wasm_bindgen::JsValue;

use crate::link::Link;
use crate::ui::store::Store;
use crate::worker::lab::{LabInput, LabJob, LabTask};

/// The keys that say how ideals are drawn and written down.
pub const SAMPLING_KEYS: &[&str] = &["variables", "seed", "minimal", "shuffled", "canonical"];

#[derive(Clone, Copy)]
pub struct LabState {
    pub store: Store,
    /// It stays as it was while another view is open, so that the work goes on.
    pub link: Memo<Link>,
    /// How often the user has chosen files, and an array of the last choice.
    files: RwSignal<(u32, JsValue)>,
}

impl LabState {
    pub fn new(store: Store) -> Self {
        let link = Memo::new(move |before: Option<&Link>| match (store.link(), before) {
            (link, Some(before)) if link.get("view") != before.get("view") => before.clone(),
            (link, _) => link,
        });
        Self { store, link, files: RwSignal::new((0, JsValue::NULL)) }
    }

    pub fn has_files(self) -> bool {
        self.files.read().0 > 0
    }

    pub fn load(self, files: JsValue) {
        self.files.update(|loaded| *loaded = (loaded.0 + 1, files));
    }

    /// The link cut down to some keys, so that the others start no work.
    pub fn part(self, keys: &[&[&str]]) -> Link {
        let (whole, mut part) = (self.link.read(), Link::default());
        keys.concat().into_iter().for_each(|key| part.set(key, whole.get(key).map(str::to_owned)));
        part
    }

    /// A job on a link. If that asks for the files, each new choice of them makes it a new link.
    pub fn job(self, task: LabTask, mut link: Link) -> LabJob {
        let mut files = JsValue::NULL;
        if link.get("data") == Some("file") {
            let choice;
            (choice, files) = self.files.get();
            link.set("file", Some(choice.to_string()));
            link.set("file-variables", self.link.read().get("file-variables").map(str::to_owned));
        }
        LabJob { task, input: LabInput { link: link.to_string(), files }, trained: Vec::new() }
    }
}
