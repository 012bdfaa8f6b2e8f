//! The jobs that leave no model behind.

use super::session::{Result, Session};
use super::{Request, Stage, Task};
use crate::lab::data::{Format, Source, audit_families};
use crate::lab::findings::{about_family_audit, about_file, about_sample, about_survey};
use crate::lab::link::chosen;
use crate::lab::settings::{AUDIT_SAMPLES, Choice, Data, Family, Sampling, Settings, VARIABLES};
use crate::lab::survey::TreeStatistics;

/// The audit goes to the first panel and the example to the second.
pub fn describe(session: &mut Session, request: &Request) -> Result {
    let sampling = request.settings().sampling;
    let mut source = Source::new(sampling)?;
    let sample = source.draw(chosen(&request.link(), "family").unwrap_or(Family::Table));
    session.panel = 1;
    session.show(Stage::Done, String::new(), about_sample(source.layout(), &sample));
    session.panel = 0;
    let audit = about_family_audit(sampling.variables, &audit_families(sampling, AUDIT_SAMPLES)?);
    session.show(Stage::Done, String::new(), vec![audit]);
    Ok(())
}

pub fn audit_file(session: &mut Session, request: &Request) -> Result {
    let file = session.read_file(request)?;
    session.show(Stage::Done, "The file is loaded.".into(), about_file(&file));
    Ok(())
}

pub fn download(session: &mut Session, request: &Request, task: Task) -> Result {
    let (format, extension) =
        if task == Task::DownloadCsv { (Format::Csv, "csv") } else { (Format::JsonLines, "jsonl") };
    let (Settings { data, sampling, .. }, set) = (request.settings(), session.data_set(request)?);
    let mut bytes = Vec::new();
    set.samples.iter().try_for_each(|sample| format.write(set.layout, sample, &mut bytes))?;
    let name = match request.uses_file() {
        true => format!("relabelled.{extension}"),
        false => format!("{}-{}-variables-seed-{}.{extension}", data.name(), sampling.variables, sampling.seed),
    };
    session.download(name, &bytes);
    Ok(())
}

pub fn survey(session: &mut Session, request: &Request) -> Result {
    let (Settings { sampling, samples, .. }, runs) = (request.settings(), TreeStatistics::RUNS_IN_PAPER);
    let mut means = Vec::new();
    for variables in VARIABLES {
        let set = session.draw(Data::Easy, Sampling { variables, ..sampling }, samples)?;
        let progress = &mut |done| {
            if session.is_due() {
                session.announce(format!("Growing trees in {variables} variables: {done} of {runs}"));
            }
        };
        means.push((variables, TreeStatistics::mean(&set, sampling.seed, runs, progress)));
        let (stage, message) = match variables == *VARIABLES.end() {
            true => (Stage::Done, "All the trees are grown."),
            false => (Stage::Working, "Drawing ideals"),
        };
        session.show(stage, message.into(), vec![about_survey(&means, samples, runs, true)]);
    }
    Ok(())
}
