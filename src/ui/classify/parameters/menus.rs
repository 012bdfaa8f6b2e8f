//! What is shown of a family. The choices are kept in the link.

use leptos::prelude::*;

use super::TypedIdeal;
use crate::family::{Colouring, Filter, ParameterAxis, Plane, Questions};
use crate::read::Parameter;
use crate::ui::store::History;
use crate::ui::widgets::{choice, slot};

/// The values of the link's key `map`, and their names in the menu. The last is for a list alone.
const TOPICS: [(&str, &str); 4] =
    [("verdict", "Verdict"), ("wlp", "WLP"), ("slp", "SLP"), ("primes", "Failing primes")];

/// The map, the whole list, and then the list under each of [`Filter::ALL`].
const VIEWS: [&str; 9] = [
    "Map",
    "List of all",
    "List: table ideals",
    "List: not table ideals",
    "List: symmetric",
    "List: WLP holds",
    "List: WLP fails",
    "List: SLP holds",
    "List: SLP fails",
];

#[derive(Clone, Copy)]
pub struct Choices {
    typed: TypedIdeal,
    plane: Memo<Plane>,
    pub is_list: Memo<bool>,
    pub only: Memo<Option<Filter>>,
    /// A position in [`TOPICS`].
    topic: Memo<usize>,
}

impl Choices {
    pub fn new(typed: TypedIdeal, plane: Memo<Plane>) -> Self {
        let (list, asked) = (typed.store.text("list"), typed.store.text("map"));
        let is_list = Memo::new(move |_| list.read().is_some());
        let topic = Memo::new(move |_| {
            let chosen = topics(is_list.get()).iter().position(|(key, _)| asked.read().as_deref() == Some(key));
            chosen.unwrap_or_else(|| usual_topic(&plane.read()))
        });
        Self { typed, plane, is_list, only: Memo::new(move |_| Filter::named(list.read().as_deref()?)), topic }
    }

    /// Without their characteristic.
    pub fn questions(self) -> Questions {
        let colouring = [Colouring::Verdict, Colouring::Wlp, Colouring::Slp].get(self.topic.get()).copied();
        let questions = colouring.map_or(Questions { primes: true, ..Questions::default() }, Colouring::questions);
        self.only.get().map_or(questions, |filter| filter.added_to(questions))
    }

    pub fn menus(self, parameters: Memo<Vec<Parameter>>) -> AnyView {
        let Self { typed, plane, is_list, only, topic } = self;
        let view = Signal::derive(move || only.get().map_or(is_list.get().into(), |filter| 2 + filter as usize));
        let show = Callback::new(move |position: usize| {
            let list = position.checked_sub(2).map_or("all", |filter| Filter::ALL[filter].name());
            typed.store.set(History::Push, &[("list", Some(list).filter(|_| position > 0))]);
        });
        let ask = Callback::new(move |position: usize| {
            let key = Some(TOPICS[position].0).filter(|_| position != usual_topic(&plane.read()));
            typed.store.set(History::Push, &[("map", key)]);
        });
        let others = move || {
            let names = topics(is_list.get()).iter().map(|&(_, name)| name.into()).collect();
            match is_list.get() {
                true => choice("Answer", names, topic.into(), ask),
                false => {
                    vec![choice("Colour by", names, topic.into(), ask), axis_menus(typed, parameters, plane)].into_any()
                }
            }
        };
        vec![choice("Show", VIEWS.map(Into::into).into(), view, show), slot(others)].into_any()
    }
}

fn topics(is_list: bool) -> &'static [(&'static str, &'static str)] {
    if is_list { &TOPICS } else { &TOPICS[..3] }
}

/// The verdict is the same in every characteristic, so along such an axis it is the WLP.
fn usual_topic(plane: &Plane) -> usize {
    plane.axes().any(|axis| axis.is_characteristic).into()
}

/// Menus for the two axes, where there is a choice.
fn axis_menus(typed: TypedIdeal, parameters: Memo<Vec<Parameter>>, plane: Memo<Plane>) -> AnyView {
    let names = Memo::new(move |_| {
        ParameterAxis::ranges(&parameters.read()).into_iter().map(|axis| axis.name).collect::<Vec<_>>()
    });
    let current = move || {
        plane.with(|plane| [Some(&plane.across), plane.up.as_ref()].map(|axis| axis.map(|axis| axis.name.clone())))
    };
    let menu = move |side: usize, label, options: Vec<String>| {
        // The last option of the second menu is no axis, and so is the position past the names.
        let chosen = Signal::derive(move || {
            names.read().iter().take_while(|&name| Some(name) != current()[side].as_ref()).count()
        });
        let choose = Callback::new(move |position: usize| {
            let (mut axes, name) = (current(), names.read().get(position).cloned());
            if axes[1 - side] == name {
                axes.swap(0, 1);
            }
            axes[side] = name;
            // Only a strip's own parameter can have left the first place empty.
            let other = || names.read().iter().find(|&name| Some(name) != axes[1].as_ref()).cloned();
            let [across, up] = [axes[0].clone().or_else(other), axes[1].clone()].map(Option::unwrap_or_default);
            typed.store.set(History::Push, &[("across", Some(&across)), ("up", Some(&up))]);
        });
        choice(label, options, chosen, choose)
    };
    slot(move || match names.get() {
        names if names.len() < 2 => ().into_any(),
        names => {
            vec![menu(0, "Across", names.clone()), menu(1, "Up", [names, vec!["none".into()]].concat())].into_any()
        }
    })
}
