use clap::Args;

use super::origin::Origin;
use super::{Halt, Terminal};
use crate::lab::findings::about_spread;
use crate::lab::spread::Spread;
use crate::report::lab::{LabReport, Relations};

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    origin: Origin,
}

impl Options {
    pub fn run(&self, terminal: &mut Terminal) -> Result<(), Halt> {
        let (set, sampling) = self.origin.data_set(terminal.progress)?;
        let spread = Spread::of(set.layout, &set.split(sampling.seed).train);
        if terminal.json {
            terminal.print_json(&LabReport::new(sampling, Relations { spread }))
        } else {
            terminal.print(&about_spread(spread.as_ref()))
        }
    }
}
