//! The controls in which a question is answered.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement, MouseEvent};

use crate::explain::practice::Form;
use crate::markup::{Prose, Typesetter};
use crate::table::Cell;
use crate::ui::dom::{closest, find_all};

/// The controls start with the answer `given`, as [`answer_in_form`] reads it.
pub fn controls(form: Form, set: Typesetter, given: Vec<String>) -> AnyView {
    let options = |kind: &'static str, options: Vec<Prose>| {
        let option = |(position, words): (usize, Prose)| {
            let is_picked = given.contains(&position.to_string());
            view! { <label><input type=kind name="option" value=position checked=is_picked aria-label=words.to_string() /> " " {words.view()}</label> }
        };
        options.into_iter().enumerate().map(option).collect_view().into_any()
    };
    let mut texts = given.iter().cloned();
    match form {
        Form::AnyOf(choices) => options("checkbox", choices),
        Form::OneOf(choices) => options("radio", choices),
        Form::Ideal => view! {
            <input class="typed" aria-label="Colon ideal" value=texts.next() autocapitalize="off" autocomplete="off" spellcheck="false" />
        }
        .into_any(),
        Form::Entries(matrix) => {
            let headings = matrix.columns().iter().map(|&variable| set.variable(variable).view()).collect_view();
            let entry = |cell: Cell| {
                let label = format!("Row {}, column {}", cell.row, cell.column + 1);
                match cell.is_below_diagonal() {
                    true => view! { <span class="aside">"0"</span> }.into_any(),
                    false => view! { <input size="2" value=texts.next() inputmode="numeric" autocomplete="off" aria-label=label /> }
                        .into_any(),
                }
            };
            let (entries, columns) =
                (matrix.cells().map(entry).collect_view(), format!("--columns: {}", matrix.width()));
            view! { <div class="cells" style=columns>{headings} {entries}</div> }.into_any()
        }
        Form::Numbers(labels) => {
            let field = |label: String| {
                view! { <label class="field">{label} <input size="4" value=texts.next() inputmode="decimal" autocomplete="off" /></label> }
            };
            labels.into_iter().map(field).collect_view().into_any()
        }
    }
}

/// The values of the options that are picked, or the texts that are typed, in the form that an event came from.
pub fn answer_in_form(event: &Event) -> Vec<String> {
    let inputs = closest(event, "form").map(|form| find_all(&form, "input:checked, input:not([name])"));
    inputs.into_iter().flatten().map(|input| input.unchecked_into::<HtmlInputElement>().value()).collect()
}

/// A form's default button, which Enter presses too. A sandboxed frame sends no `submit`, so this takes the click.
pub fn answer_button(label: &'static str, take: impl Fn(Vec<String>) + 'static) -> impl IntoView {
    let click = move |event: MouseEvent| {
        event.prevent_default();
        take(answer_in_form(&event));
    };
    view! { <button on:click=click>{label}</button> }
}
