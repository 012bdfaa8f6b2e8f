//! Nothing is dropped in silence: whatever is put into a text is read, shown or refused.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;

/// Readable texts of every notation. What is put inside a comment is rightly ignored, so they have none.
fn samples() -> Vec<String> {
    let samples = cases::cases().chain(cases::readings()).map(|case| case.text);
    let has_comment = |text: &str| ["#", "//", "-- ", "%", "/*", "(*"].iter().any(|mark| text.contains(mark));
    let all = samples.chain(cases::released().map(|(text, _)| text).step_by(4));
    all.filter(|text| !has_comment(text) && read_ideal(text).is_ok()).collect()
}

/// The text with something put in at one of its spaces or ends, on the same line or on a line of its own.
fn intrude(text: &str, intruder: &str, place: Index, gap: &str) -> String {
    let places: Vec<usize> = text.match_indices([' ', '\n']).map(|(at, _)| at).chain([0, text.len()]).collect();
    let (before, after) = text.split_at(*place.get(&places));
    [before, gap, intruder, gap, after].concat()
}

fn intruded(intruders: &'static [&'static str]) -> impl Strategy<Value = String> {
    (select(samples()), select(intruders), any::<Index>(), select(&[" ", "\n"][..]))
        .prop_map(|(text, intruder, place, gap)| intrude(&text, intruder, place, gap))
}

/// Whether the text is refused, or its reading passes the test. In a session, an input that cannot be worked out may
/// be shown instead, because its output says what it gave.
fn is_refused_or(text: &str, shown: &str, test: impl Fn(&Ring) -> bool) -> bool {
    read_ideal(text).map_or(true, |reading| {
        test(&reading.ring) || (text.contains("i1 :") && reading.notes.concat().contains(shown))
    })
}

proptest! {
    #![proptest_config(properties::config(2_000))]

    #[test]
    fn a_formula_is_read_or_refused(text in intruded(&["ω^7", "$ω^7$", "also ω^7", "Order: ω^7"])) {
        prop_assert!(is_refused_or(&text, "ω^7", |ring| ring.names().concat().contains('ω')), "{}", text);
    }

    #[test]
    fn a_field_is_honoured_unread_or_refused(text in intruded(&["characteristic 13", "over GF(13)", r"$\mathbb{F}_{13}$"])) {
        let is_unread = read_ideal(&text).is_ok_and(|reading| reading.unread.concat().contains("13"));
        prop_assert!(is_unread || is_refused_or(&text, "13", |ring| ring.characteristic() == Some(13)), "{}", text);
    }

    /// Inside the declaration of a ring, the word is a variable.
    #[test]
    fn an_operation_in_words_is_refused(text in intruded(&["radical", "the radical of"])) {
        prop_assert!(is_refused_or(&text, "radical", |ring| ring.names().concat().contains("radical")), "{}", text);
    }

    #[test]
    fn other_words_are_shown_or_refused(text in intruded(&["Wednesday", "Homework on Wednesday"])) {
        let shown = |reading: Reading| [reading.notes.concat(), reading.ring.names().concat()].concat();
        prop_assert!(read_ideal(&text).map_or(true, |reading| shown(reading).contains("Wednesday")), "{}", text);
    }
}
