//! What surrounds the paragraphs of a LaTeX export.

use crate::figure::{Figure, colour_definitions};

const PACKAGES: &str = r"\usepackage{amsmath,amssymb,tikz}";

/// That of a figure that is laid out for its room.
pub const FIGURE_WIDTH: f64 = 520.0;

/// A paper that has these environments keeps its own. The stand-ins end with the group that they are defined in.
const STAND_INS: &str = concat!(
    r"\ifdefined\proposition\else\newenvironment{proposition}",
    r"{\par\medskip\noindent\textbf{Proposition.}\ \itshape\ignorespaces}{\par}\fi",
    "\n",
    r"\ifdefined\proof\else\newenvironment{proof}",
    r"{\par\medskip\noindent\textit{Proof.}\ \ignorespaces}{\unskip\nobreak\quad$\square$\par\medskip}\fi",
);

pub fn fragment(paragraphs: &[String], link: &str) -> String {
    format!("% {link}\n% Needs {PACKAGES}\n{}", body(paragraphs))
}

pub fn document(paragraphs: &[String], link: &str) -> String {
    let preamble = [r"\documentclass{article}", PACKAGES, r"\setlength{\parindent}{0pt}", r"\begin{document}"];
    format!("% {link}\n{}\n{}\\end{{document}}\n", preamble.join("\n"), body(paragraphs))
}

fn body(paragraphs: &[String]) -> String {
    let paragraphs: Vec<&str> = paragraphs.iter().map(String::as_str).filter(|text| !text.is_empty()).collect();
    // Long formulas leave TeX few places to break a line.
    format!("\\begingroup\\raggedright\n{}\n{}\n\\par\\endgroup\n", colour_definitions(), paragraphs.join("\n\n"))
}

/// The last paragraph of the proof has to be text, for the sign that ends it.
pub fn proposition(statement: &str, proof: &[String]) -> String {
    let proof = proof.join("\n\n");
    format!(
        "{STAND_INS}\n\\begin{{proposition}}\n{statement}\n\\end{{proposition}}\n\\begin{{proof}}\n{proof}\n\\end{{proof}}"
    )
}

pub fn enumerated(items: impl Iterator<Item = String>) -> String {
    let items: String = items.map(|item| format!("\\item {item}\n")).collect();
    format!("\\begin{{enumerate}}\n{items}\\end{{enumerate}}")
}

pub fn centred(figures: &[Figure], between: &str) -> String {
    let pictures: Vec<String> = figures.iter().map(Figure::tikz).collect();
    format!("\\begin{{center}}\n{}\\end{{center}}", pictures.join(&format!("{between}\n")))
}
