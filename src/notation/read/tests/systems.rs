//! Opt-in tests against real Macaulay2 and Singular: `cargo test systems -- --ignored`.

use std::io::Write;
use std::process::{Command, Stdio};

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::properties::AWKWARD_NAMES;
use super::*;
use crate::algebra::Ideal;
use crate::notation::read::names::greek_spelling;

const MACAULAY2: [&str; 6] = ["M2", "--silent", "--no-readline", "-q", "--print-width", "79"];
const SINGULAR: [&str; 2] = ["Singular", "-q"];

fn run(program: &[&str], input: &str) -> String {
    let mut command = Command::new(program[0]);
    command.args(&program[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("cannot start {}: {error}", program[0]));
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input.as_bytes()));
        child.wait_with_output().unwrap()
    });
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    String::from_utf8(output.stdout).unwrap()
}

fn random_ideal(variables: usize, exponents: &[u32], rng: &mut impl Rng) -> Ideal {
    let count = rng.random_range(2..30);
    let mut row = || (0..variables).map(|_| *exponents.choose(rng).unwrap()).collect::<Vec<_>>();
    Ideal::new(variables, (0..count).map(|_| Monomial::from_exponents(&row())).filter(|row| !row.is_one()))
}

fn awkward_ideals() -> Vec<(Ring, Ideal)> {
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    let greek: Vec<String> = ('α'..='ω').filter_map(greek_spelling).map(String::from).collect();
    let mut rings: Vec<Vec<String>> = vec![greek];
    let pairs = AWKWARD_NAMES.iter().filter(|&&name| name != "x").map(|&name| vec![name, "x"]);
    let groups = AWKWARD_NAMES.chunks(6).map(<[_]>::to_vec);
    rings.extend(pairs.chain(groups).map(|names| names.into_iter().map(String::from).collect()));
    let mut ideals: Vec<_> = (rings.into_iter().zip([None, Some(2), Some(32003)].into_iter().cycle()))
        .map(|(names, prime)| (Ring::new(names.clone(), prime), random_ideal(names.len(), &[0, 1, 2, 3, 11], rng)))
        .collect();
    let extremes: [&[[u32; 2]]; 3] = [&[], &[[0, 0]], &[[2_000_000_000, 0], [40_000, 1]]];
    ideals.extend(
        extremes.map(|rows| (Ring::numbered(2), Ideal::new(2, rows.iter().map(|row| Monomial::from_exponents(row))))),
    );
    ideals
}

/// Runs each ideal's code and then `query`, which prints `@`, the characteristic and all the exponents on one line.
fn check_exported_code(system: System, program: &[&str], query: &str) {
    let ideals = awkward_ideals();
    let code = |(ring, ideal): &(Ring, Ideal)| {
        let code = write_code(system, ring, ideal, Some("https://example.org/#ideal=x"));
        let name = code.lines().last().unwrap().trim_start_matches("ideal ").split(' ').next().unwrap();
        format!("{code}{}\n", query.replace("IDEAL", name))
    };
    let output = run(program, &ideals.iter().map(code).collect::<String>());
    let answers: Vec<&str> = output.lines().filter_map(|line| line.strip_prefix('@')).collect();
    assert!(answers.len() == ideals.len() && !output.contains("   ? "), "{output}");
    for (answer, (ring, ideal)) in answers.iter().zip(&ideals) {
        let numbers: Vec<u32> = answer.split(|c: char| !c.is_ascii_digit()).filter_map(|n| n.parse().ok()).collect();
        let exponents = ideal.generators().iter().flat_map(|generator| generator.exponents(ring.names().len()));
        let expected: Vec<u32> = [ring.characteristic().unwrap_or(0)].into_iter().chain(exponents).collect();
        assert_eq!(numbers, expected, "{}", code(&(ring.clone(), ideal.clone())));
    }
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_runs_the_exported_code() {
    let query = "printWidth = 0; print(\"@\" | toString(char ring IDEAL, exponents \\ IDEAL_*))\nclearAll";
    check_exported_code(System::Macaulay2, &MACAULAY2, query);
}

#[test]
#[ignore = "needs Singular"]
fn singular_runs_the_exported_code() {
    let query = "string answer = \"@\" + string(char(basering)); int nth;\n\
                 for (nth = 1; nth <= size(IDEAL); nth++) { answer = answer + \" \" + string(leadexp(IDEAL[nth])); }\n\
                 answer; kill answer, nth; kill basering;";
    check_exported_code(System::Singular, &SINGULAR, query);
}

/// Ideals long enough to wrap, in each form that Macaulay2 prints: the output alone must give the ideal back.
#[test]
#[ignore = "needs Macaulay2"]
fn what_macaulay2_prints_is_read() {
    let rng = &mut ChaCha8Rng::seed_from_u64(2);
    let rings = ["a b c d e", "x_1 x_2 x_3 x_10 x_11", "x1 x2 x3 y10", "y_(1,1) y_(1,2) y_(2,10) z_0", "α β γ δ"];
    let forms = ["I", "monomialIdeal I", "gens I", "I_*", "R/I", "toString I", "tex I", "transpose gens I"];
    let (mut input, mut expected) = (String::new(), Vec::new());
    for names in rings.iter().cycle().take(30) {
        let ring = Ring::new(names.split(' ').map(String::from).collect(), None);
        let count = ring.names().len();
        let pure_powers = Ideal::new(count, (0..count).map(|variable| Monomial::pure_power(variable, 200)));
        let ideal = random_ideal(count, &[0, 1, 2, 3, 7, 10, 123], rng).sum(&pure_powers);
        input += &write_code(System::Macaulay2, &ring, &ideal, None);
        for form in forms {
            input += &format!("{form}\n");
            expected.push(ideal.clone());
        }
        input += "clearAll\n";
    }
    let output = run(&MACAULAY2, &input);
    let printed = output.split("\ni").filter_map(|cell| cell.split_once('\n')).map(|(_, printed)| printed);
    let printed: Vec<&str> = printed.filter(|printed| printed.contains(" = ")).collect();
    assert_eq!(printed.len(), expected.len());
    let is_wrong = |(text, ideal): &(&&str, &Ideal)| read_ideal(text).map(Reading::into_ideal).as_ref() != Ok(ideal);
    let wrong: Vec<_> = printed
        .iter()
        .zip(&expected)
        .filter(is_wrong)
        .map(|(text, _)| format!("{text}{:.200}", outcome(text)))
        .collect();
    assert!(wrong.is_empty(), "{} of {}:\n{}", wrong.len(), printed.len(), wrong.join("\n"));
}
