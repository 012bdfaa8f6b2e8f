//! The live figures of the lessons, put together from the other views' components.

use leptos::prelude::*;

use crate::explain::boxes;
use crate::explain::examples::Example;
use crate::explain::lessons::{Lesson, Topic, no_staircase};
use crate::figure::{Annotation, table_at};
use crate::markup::Prose;
use crate::recognise::Step;
use crate::ui::classify::{DerivationSection, Figures, IdealInput, Parameters, ReadAs, VerdictLine, hills_of};
use crate::ui::dom::{closest, root, scroll_to_show};
use crate::ui::invariants::{HilbertAndLefschetz, StaircaseFigure};
use crate::ui::lab::{Preset, demonstration};
use crate::ui::store::{History, Store};
use crate::ui::tables::{Conditions, EditedTable, Editor, GeneratorsSection, ReductionSteps};
use crate::ui::typed::TypedIdeal;
use crate::ui::widgets::{Canvas, Hills, Pointing, button, paragraph, paragraphs};

pub fn exhibit(topic: Topic) -> AnyView {
    let lesson = topic.lesson();
    let on_ideal = |figure: fn(TypedIdeal) -> AnyView| {
        let typed = TypedIdeal::new(Store::page(), lesson.trials[0].text);
        view! {
            <Pointing pointed=typed.pointed>
                {trials(lesson, Callback::new(move |text| typed.set_text(History::Push, text)))}
                <IdealInput typed />
                <Parameters typed />
                {typed.result(|typed| view! { <ReadAs typed /> }.into_any())}
                <VerdictLine typed />
                {typed.one_frame_later().result(figure)}
            </Pointing>
        }
        .into_any()
    };
    let on_table = |figure: fn(EditedTable) -> AnyView| {
        let edited = EditedTable::new(Store::page(), lesson.trials[0].text);
        view! {
            <Pointing pointed=edited.pointed>
                {trials(lesson, Callback::new(move |text: &str| edited.replace(text.into())))}
                {figure(edited)}
            </Pointing>
        }
        .into_any()
    };
    match topic {
        Topic::Staircases => on_ideal(staircase),
        Topic::Tables => on_table(|edited| editor(edited, Annotation::Diagonal)),
        Topic::Ideals => on_table(|edited| {
            view! { <div class="beside">{editor(edited, Annotation::Diagonal)} <GeneratorsSection edited worked=true /></div> }
                .into_any()
        }),
        Topic::Boxes => on_ideal(|typed| boxes_with_table(typed, true)),
        Topic::Lefschetz => on_ideal(|typed| view! { <HilbertAndLefschetz typed /> }.into_any()),
        Topic::Complex => on_ideal(|typed| view! { <Figures typed with_hills=false /> }.into_any()),
        Topic::Recognition => on_ideal(derivation),
        // The steps come and go with each edit, so they stand below the editor, where they cannot move it.
        Topic::Reduction => on_table(|edited| {
            let steps = view! { <div on:click=reveal_steps><ReductionSteps edited from_the_start=true /></div> };
            (editor(edited, Annotation::Defects), steps).into_any()
        }),
        Topic::Learning => {
            let experiment = |(title, preset)| view! { <h3>{title}</h3> {demonstration(preset)} };
            Vec::from([("Easy data", Preset::EASY), ("Hard data", Preset::HARD)].map(experiment)).into_any()
        }
    }
}

fn trials(lesson: &'static Lesson, choose: Callback<&'static str>) -> AnyView {
    let trial = |example: &'static Example| button(example.title, move || choose.run(example.text));
    view! { <div class="offers trials"><span class="aside">"Try:"</span> {lesson.trials.iter().map(trial).collect_view()}</div> }.into_any()
}

fn editor(edited: EditedTable, annotation: Annotation) -> AnyView {
    view! { <div class="beside"><div><Editor edited /></div> <div><Conditions edited annotation /></div></div> }
        .into_any()
}

fn staircase(typed: TypedIdeal) -> AnyView {
    let excuse = move || {
        let analysis = typed.analysis();
        no_staircase(analysis.derivation.ideal(), analysis.set())
    };
    view! { <StaircaseFigure typed uncut=true /> {paragraph("no-figure", excuse)} }.into_any()
}

fn derivation(mut typed: TypedIdeal) -> AnyView {
    typed.steps = typed.steps.opening_at_first();
    let reasons = move || paragraphs(&typed.analysis().narrator().worked_reasons());
    view! { <div on:click=reveal_steps><DerivationSection typed /></div> <div class="lesson-text worked-reasons">{reasons}</div> }
        .into_any()
}

/// A lesson's words push its steps down, so using their controls brings them into view.
fn reveal_steps(event: web_sys::MouseEvent) {
    if let Some(derivation) = closest(&event, ".step-controls").and(closest(&event, ".derivation")) {
        let needed = scroll_to_show(&derivation, root().client_height().into());
        window().scroll_by_with_x_and_y(0.0, needed.min(derivation.get_bounding_client_rect().top()).max(0.0));
    }
}

pub fn boxes_with_table(typed: TypedIdeal, sliding: bool) -> AnyView {
    let tables = hills_of(typed);
    let figure = Memo::new(move |_| {
        let analysis = typed.analysis();
        table_at(&analysis.derivation, &analysis.reading.ring, Step::Conclusion)
    });
    let excuse = move || if tables.read().1.is_empty() { boxes::no_hills() } else { Prose::default() };
    view! {
        <div class="box-figures">
            <StaircaseFigure typed />
            <Hills tables pointed=typed.pointed sliding />
            <div><Canvas name="Table" figure pointed=typed.pointed /> {paragraph("aside", excuse)}</div>
        </div>
    }
    .into_any()
}
