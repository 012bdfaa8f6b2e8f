use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::table::GeneralisedTable;
use crate::table::random::Shape;

fn is_table_ideal(ideal: Ideal) -> bool {
    recognise(ideal).verdict().table().is_some()
}

/// The exponents of a small table ideal, with one or two of them redrawn.
fn damaged_table_ideal(rng: &mut ChaCha8Rng) -> Vec<Vec<u32>> {
    let columns = rng.random_range(2..=4);
    let table = Shape::new(rng.random_range(1..columns), columns, 3).unwrap().any(rng);
    let ideal = GeneralisedTable::from(table).ideal().unwrap();
    let mut exponents: Vec<Vec<u32>> = ideal.generators().iter().map(|m| m.exponents(columns)).collect();
    for _ in 0..rng.random_range(1..=2) {
        let generator = rng.random_range(0..exponents.len());
        exponents[generator][rng.random_range(0..columns)] = rng.random_range(0..12);
    }
    exponents
}

#[test]
fn every_exponent_that_brute_force_can_repair_is_repaired() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut repairable = 0;
    for _ in 0..250 {
        let derivation = recognise(Ideal::from_exponents(&damaged_table_ideal(&mut rng)));
        let Verdict::NotTable(obstruction) = derivation.verdict() else { continue };
        let ideal = derivation.ideal();
        let mut search = Search { ideal, attempts_left: u64::MAX, found: Vec::new() };
        changes(&derivation, obstruction).for_each(|change| search.try_change(change).unwrap());

        // No entry of a colour, and so no exponent that a colour fixes, exceeds the sum of the pure powers.
        let beyond = ideal.pure_powers().iter().flatten().sum::<u32>() + 12;
        let exponents: Vec<Vec<u32>> = ideal.generators().iter().map(|m| m.exponents(ideal.variable_count())).collect();
        let mut any_works = false;
        for (generator, variable) in (0..exponents.len()).flat_map(|g| (0..exponents[0].len()).map(move |v| (g, v))) {
            let works = (0..=beyond).any(|exponent| {
                let mut changed = exponents.clone();
                changed[generator][variable] = exponent;
                is_table_ideal(Ideal::from_exponents(&changed))
            });
            let found = search.found.iter().any(|repair| repair.change == Change::Exponent { generator, variable });
            assert_eq!(found, works, "generator {generator}, variable {variable} of {exponents:?}");
            any_works |= works;
        }
        let offered = repairs(&derivation);
        assert!(offered.exhaustive && offered.repairs.len() <= 5);
        assert!(offered.repairs.iter().all(|repair| is_table_ideal(repair.ideal.clone())));
        assert!(!any_works || !offered.repairs.is_empty());
        repairable += usize::from(any_works);
    }
    assert!(repairable > 50);
}

#[test]
fn the_papers_example_is_repaired_to_a_equals_four_at_any_scale() {
    for scale in [1, 100_000_000] {
        let example = |a: u32| {
            let exponents = [[9, 0, 0], [0, 5, 0], [0, 0, 7], [6, 2, 0], [a, 2, 1]];
            Ideal::from_exponents(&exponents.map(|generator| generator.map(|exponent| exponent * scale)))
        };
        assert!(repairs(&recognise(example(3))).repairs.iter().any(|repair| repair.ideal == example(4)));
    }
}

#[test]
fn each_kind_of_change_is_offered() {
    let offered = |exponents: &[[u32; 3]]| -> Vec<(Change, u32)> {
        let found = repairs(&recognise(Ideal::from_exponents(exponents))).repairs;
        found.iter().map(|repair| (repair.change, repair.exponent)).collect()
    };
    // Colour 1 of the paper's first example needs d = 4 = 2 + 2.
    let without_pure_power = offered(&[[4, 0, 0], [0, 3, 0], [1, 1, 0], [1, 0, 1]]);
    assert!(without_pure_power.contains(&(Change::AddPurePower { variable: 2 }, 3)));
    // (x², y³, z³, xy) is a table ideal.
    let with_extra = offered(&[[2, 0, 0], [0, 3, 0], [0, 0, 3], [1, 1, 0], [0, 2, 2]]);
    assert!(with_extra.contains(&(Change::Drop { generator: 4 }, 0)));
    // Colour 1 needs 4 = 6 − t for the exponent t that y has in both mixed generators.
    let shared =
        Ideal::from_exponents(&[[4, 0, 0, 0], [0, 6, 0, 0], [0, 0, 7, 0], [0, 0, 0, 7], [1, 1, 4, 0], [1, 1, 0, 4]]);
    let found = repairs(&recognise(shared)).repairs;
    assert!(found.iter().any(|r| r.change == Change::SharedExponent { variable: 1, from: 1 } && r.exponent == 2));
}
