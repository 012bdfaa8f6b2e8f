//! Every shortcut against the ranks of the plain matrices of all powers of ℓ.

use std::collections::BTreeSet;

use num_bigint::BigUint;

use super::echelon::Echelon;
use super::field::Field;
use super::*;
use crate::algebra::{Ideal, Monomial};
use crate::invariants::plain::{Plain, random_ideal, random_table, renamed, seeded, side_by_side};
use rand::Rng;

const LARGEST_PRIME: u32 = 4_294_967_291;

fn characteristic(number: u32) -> Characteristic {
    Characteristic::new(number).unwrap()
}

fn powers(exponents: &[u32]) -> Ideal {
    Ideal::new(0, exponents.iter().enumerate().map(|(variable, &exponent)| Monomial::pure_power(variable, exponent)))
}

fn squares_and_product() -> Ideal {
    Ideal::from_exponents(&[[2, 0], [0, 2], [1, 1]])
}

fn assert_has_ranks(jordan_type: &JordanType, ranks: &[Vec<usize>], ideal: &Ideal) {
    let mut failures = Vec::new();
    for (degree, row) in ranks.iter().enumerate() {
        for (power, &rank) in row.iter().enumerate() {
            let span = Span { first: degree as u64, last: (degree + power) as u64 };
            assert_eq!(jordan_type.rank(span), rank.into(), "{span:?} in {ideal:?}");
            let needed = row[0].min(ranks[degree + power][0]);
            if rank < needed {
                failures.push(Failure {
                    degree: span.first,
                    power: power as u64,
                    rank: rank.into(),
                    needed: needed.into(),
                });
            }
        }
    }
    let first = failures.into_iter().min_by_key(|failure| (failure.power, failure.degree));
    assert_eq!(jordan_type.strong_failure(), first, "{ideal:?}");
    assert_eq!(jordan_type.weak_failure(), first.filter(|failure| failure.power == 1), "{ideal:?}");
}

/// Holds both methods against plain ranks, and tells whether the strong property fails.
fn check(ideal: &Ideal, number: u32) -> bool {
    let (quotient, ranks) = (Quotient::new(ideal).unwrap(), Plain::new(ideal).ranks(number));
    let quickest = quotient.lefschetz(characteristic(number)).unwrap();
    assert_has_ranks(quickest.jordan_type.as_ref().unwrap(), &ranks, ideal);
    assert_eq!(quotient.lefschetz_by_ranks(characteristic(number)).unwrap().jordan_type, quickest.jordan_type);
    assert_has_verdicts(&quotient, number, ranks::LEAST_WORKING_PRIME, &quickest);
    quickest.strong_failure().is_some()
}

/// Holds each way to a single verdict against a Jordan type that has been checked.
fn assert_has_verdicts(quotient: &Quotient, number: u32, working_prime: u32, checked: &Lefschetz) {
    let context = format!("modulo {number}, from {working_prime}, {:?}", quotient.ideal);
    for (property, only_ranks) in [Property::Weak, Property::Strong].into_iter().flat_map(|p| [(p, false), (p, true)]) {
        let mut inquiry = Inquiry::new(quotient, characteristic(number), only_ranks);
        inquiry.working_prime = working_prime;
        let expected = checked.first_failure(property);
        assert_eq!(inquiry.answer(property, &mut |_| ()).known(), Some(expected.is_none()), "{context}");
        let verdict = inquiry.verdict(property, &mut |_| ());
        assert_eq!(verdict.failure(), expected.as_ref(), "{context}");
        assert!(!only_ranks || verdict.method() == Some(Method::Ranks));
        assert_eq!(inquiry.lefschetz(&mut |_| ()).unwrap().jordan_type, checked.jordan_type, "{context}");
    }
    // In a small algebra the inquiry may not get as far as all the single maps.
    let property = if checked.weak_failure().is_some() { Property::Weak } else { Property::Strong };
    let mut report = |_| ();
    let meter = &mut Meter::new(&mut report);
    let maps = deciding::DecidingMaps::new(quotient, meter).unwrap();
    let failure = maps.first_failure(property, characteristic(number), working_prime, meter);
    assert_eq!(failure, Ok(checked.strong_failure()), "{context}");
}

fn quotient(text: &str) -> Quotient {
    Quotient::new(crate::read::read_ideal(text).unwrap().ideal()).unwrap()
}

fn strong_verdict(text: &str, number: u32) -> Verdict {
    let no_ranks = &mut |_| panic!("a rank was computed");
    Inquiry::new(&quotient(text), characteristic(number), false).verdict(Property::Strong, no_ranks)
}

#[test]
fn glued_boxes_and_two_variables_decide_without_a_rank() {
    let glued = "x^600, y^500, z^500, x^400 y^200, x^300 y^300, y^200 z^300, x^300 y^200 z^100";
    let plane = "x^600, y^700, x^300 y^350";
    for number in [0, 32003] {
        assert_eq!(strong_verdict(glued, number), Verdict::Holds(Method::Gluing));
        assert_eq!(strong_verdict(plane, number), Verdict::Holds(Method::TwoVariables));
    }
    assert_eq!(strong_verdict(&format!("{plane}, z^9"), 0).method(), Some(Method::Factors));
    let jordan_type = quotient(glued).lefschetz(Characteristic::ZERO).unwrap().jordan_type.unwrap();
    assert_eq!(jordan_type.strings().map(|(span, count)| count * span.length()).sum::<BigUint>(), 88_000_000u32.into());
    assert_eq!(
        Inquiry::new(&quotient(glued), characteristic(7), false).answer(Property::Strong, &mut |_| ()),
        Answer::Fails
    );
    let by_ranks = Inquiry::new(&quotient(plane), Characteristic::ZERO, true).verdict(Property::Weak, &mut |_| ());
    assert_eq!(by_ranks, Verdict::Holds(Method::Ranks));
}

#[test]
fn glued_factors_have_their_plain_ranks_in_small_characteristics() {
    let (one_centre, two_centres) = ("x^2, x y^2, y^4, y z, z^2", "x^5, y^3, z^3, x y, x z");
    let mut outcomes = BTreeSet::new();
    for (factor, other) in [one_centre, two_centres]
        .into_iter()
        .flat_map(|factor| ["u", "u^2", "u^5", "u^2, u v, v^2", "u^2, u v, v^3"].map(|other| (factor, other)))
    {
        let quotient = quotient(&format!("{factor}, {other}"));
        for number in [0, 2, 3, 5, 7] {
            check(&quotient.ideal, number);
            let shortcut = Shortcut::of(&quotient.factors, characteristic(number));
            outcomes.insert(shortcut.map(|shortcut| (shortcut.holds, shortcut.method == Method::Gluing)));
        }
    }
    assert_eq!(outcomes, [None, Some((false, true)), Some((true, true))].into());
}

#[test]
fn an_algebra_that_fails_at_many_maps_has_its_plain_ranks_from_any_working_prime() {
    let quotient = quotient("x^7, y^9, z^11, x y^2 z^4");
    let expected = Plain::new(&quotient.ideal).ranks(0);
    for least in [2, 11, ranks::LEAST_WORKING_PRIME] {
        let jordan_type = with_working_prime(&quotient.ideal, least).0;
        assert!(jordan_type.fails(Property::Strong));
        assert_has_ranks(&jordan_type, &expected, &quotient.ideal);
    }
}

#[test]
fn random_ideals_have_their_plain_ranks() {
    let mut rng = seeded(1);
    for number in [0, 2, 3, 5, 32003, 2_147_483_647, LARGEST_PRIME] {
        let sizes = [(0, 1), (1, 6), (2, 8), (3, 6), (3, 5), (4, 4), (7, 2)].into_iter().cycle().take(56);
        let failures = sizes.filter(|&(variables, largest)| check(&random_ideal(variables, largest, &mut rng), number));
        assert!(failures.count() > 0, "no failure was tried in characteristic {number}");
    }
}

#[test]
fn tensor_products_of_any_factors_have_their_plain_ranks() {
    let mut rng = seeded(2);
    for number in [0, 2, 3, 5, 7] {
        for _ in 0..8 {
            check(&side_by_side(&random_ideal(2, 4, &mut rng), &random_ideal(2, 3, &mut rng)), number);
            check(&side_by_side(&random_ideal(3, 3, &mut rng), &random_table(2, 2, &mut rng).1), number);
        }
    }
}

#[test]
fn two_strings_have_their_plain_ranks_on_both_sides_of_the_bound_on_the_prime() {
    for number in [2, 3, 5, 7] {
        for a in 1..=6 {
            for b in a..=7 {
                let fails = check(&powers(&[a, b]), number);
                assert!(fails || a == 1 || a + b - 2 != number, "ℓ^p is xᵖ + yᵖ = 0");
            }
        }
    }
}

#[test]
fn ideals_with_exchanges_have_their_plain_ranks() {
    let mut rng = seeded(3);
    for number in [0, 2, 3] {
        for _ in 0..8 {
            let ideal = random_ideal(4, 4, &mut rng);
            let ideal = ideal.sum(&renamed(&ideal, &[2, 1, 0, 3]));
            let ideal = ideal.sum(&renamed(&ideal, &[0, 3, 2, 1]));
            assert_eq!(symmetry::exchanges(&ideal).len(), 2);
            check(&ideal, number);
        }
    }
}

#[test]
fn ranks_confirm_the_theorem_on_random_tables() {
    let mut rng = seeded(4);
    for _ in 0..40 {
        let (table, ideal) = random_table(4, 2, &mut rng);
        let quotient = Quotient::new(&ideal).unwrap();
        let by_theorem = quotient.lefschetz(Characteristic::ZERO).unwrap();
        let by_ranks = quotient.lefschetz_by_ranks(Characteristic::ZERO).unwrap();
        assert_eq!((by_theorem.method, by_ranks.method), (Method::Theorem, Method::Ranks));
        assert_eq!(by_ranks.strong_failure(), None, "{table:?}");
        assert_eq!(by_ranks.jordan_type, by_theorem.jordan_type, "{table:?}");
    }
}

/// The Jordan type over ℚ with the primes from `least` on, and how many of them were tried for the strings.
fn with_working_prime(ideal: &Ideal, least: u32) -> (JordanType, usize) {
    let mut tried = 0;
    let mut count = |progress: Progress| tried += usize::from(progress.stage == Stage::Ranks && progress.done == 0);
    let mut ranks = Ranks::new(Characteristic::ZERO, Meter::new(&mut count));
    ranks.least_working_prime = least;
    (ranks.jordan_type(ideal).unwrap(), tried)
}

#[test]
fn a_rank_drop_modulo_the_working_prime_is_no_failure_over_the_rationals() {
    let cubes = powers(&[3, 3, 3]);
    assert!(check(&cubes, 3), "the ranks do drop modulo 3");
    let (jordan_type, tried) = with_working_prime(&cubes, 3);
    assert_eq!(jordan_type.strong_failure(), None);
    assert!(tried > 1);
}

#[test]
fn small_working_primes_give_the_plain_ranks_over_the_rationals() {
    let mut rng = seeded(5);
    for (variables, largest) in [(2, 7), (3, 6), (4, 4)].into_iter().cycle().take(45) {
        let ideal = random_ideal(variables, largest, &mut rng);
        let jordan_type = with_working_prime(&ideal, 2).0;
        assert_has_ranks(&jordan_type, &Plain::new(&ideal).ranks(0), &ideal);
        let checked = Lefschetz { method: Method::Ranks, jordan_type: Ok(jordan_type) };
        assert_has_verdicts(&Quotient::new(&ideal).unwrap(), 0, 2, &checked);
    }
}

#[test]
fn a_true_failure_is_certified_whatever_the_working_prime() {
    // Brenner and Kaid's example.
    let ideal = powers(&[3, 3, 3]).sum(&Ideal::from_exponents(&[[1, 1, 1]]));
    for least in [2, 3, 1000] {
        let failure = with_working_prime(&ideal, least).0.weak_failure();
        assert_eq!(failure, Some(Failure { degree: 2, power: 1, rank: 5u32.into(), needed: 6u32.into() }));
    }
}

#[test]
fn long_eliminations_do_not_overflow_for_any_size_of_prime() {
    let mut rng = seeded(6);
    for prime in [2, 65521, 1_073_741_789, 2_147_483_647, LARGEST_PRIME] {
        let rows: Vec<Vec<u64>> =
            (0..60).map(|_| (0..80).map(|_| rng.random_range(0..prime.into())).collect()).collect();
        let mut echelon = Echelon::new(Field::new(prime), 80);
        assert!(rows.iter().all(|row| echelon.insert(&mut row.clone()).is_some()));
        let mut sum: Vec<u64> = (0..80).map(|column| rows.iter().map(|row| row[column]).sum()).collect();
        assert_eq!(echelon.insert(&mut sum), None);
        let vector = echelon.kernel_vector(echelon.free_columns().last().unwrap());
        for row in &rows {
            let product: u128 = row.iter().zip(&vector).map(|(&a, &b)| u128::from(a) * u128::from(b)).sum();
            assert_eq!(product % u128::from(prime), 0);
        }
    }
}

#[test]
fn the_theorem_needs_no_hilbert_function_but_ranks_have_limits() {
    let quotient = Quotient::new(&powers(&[1_000_000_000, 1_000_000_000])).unwrap();
    let by_theorem = quotient.lefschetz(Characteristic::ZERO).unwrap();
    assert_eq!(by_theorem.strong_failure(), None);
    assert_eq!(by_theorem.jordan_type, Err(Refusal::Degree(1_999_999_998)));
    let too_large = Some(Refusal::Dimension(Some(10u64.pow(18))));
    assert_eq!(quotient.lefschetz_by_ranks(Characteristic::ZERO).err(), too_large);
    assert_eq!(quotient.lefschetz(characteristic(5)).err(), too_large);
    let properties = quotient.lefschetz_properties(characteristic(5));
    assert_eq!((Some(properties.weak), properties.strong), (too_large.map(Answer::Unknown), Answer::Fails));
    assert_eq!(quotient.lefschetz(characteristic(LARGEST_PRIME)).unwrap().method, Method::Boxes);

    let glued = Quotient::new(&side_by_side(&powers(&[1_000_000_000; 2]), &squares_and_product())).unwrap();
    assert_eq!(glued.lefschetz_properties(characteristic(LARGEST_PRIME)).strong, Answer::Holds);
    let not_glued = powers(&[3, 3, 3]).sum(&Ideal::from_exponents(&[[1, 1, 1]]));
    // One long string beside it needs no rank over ℚ, although it would modulo the working prime.
    let long = Quotient::new(&side_by_side(&powers(&[u32::MAX]), &not_glued)).unwrap();
    let properties = long.lefschetz_properties(Characteristic::ZERO);
    assert_eq!((properties.weak, properties.strong), (Answer::Holds, Answer::Fails));
    let not_glued = Quotient::new(&side_by_side(&powers(&[1_000_000_000; 2]), &not_glued)).unwrap();
    assert_eq!(not_glued.lefschetz_properties(characteristic(LARGEST_PRIME)).strong, Answer::Unknown(Refusal::Strings));
}
