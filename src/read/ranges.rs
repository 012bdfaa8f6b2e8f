//! Texts whose parameters have ranges.

use super::resolve::parameters::{Parameter, Parameters};
use super::{Parsed, Reading};

/// Says of each range that only one of its values was used.
pub(super) fn note_values_used(reading: &mut Reading) {
    for Parameter { name, low, high, value, .. } in reading.parameters.iter().filter(|range| range.low < range.high) {
        reading.notes.push(format!("Of the range {name} = {low}..{high}, only {name} = {value} was used."));
    }
}

/// The text with a parameter set to start at this value, in the form `a = 4 in 1..5`.
pub(crate) fn with_parameter_value(text: &str, name: &str, value: i64) -> String {
    let mut parameters = Parameters::default();
    if let Ok(parsed) = Parsed::new(text.into()) {
        // Even if a condition is at fault, the parameters before it have been found.
        let _ = parameters.find(parsed.tree(), &[(name.into(), value)], &mut parsed.numbers());
    }
    match parameters.list.iter().zip(&parameters.spans).find(|(own, _)| own.name == name && own.low < own.high) {
        Some((_, span)) => {
            // One condition may give several names their range, as in a, b = 1..5.
            let sharing = parameters.list.iter().zip(&parameters.spans).filter(|(_, other)| *other == span);
            let ranges = sharing
                .map(|(Parameter { name, low, high, value, .. }, _)| format!("{name} = {value} in {low}..{high}"));
            [&text[..span.start], &ranges.collect::<Vec<_>>().join(", "), &text[span.end..]].concat()
        }
        None => text.into(),
    }
}
