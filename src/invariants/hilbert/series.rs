//! A Hilbert series as a program for a stack of polynomials.
//!
//! A program multiplies the top of the stack by its series. Tensor factors are therefore programs run one after the
//! other, and no two long polynomials are ever multiplied.

use std::ops::{AddAssign, RangeInclusive, SubAssign};

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::invariants::limits::{MAX_DEGREE, MAX_EXPANSION_MEMORY, MAX_EXPANSION_WORK, Refusal};

#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// Multiplies the top by [a], where a > 0.
    Times(u32),
    /// Pushes a copy of the top.
    Copy,
    /// Exchanges the top two.
    Swap,
    /// Replaces the top f and the g under it by f + tᵉ g.
    AddShifted(u32),
}

/// The Hilbert series of a non-zero Artinian quotient, not yet expanded.
#[derive(Clone, Debug)]
pub struct Series {
    steps: Vec<Step>,
}

impl Series {
    pub(super) fn new(steps: Vec<Step>) -> Self {
        Self { steps }
    }

    pub fn product<'a>(factors: impl IntoIterator<Item = &'a Self>) -> Self {
        Self::new(factors.into_iter().flat_map(|factor| &factor.steps).copied().collect())
    }

    /// The value at t = 1.
    pub fn dimension(&self) -> BigUint {
        self.run(BigUint::one(), |count, side| *count *= side, |count, other, _| *count += other)
    }

    pub fn degree(&self) -> u64 {
        self.run(
            0,
            |degree, side| *degree += u64::from(side) - 1,
            |degree, other, shift| *degree = (*degree).max(other + u64::from(shift)),
        )
    }

    /// Twice the mean degree of the monomials, rounded down and up.
    pub fn twice_mean_degree(&self) -> RangeInclusive<u64> {
        let (count, twice_degrees) = self.run(
            (BigUint::one(), BigUint::ZERO),
            |(count, twice_degrees), side| {
                *twice_degrees = (&*twice_degrees + &*count * (side - 1)) * side;
                *count *= side;
            },
            |(count, twice_degrees), (other_count, other_degrees), shift| {
                *twice_degrees += other_degrees + &other_count * (2 * u64::from(shift));
                *count += other_count;
            },
        );
        let (mean, rest) = twice_degrees.div_rem(&count);
        let mean = u64::try_from(mean).expect("it is at most twice the socle degree");
        mean..=mean + u64::from(!rest.is_zero())
    }

    /// The Hilbert function, from degree 0.
    pub fn expand(&self) -> Result<Vec<BigUint>, Refusal> {
        let degree = self.degree();
        if degree > MAX_DEGREE {
            return Err(Refusal::Degree(degree));
        }
        // No polynomial on the way has a negative coefficient or coefficients that sum to more than the dimension.
        let bits = self.dimension().bits();
        let fits_u128 = bits <= u64::from(u128::BITS);
        let words = if fits_u128 { 2 } else { bits.div_ceil(64) + BIG_INTEGER_OVERHEAD };
        let (touched, held) = self.coefficients_touched_and_held();
        if touched.saturating_mul(words) > MAX_EXPANSION_WORK || held.saturating_mul(words) > MAX_EXPANSION_MEMORY {
            return Err(Refusal::Expansion);
        }
        Ok(if fits_u128 { self.expand_in::<u128>() } else { self.expand_in::<BigUint>() })
    }

    fn expand_in<C: Coefficient>(&self) -> Vec<BigUint> {
        self.run(vec![C::one()], times_interval, add_shifted).into_iter().map(C::into).collect()
    }

    fn run<T: Clone>(&self, one: T, times: impl Fn(&mut T, u32), add_shifted: impl Fn(&mut T, T, u32)) -> T {
        const BALANCED: &str = "a copy comes before each swap and sum";
        let (mut top, mut under) = (one, Vec::new());
        for &step in &self.steps {
            match step {
                Step::Times(side) => times(&mut top, side),
                Step::Copy => under.push(top.clone()),
                Step::Swap => std::mem::swap(&mut top, under.last_mut().expect(BALANCED)),
                Step::AddShifted(shift) => add_shifted(&mut top, under.pop().expect(BALANCED), shift),
            }
        }
        top
    }

    /// A dry run on the lengths of the polynomials: their sum over all steps, and the most on the stack at once.
    fn coefficients_touched_and_held(&self) -> (u64, u64) {
        let mut lengths = vec![1u64];
        let (mut touched, mut held, mut most_held) = (0, 1, 1);
        for &step in &self.steps {
            let top = lengths.len() - 1;
            let length = lengths[top];
            match step {
                Step::Times(side) => {
                    lengths[top] += u64::from(side) - 1;
                    held += u64::from(side) - 1;
                }
                Step::Copy => {
                    lengths.push(length);
                    held += length;
                }
                Step::Swap => lengths.swap(top, top - 1),
                Step::AddShifted(shift) => {
                    let other = lengths.remove(top - 1);
                    lengths[top - 1] = length.max(other + u64::from(shift));
                    held = held + lengths[top - 1] - length - other;
                }
            }
            touched += lengths[lengths.len() - 1];
            most_held = most_held.max(held);
        }
        (touched, most_held)
    }
}

/// The words that a `BigUint` takes beside its digits.
const BIG_INTEGER_OVERHEAD: u64 = 4;

trait Coefficient: Clone + Zero + One + Into<BigUint> + for<'a> AddAssign<&'a Self> + for<'a> SubAssign<&'a Self> {}

impl Coefficient for u128 {}
impl Coefficient for BigUint {}

/// Multiplies by [a] = (1 − tᵃ) / (1 − t): first the running sums, then their differences at distance a.
fn times_interval<C: Coefficient>(polynomial: &mut Vec<C>, side: u32) {
    let side = side as usize;
    if side == 1 {
        return;
    }
    polynomial.resize(polynomial.len() + side - 1, C::zero());
    for degree in 1..polynomial.len() {
        let (lower, upper) = polynomial.split_at_mut(degree);
        upper[0] += &lower[degree - 1];
    }
    for degree in (side..polynomial.len()).rev() {
        let (lower, upper) = polynomial.split_at_mut(degree);
        upper[0] -= &lower[degree - side];
    }
}

fn add_shifted<C: Coefficient>(polynomial: &mut Vec<C>, other: Vec<C>, shift: u32) {
    let shift = shift as usize;
    polynomial.resize(polynomial.len().max(other.len() + shift), C::zero());
    polynomial[shift..].iter_mut().zip(&other).for_each(|(sum, term)| *sum += term);
}
