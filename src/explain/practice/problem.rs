//! Seeded problems. Links and printed worksheets name them by level and seed, so the draws must never change.

use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::algebra::{Ideal, Monomial, Ring, sort};
use crate::markup::{Prose, prose};
use crate::read::write_ideal;
use crate::table::random::Shape;

pub const LEVELS: [&str; 3] = ["1: one colour", "2: two colours", "3: three colours, with distractions"];

pub const PROBLEMS_ON_A_SHEET: u32 = 6;

pub fn worksheet_task() -> Prose {
    prose!(
        "For each ideal, find the [minimal generators|minimal generator]. In each [component] of $S(K)$, find the [possible first variables|possible first variable] $F(K)$, choose the first and pass to the [colon ideal], until no [mixed generator] is left. Then fill in the matrix and check its [colours|colour]. Is $K$ a table ideal?"
    )
}

/// The text of an ideal: that of a table with `level` colours, in half the cases with one exponent moved by one.
pub fn random_problem(level: u32, seed: u32) -> String {
    let (ring, generators) = draw(level, seed);
    write_ideal(&ring, &generators)
}

/// The problems of the seeds from this one on. A repeat gives way to the problem of a seed so far off that the next
/// worksheets do not use it, and the others keep their places.
pub fn worksheet_problems(level: u32, seed: u32) -> Vec<String> {
    const FAR: u32 = 1_000_003;
    let ideal_of = |seed: u32| {
        let (ring, generators) = draw(level, seed);
        let mut exponents: Vec<_> =
            generators.iter().map(|generator| generator.exponents(ring.names().len())).collect();
        sort::by(&mut exponents, Ord::cmp);
        exponents
    };
    let mut seeds: Vec<u32> = (0..PROBLEMS_ON_A_SHEET).map(|offset| seed.wrapping_add(offset)).collect();
    for position in 1..seeds.len() {
        if seeds[..position].iter().any(|&earlier| ideal_of(earlier) == ideal_of(seeds[position])) {
            let taken: Vec<_> = seeds.iter().copied().map(ideal_of).collect();
            while taken.contains(&ideal_of(seeds[position])) {
                seeds[position] = seeds[position].wrapping_add(FAR);
            }
        }
    }
    seeds.into_iter().map(|seed| random_problem(level, seed)).collect()
}

fn draw(level: u32, seed: u32) -> (Ring, Vec<Monomial>) {
    let rng = &mut ChaCha8Rng::seed_from_u64(u64::from(level) << 32 | u64::from(seed));
    let colours = level.clamp(1, LEVELS.len() as u32) as usize;
    let columns = colours + 1 + usize::from(colours < 3 && rng.random());
    let table = Shape::new(colours, columns, 3).expect("s < n").normal(rng);
    let mut generators: Vec<Monomial> = table.generators().map(|(_, generator)| generator).collect();
    if rng.random() {
        // A move that makes a generator redundant would leave little to do.
        let is_minimal = |moved: &Vec<Monomial>| Ideal::new(columns, moved.clone()).generators().len() == moved.len();
        generators = (0..20).map(|_| with_one_exponent_moved(&generators, rng)).find(is_minimal).unwrap_or(generators);
    }
    let variable_count = columns + usize::from(colours == 3);
    if colours == 3 {
        let multiple = &generators[rng.random_range(0..generators.len())];
        let redundant = multiple.with_exponent(columns, 1);
        generators.extend([Monomial::pure_power(columns, rng.random_range(2..6)), redundant]);
    }
    let mut renaming: Vec<usize> = (0..variable_count).collect();
    renaming.shuffle(rng);
    generators.iter_mut().for_each(|generator| generator.rename(&renaming));
    let names = ["v", "w", "x", "y", "z"];
    let names = if variable_count == 2 { &names[2..4] } else { &names[names.len() - variable_count..] };
    (Ring::new(names.iter().map(|&name| name.into()).collect(), None), generators)
}

fn with_one_exponent_moved(generators: &[Monomial], rng: &mut impl Rng) -> Vec<Monomial> {
    let mut generators = generators.to_vec();
    let position = rng.random_range(0..generators.len());
    let powers = generators[position].powers();
    let power = powers[rng.random_range(0..powers.len())];
    let moved = if power.exponent > 1 && rng.random() { power.exponent - 1 } else { power.exponent + 1 };
    generators[position] = generators[position].with_exponent(power.variable, moved);
    generators
}
