//! Formulas and sentences, built once and then formatted as plain text, HTML with MathML, or LaTeX.
//!
//! [`formula!`] and [`prose!`] take a template, which is always a literal, and arguments, which are never parsed: a
//! user's text can only arrive as an argument, and each formatter escapes it.

mod atoms;
mod html;
mod labels;
mod latex;
mod sentences;
mod spreadsheet;
mod template;
mod text;
mod typeset;

pub use atoms::{Atom, Formula, HUES, Mark, hue};
pub use html::{escape_html, hue_class};
pub use labels::{BalanceLabel, ExponentLabel, Labels};
pub use latex::{escape_latex, latex_hue};
pub use sentences::{Piece, Prose, counted};
pub use spreadsheet::{csv_line, quoted_cell};
pub use typeset::Typesetter;

pub use crate::algebra::limits::grouped;

/// A [`Formula`] from a template in which `#` is the next argument, `_` and `^` take one token or a `{group}`,
/// `\{` and `\}` are braces, and a word in backticks is upright: `formula!("K_# = K : (#)", round, divisor)`.
macro_rules! formula {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::markup::Formula::from_template($template, vec![$($argument.into()),*])
    };
}

/// [`Prose`] from a template in which `#` is the next argument, `$…$` is a [`formula!`] template, and `[words]` or
/// `[words|term]` is a term of the glossary: `prose!("Pass to the [colon ideal] $K : (#)$.", divisor)`.
macro_rules! prose {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::markup::Prose::from_template($template, vec![$($argument.into()),*])
    };
}

pub(crate) use {formula, prose};

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{Monomial, Ring};

    #[test]
    fn one_sentence_in_three_media() {
        let ring = Ring::new(vec!["x1".into(), "α".into()], None);
        let monomial = Typesetter::new(&ring).monomial(&Monomial::from_exponents(&[12, 1]));
        let sentence = prose!("A [colon|colon ideal] by $K_# = (#)$.", 2, monomial);
        assert_eq!(sentence.to_string(), "A colon by K_2 = (x1^12*α).");
        assert_eq!(sentence.latex(), r"A colon by $K_{2}=(x_{1}^{12}\alpha )$.");
        assert!(sentence.html().contains("<msubsup><mi>x</mi><mn>1</mn><mn>12</mn></msubsup>"));
    }

    #[test]
    fn quotation_marks_and_accents_are_spelt_for_latex() {
        assert_eq!(escape_latex("‘Für’ Erdős, Straße"), r#"{}`F\"{u}r' Erd\H{o}s, Stra\ss{}e"#);
        assert_eq!(escape_latex("理"), r"\texttt{U+7406}");
    }

    #[test]
    fn arguments_stay_text() {
        let hostile = r"<b>$#\input{a}&";
        let sentence = prose!("# and $#$", hostile, hostile);
        assert_eq!(sentence.to_string(), format!("{hostile} and {hostile}"));
        assert!(!sentence.html().contains("<b>"));
        assert!(!sentence.latex().contains(r"\input"));
    }
}
