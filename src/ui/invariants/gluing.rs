//! How an ideal that is not a table ideal is glued from boxes.

use leptos::prelude::*;

use crate::markup::Prose;
use crate::recognise::{Obstruction, Verdict};
use crate::ui::answer::{Answer, LastReply};
use crate::ui::typed::TypedIdeal;
use crate::ui::widgets::{Hills, LongList, paragraph};
use crate::worker::gluing::{FindGluing, Glued};

/// How many steps are shown before more are asked for.
const FIRST_SHOWN: usize = 9;

pub type Gluing = Answer<LastReply<FindGluing>>;

/// There is no question for a table ideal, or without an Artinian quotient.
pub fn gluing_of(typed: TypedIdeal) -> Gluing {
    Answer::to(move || is_worth_gluing(typed).then(|| LastReply(FindGluing(typed.analysis().text.clone()))))
}

pub fn is_worth_gluing(typed: TypedIdeal) -> bool {
    typed.has_result.get()
        && matches!(typed.analysis().derivation.verdict(), Verdict::NotTable(why) if !matches!(why, Obstruction::NotArtinian(_)))
}

/// The end of the verdict's sentence, if the ideal is glued.
pub fn glued_clause(typed: TypedIdeal) -> Memo<Prose> {
    let gluing = gluing_of(typed);
    Memo::new(move |_| gluing.with_current(|glued| Some(glued.as_ref()?.clause.clone())).flatten().unwrap_or_default())
}

/// The cuts in words, beside the hills of the boxes.
#[component]
pub fn GluingPanel(typed: TypedIdeal, gluing: Gluing) -> impl IntoView {
    let panel = gluing.show("gluing", move |shown| {
        let words = move |class, pick: fn(&Glued) -> &Prose| {
            paragraph(class, move || shown.with(|glued| glued.as_ref().map(pick).cloned().unwrap_or_default()))
        };
        let count =
            Signal::derive(move || shown.with(|glued| glued.as_ref().map_or(0, |glued| glued.story.steps.len())));
        let item = move |position: usize| {
            let step = shown.with(|glued| glued.as_ref()?.story.steps.get(position).map(Prose::view));
            view! { <p class="cut">{step}</p> }.into_any()
        };
        let tables = Memo::new(move |_| shown.with(|glued| glued.as_ref().map(Glued::hills).unwrap_or_default()));
        view! {
            <div>
                {words("", |glued| &glued.story.opening)}
                <LongList count first=FIRST_SHOWN item />
                {words("", |glued| &glued.story.conclusion)}
            </div>
            <Hills name="Glued hills" tables pointed=typed.pointed />
        }
        .into_any()
    });
    view! { {panel} {gluing.work.crash_notice()} }
}
