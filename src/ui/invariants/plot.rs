//! The Hilbert plot, whose values show under the pointer and follow the arrow keys.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::as_lines;
use super::study::Study;
use crate::figure::{Figure, HilbertSketch, JordanSketch, hilbert_plot};
use crate::notation::markup::{Prose, grouped, prose};
use crate::ui::look::Look;
use crate::ui::widgets::{Canvas, Pointed, paragraph};

/// The plot is laid out for the window rather than shrunk to it, so that its numbers stay legible.
const WIDTHS: [f64; 2] = [320.0, 520.0];

#[component]
pub fn HilbertFigure(study: Study) -> impl IntoView {
    let exists = Memo::new(move |_| study.hilbert.read().is_some());
    move || exists.get().then(|| untrack(|| plot(study)))
}

fn plot(study: Study) -> AnyView {
    let (pointed, look) = (Pointed::default(), Look::current());
    let figure = Memo::new(move |_| {
        look.theme();
        let room = window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(0.0) - 32.0;
        let draw = |sketch| hilbert_plot(sketch, study.jordan.read().as_ref(), room.clamp(WIDTHS[0], WIDTHS[1]));
        study.hilbert.read().as_ref().map_or_else(Figure::default, draw)
    });
    let value = move || {
        let sketch = study.hilbert.read();
        let bar = pointed.read().first().and_then(|&position| sketch.as_ref()?.bars.get(position));
        bar.map_or_else(String::new, |bar| prose!("$h(#)$ = #", bar.degree, grouped(&bar.value)).html())
    };
    let step = move |event: KeyboardEvent| {
        let (last, current) = (figure.read().targets.len().saturating_sub(1), pointed.read().first().copied());
        let next = match &*event.key() {
            _ if event.alt_key() || event.meta_key() => return,
            "ArrowRight" => current.map_or(0, |current| last.min(current + 1)),
            "ArrowLeft" => current.map_or(last, |current| current.saturating_sub(1)),
            _ => return,
        };
        event.prevent_default();
        pointed.set(vec![next]);
    };
    let words = move |describe: fn(&HilbertSketch, Option<&JordanSketch>) -> Prose| {
        study
            .hilbert
            .read()
            .as_ref()
            .map_or_else(Prose::default, |sketch| describe(sketch, study.jordan.read().as_ref()))
    };
    view! {
        <figure class="hilbert-figure findings" on:keydown=step on:mouseleave=move |_| pointed.set(Vec::new())>
            <figcaption>{paragraph("", move || words(caption))}</figcaption>
            <p class="readout" aria-live="polite" inner_html=value></p>
            <Canvas name="Hilbert function" figure pointed />
            {as_lines(move || words(twin))}
        </figure>
    }
    .into_any()
}

fn caption(sketch: &HilbertSketch, jordan: Option<&JordanSketch>) -> Prose {
    let degrees =
        if sketch.is_complete() { String::new() } else { format!(" at {} of its degrees", sketch.bars.len()) };
    let strings = match jordan {
        None => Prose::default(),
        Some(jordan) if jordan.strings.len() == jordan.kinds as usize => prose!(", over the Jordan strings of $ℓ$"),
        Some(jordan) => {
            prose!(", over # of the # kinds of Jordan string of $ℓ$", jordan.strings.len(), grouped(jordan.kinds))
        }
    };
    prose!("The Hilbert function##", degrees, strings)
}

fn twin(sketch: &HilbertSketch, jordan: Option<&JordanSketch>) -> Prose {
    let values = sketch.bars.iter().map(|bar| format!("h({}) = {}", bar.degree, bar.value));
    let strings = jordan.iter().flat_map(|jordan| &jordan.strings).map(|strings| {
        format!("strings from degree {} to {}: {}", strings.degrees[0], strings.degrees[1], strings.count)
    });
    Prose::text(values.chain(strings).collect::<Vec<_>>().join("\n"))
}
