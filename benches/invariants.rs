//! The Hilbert function and the strong Lefschetz property, each from the ideal's generators to the answer.
//!
//! `scripts/bench-invariants` runs these beside Macaulay2 on the same ideals, which are in `invariants.txt`.

use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, SamplingMode};
use table_ideals::{Characteristic, Ideal, Quotient, read_ideal};

fn ideal(name: &str) -> Ideal {
    let mut lines = include_str!("invariants.txt").lines();
    let text = lines.find_map(|line| line.strip_prefix(name)?.strip_prefix(": ")).expect("the ideal is listed");
    read_ideal(text).expect("the ideal can be read").into_ideal()
}

fn quotient(ideal: &Ideal) -> Quotient {
    Quotient::new(black_box(ideal)).expect("the ideal is Artinian")
}

fn main() {
    let mut criterion = Criterion::default().warm_up_time(Duration::from_millis(500)).configure_from_args();

    let table = ideal("table");
    criterion.bench_function("hilbert/table", |bencher| bencher.iter(|| quotient(&table).hilbert_function().unwrap()));

    let mut group = criterion.benchmark_group("slp");
    group.sample_size(10).sampling_mode(SamplingMode::Flat).measurement_time(Duration::from_secs(2));
    for number in [0, 32003] {
        let characteristic = Characteristic::new(number).expect("it is 0 or a prime");
        for name in ["product", "connected"] {
            let ideal = ideal(name);
            group.bench_function(format!("{name}-{number}"), |bencher| {
                bencher.iter(|| quotient(&ideal).lefschetz(characteristic).unwrap().strong_failure());
            });
        }
        let product = ideal("product");
        group.bench_function(format!("whole-product-{number}"), |bencher| {
            bencher.iter(|| quotient(&product).lefschetz_by_ranks(characteristic).unwrap().strong_failure());
        });
    }
    group.finish();
    criterion.final_summary();
}
