//! `table-ideals invariants`, as a user runs it.
#![cfg(feature = "cli")]

mod common;

use serde_json::{Value, json};

/// The exit code, standard output and standard error.
fn run(arguments: &[&str]) -> (i32, String, String) {
    let output = common::run(&[&["invariants"], arguments].concat(), "");
    (output.code, output.stdout, output.stderr)
}

fn report(arguments: &[&str]) -> Value {
    let (code, out, error) = run(&[arguments, &["--json"]].concat());
    assert_eq!(code, 0, "{out}{error}");
    serde_json::from_str(&out).unwrap()
}

#[test]
fn ideals_from_the_literature_agree_with_macaulay2() {
    for line in include_str!("cases/lefschetz.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        // The cases list the Hilbert function from the socle degree down.
        let hilbert: Vec<String> = case["hilbert"].as_array().unwrap().iter().rev().map(Value::to_string).collect();
        for method in ["--lefschetz", "--verify"] {
            let found =
                report(&[case["text"].as_str().unwrap(), "--char", &case["characteristic"].to_string(), method]);
            assert_eq!(found["hilbert"], json!(hilbert), "{line}");
            assert_eq!(found["socle_degree"], hilbert.len() - 1, "{line}");
            assert_eq!(found["symmetric"], hilbert.iter().eq(hilbert.iter().rev()), "{line}");
            assert_eq!([&found["wlp"], &found["slp"]], [&case["wlp"], &case["slp"]], "{line}");
        }
    }
}

#[test]
fn the_jordan_types_of_random_ideals_give_the_ranks_of_macaulay2() {
    for line in include_str!("cases/ranks.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let found =
            report(&[case["text"].as_str().unwrap(), "--char", &case["characteristic"].to_string(), "--lefschetz"]);
        let degrees = found["hilbert"].as_array().unwrap().len();
        let mut ranks: Vec<Vec<u64>> = (0..degrees).map(|degree| vec![0; degrees - degree]).collect();
        for strings in found["jordan_type"].as_array().unwrap() {
            let [first, length] = ["degree", "length"].map(|field| strings[field].as_u64().unwrap() as usize);
            let count: u64 = strings["count"].as_str().unwrap().parse().unwrap();
            for step in 0..length {
                ranks[first + step][..length - step].iter_mut().for_each(|rank| *rank += count);
            }
        }
        assert_eq!(json!(ranks), case["ranks"], "{line}");
        assert_eq!(found["socle"]["dimension"], case["socle"].to_string(), "{line}");
    }
}

#[test]
fn the_whole_report_of_a_small_failure() {
    // The basis is 1; x, y; xy, and (x + y)² = 2xy.
    let expected = json!({
        "version": 1, "variables": ["x", "y"], "table": true, "dimension": "4", "socle_degree": 2,
        "hilbert": ["1", "2", "1"], "symmetric": true,
        "socle": {"dimension": "1", "level": true, "gorenstein": true, "monomials": [[1, 1]]},
        "characteristic": 2, "wlp": true, "slp": false, "method": "factors",
        "slp_failure": {"degree": 0, "power": 2, "rank": "0", "needed": "1"},
        "jordan_type": [{"degree": 0, "length": 2, "count": "1"}, {"degree": 1, "length": 2, "count": "1"}],
    });
    assert_eq!(report(&["x^2, y^2", "--char", "2", "--lefschetz"]), expected);
    assert_eq!(report(&["x^2, y^2"]).get("slp"), None);
}

#[test]
fn a_declared_ring_gives_the_characteristic_unless_one_is_asked_for() {
    let text = "R = ZZ/3[x,y,z]; ideal(x^3, y^3, z^3)";
    assert_eq!(report(&[text, "--lefschetz"])["wlp"], false);
    assert_eq!(report(&[text, "--lefschetz", "--char", "0"])["method"], "theorem");
    assert_eq!(report(&[text, "--verify", "--char", "0"])["method"], "ranks");
}

#[test]
fn a_refusal_names_the_size_and_leaves_the_cheap_facts() {
    let found = report(&["x^1000000000", "--lefschetz"]);
    assert_eq!([&found["dimension"], &found["socle_degree"]], [&json!("1000000000"), &json!(999_999_999)]);
    assert_eq!([&found["hilbert"], &found["symmetric"], &found["slp"]], [&Value::Null, &json!(true), &json!(true)]);
    assert_eq!(found["refused"][0]["field"], "hilbert");
    assert!(found["refused"][0]["message"].as_str().unwrap().contains("999,999,999"));

    let found = report(&["x^100, y^100, z^100, x^50*y^50*z^50", "--lefschetz"]);
    assert_eq!([&found["wlp"], &found["dimension"]], [&Value::Null, &json!("875000")]);
    assert!(found["refused"][0]["message"].as_str().unwrap().contains("875,000"));
}

#[test]
fn the_whole_ring_has_an_empty_hilbert_function() {
    let found = report(&["1, x"]);
    assert_eq!(
        [&found["hilbert"], &found["dimension"], &found["socle_degree"]],
        [&json!([]), &json!("0"), &Value::Null]
    );
}

#[test]
fn bad_input_names_its_cause() {
    let causes =
        [(["x^2, x*y", "0"], "no power of y"), (["x^2", "91"], "91 = 7 · 13"), (["x^2", "-1"], "0 or a prime")];
    for ([text, characteristic], cause) in causes {
        let (code, out, _) = run(&[text, "--char", characteristic, "--json"]);
        let message = serde_json::from_str::<Value>(&out).unwrap()["error"]["message"].to_string();
        assert!(code == 2 && message.contains(cause), "{out}");
    }
}

#[test]
fn a_table_ideal_is_explained_by_its_table() {
    let (_, out, _) = run(&["x^9, y^5, z^7, x^6*y^2, x^4*y^2*z", "--lefschetz"]);
    for part in
        ["dimension 216", "5 + 9 + 7 − 3 − 3 = 15", "[2][9][7] + t^2[3]([4][7] + t^4[2][1])", "7.5", "the theorem"]
    {
        assert!(out.contains(part), "{part} is missing from {out}");
    }
}

#[test]
fn a_failure_names_its_map_and_both_ranks() {
    let (_, out, _) = run(&["x^3, y^3, z^3, x*y*z", "--lefschetz"]);
    for part in [
        "h(0) = 1 but h(4) = 3",
        "level but not Gorenstein",
        "ℓ : A_2 → A_3 has rank 5, where 6 is needed",
        "certified",
    ] {
        assert!(out.contains(part), "{part} is missing from {out}");
    }
}
