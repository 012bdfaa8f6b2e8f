//! One job from start to end: what it is asked, and how it answers.

use std::error::Error;

use js_sys::{Date, Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::{LabJob, Part, Reply, Request, Stage, Task, data, training};
use crate::lab::data::{DataSet, FileError, LoadedFile, read_csv};
use crate::lab::findings::Finding;
use crate::lab::settings::{Data, MAX_FILE_BYTES, Sampling, Settings};
use crate::notation::markup::grouped;
use crate::notation::{Link, decode};
use crate::worker::dispatch::Dispatch;

/// The least time between two reports of progress, in milliseconds.
const PAUSE: f64 = 120.0;

pub type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// Does a job of the Lab.
pub fn work(name: &str, job: JsValue, reply: &Function) -> std::result::Result<(), JsValue> {
    let mut dispatch = Dispatch::new(name, job, reply);
    dispatch.offer(run);
    dispatch.finish()
}

fn run(LabJob { task, request, trained }: LabJob, reply: &mut dyn FnMut(Reply)) {
    let session = &mut Session { reply, panel: (task == Task::Ask).into(), last_progress: f64::NEG_INFINITY };
    let outcome = match task {
        Task::Train | Task::Demonstrate => training::train(session, &request, &trained, task == Task::Train),
        Task::Ask => training::ask(session, &request, &trained),
        Task::Describe => data::describe(session, &request),
        Task::AuditFile => data::audit_file(session, &request),
        Task::DownloadCsv | Task::DownloadJsonLines => data::download(session, &request, task),
        Task::Survey => data::survey(session, &request),
    };
    if let Err(error) = outcome {
        session.show(Stage::Failed, error.to_string(), Vec::new());
    }
}

pub struct Session<'a> {
    reply: &'a mut dyn FnMut(Reply),
    pub panel: usize,
    last_progress: f64,
}

impl Session<'_> {
    pub fn show(&mut self, stage: Stage, message: String, findings: Vec<Finding>) {
        let parts = Some(findings.into_iter().map(part).collect());
        (self.reply)(Reply { panel: self.panel, stage, message, parts, bytes: JsValue::NULL });
    }

    /// Says what is going on, and leaves what is shown.
    pub fn announce(&mut self, message: String) {
        (self.reply)(Reply { panel: self.panel, stage: Stage::Working, message, parts: None, bytes: JsValue::NULL });
    }

    pub fn download(&mut self, name: String, bytes: &[u8]) {
        let bytes = Uint8Array::from(bytes).into();
        (self.reply)(Reply { panel: self.panel, stage: Stage::Download, message: name, parts: None, bytes });
    }

    /// Whether it is time to report progress again.
    pub fn is_due(&mut self) -> bool {
        let now = Date::now();
        let is_due = now - self.last_progress >= PAUSE;
        if is_due {
            self.last_progress = now;
        }
        is_due
    }

    pub fn draw(&mut self, data: Data, sampling: Sampling, size: u32) -> Result<DataSet> {
        let progress = &mut |drawn| {
            if self.is_due() {
                let (drawn, size, variables) = (grouped(drawn), grouped(size), sampling.variables);
                self.announce(format!("Drawing ideals in {variables} variables: {drawn} of {size}"));
            }
        };
        Ok(DataSet::generate(data, sampling, size, progress)?)
    }

    /// The data that a link asks for, drawn or read.
    pub fn data_set(&mut self, request: &Request) -> Result<DataSet> {
        let Settings { data, sampling, samples, .. } = request.settings();
        if request.uses_file() {
            Ok(DataSet::from_file(&self.read_file(request)?, sampling)?)
        } else {
            self.draw(data, sampling, samples)
        }
    }

    pub fn read_file(&mut self, request: &Request) -> Result<LoadedFile> {
        if request.file.is_falsy() {
            return Err("No file is loaded, and a link cannot carry one. Choose a CSV file under “Files” below.".into());
        }
        self.announce("Reading the file".into());
        let file: &File = request.file.unchecked_ref();
        if file.size() > MAX_FILE_BYTES as f64 {
            return Err(FileError::TooLarge.into());
        }
        let buffer =
            FileReaderSync::new().read(file).map_err(|_| "The file cannot be read any more. Choose it again.")?;
        let text = decode(&Uint8Array::new(&buffer).to_vec())?;
        Ok(read_csv(&text, request.link().get("file-variables").and_then(|number| number.parse().ok()))?)
    }
}

impl Request {
    pub fn link(&self) -> Link {
        Link::parse(&self.link)
    }

    pub fn settings(&self) -> Settings {
        Settings::from_link(&self.link())
    }

    pub fn uses_file(&self) -> bool {
        self.link().get("data") == Some("file")
    }
}

fn part(finding: Finding) -> Part {
    let html = finding.html();
    match finding {
        Finding::Figure { subject, figure, .. } => (html, Some((subject, figure))),
        _ => (html, None),
    }
}

#[wasm_bindgen]
extern "C" {
    type File;

    #[wasm_bindgen(method, getter)]
    fn size(this: &File) -> f64;

    type FileReaderSync;

    #[wasm_bindgen(constructor)]
    fn new() -> FileReaderSync;

    #[wasm_bindgen(method, catch, js_name = readAsArrayBuffer)]
    fn read(this: &FileReaderSync, file: &File) -> std::result::Result<JsValue, JsValue>;
}
