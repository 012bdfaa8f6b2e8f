//! Data going out and coming in.

use leptos::prelude::*;

use super::controls::menu;
use super::desk::Desk;
use super::{LabState, section};
use crate::ui::dom::focus_soon;
use crate::ui::store::History;
use crate::ui::widgets::button;
use crate::worker::lab::Task;

pub fn files(lab: LabState) -> AnyView {
    let (downloads, audits, store) = (Desk::plain(), Desk::plain(), lab.store);
    let download = |label, task| button(label, move || downloads.run(0, task, lab.whole_request(), Vec::new()));
    let variables = store.text("file-variables");
    Effect::new(move || {
        variables.track();
        if lab.files_chosen.get() > 0 {
            audits.run(0, Task::AuditFile, lab.whole_request(), Vec::new());
        }
    });
    let choose = move |event| {
        let field: web_sys::HtmlInputElement = event_target(&event);
        if let Some(file) = field.files().and_then(|files| files.get(0)) {
            lab.file.set_value(file.into());
            *lab.files_chosen.write() += 1;
            // Otherwise choosing the same file again, once it is mended, would not count as a change.
            field.set_value("");
        }
    };
    let train = move || {
        store.set(History::Push, &[("data", Some("file"))]);
        focus_soon(".lab-results button".into());
    };
    let counts = ["3", "4", "5", "6", "7", "8", "9", "10"].map(|count| (count, count));
    let controls = vec![
        download("Download CSV", Task::DownloadCsv),
        download("Download JSON Lines", Task::DownloadJsonLines),
        view! { <label class="button">"Load CSV" <input class="unseen" type="file" on:change=choose /></label> }
            .into_any(),
        menu(store, "Variables in the file", "file-variables", [&[("", "by its length")], &counts[..]].concat()),
        (move || (lab.files_chosen.get() > 0).then(|| button("Train on the file", train))).into_any(),
    ];
    section(
        "Files",
        "Take the data of the settings above with you, or audit and train on your own. CSV is the authors’ layout: on \
         each line an ideal vector, then its label.",
        controls,
        vec![downloads.panel(0), audits.panel(0)].into_any(),
    )
}
