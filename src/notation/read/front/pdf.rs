//! The damage that copying from a PDF does.

use crate::notation::read::cursor::{Cursor, is_among, is_digit, is_letter, is_word_part};
use crate::notation::read::error::Result;
use crate::notation::read::mistake::Mistake;
use crate::notation::read::source::Rewriter;

/// Words that a number may follow without being their exponent.
const BEFORE_NUMBERS: &str = "in and of GF ZZ size rank char";

/// Old TeX fonts give up their angle brackets as h and i. Only a ring without those letters makes that certain.
pub fn angle_brackets(out: &mut Rewriter) -> Result<()> {
    let text = out.old;
    let Some(opening) = text.find('h').filter(|_| !text.contains(['^', '*'])) else { return Ok(()) };
    let Some((inside, after)) = text[opening + 1..].split_once('i') else { return Ok(()) };
    let before = text[..opening].trim_ascii_end();
    let is_list = inside.contains(',') && inside.starts_with(is_letter) && !inside.contains(['h', '(', ')', '[', ']']);
    let has_place = (before.is_empty() || before.ends_with(['=', '/']))
        && (after.trim_ascii_start().starts_with('⊂') || after.trim_matches([' ', '\n', '.', ',']).is_empty());
    if !is_list
        || !has_place
        || inside.trim_ascii_end().ends_with(',')
        || after.contains(['h', 'i'])
        || before.contains('i')
    {
        return Ok(());
    }
    let (h, i) = (opening..opening + 1, opening + 1 + inside.len()..opening + 2 + inside.len());
    if !text.contains('[') {
        let brackets = vec![(h.clone(), "<".into()), (i, ">".into())];
        let fault = Mistake::LettersUnclear.at(h.clone()).offer_edits("They are brackets", brackets);
        return Err(fault.offer("They are variables", h, "h*"));
    }
    out.notes.add("The letters h and i were read as angle brackets, which is how some PDFs give them.");
    out.replace(h, "<");
    out.replace(i, ">");
    Ok(())
}

/// Puts exponents back beside their letters, in `x 3` and where a line was broken at each change of height.
pub fn loose_digits(out: &mut Rewriter) -> Result<()> {
    let text = out.old;
    if text.contains(['^', '*', '_', '|']) {
        return Ok(());
    }
    let is_fragment = |line: &str| line.trim_ascii().parse::<u32>().is_ok();
    let is_broken = text.contains(',') && text.split('\n').skip(1).any(is_fragment);
    let (mut cursor, mut depth) = (Cursor::new(text, 0), 0);
    while let Some(c) = cursor.peek() {
        let word = cursor.take_while(is_word_part);
        if word.is_empty() {
            depth += i32::from("(<".contains(c)) - i32::from(")>".contains(c));
            cursor.bump();
            continue;
        }
        let next = if is_broken && depth > 0 { cursor.after_blanks() } else { cursor.after_spaces() };
        let is_exponent =
            next.sees(is_digit) && word.ends_with(is_letter) && word.len() < 9 && !is_among(word, BEFORE_NUMBERS);
        if is_exponent || (next.sees(is_letter) && text[cursor.at..next.at].contains('\n')) {
            out.notes.add("Spaces and line breaks inside generators were closed up, as text from a PDF needs.");
            out.replace(cursor.at..next.at, "");
        }
    }
    Ok(())
}
