//! The grammar of conditions, tried in rules, where the generators show which values were kept.

use super::*;

/// The pairs that a rule keeps, in rising order.
fn pairs(conditions: &str) -> Vec<[u32; 2]> {
    let text = format!("(t_{{i,j}} : {conditions})");
    let reading = read_ideal(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let indices = |name: &String| {
        let mut entries = names::entries(names::parts(name).1).map(|entry| entry.parse().unwrap());
        [entries.next().unwrap(), entries.next().unwrap()]
    };
    reading.ring.names().iter().map(indices).collect()
}

#[test]
fn each_condition_keeps_what_it_says() {
    type Test = fn(u32, u32) -> bool;
    let cases: [(&[&str], Test); 12] = [
        (&["i < j", "j > i", r"i \lt j", r"j \gt i", "i + 1 <= j", "j >= i + 1"], |i, j| i < j),
        (&["i <= j", "i ≤ j", "i ⩽ j", r"i \leqslant j", "j ≥ i", r"j \geq i", r"j \ge i", "j>=i"], |i, j| {
            i <= j
        }),
        (&["i != j", "i ≠ j", r"i \neq j", r"i \not= j"], |i, j| i != j),
        (&["i + j = 7", "7 = i + j", "j = 7 - i", "i + j == 7"], |i, j| i + j == 7),
        (&["3 | i + j", r"3 \mid i+j", "3 divides i + j"], |i, j| (i + j) % 3 == 0),
        (&["i even", "i is even", "2 | i", "i + 1 odd", "i in {2, 4, 6}"], |i, _| i % 2 == 0),
        (&["i, j odd", "i odd and j is odd", "ij odd"], |i, j| i * j % 2 == 1),
        (&["3j >= 2(i+1)", "2(i + 1) <= 3*j"], |i, j| 3 * j >= 2 * (i + 1)),
        (&["j = 2..i", "2 <= j <= i", "i >= j > 1"], |i, j| (2..=i).contains(&j)),
        (&["max(2, i - 1) <= j", r"\max\{{2, i-1}\} \le j", "min(j - 2, j - i + 1) >= 0"], |i, j| j >= 2 && j + 1 >= i),
        (&["i, j >= 3", "2 < i, j", "3 <= i, j <= 6", "3 <= i, j >= 3"], |i, j| i >= 3 && j >= 3),
        (&["i = j < 4", "i = j, j in {1, 2, 3}"], |i, j| i == j && j < 4),
    ];
    for (spellings, test) in cases {
        let all = (1..=6).flat_map(|i| (1..=6).map(move |j| [i, j]));
        let expected: Vec<[u32; 2]> = all.filter(|&[i, j]| test(i, j)).collect();
        for spelling in spellings {
            assert_eq!(pairs(&format!("i, j = 1..6, {spelling}")), expected, "{spelling}");
        }
    }
}

#[test]
fn a_closing_angle_bracket_is_no_comparison() {
    assert_all_read_as(
        "x_1*x_2 | x_1 x_2",
        &["<x_i x_j : i, j = 1..2, i > j>", "<x_i x_j : 1 <= i < j <= n> where n = 2"],
    );
}

#[test]
fn every_clause_of_a_family_is_a_condition() {
    for (text, count) in [
        (
            "x^(a+t), x^a y^b z^c where 1 <= a <= b <= c <= 20, c <= 2(a+b), a+b+c <= 30, 3 | a+b+c, t = 1..14, 3t >= a+b+c",
            6,
        ),
        (
            r"$$K=(x^a,y^{b-\beta}z^{c-\gamma}),$$ where $1\le \beta \le b-1$, $\max\{{1,b-a+1}\}\le \gamma\le\min\{{b-1,c-1}\}$",
            2,
        ),
        ("x^a, y^b, z^c where a+b = 2c and a > b", 2),
        ("x^alpha, y^b, z^γ where b = α + gamma", 1),
        ("x^a, y^b where a in {2, 4, 8}, b = 2..a, starting at a = 4, b = -3", 3),
        (r"$(x^a, y^b)$, where $1 \le a, b \le 3$ and $a$ is even.", 2),
        ("x^a where c >= 1, 3 | c, ac^2 <= 30, d = max(a, c)", 4),
        ("x^a, y^(c+1) where (a+c) = 0", 1),
        ("Let $a, b$ and $c$ be positive integers and $I = (x^a, y^b, z^c)$.", 0),
        ("x^a, y^b with a even, b >= 3", 2),
    ] {
        let parsed = parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!((parsed.tree().statements.len(), parsed.tree().conditions().count()), (1, count), "{text}");
    }
}

#[test]
fn a_congruence_is_not_taken_for_a_value_and_a_field() {
    let congruences = ["a ≡ b mod 2", "a = b mod 2", r"a \equiv 1 \pmod 3", "a = 1 (mod 3)", "a + b != 0 mod 2"];
    for congruence in congruences {
        assert_all_refused("a congruence", &[&format!("x^a, y^b where a, b = 1..4, {congruence}")]);
    }
    assert_all_refused("unexpected ‘or’", &["x^a, y^b where a, b = 1..4, a < b or b < a"]);
}
