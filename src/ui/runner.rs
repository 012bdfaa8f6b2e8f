//! The page's end of a Web Worker.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::worker::Job;

#[wasm_bindgen]
extern "C" {
    /// Defined in `assets/jobs.js`.
    type JobRunner;

    #[wasm_bindgen(constructor)]
    fn new(program: &str, listener: &JsValue) -> JobRunner;

    #[wasm_bindgen(method)]
    fn run(this: &JobRunner, name: &str, job: &JsValue, delay: u32);

    #[wasm_bindgen(method)]
    fn cancel(this: &JobRunner);

    #[wasm_bindgen(method)]
    fn stop(this: &JobRunner);
}

/// Runs one job at a time in a worker of its own, which starts with the first job and ends with the component.
/// Nothing more is heard of a job once it is cancelled or another is started.
#[derive(Clone, Copy)]
pub struct Runner {
    inner: StoredValue<JobRunner, LocalStorage>,
    pub is_running: RwSignal<bool>,
    crash: RwSignal<Option<String>>,
}

impl Runner {
    pub fn new<J: Job>(on_reply: impl Fn(J::Reply) + 'static) -> Self {
        Self::untyped(J::WORKER, Box::new(move |reply| on_reply(serde_wasm_bindgen::from_value(reply).unwrap_throw())))
    }

    fn untyped(program: &str, on_reply: Box<dyn Fn(JsValue)>) -> Self {
        let (is_running, crash) = (RwSignal::new(false), RwSignal::new(None));
        let listener = Closure::<dyn Fn(String, JsValue)>::new(move |kind: String, value: JsValue| match &*kind {
            "reply" => on_reply(value),
            _ => {
                is_running.set(false);
                crash.set(value.as_string());
            }
        });
        let inner = StoredValue::new_local(JobRunner::new(program, &listener.into_js_value()));
        on_cleanup(move || {
            inner.try_with_value(JobRunner::cancel);
            inner.try_with_value(JobRunner::stop);
        });
        Self { inner, is_running, crash }
    }

    pub fn run<J: Job>(self, job: &J) {
        self.start(J::NAME, &serde_wasm_bindgen::to_value(job).unwrap_throw(), 0);
    }

    /// For a job that a keystroke starts: its reply must not hold up the frame that answers the key.
    pub fn run_after_paint<J: Job>(self, job: &J) {
        self.start(J::NAME, &serde_wasm_bindgen::to_value(job).unwrap_throw(), 50);
    }

    fn start(self, name: &str, job: &JsValue, delay: u32) {
        self.crash.set(None);
        self.is_running.set(true);
        self.inner.read_value().run(name, job, delay);
    }

    pub fn cancel(self) {
        self.crash.set(None);
        self.is_running.set(false);
        self.inner.read_value().cancel();
    }

    /// Says so if the worker has died. The next job starts a new one.
    pub fn crash_notice(self) -> AnyView {
        let notice = |cause| {
            let text = format!("The background computation stopped ({cause}). Your input is untouched; try again.");
            view! { <p class="error" role="alert">{text}</p> }
        };
        (move || self.crash.get().map(notice)).into_any()
    }
}
