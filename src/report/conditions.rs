//! When an ideal in letters is a table ideal.

use serde::{Serialize, Serializer};

use super::VERSION;
use super::classification::ROOM_IN_TEXT;
use crate::explain::letters::{Exposition, scope};
use crate::letters::{Answer, Case, Flaw, Form, Never};
use crate::markup::Typesetter;
use crate::read::LettersReading;

#[derive(Serialize)]
pub struct Conditions<'a> {
    version: u32,
    verdict: &'static str,
    /// The answer in words, with what it is about.
    statement: String,
    letters: &'a [String],
    variables: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    characteristic: Option<u32>,
    /// As written, each with an exponent for every variable.
    generators: Vec<Vec<Terms<'a>>>,
    cases: Vec<CaseJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<Reason>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notes: &'a [String],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    unread: &'a [String],
}

/// A number for each of some letters: a form, with its constant under "1", or an example.
struct Terms<'a>(Vec<(&'a str, i64)>);

impl Serialize for Terms<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().copied())
    }
}

#[derive(Serialize)]
struct CaseJson<'a> {
    tables: Vec<TableOfForms<'a>>,
    /// Each is 0.
    equations: Vec<Terms<'a>>,
    /// Each is at least 0.
    inequalities: Vec<Terms<'a>>,
    example: Option<Terms<'a>>,
    socle_degree: Terms<'a>,
    /// The equations and inequalities as a person would write them.
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<StepText>>,
}

#[derive(Serialize)]
struct TableOfForms<'a> {
    columns: Vec<String>,
    rows: Vec<Vec<Terms<'a>>>,
}

#[derive(Serialize)]
struct StepText {
    text: String,
}

#[derive(Serialize)]
struct Reason {
    kind: &'static str,
    message: String,
}

impl<'a> Conditions<'a> {
    pub fn new(reading: &'a LettersReading, with_steps: bool) -> Self {
        let LettersReading { ring, statement, notes, unread } = reading;
        let (exposition, ideal) =
            (Exposition::new(statement, Typesetter::with_room(ring, ROOM_IN_TEXT)), &statement.ideal);
        let exponent = |form: Option<&Form>| form.map_or(Terms(Vec::new()), |form| terms(&ideal.letters, form));
        let generators = ideal.generators.iter();
        let generators = generators.map(|own| (0..ideal.variable_count).map(|at| exponent(own.exponent(at))).collect());
        let case = |(position, case)| {
            let steps = with_steps.then(|| exposition.walk(position).steps().into_iter());
            let steps =
                steps.map(|steps| steps.map(|(_, step)| StepText { text: step.paragraph().to_string() }).collect());
            CaseJson { steps, ..CaseJson::new(reading, exposition, case) }
        };
        Self {
            version: VERSION,
            verdict: "conditions",
            statement: format!("{}. {}", exposition.verdict(), scope()),
            letters: &ideal.letters,
            variables: ring.names(),
            characteristic: ring.characteristic(),
            generators: generators.collect(),
            cases: statement.cases().iter().enumerate().map(case).collect(),
            reason: match &statement.answer {
                Answer::Cases(_) => None,
                Answer::Never(never) => {
                    Some(Reason { kind: kind(never), message: exposition.reason(never).to_string() })
                }
            },
            notes,
            unread,
        }
    }
}

impl<'a> CaseJson<'a> {
    fn new(reading: &'a LettersReading, exposition: Exposition, case: &Case) -> Self {
        let letters = &reading.statement.ideal.letters;
        let all = |forms: &[Form]| forms.iter().map(|form| terms(letters, form)).collect::<Vec<_>>();
        let tables = case.order.iter().map(|matrix| TableOfForms {
            columns: reading.ring.names_of(&matrix.columns),
            rows: matrix.rows.iter().map(|row| all(row)).collect(),
        });
        let example =
            |values: &Vec<i64>| Terms(letters.iter().map(String::as_str).zip(values.iter().copied()).collect());
        Self {
            tables: tables.collect(),
            equations: all(&[&case.equations[..], &case.range.equations].concat()),
            inequalities: all(&case.range.inequalities),
            example: case.example.as_ref().map(example),
            socle_degree: terms(letters, &case.socle_degree),
            text: exposition.whole_condition(case).to_string(),
            steps: None,
        }
    }
}

fn terms<'a>(letters: &'a [String], form: &Form) -> Terms<'a> {
    let constant = (form.constant() != 0).then_some(("1", form.constant()));
    Terms(form.terms().map(|(letter, times)| (&*letters[letter], times)).chain(constant).collect())
}

fn kind(never: &Never) -> &'static str {
    match never {
        Never::Contradictory => "contradictory",
        Never::Unit => "unit",
        Never::NotMinimal(_) => "not-minimal",
        Never::Supports(Flaw::NotArtinian(_)) => "not-artinian",
        Never::Supports(_) => "supports",
        Never::Equations => "equations",
    }
}
