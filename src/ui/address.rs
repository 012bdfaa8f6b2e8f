//! Keeps the browser's address and history in step with a link.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::{JsValue, UnwrapThrowExt};

use super::dom::on_window;
use super::store::History;
use crate::notation::Link;

/// A longer fragment is kept in the history entry instead: browsers cut off addresses from about 2 MB.
pub const LONGEST_FRAGMENT: usize = 500_000;

/// After a pause of this many milliseconds, typing starts a new history entry.
const PAUSE: f64 = 2_000.0;

/// Browsers ignore a page that rewrites its address more than 100 times in 30 seconds. So each write is paid off over
/// this many milliseconds, and with too much owing the next one waits.
const COST: f64 = 500.0;
const MOST_OWING: f64 = 35.0 * COST;

/// A write wakes the rest of the browser, so one that a key causes waits this long, until the key has been answered.
const AFTER_KEY: f64 = 40.0;

#[derive(Clone, Copy)]
pub struct Address {
    link: RwSignal<Link>,
    writes: StoredValue<Writes>,
}

#[derive(Clone, Copy, Default)]
struct Writes {
    last_typed: f64,
    key_pressed_at: f64,
    paid_off_at: f64,
    /// How many have been asked for, so that a delayed one can tell that it is out of date.
    count: u64,
}

impl Address {
    pub fn read() -> Link {
        let kept = window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
        Link::parse(&kept.unwrap_or_else(|| window().location().hash().unwrap_or_default()))
    }

    /// The page's address without its fragment.
    pub fn site() -> String {
        window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().into()
    }

    pub fn follow(link: RwSignal<Link>) -> Self {
        let writes = StoredValue::new(Writes::default());
        on_window("popstate", move |_| {
            writes.update_value(|writes| *writes = Writes { count: writes.count + 1, ..Writes::default() });
            link.set(Self::read());
        });
        on_window("keydown", move |_| writes.update_value(|writes| writes.key_pressed_at = js_sys::Date::now()));
        Self { link, writes }
    }

    pub fn write(self, history: History) {
        let (before, now) = (self.writes.get_value(), js_sys::Date::now());
        // In a frame, new entries would clutter the history of the page around it.
        let is_embedded = self.link.read_untracked().get("embed").is_some();
        let history = if is_embedded { History::Replace } else { history };
        let is_new_entry = history == History::Push || (history == History::Typing && now - before.last_typed > PAUSE);
        let last_typed = match history {
            History::Push => 0.0,
            History::Typing => now,
            History::Replace => before.last_typed,
        };
        let count = before.count + 1;
        self.writes.set_value(Writes { last_typed, count, ..before });
        let after_key = if history == History::Typing { before.key_pressed_at + AFTER_KEY } else { 0.0 };
        let delay = (after_key.max(before.paid_off_at - MOST_OWING) - now) as u32;
        if is_new_entry || delay == 0 {
            return self.write_now(is_new_entry);
        }
        let catch_up = move || {
            if self.writes.try_get_value().is_some_and(|writes| writes.count == count) {
                self.write_now(false);
            }
        };
        set_timeout(catch_up, Duration::from_millis(delay.into()));
    }

    fn write_now(self, is_new_entry: bool) {
        self.writes.update_value(|writes| writes.paid_off_at = writes.paid_off_at.max(js_sys::Date::now()) + COST);
        let fragment = self.link.read_untracked().to_string();
        let (state, address) = if fragment.len() > LONGEST_FRAGMENT {
            (JsValue::from(&fragment), "#")
        } else {
            (JsValue::NULL, &*fragment)
        };
        let history = window().history().unwrap_throw();
        // A browser that refuses has lost only the address; the page goes on.
        let _ = match is_new_entry {
            true => history.push_state_with_url(&state, "", Some(address)),
            false => history.replace_state_with_url(&state, "", Some(address)),
        };
    }
}
