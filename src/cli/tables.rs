//! `table-ideals tables`: every table ideal with a given Hilbert function, or of a given size.

use std::io::{self, Write};
use std::ops::ControlFlow;

use clap::Args;

use super::output::{self, Outcome};
use super::progress::Progress;
use crate::explain::catalogue::summary;
use crate::read::write_ideal;
use crate::report::Failure;
use crate::report::catalogue::ListedIdeal;
use crate::table::catalogue::{Catalogue, Query, minimal_generators};

#[derive(Args)]
pub struct Options {
    /// The Hilbert function from degree 0 on, such as 1,3,5,5,3,1
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    #[arg(required_unless_present_any = ["variables", "socle_degree"], conflicts_with_all = ["variables", "socle_degree"])]
    hilbert: Option<String>,
    /// The number of variables; with --socle-degree, in place of --hilbert
    #[arg(long, value_name = "N", requires = "socle_degree")]
    variables: Option<u64>,
    /// The last degree in which the quotient is not zero
    #[arg(long, value_name = "C", requires = "variables")]
    socle_degree: Option<u64>,
    /// Print a line of JSON for each ideal, with its tables
    #[arg(long)]
    json: bool,
    /// Do not count the list on standard error
    #[arg(long)]
    quiet: bool,
}

impl Options {
    pub fn run(&self, out: &mut dyn Write) -> io::Result<Outcome> {
        let catalogue = match self.catalogue() {
            Ok(catalogue) => catalogue,
            Err(failure) if self.json => {
                return writeln!(out, "{}", output::json(&failure)).map(|()| Outcome::BadInput);
            }
            Err(failure) => {
                // The exit code tells of the failure even if nobody is listening.
                output::describe_failure(&mut io::stderr(), "", &failure).ok();
                return Ok(Outcome::BadInput);
            }
        };
        let ring = catalogue.ring();
        let written = catalogue.try_for_each(|union| {
            let generators = minimal_generators(&union);
            let line = match self.json {
                true => output::json(&ListedIdeal::new(&ring, &union, &generators)),
                false => write_ideal(&ring, &generators),
            };
            writeln!(out, "{line}").map_or_else(ControlFlow::Break, ControlFlow::Continue)
        });
        written.break_value().map_or_else(|| out.flush(), Err)?;
        Progress::new(self.quiet).note(&summary(&catalogue).to_string());
        Ok(Outcome::Answered)
    }

    fn catalogue(&self) -> Result<Catalogue, Failure> {
        let query = match &self.hilbert {
            Some(text) => Query::of_hilbert_function(text),
            None => Query::of_size(self.variables.unwrap_or(0), self.socle_degree.unwrap_or(0)),
        };
        Catalogue::new(query.map_err(Failure::new)?).map_err(Failure::new)
    }
}
