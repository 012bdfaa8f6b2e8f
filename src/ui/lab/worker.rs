//! A job of the Lab as a question, and the panel that shows its answer.

use leptos::prelude::*;
use wasm_bindgen::UnwrapThrowExt;

use super::blocks::block_view;
use crate::lab::block::ResultBlock;
use crate::ui::answer::{Answer, Question, Shown, cancel_button};
use crate::ui::dom::download;
use crate::ui::shared::Shared;
use crate::ui::widgets::slot;
use crate::worker::lab::{JobStatus, LabJob, LabReply};

/// A job, and how often the user has started one: the same job started again is a new question.
#[derive(PartialEq)]
struct Attempt(LabJob, u32);

struct Report {
    status: JobStatus,
    message: String,
    blocks: Shared<Vec<ResultBlock>>,
}

impl Question for Attempt {
    type Job = LabJob;
    type Answer = Report;

    const FOLLOWS_KEYS: bool = false;

    fn blank(&self) -> Report {
        Report { status: JobStatus::Working, message: STARTING.into(), blocks: Shared::new(Vec::new()) }
    }

    fn jobs(&self, _: &Report) -> Vec<LabJob> {
        vec![self.0.clone()]
    }

    fn take_in(&self, report: &mut Report, LabReply { status, mut message, blocks, bytes }: LabReply) {
        if status == JobStatus::Download {
            download(&message, &web_sys::Blob::new_with_u8_array_sequence(&js_sys::Array::of1(&bytes)).unwrap_throw());
            message.insert_str(0, "Downloaded ");
        }
        *report = Report { status, message, blocks: blocks.map_or_else(|| report.blocks.clone(), Shared::new) };
    }
}

const STARTING: &str = "Starting…";

type WantedJob = Box<dyn Fn() -> Option<LabJob> + Send + Sync>;

#[derive(Clone, Copy)]
pub struct LabWorker {
    answer: Answer<Attempt>,
    job: Memo<Option<LabJob>>,
    starts: RwSignal<u32>,
    /// The link of the job that the user last started.
    requested: RwSignal<Option<String>>,
}

impl LabWorker {
    /// Does a job whenever it changes.
    pub fn following(job: impl Fn() -> Option<LabJob> + Send + Sync + 'static) -> Self {
        Self::new(Box::new(job), false, None)
    }

    /// Does a job once the user has started it, and drops it when its link changes. It may use what the worker of a
    /// `companion` remembers.
    pub fn on_request(companion: Option<Self>, job: impl Fn() -> LabJob + Send + Sync + 'static) -> Self {
        Self::new(Box::new(move || Some(job())), true, companion)
    }

    fn new(job: WantedJob, needs_request: bool, companion: Option<Self>) -> Self {
        let (job, starts, requested) = (Memo::new(move |_| job()), RwSignal::new(0), RwSignal::new(None::<String>));
        let question = move || {
            let job = job.get().filter(|job| !needs_request || requested.read().as_ref() == Some(&job.input.link))?;
            Some(Attempt(job, starts.get()))
        };
        let answer = match companion {
            Some(companion) => Answer::in_worker_of(companion.answer.work, question),
            None => Answer::to(question),
        };
        Self { answer, job, starts, requested }
    }

    pub fn start(self) {
        self.requested.set(self.job.get_untracked().map(|job| job.input.link));
        *self.starts.write() += 1;
    }

    /// The job as it stands, if it has ended and left a model in the worker.
    pub fn finished_training(self) -> Option<LabJob> {
        let is_trained = self.answer.with_current(|report| report.status == JobStatus::Trained)?;
        self.job.get().filter(|_| is_trained && !self.answer.work.is_running())
    }

    /// One button starts and stops, so that it keeps the focus.
    pub fn button(self, label: &'static str) -> AnyView {
        let work = self.answer.work;
        let press = move |_| if untrack(|| work.is_running()) { work.cancel() } else { self.start() };
        view! { <button type="button" on:click=press>{move || if work.is_running() { "Stop" } else { label }}</button> }
            .into_any()
    }

    /// For work that has no button of its own.
    pub fn cancel_button(self) -> AnyView {
        cancel_button(&[self.answer.work], "Start again")
    }

    /// Progress is shown but not read aloud; results and errors are both.
    pub fn panel(self) -> AnyView {
        let (answer, work) = (self.answer, self.answer.work);
        let headline = Memo::new(move |_| answer.with_current(|report| (report.status, report.message.clone())));
        let progress = move || match headline.get() {
            _ if !work.is_running() => String::new(),
            Some((JobStatus::Working, progress)) => progress,
            Some(_) => String::new(),
            None => STARTING.into(),
        };
        let outcome = move || match headline.get() {
            Some((status, outcome)) if status != JobStatus::Working => outcome,
            reached if work.is_cancelled() => format!("Stopped. {}", reached.map(|it| it.1).unwrap_or_default()),
            _ => String::new(),
        };
        let blocks = |shown: Shown<Attempt>| {
            let blocks = Memo::new(move |_| shown.with(|report| report.blocks.clone()));
            slot(move || Vec::from_iter(blocks.get().iter().cloned().map(block_view)).into_any())
        };
        view! {
            <div class="lab-panel" class:failed=move || matches!(*headline.read(), Some((JobStatus::Failed, _)))>
                <p class="lab-progress">{progress}</p>
                <p class="lab-outcome" role="status">{outcome}</p>
                {work.crash_notice()}
                {answer.show("lab-blocks", blocks)}
            </div>
        }
        .into_any()
    }
}
