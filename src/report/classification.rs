use std::fmt;

use serde::Serialize;

use super::{Failure, TableJson, VERSION};
use crate::algebra::Ideal;
use crate::explain::{self, Narrator};
use crate::markup::{Typesetter, grouped};
use crate::read::Reading;
use crate::recognise::{Derivation, Obstruction, Phase, Stage, Step, Verdict, recognise};

/// The most exponents, zeros included, that one report writes out.
const MOST_EXPONENTS: u64 = 50_000_000;

/// The most symbols in one list of a step's text.
pub const ROOM_IN_TEXT: usize = 2_000;

/// The verdict alone.
#[derive(Serialize)]
pub struct Brief {
    verdict: &'static str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unread: Vec<String>,
}

impl Brief {
    pub fn new(reading: Reading) -> Self {
        Self { verdict: recognise(reading.ideal).verdict().name(), unread: reading.unread }
    }
}

impl fmt::Display for Brief {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.unread.is_empty() {
            f.write_str(self.verdict)
        } else {
            write!(f, "{} ({})", self.verdict, explain::about_the_formula_alone(&self.unread))
        }
    }
}

#[derive(Serialize)]
pub struct Classification {
    version: u32,
    verdict: &'static str,
    /// The sentences that were not understood, and that the verdict does not account for.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unread: Vec<String>,
    variables: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    characteristic: Option<u32>,
    generators: Vec<Vec<u32>>,
    complex: Vec<FaceJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tables: Option<Vec<TableJson>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<Reason>,
    /// The guesses made in reading the text.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<StepJson>>,
}

#[derive(Serialize)]
struct FaceJson {
    face: Vec<String>,
    weight: usize,
}

#[derive(Serialize)]
struct Reason {
    kind: &'static str,
    message: String,
    #[serde(flatten)]
    witness: Witness,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Witness {
    NotArtinian { variable: String },
    NoFirstVariable { bars: Vec<BarJson> },
    Tie { variables: Vec<String>, exponent: u32 },
    ColourSum { colour: usize, target: u32, terms: Vec<u32>, candidate: Option<TableJson> },
}

#[derive(Serialize)]
struct BarJson {
    variable: String,
    /// Positions in the report's `generators`.
    generators: [usize; 2],
}

#[derive(Serialize)]
struct StepJson {
    kind: &'static str,
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    component: Option<usize>,
    /// F(K), the chosen variable, or the variables set aside.
    #[serde(skip_serializing_if = "Option::is_none")]
    variables: Option<Vec<String>>,
}

/// The minimal generators as exponent lists.
pub fn exponent_lists(ideal: &Ideal) -> Result<Vec<Vec<u32>>, Failure> {
    let width = ideal.variable_count();
    if ideal.generators().len() as u64 * width as u64 > MOST_EXPONENTS {
        let limit = grouped(MOST_EXPONENTS);
        return Err(Failure::new(format!(
            "the generators make more than {limit} exponents; ask for the verdict alone"
        )));
    }
    Ok(ideal.generators().iter().map(|generator| generator.exponents(width)).collect())
}

impl Classification {
    pub fn new(reading: &Reading, derivation: &Derivation, with_steps: bool) -> Result<Self, Failure> {
        let (ring, verdict) = (&reading.ring, derivation.verdict());
        let narrator =
            Narrator { derivation, redundant: &reading.redundant, set: Typesetter::with_room(ring, ROOM_IN_TEXT) };
        let complex = derivation.ideal().complex();
        Ok(Self {
            version: VERSION,
            verdict: verdict.name(),
            unread: reading.unread.clone(),
            variables: ring.names().to_vec(),
            characteristic: ring.characteristic(),
            generators: exponent_lists(derivation.ideal())?,
            complex: complex
                .faces()
                .iter()
                .map(|face| FaceJson { face: ring.names_of(&face.vertices), weight: face.weight })
                .collect(),
            tables: verdict.table().map(|table| TableJson::of_each(ring, table.tables())),
            reason: match verdict {
                Verdict::NotTable(obstruction) => Some(Reason::new(narrator, obstruction)),
                _ => None,
            },
            notes: reading.notes.clone(),
            steps: with_steps
                .then(|| derivation.steps().into_iter().map(|step| StepJson::new(narrator, step)).collect()),
        })
    }
}

impl Reason {
    fn new(Narrator { derivation, set, .. }: Narrator, obstruction: &Obstruction) -> Self {
        let name = |variable| set.ring.name(variable).to_owned();
        let witness = match obstruction {
            Obstruction::NotArtinian(variable) => Witness::NotArtinian { variable: name(*variable) },
            Obstruction::NoFirstVariable(bars) => Witness::NoFirstVariable {
                bars: bars
                    .iter()
                    .map(|bar| BarJson { variable: name(bar.variable), generators: bar.generators })
                    .collect(),
            },
            Obstruction::Tie(tied) => Witness::Tie {
                variables: tied.iter().map(|power| name(power.variable)).collect(),
                exponent: tied[0].exponent,
            },
            Obstruction::ColourSum(sum) => {
                let matrix =
                    derivation.failed_component().and_then(|failed| derivation.components[failed].matrix.as_ref());
                let candidate = matrix.map(|matrix| TableJson::of(set.ring, matrix));
                Witness::ColourSum { colour: sum.colour, target: sum.target, terms: sum.terms.clone(), candidate }
            }
        };
        Self { kind: obstruction.kind(), message: explain::reason(derivation, obstruction, set).to_string(), witness }
    }
}

impl StepJson {
    fn new(narrator: Narrator, step: Step) -> Self {
        let (component, variables) = match step {
            Step::Within(component, Stage::Round(round, phase)) => {
                let round = &narrator.derivation.components[component].rounds[round - 1];
                let variables = match phase {
                    Phase::FirstVariables => {
                        round.possible_first_variables.iter().map(|first| first.variable).collect()
                    }
                    Phase::Choice | Phase::Colon => round.chosen.iter().map(|chosen| chosen.variable).collect(),
                    Phase::SetAside => round.set_aside.clone(),
                };
                (Some(component), Some(narrator.set.ring.names_of(&variables)))
            }
            Step::Within(component, _) => (Some(component), None),
            _ => (None, None),
        };
        Self { kind: step.kind(), text: narrator.explain(step).paragraph().to_string(), component, variables }
    }
}
