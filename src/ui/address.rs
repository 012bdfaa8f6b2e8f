//! Keeps the browser's address and history in step with a link.

use std::time::Duration;

use js_sys::Date;
use leptos::prelude::*;
use wasm_bindgen::{JsValue, UnwrapThrowExt};

use super::dom::{closest, on_window, root};
use super::store::History;
use crate::link::Link;

/// A longer fragment is kept in the history entry instead: browsers cut off addresses from about 2 MB.
pub const LONGEST_FRAGMENT: usize = 500_000;

pub const SINGLE_FILE: &str = "table-ideals.html";

/// After a pause of this many milliseconds, typing starts a new history entry.
const PAUSE: f64 = 2_000.0;

/// Safari refuses more than 100 writes in 30 seconds. One in this many milliseconds makes 60, which leaves 40 for bursts.
const STEADY_INTERVAL: f64 = 500.0;

/// How many writes may come ahead of the steady pace. New entries have a reserve, so that typing does not delay them.
const BURST: f64 = 20.0;
const BURST_OF_NEW_ENTRIES: f64 = 35.0;

/// A write wakes the rest of the browser, so one that a key causes waits this long, until the key has been answered.
const AFTER_KEY: f64 = 100.0;

#[derive(Clone, Copy)]
pub struct Address {
    link: RwSignal<Link>,
    pace: StoredValue<Pace>,
    waiting: StoredValue<Waiting>,
    is_refused: RwSignal<bool>,
}

/// The write that is not yet due. Changes that come meanwhile are merged into it.
#[derive(Default)]
struct Waiting {
    is_new_entry: bool,
    /// Only the timer that was set for this number is still wanted.
    number: u64,
}

/// Times, in milliseconds.
#[derive(Default)]
struct Pace {
    last_key: f64,
    last_typed: f64,
    last_write: f64,
    /// When the writes so far would have ended, had they come at the steady pace.
    steady_end: f64,
}

impl Pace {
    /// Notes a change, and tells whether Back should stop before it.
    fn starts_entry(&mut self, history: History, now: f64) -> bool {
        match history {
            History::Push => {
                self.last_typed = 0.0;
                true
            }
            History::Typing => now - std::mem::replace(&mut self.last_typed, now) > PAUSE,
            History::Replace => false,
        }
    }

    /// How long a write has to wait: never longer than the steady interval, whatever came before.
    fn delay(&self, history: History, is_new_entry: bool, now: f64) -> Duration {
        let burst = if is_new_entry { BURST_OF_NEW_ENTRIES } else { BURST };
        let allowed = (self.steady_end - burst * STEADY_INTERVAL).min(self.last_write + STEADY_INTERVAL);
        let after_key = if history == History::Typing && !is_new_entry { self.last_key + AFTER_KEY } else { 0.0 };
        Duration::from_millis((allowed.max(after_key) - now).clamp(0.0, STEADY_INTERVAL) as u64)
    }

    fn note_write(&mut self, now: f64) {
        self.last_write = now;
        self.steady_end = self.steady_end.max(now) + STEADY_INTERVAL;
    }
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

    /// The address of the single-file edition, if it lies beside this page.
    pub fn single_file() -> Option<String> {
        let address = web_sys::Url::new_with_base(SINGLE_FILE, &Self::site()).ok()?.href();
        (root().get_attribute("data-edition")? == "site").then_some(address)
    }

    pub fn follow(link: RwSignal<Link>) -> Self {
        let (pace, waiting) = (StoredValue::new(Pace::default()), StoredValue::new(Waiting::default()));
        let address = Self { link, pace, waiting, is_refused: RwSignal::new(false) };
        on_window("popstate", move |_| {
            address.cancel_waiting();
            address.is_refused.set(false);
            pace.write_value().last_typed = 0.0;
            link.set(Self::read());
        });
        on_window("keydown", move |_| pace.write_value().last_key = Date::now());
        on_window("click", move |event| {
            if let Some(anchor) = closest(&event, r##"a[href^="#"]"##) {
                let target = Link::parse(&anchor.get_attribute("href").unwrap_or_default());
                anchor.set_attribute("href", &target.framed_like(&link.read_untracked()).to_string()).ok();
            }
        });
        provide_context(address);
        address
    }

    pub fn write(self, history: History) {
        // In a frame, new entries would clutter the history of the page around it. But only Back leads out of another view.
        let stays_in_frame = self
            .link
            .with_untracked(|link| link.get("embed").is_some() && link.get("view") == Self::read().get("view"));
        let (history, now) = (if stays_in_frame { History::Replace } else { history }, Date::now());
        let starts_entry = self.pace.write_value().starts_entry(history, now);
        let is_new_entry = self.cancel_waiting().is_new_entry || starts_entry;
        let delay = self.pace.read_value().delay(history, is_new_entry, now);
        if delay.is_zero() {
            return self.write_now(is_new_entry);
        }
        self.waiting.write_value().is_new_entry = is_new_entry;
        let number = self.waiting.read_value().number;
        let catch_up = move || {
            if self.waiting.with_value(|waiting| waiting.number == number) {
                self.write_now(self.cancel_waiting().is_new_entry);
            }
        };
        set_timeout(catch_up, delay);
    }

    fn cancel_waiting(self) -> Waiting {
        let mut waiting = self.waiting.write_value();
        let next = Waiting { is_new_entry: false, number: waiting.number + 1 };
        std::mem::replace(&mut *waiting, next)
    }

    fn write_now(self, is_new_entry: bool) {
        self.pace.write_value().note_write(Date::now());
        let fragment = self.link.read_untracked().to_string();
        let (state, address) = if fragment.len() > LONGEST_FRAGMENT {
            (JsValue::from(&fragment), "#")
        } else {
            (JsValue::NULL, &*fragment)
        };
        let history = window().history().unwrap_throw();
        let outcome = match is_new_entry {
            true => history.push_state_with_url(&state, "", Some(address)),
            false => history.replace_state_with_url(&state, "", Some(address)),
        };
        self.is_refused.set(outcome.is_err());
    }
}

/// Says so while the browser refuses to store the page's state, as Firefox does above 16 MiB.
#[component]
pub fn RefusedAddress() -> impl IntoView {
    let address = expect_context::<Address>();
    let is_refused = Memo::new(move |_| address.is_refused.get());
    view! {
        <Show when=move || is_refused.get()>
            <p class="error" role="alert">
                "The browser refused to store this text, probably because it is too long. "
                "You can go on working, but a reload will not keep it."
            </p>
        </Show>
    }
}
