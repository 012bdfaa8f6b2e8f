//! The statement in letters that names what a family's map shows.

use leptos::prelude::*;

use crate::markup::Prose;
use crate::ui::answer::{Answer, LastReply};
use crate::ui::classify::TypedIdeal;
use crate::ui::widgets::{button, paragraph};
use crate::worker::letters::StateFamily;

/// `text` is that of any one member, so that moving about the map asks nothing new.
#[component]
pub fn InLetters(typed: TypedIdeal, text: Memo<String>) -> impl IntoView {
    let answer = Answer::in_worker_of(typed.reader, move || Some(LastReply(StateFamily(text.get()))));
    answer.show("beside-map", move |shown| {
        let words = move || shown.with(|reply| reply.as_ref().map_or(Prose::default(), |(words, _)| words.clone()));
        let text = move || shown.with(|reply| reply.as_ref()?.1.clone());
        let derive = move || text().iter().for_each(|text| typed.replace_text(text));
        view! {
            {paragraph("", words)}
            <span hidden=move || text().is_none()>{button("See the derivation", derive)}</span>
        }
        .into_any()
    })
}
