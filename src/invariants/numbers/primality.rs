//! Proofs that a number is prime.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::{Divisors, divide_out};

const BASES: [u32; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/// The least composite that passes the strong test to all the bases (Sorenson and Webster, arXiv:1509.00864).
const LEAST_LIAR: u128 = 3_317_044_064_679_887_385_961_981;

#[derive(Debug, PartialEq, Eq)]
pub enum Primality {
    Composite,
    Prime,
    /// It passes the test, but is too large for that to be a proof.
    Probable,
}

/// Miller and Rabin's test, for an odd number above the bases.
pub fn strong_test(number: &BigUint) -> Primality {
    let minus_one = number - 1u32;
    let twos = minus_one.trailing_zeros().expect("the number is above 1");
    let passes = |base: u32| {
        let power = BigUint::from(base).modpow(&(&minus_one >> twos), number);
        power.is_one()
            || std::iter::successors(Some(power), |power| Some(power * power % number))
                .take(twos as usize)
                .any(|power| power == minus_one)
    };
    match BASES.into_iter().all(passes) {
        false => Primality::Composite,
        true if *number < LEAST_LIAR.into() => Primality::Prime,
        true => Primality::Probable,
    }
}

/// The same test in machine words, where Jaeschke's bases are a proof: the least that deceives them is 4,759,123,141.
pub fn is_small_prime(number: u32) -> bool {
    if number < 2 || BASES.iter().any(|&base| number.is_multiple_of(base)) {
        return BASES.contains(&number);
    }
    let (modulus, twos) = (u64::from(number), (number - 1).trailing_zeros());
    let odd = (number - 1) >> twos;
    [2, 7, 61].into_iter().filter(|&base| base != number).all(|base| {
        let step = |power: u64, bit: u32| {
            let square = power * power % modulus;
            if odd >> bit & 1 == 1 { square * u64::from(base) % modulus } else { square }
        };
        let power = (0..=odd.ilog2()).rev().fold(1, step);
        let squares = std::iter::successors(Some(power), |power| Some(power * power % modulus));
        power == 1 || squares.take(twos as usize).any(|power| power == modulus - 1)
    })
}

/// Whether Pocklington's criterion proves n prime, with this much work to split n − 1.
///
/// If aⁿ⁻¹ ≡ 1 and a^((n−1)/q) − 1 is a unit modulo n, then every prime divisor of n is 1 modulo the power of the
/// prime q in n − 1. Once these powers multiply to more than √n, there is no room for two divisors.
pub fn pocklington(number: &BigUint, work: u64) -> bool {
    let minus_one = number - 1u32;
    let mut divisors = Divisors::default();
    divisors.include(vec![minus_one.clone()], work, &mut |_| ());
    let primes: Vec<BigUint> = divisors.primes.into_iter().collect();
    let factored = &minus_one / divide_out(minus_one.clone(), &primes).1;
    let has_witness = |prime: &BigUint| {
        (2..200u32).any(|base| {
            let power = BigUint::from(base).modpow(&(&minus_one / prime), number);
            power.modpow(prime, number).is_one() && (power + &minus_one).gcd(number).is_one()
        })
    };
    factored.pow(2) > *number && primes.iter().all(has_witness)
}
