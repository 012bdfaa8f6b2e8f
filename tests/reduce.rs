//! `table-ideals reduce`.
#![cfg(feature = "cli")]

mod common;

use common::{answers, cases, run, sorted_tables};
use serde_json::{Value, json};

fn reduce(input: &str) -> Value {
    serde_json::from_str(&run(&["reduce", "--json", input], "").stdout).unwrap()
}

#[test]
fn an_independent_program_agrees() {
    let cases = cases("reductions");
    for (case, answer) in cases.iter().zip(answers(&["reduce", "--json"], cases.iter().map(Value::to_string))) {
        assert_eq!(sorted_tables(&answer["tables"]), sorted_tables(&case["normal_form"]), "{case}");
    }
}

#[test]
fn the_papers_three_tables_reach_one_normal_form() {
    let entries =
        [("x1", 9), ("x2", 7), ("x3", 5), ("x4", 4)].map(|(name, d)| json!({ "columns": [name], "rows": [[d]] }));
    for rows in [
        json!([[12, 7, 5, 4], [3, 4, 3, 2], [0, 3, 2, 1]]),
        json!([[12, 7, 5, 4], [3, 7, 3, 2]]),
        json!([[9, 7, 5, 4]]),
    ] {
        let answer = reduce(&json!({ "tables": [{ "rows": rows }] }).to_string());
        assert_eq!(answer["tables"], json!(entries));
        let mut generators: Vec<Vec<u32>> = serde_json::from_value(answer["generators"].clone()).unwrap();
        generators.sort();
        assert_eq!(generators, [[0, 0, 0, 4], [0, 0, 5, 0], [0, 7, 0, 0], [9, 0, 0, 0]]);
    }
}

#[test]
fn the_first_step_takes_the_papers_first_table_to_its_second() {
    let step = &reduce(r"\begin{pmatrix} 12 & 7 & 5 & 4 \\ 3 & 4 & 3 & 2 \\ 0 & 3 & 2 & 1 \end{pmatrix}")["steps"][0];
    assert_eq!(step["rule"], "unconstrained-singularity");
    assert_eq!(step["tables"][0]["rows"], json!([[12, 7, 5, 4], [3, 7, 3, 2]]));
}

#[test]
fn an_improper_table_is_explained() {
    let answer = reduce("[[3, 3], [3, 3]]");
    assert_eq!(
        (&answer["verdict"], &answer["tables"], &answer["generators"]),
        (&json!("unit"), &json!([]), &json!([[0, 0]]))
    );
    assert!(answer["message"].as_str().unwrap().contains("α_(1,2) is 1"));
}

#[test]
fn exported_results_are_valid_input() {
    let classified = run(&["export", "-f", "json", "x^4, y^7, x^2*y^3"], "").stdout;
    assert_eq!(reduce(&classified)["tables"], json!([{ "columns": ["x", "y"], "rows": [[4, 7], [2, 4]] }]));
}

#[test]
fn what_is_not_a_table_is_refused_with_its_cause() {
    for (input, cause) in [
        ("[[9, 9, 9], [1, 6, 2], [0, 0, 3]]", "table 1: colour 1: 9 ≠ 6 + 2 + 0"),
        ("[[4, 3], [2, 4]]", "column 2: its entries sum to 4, more than the 3"),
        ("[[5, 9, 7], [3, 3, 0], [1, 2, 6]]", "below the diagonal"),
        ("[[4], [0]]", "s < n"),
        (r#"{"tables": [{"columns": ["x"], "rows": [[1, 2]]}]}"#, "row 0 has 2 entries"),
        (
            r#"{"tables": [{"columns": ["x1"], "rows": [[1]]}, {"columns": ["x_1"], "rows": [[1]]}]}"#,
            "table 2: column 1",
        ),
        (r#"{"tables": [{"columns": ["<b>"], "rows": [[1]]}]}"#, "table 1: column 1"),
        (r#"{"tables": [{"rows": [[4294967296]]}]}"#, "entries from 0 to 4294967295"),
        (r#"{"tables": []}"#, "no table"),
        (r#"{"tables": [{"rows": []}]}"#, "at least one row"),
    ] {
        let output = run(&["reduce", input], "");
        assert!(output.code == 2 && output.stderr.contains(cause), "{input}: {}", output.stderr);
    }
    assert_eq!(reduce("{\"tables\":\n [x]}")["error"]["span"]["line"], 2);
}

#[test]
fn a_stray_blank_line_does_not_split_a_named_table() {
    assert_eq!(reduce("x,y\n4,7\n\n2,4")["tables"], json!([{ "columns": ["x", "y"], "rows": [[4, 7], [2, 4]] }]));
    assert_eq!(reduce("x,y\n4,7\n2,4\n\nu,v\n3,5\n1,3")["tables"].as_array().unwrap().len(), 2);
}
