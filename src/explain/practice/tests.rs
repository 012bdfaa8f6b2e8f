use super::*;
use crate::explain::Narrator;
use crate::markup::Typesetter;
use crate::read::read_ideal;
use crate::recognise::recognise;

const EXAMPLE: &str = "x1^9, x2^5, x3^7, x1^6 x2^2, x1^4 x2^2 x3";

/// The reason for which an answer, with `|` between its parts, is wrong; or "right".
fn mark(ideal: &str, question: Question, answer: &str) -> String {
    let reading = read_ideal(ideal).unwrap();
    let derivation = recognise(reading.ideal.clone());
    let exercise = Exercise(Narrator { derivation: &derivation, redundant: &[], set: Typesetter::new(&reading.ring) });
    assert!(exercise.questions().contains(&question));
    let answer: Vec<String> = answer.split('|').map(str::to_owned).collect();
    exercise.mark(question, &answer).map_or_else(|reason| reason.to_string(), |()| "right".into())
}

#[test]
fn the_papers_answers_are_right() {
    for (question, answer) in [
        (Question::FirstVariables(0, 1), "1"),
        (Question::Choice(0, 1), "1"),
        (Question::Colon(0, 1), "x_1^6, x_2^3, x_3^7, x_1^4 x_3"),
        (Question::Colon(0, 1), "x1^9, x1^6, x2^3, x3^7, x1^4 x3"),
        (Question::FirstVariables(0, 2), "0|1"),
        (Question::Choice(0, 2), "0"),
        (Question::Matrix(0), "5|9|7|3|3|0|2|6"),
        (Question::Verdict, "0"),
        // The boxes 3×4×7 at x2² and 3×2×1 at x1⁴x2² have the degrees 2 to 13 and 6 to 9.
        (Question::Centres(0, 2), "7.5|15/2"),
        (Question::Centres(0, 2), "7½| 7 1/2"),
        (Question::Centres(0, 2), "7,5|7.50"),
    ] {
        assert_eq!(mark(EXAMPLE, question, answer), "right", "{question:?}");
    }
    assert_eq!(mark("QQ[ab,cd]/(ab^4,cd^7,ab^2*cd^3)", Question::Colon(0, 1), "ab^2, cd^3"), "right");
    assert_eq!(mark("x1^2, y1^3, x1*y1", Question::Colon(0, 1), "x1, y1"), "right");
    assert_eq!(mark("x^3, y^3, x*y", Question::Choice(0, 1), "2"), "right");
    assert_eq!(mark("x^4, y^5, z^6, x^2 y, x^3 z", Question::FirstVariables(0, 1), ""), "right");
}

#[test]
fn each_mistake_gets_its_own_reason() {
    for (question, answer, reason) in [
        (Question::FirstVariables(0, 1), "0|1", "x1 has exponent 6 in x1^6*x2^2 but 4 in x1^4*x2^2*x3"),
        (Question::FirstVariables(0, 1), "1|2", "x3 is missing from x1^6*x2^2"),
        (Question::FirstVariables(0, 1), "", "left out x2"),
        (Question::Choice(0, 2), "1", "x1^6 has a smaller exponent than x3^7"),
        (Question::Choice(0, 2), "2", "only one has exponent 6"),
        (Question::Colon(0, 1), "x1^5, x2^3, x3^7, x1^4 x3", "x1^5*x2^2, which no generator of K divides"),
        (Question::Colon(0, 1), "x1^6, x2^5, x3^7, x1^4 x3", "what is left of x2^5"),
        (Question::Colon(0, 1), "x1^6, x2^3, x1^4 x3", "x3^7 lies in K"),
        (Question::Colon(0, 1), "q^2", "‘q’ is not a variable of 𝕂["),
        (Question::Colon(0, 1), " ", "Type the generators"),
        (Question::Matrix(0), "9|5|7|3|3|0|2|6", "but it is x2^5"),
        (Question::Matrix(0), "5|9|7|2|3|0|2|6", "5 − 2 = 3 in the mixed generators of round 1"),
        (Question::Matrix(0), "5|9|7|3|3|1|2|6", "none with that support"),
        (Question::Matrix(0), "5|9|7|3|3|0|7|6", "only 6 is left"),
        (Question::Matrix(0), "5|9|7|3|3|0|2|1", "that generator is x1^4*x2^2*x3"),
        (Question::Verdict, "1", "5 = 3 + 0 + 2"),
        (Question::Centres(0, 2), "5.5|7.5", "its corner has degree 2"),
        (Question::Centres(0, 2), "7.5|9", "by only a − 1"),
        (Question::Centres(0, 2), "15|15", "half of that"),
        (Question::Centres(0, 2), "7.5|8", "starts in degree 6, so with centre 8 it would end in degree 10"),
        (Question::Centres(0, 2), "7.5", "hill 2 is a whole number or a half"),
        (Question::Centres(0, 2), "7.25|99999999999999999999", "hill 1 is a whole number or a half"),
    ] {
        let given = mark(EXAMPLE, question, answer);
        assert!(given.contains(reason), "{question:?} {answer}: {given}");
    }
}

/// A link's `solved` counts questions, so the one on the hills must leave the others their places.
#[test]
fn the_question_on_the_hills_comes_last_and_only_with_a_matrix() {
    let questions = |ideal: &str| {
        let reading = read_ideal(ideal).unwrap();
        let derivation = recognise(reading.ideal.clone());
        Exercise(Narrator { derivation: &derivation, redundant: &[], set: Typesetter::new(&reading.ring) }).questions()
    };
    assert_eq!(questions(EXAMPLE)[6..], [Question::Matrix(0), Question::Verdict, Question::Centres(0, 2)]);
    assert_eq!(questions(&EXAMPLE.replace("x1^4", "x1^3"))[7..], [Question::Verdict, Question::Centres(0, 1)]);
    for ideal in ["x^3, y^3, x*y", "x^3, y^3", "x*y", "1"] {
        assert_eq!(questions(ideal).last(), Some(&Question::Verdict));
    }
}

#[test]
fn every_level_has_both_verdicts() {
    for level in 1..=3 {
        let is_table = |seed: &u32| {
            recognise(read_ideal(&random_problem(level, *seed)).unwrap().into_ideal()).verdict().table().is_some()
        };
        assert!((30..=80).contains(&(0..100).filter(is_table).count()), "level {level}");
    }
}

/// Links and worksheets rely on these texts.
#[test]
fn seeds_keep_their_problems() {
    let problems: Vec<String> =
        (1..=3).flat_map(|level| (1..=3).map(move |seed| random_problem(level, seed))).collect();
    insta::assert_snapshot!(problems.join("\n"));
}

#[test]
fn a_worksheet_replaces_a_repeat_and_nothing_else() {
    let generators = |text: &String| text.split(", ").map(str::to_owned).collect::<std::collections::BTreeSet<_>>();
    let mut with_repeats = Vec::new();
    for seed in (1..200).chain([u32::MAX]) {
        let drawn: Vec<String> = (0..6).map(|offset| random_problem(1, seed.wrapping_add(offset))).collect();
        let sheet = worksheet_problems(1, seed);
        for position in 0..6 {
            let repeats =
                |texts: &[String]| texts[..position].iter().any(|it| generators(it) == generators(&texts[position]));
            assert!(!repeats(&sheet), "seed {seed}");
            assert_eq!(sheet[position] != drawn[position], repeats(&drawn), "seed {seed}");
        }
        with_repeats.extend((sheet != drawn).then_some(seed));
    }
    assert!([43, 67, 91].iter().all(|seed| with_repeats.contains(seed)), "{with_repeats:?}");
}
