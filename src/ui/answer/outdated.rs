//! Parts of the page that at times show what belongs to an earlier question.

use std::time::Duration;

use leptos::prelude::*;
use leptos::tachys::reactive_graph::OwnedView;

use super::erased::ErasedAnswer;

/// Most answers come within a few frames, so a part that awaits one is dimmed only after this long, and does not blink.
const GRACE: Duration = Duration::from_millis(150);

/// Whether a part of the page is outdated, or lies in one that is.
#[derive(Clone, Copy)]
pub struct Outdated(Option<Memo<bool>>);

impl Outdated {
    /// That of the component which is being built.
    pub fn here() -> Self {
        use_context().unwrap_or(Self(None))
    }

    /// Says it of all that the current component builds from here on.
    pub fn provide(is_outdated: Memo<bool>) {
        provide_context(Self(Some(is_outdated)));
    }

    pub fn get(self) -> bool {
        self.0.is_some_and(|is_outdated| is_outdated.try_get() != Some(false))
    }
}

/// A part, in an element of this class, that is dimmed, out of reach and out of Export while it is outdated.
pub fn dimmed_while(
    class: &'static str,
    is_outdated: impl Fn() -> bool + Send + Sync + 'static,
    content: impl FnOnce() -> AnyView,
) -> AnyView {
    part(class, false, Box::new(is_outdated), Box::new(content))
}

/// The same for an answer, which is built once it has a value.
pub(super) fn answered(class: &'static str, answer: ErasedAnswer, content: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
    let exists = Memo::new(move |_| answer.value().is_some());
    let content = move || (move || exists.get().then(|| untrack(&content))).into_any();
    part(class, true, Box::new(move || exists.get() && !answer.is_current()), Box::new(content))
}

fn part(
    class: &'static str,
    is_awaited: bool,
    is_outdated: Box<dyn Fn() -> bool + Send + Sync>,
    content: Box<dyn FnOnce() -> AnyView + '_>,
) -> AnyView {
    let (around, owner) = (Outdated::here(), Owner::new());
    let is_outdated = Memo::new(move |_| is_outdated());
    let content = owner.with(|| {
        Outdated::provide(Memo::new(move |_| is_outdated.get() || around.get()));
        content()
    });
    let is_in_grace = RwSignal::new(is_awaited);
    if is_awaited {
        Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
            timer.flatten().inspect(TimeoutHandle::clear);
            is_in_grace.set(true);
            let end_grace = move || is_in_grace.try_update(|is_in_grace| *is_in_grace = false).unwrap_or_default();
            is_outdated.get().then(|| set_timeout_with_handle(end_grace, GRACE).ok())?
        });
    }
    let class =
        move || format!("result {class}{}", if is_outdated.get() && !is_in_grace.get() { " dimmed" } else { "" });
    let part = view! { <div class=class inert=move || is_outdated.get()>{content}</div> };
    OwnedView::new_with_owner(part, owner).into_any()
}
