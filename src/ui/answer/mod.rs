//! What a worker finds out, tied to the question that it answers.
//!
//! This is the only way from the page to a worker. An [`Answer`] gives its value out in two ways:
//! [`Answer::with_current`] has nothing while the value belongs to an earlier question, and [`Answer::show`] keeps such
//! a value on the page, but dimmed, out of reach and out of Export.

mod outdated;
mod question;
mod work;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

pub use outdated::{Outdated, dimmed_while};
pub use question::{LastReply, Question};
pub use work::{Work, cancel_button, work_out_of_reach};

use crate::worker::Job;
use work::News;

/// The answer to a question that changes. Its work starts afresh with each new question, and ends with the component.
pub struct Answer<Q: Question> {
    question: StoredValue<Option<Q>>,
    /// What was asked on top of the question's own jobs.
    further: StoredValue<Option<FurtherJob<Q>>>,
    value: StoredValue<Option<Q::Answer>>,
    numbers: Numbers,
    pub work: Work,
}

type FurtherJob<Q> = fn(&Q) -> <Q as Question>::Job;

/// The questions are numbered as they come.
#[derive(Clone, Copy)]
struct Numbers {
    /// The question as it stands.
    asked: Memo<u32>,
    /// The one that the workers were last given.
    started: StoredValue<u32>,
    /// The one that the value belongs to.
    answered: StoredValue<u32>,
    /// The same, as far as the value's readers have been told. It is set again whenever the value has grown.
    told: RwSignal<u32>,
    is_telling_due: StoredValue<bool>,
}

impl<Q: Question> Answer<Q> {
    /// Follows the signals that `question` reads. While it gives `None`, nothing runs and nothing is current.
    pub fn to(question: impl Fn() -> Option<Q> + Send + Sync + 'static) -> Self {
        Self::new(Box::new(question), None)
    }

    /// The same in the worker of other work, for what that worker remembers. While that is busy, it has one of its own.
    pub fn in_worker_of(companion: Work, question: impl Fn() -> Option<Q> + Send + Sync + 'static) -> Self {
        Self::new(Box::new(question), Some(companion))
    }

    fn new(ask: Box<dyn Fn() -> Option<Q> + Send + Sync>, companion: Option<Work>) -> Self {
        let question = StoredValue::new(None);
        let numbers = Numbers::new(Box::new(move || {
            let latest = ask();
            let is_new = *question.read_value() != latest;
            question.set_value(latest);
            is_new
        }));
        let value = StoredValue::new(question.read_value().as_ref().map(Q::blank));
        let work = Work::new(Q::Job::WORKER, companion);
        let answer = Self { question, further: StoredValue::new(None), value, numbers, work };
        work.follow(numbers.asked, Box::new(move || answer.start()), Box::new(move |news| answer.hear(news)));
        answer
    }

    fn start(self) {
        let Numbers { asked, started, answered, .. } = self.numbers;
        if std::mem::replace(&mut *started.write_value(), asked.get()) != asked.get() {
            self.further.set_value(None);
        }
        let jobs = match (&*self.question.read_value(), self.further.get_value(), &*self.value.read_value()) {
            (None, ..) => return self.work.start(Q::Job::NAME, Vec::new(), false),
            (Some(question), Some(further), _) => vec![further(question)],
            (Some(question), _, Some(so_far)) if answered.get_value() == asked.get() => question.jobs(so_far),
            (Some(question), ..) => question.jobs(&question.blank()),
        };
        let jobs: Vec<JsValue> = jobs.iter().map(|job| serde_wasm_bindgen::to_value(job).unwrap_throw()).collect();
        if jobs.is_empty() {
            self.hear(News::Finished);
        }
        self.work.start(Q::Job::NAME, jobs, Q::FOLLOWS_KEYS);
    }

    fn hear(self, news: News) {
        let Numbers { asked, started, answered, .. } = self.numbers;
        let number = started.get_value();
        if number != asked.get_untracked() {
            return;
        }
        let Some(question) = &*self.question.read_value() else { return };
        if std::mem::replace(&mut *answered.write_value(), number) != number {
            self.value.set_value(Some(question.blank()));
        }
        match (news, &mut *self.value.write_value()) {
            (News::Reply(reply), Some(value)) => {
                question.take_in(value, serde_wasm_bindgen::from_value(reply).unwrap_throw());
                self.numbers.tell_within(Q::REDRAW);
            }
            _ => self.numbers.tell(),
        }
    }

    /// Runs one more job on the question as it stands, whose replies are added to its answer. It takes the place of
    /// any job under way, and is what starts again after a cancellation.
    pub fn ask_further(self, job: FurtherJob<Q>) {
        if untrack(|| self.is_current()) {
            self.further.set_value(Some(job));
            self.work.start_again();
        }
    }

    /// Whether the value, finished or not, belongs to the question as it stands.
    pub fn is_current(self) -> bool {
        self.numbers.is_current() && self.question.read_value().is_some()
    }

    /// Looks at the value, unless it belongs to another question.
    pub fn with_current<T>(self, look: impl FnOnce(&Q::Answer) -> T) -> Option<T> {
        self.is_current().then(|| Shown(self).with(look))
    }

    /// A part of the page, in an element of this class, that is built once, when there is a first question. It keeps
    /// the last value until the next one comes, and is dimmed meanwhile.
    pub fn show(self, class: &'static str, content: impl Fn(Shown<Q>) -> AnyView + Send + 'static) -> AnyView {
        let exists = Box::new(move || {
            self.numbers.told.track();
            self.value.read_value().is_some()
        });
        outdated::answered(class, exists, Box::new(move || !self.is_current()), Box::new(move || content(Shown(self))))
    }
}

impl Numbers {
    /// `has_changed` works out the question, and compares it with the one before.
    fn new(has_changed: Box<dyn Fn() -> bool + Send + Sync>) -> Self {
        let asked = Memo::new(move |before: Option<&u32>| before.unwrap_or(&0) + u32::from(has_changed()));
        let first = asked.get_untracked();
        let [started, answered] = [first; 2].map(StoredValue::new);
        Self { asked, started, answered, told: RwSignal::new(first), is_telling_due: StoredValue::new(false) }
    }

    fn is_current(self) -> bool {
        self.asked.get() == self.told.get()
    }

    fn tell(self) {
        if let Some(answered) = self.answered.try_get_value() {
            self.is_telling_due.set_value(false);
            self.told.set(answered);
        }
    }

    fn tell_within(self, time: std::time::Duration) {
        if time.is_zero() {
            self.tell();
        } else if !std::mem::replace(&mut *self.is_telling_due.write_value(), true) {
            set_timeout(move || self.tell(), time);
        }
    }
}

/// The last value of an [`Answer`], which may be outdated. It is for the part of the page that it was given to.
pub struct Shown<Q: Question>(Answer<Q>);

impl<Q: Question> Shown<Q> {
    pub fn with<T>(self, look: impl FnOnce(&Q::Answer) -> T) -> T {
        self.0.numbers.told.track();
        look(self.0.value.read_value().as_ref().expect("a value is shown only once there is one"))
    }
}

impl<Q: Question> Copy for Answer<Q> {}

impl<Q: Question> Clone for Answer<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q: Question> Copy for Shown<Q> {}

impl<Q: Question> Clone for Shown<Q> {
    fn clone(&self) -> Self {
        *self
    }
}
