use clap::Args;

use super::origin::Origin;
use super::{Halt, Terminal};
use crate::lab::findings::about_survey;
use crate::lab::settings::{Data, Sampling, VARIABLES};
use crate::lab::survey::TreeStatistics;
use crate::report::lab::{LabReport, Survey};

#[derive(Args)]
#[command(mut_arg("variables", |arg| arg.help("The number of variables [default: each from 3 to 10]")))]
pub struct Options {
    #[command(flatten)]
    origin: Origin,
    /// How many random splits of the data to grow a tree on
    #[arg(long, value_name = "R", default_value_t = TreeStatistics::RUNS_IN_PAPER)]
    runs: u32,
}

impl Options {
    pub fn run(&self, terminal: &mut Terminal) -> Result<(), Halt> {
        let Self { origin, runs } = self;
        if *runs == 0 {
            return Err(Halt::bad_input("--runs must be at least 1"));
        }
        let (given, progress) = (origin.options.sampling(), terminal.progress);
        let is_single = origin.options.variables.is_some() || origin.data.is_none();
        let beside_paper = origin.data == Some(Data::Easy);
        let (mut means, mut samples) = (Vec::new(), 0);
        for variables in if is_single { given.variables..=given.variables } else { VARIABLES } {
            let (set, sampling) = origin.data_set_with(Sampling { variables, ..given }, progress)?;
            let stage = format!("Growing trees in {} variables", sampling.variables);
            progress.milestone(&stage);
            let tick = &mut |done| progress.tick(&format!("{stage}: {done} of {runs}"));
            let mean = TreeStatistics::mean(&set, sampling.seed, *runs, tick);
            samples = set.samples.len();
            means.push((sampling.variables, mean));
            if terminal.json {
                let paper = TreeStatistics::in_paper(sampling.variables).filter(|_| beside_paper);
                let survey = Survey { data: origin.name(), samples, runs: *runs, mean, paper };
                terminal.print_json(&LabReport::new(sampling, survey))?;
            }
        }
        if terminal.json {
            Ok(())
        } else {
            terminal.print(&[about_survey(&means, samples as u32, *runs, beside_paper)])
        }
    }
}
