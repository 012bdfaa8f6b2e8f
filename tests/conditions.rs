//! The `conditions` command: known answers, refusals, and every answer held against the numeric recogniser.
#![cfg(feature = "cli")]

mod common;

use std::collections::BTreeMap;

use common::{answers, run, sorted_tables};
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};
use table_ideals::{Ideal, recognise};

const APERY: &str = "x^a, y^b, z^c, x^(a-b+γ) y^(b-β), y^(b-β) z^(c-γ)";

fn conditions(text: &str) -> Value {
    answers(&["conditions", "--json"], [text.into()]).remove(0)
}

fn cases(answer: &Value) -> &[Value] {
    answer["cases"].as_array().unwrap()
}

fn case_texts(text: &str) -> Vec<String> {
    cases(&conditions(text)).iter().map(|case| case["text"].as_str().unwrap().into()).collect()
}

fn refusal(text: &str) -> Value {
    let output = run(&["conditions", "--json", text], "");
    assert_eq!(output.code, 2, "{text}: {}", output.stdout);
    common::json_lines(&output.stdout).remove(0)["error"].clone()
}

#[test]
fn the_papers_family_has_the_papers_inequalities() {
    let answer = conditions(APERY);
    assert_eq!(answer["letters"], json!(["a", "b", "c", "β", "γ"]));
    let [case] = cases(&answer) else { panic!("{answer}") };
    assert_eq!(case["text"], "1 ≤ β ≤ b − 1 and max(1, b − a + 1) ≤ γ ≤ min(b − 1, c − 1)");
    assert_eq!(case["equations"], json!([]));
    let rows = json!([[{"b": 1}, {"a": 1}, {"c": 1}], [{"β": 1}, {"b": 1, "γ": -1}, {"γ": 1}]]);
    assert_eq!(case["tables"], json!([{"columns": ["y", "x", "z"], "rows": rows}]));
    assert_eq!(case["socle_degree"], json!({"a": 1, "b": 1, "c": 1, "β": -1, "1": -3}));
}

#[test]
fn the_other_known_answers() {
    let verdict = |text| conditions(text)["statement"].as_str().unwrap().to_owned();
    assert!(verdict("x^a, y^b, z^c, x^(a-α) y^(b-β), y^(b-β) z^(c-γ)").contains("exactly when b = α + γ, provided"));
    assert_eq!(case_texts("x^9, y^5, z^7, x^6 y^2, x^a y^2 z"), ["a = 4"]);
    assert_eq!(case_texts("x^a, y^b, x^2 y^3"), ["b = a + 3, with a ≥ 3", "a = b + 2, with b ≥ 4"]);
    let six = case_texts("x^a, y^b, z^c, x^p y^q z^r");
    assert_eq!(six.len(), 6);
    assert!(six[0].starts_with("b = a + q and c = b + r, with"), "{six:?}");
}

#[test]
fn spellings_of_one_family_agree() {
    let latex = r"$K=(x^a,y^b,z^c, x^{a-b+\gamma}y^{b-\beta},y^{b-\beta}z^{c-\gamma})$";
    let with_bounds =
        format!(r"{latex} where $1\le \beta \le b-1$, $\max\{{{{1,b-a+1}}\}}\le \gamma\le\min\{{{{b-1,c-1}}\}}$");
    let factored = r"(x^a, y^b, z^c) + y^(b-beta) (x^(a-b+\gamma), z^(c-γ))";
    for text in [latex, &with_bounds, factored] {
        assert_eq!(conditions(text)["cases"], conditions(APERY)["cases"], "{text}");
    }
}

#[test]
fn conditions_and_values_narrow_the_cases() {
    for less in ["a < b", "b > a", "a + 1 <= b", r"a \leq b - 1", "b ≥ a + 1", "1 <= a < b"] {
        assert_eq!(case_texts(&format!("x^a, y^b, x^2 y^3 where {less}")), ["b = a + 3, with a ≥ 3"], "{less}");
    }
    assert_eq!(case_texts("x^a, y^b, x^2 y^3 where a = 7"), ["b = 10", "b = 5"]);
    assert_eq!(case_texts("x^a, y^b, x^2 y^3 where a = 3..5, b = 4..12"), ["b = a + 3, with 3 ≤ a ≤ 5"]);
    assert_eq!(case_texts("x^a, y^b, x^2 y^3 where b = a + 3"), ["b = a + 3 and a ≥ 3"]);
    assert_eq!(case_texts("x^a, y^b, x^2 y^3 where a + b = 11"), ["a = 4, with b = 7"]);
    assert_eq!(
        case_texts("x^a, y^b where b < 7/2, a > (b + 1)/(-2) + b"),
        case_texts("x^a, y^b where b <= 3, 2a >= b")
    );
    assert_eq!(case_texts("x^2, y^b, x^p y"), ["b = 3, with p = 1"]);
    assert_eq!(conditions("x^a, y^b where d = 4")["notes"], json!(["The value of d is not used."]));
    assert_eq!(case_texts("x^a, y^b, x y, z^c, w^d, z w").len(), 4);
}

#[test]
fn never_comes_with_its_reason() {
    for (text, kind, words) in [
        ("x^a, y^b, x y z", "not-artinian", "z has no pure power"),
        ("x^a, y^b, x^p y^q, x^r y^s", "supports", "the same support"),
        ("x^a, y^a, z^a, x y, y z, x z", "supports", "share no variable"),
        ("x^a, y^a, x y", "equations", "each of the 2 possible orders"),
        ("x^(2a), y^(2b), x y", "equations", "each of the 2 possible orders"),
        ("x^a, y^b, x^a y", "not-minimal", "x^a always divides x^a*y"),
        ("x^a, x^b", "not-minimal", "divides the other"),
        ("x^a, y^b where a < b < a + 1", "contradictory", "no integers"),
    ] {
        let answer = conditions(text);
        assert_eq!((cases(&answer).len(), &answer["reason"]["kind"]), (0, &json!(kind)), "{text}");
        let statement = answer["statement"].as_str().unwrap();
        assert!(statement.contains(words) && statement.contains("minimal as written"), "{statement}");
        assert_eq!(run(&["conditions", "--steps", text], "").code, 0);
    }
}

#[test]
fn what_letters_cannot_do_is_refused_with_ranges() {
    let eight = "s^a, t^a, u^a, v^a, w^a, x^a, y^a, z^a, s t u v w x y z";
    for text in [
        "x^(a*b), y^b",
        "x^(a^2), y",
        "x^(2^a), y",
        "x^(a/2), y",
        "(x, y)^a",
        "(x^a, y^b) : (x)",
        "x_1^2, ..., x_n^2",
        eight,
    ] {
        let error = refusal(text);
        assert!(error["fixes"][0]["text"].as_str().is_some_and(|fixed| fixed.contains("..5")), "{text}: {error}");
    }
    assert!(refusal(eight)["message"].as_str().unwrap().contains("5,040"));
    assert!(refusal("x^a, y^b where a != b")["message"].as_str().unwrap().contains("linear"));
    refusal("x^y, y^2");
    refusal("x^a, y^b where x = 3");
    let classified = run(&["classify", "x^a, y^b"], "");
    assert!(classified.code == 2 && classified.stderr.contains("table-ideals conditions"), "{}", classified.stderr);
}

#[test]
fn a_sentence_that_was_not_understood_qualifies_every_output() {
    let (sentence, text) = ("Frobnicate it gently.", "$K = (x^a, y^b, x^2 y^3)$. Frobnicate it gently.");
    assert_eq!(conditions(text)["unread"], json!([sentence]));
    for command in
        [&["conditions"][..], &["export", "-f", "latex"], &["export", "-f", "tikz"], &["export", "-f", "json"]]
    {
        assert!(run(&[command, &[text]].concat(), "").stdout.contains(sentence), "{command:?}");
    }
}

const LETTERS: [&str; 3] = ["a", "b", "c"];

/// The coefficients of the letters, and then the constant.
type Form = [i64; 4];

fn value(form: &Form, values: [i64; 3]) -> i64 {
    form[3] + (0..3).map(|letter| form[letter] * values[letter]).sum::<i64>()
}

fn written(form: &Form) -> String {
    let terms = (0..3).filter(|&at| form[at] != 0).map(|at| format!("{:+}{}", form[at], LETTERS[at]));
    format!("(0{:+}{})", form[3], terms.collect::<String>())
}

/// A family that is built round one ideal, its centre, so that many families have table ideals among their members.
struct Family {
    /// An exponent for each variable, or none.
    generators: Vec<Vec<Option<Form>>>,
    /// A form, and whether it is 0 or only at least 0.
    conditions: Vec<(Form, bool)>,
}

/// The minimal generators of a random table, from the definition, with its variables shuffled.
fn random_table(random: &mut ChaCha8Rng) -> Vec<Vec<u32>> {
    let width = random.random_range(2..=4);
    let colours = random.random_range(1..width);
    let mut left: Vec<u32> = (0..width).map(|_| random.random_range(1..=3)).collect();
    let (mut rows, mut diagonal) = (Vec::new(), 0);
    for row in (1..=colours).rev() {
        rows.push((row, left.clone()));
        let drops: Vec<u32> = (row..width).map(|_| random.random_range(0..=2)).collect();
        let top = diagonal + drops.iter().sum::<u32>();
        (row..width).for_each(|column| left[column] += drops[column - row]);
        diagonal = top.saturating_sub(left[row - 1]);
        left[row - 1] += diagonal;
    }
    rows.push((0, left));
    let mut places: Vec<usize> = (0..width).collect();
    places.shuffle(random);
    let generator = |row: usize, last: usize, left: &[u32]| -> Vec<u32> {
        places.iter().map(|&column| if column < row || column == last { left[column] } else { 0 }).collect()
    };
    let all: Vec<_> =
        rows.iter().flat_map(|(row, left)| (*row..width).map(|last| generator(*row, last, left))).collect();
    Ideal::from_exponents(&all).generators().iter().map(|monomial| monomial.exponents(width)).collect()
}

impl Family {
    fn random(random: &mut ChaCha8Rng) -> Self {
        let mut centre = random_table(random);
        let width = centre[0].len();
        match random.random_range(0..6) {
            0 => centre.push((0..width).map(|_| random.random_range(0..=2)).collect()),
            1 => {
                let other = random_table(random);
                centre.iter_mut().for_each(|generator| generator.resize(width + other[0].len(), 0));
                centre.extend(other.into_iter().map(|generator| [vec![0; width], generator].concat()));
            }
            _ => {}
        }
        let (at, letters) = ([0; 3].map(|_| random.random_range(1..=4)), random.random_range(1..=3));
        let through = |random: &mut ChaCha8Rng, number: i64| {
            let mut form = [0, 0, 0, number];
            (0..letters).for_each(|letter| form[letter] = [0, 0, 0, 0, 1, 1, 1, -1, 2][random.random_range(0..9)]);
            form[3] = 2 * number - value(&form, at);
            form
        };
        // Exponents that are equal at the centre are mostly written alike.
        let mut forms = BTreeMap::new();
        let mut exponent = |(variable, &number): (usize, &u32)| {
            let fresh = through(random, number.into());
            let usual = *forms.entry((variable, number)).or_insert(fresh);
            (number > 0).then(|| if random.random_ratio(1, 5) { fresh } else { usual })
        };
        let generators: Vec<Vec<Option<Form>>> =
            centre.iter().map(|generator| generator.iter().enumerate().map(&mut exponent).collect()).collect();
        let count = [0, 0, 1, 2][random.random_range(0..4)];
        let conditions = (0..count).map(|_| (through(random, 0), random.random_ratio(1, 3)));
        let is_used = |letter: usize| generators.iter().flatten().flatten().any(|form| form[letter] != 0);
        let is_apt = |form: &Form| form[..3] != [0; 3] && (0..3).all(|letter| form[letter] == 0 || is_used(letter));
        Self { conditions: conditions.filter(|(form, _)| is_apt(form)).collect(), generators }
    }

    fn text(&self) -> String {
        let product = |generator: &Vec<Option<Form>>| {
            let powers = generator
                .iter()
                .enumerate()
                .filter_map(|(at, form)| Some(format!("x{at}^{}", written(form.as_ref()?))));
            powers.reduce(|left, right| format!("{left}*{right}")).unwrap_or("1".into())
        };
        let generators: Vec<String> = self.generators.iter().map(product).collect();
        let condition =
            |(form, is_zero): &(Form, bool)| format!("0 {} {}", if *is_zero { "=" } else { "<=" }, written(form));
        let conditions: Vec<String> = self.conditions.iter().map(condition).collect();
        [generators.join(", "), conditions.join(", ")].join(if conditions.is_empty() { "" } else { " where " })
    }

    /// The ideal at some values, if they meet the conditions and the generators are minimal as written.
    fn member(&self, values: [i64; 3]) -> Option<Ideal> {
        let meets =
            |(form, is_zero): &(Form, bool)| if *is_zero { value(form, values) == 0 } else { value(form, values) >= 0 };
        let exponent = |form: &Option<Form>| match form {
            Some(form) => u32::try_from(value(form, values)).ok().filter(|&exponent| exponent > 0),
            None => Some(0),
        };
        let rows: Option<Vec<Vec<u32>>> =
            self.generators.iter().map(|own| own.iter().map(exponent).collect()).collect();
        let ideal = Ideal::from_exponents(&rows.filter(|_| self.conditions.iter().all(meets))?);
        (ideal.generators().len() == self.generators.len()).then_some(ideal)
    }
}

fn evaluated(form: &Value, values: [i64; 3]) -> i64 {
    let factor = |name: &str| LETTERS.iter().position(|&letter| letter == name).map_or(1, |at| values[at]);
    form.as_object().unwrap().iter().map(|(name, times)| factor(name) * times.as_i64().unwrap()).sum()
}

fn holds(case: &Value, values: [i64; 3]) -> bool {
    let all = |key: &str| case[key].as_array().unwrap().iter().map(|form| evaluated(form, values));
    all("equations").all(|value| value == 0) && all("inequalities").all(|value| value >= 0)
}

/// The numeric recogniser's tables, in the shape of the JSON.
fn recognised(member: Ideal) -> Option<Vec<Vec<String>>> {
    let derivation = recognise(member);
    let tables = derivation.verdict().table()?.tables().iter().map(|table| {
        json!({"columns": table.columns().iter().map(|at| format!("x{at}")).collect::<Vec<_>>(), "rows": table.rows()})
    });
    Some(sorted_tables(&tables.collect()))
}

fn tables_at(case: &Value, values: [i64; 3]) -> Vec<Vec<String>> {
    let mut tables = case["tables"].clone();
    let rows = tables.as_array_mut().unwrap().iter_mut().flat_map(|table| table["rows"].as_array_mut().unwrap());
    rows.flat_map(|row| row.as_array_mut().unwrap()).for_each(|entry| *entry = evaluated(entry, values).into());
    sorted_tables(&tables)
}

/// The largest degree of a monomial outside the ideal, by looking at them all.
fn top_degree(ideal: &Ideal) -> i64 {
    let mut layer = vec![vec![0; ideal.variable_count()]];
    for degree in 0.. {
        let raised =
            |old: &Vec<u32>, at: usize| (0..old.len()).map(|own| old[own] + u32::from(own == at)).collect::<Vec<_>>();
        layer = layer.iter().flat_map(|old| (0..old.len()).map(move |at| raised(old, at))).collect();
        layer.sort();
        layer.dedup();
        layer.retain(|exponents| !ideal.contains(&table_ideals::Monomial::from_exponents(exponents)));
        if layer.is_empty() {
            return degree;
        }
    }
    unreachable!("the ideal is Artinian")
}

fn example(case: &Value) -> Option<[i64; 3]> {
    case["example"]
        .as_object()
        .map(|values| LETTERS.map(|letter| values.get(letter).map_or(0, |own| own.as_i64().unwrap())))
}

/// `$FAMILIES` asks for more than the usual number.
fn random_families(seed: u64) -> Vec<Family> {
    let (mut random, count) =
        (ChaCha8Rng::seed_from_u64(seed), std::env::var("FAMILIES").map_or(200, |it| it.parse().unwrap()));
    (0..count).map(|_| Family::random(&mut random)).collect()
}

#[test]
fn a_case_holds_exactly_where_the_recogniser_finds_its_table() {
    let families = random_families(1);
    let (mut tables, mut others) = (0, 0);
    for (family, answer) in families.iter().zip(answers(&["conditions", "--json"], families.iter().map(Family::text))) {
        let range = |letter: usize| {
            if answer["letters"].as_array().unwrap().contains(&LETTERS[letter].into()) { -1..=7 } else { 0..=0 }
        };
        let grid = range(0).flat_map(|a| range(1).flat_map(move |b| range(2).map(move |c| [a, b, c])));
        for values in grid.chain(cases(&answer).iter().filter_map(example)) {
            let member = family.member(values);
            let expected: Vec<_> = member.clone().and_then(recognised).into_iter().collect();
            let holding = cases(&answer).iter().filter(|case| holds(case, values));
            assert_eq!(
                holding.map(|case| tables_at(case, values)).collect::<Vec<_>>(),
                expected,
                "{} at {values:?}",
                family.text()
            );
            tables += expected.len();
            others += usize::from(member.is_some() && expected.is_empty());
        }
        for case in cases(&answer) {
            let values = example(case).unwrap_or_else(|| panic!("{} has an empty case", family.text()));
            let member = family.member(values).filter(|_| holds(case, values)).expect("an example lies in its case");
            if member.variable_count() <= 3 {
                assert_eq!(evaluated(&case["socle_degree"], values), top_degree(&member), "{}", family.text());
            }
        }
    }
    println!("{} families: {tables} table ideals and {others} others that are minimal as written", families.len());
    assert!(tables > families.len() && others > families.len());
}

#[test]
fn a_derivation_in_letters_finds_the_first_variables_of_its_example() {
    let families = random_families(2);
    let first_variables = |steps: &Value| -> Vec<String> {
        let texts = steps.as_array().unwrap().iter().map(|step| step["text"].as_str().unwrap());
        texts.filter_map(|text| Some(text.split_once(": F(")?.1.split_once('}')?.0.into())).collect()
    };
    let (mut texts, mut expected) = (Vec::new(), Vec::new());
    for (family, answer) in
        families.iter().zip(answers(&["conditions", "--json", "--steps"], families.iter().map(Family::text)))
    {
        for case in cases(&answer) {
            let values = example(case).unwrap();
            let fixed = |form: &Option<Form>| form.map(|form| [0, 0, 0, value(&form, values)]);
            let generators = family.generators.iter().map(|generator| generator.iter().map(fixed).collect()).collect();
            texts.push(Family { generators, conditions: Vec::new() }.text());
            expected.push(first_variables(&case["steps"]));
        }
    }
    assert!(expected.iter().any(|rounds| rounds.len() > 2));
    let numeric = answers(&["classify", "--json", "--steps"], texts);
    assert_eq!(numeric.iter().map(|answer| first_variables(&answer["steps"])).collect::<Vec<_>>(), expected);
    // The orders that fail have derivations too, which only the terminal prints.
    let texts: Vec<String> = families.iter().map(Family::text).collect();
    assert_eq!(run(&["conditions", "--steps", "--batch", "-"], texts.join("\n")).code, 0);
}
