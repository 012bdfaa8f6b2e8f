//! Reading and recognising table ideals with n variables, n − 1 colours and entries up to 1000.
//!
//! Each family is also written to `target/tmp/classify-N.txt`, where `scripts/bench-classify` gives the same ideals to
//! the command line and to Macaulay2.

use std::fs;
use std::hint::black_box;

use criterion::{BatchSize, Criterion};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use table_ideals::{GeneralisedTable, Monomial, Power, Table, read_ideal, recognise};

/// The numbers of variables, each with how many different ideals take turns.
const FAMILIES: [(usize, usize); 4] = [(10, 200), (30, 20), (100, 1), (200, 1)];

const LARGEST_ENTRY: u32 = 1000;

/// A table with every entry positive, so that all its n(n + 1)/2 generators are minimal.
fn random_table(columns: usize, rng: &mut impl Rng) -> Table {
    let mut rows = vec![vec![0; columns]; columns];
    let mut next_diagonal = 0;
    let mut colour_sums = vec![rng.random_range(1..=LARGEST_ENTRY); columns];
    for colour in (1..columns).rev() {
        rows[colour][colour..].fill_with(|| rng.random_range(2..=LARGEST_ENTRY));
        let sum = rows[colour][colour..].iter().sum::<u32>() + next_diagonal;
        next_diagonal = rng.random_range(1..sum.min(LARGEST_ENTRY));
        rows[colour][colour - 1] = next_diagonal;
        colour_sums[colour - 1] = sum;
    }
    for (column, sum) in colour_sums.into_iter().enumerate() {
        rows[0][column] = sum + rows[1..=column].iter().map(|row| row[column]).sum::<u32>();
    }
    Table::new((0..columns).collect(), rows).expect("each colour's sum holds by construction")
}

fn random_text(variables: usize, rng: &mut impl Rng) -> String {
    let ideal = GeneralisedTable::new(vec![random_table(variables, rng)]).unwrap().ideal().unwrap();
    assert_eq!(ideal.generators().len(), variables * (variables + 1) / 2);
    let power = |power: &Power| format!("x{}^{}", power.variable + 1, power.exponent);
    let monomial = |monomial: &Monomial| monomial.powers().iter().map(power).collect::<Vec<_>>().join("*");
    ideal.generators().iter().map(monomial).collect::<Vec<_>>().join(", ")
}

fn main() {
    let criterion = &mut Criterion::default().sample_size(20).configure_from_args();
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    for (variables, count) in FAMILIES {
        let texts: Vec<String> = (0..count).map(|_| random_text(variables, rng)).collect();
        fs::write(format!("{}/classify-{variables}.txt", env!("CARGO_TARGET_TMPDIR")), texts.join("\n") + "\n")
            .unwrap();
        let ideals: Vec<_> = texts.iter().map(|text| read_ideal(text).unwrap().into_ideal()).collect();
        assert!(ideals.iter().all(|ideal| recognise(ideal.clone()).verdict().table().is_some()));

        let mut from_text = |name: &str, texts: &[String]| {
            let mut texts = texts.iter().cycle();
            criterion.bench_function(&format!("{name}/{variables}"), |bencher| {
                bencher.iter(|| recognise(read_ideal(black_box(texts.next().unwrap())).unwrap().into_ideal()));
            });
        };
        from_text("text", &texts);
        // Anything but a bare list goes through the whole grammar.
        from_text("script", &texts.iter().map(|text| format!("I = ideal({text});")).collect::<Vec<_>>());

        let mut ideals = ideals.iter().cycle();
        criterion.bench_function(&format!("ideal/{variables}"), |bencher| {
            bencher.iter_batched(|| ideals.next().unwrap().clone(), recognise, BatchSize::NumIterations(count as u64));
        });
    }
    criterion.final_summary();
}
