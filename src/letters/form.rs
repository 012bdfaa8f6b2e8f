//! Linear forms with integer coefficients.

use num_integer::Integer;

use super::limits::{MAX_NUMBER, Result, TooMuch};

/// A letter, as its position among those of the ideal.
pub type Letter = usize;

/// A constant plus multiples of letters, such as a − b + 3. The default is 0.
///
/// No number in it passes [`MAX_NUMBER`] in size, and arithmetic that would need one fails.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Form {
    /// By letter, without zeros at the end, so that equal forms compare equal.
    coefficients: Vec<i64>,
    constant: i64,
}

fn checked(number: i128) -> Result<i64> {
    if number.abs() <= MAX_NUMBER.into() { Ok(number as i64) } else { Err(TooMuch::Number) }
}

impl From<i32> for Form {
    fn from(constant: i32) -> Self {
        Self { coefficients: Vec::new(), constant: constant.into() }
    }
}

impl Form {
    pub fn number(constant: i64) -> Result<Self> {
        Ok(Self { coefficients: Vec::new(), constant: checked(constant.into())? })
    }

    pub fn letter(letter: Letter) -> Self {
        Self { coefficients: (0..=letter).map(|at| i64::from(at == letter)).collect(), constant: 0 }
    }

    fn new(mut coefficients: Vec<i64>, constant: i64) -> Self {
        while coefficients.pop_if(|last| *last == 0).is_some() {}
        Self { coefficients, constant }
    }

    pub fn constant(&self) -> i64 {
        self.constant
    }

    pub fn coefficient(&self, letter: Letter) -> i64 {
        self.coefficients.get(letter).copied().unwrap_or(0)
    }

    /// The letters that occur, in order, with their coefficients.
    pub fn terms(&self) -> impl Iterator<Item = (Letter, i64)> + Clone + '_ {
        self.coefficients.iter().copied().enumerate().filter(|&(_, coefficient)| coefficient != 0)
    }

    /// Its value, if it has no letters.
    pub fn as_number(&self) -> Option<i64> {
        self.coefficients.is_empty().then_some(self.constant)
    }

    pub fn is_zero(&self) -> bool {
        self.as_number() == Some(0)
    }

    /// Whether the two differ at most in their constants.
    pub fn is_parallel_to(&self, other: &Self) -> bool {
        self.coefficients == other.coefficients
    }

    /// `own_factor · self + other_factor · other`.
    pub fn combined(&self, own_factor: i64, other_factor: i64, other: &Self) -> Result<Self> {
        let combine = |own: i64, other: i64| {
            checked(i128::from(own_factor) * i128::from(own) + i128::from(other_factor) * i128::from(other))
        };
        let length = self.coefficients.len().max(other.coefficients.len());
        let mut coefficients = Vec::with_capacity(length);
        for letter in 0..length {
            coefficients.push(combine(self.coefficient(letter), other.coefficient(letter))?);
        }
        Ok(Self::new(coefficients, combine(self.constant, other.constant)?))
    }

    pub fn plus(&self, other: &Self) -> Result<Self> {
        self.combined(1, 1, other)
    }

    pub fn minus(&self, other: &Self) -> Result<Self> {
        self.combined(1, -1, other)
    }

    pub fn times(&self, factor: i64) -> Result<Self> {
        self.combined(factor, 0, &Self::default())
    }

    pub fn sum<'a>(forms: impl IntoIterator<Item = &'a Self>) -> Result<Self> {
        forms.into_iter().try_fold(Self::default(), |sum, form| sum.plus(form))
    }

    pub fn negated(&self) -> Self {
        self.mapped(|number| -number)
    }

    /// The terms that are positive, the constant among them.
    pub fn positive_part(&self) -> Self {
        self.mapped(|number| number.max(0))
    }

    /// The term of one letter.
    pub fn only(&self, letter: Letter) -> Self {
        Self::new((0..=letter).map(|at| if at == letter { self.coefficient(at) } else { 0 }).collect(), 0)
    }

    pub fn without(&self, letter: Letter) -> Self {
        let others = self.coefficients.iter().enumerate().map(|(at, &number)| if at == letter { 0 } else { number });
        Self::new(others.collect(), self.constant)
    }

    /// Each number divided by a divisor other than 0, and rounded down.
    pub fn divided(&self, divisor: i64) -> Self {
        self.mapped(|number| Integer::div_floor(&number, &divisor))
    }

    /// The change must not make a number larger in size.
    fn mapped(&self, change: impl Fn(i64) -> i64) -> Self {
        Self::new(self.coefficients.iter().copied().map(&change).collect(), change(self.constant))
    }

    /// The greatest common divisor of the coefficients, or 1 if there are none.
    pub fn content(&self) -> i64 {
        self.coefficients.iter().fold(0, |divisor, number| if divisor == 1 { 1 } else { number.gcd(&divisor) }).max(1)
    }

    /// The smallest form that is at least 0 at the same integers: 2a − 3 becomes a − 2.
    pub fn tightened(self) -> Self {
        match self.content() {
            1 => self,
            divisor => self.divided(divisor),
        }
    }

    /// The smallest form that is 0 at the same places.
    pub fn primitive(&self) -> Self {
        self.divided(self.content().gcd(&self.constant))
    }

    /// The form that is at least 0 exactly where this one is at least 1.
    pub fn less_one(&self) -> Result<Self> {
        self.minus(&1.into())
    }

    /// With a form in place of each letter.
    pub fn substituted(&self, forms: &[Self]) -> Result<Self> {
        let start = Self { coefficients: Vec::new(), constant: self.constant };
        self.terms().try_fold(start, |sum, (letter, coefficient)| sum.combined(1, coefficient, &forms[letter]))
    }

    /// With a form in place of one letter.
    pub fn replaced(&self, letter: Letter, form: &Self) -> Result<Self> {
        self.without(letter).combined(1, self.coefficient(letter), form)
    }

    pub fn value_at(&self, values: &[i64]) -> Result<i64> {
        self.terms().try_fold(self.constant, |sum, (letter, coefficient)| {
            checked(i128::from(sum) + i128::from(coefficient) * i128::from(values[letter]))
        })
    }
}
