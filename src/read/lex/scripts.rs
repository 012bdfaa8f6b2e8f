//! Where an exponent or an index without braces ends. In `x^ay` it is `a`, and in `x^deg where deg = 3` it is `deg`,
//! so this is settled last, when the names that have values are known.

use super::{Gap, Kind, Lexer, Token, survey};
use crate::read::diagnostic::Result;
use crate::read::limits::{MAX_DECLARATIONS, MAX_NAME};
use crate::read::names::{is_digit, is_letter, same_letter, spells_greek};

impl Lexer {
    pub(super) fn cut_long_scripts(&mut self) -> Result<()> {
        if self.long_scripts.is_empty() {
            return Ok(());
        }
        let numbers = self.tokens.words.all.iter().filter(|word| word.is_number).take(MAX_DECLARATIONS);
        let numbers: Vec<String> = numbers.map(|word| word.text.to_string()).collect();
        let (whole, long_scripts) = (std::mem::take(&mut self.tokens.list), std::mem::take(&mut self.long_scripts));
        let mut done = 0;
        self.allowed = self.most_tokens;
        for at in long_scripts {
            self.tokens.list.extend_from_slice(&whole[done..at]);
            let has_index = whole[at + 1].is_any("_") && whole[at + 1].gap == Gap::None;
            self.cut(whole[at], whole[at - 1].is_any("^") || has_index, &numbers)?;
            done = at + 1;
        }
        self.tokens.list.extend_from_slice(&whole[done..]);
        survey::find_numbers(&mut self.tokens, &[]);
        Ok(())
    }

    fn cut(&mut self, token: Token, is_short: bool, numbers: &[String]) -> Result<()> {
        let Kind::Word(symbol) = token.kind else { unreachable!("only words are listed") };
        let word = self.tokens.words[symbol].text.clone();
        let (script, rest) = word.split_at(script_length(&word, is_short, numbers));
        // A word that is not spelt plainly keeps its whole place for both parts.
        let is_plain = token.span().len() == word.len();
        let middle = token.start + script.len() as u32;
        let kind = Kind::Word(self.tokens.words.symbol(script));
        self.tokens.list.push(Token { kind, end: if is_plain { middle } else { token.end }, ..token });
        (self.gap, self.zone) = (Gap::None, token.zone);
        self.spelt(rest, if is_plain { middle } else { token.start } as usize..token.end as usize)
    }
}

/// A script takes a name that has a value, or the name of a Greek letter, or else as little as makes sense.
fn script_length(word: &str, is_short: bool, numbers: &[String]) -> usize {
    let mut ends = (1..=word.len().min(MAX_NAME)).rev().filter(|&end| word.is_char_boundary(end));
    let is_name =
        |name: &str| numbers.iter().any(|number| same_letter(number, name)) || (is_short && spells_greek(name));
    let first_letter = word.ceil_char_boundary(1);
    match ends.find(|&end| !word[end..].starts_with(is_digit) && !word[..end].ends_with('_') && is_name(&word[..end])) {
        Some(end) => end,
        None if is_short && word[first_letter..].starts_with(is_letter) => first_letter,
        None => word.len(),
    }
}
