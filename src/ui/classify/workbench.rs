//! An ideal's text, and all that follows from it.

use leptos::prelude::*;

use crate::algebra::Monomial;
use crate::explain::{Explanation, Narrator};
use crate::notation::markup::Typesetter;
use crate::notation::{ReadError, Reading, read_ideal};
use crate::recognise::{Derivation, Step, recognise};
use crate::ui::shared::Shared;
use crate::ui::store::{History, Store};
use crate::ui::widgets::{Pointed, Steps};

/// About how many symbols of a list a sentence on the page has.
const ROOM: usize = 56;

/// A text that could be read, and its classification.
pub struct Analysis {
    pub text: String,
    pub reading: Reading,
    pub derivation: Derivation,
    steps: Vec<Step>,
}

impl Analysis {
    pub fn of(text: String) -> Result<Self, ReadError> {
        let reading = read_ideal(&text)?;
        let derivation = recognise(reading.ideal.clone());
        Ok(Self { text, reading, steps: derivation.steps(), derivation })
    }

    pub fn set(&self) -> Typesetter<'_> {
        Typesetter::with_room(&self.reading.ring, ROOM)
    }

    /// Writes every list in full.
    pub fn whole(&self) -> Typesetter<'_> {
        Typesetter::new(&self.reading.ring)
    }

    /// The generators in the order of the text, the redundant ones too.
    pub fn as_written(&self) -> Vec<Monomial> {
        let mut generators = self.reading.ideal.generators().to_vec();
        self.reading.redundant.iter().for_each(|(position, generator)| generators.insert(*position, generator.clone()));
        generators
    }

    pub fn narrator(&self) -> Narrator<'_> {
        Narrator { derivation: &self.derivation, redundant: &self.reading.redundant, set: self.set() }
    }

    pub fn step(&self, position: usize) -> Step {
        self.steps.get(position).copied().unwrap_or(Step::Conclusion)
    }

    pub fn explain(&self, position: usize) -> Explanation {
        self.narrator().explain(self.step(position))
    }
}

#[derive(Clone, Copy)]
pub struct Workbench {
    pub store: Store,
    pub text: Memo<String>,
    /// What the text gives as it stands.
    pub latest: Memo<Result<Shared<Analysis>, Shared<ReadError>>>,
    last_good: Memo<Option<Shared<Analysis>>>,
    pub steps: Steps,
    pub pointed: Pointed,
}

impl Workbench {
    /// Works on the store's key `ideal`, and without it on the opening text.
    pub fn new(store: Store, opening: &'static str) -> Self {
        let given = store.text("ideal");
        let text = Memo::new(move |_| given.get().unwrap_or_else(|| opening.into()));
        let latest = Memo::new(move |_| Analysis::of(text.get()).map(Shared::new).map_err(Shared::new));
        let last_good = Memo::new(move |before: Option<&Option<_>>| latest.get().ok().or_else(|| before?.clone()));
        let count =
            Memo::new(move |_| last_good.read().as_ref().map_or(0, |analysis: &Shared<Analysis>| analysis.steps.len()));
        Self { store, text, latest, last_good, steps: Steps::new(store, count), pointed: Pointed::default() }
    }

    /// A new text opens on its finished result.
    pub fn set_text(self, history: History, text: &str) {
        self.store.set(history, &[("ideal", Some(text)), ("step", None)]);
    }

    /// A part of the page that needs an analysis. It appears with the first one, and is dimmed while it is out of date.
    pub fn result(self, content: fn(Self) -> AnyView) -> AnyView {
        let exists = Memo::new(move |_| self.last_good.read().is_some());
        let is_stale = Memo::new(move |_| self.latest.read().is_err());
        view! { <div class="result" inert=move || is_stale.get()>{move || exists.get().then(|| untrack(|| content(self)))}</div> }
            .into_any()
    }

    /// The last good analysis, for use inside [`Workbench::result`].
    pub fn analysis(self) -> Shared<Analysis> {
        self.last_good.get().expect("results are shown only once there is an analysis")
    }

    pub fn step(self) -> Step {
        self.analysis().step(self.steps.current.get())
    }
}
