//! The frame around the views.

use leptos::prelude::*;

use super::address::{Address, RefusedAddress, SINGLE_FILE};
use super::answer::work_out_of_reach;
use super::classify::Classify;
use super::dom::download_from_site;
use super::export::ExportButton;
use super::lab::Lab;
use super::lasting::keep_lasting_work;
use super::learn::Learn;
use super::look::Look;
use super::practice::Practice;
use super::present::{Presenting, present_button};
use super::store::Store;
use super::tables::Tables;
use super::widgets::{FiguresOnPage, Share, flash, open_terms_in_place, slot};
use crate::lab::link::first_visit;
use crate::link::Link;

/// Puts the page into the document.
pub fn mount_page() {
    mount_to_body(App);
}

/// An entry of the navigation, which opens one view.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tab {
    Classify,
    Tables,
    Learn,
    Practice,
    Lab,
}

impl Tab {
    const ALL: [Self; 5] = [Self::Classify, Self::Tables, Self::Learn, Self::Practice, Self::Lab];

    fn title(self) -> &'static str {
        match self {
            Self::Classify => "Classify",
            Self::Tables => "Tables",
            Self::Learn => "Learn",
            Self::Practice => "Practice",
            Self::Lab => "Lab",
        }
    }

    fn content(self) -> AnyView {
        match self {
            Self::Classify => Classify().into_any(),
            Self::Tables => Tables().into_any(),
            Self::Learn => Learn().into_any(),
            Self::Practice => Practice().into_any(),
            Self::Lab => Lab().into_any(),
        }
    }

    /// What its steps are called, if it has steps to present and to export.
    fn argument(self) -> Option<&'static str> {
        match self {
            Self::Classify => Some("Derivation"),
            Self::Tables => Some("Reduction"),
            _ => None,
        }
    }

    fn home(self) -> Link {
        match self {
            Self::Classify => Link::default(),
            Self::Lab => first_visit(),
            _ => Link::to_view(&self.title().to_ascii_lowercase()),
        }
    }
}

/// For each tab, the link that it was last seen at.
type LastSeen = StoredValue<[Link; Tab::ALL.len()]>;

#[component]
fn App() -> impl IntoView {
    let store = Store::of_address();
    provide_context(store);
    provide_context(FiguresOnPage::default());
    Look::provide();
    let work_out_of_reach = work_out_of_reach();
    keep_lasting_work();
    open_terms_in_place();

    let view = store.text("view");
    let is_named = move |tab: &Tab| tab.home().get("view") == view.read().as_deref();
    let current = Memo::new(move |_| Tab::ALL.into_iter().find(is_named).unwrap_or(Tab::Classify));
    Effect::new(move || document().set_title(&format!("{} · Table ideals", current.get().title())));
    let last_seen = LastSeen::new(Tab::ALL.map(Tab::home));
    Effect::new(move || last_seen.write_value()[current.get() as usize] = store.link());
    let content = move || {
        let tab = current.get();
        untrack(|| tab.content())
    };

    let argument = Signal::derive(move || current.get().argument());
    let (is_embedded, wants_presenting) = (store.flag("embed"), store.flag("present"));
    let is_from_later_release = Memo::new(move |_| store.link().is_from_later_release());
    let unframed = move || {
        let mut link = store.link();
        link.set("embed", None);
        Address::site() + &link.to_string()
    };
    view! {
        <div class="page" class:embedded=is_embedded>
            <header class="masthead">
                <h1>"Table ideals"</h1>
                <Navigation current last_seen />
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
                <RefusedAddress />
                {slot(content)}
            </main>
            {work_out_of_reach}
            <footer>
                <Credit />
                <a class="leave-frame" target="_blank" href=move || is_embedded.get().then(unframed)>"Open in Table ideals"</a>
            </footer>
        </div>
    }
}

#[component]
fn Credit() -> impl IntoView {
    let (message, say) = flash();
    let save = move |event: web_sys::MouseEvent| {
        event.prevent_default();
        download_from_site(SINGLE_FILE, move || say("The file could not be fetched. Check the connection."));
    };
    view! {
        <p class="credit">
            "After L. Amorós, O. Gasanova and L. Jakobsson, "
            <a href="https://arxiv.org/abs/2109.11417" rel="noreferrer" target="_blank">
                "A machine learning approach to commutative algebra"
            </a>
            ". Everything is computed in your browser. "
            <a class="single-file" href=SINGLE_FILE download="" on:click=save>"Download it all as one file."</a>
            {message}
        </p>
    }
}

/// Each view is found again as it was left.
#[component]
fn Navigation(current: Memo<Tab>, last_seen: LastSeen) -> impl IntoView {
    let store = Store::page();
    let entry = move |tab: Tab| {
        let open = move |event: web_sys::MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                let link = last_seen.read_value()[tab as usize].clone();
                store.open(link);
            }
        };
        let is_current = move || (current.get() == tab).then_some("page");
        view! { <a href=tab.home().to_string() aria-current=is_current on:click=open>{tab.title()}</a> }
    };
    view! { <nav aria-label="Views">{Tab::ALL.into_iter().map(entry).collect_view()}</nav> }
}
