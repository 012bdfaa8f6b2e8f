use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{Failure, VERSION};
use crate::algebra::Ring;
use crate::explain::Commentator;
use crate::invariants::{
    self, Characteristic, Lefschetz, Method, NoQuotient, Quotient, Refusal, Socle, first_asymmetry,
};
use crate::notation::Reading;

/// What to compute beyond the Hilbert function and the socle.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct InvariantsOptions {
    /// By default that of the declared ring, or else 0.
    pub characteristic: Option<u32>,
    pub lefschetz: bool,
    /// Decide the Lefschetz properties by ranks in the whole algebra. It implies `lefschetz`.
    pub verify: bool,
}

impl InvariantsOptions {
    /// The characteristic in which to decide the Lefschetz properties, if they are wanted.
    pub fn lefschetz_characteristic(self, ring: &Ring) -> Result<Option<Characteristic>, Failure> {
        let number = self.characteristic.or(ring.characteristic()).unwrap_or(0);
        Ok(Some(Characteristic::new(number).map_err(Failure::new)?).filter(|_| self.lefschetz || self.verify))
    }
}

/// Numbers that can pass 2⁵³ are decimal strings. What is refused is `null`, with its reason in `refused`.
#[derive(Default, Serialize)]
pub struct Invariants {
    version: u32,
    variables: Vec<String>,
    table: bool,
    dimension: Option<String>,
    socle_degree: Option<u64>,
    hilbert: Option<Vec<String>>,
    symmetric: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    first_asymmetry: Option<usize>,
    socle: Option<SocleJson>,
    #[serde(flatten)]
    lefschetz: Option<LefschetzJson>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    refused: Vec<Refused>,
    /// The guesses made in reading the text.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<String>,
}

#[derive(Serialize)]
struct SocleJson {
    dimension: String,
    level: bool,
    gorenstein: bool,
    /// Exponent lists, of the first thousand if there are more.
    monomials: Vec<Vec<u32>>,
}

#[derive(Default, Serialize)]
struct LefschetzJson {
    characteristic: u32,
    wlp: Option<bool>,
    slp: Option<bool>,
    method: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    wlp_failure: Option<MapJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    slp_failure: Option<MapJson>,
    jordan_type: Option<Vec<StringsJson>>,
}

#[derive(Serialize)]
struct MapJson {
    degree: u64,
    power: u64,
    rank: String,
    needed: String,
}

#[derive(Serialize)]
struct StringsJson {
    degree: u64,
    length: u64,
    count: String,
}

#[derive(Serialize)]
struct Refused {
    field: &'static str,
    message: String,
}

impl Invariants {
    /// The invariants of the quotient by an ideal. One that is not Artinian is bad input.
    pub fn new(reading: &Reading, options: InvariantsOptions) -> Result<Self, Failure> {
        let characteristic = options.lefschetz_characteristic(&reading.ring)?;
        let (variables, notes) = (reading.ring.names().to_vec(), reading.notes.clone());
        let mut report = Self { version: VERSION, variables, notes, ..Self::default() };
        let Some(quotient) = quotient(reading)? else { return Ok(report.of_zero_ring(characteristic)) };
        let facts = quotient.facts();
        report.table = quotient.tables().is_some();
        report.dimension = report.unless_refused("dimension", facts.dimension).map(|dimension| dimension.to_string());
        report.socle_degree = report.unless_refused("socle_degree", facts.socle_degree);
        if let Some(hilbert) = report.unless_refused("hilbert", facts.hilbert) {
            report.first_asymmetry = first_asymmetry(&hilbert);
            report.hilbert = Some(hilbert.iter().map(BigUint::to_string).collect());
        }
        report.symmetric = report.unless_refused("symmetric", facts.symmetric);
        report.socle = report.unless_refused("socle", facts.socle).map(|socle| SocleJson {
            dimension: socle.dimension().to_string(),
            level: socle.is_level(),
            gorenstein: socle.is_gorenstein(),
            monomials: socle
                .monomials()
                .take(Socle::MOST_LISTED)
                .map(|m| m.exponents(report.variables.len()))
                .collect(),
        });
        if let Some(characteristic) = characteristic {
            let lefschetz = quotient.lefschetz_with_progress(characteristic, options.verify, &mut |_| ());
            let json = report.unless_refused("slp", lefschetz).map(|lefschetz| report.decided(lefschetz));
            report.lefschetz = Some(LefschetzJson { characteristic: characteristic.get(), ..json.unwrap_or_default() });
        }
        Ok(report)
    }

    /// The zero ring has no degrees, so all that is asked of each degree holds.
    fn of_zero_ring(self, characteristic: Option<Characteristic>) -> Self {
        let lefschetz = characteristic.map(|characteristic| LefschetzJson {
            characteristic: characteristic.get(),
            wlp: Some(true),
            slp: Some(true),
            jordan_type: Some(Vec::new()),
            ..LefschetzJson::default()
        });
        Self { dimension: Some("0".into()), hilbert: Some(Vec::new()), symmetric: Some(true), lefschetz, ..self }
    }

    fn decided(&mut self, lefschetz: Lefschetz) -> LefschetzJson {
        let (weak, strong) = (lefschetz.weak_failure(), lefschetz.strong_failure());
        let map = |invariants::Failure { degree, power, rank, needed }| MapJson {
            degree,
            power,
            rank: rank.to_string(),
            needed: needed.to_string(),
        };
        let jordan_type = self.unless_refused("jordan_type", lefschetz.jordan_type).map(|jordan_type| {
            let strings = jordan_type.strings();
            strings
                .map(|(span, count)| StringsJson {
                    degree: span.first,
                    length: span.length(),
                    count: count.to_string(),
                })
                .collect()
        });
        LefschetzJson {
            wlp: Some(weak.is_none()),
            slp: Some(strong.is_none()),
            method: Some(match lefschetz.method {
                Method::Theorem => "theorem",
                Method::Ranks => "ranks",
                Method::Factors => "factors",
            }),
            wlp_failure: weak.map(map),
            slp_failure: strong.map(map),
            jordan_type,
            ..LefschetzJson::default()
        }
    }

    fn unless_refused<T>(&mut self, field: &'static str, result: Result<T, Refusal>) -> Option<T> {
        result.map_err(|refusal| self.refused.push(Refused { field, message: refusal.to_string() })).ok()
    }
}

/// The quotient by an ideal that was read; `None` if it is zero.
pub fn quotient(reading: &Reading) -> Result<Option<Quotient>, Failure> {
    match Quotient::new(&reading.ideal) {
        Ok(quotient) => Ok(Some(quotient)),
        Err(NoQuotient::Unit) => Ok(None),
        Err(reason) => Err(Failure::new(Commentator::in_full(&reading.ring).no_quotient(reason))),
    }
}
