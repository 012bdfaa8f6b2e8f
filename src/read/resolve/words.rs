//! Letters that could be a word, such as `be` or `et`, are never a product in silence. No list of words is needed:
//! it is enough that they have a vowel, and stand as a word would.

use super::numbers::Numbers;
use super::usage::each_word;
use super::variables::Variables;
use crate::read::diagnostic::{Mistake, Notes, Result, excerpt};
use crate::read::lex::Gap;
use crate::read::names::{looks_like_word, parts};
use crate::read::tree::Tree;

/// Refuses such a run where it is loose beside a bracket or its letters are new, and otherwise says how it was read.
pub fn judge_words(tree: &Tree, variables: &Variables, notes: &mut Notes) -> Result<()> {
    let tokens = &tree.tokens;
    let is_run = |word: &str| word.len() > 1 && word.bytes().all(|letter| letter.is_ascii_alphabetic());
    let is_product = |word: &str| {
        is_run(word)
            && variables.find(word).is_none()
            && !tree.defines(word)
            && (word != "oo" || tree.statements.len() == 1)
            && word.matches(|_| true).all(|letter| variables.find(letter).is_some())
    };
    if !tokens.words.all.iter().any(|word| is_product(&word.text)) {
        return Ok(());
    }
    // The letters that stand somewhere as only a variable can.
    let (mut certain, mut runs) = (String::new(), Vec::new());
    each_word(tree, &mut |word, span, place| {
        if !is_run(word) || place.is_raised || place.has_subscript || !looks_like_word(word) {
            for letter in parts(word).0.chars() {
                certain.extend((!certain.contains(letter)).then_some(letter));
            }
        } else if is_product(word) {
            runs.push((word, span));
        }
    });
    let mut is_noted = false;
    for (word, span) in runs {
        let at = tokens.list.partition_point(|token| token.span().start < span.start);
        let (before, own, after) = (tokens.get(at.wrapping_sub(1)), tokens.get(at), tokens.get(at + 1));
        let is_loose_before =
            own.gap == Gap::Space && at > 0 && !before.is_any(",;:=≔([{<*+-/|∩\"") && !tokens.word(at - 1).is_known();
        let is_loose_after = after.gap == Gap::Space
            && (after.is_any("([{<") || (tokens.is_word(at + 1) && !tokens.word(at + 1).is_known()));
        let is_loose = (is_loose_before || is_loose_after) && !tokens.has_any("|");
        let has_new_letter = !variables.is_declared && !word.chars().all(|letter| certain.contains(letter));
        let letters = word.matches(|_| true).collect::<Vec<_>>().join("*");
        let opens_sentence = word.starts_with(char::is_uppercase)
            && word[1..].starts_with(char::is_lowercase)
            && after.gap == Gap::Space;
        if ((is_loose || opens_sentence) && has_new_letter) || (is_loose && before.is_any(")]>")) {
            let error = Mistake::LooseWord(excerpt(word)).at(span.clone());
            return Err(error.offer("It is a product", span.clone(), &letters).offer("Leave the word out", span, ","));
        } else if !is_noted && (is_loose || has_new_letter || word.len() > 2) {
            notes.add(&format!("‘{}’ was read as the product {}, not as a word.", excerpt(word), excerpt(&letters)));
            is_noted = true;
        }
    }
    Ok(())
}

/// Says so if letters that could be a word were multiplied in an exponent.
pub fn note_product_in_number(numbers: &Numbers, notes: &mut Notes) {
    if let Some(word) = &numbers.doubted_product {
        notes.add(&format!("In a number, ‘{}’ was read as the product of its letters.", excerpt(word)));
    }
}
