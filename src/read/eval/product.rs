//! Products of numbers, variables and ideals.

use super::{Evaluator, Kind, Value};
use crate::algebra::{Monomial, Power, TooLarge, Variable};
use crate::read::diagnostic::{Mistake, ReadError, Result, Span, excerpt};
use crate::read::names::{is_digit, is_letter, parts};
use crate::read::resolve::guess::offer_merged;
use crate::read::resolve::ring::Field;
use crate::read::tree::{Expr, ExprKind, Factor, Number, Word};

/// The factors read so far.
#[derive(Default)]
pub(super) struct Factors {
    pub powers: Vec<Power>,
    /// The product of those that are not plain variables or numbers.
    operand: Option<Value>,
    /// Whether a coefficient is 0 in the field, and whether one is written as 0.
    is_zero: bool,
    has_digit_zero: bool,
    has_coefficient: bool,
}

impl Evaluator<'_> {
    /// A product of plain powers. Nearly all of a long text comes this way.
    pub(super) fn powers(&mut self, product: u32, out: &mut Vec<Monomial>) -> Result<Kind> {
        let tokens = &self.tree.tokens;
        let factors = tokens.factors(product);
        let mut powers = Vec::with_capacity(factors.len());
        while let Some(rest @ [_, ..]) = factors.get(powers.len()..) {
            let known = &self.known_symbols[..];
            powers.extend(rest.iter().map_while(|factor| {
                Some(Power { variable: known[factor.symbol as usize]?, exponent: factor.exponent.unwrap_or(1) })
            }));
            if let Some(new) = factors.get(powers.len()) {
                let Some(variable) = self.plain_variable(&tokens.words[new.symbol].text) else {
                    return self.product(&self.tree.factors(product), out);
                };
                self.known_symbols[new.symbol as usize] = Some(variable);
            }
        }
        let monomial = Monomial::from_powers(powers)?;
        (self.has_repeat, self.has_variables) = (self.has_repeat || monomial.powers().len() < factors.len(), true);
        out.push(monomial);
        Ok(Kind::Monomial)
    }

    /// The variable that a letter with its digits is, where nothing else could be meant.
    fn plain_variable(&mut self, word: &str) -> Option<Variable> {
        let is_new = self.bindings.is_empty() && !self.variables.is_declared && !self.variables.digits_are_exponents;
        if is_new { self.variables.variable(word).ok() } else { self.known_words.get(word).copied() }
    }

    pub(super) fn single_factor(&mut self, factor: &Expr, out: &mut Vec<Monomial>) -> Result<Kind> {
        let mut factors = Factors::default();
        self.factor(factor, &mut factors)?;
        self.multiply(factors, out)
    }

    pub(super) fn product(&mut self, written: &[Factor], out: &mut Vec<Monomial>) -> Result<Kind> {
        let mut factors = Factors { powers: Vec::with_capacity(written.len()), ..Factors::default() };
        let mut written = written.iter();
        while let Some(factor) = written.next() {
            match factor {
                Factor::Times(factor) => {
                    self.factor(factor, &mut factors).map_err(|error| error.or_at(factor.span.clone()))?
                }
                Factor::Dots(dots) => {
                    let mut after = Factors::default();
                    if let Some(Factor::Times(next)) = written.next() {
                        self.factor(next, &mut after)?;
                    }
                    self.product_dots(&mut factors.powers, &after.powers, dots.clone())?;
                }
                Factor::Over(divisor, span) if is_constant(divisor) => {
                    self.coefficient(divisor, true, &mut factors).map_err(|error| error.or_at(span.clone()))?;
                }
                Factor::Over(divisor, span) => {
                    let is_alone = factors.powers.is_empty() && written.len() == 0;
                    let (Some(Value { kind: Kind::Ring | Kind::Quotient, generators }), true) =
                        (factors.operand, is_alone)
                    else {
                        return Err(Mistake::Division.at(span.clone()));
                    };
                    self.refuse_undefined_ideal(divisor)?;
                    let added = self.divisor(divisor, &generators)?;
                    out.extend(generators.into_iter().chain(added));
                    return Ok(Kind::Quotient);
                }
            }
        }
        self.multiply(factors, out)
    }

    /// A capital under a ring, as in `N/A`, is the name of an ideal.
    fn refuse_undefined_ideal(&self, divisor: &Expr) -> Result<()> {
        match divisor.as_word().filter(|name| name.starts_with(char::is_uppercase) && !self.variables.is_declared) {
            Some(name) if self.binding(name).is_none() => {
                Err(Mistake::Undefined(excerpt(name)).at(divisor.span.clone()))
            }
            _ => Ok(()),
        }
    }

    fn multiply(&mut self, factors: Factors, out: &mut Vec<Monomial>) -> Result<Kind> {
        let Factors { powers, operand, is_zero, has_digit_zero, has_coefficient } = factors;
        if has_coefficient && !is_zero && powers.is_empty() && operand.is_none() {
            return Err(Mistake::Constant.into());
        } else if has_digit_zero && (!powers.is_empty() || operand.is_some()) {
            self.notes.add("A generator with the coefficient 0 was left out.");
        }
        let (count, has_powers) = (powers.iter().filter(|power| power.exponent > 0).count(), !powers.is_empty());
        let monomial = Monomial::from_powers(powers)?;
        self.has_repeat |= monomial.powers().len() < count;
        self.has_variables |= has_powers;
        let value = match operand {
            None => {
                out.extend((!is_zero).then_some(monomial));
                return Ok(Kind::Monomial);
            }
            Some(operand) if !has_powers && !has_coefficient && !is_zero => operand,
            Some(operand) => self.times(Value { kind: Kind::Monomial, generators: vec![monomial] }, operand)?,
        };
        out.extend(value.generators.into_iter().filter(|_| !is_zero));
        Ok(value.kind)
    }

    fn times(&mut self, left: Value, right: Value) -> Result<Value> {
        let (least, greatest) = if left.kind <= right.kind { (&left, &right) } else { (&right, &left) };
        let kind = match (least.kind, greatest.kind) {
            (_, Kind::Ring | Kind::Quotient | Kind::Answer | Kind::Nothing) => return Err(Mistake::NotAnIdeal.into()),
            (Kind::Ring, _) => {
                return Ok(Value { kind: Kind::Ideal, generators: self.expander.copy(&greatest.generators)? });
            }
            (Kind::Ideal | Kind::List | Kind::Variables, Kind::List | Kind::Variables) => {
                return Err(Mistake::ListArithmetic(self.dialect.name).into());
            }
            (_, kind) => kind.min(Kind::List),
        };
        Ok(Value { kind, generators: self.expander.product(&left.generators, &right.generators)? })
    }

    fn factor(&mut self, factor: &Expr, factors: &mut Factors) -> Result<()> {
        let (base, exponent) = match &factor.kind {
            ExprKind::Power(base, exponent) => (&**base, Some(&**exponent)),
            _ => (factor, None),
        };
        let value = match &base.kind {
            ExprKind::Constant(_) => return self.coefficient(factor, false, factors),
            // LaTeX's \frac{1}{2}.
            ExprKind::Product(parts)
                if exponent.is_none() && parts.iter().all(|part| part.operand().is_some_and(is_constant)) =>
            {
                return parts.iter().try_for_each(|part| match part {
                    Factor::Times(constant) => self.coefficient(constant, false, factors),
                    Factor::Over(constant, _) => self.coefficient(constant, true, factors),
                    Factor::Dots(_) => Ok(()),
                });
            }
            ExprKind::Word(word) => {
                let known = word.name.as_plain().and_then(|name| self.known_words.get(name));
                if let (Some(&variable), None) = (known, exponent) {
                    factors.powers.push(Power { variable, exponent: word.exponent.unwrap_or(1) });
                    return Ok(());
                }
                let literal = word.exponent.map(|literal| Number::literal(literal, base.span.clone()));
                let (name, exponent) =
                    (self.numbers.name(&word.name, base.span.clone())?, exponent.or(literal.as_ref()));
                match self.named(&name, word)? {
                    Some(value) => {
                        if word.is_called && value.kind == Kind::Monomial {
                            self.notes.add(&format!("{name} was multiplied by what follows it, not applied to it."));
                        }
                        self.raised(value, exponent)?
                    }
                    None => return self.variables(&name, word, &base.span, exponent, &mut factors.powers),
                }
            }
            _ => {
                let value = self.value(base)?;
                self.raised(value, exponent)?
            }
        };
        factors.operand = Some(match factors.operand.take() {
            Some(earlier) => self.times(earlier, value)?,
            None => value,
        });
        Ok(())
    }

    fn raised(&mut self, value: Value, exponent: Option<&Number>) -> Result<Value> {
        match exponent {
            Some(exponent) => self.power(value, exponent),
            None => Ok(value),
        }
    }

    /// What a name stands for, unless it is made of variables.
    fn named(&mut self, name: &str, word: &Word) -> Result<Option<Value>> {
        let is_variable = || self.variables.find(name).is_some();
        let stem = self.binding(parts(name).0).filter(|_| name.contains('_'));
        Ok(Some(match (self.binding(name), stem) {
            (Some(definition), _) => match self.value_of(definition)? {
                // Another name for one variable.
                Value { kind: Kind::Variables, generators } if generators.len() == 1 => {
                    Value { kind: Kind::Monomial, generators }
                }
                value => value,
            },
            // Macaulay2's R_0, and x[0] after x = R.gens().
            (None, Some(definition)) if !word.name.indices.is_empty() || !is_variable() => {
                let list = self.value_of(definition)?;
                self.entry(list, parts(name).1.parse().map_err(|_| Mistake::Entry)?)?
            }
            _ if name == "oo" && !is_variable() && !self.definitions.is_empty() => {
                self.value_of(self.definitions.len() - 1)?
            }
            _ if name == "𝔪"
                || (name == "m"
                    && self.variables.is_declared
                    && !is_variable()
                    && self.numbers.find(name).is_none()) =>
            {
                self.notes.add(&format!("{name} was read as the ideal of all the variables."));
                Value { kind: Kind::Ideal, generators: self.all_variables()? }
            }
            _ if name.ends_with(')') && !name.contains("_(") => return Err(Mistake::Undefined(excerpt(name)).into()),
            _ => return Ok(None),
        }))
    }

    fn value_of(&mut self, definition: usize) -> Result<Value> {
        self.used.push(definition);
        let value = &self.definitions[definition].value;
        Ok(Value { kind: value.kind, generators: self.expander.copy(&value.generators)? })
    }

    /// A variable by its position. The entries of other lists are not looked up: systems order them in their own ways.
    pub(super) fn entry(&mut self, list: Value, index: u32) -> Result<Value> {
        let position = self.dialect.first_index.and_then(|first| index.checked_sub(first)).ok_or(Mistake::Entry)?;
        let variables = match list.kind {
            Kind::Ring => self.all_variables()?,
            Kind::Variables => list.generators,
            _ => return Err(Mistake::Entry.into()),
        };
        self.has_variables = true;
        Ok(Value {
            kind: Kind::Monomial,
            generators: vec![variables.into_iter().nth(position as usize).ok_or(Mistake::Entry)?],
        })
    }

    /// One or more variables written together, such as `xy_1^2`. The exponent belongs to the last.
    fn variables(
        &mut self,
        name: &str,
        word: &Word,
        span: &Span,
        exponent: Option<&Number>,
        powers: &mut Vec<Power>,
    ) -> Result<()> {
        self.expander.budget.spend(self.variables.cost_of_splitting(name)).map_err(|_| Mistake::TooManyLookups)?;
        let first = powers.len();
        let has_short_exponent =
            self.variables.split(name, powers).map_err(|error| match self.variables.is_declared {
                _ if word.is_called && name.len() > 2 => Mistake::UnknownCommand(excerpt(name)).into(),
                true => offer_merged(error, self.tree),
                false => error,
            })?;
        let [earlier @ .., last] = &mut powers[first..] else { return Ok(()) };
        if earlier.is_empty() && !has_short_exponent && word.name.indices.is_empty() {
            self.known_words.insert(word.name.stem.clone(), last.variable);
        }
        let Some(exponent) = exponent else { return Ok(()) };
        let form = self.form_of(exponent)?;
        let exponent = if form.is_some() { 1 } else { self.numbers.exponent(exponent)? };
        let is_several = has_short_exponent || !earlier.is_empty();
        if self.dialect.raises_whole_words && self.variables.is_declared && !name.contains('_') && is_several {
            return Err(power_of_word(name, exponent, span, !earlier.is_empty()));
        } else if has_short_exponent
            && name.ends_with(is_digit)
            && !self.variables.names[last.variable].ends_with(is_digit)
        {
            // In x2^3 the digits can only be an index, and the ring has no such variable.
            return Err(Mistake::UnknownVariable(excerpt(name)).into());
        }
        last.variable = self.stand_in(last.variable, form)?;
        last.exponent = last.exponent.checked_mul(exponent).ok_or(TooLarge::Exponent)?;
        Ok(())
    }

    fn coefficient(&mut self, constant: &Expr, is_divisor: bool, factors: &mut Factors) -> Result<()> {
        let digits = match &constant.kind {
            ExprKind::Constant(digits) => &**digits,
            ExprKind::Power(_, exponent) if self.numbers.exponent(exponent)? == 0 => return Ok(()),
            ExprKind::Power(base, _) => return self.coefficient(base, is_divisor, factors),
            _ => return Err(Mistake::Division.into()),
        };
        // A number of any length is 0 in the field if its remainder is.
        let vanishes = match self.coefficient_field {
            _ if digits.contains('.') => return Err(Mistake::NotWhole.into()),
            // The end of x^1,000.
            _ if digits.len() > 1 && digits.starts_with('0') => return Err(Mistake::Constant.into()),
            Field::Characteristic(prime @ 1..) => {
                digits.bytes().fold(0, |rest, digit| (rest * 10 + u64::from(digit - b'0')) % u64::from(prime)) == 0
            }
            _ => digits == "0",
        };
        if vanishes && is_divisor {
            return Err(Mistake::Division.into());
        }
        factors.is_zero |= vanishes;
        factors.has_digit_zero |= digits == "0";
        if digits != "0" && digits != "1" {
            factors.has_coefficient = true;
            self.notes.add(match self.coefficient_field {
                Field::Integers => return Err(Mistake::IntegerCoefficient.into()),
                Field::Unspecified => {
                    "Coefficients were dropped, which is right unless the characteristic divides one."
                }
                _ if vanishes => "A generator was left out because the characteristic divides its coefficient.",
                Field::Characteristic(_) => "Coefficients were dropped: they do not change the ideal.",
            });
        }
        Ok(())
    }
}

/// Whether this is a numeral, or a power of one.
fn is_constant(expr: &Expr) -> bool {
    let base = if let ExprKind::Power(base, _) = &expr.kind { base } else { expr };
    matches!(base.kind, ExprKind::Constant(_))
}

/// The refusal of Singular's `ab^2`.
fn power_of_word(word: &str, exponent: u32, span: &Span, has_several_letters: bool) -> ReadError {
    let error = ReadError::from(Mistake::SingularPower(excerpt(word), exponent));
    let error = error.offer("Raise the whole product, as Singular does", span.clone(), &format!("({word})"));
    let (before, letter) = word.split_at(word.rfind(is_letter).unwrap_or(0));
    if has_several_letters {
        error.offer("Raise the last variable", span.clone(), &format!("{before}*({letter})"))
    } else {
        error
    }
}
