//! Work that a link cannot hold, and that has to survive a visit to another view.

use std::any::Any;

use leptos::prelude::*;

use super::answer::Outdated;

type Value = Box<dyn Any + Send + Sync>;

struct Kept {
    name: &'static str,
    value: Value,
    /// How many components that have asked for it are on the page.
    users: RwSignal<u32>,
    /// It owns the value's signals.
    _home: Owner,
}

#[derive(Clone, Copy)]
struct Lasting {
    /// It lives as long as the page.
    owner: StoredValue<Owner>,
    kept: StoredValue<Vec<Kept>>,
}

/// Makes the current component the one that keeps what is [`lasting`].
pub fn keep_lasting_work() {
    provide_context(Lasting { owner: StoredValue::new(Owner::new()), kept: StoredValue::default() });
}

/// What `make` gave the first time that this name was asked for. Its signals, effects and workers live on when the view
/// goes, so `make` must use nothing that belongs to the view.
pub fn lasting<T: Copy + Send + Sync + 'static>(name: &'static str, make: impl FnOnce() -> T) -> T {
    let lasting = expect_context::<Lasting>();
    let position = lasting.take_up(name, Box::new(|| Box::new(make())));
    let value = lasting.kept.read_value()[position].value.downcast_ref().copied();
    value.expect("each name is used with one type")
}

impl Lasting {
    /// Counts the current component among the users of a name, and gives the position of its value.
    fn take_up(self, name: &'static str, make: Box<dyn FnOnce() -> Value + '_>) -> usize {
        let found = self.kept.read_value().iter().position(|kept| kept.name == name);
        let position = found.unwrap_or_else(|| {
            let home = self.owner.read_value().child();
            let (value, users) = home.with(|| {
                let users = RwSignal::new(0);
                // Without its view, work has to be cancelled from elsewhere.
                Outdated::provide(Memo::new(move |_| users.get() == 0));
                (untrack(make), users)
            });
            let mut kept = self.kept.write_value();
            kept.push(Kept { name, value, users, _home: home });
            kept.len() - 1
        });
        let users = self.kept.read_value()[position].users;
        *users.write() += 1;
        on_cleanup(move || users.try_update(|users| *users -= 1).unwrap_or_default());
        position
    }
}
