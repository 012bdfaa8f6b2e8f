//! The comments of every system.

use crate::notation::read::cursor::{Cursor, is_word_part};
use crate::notation::read::error::Result;
use crate::notation::read::source::Rewriter;

const BLOCKS: [[&str; 2]; 4] = [["/*", "*/"], ["(*", "*)"], ["-*", "*-"], ["#=", "=#"]];

/// How far past `//` words are looked for.
const LOOK_AHEAD: usize = 100;

pub fn comments(out: &mut Rewriter) -> Result<()> {
    let text = out.old;
    // Outside LaTeX, % is a remainder unless it starts a line.
    let is_latex = text.contains('\\') || text.contains('$');
    let mut unclosed = [false; BLOCKS.len()];
    let mut cursor = Cursor::new(text, 0);
    loop {
        cursor.take_while(|c| !matches!(c, '/' | '(' | '-' | '#' | '%'));
        let (start, rest, before) = (cursor.at, cursor.rest(), &text[..cursor.at]);
        if cursor.bump().is_none() {
            return Ok(());
        }
        if let Some(block) = BLOCKS.iter().position(|[opening, _]| rest.starts_with(opening))
            && !unclosed[block]
        {
            match rest[2..].find(BLOCKS[block][1]) {
                Some(length) => {
                    cursor.at = start + length + 4;
                    out.replace(start..cursor.at, " ");
                    continue;
                }
                None => unclosed[block] = true,
            }
        }
        let is_comment = match rest.as_bytes() {
            [b'#', next, ..] if b"\"'".contains(next) => false,
            [b'#', ..] => !is_spreadsheet_error(rest),
            [b'/', b'/', ..] => !is_division(before, &rest[2..]),
            [b'-', b'-', ..] => !before.ends_with(|c: char| c.is_ascii_alphanumeric()) || rest.starts_with("-- "),
            [b'%', ..] if is_latex => !before.ends_with('\\'),
            [b'%', ..] => before.trim_end_matches([' ', '\t', ',', ';']).chars().next_back().is_none_or(|c| c == '\n'),
            _ => false,
        };
        if is_comment {
            cursor.take_while(|c| c != '\n');
            let comment = &text[start..cursor.at];
            match singular_ring(comment) {
                Some((label, kept)) => {
                    out.replace(start..cursor.at - kept.len(), label);
                }
                None => out.replace(start..cursor.at, ""),
            }
        }
    }
}

/// Whether the `//` between these two divides, as in Macaulay2 and Julia: it touches a term on each side, or stands
/// between terms with no words after it.
fn is_division(before: &str, after: &str) -> bool {
    let ends_term = |text: &str| text.ends_with(|c| is_word_part(c) || c == ')');
    let starts_term = |text: &str| text.starts_with(|c| is_word_part(c) || c == '(');
    let line = after[..after.floor_char_boundary(LOOK_AHEAD)].split('\n').next().unwrap_or("");
    let has_words = || line.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic));
    (ends_term(before) && starts_term(line))
        || (ends_term(before.trim_end_matches(' ')) && starts_term(line.trim_ascii_start()) && !has_words())
}

/// Whether the text starts with `#DIV/0!` or the like. Taken for a comment, it would quietly remove its row.
pub fn is_spreadsheet_error(text: &str) -> bool {
    let mut cursor = Cursor::new(text, 0);
    let code = if cursor.bump() == Some('#') { cursor.take_while(|c| matches!(c, 'A'..='Z' | '/' | '0')) } else { "" };
    matches!(code, "N/A" | "NV" | "N/D") || (code.len() > 2 && cursor.sees_any("!?"))
}

/// Singular prints its ring as comments. Gives what to put before the end of the line, and that end.
fn singular_ring(comment: &str) -> Option<(&'static str, &str)> {
    let (label, value) = comment.strip_prefix("//")?.split_once(':')?;
    let value = value.trim_ascii_start();
    match label.trim_ascii() {
        "" => Some(("Variables:", value.strip_prefix("names ")?)),
        "coefficients" if value == "QQ" || value.starts_with("ZZ/") => Some(("", value)),
        "characteristic" if value.parse::<u32>().is_ok() => Some(("characteristic ", value)),
        _ => None,
    }
}
