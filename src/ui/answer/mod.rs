//! What a worker finds out, tied to the question that it answers.
//!
//! This is the only way from the page to a worker. An [`Answer`] gives its value out in two ways:
//! [`Answer::with_current`] has nothing while the value belongs to an earlier question, and [`Answer::show`] keeps such
//! a value on the page, but dimmed, out of reach and out of Export.

mod erased;
mod outdated;
mod question;
mod work;

use std::marker::PhantomData;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

pub use outdated::{Outdated, dimmed_while};
pub use question::{LastReply, Question};
pub use work::{Work, cancel_button, work_out_of_reach};

use crate::worker::Job;
use erased::{Asking, ErasedAnswer, Kind};

/// The answer to a question that changes. Its work starts afresh with each new question, and ends with the component.
pub struct Answer<Q: Question> {
    last: Shown<Q>,
    pub work: Work,
}

impl<Q: Question> Answer<Q> {
    const KIND: &'static Kind =
        &Kind { worker: Q::Job::WORKER, job: Q::Job::NAME, follows_keys: Q::FOLLOWS_KEYS, redraw: Q::REDRAW };

    /// Follows the signals that `question` reads. While it gives `None`, nothing runs and nothing is current.
    pub fn to(question: impl Fn() -> Option<Q> + Send + Sync + 'static) -> Self {
        Self::new(Box::new(move || Some(Box::new(question()?))), None)
    }

    /// The same in the worker of other work, for what that worker remembers. While that is busy, it has one of its own.
    pub fn in_worker_of(companion: Work, question: impl Fn() -> Option<Q> + Send + Sync + 'static) -> Self {
        Self::new(Box::new(move || Some(Box::new(question()?))), Some(companion))
    }

    fn new(ask: Asking, companion: Option<Work>) -> Self {
        let (erased, work) = ErasedAnswer::new(Self::KIND, ask, companion);
        Self { last: Shown(erased, PhantomData), work }
    }

    /// Runs one more job on the question as it stands, whose replies are added to its answer. It takes the place of
    /// any job under way, and is what starts again after a cancellation.
    pub fn ask_further(self, job: fn(&Q) -> Q::Job) {
        self.last.0.ask_further(self.work, &|question| {
            serde_wasm_bindgen::to_value(&job(question.downcast_ref().unwrap_throw())).unwrap_throw()
        });
    }

    /// Whether the value, finished or not, belongs to the question as it stands.
    pub fn is_current(self) -> bool {
        self.last.0.is_current()
    }

    /// Looks at the value, unless it belongs to another question.
    pub fn with_current<T>(self, look: impl FnOnce(&Q::Answer) -> T) -> Option<T> {
        self.is_current().then(|| self.last.with(look))
    }

    /// A part of the page, in an element of this class, that is built once, when there is a first question. It keeps
    /// the last value until the next one comes, and is dimmed meanwhile.
    pub fn show(self, class: &'static str, content: impl Fn(Shown<Q>) -> AnyView + Send + 'static) -> AnyView {
        let last = self.last;
        outdated::answered(class, last.0, Box::new(move || content(last)))
    }
}

/// The last value of an [`Answer`], which may be outdated. It is for the part of the page that it was given to.
pub struct Shown<Q: Question>(ErasedAnswer, PhantomData<Q>);

impl<Q: Question> Shown<Q> {
    pub fn with<T>(self, look: impl FnOnce(&Q::Answer) -> T) -> T {
        let value = self.0.value();
        look(value.as_ref().and_then(|value| value.downcast_ref()).expect("a value is shown only once there is one"))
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
