//! The JavaScript functions. Each returns what the command line prints with `--json`, `{error}` for bad input
//! included. Their TypeScript types are in `package/index.d.ts`.

use std::fmt::Display;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use serde_wasm_bindgen::{Serializer, from_value};
use wasm_bindgen::prelude::*;

use crate::read::{Asked, Reading, read_ideal_as};
use crate::recognise::recognise;
use crate::report::{Brief, Classification, Failure, Invariants, InvariantsOptions, Reduced, TablesJson};
use crate::table::Reduction;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ClassifyOptions {
    steps: bool,
    brief: bool,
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
            return Ok(to_js(&Brief::new(reading)));
        }
        let derivation = recognise(reading.ideal.clone());
        Ok(to_js(&Classification::new(&reading, &derivation, steps)?))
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
        Ok(to_js(&Reduced::new(&ring, &Reduction::of(table))?))
    })
}

/// The Hilbert function, the socle and, if asked for, the Lefschetz properties of an Artinian quotient.
#[wasm_bindgen]
pub fn invariants(text: JsValue, options: JsValue) -> JsValue {
    answer(|| {
        let options: InvariantsOptions = or_default(options)?;
        Ok(to_js(&Invariants::new(&reading(&text, options.characteristic)?, options)?))
    })
}

fn answer(work: impl FnOnce() -> Result<JsValue, Failure>) -> JsValue {
    work().unwrap_or_else(|failure| to_js(&failure))
}

fn reading(text: &JsValue, characteristic: Option<u32>) -> Result<Reading, Failure> {
    let text =
        text.as_string().ok_or_else(|| Failure::new("the ideal must be a string, such as \"x^3, y^4, x*y^2\""))?;
    read_ideal_as(&text, Asked { characteristic, pick: None }).map_err(|error| Failure::unreadable(&text, &error))
}

/// The options go through JSON, because serde-wasm-bindgen asks only for the fields that it knows.
fn or_default<T: DeserializeOwned>(options: JsValue) -> Result<T, Failure> {
    let bad = |error: &dyn Display| Failure::new(format!("bad options: {error}"));
    let mut given = from_value::<Option<Map<String, Value>>>(options).map_err(|error| bad(&error))?.unwrap_or_default();
    given.retain(|_, value| !value.is_null());
    serde_json::from_value(given.into()).map_err(|error| bad(&error))
}

fn to_js(report: &impl Serialize) -> JsValue {
    report.serialize(&Serializer::json_compatible()).expect_throw("a report's numbers are below 2⁵³")
}
