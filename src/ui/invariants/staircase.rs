//! The staircase of standard monomials, which in three variables turns under the pointer and the arrow keys.

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use super::gluing::Gluing;
use crate::explain::boxes::staircase_legend;
use crate::figure::{Figure, MAX_STAIRCASE_GENERATORS, Point, Staircase, Viewpoint, point};
use crate::markup::{Prose, prose};
use crate::ui::look::Look;
use crate::ui::typed::TypedIdeal;
use crate::ui::widgets::{Canvas, TextTwin, paragraph};

const DEGREES_PER_PIXEL: f64 = 0.5;
const DEGREES_PER_KEY: f64 = 10.0;

/// Nothing, unless the ideal is proper and Artinian in two or three variables.
#[component]
pub fn StaircaseFigure(
    typed: TypedIdeal,
    /// Leaves out the parts that the colon steps cut it into.
    #[prop(optional)]
    uncut: bool,
    /// Cuts it into these boxes instead, once they are known.
    #[prop(optional)]
    gluing: Option<Gluing>,
) -> impl IntoView {
    let staircase = Memo::new(move |_| {
        let analysis = typed.analysis();
        let staircase = Staircase::new(&analysis.derivation, analysis.set())?;
        let cuts = gluing.and_then(|gluing| gluing.with_current(|glued| glued.as_ref()?.staircase_cuts())?);
        Some(if uncut { staircase.uncut() } else { staircase.glued(cuts) })
    });
    let exists = Memo::new(move |_| staircase.read().is_some());
    let excuse = move || {
        let ideal = &typed.analysis().reading.ideal;
        if ideal.variable_count() <= 3 && ideal.generators().len() > MAX_STAIRCASE_GENERATORS {
            prose!("The staircase is drawn for at most # generators.", MAX_STAIRCASE_GENERATORS)
        } else {
            Prose::default()
        }
    };
    move || if exists.get() { untrack(|| drawing(typed, staircase)) } else { paragraph("aside", excuse) }
}

fn drawing(typed: TypedIdeal, staircase: Memo<Option<Staircase>>) -> AnyView {
    let viewpoint = RwSignal::new(Viewpoint::default());
    let figure = Memo::new(move |_| {
        staircase.read().as_ref().map_or_else(Figure::default, |it| it.figure(viewpoint.get(), &typed.pointed.read()))
    });
    let is_solid = move || staircase.read().as_ref().is_some_and(Staircase::is_solid);
    let turn = move |by: Point| viewpoint.update(|viewpoint| *viewpoint = viewpoint.turned(by));

    let grip = StoredValue::new(Point::default());
    let place = |event: &PointerEvent| point(event.client_x().into(), event.client_y().into());
    let grab = move |event: PointerEvent| {
        if is_solid() && event.button() == 0 {
            grip.set_value(place(&event));
            event_target::<Element>(&event).set_pointer_capture(event.pointer_id()).ok();
        }
    };
    let drag = move |event: PointerEvent| {
        if is_solid() && event_target::<Element>(&event).has_pointer_capture(event.pointer_id()) {
            turn((place(&event) - grip.get_value()) * DEGREES_PER_PIXEL);
            grip.set_value(place(&event));
        }
    };
    let press = move |event: KeyboardEvent| {
        let direction = match &*event.key() {
            _ if !is_solid() || event.alt_key() || event.meta_key() => return,
            "ArrowLeft" => point(-1.0, 0.0),
            "ArrowRight" => point(1.0, 0.0),
            "ArrowUp" => point(0.0, -1.0),
            "ArrowDown" => point(0.0, 1.0),
            _ => return,
        };
        event.prevent_default();
        turn(direction * DEGREES_PER_KEY);
    };
    let words =
        move |describe: &dyn Fn(&Staircase) -> Prose| staircase.read().as_ref().map_or_else(Prose::default, describe);
    let twin =
        move |is_open: bool| staircase.read().as_ref().filter(|_| is_open).map(Staircase::boxes_as_text).into_any();
    view! {
        <figure class="staircase-figure">
            <figcaption>{paragraph("", move || words(&caption))}</figcaption>
            <div class:turnable=is_solid on:pointerdown=grab on:pointermove=drag on:keydown=press>
                <Canvas name="Staircase" figure pointed=typed.pointed />
            </div>
            {paragraph("aside", move || words(&|staircase| staircase_legend(&staircase.corners(), staircase.is_cut_into_boxes(), typed.analysis().set())))}
            <TextTwin class="twin lines" content=twin />
        </figure>
    }
    .into_any()
}

fn caption(staircase: &Staircase) -> Prose {
    let scale = if staircase.is_to_scale() { "" } else { ", not to scale" };
    let hint = if staircase.is_solid() && !Look::current().is_printing.get() {
        "; drag or use the arrow keys to turn them"
    } else {
        ""
    };
    prose!("The [standard monomials|standard monomial]##", scale, hint)
}
