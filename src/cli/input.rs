//! Where a command's input comes from.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use clap::Args;

use super::output::{self, Outcome};
use crate::read::{Content, Line, MAX_TEXT, Passage, Splitter, decode_ideal};
use crate::report::Failure;

/// How many bytes of a batch are read at a time.
const PIECE: usize = 64 << 10;

/// Writes the answer to a text, given with its line if it is from a batch, or refuses it before writing anything.
type Writer<'a> = &'a dyn Fn(&mut dyn Write, &Passage, Option<u64>) -> Result<io::Result<Outcome>, Failure>;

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
        answer: impl Fn(&Passage) -> Result<String, Failure>,
    ) -> io::Result<Outcome> {
        self.stream_each(out, &|out, text, _| Ok(writeln!(out, "{}", answer(text)?).map(|()| Outcome::Answered)))
    }

    /// The same, for answers that are written as they are found.
    pub fn stream_each(&self, out: &mut dyn Write, answer: Writer) -> io::Result<Outcome> {
        if let Some(path) = &self.source.batch {
            return self.answer_lines(out, path, answer);
        }
        let text = match &self.source.file {
            Some(path) => read_text(path),
            None => Ok(self.source.input.clone().unwrap_or_default()),
        };
        match text {
            Ok(text) => {
                answer(out, &Passage::from(&text), None).unwrap_or_else(|failure| self.refuse(out, &text, &failure))
            }
            Err(failure) => self.refuse(out, "", &failure),
        }
    }

    /// Streams the file. Blank lines, comments and a title get no answer.
    fn answer_lines(&self, out: &mut dyn Write, path: &Path, answer: Writer) -> io::Result<Outcome> {
        let mut file = match open(path) {
            Ok(file) => file,
            Err(error) => return self.refuse(out, "", &unreadable(path, error)),
        };
        let (mut splitter, mut piece) = (Splitter::default(), vec![0; PIECE]);
        let mut outcome = Ok(Outcome::Answered);
        loop {
            let length = match file.read(&mut piece) {
                Ok(length) => length,
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return self.refuse(out, "", &unreadable(path, error)),
            };
            let mut receive = |line: Line| {
                if outcome.is_ok() {
                    match self.answer_line(out, line, answer) {
                        Ok(Outcome::Answered) => {}
                        worse => outcome = worse,
                    }
                }
            };
            if length == 0 {
                splitter.finish(&mut receive);
                return outcome;
            }
            splitter.push(&piece[..length], &mut receive);
            // A program at the other end of a pipe may be waiting for these answers before it writes more.
            outcome = Ok(outcome.and_then(|outcome| out.flush().map(|()| outcome))?);
        }
    }

    fn answer_line(&self, out: &mut dyn Write, Line { number, content }: Line, answer: Writer) -> io::Result<Outcome> {
        let result = match content {
            Content::Input(text) => answer(out, &text, Some(number)),
            Content::Unreadable(error) => Err(Failure::new(error)),
            Content::Title(_) => {
                writeln!(io::stderr(), "note: line {number} was taken for a title")?;
                return Ok(Outcome::Answered);
            }
        };
        result.unwrap_or_else(|mut failure| {
            failure.error.message += &format!(" (line {number})");
            self.refuse(out, "", &failure)
        })
    }

    fn refuse(&self, out: &mut dyn Write, text: &str, failure: &Failure) -> io::Result<Outcome> {
        if self.json {
            writeln!(out, "{}", output::json(failure))?;
        } else if self.is_batch() {
            writeln!(out, "error: {failure}")?;
        } else {
            output::describe_failure(&mut io::stderr(), text, failure)?;
        }
        Ok(Outcome::BadInput)
    }
}

fn unreadable(path: &Path, cause: impl Display) -> Failure {
    Failure::new(format!("cannot read {}: {cause}", path.display()))
}

fn read_text(path: &Path) -> Result<String, Failure> {
    // The longest text, in UTF-16 and after a byte-order mark.
    const LARGEST_FILE: usize = 2 * MAX_TEXT + 2;
    let mut bytes = Vec::new();
    let read = open(path).and_then(|file| file.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes));
    if read.map_err(|error| unreadable(path, error))? > LARGEST_FILE {
        return Err(unreadable(
            path,
            format!("the limit for one input is {} MiB; for many, use --batch", MAX_TEXT >> 20),
        ));
    }
    decode_ideal(&path.to_string_lossy(), &bytes).map_err(|error| unreadable(path, error))
}

pub fn open(path: &Path) -> io::Result<Box<dyn BufRead>> {
    Ok(if path == Path::new("-") { Box::new(io::stdin().lock()) } else { Box::new(BufReader::new(File::open(path)?)) })
}
