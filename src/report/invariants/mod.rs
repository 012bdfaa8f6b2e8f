mod boxes;
mod lefschetz;
mod options;

use std::fmt::Display;

use serde::Serialize;

pub use lefschetz::FailingPrimesJson;
pub use options::InvariantsOptions;

use super::classification::exponent_lists;
use super::{Failure, VERSION};
use crate::algebra::Ring;
use crate::explain::Commentator;
use crate::invariants::{
    Facts, FailingPrimes, Finding, NoGluing, NoQuotient, Progress, Property, Quotient, Socle, Verdict, Verdicts,
    Wanted, first_asymmetry,
};
use crate::read::Reading;
use boxes::BoxesJson;
use lefschetz::{LefschetzJson, MapJson, StringsJson, WitnessJson, decimal, method_name};

/// Numbers that can pass 2⁵³ are decimal strings. What is refused is `null`, with its reason in `refused`.
#[derive(Default, Serialize)]
pub struct Invariants {
    version: u32,
    variables: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    characteristic: Option<u32>,
    generators: Option<Vec<Vec<u32>>>,
    table: bool,
    dimension: Option<String>,
    socle_degree: Option<u64>,
    hilbert: Option<Vec<String>>,
    symmetric: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    first_asymmetry: Option<usize>,
    socle: Option<SocleJson>,
    boxes: Vec<BoxesJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    gluing: Option<Vec<BoxesJson>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    basis: Option<Option<Vec<Vec<u32>>>>,
    #[serde(flatten)]
    lefschetz: LefschetzJson,
    #[serde(skip_serializing_if = "Option::is_none")]
    failing_primes: Option<FailingPrimesJson>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    refused: Vec<Refused>,
    notes: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unread: Vec<String>,
}

#[derive(Serialize)]
struct SocleJson {
    dimension: String,
    level: bool,
    gorenstein: bool,
    /// Exponent lists, of the first thousand if there are more.
    monomials: Vec<Vec<u32>>,
}

#[derive(Serialize)]
struct Refused {
    field: &'static str,
    message: String,
}

impl Refused {
    fn new(field: &'static str, why: impl Display) -> Self {
        Self { field, message: why.to_string() }
    }
}

impl Invariants {
    /// The invariants of the quotient by an ideal. One that is not Artinian is bad input.
    pub fn new(reading: &Reading, options: InvariantsOptions) -> Result<Self, Failure> {
        Self::with_progress(reading, options, &mut |_| ())
    }

    pub fn with_progress(
        reading: &Reading,
        options: InvariantsOptions,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Self, Failure> {
        let (ring, wanted) = (&reading.ring, options.wanted(&reading.ring)?);
        let has_verdicts = wanted.weak || wanted.strong;
        let mut report = Self {
            version: VERSION,
            variables: ring.names().to_vec(),
            characteristic: options.characteristic.or(ring.characteristic()).or(has_verdicts.then_some(0)),
            notes: options.notes(reading),
            unread: reading.unread().to_vec(),
            ..Self::default()
        };
        report.generators = report.unless_refused("generators", exponent_lists(&reading.ideal));
        report.lefschetz.method = has_verdicts.then_some(None);
        report.lefschetz.jordan_type = wanted.jordan_type.then_some(None);
        let Some(quotient) = quotient(reading, options)? else { return Ok(report.of_zero_ring(wanted)) };
        report.table = quotient.tables().is_some();
        report.boxes = BoxesJson::of_matrices(reading);
        let (mut weak_primes, mut strong_primes) = (None, None);
        quotient.find(wanted, &mut |finding| match finding {
            Finding::Progress(done) => progress(done),
            Finding::Facts(facts) => report.add_facts(facts),
            Finding::Basis(_, basis) => {
                let basis = report.unless_refused("basis", basis);
                report.basis = Some(basis.map(|basis| basis.iter().map(|m| m.exponents(ring.names().len())).collect()));
            }
            Finding::Gluing => report.add_gluing(ring, &quotient),
            Finding::Answer(..) => {}
            Finding::Verdicts(verdicts) => report.add_verdicts(&verdicts),
            Finding::Witness(_, witness) => {
                let witness = report.unless_refused("witness", witness);
                report.add_witness(witness.map(|witness| WitnessJson::new(&witness, ring.names().len())));
            }
            Finding::JordanType(lefschetz) => {
                let strings = report.unless_refused("jordan_type", lefschetz.and_then(|found| found.jordan_type));
                report.lefschetz.jordan_type = Some(strings.map(|it| it.strings().map(StringsJson::from).collect()));
            }
            Finding::Proof(proof) => report.lefschetz.method = Some(Some(method_name(proof.method))),
            Finding::Primes(Property::Weak, list) => weak_primes = report.unless_refused("failing_primes.wlp", list),
            Finding::Primes(Property::Strong, list) => {
                strong_primes = report.unless_refused("failing_primes.slp", list)
            }
        });
        report.failing_primes = options.primes.then(|| FailingPrimesJson::new(weak_primes, strong_primes));
        Ok(report)
    }

    fn add_facts(&mut self, facts: Facts) {
        self.dimension = self.unless_refused("dimension", facts.dimension).map(|dimension| dimension.to_string());
        self.socle_degree = self.unless_refused("socle_degree", facts.socle_degree);
        if let Some(hilbert) = self.unless_refused("hilbert", facts.hilbert) {
            self.first_asymmetry = first_asymmetry(&hilbert);
            self.hilbert = Some(decimal(&hilbert));
        }
        self.symmetric = self.unless_refused("symmetric", facts.symmetric);
        self.socle = self.unless_refused("socle", facts.socle).map(|socle| SocleJson {
            dimension: socle.dimension().to_string(),
            level: socle.is_level(),
            gorenstein: socle.is_gorenstein(),
            monomials: socle.monomials().take(Socle::MOST_LISTED).map(|m| m.exponents(self.variables.len())).collect(),
        });
    }

    fn add_gluing(&mut self, ring: &Ring, quotient: &Quotient) {
        self.gluing = Some(quotient.factors().iter().map(|factor| BoxesJson::of_gluing(ring, factor)).collect());
        let mut reasons = quotient.factors().iter().filter_map(|factor| factor.gluing().err());
        self.refused.extend(reasons.find(|&why| why != NoGluing::Impossible).map(|why| Refused::new("gluing", why)));
    }

    fn add_verdicts(&mut self, Verdicts { weak, strong }: &Verdicts) {
        let answer = |verdict: &Option<Verdict>| verdict.as_ref().map(|verdict| verdict.answer().known());
        let map = |verdict: &Option<Verdict>| verdict.as_ref()?.failure().map(MapJson::from);
        (self.lefschetz.wlp, self.lefschetz.wlp_failure) = (answer(weak), map(weak));
        (self.lefschetz.slp, self.lefschetz.slp_failure) = (answer(strong), map(strong));
        // An entry for the strong property stands for all that is unknown with it.
        if let Some(Verdict::Unknown(why)) = strong {
            return self.refused.push(Refused::new("slp", why));
        }
        if let Some(Verdict::Unknown(why)) = weak {
            self.refused.push(Refused::new("wlp", why));
        }
        if let Some(Verdict::Fails(_, Err(why))) = strong {
            self.refused.push(Refused::new("slp_failure", why));
        }
    }

    fn add_witness(&mut self, witness: Option<WitnessJson>) {
        for map in self.lefschetz.wlp_failure.iter_mut().chain(&mut self.lefschetz.slp_failure) {
            map.witness = Some(witness.clone());
        }
    }

    /// The zero ring has no degrees, so all that is asked of each degree holds.
    fn of_zero_ring(self, wanted: Wanted) -> Self {
        let nowhere = || Some(FailingPrimes::Exactly(Vec::new()));
        Self {
            dimension: Some("0".into()),
            hilbert: Some(Vec::new()),
            symmetric: Some(true),
            gluing: wanted.gluing.then(Vec::new),
            basis: wanted.basis.map(|_| Some(Vec::new())),
            lefschetz: LefschetzJson {
                wlp: wanted.weak.then_some(Some(true)),
                slp: wanted.strong.then_some(Some(true)),
                jordan_type: wanted.jordan_type.then(|| Some(Vec::new())),
                ..self.lefschetz
            },
            failing_primes: (!wanted.primes.is_empty()).then(|| FailingPrimesJson::new(nowhere(), nowhere())),
            ..self
        }
    }

    fn unless_refused<T>(&mut self, field: &'static str, result: Result<T, impl Display>) -> Option<T> {
        result.map_err(|why| self.refused.push(Refused::new(field, why))).ok()
    }
}

/// The quotient by an ideal that was read; `None` if it is zero. A refusal says how the text was read, since a guess
/// may be its cause.
pub fn quotient(reading: &Reading, options: InvariantsOptions) -> Result<Option<Quotient>, Failure> {
    match Quotient::new(&reading.ideal) {
        Ok(quotient) => Ok(Some(quotient)),
        Err(NoQuotient::Unit) => Ok(None),
        Err(reason) => Err(Failure {
            notes: options.notes(reading).into(),
            unread: reading.unread().into(),
            ..Failure::new(Commentator::in_full(&reading.ring).no_quotient(reason))
        }),
    }
}
