//! One job from start to end: what it is asked, and how it answers.

use std::error::Error;

use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::{JobStatus, LabInput, LabJob, LabReply, LabTask, data, training};
use crate::lab::block::ResultBlock;
use crate::lab::data::{CsvFile, DataSet, FileError, LoadedFiles, read_csv};
use crate::lab::settings::{Choice, Data, MAX_FILE_BYTES, Sampling, Settings};
use crate::link::Link;
use crate::markup::{counted, grouped};
use crate::read::decode;
use crate::throttle::Throttle;
use crate::worker::dispatch::Dispatch;

pub type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// Does a job of the Lab.
pub fn work(name: &str, job: JsValue, reply: &Function) -> std::result::Result<(), JsValue> {
    let mut dispatch = Dispatch::new(name, job, reply);
    dispatch.offer(run);
    dispatch.finish()
}

fn run(LabJob { task, input, trained }: LabJob, reply: &mut dyn FnMut(LabReply)) {
    let reporter = &mut Reporter { reply, throttle: Throttle::default() };
    let outcome = match task {
        LabTask::Train | LabTask::Demonstrate => training::train(reporter, &input, &trained, task == LabTask::Train),
        LabTask::Ask => training::ask(reporter, &input, &trained),
        LabTask::AuditFamilies => data::audit(reporter, &input),
        LabTask::Encode => data::encode(reporter, &input),
        LabTask::AuditFiles => data::audit_files(reporter, &input),
        LabTask::DownloadCsv | LabTask::DownloadJsonLines => data::download(reporter, &input, task),
        LabTask::AverageTrees => data::average_trees(reporter, &input),
    };
    if let Err(error) = outcome {
        reporter.show(JobStatus::Failed, error.to_string(), Vec::new());
    }
}

/// Sends a job's progress and results to the page.
pub struct Reporter<'a> {
    reply: &'a mut dyn FnMut(LabReply),
    throttle: Throttle,
}

impl Reporter<'_> {
    pub fn show(&mut self, status: JobStatus, message: String, blocks: Vec<ResultBlock>) {
        (self.reply)(LabReply { status, message, blocks: Some(blocks), bytes: JsValue::NULL });
    }

    /// Says what is going on, and leaves what is shown.
    pub fn announce(&mut self, message: String) {
        (self.reply)(LabReply { status: JobStatus::Working, message, blocks: None, bytes: JsValue::NULL });
    }

    pub fn download(&mut self, name: String, bytes: &[u8]) {
        let bytes = Uint8Array::from(bytes).into();
        (self.reply)(LabReply { status: JobStatus::Download, message: name, blocks: None, bytes });
    }

    /// Whether it is time to report progress again.
    pub fn is_due(&mut self) -> bool {
        self.throttle.is_due()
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
    pub fn data_set(&mut self, input: &LabInput) -> Result<DataSet> {
        let Settings { data, sampling, samples, .. } = input.settings();
        if input.uses_file() {
            Ok(DataSet::from_files(self.read_files(input)?, sampling)?)
        } else {
            self.draw(data, sampling, samples)
        }
    }

    pub fn read_files(&mut self, input: &LabInput) -> Result<LoadedFiles> {
        if input.files.is_falsy() {
            return Err("No file is loaded, and a link cannot carry one. Choose CSV files under “Files” below.".into());
        }
        let files: Vec<File> = Array::from(&input.files).iter().map(JsCast::unchecked_into).collect();
        if files.iter().map(File::size).sum::<f64>() > MAX_FILE_BYTES as f64 {
            return Err(FileError::TooLarge.into());
        }
        self.announce(format!("Reading {}", counted(files.len(), "file")));
        let read = |file: &File| -> Result<CsvFile> {
            let name = file.name();
            let buffer = FileReaderSync::new()
                .read(file)
                .map_err(|_| format!("{name} cannot be read any more. Choose it again."))?;
            let text = decode(&Uint8Array::new(&buffer).to_vec()).map_err(|error| format!("{name}: {error}"))?;
            Ok(CsvFile { name, text })
        };
        let variables = input.link().get("file-variables").and_then(|number| number.parse().ok());
        Ok(read_csv(&files.iter().map(read).collect::<Result<Vec<_>>>()?, variables)?)
    }
}

impl LabInput {
    pub fn link(&self) -> Link {
        Link::parse(&self.link)
    }

    pub fn settings(&self) -> Settings {
        Settings::from_link(&self.link())
    }

    pub fn data_name(&self) -> &'static str {
        if self.uses_file() { "file" } else { self.settings().data.name() }
    }

    pub fn uses_file(&self) -> bool {
        self.link().get("data") == Some("file")
    }
}

#[wasm_bindgen]
extern "C" {
    type File;

    #[wasm_bindgen(method, getter)]
    fn size(this: &File) -> f64;

    #[wasm_bindgen(method, getter)]
    fn name(this: &File) -> String;

    type FileReaderSync;

    #[wasm_bindgen(constructor)]
    fn new() -> FileReaderSync;

    #[wasm_bindgen(method, catch, js_name = readAsArrayBuffer)]
    fn read(this: &FileReaderSync, file: &File) -> std::result::Result<JsValue, JsValue>;
}
