//! `table-ideals sweep`: a row for each member of a family.

mod columns;

use std::io::{self, Write};
use std::num::NonZero;
use std::sync::Arc;
use std::time::Duration;

use clap::Args;

use super::input::Input;
use super::output::{self, Outcome};
use super::parallel::in_order;
use super::pick::Pick;
use super::progress::Progress;
use crate::explain::about_the_formula_alone;
use crate::explain::sweep::closing_count;
use crate::family::{IdealFamily, Member, MemberRow, ParameterAxis, Request, Tally};
use crate::invariants::{Characteristic, NotPrime};
use crate::markup::grouped;
use crate::report::Failure;
use crate::report::sweep::{Csv, RowJson, SweepOptions};
use crate::throttle::Throttle;
use columns::Columns;

/// The most numbers that are searched for the primes of `--char`.
const LONGEST_RANGE: u32 = 100_000;

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    pick: Pick,
    /// Print CSV
    #[arg(long, conflicts_with_all = ["json", "batch"])]
    csv: bool,
    /// Decide the weak Lefschetz property too
    #[arg(long)]
    wlp: bool,
    /// Decide the strong Lefschetz property too
    #[arg(long)]
    slp: bool,
    /// As --wlp and --slp together
    #[arg(long)]
    lefschetz: bool,
    /// Work in characteristic P, or in each prime of a range such as 2..13; without --wlp or --slp, as --lefschetz
    #[arg(long = "char", value_name = "P", allow_negative_numbers = true)]
    characteristic: Option<String>,
    /// List all the characteristics in which each Lefschetz property fails
    #[arg(long)]
    primes: bool,
    /// Keep the rows that are table, not-table, wlp, no-wlp, slp, no-slp or symmetric; of several, all must hold
    #[arg(long, value_name = "W", value_delimiter = ',')]
    only: Vec<String>,
    /// How many members to work on at once [default: the number of cores]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZero<u8>>,
    /// Show no progress, and no closing count
    #[arg(long)]
    quiet: bool,
}

impl Options {
    pub fn run(&self, out: &mut dyn Write) -> io::Result<Outcome> {
        self.input.stream_each(out, &|out, text, line| {
            // Parsed here and not by clap, so that a bad one is reported like any other bad input, in JSON if asked.
            let (characteristic, characteristics) = self.characteristics()?;
            let Self { lefschetz, wlp, slp, primes, .. } = *self;
            let (only, pick) = (self.only.clone(), self.pick.pick.clone());
            let options = SweepOptions { characteristic, lefschetz, wlp, slp, primes, only, pick };
            let family = options.family(*text, Request { characteristics, ..Request::default() }, Pick::refusal)?;
            Ok(self.sweep(out, Arc::new(family), line))
        })
    }

    /// `7`, or `2..13` for the primes in that range.
    fn characteristics(&self) -> Result<(Option<u32>, Option<ParameterAxis>), Failure> {
        let Some(text) = &self.characteristic else { return Ok((None, None)) };
        let number = |text: &str| text.trim().parse::<u32>().map_err(|_| Failure::new(NotPrime::OutOfRange));
        let (low, high) = text.split_once("..").unwrap_or((text, text));
        let (low, high) = (number(low)?, number(high)?);
        match high.checked_sub(low) {
            None => Err(Failure::new("the range of --char is empty: write its lower end first")),
            Some(0) => Ok((Some(low), None)),
            Some(1..LONGEST_RANGE) => {
                let values =
                    (low..=high).filter(|&number| Characteristic::new(number).is_ok()).map(i64::from).collect();
                Ok((None, Some(ParameterAxis { name: "char".into(), values, is_characteristic: true })))
            }
            Some(steps) => Err(Failure::new(format!(
                "the range of --char has {} numbers, and the limit is {}",
                grouped(u64::from(steps) + 1),
                grouped(LONGEST_RANGE)
            ))),
        }
    }

    fn sweep(&self, out: &mut dyn Write, family: Arc<IdealFamily>, line: Option<u64>) -> io::Result<Outcome> {
        let format = match (self.input.json, self.csv) {
            (true, _) => RowFormat::Json { line },
            (_, true) => RowFormat::Csv(Csv::new(family.questions())),
            _ => RowFormat::People(Columns::new(&family)),
        };
        format.header(&family).map_or(Ok(()), |header| writeln!(out, "{header}"))?;
        out.flush()?;

        let (cores, progress) = (std::thread::available_parallelism(), Progress::new(self.quiet));
        let threads = self.jobs.map_or(cores.unwrap_or(NonZero::<usize>::MIN), Into::into);
        let (mut members_done, mut tally) = (MembersDone::new(progress, family.member_count()), Tally::default());
        let mut notes = matches!(format, RowFormat::People(_)).then(Notes::default);
        let shared = Arc::clone(&family);
        let work = move |member: Vec<i64>| {
            let row = shared.row(&member);
            ((shared.keeps(&row) == Some(true)).then(|| format.print(&shared, &member, &row)), row)
        };
        let written = in_order(family.members(), family.member_count(), threads, work, |rows, done| {
            let mut text = String::new();
            for (printed, row) in rows {
                tally.add(&row, family.keeps(&row));
                notes.iter_mut().for_each(|notes| notes.tell(row.as_ref().ok(), &mut text));
                text.extend(printed.iter().flat_map(|printed| [printed, "\n"]));
            }
            if !text.is_empty() {
                members_done.hide();
                out.write_all(text.as_bytes()).and_then(|()| out.flush())?;
            }
            members_done.show(done);
            Ok(())
        });
        members_done.hide();
        written?;
        let place = line.map_or(String::new(), |line| format!("line {line}: "));
        // That rows are missing is more than progress.
        let progress = if tally.kept.unknown > 0 { Progress::new(false) } else { progress };
        progress.note(&(place + &closing_count(&tally, family.filters())));
        Ok(if tally.refused > 0 { Outcome::BadInput } else { Outcome::Answered })
    }
}

enum RowFormat {
    People(Columns),
    Json { line: Option<u64> },
    Csv(Csv),
}

impl RowFormat {
    fn header(&self, family: &IdealFamily) -> Option<String> {
        match self {
            Self::People(columns) => Some(columns.header(family)),
            Self::Json { .. } => None,
            Self::Csv(csv) => Some(csv.header(family)),
        }
    }

    fn print(&self, family: &IdealFamily, member: &[i64], row: &MemberRow) -> String {
        match self {
            Self::People(columns) => columns.line(family, member, row),
            Self::Json { line } => output::json(&RowJson::new(family, member, row, *line)),
            Self::Csv(csv) => csv.line(family, member, Some(row)),
        }
    }
}

/// How the text was read, for people. That is usually the same for every member, so it is told only when it changes.
#[derive(Default)]
struct Notes {
    guesses: Vec<String>,
    is_qualified: bool,
}

impl Notes {
    fn tell(&mut self, member: Option<&Member>, text: &mut String) {
        let Some(member) = member else { return };
        if !member.unread.is_empty() && !std::mem::replace(&mut self.is_qualified, true) {
            *text += &format!("{}\n", about_the_formula_alone(&member.unread));
        }
        if !member.notes.is_empty() && member.notes != self.guesses {
            text.extend(member.notes.iter().map(|note| format!("note: {note}\n")));
            self.guesses.clone_from(&member.notes);
        }
    }
}

/// How many members are done. A sweep that ends soon shows nothing.
struct MembersDone {
    progress: Progress,
    count: usize,
    throttle: Throttle,
    is_shown: bool,
}

impl MembersDone {
    fn new(progress: Progress, count: usize) -> Self {
        let [patience, pause] = [500, if progress == Progress::Log { 5_000 } else { 100 }].map(Duration::from_millis);
        Self { progress, count, throttle: Throttle::new(patience, pause), is_shown: false }
    }

    fn show(&mut self, done: usize) {
        if self.throttle.is_due() {
            self.progress.milestone(&format!("{} of {} members done", grouped(done), grouped(self.count)));
            self.is_shown = true;
        }
    }

    /// Makes room for rows on the same terminal.
    fn hide(&mut self) {
        if std::mem::take(&mut self.is_shown) {
            self.progress.clear();
        }
    }
}
