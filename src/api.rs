//! The JavaScript functions. Each returns what the command line prints with `--json`, `{error}` for bad input
//! included. Their TypeScript types are in `package/index.d.ts`.

use std::fmt::Display;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use serde_wasm_bindgen::{Serializer, from_value};
use wasm_bindgen::prelude::*;

use crate::read::{Asked, ReadError, Reading, read_ideal_as, read_in_letters};
use crate::recognise::recognise;
use crate::report::sweep::SweepOptions;
use crate::report::{Brief, Classification, Conditions, Failure, Invariants, InvariantsOptions, Reduced, TablesJson};
use crate::table::Reduction;

/// All the rows of a sweep are in memory at once.
const MOST_MEMBERS: usize = 100_000;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ClassifyOptions {
    steps: bool,
    brief: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ConditionsOptions {
    steps: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct NoOptions {}

/// Decides whether the ideal in a text is a table ideal.
#[wasm_bindgen]
pub fn classify(text: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let (reading, ClassifyOptions { steps, brief }) = (reading(&text, None)?, or_default(options)?);
        if brief {
            return to_js(&Brief::new(reading));
        }
        let derivation = recognise(reading.ideal.clone());
        to_js(&Classification::new(&reading, &derivation, steps)?)
    })
}

/// Says for which values an ideal with letters as exponents is a table ideal.
#[wasm_bindgen]
pub fn conditions(text: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let (text, ConditionsOptions { steps }) = (string(&text)?, or_default(options)?);
        let reading = read_in_letters(&text, Asked::default()).map_err(|error| Failure::unreadable(&text, &error))?;
        to_js(&Conditions::new(&reading, steps))
    })
}

/// Reduces `{tables}`, or the tables in a text, to normal form.
#[wasm_bindgen]
pub fn reduce(tables: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        // A second argument that is no object may be the index that `Array.map` passes.
        if options.is_object() {
            let NoOptions {} = or_default(options)?;
        }
        let tables = match tables.as_string() {
            Some(text) => TablesJson::read(&text)?,
            None => from_value(tables).map_err(TablesJson::malformed)?,
        };
        let (ring, table) = tables.checked()?;
        to_js(&Reduced::new(&ring, &Reduction::of(table))?)
    })
}

/// The Hilbert function, the socle and, if asked for, the Lefschetz properties of an Artinian quotient.
#[wasm_bindgen]
pub fn invariants(text: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let options: InvariantsOptions = or_default(options)?;
        to_js(&Invariants::new(&reading(&text, options.characteristic)?, options)?)
    })
}

/// Answers every member of a family, as an array of rows.
#[wasm_bindgen]
pub fn sweep(text: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let (options, mut rows): (SweepOptions, _) = (or_default(options)?, Vec::new());
        options.for_each_row(&string(&text)?, MOST_MEMBERS, &mut |row| rows.push(to_js(row)))?;
        rows.into_iter().collect::<Result<js_sys::Array, _>>().map(JsValue::from)
    })
}

fn answer(work: impl FnOnce() -> Result<JsValue, Failure>) -> JsValue {
    work().or_else(|failure| to_js(&failure)).expect_throw("a failure has no large numbers")
}

fn string(text: &JsValue) -> Result<String, Failure> {
    text.as_string().ok_or_else(|| Failure::new("the ideal must be a string, such as \"x^3, y^4, x*y^2\""))
}

fn reading(text: &JsValue, characteristic: Option<u32>) -> Result<Reading, Failure> {
    let text = string(text)?;
    read_ideal_as(&text, Asked { characteristic, pick: None }).map_err(|error| refusal(&text, &error))
}

fn refusal(text: &str, error: &ReadError) -> Failure {
    let mut failure = Failure::unreadable(text, error);
    if error.lacks_exponents() {
        failure.error.message += ". To learn for which values it is a table ideal, use `conditions`";
    }
    failure
}

/// The options go through JSON, because serde-wasm-bindgen asks only for the fields that it knows.
fn or_default<T: DeserializeOwned>(options: JsValue) -> Result<T, Failure> {
    let bad = |error: &dyn Display| Failure::new(format!("bad options: {error}"));
    let mut given = from_value::<Option<Map<String, Value>>>(options).map_err(|error| bad(&error))?.unwrap_or_default();
    given.retain(|_, value| !value.is_null());
    serde_json::from_value(given.into()).map_err(|error| bad(&error))
}

/// Refuses a value of a letter that is past 2⁵³, which a JavaScript number would round.
fn to_js(report: &impl Serialize) -> Result<JsValue, Failure> {
    report.serialize(&Serializer::json_compatible()).map_err(Failure::new)
}
