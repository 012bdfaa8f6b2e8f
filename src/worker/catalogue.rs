//! The table ideals with a Hilbert function, for the Tables view.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::Job;
use crate::draft::Draft;
use crate::explain::catalogue::summary;
use crate::markup::{Formula, Prose, Typesetter, grouped, prose};
use crate::table::catalogue::{Catalogue, Query, minimal_generators};

/// The most ideals that the page is sent.
const MOST_SENT: usize = 2_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListTables {
    pub hilbert_function: String,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct TableList {
    pub summary: Prose,
    pub is_refused: bool,
    /// Each ideal, and its tables as the editor's text.
    pub ideals: Vec<(Formula, String)>,
}

impl Job for ListTables {
    const NAME: &'static str = "tables";
    type Reply = TableList;
}

pub fn run(job: ListTables, reply: &mut dyn FnMut(TableList)) {
    let query = Query::of_hilbert_function(&job.hilbert_function).map_err(|error| error.to_string());
    reply(match query.and_then(|query| Catalogue::new(query).map_err(|error| error.to_string())) {
        Ok(catalogue) => list(&catalogue),
        Err(cause) => {
            TableList { summary: prose!("There is no list: #.", cause), is_refused: true, ideals: Vec::new() }
        }
    });
}

fn list(catalogue: &Catalogue) -> TableList {
    let (ring, mut ideals) = (catalogue.ring(), Vec::new());
    let _ = catalogue.try_for_each(|union| {
        let draft = Draft::of_tables(&ring, union.tables()).expect("the editor holds as many columns as a list has");
        ideals.push((Typesetter::new(&ring).ideal(&minimal_generators(&union)), draft.to_string()));
        if ideals.len() == MOST_SENT { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    let mut summary = summary(catalogue);
    if ideals.len() < catalogue.count() {
        summary = summary.then(prose!("These are the first #; the command line lists them all.", grouped(MOST_SENT)));
    }
    TableList { summary, is_refused: false, ideals }
}
