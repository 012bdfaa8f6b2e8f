use std::time::Duration;

use leptos::prelude::*;

use super::button;
use crate::ui::address::{Address, LONGEST_FRAGMENT};
use crate::ui::dom;
use crate::ui::store::Store;

/// A message at the foot of the window, and the function that shows one for a few seconds.
pub fn flash() -> (AnyView, impl Fn(&'static str) + Copy + Send + Sync) {
    let message = RwSignal::new("");
    let say = move |text| {
        message.set(text);
        set_timeout(move || message.set(""), Duration::from_secs(4));
    };
    (view! { <span class="flash" aria-live="polite">{move || message.get()}</span> }.into_any(), say)
}

/// Copies a link that restores the view and its step.
#[component]
pub fn Share() -> impl IntoView {
    let (store, (message, say)) = (Store::page(), flash());
    let fragment = move || untrack(|| store.link()).for_others().to_string();
    let copied = Callback::new(move |done| match done {
        true => say("Link copied"),
        // The address bar will not do: it says how far an exercise has been solved.
        false => drop(window().prompt_with_message_and_default("Copy this link:", &(Address::site() + &fragment()))),
    });
    let share = move || match fragment() {
        fragment if fragment.len() > LONGEST_FRAGMENT => say("Too long for a link: use Export"),
        fragment => dom::copy(&(Address::site() + &fragment), copied),
    };
    view! { {message} {button("Share", share)} }
}
