//! The controls in which a question is answered.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

use crate::explain::practice::Form;
use crate::notation::markup::{Prose, Typesetter, escape_html};
use crate::table::Cell;
use crate::ui::dom::find_all;

pub fn controls_html(form: Form, set: Typesetter) -> String {
    let options = |kind: &str, options: Vec<Prose>| {
        let option = |(position, words): (usize, Prose)| {
            let name = escape_html(&words.to_string());
            format!(
                r#"<label><input type="{kind}" name="option" value="{position}" aria-label="{name}"> {}</label>"#,
                words.html()
            )
        };
        options.into_iter().enumerate().map(option).collect()
    };
    match form {
        Form::AnyOf(choices) => options("checkbox", choices),
        Form::OneOf(choices) => options("radio", choices),
        Form::Ideal => r#"<input class="typed" aria-label="Colon ideal" autocapitalize="off" autocomplete="off" spellcheck="false">"#.into(),
        Form::Entries(matrix) => {
            let heading = |&variable: &usize| format!("<span>{}</span>", set.variable(variable).html());
            let entry = |cell: Cell| match cell.is_below_diagonal() {
                true => r#"<span class="aside">0</span>"#.into(),
                false => format!(r#"<input size="2" inputmode="numeric" autocomplete="off" aria-label="Row {}, column {}">"#, cell.row, cell.column + 1),
            };
            let cells: String = matrix.columns().iter().map(heading).chain(matrix.cells().map(entry)).collect();
            format!(r#"<div class="cells" style="--columns: {}">{cells}</div>"#, matrix.width())
        }
    }
}

/// The values of the options that are picked, or the texts that are typed.
pub fn read_answer(form: &Element) -> Vec<String> {
    let inputs = find_all(form, "input:checked, input:not([name])").into_iter();
    inputs.map(|input| input.unchecked_into::<HtmlInputElement>().value()).collect()
}
