//! The statements in their order, and the names that they define.

use rustc_hash::FxHashMap;

use super::{Definition, Evaluator, Kind, Value};
use crate::algebra::Monomial;
use crate::read::diagnostic::{Mistake, Result, excerpt, shown};
use crate::read::layout::Zone;
use crate::read::resolve::guess::judge_spaces;
use crate::read::resolve::usage::may_be_ideal;
use crate::read::resolve::variables::key;
use crate::read::tree::{Bracket, Entry, Expr, ExprKind, FactKind, Head, Name, Statement};
use crate::read::vocabulary::Command;

impl Evaluator<'_> {
    pub fn run(&mut self, statements: &[Statement]) -> Result<()> {
        self.statements(statements)?;
        // An annihilator depends on every variable, also on those that were met after it.
        if self.variables_annihilated.is_some_and(|count| count < self.variables.names.len()) {
            self.definitions.clear();
            self.bindings.clear();
            self.relations.clear();
            self.statements(statements)?;
        }
        if self.definitions.iter().map(|definition| definition.value.generators.len()).sum::<usize>() == 1 {
            judge_spaces(self.tree, self.has_repeat, self.notes)?;
        } else if self.has_repeat && !self.tree.spaces.is_empty() {
            self.notes
                .add("A variable stands twice in one generator, so its exponents were added. Is a comma missing?");
        }
        // The R of `… in R`.
        for fact in &self.tree.facts {
            let FactKind::Within(name) = &fact.kind else { continue };
            match self.binding(name).map(|at| self.definitions[at].value.kind) {
                Some(Kind::Quotient) => return Err(Mistake::InQuotient.at(fact.span.clone())),
                None | Some(Kind::Ring) if self.variables.find(name).is_none() => {}
                _ => {
                    return Err(Mistake::Unexpected { found: excerpt(name), expected: "a ring, such as k[x,y,z]" }
                        .at(fact.span.clone()));
                }
            }
        }
        for definition in self.definitions.iter().filter(|definition| definition.is_ideal()) {
            if let Some(name) = definition.name.as_ref().filter(|name| self.variables.find(name).is_some()) {
                return Err(Mistake::NameClash(name.clone()).at(definition.span.clone()));
            }
        }
        Ok(())
    }

    fn statements(&mut self, statements: &[Statement]) -> Result<()> {
        let mut waiting: &[Name] = &[];
        for statement in self.in_order(statements) {
            self.used.clear();
            self.has_variables = false;
            // A list that is all there is to the text gets its own refusal, which offers its sum and intersection too.
            let is_one_of_several = || {
                self.definitions.iter().any(Definition::is_ideal)
                    || statements.iter().any(|later| later.span.start > statement.span.start && has_ideal(later))
            };
            if let Some(ideals) = printed_ideals(statement).filter(|_| is_one_of_several()) {
                waiting = &[];
                for ideal in ideals.iter().filter_map(Entry::item) {
                    let value = self.value(ideal)?;
                    self.define(value, [].iter(), statement)?;
                }
                continue;
            }
            match self.sides(statement) {
                Ok(value) if matches!(statement.head, Head::Tuple { .. }) => self.share(value, statement)?,
                Ok(value) => {
                    self.define(value, std::mem::take(&mut waiting).iter().chain(&statement.names), statement)?
                }
                Err(_) if statement.has_output && !self.expander.budget.has_run_out() => {
                    let input = shown(&self.text[statement.span.clone()]);
                    self.notes.add(&format!("‘{input}’ was not worked out, and only its output was looked at."));
                    waiting = &statement.names;
                }
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// A paper may define a name after it has used it, as in `A = R/I where I = (…)`. Such a use has to wait.
    fn in_order<'s>(&self, statements: &'s [Statement]) -> Vec<&'s Statement> {
        let mut first_definitions = FxHashMap::default();
        for statement in statements.iter().rev().filter(|_| self.dialect.capitals_name_ideals) {
            first_definitions
                .extend(statement.names.iter().filter_map(Name::as_plain).map(|name| (name, statement.span.start)));
        }
        let is_early = |statement: &&Statement| {
            let is_undefined = |expr: &Expr| match &expr.kind {
                ExprKind::Word(word) => word
                    .name
                    .as_plain()
                    .is_some_and(|name| first_definitions.get(name).is_some_and(|&start| start > statement.span.start)),
                _ => false,
            };
            !first_definitions.is_empty() && statement.sides.iter().any(|side| side.has(&is_undefined))
        };
        let (early, others): (Vec<_>, Vec<_>) = statements.iter().partition(is_early);
        others.into_iter().chain(early.into_iter().rev()).collect()
    }

    /// In a chain of equalities all the sides must agree.
    fn sides(&mut self, statement: &Statement) -> Result<Value> {
        let mut values = Vec::new();
        for side in &statement.sides {
            // Singular's `ideal K = I, J` is a sum.
            self.depth = if matches!(statement.head, Head::Ideal | Head::Quotient) { 1 } else { 0 };
            values.push(self.value(side)?);
        }
        let mut value = values.pop().ok_or_else(|| Mistake::NotAnIdeal.at(statement.span.clone()))?;
        for other in values {
            if self.ideal_of(&other.generators)? != self.ideal_of(&value.generators)? {
                return Err(self
                    .several(vec![other.generators, value.generators], false)?
                    .or_at(statement.span.clone()));
            }
        }
        let is_capital = |name: &Name| name.as_plain().is_some_and(|name| name.starts_with(char::is_uppercase));
        value.kind = match (statement.head, value.kind) {
            (Head::Ideal, kind) if kind.has_generators() => Kind::Ideal,
            (Head::Quotient, kind) if kind.has_generators() => {
                value.generators.splice(..0, self.expander.copy(&self.relations)?);
                Kind::Quotient
            }
            (Head::Ideal | Head::Quotient, _) => return Err(Mistake::NotAnIdeal.at(statement.span.clone())),
            (Head::Mention, Kind::Ideal | Kind::Quotient) => Kind::Answer,
            (_, Kind::Monomial | Kind::Bracketed)
                if self.dialect.capitals_name_ideals && statement.names.iter().any(is_capital) =>
            {
                Kind::Ideal
            }
            (_, kind) => kind,
        };
        Ok(value)
    }

    /// The relations of the quotient ring that the statement in hand is written in, as far as it has been worked out.
    pub(super) fn relations_in_force(&self) -> &[Monomial] {
        let inherited =
            self.used.iter().map(|&at| &self.definitions[at].relations).find(|relations| !relations.is_empty());
        inherited.or(self.has_variables.then_some(&self.relations)).map_or(&[], Vec::as_slice)
    }

    fn define<'n>(&mut self, value: Value, names: impl Iterator<Item = &'n Name>, statement: &Statement) -> Result<()> {
        let names: Vec<String> =
            names.map(|name| self.numbers.name(name, statement.span.clone())).collect::<Result<_>>()?;
        let relations = match value.kind {
            Kind::Ring | Kind::Quotient => Vec::new(),
            _ => self.relations_in_force().to_vec(),
        };
        self.expander.charge_for(&relations)?;
        let used = std::mem::take(&mut self.used);
        if matches!(value.kind, Kind::Ring | Kind::Quotient) && !names.is_empty() && self.dialect.enters_quotients {
            self.relations = self.expander.copy(&value.generators)?;
        }
        let uses_ideal =
            used.iter().any(|&at| (Kind::Ideal..=Kind::Quotient).contains(&self.definitions[at].value.kind));
        // A question leaves its ideal as it was.
        used.iter().filter(|_| value.kind < Kind::Answer).for_each(|&at| self.definitions[at].is_used = true);
        for name in &names {
            let earlier = self.bindings.insert(key(name), self.definitions.len());
            if let Some(earlier) = earlier
                .and_then(|at| self.definitions.get_mut(at))
                .filter(|earlier| earlier.is_ideal() && statement.zone != Zone::Output)
            {
                if !std::mem::replace(&mut earlier.is_used, true) {
                    self.notes.add(&format!("{name} is defined more than once, and its last definition holds."));
                }
                earlier.is_replaced = true;
            }
        }
        if !names.is_empty() {
            self.known_words.clear();
            self.known_symbols.fill(None);
        }
        let is_conclusion = names.is_empty() && uses_ideal && statement.sides.len() == 1;
        let is_monomial =
            |side: &Expr| side.only_entry().is_some_and(|only| !only.has(&|part| may_be_ideal(self.tree, part)));
        let is_bare = statement.head == Head::Plain && !names.is_empty() && statement.sides.iter().all(is_monomial);
        let (name, span) = (names.into_iter().next(), statement.span.clone());
        self.definitions.push(Definition {
            name,
            span,
            value,
            relations,
            is_used: false,
            is_replaced: false,
            is_conclusion,
            is_bare,
            is_asked_as_monomial: false,
        });
        Ok(())
    }

    /// Gives each name of `R, (x, y) = …`, `y, x = R.gens()` or `A, p = quo(…)` its part.
    fn share(&mut self, value: Value, statement: &Statement) -> Result<()> {
        let (kind, mut names) = (value.kind, &statement.names[..]);
        let mismatch = || Mistake::Tuple.at(statement.span.clone());
        match kind {
            Kind::Ring | Kind::Quotient => {
                self.define(value, names.split_off(..1).ok_or_else(mismatch)?.iter(), statement)?
            }
            Kind::Variables => {}
            _ => return Err(mismatch()),
        }
        if kind == Kind::Quotient || !self.variables.is_declared || names.is_empty() {
            return Ok(());
        }
        // Each name takes one variable, or all of them, or those of one argument of the constructor.
        let count = self.variables.names.len();
        let sizes = match names.len() {
            length if length == count => vec![1; count],
            _ if statement.head == (Head::Tuple { has_brackets: true }) => return Err(mismatch()),
            1 if self.groups.len() < 2 => vec![count],
            _ => self.groups.clone(),
        };
        if sizes.len() != names.len() {
            return Err(mismatch());
        }
        let mut start = 0;
        for (name, size) in names.iter().zip(sizes) {
            let own = start..start + size;
            start = own.end;
            if size > 1 || self.variables.find(&self.numbers.name(name, statement.span.clone())?) != Some(own.start) {
                let generators = own.map(|variable| Monomial::pure_power(variable, 1)).collect();
                self.define(Value { kind: Kind::Variables, generators }, [name].into_iter(), statement)?;
            }
        }
        Ok(())
    }
}

/// The ideals of an output that lists several, such as a primary decomposition.
fn printed_ideals(statement: &Statement) -> Option<&[Entry]> {
    let ideals = statement.sides.first()?.only_entry().filter(|list| list.bracket() == Some(Bracket::Curly))?.entries();
    let is_list = ideals.len() > 1 && ideals.iter().all(|entry| entry.item().is_some_and(is_ideal));
    (statement.zone == Zone::Output && is_list).then_some(ideals)
}

fn is_ideal(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Call(Command::Ideal, _))
}

fn has_ideal(statement: &Statement) -> bool {
    statement.sides.iter().any(|side| side.has(&is_ideal))
}
