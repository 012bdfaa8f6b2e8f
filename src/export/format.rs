use serde::{Deserialize, Serialize};

use crate::explain::about_the_formula_alone;
use crate::figure::Figure;
use crate::link::Link;

/// A link with a longer fragment is cut back to the site: TeX, for one, reads only so much of a line.
const LONGEST_FRAGMENT: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Format {
    /// The whole derivation or reduction, to \input
    Latex,
    /// The same as a document for pdflatex
    LatexDocument,
    /// Only the propositions on the Lefschetz properties, proved by a gluing or a witness, as a document
    LatexProof,
    /// The ideal as Macaulay2 code
    Macaulay2,
    /// The same with assertions, which the command line asks for with --check
    #[cfg_attr(feature = "cli", value(skip))]
    CheckedMacaulay2,
    /// The ideal as Singular code
    Singular,
    /// The ideal as Sage code
    Sage,
    /// The ideal as Oscar code
    Oscar,
    /// The result, with its steps
    Json,
    /// A figure as a tikzpicture
    Tikz,
    /// A figure as SVG
    Svg,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Latex | Self::LatexDocument | Self::LatexProof | Self::Tikz => "tex",
            Self::Macaulay2 | Self::CheckedMacaulay2 => "m2",
            Self::Singular => "sing",
            Self::Sage => "sage",
            Self::Oscar => "jl",
            Self::Json => "json",
            Self::Svg => "svg",
        }
    }

    /// Whether it can hold a witness, and so follows the characteristic that the page was given.
    pub fn is_about_a_field(self) -> bool {
        matches!(self, Self::Latex | Self::LatexDocument | Self::LatexProof | Self::CheckedMacaulay2)
    }

    /// The address to put in a comment. It has nothing in it that could end one.
    pub fn link_back(site: &str, link: &Link) -> String {
        let fragment = Some(link.to_string()).filter(|fragment| fragment.len() <= LONGEST_FRAGMENT).unwrap_or_default();
        let site: String = site.chars().filter(|c| !c.is_control()).collect();
        (site + &fragment).replace("--", "-%2D")
    }
}

/// A figure as SVG if that is the format, and else as TikZ. A comment quotes what was not understood of its text.
pub fn figure_as(format: Format, figure: &Figure, link: &str, unread: &[String]) -> String {
    let reservation = about_the_formula_alone(unread).to_string().replace(char::is_control, " ");
    let remarks = [link, &reservation].into_iter().filter(|remark| !remark.is_empty());
    if format == Format::Svg {
        // Two hyphens in a row would end the comment.
        remarks.map(|remark| format!("<!-- {} -->\n", remark.replace("--", "- - "))).chain([figure.svg()]).collect()
    } else {
        let remarks = remarks.chain([r"Needs \usepackage{amsmath,amssymb,tikz}"]);
        remarks.map(|remark| format!("% {remark}\n")).chain([figure.tikz()]).collect()
    }
}
