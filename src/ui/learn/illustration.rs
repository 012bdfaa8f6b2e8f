//! The figures of the lessons that stay as they are.

use leptos::prelude::*;

use super::exhibit::boxes_with_table;
use crate::draft::Draft;
use crate::explain::examples::Example;
use crate::explain::lessons::Illustration;
use crate::figure::{Annotation, BlockMatrix, conditions_figure};
use crate::link::Link;
use crate::ui::classify::hills_of;
use crate::ui::invariants::{GluedExample, StaircaseFigure};
use crate::ui::store::Store;
use crate::ui::typed::TypedIdeal;
use crate::ui::widgets::{Canvas, Hills, Pointing, TextTwin};

pub fn illustration(illustration: Illustration) -> AnyView {
    match illustration {
        Illustration::Boxes(ideal) => of_ideal(ideal, |typed| {
            view! { <div class="box-figures"><StaircaseFigure typed /> <Hills tables=hills_of(typed) pointed=typed.pointed /></div> }
                .into_any()
        }),
        Illustration::BoxesOfTable(ideal) => of_ideal(ideal, |typed| boxes_with_table(typed, false)),
        Illustration::BlockMatrix { ideal, degree } => of_ideal(ideal, move |typed| block_matrix(typed, degree)),
        Illustration::Gluing(ideal) => of_ideal(ideal, |typed| view! { <GluedExample typed /> }.into_any()),
        Illustration::Matrices(matrices) => {
            view! { <div class="pair">{matrices.iter().filter_map(matrix).collect_view()}</div> }.into_any()
        }
    }
}

fn of_ideal(text: &'static str, figure: impl FnOnce(TypedIdeal) -> AnyView + Send + 'static) -> AnyView {
    let typed = TypedIdeal::new(Store::detached(Link::default()), text);
    view! { <Pointing pointed=typed.pointed>{figure(typed)}</Pointing> }.into_any()
}

fn block_matrix(typed: TypedIdeal, degree: u64) -> AnyView {
    let analysis = untrack(|| typed.analysis());
    let Some(table) = analysis.narrator().dissection(0) else { return ().into_any() };
    let matrix = BlockMatrix::new(&table, degree, analysis.set());
    let (figure, text) = (Signal::stored(matrix.figure()), matrix.to_string());
    let twin = move |_| view! { <pre>{text.clone()}</pre> }.into_any();
    view! { <figure><Canvas name="Matrix in blocks" figure /> <TextTwin class="twin" content=twin /></figure> }
        .into_any()
}

fn matrix(&Example { title, text }: &Example) -> Option<AnyView> {
    let (ring, grids) = Draft::parse(text).ok()?.grids().ok()?;
    let figure = Signal::stored(conditions_figure(&grids, &ring, (0, 0), Annotation::Defects));
    let lines = text.replace(',', " ").replace(';', "\n");
    let twin = move |_| view! { <pre>{lines.clone()}</pre> }.into_any();
    Some(view! { <figure><figcaption>{title}</figcaption> <Canvas name=title figure /> <TextTwin class="twin" content=twin /></figure> }.into_any())
}
