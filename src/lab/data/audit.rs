//! The label that an ideal is supposed to have, held against the recogniser.

use serde::Serialize;

use super::{DataError, LoadedFile, Redrawn, Source};
use crate::lab::settings::{Choice, Family, Sampling};

/// Ideals that share a supposed label, and how many of them are in truth table ideals.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct AuditRow {
    /// The name of their family; `None` for the rows of a file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub family: Option<&'static str>,
    pub supposed_label: u8,
    pub samples: u32,
    pub table_ideals: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub redrawn: Option<Redrawn>,
}

impl AuditRow {
    pub fn mislabelled(&self) -> u32 {
        if self.supposed_label == 1 { self.samples - self.table_ideals } else { self.table_ideals }
    }
}

/// Audits the first `samples` members of each family. The paper counts only the first family as table ideals.
pub fn audit_families(sampling: Sampling, samples: u32) -> Result<Vec<AuditRow>, DataError> {
    let audit = |&(family, name, _): &(Family, &'static str, &str)| {
        let mut source = Source::new(sampling)?;
        let table_ideals = (0..samples).filter(|_| source.draw(family).is_table()).count() as u32;
        let supposed_label = (family == Family::Table).into();
        Ok(AuditRow { family: Some(name), supposed_label, samples, table_ideals, redrawn: Some(source.redrawn()) })
    };
    Family::ALL.iter().map(audit).collect()
}

impl LoadedFile {
    /// The rows labelled 1, then those labelled 0.
    pub fn audit(&self) -> Vec<AuditRow> {
        let audit = |label: bool| {
            let rows = || self.rows.iter().filter(move |row| row.label == label);
            let table_ideals = rows().filter(|row| row.sample.is_table()).count() as u32;
            let samples = rows().count() as u32;
            AuditRow { family: None, supposed_label: label.into(), samples, table_ideals, redrawn: None }
        };
        vec![audit(true), audit(false)]
    }

    /// The lines whose label is wrong.
    pub fn mislabelled_lines(&self) -> impl Iterator<Item = u64> {
        self.rows.iter().filter(|row| row.label != row.sample.is_table()).map(|row| row.line)
    }
}
