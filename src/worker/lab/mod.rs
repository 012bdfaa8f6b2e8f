//! The Lab's work, which has a worker of its own.
//!
//! The page sends a link and gets back sentences, tables and figures, so that it carries none of the lab's code.

#[cfg(all(feature = "worker", feature = "lab"))]
mod data;
#[cfg(all(feature = "worker", feature = "lab"))]
mod job;
#[cfg(all(feature = "worker", feature = "lab"))]
mod training;

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

#[cfg(all(feature = "worker", feature = "lab"))]
pub use job::work;

use super::Job;
use crate::lab::block::ResultBlock;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LabJob {
    pub task: LabTask,
    pub input: LabInput,
    /// The trainings that the page has seen finish. A worker that does not hold their models repeats them to ask.
    pub trained: Vec<LabInput>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum LabTask {
    Train,
    /// As `Train`, with only the figures.
    Demonstrate,
    /// Put the link's `ask` to each trained model.
    Ask,
    AuditFamilies,
    /// Show how an ideal of the link's `family` is encoded.
    Encode,
    AuditFiles,
    DownloadCsv,
    DownloadJsonLines,
    AverageTrees,
}

/// What a job works on.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct LabInput {
    pub link: String,
    /// An array of the user's `File`s, if any were chosen; the worker reads them.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub files: JsValue,
}

#[derive(Serialize, Deserialize)]
pub struct LabReply {
    pub status: JobStatus,
    /// The progress, the result in a sentence, the error, or the file's name.
    pub message: String,
    /// `None` leaves what is shown.
    pub blocks: Option<Vec<ResultBlock>>,
    /// The `Uint8Array` of a download.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub bytes: JsValue,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum JobStatus {
    Working,
    Done,
    /// Done, and the worker now holds the model.
    Trained,
    Download,
    Failed,
}

impl Job for LabJob {
    const NAME: &'static str = "lab";
    const WORKER: &'static str = "lab-worker";
    type Reply = LabReply;
}
