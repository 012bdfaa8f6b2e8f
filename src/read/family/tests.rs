use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::read::{ReadError, read_ideal};

fn family(conditions: &str) -> std::result::Result<FamilyText, ReadError> {
    FamilyText::new((&format!("x^a, y^b, z^c where {conditions}")).into())
}

fn members(conditions: &str) -> Vec<Vec<i64>> {
    let family = family(conditions).unwrap_or_else(|error| panic!("{conditions}: {error}"));
    let members: Vec<_> = family.space().clone().into_members().collect();
    assert_eq!(family.space().count(usize::MAX, &mut Budget::default()), Ok(Some(members.len())));
    members
}

fn pairs(holds: impl Fn(i64, i64) -> bool) -> Vec<Vec<i64>> {
    (-40..=40).flat_map(|a| (-40..=40).map(move |b| vec![a, b])).filter(|pair| holds(pair[0], pair[1])).collect()
}

fn refusal(conditions: &str) -> String {
    family(conditions).err().unwrap_or_else(|| panic!("{conditions} was read")).to_string()
}

#[test]
fn the_members_are_the_values_that_meet_the_conditions() {
    type Holds = fn(i64, i64) -> bool;
    let cases: [(&str, Holds); 18] = [
        ("a = 1..6, b = 2..a", |a, b| 2 <= b && b <= a && a <= 6),
        ("a = b..6, b = 2..4", |a, b| 2 <= b && b <= a.min(4) && a <= 6),
        ("a in {8, 2, 4, 2}, b in {a, 3a, 5}", |a, b| [2, 4, 8].contains(&a) && [a, 3 * a, 5].contains(&b)),
        ("1 <= a, b <= 4, a != b", |a, b| a.min(b) >= 1 && a.max(b) <= 4 && a != b),
        ("-4 <= a <= 4, -4 <= b <= 4, a even, b odd", |a, b| a.abs().max(b.abs()) <= 4 && a % 2 == 0 && b % 2 != 0),
        ("9 > a > b >= 1, 3 | a + b", |a, b| 9 > a && a > b && b >= 1 && (a + b) % 3 == 0),
        ("a = 0..6, b = 0..6, a | b", |a, b| a.min(b) >= 0 && a.max(b) <= 6 && (0..=6).any(|times| a * times == b)),
        ("a >= 1, b >= 1, ab <= 12", |a, b| a >= 1 && b >= 1 && a * b <= 12),
        ("a >= 1, b >= 0, ab^2 <= 30, a <= 3", |a, b| (1..=3).contains(&a) && b >= 0 && a * b * b <= 30),
        ("a^2 + b^2 = 25", |a, b| a * a + b * b == 25),
        ("a >= 0, 2^a <= b <= 20", |a, b| a >= 0 && 1 << a <= b && b <= 20),
        ("1 <= a <= b, 2b <= a + 10", |a, b| 1 <= a && a <= b && 2 * b <= a + 10),
        ("a = 1..9, b = 1..a/2", |a, b| a <= 9 && 1 <= b && 2 * b <= a),
        ("a = -3..3, b = -3..3, a/b >= 1/2", |a, b| a.abs().max(b.abs()) <= 3 && b != 0 && 2 * a * b >= b * b),
        ("a = 1..7, max(1, a - 3) <= b <= min(a/2, 3)", |a, b| a <= 7 && 1.max(a - 3) <= b && 2 * b <= a && b <= 3),
        ("1 <= a <= b <= 9, b = 2a", |a, b| 1 <= a && b <= 9 && b == 2 * a),
        ("a >= 1, b >= 1, s = a + b, s <= 5", |a, b| a >= 1 && b >= 1 && a + b <= 5),
        ("a = 1..5, b = 1..5, n = 6, a + b = n", |a, b| a.min(b) >= 1 && a + b == 6),
    ];
    for (conditions, holds) in cases {
        let found: Vec<_> = members(conditions).into_iter().map(|member| member[..2].to_vec()).collect();
        assert_eq!(found, pairs(holds), "{conditions}");
    }
}

#[test]
fn random_conditions_agree_with_trying_every_value() {
    let mut random = ChaCha8Rng::seed_from_u64(22);
    for _ in 0..300 {
        let mut text = "a = -6..6, b = -6..6".to_owned();
        let mut tests = Vec::new();
        for _ in 0..random.random_range(1..4) {
            let ([p, q, r, s], kind) = ([(); 4].map(|()| random.random_range(0..4i64)), random.random_range(0..7));
            let sign = ["<", "<=", "=", "!=", ">=", ">", "|"][kind];
            text += &format!(", {p}a + {q} {sign} {r}*a*b - {s}b + 2");
            tests.push(move |a: i64, b: i64| {
                let (left, right) = (p * a + q, r * a * b - s * b + 2);
                let divides = if left == 0 { right == 0 } else { right % left == 0 };
                [left < right, left <= right, left == right, left != right, left >= right, left > right, divides][kind]
            });
        }
        match pairs(|a, b| a.abs().max(b.abs()) <= 6 && tests.iter().all(|test| test(a, b))) {
            expected if expected.is_empty() => assert!(refusal(&text).contains("no values"), "{text}"),
            expected => assert_eq!(members(&text), expected, "{text}"),
        }
    }
}

#[test]
fn what_breaks_a_condition_is_dropped_without_a_look_at_each_value() {
    // 10¹⁸ choices, and a member for each partition of 20 into six parts.
    let partitions = family("1 <= a <= b <= c <= d <= f <= g <= 1000, a + b + c + d + f + g = 20").unwrap();
    assert_eq!(partitions.space().count(usize::MAX, &mut Budget::new(1_000_000, 0)), Ok(Some(90)));
}

#[test]
fn a_range_ends_at_values_that_members_have() {
    let family = family("1 <= a <= b <= c <= 20, a + b + c <= 30, c odd").unwrap();
    let ranges: Vec<_> = family.parameters().iter().map(|parameter| parameter.low..=parameter.high).collect();
    assert_eq!(ranges, [1..=9, 1..=14, 1..=19]);
}

#[test]
fn derived_letters_may_come_in_any_order() {
    let family = family("c = 2b, b = a + 1, a = 1..3, h = b/2").unwrap();
    assert_eq!(family.derived_names().collect::<Vec<_>>(), ["b", "c", "h"]);
    assert_eq!([1, 2].map(|a| family.derived_values(&[a])), [[Some(2), Some(4), Some(1)], [Some(3), Some(6), None]]);
    assert_eq!(members("a = b + 1, b = a - 1, 1 <= b <= 2"), [[2], [3]]);
}

#[test]
fn each_refusal_names_its_cause() {
    for (conditions, cause) in [
        ("1 <= a <= b", "no condition bounds ‘a’ or ‘b’ from above"),
        ("a = 1..5, t <= a", "no condition bounds ‘t’ from below"),
        ("a = 1..5, b = a + c", "no condition bounds ‘c’: add one"),
        ("a = 1..5, a > 7", "no values"),
        ("a = 1..900, b = 1..900, a < b, b < a", "no values"),
        ("a in {1, 9}, 3 <= a <= 4", "no values"),
        ("a = 1..5, a even, a odd", "no values"),
        ("a = 1..40, b = 1..a^2", "‘b’ runs from 1 to 1600"),
        ("a = 1..5, a = 2..3", "declared twice"),
        ("a = 70..71, 3 | 2^a", "cannot be decided"),
        ("a = 1..5, b = a + 1, starting at b = 2", "starting value"),
    ] {
        assert!(refusal(conditions).contains(cause), "{conditions}: {}", refusal(conditions));
    }
}

#[test]
fn the_offer_for_an_unbounded_letter_reads() {
    for text in ["x^a, y^b where 7 <= a <= b", "x^a, y^b where a = 1..3, a != b", "x^a where a <= 4"] {
        let error = read_ideal(text).unwrap_err();
        assert!(error.lacks_exponents() && read_ideal(&error.fixes()[0].text).is_ok(), "{text}");
    }
}

#[test]
fn one_ideal_is_the_first_member_that_has_the_starting_values() {
    let ideal = |text: &str| read_ideal(text).map(|reading| reading.ideal);
    let text = "x^a, y^b where a = 1..9, b = 2..a, a + b odd";
    assert_eq!(ideal(text), ideal("x^3, y^2"));
    assert_eq!(ideal(&format!("{text}, starting at b = 5")), ideal("x^6, y^5"));
    let error = ideal(&format!("{text}, starting at a = 4, b = 2")).unwrap_err();
    assert!(error.to_string().contains("starting values") && error.parameters()[0].value == 4);
    assert!(ideal("x^a where a = 3, a even").is_err());
}

#[test]
fn a_control_leads_from_member_to_member() {
    let text = "x^a, y^b where 1 <= a <= b <= 9, b even";
    let at = |a, b| format!("{text}, starting at a = {a}, b = {b}");
    assert_eq!(with_values(text, &[("a", 5)]), at(5, 6));
    assert_eq!(with_values(&at(5, 6), &[("b", 7)]), at(5, 8));
    assert_eq!(with_values(&at(5, 6), &[("b", 5)]), at(4, 4));
    assert_eq!(with_values(&at(5, 8), &[("b", 9)]), at(5, 8));
    assert_eq!(
        with_values("x^a, y^b where a = 3 in 1..9, b = 2..a", &[("b", 5)]),
        "x^a, y^b where a = 5 in 1..9, b = 2..a, starting at b = 5"
    );
}

#[test]
fn a_moved_text_is_the_same_family() {
    for text in [
        "x^a, y^b where a, b = 1..5",
        "x^a, y^b where 0 < a, b <= 5",
        "x^a, y^b where a, b = 2 in 1..5, a != 3",
        "x^a, y^b where a = 1..5, b = 1..5, 2 <= a <= 4",
        "x^a, y^b where a in {1, 2, 4}, b = 1..5, c = a + b",
        r"Let $I = (x^a, y^b)$, where $1 \le a \le 5$ and $1 \le b < a$.",
        "a = 1..5; b = 1..a; x^a, y^b",
        "(x^a, y^b) where 1 <= b <= a <= 5 in QQ[x, y] # a comment",
    ] {
        let moved = with_values(text, &[("a", 4), ("b", 3)]);
        assert_eq!(read_ideal(&moved).unwrap().ideal, read_ideal("x^4, y^3").unwrap().ideal, "{moved}");
        assert_eq!(at_first_member(&moved), at_first_member(text));
        let members = |text: &str| FamilyText::new(text.into()).unwrap().space().clone().into_members();
        assert!(members(&moved).eq(members(text)), "{moved}");
    }
}

#[test]
fn conditions_that_look_like_a_rule_are_refused() {
    for text in ["x_i*x_j where 1 <= i < j <= 4", "x_i^2 where i = 1..n, n = 3"] {
        assert!(matches!(read_ideal(text).unwrap_err().mistake(), Some(Mistake::RuleUnclear(_))), "{text}");
    }
    assert!(read_ideal("(x_1^2, ..., x_n^2) + (x_1*x_k) where 2 <= k <= n <= 6").is_ok());
}
