use std::io::{self, Write};

use clap::Args;

use super::input::Input;
use super::output::{self, Outcome, ROOM};
use super::pick::Pick;
use crate::explain::about_the_formula_alone;
use crate::explain::letters::{Exposition, Notation, scope};
use crate::letters::Matrix;
use crate::markup::{Prose, Typesetter, prose};
use crate::read::LettersReading;
use crate::report::Conditions;

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    pick: Pick,
    /// Show the derivation of each case
    #[arg(long)]
    steps: bool,
}

impl Options {
    pub fn run(&self, out: &mut dyn Write) -> io::Result<Outcome> {
        self.input.answer_each(out, |text| {
            let reading = self.pick.read_in_letters(text)?;
            if self.input.json {
                return Ok(output::json(&Conditions::new(&reading, self.steps)));
            }
            let mut blocks = self.describe(&reading);
            blocks.iter_mut().for_each(|lines| lines.retain(|line| !line.is_empty()));
            blocks.retain(|lines| !lines.is_empty());
            let (within, between) = if self.input.is_batch() { (" ", " ") } else { ("\n", "\n\n") };
            Ok(blocks.iter().map(|lines| lines.join(within)).collect::<Vec<_>>().join(between))
        })
    }

    /// The lines of the verdict, and then those of each case. A batch has no room for the ideal and its tables.
    fn describe(&self, reading: &LettersReading) -> Vec<Vec<String>> {
        let exposition = Exposition::new(&reading.statement, Typesetter::with_room(&reading.ring, ROOM));
        let (notation, has_room) = (exposition.notation, !self.input.is_batch());
        let mut opening: Vec<String> = has_room.then(|| notation.definition().to_string()).into_iter().collect();
        opening.extend(reading.notes.iter().map(|note| format!("note: {note}")));
        let verdict = prose!("#.", exposition.verdict()).then(about_the_formula_alone(&reading.unread));
        opening.extend([verdict, scope()].map(|sentence| sentence.to_string()));

        let block = |position: usize| {
            let case = reading.statement.cases().get(position);
            let example = case.and_then(|case| case.example.as_ref()).filter(|values| !values.is_empty());
            let example =
                example.map_or(Prose::default(), |values| prose!("An example is #.", notation.values(values)));
            let mut lines = vec![exposition.summary(position).then(example).to_string()];
            let steps = if self.steps { exposition.walk(position).steps() } else { Vec::new() };
            lines.extend((1..).zip(steps).map(|(number, (_, step))| format!("{number:>2}. {}", step.paragraph())));
            let tables = case.filter(|_| has_room).into_iter().flat_map(|case| &case.order);
            lines.extend(tables.map(|matrix| format!("\n{}", table(notation, matrix))));
            lines
        };
        [opening].into_iter().chain((0..exposition.walk_count()).map(block)).collect()
    }
}

fn table(notation: Notation, matrix: &Matrix) -> String {
    // The spaces inside a form would look like those between two.
    let entries =
        matrix.rows.iter().map(|row| row.iter().map(|form| notation.form(form).to_string().replace(' ', "")).collect());
    output::aligned(&[notation.set.ring.names_of(&matrix.columns)].into_iter().chain(entries).collect::<Vec<_>>())
}
