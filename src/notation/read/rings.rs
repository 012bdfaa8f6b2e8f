//! Declarations of the ring. They are found first, because one may follow the ideal whose variables it decides.
//!
//! | Source | Form |
//! |---|---|
//! | Papers, Macaulay2, CoCoA | `k[x,y]`, `ZZ/101[x_1..x_4, MonomialOrder => Lex]`, `Use R ::= QQ[x[1..3]], Lex` |
//! | Singular | `ring r = 0, (x(1..3)), dp` |
//! | Sage, Magma | `R.<x,y> = QQ[]`, `P<x,y> := PolynomialRing(GF(3), 2)`, `PolynomialRing(QQ, 'x', 3)` |
//! | Oscar, SymPy | `R, (x, y) = polynomial_ring(QQ, [:x, :y])`, `x, y = symbols('x y')` |
//! | Printouts | `Multivariate Polynomial Ring in x, y over Rational Field`, `Variables: x, y`, `vars x, y` |

use super::cursor::{Cursor, Span, is_among, is_digit, is_letter, is_word_part};
use super::error::{Fault, Result, close_bracket};
use super::field::{Field, field, field_before_bracket, sized};
use super::integers::Integers;
use super::limits::MAX_DECLARATIONS;
use super::mistake::Mistake;
use super::names::{run_under_dots, same_variable};
use super::ring_variables::variable_list;

const CONSTRUCTORS: &str = "PolynomialRing polynomial_ring graded_polynomial_ring NewPolyRing ring symbols var";

/// The options of a Macaulay2 ring that leave it an ordinary polynomial ring.
const HARMLESS_OPTIONS: &str = "MonomialOrder MonomialSize Degrees DegreeRank Heft Weights Global Join";

const COCOA_ORDERS: &str = "Lex lex DegLex deglex DegRevLex degrevlex";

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
    fn singular(&mut self) -> Result<bool> {
        let name = if self.cursor.word() == "ring" { self.cursor.skip_spaces().identifier() } else { "" };
        if name.is_empty() || !self.cursor.eat("=") {
            return Ok(false);
        }
        self.declared.is_singular = true;
        self.declared.names.push(name.into());
        self.cursor.skip_blanks();
        if let Some(field) = sized(&mut self.cursor, self.integers, false)? {
            self.set_field(field)?;
        } else if self.cursor.eat_phrase("real") || self.cursor.eat_phrase("complex") {
            self.set_field(Field::Characteristic(0))?;
        } else if !self.bracketed()? {
            return Err(Fault::expected("a characteristic, as in ring r = 0, (x,y), dp;", self.cursor));
        }
        if self.cursor.eat(",") {
            let opening = self.cursor.skip_blanks().at;
            let is_bracketed = self.cursor.eat("(");
            let variables = variable_list(&mut self.cursor, self.integers, is_bracketed)?;
            if is_bracketed {
                close_bracket(&mut self.cursor, opening, ')', "a comma or the end of the variables")?;
            }
            self.set_variables(variables)?;
            if self.cursor.eat_across_lines(",") {
                self.cursor.skip_blanks().take_while(|c| c != ';' && c != '\n');
            }
        }
        Ok(true)
    }

    fn cocoa(&mut self) -> Result<bool> {
        let is_used = self.cursor.eat_phrase("use");
        let mut ahead = self.cursor.after_spaces();
        let name = ahead.identifier();
        if ahead.eat("::=") {
            self.declared.names.push(name.into());
            self.cursor = ahead;
        } else if !is_used {
            return Ok(false);
        }
        let mut ahead = *self.cursor.skip_spaces();
        if !self.bracketed()? {
            let is_named =
                !ahead.identifier().is_empty() && ahead.after_spaces().peek().is_none_or(|c| ";\n".contains(c));
            self.cursor = ahead;
            return Ok(is_named);
        }
        let mut ahead = self.cursor;
        if ahead.eat(",") && is_among(ahead.skip_spaces().word(), COCOA_ORDERS) {
            self.cursor = ahead;
        }
        Ok(true)
    }

    fn angled(&mut self) -> Result<bool> {
        let name = self.cursor.word();
        if is_among(name, "ideal Ideal") || !(self.cursor.eat(".<") || self.cursor.eat("<")) {
            return Ok(false);
        }
        let mut inside = self.cursor;
        self.cursor.take_while(|c| is_word_part(c) || " \n,_[]".contains(c));
        if !self.cursor.eat(">") || !(self.cursor.eat("=") || self.cursor.eat(":=")) {
            return Ok(false);
        }
        self.declared.names.push(name.into());
        let is_family = inside.eat("[");
        let mut variables = variable_list(&mut inside, self.integers, true)?;
        let mut ahead = *self.cursor.skip_spaces();
        if is_among(ahead.identifier(), CONSTRUCTORS) && ahead.eat("(") {
            self.cursor = ahead;
            if let ((_, Some(count)), true) = (self.arguments()?, is_family) {
                variables = self.numbered(&[&variables[0], "_"].concat(), 1, count)?;
            }
        } else if !(self.any_field()? && self.cursor.eat("[]")) {
            return Err(Fault::expected("a polynomial ring, such as PolynomialRing(QQ)", self.cursor));
        }
        self.set_variables(variables)?;
        Ok(true)
    }

    fn constructed(&mut self) -> Result<bool> {
        let constructor = self.cursor.identifier();
        if !is_among(constructor, CONSTRUCTORS) || !self.cursor.eat("(") {
            return Ok(false);
        }
        // The left of the assignment names the ring and repeats its variables.
        let earliest = self.declared.spans.last().map_or(0, |span| span.end);
        if let Some(left) = self.cursor.text[earliest..self.start].trim_ascii_end().strip_suffix('=') {
            let before = left.trim_end_matches(|c| is_word_part(c) || " ,_():".contains(c));
            let mut name = Cursor::new(self.cursor.text, earliest + before.len()).after_spaces();
            self.start = name.at;
            if !is_among(constructor, "symbols var") {
                self.declared.names.push(name.identifier().into());
            }
        }
        let first_index = u32::from(constructor != "PolynomialRing");
        let variables = match self.arguments()? {
            (names, Some(count)) if names.len() < 2 && (count > 1 || names.is_empty()) => {
                self.numbered(names.first().map_or("x", String::as_str), first_index, count)?
            }
            (names, _) if names.is_empty() => return Err(Mistake::NeedsRing.at(self.start..self.cursor.at)),
            (names, _) => names,
        };
        self.set_variables(variables)?;
        Ok(true)
    }

    /// The field, the names and the number of variables, in any order, up to the closing bracket.
    fn arguments(&mut self) -> Result<(Vec<String>, Option<u32>)> {
        let opening = self.cursor.at - 1;
        let (mut names, mut count) = (Vec::new(), None);
        loop {
            let mut ahead = *self.cursor.skip_blanks();
            let word = ahead.identifier();
            let is_option = !word.is_empty() && ahead.eat("=");
            if is_option && word == "names" {
                self.cursor = ahead.after_spaces();
            }
            if (is_option && word != "names") || (count.is_some() && is_monomial_order(self.cursor)) {
                self.cursor.leave_bracket();
                return Ok((names, count));
            } else if self.cursor.sees(is_digit) || self.integers.get(word).is_some() {
                count = Some(self.integers.index(&mut self.cursor)?);
            } else if self.cursor.sees_any("\"':[(") {
                let opening = self.cursor.at;
                let closing = if self.cursor.eat("[") { Some(']') } else { self.cursor.eat("(").then_some(')') };
                names.extend(variable_list(&mut self.cursor, self.integers, closing.is_some())?);
                if let Some(closing) = closing {
                    close_bracket(&mut self.cursor, opening, closing, "a comma or the end of the variables")?;
                }
                self.check_count(names.len())?;
            } else if !self.any_field()? {
                return Err(Fault::expected("a field or the names of the variables", self.cursor));
            }
            if !self.cursor.eat(",") && !self.cursor.eat(";") {
                close_bracket(&mut self.cursor, opening, ')', "a comma or the end of the ring")?;
                return Ok((names, count));
            }
        }
    }

    fn printed(&mut self) -> Result<bool> {
        self.cursor.eat_phrase("graded");
        let _ = self.cursor.eat_phrase("multivariate") || self.cursor.eat_phrase("univariate");
        if !self.cursor.eat_phrase("polynomial ring") {
            return Ok(false);
        }
        if self.cursor.eat_phrase("of rank") {
            self.cursor.skip_spaces().digits();
        } else if self.cursor.eat_phrase("in") {
            if !self.cursor.skip_spaces().digits().is_empty() {
                self.cursor.skip_spaces().word();
            }
            if !{ self.cursor }.eat_phrase("over") {
                let variables = variable_list(&mut self.cursor, self.integers, true)?;
                self.set_variables(variables)?;
            }
        }
        Ok(true)
    }

    fn listed(&mut self) -> Result<bool> {
        let word = self.cursor.word();
        if is_among(word, "characteristic char") {
            self.cursor.eat("=");
            let Some(field) = sized(&mut self.cursor, self.integers, false)? else { return Ok(false) };
            self.set_field(field)?;
            return Ok(true);
        }
        // Macaulay2's `vars R` is never first on its line.
        let before = self.cursor.text[..self.start].trim_end_matches(' ');
        let is_vars = word == "vars" && (before.is_empty() || before.ends_with('\n'));
        let is_listed = (is_vars && self.cursor.after_spaces().sees(is_letter))
            || (word.eq_ignore_ascii_case("variables") && self.cursor.eat(":"));
        if is_listed {
            let variables = variable_list(&mut self.cursor, self.integers, true)?;
            self.set_variables(variables)?;
        }
        Ok(is_listed)
    }

    /// A field, perhaps with variables in square brackets.
    fn bracketed(&mut self) -> Result<bool> {
        let mut ahead = self.cursor;
        let is_named = self.declared.names.iter().any(|name| name == { ahead }.identifier());
        let mut is_certain = false;
        let found = if let Some(found) = field(&mut ahead, self.integers)? {
            is_certain = !ahead.sees_any("_^*");
            let mut name = Cursor::new(ahead.text, self.start);
            let left = ahead.text[..self.start].trim_end_matches(' ');
            if let Some(left) = left.strip_suffix('=').map(|left| left.trim_end_matches([' ', ':'])) {
                name.at = left.trim_end_matches(is_word_part).len();
                self.declared.names.push(name.word().into());
            } else if left.ends_with('(') && ahead.rest().starts_with(")[") {
                (self.start, ahead.at) = (left.len() - 1, ahead.at + 1);
            }
            found
        } else if is_named {
            ahead.identifier();
            Field::Unspecified
        } else {
            let Some(found) = field_before_bracket(&mut ahead, self.integers)? else { return Ok(false) };
            found
        };
        self.cursor = ahead;
        let opening = ahead.skip_spaces().at;
        let is_series = ahead.eat("[[");
        if (is_series || ahead.eat("["))
            && ahead.after_blanks().peek().is_none_or(|c| is_letter(c) || "\"'".contains(c))
        {
            self.cursor = ahead;
            let variables = variable_list(&mut self.cursor, self.integers, true)?;
            self.close_options(opening)?;
            if is_series {
                close_bracket(&mut self.cursor, opening, ']', "the end of the ring")?;
            }
            self.set_variables(variables)?;
        } else if !is_certain {
            return Ok(false);
        }
        self.set_field(found)?;
        Ok(true)
    }

    fn close_options(&mut self, opening: usize) -> Result<()> {
        while self.cursor.eat_across_lines(",") {
            let option = self.cursor.next_span();
            let name = self.cursor.skip_blanks().word();
            if !is_among(name, HARMLESS_OPTIONS) {
                return Err(Mistake::UnknownCommand(super::mistake::excerpt(name)).at(option));
            }
            while !self.cursor.sees_any(",]")
                && let Some(c) = self.cursor.bump()
            {
                if "({".contains(c) {
                    self.cursor.leave_bracket();
                }
            }
        }
        close_bracket(&mut self.cursor, opening, ']', "a comma or the end of the variables")
    }

    /// A field where only a field can stand, so that any name will do.
    fn any_field(&mut self) -> Result<bool> {
        match field(&mut self.cursor, self.integers)? {
            Some(found) => self.set_field(found).map(|()| true),
            None => Ok(!self.cursor.identifier().is_empty()),
        }
    }

    fn numbered(&mut self, stem: &str, first: u32, count: u32) -> Result<Vec<String>> {
        let last = u64::from(first) + u64::from(count.max(1)) - 1;
        run_under_dots(&format!("{stem}{first}"), &format!("{stem}{last}"), self.start..self.cursor.at, self.integers)
    }

    fn check_count(&self, count: usize) -> Result<()> {
        super::ring_variables::check_count(count, self.start..self.cursor.at)
    }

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

/// Magma's third argument, such as `"grevlex"`.
fn is_monomial_order(mut cursor: Cursor) -> bool {
    cursor.quoted().is_some_and(|inside| inside.rest().ends_with("lex"))
}
