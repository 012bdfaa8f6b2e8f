//! The JSON that `classify`, `reduce` and `invariants` write, which reads as its ideal.

use serde::Deserialize;

use crate::algebra::Monomial;
use crate::invariants::Characteristic;
use crate::read::diagnostic::{Mistake, Result, excerpt};
use crate::read::limits::MAX_TEXT;
use crate::read::read_variable_name;
use crate::read::resolve::ring::Field;
use crate::read::resolve::variables::Variables;

#[derive(Deserialize)]
struct Document {
    variables: Vec<String>,
    characteristic: Option<u32>,
    generators: Vec<Vec<u32>>,
    #[serde(default)]
    unread: Vec<String>,
}

pub struct Exported {
    pub names: Vec<String>,
    pub field: Field,
    pub generators: Vec<Monomial>,
    /// The sentences that were not understood in the text that it came from.
    pub unread: Vec<String>,
}

/// `None` unless the text starts as an object does.
pub fn exported_ideal(text: &str) -> Result<Option<Exported>> {
    let json = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let first_key = json.strip_prefix('{').and_then(|rest| rest.trim_start().strip_prefix('"')?.split_once('"'));
    if text.len() > MAX_TEXT || !first_key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':')) {
        return Ok(None);
    }
    let bad = |cause: String| Mistake::BadJson(cause).at(0..text.len());
    let Document { variables, characteristic, generators, unread } =
        document(json).map_err(|mistake| mistake.at(0..text.len()))?;
    let name = |name: &String| {
        read_variable_name(name).map_err(|_| bad(format!("‘{}’ is no name for a variable", excerpt(name))))
    };
    let names = Variables::declared(&variables.iter().map(name).collect::<Result<Vec<_>>>()?)?.names;
    if let Some(row) = generators.iter().find(|row| row.len() != names.len()) {
        return Err(Mistake::Ragged { found: row.len(), expected: names.len() }.into());
    } else if characteristic.is_some_and(|characteristic| Characteristic::new(characteristic).is_err()) {
        return Err(Mistake::BadCharacteristic.into());
    }
    let generators = generators.iter().map(|row| Monomial::from_exponents(row)).collect();
    Ok(Some(Exported {
        names,
        field: characteristic.map_or(Field::Unspecified, Field::Characteristic),
        generators,
        unread,
    }))
}

#[cfg(any(not(feature = "app"), feature = "worker"))]
fn document(json: &str) -> std::result::Result<Document, Mistake> {
    serde_json::from_str(json).map_err(|error| Mistake::BadJson(error.to_string()))
}

/// The page borrows the browser's parser, to keep its download small, and lets its worker say what is wrong.
#[cfg(all(feature = "app", not(feature = "worker")))]
fn document(json: &str) -> std::result::Result<Document, Mistake> {
    let value = js_sys::JSON::parse(json).ok();
    value.and_then(|value| serde_wasm_bindgen::from_value(value).ok()).ok_or(Mistake::JsonNotReadHere)
}
