use leptos::prelude::*;

use crate::figure::Figure;
use crate::ui::answer::Outdated;

/// A wider table is not drawn whole, which would keep the page waiting.
pub const MOST_WHOLE_COLUMNS: usize = 200;

struct Entry<T: 'static> {
    name: &'static str,
    place: Outdated,
    make: Callback<(), T>,
}

/// The figures that are on the page, each under its name, for the Export dialogue. It gives out none that is outdated.
#[derive(Clone, Copy, Default)]
pub struct FiguresOnPage {
    figures: RwSignal<Vec<Entry<Figure>>>,
    /// The data behind some of them.
    csv: RwSignal<Vec<Entry<String>>>,
}

impl FiguresOnPage {
    pub fn current() -> Self {
        expect_context()
    }

    /// Lists a figure for as long as the current component lives. An empty one is left out.
    pub fn add(name: &'static str, figure: Signal<Figure>) {
        enter(Self::current().figures, name, Callback::new(move |()| figure.get()));
    }

    /// The same for one that is drawn only for Export, with nothing left out.
    pub fn add_whole(name: &'static str, draw: impl Fn() -> Option<Figure> + Send + Sync + 'static) {
        Self::add(name, Signal::derive(move || draw().unwrap_or_default()));
    }

    /// The same for the data of the figure with this name.
    pub fn add_csv(name: &'static str, write: Callback<(), String>) {
        enter(Self::current().csv, name, write);
    }

    pub fn figures(self) -> Vec<(&'static str, Figure)> {
        let made = |entry: &Entry<Figure>| Some((entry.name, entry.made().filter(|figure| !figure.shapes.is_empty())?));
        self.figures.read().iter().filter_map(made).collect()
    }

    pub fn csv(self, name: &str) -> Option<String> {
        self.csv.read().iter().find(|entry| entry.name == name)?.made()
    }

    pub fn has_outdated(self) -> bool {
        self.figures.read().iter().any(|entry| entry.place.get())
    }
}

impl<T> Entry<T> {
    fn made(&self) -> Option<T> {
        if self.place.get() { None } else { untrack(|| self.make.try_run(())) }
    }
}

fn enter<T>(list: RwSignal<Vec<Entry<T>>>, name: &'static str, make: Callback<(), T>) {
    list.write().push(Entry { name, place: Outdated::here(), make });
    on_cleanup(move || {
        list.try_update(|list| list.retain(|entry| !entry.make.matches(&make)));
    });
}
