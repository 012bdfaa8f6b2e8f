//! A position in a text, with the small steps that every reader takes.

use std::ops::Range;

use super::limits::MAX_NAME;

pub type Span = Range<usize>;

/// The name that `\mathfrak{m}` is given, so that it is never taken for the variable m.
pub const MAXIMAL_IDEAL: char = '𝔪';

/// Latin letters, and the Greek ones that look unlike them. A Cyrillic х would pass for x and be another variable.
#[inline]
pub fn is_letter(c: char) -> bool {
    matches!(c, 'a'..='z' | 'A'..='Z' | 'α'..='ξ' | 'π'..='ω' | MAXIMAL_IDEAL)
        || matches!(c, 'Γ' | 'Δ' | 'Θ' | 'Λ' | 'Ξ' | 'Π' | 'Σ' | 'Φ' | 'Ψ' | 'Ω')
}

pub fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

pub fn is_word_part(c: char) -> bool {
    is_letter(c) || is_digit(c)
}

/// Whether the word is one of a list that is separated by spaces.
pub fn is_among(word: &str, list: &str) -> bool {
    // The search for a substring is quick, and mostly fails.
    !word.is_empty() && list.contains(word) && list.split(' ').any(|listed| listed == word)
}

pub fn closing_bracket(opening: char) -> Option<char> {
    "([{<".find(opening).map(|position| char::from(b")]}>"[position]))
}

/// Where a slice of the text lies in it.
pub fn span_in(text: &str, slice: &str) -> Span {
    let start = slice.as_ptr().addr() - text.as_ptr().addr();
    start..start + slice.len()
}

/// Looking ahead is done on a copy.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, at: usize) -> Self {
        Self { text, at }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn sees(&self, test: fn(char) -> bool) -> bool {
        self.peek().is_some_and(test)
    }

    /// Whether the next character is one of these.
    pub fn sees_any(&self, characters: &str) -> bool {
        self.peek().is_some_and(|next| characters.chars().any(|c| c == next))
    }

    pub fn bump(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.at += c.len_utf8())
    }

    pub fn take_while(&mut self, test: fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.len() - rest.trim_start_matches(test).len()];
        self.at += taken.len();
        taken
    }

    pub fn skip_spaces(&mut self) -> &mut Self {
        self.take_while(|c| c == ' ');
        self
    }

    /// Skips line breaks and tabs as well as spaces.
    pub fn skip_blanks(&mut self) -> &mut Self {
        self.take_while(|c| c.is_ascii_whitespace());
        self
    }

    pub fn after_spaces(mut self) -> Self {
        *self.skip_spaces()
    }

    pub fn after_blanks(mut self) -> Self {
        *self.skip_blanks()
    }

    /// Takes the symbol if it comes next, spaces aside.
    pub fn eat(&mut self, symbol: &str) -> bool {
        self.eat_at(self.after_spaces(), symbol)
    }

    /// Takes the symbol if it comes next, even on a later line.
    pub fn eat_across_lines(&mut self, symbol: &str) -> bool {
        self.eat_at(self.after_blanks(), symbol)
    }

    fn eat_at(&mut self, ahead: Self, symbol: &str) -> bool {
        let found =
            ahead.text.as_bytes().get(ahead.at) == symbol.as_bytes().first() && ahead.rest().starts_with(symbol);
        if found {
            self.at = ahead.at + symbol.len();
        }
        found
    }

    /// Takes these whole words if they come next, in either case and however they are spaced.
    pub fn eat_phrase(&mut self, phrase: &str) -> bool {
        let mut ahead = self.after_blanks();
        let may_be =
            ahead.rest().as_bytes().get(..2).is_some_and(|start| start.eq_ignore_ascii_case(&phrase.as_bytes()[..2]));
        let found = may_be && phrase.split(' ').all(|word| ahead.skip_blanks().word().eq_ignore_ascii_case(word));
        if found {
            *self = ahead;
        }
        found
    }

    /// Takes two or more full stops.
    pub fn eat_dots(&mut self) -> bool {
        self.eat("..") && {
            self.take_while(|c| c == '.');
            true
        }
    }

    /// A letter and the letters and digits after it; empty if no letter comes next.
    pub fn word(&mut self) -> &'a str {
        if self.sees(is_letter) { self.take_while(is_word_part) } else { "" }
    }

    /// As [`Cursor::word`], for the names that programs give to commands, which may hold underscores.
    pub fn identifier(&mut self) -> &'a str {
        if self.sees(is_letter) { self.name_parts() } else { "" }
    }

    /// Letters, digits and underscores, up to just past the longest name: `x_1x_2x_3…` is asked at each variable.
    pub fn name_parts(&mut self) -> &'a str {
        let mut near = Self::new(&self.text[..self.text.ceil_char_boundary(self.at + MAX_NAME + 1)], self.at);
        let parts = near.take_while(|c| is_word_part(c) || c == '_');
        self.at = near.at;
        parts
    }

    pub fn digits(&mut self) -> &'a str {
        self.take_while(is_digit)
    }

    /// Takes a quoted string and gives a cursor that sees only its inside.
    pub fn quoted(&mut self) -> Option<Self> {
        let quote = self.peek().filter(|c| matches!(c, '"' | '\''))?;
        let start = self.at + 1;
        let end = start + self.text[start..].find(quote)?;
        self.at = end + 1;
        Some(Self::new(&self.text[..end], start))
    }

    /// Moves past the bracket that closes the one we are in; to the end, with `false`, if none does.
    pub fn leave_bracket(&mut self) -> bool {
        let mut depth = 1;
        while let Some(c) = self.bump() {
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            if depth == 0 {
                return true;
            }
        }
        false
    }

    /// Moves to the start of the next word, which is not the one that the cursor may be in.
    pub fn find_word(&mut self) -> bool {
        if self.text[..self.at].ends_with(is_word_part) {
            self.take_while(|c| is_word_part(c) || c == '_');
        }
        self.take_while(|c| !is_letter(c));
        self.peek().is_some()
    }

    /// The next word, number or symbol; at the end of the text, the last character.
    pub fn next_span(&self) -> Span {
        let mut ahead = self.after_blanks();
        let start = ahead.at;
        if ahead.take_while(is_word_part).is_empty() && ahead.bump().is_none() {
            let last = self.text.trim_ascii_end().char_indices().next_back();
            return last.map_or(0..0, |(at, c)| at..at + c.len_utf8());
        }
        start..ahead.at
    }

    /// The place after the last thing written, before any closing punctuation.
    pub fn end_of_writing(&self) -> Span {
        let end = self.text.trim_end_matches([' ', '\t', '\n', '.', ',', ';']).len();
        end..end
    }
}
