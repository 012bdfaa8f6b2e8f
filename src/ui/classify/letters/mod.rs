//! A text whose exponents are letters: its cases, and the derivation of each. A worker does all the mathematics.

mod beside_map;
mod case;

use leptos::prelude::*;

pub use beside_map::InLetters;

use super::TypedIdeal;
use crate::markup::{Formula, Prose};
use crate::read::Fix;
use crate::ui::answer::dimmed_while;
use crate::ui::shared::Shared;
use crate::ui::store::History;
use crate::ui::widgets::{button, kept, number_field, paragraph, slot};
use crate::worker::letters::Theorem;
use case::ChosenCase;

type LastTheorem = Memo<Shared<Theorem>>;

/// A part of the page that takes the place of `numbers` for as long as the last good text is in letters.
pub fn letters_or(
    typed: TypedIdeal,
    letters: fn(TypedIdeal, LastTheorem) -> AnyView,
    numbers: impl Fn() -> AnyView + Send + 'static,
) -> AnyView {
    let is_in_letters = Memo::new(move |_| typed.theorem.read().is_some());
    let content = move || {
        // The parts may be asked once more as the letters go.
        let last =
            Memo::new(move |before: Option<&_>| typed.theorem.get().or(before.cloned()).expect("it starts with one"));
        dimmed_while("in-letters", move || typed.latest.read().theorem().is_none(), move || letters(typed, last))
    };
    slot(move || if is_in_letters.get() { untrack(content) } else { untrack(&numbers) })
}

pub fn read_as(_: TypedIdeal, theorem: LastTheorem) -> AnyView {
    let notes = move || theorem.read().notes.iter().map(|note| view! { <p>{note.clone()}</p> }).collect_view();
    view! {
        <div class="read-as">
            <p class="reading"><span class="aside">"read as "</span> {kept(move || theorem.read().ideal.clone(), Formula::view)}</p>
            <div class="notes">{notes}</div>
        </div>
    }
    .into_any()
}

pub fn nothing(_: TypedIdeal, _: LastTheorem) -> AnyView {
    ().into_any()
}

/// All that follows the verdict.
pub fn cases(typed: TypedIdeal, theorem: LastTheorem) -> AnyView {
    let asked = typed.store.number("case");
    let position = Memo::new(move |_| (asked.get().unwrap_or(1) as usize).min(theorem.read().count).saturating_sub(1));
    let has_derivation = Memo::new(move |_| theorem.read().count > 0);
    let offer = move |Fix { label, text }: Fix| button(label, move || typed.replace_text(&text));
    view! {
        <div class="scope">
            {paragraph("aside", move || theorem.read().scope.clone())}
            <span class="offers">{move || theorem.get().offers.iter().cloned().map(offer).collect_view()}</span>
        </div>
        {chooser(typed, theorem, position)}
        {slot(move || has_derivation.get().then(|| untrack(|| view! { <ChosenCase typed theorem position /> }.into_any())).into_any())}
    }
    .into_any()
}

/// A button for each case, or a field for its number if there are many. The step stays, so that cases can be compared.
fn chooser(typed: TypedIdeal, theorem: LastTheorem, position: Memo<usize>) -> AnyView {
    let choose = move |number: usize| {
        typed.store.set(History::Replace, &[("case", (number > 1).then(|| number.to_string()).as_deref())]);
    };
    slot(move || {
        let theorem = theorem.get();
        let (one, all) = if theorem.has_cases { ("Case", "Cases") } else { ("Order", "Orders") };
        let titled = |(own, title): (usize, &Prose)| {
            view! {
                <button type="button" aria-pressed=move || (position.get() == own).to_string() on:click=move |_| choose(own + 1)>
                    <span class="aside">{format!("({})", own + 1)}</span> " " {title.view()}
                </button>
            }
        };
        let controls = match theorem.count {
            0 | 1 => return ().into_any(),
            count if theorem.titles.is_empty() => {
                let number = Signal::derive(move || position.get() as u32 + 1);
                let field =
                    number_field(one, [1, count as u32], number, Callback::new(move |own| choose(own as usize)));
                view! { {field} {format!("of {count}")} }.into_any()
            }
            _ => theorem.titles.iter().enumerate().map(titled).collect_view().into_any(),
        };
        view! { <div class="cases offers" role="group" aria-label=all>{controls}</div> }.into_any()
    })
}
