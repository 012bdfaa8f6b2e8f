//! Data going out and coming in.

use leptos::prelude::*;

use super::controls::menu;
use super::section;
use super::state::{LabState, SAMPLING_KEYS};
use super::worker::LabWorker;
use crate::explain::lab::LabSection;
use crate::link::Link;
use crate::ui::dom::focus_soon;
use crate::ui::store::History;
use crate::ui::widgets::button;
use crate::worker::lab::{LabJob, LabTask};

#[derive(Clone, Copy)]
pub struct DataFiles {
    lab: LabState,
    /// It is finished with the settings that it began with, which its file is named after.
    download: RwSignal<Option<LabJob>>,
    downloads: LabWorker,
    audit: LabWorker,
}

impl DataFiles {
    pub fn new(lab: LabState) -> Self {
        let download = RwSignal::new(None);
        let audit = move || lab.has_files().then(|| lab.job(LabTask::AuditFiles, Link::default().with("data", "file")));
        Self {
            lab,
            download,
            downloads: LabWorker::following(move || download.get()),
            audit: LabWorker::following(audit),
        }
    }

    pub fn section(self, training: LabWorker) -> AnyView {
        let Self { lab, download, downloads, audit } = self;
        let download = |label, task| {
            button(label, move || {
                download.set(Some(lab.job(task, lab.part(&[SAMPLING_KEYS, &["data", "samples"]]))));
                downloads.start();
            })
        };
        let choose = move |event| {
            let field: web_sys::HtmlInputElement = event_target(&event);
            if let Some(files) = field.files().filter(|files| files.length() > 0) {
                lab.load(js_sys::Array::from(&files).into());
                // Otherwise choosing the same file again, once it is mended, would not count as a change.
                field.set_value("");
            }
        };
        let train = move || {
            lab.store.set(History::Push, &[("data", Some("file")), ("why", None)]);
            training.start();
            focus_soon(".lab-results button".into());
        };
        let counts = ["3", "4", "5", "6", "7", "8", "9", "10"].map(|count| (count, count));
        let controls = vec![
            download("Download CSV", LabTask::DownloadCsv),
            download("Download JSON Lines", LabTask::DownloadJsonLines),
            view! { <label class="button">"Load CSV" <input class="unseen" type="file" multiple on:change=choose /></label> }
                .into_any(),
            menu(lab.store, "Variables in the file", "file-variables", [&[("", "by its length")], &counts[..]].concat()),
            (move || lab.has_files().then(|| button("Train on the files", train))).into_any(),
            downloads.cancel_button(),
            audit.cancel_button(),
        ];
        section(LabSection::FILES, controls, vec![downloads.panel(), audit.panel()].into_any())
    }
}
