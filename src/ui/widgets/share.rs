use std::time::Duration;

use leptos::prelude::*;

use super::button;
use crate::ui::address::{Address, LONGEST_FRAGMENT};
use crate::ui::dom;
use crate::ui::store::Store;

/// Copies a link that restores the view and its step.
#[component]
pub fn Share() -> impl IntoView {
    let store = Store::page();
    let message = RwSignal::new("");
    let say = move |text| {
        message.set(text);
        set_timeout(move || message.set(""), Duration::from_secs(4));
    };
    let copied =
        Callback::new(move |done| say(if done { "Link copied" } else { "Copy the link from the address bar" }));
    let share = move || match store.link().to_string() {
        fragment if fragment.len() > LONGEST_FRAGMENT => say("Too long for a link: use Export"),
        fragment => dom::copy(&(Address::site() + &fragment), copied),
    };
    view! { <span class="flash" aria-live="polite">{move || message.get()}</span> {button("Share", share)} }
}
