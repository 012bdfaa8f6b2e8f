use std::io::{self, Write};

use clap::{Args, ValueEnum};

use super::input::Input;
use super::output::{Outcome, note_aside};
use super::pick::Pick;
use crate::algebra::Ring;
use crate::draft::Draft;
use crate::explain::letters::{Exposition, plain_text};
use crate::export::{Computation, Format, figure_as};
use crate::figure::{
    Figure, HilbertSketch, JordanSketch, Slide, Staircase, Viewpoint, VisibleComplex, complex_figure, hilbert_plot,
    labelled_table_at, pieces_figure, reduction_figures, table_at, tables_figure,
};
use crate::invariants::{Characteristic, Quotient};
use crate::link::Link;
use crate::markup::{Typesetter, grouped};
use crate::read::{LettersReading, Reading, write_ideal};
use crate::recognise::Step;
use crate::report::{Failure, InvariantsOptions, TablesJson, quotient};
use crate::table::{Dissection, Reduction};

const PLOT_WIDTH: f64 = 560.0;

#[derive(Args)]
#[command(mut_arg("batch", |batch| batch.hide(true)))]
pub struct Options {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    pick: Pick,
    /// What to write
    #[arg(long, short)]
    format: Format,
    /// With the format macaulay2: add assertions that confirm the table, the Hilbert function, a gluing and a witness
    #[arg(long)]
    check: bool,
    /// The characteristic of the field: 0 or a prime [default: that of the declared ring, or 0]
    #[arg(long = "char", value_name = "P", allow_negative_numbers = true, conflicts_with = "table")]
    characteristic: Option<Characteristic>,
    /// The figure to draw, for the formats tikz and svg
    #[arg(long, default_value = "table")]
    figure: FigureName,
    /// Draw the figure as it is at this step, counted from 1 [default: the last]
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// For an ideal in letters, draw the figure of this case, counted from 1 [default: the first]
    #[arg(long, value_name = "N", conflicts_with = "table")]
    case: Option<usize>,
    /// The input is a generalised table, as for `reduce`, and not an ideal
    #[arg(long)]
    table: bool,
    /// Where the page is hosted, for the link back
    #[arg(long, value_name = "URL", default_value = "index.html")]
    site: String,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum FigureName {
    Table,
    /// Of an ideal
    Complex,
    /// Of an Artinian ideal in two or three variables
    Staircase,
    /// Of an Artinian ideal: its Hilbert function, with the Jordan type
    Hilbert,
    /// The hills of the boxes of a table, or of an ideal that fails at most by its colours
    Pieces,
    /// The hills of the boxes that an ideal is glued from
    Gluing,
    /// Of a table: before a step of its reduction
    Before,
    /// Of a table: after a step of its reduction
    After,
}

impl Options {
    pub fn run(&self, out: &mut dyn Write) -> io::Result<Outcome> {
        self.input.answer_each(out, |text| {
            if self.input.is_batch() {
                return Err(Failure::new("an export has many lines, so it takes one input and no --batch"));
            }
            let format = match (self.format, self.check) {
                (Format::Macaulay2, true) => Format::CheckedMacaulay2,
                (_, true) => {
                    return Err(Failure::new("--check writes assertions for Macaulay2: use --format macaulay2"));
                }
                (format, false) => format,
            };
            let (computation, mut link) = if self.table { table(text)? } else { self.ideal(text)? };
            link.set("step", self.step.map(|step| step.to_string()));
            let link = Format::link_back(&self.site, &link);
            let document = match format {
                Format::Tikz | Format::Svg => figure_as(format, &self.draw(&computation)?, &link, computation.unread()),
                _ => computation.document(format, &link)?,
            };
            Ok(document.trim_end().into())
        })
    }

    fn position(&self, count: usize) -> Result<usize, Failure> {
        let step = Some(self.step.unwrap_or(count)).filter(|step| (1..=count).contains(step));
        step.map(|step| step - 1).ok_or_else(|| Failure::new(format!("--step must be from 1 to {count}")))
    }

    fn ideal(&self, text: &str) -> Result<(Computation, Link), Failure> {
        let characteristic = self.characteristic.map(Characteristic::get);
        let computation =
            Computation::read(text, self.pick.asked(characteristic)).map_err(|error| Pick::refusal(text, &error))?;
        // The page has no --pick, so the link holds the picked ideal alone.
        let picked = match &computation {
            Computation::Letters(reading) => {
                note_aside(&reading.notes);
                self.pick.pick.as_ref().and_then(|_| plain_text(reading))
            }
            Computation::Ideal(reading, _) if self.case.is_none() => {
                note_aside(&reading.notes);
                self.pick.pick.as_ref().map(|_| write_ideal(&reading.ring, reading.ideal.generators()))
            }
            _ => return Err(Failure::new("--case is for an ideal with letters as exponents")),
        };
        let mut link = Link::to_ideal(picked.as_deref().unwrap_or(text));
        link.set("char", characteristic.map(|number| number.to_string()));
        link.set("case", self.case.map(|number| number.to_string()));
        Ok((computation, link))
    }

    fn draw_case(&self, reading: &LettersReading) -> Result<Figure, Failure> {
        let exposition = Exposition::new(&reading.statement, Typesetter::new(&reading.ring));
        let walk = match (self.case.unwrap_or(1), exposition.walk_count()) {
            (_, 0) => return Err(Failure::new(format!("there is nothing to draw. {}", exposition.verdict()))),
            (case, count) if (1..=count).contains(&case) => exposition.walk(case - 1),
            (_, count) => return Err(Failure::new(format!("--case must be from 1 to {count}"))),
        };
        let steps = walk.steps();
        let (step, _) = steps[self.position(steps.len())?];
        match self.figure {
            FigureName::Table => Ok(labelled_table_at(&walk.stand_in, walk.set(), step)),
            FigureName::Complex => {
                Ok(complex_figure(&walk.stand_in, &reading.ring, &VisibleComplex::at(&walk.stand_in, step)))
            }
            _ => {
                Err(Failure::new("this figure needs numbers as exponents; in letters there are `table` and `complex`"))
            }
        }
    }

    fn draw(&self, computation: &Computation) -> Result<Figure, Failure> {
        match computation {
            Computation::Ideal(reading, derivation) => {
                let (ring, steps) = (&reading.ring, derivation.steps());
                let step = steps[self.position(steps.len())?];
                match self.figure {
                    FigureName::Table => Ok(table_at(derivation, ring, step)),
                    FigureName::Complex => Ok(complex_figure(derivation, ring, &VisibleComplex::at(derivation, step))),
                    FigureName::Staircase => Staircase::new(derivation, Typesetter::new(ring))
                        .map(|staircase| staircase.glued(Quotient::new(&reading.ideal).ok().and_then(|it| it.staircase_cuts())))
.map(|staircase| staircase.figure(Viewpoint::default(), &[]))
                        .ok_or_else(|| Failure::new("a staircase needs a proper Artinian ideal in 2 or 3 variables, with not too many generators")),
                    FigureName::Pieces => pieces(&derivation.dissections(), ring, step),
                    FigureName::Gluing => glued_hills(reading),
                    FigureName::Hilbert => hilbert(reading),
                    FigureName::Before | FigureName::After => Err(Failure::new("this figure is of a table: add --table")),
                }
            }
            Computation::Letters(reading) => self.draw_case(reading),
            Computation::Table(ring, reduction) => {
                let step = reduction.step(self.position(reduction.steps().count())?);
                let [before, after] = reduction_figures(reduction, step, ring);
                match self.figure {
                    FigureName::Table => Ok(tables_figure(reduction.start.tables(), ring)),
                    FigureName::Pieces => {
                        let grids = reduction.start.tables().iter().map(|table| Some(table.grid()));
                        pieces(&Dissection::of_each(grids), ring, Step::Conclusion)
                    }
                    FigureName::Before => Ok(before),
                    FigureName::After => Ok(after),
                    _ => Err(Failure::new("this figure is of an ideal: leave out --table")),
                }
            }
        }
    }
}

fn table(text: &str) -> Result<(Computation, Link), Failure> {
    let (ring, table) = TablesJson::read(text)?.checked()?;
    let mut link = Link::to_view("tables");
    link.set("table", Draft::of_tables(&ring, table.tables()).ok().map(|draft| draft.to_string()));
    Ok((Computation::Table(ring, Reduction::of(table)), link))
}

fn pieces(tables: &[Dissection], ring: &Ring, step: Step) -> Result<Figure, Failure> {
    if tables.is_empty() {
        let most = grouped(Dissection::MOST_ENTRIES);
        return Err(Failure::new(format!(
            "hills need a component that is a table or fails only by a colour's sum, with at most {most} entries"
        )));
    }
    Ok(pieces_figure(tables, ring, step, PLOT_WIDTH, Slide::default()))
}

fn proper_quotient(reading: &Reading) -> Result<Quotient, Failure> {
    quotient(reading, InvariantsOptions::default())?
        .ok_or_else(|| Failure::new("the quotient by the whole ring is zero"))
}

fn glued_hills(reading: &Reading) -> Result<Figure, Failure> {
    let tables = proper_quotient(reading)?.glued_dissections();
    if tables.is_empty() {
        return Err(Failure::new("no gluing of several boxes was found that is small enough to draw"));
    }
    Ok(pieces_figure(&tables, &reading.ring, Step::Conclusion, PLOT_WIDTH, Slide::default()))
}

fn hilbert(reading: &Reading) -> Result<Figure, Failure> {
    let quotient = proper_quotient(reading)?;
    let sketch = HilbertSketch::new(&quotient.hilbert_function().map_err(Failure::new)?);
    let lefschetz = quotient.lefschetz(Characteristic::of(&reading.ring)).ok();
    Ok(hilbert_plot(&sketch, lefschetz.as_ref().and_then(JordanSketch::new).as_ref(), PLOT_WIDTH))
}
