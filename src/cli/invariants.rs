use std::io::{self, Write};

use clap::Args;

use super::input::Input;
use super::output::{self, Outcome};
use crate::explain::Commentator;
use crate::invariants::{Characteristic, NoQuotient};
use crate::notation::{Reading, read_ideal};
use crate::report::{Failure, Invariants, InvariantsOptions, quotient};

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    input: Input,
    /// The characteristic of the field: 0 or a prime [default: that of the declared ring, or 0]
    #[arg(long = "char", value_name = "P", allow_negative_numbers = true)]
    characteristic: Option<String>,
    /// Decide the weak and strong Lefschetz properties, and give the Jordan type
    #[arg(long)]
    lefschetz: bool,
    /// As --lefschetz, but by ranks in the whole algebra, without the theorem or tensor factors
    #[arg(long)]
    verify: bool,
}

impl Options {
    pub fn run(&self, out: &mut dyn Write) -> io::Result<Outcome> {
        // Parsed here and not by clap, so that a bad one is reported like any other bad input, in JSON if asked.
        let characteristic = self.characteristic.as_deref().map(str::parse::<Characteristic>).transpose();
        self.input.answer_each(out, |text| {
            let characteristic = characteristic.map_err(Failure::new)?.map(Characteristic::get);
            let options = InvariantsOptions { characteristic, lefschetz: self.lefschetz, verify: self.verify };
            let reading = read_ideal(text).map_err(|error| Failure::unreadable(text, &error))?;
            if self.input.json {
                return Ok(output::json(&Invariants::new(&reading, options)?));
            }
            let notes = reading.notes.iter().map(|note| format!("note: {note}"));
            let lines: Vec<String> = notes.chain(describe(&reading, options)?).collect();
            Ok(lines.join(if self.input.is_batch() { " " } else { "\n" }))
        })
    }
}

fn describe(reading: &Reading, options: InvariantsOptions) -> Result<Vec<String>, Failure> {
    let characteristic = options.lefschetz_characteristic(&reading.ring)?;
    let commentator = Commentator::in_full(&reading.ring);
    let Some(quotient) = quotient(reading)? else {
        return Ok(vec![commentator.no_quotient(NoQuotient::Unit).to_string()]);
    };
    let mut paragraphs = commentator.facts(&quotient, &quotient.facts());
    if let Some(characteristic) = characteristic {
        let lefschetz = quotient.lefschetz_with_progress(characteristic, options.verify, &mut |_| ());
        paragraphs.extend(commentator.lefschetz(&lefschetz, characteristic));
    }
    Ok(paragraphs.iter().map(ToString::to_string).collect())
}
