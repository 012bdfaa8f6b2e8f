//! The statements with which Sage and Oscar put a ring's variables to use.

use crate::notation::read::cursor::{is_word_part, span_in};
use crate::notation::read::error::Result;
use crate::notation::read::source::Rewriter;

/// Leaves them out, but keeps a ring that one of them declares.
pub fn naming(out: &mut Rewriter) -> Result<()> {
    let text = out.old;
    for statement in text.split('\n').flat_map(|line| line.split(';')).map(str::trim_ascii) {
        let whole = span_in(text, statement);
        match source_of_variables(statement) {
            Some(source) if are_names(source) => out.replace(whole, ""),
            Some(source) => {
                let kept = span_in(text, source);
                out.replace(whole.start..kept.start, "");
                out.replace(kept.end..whole.end, "");
            }
            // Sage's answer to `inject_variables`.
            None if statement.strip_prefix("Defining ").is_some_and(are_names) => out.replace(whole, ""),
            None => {}
        }
    }
    Ok(())
}

/// The R of `R.inject_variables()`, `x, y = R.gens()` or `x = gens(R)`.
fn source_of_variables(statement: &str) -> Option<&str> {
    statement.strip_suffix(".inject_variables()").or_else(|| {
        let (left, right) = statement.strip_suffix(')').and(statement.split_once('='))?;
        let (names, value) = (left.trim_matches([' ', '(', ')', '[', ']', ',']), right.trim_ascii());
        let source = value.strip_suffix(".gens()").or_else(|| value.strip_prefix("gens(")?.strip_suffix(')'));
        source.filter(|_| (left.contains(',') || names == "x") && are_names(names))
    })
}

/// Whether this is one name, or several with commas between them.
fn are_names(list: &str) -> bool {
    list.split(',').all(|name| name.trim_ascii().chars().all(|c| is_word_part(c) || c == '_'))
}
