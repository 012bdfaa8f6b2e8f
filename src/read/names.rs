//! The names of variables: a stem and perhaps a subscript, held as `x`, `x1`, `x_10`, `x_a` or `y_(1,2)`.

use std::cmp::Ordering;

use crate::algebra::limits::MAX_VARIABLES;

/// The Greek alphabet in the order of Unicode, from α.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma \
                     sigma tau upsilon phi chi psi omega";

/// Latin letters, and the Greek ones that look unlike them. A Cyrillic х would pass for x and be another variable.
pub fn is_letter(c: char) -> bool {
    matches!(c, 'a'..='z' | 'A'..='Z' | 'α'..='ξ' | 'π'..='ω' | 'Γ' | 'Δ' | 'Θ' | 'Λ' | 'Ξ' | 'Π' | 'Σ' | 'Φ' | 'Ψ' | 'Ω')
}

pub fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

/// The letter that `alpha` or `Gamma` spells.
pub fn greek_letter(spelling: &str) -> Option<char> {
    let position = GREEK.split(' ').position(|name| name.eq_ignore_ascii_case(spelling))?;
    let first = if spelling.starts_with(|c: char| c.is_ascii_uppercase()) { 'Α' } else { 'α' };
    char::from_u32(first as u32 + position as u32).filter(|&letter| is_letter(letter))
}

/// Whether a word starts with the name of a Greek letter that is too long to be a likely product.
pub fn spells_greek(word: &str) -> bool {
    let length = word.bytes().take_while(u8::is_ascii_alphabetic).count();
    length > 2 && !word[length..].starts_with(is_letter) && greek_letter(&word[..length]).is_some()
}

/// The stem and the subscript, which may be empty.
pub fn parts(name: &str) -> (&str, &str) {
    match name.bytes().position(|byte| byte == b'_') {
        Some(underscore) => (&name[..underscore], &name[underscore + 1..]),
        None => name.split_at(name.bytes().rposition(|byte| !byte.is_ascii_digit()).map_or(0, |last| last + 1)),
    }
}

/// Whether two names are spellings of one variable, as `x1` and `x_1` are.
pub(crate) fn same_variable(left: &str, right: &str) -> bool {
    parts(left) == parts(right)
}

/// The entries of a subscript: one for `10`, two for `(1,2)`.
pub fn entries(subscript: &str) -> impl Iterator<Item = &str> {
    subscript.split(['(', ',', ')']).filter(|entry| !entry.is_empty())
}

/// By stem, then by index as a number: x, x2, x10, y.
pub(crate) fn natural_order(left: &str, right: &str) -> Ordering {
    fn indices(subscript: &str) -> impl Iterator<Item = (usize, &str)> {
        entries(subscript).map(|entry| (entry.len(), entry))
    }
    let (left, right) = (parts(left), parts(right));
    left.0.cmp(right.0).then_with(|| match left.1.starts_with('(') || right.1.starts_with('(') {
        true => indices(left.1).cmp(indices(right.1)),
        false => (left.1.len(), left.1).cmp(&(right.1.len(), right.1)),
    })
}

/// A name with more entries in its subscript.
pub fn with_subscript(name: &str, more: &[String]) -> String {
    let (stem, subscript) = name.split_once('_').unwrap_or((name, ""));
    match entries(subscript).chain(more.iter().map(String::as_str)).collect::<Vec<_>>()[..] {
        [] => stem.into(),
        [entry] => [stem, "_", entry].concat(),
        ref all => [stem, "_(", &all.join(","), ")"].concat(),
    }
}

/// The names from one to another, both included: `a..d`, `x_1..x_4`, or the box `y_(1,1)..y_(2,3)`.
/// `None` if there is no such run; one that is too long for a ring is cut short just past the limit.
pub fn run(first: &str, last: &str) -> Option<Vec<String>> {
    let ((stem, from), (last_stem, to)) = (parts(first), parts(last));
    if stem != last_stem {
        let letter = |stem: &str| stem.parse::<char>().ok();
        let letters = letter(stem)?..=letter(last_stem)?;
        let is_run = from == to && !letters.is_empty() && letters.clone().all(is_letter);
        return is_run.then(|| letters.map(|letter| format!("{letter}{}", &first[stem.len()..])).collect());
    }
    let numbers = |subscript| entries(subscript).map(|entry| entry.parse().ok()).collect::<Option<Vec<u32>>>();
    let (low, high) = (numbers(from)?, numbers(to)?);
    let is_padded = entries(from).any(|entry| entry.len() > 1 && entry.starts_with('0'));
    if is_padded || low.len() != high.len() || low.iter().zip(&high).any(|(low, high)| low > high) {
        return None;
    }
    let (mut names, mut current) = (Vec::new(), low.clone());
    loop {
        let entries: Vec<String> = current.iter().map(u32::to_string).collect();
        names.push(if first.contains('_') {
            with_subscript(stem, &entries)
        } else {
            [stem, &entries.concat()].concat()
        });
        let growing = (0..low.len()).rfind(|&place| current[place] < high[place]);
        let Some(place) = growing.filter(|_| names.len() <= MAX_VARIABLES) else { return Some(names) };
        current[place] += 1;
        current[place + 1..].copy_from_slice(&low[place + 1..]);
    }
}

/// How far the letter and each index move from one name to the other, if they are of one shape.
pub fn steps(earlier: &str, later: &str) -> Option<Vec<i64>> {
    let ((stem, from), (other_stem, to)) = (parts(earlier), parts(later));
    let letter = |stem: &str| stem.parse::<char>().ok().map(|letter| i64::from(u32::from(letter)));
    let number = |entry: &str| entry.parse::<u32>().ok().map(i64::from);
    let mut steps = vec![if stem == other_stem { 0 } else { letter(other_stem)? - letter(stem)? }];
    for (from, to) in entries(from).zip(entries(to)) {
        steps.push(if from == to { 0 } else { number(to)? - number(from)? });
    }
    (entries(from).count() == entries(to).count()).then_some(steps)
}

/// Whether dots that go on from the names `first` to `last` in steps of 1 would not take the step that was shown on the
/// way from `earlier`, as in `x_1, x_3, ..., x_7` and `x_1y_1, x_1y_2, ..., x_2y_3`.
pub fn shows_other_step(earlier: &[&str], first: &[&str], last: &[&str]) -> bool {
    let all_steps = |from: &[&str], to: &[&str]| {
        let each: Option<Vec<Vec<i64>>> = from.iter().zip(to).map(|(from, to)| steps(from, to)).collect();
        each.filter(|_| from.len() == to.len())
    };
    let (Some(shown), Some(whole)) = (all_steps(earlier, first), all_steps(first, last)) else { return false };
    // Another letter, as in `t, a, ..., d`, shows a step only if whole steps of its size lead to the end.
    let keeps_letter =
        |(shown, whole): (&Vec<i64>, &Vec<i64>)| shown[0] == 0 || (whole[0] != 0 && whole[0] % shown[0] == 0);
    let is_pattern = shown.iter().zip(&whole).all(keeps_letter);
    let (shown, whole) = (shown.concat(), whole.concat());
    let goes_up = |steps: &[i64]| steps.iter().all(|&step| step >= 0) && steps.iter().any(|&step| step > 0);
    is_pattern
        && goes_up(&shown)
        && goes_up(&whole)
        && !shown.iter().copied().eq(whole.iter().map(|step| step.signum()))
}

/// One spelling for a letter that stands for a number: `alpha` gives `α`, and `d1` gives `d_1`.
pub fn letter(name: &str) -> String {
    let (stem, subscript) = parts(name);
    let stem = greek_letter(stem).map_or_else(|| stem.into(), String::from);
    if subscript.is_empty() { stem } else { [&stem, "_", subscript].concat() }
}

/// Whether two names are spellings of one [`letter`].
pub fn same_letter(left: &str, right: &str) -> bool {
    let ((stem, subscript), (other_stem, other_subscript)) = (parts(left), parts(right));
    let spells = |name: &str, letter: &str| {
        !letter.is_ascii() && greek_letter(name).is_some_and(|greek| letter.chars().eq([greek]))
    };
    subscript == other_subscript && (stem == other_stem || spells(stem, other_stem) || spells(other_stem, stem))
}

/// Whether a run of letters could be a word of some language. Neighbours in the alphabet, as in `abd`, are taken not to.
pub fn looks_like_word(run: &str) -> bool {
    run.len() > 1
        && run.bytes().all(|letter| letter.is_ascii_alphabetic())
        && run.contains(['a', 'e', 'i', 'o', 'u', 'A', 'E', 'I', 'O', 'U'])
        && !run.as_bytes().is_sorted_by(|earlier, later| earlier < later && later - earlier < 3)
}
