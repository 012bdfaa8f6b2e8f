//! The commands of computer algebra systems, and annihilators.

use super::in_letters::not_in_letters;
use super::{Evaluator, Kind, Value};
use crate::algebra::{Monomial, TooLarge};
use crate::read::diagnostic::{Mistake, Result, Span, excerpt};
use crate::read::dialects::Grouping;
use crate::read::names::parts;
use crate::read::tree::{Entry, Expr, ExprKind, Number};
use crate::read::vocabulary::Command;

impl Evaluator<'_> {
    pub(super) fn call(
        &mut self,
        command: Command,
        entries: &[Entry],
        span: &Span,
        out: &mut Vec<Monomial>,
    ) -> Result<Kind> {
        let text = self.text;
        let unknown = || Mistake::UnknownCommand(excerpt(&text[span.clone()]));
        let value = match (command, entries) {
            (Command::Ideal | Command::List, _) => {
                return match self.list(entries, out)?.kind {
                    Kind::Variables if !self.variables.is_declared => Err(Mistake::NeedsRing.into()),
                    Kind::Answer | Kind::Nothing => Err(Mistake::NotAnIdeal.into()),
                    _ => Ok(if command == Command::Ideal { Kind::Ideal } else { Kind::List }),
                };
            }
            // In the systems, the word means the annihilator of a module.
            (Command::Annihilator, _) if self.dialect.capitals_name_ideals => self.annihilator(entries)?,
            _ if let Some(Entry::Dots(dots)) = entries.iter().find(|entry| entry.item().is_none()) => {
                return Err(Mistake::DotsUnclear.at(dots.clone()));
            }
            (Command::Same, [Entry::Item(argument)]) => return self.add(argument, out),
            (Command::Generators, []) => Value { kind: Kind::Variables, generators: self.all_variables()? },
            (Command::Generators, [Entry::Item(argument)]) => self.generators_of(argument)?,
            (Command::Intersect | Command::Quotient | Command::ColonOfIdeals, [Entry::Item(first), rest @ ..])
                if !rest.is_empty() =>
            {
                self.operation(command, first, rest)?
            }
            (Command::Intersect | Command::Quotient | Command::ColonOfIdeals, _) => {
                return Err(Mistake::Unfinished("a second ideal between the brackets").into());
            }
            (Command::Maximal, [Entry::Item(ring)]) if self.value(ring)?.kind == Kind::Ring => {
                Value { kind: Kind::Ideal, generators: self.all_variables()? }
            }
            (Command::Use, [Entry::Item(ring)]) => self.enter(ring)?.ok_or_else(unknown)?,
            (Command::Question, _) => self.question(entries)?.ok_or_else(unknown)?,
            _ => return Err(unknown().into()),
        };
        out.extend(value.generators);
        Ok(value.kind)
    }

    fn generators_of(&mut self, argument: &Expr) -> Result<Value> {
        let Value { kind, generators } = self.value(argument)?;
        Ok(match kind {
            Kind::Ring if !self.variables.is_declared => Value { kind: Kind::Variables, generators: Vec::new() },
            Kind::Ring => Value { kind: Kind::Variables, generators: self.all_variables()? },
            Kind::Quotient => Value { kind: Kind::Answer, generators },
            _ => Value { kind: kind.max(Kind::List), generators },
        })
    }

    pub(super) fn generator(&mut self, list: &Expr, position: &Number, out: &mut Vec<Monomial>) -> Result<Kind> {
        let (list, position) = (self.value(list)?, self.numbers.index(position)?);
        out.extend(self.entry(list, position)?.generators);
        Ok(Kind::Monomial)
    }

    pub(super) fn maximal_power(&mut self, exponent: &Number, out: &mut Vec<Monomial>) -> Result<Kind> {
        if self.form_of(exponent)?.is_some() {
            return Err(not_in_letters("a power of an ideal").into());
        }
        let (exponent, variables) = (self.numbers.exponent(exponent)?, self.all_variables()?);
        out.extend(self.expander.power(variables, exponent)?);
        Ok(Kind::Ideal)
    }

    /// An intersection, a colon ideal, or a quotient ring.
    fn operation(&mut self, command: Command, first: &Expr, rest: &[Entry]) -> Result<Value> {
        let Value { kind, generators } = self.value(first)?;
        let (rest, mut operands) = (rest.iter().filter_map(Entry::item), vec![generators]);
        if matches!(kind, Kind::Ring | Kind::Quotient) && command == Command::Quotient {
            for divisor in rest {
                operands.push(self.divisor(divisor, &operands[0])?);
            }
            return Ok(Value { kind: Kind::Quotient, generators: operands.concat() });
        } else if !kind.has_generators() {
            return Err(Mistake::NotAnIdeal.into());
        }
        for operand in rest {
            let value = self.operand(operand)?;
            if command == Command::ColonOfIdeals && value.kind != Kind::Ideal {
                let remedy = "make an ideal of it, if the colon ideal is meant and no saturation";
                return Err(
                    Mistake::Unconfirmed("ColonIdeal by a polynomial", "Magma", remedy).at(operand.span.clone())
                );
            }
            operands.push(value.generators);
        }
        Ok(Value { kind: Kind::Ideal, generators: self.fold(operands, command != Command::Intersect, Grouping::Left)? })
    }

    /// Makes a ring the current one. `None` if it is no ring.
    fn enter(&mut self, ring: &Expr) -> Result<Option<Value>> {
        let Value { kind, generators } = if self.is_undefined(ring) {
            Value { kind: Kind::Ring, generators: Vec::new() }
        } else {
            self.value(ring)?
        };
        if !matches!(kind, Kind::Ring | Kind::Quotient) {
            return Ok(None);
        }
        self.relations.clone_from(&generators);
        Ok(Some(Value { kind: if kind == Kind::Ring { Kind::Ring } else { Kind::Answer }, generators }))
    }

    /// The answer, with the ideal that it is about. `None` if this may be no question.
    fn question(&mut self, arguments: &[Entry]) -> Result<Option<Value>> {
        let mut subjects = Vec::new();
        for argument in arguments.iter().filter_map(Entry::item) {
            if self.is_number(argument) || self.is_undefined(argument) {
                continue;
            } else if let Some(definition) = argument.as_word().and_then(|name| self.binding(name)) {
                let definition = &mut self.definitions[definition];
                if definition.is_bare && !definition.name.as_ref().is_some_and(|name| name.starts_with(['I', 'J', 'K']))
                {
                    definition.is_asked_as_monomial = true;
                    continue;
                }
            }
            match self.value(argument)? {
                // Perhaps generators after a heading such as ‘degree’.
                Value { kind: Kind::Monomial, .. } if !self.variables.is_declared => return Ok(None),
                Value { kind: Kind::Ring | Kind::Monomial | Kind::Variables | Kind::Nothing, .. } => {}
                subject => subjects.push(subject),
            }
        }
        Ok(match subjects.pop() {
            None => Some(Value { kind: Kind::Nothing, generators: Vec::new() }),
            Some(subject) => subjects.is_empty().then_some(Value { kind: Kind::Answer, ..subject }),
        })
    }

    /// Whether an argument is a degree or the like.
    fn is_number(&self, argument: &Expr) -> bool {
        !argument.has(&|part| match &part.kind {
            ExprKind::Word(word) => {
                !word.name.as_plain().is_some_and(|name| self.tree.tokens.words.find(name).is_number)
            }
            ExprKind::Powers(_) | ExprKind::Call(..) | ExprKind::Generator(..) | ExprKind::MaximalPower(_) => true,
            kind => matches!(kind, ExprKind::Ring | ExprKind::RingName(_)),
        })
    }

    fn is_undefined(&self, argument: &Expr) -> bool {
        argument.as_word().is_some_and(|name| self.binding(name).is_none() && parts(name).0.len() == 1 && name != "m")
    }

    /// The ideal of the monomials that divide none of these: that of the inverse system which they span.
    fn annihilator(&mut self, entries: &[Entry]) -> Result<Value> {
        let mut monomials = Vec::new();
        if !(Kind::Monomial..=Kind::Ideal).contains(&self.list(entries, &mut monomials)?.kind) || monomials.is_empty() {
            return Err(Mistake::NotAnIdeal.into());
        }
        self.refuse_letters("an annihilator", &monomials)?;
        let count = self.variables.names.len();
        self.variables_annihilated.get_or_insert(count);
        let mut generators = vec![Monomial::default()];
        for monomial in monomials {
            let beyond = |variable| Some(Monomial::pure_power(variable, monomial.exponent(variable).checked_add(1)?));
            let of_one: Vec<Monomial> = (0..count).map(beyond).collect::<Option<_>>().ok_or(TooLarge::Exponent)?;
            generators = self.expander.narrowed(generators, &of_one)?;
        }
        self.notes
            .add("Ann was read as the ideal of the inverse system: the monomials that divide none of those given.");
        Ok(Value { kind: Kind::Ideal, generators })
    }
}
