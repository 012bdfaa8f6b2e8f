//! Parts of the page that at times show what belongs to an earlier question.

use leptos::prelude::*;
use leptos::tachys::reactive_graph::OwnedView;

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
    part(format!("result {class}"), Box::new(is_outdated), Box::new(content))
}

/// The same for an answer, which is built once it `exists`.
pub(super) fn answered(
    class: &'static str,
    exists: Box<dyn Fn() -> bool + Send + Sync>,
    is_outdated: Box<dyn Fn() -> bool + Send + Sync>,
    content: Box<dyn Fn() -> AnyView + Send>,
) -> AnyView {
    let exists = Memo::new(move |_| exists());
    let content = move || (move || exists.get().then(|| untrack(&content))).into_any();
    part(format!("result awaited {class}"), is_outdated, Box::new(content))
}

fn part(
    class: String,
    is_outdated: Box<dyn Fn() -> bool + Send + Sync>,
    content: Box<dyn FnOnce() -> AnyView + '_>,
) -> AnyView {
    let (around, owner) = (Outdated::here(), Owner::new());
    let is_outdated = Memo::new(move |_| is_outdated());
    let content = owner.with(|| {
        Outdated::provide(Memo::new(move |_| is_outdated.get() || around.get()));
        content()
    });
    OwnedView::new_with_owner(view! { <div class=class inert=move || is_outdated.get()>{content}</div> }, owner)
        .into_any()
}
