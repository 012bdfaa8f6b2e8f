//! How the systems differ. Where a field is `None` or `false`, what depends on it is refused.

use super::brackets::Bracket;
use Construct::{Application, Caret, CaretBesideStars, ColonInAssignment, LineBreak, MinusOnNewLine, Semicolon};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Grouping {
    Left,
    Right,
}

/// A way of writing that the systems do not agree on. The parser says where each stands, and knows no more.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Construct {
    /// A bracket straight after a factor, as in `f(y, x)`.
    Application,
    /// Between the entries in a bracket.
    Semicolon,
    /// Between the entries in a bracket.
    LineBreak,
    /// Before the first term on a line, where no comma ends the line above.
    MinusOnNewLine,
    /// Between two numbers, as in `3^2`.
    Caret,
    /// The same, in a text that writes other powers with `**`.
    CaretBesideStars,
    /// Outside brackets, in a text that defines with `:=`.
    ColonInAssignment,
}

pub struct Dialect {
    pub name: &'static str,
    /// The prompt before an input, and the one before its further lines.
    pub prompts: Option<[&'static str; 2]>,
    /// A text is in this dialect if it has all the [patterns](super::lex::Tokens::matches) of any one line.
    pub signs: &'static [&'static [&'static str]],
    /// Marks that start a comment elsewhere, and are operators here.
    pub false_comments: &'static [&'static str],
    pub first_index: Option<u32>,
    /// Of `I : J : K`.
    pub colons: Option<Grouping>,
    /// Of `2^3^2`.
    pub powers: Option<Grouping>,
    /// The brackets that make a list. A list is no ideal: it has no powers, products or sums.
    pub lists: &'static [Bracket],
    pub plus_joins_lists: bool,
    /// Whether `(x) + (y)` is the ideal (x, y) rather than a polynomial.
    pub brackets_make_ideals: bool,
    /// Whether `I = x^2` defines an ideal rather than a monomial.
    pub capitals_name_ideals: bool,
    /// Whether what follows the definition of a quotient ring lies in that ring.
    pub enters_quotients: bool,
    /// Whether `ab^2` is (ab)².
    pub raises_whole_words: bool,
    /// Whether `**` is a tensor product rather than a power.
    pub has_tensor_stars: bool,
    /// The constructs that are known to mean here what they mean on paper.
    pub confirmed: &'static [Construct],
    /// Whether the variables are those of the ring that was defined last, without a word such as `use`.
    pub enters_rings: bool,
}

/// Papers, and whatever people type.
pub const PAPER: Dialect = Dialect {
    name: "mathematics",
    colons: Some(Grouping::Left),
    powers: Some(Grouping::Right),
    lists: &[],
    brackets_make_ideals: true,
    capitals_name_ideals: true,
    confirmed: &[Application, Semicolon, LineBreak, MinusOnNewLine, Caret],
    enters_rings: true,
    ..CODE
};

const CODE: Dialect = Dialect {
    name: "this system",
    prompts: None,
    signs: &[],
    false_comments: &[],
    first_index: None,
    colons: None,
    powers: None,
    lists: &[Bracket::Square, Bracket::Curly],
    plus_joins_lists: false,
    brackets_make_ideals: false,
    capitals_name_ideals: false,
    enters_quotients: true,
    raises_whole_words: false,
    has_tensor_stars: false,
    confirmed: &[Caret],
    enters_rings: false,
};

pub const MACAULAY2: Dialect = Dialect {
    name: "Macaulay2",
    signs: &[&["monomialIdeal"], &["= QQ [", "ideal"], &["= ZZ", "ideal"], &["= ( ZZ", "ideal"], &["= GF", "ideal"]],
    false_comments: &["#", "//", "%"],
    first_index: Some(0),
    colons: Some(Grouping::Right),
    powers: Some(Grouping::Left),
    has_tensor_stars: true,
    confirmed: &[Application, Caret],
    enters_rings: true,
    ..CODE
};

pub const MATHEMATICA: Dialect =
    Dialect { name: "Mathematica", signs: &[&["Subscript ["]], confirmed: &[Application, Caret], ..CODE };

/// The first whose signs a text has is taken, so the vaguer signs come last.
pub const DIALECTS: [Dialect; 10] = [
    Dialect {
        name: "Singular",
        prompts: Some(["> ", ". "]),
        signs: &[&["ring @ ="], &["qring"], &["^ ideal @ =", ";"]],
        first_index: Some(1),
        powers: Some(Grouping::Left),
        lists: &[Bracket::Round, Bracket::Square],
        raises_whole_words: true,
        enters_rings: true,
        ..CODE
    },
    Dialect {
        name: "CoCoA",
        signs: &[&["⩴"]],
        first_index: Some(1),
        enters_quotients: false,
        confirmed: &[Application, Caret, ColonInAssignment],
        ..CODE
    },
    Dialect { name: "Magma", signs: &[&["≔ PolynomialRing"]], first_index: Some(1), enters_quotients: false, ..CODE },
    Dialect {
        name: "Oscar",
        prompts: Some(["julia>", "julia>"]),
        signs: &[&["polynomial_ring"], &["graded_polynomial_ring"], &["[ : @"]],
        first_index: Some(1),
        powers: Some(Grouping::Right),
        enters_quotients: false,
        ..CODE
    },
    Dialect {
        prompts: Some(["sage:", "....:"]),
        signs: &[&[". <"], &["PolynomialRing"], &[". ideal"], &[". gens"]],
        ..SAGE
    },
    Dialect {
        name: "Python",
        prompts: Some([">>>", "... "]),
        signs: &[&["symbols ("], &["from sympy"], &["import sympy"]],
        confirmed: &[],
        ..SAGE
    },
    Dialect { name: "GAP", prompts: Some(["gap>", "> "]), first_index: Some(1), ..CODE },
    MATHEMATICA,
    MACAULAY2,
    Dialect {
        signs: &[&["ideal ("], &["Ideal ("]],
        lists: &[],
        brackets_make_ideals: true,
        confirmed: &[Application, Semicolon, LineBreak, Caret],
        enters_rings: true,
        ..CODE
    },
];

const SAGE: Dialect = Dialect {
    name: "Sage",
    false_comments: &["//", "%", "--"],
    first_index: Some(0),
    powers: Some(Grouping::Right),
    plus_joins_lists: true,
    confirmed: &[Caret, CaretBesideStars],
    enters_quotients: false,
    ..CODE
};
