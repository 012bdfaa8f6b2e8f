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

    /// Kept apart from the scanner's loop, so that its own values stay in registers.
    #[inline(never)]
    fn factors(&mut self, text: &str, at: usize) -> Option<usize> {
        let (bytes, mut next) = (text.as_bytes(), 0);
        let byte = |at: usize| bytes.get(at).copied().unwrap_or(0);
        while next < MAX_RUN && byte(next).is_ascii_alphabetic() {
            let (start, mut key, mut exponent) = (next, u64::from(byte(next)), None);
            next += 1;
            if byte(next) == b'_' && byte(next + 1).is_ascii_digit() {
                key = key << 8 | u64::from(b'_');
                next += 1;
            }
            while let digit @ b'0'..=b'9' = byte(next) {
                key = key << 8 | u64::from(digit);
                next += 1;
            }
            let end = next;
            if byte(next) == b'^' {
                let mut value = 0u32;
                next += 1;
                while let digit @ b'0'..=b'9' = byte(next) {
                    value = value.wrapping_mul(10).wrapping_add((digit - b'0').into());
                    next += 1;
                }
                // Up to nine digits, nothing has wrapped.
                if !(1..=9).contains(&(next - end - 1)) || byte(end + 1) == b'0' {
                    return None;
                }
                exponent = Some(value);
            }
            let is_last = next == bytes.len() || matches!(byte(next), b',' | b')');
            if end - start > size_of::<u64>() || !(is_last || byte(next) == b'*') {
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
                return Some(next);
            }
            next += 1;
        }
        None
    }
}
