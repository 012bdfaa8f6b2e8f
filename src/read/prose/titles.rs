//! Lines of words above all the generators, and the captions of items.

use std::ops::Range;

use crate::read::layout::Zone;
use crate::read::lex::{Gap, Kind, Tokens};
use crate::read::names::{is_digit, is_letter, spells_greek};
use crate::read::vocabulary::{Meaning, Role, is_among};

/// The most lines that may be taken for titles.
const MAX_TITLES: usize = 4;

/// The words that head an item of a paper or an exercise sheet.
const CAPTIONS: &str =
    "example exercise problem question theorem lemma proposition corollary definition remark ex hw lab demo";

/// Whether a line has no sign of mathematics, and a word that is unlikely to be a product of variables.
pub fn is_title(line: &str) -> bool {
    let line = line.trim();
    let is_excel_hint = line.starts_with("sep=") && line.len() <= "sep=;".len();
    is_excel_hint || (!has_mathematics(line) && line.split(|c| !is_letter(c)).any(is_word))
}

fn has_mathematics(line: &str) -> bool {
    let after_first_word = line.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    let starts_with_variable = |inside: &str| inside.chars().take_while(|&c| is_letter(c)).count() == 1;
    line.contains(['^', '*', '=', '[', '\\', '#'])
        || after_first_word.starts_with(['(', '"', '<', '{'])
        || line.ends_with('(')
        || line.split(['(', '<', '{']).skip(1).any(starts_with_variable)
}

/// A product of variables is usually short, in alphabetical order or without a vowel.
fn is_word(run: &str) -> bool {
    run.len() > 3
        && run.contains(['a', 'e', 'i', 'o', 'u'])
        && !run.to_lowercase().bytes().is_sorted()
        && !spells_greek(run)
        && !run.contains("xy")
}

/// The tokens of each title.
pub(super) fn find(text: &str, tokens: &Tokens) -> Vec<Range<usize>> {
    let (mut titles, mut first) = (Vec::new(), 0);
    while titles.len() < MAX_TITLES && tokens.get(first).kind != Kind::End {
        if is_mathematics(tokens, first + 1) {
            break;
        }
        let line = first..tokens.end_of_line(first);
        if is_title_line(text, tokens, line.clone()) {
            titles.push(line.clone());
        } else if !is_preamble(tokens, line.clone()) {
            break;
        }
        first = line.end;
    }
    titles
}

fn is_mathematics(tokens: &Tokens, at: usize) -> bool {
    matches!(tokens.get(at).kind, Kind::Raised(_) | Kind::Powers(_) | Kind::Mark('^' | '*' | '['))
}

fn is_title_line(text: &str, tokens: &Tokens, line: Range<usize>) -> bool {
    let is_last = tokens.get(line.end).kind == Kind::End;
    // A prompt or a label leaves a semicolon.
    if is_last
        || tokens.is_any(line.start, ",;")
        || tokens.get(line.start).zone != Zone::Typed
        || line.clone().any(|at| is_mathematics(tokens, at))
    {
        return false;
    }
    // A heading such as ‘Basis:’ or a command may have generators after it, so only the rest of the line counts.
    let mut rest = line.start;
    while let Some((meaning, after)) = tokens.phrase_at(rest).filter(|_| rest < line.end) {
        if matches!(meaning, Meaning::Variables | Meaning::PrintedRing | Meaning::Remark | Meaning::Abbreviated) {
            return false;
        }
        rest = after;
    }
    match tokens.word(rest).role {
        Role::Setup => return false,
        Role::Call(_) if rest + 1 < line.end => rest += 1,
        _ => {}
    }
    let words = tokens.get(rest).span().start..tokens.get(line.end - 1).span().end;
    rest < line.end && text.get(words).is_some_and(is_title)
}

/// Whether a line has no generators, so that a title may still follow it: `n = 4`, `In characteristic 3`, `Lab 2`.
fn is_preamble(tokens: &Tokens, line: Range<usize>) -> bool {
    let first = tokens.word(line.start);
    let speaks_of_ring = tokens.phrase_at(line.start).is_some_and(|(meaning, _)| meaning != Meaning::Filler);
    line.clone().all(|at| tokens.is_between_formulas(at) || tokens.is_any(at, ";"))
        || first.role == Role::Setup
        || caption_at(tokens, line.start, true) == Some(line.end)
        || ((speaks_of_ring || first.is_number) && !line.clone().any(|at| is_mathematics(tokens, at)))
}

/// The end of a heading such as `Example 2.3.` or `HW2`, if one starts here. It ends with a stop or a colon, or `at_top`
/// of a text with its line.
pub fn caption_at(tokens: &Tokens, first: usize, at_top: bool) -> Option<usize> {
    let word = tokens.text(first).trim_end_matches(is_digit);
    if word.len() < 2 || !is_among(&word.to_lowercase(), CAPTIONS) || (word == "ex" && !tokens.is_numeral(first + 1)) {
        return None;
    }
    let has_number = tokens.is_numeral(first + 1) && !tokens.starts_line(first + 1);
    let end = if has_number { first + 2 } else { first + 1 };
    if tokens.is_any(end, ".:") && tokens.get(end + 1).gap > Gap::None {
        return Some(end + 1);
    }
    (at_top && tokens.get(end).gap >= Gap::Line && tokens.get(end).kind != Kind::End).then_some(end)
}
