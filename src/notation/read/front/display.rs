//! Macaulay2's output, which puts exponents and indices on rows of their own and wraps at a row of dashes.
//!
//! ```text
//!              3   4     2
//! o2 = ideal (x , x , x x )      becomes      o2 = ideal (x_1^3, x_2^4, x_1x_2^2)
//!              1   2   1 2
//! ```

use super::session::label;
use crate::notation::read::cursor::{Cursor, is_digit, is_letter, is_word_part, span_in};
use crate::notation::read::error::Result;
use crate::notation::read::mistake::Mistake;
use crate::notation::read::source::Rewriter;

/// A line of text, with the rows above and below it, which may be empty.
#[derive(Clone, Copy)]
struct Strip<'a> {
    exponents: &'a str,
    base: &'a str,
    indices: &'a str,
    /// A matrix keeps its exponents on the line.
    is_linear: bool,
}

/// The lines of the text from some line on.
type Lines<'a> = std::iter::Peekable<std::str::Split<'a, char>>;

fn is_script_row(line: &str) -> bool {
    line.contains(is_digit) && line.chars().all(|c| is_digit(c) || c == ' ' || c == ',')
}

fn is_dashes(line: &str) -> bool {
    let line = line.trim_ascii();
    line.len() > 2 && line.chars().all(|c| c == '-')
}

/// Whether an output is of a kind that can hold generators.
pub fn may_hold_generators(output: &str) -> bool {
    let output = output.trim_ascii_start();
    ["ideal", "monomialIdeal", "matrix", "|", "{", "$", "--"].iter().any(|start| output.starts_with(start))
}

pub fn displays(out: &mut Rewriter) -> Result<()> {
    let mut lines = out.old.split('\n').peekable();
    let mut above = ["", ""];
    while let Some(line) = lines.next() {
        let exponents = if is_script_row(above[0]) { above[0] } else { &line[..0] };
        let output = label(line, 'o', '=');
        if output.is_some_and(is_dashes) {
            fraction(out, above, line, &mut lines)?;
        } else if let Some(output) = output.filter(|output| is_string(output, lines.peek())) {
            join_wrapped(out, line, line.len() - output.trim_ascii_start().len(), &mut lines);
        } else if output.map_or_else(|| is_bare_display(line, exponents), may_hold_generators) {
            let first = Strip { exponents, base: line, indices: "", is_linear: line.contains(['|', '^']) };
            display(out, first, &mut lines)?;
        } else {
            above = [line, above[0]];
            continue;
        }
        above = ["", ""];
    }
    Ok(())
}

/// A display that was copied without its label.
fn is_bare_display(line: &str, exponents: &str) -> bool {
    let has_gap = || {
        let mut gaps = line.match_indices([',', ')', '}']).map(|(at, _)| &line[..at]);
        gaps.any(|before| before.ends_with(' ') && before.trim_ascii_end().ends_with(is_word_part))
    };
    let content = line.trim_ascii_start();
    let is_ideal = content.starts_with("ideal ") || content.starts_with("monomialIdeal ");
    // Mathematica's terminal prints exponents in the same way.
    let is_output = content.starts_with("Out[");
    if line.contains('^') || (line.contains('=') && !is_output) {
        false
    } else if exponents.is_empty() {
        (is_output || (is_ideal && content.contains(" ("))) && has_gap()
    } else {
        (is_output || is_ideal || content.starts_with(['{', '('])) && line.contains(is_letter)
    }
}

/// The results of `toString` and `tex` are on one row, and wrap anywhere with no dashes.
fn is_string(output: &str, next: Option<&&str>) -> bool {
    let is_linear =
        output.contains('^') || output.contains('$') || output.contains("ideal(") || output.contains("Ideal(");
    is_linear && !output.contains('|') && !next.is_some_and(|next| is_dashes(next))
}

fn join_wrapped<'a>(out: &mut Rewriter, mut line: &'a str, indent: usize, lines: &mut Lines<'a>) {
    let is_continuation = |next: &&str| next.len() > indent && next.len() - next.trim_ascii_start().len() == indent;
    while let Some(next) = lines.next_if(is_continuation) {
        let joint = span_in(out.old, line.trim_ascii_end()).end..span_in(out.old, next).start + indent;
        out.replace(joint, "");
        line = next;
    }
}

/// A quotient ring: the ring above the bar is kept only if it shows its variables.
fn fraction<'a>(out: &mut Rewriter, above: [&'a str; 2], bar: &'a str, lines: &mut Lines<'a>) -> Result<()> {
    let (base, indices) = if is_script_row(above[0]) { (above[1], above[0]) } else { (above[0], "") };
    let start = span_in(out.old, if base.is_empty() { bar } else { base }).start;
    out.replace(start..span_in(out.old, bar).end, ";");
    if base.contains('[') {
        flatten(out, Strip { exponents: "", base, indices, is_linear: false })?;
        out.append("", &bar[..0], ";");
    }
    match next_strip(lines, bar) {
        Some(denominator) => display(out, denominator, lines),
        None => Err(Mistake::RowMissing.at(span_in(out.old, bar))),
    }
}

fn next_strip<'a>(lines: &mut Lines<'a>, previous: &'a str) -> Option<Strip<'a>> {
    let exponents = lines.next_if(|line| is_script_row(line) || line.trim_ascii().is_empty());
    let base = lines.next()?;
    Some(Strip { exponents: exponents.unwrap_or(&previous[previous.len()..]), base, indices: "", is_linear: false })
}

/// Rewrites a strip and those that it wraps on to as one line.
fn display<'a>(out: &mut Rewriter, mut strip: Strip<'a>, lines: &mut Lines<'a>) -> Result<()> {
    loop {
        // A list of numbers has no rows, and its last line would pass for one.
        let has_variables = label(strip.base, 'o', '=').unwrap_or(strip.base).contains(is_letter);
        strip.indices = lines.next_if(|line| has_variables && is_script_row(line)).unwrap_or("");
        let dashes = lines.next_if(|line| is_dashes(line));
        let last = dashes.unwrap_or(if strip.indices.is_empty() { strip.base } else { strip.indices });
        out.replace(span_in(out.old, strip.exponents).start..span_in(out.old, last).end, "");
        flatten(out, strip)?;
        let Some(dashes) = dashes else { return Ok(()) };
        let next = if has_variables && !strip.is_linear {
            next_strip(lines, dashes)
        } else {
            lines.next().map(|base| Strip { exponents: &dashes[dashes.len()..], base, ..strip })
        };
        strip = next.ok_or_else(|| Mistake::Unfinished("the lines after these dashes").at(span_in(out.old, dashes)))?;
    }
}

/// Writes each exponent and index after the name whose end it stands at. Nothing may be left over, in any row.
fn flatten(out: &mut Rewriter, strip: Strip) -> Result<()> {
    let Strip { exponents, base, indices, .. } = strip;
    let content = label(base, 'o', '=').unwrap_or(base);
    if strip.is_linear {
        out.append("", base, " ");
        return Ok(());
    }
    let text = out.old;
    let fault_in = |row: &str| Mistake::RowMisaligned.at(span_in(text, row.trim_ascii()));
    let mut rows = [indices, exponents].map(|row| Cursor::new(row, 0));
    let (mut cursor, mut column, mut written) = (Cursor::new(base, 0), 0, 0);
    let mut has_gap = false;
    loop {
        let before = &base[..cursor.at];
        let follows_name = cursor.at > written && before.ends_with(is_word_part) && !cursor.sees(is_word_part);
        let mut width = 0;
        for (row, mark) in rows.iter_mut().zip(["_{", "^{"]) {
            if row.skip_spaces().at == column && row.peek().is_some() {
                let script = row.take_while(|c| c != ' ');
                if !follows_name || cursor.rest().chars().take(script.len()).any(|c| c != ' ') {
                    return Err(fault_in(row.text));
                }
                out.append("", &base[written..cursor.at], "");
                out.append(mark, script, "}");
                (written, width) = (cursor.at, width.max(script.len()));
            }
        }
        if width > 0 {
            cursor.at = base.len().min(cursor.at + width);
            (written, column) = (cursor.at, column + width);
            continue;
        }
        let is_in_content = cursor.at > base.len() - content.len();
        let is_gap = follows_name && cursor.sees_any(" ") && cursor.after_spaces().peek().is_some();
        has_gap |= is_gap && is_in_content && !before.ends_with("deal") && !before.ends_with("matrix");
        if cursor.bump().is_none() {
            break;
        }
        column += 1;
    }
    if let Some(row) = rows.iter().find(|row| row.after_spaces().peek().is_some()) {
        return Err(fault_in(row.text));
    } else if has_gap || (indices.is_empty() && has_one_name_only(content)) {
        return Err(Mistake::RowMissing.at(span_in(text, content.trim_ascii())));
    }
    out.append("", &base[written..], " ");
    Ok(())
}

/// As `(x , x , x )` has when its row of indices is lost.
fn has_one_name_only(content: &str) -> bool {
    let mut names =
        content.split(|c| !is_word_part(c)).filter(|name| name.starts_with(is_letter) && !name.ends_with("deal"));
    let first = names.next();
    names.clone().next().is_some() && names.all(|name| Some(name) == first)
}
