use std::path::PathBuf;

use clap::Args;

use super::origin::SamplingOptions;
use super::{Halt, Terminal};
use crate::lab::data::audit_families;
use crate::lab::findings::{about_family_audit, about_file};
use crate::lab::settings::AUDIT_SAMPLES;
use crate::report::lab::{Audit, LabReport};

#[derive(Args)]
pub struct Options {
    /// Audit a CSV file instead of the families; `-` is standard input
    #[arg(long, value_name = "F", conflicts_with = "count")]
    file: Option<PathBuf>,
    /// How many ideals to draw from each family
    #[arg(long, value_name = "C", alias = "samples", default_value_t = AUDIT_SAMPLES)]
    count: u32,
    #[command(flatten)]
    options: SamplingOptions,
}

impl Options {
    pub fn run(&self, terminal: &mut Terminal) -> Result<(), Halt> {
        let (sampling, report, findings) = if let Some(path) = &self.file {
            let (file, sampling) = self.options.load(path)?;
            let mislabelled_lines = Some(file.mislabelled_lines().collect());
            (sampling, Audit { audit: file.audit(), mislabelled_lines }, about_file(&file))
        } else {
            terminal.progress.tick("Drawing from each family");
            let sampling = self.options.sampling();
            let audit = audit_families(sampling, self.count)?;
            let findings = vec![about_family_audit(sampling.variables, &audit)];
            (sampling, Audit { audit, mislabelled_lines: None }, findings)
        };
        if terminal.json { terminal.print_json(&LabReport::new(sampling, report)) } else { terminal.print(&findings) }
    }
}
