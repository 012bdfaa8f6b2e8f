//! Laws that hold for all ideals and tables, on seeded random ones.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use table_ideals::{GeneralisedTable, Ideal, Monomial, Table, recognise};

const VARIABLES: usize = 8;

/// A table in normal form on some variables, built from the definition with entries taken from `draws`.
fn normal_table(columns: &[usize], draws: &mut impl Iterator<Item = u32>) -> Table {
    let mut draw = |bound: u32| draws.next().unwrap() % bound;
    let n = columns.len();
    let s = if n == 1 { 0 } else { 1 + draw(n as u32 - 1) as usize };
    let mut rows = vec![vec![0; n]; s + 1];
    for (i, j) in (1..=s).flat_map(|i| (i..n).map(move |j| (i, j))) {
        rows[i][j] = draw(3) + if i == s { 2 } else { 0 };
    }
    for k in (1..=s).rev() {
        rows[k][n - 1] += 1;
        let outside = rows[k][k..].iter().sum::<u32>() + rows.get(k + 1).map_or(0, |next| next[k]);
        rows[k][k - 1] = 1 + draw(outside - 1);
        rows[0][k - 1] = outside + (1..k).map(|i| rows[i][k - 1]).sum::<u32>();
    }
    let tops: Vec<u32> = (s..n).map(|j| (1..=s).map(|i| rows[i][j]).sum::<u32>() + 1 + draw(5)).collect();
    rows[0][s..].copy_from_slice(&tops);
    Table::new(columns.to_vec(), rows).unwrap()
}

fn renamings() -> impl Strategy<Value = Vec<usize>> {
    Just((0..VARIABLES).collect::<Vec<_>>()).prop_shuffle()
}

fn normal_forms() -> impl Strategy<Value = GeneralisedTable> {
    (renamings(), 1..=VARIABLES, vec(any::<u32>(), 80)).prop_map(|(order, width, draws)| {
        let draws = &mut draws.into_iter();
        GeneralisedTable::new(order.chunks(width).map(|columns| normal_table(columns, draws)).collect()).unwrap()
    })
}

/// The exponents of a table ideal, with perhaps one of them moved.
fn near_table_ideals() -> impl Strategy<Value = Vec<Vec<u32>>> {
    (normal_forms(), any::<prop::sample::Index>(), 0..VARIABLES, 0..2u32).prop_map(
        |(table, generator, variable, step)| {
            let mut exponents: Vec<Vec<u32>> =
                table.ideal().unwrap().generators().iter().map(|m| m.exponents(VARIABLES)).collect();
            generator.get_mut(&mut exponents)[variable] += step;
            exponents
        },
    )
}

fn small_monomials() -> impl Strategy<Value = Monomial> {
    vec(prop_oneof![Just(0), 0..5u32], 4).prop_map(|exponents| Monomial::from_exponents(&exponents))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2109), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_normal_form_is_recovered_from_its_ideal(table in normal_forms()) {
        prop_assert!(table.is_normal());
        let derivation = recognise(table.ideal().unwrap());
        prop_assert_eq!(derivation.verdict().table(), Some(&table));
        prop_assert_eq!(derivation.check(), Ok(()));
    }

    #[test]
    fn names_order_and_redundant_generators_do_not_matter(
        (exponents, shuffled) in near_table_ideals().prop_flat_map(|list| (Just(list.clone()), Just(list).prop_shuffle())),
        renaming in renamings(),
        factors in vec(vec(0..2u32, VARIABLES), 0..4),
    ) {
        let multiples = shuffled.iter().zip(&factors).map(|(a, b)| a.iter().zip(b).map(|(a, b)| a + b).collect());
        let rename = |old: Vec<u32>| (0..VARIABLES).map(|new| old[renaming[new]]).collect::<Vec<_>>();
        let disguised: Vec<Vec<u32>> = multiples.chain(shuffled.clone()).map(rename).collect();
        let [plain, disguised] = [exponents, disguised].map(|exponents| recognise(Ideal::from_exponents(&exponents)));
        prop_assert_eq!((plain.check(), disguised.check()), (Ok(()), Ok(())));

        let renamed_back = disguised.verdict().table().map(|found| {
            let back = |table: &Table| Table::new(table.columns().iter().map(|&new| renaming[new]).collect(), table.rows().to_vec());
            GeneralisedTable::new(found.tables().iter().map(|table| back(table).unwrap()).collect()).unwrap()
        });
        prop_assert_eq!(plain.verdict().table(), renamed_back.as_ref());
    }

    #[test]
    fn minimal_generators_are_those_that_nothing_else_divides(given in vec(small_monomials(), 0..30)) {
        let is_minimal = |&(at, m): &(usize, &Monomial)| !given[..at].contains(m) && given.iter().all(|d| d == m || !d.divides(m));
        let minimal: Vec<Monomial> = given.iter().enumerate().filter(is_minimal).map(|(_, m)| m.clone()).collect();
        let ideal = Ideal::new(4, given.clone());
        prop_assert_eq!(ideal.generators(), minimal);
    }

    #[test]
    fn ideal_operations_meet_their_definitions(
        a in vec(small_monomials(), 0..5), b in vec(small_monomials(), 0..5), m in small_monomials(), f in small_monomials(),
    ) {
        let [left, right] = [&a, &b].map(|generators| Ideal::new(4, generators.clone()));
        let mf = m.times(&f).unwrap();
        prop_assert_eq!(left.sum(&right).contains(&m), left.contains(&m) || right.contains(&m));
        prop_assert_eq!(left.intersection(&right).unwrap().contains(&mf), left.contains(&mf) && right.contains(&mf));
        prop_assert_eq!(left.colon(&f).contains(&m), left.contains(&mf));
        let has_factors = a.iter().any(|a| b.iter().any(|b| a.times(b).unwrap().divides(&mf)));
        prop_assert_eq!(left.product(&right).unwrap().contains(&mf), has_factors);
    }
}
