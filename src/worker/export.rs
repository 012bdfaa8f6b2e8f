//! The documents of the Export dialogue.

use serde::{Deserialize, Serialize};

use super::Job;
use super::invariants::chosen_characteristic;
use crate::draft::Draft;
use crate::explain::examples::{OPENING, OPENING_TABLE};
use crate::export::{Computation, Format, figure_as};
use crate::figure::Figure;
use crate::invariants::Characteristic;
use crate::link::Link;
use crate::read::Asked;
use crate::report::Failure;
use crate::table::{GeneralisedTable, Reduction, Table};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WriteDocument {
    pub format: Format,
    /// The page's address without its fragment.
    pub site: String,
    /// It says what is on the page.
    pub fragment: String,
    /// The figure to write, if the document is not about the whole result.
    pub figure: Option<Figure>,
}

impl Job for WriteDocument {
    const NAME: &'static str = "export";
    type Reply = Result<String, String>;
}

pub fn run(job: WriteDocument, reply: &mut dyn FnMut(Result<String, String>)) {
    let WriteDocument { format, site, fragment, figure } = job;
    let link = Link::parse(&fragment);
    let link_back = Format::link_back(&site, &link);
    let computation = match link.get("view") {
        Some("tables") => table(link.get("table").unwrap_or(OPENING_TABLE)),
        _ => ideal(link.get("ideal").unwrap_or(OPENING), link.get("char").filter(|_| format.is_about_a_field())),
    };
    if let Some(figure) = figure {
        return reply(Ok(figure_as(
            format,
            &figure,
            &link_back,
            computation.as_ref().map_or(&[], Computation::unread),
        )));
    }
    reply(match computation {
        Ok(computation) => computation.document(format, &link_back).map_err(|why| format!("Nothing to export: {why}")),
        Err(failure) => Err(format!("There is nothing to export until this is mended: {failure}")),
    });
}

/// With the characteristic that the page was given, as it was typed.
fn ideal(text: &str, characteristic: Option<&str>) -> Result<Computation, Failure> {
    let computation = Computation::read(text, Asked::default()).map_err(|error| Failure::unreadable(text, &error))?;
    let Computation::Ideal(reading, _) = computation else { return Ok(computation) };
    let typed = characteristic.filter(|typed| !typed.trim().is_empty());
    let chosen = typed.map(|typed| chosen_characteristic(text, typed, &reading)).transpose().map_err(Failure::new)?;
    Ok(Computation::of(reading, chosen.map(Characteristic::get)))
}

fn table(text: &str) -> Result<Computation, Failure> {
    let (ring, grids) =
        Draft::parse(text).map_err(Failure::new)?.grids().map_err(|error| Failure::new(error.message))?;
    let tables = grids.into_iter().map(Table::from_grid).collect::<Result<_, _>>().map_err(Failure::new)?;
    Ok(Computation::Table(ring, Reduction::of(GeneralisedTable::from_disjoint(tables))))
}
