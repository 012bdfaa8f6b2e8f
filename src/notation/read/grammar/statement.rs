//! Statements, the names that they define, and which of them is the ideal that the text is about.

use super::list::{Gap, List};
use super::{Kind, Parser, Value, end_of_span_at};
use crate::algebra::{Ideal, Monomial};
use crate::notation::read::cursor::{Cursor, Span, is_among, is_letter};
use crate::notation::read::error::{Fault, Result};
use crate::notation::read::limits::{MAX_NAME, MAX_STATEMENTS};
use crate::notation::read::mistake::Mistake;
use crate::notation::read::names::{self, same_variable};

/// Commands that set a system up or ask about an ideal, and define none.
const IGNORED: &str = "LIB load loadPackage needsPackage restart using import from option setring short exit quit \
                       dim vdim codim degree hilb kbase betti res hilbertSeries hilbertFunction";

/// Words that may stand before the name in a definition.
const INTRODUCTIONS: &str = "ideal poly qring let Let";

pub struct Statement {
    pub name: Option<String>,
    pub span: Span,
    value: Value,
    is_used: bool,
    /// Whether it has no name and uses one, as the last line of a script does.
    is_conclusion: bool,
}

impl Statement {
    pub fn generator_count(&self) -> usize {
        self.value.generators.len()
    }

    pub fn into_generators(self) -> Vec<Monomial> {
        self.value.generators
    }
}

impl<'a> Parser<'a> {
    /// Reads the whole text and gives the different ideals that it may be about: at least one.
    pub fn text(&mut self) -> Result<Vec<Statement>> {
        loop {
            self.gap();
            if let Some(end) = end_of_span_at(self.definitions, self.cursor.at) {
                self.cursor.at = end;
                self.surrounding_rings()?;
            } else if self.cursor.peek().is_none() {
                break;
            } else if !self.skip_ignored() && !self.eat_full_stop() {
                self.statement()?;
            }
        }
        let defined = self.statements.iter().filter_map(|statement| statement.name.as_deref());
        for name in defined.chain(self.integers.names()) {
            if self.variables.find(name).is_some() {
                let place = self.evidence.place_of(name, self.cursor.text);
                return Err(Mistake::NameClash(name.into()).at(place));
            }
        }
        self.candidates()
    }

    fn candidates(&mut self) -> Result<Vec<Statement>> {
        let mut unused = std::mem::take(&mut self.statements);
        unused.retain(|statement| statement.value.kind != Kind::Ring && !statement.is_used);
        match unused.pop() {
            None => return Err(Mistake::Empty.into()),
            Some(last) if unused.is_empty() => return Ok(vec![last]),
            Some(last) if last.is_conclusion => {
                self.notes.add("The text holds several ideals, and the last was taken.");
                return Ok(vec![last]);
            }
            Some(last) => unused.push(last),
        }
        // A session shows the same ideal as it was typed and as it was printed.
        let (mut different, mut ideals) = (Vec::new(), Vec::new());
        for statement in unused {
            let generators = self.expander.copy(&statement.value.generators)?;
            let ideal = Ideal::from_minimal(0, self.expander.minimal(generators)?);
            if ideals.len() < 8 && !ideals.contains(&ideal) {
                ideals.push(ideal);
                different.push(statement);
            }
        }
        Ok(different)
    }

    fn statement(&mut self) -> Result<()> {
        let start = self.cursor.at;
        let is_typed_ideal = self.cursor.rest().starts_with("ideal ");
        let name = self.head().map(|(name, after)| {
            self.cursor = after.after_blanks();
            name
        });
        self.skip_description();
        let references = self.references;
        let mut value = self.top_list(name.is_some(), is_typed_ideal)?;
        let is_capital = name.as_ref().is_some_and(|name| name.starts_with(|c: char| c.is_ascii_uppercase()));
        if value.kind != Kind::Ring && (is_typed_ideal || is_capital) {
            value.kind = Kind::Ideal;
        }
        let span = start..self.cursor.at;
        if self.statements.len() == MAX_STATEMENTS {
            return Err(Mistake::TooManyStatements.at(span));
        }
        // In a chain of equalities every side is a statement, and all must agree.
        let is_chained = self.cursor.text[..start].trim_ascii_end().ends_with('=');
        if value.kind == Kind::Ideal && self.cursor.eat_across_lines("=") {
            self.cursor.eat(":");
        }
        let is_conclusion = name.is_none() && self.references > references && !is_chained;
        self.statements.push(Statement { name, span, value, is_used: false, is_conclusion });
        Ok(())
    }

    /// Passes over the left of `in(I) = (…)` or `R/I = k[x]/(…)`, which speaks of things that the text does not define.
    fn skip_description(&mut self) {
        let mut ahead = self.cursor;
        let word = ahead.word();
        let is_name = word.starts_with(|c: char| c.is_ascii_uppercase())
            || (word.len() > 1 && ahead.after_spaces().sees_any("(_"));
        let rest = self.cursor.rest();
        let Some((left, _)) = rest[..rest.floor_char_boundary(MAX_NAME)].split_once('=').filter(|_| is_name) else {
            return;
        };
        let right = Cursor::new(self.cursor.text, self.cursor.at + left.len() + 1).after_blanks();
        let is_one_expression =
            !left.contains([',', ';', '\n', '\t', '⊂', '[']) && !left.contains(" in ") && !left.contains("where");
        let is_defined = self.defined().is_some() || self.sees_command();
        let is_ideal = right.sees_any("(<") || end_of_span_at(&self.ring.spans, right.at).is_some();
        if is_one_expression && is_ideal && !is_defined && left.matches('(').count() == left.matches(')').count() {
            self.cursor = right;
        }
    }

    /// A list with no brackets round it. Commas always continue it; other separators only join loose generators.
    fn top_list(&mut self, is_named: bool, is_typed_ideal: bool) -> Result<Value> {
        let mut list = List::default();
        let is_loose = self.sees_loose_generator();
        loop {
            self.list_entry(&mut list)?;
            let end = self.cursor;
            let gap = self.gap();
            let is_definition = end_of_span_at(self.definitions, self.cursor.at).is_some();
            let is_over = is_definition || self.cursor.peek().is_none();
            if gap == Gap::None && !is_over && !self.sees_full_stop() && !self.cursor.rest().starts_with("..") {
                return match self.cursor.peek() {
                    Some('=') if list.kind() == Kind::Ideal => self.finish_list(list),
                    Some(')' | ']' | '}' | '>') => {
                        let span = self.cursor.next_span();
                        Err(Mistake::Unopened.at(span.clone()).offer("Remove the bracket", span, ""))
                    }
                    _ if list.kind() == Kind::Ring => self.finish_list(list),
                    _ => Err(Fault::expected("a comma before the next generator", self.cursor)),
                };
            }
            let is_closed = gap == Gap::Semicolon && (is_typed_ideal || (is_named && list.has_comma));
            let goes_on =
                matches!(gap, Gap::Comma | Gap::None) || (is_loose && !is_closed && self.sees_loose_generator());
            if is_over || !goes_on || self.sees_full_stop() || self.head().is_some() || self.sees_ignored() {
                self.cursor = end;
                // Singular's `ideal K = I, J` is a sum.
                if !is_typed_ideal {
                    list.expect_one_ideal()?;
                }
                return self.finish_list(list);
            }
            if gap == Gap::Line && list.has_comma && self.cursor.text[end.at..self.cursor.at].contains('\n') {
                self.notes.add("The lines were read together, as one ideal.");
            }
            list.has_comma |= gap == Gap::Comma;
        }
    }

    /// Whether a monomial starts here, rather than a bracket, a command, a ring or a defined name.
    pub(super) fn sees_loose_generator(&mut self) -> bool {
        let mut ahead = self.cursor;
        // A quoted cell and a row of a matrix hold generators, not an ideal that is complete.
        !self.sees_operand() || ahead.sees_any("|") || ahead.quoted().is_some_and(|inside| !inside.rest().contains(','))
    }

    /// The name that is defined here, and the place after its equals sign.
    fn head(&mut self) -> Option<(String, Cursor<'a>)> {
        if end_of_span_at(&self.ring.spans, self.cursor.at).is_some() {
            return None;
        }
        let mut ahead = self.cursor;
        if !is_among(ahead.word(), INTRODUCTIONS) || !ahead.skip_spaces().sees(is_letter) {
            ahead = self.cursor;
        }
        let name = self.definable_name(&mut ahead)?;
        (ahead.eat(":=") || ahead.eat("=")).then_some((name, ahead))
    }

    /// A name such as `I`, `my_ideal`, `K_1` or the paper's `K_1(T)`.
    fn definable_name(&mut self, cursor: &mut Cursor) -> Option<String> {
        let name = cursor.sees(is_letter).then(|| names::spelling(cursor, self.integers).ok())??;
        let name = name + cursor.name_parts();
        let mut ahead = *cursor;
        if ahead.eat("(T") && {
            ahead.take_while(|c| c == '\'');
            ahead.eat(")")
        } {
            *cursor = ahead;
        }
        (1..=MAX_NAME).contains(&name.len()).then_some(name)
    }

    /// The statement that last defined the name at the cursor, and the place after that name.
    pub(super) fn defined(&mut self) -> Option<(usize, Cursor<'a>)> {
        let first = self.cursor.peek()?;
        let mut names = self.statements.iter().filter_map(|statement| statement.name.as_ref());
        if !names.any(|name| name.starts_with(first)) {
            return None;
        }
        let mut ahead = self.cursor;
        let name = self.definable_name(&mut ahead)?;
        let is_it = |statement: &Statement| statement.name.as_ref().is_some_and(|own| same_variable(own, &name));
        Some((self.statements.iter().rposition(is_it)?, ahead))
    }

    pub(super) fn value_of(&mut self, statement: usize) -> Result<Value> {
        let statement = &mut self.statements[statement];
        statement.is_used = true;
        self.references += usize::from(statement.value.kind == Kind::Ideal);
        Ok(Value { kind: statement.value.kind, generators: self.expander.copy(&statement.value.generators)? })
    }

    fn sees_ignored(&self) -> bool {
        let mut ahead = self.cursor;
        let word = ahead.identifier();
        is_among(word, IGNORED) && self.variables.find(word).is_none() && ahead.sees_any(" (;\"\n")
    }

    fn skip_ignored(&mut self) -> bool {
        self.sees_ignored() && !self.cursor.take_while(|c| c != ';' && c != '\n').is_empty()
    }

    fn sees_full_stop(&self) -> bool {
        let mut ahead = self.cursor;
        ahead.bump() == Some('.') && ahead.after_spaces().peek().is_none_or(|c| c == ';' || c == '\n')
    }

    fn eat_full_stop(&mut self) -> bool {
        self.sees_full_stop() && self.cursor.eat(".")
    }
}
