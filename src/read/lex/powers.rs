//! A product of plain powers after a comma, such as `x1^2*x2^5`, is one token if the entry ends with it. Nearly all of
//! a long text is made of these, and nothing round them can change what they are.

use super::{Kind, Lexer, Symbol};
use crate::read::diagnostic::Span;
use crate::read::limits::MAX_RUN;

/// One factor of a [`Kind::Powers`].
#[derive(Clone, Copy)]
pub struct Factor {
    pub symbol: Symbol,
    pub exponent: Option<u32>,
    /// The place of its word.
    pub start: u32,
    pub end: u32,
}

impl Factor {
    pub fn span(&self) -> Span {
        self.start as usize..self.end as usize
    }
}

/// The words met lately, by their bytes, which is quicker than looking them up.
pub struct Recent([(u64, Symbol); 128]);

impl Default for Recent {
    fn default() -> Self {
        Self([(0, 0); 128])
    }
}

impl Lexer {
    /// The length of the token, if one starts here.
    pub(super) fn powers(&mut self, rest: &str, at: usize) -> Option<usize> {
        let first = self.tokens.factors.len();
        let length = self.factors(rest, at);
        let factors = &self.tokens.factors[first..];
        if length.is_some() && factors.iter().any(|factor| factor.exponent.is_some()) {
            self.tokens.marks |= 1 << b'^' | u128::from(factors.len() > 1) << b'*';
            self.tokens.products.push(first..self.tokens.factors.len());
            self.push(Kind::Powers(self.tokens.products.len() as u32 - 1), at..at + length?);
            return length;
        }
        self.tokens.factors.truncate(first);
        None
    }

    fn factors(&mut self, text: &str, at: usize) -> Option<usize> {
        let mut rest = text.as_bytes();
        loop {
            let start = text.len() - rest.len();
            let (mut key, mut exponent) =
                (u64::from(*rest.split_off_first().filter(|letter| letter.is_ascii_alphabetic())?), None);
            if let [b'_', b'0'..=b'9', ..] = rest {
                (key, rest) = (key << 8 | u64::from(b'_'), &rest[1..]);
            }
            while let [digit @ b'0'..=b'9', after @ ..] = rest {
                (key, rest) = (key << 8 | u64::from(*digit), after);
            }
            let end = text.len() - rest.len();
            if let [b'^', digit @ b'1'..=b'9', after @ ..] = rest {
                let mut value = u64::from(digit - b'0');
                rest = after;
                while let ([digit @ b'0'..=b'9', after @ ..], ..0x1_0000_0000) = (rest, value) {
                    (value, rest) = (value * 10 + u64::from(digit - b'0'), after);
                }
                exponent = Some(value.try_into().ok()?);
            }
            let is_last = matches!(rest, [] | [b',' | b')', ..]);
            if end - start > size_of::<u64>() || end > MAX_RUN || !(is_last || rest[0] == b'*') {
                return None;
            }
            let recent = &mut self.recent.0[(key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 57) as usize];
            if recent.0 != key {
                *recent = (key, self.tokens.words.symbol(&text[start..end]));
            }
            self.tokens.factors.push(Factor {
                symbol: recent.1,
                exponent,
                start: (at + start) as u32,
                end: (at + end) as u32,
            });
            if is_last {
                return Some(text.len() - rest.len());
            }
            rest = &rest[1..];
        }
    }
}
