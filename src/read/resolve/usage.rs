//! Where the words of a tree stand that have to be made of variables.

use crate::read::diagnostic::Span;
use crate::read::tree::{Entry, Expr, ExprKind, Factor, Tree, Word};
use crate::read::vocabulary::Command;

/// Where a word stands.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub is_raised: bool,
    pub has_subscript: bool,
    /// Before a bracket, as a function would.
    pub is_called: bool,
    pub is_factor: bool,
    pub is_beside_ideal: bool,
    /// Alone between the brackets or commas of a call.
    pub is_argument: bool,
}

pub type Visitor<'v, 'a> = dyn FnMut(&'a str, Span, Place) + 'v;

/// Visits each word in the order of the text.
pub fn each_word<'a>(tree: &'a Tree, visitor: &mut Visitor<'_, 'a>) {
    for side in tree.statements.iter().flat_map(|statement| &statement.sides) {
        visit(tree, side, Place::default(), visitor);
    }
}

/// Whether this is a defined name, a bracket, a call or a ring, or a power of one.
pub fn may_be_ideal(tree: &Tree, expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Power(base, _) => may_be_ideal(tree, base),
        ExprKind::Word(Word { name, .. }) => name.as_plain().is_some_and(|name| tree.defines(name)),
        ExprKind::List(_) | ExprKind::Call(..) | ExprKind::Generator(..) | ExprKind::MaximalPower(_) => true,
        kind => matches!(kind, ExprKind::Ring | ExprKind::RingName(_)),
    }
}

fn visit<'a>(tree: &'a Tree, expr: &'a Expr, place: Place, visitor: &mut Visitor<'_, 'a>) {
    let is_ideal = |expr: &Expr| may_be_ideal(tree, expr);
    let mut visit_entries = |entries: &'a [Entry], place| {
        entries.iter().filter_map(Entry::item).for_each(|item| visit(tree, item, place, visitor));
    };
    match &expr.kind {
        ExprKind::Word(Word { name, exponent, is_called }) => {
            let (is_raised, has_subscript) = (place.is_raised || exponent.is_some(), !name.indices.is_empty());
            visitor(&name.stem, expr.span.clone(), Place { is_raised, has_subscript, is_called: *is_called, ..place });
        }
        ExprKind::Powers(product) => {
            for factor in tree.tokens.factors(*product) {
                let place = Place { is_raised: factor.exponent.is_some(), is_factor: true, ..place };
                visitor(&tree.tokens.words[factor.symbol].text, factor.span(), place);
            }
        }
        ExprKind::Power(base, _) => visit(tree, base, Place { is_raised: true, ..place }, visitor),
        ExprKind::Negative(inside) => visit(tree, inside, place, visitor),
        ExprKind::Product(factors) => {
            let has_ideal = factors.iter().any(|factor| matches!(factor, Factor::Times(operand) if is_ideal(operand)));
            let place = Place { is_factor: true, is_beside_ideal: place.is_beside_ideal || has_ideal, ..place };
            factors.iter().filter_map(Factor::operand).for_each(|operand| visit(tree, operand, place, visitor));
        }
        ExprKind::Sum(summands) => {
            let place = Place { is_beside_ideal: summands.iter().any(|summand| summand.term.has(&is_ideal)), ..place };
            summands.iter().for_each(|summand| visit(tree, &summand.term, place, visitor));
        }
        ExprKind::Intersection(operands) | ExprKind::Colon(operands) => {
            operands.iter().for_each(|operand| visit(tree, operand, Place { is_beside_ideal: true, ..place }, visitor));
        }
        ExprKind::Call(command, arguments) => match command {
            Command::Intersect | Command::Quotient | Command::ColonOfIdeals => {
                visit_entries(arguments, Place { is_beside_ideal: true, ..place });
            }
            Command::Use | Command::Maximal | Command::Generator => {}
            // A question may be about a name that the text does not define.
            Command::Question if arguments.iter().all(|argument| argument.span().len() < 4) => {}
            _ => visit_entries(arguments, Place { is_argument: true, ..Place::default() }),
        },
        ExprKind::Relation(entries) => visit_entries(entries, Place::default()),
        ExprKind::List(list) => visit_entries(&list.entries, Place::default()),
        ExprKind::Rule(rule) => visit_entries(&rule.generators, Place::default()),
        ExprKind::Constant(_)
        | ExprKind::Generator(..)
        | ExprKind::MaximalPower(_)
        | ExprKind::Ring
        | ExprKind::RingName(_) => {}
    }
}
