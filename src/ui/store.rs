//! The one signal that holds what a view shows. All else derives from it.

use leptos::prelude::*;

use super::address::Address;
use crate::link::Link;

/// What a change does to the browser's history.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum History {
    /// Back undoes it.
    Push,
    /// Back undoes a run of these together.
    Typing,
    Replace,
}

#[derive(Clone, Copy)]
pub struct Store {
    link: RwSignal<Link>,
    address: Option<Address>,
}

impl Store {
    /// The store that follows the page's address, and that the address follows.
    pub fn of_address() -> Self {
        let link = RwSignal::new(Address::read());
        Self { link, address: Some(Address::follow(link)) }
    }

    /// The page's own store.
    pub fn page() -> Self {
        expect_context()
    }

    /// A store for figures that follow something else, which leaves the address alone.
    pub fn detached(link: Link) -> Self {
        Self { link: RwSignal::new(link), address: None }
    }

    pub fn is_detached(self) -> bool {
        self.address.is_none()
    }

    pub fn link(self) -> Link {
        self.link.get()
    }

    /// A key's value; it notifies only when that value changes.
    pub fn text(self, key: &'static str) -> Memo<Option<String>> {
        Memo::new(move |_| self.link.read().get(key).map(str::to_owned))
    }

    /// A key's value, unless it is missing or is not a natural number below 2³².
    pub fn number(self, key: &'static str) -> Memo<Option<u32>> {
        Memo::new(move |_| self.link.read().get(key)?.parse().ok())
    }

    pub fn flag(self, key: &'static str) -> Memo<bool> {
        Memo::new(move |_| self.link.read().get(key) == Some("1"))
    }

    /// Sets some keys, and removes those whose value is `None`.
    pub fn set(self, history: History, changes: &[(&str, Option<&str>)]) {
        changes.iter().for_each(|(key, value)| self.link.write().set(key, value.map(str::to_owned)));
        self.address.inspect(|address| address.write(history));
    }

    /// Goes to another link, which Back undoes.
    pub fn open(self, link: Link) {
        self.link.update(|current| *current = link.framed_like(current));
        self.address.inspect(|address| address.write(History::Push));
    }
}
