//! The presets that tell the story, and a widget that runs one inside a lesson.

use leptos::prelude::*;

use super::desk::Desk;
use crate::notation::Link;
use crate::ui::store::Store;
use crate::worker::lab::{Request, Task};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Preset {
    title: &'static str,
    /// Its keys in a link.
    keys: &'static str,
    remark: &'static str,
}

impl Preset {
    pub const EASY: Self = Self {
        title: "Easy data",
        keys: "",
        remark: "The paper’s first experiment sets tables against ideals of quite other shapes, and the network is \
                 almost never wrong. See how far counting the generators gets you.",
    };
    pub const HARD: Self = Self {
        title: "Hard data",
        keys: "data=hard",
        remark: "Now each non-table ideal comes from a table with one entry moved by 1 or 2. The same network does no \
                 better than a coin.",
    };
    pub const LONGER: Self = Self {
        title: "Longer training",
        keys: "data=hard&samples=1000&epochs=1000",
        remark: "Given few ideals and much time, it learns the training set by heart. On the test set it is still a coin.",
    };
    pub const WHY: Self = Self {
        title: "Why",
        keys: "data=hard&why=1",
        remark: "A colour’s sum is a linear relation between entries of the vector. An almost-table breaks it by 1 or \
                 2, among entries that vary by thousands.",
    };
    pub const FIX: Self = Self {
        title: "The fix",
        keys: "data=hard&model=whitened",
        remark: "Whitening rescales every direction by how much the training set’s table ideals vary along it. A broken \
                 relation then stands out, and a small network learns it from the labels alone.",
    };
    const ALL: [Self; 5] = [Self::EASY, Self::HARD, Self::LONGER, Self::WHY, Self::FIX];
    const KEYS: [&str; 7] = ["model", "data", "samples", "epochs", "minimal", "shuffled", "why"];

    /// The link with this preset's settings. It keeps the number of variables and the seed.
    fn applied_to(self, mut link: Link) -> Link {
        let own = Link::parse(self.keys);
        Self::KEYS.iter().for_each(|key| link.set(key, own.get(key).map(str::to_owned)));
        link
    }
}

pub fn story(store: Store) -> AnyView {
    let is_current = move |preset: Preset| preset.applied_to(store.link()) == store.link();
    let step = move |preset: Preset| {
        let open = move |_| store.open(preset.applied_to(untrack(|| store.link())));
        let is_pressed = move || is_current(preset).to_string();
        view! { <li><button type="button" aria-pressed=is_pressed on:click=open>{preset.title}</button></li> }
    };
    let remark = move || {
        Preset::ALL
            .into_iter()
            .find(|&preset| is_current(preset))
            .map_or("Your own experiment.", |preset| preset.remark)
    };
    view! {
        <ol class="lab-story" aria-label="The story">{Preset::ALL.map(step).into_iter().collect_view()}</ol>
        <p class="lab-remark">{remark}</p>
    }
    .into_any()
}

/// A button that runs a preset for real, with room for its figures. No worker is loaded until it is pressed.
pub fn demonstration(preset: Preset) -> AnyView {
    let (desk, link) = (Desk::plain(), preset.applied_to(Link::to_view("lab")).to_string());
    let request = Request { link: link.clone(), ..Request::default() };
    let start = Box::new(move || desk.run(0, Task::Demonstrate, request.clone(), Vec::new()));
    view! {
        <div class="lab-demonstration" role="group" aria-label=preset.title>
            <div class="row">{desk.button(0, "Run it", start)} <a href=link>"Open in the Lab"</a></div>
            {desk.panel(0)}
        </div>
    }
    .into_any()
}
