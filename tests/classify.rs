//! The recogniser against the paper, an independent program, and counts made from the definition.
#![cfg(feature = "cli")]

mod common;

use common::{answers, cases, sorted_tables};
use serde_json::{Value, json};
use table_ideals::{Ideal, Monomial, read_ideal, recognise};

fn classify(text: &str) -> Value {
    answers(&["classify", "--json", "--steps"], [text.to_owned()]).remove(0)
}

fn table(columns: &str, rows: Value) -> Value {
    json!({ "columns": columns.split(' ').collect::<Vec<_>>(), "rows": rows })
}

#[test]
fn the_papers_tables_are_found() {
    let union = "x_2^12,x_3^9,x_5^6,x_7^4, x_2^9(x_3^3,x_5^3,x_7^3),x_2^9x_3(x_5,x_7^2), x_4^3, x_1^8,x_6^6,x_8^7,x_1^3(x_6^3,x_8^2)";
    let four_colours = json!([[2, 4, 7, 8, 10], [1, 0, 0, 0, 0], [0, 2, 0, 0, 0], [0, 0, 4, 0, 0], [0, 0, 0, 7, 8]]);
    for (text, tables) in [
        ("x1^4, x2^3, x3^3, x1*x2, x1*x3", vec![table("x1 x2 x3", json!([[4, 3, 3], [3, 2, 2]]))]),
        (
            "x1^9, x2^5, x3^7, x1^6*x2^2, x1^4*x2^2*x3",
            vec![table("x2 x1 x3", json!([[5, 9, 7], [3, 3, 0], [0, 2, 6]]))],
        ),
        ("x1^2, x2^4, x3^7, x4^8, x5^10, x1*x2^2*x3^3*x4*x5^2", vec![table("x1 x2 x3 x4 x5", four_colours)]),
        // The Apéry-set family with a = 5, b = 4, c = 6, β = 2 and γ = 3.
        ("x^5, y^4, z^6, x^4*y^2, y^2*z^3", vec![table("y z x", json!([[4, 6, 5], [2, 3, 1]]))]),
        (
            union,
            vec![
                table("x_2 x_3 x_5 x_7", json!([[12, 9, 6, 4], [3, 6, 3, 1], [0, 2, 2, 1]])),
                table("x_4", json!([[3]])),
                table("x_1 x_6 x_8", json!([[8, 6, 7], [5, 3, 5]])),
            ],
        ),
    ] {
        assert_eq!(sorted_tables(&classify(text)["tables"]), sorted_tables(&json!(tables)), "{text}");
    }
}

#[test]
fn the_example_with_a_parameter_is_a_table_ideal_for_four_only() {
    for a in 1..=5 {
        let answer = classify(&format!("x1^9, x2^5, x3^7, x1^6*x2^2, x1^{a}*x2^2*x3"));
        assert_eq!(answer["verdict"], if a == 4 { "table" } else { "not-table" });
        if a != 4 {
            assert_eq!(answer["reason"]["candidate"]["rows"], json!([[5, 9, 7], [3, 3, 0], [0, 6 - a, 6]]));
            assert_eq!((&answer["reason"]["target"], &answer["reason"]["terms"]), (&json!(5), &json!([3, 0, 6 - a])));
        }
    }
}

#[test]
fn the_steps_are_the_papers() {
    let answer = classify("x1^9, x2^5, x3^7, x1^6*x2^2, x1^4*x2^2*x3");
    let of_kind =
        |kind: &'static str| answer["steps"].as_array().unwrap().iter().filter(move |step| step["kind"] == kind);
    let first_variables: Vec<&Value> = of_kind("first-variables").map(|step| &step["variables"]).collect();
    assert_eq!(json!(first_variables), json!([["x2"], ["x1", "x3"]]));
    let colon = of_kind("colon").next().unwrap()["text"].as_str().unwrap();
    assert!(colon.contains("K : (x2^2) = (x1^6, x2^3, x3^7, x1^4*x3)"), "{colon}");
}

#[test]
fn each_obstruction_has_its_witness() {
    assert_eq!(classify("x^2, y^3, x*z")["reason"]["variable"], "z");
    assert_eq!(classify("QQ[x,y]/(x^2)")["reason"]["kind"], "not-artinian");
    let barred = &classify("x1^4, x2^5, x3^6, x1^2*x2, x1^3*x3")["reason"];
    assert_eq!(barred["kind"], "no-first-variable");
    assert_eq!(barred["bars"], json!(["x1", "x2", "x3"].map(|name| json!({ "variable": name, "generators": [3, 4] }))));
    let tie = &classify("x^3, y^3, z^4, x*y*z")["reason"];
    assert_eq!((&tie["kind"], &tie["variables"], &tie["exponent"]), (&json!("tie"), &json!(["x", "y"]), &json!(3)));
    assert_eq!(classify("x^2, 1")["verdict"], "unit");
}

#[test]
fn the_complex_counts_minimal_generators_by_support() {
    let faces = json!([{ "face": ["x"], "weight": 1 }, { "face": ["x", "y"], "weight": 2 }]);
    assert_eq!(classify("x^4, x^3*y, x*y^3, x^5*y")["complex"], faces);
}

#[test]
fn sums_past_32_bits_are_exact() {
    // The two α of 2³² − 2 would come to 2³² − 4 if their sum wrapped round.
    let answer = classify("x^4294967292, y^4294967295, z^4294967295, x*y, x*z");
    assert_eq!(answer["reason"]["terms"], json!([4_294_967_294_u32, 4_294_967_294_u32]));
}

#[test]
fn an_independent_program_agrees() {
    let cases = cases("ideals");
    let texts = || cases.iter().map(|case| case["text"].as_str().unwrap().to_owned());
    for (case, answer) in cases.iter().zip(answers(&["classify", "--json", "--steps"], texts())) {
        assert_eq!(answer["verdict"], case["verdict"], "{}", case["text"]);
        assert_eq!(sorted_tables(&answer["tables"]), sorted_tables(&case["tables"]), "{}", case["text"]);
    }
    for text in texts() {
        assert_eq!(recognise(read_ideal(&text).unwrap().into_ideal()).check(), Ok(()), "{text}");
    }
}

/// Visits every ideal that contains the `side`-th power of each variable, as an antichain in the box under them.
fn visit_ideals(rest: &[Monomial], generators: &mut Vec<Monomial>, visit: &mut dyn FnMut(&[Monomial])) {
    visit(generators);
    for (position, next) in rest.iter().enumerate() {
        // The box is listed so that divisors come before their multiples.
        let later: Vec<Monomial> = rest[position + 1..].iter().filter(|other| !next.divides(other)).cloned().collect();
        generators.push(next.clone());
        visit_ideals(&later, generators, visit);
        generators.pop();
    }
}

/// The numbers of proper ideals and of table ideals in a box. Every `stride`-th derivation is also replayed.
fn count_in_box(variables: usize, side: u32, stride: u32) -> (u32, u32) {
    let digits = |number: u32| (0..variables as u32).map(|place| number / side.pow(place) % side).collect::<Vec<_>>();
    let inside: Vec<Monomial> =
        (1..side.pow(variables as u32)).map(|number| Monomial::from_exponents(&digits(number))).collect();
    let (mut ideals, mut table_ideals) = (0, 0);
    let mut walls = (0..variables).map(|variable| Monomial::pure_power(variable, side)).collect();
    visit_ideals(&inside, &mut walls, &mut |generators| {
        let derivation = recognise(Ideal::new(variables, generators.iter().cloned()));
        let is_table = derivation.verdict().table().is_some();
        if is_table || ideals % stride == 0 {
            assert_eq!(derivation.check(), Ok(()), "{generators:?}");
        }
        ideals += 1;
        table_ideals += u32::from(is_table);
    });
    (ideals, table_ideals)
}

/// The expected counts were made by listing all generalised tables, in all orders of the variables.
#[test]
fn every_ideal_in_a_box_is_classified_as_the_definition_says() {
    assert_eq!(count_in_box(2, 8, 10), (12_869, 176));
    assert_eq!(count_in_box(3, 3, 1), (979, 87));
    assert_eq!(count_in_box(3, 4, 100), (232_847, 445));
    assert_eq!(count_in_box(4, 2, 1), (167, 40));
}
