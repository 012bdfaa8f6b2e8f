//! What could be read in two ways is noted or refused, on paper and in the systems' languages.

use super::*;

fn notes(text: &str) -> String {
    read_ideal(text).unwrap_or_else(|error| panic!("{text}: {error}")).notes.concat()
}

#[test]
fn letters_that_make_a_word_are_no_silent_product() {
    assert_all_refused(
        "a word or a product",
        &["x^2, y^3 et z^4", "Not mod 3\nx^3, y^3", "(a^2, b^3) ba in k[a,b,e]", "x^2, y^3 ou z"],
    );
    assert!(notes("a^2, b^2, e^2, a be").contains("‘be’ was read as the product b*e"));
    assert!(notes("x^(ten) where t = 1, e = 2, n = 3").contains("‘ten’"));
    assert_eq!(notes("a^2, b^2, e^2, ab, be"), "");
    assert_all_read_as(
        "x^3*y | x y",
        &["x^beta*y where beta = 3", r"x^{\beta}y where beta = 3", "x^(mu)*y where μ = 3"],
    );
    assert_all_read_as("x^3*y | x y", &["x^degy where deg = 3", "x^ay where a = 3", "xᵃy where a = 3"]);
}

#[test]
fn a_letter_index_beside_numbers_is_offered_both_ways() {
    assert_eq!(
        fixes("(x_i^3, x_1 x_2)"),
        [
            "The index runs over the numbered variables: x_1^3, x_2^3, x_1*x_2 | x_1 x_2",
            "x_i is a variable of its own: x_i^3, x_1*x_2 | x_1 x_2 x_i"
        ]
    );
    assert_each_reads(&[("x_a^2, x_b, y_1", "x_a^2, x_b, y_1 | x_a x_b y_1")]);
}

#[test]
fn dots_take_only_the_step_that_was_shown() {
    let texts =
        ["x_1y_1, x_2y_1, ..., x_3y_2", "a^2, c^2, ..., g^2", "y_(1,1), y_(1,2), ..., y_(3,2)", "k[a, c, ..., g]/(a)"];
    assert_all_refused("what the dots stand for", &texts);
    assert_each_reads(&[
        ("x_1y_1, x_1y_2, ..., x_1y_4", "x_1*y_1, x_1*y_2, x_1*y_3, x_1*y_4 | x_1 y_1 y_2 y_3 y_4"),
        ("t, a, ..., c", "t, a, b, c | a b c t"),
    ]);
}

#[test]
fn a_dropped_generator_and_a_guessed_power_have_notes() {
    assert!(notes("x^2, 0").contains("generator 0"));
    assert!(notes("x^2, 0(y, z)").contains("coefficient 0"));
    assert!(notes("I = (xy, yz); I^(2)").contains("symbolic"));
    assert!(notes("f = x^2 y; (x^4, f(y, x))").contains("not applied"));
    assert!(notes("(2) x^2, y^2").contains("label"));
    assert!(!notes("R = QQ[x,y]; ideal(x, y)^(2)").contains("symbolic"));
}

#[test]
fn what_a_system_may_mean_otherwise_is_refused() {
    assert_all_refused(
        "may have another meaning",
        &[
            "x**(3^2), y",
            "J := (x^3, y^3): (x);",
            "x, y = symbols('x y'); n = 3^2; [x**n, y]",
            "with(PolynomialIdeals): J := <x^3, y^3>: <x, y>;",
            "R.<x,y> = QQ[]; I = R.ideal((x^2*y)(y, x))",
            "R = QQ[x,y]; I = ideal(x^3\ny^3)",
            "R = QQ[x,y]; I = ideal(x^3; y^3)",
            "ring r=0,(x,y),dp; ideal I = x2y\n-xy2;",
        ],
    );
    assert_all_refused("this minus sign", &["x^4, y^4, x^2y\n-xy^2", "(x^2y\n - xy^2)"]);
    assert_all_refused("cannot be matched", &["R, (a,b) = polynomial_ring(QQ,[:x1,:x2,:y1,:y2]); ideal(R, [a, b])"]);
    assert_all_refused("a colon in a quotient ring", &["R = QQ[x,y]/(x^3,y^3); J = ideal(x^2) : y; R/J"]);
    assert_all_refused("dual generator", &["k[x,y]; F = x^2y; hasWLP(F)"]);
    assert_eq!(fixes("use P ::= QQ[u,v]; T ::= ZZ/(2)[u,v]; I := ideal(u^2, v^2);"), [""; 0]);
    assert_each_reads(&[
        ("R, x, y = polynomial_ring(QQ, :x => 1:2, :y => 1:1); ideal(R, [x[2]])", "x_2 | x_1 x_2 y_1 | 0"),
        ("R.<x,y> = QQ[]; R.ideal(x**(3^2))", "x^9 | x y | 0"),
    ]);
}

#[test]
fn checks_and_the_banner_are_left_out_of_a_session() {
    let start = "R = QQ[x,y]\nI = ideal(x^2, y^3)\n";
    for check in ["I == ideal(y^3, x^2)", "assert(dim I == 0)", "radical I != I", "degree I === 6", "isSubset(I^2, I)"]
    {
        assert_all_read_as("x^2, y^3 | x y | 0", &[&[start, check].concat()]);
        assert!(notes(&[start, check].concat()).contains(check));
    }
    let banner = "me@home:~$ M2\nMacaulay2, version 1.24.11\nType \"help\" to see useful commands\n\n";
    let session =
        "i1 : R = QQ[x,y];\n\ni2 : I = ideal(x^2, y^3);\n\no2 : Ideal of R\n\ni3 : I == I^2\n\no3 = false\n\ni4 : ";
    assert_all_read_as("x^2, y^3 | x y | 0", &[&[banner, session].concat()]);
    assert!(read_ideal("{x^2 == 0, y^3 == 0}").is_err());
}
