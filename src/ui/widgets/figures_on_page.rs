use leptos::prelude::*;

use crate::figure::Figure;

/// The figures that are on the page, each under its name, for the Export dialogue.
#[derive(Clone, Copy, Default)]
pub struct FiguresOnPage(pub RwSignal<Vec<(&'static str, Signal<Figure>)>>);

impl FiguresOnPage {
    /// Lists a figure for as long as the current component lives.
    pub fn add(name: &'static str, figure: Signal<Figure>) {
        let Self(figures) = expect_context();
        figures.write().push((name, figure));
        on_cleanup(move || {
            figures.try_update(|figures| figures.retain(|&(_, listed)| listed != figure));
        });
    }
}
