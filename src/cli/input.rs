//! Where a command's input comes from.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};

use clap::Args;

use super::output::{self, Outcome};
use crate::report::Failure;

#[derive(Args)]
pub struct Input {
    #[command(flatten)]
    source: Source,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
struct Source {
    /// The input itself
    input: Option<String>,
    /// Read one input from a file; `-` is standard input
    #[arg(long, value_name = "F")]
    file: Option<PathBuf>,
    /// Read one input from each line of a file, and answer each on one line
    #[arg(long, value_name = "F")]
    batch: Option<PathBuf>,
}

impl Input {
    /// Whether each answer has to fit on one line.
    pub fn is_batch(&self) -> bool {
        self.source.batch.is_some()
    }

    /// Prints the answer to each input, or why there is none.
    pub fn answer_each(
        &self,
        out: &mut dyn Write,
        answer: impl Fn(&str) -> Result<String, Failure>,
    ) -> io::Result<Outcome> {
        let unreadable =
            |path: &Path, error: io::Error| Failure::new(format!("cannot read {}: {error}", path.display()));
        if let Some(path) = &self.source.batch {
            let mut outcome = Outcome::Answered;
            let lines = match open(path) {
                Ok(file) => file.lines(),
                Err(error) => return self.print(out, "", Err(unreadable(path, error))),
            };
            for line in lines {
                let result = line.map_err(|error| unreadable(path, error)).and_then(|text| answer(&text));
                if self.print(out, "", result)? == Outcome::BadInput {
                    outcome = Outcome::BadInput;
                }
            }
            return Ok(outcome);
        }
        let mut text = self.source.input.clone().unwrap_or_default();
        if let Some(path) = &self.source.file
            && let Err(error) = open(path).and_then(|mut file| file.read_to_string(&mut text))
        {
            return self.print(out, "", Err(unreadable(path, error)));
        }
        self.print(out, &text, answer(&text))
    }

    fn print(&self, out: &mut dyn Write, text: &str, result: Result<String, Failure>) -> io::Result<Outcome> {
        match &result {
            Ok(answer) => writeln!(out, "{answer}")?,
            Err(failure) if self.json => writeln!(out, "{}", output::json(failure))?,
            Err(failure) if self.is_batch() => writeln!(out, "error: {failure}")?,
            Err(failure) => output::describe_failure(&mut io::stderr(), text, failure)?,
        }
        Ok(if result.is_ok() { Outcome::Answered } else { Outcome::BadInput })
    }
}

pub fn open(path: &Path) -> io::Result<Box<dyn BufRead>> {
    Ok(if path == Path::new("-") { Box::new(io::stdin().lock()) } else { Box::new(BufReader::new(File::open(path)?)) })
}
