//! Prime numbers: listing them, and splitting a number into primes that are proved to be prime.

mod curves;
mod primality;

use std::collections::{BTreeSet, VecDeque};

use num_bigint::BigUint;
use num_traits::{One, Zero};

use curves::Curves;
use primality::{Primality, is_small_prime, pocklington, strong_test};

/// Primes up to this are found by division.
pub const TRIAL_BOUND: u32 = 1 << 16;

/// The primes from `least` on.
pub fn primes_from(least: u32) -> impl Iterator<Item = u32> + Clone {
    (least.max(2)..=u32::MAX).filter(|&number| is_small_prime(number))
}

pub fn least_proper_divisor(number: u32) -> Option<u32> {
    if is_small_prime(number) {
        return None;
    }
    (2..=number.isqrt()).find(|&divisor| number.is_multiple_of(divisor))
}

/// The sieve of Eratosthenes.
pub fn primes_up_to(bound: u32) -> Vec<u32> {
    let mut is_prime = vec![true; bound as usize + 1];
    for number in 2..=bound.isqrt() as usize {
        if is_prime[number] {
            is_prime[number * number..].iter_mut().step_by(number).for_each(|multiple| *multiple = false);
        }
    }
    (2..=bound).filter(|&number| is_prime[number as usize]).collect()
}

/// Those of the primes that divide a positive number, and what is left of it without them.
pub fn divide_out<P: Clone + Into<BigUint>>(mut number: BigUint, primes: &[P]) -> (Vec<P>, BigUint) {
    let mut divisors = Vec::new();
    for prime in primes {
        if number.is_one() {
            break;
        }
        let divisor: BigUint = prime.clone().into();
        if (&number % &divisor).is_zero() {
            divisors.push(prime.clone());
            while (&number % &divisor).is_zero() {
                number /= &divisor;
            }
        }
    }
    (divisors, number)
}

/// The prime divisors of some numbers. Each is among `primes` or divides one of `unfactored`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Divisors {
    pub primes: BTreeSet<BigUint>,
    /// What could be neither split nor proved prime.
    pub unfactored: BTreeSet<BigUint>,
}

impl Divisors {
    /// Takes in the prime divisors of positive numbers, for about `work` multiplications of words, and as much again
    /// for proofs. `report` is told how much of the first is spent.
    pub fn include(&mut self, numbers: Vec<BigUint>, work: u64, report: &mut dyn FnMut(u64)) {
        let small_primes = primes_up_to(TRIAL_BOUND);
        let mut queue = VecDeque::new();
        for number in numbers {
            let (small, rest) = divide_out(number, &small_primes);
            self.primes.extend(small.into_iter().map(BigUint::from));
            queue.push_back((rest, None));
        }
        let (mut spent, mut probable) = (0, BTreeSet::new());
        // The numbers take turns, so that one which cannot be split does not starve the others.
        while let Some((number, curves)) = queue.pop_front() {
            let known = self.primes.iter().chain(&probable).filter(|prime| prime.bits() > 16);
            let (divided, number) = divide_out(number, &known.cloned().collect::<Vec<_>>());
            if number.is_one() {
                continue;
            }
            let curves: Option<Curves> = curves.filter(|_| divided.is_empty());
            let cost = curves.as_ref().map_or(2 * number.bits(), Curves::next_cost) * multiplication_cost(&number);
            if spent + cost > work {
                self.unfactored.insert(number);
                continue;
            }
            spent += cost;
            report(spent);
            match curves {
                Some(mut curves) => match curves.try_next(&number) {
                    Some(divisor) => queue.extend([(number / &divisor, None), (divisor, None)]),
                    None => queue.push_back((number, Some(curves))),
                },
                None => match strong_test(&number) {
                    Primality::Prime => self.primes.extend([number]),
                    Primality::Probable => probable.extend([number]),
                    Primality::Composite => queue.push_back(match exact_root(&number) {
                        Some(root) => (root, None),
                        None => (number, Some(Curves::default())),
                    }),
                },
            }
        }
        let share = work / 2 / probable.len().max(1) as u64;
        for number in probable {
            if pocklington(&number, share) { &mut self.primes } else { &mut self.unfactored }.insert(number);
        }
    }
}

/// What one multiplication modulo the number counts as, in vectorised multiplications of words.
pub fn multiplication_cost(modulus: &BigUint) -> u64 {
    500 + 10 * modulus.bits().div_ceil(64).pow(2)
}

/// A symmetry of the ideal makes a determinant a power, which curves would be slow to split.
fn exact_root(number: &BigUint) -> Option<BigUint> {
    [2, 3, 5].into_iter().find_map(|degree| Some(number.nth_root(degree)).filter(|root| root.pow(degree) == *number))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn divisors(number: BigUint, work: u64) -> [Vec<String>; 2] {
        let mut found = Divisors::default();
        found.include(vec![number], work, &mut |_| ());
        [found.primes, found.unfactored].map(|numbers| numbers.iter().map(BigUint::to_string).collect())
    }

    fn mersenne(exponent: u32) -> BigUint {
        (BigUint::one() << exponent) - 1u32
    }

    const AMPLE: u64 = 10_000_000_000;

    #[test]
    fn the_sieve_agrees_with_division() {
        for bound in [0, 1, 2, 48, 49, 1000] {
            assert_eq!(primes_up_to(bound), primes_from(0).take_while(|&prime| prime <= bound).collect::<Vec<_>>());
        }
    }

    #[test]
    fn composites_that_deceive_several_bases_have_their_divisors() {
        for (a, b) in [(23, 89), (829, 1657), (2251, 11251), (151, 751 * 28351)] {
            assert_eq!(least_proper_divisor(a * b), Some(a));
        }
    }

    #[test]
    fn classic_factorisations() {
        assert_eq!(divisors(mersenne(67), AMPLE), [vec!["193707721", "761838257287"], vec![]]);
        assert_eq!(divisors(mersenne(64) + 2u32, AMPLE), [vec!["274177", "67280421310721"], vec![]]);
        assert_eq!(divisors(mersenne(61).pow(6) * 12u32, AMPLE), [vec!["2", "3", "2305843009213693951"], vec![]]);
    }

    #[test]
    fn close_small_primes_are_told_apart() {
        let primes: Vec<u32> = primes_from(TRIAL_BOUND).take(40).collect();
        for run in primes.windows(2).chain(primes.windows(4)) {
            let expected = run.iter().map(u32::to_string).collect();
            assert_eq!(divisors(run.iter().copied().product(), AMPLE), [expected, vec![]]);
        }
    }

    #[test]
    fn a_composite_that_passes_the_strong_test_is_not_called_prime() {
        // Sorenson and Webster's least number that deceives the first thirteen prime bases.
        let liar = BigUint::from(1_287_836_182_261u64) * 2_575_672_364_521u64;
        assert_eq!(strong_test(&liar), Primality::Probable);
        assert_eq!(divisors(liar.clone(), AMPLE), [vec![], vec![liar.to_string()]]);
    }

    #[test]
    fn a_large_prime_is_proved_and_a_hard_product_is_left_whole() {
        assert_eq!(divisors(mersenne(127), AMPLE), [vec![mersenne(127).to_string()], vec![]]);
        let hard = mersenne(89) * mersenne(107);
        assert_eq!(divisors(&hard * 7u32, 10_000_000), [vec!["7".to_owned()], vec![hard.to_string()]]);
    }
}
