//! The words that are known to leave an ideal and its field as they are. Any other word makes its sentence unread.
//!
//! A word belongs here only if no sentence of these words can use it to mean another ideal or to deny a field. So there
//! is no negation, numeral or ordinal among them, and a noun that can name an ideal, such as ‘socle’, is only in phrases.
//! So is a word that can add generators, as in ‘and so on’ or ‘and some monomials’.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::read::lex::{Gap, Kind, Tokens};
use crate::read::names::{is_digit, parts};
use crate::read::vocabulary::is_among;

/// What some harmless words do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Words {
    /// They name things and set the scene, as in ‘Throughout, let k be a field’.
    Setting,
    /// They open a task or a question.
    Asking,
    /// They speak about the ideal.
    Remarking,
}

/// Words, and [patterns](Tokens::matches) with `_` for their spaces. A pattern that ends in `_:` needs a formula next.
const HARMLESS: [(Words, &str); 3] = [
    (
        Words::Setting,
        "a an the this these that following our my some let let's us we be is are being and in of over with where for \
         when as on at here now then next throughout consider considered considering take given suppose assume \
         assuming work working fix set put define defined denote denotes write recall usual ideal ideals monomial \
         polynomial ring rings algebra algebras quotient field fields ground base coefficient coefficients standard \
         graded homogeneous artinian artin infinite such_that any_field any_characteristic every_characteristic \
         arbitrary_characteristic arbitrary_field algebraically_closed defined_by_: given_by_: denote_by_: denoted_by_: \
         generated_by_: generated_by_the_: generated_by_the_monomials_: generated_by_the_following_: \
         generated_by_the_following_monomials_: minimally_generated_by_: quotient_by_: equal_to_: in_variables_: \
         in_the_variables_: positive_integer positive_integers integer integers test tests homework assignment sheet \
         week lecture seminar quiz exam example examples exercise exercises problem problems question questions theorem \
         lemma proposition corollary definition remark solution section chapter hw lab demo list data input batch matrix \
         exponent_matrix exponent_vectors sample samples notes title sep has have having \
         csv tsv text latex report \
         exponents_of monday tuesday wednesday thursday friday",
    ),
    (
        Words::Asking,
        "show prove verify check decide determine compute calculate find classify draw study does do what which whether \
         check_if decide_if determine_if we_want_to_know",
    ),
    (
        Words::Remarking,
        "it its_table its_generators its_hilbert_function its_hilbert_series its_socle_degree \
         there so_: so_the so_it so_we so_that so_this thus hence therefore clearly note observe see claim get obtain satisfies satisfy \
         holds hold fails fail enjoys true please defining table tables non_-_table generalised generalized proper \
         normal_form hilbert_function hilbert_functions hilbert_series hilbert_polynomial h_-_vector betti_numbers \
         betti_table free_resolution minimal_free_resolution weak_lefschetz strong_lefschetz lefschetz weak_and_strong \
         weak_or_strong property properties wlp slp jordan_type socle_degree socle_type dimension codimension \
         multiplicity regularity depth length generators_of generators_: the_generators these_generators \
         following_generators minimal_generators monomials_: the_monomials these_monomials following_monomials \
         standard_monomials complete_intersection \
         almost_complete_intersection gorenstein level unimodal is_symmetric square_-_free squarefree \
         zero_-_dimensional cohen_-_macaulay simplicial_complex weighted_complex staircase picture nice is_not_a \
         is_not_an is_not_gorenstein is_not_level does_not_have but_not_the or_not socle_degree_# dimension_# \
         codimension_# length_# type_# of_type wlp_in_degree slp_in_degree property_in_degree wlp_in_degree_# \
         slp_in_degree_# property_in_degree_# order_:_lexicographical order_:_graded_reverse_lexicographical \
         order_:_graded_lexicographical lexicographical_order graded_reverse_lexicographical inhomogeneous",
    ),
];

/// The words that a number may follow, as in ‘Week 3’.
const NUMBERED: &str = "example exercise problem question theorem lemma proposition corollary definition remark section \
                        chapter hw homework lab demo test sheet week lecture quiz exam assignment batch sample";

/// LaTeX's commands that only arrange a text.
const ARRANGING: &str = r"\item \par \section \subsection \paragraph \medskip \smallskip \bigskip \noindent \qed";

/// The patterns that start with each word, the longest first.
static PATTERNS: LazyLock<FxHashMap<&str, Vec<(String, Words)>>> = LazyLock::new(|| {
    let mut patterns = FxHashMap::<_, Vec<(String, Words)>>::default();
    for (words, list) in HARMLESS {
        for pattern in list.split(' ') {
            let same_start = patterns.entry(pattern.split('_').next().unwrap_or(pattern)).or_default();
            let place = same_start.partition_point(|(longer, _)| longer.len() > pattern.len());
            same_start.insert(place, (pattern.replace('_', " "), words));
        }
    }
    patterns
});

/// The end of the harmless word or phrase that starts here. `is_formula` tells where mathematics starts.
pub(super) fn phrase_at(tokens: &Tokens, at: usize, is_formula: &dyn Fn(usize) -> bool) -> Option<(Words, usize)> {
    let word = tokens.text(at).to_lowercase();
    PATTERNS.get(word.as_str())?.iter().find_map(|(pattern, words)| {
        let end = match pattern.strip_suffix(" :") {
            Some(opening) => {
                let end = tokens.matches(at, opening)?;
                Some(tokens.matches(end, ":").unwrap_or(end)).filter(|&end| is_formula(end))?
            }
            None if *pattern == word => at + 1,
            None => tokens.matches(at, pattern)?,
        };
        Some((*words, end))
    })
}

/// The end of the harmless word, phrase or mark that starts here, in a stretch of prose.
pub fn harmless_at(
    text: &str,
    tokens: &Tokens,
    at: usize,
    is_formula: &dyn Fn(usize) -> bool,
) -> Option<(Words, usize)> {
    let (token, before) = (tokens.get(at), at.wrapping_sub(1));
    let (written, word) = (&text[token.span()], tokens.text(at));
    let is_numbered = |word: &str| is_among(&word.to_lowercase(), NUMBERED);
    let is_harmless = match token.kind {
        // ‘The Hilbert ideal of I’ is not I.
        Kind::Word(_) if makes_another_ideal(tokens, at, is_formula) => return None,
        Kind::Word(_) if let Some(phrase) = phrase_at(tokens, at, is_formula) => return Some(phrase),
        Kind::Word(_) if word == "variables" => is_formula(before),
        // As in ‘the quotient of R by I’.
        Kind::Word(_) if word == "by" => is_formula(before) && tokens.fits(at.saturating_sub(3), "quotient of"),
        Kind::Word(_) if word == "Part" => tokens.text(at + 1).len() == 1 || tokens.is_numeral(at + 1),
        Kind::Word(_) if word.len() == 1 => {
            word == "k" || word.starts_with(char::is_uppercase) || tokens.is_any(at + 1, ")")
        }
        Kind::Word(_) => is_among(word, "ii iii iv") || is_numbered(word.trim_end_matches(is_digit)),
        Kind::Number(1900..=2100) => true,
        Kind::Number(_) | Kind::Numeral(_) => {
            let is_label = (tokens.starts_line(at) || tokens.is_any(before, "(")) && tokens.is_any(at + 1, ".):");
            is_label || is_numbered(tokens.text(before)) || tokens.text(before) == "Part"
        }
        Kind::Command if is_among(written, r"\cite \ref \eqref") && tokens.is_any(at + 1, "{") => {
            return (at..at + 16).find(|&end| tokens.is_any(end, "}")).map(|end| (Words::Setting, end + 1));
        }
        Kind::Command => is_among(written, ARRANGING),
        // A hyphen, as in ‘$k$-algebra’, or the sign in a spreadsheet's ‘sep=;’.
        Kind::Mark('-') => token.gap == Gap::None || tokens.starts_line(at),
        Kind::Mark('=') => tokens.text(before) == "sep",
        Kind::Mark(mark) => ".‥,;:?!()[]{}\"".contains(mark),
        _ => false,
    };
    is_harmless.then_some((Words::Setting, at + 1))
}

/// Whether ‘ideal of’ or the like starts here, with an ideal after it rather than a ring.
fn makes_another_ideal(tokens: &Tokens, at: usize, is_formula: &dyn Fn(usize) -> bool) -> bool {
    if !is_among(tokens.text(at), "ideal ideals algebra ring quotient") || tokens.text(at + 1) != "of" {
        return false;
    }
    let next = tokens.matches(at + 2, "the ideal").unwrap_or(at + 2);
    let is_divided_again = tokens.text(at) == "quotient" && tokens.is_any(next + 1, "/");
    next > at + 2
        || (is_formula(next)
            && (tokens.is_any(next, "(<") || is_divided_again || is_among(parts(tokens.text(next)).0, "I J")))
}
