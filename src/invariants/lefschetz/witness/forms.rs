//! From a vector in the kernel of a small matrix to the form that it stands for.
//!
//! A form in one degree is a vector with an entry for each tower. Once the entries of the feet of odd degree have
//! changed sign, as they have in a block, x is ℓ plus the other variables, and both conversions only add.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::super::jordan::Span;
use super::super::kernel::Vector;
use super::super::meter::Meter;
use super::super::plan::Plan;
use super::super::towers::{Tower, Towers, lexicographic};
use super::{Witness, WitnessKind};
use crate::invariants::Refusal;

/// What one addition of short integers counts as, in multiplications.
const ADDITION_COST: u64 = 60;

pub struct Forms<'a> {
    towers: &'a Towers,
    plan: &'a Plan<'a>,
    span: Span,
    characteristic: u32,
    kind: WitnessKind,
    /// The degree of the forms.
    degree: u64,
    /// The positions of each foot and of its product with a variable, by rising product.
    steps: Vec<[usize; 2]>,
}

impl<'a> Forms<'a> {
    pub fn new(towers: &'a Towers, plan: &'a Plan, span: Span, characteristic: u32) -> Self {
        let (kind, degree) = if plan.has_fewer_sources() {
            (WitnessKind::Kernel, span.first)
        } else {
            (WitnessKind::Cokernel, span.last)
        };
        let steps = if plan.is_block { towers.steps(degree) } else { Vec::new() };
        Self { towers, plan, span, characteristic, kind, degree, steps }
    }

    /// The coefficient of each standard monomial of the degree, in the order of the towers.
    pub fn of_vector(&self, vector: Vector, meter: &mut Meter) -> Result<Vec<BigInt>, Refusal> {
        let mut entries = vec![BigInt::ZERO; self.towers.iter().len()];
        for (column, entry) in vector {
            entries[self.towers.position(self.plan.column(column))] = entry;
        }
        if self.plan.is_block {
            entries = match self.kind {
                WitnessKind::Kernel => self.divided_by_power(entries, meter)?,
                WitnessKind::Cokernel => self.values_on_monomials(entries, meter)?,
            };
        }
        let signed = |(tower, entry): (&Tower, BigInt)| {
            if self.plan.is_block && tower.degrees.first % 2 == 1 { -entry } else { entry }
        };
        Ok(self.towers.iter().zip(entries).filter(|(tower, _)| tower.meets(self.degree)).map(signed).collect())
    }

    /// The vector combines relations, each raised to the last degree by a power of ℓ, to a multiple of ℓᵈ. Horner's
    /// rule divides that by ℓᵈ.
    fn divided_by_power(&self, mut relations: Vec<BigInt>, meter: &mut Meter) -> Result<Vec<BigInt>, Refusal> {
        let mut quotient = vec![BigInt::ZERO; relations.len()];
        for degree in (self.span.first..self.span.last).rev() {
            for (position, _) in self.towers.iter().enumerate().filter(|(_, tower)| tower.degrees.last == degree) {
                quotient[position] += std::mem::take(&mut relations[position]);
            }
            self.add_along(self.steps.iter().copied(), &mut quotient, meter)?;
        }
        Ok(quotient)
    }

    /// The vector is a linear function on the last degree, by its values at the feet times powers of ℓ. Each round
    /// turns one more factor ℓ into x.
    fn values_on_monomials(&self, mut values: Vec<BigInt>, meter: &mut Meter) -> Result<Vec<BigInt>, Refusal> {
        let mut form = vec![BigInt::ZERO; values.len()];
        let lowest = self.towers.iter().filter(|tower| tower.meets(self.degree)).map(|tower| tower.degrees.first).min();
        for degree in (lowest.unwrap_or(self.degree)..=self.degree).rev() {
            for (position, _) in self.towers.iter().enumerate().filter(|(_, tower)| tower.degrees.first == degree) {
                form[position] = values[position].clone();
            }
            self.add_along(self.steps.iter().map(|&[foot, product]| [product, foot]), &mut values, meter)?;
        }
        Ok(form)
    }

    /// Adds the first entry of each pair to the second, in turn.
    fn add_along(
        &self,
        pairs: impl Iterator<Item = [usize; 2]>,
        entries: &mut [BigInt],
        meter: &mut Meter,
    ) -> Result<(), Refusal> {
        let mut work = ADDITION_COST * entries.len() as u64;
        for pair in pairs {
            let [term, sum] = entries.get_disjoint_mut(pair).expect("a foot is not its own multiple");
            *sum += &*term;
            if self.characteristic > 0 {
                *sum %= self.characteristic;
            }
            work += ADDITION_COST + sum.bits() / 16;
        }
        meter.spend(work)
    }

    /// With the coefficients divided by their common factor.
    pub fn witness(&self, coefficients: Vec<BigInt>) -> Witness {
        let terms = coefficients.into_iter().zip(self.towers.monomials(self.degree));
        let mut terms: Vec<_> = terms.filter(|(coefficient, _)| !coefficient.is_zero()).collect();
        terms.sort_by(|(_, a), (_, b)| lexicographic(b.powers(), a.powers()));
        let mut divisor = BigInt::ZERO;
        for (coefficient, _) in &terms {
            if !divisor.is_one() {
                divisor = if divisor.is_zero() { coefficient.abs() } else { divisor.gcd(&(coefficient % &divisor)) };
            }
        }
        if terms.first().is_some_and(|(coefficient, _)| coefficient.is_negative()) {
            divisor = -divisor;
        }
        terms.iter_mut().for_each(|(coefficient, _)| *coefficient /= &divisor);
        Witness { kind: self.kind, terms }
    }
}
