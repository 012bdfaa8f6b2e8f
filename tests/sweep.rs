//! `table-ideals sweep`, and the published answers for the families among the examples.

mod common;

use std::io::{BufRead, BufReader};

use common::{json_lines, run, start};
use serde_json::{Value, json};

/// The rows of a family whose members can all be read.
fn rows(text: &str, options: &[&str]) -> Vec<Value> {
    let output = run(&[&["sweep", text, "--json"], options].concat(), "");
    assert_eq!(output.code, 0, "{}{}", output.stdout, output.stderr);
    json_lines(&output.stdout)
}

fn parameter(row: &Value, name: &str) -> i64 {
    row["parameters"][name].as_i64().unwrap()
}

/// The values of a parameter at which the WLP is as given. It has to be decided at all of them.
fn where_wlp_is(holds: bool, name: &str, text: &str, options: &[&str]) -> Vec<i64> {
    let rows = rows(text, &[&["--wlp"], options].concat());
    rows.iter().filter(|row| row["wlp"].as_bool().unwrap() == holds).map(|row| parameter(row, name)).collect()
}

/// The message with which a whole sweep is refused.
fn refusal(text: &str, options: &[&str]) -> String {
    let output = run(&[&["sweep", text, "--json"], options].concat(), "");
    let [only] = &json_lines(&output.stdout)[..] else { panic!("{}", output.stdout) };
    assert_eq!((output.code, only.get("parameters")), (2, None));
    only["error"]["message"].as_str().unwrap().into()
}

#[test]
fn a_generator_vanishes_in_the_characteristic_that_divides_its_coefficient() {
    let rows = rows("x^2, 3y^2", &["--char", "2..5"]);
    assert_eq!(rows.iter().map(|row| &row["verdict"]).collect::<Vec<_>>(), ["table", "not-table", "table"]);
}

#[test]
fn brenner_and_kaid_on_equal_powers_in_characteristic_2() {
    assert_eq!(where_wlp_is(true, "d", "x^d, y^d, z^d in ZZ/2[x, y, z] where d = 1..23", &[]), [1, 3, 5, 11, 21]);
}

#[test]
fn nguyen_and_tran_on_paths() {
    let paths = "(x_i^2 : i = 1..n) + (x_i x_{i+1} : i = 1..n-1) where n = 1..15";
    assert_eq!(where_wlp_is(true, "n", paths, &[]), [1, 2, 3, 4, 5, 6, 7, 9, 10, 13]);
}

#[test]
fn nguyen_and_tran_on_cycles() {
    let cycles = "(x_i^2 : i = 1..n) + (x_i x_{i+1} : i = 1..n-1) + (x_1 x_n) where n = 3..18";
    assert_eq!(where_wlp_is(true, "n", cycles, &[]), [3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 17]);
}

#[test]
fn migliore_miro_roig_and_nagel_on_almost_complete_intersections() {
    let rows = rows("x^(a+t), y^(a+t), z^(a+t), x^a y^a z^a where t = 1..8, a = 1..5", &["--lefschetz"]);
    assert_eq!(rows.len(), 40);
    for row in rows {
        let (a, t) = (parameter(&row, "a"), parameter(&row, "t"));
        assert_eq!(row["wlp"], !(a % 2 == 1 && t % 2 == 0 && t > a), "{row}");
    }
}

#[test]
fn the_conjecture_of_migliore_miro_roig_and_nagel_has_two_exceptions() {
    let family = "x^(a+t), y^(b+t), z^(c+t), x^a y^b z^c \
                  where 1 <= a <= b <= c <= 20, c <= 2(a+b), a+b+c <= 30, 3 | a+b+c, t = 1..14, 3t >= a+b+c";
    let output = run(&["sweep", family, "--json", "--wlp"], "");
    let (mut failures, mut exceptions) = (0, Vec::new());
    for row in json_lines(&output.stdout) {
        let [a, b, c, t] = ["a", "b", "c", "t"].map(|name| parameter(&row, name));
        let fails = !row["wlp"].as_bool().unwrap();
        failures += usize::from(fails);
        exceptions
            .extend((fails != (t % 2 == 0 && (a + b + c) % 2 == 1 && (a == b || b == c))).then_some([a, b, c, t]));
    }
    assert_eq!((output.code, output.stdout.lines().count(), failures), (0, 1_595, 107));
    assert_eq!(exceptions, [[2, 9, 13, 9], [3, 7, 14, 9]]);
    assert!(output.stderr.ends_with("WLP: 1,488 hold, 107 fail.\n"), "{}", output.stderr);
    assert_eq!(rows(&format!("{family}, t odd"), &["--only", "no-wlp"]).len(), 2);
}

const COOK_AND_NAGEL: &str = "x^14, y^21, z^25, x^2 y^9 z^13";

#[test]
fn cook_and_nagel_on_small_primes_and_around_5011() {
    let small = format!("{COOK_AND_NAGEL} in characteristic p where p = 2..43");
    assert_eq!(where_wlp_is(false, "p", &small, &[]), [2, 3, 5, 11, 13, 19, 23, 29]);
    assert_eq!(where_wlp_is(false, "char", COOK_AND_NAGEL, &["--char", "5009..5021"]), [5011]);
}

#[test]
#[ignore = "computes ranks in 784 characteristics"]
fn cook_and_nagel_on_every_prime_below_6000() {
    assert_eq!(
        where_wlp_is(false, "char", COOK_AND_NAGEL, &["--char", "0..6000"]),
        [2, 3, 5, 11, 13, 19, 23, 29, 5011]
    );
}

#[test]
fn the_last_parameter_changes_fastest_on_any_number_of_threads() {
    let text = "x^a, y^b, z^c, x y z where b = 2..9, a = 2..9, c = 2..9";
    let expected = (2..=9).flat_map(|b| (2..=9).flat_map(move |a| (2..=9).map(move |c| [b, a, c])));
    let found = rows(text, &["--jobs", "5"]);
    assert!(found.iter().map(|row| ["b", "a", "c"].map(|name| parameter(row, name))).eq(expected));
    assert_eq!(found, rows(text, &["--jobs", "1"]));
}

#[test]
fn each_row_agrees_with_the_commands_for_one_ideal() {
    let found = rows("x^a, y^b, z^3, x y z^c where a = 1..4, b = 2..4, c = 0..2", &["--char", "3"]);
    let text =
        |row| format!("x^{}, y^{}, z^3, x*y*z^{}", parameter(row, "a"), parameter(row, "b"), parameter(row, "c"));
    let classified = common::answers(&["classify", "--json"], found.iter().map(text));
    let studied = common::answers(&["invariants", "--json", "--verify", "--char", "3"], found.iter().map(text));
    for ((row, classified), studied) in found.iter().zip(classified).zip(studied) {
        assert_eq!((&row["verdict"], &row["reason"]["kind"]), (&classified["verdict"], &classified["reason"]["kind"]));
        assert!(["characteristic", "wlp", "slp"].iter().all(|field| row[field] == studied[field]), "{row}");
    }
}

#[test]
fn a_row_has_what_was_asked_and_no_more() {
    let fields = |options: &[&str]| {
        let row = &rows("x^a, y^a where a = 3", options)[0];
        ["symmetric", "characteristic", "wlp", "slp", "failing_primes"].map(|field| row.get(field).is_some())
    };
    assert_eq!(fields(&[]), [false; 5]);
    assert_eq!(fields(&["--wlp"]), [false, true, true, false, false]);
    assert_eq!(fields(&["--slp", "--char", "2"]), [false, true, false, true, false]);
    assert_eq!(fields(&["--char", "2"]), [false, true, true, true, false]);
    assert_eq!(fields(&["--primes", "--only", "symmetric"]), [true, false, false, false, true]);
}

#[test]
fn each_filter_keeps_the_rows_that_the_commands_for_one_ideal_single_out() {
    let family = "x^a, y^b, z^3, x y z^c where a = 1..4, b = 2..5, c = 0..2";
    let all = rows(family, &[]);
    let text =
        |row| format!("x^{}, y^{}, z^3, x*y*z^{}", parameter(row, "a"), parameter(row, "b"), parameter(row, "c"));
    let studied = common::answers(&["invariants", "--json", "--verify", "--primes"], all.iter().map(text));
    let check = |filters: &str, is_kept: &dyn Fn(&Value) -> bool| {
        let expected = all.iter().zip(&studied).filter(|(_, studied)| is_kept(studied));
        let expected: Vec<_> =
            expected.map(|(row, studied)| [&row["parameters"], &studied["failing_primes"]]).collect();
        let found = rows(family, &["--only", filters, "--primes"]);
        assert!(!expected.is_empty() && expected.len() < all.len(), "{filters}");
        assert_eq!(found.iter().map(|row| [&row["parameters"], &row["failing_primes"]]).collect::<Vec<_>>(), expected);
    };
    for (field, no) in [("table", "not-table"), ("wlp", "no-wlp"), ("slp", "no-slp")] {
        check(field, &|studied| studied[field] == true);
        check(no, &|studied| studied[field] == false);
    }
    check("symmetric", &|studied| studied["symmetric"] == true);
    check("slp,not-table", &|studied| studied["slp"] == true && studied["table"] == false);
    assert!(refusal(family, &["--only", "gorenstein"]).contains("no-wlp"));
}

#[test]
fn the_answers_are_counted_and_a_row_that_no_filter_can_judge_is_never_lost_in_silence() {
    let text = "x^(a-1), y^3, z^3, x y z where a = 0..4";
    assert_eq!(
        run(&["sweep", text, "--wlp"], "").stderr,
        "5 members: 1 table ideal, 2 not table ideals, 1 whole ring, 1 refused. WLP: 3 hold, 1 fails.\n"
    );
    assert_eq!(run(&["sweep", text, "--wlp", "--quiet"], "").stderr, "");
    let filtered = run(&["sweep", text, "--only", "no-wlp", "--quiet", "--json"], "");
    assert_eq!((filtered.code, filtered.stdout.lines().count()), (2, 1));
    assert!(filtered.stderr.ends_with("Only no-wlp: 1 row. Left out without an answer: 1 member.\n"));
}

#[test]
fn derived_letters_are_in_every_format() {
    let text = "x^a, y^b, z^s where a = 2..3, b = a + 1, s = (a + 4)/2";
    let found = json_lines(&run(&["sweep", text, "--json"], "").stdout);
    assert_eq!([&found[0]["parameters"], &found[0]["derived"]], [&json!({"a": 2}), &json!({"b": 3, "s": 3})]);
    assert!(found[1]["derived"] == json!({"b": 4, "s": null}) && found[1].get("error").is_some());
    assert!(
        run(&["sweep", text, "--csv"], "").stdout.starts_with("a,verdict,reason,detail,b,s\n2,table,,,3,3\n3,error")
    );
    assert!(run(&["sweep", text], "").stdout.starts_with("a  b  s  verdict\n2  3  3  table ideal\n"));
}

#[test]
fn no_two_columns_have_one_name() {
    let text = "x^wlp, y^detail, z^slp where wlp = 2..3, detail = 2, slp = wlp + 1";
    assert_eq!(
        run(&["sweep", text, "--csv", "--wlp"], "").stdout.lines().next(),
        Some("parameter_wlp,parameter_detail,verdict,reason,characteristic,wlp,detail,slp")
    );
}

#[test]
fn one_of_several_ideals_can_be_picked() {
    let text = "I = (x^a, y^2); J = (x^(a+2), y^(a+2), x y^2, x^2 y) where a = 2..3";
    assert!(refusal(text, &[]).contains("--pick I"));
    let verdicts = |name| rows(text, &["--pick", name]).iter().map(|row| row["verdict"].clone()).collect::<Value>();
    assert_eq!([verdicts("I"), verdicts("J")], [json!(["table", "table"]), json!(["not-table", "not-table"])]);
}

#[test]
fn an_unread_sentence_qualifies_every_row() {
    let (sentence, family) = ("Wiggle the frobnicator.", "Let $I = (x^a, y^2)$ where $a = 2..3$.");
    let text = &format!("{family} {sentence}");
    assert_eq!(rows(text, &[]).iter().filter(|row| row["unread"] == json!([sentence])).count(), 2);
    assert_eq!(run(&["sweep", text, "--csv"], "").stdout.matches("about the formula alone").count(), 2);
    assert!(run(&["sweep", text, "--quiet"], "").stdout.contains(sentence));
    let batch = run(&["sweep", "--json", "--batch", "-"], format!("{sentence}\nx^a where a = 1..2\n"));
    assert_eq!(json_lines(&batch.stdout).iter().filter(|row| row["unread"] == json!([sentence])).count(), 2);
}

#[test]
fn only_members_count_against_the_limit() {
    let letters = "x^a, y^b, z^c, w^d where a, b, c, d = 1..1000";
    assert_eq!(rows(&format!("{letters}, a + b + c + d <= 6"), &[]).len(), 15);
    assert!(refusal(&format!("{letters}, a <= b"), &[]).contains("more than 10,000,000 members"));
    assert!(refusal("x^a, y^b, z^t where 1 <= a <= b <= 9, 3t >= a + b", &[]).contains("‘t’ from above"));
}

#[test]
fn a_refused_member_costs_only_its_row() {
    let output = run(&["sweep", "x^(a-2), y^2 where a = 1..3", "--json", "--lefschetz"], "");
    let [first, second, third] = &json_lines(&output.stdout)[..] else { panic!("{}", output.stdout) };
    assert_eq!((output.code, &first["parameters"], first.get("verdict")), (2, &json!({"a": 1}), None));
    assert!(first["error"]["message"].as_str().unwrap().contains("negative") && first["error"]["span"]["line"] == 1);
    assert_eq!([&second["verdict"], &third["verdict"]], ["unit", "table"]);
}

#[test]
fn a_property_that_is_not_decided_is_null_with_its_reason() {
    for (text, reason) in
        [("x^a, y^a, z^a, x y z where a = 1000", "more than"), ("x^a, x y where a = 2", "not Artinian")]
    {
        let row = &rows(text, &["--lefschetz"])[0];
        assert_eq!([row.get("wlp"), row.get("slp")], [Some(&Value::Null); 2]);
        assert!(row["verdict"] == "not-table" && row["refused"][0]["message"].as_str().unwrap().contains(reason));
        assert!(run(&["sweep", text, "--lefschetz"], "").stdout.contains("unknown  unknown"));
    }
}

#[test]
fn the_characteristic_runs_over_zero_and_the_primes() {
    let found = rows("x^d, y^d where d = 2", &["--char", "0..12"]);
    assert_eq!(found.iter().map(|row| row["characteristic"].clone()).collect::<Value>(), json!([0, 2, 3, 5, 7, 11]));
    // (x + y)² = 2xy.
    assert!(found.iter().all(|row| row["slp"] == (parameter(row, "char") != 2)));
    assert_eq!(rows("x^2, y^2 in ZZ/2[x, y]", &["--char", "3"])[0]["slp"], true);
}

#[test]
fn the_characteristic_can_be_a_parameter_of_the_text() {
    let text = "x^p, y^p in characteristic p where p = 2..12";
    assert_eq!(where_wlp_is(true, "p", text, &[]), [2, 3, 5, 7, 11]);
    assert!(rows(text, &["--lefschetz"]).iter().all(|row| row["slp"] == false));
    assert!(refusal(text, &["--char", "3"]).contains("given twice"));
}

#[test]
fn what_cannot_be_swept_is_refused_once() {
    let names = "abcdefgh".chars();
    let ranges: Vec<String> = names.map(|name| format!("{name} = 1..1000")).collect();
    let huge = format!("x^(a+b+c+d+e+f+g+h) where {}", ranges.join(", "));
    assert!(refusal(&huge, &[]).contains("1,000,000,000,000,000,000,000,000 members"));
    assert!(refusal("x^2 + y", &[]).contains("monomial"));
    for (range, cause) in
        [("6", "2 · 3"), ("24..28", "no prime"), ("7..2", "empty"), ("2..999999", "999,998"), ("-1", "prime")]
    {
        assert!(refusal("x^2", &["--char", range]).contains(cause), "{range}");
    }
}

#[test]
fn a_mistake_that_no_values_mend_is_refused_once() {
    for text in ["x^a, y^^2 where a = 1..5", "x^a, y^b where a = 1..5", "x^a, y^b where a = 1..5, b = 3..1"] {
        refusal(text, &[]);
    }
}

#[test]
fn people_get_a_table_and_spreadsheets_get_csv() {
    let text = "x^a, y^3, z^3, x y z where a = 1..3";
    assert_eq!(
        run(&["sweep", text, "--lefschetz"], "").stdout,
        "a  verdict            WLP      SLP\n\
         1  table ideal        holds    holds\n\
         2  not a table ideal  holds    holds\n\
         3  not a table ideal  fails    fails\n"
    );
    let csv = run(&["sweep", "x^(a-1), y^3, z^3, x y z where a = 0..4", "--lefschetz", "--csv"], "").stdout;
    let records: Vec<_> = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(csv.as_bytes())
        .into_records()
        .map(Result::unwrap)
        .collect();
    assert_eq!(records[0], vec!["a", "verdict", "reason", "characteristic", "wlp", "slp", "detail"]);
    assert!(&records[1][1] == "error" && records[1][6].contains("negative"));
    assert_eq!(records[5], vec!["4", "not-table", "tie", "0", "false", "false", ""]);
}

#[test]
fn a_batch_has_a_family_on_each_line() {
    let output = run(&["sweep", "--json", "--batch", "-"], "x^a where a = 1..2\nx + y^2 + 1)\n\nx^3\n");
    let found = json_lines(&output.stdout);
    assert_eq!(
        (output.code, found.iter().map(|row| row["line"].clone()).collect::<Value>()),
        (2, json!([1, 1, null, 4]))
    );
    assert!(found[2]["error"]["message"].as_str().unwrap().ends_with("(line 2)"));
}

#[test]
fn rows_come_before_the_end_and_a_closed_pipe_ends_the_work() {
    // Ten million sets of ranks would take days.
    let mut child =
        start(&["sweep", "x^a, y^b, z^c, x y z where a = 2..1001, b = 2..1001, c = 2..11", "--json", "--lefschetz"]);
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert_eq!(json_lines(&first)[0]["parameters"], json!({"a": 2, "b": 2, "c": 2}));
    assert!(child.wait().unwrap().success());
}
