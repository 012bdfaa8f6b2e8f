//! The command line.

mod classify;
mod conditions;
mod export;
mod input;
mod invariants;
#[cfg(feature = "lab")]
mod lab;
mod output;
mod parallel;
mod pick;
mod progress;
mod reduce;
mod sweep;
mod tables;

use std::env;
use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use output::Outcome;

/// Recognise table ideals, reduce tables to normal form and compute their invariants.
#[derive(Parser)]
#[command(name = "table-ideals", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Decide whether a monomial ideal is a table ideal, and give its table or the obstruction
    Classify(classify::Options),
    /// Say for which values an ideal with letters as exponents, such as "x^a, y^b, x*y", is a table ideal
    Conditions(conditions::Options),
    /// Reduce a generalised table, given as JSON or as pasted matrices, to its normal form
    Reduce(reduce::Options),
    /// Give the Hilbert function, the socle and the Lefschetz properties of an Artinian quotient
    Invariants(invariants::Options),
    /// Answer every member of a family, such as "x^a, y^b, x*y where a = 2..9, b = 2..9"
    Sweep(sweep::Options),
    /// List every table ideal with a given Hilbert function, or with given numbers of variables and socle degree
    Tables(tables::Options),
    /// Write a result as LaTeX, a figure as TikZ or SVG, or the ideal as code for another system
    Export(export::Options),
    /// Rerun the paper's learning experiments
    #[cfg(feature = "lab")]
    Lab(lab::Options),
}

/// Runs the program. The exit code is 0 for any verdict, 2 if some input was bad, and 1 if output failed.
pub fn run() -> ExitCode {
    let command = Arguments::parse_from(with_signed_input_last(env::args_os().collect())).command;
    let out = &mut BufWriter::new(io::stdout().lock());
    let outcome = match command {
        Command::Classify(options) => options.run(out),
        Command::Conditions(options) => options.run(out),
        Command::Reduce(options) => options.run(out),
        Command::Export(options) => options.run(out),
        Command::Invariants(options) => options.run(out),
        Command::Sweep(options) => options.run(out),
        Command::Tables(options) => options.run(out),
        #[cfg(feature = "lab")]
        Command::Lab(options) => options.run(out),
    };
    match outcome.and_then(|outcome| out.flush().map(|()| outcome)) {
        Ok(Outcome::Answered) => ExitCode::SUCCESS,
        Ok(Outcome::BadInput) => ExitCode::from(2),
        // The reader, `head` say, has all that it wants.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            // Standard error may be what failed, and the exit code tells of that too.
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::FAILURE
        }
    }
}

/// Puts a text such as `-x^2, y^3` behind `--`, where it is not taken for a flag. A mistyped flag stays one.
fn with_signed_input_last(mut arguments: Vec<OsString>) -> Vec<OsString> {
    let is_signed_input = |argument: &OsString| {
        let text = argument.to_string_lossy();
        let name = text.split('=').next().unwrap_or_default();
        name.starts_with('-') && name.contains(|c: char| !c.is_ascii_alphanumeric() && !"-_.".contains(c))
    };
    let position = arguments.iter().position(is_signed_input);
    if let Some(position) = position.filter(|_| !arguments.contains(&"--".into())) {
        let input = arguments.remove(position);
        arguments.extend(["--".into(), input]);
    }
    arguments
}
