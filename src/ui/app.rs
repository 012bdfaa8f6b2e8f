//! The frame around the views.

use leptos::prelude::*;

use super::address::Address;
use super::classify::Classify;
use super::export::ExportButton;
use super::lab::Lab;
use super::learn::Learn;
use super::look::Look;
use super::practice::Practice;
use super::present::{Presenting, present_button};
use super::store::Store;
use super::tables::Tables;
use super::widgets::{FiguresOnPage, Share, open_terms_in_place};
use crate::notation::Link;

struct Page {
    /// Its value of the key `view`; the first has none.
    key: &'static str,
    title: &'static str,
    /// What its steps are called, if it has steps to present and to export.
    argument: Option<&'static str>,
    view: fn() -> AnyView,
}

const PAGES: &[Page] = &[
    Page { key: "classify", title: "Classify", argument: Some("Derivation"), view: || Classify().into_any() },
    Page { key: "tables", title: "Tables", argument: Some("Reduction"), view: || Tables().into_any() },
    Page { key: "learn", title: "Learn", argument: None, view: || Learn().into_any() },
    Page { key: "practice", title: "Practice", argument: None, view: || Practice().into_any() },
    Page { key: "lab", title: "Lab", argument: None, view: || Lab().into_any() },
];

#[component]
pub fn App() -> impl IntoView {
    let store = Store::of_address();
    provide_context(store);
    Look::provide();
    provide_context(FiguresOnPage::default());
    open_terms_in_place();

    let view = store.text("view");
    let current =
        Memo::new(move |_| PAGES.iter().position(|page| view.read().as_deref() == Some(page.key)).unwrap_or(0));
    Effect::new(move || document().set_title(&format!("{} · Table ideals", PAGES[current.get()].title)));
    let argument = Signal::derive(move || PAGES[current.get()].argument);
    let wants_presenting = store.flag("present");
    let unframed = move || {
        let mut link = store.link();
        link.set("embed", None);
        Address::site() + &link.to_string()
    };
    let is_embedded = store.flag("embed");
    let is_from_later_release = Memo::new(move |_| store.link().is_from_later_release());

    view! {
        <div class="page" class:embedded=is_embedded>
            <header class="masthead">
                <h1>"Table ideals"</h1>
                <Navigation current />
                <div class="actions">
                    <span hidden=move || argument.read().is_none()>{present_button(store)}</span>
                    <Share />
                    <ExportButton argument />
                </div>
            </header>
            <main>
                <Presenting is_on=Signal::derive(move || wants_presenting.get() && argument.read().is_some()) />
                <p class="error" hidden=move || !is_from_later_release.get()>
                    "This link was made by a later release, so parts of it may be missing here."
                </p>
                {move || untrack(PAGES[current.get()].view)}
            </main>
            <footer>
                <p class="credit">
                    "After L. Amorós, O. Gasanova and L. Jakobsson, "
                    <a href="https://arxiv.org/abs/2109.11417" rel="noreferrer" target="_blank">
                        "A machine learning approach to commutative algebra"
                    </a>
                    ". Everything is computed in your browser. "
                    <a class="single-file" href="table-ideals.html" download>"Download it all as one file."</a>
                </p>
                <a class="leave-frame" target="_blank" href=move || is_embedded.get().then(unframed)>"Open in Table ideals"</a>
            </footer>
        </div>
    }
}

/// Each view is found again as it was left.
#[component]
fn Navigation(current: Memo<usize>) -> impl IntoView {
    let store = Store::page();
    let home = |position: usize| if position == 0 { Link::default() } else { Link::to_view(PAGES[position].key) };
    let last_seen = StoredValue::new((0..PAGES.len()).map(home).collect::<Vec<_>>());
    Effect::new(move || last_seen.write_value()[current.get()] = store.link());
    let entry = move |position: usize| {
        let open = move |event: web_sys::MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                let link = last_seen.read_value()[position].clone();
                store.open(link);
            }
        };
        let is_current = move || (current.get() == position).then_some("page");
        view! { <a href=home(position).to_string() aria-current=is_current on:click=open>{PAGES[position].title}</a> }
    };
    view! { <nav aria-label="Views">{(0..PAGES.len()).map(entry).collect_view()}</nav> }
}
