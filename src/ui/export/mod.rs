//! The Export dialogue.

mod offers;
mod png;

use leptos::prelude::*;

use super::address::Address;
use super::answer::{Answer, LastReply};
use super::dom;
use super::store::Store;
use super::widgets::{FiguresOnPage, button, choice, draw_figure, guarded_button, slot};
use crate::export::Format;
use crate::figure::{Figure, Theme};
use crate::worker::export::WriteDocument;
use offers::{Item, Offer, offers};

/// The preview stops after this many bytes; what is copied or downloaded is whole.
const LONGEST_PREVIEW: usize = 30_000;

#[component]
pub fn ExportButton(argument: Signal<Option<&'static str>>) -> impl IntoView {
    let (is_open, node) = (RwSignal::new(false), NodeRef::<leptos::html::Dialog>::new());
    let open = move || {
        is_open.set(true);
        // By the next frame the dialogue has its controls, and the first of them takes the focus.
        request_animation_frame(move || drop(node.get_untracked().map(|dialogue| dialogue.show_modal())));
    };
    let close = Callback::new(move |()| node.get().iter().for_each(|dialogue| dialogue.close()));
    dom::on_window("popstate", move |_| close.run(()));
    view! {
        {button("Export", open)}
        <dialog node_ref=node aria-label="Export" on:close=move |_: web_sys::Event| is_open.set(false)>
            {move || is_open.get().then(|| untrack(|| dialogue(argument.get(), close)))}
        </dialog>
    }
}

fn dialogue(argument: Option<&'static str>, close: Callback<()>) -> AnyView {
    let (store, on_page) = (Store::page(), FiguresOnPage::current());
    let link = StoredValue::new(store.link().for_others());
    // Figures that arrive meanwhile are added, unless they are those of another link.
    let offers = Memo::new(move |before: Option<&Vec<Offer>>| match before {
        Some(before) if store.link().for_others() != *link.read_value() => before.clone(),
        _ => offers(argument, &link.read_value()),
    });
    let titles = Memo::new(move |_| offers.read().iter().map(|offer| offer.title.clone()).collect::<Vec<_>>());
    let wanted = RwSignal::new(String::new());
    let chosen = Signal::derive(move || titles.read().iter().position(|title| *title == *wanted.read()).unwrap_or(0));
    let offer = Memo::new(move |_| offers.read()[chosen.get()].clone());

    let written = Answer::to(move || {
        let (format, figure) = match offer.get().item {
            Item::Document(format) => (format, None),
            Item::Drawing(figure, format) => (format, Some(Figure::clone(&figure))),
            Item::Png(_) | Item::Text(..) => return None,
        };
        let fragment = link.read_value().to_string();
        Some(LastReply(WriteDocument { format, site: Address::site(), fragment, figure }))
    });
    let outcome = Memo::new(move |_| match offer.get().item {
        Item::Png(_) => Some(Ok("A picture on white, at three times the size on the screen.".into())),
        Item::Text(text, _) => Some(Ok(text)),
        _ => written.with_current(Clone::clone).flatten(),
    });
    let text = move || outcome.get().and_then(Result::ok).unwrap_or_default();
    let is_ready = move || matches!(*outcome.read(), Some(Ok(_)));
    let preview = move || match text() {
        text if text.len() > LONGEST_PREVIEW => format!("{}\n…", &text[..text.floor_char_boundary(LONGEST_PREVIEW)]),
        _ if outcome.read().is_none() && written.work.is_running() => "Working…".into(),
        text => text,
    };

    let (receipt, link_back) = (RwSignal::new(""), move || Format::link_back(&Address::site(), &link.read_value()));
    let copied =
        Callback::new(move |done| receipt.set(if done { "Copied." } else { "The browser refused; use Download." }));
    let copy = move || match offer.get().item {
        Item::Png(figure) => png::copy(&figure, &link_back(), copied),
        _ => dom::copy(&text(), copied),
    };
    let download = move || match offer.get() {
        Offer { item: Item::Png(figure), file_name, .. } => png::download(&figure, &link_back(), file_name),
        Offer { file_name, .. } => dom::download_text(&file_name, "application/octet-stream", &text()),
    };
    let choose = Callback::new(move |position: usize| {
        wanted.set(titles.read()[position].clone());
        receipt.set("");
    });
    let message = move || outcome.get().and_then(Result::err).unwrap_or_else(|| receipt.get().into());
    view! {
        <div class="row">{slot(move || choice("Export", titles.get(), chosen, choose))}</div>
        <p class="aside" hidden=move || !on_page.has_outdated()>
            "The figures that are dimmed on the page belong to an earlier text, so they are not offered."
        </p>
        <div class="export-preview">
            {picture(offer)} <textarea aria-label="Preview" readonly prop:value=preview></textarea>
        </div>
        <div class="row">
            {guarded_button("Copy", is_ready, copy)}
            {guarded_button("Download", is_ready, download)}
            {button("Print a handout", move || {
                close.run(());
                window().print().ok();
            })}
            {button("Close", move || close.run(()))}
            <span aria-live="polite">{message}</span>
        </div>
        {written.work.crash_notice()}
    }
    .into_any()
}

/// The figure that will be saved, in the inks that it will have.
fn picture(offer: Memo<Offer>) -> AnyView {
    let node = NodeRef::<leptos::html::Canvas>::new();
    let figure = Memo::new(move |_| match offer.get().item {
        Item::Drawing(figure, _) | Item::Png(figure) => Some(figure),
        _ => None,
    });
    Effect::new(move || {
        if let (Some(canvas), Some(figure)) = (node.get(), figure.get()) {
            draw_figure(&canvas, &figure, &[], Theme::Print, 3.0 * figure.width);
        }
    });
    view! { <canvas node_ref=node role="img" aria-label="The figure to be saved" hidden=move || figure.read().is_none()></canvas> }
        .into_any()
}
