//! The hills of the boxes, with their text twin.

use leptos::prelude::*;

use super::{Canvas, LongList, Pointable, Pointed, TextTwin, paragraph};
use crate::algebra::Ring;
use crate::explain::boxes;
use crate::figure::{Slide, box_key, pieces_figure};
use crate::markup::Typesetter;
use crate::recognise::Step;
use crate::table::Dissection;
use crate::ui::look::Look;

/// The figure is laid out for the window rather than shrunk to it, so that its numbers stay legible.
const WIDTHS: [f64; 2] = [328.0, 470.0];

const SLIDE_MILLISECONDS: f64 = 350.0;

#[component]
pub fn Hills(
    tables: Memo<(Ring, Vec<Dissection>)>,
    #[prop(into, default = Step::Conclusion.into())] step: Signal<Step>,
    pointed: Pointed,
    /// Whether a hill whose centre changes slides there.
    #[prop(optional)]
    sliding: bool,
    #[prop(default = "Hills")] name: &'static str,
) -> impl IntoView {
    let (look, motion) = (Look::current(), RwSignal::new(Motion::default()));
    Effect::new(move |before: Option<Vec<Dissection>>| {
        let is_wanted = sliding && !prefers_stillness();
        if let Some(from) = before.filter(|_| is_wanted) {
            motion.set(Motion { from, started: js_sys::Date::now(), left: 1.0 });
            advance(motion);
        }
        if sliding { tables.read().1.clone() } else { Vec::new() }
    });
    let width = Memo::new(move |_| {
        look.theme();
        let room = window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(0.0) - 32.0;
        room.clamp(WIDTHS[0], WIDTHS[1])
    });
    let figure = Memo::new(move |_| {
        let ((ring, tables), motion) = (&*tables.read(), motion.read());
        pieces_figure(tables, ring, step.get(), width.get(), Slide { from: &motion.from, left: motion.left })
    });
    let exists = Memo::new(move |_| !tables.read().1.is_empty());
    let content = move || {
        let twin = move |is_open: bool| is_open.then(|| untrack(|| as_text(tables, step))).into_any();
        view! {
            <figure class="hills">
                <figcaption>{paragraph("", move || boxes::caption(&tables.read().1))}</figcaption>
                <Canvas name figure pointed />
                <TextTwin class="twin lines" content=twin />
            </figure>
        }
    };
    move || exists.get().then(|| untrack(content))
}

/// A paragraph for each box that is known, which lights up with its hill.
fn as_text(tables: Memo<(Ring, Vec<Dissection>)>, step: Signal<Step>) -> AnyView {
    let lines = Memo::new(move |_| {
        let (ring, tables) = &*tables.read();
        let of_table = |table: &Dissection| {
            let (position, lines) = (table.table, boxes::in_words(table, step.get(), Typesetter::with_room(ring, 90)));
            lines.into_iter().map(move |(number, words)| (number.map(|number| box_key(position, number)), words))
        };
        tables.iter().flat_map(of_table).collect::<Vec<_>>()
    });
    let item = move |position: usize| match lines.read().get(position).map(|(key, words)| (*key, words.view())) {
        Some((Some(key), words)) => view! { <p><Pointable keys=vec![key]>{words}</Pointable></p> }.into_any(),
        line => view! { <p>{line.map(|(_, words)| words)}</p> }.into_any(),
    };
    view! { <LongList count=Signal::derive(move || lines.read().len()) first=30usize item /> }.into_any()
}

#[derive(Default)]
struct Motion {
    from: Vec<Dissection>,
    started: f64,
    left: f64,
}

fn advance(motion: RwSignal<Motion>) {
    request_animation_frame(move || {
        let left = motion.try_update(|motion| {
            let time_left = 1.0 - (js_sys::Date::now() - motion.started) / SLIDE_MILLISECONDS;
            motion.left = time_left.clamp(0.0, 1.0).powi(2);
            motion.left
        });
        if left.is_some_and(|left| left > 0.0) {
            advance(motion);
        }
    });
}

fn prefers_stillness() -> bool {
    window().match_media("(prefers-reduced-motion: reduce)").ok().flatten().is_some_and(|query| query.matches())
}
