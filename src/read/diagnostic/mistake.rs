//! Everything that can be wrong with a text, and what to say about it: the cause, then what to do.

use thiserror::Error;

use super::BadCondition;
use crate::algebra::TooLarge;
use crate::read::limits::{
    MAX_BRACKETS, MAX_DECLARATIONS, MAX_DEPTH, MAX_ENTRIES, MAX_LISTED, MAX_NAME, MAX_PARAMETER_VALUES, MAX_PARAMETERS,
    MAX_RUN, MAX_STATEMENTS, MAX_TEXT, MAX_TOKENS,
};

#[derive(Clone, Debug, Error, PartialEq, Eq)]
pub enum Mistake {
    // The shape of the text.
    #[error("no generators: type monomials with commas between them, such as x^3, y^4, x*y^2")]
    Empty,
    #[error("the zero ideal names no variables: add generators or a ring, as in 0 in k[x,y]")]
    ZeroWithoutRing,
    #[error("unexpected ‘{found}’: expected {expected}")]
    Unexpected { found: String, expected: &'static str },
    #[error("the text stops early: add {0}")]
    Unfinished(&'static str),
    #[error("unknown character ‘{0}’: remove it, or retype it with Latin or Greek letters")]
    UnknownCharacter(char),
    #[error("unbalanced bracket: close this one with ‘{0}’")]
    Unclosed(char),
    #[error("unbalanced bracket: nothing opens this one, so remove it")]
    Unopened,
    #[error("unbalanced bracket: the one that is open needs ‘{0}’ here")]
    Mismatched(char),
    #[error("unknown command ‘{0}’: remove it, or paste the generators that it gives")]
    UnknownCommand(String),
    #[error("‘{0}’ would be skipped, but it {effect}", effect = .1.effect())]
    Skipped(String, Concern),
    #[error("‘{0}’ marks a missing value, and is no ideal: put the generators in its place")]
    MissingValue(String),
    #[error("not a result of ours: {0}")]
    BadJson(String),
    #[error("a result in JSON is not read here: type its generators")]
    JsonNotReadHere,

    // The languages of the systems.
    #[error(
        "‘{0}’ has another meaning in {1}, which is not worked out: write a power with ^, and a comment on its own line"
    )]
    OtherMeaning(&'static str, &'static str),
    #[error("{0} may have another meaning in {1}, which is not worked out: {2}")]
    Unconfirmed(&'static str, &'static str, &'static str),
    #[error("a colon in a quotient ring is not worked out: take it in the polynomial ring, with the relations added")]
    ColonInQuotient,
    #[error("in {0} this is arithmetic on a list, not on ideals: put ideal(…) round each list")]
    ListArithmetic(&'static str),
    #[error("the entries of a list are not looked up or changed here: write the generators out")]
    Entry,
    #[error("these names cannot be matched with the value: define one name at a time")]
    Tuple,
    #[error("this is not an ideal that can be worked out here: write its generators in brackets")]
    NotAnIdeal,
    #[error("this ideal lies in a quotient ring: write it in the polynomial ring, with the relations added")]
    InQuotient,
    #[error("Macaulay2 refused the input above this line: remove the two")]
    FailedInput,
    #[error("the text has no ideal ‘{0}’")]
    NoSuchIdeal(String),

    // Monomials.
    #[error(
        "not a monomial: sum of terms; put commas between generators, or brackets round ideals that are added. For an \
         ideal of polynomials, paste its initial ideal, as Macaulay2's ‘leadTerm I’ gives it"
    )]
    Polynomial,
    #[error("not a monomial: division; only a ring can be divided, as in k[x,y]/(x^2, y^2)")]
    Division,
    #[error("not a monomial: an equation is a relation only if its last side is 0, as in x^2 = 0")]
    Equation,
    #[error("a number after a variable: put ^ before an exponent, _ before an index or a comma before a generator")]
    StrayNumber,
    #[error("a number as a generator: remove it, or write 1 if the whole ring is meant")]
    Constant,
    #[error("a coefficient over the integers cannot be dropped: declare a field such as QQ")]
    IntegerCoefficient,
    #[error("negative exponent: this comes to {0}, and an exponent must be 0 or more")]
    NegativeExponent(i64),
    #[error("not a whole number: exponents and indices are 0, 1, 2, …")]
    NotWhole,
    #[error("two exponents in a row: add brackets, as in (x^2)^3 or x^(2^3)")]
    DoubleExponent,
    #[error("symbolic powers are not worked out: remove the round brackets if an ordinary power is meant")]
    SymbolicPower,

    // Variables and rings.
    #[error("‘{0}’ is not a variable of the declared ring: add it to the ring or correct it")]
    UnknownVariable(String),
    #[error("{0} is not defined: remove it, define it first, or declare a ring that has it as a variable")]
    Undefined(String),
    #[error("‘{0}’ is declared twice: remove one (x1 and x_1 are the same name)")]
    DeclaredTwice(String),
    #[error("‘{0}’ is used as a variable and also given a value: rename one, or put * between names")]
    NameClash(String),
    #[error("not a name for a variable: use a letter, perhaps with more letters or an index, such as y, x1 or x_10")]
    BadName,
    #[error("a second, different ring: keep only the one that the ideal lies in")]
    SeveralRings,
    #[error("not the size of a field: use 0 or a prime below 2^32 as the characteristic")]
    BadCharacteristic,
    #[error("Z/{0} is not a field: use 0 or a prime as the characteristic")]
    NotAField(u32),
    #[error("the text speaks of {0} variables, but the ideal has {1}: declare the ring, as in k[x,y,z]")]
    WrongCount(u32, usize),
    #[error("{0} is written in two shapes, which would become one variable: rename one")]
    TwoShapes(char),
    #[error("the variables are not known: declare a ring, such as k[x,y,z]")]
    NeedsRing,

    // Parameters.
    #[error("exponent is not a number: give ‘{0}’ a value, as in ‘where {0} = 1..5’")]
    ExponentWithoutValue(String),
    #[error("index is not a number: give ‘{0}’ a value, as in ‘where {0} = 2..5’")]
    IndexWithoutValue(String),
    #[error("the characteristic is not a number: give ‘{0}’ a value, as in ‘where {0} = 3’")]
    CharacteristicWithoutValue(String),
    #[error("{0}")]
    InLetters(String),
    #[error(transparent)]
    Condition(BadCondition),
    #[error("a congruence is not read: write ‘3 | a - b’, or ‘in characteristic 3’ if the field is meant")]
    Congruence,
    #[error("a rule needs an index with two bounds, which its generators use, as in (x_i^2 : i = 1..4)")]
    RuleWithoutIndex,
    #[error("empty range: put the smaller end first, as in 1..5")]
    EmptyRange,
    #[error("the starting value lies outside its range: change one of them")]
    OutsideRange,

    // Two readings.
    #[error("ambiguous: {0} is a variable or {1}; write ^ before an exponent and _ before an index")]
    DigitsUnclear(String, String),
    #[error("ambiguous: exponent and index run together in {0}, as when copied from a PDF; write them as in x_1^3")]
    DigitsMerged(String),
    #[error("ambiguous: spaces separate generators or factors; use commas or *")]
    SpacesUnclear,
    #[error("ambiguous: this line break separates generators or factors; add a comma or *")]
    LineBreakUnclear,
    #[error("ambiguous: ‘{0}’ is a word, one variable or a product; remove it, declare a ring or put * in it")]
    WordUnclear(String),
    #[error("ambiguous: ‘{0}’ is a word or a product of variables; remove it, or put * between its letters")]
    LooseWord(String),
    #[error("ambiguous: ‘{0}’ splits into the ring's variables in more than one way; put * between them")]
    SplitUnclear(String),
    #[error("ambiguous: Singular reads {0}^{1} as ({0})^{1}; add * or brackets")]
    SingularPower(String, u32),
    #[error("ambiguous: exponents under the dots; make both ends agree, or write the generators out")]
    DotsExponents,
    #[error("ambiguous: what the dots stand for; let an index go up in steps of 1, as in x_1^2, ..., x_4^2")]
    DotsUnclear,
    #[error("ambiguous: which operation comes first; put brackets round the colon ideal")]
    ColonUnclear,
    #[error("ambiguous: the text holds several different ideals; keep one, or add them with +")]
    SeveralIdeals,
    #[error("ambiguous: h and i are variables or angle brackets copied from a PDF; use brackets or *")]
    LettersUnclear,
    #[error("ambiguous: ({0}) labels an item or is a factor; remove it, or put * after it")]
    LabelUnclear(String),
    #[error("ambiguous: {0} is a parameter or the index of a rule; write ‘where {0} = …’, or (x_{0}^2 : {0} = …)")]
    RuleUnclear(String),
    #[error("ambiguous: the condition would leave out some of these generators; give them a rule of their own")]
    RuleShared,
    #[error(
        "ambiguous: the index of {0} runs over the numbered variables, or is part of a name; write a rule or a ring"
    )]
    IndexUnclear(String),
    #[error("ambiguous: this minus sign goes on with the line above, or starts a generator; remove it or add a comma")]
    MinusUnclear,
    #[error("ambiguous: {0} is asked about as a monomial, which may be a dual generator; write ideal({0}) or Ann({0})")]
    MonomialUnclear(String),
    #[error(
        "ambiguous: ‘{0} = 0’ gives a value that is not used, or is a relation; remove it, or list {0} as a generator"
    )]
    RelationUnclear(String),
    #[error(
        "ambiguous: ‘{0}’ labels a generator or names a variable; put each generator in a row, under the variables"
    )]
    RowsUnclear(String),
    #[error("ambiguous: p has a value that is not used; write ‘in characteristic p’, or remove it")]
    UnusedCharacteristic,
    #[error("ambiguous: zero row is padding or the monomial 1; remove it or write 1")]
    ZeroRow,

    // Printouts and matrices.
    #[error("exponent row does not line up with the variables: copy it with its leading spaces, or paste ‘toString I’")]
    RowMisaligned,
    #[error("exponent row is missing, or the row of indices: copy the lines above and below, or paste ‘toString I’")]
    RowMissing,
    #[error("generators are not shown, or not all of them: print them in full, as with ‘println(gens(I))’")]
    Abbreviated,
    #[error("rows of different lengths: this one has {found} where {expected} entries are expected")]
    Ragged { found: usize, expected: usize },
    #[error("‘{0}’ is not a whole number from 0 to 4294967295: write it with digits alone")]
    BadEntry(String),
    #[error("several cells, and no header: add a first row that calls one of the columns ‘ideal’")]
    SeveralCells,
    #[error("a quote is never closed: close it, or remove it")]
    OpenQuote,
    #[error("a header with no rows: add the rows below it")]
    HeaderOnly,
    #[error("the column ‘{0}’ is not the exponent of a variable: remove it")]
    NoExponents(String),
    #[error("no matrix: paste rows of whole numbers, one row to a line")]
    NoMatrix,
    #[error("not text in UTF-8 or UTF-16: save the file as UTF-8 text or CSV")]
    BadEncoding,

    // Limits.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    #[error("text too long: the limit for one ideal is {} MiB", MAX_TEXT >> 20)]
    TextTooLong,
    #[error("too many generators: the limit is {MAX_LISTED}")]
    TooManyGenerators,
    #[error("nested too deeply: the limit is {MAX_DEPTH} levels of brackets")]
    TooDeep,
    #[error("name too long: the limit is {MAX_NAME} bytes")]
    NameTooLong,
    #[error("text too long: the limit is {MAX_TOKENS} words, numbers and signs")]
    TooManyTokens,
    #[error("text too long: the limit is {MAX_BRACKETS} brackets, and {MAX_RUN} words and signs between two commas")]
    TooIntricate,
    #[error("too many names to look up: use fewer definitions, or put * between variables")]
    TooManyLookups,
    #[error("too many definitions: the limit is {MAX_STATEMENTS} statements, and {MAX_DECLARATIONS} named numbers")]
    TooManyStatements,
    #[error("too many parameters: the limit is {MAX_PARAMETERS}")]
    TooManyParameters,
    #[error("range too long: the limit is {MAX_PARAMETER_VALUES} values")]
    RangeTooLong,
    #[error("matrix too large: the limit is {MAX_ENTRIES} entries")]
    TooManyEntries,
}

impl Mistake {
    /// Whether other values of the parameters might be read.
    pub fn depends_on_values(&self) -> bool {
        matches!(
            self,
            Self::NegativeExponent(_)
                | Self::NotWhole
                | Self::TooLarge(_)
                | Self::TooManyGenerators
                | Self::TooManyLookups
                | Self::UnknownVariable(_)
                | Self::DotsUnclear
                | Self::DotsExponents
                | Self::ZeroWithoutRing
                | Self::NotAField(_)
                | Self::BadCharacteristic
                | Self::WrongCount(..)
                | Self::SeveralRings
                | Self::Division
        )
    }
}

/// What in some words could change the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Concern {
    Formula,
    Variable,
    Field,
    Operation,
}

impl Concern {
    pub fn effect(self) -> &'static str {
        match self {
            Self::Formula => "is part of a formula: list its monomials among the generators, or remove the words",
            Self::Variable => "is made of variables: list it among the generators, or remove it",
            Self::Field => "speaks of the field: write that as ‘in characteristic 3’, or remove it",
            Self::Operation => "may make another ideal: write that ideal as a formula, or remove the words",
        }
    }
}

/// A piece of the user's text, cut short enough to quote.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(24) {
        Some((end, _)) => [&text[..end], "…"].concat(),
        None => text.into(),
    }
}

/// Skipped text on one line, and not at any length.
pub fn shown(words: &str) -> String {
    let mut shown = words.split_whitespace().take(25).collect::<Vec<_>>().join(" ");
    if shown.len() > 120 || words.split_whitespace().nth(25).is_some() {
        shown.truncate(shown.floor_char_boundary(120));
        shown.push('…');
    }
    shown
}
