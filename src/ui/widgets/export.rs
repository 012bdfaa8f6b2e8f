//! Taking results away.

use leptos::prelude::*;

use crate::figure::Figure;

/// The figures that are on the page, each under its name.
#[derive(Clone, Copy)]
pub struct Exports(RwSignal<Vec<(&'static str, Signal<Figure>)>>);

impl Exports {
    pub fn provide() {
        provide_context(Self(RwSignal::new(Vec::new())));
    }

    /// Offers a figure for as long as the current component lives.
    pub fn offer(name: &'static str, figure: Signal<Figure>) {
        let Self(figures) = expect_context();
        figures.write().push((name, figure));
        on_cleanup(move || {
            figures.try_update(|figures| figures.retain(|&(_, offered)| offered != figure));
        });
    }
}
