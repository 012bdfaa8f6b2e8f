//! The jobs that leave no model behind.

use super::job::{Reporter, Result};
use super::{JobStatus, LabInput, LabTask};
use crate::lab::average_tree::TreeStatistics;
use crate::lab::data::{SampleFormat, Sampler, audit_families};
use crate::lab::link::chosen;
use crate::lab::results::{about_average_trees, about_family_audit, about_files, about_sample};
use crate::lab::settings::{AUDIT_SAMPLES, Choice, Data, RandomFamily, Sampling, Settings, VARIABLES};

pub fn encode(reporter: &mut Reporter, input: &LabInput) -> Result {
    let mut sampler = Sampler::new(input.settings().sampling)?;
    let sample = sampler.draw(chosen(&input.link(), "family").unwrap_or(RandomFamily::Table));
    reporter.show(JobStatus::Done, String::new(), about_sample(sampler.layout(), &sample));
    Ok(())
}

pub fn audit(reporter: &mut Reporter, input: &LabInput) -> Result {
    let sampling = input.settings().sampling;
    let audit = about_family_audit(sampling.variables, &audit_families(sampling, AUDIT_SAMPLES)?);
    reporter.show(JobStatus::Done, String::new(), vec![audit]);
    Ok(())
}

pub fn audit_files(reporter: &mut Reporter, input: &LabInput) -> Result {
    let loaded = reporter.read_files(input)?;
    let names: Vec<&str> = loaded.files.iter().map(|file| file.name.as_str()).collect();
    reporter.show(JobStatus::Done, format!("Loaded {}.", names.join(", ")), about_files(&loaded));
    Ok(())
}

pub fn download(reporter: &mut Reporter, input: &LabInput, task: LabTask) -> Result {
    let (format, extension) =
        if task == LabTask::DownloadCsv { (SampleFormat::Csv, "csv") } else { (SampleFormat::JsonLines, "jsonl") };
    let (Settings { data, sampling, .. }, set) = (input.settings(), reporter.data_set(input)?);
    let mut bytes = Vec::new();
    set.samples.iter().try_for_each(|sample| format.write(set.layout, sample, &mut bytes))?;
    let name = match input.uses_file() {
        true => format!("relabelled.{extension}"),
        false => format!("{}-{}-variables-seed-{}.{extension}", data.name(), sampling.variables, sampling.seed),
    };
    reporter.download(name, &bytes);
    Ok(())
}

pub fn average_trees(reporter: &mut Reporter, input: &LabInput) -> Result {
    let (Settings { sampling, samples, .. }, runs) = (input.settings(), TreeStatistics::RUNS_IN_PAPER);
    let mut means = Vec::new();
    for variables in VARIABLES {
        let set = reporter.draw(Data::Easy, Sampling { variables, ..sampling }, samples)?;
        let progress = &mut |done| {
            if reporter.is_due() {
                reporter.announce(format!("Growing trees in {variables} variables: {done} of {runs}"));
            }
        };
        means.push((variables, TreeStatistics::mean(&set, sampling.seed, runs, progress)));
        let (status, message) = match variables == *VARIABLES.end() {
            true => (JobStatus::Done, "All the trees are grown."),
            false => (JobStatus::Working, "Drawing ideals"),
        };
        reporter.show(status, message.into(), vec![about_average_trees(&means, samples, runs, true)]);
    }
    Ok(())
}
