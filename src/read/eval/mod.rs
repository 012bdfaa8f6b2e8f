//! From a tree to generators. Each rule adds the generators of its node to a list, and tells what kind of thing it is.

mod calls;
mod choice;
mod dots;
mod expand;
mod free_index;
mod in_letters;
mod lists;
mod operations;
mod product;
mod rules;
mod statements;

pub use in_letters::{Forms, LetteredPower};

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::diagnostic::{Mistake, Notes, Offer, Result, Span};
use super::dialects::Dialect;
use super::resolve::numbers::Numbers;
use super::resolve::ring::Field;
use super::resolve::variables::{Variables, key};
use super::tree::{Expr, ExprKind, Tree};
use crate::algebra::limits::Budget;
use crate::algebra::{Monomial, Ring, Variable};
use expand::Expander;
use in_letters::InLetters;

/// What a piece of text stands for. It decides, for one thing, whether `+` adds ideals or makes a polynomial.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// As a factor it is 1, so that `(x, y)*R` is `(x, y)`.
    Ring,
    Monomial,
    /// One monomial in round brackets, which may or may not be meant as an ideal.
    Bracketed,
    Ideal,
    /// A list or a matrix in a system's language, where arithmetic on it is not that of ideals.
    List,
    /// A quotient ring, with the generators of its ideal.
    Quotient,
    /// A list of the ring's variables.
    Variables,
    /// The answer to a question, with the generators of the ideal that it is about.
    Answer,
    /// The answer to a question that is about no ideal.
    Nothing,
}

impl Kind {
    /// Whether an operation on ideals can take it.
    fn has_generators(self) -> bool {
        (Self::Monomial..=Self::List).contains(&self)
    }
}

struct Value {
    kind: Kind,
    generators: Vec<Monomial>,
}

/// What a statement gave.
struct Definition {
    name: Option<String>,
    span: Span,
    value: Value,
    /// Those of the quotient ring that it was written in, if any.
    relations: Vec<Monomial>,
    /// Whether another ideal was made from it, or its name was given to another.
    is_used: bool,
    is_replaced: bool,
    /// Whether it has no name and uses one, as the last line of a script does.
    is_conclusion: bool,
    /// Whether it is one monomial with no brackets round it.
    is_bare: bool,
    /// Whether a command has been applied to that monomial, as in `hasSLP F`.
    is_asked_as_monomial: bool,
}

impl Definition {
    fn is_ideal(&self) -> bool {
        (Kind::Monomial..=Kind::Quotient).contains(&self.value.kind)
    }
}

/// What `resolve` has found out about a text, and the evaluator goes by.
pub struct Scope<'a> {
    pub dialect: &'a Dialect,
    pub numbers: &'a mut Numbers,
    pub variables: Variables,
    /// How many variables each argument of the ring's constructor lists.
    pub groups: Vec<usize>,
    pub field: Field,
    /// It differs from the ring's `field` if another characteristic was asked for.
    pub coefficient_field: Field,
}

pub struct Evaluator<'a> {
    text: &'a str,
    tree: &'a Tree,
    dialect: &'a Dialect,
    pub numbers: &'a mut Numbers,
    pub variables: Variables,
    groups: Vec<usize>,
    field: Field,
    coefficient_field: Field,
    expander: Expander<'a>,
    pub notes: &'a mut Notes,
    in_letters: InLetters<'a>,
    definitions: Vec<Definition>,
    bindings: FxHashMap<String, usize>,
    /// The words that have been found to be one variable each, by their spelling and by their symbol.
    known_words: FxHashMap<Arc<str>, Variable>,
    known_symbols: Vec<Option<Variable>>,
    /// The relations of the quotient ring that has been entered.
    relations: Vec<Monomial>,
    /// Those of a quotient ring that is being divided further.
    relations_of_dividend: Vec<Monomial>,
    /// What the statement in hand has used: definitions, and variables.
    used: Vec<usize>,
    has_variables: bool,
    depth: usize,
    /// Whether some product has a variable twice.
    has_repeat: bool,
    /// How many variables there were when an annihilator was first taken.
    variables_annihilated: Option<usize>,
}

impl<'a> Evaluator<'a> {
    pub fn new(text: &'a str, tree: &'a Tree, scope: Scope<'a>, budget: &'a mut Budget, notes: &'a mut Notes) -> Self {
        let Scope { dialect, numbers, variables, groups, field, coefficient_field } = scope;
        Self {
            text,
            tree,
            dialect,
            numbers,
            variables,
            groups,
            field,
            coefficient_field,
            expander: Expander { budget },
            notes,
            in_letters: InLetters::default(),
            definitions: Vec::new(),
            bindings: FxHashMap::default(),
            known_words: FxHashMap::default(),
            known_symbols: vec![None; tree.tokens.words.all.len()],
            relations: Vec::new(),
            relations_of_dividend: Vec::new(),
            used: Vec::new(),
            has_variables: false,
            depth: 0,
            has_repeat: false,
            variables_annihilated: None,
        }
    }

    fn binding(&self, name: &str) -> Option<usize> {
        if self.bindings.is_empty() { None } else { self.bindings.get(&key(name)).copied() }
    }

    fn add(&mut self, expr: &Expr, out: &mut Vec<Monomial>) -> Result<Kind> {
        let kind = match &expr.kind {
            ExprKind::Powers(product) => self.powers(*product, out),
            ExprKind::Product(factors) => self.product(factors, out),
            ExprKind::Word(_) | ExprKind::Constant(_) | ExprKind::Power(..) => self.single_factor(expr, out),
            ExprKind::Negative(inside) => {
                self.notes.add("Signs were dropped: they do not change the ideal.");
                self.add(inside, out)
            }
            ExprKind::Sum(summands) => self.sum(summands, out),
            ExprKind::Intersection(operands) => self.meet_or_colon(operands, false, out),
            ExprKind::Colon(operands) => self.meet_or_colon(operands, true, out),
            ExprKind::Relation(sides) => self.list(sides, out).map(|_| Kind::Monomial),
            ExprKind::List(list) => self.group(list, out),
            ExprKind::Rule(rule) => self.rule(rule, out),
            ExprKind::Call(command, arguments) => self.inside(|this| this.call(*command, arguments, &expr.span, out)),
            ExprKind::Generator(list, position) => self.inside(|this| this.generator(list, position, out)),
            ExprKind::MaximalPower(exponent) => self.maximal_power(exponent, out),
            ExprKind::RingName(name) if self.variables.find(name).is_some() => Err(Mistake::Division.into()),
            ExprKind::Ring | ExprKind::RingName(_) => Ok(Kind::Ring),
        };
        kind.map_err(|error| error.or_at(expr.span.clone()))
    }

    fn value(&mut self, expr: &Expr) -> Result<Value> {
        let mut generators = Vec::new();
        Ok(Value { kind: self.add(expr, &mut generators)?, generators })
    }

    /// The value of something that an operation on ideals can take.
    fn operand(&mut self, expr: &Expr) -> Result<Value> {
        match self.value(expr)? {
            Value { kind: Kind::Variables, .. } if !self.variables.is_declared => {
                Err(Mistake::NeedsRing.at(expr.span.clone()))
            }
            Value { kind: Kind::Ring | Kind::Quotient | Kind::Answer | Kind::Nothing, .. } => {
                Err(Mistake::NotAnIdeal.at(expr.span.clone()))
            }
            value => Ok(value),
        }
    }

    fn inside<T>(&mut self, rule: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    fn all_variables(&mut self) -> Result<Vec<Monomial>> {
        if !self.variables.is_declared {
            return Err(Mistake::NeedsRing.into());
        }
        self.has_variables = true;
        self.expander.charge(2 * self.variables.names.len() as u64)?;
        Ok((0..self.variables.names.len()).map(|variable| Monomial::pure_power(variable, 1)).collect())
    }

    /// The ring of these variables, and the place that each variable has in it.
    fn ring_of(&self, order: &[Variable]) -> (Ring, Vec<Variable>) {
        let mut places = vec![0; self.variables.names.len()];
        order.iter().enumerate().for_each(|(place, &variable)| places[variable] = place);
        let names = order.iter().map(|&variable| self.variables.names[variable].clone());
        (Ring::new(names.collect(), self.field.characteristic()), places)
    }

    /// The ring, and the generators with their variables in its order. A ring that was not declared can be `narrowed`
    /// to the variables of these generators.
    pub fn in_ring(&self, mut generators: Vec<Monomial>, is_narrowed: bool) -> (Ring, Vec<Monomial>) {
        let mut order = self.variables.in_order();
        if is_narrowed && !self.variables.is_declared {
            let mut is_used = vec![false; order.len()];
            generators.iter().flat_map(Monomial::support).for_each(|variable| is_used[variable] = true);
            order.retain(|&variable| is_used[variable]);
        }
        let (ring, places) = self.ring_of(&order);
        if !order.iter().copied().eq(0..order.len()) {
            generators.iter_mut().for_each(|generator| generator.rename(&places));
        }
        (ring, generators)
    }

    /// These generators, for a fix. In letters there is no ideal to write out.
    fn offered(&self, generators: Vec<Monomial>, is_narrowed: bool) -> Offer {
        if self.has_letters(&generators) {
            return Offer::Nothing;
        }
        let (ring, generators) = self.in_ring(generators, is_narrowed);
        Offer::Ideal(ring, generators)
    }
}
