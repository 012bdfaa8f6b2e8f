//! Markup as LaTeX. It needs amsmath and amssymb, and for marks xcolor with colours `tablehue1`, `tablehue2`, ….

use super::{Atom, Formula, Mark, Piece, Prose, hue};

#[rustfmt::skip]
const COMMANDS: &[(char, &str)] = &[
    ('α', r"\alpha "), ('β', r"\beta "), ('γ', r"\gamma "), ('δ', r"\delta "), ('ε', r"\varepsilon "),
    ('ζ', r"\zeta "), ('η', r"\eta "), ('θ', r"\theta "), ('ι', r"\iota "), ('κ', r"\kappa "), ('λ', r"\lambda "),
    ('μ', r"\mu "), ('ν', r"\nu "), ('ξ', r"\xi "), ('π', r"\pi "), ('ρ', r"\rho "), ('ς', r"\varsigma "),
    ('σ', r"\sigma "), ('τ', r"\tau "), ('υ', r"\upsilon "), ('φ', r"\varphi "), ('χ', r"\chi "), ('ψ', r"\psi "),
    ('ω', r"\omega "), ('ϵ', r"\epsilon "), ('ϕ', r"\phi "), ('ϑ', r"\vartheta "), ('Γ', r"\Gamma "),
    ('Δ', r"\Delta "), ('Θ', r"\Theta "), ('Λ', r"\Lambda "), ('Ξ', r"\Xi "), ('Π', r"\Pi "), ('Σ', r"\Sigma "),
    ('Υ', r"\Upsilon "), ('Φ', r"\Phi "), ('Ψ', r"\Psi "), ('Ω', r"\Omega "), ('ℓ', r"\ell "),
    ('𝕂', r"\mathbb{K}"), ('ℚ', r"\mathbb{Q}"), ('ℤ', r"\mathbb{Z}"), ('𝔽', r"\mathbb{F}"),
    ('≠', r"\neq "), ('≤', r"\le "), ('≥', r"\ge "), ('≈', r"\approx "), ('⊂', r"\subset "), ('∈', r"\in "),
    ('→', r"\to "), ('↦', r"\mapsto "), ('∩', r"\cap "), ('⊔', r"\sqcup "), ('⊗', r"\otimes "), ('×', r"\times "),
    ('·', r"\cdot "), ('∅', r"\emptyset "), ('…', r"\ldots "), ('⋯', r"\cdots "), ('⋮', r"\vdots "), ('−', "-"),
    ('′', "'"), ('∞', r"\infty "), ('✓', r"\checkmark "), ('✗', r"\times "), ('<', "<"), ('>', ">"), ('|', "|"),
    ('\\', r"\backslash "), ('^', r"\wedge "), ('~', r"\sim "),
];

/// Marks and letters that text mode spells in its own way.
#[rustfmt::skip]
const IN_TEXT: &[(char, &str)] = &[
    ('‘', "{}`"), ('’', "'"), ('“', "{``}"), ('”', "{''}"), ('‚', ","), ('„', ",,"), ('–', "{--}"), ('—', "{---}"),
    ('¡', r"\textexclamdown{}"), ('¿', r"\textquestiondown{}"), ('§', r"\S{}"), ('ß', r"\ss{}"), ('æ', r"\ae{}"),
    ('Æ', r"\AE{}"), ('œ', r"\oe{}"), ('Œ', r"\OE{}"), ('ø', r"\o{}"), ('Ø', r"\O{}"), ('ł', r"\l{}"),
    ('Ł', r"\L{}"), ('ı', r"\i{}"), ('«', r"\ensuremath{\ll}"), ('»', r"\ensuremath{\gg}"),
];

/// Each accent's command, the letters that bear it, and the same letters without it.
const ACCENTS: &[(char, &str, &str)] = &[
    ('`', "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ('\'', "áćéíĺńóŕśúýźÁĆÉÍĹŃÓŔŚÚÝŹ", "aceilnorsuyzACEILNORSUYZ"),
    ('^', "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
    ('"', "äëïöüÿÄËÏÖÜŸ", "aeiouyAEIOUY"),
    ('~', "ãñõÃÑÕ", "anoANO"),
    ('=', "āēīōūĀĒĪŌŪ", "aeiouAEIOU"),
    ('.', "ėżĖİŻ", "ezEIZ"),
    ('c', "çşţÇŞŢ", "cstCST"),
    ('H', "őűŐŰ", "ouOU"),
    ('r', "åůÅŮ", "auAU"),
    ('u', "ăğĂĞ", "agAG"),
    ('v', "čďěňřšťžČĎĚŇŘŠŤŽ", "cdenrstzCDENRSTZ"),
];

/// The spelling of a character that needs no package and no particular encoding.
fn in_text(c: char) -> Option<String> {
    let accented = |&(accent, letters, bases): &(char, &str, &str)| {
        let (_, base) = letters.chars().zip(bases.chars()).find(|&(letter, _)| letter == c)?;
        Some(format!(r"\{accent}{{{base}}}"))
    };
    let spelt = IN_TEXT.iter().find(|(mark, _)| *mark == c).map(|&(_, spelling)| spelling.into());
    spelt.or_else(|| ACCENTS.iter().find_map(accented))
}

/// A character in text mode or in math mode. One that pdflatex might not know is named by its code point.
fn push_escaped(latex: &mut String, c: char, in_math: bool) {
    match (COMMANDS.iter().find(|(symbol, _)| *symbol == c), c) {
        (Some((_, command)), _) if in_math => latex.push_str(command),
        (Some((_, command)), _) => latex.extend([r"\ensuremath{", command, "}"]),
        (None, '#' | '$' | '%' | '&' | '_' | '{' | '}') => latex.extend(['\\', c]),
        (None, ' '..='~') => latex.push(c),
        (None, '’') if in_math => latex.push('\''),
        (None, _) if c.is_whitespace() => latex.push(' '),
        (None, _) => match in_text(c) {
            Some(spelling) if in_math => latex.extend([r"\text{", &spelling, "}"]),
            Some(spelling) => latex.push_str(&spelling),
            None => latex.push_str(&format!(r"\texttt{{U+{:04X}}}", u32::from(c))),
        },
    }
}

/// Any text as LaTeX text that prints it.
pub fn escape_latex(text: &str) -> String {
    let mut latex = String::new();
    text.chars().for_each(|c| push_escaped(&mut latex, c, false));
    latex
}

/// The name of the xcolor colour for the table's colour k.
pub fn latex_hue(colour: usize) -> String {
    format!("tablehue{}", hue(colour))
}

impl Prose {
    pub fn latex(&self) -> String {
        let piece = |piece: &Piece| match piece {
            Piece::Text(text) => escape_latex(text),
            Piece::Formula(formula) => format!("${}$", formula.breakable_latex()),
            Piece::Term { words, .. } => escape_latex(words),
            Piece::Colour(colour) => format!(r"\textcolor{{{}}}{{colour~{colour}}}", latex_hue(*colour)),
        };
        self.0.iter().map(piece).collect()
    }
}

impl Formula {
    /// The formula for math mode.
    pub fn latex(&self) -> String {
        self.latex_with_commas(",")
    }

    /// TeX breaks no line at a comma unless told to, and reads only so much of one line of its input.
    fn breakable_latex(&self) -> String {
        self.latex_with_commas(if self.length() > 12 { ",\\allowbreak\n" } else { "," })
    }

    fn latex_with_commas(&self, comma: &str) -> String {
        let times = if self.0.iter().any(Atom::has_word) { r"\," } else { "" };
        let atom = |atom: &Atom| match atom {
            Atom::Symbol(',') => comma.into(),
            Atom::Times => times.into(),
            _ => atom.latex(),
        };
        self.0.iter().map(atom).collect()
    }
}

impl Atom {
    /// Whether it has a name of several letters, which would run into its neighbours.
    fn has_word(&self) -> bool {
        match self {
            Self::Italic(name) => name.chars().nth(1).is_some(),
            Self::Scripts(scripts) => scripts.base.has_word(),
            Self::Marked(_, inner) => inner.0.iter().any(Self::has_word),
            _ => false,
        }
    }

    fn latex(&self) -> String {
        let math = |text: &str| {
            let mut latex = String::new();
            text.chars().for_each(|c| push_escaped(&mut latex, c, true));
            latex
        };
        let script = |sign: char, script: &Formula| {
            if script.is_empty() { String::new() } else { format!("{sign}{{{}}}", script.latex()) }
        };
        match self {
            Self::Italic(name) if self.has_word() => format!(r"\mathit{{{}}}", math(name)),
            Self::Number(digits) => math(digits).replace(',', "{,}"),
            Self::Italic(letter) => math(letter),
            Self::Upright(name) if name == "max" || name == "min" => format!(r"\{name} "),
            Self::Upright(text) => format!(r"\text{{{}}}", escape_latex(text)),
            Self::Symbol(symbol) => math(symbol.encode_utf8(&mut [0; 4])),
            Self::Times => String::new(),
            Self::Scripts(scripts) => {
                scripts.base.latex() + &script('_', &scripts.below) + &script('^', &scripts.above)
            }
            Self::Marked(Mark::Colour(colour), inner) => {
                format!(r"{{\color{{{}}}{}}}", latex_hue(*colour), inner.latex())
            }
            Self::Marked(Mark::Highlight(colour), inner) => {
                format!(r"{{\color{{{}}}\boldsymbol{{{}}}}}", latex_hue(*colour), inner.latex())
            }
            Self::Marked(Mark::Generator(_), inner) => inner.latex(),
        }
    }
}
