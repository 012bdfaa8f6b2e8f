//! An answer without its types, so that the page carries this code once and not for every kind of question.

use std::any::Any;
use std::ops::Deref;
use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::Question;
use super::work::{News, Work};

type Value = Box<dyn Any + Send + Sync>;

/// A [`Question`] of any type. It is only ever given the values that it has made.
pub trait AnyQuestion: Any + Send + Sync {
    fn equals(&self, other: &dyn Any) -> bool;
    fn blank(&self) -> Value;
    fn jobs(&self, so_far: &Value) -> Vec<JsValue>;
    fn take_in(&self, value: &mut Value, reply: JsValue);
}

impl<Q: Question> AnyQuestion for Q {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }

    fn blank(&self) -> Value {
        Box::new(Question::blank(self))
    }

    fn jobs(&self, so_far: &Value) -> Vec<JsValue> {
        let mut jobs = Vec::new();
        for job in &Question::jobs(self, so_far.downcast_ref().unwrap_throw()) {
            jobs.push(serde_wasm_bindgen::to_value(job).unwrap_throw());
        }
        jobs
    }

    fn take_in(&self, value: &mut Value, reply: JsValue) {
        let reply = serde_wasm_bindgen::from_value(reply).unwrap_throw();
        Question::take_in(self, value.downcast_mut().unwrap_throw(), reply);
    }
}

pub type Asking = Box<dyn Fn() -> Option<Box<dyn AnyQuestion>> + Send + Sync>;

/// The constants of a type of question.
pub struct Kind {
    pub worker: &'static str,
    pub job: &'static str,
    pub follows_keys: bool,
    pub redraw: Duration,
}

/// The questions are numbered as they come.
#[derive(Clone, Copy)]
pub struct ErasedAnswer {
    state: StoredValue<State>,
    question: StoredValue<Option<Box<dyn AnyQuestion>>>,
    value: StoredValue<Option<Value>>,
    /// The number of the question as it stands.
    asked: Memo<u32>,
    /// That of the one which the value belongs to, as far as its readers have been told. It is set again whenever the
    /// value has grown.
    told: RwSignal<u32>,
}

struct State {
    kind: &'static Kind,
    /// The question that the workers were last given.
    started: u32,
    /// The one that the value belongs to.
    answered: u32,
    /// The job that was asked on top of the question's own.
    further: Option<JsValue>,
    is_telling_due: bool,
}

impl ErasedAnswer {
    pub fn new(kind: &'static Kind, ask: Asking, companion: Option<Work>) -> (Self, Work) {
        let question = StoredValue::new(None::<Box<dyn AnyQuestion>>);
        let asked = Memo::new(move |before: Option<&u32>| {
            let latest = ask();
            let is_same = match (&*question.read_value(), &latest) {
                (Some(earlier), Some(latest)) => earlier.equals(&**latest),
                (earlier, latest) => earlier.is_none() && latest.is_none(),
            };
            question.set_value(latest);
            before.unwrap_or(&0) + u32::from(!is_same)
        });
        let first = asked.get_untracked();
        let state =
            StoredValue::new(State { kind, started: first, answered: first, further: None, is_telling_due: false });
        let value = StoredValue::new(question.read_value().as_deref().map(AnyQuestion::blank));
        let (answer, work) =
            (Self { state, question, value, asked, told: RwSignal::new(first) }, Work::new(kind.worker, companion));
        work.follow(asked, Box::new(move || answer.start(work)), Box::new(move |news| answer.hear(news)));
        (answer, work)
    }

    fn start(self, work: Work) {
        let (asked, kind) = (self.asked.get(), self.state.read_value().kind);
        let jobs = {
            let mut state = self.state.write_value();
            if std::mem::replace(&mut state.started, asked) != asked {
                state.further = None;
            }
            match (&*self.question.read_value(), &state.further, &*self.value.read_value()) {
                (None, ..) => Vec::new(),
                (_, Some(further), _) => vec![further.clone()],
                (Some(question), _, Some(so_far)) if state.answered == asked => question.jobs(so_far),
                (Some(question), ..) => question.jobs(&question.blank()),
            }
        };
        if jobs.is_empty() {
            self.hear(News::Finished);
        }
        work.start(kind.job, jobs, kind.follows_keys);
    }

    fn hear(self, news: News) {
        let State { kind, started, .. } = *self.state.read_value();
        if started != self.asked.get_untracked() {
            return;
        }
        let Some(question) = &*self.question.read_value() else { return };
        if std::mem::replace(&mut self.state.write_value().answered, started) != started {
            self.value.set_value(Some(question.blank()));
        }
        match (news, &mut *self.value.write_value()) {
            (News::Reply(reply), Some(value)) => {
                question.take_in(value, reply);
                self.tell_within(kind.redraw);
            }
            _ => self.tell(),
        }
    }

    fn tell(self) {
        if let Some(mut state) = self.state.try_write_value() {
            state.is_telling_due = false;
            self.told.set(state.answered);
        }
    }

    fn tell_within(self, time: Duration) {
        if time.is_zero() {
            self.tell();
        } else if !std::mem::replace(&mut self.state.write_value().is_telling_due, true) {
            set_timeout(move || self.tell(), time);
        }
    }

    pub fn ask_further(self, work: Work, job: &dyn Fn(&dyn Any) -> JsValue) {
        if untrack(|| self.is_current()) {
            self.state.write_value().further = self.question.read_value().as_deref().map(|question| job(question));
            work.start_again();
        }
    }

    pub fn is_current(self) -> bool {
        self.asked.get() == self.told.get() && self.question.read_value().is_some()
    }

    /// The last value, whichever question it belongs to.
    pub fn value(self) -> impl Deref<Target = Option<Value>> {
        self.told.track();
        self.value.read_value()
    }
}
