//! Verdicts on their own, gluings and witnesses, as `table-ideals invariants` and `export` give them.
//! The tests that need Macaulay2 are opt-in: `scripts/test --external`.
#![cfg(feature = "cli")]

mod common;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

use num_bigint::BigInt;
use serde_json::{Value, from_value, json};

const FAILING: &str = "x^3, y^3, z^3, x y z";
const GLUED: &str = "x^2, x y^2, y^4, y z, z^2";
const LARGE: &str = "x^600, y^500, z^500, x^400 y^200, x^300 y^300, y^200 z^300, x^300 y^200 z^100";
/// Symmetric and with the SLP, but without a gluing.
const UNGLUED: &str = "x^3, x^2 z^2, x y, y^5, y z, z^3";
const UNREAD: &str = "Take $(x^4,y^7,x^2y^3)$ to the third.";

fn printed(arguments: &[&str]) -> String {
    let output = common::run(arguments, "");
    assert_eq!(output.code, 0, "{arguments:?}: {}{}", output.stdout, output.stderr);
    output.stdout
}

fn report(arguments: &[&str]) -> Value {
    serde_json::from_str(&printed(&[&["invariants", "--json"], arguments].concat())).unwrap()
}

fn assert_holds(text: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(text.contains(part), "{part} is missing from {text}"));
}

#[test]
fn one_property_comes_alone_and_agrees_with_macaulay2() {
    for case in common::cases("lefschetz") {
        let ideal = [case["text"].as_str().unwrap(), "--char", &case["characteristic"].to_string()];
        for (asked, other) in [("wlp", "slp"), ("slp", "wlp")] {
            let found = report(&[&ideal[..], &[&format!("--{asked}")]].concat());
            assert_eq!(found[asked], case[asked], "{case}");
            assert_eq!(found.get(format!("{asked}_failure")).is_some(), case[asked] == false, "{case}");
            assert_eq!([found.get(other), found.get("jordan_type")], [None, None], "{case}");
        }
    }
    let both = report(&[FAILING, "--wlp", "--slp", "--verify"]);
    assert_eq!((&both["wlp"], &both["slp"], both.get("jordan_type")), (&json!(false), &json!(false), None));
}

#[test]
fn a_gluing_decides_where_ranks_cannot() {
    let found = report(&[LARGE, "--gluing", "--lefschetz"]);
    let boxes = json!([
        {"corner": [0, 0, 0], "sides": [600, 200, 500]},
        {"corner": [0, 200, 0], "sides": [300, 300, 300]},
        {"corner": [300, 200, 0], "sides": [100, 100, 100]},
    ]);
    assert_eq!(found["gluing"], json!([{"variables": ["x", "y", "z"], "boxes": boxes}]));
    assert_eq!(
        [&found["dimension"], &found["slp"], &found["method"]],
        [&json!("88000000"), &json!(true), &json!("gluing")]
    );
    let cells = |strings: &Value| {
        strings["length"].as_u64().unwrap() * strings["count"].as_str().unwrap().parse::<u64>().unwrap()
    };
    assert_eq!(found["jordan_type"].as_array().unwrap().iter().map(cells).sum::<u64>(), 88_000_000);
    assert_eq!(report(&[LARGE, "--slp", "--char", "1301"])["slp"], true);
    assert_eq!(report(&[GLUED, "--slp", "--verify"])["method"], "ranks");
    assert_eq!(report(&["x^600, y^700, x^300 y^350", "--slp"])["method"], "two-variables");
}

#[test]
fn boxes_with_one_centre_give_the_failing_primes_that_ranks_do() {
    let text = "x^6, y^5, z^5, x^4 y^2, x^3 y^3, y^2 z^3, x^3 y^2 z";
    let fails = |prime: &&str| report(&[text, "--slp", "--verify", "--char", prime])["slp"] == false;
    let failing: Vec<&str> = ["2", "3", "5", "7", "11", "13", "17"].into_iter().filter(fails).collect();
    assert_eq!(report(&[text, "--primes"])["failing_primes"]["slp"], json!(failing));
}

#[test]
fn each_component_has_its_boxes_or_null() {
    let found = report(&[&format!("{UNGLUED}, a^4, b^7, a^2 b^3"), "--gluing"]);
    let table = json!([{"corner": [0, 0], "sides": [2, 7]}, {"corner": [2, 0], "sides": [2, 3]}]);
    let expected = json!([{"variables": ["a", "b"], "boxes": table}, {"variables": ["x", "y", "z"], "boxes": null}]);
    assert_eq!((&found["gluing"], found.get("refused"), found.get("slp")), (&expected, None, None));
}

#[test]
fn a_gluing_in_words_stops_at_tables_and_its_absence_is_no_failure() {
    let verdict = "but it is glued from 3 boxes with one centre, so it has the SLP";
    assert_holds(
        &printed(&["invariants", GLUED, "--gluing"]),
        &["Not a table ideal", verdict, "1. Cut K at", "is a table ideal"],
    );
    assert_holds(
        &printed(&["invariants", "x^5, y^3, z^3, x y, x z", "--gluing"]),
        &["2 boxes with centres within 1/2"],
    );
    let without = printed(&["invariants", UNGLUED, "--gluing"]);
    assert!(
        without.contains("This says nothing about the Lefschetz properties") && !without.contains("fails"),
        "{without}"
    );
}

/// What is left of a witness after the map, or after its transpose, by plain multiplication or contraction.
fn remainder(found: &Value, failure: &Value) -> Vec<BigInt> {
    let generators: Vec<Vec<i64>> = from_value(found["generators"].clone()).unwrap();
    let is_standard = |monomial: &[i64]| {
        let divides = |generator: &Vec<i64>| generator.iter().zip(monomial).all(|(own, other)| own <= other);
        monomial.iter().all(|&exponent| exponent >= 0) && !generators.iter().any(divides)
    };
    let [degree, power] = ["degree", "power"].map(|field| failure[field].as_i64().unwrap());
    let size = |degree: i64| found["hilbert"][degree as usize].as_str().unwrap().parse::<u64>().unwrap();
    let is_kernel = size(degree) <= size(degree + power);
    assert_eq!(failure["witness"]["kind"], if is_kernel { "kernel" } else { "cokernel" });
    let mut form = BTreeMap::<Vec<i64>, BigInt>::new();
    for term in failure["witness"]["terms"].as_array().unwrap() {
        let monomial: Vec<i64> = from_value(term["monomial"].clone()).unwrap();
        assert!(is_standard(&monomial) && monomial.iter().sum::<i64>() == degree + if is_kernel { 0 } else { power });
        *form.entry(monomial).or_default() += term["coefficient"].as_str().unwrap().parse::<BigInt>().unwrap();
    }
    let prime = found["characteristic"].as_u64().unwrap();
    let is_not_zero = |number: &BigInt| if prime == 0 { number.clone() } else { number % prime } != BigInt::ZERO;
    assert!(form.values().any(is_not_zero));
    for _ in 0..power {
        for (monomial, coefficient) in std::mem::take(&mut form) {
            for variable in 0..monomial.len() {
                let mut next = monomial.clone();
                next[variable] += if is_kernel { 1 } else { -1 };
                if is_standard(&next) {
                    *form.entry(next).or_default() += &coefficient;
                }
            }
        }
    }
    form.into_values().filter(is_not_zero).collect()
}

#[test]
fn each_failing_map_kills_its_witness() {
    let mut kinds = BTreeMap::<String, usize>::new();
    for case in [common::cases("lefschetz"), common::cases("ranks")].concat() {
        let found =
            report(&[case["text"].as_str().unwrap(), "--char", &case["characteristic"].to_string(), "--witness"]);
        for failure in ["wlp_failure", "slp_failure"].into_iter().filter_map(|field| found.get(field)) {
            assert_eq!(remainder(&found, failure), [], "{case}");
            *kinds.entry(failure["witness"]["kind"].to_string()).or_default() += 1;
        }
    }
    assert_eq!(kinds.len(), 2, "{kinds:?}");
    assert_holds(
        &printed(&["invariants", FAILING, "--witness"]),
        &["f = x^2 − x*y − x*z + y^2 − y*z + z^2", "ℓ*f = 0"],
    );
}

#[test]
fn a_refusal_keeps_the_notes() {
    let text = "R = ZZ/3[x,y]; ideal(x^2, x*y, 3*y^2)";
    let output = common::run(&["invariants", text], "");
    assert_eq!(output.code, 2);
    assert_holds(&output.stderr, &["no power of y", "A generator was left out"]);
    let found: Value = serde_json::from_str(&common::run(&["invariants", text, "--json"], "").stdout).unwrap();
    assert_holds(found["notes"][0].as_str().unwrap(), &["A generator was left out"]);
}

#[test]
fn an_unread_sentence_is_quoted_in_every_answer() {
    assert_eq!(report(&[UNREAD])["unread"], json!([UNREAD]));
    assert_eq!(report(&[GLUED]).get("unread"), None);
    assert_holds(&printed(&["invariants", UNREAD]), &["about the formula alone", UNREAD]);
    for format in
        ["latex", "latex-document", "latex-proof", "macaulay2", "singular", "sage", "oscar", "json", "tikz", "svg"]
    {
        let document = printed(&["export", "-f", format, UNREAD]);
        assert!(document.contains(" to the third."), "{document}");
    }
}

#[test]
fn latex_has_a_proposition_for_a_gluing_and_for_a_witness() {
    let latex = |format, ideal| printed(&["export", "-f", format, ideal]);
    for format in ["latex", "latex-proof"] {
        assert_holds(&latex(format, GLUED), &[r"\begin{proposition}", "3 boxes with one centre", r"\end{proof}"]);
        assert_holds(&latex(format, FAILING), &["fails the weak Lefschetz property", "f=x^{2}-xy-xz+y^{2}"]);
    }
    assert!(!latex("latex", UNGLUED).contains("proposition"));
    let output = common::run(&["export", "-f", "latex-proof", UNGLUED], "");
    assert!(output.code == 2 && output.stderr.contains("has the strong"), "{}", output.stderr);
    assert_eq!(common::run(&["export", "-f", "singular", "--check", GLUED], "").code, 2);
}

fn checks(arguments: &[&str]) -> String {
    printed(&[&["export", "-f", "macaulay2", "--check"], arguments].concat())
}

/// Whether Macaulay2 runs a script to its end, and what it printed.
fn macaulay2(name: &str, script: &str) -> (bool, String) {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.m2"));
    fs::write(&file, script).unwrap();
    let output = Command::new("M2").arg("--script").arg(&file).output().unwrap();
    (output.status.success(), String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into())
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_confirms_what_is_shown() {
    let inputs: [&[&str]; 14] = [
        &["x^9, y^5, z^7, x^6 y^2, x^4 y^2 z, w^3"],
        &["--table", "[[12,7,5,4],[3,4,3,2],[0,3,2,1]]"],
        &[GLUED],
        &[GLUED, "--char", "2"],
        &[LARGE],
        &[UNGLUED],
        &[FAILING],
        &["x^2, y^2", "--char", "2"],
        &["x^10, y^10, z^10, x^3 y^3 z^3", "--char", "11"],
        &["x_1^2, ..., x_8^2, x_1 x_2, x_2 x_3, x_3 x_4, x_4 x_5, x_5 x_6, x_6 x_7, x_7 x_8"],
        &["QQ[s, n, i, k, R, I, witness]/(s^5, n^3, i^3, s n, s i, k^4, R^7, k^2 R^3, I, witness^2)"],
        &["x^3, y^3, z^3, x y z, a^2, a b^2, b^4, b c, c^2"],
        &["x^2, x y"],
        &["x, 1"],
    ];
    for input in inputs {
        let (passes, output) = macaulay2("checks", &checks(input));
        assert!(passes && output.contains("All checks passed."), "{input:?}: {output}");
    }
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_rejects_a_script_that_was_tampered_with() {
    let (table, half) = ("x^4, y^7, x^2 y^3", "x^5, y^3, z^3, x y, x z");
    let cokernel = "ZZ/2[x,y,z]/(x^6, y^5, z^5, x^4 z^4)";
    let changes = [
        (table, "{{4, 7}, {2, 4}}", "{{4, 7}, {1, 4}}"),
        (table, "hilbertValues = {1, 2,", "hilbertValues = {1, 3,"),
        (half, "checkCut(piece0, x,", "checkCut(piece0, x^2,"),
        (half, "piece2 = {x,", "piece2 = {y,"),
        (half, "twiceCentre) == {4, 5}", "twiceCentre) == {4, 4}"),
        (FAILING, "sum {1*x^2", "sum {2*x^2"),
        (FAILING, "witness = sum", "witness = 0 * sum"),
        (FAILING, "witness = sum", "witness = x^2 * y^2 * sum"),
        (cokernel, "witness = sum {", "witness = sum {x^4*y^4, "),
    ];
    for (ideal, old, new) in changes {
        let script = checks(&[ideal]);
        assert_holds(&script, &[old]);
        let (passes, output) = macaulay2("tampered", &script.replace(old, new));
        assert!(!passes && output.contains("assertion failed"), "{new}: {output}");
    }
}
