//! The lab's reports. Its samples are written by `lab::data`, which also reads them.

use serde::Serialize;

use super::VERSION;
use crate::lab::data::{AuditRow, DataSet, Redrawn};
use crate::lab::experiment::{Baselines, Checkpoint, Confusion, Experiment};
use crate::lab::settings::{Choice, Sampling};
use crate::lab::spread::Spread;
use crate::lab::survey::TreeStatistics;

/// What a report is about, followed by the report's own fields.
#[derive(Serialize)]
pub struct LabReport<T> {
    version: u32,
    #[serde(flatten)]
    sampling: Sampling,
    #[serde(flatten)]
    findings: T,
}

impl<T> LabReport<T> {
    pub fn new(sampling: Sampling, findings: T) -> Self {
        Self { version: VERSION, sampling, findings }
    }
}

#[derive(Serialize)]
pub struct Training {
    model: &'static str,
    /// `easy`, `hard` or `file`.
    data: &'static str,
    train_samples: u32,
    test_samples: u32,
    train_accuracy: f64,
    test_accuracy: f64,
    baselines: Baselines,
    confusion: Confusion,
    redrawn: Redrawn,
    #[serde(skip_serializing_if = "Option::is_none")]
    tree: Option<TreeStatistics>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    epochs: Vec<Epoch>,
}

#[derive(Serialize)]
struct Epoch {
    epoch: u32,
    /// Training first, then test.
    accuracy: [f64; 2],
    loss: [f64; 2],
}

impl Training {
    pub fn new(experiment: &Experiment, data: &'static str, set: &DataSet) -> Self {
        let Checkpoint { train, test, .. } = experiment.latest();
        let epochs = experiment.history().iter().filter(|_| experiment.learner.model.is_network());
        let epoch = |&Checkpoint { epoch, train, test }| Epoch {
            epoch,
            accuracy: [train.accuracy(), test.accuracy()],
            loss: [train.loss, test.loss],
        };
        Self {
            model: experiment.learner.model.name(),
            data,
            train_samples: train.confusion.total(),
            test_samples: test.confusion.total(),
            train_accuracy: train.accuracy(),
            test_accuracy: test.accuracy(),
            baselines: experiment.baselines,
            confusion: test.confusion,
            redrawn: set.redrawn,
            tree: experiment.tree().map(|tree| TreeStatistics::of(tree, test.confusion.errors() as usize)),
            epochs: epochs.map(epoch).collect(),
        }
    }
}

#[derive(Serialize)]
pub struct Audit {
    pub audit: Vec<AuditRow>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mislabelled_lines: Option<Vec<u64>>,
}

#[derive(Serialize)]
pub struct Survey {
    pub data: &'static str,
    pub samples: usize,
    pub runs: u32,
    pub mean: TreeStatistics,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub paper: Option<TreeStatistics>,
}

#[derive(Serialize)]
pub struct Relations {
    /// `null` if too few ideals of the two classes have their zeros in the same places.
    pub spread: Option<Spread>,
}
