//! What a text gives: at once if it is quick to read, and else when a worker has read it.

use leptos::prelude::*;

use super::Analysis;
use crate::read::{Attempt, Parameter, ReadError, Reading, read_ideal_briefly};
use crate::ui::answer::{Answer, Question, Work};
use crate::ui::shared::Shared;
use crate::worker::letters::Theorem;
use crate::worker::reading::{Read, Understood};

#[derive(Clone, PartialEq)]
pub enum TextOutcome {
    Read(Shared<Analysis>),
    Letters(Shared<Theorem>),
    Refused(Shared<ReadError>),
    /// The parameters keep their sliders meanwhile.
    Pending(Shared<Vec<Parameter>>),
}

/// A text that is left to a worker.
#[derive(PartialEq)]
struct LongText(String);

impl Question for LongText {
    type Job = Read;
    type Answer = Option<TextOutcome>;

    fn blank(&self) -> Self::Answer {
        None
    }

    fn jobs(&self, _: &Self::Answer) -> Vec<Read> {
        vec![Read(self.0.clone())]
    }

    fn take_in(&self, outcome: &mut Self::Answer, reply: Result<Understood, ReadError>) {
        *outcome = Some(match reply {
            Ok(Understood::Numbers(packed)) => TextOutcome::of(self.0.clone(), Ok(packed.unpack())),
            Ok(Understood::Letters(theorem)) => TextOutcome::Letters(Shared::new(theorem)),
            Err(complaint) => TextOutcome::Refused(Shared::new(complaint)),
        });
    }
}

impl TextOutcome {
    /// The outcome of a text as it changes, and the work that it may need.
    pub fn follow(text: Memo<String>) -> (Memo<Self>, Work) {
        let at_once = Memo::new(move |_| match Self::at_once(text.get()) {
            Self::Refused(complaint) if complaint.lacks_exponents() => Self::Pending(Shared::new(Vec::new())),
            outcome => outcome,
        });
        let later = Answer::to(move || matches!(at_once.get(), Self::Pending(_)).then(|| LongText(text.get())));
        (Memo::new(move |_| later.with_current(Clone::clone).flatten().unwrap_or_else(|| at_once.get())), later.work)
    }

    pub fn at_once(text: String) -> Self {
        match read_ideal_briefly(&text) {
            Attempt::Done(reading) => Self::of(text, reading),
            Attempt::GivenUp(parameters) => Self::Pending(Shared::new(parameters)),
        }
    }

    fn of(text: String, reading: Result<Reading, ReadError>) -> Self {
        match reading {
            Ok(reading) => Self::Read(Shared::new(Analysis::new(text, reading))),
            Err(complaint) => Self::Refused(Shared::new(complaint)),
        }
    }

    pub fn analysis(&self) -> Option<Shared<Analysis>> {
        if let Self::Read(analysis) = self { Some(analysis.clone()) } else { None }
    }

    pub fn theorem(&self) -> Option<Shared<Theorem>> {
        if let Self::Letters(theorem) = self { Some(theorem.clone()) } else { None }
    }

    pub fn complaint(&self) -> Option<&ReadError> {
        if let Self::Refused(complaint) = self { Some(complaint) } else { None }
    }

    pub fn parameters(&self) -> &[Parameter] {
        match self {
            Self::Read(analysis) => &analysis.reading.parameters,
            Self::Letters(_) => &[],
            Self::Refused(complaint) => complaint.parameters(),
            Self::Pending(parameters) => parameters,
        }
    }
}
