use leptos::either::Either;
use leptos::prelude::*;
use leptos::tachys::reactive_graph::OwnedView;

/// A place for a whole view, which is built anew whenever a signal that `content` reads changes.
///
/// A plain closure would not do. Leptos would reuse the old view's elements, with whatever was put into them, and would
/// run its nested effects once more after their signals had gone.
pub fn slot(content: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    fn build(content: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
        let (parent, mut shown, mut is_left) = (Owner::new(), None::<Owner>, false);
        let replace = move || {
            let owner = parent.child();
            if let Some(old) = shown.replace(owner.clone()) {
                old.pause();
                old.cleanup();
            }
            let view = OwnedView::new_with_owner(owner.with(&content), owner);
            // Changing sides keeps the elements from being reused.
            is_left = !is_left;
            if is_left { Either::Left(view) } else { Either::Right(view) }
        };
        replace.into_any()
    }
    build(Box::new(content))
}
