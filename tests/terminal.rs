//! What the command line does with its arguments and its two streams.
#![cfg(feature = "cli")]

mod common;

use common::run;

#[test]
fn an_input_that_starts_with_a_minus_is_no_flag() {
    for arguments in [["classify", "-x^2, y^3", "--brief"], ["classify", "--brief", "-x^2, y^3"]] {
        assert_eq!(run(&arguments, "").stdout, "table\n");
    }
    let mistyped = run(&["classify", "--breif", "x^2"], "");
    assert!(mistyped.code == 2 && mistyped.stderr.contains("--brief"), "{}", mistyped.stderr);
}

#[test]
fn an_offered_fix_can_be_copied_as_it_is_printed() {
    let refusal = run(&["classify", r"\alpha^3, x^3, y^3, x2y"], "").stderr;
    let fix = refusal.lines().last().and_then(|line| line.split_once(r": \alpha")).expect(&refusal).1;
    assert_eq!(run(&["classify", &format!(r"\alpha{fix}")], "").code, 0);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_standard_error_ends_in_an_exit_code() {
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_table-ideals"));
    assert_eq!(command.args(["classify", "x +"]).stderr(full).status().unwrap().code(), Some(1));
}
