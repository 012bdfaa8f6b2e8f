//! Each way to the failing primes against ranks in one characteristic after another.

use num_traits::ToPrimitive;

use super::*;
use crate::algebra::Ideal;
use crate::invariants::plain::{Plain, random_cut_box, random_ideal, random_table, seeded, side_by_side};
use crate::read::read_ideal;

const PROPERTIES: [Property; 2] = [Property::Weak, Property::Strong];

fn quotient(text: &str) -> Quotient {
    Quotient::new(read_ideal(text).unwrap().ideal()).unwrap()
}

fn towers(ideal: &Ideal) -> Towers {
    Towers::up_to(ideal, u64::MAX, &mut Meter::new(&mut |_| ())).unwrap()
}

fn small_primes(quotient: &Quotient) -> Vec<u32> {
    primes_up_to(quotient.socle_degree().unwrap() as u32)
}

fn by_ranks(quotient: &Quotient, characteristic: u32) -> JordanType {
    quotient.lefschetz_by_ranks(Characteristic::new(characteristic).unwrap()).unwrap().jordan_type.unwrap()
}

/// Whether a property fails, from the integer matrix of every power of ℓ.
fn fails_plainly(plain: &Plain, characteristic: u32) -> [bool; 2] {
    let ranks = plain.ranks(characteristic);
    let fails = |power: usize| {
        (0..ranks.len().saturating_sub(power)).any(|i| ranks[i][power] < ranks[i][0].min(ranks[i + power][0]))
    };
    [fails(1), (1..ranks.len()).any(fails)]
}

/// Tries each listed prime and every prime below 30, and tells how many primes are listed.
fn check(ideal: &Ideal) -> usize {
    let (quotient, plain) = (Quotient::new(ideal).unwrap(), Plain::new(ideal));
    let lists = PROPERTIES.map(|property| match quotient.failing_primes(property).unwrap() {
        FailingPrimes::All => None,
        FailingPrimes::Exactly(primes) => Some(primes.iter().map(|prime| prime.to_u32().unwrap()).collect::<Vec<_>>()),
        unfactored => panic!("{unfactored:?}"),
    });
    let mut inquiry = Inquiry::new(&quotient, Characteristic::ZERO, false);
    inquiry.lefschetz(&mut |_| ()).unwrap();
    let mut search = inquiry.primes();
    assert_eq!(
        PROPERTIES.map(|property| search.run(property, &mut |_| ())),
        PROPERTIES.map(|p| quotient.failing_primes(p))
    );
    let listed = lists.iter().flatten().flatten().copied();
    for characteristic in BTreeSet::from_iter(listed.clone().chain(primes_up_to(30)).chain([0])) {
        let claimed = lists.each_ref().map(|list| list.as_ref().is_none_or(|list| list.contains(&characteristic)));
        assert_eq!(claimed, fails_plainly(&plain, characteristic), "in characteristic {characteristic}, {ideal:?}");
    }
    listed.count()
}

#[test]
fn random_ideals_fail_where_their_plain_matrices_do() {
    let mut rng = seeded(1);
    let sizes = [(0, 1), (1, 6), (2, 9), (3, 6), (3, 5), (4, 3), (6, 2)].into_iter().cycle().take(56);
    let listed: usize = sizes.map(|(variables, largest)| check(&random_ideal(variables, largest, &mut rng))).sum();
    assert!(listed > 50, "only {listed} primes were listed");
    for side in [3, 4, 5, 5] {
        check(&random_cut_box(3, side, &mut rng));
    }
}

#[test]
fn tensor_factors_give_the_primes_of_the_whole_algebra() {
    let mut rng = seeded(2);
    let mut compared = 0;
    for round in 0..30 {
        let other = if round % 2 == 0 { random_table(2, 2, &mut rng).1 } else { random_ideal(2, 3, &mut rng) };
        let quotient = Quotient::new(&side_by_side(&random_ideal(3, 4, &mut rng), &other)).unwrap();
        let over_rationals = by_ranks(&quotient, 0);
        for property in PROPERTIES.into_iter().filter(|&property| !over_rationals.fails(property)) {
            let nested = JordanType::nested(&quotient.hilbert_function().unwrap()).unwrap();
            let maps = Maps::new(towers(&quotient.ideal), &nested, nested.deciding_maps(property), None).unwrap();
            let whole = maps.rank_drops(&primes_up_to(TRIAL_BOUND), &mut Meter::new(&mut |_| ())).unwrap();
            let factors =
                by_factors(&quotient, property, &small_primes(&quotient), TRIAL_BOUND, Meter::new(&mut |_| ()))
                    .unwrap();
            assert_eq!(whole.small, factors.small, "{:?}", quotient.ideal);
            assert!(whole.small.iter().all(|&prime| by_ranks(&quotient, prime).fails(property)));
            compared += whole.small.len();
        }
    }
    assert!(compared > 30, "only {compared} primes were compared");
}

#[test]
fn ranks_modulo_each_candidate_give_the_primes_that_the_minors_do() {
    for text in ["x^12, y^13, z^14", "x^18, y^15, z^15, x^12 y^6, x^9 y^9, y^6 z^9, x^9 y^6 z^3", "x^19, y^23, x^9 y^7"]
    {
        let quotient = quotient(text);
        let (nested, small) = (by_ranks(&quotient, 0), small_primes(&quotient));
        for property in PROPERTIES {
            let maps = Maps::new(towers(&quotient.ideal), &nested, nested.deciding_maps(property), None).unwrap();
            let by_minors = maps.rank_drops(&primes_up_to(TRIAL_BOUND), &mut Meter::new(&mut |_| ())).unwrap();
            assert_eq!(maps.drops_among(&small, &mut Meter::new(&mut |_| ())).as_ref(), Ok(&by_minors.small));
            let listed = by_minors.small.into_iter().map(BigUint::from).collect();
            assert_eq!(quotient.failing_primes(property), Ok(FailingPrimes::Exactly(listed)), "{text}");
        }
    }
}

#[test]
fn the_relations_give_the_jordan_type_modulo_any_prime() {
    let mut rng = seeded(3);
    for (variables, largest) in [(2, 7), (3, 5), (4, 3)].into_iter().cycle().take(18) {
        let ideal = random_ideal(variables, largest, &mut rng);
        let quotient = Quotient::new(&ideal).unwrap();
        let over_rationals = by_ranks(&quotient, 0);
        let maps = Maps::new(towers(&ideal), &over_rationals, Vec::new(), None).unwrap();
        for prime in [2u32, 3, 5, 32003] {
            let found = maps.jordan_type(&prime.into(), &mut Meter::new(&mut |_| ())).unwrap();
            assert_eq!(found.ok(), Some(by_ranks(&quotient, prime)), "modulo {prime}, {ideal:?}");
        }
    }
}

#[test]
fn the_published_primes_of_cook_and_nagel() {
    let primes = [2u32, 3, 5, 11, 13, 19, 23, 29, 5011].map(BigUint::from);
    let found = quotient("x^14, y^21, z^25, x^2 y^9 z^13").failing_primes(Property::Weak);
    assert_eq!(found, Ok(FailingPrimes::Exactly(primes.into())));
}

#[test]
fn boxes_agree_with_ranks_for_one_table_and_for_several() {
    let mut rng = seeded(4);
    let mut holds_below_the_socle_degree = 0;
    for round in 0..240 {
        let mut table = |columns, largest| random_table(columns, largest, &mut rng).1;
        let ideal = match round % 4 {
            0 => table(4, 2),
            1 => table(2, 9),
            2 => side_by_side(&table(2, 5), &table(2, 1)),
            _ => side_by_side(&side_by_side(&table(1, 2), &table(2, 4)), &table(2, 1)),
        };
        let quotient = Quotient::new(&ideal).unwrap();
        let (boxes, socle_degree) = (DecidingBoxes::new(&quotient.factors).unwrap(), quotient.socle_degree().unwrap());
        for prime in primes_up_to(socle_degree as u32 + 2) {
            let holds = !by_ranks(&quotient, prime).fails(Property::Strong);
            assert_eq!(boxes.have_strong_property(prime), holds, "modulo {prime}, {ideal:?}");
            holds_below_the_socle_degree += usize::from(holds && u64::from(prime) <= socle_degree);
        }
    }
    assert!(holds_below_the_socle_degree > 100, "the criteria held only {holds_below_the_socle_degree} times");
}

#[test]
fn boxes_agree_with_ranks_where_a_later_box_of_a_lesser_table_decides() {
    for (a, b) in (2..=12).flat_map(|a| (2..a).map(move |b| (a, b))) {
        let quotient = quotient(&format!("w^{}, x^{b}, x y, y^{}", a + 1, b + 1));
        let boxes = DecidingBoxes::new(&quotient.factors).unwrap();
        for prime in [2, 3, 5, 7] {
            assert_eq!(boxes.have_strong_property(prime), !by_ranks(&quotient, prime).fails(Property::Strong));
        }
    }
}

#[test]
fn many_tables_are_decided_without_listing_the_products_of_their_boxes() {
    // 2⁴⁰ products. The first has forty sides of length 3, so only the primes above 80 can pass.
    let tables: Vec<String> = (1..=40).map(|k| format!("x{k}^2, x{k} y{k}, y{k}^3")).collect();
    let primes = primes_up_to(80).into_iter().map(BigUint::from).collect();
    assert_eq!(quotient(&tables.join(", ")).failing_primes(Property::Strong), Ok(FailingPrimes::Exactly(primes)));
}

#[test]
fn what_is_too_large_is_refused_with_its_size() {
    for property in PROPERTIES {
        assert_eq!(quotient("x^1000000000").failing_primes(property), Ok(FailingPrimes::Exactly(Vec::new())));
        assert_eq!(quotient("x^2000000, y^2").failing_primes(property), Err(Refusal::Degree(2_000_000)));
    }
    let cubes = quotient("x^1000, y^1000, z^1000");
    assert_eq!(cubes.failing_primes(Property::Weak), Err(Refusal::Dimension(Some(1_000_000))));
}

#[test]
fn a_large_prime_of_a_factor_is_settled_in_the_product() {
    let factor = "x^9, y^10, z^6, x y^5 z^2";
    let mut outcomes = BTreeSet::new();
    for (exponent, property) in [1, 2, 3].into_iter().flat_map(|exponent| PROPERTIES.map(|p| (exponent, p))) {
        let quotient = quotient(&format!("{factor}, w^{exponent}"));
        if !by_ranks(&quotient, 0).fails(property) {
            // Without trial division, 191 is met as a large number.
            let found = by_factors(&quotient, property, &small_primes(&quotient), 0, Meter::new(&mut |_| ())).unwrap();
            let fails = by_ranks(&quotient, 191).fails(property);
            assert_eq!(found.large.contains(&191u32.into()), fails, "{property:?} with w^{exponent}");
            outcomes.insert(fails);
        }
    }
    assert_eq!(outcomes.len(), 2);
}
