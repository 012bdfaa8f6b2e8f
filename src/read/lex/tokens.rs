//! Tokens, and the words that they spell.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::powers::Factor;
use crate::read::diagnostic::Span;
use crate::read::layout::Zone;
use crate::read::vocabulary::{Entry, Meaning, Role};

/// A position in [`Words`].
pub type Symbol = u32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Letters, digits and primes, perhaps with a numeric index: `xy2`, `x_10`, `hilbert_series`.
    Word(Symbol),
    Number(u32),
    /// A numeral that is too long for a `Number`, or has a leading zero or a decimal point.
    Numeral(Symbol),
    /// A caret and a number.
    Raised(u32),
    /// A product of plain powers, by its position in [`Tokens::products`].
    Powers(u32),
    /// Punctuation, in one spelling: `‥` is two dots and `…` more, `≔` is `:=`, `⩴` is `::=`, `⩵` is `==`,
    /// and `"` is any quote.
    Mark(char),
    /// LaTeX's `\frac`.
    Fraction,
    /// A command of LaTeX that we do not know.
    Command,
    /// A system's whole output, of a kind that holds no generators.
    Answer,
    End,
}

/// The widest space before a token. Comments count for one space.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Tab,
    Line,
    BlankLine,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub zone: Zone,
    pub start: u32,
    pub end: u32,
}

impl Token {
    pub fn span(&self) -> Span {
        self.start as usize..self.end as usize
    }

    pub fn is_any(&self, marks: &str) -> bool {
        matches!(self.kind, Kind::Mark(mark) if marks.chars().any(|one| one == mark))
    }
}

#[derive(Clone, Default)]
pub struct Word {
    pub text: Arc<str>,
    pub role: Role,
    pub phrases: &'static [(&'static str, Meaning)],
    /// Whether the text gives it a number or a range somewhere.
    pub is_number: bool,
    /// Whether all its letters stand in exponents.
    pub is_in_exponent: bool,
}

impl Word {
    /// Whether the vocabulary has it.
    pub fn is_known(&self) -> bool {
        self.role != Role::None || !self.phrases.is_empty()
    }

    /// Whether it stands for a number, with or without a value.
    pub fn is_numeric(&self) -> bool {
        self.is_number || self.is_in_exponent
    }
}

/// Each different word once, so that what is found out about it is found out once.
pub struct Words {
    pub all: Vec<Word>,
    symbols: FxHashMap<Arc<str>, Symbol>,
    /// Stands in where there is no word.
    blank: Word,
}

impl Default for Words {
    fn default() -> Self {
        Self {
            all: Vec::with_capacity(24),
            symbols: FxHashMap::with_capacity_and_hasher(24, Default::default()),
            blank: Word::default(),
        }
    }
}

impl Words {
    pub fn symbol(&mut self, text: &str) -> Symbol {
        self.symbols.get(text).copied().unwrap_or_else(|| {
            let (text, symbol, Entry { role, phrases }) = (Arc::from(text), self.all.len() as Symbol, Entry::of(text));
            self.symbols.insert(Arc::clone(&text), symbol);
            self.all.push(Word { text, role, phrases, ..self.blank.clone() });
            symbol
        })
    }

    pub fn find(&self, text: &str) -> &Word {
        self.symbols.get(text).map_or(&self.blank, |&symbol| &self[symbol])
    }
}

impl std::ops::Index<Symbol> for Words {
    type Output = Word;

    fn index(&self, symbol: Symbol) -> &Word {
        &self.all[symbol as usize]
    }
}

impl std::ops::IndexMut<Symbol> for Words {
    fn index_mut(&mut self, symbol: Symbol) -> &mut Word {
        &mut self.all[symbol as usize]
    }
}

/// A text's tokens, the last of which is [`Kind::End`].
#[derive(Default)]
pub struct Tokens {
    pub list: Vec<Token>,
    pub words: Words,
    pub(super) factors: Vec<Factor>,
    pub(super) products: Vec<Span>,
    /// The ASCII marks that occur, as bits.
    pub(super) marks: u128,
    pub is_latex: bool,
}

impl Tokens {
    pub fn get(&self, at: usize) -> Token {
        self.list[at.min(self.list.len() - 1)]
    }

    pub fn factors(&self, product: u32) -> &[Factor] {
        &self.factors[self.products[product as usize].clone()]
    }

    pub fn has_any(&self, marks: &str) -> bool {
        marks.bytes().any(|mark| self.marks >> mark & 1 == 1)
    }

    /// The word at this position, or else a blank one.
    pub fn word(&self, at: usize) -> &Word {
        if let Kind::Word(symbol) = self.get(at).kind { &self.words[symbol] } else { &self.words.blank }
    }

    pub fn text(&self, at: usize) -> &str {
        &self.word(at).text
    }

    pub fn is_word(&self, at: usize) -> bool {
        matches!(self.get(at).kind, Kind::Word(_))
    }

    pub fn is_numeral(&self, at: usize) -> bool {
        matches!(self.get(at).kind, Kind::Number(_) | Kind::Numeral(_))
    }

    /// Whether a numeral or the name of a number is here.
    pub fn is_number(&self, at: usize) -> bool {
        self.is_numeral(at) || self.word(at).is_number
    }

    pub fn is_any(&self, at: usize, marks: &str) -> bool {
        self.get(at).is_any(marks)
    }

    /// Whether the token stands between LaTeX's formulas.
    pub fn is_between_formulas(&self, at: usize) -> bool {
        self.get(at).zone == Zone::Prose
    }

    /// The first position after the line that this one is on.
    pub fn end_of_line(&self, from: usize) -> usize {
        (from + 1..).find(|&at| self.starts_line(at)).unwrap_or(from).min(self.list.len() - 1)
    }

    /// The phrase that starts at a position, and where it ends.
    pub fn phrase_at(&self, at: usize) -> Option<(Meaning, usize)> {
        self.word(at).phrases.iter().find_map(|&(pattern, meaning)| Some((meaning, self.matches(at, pattern)?)))
    }

    pub fn fits(&self, at: usize, pattern: &str) -> bool {
        self.matches(at, pattern).is_some()
    }

    pub fn starts_line(&self, at: usize) -> bool {
        at == 0 || self.get(at).gap >= Gap::Line || self.get(at).kind == Kind::End
    }

    /// The position after a pattern, if it stands here. A pattern has spaces between its words and marks; `@` is any
    /// word, `#` any number, and `^` and `$` are the ends of a line. A word in small letters fits in either case.
    pub fn matches(&self, at: usize, pattern: &str) -> Option<usize> {
        pattern.split(' ').try_fold(at, |at, part| {
            let fits = match (part, self.get(at).kind) {
                ("^" | "$", _) => return (self.starts_line(at) || self.get(at - 1).is_any(";")).then_some(at),
                ("@", Kind::Word(_)) | ("#", Kind::Number(_)) => true,
                (_, Kind::Word(symbol)) => {
                    let text = &*self.words[symbol].text;
                    text == part
                        || (text.len() > 1 && text.eq_ignore_ascii_case(part) && !part.contains(char::is_uppercase))
                }
                (_, Kind::Mark(mark)) => part.chars().eq([mark]),
                _ => false,
            };
            fits.then_some(at + 1)
        })
    }
}
