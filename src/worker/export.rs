//! The documents of the Export dialogue.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::draft::Draft;
use crate::explain::examples::{OPENING, OPENING_TABLE};
use crate::export::{Computation, Format, figure_as};
use crate::figure::Figure;
use crate::link::Link;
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
    if let Some(figure) = figure {
        return reply(Ok(figure_as(format, &figure, &link_back)));
    }
    let computation = match link.get("view") {
        Some("tables") => table(link.get("table").unwrap_or(OPENING_TABLE)),
        _ => Computation::ideal(link.get("ideal").unwrap_or(OPENING)),
    };
    let document = computation.and_then(|computation| computation.document(format, &link_back));
    reply(document.map_err(|failure| format!("There is nothing to export until this is mended: {failure}")));
}

fn table(text: &str) -> Result<Computation, Failure> {
    let (ring, grids) =
        Draft::parse(text).map_err(Failure::new)?.grids().map_err(|error| Failure::new(error.message))?;
    let tables = grids.into_iter().map(Table::from_grid).collect::<Result<_, _>>().map_err(Failure::new)?;
    Ok(Computation::Table(ring, Reduction::of(GeneralisedTable::from_disjoint(tables))))
}
