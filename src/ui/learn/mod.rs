//! The Learn view: short lessons round the other views' components.

mod exhibit;
mod illustration;

use leptos::prelude::*;

use super::dom::focus_soon;
use super::store::Store;
use super::widgets::slot;
use crate::explain::Term;
use crate::explain::lessons::{Passage, Topic};
use crate::lab::link::first_visit;
use crate::link::Link;
use crate::markup::{Piece, Prose};
use exhibit::exhibit;
use illustration::illustration;

#[component]
pub fn Learn() -> impl IntoView {
    let asked = Store::page().text("lesson");
    let current = Memo::new(move |_| Topic::in_link(asked.read().as_deref().unwrap_or_default()));
    let entry = move |topic: Topic| {
        let (number, title) = (topic.number(), topic.lesson().title);
        let is_current = move || (current.get() == topic).then_some("page");
        view! {
            <li>
                <a href=topic.link().to_string() aria-current=is_current aria-label=format!("{number} {title}")>
                    {number} <span>{title}</span>
                </a>
            </li>
        }
    };
    view! {
        <div class="lessons">
            <nav aria-label="Lessons"><ol>{Topic::ALL.into_iter().map(entry).collect_view()}</ol></nav>
            {slot(move || {
                let topic = current.get();
                untrack(|| lesson(topic))
            })}
        </div>
    }
}

fn lesson(topic: Topic) -> AnyView {
    let mut introduced = Vec::new();
    let passages = (topic.lesson().passages)().into_iter().map(|it| passage(it, topic, &mut introduced)).collect_view();
    let turn = |link: Link, words: String| {
        let go_to_top = |_| {
            window().scroll_to_with_x_and_y(0.0, 0.0);
            focus_soon(".lesson > h2".into());
        };
        view! { <a href=link.to_string() on:click=go_to_top>{words}</a> }
    };
    let previous = topic.previous().map(|previous| turn(previous.link(), format!("Back: {}", previous.lesson().title)));
    let next = match topic.next() {
        Some(next) => turn(next.link(), format!("Next: {}", next.lesson().title)),
        None => turn(first_visit(), "Next: the Lab".into()),
    };
    view! {
        <article class="lesson">
            <h2 tabindex="-1">{topic.lesson().title}</h2>
            {passages}
            <div class="turn-page"><span>{previous}</span> {next}</div>
        </article>
    }
    .into_any()
}

fn passage(passage: Passage, topic: Topic, introduced: &mut Vec<&'static str>) -> AnyView {
    let mut text = |paragraph| introducing(paragraph, topic, introduced);
    let mut list = |items: Vec<Prose>| items.into_iter().map(|item| view! { <li>{text(item)}</li> }).collect_view();
    match passage {
        Passage::Heading(heading) => view! { <h3>{heading}</h3> }.into_any(),
        Passage::Paragraph(paragraph) => view! { <p class="lesson-text">{text(paragraph)}</p> }.into_any(),
        Passage::List(items) => view! { <ul class="lesson-text">{list(items)}</ul> }.into_any(),
        Passage::NumberedList(items) => view! { <ol class="lesson-text">{list(items)}</ol> }.into_any(),
        Passage::Illustration(shown) => view! { <div class="illustration">{illustration(shown)}</div> }.into_any(),
        Passage::Exhibit => {
            let is_before_tables = topic < Topic::Tables;
            view! { <div class="lesson-figure" class:before-tables=is_before_tables>{exhibit(topic)}</div> }.into_any()
        }
    }
}

/// A paragraph in which each term that this lesson brings in stands out the first time, as its definition.
fn introducing(paragraph: Prose, lesson: Topic, introduced: &mut Vec<&'static str>) -> AnyView {
    let (mut parts, mut run) = (Vec::new(), Prose::default());
    for piece in paragraph.0 {
        if let Piece::Term { words, term } = &piece
            && let Some(term) = Term::named(term).filter(|it| it.lesson == lesson && !introduced.contains(&it.name))
        {
            introduced.push(term.name);
            parts.extend([std::mem::take(&mut run).view(), view! { <dfn>{words.to_string()}</dfn> }.into_any()]);
        } else {
            run.0.push(piece);
        }
    }
    (parts, run.view()).into_any()
}
