use super::*;

const APERY: &str =
    "x^a, y^b, z^c, x^(a-b+γ) y^(b-β), y^(b-β) z^(c-γ) where a = 5 in 2..9, b = 4, c = 6, β = 1..3, γ = 2";

#[test]
fn exponents_and_indices_are_worked_out() {
    assert_each_reads(&[
        (APERY, "x^5, y^4, z^6, x^3*y^3, y^3*z^4 | x y z"),
        ("x^ay^{2a^2-ab}, x^((a+b)/2) z where a = 3; b = -1", "x^3*y^21, x*z | x y z"),
        ("x_1^{d_1}, x_2^{d_{2}} where d_1 = 2 and d_2 in {3, ..., 5}", "x_1^2, x_2^3 | x_1 x_2"),
        ("x_1^2, ..., x_n^2, x_{n-1}x_n where n = 3", "x_1^2, x_2^2, x_3^2, x_2*x_3 | x_1 x_2 x_3"),
        ("Let $K=(x_1^9, x_1^ax_2)$, where $0<a<6$. Then:", "x_1^9, x_1*x_2 | x_1 x_2"),
        ("(x, y)^d in k[y, x] where 2 ≤ d ≤ 4", "x^2, y*x, y^2 | y x"),
        ("(x^a) where a = 2 in QQ[x, y]", "x^2 | x y | 0"),
        ("(x^2) where R = QQ[x, y]", "x^2 | x y | 0"),
    ]);
}

fn with_parameter_value(text: &str, name: &str, value: i64) -> String {
    with_values(text, &[(name, value)])
}

fn range(name: &str, low: i64, high: i64) -> Parameter {
    Parameter { name: name.into(), low, high, set: Vec::new(), value: low, is_characteristic: false }
}

#[test]
fn a_negative_exponent_keeps_the_parameters() {
    let error = read_ideal("x^(a-2) where a = 1..5").unwrap_err();
    assert_eq!(error.parameters(), [range("a", 1, 5)]);
}

#[test]
fn a_starting_value_is_written_into_the_text() {
    assert_eq!(with_parameter_value("x²ᵃ where a=1..5 # note", "a", 4), "x²ᵃ where a = 4 in 1..5 # note");
    assert_eq!(with_parameter_value(APERY, "a", 20), APERY.replace("5 in", "9 in"));
    assert_eq!(with_parameter_value(r"$x^\beta$ for $0<\beta\le 3$", "β", 2), r"$x^\beta$ for $β = 2 in 1..3$");
    assert_eq!(with_parameter_value(APERY, "b", 1), APERY);
    assert_eq!(with_parameter_value(APERY, "q", 1), APERY);
}

#[test]
fn a_range_of_which_one_value_is_used_says_so() {
    assert_eq!(read_ideal("x^a where a = 4..7").unwrap().notes, ["Of the range a = 4..7, only a = 4 was used."]);
    assert_eq!(read_ideal("x^2 where a = 4").unwrap().notes, ["The value of a is not used."]);
    assert_eq!(read_ideal("x^a where a in {4, 9}").unwrap().notes, ["Of the values of a, only a = 4 was used."]);
}

#[test]
fn the_characteristic_runs_over_primes() {
    let text = "x^2 in characteristic p where p = 4..12";
    let reading = read_ideal(text).unwrap();
    assert_eq!((reading.ring.characteristic(), reading.parameters[0].values()), (Some(5), vec![5, 7, 11]));
    assert_eq!(with_parameter_value(text, "p", 8), "x^2 in characteristic p where p = 11 in 4..12");
}

#[test]
fn a_slow_text_is_given_up_and_not_refused() {
    for text in ["x^2, y^3, x*y", "(x, y, z)^20", "x^2 + y", "x^a"] {
        assert_eq!(read_ideal_briefly(text), Attempt::Done(read_ideal(text)));
    }
    for text in ["(x, y, z)^400", "(x, y, z)^400 + (x^a)", &"x, ".repeat(BRIEF_TOKENS), &"x".repeat(2 * BRIEF_TOKENS)] {
        assert_eq!(read_ideal_briefly(text), Attempt::GivenUp(Vec::new()));
    }
    let parameter = range("a", 400, 402);
    assert_eq!(read_ideal_briefly("(x, y, z)^a where a = 400..402"), Attempt::GivenUp(vec![parameter]));
}
