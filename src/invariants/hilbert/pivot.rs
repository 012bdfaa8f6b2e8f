//! H(K) = H(K + (xᵉ)) + tᵉ H(K : xᵉ), with each ideal split into its tensor factors on the way.
//!
//! The pivot is that of A. M. Bigatti, "Computation of Hilbert–Poincaré series" (1997): a median power of a variable
//! that occurs in the most mixed generators.

use super::series::{Series, Step};
use crate::algebra::limits::Budget;
use crate::algebra::{Ideal, Monomial, Power, minimal_positions};
use crate::invariants::factor::factors;
use crate::invariants::limits::{Allowance, MAX_PIVOT_WORK, Refusal};

/// The pivot algorithm, with what it may still spend on the factors of one ideal.
pub struct Pivots {
    powers: Allowance,
    comparisons: Budget,
}

/// The recursion can be thousands of pivots deep, so it keeps its own stack.
enum Task {
    Split(Ideal),
    Write(Step),
}

impl Pivots {
    pub fn new() -> Self {
        Self::with_limit(MAX_PIVOT_WORK)
    }

    pub fn with_limit(powers: u64) -> Self {
        Self { powers: Allowance::new(powers, Refusal::Pivots), comparisons: Budget::default() }
    }

    /// Counts the work of reading an ideal once.
    pub fn pass_over(&mut self, ideal: &Ideal) -> Result<(), Refusal> {
        self.powers.spend(ideal.generators().iter().map(|generator| generator.powers().len() as u64).sum())
    }

    /// The Hilbert series of a proper Artinian ideal.
    pub fn series(&mut self, ideal: &Ideal) -> Result<Series, Refusal> {
        let mut steps = Vec::new();
        let mut tasks = vec![Task::Split(ideal.clone())];
        while let Some(task) = tasks.pop() {
            let ideal = match task {
                Task::Split(ideal) => ideal,
                Task::Write(step) => {
                    steps.push(step);
                    continue;
                }
            };
            self.pass_over(&ideal)?;
            for factor in factors(&ideal) {
                if let [pure_power] = factor.ideal.generators() {
                    steps.push(Step::Times(pure_power.exponent(0)));
                } else {
                    tasks.extend(self.split(&factor.ideal)?.into_iter().rev());
                }
            }
        }
        Ok(Series::new(steps))
    }

    fn split(&mut self, ideal: &Ideal) -> Result<[Task; 5], Refusal> {
        let power = pivot(ideal);
        let [sum, colon] = self.cut(ideal, power)?;
        Ok([
            Task::Write(Step::Copy),
            Task::Split(colon),
            Task::Write(Step::Swap),
            Task::Split(sum),
            Task::Write(Step::AddShifted(power.exponent)),
        ])
    }

    /// K + (xᵉ) and K : (xᵉ), for a power that is not in K.
    pub fn cut(&mut self, ideal: &Ideal, Power { variable, exponent }: Power) -> Result<[Ideal; 2], Refusal> {
        let power = Monomial::pure_power(variable, exponent);
        // A quotient that keeps the variable stays minimal and divides none that loses it.
        let quotients = ideal.generators().iter().map(|generator| generator.colon(&power));
        let (mut colon, lost): (Vec<_>, Vec<_>) = quotients.partition(|quotient| quotient.exponent(variable) > 0);
        let minimal = minimal_positions(&lost, &mut self.comparisons).or(Err(Refusal::Pivots))?;
        colon.extend(minimal.into_iter().map(|position| lost[position].clone()));
        let below = ideal.generators().iter().filter(|generator| generator.exponent(variable) < exponent);
        let sum = below.cloned().chain([power]).collect();
        Ok([sum, colon].map(|generators| Ideal::from_minimal(ideal.variable_count(), generators)))
    }
}

/// A power that divides a mixed generator, and so is not in the ideal.
fn pivot(ideal: &Ideal) -> Power {
    let mixed = || ideal.generators().iter().filter(|generator| generator.is_mixed());
    let mut uses = vec![0u32; ideal.variable_count()];
    mixed().flat_map(Monomial::support).for_each(|variable| uses[variable] += 1);
    let most = uses.iter().copied().max().unwrap_or(0);
    // Taking the middle of a tie cuts a path or a cycle in half, where taking the first needs exponential time.
    let tied: Vec<usize> = (0..uses.len()).filter(|&variable| uses[variable] == most).collect();
    let variable = tied[tied.len() / 2];
    let mut exponents: Vec<u32> = mixed().map(|generator| generator.exponent(variable)).filter(|&e| e > 0).collect();
    let middle = exponents.len() / 2;
    Power { variable, exponent: *exponents.select_nth_unstable(middle).1 }
}
