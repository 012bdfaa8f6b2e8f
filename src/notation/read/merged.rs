//! Text copied from a PDF, in which x₁³ has become `x31`.

use super::cursor::{Cursor, is_digit, span_in};
use super::error::{Edit, Fault};
use super::limits::MAX_EDITS;
use super::variables::Variables;

/// Adds to the refusal of an unknown variable the readings in which its digits are an exponent and an index.
pub fn merged_readings(fault: Fault, text: &str, variables: &Variables) -> Fault {
    if !variables.is_declared || text.contains('^') {
        return fault;
    }
    let mut numbers = Vec::new();
    let mut cursor = Cursor::new(text, 0);
    while cursor.find_word() {
        numbers.extend(cursor.word().split(|c| !is_digit(c)).filter(|digits| !digits.is_empty()));
    }
    merged_edits(text, &numbers).into_iter().fold(fault, |fault, (label, edits)| fault.offer_edits(label, edits))
}

/// The plausible ways to part each number into a one-digit index and an exponent, as a PDF runs them together.
pub fn merged_edits(text: &str, numbers: &[&str]) -> Vec<(&'static str, Vec<Edit>)> {
    let as_written = numbers.iter().map(|digits| digits.parse().unwrap_or(u32::MAX));
    if text.contains('*') || numbers.len() > MAX_EDITS || count_from_start(as_written) {
        return Vec::new();
    }
    let mut readings = Vec::new();
    for (label, is_index_first) in [("Exponent, then index", false), ("Index, then exponent", true)] {
        let part = |digits: &'_ str| -> (String, String) {
            let (left, right) = digits.split_at(if is_index_first { 1 } else { digits.len() - 1 });
            if is_index_first { (left.into(), right.into()) } else { (right.into(), left.into()) }
        };
        let is_printable = |exponent: &str| exponent != "1" && !exponent.starts_with('0');
        if numbers.iter().all(|digits| is_printable(&part(digits).1))
            && count_from_start(numbers.iter().map(|digits| part(digits).0.parse().unwrap_or(0)))
        {
            let edit = |digits: &&str| {
                let (index, exponent) = part(digits);
                let caret = if exponent.is_empty() { "" } else { "^" };
                (span_in(text, digits), ["_", &index, caret, &exponent].concat())
            };
            readings.push((label, numbers.iter().map(edit).collect()));
        }
    }
    readings
}

/// Whether these are two or more indices that count up from 0 or 1 without a gap, in some order.
fn count_from_start(indices: impl Iterator<Item = u32>) -> bool {
    let mut seen = 0u128;
    for index in indices {
        seen |= 1 << index.min(126);
    }
    seen.count_ones() > 1 && ((seen | 1) + 1).is_power_of_two()
}
