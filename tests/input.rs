//! The command line's input: an argument, a file or a batch.
#![cfg(feature = "cli")]

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Output, Stdio};

use serde_json::{Value, json};

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_table-ideals"));
    command.arg("classify").args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

/// The exit code, standard output and standard error.
fn classify(arguments: &[&str], input: &[u8]) -> (i32, String, String) {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input).unwrap();
    let Output { status, stdout, stderr } = child.wait_with_output().unwrap();
    (status.code().unwrap(), String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap())
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn a_file_is_one_ideal_however_it_was_saved() {
    let untidy = "Generators of my ideal\r\n# pure powers\r\nx³;\r\n\r\ny^2;\r\nx*y\r\n";
    for bytes in [b"x^3\ny^2\nx*y".to_vec(), untidy.into(), utf16(untidy)] {
        let (code, answer, _) = classify(&["--json", "--file", "-"], &bytes);
        let answer: Value = serde_json::from_str(&answer).unwrap();
        assert_eq!((code, &answer["generators"]), (0, &json!([[3, 0], [0, 2], [1, 1]])));
    }
}

#[test]
fn a_batch_answers_each_line_in_order_and_goes_on_past_a_bad_one() {
    let lines = "Some ideals\r\nx^2, y^2\r\n\r\n# not Artinian\r\n\"x^2, x*y\"\r\nx + y\r\n1";
    for bytes in [lines.into(), utf16(lines)] {
        let (code, answers, notes) = classify(&["--brief", "--batch", "-"], &bytes);
        let answers: Vec<&str> = answers.lines().collect();
        assert!(matches!(answers[..], ["table", "not-table", _, "unit"]), "{answers:?}");
        assert!(answers[2].starts_with("error: not a monomial") && answers[2].ends_with("(line 6)"));
        assert_eq!((code, notes.as_str()), (2, "note: line 1 was taken for a title\n"));
    }
}

#[test]
fn bytes_that_are_not_text_spoil_only_their_line() {
    let (code, answers, _) = classify(&["--brief", "--json", "--batch", "-"], b"x^2, y\xff\nx^2\n");
    let answers: Vec<Value> = answers.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(answers[0]["error"]["message"].as_str().unwrap().contains("UTF-8"));
    assert_eq!((code, &answers[1]), (2, &json!({ "verdict": "table" })));
}

#[test]
fn a_batch_answers_before_its_input_ends() {
    let mut child = start(&["--brief", "--batch", "-"]);
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut answers = BufReader::new(output).lines();
    for (ideal, verdict) in [("1", "unit"), ("x^2, y^2", "table")] {
        writeln!(input, "{ideal}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), verdict);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_missing_file_is_bad_input() {
    for option in ["--file", "--batch"] {
        let (code, answer, _) = classify(&["--json", option, "no such file"], b"");
        assert!(code == 2 && answer.contains("cannot read no such file"), "{answer}");
    }
}
