//! Running the command line, and reading the shared cases.

#![allow(dead_code, reason = "each test program uses its own part of this")]

use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

pub struct Output {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

pub fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_table-ideals"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

pub fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Output {
    let mut child = start(arguments);
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    // From another thread, or a long answer would fill its pipe first. The program may stop reading early.
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Output { code: output.status.code().unwrap(), stdout, stderr }
}

pub fn json_lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The answers of a command with `--json` to a batch of good inputs.
pub fn answers(arguments: &[&str], inputs: impl IntoIterator<Item = String>) -> Vec<Value> {
    let inputs: Vec<String> = inputs.into_iter().collect();
    let output = run(&[arguments, &["--batch", "-"]].concat(), inputs.join("\n"));
    assert_eq!((output.code, output.stdout.lines().count()), (0, inputs.len()), "{}{}", output.stdout, output.stderr);
    json_lines(&output.stdout)
}

pub fn cases(name: &str) -> Vec<Value> {
    json_lines(&std::fs::read_to_string(format!("tests/cases/{name}.jsonl")).unwrap())
}

/// Each table as its columns, in a form that forgets the order of the tables and of their unconstrained columns.
pub fn sorted_tables(tables: &Value) -> Vec<Vec<String>> {
    let columns = |table: &Value| {
        let (names, rows) = (table["columns"].as_array().unwrap(), table["rows"].as_array().unwrap());
        let column = |(at, name): (usize, &Value)| {
            format!("{name} {}", rows.iter().map(|row| row[at].clone()).collect::<Value>())
        };
        let mut columns: Vec<String> = names.iter().enumerate().map(column).collect();
        columns[rows.len() - 1..].sort();
        columns
    };
    let mut tables: Vec<Vec<String>> = tables.as_array().into_iter().flatten().map(columns).collect();
    tables.sort();
    tables
}
