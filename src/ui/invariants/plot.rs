//! The Hilbert plot, whose values show under the pointer and follow the arrow keys.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::{Invariants, as_lines};
use crate::explain::Commentator;
use crate::figure::{Figure, HilbertSketch, JordanSketch, hilbert_plot};
use crate::markup::{Prose, grouped, prose};
use crate::ui::look::Look;
use crate::ui::widgets::{Canvas, Pointed, paragraph};

/// The plot is laid out for the window rather than shrunk to it, so that its numbers stay legible.
const WIDTHS: [f64; 2] = [320.0, 520.0];

pub fn hilbert_figure(facts: Invariants, lefschetz: Invariants) -> AnyView {
    facts.show("hilbert-figure", move |found| {
        let hilbert = Memo::new(move |_| found.with(|found| found.hilbert.clone()));
        // The strings of one ideal must not lie under the bars of another.
        let jordan =
            Memo::new(move |_| lefschetz.with_current(|found| found.jordan.clone())?.filter(|_| facts.is_current()));
        let exists = Memo::new(move |_| hilbert.read().is_some());
        (move || exists.get().then(|| untrack(|| plot(hilbert, jordan)))).into_any()
    })
}

fn plot(hilbert: Memo<Option<HilbertSketch>>, jordan: Memo<Option<JordanSketch>>) -> AnyView {
    let (pointed, look) = (Pointed::default(), Look::current());
    let figure = Memo::new(move |_| {
        look.theme();
        let room = window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(0.0) - 32.0;
        let draw = |sketch| hilbert_plot(sketch, jordan.read().as_ref(), room.clamp(WIDTHS[0], WIDTHS[1]));
        hilbert.read().as_ref().map_or_else(Figure::default, draw)
    });
    let value = move || {
        let sketch = hilbert.read();
        let bar = pointed.read().first().and_then(|&position| sketch.as_ref()?.bars.get(position));
        bar.map(|bar| prose!("$h(#)$ = #", bar.degree, grouped(&bar.value)).view())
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
        hilbert.read().as_ref().map_or_else(Prose::default, |sketch| describe(sketch, jordan.read().as_ref()))
    };
    view! {
        <figure on:keydown=step on:mouseleave=move |_| pointed.set(Vec::new())>
            <figcaption>{paragraph("", move || words(caption))}</figcaption>
            <p class="readout" aria-live="polite">{value}</p>
            <Canvas name="Hilbert function" figure pointed />
            {as_lines(move || words(twin))}
        </figure>
    }
    .into_any()
}

fn caption(sketch: &HilbertSketch, jordan: Option<&JordanSketch>) -> Prose {
    let strings = jordan.map(|jordan| [jordan.strings.len(), jordan.kinds as usize]);
    Commentator::plot_caption((!sketch.is_complete()).then_some(sketch.bars.len()), strings)
}

fn twin(sketch: &HilbertSketch, jordan: Option<&JordanSketch>) -> Prose {
    let values = sketch.bars.iter().map(|bar| format!("h({}) = {}", bar.degree, bar.value));
    let strings = jordan.iter().flat_map(|jordan| &jordan.strings).map(|strings| {
        format!("strings from degree {} to {}: {}", strings.degrees[0], strings.degrees[1], strings.count)
    });
    Prose::text(values.chain(strings).collect::<Vec<_>>().join("\n"))
}
