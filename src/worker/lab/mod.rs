//! The Lab's work, which has a worker of its own.
//!
//! The page sends a link and gets back finished HTML and figures, so that it carries none of the lab's code.

#[cfg(all(feature = "worker", feature = "lab"))]
mod data;
#[cfg(all(feature = "worker", feature = "lab"))]
mod session;
#[cfg(all(feature = "worker", feature = "lab"))]
mod training;

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

#[cfg(all(feature = "worker", feature = "lab"))]
pub use session::work;

use super::Job;
use crate::figure::Figure;
use crate::lab::subject::Subject;

#[derive(Serialize, Deserialize)]
pub struct LabJob {
    pub task: Task,
    pub request: Request,
    /// The trainings that the page has seen finish. A worker that was killed since repeats them if it has to.
    pub trained: Vec<Request>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    Train,
    /// As `Train`, with only the figures.
    Demonstrate,
    /// Put the link's `ask` to each trained model.
    Ask,
    /// Audit the families, and show how an ideal is encoded.
    Describe,
    AuditFile,
    DownloadCsv,
    DownloadJsonLines,
    Survey,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub link: String,
    /// The user's `File`, if there is one; the worker reads it.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub file: JsValue,
}

/// News for one of the two panels that a worker writes to.
#[derive(Serialize, Deserialize)]
pub struct Reply {
    pub panel: usize,
    pub stage: Stage,
    /// The progress, the result in a sentence, the error, or the file's name.
    pub message: String,
    /// `None` leaves what is shown.
    pub parts: Option<Vec<Part>>,
    /// The `Uint8Array` of a download.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub bytes: JsValue,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    Working,
    Done,
    /// Done, and the worker now holds the model.
    Trained,
    Download,
    Failed,
}

/// HTML; with a figure, it is that figure's description.
pub type Part = (String, Option<(Subject, Figure)>);

impl Job for LabJob {
    const NAME: &'static str = "lab";
    const WORKER: &'static str = "lab-worker";
    type Reply = Reply;
}
