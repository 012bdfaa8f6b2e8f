//! Rings and fields, as each system writes them. What they declare is set aside, because it holds for the whole text.
//!
//! ```text
//! ring        = field ["[" variables { "," option } "]"] | constructor "(" argument { "," argument } ")"
//! field       = name [size] | "(" field ")"
//! size        = "_" script | "/" script | "(" number ")"
//! argument    = field | count | variables | option
//! variables   = variable { ["," | "and"] variable }
//! variable    = [":"] word ["=>" digits ":" number] | "..." | quote variables quote | "vars" "(" range ")"
//! singular    = "ring" name "=" characteristic "," variables "," ordering
//! ```

use super::{Angled, Defined, Parser};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::lex::{Gap, Kind};
use crate::read::tree::{Declared, Entry, Expr, ExprKind, FactKind, Field, Index, Name, Number, NumberKind};
use crate::read::vocabulary::{Command, FieldKind, Role, is_among};

/// Names that mean a field only where nothing else can stand.
const FIELD_LETTERS: &str = "k K kk KK F Fp Q R C Z L";

/// Options that leave a ring an ordinary polynomial ring, with its usual grading.
const HARMLESS_OPTIONS: &str = "MonomialOrder MonomialSize Heft Weights Global Join order ordering \
                                internal_ordering implementation sparse cached real positive integer method";
const GRADINGS: &str = "Degrees DegreeRank grading weights wp Wp ws Ws wdegrevlex wdeglex negwdeglex negwdegrevlex";

/// The arguments of a ring's constructor, apart from its field.
#[derive(Default)]
struct Arguments {
    /// The variables of each argument that lists some.
    groups: Vec<Vec<Declared>>,
    count: Option<Number>,
}

impl Parser<'_> {
    pub(super) fn is_ring(&self, expr: &Expr) -> bool {
        matches!(expr.kind, ExprKind::Ring)
            || expr.as_word().and_then(|name| self.definition(name)) == Some(Defined::Ring)
    }

    /// Takes a capital that is not defined for the name of a ring, as in `R/(…)` and `R.ideal(…)`.
    pub(super) fn take_for_ring(&self, expr: &mut Expr) {
        if let Some(name) = expr.as_word().filter(|name| self.definition(name).is_none())
            && name.starts_with(|c: char| c.is_ascii_uppercase() && c != 'I' && c != 'J')
        {
            expr.kind = ExprKind::RingName(name.into());
        }
    }

    pub(super) fn state_field(&mut self, kind: FieldKind, size: Option<Number>, first: usize) {
        let field = match (kind, size) {
            (FieldKind::Zero, _) => Field::CharacteristicZero,
            (FieldKind::Finite, Some(size)) => Field::Finite(size),
            (_, Some(size)) => Field::Modular(size),
            (_, None) => Field::Integers,
        };
        self.state(FactKind::Field(field), first);
    }

    fn state_variables(&mut self, names: Vec<Declared>, first: usize) {
        self.state(FactKind::Variables(vec![names]), first);
    }

    /// A field, perhaps with its variables. Unless one `is_expected`, a mere letter needs the variables to be one.
    pub(super) fn ring(&mut self, is_expected: bool) -> Result<Option<Expr>> {
        let (first, checkpoint) = (self.at, self.checkpoint());
        let Kind::Word(symbol) = self.kind() else { return Ok(None) };
        let (role, is_ring) = (self.tokens.words[symbol].role, self.names_ring(first));
        if role == Role::None && !is_ring && !is_expected && !self.ahead(1).is_any("[_/)") {
            return Ok(None);
        }
        let word = self.tokens.text(first);
        let (stem, index) = match word.strip_prefix('F').filter(|size| size.parse::<u32>().is_ok()) {
            Some(size) => ("F", size),
            None => word.split_once('_').unwrap_or((word, "")),
        };
        let mut kind = match (role, stem) {
            (Role::Field(kind), _) => Some(kind),
            _ if !is_ring && !is_among(stem, FIELD_LETTERS) => {
                return Ok(None);
            }
            _ if is_ring => None,
            (_, "F" | "Fp") => Some(FieldKind::Finite),
            (_, "Z") => Some(FieldKind::Integers),
            (_, "Q" | "C") => Some(FieldKind::Zero),
            _ => None,
        };
        self.advance();
        let size = self.size(kind, stem, index, first)?;
        kind = match (kind, &size) {
            (Some(FieldKind::Integers), Some(_)) => Some(FieldKind::Modular),
            (Some(FieldKind::Modular), None) if stem == "Integers" => Some(FieldKind::Integers),
            (Some(FieldKind::Finite), None) if stem.starts_with('F') && stem.len() < 3 => None,
            (Some(FieldKind::Finite | FieldKind::Modular), None) => {
                return Err(self.expected("the size of the field, as in GF(7)"));
            }
            _ => kind,
        };
        if !(matches!(role, Role::Field(_))
            || is_expected
            || self.sees_variables()
            || self.sees_pattern("[ ]")
            || (size.is_some() && self.sees_pattern(") [ @")))
        {
            self.at = first;
            self.take_back(checkpoint);
            return Ok(None);
        }
        if let Some(kind) = kind {
            self.state_field(kind, size, first);
        }
        self.variables_of_ring(first).map(Some)
    }

    /// The number that goes with the name of a field.
    fn size(&mut self, kind: Option<FieldKind>, stem: &str, index: &str, first: usize) -> Result<Option<Number>> {
        let opening = self.at;
        Ok(match (kind, self.kind()) {
            (None, _) => None,
            (Some(FieldKind::Zero), _) | (_, Kind::Mark('('))
                if self.ahead(1).is_any(")") || kind == Some(FieldKind::Zero) =>
            {
                let _ = self.touches("(") && (self.eat_pattern("( )") || self.eat_pattern("( # )"));
                None
            }
            _ if !index.is_empty() => {
                let kind = index.parse().map_or_else(|_| NumberKind::Numeral(index.into()), NumberKind::Literal);
                Some(Number { kind, span: self.since(first) })
            }
            (Some(FieldKind::Integers), Kind::Mark('/')) => {
                let mut size = self.script("a prime, as in ZZ/7")?;
                // As in Z/pZ.
                if let Some(name) = size.as_word().filter(|name| name.ends_with('Z')) {
                    size.kind = NumberKind::Name(Name::plain(name.trim_end_matches('Z').into()));
                }
                let _ = self.eat_pattern("ZZ") || self.eat_pattern("Z");
                Some(size)
            }
            // A localisation, ℤ_(p).
            (Some(FieldKind::Integers), Kind::Mark('_')) if self.ahead(1).is_any("(") || self.sees_pattern("_ { (") => {
                return Err(Mistake::BadCharacteristic.at(self.since(first)));
            }
            (_, Kind::Mark('_')) => Some(self.script("the size of the field")?),
            (Some(FieldKind::Finite | FieldKind::Modular), Kind::Mark('(')) if stem != "F" => {
                self.advance();
                let size = self.number()?;
                while kind == Some(FieldKind::Finite) && self.eat(',') {
                    self.skip_option();
                }
                self.close(opening, ')', "the end of the field")?;
                Some(size)
            }
            (Some(FieldKind::Finite), Kind::Number(size)) if stem == "GF" => {
                Some(Number::literal(size, self.advance()))
            }
            _ if stem == "Fp" => {
                Some(Number { kind: NumberKind::Name(Name::plain("p".into())), span: self.since(first) })
            }
            _ => None,
        })
    }

    fn sees_variables(&self) -> bool {
        let inside = if self.ahead(1).is_any("[") { self.at + 2 } else { self.at + 1 };
        let is_name = match self.tokens.get(inside).kind {
            Kind::Word(symbol) => !self.tokens.words[symbol].is_number || !self.tokens.is_any(inside + 1, "]+-"),
            kind => matches!(kind, Kind::Mark('"' | ':') | Kind::End),
        };
        self.sees("[") && self.token().gap < Gap::Line && is_name
    }

    /// What may follow a field.
    pub(super) fn variables_of_ring(&mut self, first: usize) -> Result<Expr> {
        let opening = self.at;
        if matches!(self.angled, Some(Angled::Variables(_))) && self.eat_pattern("[ ]") {
            if let Some(Angled::Variables(names)) = self.angled.take() {
                self.state_variables(names, first);
            }
        } else if self.sees_variables() {
            self.advance();
            let is_power_series = self.eat('[');
            let names = self.variables(true)?;
            while self.eat(',') {
                self.option()?;
            }
            if is_power_series {
                self.close(opening, ']', "a comma or the end of the variables")?;
            }
            self.close(opening, ']', "a comma or the end of the variables")?;
            self.state_variables(names, first);
        }
        Ok(self.expr(ExprKind::Ring, first))
    }

    fn option(&mut self) -> Result<()> {
        let first = self.at;
        if !is_among(self.word_text(), HARMLESS_OPTIONS) && !is_among(self.word_text(), GRADINGS) {
            return Err(if self.word_text().is_empty() {
                self.expected("the name of a variable")
            } else {
                self.unknown_command()
            });
        }
        self.skip_option();
        self.note_grading(first, false);
        Ok(())
    }

    /// Sets aside the weights among the tokens just taken, unless they are all 1.
    pub(super) fn note_grading(&mut self, first: usize, is_certain: bool) {
        let tokens = self.tokens;
        let is_named = is_certain || (first..self.at).any(|at| is_among(tokens.text(at), GRADINGS));
        let is_weight = |at| {
            matches!(tokens.get(at).kind, Kind::Number(0 | 2..)) || tokens.word(at).is_number || self.is_defined(at)
        };
        if is_named && (first..self.at).any(is_weight) {
            self.state(FactKind::Grading, first);
        }
    }

    /// One variable, or with `may_go_on` as many as there are.
    pub(super) fn variables(&mut self, may_go_on: bool) -> Result<Vec<Declared>> {
        let mut names = Vec::new();
        loop {
            let first = self.at;
            if self.eat('"') {
                names.extend(self.nested(self.context, |parser| parser.variables(true))?);
                self.eat('#');
                self.close(first, '"', "a comma or the end of the variables")?;
            } else if self.sees("‥…") && !names.is_empty() {
                names.push(Declared::Dots(self.advance()));
                self.eat(',');
                continue;
            } else if self.sees_pattern("vars (") {
                self.advance();
                names.push(Declared::Alphabet(self.indices()?, self.since(first + 1)));
            } else {
                let _ = self.eat(':') || (self.sees_pattern("symbol @") && self.eat_pattern("symbol"));
                let start = self.at;
                names.push(Declared::Name(self.variable()?, self.since(start)));
            }
            // Oscar's :x => 1:3.
            if let (Some(Declared::Name(name, span)), true) = (names.last_mut(), self.sees_pattern("⇒ # :")) {
                name.indices = Box::new([Index::Range(self.script("an index")?, self.script("an index")?)]);
                *span = self.since(first);
            }
            let end = self.at;
            let has_comma = may_go_on && (self.eat(',') || self.eat_pattern("and"));
            let is_other = |word: &str| word == "and" || self.phrase().is_some() || self.ahead(1).is_any("=⇒");
            let goes_on = match self.kind() {
                Kind::Mark('‥' | '…') => true,
                Kind::Word(symbol) => {
                    may_go_on
                        && !is_other(&self.tokens.words[symbol].text)
                        && (has_comma || self.token().gap == Gap::Space)
                }
                _ => has_comma && (self.sees("\":") || self.token().kind == Kind::End),
            };
            if !goes_on {
                self.at = end;
                return Ok(names);
            }
        }
    }

    /// `PolynomialRing(QQ, 'x', 3)`, `polynomial_ring(QQ, [:x, :y])` or `symbols('x y')`.
    pub(super) fn constructor(&mut self) -> Result<Expr> {
        let (first, gives_variables) = (self.at, is_among(self.word_text(), "symbols var"));
        let first_index = if self.word_text() == "PolynomialRing" { 0 } else { 1 };
        if !self.eat_pattern("@ (") {
            return Err(self.unknown_command());
        }
        let Arguments { mut groups, count } = self.ring_arguments(first + 1, false)?;
        let mut family = None;
        match self.angled.take() {
            Some(Angled::Variables(names)) => groups = vec![names],
            Some(Angled::Family(stem)) => family = Some(stem),
            None => {}
        }
        let ring = self.expr(ExprKind::Ring, first);
        let names: Vec<&Declared> = groups.iter().flatten().collect();
        match (count, family, &names[..]) {
            // Singular's var(2).
            (Some(index), ..) if gives_variables => {
                return Ok(self.expr(ExprKind::Generator(Box::new(ring), Box::new(index)), first));
            }
            (Some(count), Some(stem), _) => {
                self.state(FactKind::Numbered { stem: format!("{stem}_"), first: 1, count }, first)
            }
            (Some(count), _, []) => {
                self.state(FactKind::Numbered { stem: "x".into(), first: first_index, count }, first)
            }
            (Some(count), _, [Declared::Name(name, _)]) if count.as_literal() != Some(1) && name.indices.is_empty() => {
                self.state(FactKind::Numbered { stem: name.stem.to_string(), first: first_index, count }, first);
            }
            (None, _, []) => return Err(Mistake::NeedsRing.at(self.since(first))),
            (count, ..) => {
                self.state(FactKind::Variables(groups), first);
                if let Some(count) = count {
                    self.state(FactKind::Count(count), first);
                }
            }
        }
        Ok(if gives_variables {
            self.expr(ExprKind::Call(Command::Generators, vec![Entry::Item(ring)]), first)
        } else {
            ring
        })
    }

    /// The field, the names and the number of variables, in any order, and the closing bracket.
    fn ring_arguments(&mut self, opening: usize, has_bare_names: bool) -> Result<Arguments> {
        let mut arguments = Arguments::default();
        loop {
            self.eat_pattern("names =");
            let first = self.at;
            let is_sized = arguments.count.is_some() || !arguments.groups.is_empty() || self.angled.is_some();
            if self.eat_pattern("modulus =") {
                let size = self.number()?;
                self.state_field(FieldKind::Modular, Some(size), first);
            } else if self.eat_pattern("domain =") {
                // SymPy says ZZ when the coefficients happen to be whole, and computes over the rationals.
                let is_quoted = self.eat('"');
                if self.eat_pattern("ZZ") || self.ring(true)?.is_none() {
                    self.state_field(FieldKind::Zero, None, first);
                }
                if is_quoted {
                    self.eat('"');
                }
            } else if self.sees_pattern("@ =") {
                self.option()?;
            } else if is_sized
                && (self.sees_pattern("[ #") || self.sees("\"") && self.tokens.text(first + 1).ends_with("lex"))
            {
                self.skip_option();
                self.note_grading(first, true);
            } else if matches!(self.kind(), Kind::Number(_)) || self.tokens.word(first).is_number {
                arguments.count = Some(self.number()?);
            } else if self.sees("[(") {
                let (_, closing) = self.open()?;
                arguments.groups.push(self.variables(true)?);
                self.close(first, closing, "a comma or the end of the variables")?;
            } else if self.sees("\":") || has_bare_names {
                arguments.groups.push(self.variables(false)?);
            } else if self.ring(true)?.is_none() && !self.eat_pattern("@") {
                return Err(self.expected("a field or the names of the variables"));
            }
            if !self.eat_any(",;") {
                self.close(opening, ')', "a comma or the end of the ring")?;
                return Ok(arguments);
            }
        }
    }

    /// A call that lists its ring: SymPy's `GroebnerBasis([…], x, y)`, or the variables in a ring that Oscar prints.
    pub(super) fn listed_ring(&mut self) -> Result<Option<Expr>> {
        let first = self.at;
        let follows_count = self.tree.facts.iter().rev().take(2).any(|fact| matches!(fact.kind, FactKind::Count(_)));
        if follows_count && self.context.depth > 1 && self.word_text().ends_with("RingElem") {
            self.advance();
            return self.variables_of_ring(first).map(Some);
        } else if !self.sees_pattern("groebner ( [") && !self.sees_pattern("GroebnerBasis ( [") {
            return if self.word_text() == "GroebnerBasis" { Err(self.unknown_command()) } else { Ok(None) };
        }
        self.eat_pattern("@ (");
        let generators = self.group()?;
        if !self.eat(',') {
            self.close(first + 1, ')', "a comma and the variables")?;
        } else if let Arguments { groups, count: None } = self.ring_arguments(first + 1, true)?
            && !groups.is_empty()
        {
            self.state(FactKind::Variables(groups), first);
        }
        Ok(Some(self.expr(ExprKind::Call(Command::Ideal, vec![Entry::Item(generators)]), first)))
    }

    /// What follows Singular's `ring r =`.
    pub(super) fn singular_ring(&mut self) -> Result<Expr> {
        let first = self.at;
        self.singular_field()?;
        if self.eat(',') {
            let (opening, is_bracketed) = (self.at, self.eat('('));
            let names = self.variables(is_bracketed)?;
            if is_bracketed {
                self.close(opening, ')', "a comma or the end of the variables")?;
            }
            self.state_variables(names, first);
            self.singular_ordering()?;
        }
        Ok(self.expr(ExprKind::Ring, first))
    }

    fn singular_field(&mut self) -> Result<()> {
        let (first, has_parameters) = (self.at, self.eat('('));
        if self.eat_pattern("real") || self.eat_pattern("complex") {
            self.state_field(FieldKind::Zero, None, first);
        } else if self.eat_pattern("integer") {
            // (integer, 4) is ℤ/4, and (integer, 3, 2) is ℤ/9.
            let mut modulus = (has_parameters && self.eat(',')).then(|| self.number()).transpose()?;
            if let Some(base) = modulus.take_if(|_| self.eat(',')) {
                let kind = NumberKind::Power(Box::new(base), vec![self.number()?]);
                modulus = Some(Number { kind, span: self.since(first + 1) });
            }
            self.state_field(FieldKind::Integers, modulus, first);
        } else if matches!(self.kind(), Kind::Number(_) | Kind::Numeral(_)) || self.ring(false)?.is_none() {
            if self.kind() == Kind::End {
                return Err(self.expected("a characteristic, as in ring r = 0, (x,y), dp;"));
            }
            let size = self.number()?;
            self.state_field(if has_parameters { FieldKind::Finite } else { FieldKind::Modular }, Some(size), first);
        }
        if has_parameters {
            while self.eat_pattern(", @") || self.eat_pattern(", #") {}
            self.close(first, ')', "the end of the field")?;
        }
        Ok(())
    }

    fn singular_ordering(&mut self) -> Result<()> {
        let first = self.at;
        if !self.eat(',') {
            return Ok(());
        }
        // The name of an ordering, such as dp.
        if matches!(self.word_text().len(), 1 | 2) {
            self.advance();
        }
        if self.eat('(') {
            self.skip_option();
            while self.eat(',') {
                self.skip_option();
            }
            self.close(first + 1, ')', "the end of the ordering")?;
        }
        self.note_grading(first, false);
        Ok(())
    }
}
