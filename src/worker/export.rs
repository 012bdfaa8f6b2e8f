//! The documents of the Export dialogue.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::explain::examples::{OPENING, OPENING_TABLE};
use crate::export::{Format, Subject};
use crate::notation::{Draft, Link};
use crate::report::Failure;
use crate::table::{GeneralisedTable, Reduction, Table};

/// A format, the address of the site, and the fragment that says what to export.
#[derive(Serialize, Deserialize)]
pub struct Export(pub Format, pub String, pub String);

impl Job for Export {
    const NAME: &'static str = "export";
    type Reply = Result<String, String>;
}

pub fn run(Export(format, site, fragment): Export, reply: &mut dyn FnMut(Result<String, String>)) {
    let link = Link::parse(&fragment);
    let subject = match link.get("view") {
        Some("tables") => table(link.get("table").unwrap_or(OPENING_TABLE)),
        _ => Subject::ideal(link.get("ideal").unwrap_or(OPENING)),
    };
    let document = subject.and_then(|subject| subject.document(format, &Format::link_back(&site, &link)));
    reply(document.map_err(|failure| format!("There is nothing to export until this is mended: {failure}")));
}

fn table(text: &str) -> Result<Subject, Failure> {
    let (ring, grids) =
        Draft::parse(text).map_err(Failure::new)?.grids().map_err(|error| Failure::new(error.message))?;
    let tables = grids.into_iter().map(Table::from_grid).collect::<Result<_, _>>().map_err(Failure::new)?;
    Ok(Subject::Table(ring, Reduction::of(GeneralisedTable::from_disjoint(tables))))
}
