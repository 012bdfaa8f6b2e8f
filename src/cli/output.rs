//! Printing answers and failures.

use std::io::{self, Write};

use serde::Serialize;

use crate::algebra::Ring;
use crate::report::Failure;
use crate::table::Grid;

/// About how many symbols of a list the terminal is shown.
pub const ROOM: usize = 600;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Answered,
    BadInput,
}

/// A report as one line.
pub fn json(report: &impl Serialize) -> String {
    serde_json::to_string(report).expect("reports have only string keys")
}

/// Tells how a text was read, where the answer has no room for that.
pub fn note_aside(notes: &[String]) {
    // A closed standard error is no reason to withhold the answer.
    let _ = notes.iter().try_for_each(|note| writeln!(io::stderr(), "note: {note}"));
}

/// A matrix under its variables' names, with its columns aligned.
pub fn matrix(ring: &Ring, grid: &Grid) -> String {
    let entries = grid.rows().iter().map(|row| row.iter().map(u32::to_string).collect());
    aligned(&[ring.names_of(grid.columns())].into_iter().chain(entries).collect::<Vec<_>>())
}

/// Lines with equally many cells, as columns.
pub fn aligned(lines: &[Vec<String>]) -> String {
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0) + 2;
    let widths: Vec<usize> = (0..lines[0].len()).map(width).collect();
    let pad = |line: &Vec<String>| line.iter().zip(&widths).map(|(cell, width)| format!("{cell:>width$}")).collect();
    lines.iter().map(pad).collect::<Vec<String>>().join("\n")
}

/// A failure for people, with the place underlined and the texts that would work.
pub fn describe_failure(out: &mut dyn Write, text: &str, failure: &Failure) -> io::Result<()> {
    const CONTEXT: usize = 50;
    writeln!(out, "error: {failure}")?;
    if let Some(span) = failure.error.span {
        let skipped = (span.column - 1).saturating_sub(CONTEXT);
        let line = text.split('\n').nth(span.line - 1).unwrap_or_default().trim_end().chars();
        let excerpt: String = line.skip(skipped).take(2 * CONTEXT).map(printable).collect();
        let indent = span.column - 1 - skipped;
        let length = (span.end - span.start).min(excerpt.chars().count().saturating_sub(indent)).max(1);
        writeln!(out, "  at line {}, column {}:\n  {excerpt}", span.line, span.column)?;
        writeln!(out, "  {}{}", " ".repeat(indent), "^".repeat(length))?;
    }
    let mut short_fixes = failure.error.fixes.iter().filter(|fix| fix.text.len() <= 4 * CONTEXT);
    short_fixes.try_for_each(|fix| {
        let lines: Vec<String> = fix.text.lines().map(|line| line.chars().map(printable).collect()).collect();
        let before = if lines.len() > 1 { "\n    " } else { " " };
        writeln!(out, "  {}:{before}{}", fix.label, lines.join(before))
    })
}

/// A control character in the user's text must not steer the terminal.
fn printable(c: char) -> char {
    if c.is_control() { ' ' } else { c }
}
