use super::*;
use crate::explain::Narrator;
use crate::notation::markup::Typesetter;
use crate::notation::read_ideal;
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
    ] {
        let given = mark(EXAMPLE, question, answer);
        assert!(given.contains(reason), "{question:?} {answer}: {given}");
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
