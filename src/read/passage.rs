//! The text of one ideal, with what the lines above it say if it is a row of a batch.

use std::ops::Deref;

use super::resolve::ring::{Field, Stated};

/// What the titles, the header and the other cells of a batch say about one of its rows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Heading {
    pub(super) ring: Stated,
    /// The sentences that were not understood. They qualify the answer to each row.
    pub(super) unread: Vec<String>,
    /// How many variables a title speaks of, and that title. It is unread for a row that has another number.
    pub(super) count: Option<(usize, String)>,
}

static NO_HEADING: Heading =
    Heading { ring: Stated { field: Field::Unspecified, names: None }, unread: Vec::new(), count: None };

/// A text under its heading. It can be used as the text alone, into which every span points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Passage<'a> {
    pub text: &'a str,
    pub heading: &'a Heading,
}

impl Passage<'_> {
    /// One text that says what the heading and the row do, for a link or for the user to edit.
    pub fn standalone(&self) -> String {
        let Heading { ring: Stated { field, names }, unread, .. } = self.heading;
        let ring = match (field, names) {
            (_, Some(names)) => Some(format!("In {}[{}]", field.symbol(), names.join(", "))),
            (Field::Characteristic(characteristic), None) => Some(format!("In characteristic {characteristic}")),
            (Field::Integers, None) => Some("Over ZZ".into()),
            (Field::Unspecified, None) => None,
        };
        unread.iter().chain(&ring).map(String::as_str).chain([self.text]).collect::<Vec<_>>().join("\n")
    }
}

impl Deref for Passage<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        self.text
    }
}

impl<'a> From<&'a str> for Passage<'a> {
    fn from(text: &'a str) -> Self {
        Self { text, heading: &NO_HEADING }
    }
}

impl<'a> From<&'a String> for Passage<'a> {
    fn from(text: &'a String) -> Self {
        text.as_str().into()
    }
}

impl<'a> From<&Passage<'a>> for Passage<'a> {
    fn from(passage: &Passage<'a>) -> Self {
        *passage
    }
}
