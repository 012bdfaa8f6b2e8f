use serde::{Deserialize, Serialize};

/// A line of mathematics.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Formula(pub Vec<Atom>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Atom {
    Italic(String),
    Upright(String),
    Number(String),
    /// An operator, a relation, a bracket or punctuation.
    Symbol(char),
    /// The multiplication between two factors, which only plain text shows.
    Times,
    Scripts(Box<Scripts>),
    Marked(Mark, Formula),
}

/// A base with a subscript, a superscript or both; a missing one is empty.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scripts {
    pub base: Atom,
    pub below: Formula,
    pub above: Formula,
    /// Whether the name was spelt `x1` and not `x_1`.
    pub spelt_joined: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    /// In the table's colour k, from 1.
    Colour(usize),
    /// Stands out in colour k.
    Highlight(usize),
    /// Lights up together with the entry and the face of the generator at this position.
    Generator(usize),
}

/// The number of distinct hues; colour k + `HUES` looks like colour k.
pub const HUES: usize = 7;

/// The hue of the table's colour k, both from 1.
pub fn hue(colour: usize) -> usize {
    (colour + HUES - 1) % HUES + 1
}

impl Atom {
    /// The scripts of this atom, which gets empty ones if it had none.
    pub(super) fn into_scripts(self) -> Box<Scripts> {
        match self {
            Self::Scripts(scripts) => scripts,
            base => {
                Box::new(Scripts { base, below: Formula::default(), above: Formula::default(), spelt_joined: false })
            }
        }
    }
}

/// Whether a symbol stands between two terms with space on both sides.
pub(super) fn is_infix(symbol: char) -> bool {
    "=≠<>≤≥⊂∈→↦+−:∩⊔⊗×·".contains(symbol)
}

impl Formula {
    pub fn upright(text: impl Into<String>) -> Self {
        Self(vec![Atom::Upright(text.into())])
    }

    pub fn number(number: impl ToString) -> Self {
        Self(vec![Atom::Number(number.to_string().replace('-', "−"))])
    }

    /// A variable's name, with a subscript for what follows its underscore or for its final digits.
    pub fn name(name: &str) -> Self {
        let digits = name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        let (stem, index) = name.split_once('_').unwrap_or_else(|| name.split_at(digits));
        if stem.is_empty() || index.is_empty() {
            return Self(vec![Atom::Italic(name.into())]);
        }
        let indices = index.trim_start_matches(['(', '{']).trim_end_matches([')', '}']).split(',').map(|index| {
            let is_number = index.bytes().all(|byte| byte.is_ascii_digit());
            Self(vec![if is_number { Atom::Number(index.into()) } else { Atom::Italic(index.into()) }])
        });
        let mut scripts = Atom::Italic(stem.into()).into_scripts();
        scripts.below = Self::join(indices, ',');
        scripts.spelt_joined = !name.contains('_');
        Self(vec![Atom::Scripts(scripts)])
    }

    /// The items with a symbol between each two.
    pub fn join(items: impl IntoIterator<Item = Self>, separator: char) -> Self {
        let mut joined = Self::default();
        items.into_iter().for_each(|item| joined.push_item(item, separator));
        joined
    }

    pub(super) fn push_item(&mut self, item: Self, separator: char) {
        if !self.is_empty() {
            self.0.push(Atom::Symbol(separator));
        }
        self.0.extend(item.0);
    }

    /// This formula with an exponent on its last atom.
    pub fn raised(mut self, exponent: Self) -> Self {
        if let Some(last) = self.0.pop() {
            let mut scripts = last.into_scripts();
            scripts.above = exponent;
            self.0.push(Atom::Scripts(scripts));
        }
        self
    }

    /// In brackets if it is a sum or a difference, or is negative.
    pub fn bracketed(self) -> Self {
        let is_sign = |atom: &Atom| match atom {
            Atom::Symbol(symbol) => matches!(symbol, '+' | '−'),
            Atom::Number(digits) => digits.starts_with('−'),
            _ => false,
        };
        if self.0.iter().any(is_sign) {
            Self([vec![Atom::Symbol('(')], self.0, vec![Atom::Symbol(')')]].concat())
        } else {
            self
        }
    }

    pub fn marked(self, mark: Mark) -> Self {
        Self(vec![Atom::Marked(mark, self)])
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The number of atoms on the line, which is about its length.
    pub(super) fn length(&self) -> usize {
        self.0.iter().map(|atom| if let Atom::Marked(_, inner) = atom { inner.length() } else { 1 }).sum()
    }
}
