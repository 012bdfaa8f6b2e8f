//! A lab worker, and the two panels of the page that it writes to.

use leptos::prelude::*;
use wasm_bindgen::UnwrapThrowExt;

use crate::ui::dom::download;
use crate::ui::runner::Runner;
use crate::ui::widgets::Canvas;
use crate::worker::lab::{LabJob, Part, Reply, Request, Stage, Task};

#[derive(Clone, Copy)]
pub struct Desk {
    runner: Runner,
    panels: [Panel; 2],
}

#[derive(Clone, Copy)]
struct Panel {
    status: RwSignal<(Stage, String)>,
    parts: RwSignal<Vec<Part>>,
}

impl Desk {
    /// `on_trained` is called whenever the worker has finished a model.
    pub fn new(on_trained: Box<dyn Fn()>) -> Self {
        let panels =
            [(); 2].map(|()| Panel { status: RwSignal::new((Stage::Done, String::new())), parts: RwSignal::default() });
        let runner = Runner::new::<LabJob>(move |Reply { panel, stage, mut message, parts, bytes }| {
            if stage == Stage::Download {
                download(
                    &message,
                    &web_sys::Blob::new_with_u8_array_sequence(&js_sys::Array::of1(&bytes)).unwrap_throw(),
                );
                message.insert_str(0, "Downloaded ");
            }
            if stage == Stage::Trained {
                on_trained();
            }
            panels[panel].status.set((stage, message));
            if let Some(parts) = parts {
                panels[panel].parts.set(parts);
            }
        });
        Self { runner, panels }
    }

    pub fn plain() -> Self {
        Self::new(Box::new(|| ()))
    }

    pub fn run(self, panel: usize, task: Task, request: Request, trained: Vec<Request>) {
        self.stop();
        // A description is quick and keeps its shape, so the old one may hold its place meanwhile.
        if task != Task::Describe {
            self.clear(panel);
        }
        self.panels[panel].status.set((Stage::Working, "Starting…".into()));
        self.runner.run(&LabJob { task, request, trained });
    }

    pub fn stop(self) {
        self.runner.cancel();
        for Panel { status, .. } in self.panels {
            if status.read_untracked().0 == Stage::Working {
                status.update(|status| *status = (Stage::Done, format!("Stopped. {}", status.1)));
            }
        }
    }

    pub fn clear(self, panel: usize) {
        self.panels[panel].status.set((Stage::Done, String::new()));
        self.panels[panel].parts.set(Vec::new());
    }

    pub fn is_running(self) -> bool {
        self.runner.is_running.get()
    }

    fn is_working(self, panel: usize) -> bool {
        self.is_running() && self.panels[panel].status.read().0 == Stage::Working
    }

    /// One button starts and stops, so that it keeps the focus.
    pub fn button(self, panel: usize, label: &'static str, start: Box<dyn Fn()>) -> AnyView {
        let press = move |_| if untrack(|| self.is_working(panel)) { self.stop() } else { start() };
        view! { <button type="button" on:click=press>{move || if self.is_working(panel) { "Stop" } else { label }}</button> }
            .into_any()
    }

    /// Progress is shown but not read aloud; results and errors are both.
    pub fn panel(self, panel: usize) -> AnyView {
        let Panel { status, parts } = self.panels[panel];
        let progress = move || if self.is_working(panel) { status.get().1 } else { String::new() };
        let outcome = move || Some(status.get()).filter(|status| status.0 != Stage::Working).map(|status| status.1);
        view! {
            <div class="lab-panel" class:failed=move || status.read().0 == Stage::Failed>
                <p class="lab-progress">{progress}</p>
                <p class="lab-outcome" role="status">{outcome}</p>
                {(panel == 0).then(|| self.runner.crash_notice())}
                <div class="lab-findings">{move || parts.get().into_iter().map(part).collect_view()}</div>
            </div>
        }
        .into_any()
    }
}

fn part((html, figure): Part) -> AnyView {
    let Some((subject, figure)) = figure else { return view! { <div inner_html=html></div> }.into_any() };
    let style = format!("--natural-width: {}", figure.width.ceil() as u32);
    view! {
        <figure style=style>
            <Canvas name=subject.name() figure />
            <figcaption class="unseen" inner_html=html></figcaption>
        </figure>
    }
    .into_any()
}
