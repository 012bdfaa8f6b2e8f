//! The Hilbert function, the bases and the socle: closed form, pivots and plain counting against each other.

use num_bigint::BigUint;
use rand::seq::SliceRandom;

use super::hilbert::{Pivots, closed_form};
use super::limits::{Allowance, MAX_SOCLE_WORK};
use super::plain::{Plain, random_ideal, random_table, renamed, seeded, side_by_side};
use super::socle::{corners, table_corners};
use super::*;
use crate::algebra::{Ideal, Monomial};
use crate::table::GeneralisedTable;
use crate::table::random::Shape;

fn assert_agrees_with_counting(ideal: &Ideal) {
    let (quotient, plain) = (Quotient::new(ideal).unwrap(), Plain::new(ideal));
    let counted: Vec<BigUint> = plain.hilbert().into_iter().map(BigUint::from).collect();
    assert_eq!(quotient.hilbert_function().unwrap(), counted, "{ideal:?}");
    assert_eq!(Pivots::new().series(ideal).unwrap().expand().unwrap(), counted, "{ideal:?}");
    assert_eq!(quotient.dimension().unwrap(), counted.iter().sum());
    assert_eq!(quotient.socle_degree().unwrap(), counted.len() as u64 - 1);

    for (degree, monomials) in (0..).zip(plain.degrees.iter().chain([&Vec::new()])) {
        let mut expected = monomials.clone();
        expected.sort_by_key(|monomial| std::cmp::Reverse(monomial.exponents(ideal.variable_count())));
        assert_eq!(quotient.basis(degree).unwrap(), expected, "degree {degree} of {ideal:?}");
        let mut divisors = quotient.divisors_of_socle(degree, u64::MAX).unwrap();
        divisors.sort();
        assert_eq!(divisors, *monomials, "degree {degree} of {ideal:?}");
    }

    let (socle, expected) = (quotient.socle().unwrap(), plain.socle());
    let mut monomials: Vec<Monomial> = socle.monomials().collect();
    monomials.sort();
    assert_eq!(monomials, expected, "{ideal:?}");
    assert_eq!(socle.dimension(), expected.len().into());
    assert_eq!(socle.degree(), counted.len() as u64 - 1);
    assert_eq!(socle.is_gorenstein(), expected.len() == 1);
    assert_eq!(socle.is_level(), expected.len() == plain.degrees.last().unwrap().len());
}

#[test]
fn pivots_and_corners_agree_with_counting() {
    let mut rng = seeded(1);
    for (variables, largest) in [(0, 1), (1, 9), (2, 12), (3, 7), (4, 5), (6, 3)] {
        (0..30).for_each(|_| assert_agrees_with_counting(&random_ideal(variables, largest, &mut rng)));
    }
}

#[test]
fn closed_form_agrees_with_counting_beside_any_factor_and_in_any_order() {
    let mut rng = seeded(2);
    for _ in 0..60 {
        let ideal = side_by_side(&random_table(4, 2, &mut rng).1, &random_ideal(2, 3, &mut rng));
        let mut order: Vec<usize> = (0..ideal.variable_count()).collect();
        order.shuffle(&mut rng);
        assert_agrees_with_counting(&renamed(&ideal, &order));
    }
}

#[test]
fn closed_form_agrees_with_pivots_and_the_theorem_on_tables_too_large_to_count() {
    let mut rng = seeded(3);
    for _ in 0..60 {
        let (table, ideal) = random_table(9, 20, &mut rng);
        let hilbert = closed_form(&table).expand().unwrap();
        assert_eq!(hilbert, Pivots::new().series(&ideal).unwrap().expand().unwrap(), "{table:?}");
        assert_eq!(first_asymmetry(&hilbert), None);
        let first_alpha = table.rows().get(1).map_or(0, |row| row[0]);
        let degree = table.rows()[0].iter().map(|d| d - 1).sum::<u32>() - first_alpha;
        assert_eq!(hilbert.len() - 1, degree as usize);

        let mut found =
            [table_corners(&table), corners(&ideal, &mut Allowance::new(MAX_SOCLE_WORK, Refusal::Socle)).unwrap()];
        found.iter_mut().for_each(|corners| corners.sort());
        assert_eq!(found[0], found[1], "{table:?}");
    }
}

#[test]
fn values_past_128_bits_are_binomial_coefficients() {
    let squares = Ideal::new(200, (0..200).map(|variable| Monomial::pure_power(variable, 2)));
    let hilbert = Quotient::new(&squares).unwrap().hilbert_function().unwrap();
    let binomial = |k: u32| (0..k).fold(BigUint::from(1u32), |product, i| product * (200 - i) / (i + 1));
    assert_eq!(hilbert, (0..=200).map(binomial).collect::<Vec<_>>());
}

#[test]
fn ten_variables_with_entries_near_1000_pass_64_bits() {
    let table = Shape::new(9, 10, 1000).unwrap().normal(&mut seeded(4));
    let quotient = Quotient::new(&GeneralisedTable::from(table).ideal().unwrap()).unwrap();
    let hilbert = quotient.hilbert_function().unwrap();
    assert!(hilbert[hilbert.len() / 2].bits() > 64);
    assert_eq!(first_asymmetry(&hilbert), None);
    assert_eq!(quotient.dimension().unwrap(), hilbert.iter().sum());
}

#[test]
fn a_long_path_has_a_fibonacci_number_of_independent_sets() {
    let squares = (0..150).map(|variable| Monomial::pure_power(variable, 2));
    let edges = (1..150).map(|v| Monomial::pure_power(v - 1, 1).lcm(&Monomial::pure_power(v, 1)));
    let quotient = Quotient::new(&Ideal::new(150, squares.chain(edges))).unwrap();
    let (fibonacci, _) = (0..150).fold((1u128, 2u128), |(a, b), _| (b, a + b));
    assert_eq!(quotient.dimension(), Ok(fibonacci.into()));
}

#[test]
fn a_high_power_of_the_maximal_ideal_leaves_a_triangle() {
    let ideal = Ideal::from_exponents(&(0..=3000).map(|i| [i, 3000 - i]).collect::<Vec<_>>());
    assert_eq!(Quotient::new(&ideal).unwrap().dimension(), Ok((3000u32 * 3001 / 2).into()));
}

#[test]
fn huge_exponents_keep_the_cheap_facts() {
    let big = u32::MAX;
    let quotient = Quotient::new(&Ideal::from_exponents(&[[big, 0], [0, big], [7, 5]])).unwrap();
    assert_eq!(quotient.dimension(), Ok((12 * u64::from(big) - 35).into()));
    assert_eq!(quotient.socle_degree(), Ok(u64::from(big) + 5));
    assert_eq!(quotient.socle().unwrap().dimension(), 2u32.into());
    assert_eq!(quotient.hilbert_function(), Err(Refusal::Degree(u64::from(big) + 5)));
}

#[test]
fn an_expansion_that_is_too_long_is_refused_before_it_starts() {
    let ideal = Ideal::new(2000, (0..2000).map(|variable| Monomial::pure_power(variable, 400)));
    let quotient = Quotient::new(&ideal).unwrap();
    assert_eq!(quotient.hilbert_function(), Err(Refusal::Expansion));
    assert_eq!(quotient.dimension(), Ok(BigUint::from(400u32).pow(2000)));
}

#[test]
fn a_symmetric_hilbert_function_need_not_be_gorenstein() {
    let quotient = Quotient::new(&Ideal::from_exponents(&[[2, 0], [0, 3], [1, 1]])).unwrap();
    assert_eq!(first_asymmetry(&quotient.hilbert_function().unwrap()), None);
    assert!(!quotient.socle().unwrap().is_level());
}

#[test]
fn the_first_asymmetry_is_the_lowest() {
    assert_eq!(first_asymmetry(&[1u32, 3, 4, 2, 1].map(BigUint::from)), Some(1));
}

#[test]
fn only_proper_artinian_ideals_have_a_quotient() {
    assert_eq!(Quotient::new(&Ideal::from_exponents(&[[0, 0]])).err(), Some(NoQuotient::Unit));
    assert_eq!(Quotient::new(&Ideal::from_exponents(&[[2, 0], [1, 1]])).err(), Some(NoQuotient::NotArtinian(1)));
}

#[test]
fn a_characteristic_is_zero_or_prime() {
    for good in ["0", "2", " 7 ", "4294967291"] {
        assert_eq!(good.parse().map(Characteristic::get), Ok(good.trim().parse().unwrap()));
    }
    for bad in ["1", "-3", "", "two", "4294967311"] {
        assert_eq!(bad.parse::<Characteristic>(), Err(NotPrime::OutOfRange));
    }
    assert_eq!(Characteristic::new(65521 * 65521), Err(NotPrime::Composite(65521, 65521)));
}

#[test]
fn a_small_basis_needs_no_socle() {
    let pair = |a, b| Monomial::pure_power(a, 1).times(&Monomial::pure_power(b, 1)).unwrap();
    let path = Ideal::new(60, (0..60).map(|v| pair(v, v)).chain((1..60).map(|v| pair(v - 1, v))));
    let quotient = Quotient::new(&path).unwrap();
    assert_eq!(quotient.basis(1), Ok((0..60).map(|v| Monomial::pure_power(v, 1)).collect()));
    assert_eq!(quotient.basis(2).map(|basis| basis.len()), Ok(60 * 59 / 2 - 59));
}

#[test]
fn a_small_basis_is_listed_in_an_algebra_of_any_size() {
    const SIDE: u32 = 1_000_000_000;
    let quotient =
        Quotient::new(&Ideal::from_exponents(&[[SIDE, 0, 0], [0, SIDE, 0], [0, 0, SIDE], [1, 1, 0]])).unwrap();
    let top = [[SIDE - 1, 0, SIDE - 1], [0, SIDE - 1, SIDE - 1]].map(|exponents| Monomial::from_exponents(&exponents));
    assert_eq!(quotient.basis(2 * u64::from(SIDE) - 2).unwrap(), top);
    assert_eq!(quotient.basis(u64::MAX), Ok(Vec::new()));
    assert_eq!(quotient.basis(SIDE.into()), Err(Refusal::Basis { count: None, limit: 100_000 }));

    let cube = Quotient::new(&Ideal::from_exponents(&[[1000, 0, 0], [0, 1000, 0], [0, 0, 1000]])).unwrap();
    assert_eq!(cube.basis(999), Err(Refusal::Basis { count: Some(1000 * 1001 / 2), limit: 100_000 }));
}
