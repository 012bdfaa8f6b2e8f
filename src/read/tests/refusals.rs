//! What is said about bad input.

use std::fmt::Write;

use super::*;

/// Each text with its place between ⟦ and ⟧, the message, and each fix with how that is read.
fn report(texts: &[&str]) -> String {
    let mut report = String::new();
    for text in texts {
        let Err(error) = read_ideal(text) else {
            writeln!(report, "{text}\n  NOT REFUSED: {}\n", outcome(text)).unwrap();
            continue;
        };
        let marked = |span: Span| format!("{}⟦{}⟧{}", &text[..span.start], &text[span.clone()], &text[span.end..]);
        writeln!(report, "{}\n  {error}", error.span().map_or(text.to_string(), marked)).unwrap();
        for Fix { label, text } in error.fixes() {
            writeln!(report, "  [{label}] {text:?} → {}", outcome(text)).unwrap();
        }
        report.push('\n');
    }
    assert!(!report.contains("NOT REFUSED"), "{report}");
    report
}

#[test]
fn half_typed() {
    let report = report(&[
        "",
        "x^",
        "x_",
        "x^{2",
        "x^2*",
        "(x^2, y^3",
        "ideal",
        "ide",
        "(x^2) +",
        "I =",
        "x_1^2, ...",
        "x^2 in",
        "x^2 in k[",
        "x^2 in k[x,",
        "x^a",
        "x^a where",
        "x^a where a",
        "x^a where a = 1..",
        "x^a where a = 2 in",
        "x^a y^b, z^c where a = 2,",
        "x^a, y^{b+c} where a = 2",
        "k[x_1, ..., x_n]/(x_1)",
        "ring r = ",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn not_monomial_ideals() {
    let report = report(&[
        "x² + y², xy",
        "x - y",
        "(x+y)^2",
        "x^2, (x)^2 + (y)^2 + z",
        "(x^2, (xy)^2 + (z)^2)",
        r"${x^2}+{y^2}$",
        "f = x; g = y; (f + g)",
        "(x^2, y^2) + m^3",
        "(x, y)S",
        "x^1,000",
        "(xy, yz)^{(2)}",
        "x/y",
        "x^3, y^3, x^2*y//x",
        "Let $I$ be the square of $(x^3, y^3)$.",
        "GroebnerBasis[{x^2, y^3}, {x, y}]",
        "m = x^4*y^2 // (x^2*y)",
        "R = QQ[x,y]; I = ideal(x^3,y^3); radical I",
        "x^-1",
        "x^1.5",
        "x^2^3",
        "x^2 3",
        "x^2, 3",
        "(x^2, y]",
        "x^2)",
        "x^2 = y",
        "0",
        "()",
        "х^2",
        "x^2 & y",
        "radical(x^2, y)",
        r"\sqrt{(x^2)}",
        "I = (x); I.radical()",
        "R/I",
        "(x) ∩ J",
        "(x^2) ⊂ (x)",
        r"\mathfrak{m}^2",
        "x^2, w in k[x,y]",
        "x in k[x1, x_1]",
        "x in ZZ/6[x]",
        "2x in ZZ[x]",
        "k[x]; k[y]; x",
        "QQ[x, SkewCommutative => true]; x",
        "R = QQ[x,y]; monomialIdeal({{1,0},{0,1}})",
        "a^2, x^a where a = 2",
        "x^(a/2) where a = 3",
        "x^a where a = 5..1",
        "x^a where a = 9 in 1..5",
        "x^a where a = 1, a = 2",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn two_readings() {
    let report = report(&[
        "x^3, y^3, x2y",
        "x1*y1, x2*y2",
        "| x_1^2 z3 |",
        "x^2 y^3",
        "(x^2, y^2\n xy)",
        "foo^2, bar^3",
        "x^2, y^2 be z",
        "(x31, x42, x23, x21x2x3)",
        "(x13, x22, x1x2) ⊂ k[x1, x2]",
        "I = hx3, y4i",
        "xyx in k[x, y, xy]",
        "ring r=0,(a,b),dp; ideal I=a3,b3,ab^2;",
        "x_1^2, ..., x_4^5",
        "x_1, x_3, ..., x_7",
        "x_{1,1}, ..., x_{2,2}",
        "(x^2) : (x) + (y)",
        "I = (x^2); J = (y^2)",
        "(x, y)\n(x^2, y)",
        "[[0,0],[4,0],[0,3]]",
        "{ideal(x^2,y), ideal(x,y^3)}",
        "              2                 3\no5 = {ideal (x , y), ideal (x, y )}",
        "(x^2, y^2), (x^3, y)",
        "$(x^2,y^2)$ and $(x^3,y)$",
        "[Ideal (y, x^2) of Multivariate Polynomial Ring in x, y over Rational Field, Ideal (y^3, x) of Multivariate Polynomial Ring in x, y over Rational Field]",
        "[1]:\n   _[1]=y\n   _[2]=x2\n[2]:\n   _[1]=y3\n   _[2]=x",
        "Take $x^3, y^3$ and then $x, y$.",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn damaged_printouts() {
    let report = report(&[
        "4   3\no2 = ideal (x , y )",
        "o2 = ideal (x , y )",
        "ideal (x , y )",
        "Out[1]= {x , y }",
        "             3   4\no2 = ideal (x , x )",
        "             3   4\no2 = ideal (x , y ,\n     --------------",
        "Ideal with 120 generators",
        "30-element Vector{QQMPolyRingElem}:\n x^2\n ⋮\n y^2",
        "1 0\n0 1 2",
        "2,0\n0,1.5",
        "2;0\n0;1.000",
        "2 0\n0 -1",
        "#DIV/0!,0\n0,2",
        "x^2\n#REF!\ny^2",
        "x 2 0\ny 0 2",
        "generator,x,y",
        "x,y,degree\n3,0,3",
        "x,y\n\"3,0\n0,4",
        "[[2,0],[0,2]",
        "array([[2, 0, ..., 0]])",
        "x y\n1 0 0",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn limits() {
    let names = |count: usize| (1..=count).map(|index| format!("x{index}^2")).collect::<Vec<_>>().join(",");
    let doubling: String = (0..60).map(|step| format!("I{} = (I{step}, I{step});", step + 1)).collect();
    let cases = [
        ("x^4294967296".into(), "exponent too large"),
        ("x^4294967295*x".into(), "exponent too large"),
        ("(x^65536)^65536".into(), "exponent too large"),
        ("x^(9^9^9)".into(), "exponent too large"),
        ("(x1,…,x30)^30".into(), "this expands to more than"),
        ("(x, y)^4294967295".into(), "this expands to more than"),
        (format!("I0 = (x, y); {doubling}"), "this expands to more than"),
        ("x_1, ..., x_4000000000".into(), "too many variables"),
        ("k[x(1..99999)(1..99999)]".into(), "too many variables"),
        (names(2_001), "too many variables"),
        ("(".repeat(100_000), "nested too deeply"),
        (format!("x^{}", "(".repeat(100_000)), "nested too deeply"),
        (format!("x^({}1)", "- ".repeat(100_000)), "nested too deeply"),
        ("ideal ".repeat(100_000), "nested too deeply"),
        (format!("${}", "{".repeat(100_000)), "nested too deeply"),
        (format!("x_{}", "1".repeat(100)), "name too long"),
        ("(x);".repeat(1_001), "too many definitions"),
        ("x^a where a = 1..1001".into(), "range too long"),
        (format!("x where {}", names(17).replace("^2", "=1")), "too many parameters"),
        (" ".repeat(limits::MAX_TEXT + 1), "text too long"),
    ];
    for (text, cause) in cases {
        let refusal = outcome(&text);
        assert!(refusal.starts_with(&format!("error: {cause}")), "{text:.40}: {refusal:.200}");
    }
    let list = |generator: fn(u32) -> String| (1..=30_000).map(generator).collect::<Vec<_>>().join(",");
    let count = |text: String| read_ideal(&text).unwrap().ideal.generators().len();
    assert_eq!(count(list(|step| format!("x^{step}*y^{}", 2 * (40_000 - step)))), 30_000);
    assert_eq!(count(list(|step| format!("x^{step}*y^{step}*z")) + ",x^2"), 2);
    assert_eq!(count("(x, y, z)^400, x^401".into()), 402 * 401 / 2);
    assert_eq!(read_ideal(&names(2_000)).unwrap().ideal.generators().len(), 2_000);
    assert_eq!(read_ideal(&format!("{}x{}", "(".repeat(64), ")".repeat(64))).unwrap().ring.names(), ["x"]);
}
