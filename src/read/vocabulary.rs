//! The words and phrases that the reader knows. They are shared by all dialects, because people mix them.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::algebra::sort;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    /// The ideal that the arguments generate.
    Ideal,
    List,
    /// The generators of an ideal, or the variables of a ring.
    Generators,
    /// One variable of a ring, by its position.
    Generator,
    /// Another form of the same thing.
    Same,
    Intersect,
    /// Of two ideals, the colon ideal; of a ring and an ideal, the quotient ring.
    Quotient,
    /// Magma's colon of two ideals. By a polynomial it may be a saturation.
    ColonOfIdeals,
    /// The ideal of all the variables, or a power of it.
    Maximal,
    Annihilator,
    /// Makes a ring the current one.
    Use,
    /// Asks about an ideal, and gives no other.
    Question,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Zero,
    /// Not a field, but monomial ideals over it are the same as long as no coefficient is written.
    Integers,
    /// Its number is the characteristic.
    Modular,
    /// Its number is a power of the characteristic.
    Finite,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    None,
    /// Never a variable.
    Keyword,
    Call(Command),
    Field(FieldKind),
    /// Makes a ring from a field and names.
    Constructor,
    /// Sets a system up, and says nothing about the ideal.
    Setup,
    /// Gives another ideal, which we do not work out.
    Operation,
}

const WORDS: [(Role, &str); 20] = [
    (Role::Keyword, "in of over and where qring"),
    (Role::Call(Command::Ideal), "ideal Ideal monomialIdeal monomial_ideal MonomialIdeal PolynomialIdeal"),
    (Role::Call(Command::List), "matrix Matrix List list"),
    (Role::Call(Command::Generators), "gens generators vars indets mingens inject_variables"),
    (Role::Call(Command::Generator), "gen"),
    (
        Role::Call(Command::Same),
        "trim std groebner GroebnerBasis groebner_basis gb minbase interred toString tex print println flatten entries transpose",
    ),
    (Role::Call(Command::Intersect), "intersect intersection Intersection Intersect"),
    (Role::Call(Command::Quotient), "quotient colon Colon quo quotient_ring QuotientRing"),
    (Role::Call(Command::ColonOfIdeals), "ColonIdeal"),
    (Role::Call(Command::Maximal), "maxideal irrelevant_ideal"),
    (Role::Call(Command::Annihilator), "Ann ann"),
    (Role::Call(Command::Use), "use Use setring"),
    (
        Role::Call(Command::Question),
        "dim vdim codim degree degrees mult hilb kbase betti res mres sres resolution freeResolution minimalBetti \
         basis hilbertSeries hilbertFunction hilbertPolynomial reduceHilbert poincare regularity pdim depth numgens \
         length isHomogeneous isPrimary isPrime isMonomialIdeal isBorel isSquareFree describe coker cokernel comodule \
         module size dimension krull_dimension vector_space_dimension vector_space_dim normal_basis monomial_basis \
         hilbert_series hilbert_series_reduced hilbert_function hilbert_polynomial hilbert_numerator ngens \
         free_resolution graded_free_resolution betti_table is_homogeneous is_prime is_primary is_zero_dimensional \
         HilbertSeries HilbertFn Hilbert Dimension QuotientBasis Multiplicity numcols numrows numColumns numRows \
         numerator denominator len hasWLP hasSLP defining_ideal",
    ),
    (
        Role::Field(FieldKind::Zero),
        "QQ RR CC QQbar Rationals RationalField RealField ComplexField rational_field RingQQ",
    ),
    (Role::Field(FieldKind::Integers), "ZZ"),
    (Role::Field(FieldKind::Modular), "Zmod NewZZmod IntegerModRing Integers"),
    (Role::Field(FieldKind::Finite), "GF FiniteField GaloisField finite_field FF"),
    (Role::Constructor, "PolynomialRing polynomial_ring graded_polynomial_ring NewPolyRing ring symbols var"),
    (Role::Setup, "LIB load loadPackage needsPackage restart using import from option short printWidth exit quit"),
    (
        Role::Operation,
        "radical saturate saturation dual integralClosure leadTerm lead polarize symbolicPower apply \
         LT LM lt lm gin rad sat lcm gcd",
    ),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    /// Says nothing that the formulas round it do not.
    Filler,
    /// A monomial order. Before a noun, as in ‘lex ideal’, it is something else.
    Ordering,
    /// Ends a statement.
    Break,
    /// The rest of the line is a system's remark on its ideal.
    Remark,
    Abbreviated,
    /// A ring or a field follows.
    Within,
    /// Values of parameters follow.
    Clause,
    Variables,
    /// As `Variables`, after which a count may come first.
    PrintedRing,
    /// Frobby's real names for the variables x[1], x[2], ….
    Renaming,
    Characteristic,
    /// Its number follows, unless it is [`FieldKind::Zero`] or [`FieldKind::Integers`].
    Field(FieldKind),
}

/// [Patterns](super::lex::Tokens::matches) with `|` between them. The longest that fits is taken.
const PHRASES: [(Meaning, &str); 15] = [
    (
        Meaning::Filler,
        "let|consider|take|the ideal|the monomial ideal|the ideal generated by|the monomial ideal generated by|\
         ideal generated by|ideal generated by :|generated by|principal ideal|quotient of|quotient $|ideal :|\
         generators :|gens :|groebner basis :|basis :|gröbner basis with elements|with respect to the ordering|\
         with # bits of precision|monomial - ideal - with - order|considered as a field|coefficients :|\
         with ( @ )|with ( @ ) :|in any characteristic|of any characteristic|in every characteristic|of arbitrary characteristic|\
         in arbitrary characteristic|over a field|over any field|over an infinite field|\
         over an algebraically closed field|let @ be a field",
    ),
    (Meaning::Ordering, "lex|deglex|degrevlex"),
    (Meaning::Break, "by the ideal|by ideal|subject to|with relations|with the relations"),
    (
        Meaning::Remark,
        "^ order :|^ lexicographical order|^ graded lexicographical|^ graded reverse|^ dimension #|^ homogeneous|\
         ^ inhomogeneous|^ variable weights",
    ),
    (Meaning::Abbreviated, "ideal with # generators|polynomial sequence with"),
    (
        Meaning::Within,
        "in|of|over|in the|over the|in the ring|in the polynomial ring|over the field|over the finite field|over the ring",
    ),
    (Meaning::Clause, "where|with|for|when|such that"),
    (Meaning::Variables, "variables :|^ vars|lex - order|in the variables|in variables|lex (|deglex (|degrevlex ("),
    (
        Meaning::PrintedRing,
        "polynomial ring in|multivariate polynomial ring in|univariate polynomial ring in|polynomial ring of rank|\
         graded multivariate polynomial ring in|ideal of polynomial ring of rank",
    ),
    (Meaning::Renaming, "names ≔"),
    (Meaning::Characteristic, "characteristic|char"),
    (
        Meaning::Field(FieldKind::Zero),
        "rational field|real field|complex field|algebraic field|rationals|reals|rational numbers|real numbers|\
         complex numbers",
    ),
    (Meaning::Field(FieldKind::Integers), "integer ring|over the integers"),
    (
        Meaning::Field(FieldKind::Modular),
        "mod|modulo|ring of integers modulo|over the integers modulo|prime field of characteristic",
    ),
    (
        Meaning::Field(FieldKind::Finite),
        "finite field of size|finite field in @ of size|field of|field of order|field of size|field with|finite field with|\
         finite field of order|over a field with|over a finite field with|over the field with",
    ),
];

/// What is known of a word.
#[derive(Clone, Copy)]
pub struct Entry {
    pub role: Role,
    /// The phrases that start with it, the longest first.
    pub phrases: &'static [(&'static str, Meaning)],
}

impl Entry {
    pub const UNKNOWN: Self = Self { role: Role::None, phrases: &[] };

    pub fn of(word: &str) -> Self {
        static ROLES: LazyLock<FxHashMap<&str, Role>> = LazyLock::new(|| {
            WORDS.iter().flat_map(|&(role, words)| words.split_whitespace().map(move |word| (word, role))).collect()
        });
        static OPENINGS: LazyLock<FxHashMap<&str, Vec<(&str, Meaning)>>> = LazyLock::new(|| {
            let mut openings = FxHashMap::<_, Vec<_>>::default();
            for (meaning, phrase) in PHRASES.iter().flat_map(|(meaning, all)| all.split('|').map(|one| (*meaning, one)))
            {
                let phrases = openings.entry(phrase.split(' ').find(|&part| part != "^").unwrap_or("")).or_default();
                phrases.push((phrase, meaning));
                sort::by_key(phrases, |(phrase, _)| std::cmp::Reverse(phrase.split(' ').count()));
            }
            openings
        });
        if !word.chars().nth(1).is_some_and(char::is_alphabetic) {
            return Self::UNKNOWN;
        }
        let role = match word.split_once('_') {
            // As in RR_53 and FF_2.
            Some((stem @ ("RR" | "CC" | "FF" | "ZZ"), _)) => ROLES[stem],
            _ if word.ends_with("RingElem") => Role::Call(Command::List),
            _ => ROLES.get(word).copied().unwrap_or(Role::None),
        };
        Self { role, phrases: OPENINGS.get(&*word.to_lowercase()).map_or(&[], Vec::as_slice) }
    }
}

/// Whether the word is one of a list that is separated by spaces.
pub fn is_among(word: &str, list: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|listed| listed == word.as_bytes())
}

/// The number that a word such as `two` spells.
pub fn spelt_number(word: &str) -> Option<u32> {
    let names = "zero one two three four five six seven eight nine ten eleven twelve thirteen".split(' ');
    (0..).zip(names).find(|(_, name)| *name == word).map(|(number, _)| number)
}
