//! The map on its canvas. A click or an arrow key opens a member.

use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent};

use super::sweep::Sweep;
use super::{TypedIdeal, open_member};
use crate::explain::family::cell_in_brief;
use crate::family::FamilyMap;
use crate::figure::{MapLayout, point};
use crate::read::Parameter;
use crate::ui::answer::Shown;
use crate::ui::dom::{closest, on_window, root};
use crate::ui::store::History;
use crate::ui::widgets::Canvas;

/// The width of a map where the window allows it, and what the page's margins take from a narrow window.
const WIDEST: f64 = 580.0;
const MARGINS: f64 = 26.0;

#[component]
pub fn MapCanvas(
    typed: TypedIdeal,
    parameters: Memo<Vec<Parameter>>,
    map: Memo<FamilyMap>,
    shown: Shown<Sweep>,
) -> impl IntoView {
    let measure = || (f64::from(root().client_width()) - MARGINS).clamp(WIDEST / 2.0, WIDEST);
    let room = RwSignal::new(measure());
    on_window("resize", move |_| room.set(measure()));
    let layout = move || MapLayout::new(&map.read().plane, room.get());
    let current = Memo::new(move |_| map.read().plane.place_of(&parameters.read()));
    let figure = Memo::new(move |_| layout().figure(&map.read(), current.get()));

    let open = move |history, place| {
        let plane = map.read().plane.clone();
        if current.get() != Some(place) && map.read().has_member(place) {
            open_member(typed, history, plane.values_at(place));
        }
    };
    let place_under = move |event: &MouseEvent| {
        let scale = figure.read().width.ceil() / f64::from(closest(event, "canvas")?.client_width());
        layout().place_at(point(event.offset_x().into(), event.offset_y().into()) * scale)
    };
    let press = move |event: KeyboardEvent| {
        let (axis, step, is_to_the_end) = match &*event.key() {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return,
            "ArrowLeft" => (0, -1, false),
            "ArrowRight" => (0, 1, false),
            "ArrowDown" if map.read().plane.rows() > 1 => (1, -1, false),
            "ArrowUp" if map.read().plane.rows() > 1 => (1, 1, false),
            "Home" => (0, -1, true),
            "End" => (0, 1, true),
            _ => return,
        };
        event.prevent_default();
        let reached = map.with(|map| {
            let mut ahead = map.members_from(current.get().unwrap_or_default(), axis, step);
            if is_to_the_end { ahead.last() } else { ahead.next() }
        });
        reached.inspect(|&place| open(History::Typing, place));
    };
    let pointed = RwSignal::new(None::<[usize; 2]>);
    let tip = move || {
        let map = map.read();
        let place = pointed.get().filter(|&place| map.plane.has(place))?;
        let reason = shown.with(|rows| Some(rows.at(map.plane.cell(place))?.words.clone()));
        Some(cell_in_brief(&map, place, &reason.unwrap_or_default()).to_string())
    };
    view! {
        <div
            title=tip
            class:on-cell=move || pointed.get().is_some_and(|place| map.read().has_member(place))
            on:mousemove=move |event| pointed.set(place_under(&event))
            on:click=move |event| place_under(&event).map_or((), |place| open(History::Push, place))
            on:keydown=press
        >
            <Canvas name="Map" figure />
        </div>
    }
}
