//! `table-ideals tables`. The lists themselves are held to the definition in `src/table/catalogue/tests.rs`.

mod common;

use std::io::{BufRead, BufReader};

use common::{answers, json_lines, run, sorted_tables, start};
use serde_json::{Value, json};

#[test]
fn the_plain_list_feeds_a_batch() {
    for function in ["1,3,4,4,3,1", "1,4,6,4,1"] {
        let values: Value = function.split(',').collect();
        let output = run(&["tables", "--hilbert", function], "");
        let studied = answers(&["invariants", "--json"], output.stdout.lines().map(String::from));
        assert!(output.code == 0 && !studied.is_empty());
        assert!(studied.iter().all(|answer| answer["hilbert"] == values && answer["notes"] == json!([])));
    }
    let output = run(&["tables", "--hilbert", "1,3,4,4,3,1"], "");
    assert!(output.stdout.lines().count() == 8 && output.stderr.starts_with("8 table ideals have"));
}

#[test]
fn each_line_of_json_is_what_classify_says_of_the_plain_line() {
    let size = ["tables", "--variables", "4", "--socle-degree", "5"];
    let classified = answers(&["classify", "--json"], run(&size, "").stdout.lines().map(String::from));
    let listed = json_lines(&run(&[&size[..], &["--json"]].concat(), "").stdout);
    assert_eq!(listed.len(), classified.len());
    for (listed, classified) in listed.iter().zip(&classified) {
        assert!(["version", "variables", "generators"].iter().all(|field| listed[field] == classified[field]));
        assert_eq!(sorted_tables(&listed["tables"]), sorted_tables(&classified["tables"]));
    }
}

#[test]
fn an_empty_list_says_why() {
    let output = run(&["tables", "--hilbert", "1,3,6,6,3"], "");
    assert_eq!((output.code, &*output.stdout), (0, ""));
    assert!(output.stderr.contains("not symmetric: h(0) = 1, but h(4) = 3"), "{}", output.stderr);
    assert_eq!(run(&["tables", "--hilbert", "1,3,6,6,3", "--quiet"], "").stderr, "");
}

#[test]
fn bad_input_and_large_lists_are_refused_before_any_line() {
    for (options, cause) in [
        (&["--hilbert", "1,x,1"][..], "degree 1"),
        (&["--variables", "51", "--socle-degree", "60"], "limit for a list is 50"),
        (&["--variables", "3", "--socle-degree", "1000"], "more than 1,000,000"),
    ] {
        let output = run(&[&["tables", "--json"], options].concat(), "");
        let [only] = &json_lines(&output.stdout)[..] else { panic!("{}", output.stdout) };
        assert!(output.code == 2 && only["error"]["message"].as_str().unwrap().contains(cause), "{only}");
    }
    for options in [&[][..], &["--variables", "3"], &["--hilbert", "1,1", "--socle-degree", "1"]] {
        assert_eq!(run(&[&["tables"], options].concat(), "").code, 2);
    }
}

#[test]
fn a_closed_pipe_ends_the_list() {
    let mut child = start(&["tables", "--variables", "3", "--socle-degree", "40"]);
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(first.starts_with("x^") && child.wait().unwrap().success());
}
