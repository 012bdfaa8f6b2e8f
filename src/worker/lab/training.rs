//! Training models, and keeping them for questions.

use std::cell::RefCell;

use super::session::{Result, Session};
use super::{Request, Stage};
use crate::lab::data::{DataSet, Sample};
use crate::lab::experiment::{Experiment, Learner};
use crate::lab::findings::{
    Finding, about_checkpoint, about_data_set, about_experiment, about_opinions, about_spread, about_tree, curves,
};
use crate::lab::settings::{Choice, Settings};
use crate::lab::spread::Spread;
use crate::notation::read_ideal;
use crate::report::Failure;

/// The graph of an ideal with more generators would take too long to make.
const MOST_GENERATORS: usize = 2_000;

thread_local! {
    /// The models trained so far, each under the link that asked for it.
    static MODELS: RefCell<Vec<(String, Learner)>> = const { RefCell::new(Vec::new()) };
}

pub fn train(session: &mut Session, request: &Request, trained: &[Request], in_full: bool) -> Result {
    let is_kept = |link: &String| *link != request.link && trained.iter().any(|kept| kept.link == *link);
    MODELS.with_borrow_mut(|models| models.retain(|(link, _)| is_kept(link)));
    let (settings, set) = (request.settings(), session.data_set(request)?);
    if request.link().get("why") == Some("1") {
        let spread = Spread::of(set.layout, &set.split(settings.sampling.seed).train);
        session.show(
            Stage::Done,
            "No model is trained here: least squares shows where the two classes differ.".into(),
            about_spread(spread.as_ref()),
        );
        return Ok(());
    }
    let experiment = fit(session, settings, &set, |session, experiment| {
        let progress = about_checkpoint(experiment.latest(), settings.epochs);
        session.show(Stage::Working, progress, curves(experiment, settings.epochs));
    })?;
    let mut findings = curves(&experiment, settings.epochs);
    findings.extend(experiment.tree().into_iter().flat_map(about_tree));
    if in_full {
        findings.extend(about_experiment(&experiment)?);
        findings.push(about_data_set(&set));
    }
    session.show(Stage::Trained, experiment.headline(), findings);
    keep(request, experiment);
    Ok(())
}

pub fn ask(session: &mut Session, request: &Request, trained: &[Request]) -> Result {
    let sample = read_question(request.link().get("ask").unwrap_or_default())?;
    for request in trained {
        if MODELS.with_borrow(|models| models.iter().all(|(link, _)| *link != request.link)) {
            let (settings, set) = (request.settings(), session.data_set(request)?);
            let experiment = fit(session, settings, &set, |session, experiment| {
                let progress = about_checkpoint(experiment.latest(), settings.epochs);
                session.announce(format!("Training the {} again. {progress}", settings.model.title()));
            })?;
            keep(request, experiment);
        }
    }
    let opinions = MODELS.with_borrow(|models| {
        let model = |request: &Request| {
            let (_, learner) = models.iter().find(|(link, _)| *link == request.link)?;
            Some((learner, if request.uses_file() { "file" } else { request.settings().data.name() }))
        };
        about_opinions(&sample, trained.iter().filter_map(model))
    })?;
    let verdict = if sample.is_table() { "It is a table ideal." } else { "It is not a table ideal." };
    let read_as = Finding::Ideals {
        caption: "The models see its minimal generators. The link opens it in Classify.".into(),
        items: vec![("Your ideal", sample)],
    };
    session.show(Stage::Done, verdict.into(), vec![opinions, read_as]);
    Ok(())
}

fn read_question(text: &str) -> Result<Sample> {
    let ideal = read_ideal(text).map_err(|error| match Failure::unreadable(text, &error).error.span {
        Some(span) => format!("At character {}: {error}", span.start + 1),
        None => error.to_string(),
    })?;
    let ideal = ideal.into_ideal();
    if ideal.is_unit() || ideal.generators().is_empty() {
        return Err("The zero ideal and the whole ring have no ideal vector to show to a model.".into());
    }
    if ideal.generators().len() > MOST_GENERATORS {
        return Err(
            format!("The models take at most {MOST_GENERATORS} generators. Classify can decide this ideal.").into()
        );
    }
    Ok(Sample::of_ideal(&ideal))
}

fn fit(
    session: &mut Session,
    settings: Settings,
    set: &DataSet,
    progress: impl Fn(&mut Session, &Experiment),
) -> Result<Experiment> {
    session.announce(format!("Preparing the {}", settings.model.title()));
    let mut experiment = Experiment::new(settings.model, set, settings.sampling.seed)?;
    while experiment.is_unfinished(settings.epochs) {
        if session.is_due() {
            progress(session, &experiment);
        }
        experiment.train_epoch()?;
    }
    Ok(experiment)
}

fn keep(request: &Request, experiment: Experiment) {
    MODELS.with_borrow_mut(|models| models.push((request.link.clone(), experiment.learner)));
}
