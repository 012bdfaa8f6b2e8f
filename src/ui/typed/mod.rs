//! An ideal's text, and all that follows from it.

mod analysis;
mod outcome;

use std::time::Duration;

use leptos::prelude::*;

pub use analysis::Analysis;
pub use outcome::TextOutcome;

use crate::recognise::Step;
use crate::ui::answer::{Work, dimmed_while};
use crate::ui::dom::{after_paint, focus_soon, on_window};
use crate::ui::shared::Shared;
use crate::ui::store::{History, Store};
use crate::ui::widgets::{Pointed, Steps};
use crate::worker::letters::Theorem;

/// This long without a key is a pause. It is well above the usual gap, or the work put off would meet the next key.
const PAUSE: Duration = Duration::from_millis(600);

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Edit {
    Key,
    /// More than a key could add: a paste, a file or an offer.
    NewText,
}

#[derive(Clone, Copy)]
pub struct TypedIdeal {
    pub store: Store,
    pub text: Memo<String>,
    /// What the text gives as it stands.
    pub latest: Memo<TextOutcome>,
    /// Reads the texts that would keep the page waiting.
    pub reader: Work,
    last_good: Memo<Option<Shared<Analysis>>>,
    /// The answer to the last good text, if that was in letters.
    pub theorem: Memo<Option<Shared<Theorem>>>,
    /// Whether any ideal of numbers has been read yet.
    pub has_result: Memo<bool>,
    pub steps: Steps,
    pub pointed: Pointed,
    /// The user's last edit, until a text has been read after it.
    edit: StoredValue<Option<Edit>>,
    /// The text as the last key left it.
    keyed: StoredValue<Option<String>>,
    /// Whether it may be a long while behind the text.
    waits_for_pause: bool,
}

impl TypedIdeal {
    /// Works on the store's key `ideal`, and without it on the opening text.
    pub fn new(store: Store, opening: &'static str) -> Self {
        let given = store.text("ideal");
        let text = Memo::new(move |_| given.get().unwrap_or_else(|| opening.into()));
        let (latest, reader) = TextOutcome::follow(text);
        let last_good =
            Memo::new(move |before: Option<&Option<_>>| latest.read().analysis().or_else(|| before?.clone()));
        let theorem = Memo::new(move |before: Option<&Option<_>>| match &*latest.read() {
            TextOutcome::Read(_) => None,
            outcome => outcome.theorem().or_else(|| before?.clone()),
        });
        let (has_result, steps) = (is_some(last_good), Steps::new(store, step_count(last_good)));
        let (pointed, edit, keyed, waits_for_pause) = Default::default();
        let typed = Self {
            store,
            text,
            latest,
            reader,
            last_good,
            theorem,
            has_result,
            steps,
            pointed,
            edit,
            keyed,
            waits_for_pause,
        };
        typed.let_a_typed_ring_win();
        typed
    }

    /// Drops the chosen characteristic when the user states a field. Keys that leave the field as it was do not, and
    /// nor do links and Back, which bring a text together with its characteristic.
    fn let_a_typed_ring_win(self) {
        Effect::new(move |before: Option<Option<u32>>| {
            let stated = self.last_good.get().and_then(|analysis| analysis.reading.ring.characteristic());
            let edit = self.edit.write_value().take();
            let is_new = edit.is_some_and(|edit| edit == Edit::NewText || before != Some(stated));
            if is_new && stated.is_some() && untrack(|| self.store.link()).get("char").is_some() {
                self.store.set(History::Replace, &[("char", None)]);
            }
            stated
        });
        on_window("popstate", move |_| self.edit.set_value(None));
    }

    /// The same, for the parts that are slow to draw: it follows a key only once the key's own frame has been painted.
    pub fn one_frame_later(self) -> Self {
        let is_answering = RwSignal::new(false);
        on_window("keydown", move |_| {
            is_answering.set(true);
            after_paint(move || is_answering.set(false));
        });
        self.frozen_while(is_answering)
    }

    /// The same, for a part that may be out of sight: if it is, it follows the keys only when they pause.
    pub fn after_typing(self, is_out_of_sight: fn() -> bool) -> Self {
        let (is_typing, timer) = (RwSignal::new(false), StoredValue::new(None));
        on_window("keydown", move |_| {
            if !is_typing.get_untracked() {
                if !is_out_of_sight() {
                    return;
                }
                is_typing.set(true);
            }
            let next = set_timeout_with_handle(move || is_typing.set(false), PAUSE).ok();
            std::mem::replace(&mut *timer.write_value(), next).inspect(TimeoutHandle::clear);
        });
        // What was put off may be about to be seen, printed or exported.
        for name in ["scroll", "beforeprint", "focusout"] {
            on_window(name, move |_| {
                if is_typing.try_get_untracked() == Some(true) {
                    is_typing.set(false);
                }
            });
        }
        Self { waits_for_pause: true, ..self.frozen_while(is_typing) }
    }

    fn frozen_while(self, is_held: RwSignal<bool>) -> Self {
        Self { latest: held_while(is_held, self.latest), ..self.showing(held_while(is_held, self.last_good)) }
    }

    /// The same text, with the steps and figures of another analysis.
    pub fn showing(self, last_good: Memo<Option<Shared<Analysis>>>) -> Self {
        Self { last_good, has_result: is_some(last_good), steps: self.steps.with_count(step_count(last_good)), ..self }
    }

    /// A new text opens on its finished result.
    pub fn set_text(self, history: History, text: &str) {
        let edit = if added_characters(&self.text.read_untracked(), text) > 1 { Edit::NewText } else { Edit::Key };
        self.edit.update_value(|earlier| *earlier = earlier.filter(|&earlier| earlier > edit).or(Some(edit)));
        self.keyed.set_value((edit == Edit::Key).then(|| text.into()));
        self.store.set(history, &[("ideal", Some(text)), ("step", None), ("case", None)]);
    }

    pub fn is_last_edit_a_key(self) -> bool {
        self.keyed.read_value().as_ref() == Some(&*self.text.read_untracked())
    }

    /// Takes up a text that was offered, which Back undoes, and returns to the input.
    pub fn replace_text(self, text: &str) {
        self.set_text(History::Push, text);
        focus_soon("#ideal".into());
    }

    /// A part of the page that needs an analysis. It appears with the first one, and is dimmed while it is out of date.
    pub fn result(self, content: fn(Self) -> AnyView) -> AnyView {
        let content = move || (move || self.has_result.get().then(|| untrack(|| content(self)))).into_any();
        let is_behind = move |analysis: Shared<Analysis>| self.waits_for_pause && analysis.text != *self.text.read();
        dimmed_while("", move || self.latest.read().analysis().is_none_or(is_behind), content)
    }

    /// The last good analysis, for use inside [`TypedIdeal::result`].
    pub fn analysis(self) -> Shared<Analysis> {
        self.last_good.get().expect("results are shown only once there is an analysis")
    }

    pub fn step(self) -> Step {
        self.analysis().step(self.steps.current.get())
    }
}

/// How much of a text lies between the beginning and the end that it shares with an earlier one.
fn added_characters(before: &str, after: &str) -> usize {
    let start = before.chars().zip(after.chars()).take_while(|(old, new)| old == new).count();
    let end = before.chars().rev().zip(after.chars().rev()).take_while(|(old, new)| old == new).count();
    after.chars().count() - (start + end).min(before.chars().count()).min(after.chars().count())
}

fn is_some(analysis: Memo<Option<Shared<Analysis>>>) -> Memo<bool> {
    Memo::new(move |_| analysis.read().is_some())
}

fn step_count(analysis: Memo<Option<Shared<Analysis>>>) -> Memo<usize> {
    Memo::new(move |_| analysis.read().as_deref().map_or(0, Analysis::step_count))
}

fn held_while<T: Clone + PartialEq + Send + Sync + 'static>(is_held: RwSignal<bool>, live: Memo<T>) -> Memo<T> {
    Memo::new(move |shown: Option<&T>| match shown {
        Some(shown) if is_held.get() => shown.clone(),
        _ => live.get(),
    })
}
