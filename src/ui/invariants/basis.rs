//! The monomial basis of a chosen degree.

use leptos::prelude::*;

use super::key_field;
use crate::markup::grouped;
use crate::ui::answer::{Answer, LastReply};
use crate::ui::dom::download_text;
use crate::ui::store::Store;
use crate::ui::typed::TypedIdeal;
use crate::ui::widgets::{LongList, button};
use crate::worker::basis::{Basis, ListBasis};

/// How many monomials are shown before more are asked for.
const FIRST_SHOWN: usize = 40;

/// There is no question until a degree has been typed.
pub fn basis_of(typed: TypedIdeal) -> Answer<LastReply<ListBasis>> {
    let degree = typed.store.text("basis");
    Answer::to(move || Some(LastReply(ListBasis { degree: degree.get()?, text: typed.analysis().text.clone() })))
}

#[component]
pub fn BasisPanel(store: Store, basis: Answer<LastReply<ListBasis>>) -> impl IntoView {
    let degree = store.text("basis");
    let words = |outcome: &Result<Basis, String>| match outcome {
        Ok(basis) => listing(basis),
        Err(cause) => view! { <p class="error sentence">{cause.clone()} "."</p> }.into_any(),
    };
    let shown = basis.show("listing", move |shown| {
        (move || degree.read().as_ref().and_then(|_| shown.with(|outcome| outcome.as_ref().map(words)))).into_any()
    });
    view! {
        <div class="basis">
            {key_field("Basis in degree", store, "basis", Signal::default())}
            {shown}
            {basis.work.crash_notice()}
        </div>
    }
}

fn listing(basis: &Basis) -> AnyView {
    let (monomials, text, count) = (basis.first_monomials.clone(), basis.text.clone(), basis.first_monomials.len());
    let item = move |position: usize| {
        view! { {if position > 0 { ", " } else { " " }} {monomials[position].view()} }.into_any()
    };
    let cut = (count < basis.count)
        .then(|| format!("The page lists only the first {}. The file has them all.", grouped(count)));
    view! {
        <p>{basis.sentence.view()} <LongList count first=FIRST_SHOWN item /></p>
        <div class="row" hidden=count == 0>
            {button("Save the basis", move || download_text("basis.txt", "text/plain", &text))}
            <span class="aside">{cut}</span>
        </div>
    }
    .into_any()
}
