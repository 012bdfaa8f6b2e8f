//! Training models, and keeping them for questions.

use std::cell::RefCell;

use super::job::{Reporter, Result};
use super::{JobStatus, LabInput};
use crate::explain::about_the_formula_alone;
use crate::lab::block::ResultBlock;
use crate::lab::data::{DataSet, Sample};
use crate::lab::experiment::{Experiment, TrainedModel};
use crate::lab::residuals::Residuals;
use crate::lab::results::{
    about_checkpoint, about_data_set, about_experiment, about_flawed_lines, about_opinions, about_residuals,
    about_tree, curves,
};
use crate::lab::settings::{Choice, Settings};
use crate::markup::{Prose, prose};
use crate::read::read_ideal;
use crate::report::Failure;

/// The graph of an ideal with more generators would take too long to make.
const MOST_GENERATORS: usize = 2_000;

thread_local! {
    /// The models trained so far, each under the link that asked for it.
    static MODELS: RefCell<Vec<(String, TrainedModel)>> = const { RefCell::new(Vec::new()) };
}

pub fn train(reporter: &mut Reporter, input: &LabInput, trained: &[LabInput], in_full: bool) -> Result {
    let is_kept = |link: &String| *link != input.link && trained.iter().any(|kept| kept.link == *link);
    MODELS.with_borrow_mut(|models| models.retain(|(link, _)| is_kept(link)));
    let (settings, set) = (input.settings(), reporter.data_set(input)?);
    if input.link().get("why") == Some("1") {
        let residuals = Residuals::of(set.layout, &set.split(settings.sampling.seed).train);
        reporter.show(
            JobStatus::Done,
            "No model is trained here: a fit by least squares shows where table ideals and the others differ.".into(),
            about_residuals(residuals.as_ref()),
        );
        return Ok(());
    }
    let experiment = fit(reporter, settings, &set, |reporter, experiment| {
        let progress = about_checkpoint(experiment.latest(), settings.epochs);
        reporter.show(JobStatus::Working, progress, curves(experiment, settings.epochs));
    })?;
    let mut blocks = curves(&experiment, settings.epochs);
    blocks.extend(experiment.tree().into_iter().flat_map(about_tree));
    if in_full {
        blocks.extend(about_experiment(&experiment)?);
        blocks.push(about_data_set(&set));
        blocks.extend(about_flawed_lines(&set.files));
    }
    reporter.show(JobStatus::Trained, experiment.headline(), blocks);
    keep(input, experiment);
    Ok(())
}

pub fn ask(reporter: &mut Reporter, input: &LabInput, trained: &[LabInput]) -> Result {
    let (sample, caveat) = read_question(input.link().get("ask").unwrap_or_default())?;
    MODELS.with_borrow_mut(|models| models.retain(|(link, _)| trained.iter().any(|kept| kept.link == *link)));
    let mut absences = Vec::new();
    for input in trained {
        let is_missing = MODELS.with_borrow(|models| models.iter().all(|(link, _)| *link != input.link));
        if is_missing && let Err(cause) = train_again(reporter, input) {
            let (model, data) = (input.settings().model.title(), input.data_name());
            absences.push(ResultBlock::Text(prose!("The # (# data) is left out: #", model, data, cause.to_string())));
        }
    }
    let mut opinions = MODELS.with_borrow(|models| {
        let model = |input: &LabInput| {
            let (_, trained) = models.iter().find(|(link, _)| *link == input.link)?;
            Some((trained, input.data_name()))
        };
        about_opinions(&sample, trained.iter().filter_map(model))
    })?;
    let verdict = if sample.is_table() { "It is a table ideal." } else { "It is not a table ideal." };
    opinions.splice(1..1, absences);
    reporter.show(JobStatus::Done, Prose::text(verdict).then(caveat).to_string(), opinions);
    Ok(())
}

/// Training is seeded, so this gives the model that the page has seen.
fn train_again(reporter: &mut Reporter, input: &LabInput) -> Result {
    let (settings, set) = (input.settings(), reporter.data_set(input)?);
    let experiment = fit(reporter, settings, &set, |reporter, experiment| {
        let progress = about_checkpoint(experiment.latest(), settings.epochs);
        reporter.announce(format!("Training the {} again. {progress}", settings.model.title()));
    })?;
    keep(input, experiment);
    Ok(())
}

/// The ideal, and what has to be said beside any answer about it.
fn read_question(text: &str) -> Result<(Sample, Prose)> {
    let reading = read_ideal(text).map_err(|error| match Failure::unreadable(text, &error).error.span {
        Some(span) => format!("At character {}: {error}", span.start + 1),
        None => error.to_string(),
    })?;
    let ideal = reading.ideal();
    if ideal.is_unit() || ideal.generators().is_empty() {
        return Err("The zero ideal and the whole ring have no ideal vector to show to a model.".into());
    }
    if ideal.generators().len() > MOST_GENERATORS {
        return Err(
            format!("The models take at most {MOST_GENERATORS} generators. Classify can decide this ideal.").into()
        );
    }
    Ok((Sample::of_ideal(ideal), about_the_formula_alone(reading.unread())))
}

fn fit(
    reporter: &mut Reporter,
    settings: Settings,
    set: &DataSet,
    progress: impl Fn(&mut Reporter, &Experiment),
) -> Result<Experiment> {
    reporter.announce(format!("Preparing the {}", settings.model.title()));
    let mut experiment = Experiment::new(settings.model, set, settings.sampling.seed)?;
    while experiment.is_unfinished(settings.epochs) {
        if reporter.is_due() {
            progress(reporter, &experiment);
        }
        experiment.train_epoch()?;
    }
    Ok(experiment)
}

fn keep(input: &LabInput, experiment: Experiment) {
    MODELS.with_borrow_mut(|models| models.push((input.link.clone(), experiment.trained)));
}
