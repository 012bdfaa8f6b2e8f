//! The list of variables in the declaration of a ring.
//!
//! ```text
//! list  = entry { ("," | " ") entry }
//! entry = name | name [","] "..." [","] name | family | quoted list | ":" name
//! family = stem { ("(" | "[" | "_{") bounds { "," bounds } (")" | "]" | "}") } | stem "=>" integer ":" integer
//! bounds = integer [".." integer]
//! ```

use crate::algebra::TooLarge;
use crate::algebra::limits::MAX_VARIABLES;
use crate::notation::read::cursor::{Cursor, Span, is_among, is_digit, is_letter, is_word_part};
use crate::notation::read::error::{Fault, Result};
use crate::notation::read::integers::Integers;
use crate::notation::read::limits::MAX_NAME;
use crate::notation::read::mistake::Mistake;
use crate::notation::read::names::{self, KEYWORDS, parts, run_under_dots, with_subscript};

/// One entry, or with `may_go_on` as many as there are. The list is never empty.
pub fn variable_list(cursor: &mut Cursor, integers: &mut Integers, may_go_on: bool) -> Result<Vec<String>> {
    let start = cursor.skip_blanks().at;
    let mut variables = Vec::new();
    loop {
        entry(cursor, integers, &mut variables)?;
        let mut ahead = *cursor;
        ahead.eat(",");
        if ahead.eat_dots() {
            ahead.eat(",");
            *cursor = ahead.after_blanks();
            let last = names::name(cursor, integers)?;
            let first = variables.pop().unwrap_or_default();
            if variables.last().is_some_and(|earlier| skips(earlier, &first)) {
                return Err(Mistake::DotsUnclear.at(start..cursor.at));
            }
            variables.extend(run_under_dots(&first, &last, start..cursor.at, integers)?);
        }
        check_count(variables.len(), start..cursor.at)?;
        let mut ahead = *cursor;
        let has_comma = ahead.eat_across_lines(",");
        let next = if has_comma { ahead.after_blanks() } else { ahead.after_spaces() };
        if !may_go_on || ends_list(next) || !(has_comma || next.sees(is_letter)) {
            return Ok(variables);
        }
        *cursor = next;
    }
}

pub fn check_count(count: usize, span: Span) -> Result<()> {
    if count > MAX_VARIABLES { Err(Fault::from(TooLarge::Variables).or_at(span)) } else { Ok(()) }
}

/// Whether the index jumps, as in `x_1, x_3, ...`.
fn skips(earlier: &str, later: &str) -> bool {
    let index = |name| parts(name).1.parse::<u32>().ok();
    parts(earlier).0 == parts(later).0 && index(earlier).zip(index(later)).is_some_and(|(a, b)| a.abs_diff(b) > 1)
}

/// Whether a keyword or an option such as `Degrees => …` comes next.
fn ends_list(mut cursor: Cursor) -> bool {
    let word = cursor.identifier();
    is_among(word, KEYWORDS) || (!word.is_empty() && cursor.eat("="))
}

fn entry(cursor: &mut Cursor, integers: &mut Integers, variables: &mut Vec<String>) -> Result<()> {
    let start = cursor.at;
    if let Some(mut inside) = cursor.quoted() {
        variables.extend(variable_list(&mut inside, integers, true)?);
        inside.eat("#");
        if inside.after_blanks().peek().is_some() {
            return Err(Fault::expected("a comma or the end of the variables", inside));
        }
    } else if let Some((first, last)) = family(cursor, integers)? {
        variables.extend(run_under_dots(&first, &last, start..cursor.at, integers)?);
    } else {
        let _ = cursor.eat(":") || cursor.eat_phrase("symbol");
        variables.push(names::name(cursor.skip_spaces(), integers)?);
    }
    // Oscar's `:x => 1:3`.
    let mut ahead = *cursor;
    if ahead.eat("=>") && ahead.after_spaces().sees(is_digit) {
        let stem = variables.pop().unwrap_or_default();
        let first = with_subscript(&stem, &[integers.index(&mut ahead)?.to_string()]);
        ahead.eat(":");
        let last = with_subscript(&stem, &[integers.index(&mut ahead)?.to_string()]);
        *cursor = ahead;
        variables.extend(run_under_dots(&first, &last, start..cursor.at, integers)?);
    }
    Ok(())
}

/// The first and last name of `x(1..3)`, `x(1..2)(1..3)` or `x[1..2, 1..3]`.
fn family(cursor: &mut Cursor, integers: &mut Integers) -> Result<Option<(String, String)>> {
    let mut ahead = *cursor;
    let stem = ahead.word();
    ahead.eat("_");
    let (mut low, mut high, mut has_range) = (Vec::new(), Vec::new(), false);
    while ahead.sees_any("([{") && !stem.is_empty() && stem.len() < MAX_NAME {
        ahead.bump();
        loop {
            let mut bound = ahead;
            let text = bound.take_while(|c| is_word_part(c) || " +-".contains(c));
            let is_range = bound.eat_dots();
            if low.len() > MAX_NAME || !(is_range || text.trim_ascii().parse::<u32>().is_ok()) {
                return Ok(None);
            }
            let first = integers.index(&mut ahead)?;
            low.push(first.to_string());
            high.push(if ahead.eat_dots() { integers.index(&mut ahead)? } else { first }.to_string());
            has_range |= is_range;
            if !ahead.eat(",") {
                break;
            }
        }
        if !matches!(ahead.skip_spaces().bump(), Some(')' | ']' | '}')) {
            return Ok(None);
        }
    }
    if has_range {
        *cursor = ahead;
    }
    Ok(has_range.then(|| (with_subscript(stem, &low), with_subscript(stem, &high))))
}
