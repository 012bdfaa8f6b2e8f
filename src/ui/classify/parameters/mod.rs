//! The parameters of a text: its family as a map or a list, and a slider for each range.

mod list;
mod map;
mod menus;
mod sliders;
mod sweep;

use leptos::prelude::*;

use super::TypedIdeal;
use super::letters::InLetters;
use crate::explain::family::{lines, summary, too_many_cells};
use crate::explain::published::{PUBLISHED, published_position};
use crate::family::{FamilyMap, Filter, Plane, Questions};
use crate::invariants::Characteristic;
use crate::markup::{Prose, prose};
use crate::read::{Parameter, at_first_member, with_values};
use crate::ui::answer::{Answer, Shown, dimmed_while};
use crate::ui::store::History;
use crate::ui::widgets::{FiguresOnPage, TextTwin, kept, paragraph, paragraphs, slot};
use map::MapCanvas;
use menus::Choices;
use sliders::Sliders;
use sweep::{Rows, Sweep};

/// A longer text is not rewritten on the main thread just to see whether its family is still the same.
const LONGEST_COMPARED: usize = 100_000;

#[component]
pub fn Parameters(typed: TypedIdeal) -> impl IntoView {
    // While a range is half typed the last map stays, dimmed, so that the page below it does not jump.
    let is_stale =
        Memo::new(move |_| typed.latest.with(|latest| latest.analysis().is_none() && latest.parameters().is_empty()));
    let parameters = Memo::new(move |before: Option<&Vec<_>>| match before {
        Some(before) if is_stale.get() => before.clone(),
        _ => typed.latest.read().parameters().to_vec(),
    });
    let (across, up) = (typed.store.text("across"), typed.store.text("up"));
    let plane = Memo::new(move |_| Plane::choose(&parameters.read(), across.read().as_deref(), up.read().as_deref()));
    let has_range = Memo::new(move |_| plane.read().is_some());
    slot(move || {
        let Some(first) = has_range.get().then(|| plane.get_untracked()).flatten() else { return ().into_any() };
        let last = last_known(first, move || plane.get());
        untrack(|| dimmed_while("", move || is_stale.get(), || family(typed, parameters, last, is_stale)))
    })
}

/// Opens an example. A published family is about the WLP, in the characteristic of its text.
pub fn open_example(typed: TypedIdeal, text: &str) {
    let mut changes = vec![("ideal", Some(text))];
    changes.extend(["step", "case", "across", "up", "map", "list"].map(|key| (key, None)));
    if let Some(position) = published_position(text) {
        changes.extend([("map", Some("wlp")), ("char", None), ("list", PUBLISHED[position].list.map(Filter::name))]);
    }
    typed.store.set(History::Push, &changes);
}

/// Opens the member at which some parameters have other values.
fn open_member<'a>(typed: TypedIdeal, history: History, values: impl Iterator<Item = (&'a str, i64)>) {
    let text = with_values(&typed.text.get(), &values.collect::<Vec<_>>());
    let mut changes = vec![("ideal", Some(&*text)), ("step", None)];
    // A characteristic that was typed below would take the place of the member's own.
    if typed.latest.read().parameters().iter().any(|parameter| parameter.is_characteristic) {
        changes.push(("char", None));
    }
    typed.store.set(history, &changes);
}

fn family(typed: TypedIdeal, parameters: Memo<Vec<Parameter>>, plane: Memo<Plane>, is_stale: Memo<bool>) -> AnyView {
    let (choices, characteristic) = (Choices::new(typed, plane), typed.store.text("char"));
    let questions = Memo::new(move |_| match (choices.questions(), characteristic.get().unwrap_or_default().trim()) {
        (questions, typed) if typed.is_empty() || plane.read().has_characteristic() => Ok(questions),
        (questions @ Questions { wlp: false, slp: false, .. }, _) => Ok(questions),
        (questions, typed) => {
            typed.parse().map(|number: Characteristic| Questions { characteristic: Some(number.get()), ..questions })
        }
    });
    // With the text at its first member, moving about leaves the question the same, and the work goes on.
    let text = Memo::new(move |before: Option<&String>| match (before, typed.text.get()) {
        (Some(before), _) if is_stale.get() => before.clone(),
        (_, text) if text.len() > LONGEST_COMPARED => text,
        (_, text) => at_first_member(&text),
    });
    let sweep = Answer::to(move || {
        let plane = (!choices.is_list.get()).then(|| plane.get());
        // Where a filter would spare no work, its rows serve the other filters too.
        let only = choices.only.get().filter(|filter| filter.added_to(Questions::default()) != choices.questions());
        Some(Sweep { text: text.get(), questions: questions.get().ok(), only, plane })
    });

    let members = move |shown: Shown<Sweep>| {
        let picture = move |map| {
            FiguresOnPage::add_csv("Map", Callback::new(move |()| untrack(|| shown.with(|rows| rows.csv(&|_| true)))));
            view! { <MapCanvas typed parameters map shown /> {paragraph("aside", move || too_many_cells(&map.read().plane))} }
                .into_any()
        };
        let refusal = move || shown.with(|rows| rows.outline.as_ref().map(|outline| outline.refusal.clone()));
        let view =
            map_or_list(shown, Box::new(picture), Box::new(move || list::list(typed, parameters, shown, choices.only)));
        vec![paragraph("error sentence", move || refusal().unwrap_or_default()), view].into_any()
    };
    let no_field = move || questions.get().err().map_or(Prose::default(), |error| prose!("#.", error.to_string()));
    view! {
        <div class="parameters" role="group" aria-label="Family" aria-busy=move || sweep.work.is_running().to_string()>
            {sweep.show("map", members)}
            <div class="map-side">
                <div class="row">{choices.menus(parameters)} {sweep::progress(sweep)}</div>
                <Sliders typed parameters />
                {paragraph("error sentence", no_field)}
                {sweep.show("", in_words)}
                <InLetters typed text />
                {source(typed)}
                {sweep.work.crash_notice()}
            </div>
        </div>
    }
    .into_any()
}

/// What the map shows, and what qualifies it or the list.
fn in_words(shown: Shown<Sweep>) -> AnyView {
    let of_map = |map: Memo<FamilyMap>| {
        let twin = move |is_open| if is_open { paragraphs(&lines(&map.read())) } else { ().into_any() };
        view! {
            <div class="map-summary">{kept(move || summary(&map.read()), Prose::view)}</div>
            <TextTwin class="twin lines" content=twin />
        }
        .into_any()
    };
    let remarks = move || shown.with(|rows| rows.reading.caveat.clone().then(rows.reading.note.clone()));
    vec![paragraph("map-remarks", remarks), map_or_list(shown, Box::new(of_map), Box::new(|| ().into_any()))].into_any()
}

/// One view for as long as the rows are those of a map, and another while they are those of a list.
fn map_or_list(
    shown: Shown<Sweep>,
    of_map: Box<dyn Fn(Memo<FamilyMap>) -> AnyView + Send>,
    of_list: Box<dyn Fn() -> AnyView + Send>,
) -> AnyView {
    let is_map = Memo::new(move |_| shown.with(Rows::is_map));
    slot(move || match is_map.get().then(|| untrack(|| shown.with(Rows::map))).flatten() {
        Some(first) => untrack(|| of_map(last_known(first, move || shown.with(Rows::map)))),
        None => untrack(&of_list),
    })
}

/// For a part of the page that may be asked once more as its subject goes.
fn last_known<T: Clone + PartialEq + Send + Sync + 'static>(
    first: T,
    now: impl Fn() -> Option<T> + Send + Sync + 'static,
) -> Memo<T> {
    Memo::new(move |before: Option<&T>| now().unwrap_or_else(|| before.unwrap_or(&first).clone()))
}

/// What the literature says of the family, if it is one of the examples.
fn source(typed: TypedIdeal) -> AnyView {
    let cite = |&position: &Option<usize>| {
        let Some(published) = position.map(|position| &PUBLISHED[position]) else { return ().into_any() };
        view! {
            <p class="aside map-source">
                {(published.claim)().view()} " See " {published.authors} ", "
                <a href=format!("https://arxiv.org/abs/{}", published.arxiv) rel="noreferrer" target="_blank">
                    "arXiv:" {published.arxiv}
                </a>
                "."
            </p>
        }
        .into_any()
    };
    kept(move || published_position(&typed.text.read()), cite)
}
