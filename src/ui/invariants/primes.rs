//! The characteristics in which each Lefschetz property fails, as links to the failing maps.

use leptos::prelude::*;
use web_sys::MouseEvent;

use crate::explain::PrimesSentence;
use crate::ui::answer::Shown;
use crate::ui::store::{History, Store};
use crate::ui::widgets::LongList;
use crate::worker::invariants::FindInvariants;

/// How many primes of a list are shown before more are asked for.
const FIRST_SHOWN: usize = 24;

pub fn failing_primes(store: Store, found: Shown<FindInvariants>) -> AnyView {
    let sentence = move |position: usize| {
        let sentence = Memo::new(move |_| found.with(|found| found.primes.get(position).cloned()));
        move || sentence.get().map(|sentence| untrack(|| linked(store, sentence)))
    };
    view! { <p class="failing-primes">{sentence(0)} " " {sentence(1)}</p> }.into_any()
}

fn linked(store: Store, sentence: PrimesSentence) -> AnyView {
    let (opening, closing, count) = (sentence.opening.view(), sentence.closing.view(), sentence.primes.len());
    let item = move |position: usize| {
        view! { {sentence.separator(position)} {link(store, &sentence.primes[position])} }.into_any()
    };
    view! { {opening} <LongList count first=FIRST_SHOWN item /> {closing} }.into_any()
}

/// A prime that is too large to be chosen as the characteristic is plain text.
fn link(store: Store, digits: &str) -> AnyView {
    let Ok(prime) = digits.parse::<u32>() else { return digits.to_owned().into_any() };
    let choose = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            store.set(History::Push, &[("char", Some(&prime.to_string()))]);
        }
    };
    let is_chosen = move || store.link().get("char").is_some_and(|typed| typed.trim().parse() == Ok(prime));
    view! {
        <a
            href=move || store.link().with("char", prime).to_string()
            aria-current=move || is_chosen().then_some("true")
            on:click=choose
        >
            {prime}
        </a>
    }
    .into_any()
}
