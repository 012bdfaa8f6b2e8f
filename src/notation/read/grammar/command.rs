//! The commands of computer algebra systems that make ideals.

use super::list::List;
use super::{Kind, Parser, Value};
use crate::algebra::Monomial;
use crate::notation::read::cursor::{is_among, is_letter};
use crate::notation::read::error::{Fault, Result, close_bracket};
use crate::notation::read::mistake::{Mistake, excerpt};
use crate::notation::read::variables::Digits;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Command {
    /// The ideal that all the arguments generate.
    Generate,
    /// Another form of the same ideal, or the variables of a ring.
    Generators,
    Intersect,
    Colon,
    /// Singular's `maxideal(n)`.
    MaximalPower,
}

const COMMANDS: [(Command, &str); 5] = [
    (
        Command::Generate,
        "ideal Ideal monomialIdeal monomial_ideal MonomialIdeal PolynomialIdeal matrix Matrix List quo",
    ),
    (
        Command::Generators,
        "gens generators vars indets mingens trim std groebner groebner_basis minbase interred toString print \
         flatten entries irrelevant_ideal",
    ),
    (Command::Intersect, "intersect intersection Intersection Intersect"),
    (Command::Colon, "quotient colon Colon ColonIdeal"),
    (Command::MaximalPower, "maxideal"),
];

fn command_named(name: &str) -> Option<Command> {
    (name.len() > 2 && name.ends_with(is_letter))
        .then(|| COMMANDS.iter().find(|(_, names)| is_among(name, names)))?
        .map(|&(command, _)| command)
}

impl Parser<'_> {
    pub(super) fn sees_command(&self) -> bool {
        let name = { self.cursor }.identifier();
        command_named(name).is_some() && self.variables.find(name).is_none()
    }

    pub(super) fn command(&mut self) -> Result<Value> {
        let start = self.cursor.at;
        let Some(command) = command_named({ self.cursor }.identifier()) else {
            return Err(Fault::expected("generators in brackets", self.cursor));
        };
        self.cursor.identifier();
        let is_bracketed = self.cursor.skip_blanks().sees_any("([{<");
        match command {
            Command::MaximalPower => {
                let exponent = self.integers.exponent(&mut self.cursor)?;
                let variables = self.all_variables(start)?;
                let power = self.expander.power(variables.generators, exponent);
                Ok(Value::ideal(self.since(start, power)?))
            }
            Command::Intersect | Command::Colon if is_bracketed => {
                let list = self.bracketed_list(List::of_arguments())?;
                self.combine(command, None, &list, start)
            }
            Command::Generate if self.cursor.sees_any("\"") => self.classic_string(),
            // Further arguments would be variables or options, not generators.
            Command::Generators if self.cursor.sees_any("(") => {
                let list = self.bracketed_list(List::of_arguments())?;
                match list.arguments().count() {
                    0 => self.all_variables(start),
                    1 => Ok(Value::ideal(self.finish_list(list)?.generators)),
                    _ => Err(Mistake::UnknownCommand(excerpt(&self.cursor.text[start..self.cursor.at]))
                        .at(start..self.cursor.at)),
                }
            }
            Command::Generate | Command::Generators if is_bracketed || self.cursor.sees(is_letter) => {
                let argument = if self.sees_operand() { self.operand()? } else { self.product()? };
                match (argument.kind, command) {
                    (Kind::Ring, Command::Generators) => self.all_variables(start),
                    _ => Ok(Value::ideal(argument.generators)),
                }
            }
            _ => Err(Fault::expected("generators in brackets, such as (x^2, y^3)", self.cursor)),
        }
    }

    /// Macaulay2's `ideal"a3,b2c"`, in which digits are always exponents.
    fn classic_string(&mut self) -> Result<Value> {
        self.variables.digits = Digits::Exponent;
        self.evidence.digits_are_exponents = true;
        Ok(Value::ideal(self.bracketed()?.generators))
    }

    /// Sage's `R.ideal(…)`, `I.intersection(J)` and the like, if one follows.
    pub(super) fn method(&mut self, receiver: &mut Value) -> Result<Option<Value>> {
        let mut ahead = self.cursor;
        if ahead.bump() != Some('.') || !ahead.sees(is_letter) {
            return Ok(None);
        }
        let start = ahead.at;
        let name = ahead.identifier();
        let unknown = || Mistake::UnknownCommand(excerpt(name)).at(start..start + name.len());
        self.cursor = ahead;
        if !self.cursor.sees_any("(") {
            return Err(unknown());
        }
        let is_ring = receiver.kind == Kind::Ring;
        Ok(Some(match command_named(name) {
            Some(Command::Generate | Command::Colon) if is_ring => Value::ideal(self.bracketed()?.generators),
            Some(command @ (Command::Intersect | Command::Colon)) if !is_ring => {
                let list = self.bracketed_list(List::of_arguments())?;
                self.combine(command, Some(&receiver.generators), &list, start)?
            }
            Some(Command::Generators) => {
                self.cursor.bump();
                close_bracket(&mut self.cursor, start + name.len(), ')', "a closing bracket")?;
                if is_ring {
                    self.all_variables(start)?
                } else {
                    Value::ideal(std::mem::take(&mut receiver.generators))
                }
            }
            _ => return Err(unknown()),
        }))
    }

    fn combine(&mut self, command: Command, receiver: Option<&[Monomial]>, list: &List, start: usize) -> Result<Value> {
        let mut arguments = receiver.into_iter().chain(list.arguments());
        let (Some(first), Some(second)) = (arguments.next(), arguments.next()) else {
            return Err(Mistake::Unfinished("a second ideal between the brackets").at(start..self.cursor.at));
        };
        let mut generators = first.to_vec();
        for other in [second].into_iter().chain(arguments) {
            let combined = match command {
                Command::Colon => self.expander.colon(&generators, other),
                _ => self.expander.intersection(&generators, other),
            };
            generators = self.since(start, combined)?;
        }
        Ok(Value::ideal(generators))
    }

    pub(super) fn all_variables(&mut self, start: usize) -> Result<Value> {
        if !self.variables.is_declared {
            return Err(Mistake::NeedsRing.at(start..self.cursor.at));
        }
        let count = self.variables.names.len();
        let charged = self.expander.charge(2 * count as u64);
        self.since(start, charged)?;
        Ok(Value::ideal((0..count).map(|variable| Monomial::pure_power(variable, 1)).collect()))
    }
}
