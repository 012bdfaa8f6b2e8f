//! Opening a file, by choosing it or by dropping it on the page.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, File, HtmlInputElement};

use super::TypedIdeal;
use super::verdict_list::{Verdicts, verdict_list};
use crate::ui::answer::{Answer, Question, cancel_button};
use crate::ui::dom::{focus_soon, on_window};
use crate::ui::lasting::lasting;
use crate::ui::shared::Shared;
use crate::ui::widgets::button;
use crate::worker::file::{FileContents, Grouping, MAX_FILE_BYTES, OpenFile};

#[derive(Clone, PartialEq)]
struct Opening {
    file: File,
    grouping: Grouping,
}

#[derive(Default)]
struct Contents {
    one_ideal: Option<Shared<String>>,
    verdicts: Verdicts,
    /// Why the file was not read, or not all of it.
    refusal: String,
}

impl Question for Opening {
    type Job = OpenFile;
    type Answer = Contents;

    const FOLLOWS_KEYS: bool = false;

    fn blank(&self) -> Contents {
        let mut contents = Contents::default();
        if self.file.size() > MAX_FILE_BYTES.into() {
            let limit = MAX_FILE_BYTES / 1_000_000;
            contents.refusal = format!("the page opens files of up to {limit} MB; the command line reads any size");
        }
        contents
    }

    fn jobs(&self, so_far: &Contents) -> Vec<OpenFile> {
        let (file, name, after_line) = (self.file.clone().into(), self.file.name(), so_far.verdicts.last_line());
        Vec::from_iter(so_far.refusal.is_empty().then_some(OpenFile {
            file,
            name,
            grouping: self.grouping,
            after_line,
        }))
    }

    fn take_in(&self, contents: &mut Contents, reply: FileContents) {
        match reply {
            FileContents::OneIdeal(text) => contents.one_ideal = Some(Shared::new(text)),
            FileContents::Rows(rows, percent) => contents.verdicts.extend(rows, percent),
            FileContents::Refusal(cause) => contents.refusal = cause,
        }
    }
}

/// The file in hand. One ideal goes into the input; many stay as a list, also while another view is open.
#[derive(Clone, Copy)]
pub struct OpenedFile {
    opening: RwSignal<Option<Opening>>,
    contents: Answer<Opening>,
    /// The position of the list's filter, and the number of its rows that are asked for.
    pub(super) listing: RwSignal<(usize, usize)>,
}

impl OpenedFile {
    pub fn new(typed: TypedIdeal) -> Self {
        let opened = lasting("file", || {
            let opening = RwSignal::new(None);
            Self { opening, contents: Answer::to(move || opening.get()), listing: RwSignal::default() }
        });
        let one_ideal = Memo::new(move |_| opened.one_ideal());
        Effect::new(move |has_run: Option<()>| {
            if let (Some(text), Some(())) = (one_ideal.get(), has_run) {
                typed.replace_text(&text);
            }
        });
        for name in ["dragover", "drop"] {
            on_window(name, move |event| {
                let transfer = event.unchecked_ref::<DragEvent>().data_transfer();
                // Dragged text is left to the input.
                if let Some(transfer) = transfer.filter(|transfer| transfer.types().includes(&"Files".into(), 0)) {
                    event.prevent_default();
                    if let Some(file) = transfer.files().and_then(|list| list.get(0)).filter(|_| name == "drop") {
                        opened.open(file, Grouping::Guessed);
                    }
                }
            });
        }
        opened
    }

    fn open(self, file: File, grouping: Grouping) {
        self.listing.set(Default::default());
        self.opening.set(Some(Opening { file, grouping }));
    }

    fn one_ideal(self) -> Option<Shared<String>> {
        self.contents.with_current(|contents| contents.one_ideal.clone())?
    }

    /// Looks at the verdicts so far.
    pub(super) fn verdicts<T: Default>(self, look: impl FnOnce(&Verdicts) -> T) -> T {
        self.contents.with_current(|contents| look(&contents.verdicts)).unwrap_or_default()
    }

    pub(super) fn is_unfinished(self) -> bool {
        self.contents.work.is_running() || self.contents.work.is_cancelled()
    }

    pub fn chooser(self) -> AnyView {
        let choose = move |event| {
            let input: HtmlInputElement = event_target(&event);
            if let Some(file) = input.files().and_then(|list| list.get(0)) {
                self.open(file, Grouping::Guessed);
            }
            // Otherwise choosing the same file again, after mending it, would be no change.
            input.set_value("");
        };
        view! { <label class="button file-chooser">"Open a file"<input type="file" class="unseen" on:change=choose /></label> }
            .into_any()
    }

    /// The two ways to read the file, of which one is in use.
    fn groupings(self, in_use: impl Fn() -> Option<Grouping> + Copy + Send + 'static) -> AnyView {
        let offer = move |(label, grouping): (&'static str, Grouping)| {
            let choose = move |_| {
                if let Some(Opening { file, .. }) = self.opening.get().filter(|_| in_use() != Some(grouping)) {
                    self.open(file, grouping);
                }
            };
            view! { <button type="button" aria-pressed=move || (in_use() == Some(grouping)).to_string() on:click=choose>{label}</button> }
        };
        Vec::from([("Read as one", Grouping::One), ("Read as many", Grouping::Many)].map(offer)).into_any()
    }

    pub fn panel(self, typed: TypedIdeal) -> AnyView {
        let Self { opening, contents, .. } = self;
        let name = move || opening.read().as_ref().map(|opening| opening.file.name());
        let has_rows = Memo::new(move |_| self.verdicts(|verdicts| verdicts.last_line() > 0));
        let close = move || {
            opening.set(None);
            focus_soon("#ideal".into());
        };
        let is_in_input =
            Memo::new(move |_| self.one_ideal().is_some_and(|text| text.contains('\n') && *text == *typed.text.read()));
        let note = move || {
            view! {
                <div class="offers file-note">
                    <span class="aside">"The lines of " {name} " were taken for one ideal."</span>
                    {self.groupings(|| Some(Grouping::One))}
                </div>
            }
        };
        let panel = move || {
            view! {
                <section class="file" aria-label="File">
                    <div class="row">
                        <h2>{name}</h2>
                        <progress
                            aria-label="Progress"
                            max="100"
                            value=move || self.verdicts(|verdicts| verdicts.percent)
                            hidden=move || !self.is_unfinished()
                        ></progress>
                        {cancel_button(&[contents.work], "Continue")}
                        <span class="file-tools">
                            {self.groupings(move || has_rows.get().then_some(Grouping::Many))} {button("Close", close)}
                        </span>
                    </div>
                    <p class="error sentence" aria-live="polite">{move || contents.with_current(|it| it.refusal.clone())}</p>
                    {contents.work.crash_notice()}
                    {move || has_rows.get().then(|| untrack(|| verdict_list(typed, self)))}
                </section>
            }
        };
        let has_panel = Memo::new(move |_| opening.read().is_some() && self.one_ideal().is_none());
        view! { {move || has_panel.get().then(|| untrack(panel))} {move || is_in_input.get().then(|| untrack(note))} }
            .into_any()
    }
}
