//! Declarations of the ring. They are found first, because one may follow the ideal whose variables it decides.
//!
//! | Source | Form |
//! |---|---|
//! | Papers, Macaulay2, CoCoA | `k[x,y]`, `ZZ/101[x_1..x_4, MonomialOrder => Lex]`, `Use R ::= QQ[x[1..3]], Lex` |
//! | Singular | `ring r = 0, (x(1..3)), dp` |
//! | Sage, Magma | `R.<x,y> = QQ[]`, `P<x,y> := PolynomialRing(GF(3), 2)`, `PolynomialRing(QQ, 'x', 3)` |
//! | Oscar, SymPy | `R, (x, y) = polynomial_ring(QQ, [:x, :y])`, `x, y = symbols('x y')` |
//! | Printouts | `Multivariate Polynomial Ring in x, y over Rational Field`, `Variables: x, y`, `vars x, y` |

mod constructors;
mod field;
mod forms;
mod list;

pub use field::{Field, is_field_name};
pub use list::check_count;

use super::cursor::{Cursor, Span, is_digit};
use super::error::Result;
use super::integers::Integers;
use super::limits::MAX_DECLARATIONS;
use super::mistake::Mistake;
use super::names::same_variable;

/// All that a text says about its ring.
#[derive(Default)]
pub struct Declared {
    pub variables: Option<Vec<String>>,
    pub field: Field,
    /// Where the declarations stand, in order.
    pub spans: Vec<Span>,
    /// The names that the declarations give to the ring or its field.
    pub names: Vec<String>,
    /// Singular has its own reading of `ab^2`.
    pub is_singular: bool,
}

pub fn find_ring(text: &str, integers: &mut Integers) -> Result<Declared> {
    let mut finder = Finder { cursor: Cursor::new(text, 0), start: 0, integers, declared: Declared::default() };
    let forms = [
        Finder::singular,
        Finder::cocoa,
        Finder::angled,
        Finder::constructed,
        Finder::printed,
        Finder::listed,
        Finder::bracketed,
    ];
    while finder.cursor.find_word() {
        let start = finder.cursor;
        if is_plainly_a_variable(&mut finder.cursor) {
            continue;
        }
        let mut is_found = false;
        for form in forms {
            (finder.cursor, finder.start) = (start, start.at);
            is_found = form(&mut finder)?;
            if is_found {
                break;
            }
        }
        if !is_found {
            finder.cursor = start;
            finder.cursor.word();
        } else if finder.declared.spans.len() < MAX_DECLARATIONS {
            finder.declared.spans.push(finder.start..finder.cursor.at);
        } else {
            return Err(Mistake::TooManyStatements.at(start.next_span()));
        }
    }
    Ok(finder.declared)
}

/// Passes over a word, and tells whether it is like `x` or `x12`, as nearly all the words of a long text are.
fn is_plainly_a_variable(cursor: &mut Cursor) -> bool {
    let letters = cursor.word().trim_end_matches(is_digit);
    letters.len() == 1 && letters != "F" && letters != "Z" && !cursor.after_spaces().sees_any("[<.:")
}

/// Each form answers whether it stands at the cursor, and if so moves past it.
struct Finder<'a> {
    cursor: Cursor<'a>,
    /// Where the declaration in hand starts.
    start: usize,
    integers: &'a mut Integers,
    declared: Declared,
}

impl Finder<'_> {
    fn set_variables(&mut self, variables: Vec<String>) -> Result<()> {
        let agree = |known: &[String]| {
            known.len() == variables.len() && known.iter().zip(&variables).all(|(a, b)| same_variable(a, b))
        };
        match &self.declared.variables {
            Some(known) if !agree(known) => return Err(Mistake::SeveralRings.at(self.start..self.cursor.at)),
            Some(_) => {}
            None => self.declared.variables = Some(variables),
        }
        Ok(())
    }

    fn set_field(&mut self, field: Field) -> Result<()> {
        if self.declared.field == Field::Unspecified {
            self.declared.field = field;
        } else if field != Field::Unspecified && field != self.declared.field {
            return Err(Mistake::SeveralRings.at(self.start..self.cursor.at));
        }
        Ok(())
    }
}
