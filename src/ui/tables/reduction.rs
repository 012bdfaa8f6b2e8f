use leptos::prelude::*;

use super::EditedTable;
use crate::explain::reduction_step;
use crate::figure::{reduction_figures, whole_tables};
use crate::markup::prose;
use crate::table::Table;
use crate::ui::widgets::{Canvas, FiguresOnPage, MOST_WHOLE_COLUMNS, Stepper, Steps, paragraph};

/// The steps to the normal form, beside the table before and after the current one.
#[component]
pub fn ReductionSteps(edited: EditedTable, #[prop(optional)] from_the_start: bool) -> impl IntoView {
    let count = Memo::new(move |_| {
        let matrices = edited.latest.get().ok();
        matrices.and_then(|matrices| Some(matrices.reduction.as_ref()?.steps().count())).unwrap_or(0)
    });
    let steps = Steps::new(edited.store, count);
    let steps = if from_the_start { steps.opening_at_first() } else { steps };
    let explain = Callback::new(move |position| {
        let matrices = edited.latest.get().ok();
        let step = matrices.and_then(|matrices| {
            let reduction = matrices.reduction.as_ref()?;
            Some(reduction_step(reduction, reduction.step(position), matrices.set()))
        });
        step.unwrap_or_default()
    });
    let figures = Memo::new(move |_| {
        let matrices = edited.latest.get().ok()?;
        let reduction = matrices.reduction.as_ref()?;
        Some(reduction_figures(reduction, reduction.step(steps.current.get()), &matrices.ring))
    });
    let picture = move |(side, name): (usize, &'static str)| {
        let figure =
            Signal::derive(move || figures.read().as_ref().map(|figures| figures[side].clone()).unwrap_or_default());
        let caption = move || match (side, steps.is_at_end()) {
            (0, true) => prose!("As given"),
            (_, true) => prose!("At the end"),
            _ => prose!("#", name),
        };
        view! { <figure><figcaption>{paragraph("", caption)}</figcaption> <Canvas name figure /></figure> }
    };
    FiguresOnPage::add_whole("Finished table", move || {
        let matrices = edited.latest.get().ok().filter(|matrices| matrices.ring.names().len() <= MOST_WHOLE_COLUMNS)?;
        let tables = matrices.reduction.as_ref()?.end.as_ref()?.tables();
        Some(whole_tables(&Vec::from_iter(tables.iter().map(Table::grid)), &matrices.ring))
    });
    let exists = Memo::new(move |_| count.get() > 0);
    move || {
        exists.get().then(|| {
            view! {
                <div class="derivation reduction">
                    <Stepper title="Reduction" steps explain />
                    <div class="figures">{[(0, "Before"), (1, "After")].into_iter().map(picture).collect_view()}</div>
                </div>
            }
        })
    }
}
