//! The Hilbert series that the search takes apart.

/// A polynomial in t with natural coefficients, of which the last is not 0.
///
/// An operation whose result is no such polynomial gives `None`. So does one whose result has a coefficient past 2⁶⁴,
/// since that result could be neither a summand nor a factor of a series that was asked for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(Vec<u64>);

impl Polynomial {
    pub fn new(mut coefficients: Vec<u64>) -> Self {
        coefficients.truncate(coefficients.iter().rposition(|&coefficient| coefficient > 0).map_or(0, |last| last + 1));
        Self(coefficients)
    }

    pub fn coefficients(&self) -> &[u64] {
        &self.0
    }

    /// The hill of a box at the origin: the product of 1 + t + … + t^(side − 1) over its sides, none of which is 0.
    pub fn hill(sides: impl IntoIterator<Item = u32>) -> Option<Self> {
        let (mut hill, mut next) = (vec![1u64], Vec::new());
        for side in sides.into_iter().map(|side| side as usize) {
            let mut window = 0u64;
            next.clear();
            for degree in 0..hill.len() + side - 1 {
                window -= degree.checked_sub(side).map_or(0, |leaving| hill[leaving]);
                window = window.checked_add(hill.get(degree).copied().unwrap_or(0))?;
                next.push(window);
            }
            std::mem::swap(&mut hill, &mut next);
        }
        Some(Self(hill))
    }

    /// This plus t^shift times the other.
    pub fn plus_shifted(mut self, other: &Self, shift: usize) -> Option<Self> {
        self.0.resize(self.0.len().max(shift + other.0.len()), 0);
        for (sum, &term) in self.0[shift..].iter_mut().zip(&other.0) {
            *sum = sum.checked_add(term)?;
        }
        Some(self)
    }

    /// The series that has to be shifted and added to `part` to give this one. It begins with 1, as every series does.
    pub fn beyond(&self, part: &Self, shift: usize) -> Option<Self> {
        let mut rest = self.0.clone();
        for (left, &taken) in rest.get_mut(..part.0.len())?.iter_mut().zip(&part.0) {
            *left = left.checked_sub(taken)?;
        }
        let begins_there = rest.get(shift) == Some(&1) && rest[..shift].iter().all(|&left| left == 0);
        begins_there.then(|| Self::new(rest.split_off(shift)))
    }

    /// The value at t = 1.
    pub fn dimension(&self) -> u128 {
        self.0.iter().copied().map(u128::from).sum()
    }

    /// The exact quotient by a series that begins with 1.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        let length = (self.0.len() + 1).checked_sub(divisor.0.len())?;
        let mut rest = self.0.clone();
        for degree in 0..length {
            let coefficient = rest[degree];
            for (left, &factor) in rest[degree..].iter_mut().zip(&divisor.0).skip(1) {
                *left = left.checked_sub(coefficient.checked_mul(factor)?)?;
            }
        }
        rest.split_off(length).iter().all(|&left| left == 0).then_some(Self(rest))
    }
}
