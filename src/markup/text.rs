//! Markup as plain text, for the terminal and for copying.

use std::fmt::{Display, Formatter, Result, Write};

use super::atoms::is_infix;
use super::{Atom, Formula, Piece, Prose};

impl Display for Formula {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0.iter().try_for_each(|atom| atom.fmt(f))
    }
}

impl Display for Atom {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Italic(text) | Self::Upright(text) | Self::Number(text) => f.write_str(text),
            Self::Symbol(',') => f.write_str(", "),
            Self::Symbol(symbol) if is_infix(*symbol) => write!(f, " {symbol} "),
            Self::Symbol(symbol) => f.write_char(*symbol),
            Self::Times => f.write_char('*'),
            Self::Scripts(scripts) => {
                scripts.base.fmt(f)?;
                write_script(f, if scripts.spelt_joined { "" } else { "_" }, &scripts.below)?;
                write_script(f, "^", &scripts.above)
            }
            Self::Marked(_, inner) => inner.fmt(f),
        }
    }
}

fn write_script(f: &mut Formatter<'_>, sign: &str, script: &Formula) -> Result {
    match script.length() {
        0 => Ok(()),
        // In x^a_1, the index could be taken for that of x.
        1 if !matches!(script.0[..], [Atom::Scripts(_)]) => write!(f, "{sign}{script}"),
        _ => write!(f, "{sign}({})", script.to_string().replace(' ', "")),
    }
}

impl Display for Prose {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0.iter().try_for_each(|piece| match piece {
            Piece::Text(text) => f.write_str(text),
            Piece::Formula(formula) => formula.fmt(f),
            Piece::Term { words, .. } => f.write_str(words),
            Piece::Colour(colour) => write!(f, "colour {colour}"),
        })
    }
}
