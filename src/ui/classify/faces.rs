use std::cmp::Reverse;

use leptos::prelude::*;

use super::TypedIdeal;
use crate::algebra::sort;
use crate::explain::captions;
use crate::figure::VisibleComplex;
use crate::markup::{Formula, hue_class};
use crate::ui::widgets::{LongList, Pointable, items_within, kept};

/// About how many vertices the list names at first.
const FIRST_VERTICES: usize = 60;

#[derive(PartialEq)]
struct ListedFace {
    vertices: Formula,
    generators: Vec<usize>,
    class: String,
    is_first_of_its_weight: bool,
}

/// The faces of positive weight, grouped by weight with the heaviest first.
#[component]
pub fn Faces(typed: TypedIdeal, visible: Memo<VisibleComplex>) -> impl IntoView {
    let order = Memo::new(move |_| {
        let faces = &visible.read().faces;
        let mut order: Vec<usize> = (0..faces.len()).rev().collect();
        sort::by_key(&mut order, |&at| Reverse(faces[at].generators.len()));
        order
    });
    let count = Signal::derive(move || order.read().len());
    let first = Signal::derive(move || {
        let (order, visible) = (order.read(), visible.read());
        items_within(FIRST_VERTICES, order.iter().map(|&at| visible.faces[at].vertices.len() + 1))
    });
    let listed = move |position: usize| {
        let (order, visible) = (order.read(), visible.read());
        let (face, weight) =
            (&visible.faces[*order.get(position)?], |at: usize| visible.faces[order[at]].generators.len());
        Some(ListedFace {
            vertices: typed.analysis().set().set(&face.vertices),
            generators: face.generators.clone(),
            class: if face.vertices.len() > 1 { hue_class(face.row) } else { String::new() },
            is_first_of_its_weight: position == 0 || weight(position - 1) != weight(position),
        })
    };
    let item = move |position| kept(move || listed(position), |face| face.as_ref().map(ListedFace::view).into_any());
    view! {
        <p class="faces" hidden=move || count.get() == 0>
            <LongList count first item /> <span class="aside sentence">{captions::other_faces().view()}</span>
        </p>
    }
}

impl ListedFace {
    fn view(&self) -> AnyView {
        let (weight, vertices) = (self.generators.len(), self.vertices.view());
        let heading = self.is_first_of_its_weight.then(|| {
            let class = if weight > 1 { "weight" } else { "aside" };
            view! { <span class=class>{captions::faces_of_weight(weight).view()}</span> " " }
        });
        view! { {heading} <Pointable keys=self.generators.clone() class=self.class.clone()>{vertices}</Pointable> " " }
            .into_any()
    }
}
