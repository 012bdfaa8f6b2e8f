//! The options that say which ideals a command works on.

use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Args;

use super::{Halt, Progress, choice};
use crate::cli::input;
use crate::lab::data::{DataSet, FileError, LoadedFile, read_csv};
use crate::lab::settings::{Choice, Data, MAX_FILE_BYTES, Sampling, Settings};
use crate::notation::decode;
use crate::notation::markup::grouped;

#[derive(Args)]
pub struct SamplingOptions {
    /// The number of variables, from 3 to 10 [default: 5, or what a file's vector length says]
    #[arg(long, value_name = "N")]
    pub variables: Option<u32>,
    /// The same seed gives the same ideals, here and in the browser
    #[arg(long, value_name = "S", default_value_t = Settings::DEFAULT.sampling.seed)]
    seed: u64,
    /// Keep only the minimal generators
    #[arg(long)]
    minimal: bool,
    /// Permute the variables of each ideal at random
    #[arg(long)]
    shuffled: bool,
}

impl SamplingOptions {
    pub fn sampling(&self) -> Sampling {
        let variables = self.variables.unwrap_or(Settings::DEFAULT.sampling.variables);
        Sampling { variables, seed: self.seed, minimal: self.minimal, shuffled: self.shuffled }
    }

    /// A file, and these options with its number of variables.
    pub fn load(&self, path: &Path) -> Result<(LoadedFile, Sampling), Halt> {
        let unreadable =
            |error: &dyn std::fmt::Display| Halt::bad_input(format!("cannot read {}: {error}", path.display()));
        let mut bytes = Vec::new();
        let read = input::open(path).and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
        if read.map_err(|error| unreadable(&error))? > MAX_FILE_BYTES {
            return Err(FileError::TooLarge.into());
        }
        let file = read_csv(&decode(&bytes).map_err(|error| unreadable(&error))?, self.variables)?;
        let sampling = Sampling { variables: file.layout.variables as u32, ..self.sampling() };
        Ok((file, sampling))
    }
}

#[derive(Args)]
pub struct Origin {
    /// The data to draw
    #[arg(long, value_name = "D", value_parser = choice::<Data>(), required_unless_present = "file")]
    pub data: Option<Data>,
    /// Use the ideals of a CSV file instead, each line a vector and a label; `-` is standard input
    #[arg(long, value_name = "F", conflicts_with_all = ["data", "samples"])]
    file: Option<PathBuf>,
    /// How many ideals to draw; three fifths are for training
    #[arg(long, value_name = "C", alias = "count", default_value_t = Settings::DEFAULT.samples)]
    samples: u32,
    #[command(flatten)]
    pub options: SamplingOptions,
}

impl Origin {
    pub fn name(&self) -> &'static str {
        self.data.map_or("file", Choice::name)
    }

    pub fn data_set(&self, progress: Progress) -> Result<(DataSet, Sampling), Halt> {
        self.data_set_with(self.options.sampling(), progress)
    }

    /// Drawn as `sampling` says, unless it comes from a file.
    pub fn data_set_with(&self, sampling: Sampling, progress: Progress) -> Result<(DataSet, Sampling), Halt> {
        let Some(path) = &self.file else {
            let data = self.data.expect("clap asks for data or a file");
            return Ok((draw(data, sampling, self.samples, progress)?, sampling));
        };
        let (file, sampling) = self.options.load(path)?;
        let wrong = file.mislabelled_lines().count();
        if wrong > 0 {
            progress
                .note(&format!("The recogniser corrects {} of the file's labels; see `lab audit`.", grouped(wrong)));
        }
        Ok((DataSet::from_file(&file, sampling)?, sampling))
    }
}

pub fn draw(data: Data, sampling: Sampling, size: u32, progress: Progress) -> Result<DataSet, Halt> {
    let tick = &mut |drawn| progress.tick(&format!("Drawing ideals: {} of {}", grouped(drawn), grouped(size)));
    Ok(DataSet::generate(data, sampling, size, tick)?)
}
