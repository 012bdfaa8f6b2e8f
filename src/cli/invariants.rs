use std::io::{self, Write};

use clap::Args;

use super::input::Input;
use super::output::{self, Outcome, ROOM};
use super::pick::Pick;
use super::progress::Progress as ProgressLine;
use crate::explain::{self, Commentator};
use crate::invariants::{Characteristic, Finding, NoQuotient, Progress, Quotient, Wanted, read_degree};
use crate::markup::{Prose, Typesetter, formula, prose};
use crate::read::Reading;
use crate::recognise::recognise;
use crate::report::{Failure, Invariants, InvariantsOptions, quotient};
use crate::throttle::Throttle;

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    pick: Pick,
    /// The characteristic of the field: 0 or a prime [default: that of the declared ring, or 0]
    #[arg(long = "char", value_name = "P", allow_negative_numbers = true)]
    characteristic: Option<String>,
    /// Decide the weak and strong Lefschetz properties, and give the Jordan type
    #[arg(long)]
    lefschetz: bool,
    /// Decide the weak Lefschetz property, without the Jordan type
    #[arg(long)]
    wlp: bool,
    /// Decide the strong Lefschetz property, without the Jordan type
    #[arg(long)]
    slp: bool,
    /// Decide by ranks in the whole algebra, without theorems, boxes or tensor factors; alone, as --lefschetz
    #[arg(long)]
    verify: bool,
    /// Give a form in the kernel or the cokernel of the map that fails; alone, with --wlp and --slp
    #[arg(long)]
    witness: bool,
    /// Cut the quotient into boxes whose centres agree or lie within 1/2, which proves the SLP
    #[arg(long)]
    gluing: bool,
    /// List all the characteristics in which each Lefschetz property fails
    #[arg(long)]
    primes: bool,
    /// List the monomial basis of the quotient in this degree
    #[arg(long, value_name = "D", allow_negative_numbers = true)]
    basis: Option<String>,
}

impl Options {
    pub fn run(&self, out: &mut dyn Write) -> io::Result<Outcome> {
        self.input.stream_each(out, &|out, text, _| {
            let options = self.checked()?;
            let reading = self.pick.read_in(text, options.characteristic)?;
            let mut waiting = Waiting { line: ProgressLine::new(false), throttle: Throttle::default(), answer: None };
            let written = if self.input.json {
                let report = Invariants::with_progress(&reading, options, &mut |progress| waiting.tick(progress))?;
                waiting.line.clear();
                writeln!(out, "{}", output::json(&report))
            } else {
                let (wanted, quotient) = (options.wanted(&reading.ring)?, quotient(&reading, options)?);
                let mut printer =
                    Printer { out, is_batch: self.input.is_batch(), has_begun: false, waiting, written: Ok(()) };
                printer.open(&reading, options);
                printer.describe(&reading, quotient.as_ref(), wanted);
                printer.finish()
            };
            Ok(written.map(|()| Outcome::Answered))
        })
    }

    /// Numbers are parsed here and not by clap, so that a bad one is reported like other bad input, in JSON if asked.
    fn checked(&self) -> Result<InvariantsOptions, Failure> {
        let characteristic = self.characteristic.as_deref().map(str::parse::<Characteristic>).transpose();
        Ok(InvariantsOptions {
            characteristic: characteristic.map_err(Failure::new)?.map(Characteristic::get),
            lefschetz: self.lefschetz,
            wlp: self.wlp,
            slp: self.slp,
            verify: self.verify,
            witness: self.witness,
            gluing: self.gluing,
            primes: self.primes,
            basis: self.basis.as_deref().map(read_degree).transpose().map_err(Failure::new)?,
        })
    }
}

/// What standard error shows while the work takes long.
struct Waiting {
    line: ProgressLine,
    throttle: Throttle,
    /// One that is known before the verdicts are.
    answer: Option<Prose>,
}

impl Waiting {
    fn tick(&mut self, progress: Progress) {
        if self.throttle.is_due() {
            self.answer.take().inspect(|answer| self.line.note(&format!("So far: {answer}")));
            self.line.tick(&format!("{}: {} %", Commentator::activity(progress), progress.hundredths()));
        }
    }
}

/// Prints each paragraph as soon as it is known: on a line of its own, or in a batch all on one.
struct Printer<'a> {
    out: &'a mut dyn Write,
    is_batch: bool,
    has_begun: bool,
    waiting: Waiting,
    written: io::Result<()>,
}

impl Printer<'_> {
    /// What was read, and how.
    fn open(&mut self, reading: &Reading, options: InvariantsOptions) {
        let set = Typesetter::with_room(&reading.ring, ROOM);
        self.print([formula!("K = # ⊂ #", set.ideal(reading.ideal.generators()), set.polynomial_ring()).into()]);
        self.print(options.notes(reading).into_iter().map(|note| prose!("note: #", note)));
        self.print((!reading.unread().is_empty()).then(|| explain::about_the_formula_alone(reading.unread())));
    }

    fn describe(&mut self, reading: &Reading, quotient: Option<&Quotient>, wanted: Wanted) {
        let (commentator, characteristic) = (Commentator::in_full(&reading.ring), wanted.characteristic);
        let Some(quotient) = quotient else { return self.print([commentator.no_quotient(NoQuotient::Unit)]) };
        quotient.find(wanted, &mut |finding| {
            match finding {
                Finding::Progress(progress) => return self.waiting.tick(progress),
                Finding::Answer(property, answer) if !self.is_batch => {
                    self.waiting.answer = Commentator::first_answer(property, answer, characteristic);
                }
                Finding::Verdicts(_) => self.waiting.answer = None,
                Finding::Gluing => {
                    let set = Typesetter::with_room(&reading.ring, ROOM);
                    let verdict = explain::verdict(&recognise(reading.ideal.clone()), set);
                    self.print([prose!("##.", verdict, commentator.glued_clause(quotient, characteristic))]);
                }
                _ => {}
            }
            self.print(commentator.finding(quotient, characteristic, &finding));
        });
    }

    fn finish(self) -> io::Result<()> {
        self.written.and_then(|()| if self.is_batch { writeln!(self.out) } else { Ok(()) })
    }

    /// After a failed write, nothing more is tried.
    fn print(&mut self, paragraphs: impl IntoIterator<Item = Prose>) {
        self.waiting.line.clear();
        for paragraph in paragraphs {
            if self.written.is_ok() {
                self.written = self.write(&paragraph);
            }
        }
    }

    fn write(&mut self, paragraph: &Prose) -> io::Result<()> {
        if self.is_batch {
            let space = if std::mem::replace(&mut self.has_begun, true) { " " } else { "" };
            write!(self.out, "{space}{paragraph}")
        } else {
            writeln!(self.out, "{paragraph}").and_then(|()| self.out.flush())
        }
    }
}
