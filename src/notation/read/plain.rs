//! A short cut for the text that programs write: `x1^9, x2^5, x1^6*x2^2`.
//!
//! It reads only what leaves nothing to guess, and gives up on anything else. A property test holds it to the grammar.

use super::limits::MAX_LISTED;
use crate::algebra::limits::MAX_VARIABLES;
use crate::algebra::{Monomial, Power, Ring};

/// A variable's code is `LETTERS * (index + 1) + letter`, so that it can index a short table.
const LETTERS: usize = 26;
const MAX_INDEX: u64 = 9_999;

pub fn read_plain(text: &str) -> Option<(Ring, Vec<Monomial>)> {
    let text = text.trim_ascii();
    let text = text.strip_prefix('(').and_then(|inside| inside.strip_suffix(')')).unwrap_or(text);
    let mut scanner = Scanner { bytes: text.as_bytes(), at: 0, seen: Vec::new(), spellings: Vec::new() };
    let (powers, ends) = scanner.generators()?;
    let Scanner { mut seen, spellings, .. } = scanner;
    if !digits_are_indices(&spellings, &seen) {
        return None;
    }

    // By letter, then by index; as one number, so that the page needs no further kind of sort.
    let key = |(position, (code, _)): (usize, &(usize, _))| {
        ((code % LETTERS) as u64) << 48 | (*code as u64) << 16 | position as u64
    };
    let mut order: Vec<u64> = spellings.iter().enumerate().map(key).collect();
    order.sort_unstable();
    let mut names = Vec::with_capacity(spellings.len());
    for (code, span) in order.into_iter().map(|key| &spellings[usize::from(key as u16)]) {
        seen[*code].variable = names.len() as u16;
        names.push(text[span.clone()].to_owned());
    }
    let mut generators = Vec::with_capacity(ends.len());
    let mut start = 0;
    for end in ends {
        let power = |&(code, exponent): &(u32, u32)| Power { variable: seen[code as usize].variable.into(), exponent };
        let generator = Monomial::from_powers(powers[start..end].iter().map(power).collect()).ok()?;
        // A variable that stands twice may deserve a note.
        if generator.powers().len() < end - start {
            return None;
        }
        generators.push(generator);
        start = end;
    }
    Some((Ring::new(names, None), generators))
}

#[derive(Clone, Copy, Default)]
struct Seen {
    is_seen: bool,
    is_raised: bool,
    variable: u16,
}

struct Scanner<'a> {
    bytes: &'a [u8],
    at: usize,
    /// By code.
    seen: Vec<Seen>,
    /// Each variable's code and first spelling.
    spellings: Vec<(usize, std::ops::Range<usize>)>,
}

/// The code and exponent of every power, and where each generator ends among them.
type Powers = (Vec<(u32, u32)>, Vec<usize>);

impl Scanner<'_> {
    fn generators(&mut self) -> Option<Powers> {
        let expected = self.bytes.len().min(4096) / 6;
        let (mut powers, mut ends) = (Vec::with_capacity(expected), Vec::with_capacity(expected / 4));
        let mut has_spaces = false;
        loop {
            powers.push(self.power()?);
            let separator = self.bytes.get(self.at);
            self.at += 1;
            match separator {
                Some(b'*') => {}
                Some(b' ') => has_spaces = true,
                Some(b',') if ends.len() + 1 < MAX_LISTED => {
                    ends.push(powers.len());
                    while self.eat(b' ') || self.eat(b'\n') {}
                }
                None if !has_spaces || !ends.is_empty() => {
                    ends.push(powers.len());
                    return Some((powers, ends));
                }
                _ => return None,
            }
        }
    }

    #[inline]
    fn power(&mut self) -> Option<(u32, u32)> {
        let start = self.at;
        let mut code = usize::from(self.peek().is_ascii_lowercase().then(|| self.peek() - b'a')?);
        self.at += 1;
        if self.eat(b'_') || self.peek().is_ascii_digit() {
            let (first, is_zero) = (self.at, self.peek() == b'0');
            let index = self.number().filter(|&index| index <= MAX_INDEX && !(is_zero && self.at > first + 1))?;
            code += LETTERS * (index as usize + 1);
        }
        if !self.seen.get(code).is_some_and(|seen| seen.is_seen) {
            self.meet(code, start)?;
        }
        let mut exponent = 1;
        if self.eat(b'^') {
            self.seen[code].is_raised = true;
            exponent = self.number()?.try_into().ok()?;
        }
        Some((code as u32, exponent))
    }

    #[cold]
    fn meet(&mut self, code: usize, start: usize) -> Option<()> {
        if self.seen.len() <= code {
            self.seen.resize(2 * code + 1, Seen::default());
        }
        self.seen[code].is_seen = true;
        self.spellings.push((code, start..self.at));
        (self.spellings.len() <= MAX_VARIABLES).then_some(())
    }

    #[inline]
    fn number(&mut self) -> Option<u64> {
        let (start, mut number) = (self.at, 0u64);
        while let digit @ ..10 = self.peek().wrapping_sub(b'0') {
            number = number.wrapping_mul(10).wrapping_add(digit.into());
            self.at += 1;
        }
        (1..=10).contains(&(self.at - start)).then_some(number)
    }

    fn peek(&self) -> u8 {
        self.bytes.get(self.at).copied().unwrap_or(0)
    }

    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == byte;
        if is_next {
            self.at += 1;
        }
        is_next
    }
}

/// Whether each letter that has digits after it also has them before a caret, where they must be an index.
fn digits_are_indices(spellings: &[(usize, std::ops::Range<usize>)], seen: &[Seen]) -> bool {
    let (mut indexed, mut raised) = (0u32, 0u32);
    for &(code, _) in spellings.iter().filter(|&&(code, _)| code >= LETTERS) {
        indexed |= 1 << (code % LETTERS);
        raised |= u32::from(seen[code].is_raised) << (code % LETTERS);
    }
    indexed == raised
}
