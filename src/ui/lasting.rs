//! Work that a link cannot hold, and that has to survive a visit to another view.

use std::any::Any;

use leptos::prelude::*;

type Kept = Vec<(&'static str, Box<dyn Any + Send + Sync>)>;

#[derive(Clone, Copy)]
struct Lasting {
    /// It lives as long as the page.
    owner: StoredValue<Owner>,
    kept: StoredValue<Kept>,
}

/// Makes the current component the one that keeps what is [`lasting`].
pub fn keep_lasting_work() {
    provide_context(Lasting { owner: StoredValue::new(Owner::new()), kept: StoredValue::default() });
}

/// What `make` gave the first time that this name was asked for. Its signals, effects and workers live on when the view
/// goes, so `make` must use nothing that belongs to the view.
pub fn lasting<T: Copy + Send + Sync + 'static>(name: &'static str, make: impl FnOnce() -> T) -> T {
    let Lasting { owner, kept } = expect_context();
    let found = kept.read_value().iter().filter(|(own, _)| *own == name).find_map(|(_, it)| it.downcast_ref().copied());
    found.unwrap_or_else(|| {
        let made = owner.get_value().with(|| untrack(make));
        kept.write_value().push((name, Box::new(made)));
        made
    })
}
