//! The workers behind an answer, and how their work stands.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::Outdated;
use crate::ui::widgets::button;

/// Work that ends sooner than this is never shown as work.
const PATIENCE: Duration = Duration::from_millis(300);

/// How many milliseconds a job that a key starts waits at least.
const AFTER_KEY: u32 = 50;

#[wasm_bindgen]
extern "C" {
    /// Defined in `assets/jobs.js`.
    #[derive(Clone)]
    type JobRunner;

    #[wasm_bindgen(constructor)]
    fn new(program: &str, listener: &JsValue, companion: Option<JobRunner>) -> JobRunner;

    #[wasm_bindgen(method)]
    fn run(this: &JobRunner, name: &str, job: &JsValue, delay: u32);

    #[wasm_bindgen(method)]
    fn cancel(this: &JobRunner);

    #[wasm_bindgen(method)]
    fn stop(this: &JobRunner);
}

pub(super) enum News {
    Reply(JsValue),
    /// Every job has ended.
    Finished,
}

#[derive(Clone, PartialEq)]
enum State {
    Idle,
    /// With this many jobs.
    Running(usize),
    Cancelled,
    Crashed(String),
}

struct Crew {
    program: &'static str,
    companion: Option<Work>,
    listener: JsValue,
    runners: Vec<JobRunner>,
    impatience: Option<TimeoutHandle>,
}

#[derive(Clone, Copy)]
pub struct Work {
    crew: StoredValue<Crew>,
    state: RwSignal<State>,
    is_overdue: RwSignal<bool>,
    restarts: RwSignal<u32>,
    /// Of the part of the page that asked.
    place: Outdated,
}

impl Work {
    pub(super) fn new(program: &'static str, companion: Option<Work>) -> Self {
        let crew = Crew { program, companion, listener: JsValue::NULL, runners: Vec::new(), impatience: None };
        let work = Self {
            crew: StoredValue::new(crew),
            state: RwSignal::new(State::Idle),
            is_overdue: RwSignal::new(false),
            restarts: RwSignal::new(0),
            place: Outdated::here(),
        };
        let AllWork(all) = expect_context();
        all.write().push(work);
        on_cleanup(move || {
            all.try_update(|all| all.retain(|listed| listed.state != work.state));
            for runner in work.crew.try_with_value(|crew| crew.runners.clone()).unwrap_or_default() {
                runner.cancel();
                runner.stop();
            }
        });
        work
    }

    /// Calls `start` for each question that is `asked`, and whenever the work is to start again.
    pub(super) fn follow(self, asked: Memo<u32>, start: Box<dyn Fn()>, hear: Box<dyn Fn(News)>) {
        let listener = move |kind: String, value: JsValue| match (&*kind, self.state.get_untracked()) {
            ("reply", _) => hear(News::Reply(value)),
            ("finished", State::Running(jobs)) if jobs > 1 => self.state.set(State::Running(jobs - 1)),
            ("finished", _) => {
                hear(News::Finished);
                self.end(State::Idle);
            }
            _ => self.end(State::Crashed(value.as_string().unwrap_or_default())),
        };
        self.crew.write_value().listener = Closure::<dyn Fn(String, JsValue)>::new(listener).into_js_value();
        Effect::new(move || {
            asked.track();
            self.restarts.track();
            untrack(&start);
        });
    }

    pub(super) fn start(self, name: &str, jobs: Vec<JsValue>, follows_keys: bool) {
        if jobs.is_empty() {
            return self.end(State::Idle);
        }
        self.crew.read_value().runners.iter().for_each(JobRunner::cancel);
        // Work that each new question starts afresh is one long wait to the user, so its clock goes on.
        if self.crew.read_value().impatience.is_none() {
            let grow_impatient =
                move || self.is_overdue.try_update(|is_overdue| *is_overdue = true).unwrap_or_default();
            self.crew.write_value().impatience = set_timeout_with_handle(grow_impatient, PATIENCE).ok();
        }
        self.state.set(State::Running(jobs.len()));
        for (position, job) in jobs.iter().enumerate() {
            self.runner(position).run(name, job, if follows_keys { AFTER_KEY } else { 0 });
        }
    }

    fn runner(self, position: usize) -> JobRunner {
        let mut crew = self.crew.write_value();
        while crew.runners.len() <= position {
            let runner = JobRunner::new(crew.program, &crew.listener, crew.companion.map(|work| work.runner(0)));
            crew.runners.push(runner);
        }
        crew.runners[position].clone()
    }

    fn end(self, state: State) {
        self.crew.read_value().runners.iter().for_each(JobRunner::cancel);
        self.crew.write_value().impatience.take().inspect(TimeoutHandle::clear);
        self.is_overdue.set(false);
        self.state.set(state);
    }

    pub fn is_running(self) -> bool {
        matches!(*self.state.read(), State::Running(_))
    }

    /// Whether it has run for long enough to be shown as work.
    pub fn is_slow(self) -> bool {
        self.is_overdue.get()
    }

    /// Whether it was cancelled, and neither started again nor given another question.
    pub fn is_cancelled(self) -> bool {
        *self.state.read() == State::Cancelled
    }

    /// Does nothing to work that has ended.
    pub fn cancel(self) {
        if untrack(|| self.is_running()) {
            self.end(State::Cancelled);
        }
    }

    /// Goes on with what was last asked.
    pub fn start_again(self) {
        *self.restarts.write() += 1;
    }

    /// Says so if a worker has died. The next job starts a new one.
    pub fn crash_notice(self) -> AnyView {
        let notice = move || {
            let State::Crashed(cause) = self.state.get() else { return None };
            let text = format!("The background computation stopped ({cause}). Your input is untouched; try again.");
            Some(view! { <p class="error" role="alert">{text}</p> })
        };
        notice.into_any()
    }
}

/// One button that cancels slow work, and under the label `again` starts what it has cancelled. It belongs outside the
/// parts that show the answers.
pub fn cancel_button(works: &[Work], again: &'static str) -> AnyView {
    let works = StoredValue::new(works.to_vec());
    let any = move |holds: fn(Work) -> bool| works.read_value().iter().copied().any(holds);
    let can_cancel = move || any(Work::is_slow) || !any(Work::is_cancelled);
    let press = move |_| match can_cancel() {
        true => works.get_value().into_iter().for_each(Work::cancel),
        false => works.get_value().into_iter().filter(|work| work.is_cancelled()).for_each(Work::start_again),
    };
    // It stays while the work that it has started is young, so that it keeps the focus.
    let is_offered = Memo::new(move |was: Option<&bool>| {
        any(Work::is_slow) | any(Work::is_cancelled) | (any(Work::is_running) && was == Some(&true))
    });
    let place = Outdated::here();
    view! {
        <button type="button" hidden=move || !is_offered.get() || place.get() on:click=press>
            {move || if can_cancel() { "Cancel" } else { again }}
        </button>
    }
    .into_any()
}

#[derive(Clone, Copy)]
struct AllWork(RwSignal<Vec<Work>>);

/// A notice that cancels the work of outdated parts and of other views, whose own buttons are out of reach. It keeps the list of all work,
/// and so has to be made before any.
pub fn work_out_of_reach() -> AnyView {
    let all = RwSignal::new(Vec::<Work>::new());
    provide_context(AllWork(all));
    let stranded = move || all.get().into_iter().filter(|work| work.is_slow() && work.place.get());
    view! {
        <aside class="out-of-reach" aria-label="Work under way" hidden=move || stranded().next().is_none()>
            "Still working in the background. "
            {button("Cancel", move || stranded().for_each(Work::cancel))}
        </aside>
    }
    .into_any()
}
