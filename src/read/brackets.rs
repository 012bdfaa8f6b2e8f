//! The kinds of bracket.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bracket {
    None,
    Round,
    Square,
    Curly,
    Angle,
    /// Round a row of a Macaulay2 matrix.
    Bars,
    Quotes,
}

impl Bracket {
    /// The bracket that this mark opens, and the mark that closes it.
    pub fn opened_by(mark: char) -> Option<(Self, char)> {
        Some(match mark {
            '(' => (Self::Round, ')'),
            '[' => (Self::Square, ']'),
            '{' => (Self::Curly, '}'),
            '<' => (Self::Angle, '>'),
            '|' => (Self::Bars, '|'),
            '"' => (Self::Quotes, '"'),
            _ => return None,
        })
    }
}
