use std::io::{self, Write};

use clap::Args;

use super::input::Input;
use super::output::{self, Outcome, ROOM};
use super::pick::Pick;
use crate::explain::{self, Narrator};
use crate::markup::{Typesetter, formula, prose};
use crate::read::Reading;
use crate::recognise::{Derivation, recognise};
use crate::report::{Brief, Classification};

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    pick: Pick,
    /// Show the derivation
    #[arg(long)]
    steps: bool,
    /// Give the verdict alone
    #[arg(long, conflicts_with = "steps")]
    brief: bool,
}

impl Options {
    pub fn run(&self, out: &mut dyn Write) -> io::Result<Outcome> {
        self.input.answer_each(out, |text| {
            let reading = self.pick.read(text)?;
            if self.brief {
                if reading.parameters.iter().any(|range| range.low < range.high) {
                    output::note_aside(&reading.notes);
                }
                let brief = Brief::new(reading);
                return Ok(if self.input.json { output::json(&brief) } else { brief.to_string() });
            }
            let derivation = recognise(reading.ideal.clone());
            if self.input.json {
                Ok(output::json(&Classification::new(&reading, &derivation, self.steps)?))
            } else {
                Ok(self.describe(&reading, &derivation))
            }
        })
    }

    fn describe(&self, reading: &Reading, derivation: &Derivation) -> String {
        let set = Typesetter::with_room(&reading.ring, ROOM);
        let narrator = Narrator { derivation, redundant: &reading.redundant, set };
        let verdict = prose!("#.", explain::verdict(derivation, set));
        let verdict = verdict.then(explain::about_the_formula_alone(reading.unread())).to_string();
        let steps = if self.steps { derivation.steps() } else { Vec::new() };
        let steps =
            (1..).zip(steps).map(|(number, step)| format!("{number:>2}. {}", narrator.explain(step).paragraph()));
        if self.input.is_batch() {
            return [verdict]
                .into_iter()
                .chain(reading.notes.iter().cloned())
                .chain(steps)
                .collect::<Vec<_>>()
                .join(" ");
        }
        let mut lines =
            vec![formula!("K = # ⊂ #", set.ideal(reading.ideal.generators()), set.polynomial_ring()).to_string()];
        lines.extend(reading.notes.iter().map(|note| format!("note: {note}")));
        lines.extend(steps);
        lines.push(verdict);
        // A table ideal shows all its tables, and another ideal the candidates that fail.
        let components = derivation.every_component();
        let is_table = derivation.verdict().table().is_some();
        let shown = components.iter().filter(|(_, obstruction)| is_table || obstruction.is_some());
        let matrices = shown.filter_map(|(component, _)| component.matrix.as_ref());
        lines.extend(matrices.map(|matrix| format!("\n{}", output::matrix(&reading.ring, matrix))));
        lines.join("\n")
    }
}
