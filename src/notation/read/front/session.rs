//! The prompts and labels of an interactive session.

use super::display::may_hold_generators;
use crate::notation::read::cursor::{Cursor, span_in};
use crate::notation::read::error::Result;
use crate::notation::read::source::Rewriter;

/// Each prompt, with the one that continues its line.
const PROMPTS: [[&str; 2]; 5] =
    [["sage:", "....:"], ["julia>", "julia>"], [">>>", "... "], ["> ", ". "], ["gap>", "> "]];

/// What follows a label of Macaulay2's, such as `i2 :` or `o2 =`.
pub fn label(line: &str, letter: char, sign: char) -> Option<&str> {
    let mut cursor = Cursor::new(line.trim_ascii_start().strip_prefix(letter)?, 0);
    let is_numbered = !cursor.digits().is_empty() && cursor.bump() == Some(' ') && cursor.bump() == Some(sign);
    is_numbered.then(|| cursor.rest())
}

/// What follows `In[1]:=`, `In [1]:`, `Out[1]=` or `Out[1]:`.
fn notebook_label(line: &str) -> Option<&str> {
    let mut cursor = Cursor::new(line, 0);
    let is_label = (cursor.eat("In") || cursor.eat("Out")) && cursor.eat("[") && cursor.leave_bracket();
    if cursor.eat("//") {
        cursor.word();
    }
    (is_label && !cursor.take_while(|c| c == ':' || c == '=').is_empty()).then(|| cursor.rest())
}

pub fn session(out: &mut Rewriter) -> Result<()> {
    let text = out.old;
    let mut lines = text.split('\n').peekable();
    // Where the indented lines just above began: they are the upper rows of the next output.
    let mut upper_rows = None;
    let mut continuation = "...:";
    while let Some(line) = lines.next() {
        let (start, content) = (span_in(text, line).start, line.trim_ascii_start());
        let output = label(line, 'o', '=');
        if output.is_some_and(|output| !may_hold_generators(output)) || label(line, 'o', ':').is_some() {
            let mut last = line;
            while let Some(lower) = lines
                .next_if(|next| is_indented(next) && label(next, 'i', ':').is_none() && label(next, 'o', '=').is_none())
            {
                last = lower;
            }
            out.replace(upper_rows.take().unwrap_or(start)..span_in(text, last).end, "");
        } else if let Some(rest) = output.or_else(|| label(line, 'i', ':')).or_else(|| notebook_label(content)) {
            out.replace(start..span_in(text, rest).start, ";");
            upper_rows = None;
        } else if let Some([prompt, next]) = PROMPTS.iter().find(|[prompt, _]| content.starts_with(prompt)) {
            out.replace_slice(&content[..prompt.len()], "");
            continuation = next;
        } else if content.starts_with(continuation) {
            out.replace_slice(&content[..continuation.len()], "");
        } else if content.is_empty() {
            upper_rows = Some(start);
        } else if !is_indented(line) {
            upper_rows = None;
        }
    }
    Ok(())
}

fn is_indented(line: &str) -> bool {
    line.starts_with(' ') && !line.trim_ascii().is_empty()
}
