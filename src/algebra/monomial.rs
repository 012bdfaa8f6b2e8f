use super::TooLarge;

/// A variable, as its position in the [`Ring`](super::Ring).
pub type Variable = usize;

/// One variable raised to an exponent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Power {
    /// The base.
    pub variable: Variable,
    /// The exponent.
    pub exponent: u32,
}

/// A product of powers of variables. The default is the empty product, 1.
///
/// ```
/// use table_ideals::Monomial;
///
/// let xy = Monomial::from_exponents(&[1, 1, 0]);
/// assert!(xy.divides(&Monomial::from_exponents(&[2, 1, 5])));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial {
    /// By increasing variable, with no zero exponent, so that unused variables cost nothing.
    powers: Vec<Power>,
}

impl Monomial {
    /// The monomial with `exponents[v]` at variable `v`.
    pub fn from_exponents(exponents: &[u32]) -> Self {
        Self::from_sorted(exponents.iter().enumerate().map(|(variable, &exponent)| Power { variable, exponent }))
    }

    /// A power of one variable; 1 if the exponent is 0.
    pub fn pure_power(variable: Variable, exponent: u32) -> Self {
        Self::from_sorted([Power { variable, exponent }])
    }

    /// The product of powers given in any order, with repeats allowed.
    pub(crate) fn from_powers(mut powers: Vec<Power>) -> Result<Self, TooLarge> {
        powers.retain(|power| power.exponent > 0);
        if !powers.is_sorted_by(|a, b| a.variable < b.variable) {
            powers.sort_unstable();
            let mut overflowed = false;
            powers.dedup_by(|later, kept| {
                let repeated = later.variable == kept.variable;
                if repeated {
                    let (sum, overflow) = kept.exponent.overflowing_add(later.exponent);
                    kept.exponent = sum;
                    overflowed |= overflow;
                }
                repeated
            });
            if overflowed {
                return Err(TooLarge::Exponent);
            }
        }
        Ok(Self { powers })
    }

    /// The product of powers of distinct variables, given in any order.
    pub(crate) fn from_distinct(powers: impl IntoIterator<Item = Power>) -> Self {
        Self::from_powers(powers.into_iter().collect()).expect("distinct variables add no exponents")
    }

    fn from_sorted(powers: impl IntoIterator<Item = Power>) -> Self {
        Self { powers: powers.into_iter().filter(|power| power.exponent > 0).collect() }
    }

    /// The powers with a positive exponent, by increasing variable.
    pub fn powers(&self) -> &[Power] {
        &self.powers
    }

    /// The variables with a positive exponent, in increasing order.
    pub fn support(&self) -> impl ExactSizeIterator<Item = Variable> + '_ {
        self.powers.iter().map(|power| power.variable)
    }

    /// The exponent of a variable; 0 outside the support.
    pub fn exponent(&self, variable: Variable) -> u32 {
        let position = self.powers.binary_search_by_key(&variable, |power| power.variable);
        position.map_or(0, |position| self.powers[position].exponent)
    }

    /// The exponents of the first `variable_count` variables.
    pub fn exponents(&self, variable_count: usize) -> Vec<u32> {
        let mut exponents = vec![0; variable_count];
        for power in self.powers.iter().take_while(|power| power.variable < variable_count) {
            exponents[power.variable] = power.exponent;
        }
        exponents
    }

    /// The sum of the exponents.
    pub fn degree(&self) -> u64 {
        self.powers.iter().map(|power| u64::from(power.exponent)).sum()
    }

    /// Whether this is the monomial 1.
    pub fn is_one(&self) -> bool {
        self.powers.is_empty()
    }

    /// Whether at least two variables occur.
    pub fn is_mixed(&self) -> bool {
        self.powers.len() > 1
    }

    /// The only power, if exactly one variable occurs.
    pub fn as_pure_power(&self) -> Option<Power> {
        match self.powers[..] {
            [power] => Some(power),
            _ => None,
        }
    }

    /// Whether no exponent exceeds that of `multiple`.
    pub fn divides(&self, multiple: &Self) -> bool {
        let mut rest = multiple.powers.iter();
        self.powers.iter().all(|power| {
            rest.find(|other| other.variable >= power.variable)
                .is_some_and(|other| other.variable == power.variable && other.exponent >= power.exponent)
        })
    }

    /// The product, unless an exponent would pass 2³² − 1.
    pub fn times(&self, other: &Self) -> Result<Self, TooLarge> {
        Self::from_powers([&self.powers[..], &other.powers[..]].concat())
    }

    /// The least common multiple.
    pub fn lcm(&self, other: &Self) -> Self {
        self.times(&other.colon(self)).expect("each exponent is one of the two given")
    }

    /// `self / gcd(self, divisor)`: the generator of the colon ideal `(self) : (divisor)`.
    pub fn colon(&self, divisor: &Self) -> Self {
        Self::from_sorted(
            self.powers.iter().map(|&power| Power {
                exponent: power.exponent.saturating_sub(divisor.exponent(power.variable)),
                ..power
            }),
        )
    }

    /// This monomial with one variable's exponent replaced.
    pub(crate) fn with_exponent(&self, variable: Variable, exponent: u32) -> Self {
        let others = self.powers.iter().copied().filter(|power| power.variable != variable);
        Self::from_distinct(others.chain([Power { variable, exponent }]))
    }

    /// Sends each variable `v` to `renaming[v]`, which must be one to one on the support.
    pub(crate) fn rename(&mut self, renaming: &[Variable]) {
        for power in &mut self.powers {
            power.variable = renaming[power.variable];
        }
        self.powers.sort_unstable();
    }
}
