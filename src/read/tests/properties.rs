use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;

use super::*;
use crate::algebra::Ideal;
use crate::markup::{Typesetter, formula};

/// Names that collide with each other, with commands, with fields or with the systems' own words.
pub const AWKWARD_NAMES: [&str; 42] = [
    "x", "y", "xy", "x1", "x2", "x12", "x_3", "x_03", "x_a", "y_(1,2)", "y_(1,ab)", "z_1", "x'", "α", "π", "λ_1", "Γ",
    "alpha", "pi", "R", "I", "K", "k", "F_2", "Q", "h", "i", "e", "o1", "ideal", "ring", "dim", "gens", "lambda",
    "for", "end", "foo", "a1b", "var", "std", "res", "int",
];

pub const SYSTEMS: [System; 4] = [System::Macaulay2, System::Singular, System::Sage, System::Oscar];

pub fn config(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

fn ideals() -> impl Strategy<Value = (Ring, Ideal)> {
    let names = subsequence(&AWKWARD_NAMES[..], 1..5).prop_shuffle();
    let exponent = select(&[0, 0, 0, 1, 1, 2, 12, u32::MAX][..]);
    let rows = prop::collection::vec(prop::array::uniform4(exponent), 0..6);
    (names, select(&[None, None, Some(0), Some(2), Some(32003)][..]), rows).prop_map(|(names, characteristic, rows)| {
        let ideal = Ideal::new(names.len(), rows.iter().map(|row| Monomial::from_exponents(&row[..names.len()])));
        (Ring::new(names.into_iter().map(String::from).collect(), characteristic), ideal)
    })
}

fn small_ideal() -> impl Strategy<Value = Ideal> {
    prop::collection::vec(prop::array::uniform3(0..3u32), 1..4).prop_map(|rows| Ideal::from_exponents(&rows))
}

proptest! {
    #![proptest_config(config(600))]

    #[test]
    fn whatever_we_print_reads_back((ring, ideal) in ideals()) {
        let set = Typesetter::new(&ring);
        let typeset = formula!("# ⊂ #", set.ideal(ideal.generators()), set.polynomial_ring());
        for text in [write_ideal(&ring, ideal.generators()), typeset.to_string(), format!("${}$", typeset.latex())] {
            let reading = read_ideal(&text).map_err(|error| TestCaseError::fail(format!("{text}: {error}")))?;
            prop_assert_eq!(&reading.ideal, &ideal, "{}", text);
            prop_assert_eq!(reading.ring.characteristic(), ring.characteristic(), "{}", text);
            prop_assert!(reading.ring.names().iter().zip(ring.names()).all(|(a, b)| same_variable(a, b)), "{}", text);
        }
        for system in SYSTEMS {
            let code = write_code(system, &ring, &ideal, Some("https://example.org/#ideal=x\nquit"));
            let reading = read_ideal(&code).map_err(|error| TestCaseError::fail(format!("{code}: {error}")))?;
            prop_assert_eq!(&reading.ideal, &ideal, "{}", code);
            prop_assert_eq!(reading.ring.characteristic(), ring.characteristic().or(Some(0)), "{}", code);
        }
    }

    #[test]
    fn a_product_between_commas_reads_as_it_does_with_spaces_in_it(
        text in r"(I = |f = x; |ring r=0,\(x,x1,y\),dp; ideal i=)?([fmxyI](_?(0|1|2|01|10))?(\^[0-3]|\^4294967295)?(\*|\*|, |,|,\n)){0,6}[xy][12]?\^2"
    ) {
        // Of two mistakes in one product, either may be named.
        prop_assert_eq!(read_ideal(&text).ok(), read_ideal(&text.replace(',', " ,")).ok());
    }

    #[test]
    fn the_first_of_each_minimal_generator_is_kept(
        rows in prop::collection::vec(prop::array::uniform4(select(&[0, 0, 1, 2, 3, u32::MAX][..])), 1..12),
        width in 1..=4usize,
        // A long list takes another way than a short one.
        copies in select(&[1, 1, 130][..]),
    ) {
        let rows = [rows.clone(), vec![rows[0]; copies - 1]].concat();
        let listed: Vec<Monomial> = rows.iter().map(|row| Monomial::from_exponents(&row[..width])).collect();
        let is_needed = |&(position, generator): &(usize, &Monomial)| {
            !listed[..position].contains(generator) && listed.iter().all(|other| other == generator || !other.divides(generator))
        };
        let needed: Vec<Monomial> = listed.iter().enumerate().filter(is_needed).map(|pair| pair.1.clone()).collect();
        let reading = read_ideal(&write_ideal(&Ring::numbered(width), &listed)).unwrap();
        prop_assert_eq!(reading.ideal.generators(), needed);
    }

    #[test]
    fn operations_agree_with_their_definitions(left in small_ideal(), right in small_ideal()) {
        let names = ["x", "y", "z"].map(String::from);
        let [i, j] = [&left, &right].map(|ideal| write_generators(&names, ideal.generators(), "1", "0"));
        let read = |operation: &str| read_ideal(&format!("k[x,y,z]; I = ({i}); J = ({j}); {operation}")).unwrap().ideal;
        prop_assert_eq!(read("I^3"), left.product(&left).unwrap().product(&left).unwrap());
        let (colon, meet) = (read("I : J"), read("I ∩ J"));
        for digits in 0..27 {
            let monomial = Monomial::from_exponents(&[digits / 9, digits / 3 % 3, digits % 3]);
            let lands_in_left = |generator: &Monomial| left.contains(&monomial.times(generator).unwrap());
            prop_assert_eq!(colon.contains(&monomial), right.generators().iter().all(lands_in_left));
            prop_assert_eq!(meet.contains(&monomial), left.contains(&monomial) && right.contains(&monomial));
        }
    }
}

#[test]
fn the_ring_is_written_only_when_it_is_needed() {
    let write = |text| read_ideal(text).map(|reading| write_ideal(&reading.ring, reading.ideal.generators())).unwrap();
    assert_eq!(write("x1^9, x2^5, x1^6 x2^2 in k[x1, x2]"), "x1^9, x2^5, x1^6*x2^2");
    assert_eq!(write("x, y in k[y, x]"), "(x, y) in k[y, x]");
}

#[test]
fn every_prefix_and_suffix_of_a_sample_gets_an_answer_with_a_valid_place() {
    for case in cases::cases().chain(cases::readings()) {
        for (cut, _) in case.text.char_indices() {
            for text in <[&str; 2]>::from(case.text.split_at(cut)) {
                let span = read_ideal(text).err().and_then(|error| error.span());
                assert!(span.is_none_or(|span| text.get(span).is_some()), "{text}");
            }
        }
    }
}
