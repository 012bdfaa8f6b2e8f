//! Operations on lists of generators, all charged to one allowance so that no text can ask for endless work.

use crate::algebra::limits::{Budget, MAX_GENERATORS};
use crate::algebra::{Ideal, Monomial, Power, TooLarge, all_pairs};

type Result<T> = std::result::Result<T, TooLarge>;

/// So many new generators are sooner tested one by one than by sorting them all.
const FEW: usize = 32;

pub struct Expander<'a> {
    pub budget: &'a mut Budget,
}

/// The powers in a list, counting one more for each monomial.
fn size(generators: &[Monomial]) -> u64 {
    generators.iter().map(|generator| generator.powers().len() as u64 + 1).sum()
}

impl Expander<'_> {
    pub fn charge(&mut self, powers: u64) -> Result<()> {
        self.budget.spend_powers(powers)
    }

    /// As [`Expander::charge`], for powers that may not last into the result.
    pub fn charge_steps(&mut self, powers: u64) -> Result<()> {
        self.charge(powers).map_err(|_| TooLarge::Work)
    }

    pub fn charge_for(&mut self, generators: &[Monomial]) -> Result<()> {
        self.charge(size(generators))
    }

    /// Charges for time alone, counted in comparisons of exponents.
    pub fn work(&mut self, comparisons: u64) -> Result<()> {
        self.budget.spend(comparisons).map_err(|_| TooLarge::Work)
    }

    pub fn copy(&mut self, generators: &[Monomial]) -> Result<Vec<Monomial>> {
        self.charge_for(generators)?;
        Ok(generators.to_vec())
    }

    pub fn minimal(&mut self, generators: Vec<Monomial>) -> Result<Vec<Monomial>> {
        Ok(Ideal::within(0, generators, self.budget)?.into_generators())
    }

    /// A monomial times a list keeps every generator, so that those that are redundant can be shown.
    pub fn product(&mut self, left: &[Monomial], right: &[Monomial]) -> Result<Vec<Monomial>> {
        // Many pairs make many generators only if no two of them can have one product.
        let cause = |_| if share_variable(left, right) { TooLarge::Work } else { TooLarge::Expansion };
        self.charge(size(left) * right.len() as u64 + size(right) * left.len() as u64).map_err(cause)?;
        let products = match all_pairs(left, right, Monomial::times) {
            Err(TooLarge::Expansion) => return Err(cause(TooLarge::Expansion)),
            products => products?,
        };
        if left.len() == 1 || right.len() == 1 { Ok(products) } else { self.minimal(products) }
    }

    pub fn intersection(&mut self, left: Vec<Monomial>, right: &[Monomial]) -> Result<Vec<Monomial>> {
        let (multiples, _) = self.common_multiples(left, right)?;
        self.minimal(multiples)
    }

    /// Generators of the intersection, and the positions of the new ones. Those on the left that lie in `right` stay.
    fn common_multiples(&mut self, left: Vec<Monomial>, right: &[Monomial]) -> Result<(Vec<Monomial>, Vec<usize>)> {
        let (mut result, mut new) = (Vec::with_capacity(left.len()), Vec::new());
        let cost_of_test = size(right) / 2;
        for generator in left {
            self.work(cost_of_test + 1)?;
            if right.iter().any(|divisor| divisor.divides(&generator)) {
                result.push(generator);
                continue;
            }
            self.charge_steps((generator.powers().len() as u64 + 1) * right.len() as u64 + size(right))?;
            new.extend(result.len()..result.len() + right.len());
            result.extend(right.iter().map(|other| generator.lcm(other)));
        }
        Ok((result, new))
    }

    /// The intersection where `left` is minimal, as it is in a long chain of them.
    pub fn narrowed(&mut self, left: Vec<Monomial>, right: &[Monomial]) -> Result<Vec<Monomial>> {
        let (mut result, new) = self.common_multiples(left, right)?;
        if new.len() > FEW {
            self.work(8 * size(&result))?;
            return self.minimal(result);
        }
        // Those that stayed are still minimal. Of two equal new ones, the later goes.
        for position in new.into_iter().rev() {
            self.work(result.len() as u64)?;
            let divides =
                |(other, divisor): (usize, &Monomial)| other != position && divisor.divides(&result[position]);
            if result.iter().enumerate().any(divides) {
                result.remove(position);
            }
        }
        Ok(result)
    }

    /// I : J is the intersection of the I : m over the generators m of J.
    pub fn colon(&mut self, ideal: &[Monomial], divisors: &[Monomial]) -> Result<Vec<Monomial>> {
        let mut colon = vec![Monomial::default()];
        for divisor in divisors {
            self.work(16 * size(ideal))?;
            let by_one = self.minimal(ideal.iter().map(|generator| generator.colon(divisor)).collect())?;
            colon = self.narrowed(colon, &by_one)?;
        }
        Ok(colon)
    }

    /// Each generator raised to the exponent.
    pub fn bracket_power(&mut self, generators: &[Monomial], exponent: u32) -> Result<Vec<Monomial>> {
        self.charge_for(generators)?;
        generators.iter().map(|generator| Monomial::from_powers(raised(generator, exponent)?)).collect()
    }

    pub fn power(&mut self, generators: Vec<Monomial>, exponent: u32) -> Result<Vec<Monomial>> {
        if exponent == 0 {
            return Ok(vec![Monomial::default()]);
        }
        self.charge_for(&generators)?;
        let base = self.minimal(generators)?;
        if base.len() < 2 || exponent == 1 {
            self.bracket_power(&base, exponent)
        } else if are_coprime(&base) {
            self.power_of_coprime(&base, exponent)
        } else {
            (1..exponent).try_fold(base.clone(), |power, _| self.product(&power, &base))
        }
    }

    /// Here all the products are minimal, so they can be counted before any is made.
    fn power_of_coprime(&mut self, base: &[Monomial], exponent: u32) -> Result<Vec<Monomial>> {
        let count = (1..base.len() as u64).try_fold(1, |count, step| {
            Some(count * (u64::from(exponent) + step) / step).filter(|&count| count <= MAX_GENERATORS as u64)
        });
        let factors = u64::from(exponent).min(base.len() as u64);
        self.charge(count.ok_or(TooLarge::Expansion)? * (factors * size(base)).div_ceil(base.len() as u64) / 2)?;

        // A product is a list of (generator, multiplicity). The next, in lexicographic order, moves one factor on.
        let (mut products, mut chosen) = (Vec::new(), vec![(0, exponent)]);
        loop {
            let mut powers = Vec::new();
            for &(generator, multiplicity) in &chosen {
                powers.extend(raised(&base[generator], multiplicity)?);
            }
            products.push(Monomial::from_powers(powers)?);
            let carried = chosen.pop_if(|&mut (generator, _)| generator == base.len() - 1).map_or(0, |last| last.1);
            let Some((generator, multiplicity)) = chosen.pop() else { return Ok(products) };
            if multiplicity > 1 {
                chosen.push((generator, multiplicity - 1));
            }
            chosen.push((generator + 1, carried + 1));
        }
    }
}

fn raised(monomial: &Monomial, exponent: u32) -> Result<Vec<Power>> {
    let raise = |&power: &Power| Some(Power { exponent: power.exponent.checked_mul(exponent)?, ..power });
    monomial.powers().iter().map(raise).collect::<Option<_>>().ok_or(TooLarge::Exponent)
}

fn share_variable(left: &[Monomial], right: &[Monomial]) -> bool {
    let mut is_used = Vec::new();
    for variable in left.iter().flat_map(Monomial::support) {
        is_used.resize(is_used.len().max(variable + 1), false);
        is_used[variable] = true;
    }
    right.iter().flat_map(Monomial::support).any(|variable| is_used.get(variable) == Some(&true))
}

fn are_coprime(generators: &[Monomial]) -> bool {
    let mut is_used = Vec::new();
    generators.iter().flat_map(Monomial::support).all(|variable| {
        is_used.resize(is_used.len().max(variable + 1), false);
        !std::mem::replace(&mut is_used[variable], true)
    })
}
