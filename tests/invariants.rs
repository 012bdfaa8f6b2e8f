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
        let hilbert: Vec<String> = case["hilbert"].as_array().unwrap().iter().map(Value::to_string).collect();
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
        "version": 1, "variables": ["x", "y"], "generators": [[2, 0], [0, 2]], "notes": [],
        "table": true, "dimension": "4", "socle_degree": 2,
        "hilbert": ["1", "2", "1"], "symmetric": true,
        "socle": {"dimension": "1", "level": true, "gorenstein": true, "monomials": [[1, 1]]},
        "boxes": [
            {"variables": ["x"], "boxes": [{"corner": [0], "sides": [2]}]},
            {"variables": ["y"], "boxes": [{"corner": [0], "sides": [2]}]},
        ],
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

    let found = report(&["x^1000, y^1000, z^1000, x^500*y^500*z^500", "--lefschetz"]);
    assert_eq!([&found["wlp"], &found["slp"], &found["dimension"]], [&Value::Null, &Value::Null, &json!("875000000")]);
    assert_eq!(found["refused"][0]["field"], "slp");
    assert!(found["refused"][0]["message"].as_str().unwrap().contains("more than 200,000 monomials"));

    // Boxes with one centre keep it when all exponents are multiplied by ten million.
    let found = report(&["x^20000000, x^10000000 y^20000000, y^40000000, y^10000000 z^10000000, z^20000000"]);
    assert_eq!([&found["hilbert"], &found["symmetric"]], [&Value::Null, &json!(true)]);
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

#[test]
fn it_shows_what_it_read_and_which_characteristic_it_used() {
    let text = "R = ZZ/3[x,y]; ideal(x^3, y^2, x^4*y)";
    let found = report(&[text]);
    assert_eq!([&found["generators"], &found["characteristic"]], [&json!([[3, 0], [0, 2]]), &json!(3)]);
    assert_eq!(report(&[text, "--char", "3"])["notes"], found["notes"]);
    assert_eq!(report(&["x^3"]).get("characteristic"), None);

    let overridden = report(&[text, "--char", "5"]);
    assert_eq!(overridden["characteristic"], 5);
    assert!(overridden["notes"].to_string().contains("states characteristic 3, but characteristic 5"));
    let (_, out, _) = run(&[text, "--char", "5"]);
    assert!(out.starts_with("K = (x^3, y^2) ⊂") && out.contains("note: The text states characteristic 3"), "{out}");

    let unit = report(&["R = ZZ/3[x]; ideal(1, x)", "--primes", "--basis", "0"]);
    assert_eq!([&unit["generators"], &unit["characteristic"], &unit["basis"]], [&json!([[0]]), &json!(3), &json!([])]);
    assert_eq!(unit["failing_primes"], json!({"wlp": [], "slp": []}));
}

#[test]
fn the_characteristic_asked_for_decides_which_coefficients_are_zero() {
    for text in ["x^2, y^2, 3xy", "R = ZZ/3[x,y]; ideal(x^2, y^2, 3*x*y)", "x^2, y^2, 3xy in QQ[x,y]"] {
        let without = report(&[text, "--char", "3"]);
        assert_eq!(without["hilbert"], json!(["1", "2", "1"]), "{text}");
        assert!(without["notes"].to_string().contains("A generator was left out"), "{text}");
        assert_eq!(report(&[text, "--char", "5"])["hilbert"], json!(["1", "2"]), "{text}");
    }
    assert_eq!(run(&["x^2, y^2, xy/3", "--char", "3"]).0, 2);
    assert_eq!(run(&["x^2, y^2, xy/3", "--char", "5"]).0, 0);
}

#[test]
fn failing_primes_agree_with_hermite_forms() {
    for case in common::cases("primes") {
        let found = &report(&[case["text"].as_str().unwrap(), "--primes"])["failing_primes"];
        assert_eq!(found["wlp"], case["wlp"], "{case}");
        assert!(case.get("slp").is_none_or(|slp| found["slp"] == *slp), "{case}: {found}");
        assert_eq!(found.get("unfactored"), None, "{case}");
    }
}

#[test]
fn failing_primes_in_words() {
    let sentences = [
        (
            "x^10, y^10, z^10, x^3 y^3 z^3",
            "The WLP fails exactly in characteristics 2, 3 and 11.\nThe SLP fails in every characteristic.\n",
        ),
        ("x^2, y^2", "The WLP holds in every characteristic.\nThe SLP fails exactly in characteristic 2.\n"),
    ];
    for (text, ending) in sentences {
        let (_, out, _) = run(&[text, "--primes"]);
        assert!(out.ends_with(ending), "{out}");
    }
}

/// One colour, with d₁ = 9 · 100, and socle degree 9,900 − 400 − 10.
const LARGE_TABLE: &str = "a^900, b^1000, c^1000, d^1000, e^1000, f^1000, g^1000, h^1000, i^1000, j^1000, \
    a^500 (b^900, c^900, d^900, e^900, f^900, g^900, h^900, i^900, j^900)";

#[test]
fn boxes_decide_the_strong_property_of_a_large_table_and_leave_the_weak_one_unknown() {
    let above = report(&[LARGE_TABLE, "--lefschetz", "--char", "9491"]);
    assert_eq!([&above["wlp"], &above["slp"], &above["method"]], [&json!(true), &json!(true), &json!("boxes")]);

    let below = report(&[LARGE_TABLE, "--lefschetz", "--char", "9479", "--primes"]);
    assert_eq!([&below["wlp"], &below["slp"], &below["jordan_type"]], [&Value::Null, &json!(false), &Value::Null]);
    let refused: Vec<&Value> = below["refused"].as_array().unwrap().iter().map(|entry| &entry["field"]).collect();
    assert_eq!(json!(refused), json!(["wlp", "slp_failure", "jordan_type", "failing_primes.wlp"]));
    // There are 1,175 primes up to 9,490.
    let primes = below["failing_primes"]["slp"].as_array().unwrap();
    assert_eq!((primes.len(), &primes[1174], &below["failing_primes"]["wlp"]), (1175, &json!("9479"), &Value::Null));

    let (_, out, _) = run(&[LARGE_TABLE, "--lefschetz", "--char", "2"]);
    assert!(out.contains("fails the strong") && out.contains("weak one, and which map fails, is unknown"), "{out}");
    assert_eq!(report(&[LARGE_TABLE, "--verify", "--char", "2"])["slp"], Value::Null);
}

#[test]
fn boxes_are_given_for_tables_and_for_broken_colours_alone() {
    let boxes =
        |a: u32| json!([{"corner": [0, 0, 0], "sides": [1, 3, 3]}, {"corner": [1, 0, 0], "sides": [a - 1, 1, 1]}]);
    let found = report(&["a^2, b^2, c^2, a b, b c, a c, u^5, v^3, w^3, u v, u w, x^4, y^3, z^3, x y, x z"]);
    let expected =
        json!([{"variables": ["u", "v", "w"], "boxes": boxes(5)}, {"variables": ["x", "y", "z"], "boxes": boxes(4)}]);
    assert_eq!(found["boxes"], expected);
}

#[test]
fn the_basis_of_a_degree_is_listed_or_refused_with_its_size() {
    let text = "x^3, y^3, z^3, x y z";
    assert_eq!(report(&[text, "--basis", "4"])["basis"], json!([[2, 2, 0], [2, 0, 2], [0, 2, 2]]));
    assert!(run(&[text, "--basis", "4"]).1.contains("A_4 has a basis of 3 monomials: x^2*y^2, x^2*z^2, y^2*z^2"));
    assert!(run(&[text, "--basis", "5"]).1.contains("A_5 = 0"));
    assert_eq!(report(&[LARGE_TABLE, "--basis", "2"])["basis"].as_array().unwrap().len(), 55);

    // In ten variables there are C(21, 9) monomials of degree 12.
    let refused = report(&[LARGE_TABLE, "--basis", "12"]);
    assert_eq!(refused.get("basis"), Some(&Value::Null));
    assert!(refused["refused"][0]["message"].as_str().unwrap().contains("293,930"));
    let (code, out, _) = run(&[text, "--basis", "-1", "--json"]);
    assert!(code == 2 && out.contains("whole number"), "{out}");
}
