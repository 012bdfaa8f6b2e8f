//! The table of a derivation, as far as it is known at one step.

use super::{Balance, DotGrid, union, whole_union};
use crate::algebra::{Ring, Variable};
use crate::figure::{Figure, Ink};
use crate::markup::{BalanceLabel, Typesetter, formula};
use crate::recognise::{Derivation, Phase, Stage, Step};
use crate::table::{Cell, Grid};

/// Its entries' keys are positions of minimal generators. The conclusion has every component, as far as each gets.
pub fn table_at(derivation: &Derivation, ring: &Ring, step: Step) -> Figure {
    labelled_table_at(derivation, Typesetter::new(ring), step)
}

/// The same, with the typesetter's labels for entries if it has any.
pub fn labelled_table_at(derivation: &Derivation, set: Typesetter, step: Step) -> Figure {
    if step == Step::Conclusion
        && let Some(failed) = derivation.failed_component()
    {
        let whole = derivation.carried_on();
        let so_far = TableSoFar { derivation: &whole, set, step, cells: whole.generator_cells(), is_whole: false };
        return union(whole.components.len(), failed, &|component| so_far.component(component));
    }
    let step = derivation.deciding_step().map_or(step, |last| step.min(last));
    let so_far = TableSoFar { derivation, set, step, cells: derivation.generator_cells(), is_whole: false };
    let focus = match step {
        Step::MinimalGenerators | Step::PurePowers => return so_far.pure_powers(),
        Step::Within(component, _) => component,
        _ => 0,
    };
    union(derivation.components.len(), focus, &|component| so_far.component(component))
}

/// The table of the conclusion with every row and column, however many there are.
pub fn finished_table(derivation: &Derivation, set: Typesetter) -> Figure {
    if set.labels.is_some() && derivation.verdict().table().is_none() {
        // Where the supports allow no order of the columns, there are no forms for any entries.
        return Figure::default();
    } else if derivation.components.is_empty() {
        return labelled_table_at(derivation, set, Step::Conclusion);
    }
    let whole = derivation.carried_on();
    let cells = whole.generator_cells();
    let so_far = TableSoFar { derivation: &whole, set, step: Step::Conclusion, cells, is_whole: true };
    whole_union(whole.components.len(), &|component| so_far.component(component))
}

struct TableSoFar<'a> {
    derivation: &'a Derivation,
    set: Typesetter<'a>,
    step: Step,
    cells: Vec<Option<(usize, Cell)>>,
    is_whole: bool,
}

impl TableSoFar<'_> {
    /// A grid for some variables whose columns are not all known.
    fn blank_grid(&self, rows: usize, variables: &[Variable], focus: usize) -> DotGrid {
        let pure_powers = self.derivation.ideal().pure_powers();
        let largest = variables.iter().filter_map(|&variable| pure_powers[variable]).max().unwrap_or(0);
        DotGrid::new(
            rows,
            variables.len(),
            (!self.is_whole).then_some(focus),
            DotGrid::width_for(self.set, variables, largest),
        )
    }

    /// Writes the exponent of a variable's pure power in the top row.
    fn pure_power(&self, dots: &mut DotGrid, column: usize, variable: Variable) {
        let mut generators = self.derivation.ideal().generators().iter().enumerate();
        let found = generators.find_map(|(position, generator)| {
            generator.as_pure_power().filter(|power| power.variable == variable).map(|power| (position, power))
        });
        let cell = Cell { row: 0, column };
        match found {
            Some((position, power)) => {
                dots.entry(cell, self.set.exponent(power));
                dots.target(cell, vec![position], true);
            }
            None => {
                dots.write(cell, formula!("?"), Ink::Error);
                dots.frame(cell, cell, Ink::Error);
            }
        }
    }

    /// Before the variables are split into components: one row with all of them.
    fn pure_powers(&self) -> Figure {
        let variables: Vec<Variable> = (0..self.set.ring.names().len()).collect();
        if variables.is_empty() {
            return Figure::new(60.0, 60.0);
        }
        let mut dots =
            self.blank_grid(1, &variables, self.derivation.ideal().variable_without_pure_power().unwrap_or(0));
        for variable in dots.shown_columns() {
            dots.heading(variable, self.set.variable(variable), Ink::Text);
            if self.step == Step::PurePowers {
                self.pure_power(&mut dots, variable, variable);
            }
        }
        dots.finish()
    }

    fn has_reached(&self, component: usize, stage: Stage) -> bool {
        self.step >= Step::Within(component, stage)
    }

    fn component(&self, position: usize) -> Figure {
        let component = &self.derivation.components[position];
        let stage = match self.step {
            Step::Within(current, stage) if current == position => Some(stage),
            _ => None,
        };
        match &component.matrix {
            Some(matrix) if self.has_reached(position, Stage::Row(0)) => self.matrix(position, matrix, stage),
            _ => self.columns_so_far(position, stage),
        }
    }

    /// While the rounds go on, only the size of the table and its first columns are known.
    fn columns_so_far(&self, position: usize, stage: Option<Stage>) -> Figure {
        let component = &self.derivation.components[position];
        let generators = self.derivation.ideal().generators().iter();
        let inside = generators.filter(|m| component.variables.binary_search(&m.powers()[0].variable).is_ok());
        let rows = inside.map(|generator| generator.powers().len()).max().unwrap_or(1);
        let is_stuck = self.step == Step::Conclusion || self.derivation.deciding_step() == Some(self.step);
        let round = match stage {
            Some(Stage::Round(round, _)) => round,
            _ if self.step == Step::Conclusion => component.rounds.len(),
            _ => 0,
        };
        let mut dots = self.blank_grid(rows, &component.variables, round);
        for column in dots.shown_columns() {
            let is_chosen = self.has_reached(position, Stage::Round(column + 1, Phase::Choice));
            let chosen = component.rounds.get(column).and_then(|round| round.chosen).filter(|_| is_chosen);
            let known = chosen.map(|chosen| chosen.variable).or((rows == 1).then(|| component.variables[0]));
            if let Some(variable) = known {
                let ink = if rows == 1 { Ink::Text } else { Ink::Colour(column + 1) };
                dots.heading(column, self.set.variable(variable), ink);
                self.pure_power(&mut dots, column, variable);
            } else if column + 1 == round {
                let ink = if is_stuck { Ink::Error } else { Ink::Colour(round) };
                dots.heading(column, formula!("?"), ink);
                dots.frame(Cell { row: 0, column }, Cell { row: rows - 1, column }, ink);
            }
        }
        dots.finish()
    }

    fn matrix(&self, position: usize, matrix: &Grid, stage: Option<Stage>) -> Figure {
        let focus = match stage {
            Some(Stage::Row(at) | Stage::Colour(at)) => at,
            _ => matrix.broken_colours().next().map_or(0, |sum| sum.colour),
        };
        let mut dots = DotGrid::sized_for(matrix, self.set, (!self.is_whole).then_some(focus));
        for column in dots.shown_columns() {
            let ink = if column < matrix.colours() { Ink::Colour(column + 1) } else { Ink::Text };
            dots.heading(column, self.set.variable(matrix.columns()[column]), ink);
        }
        if let Some(Stage::Row(row)) = stage {
            let ink = if row == 0 { Ink::Muted } else { Ink::Colour(row) };
            dots.frame(Cell { row, column: 0 }, Cell { row, column: matrix.width() - 1 }, ink);
        }
        let own = self.cells.iter().enumerate().filter_map(|(generator, place)| {
            place.filter(|&(component, _)| component == position).map(|(_, cell)| (generator, cell))
        });
        let own: Vec<(usize, Cell)> = own.collect();
        for cell in dots.shown_cells().into_iter().filter(|cell| self.has_reached(position, Stage::Row(cell.row))) {
            dots.entry(cell, self.set.entry(matrix, cell));
            // A diagonal entry sets an exponent in every generator from its row on.
            let is_diagonal = cell.column + 1 == cell.row;
            let linked = own.iter().filter(|(_, own)| if is_diagonal { own.row >= cell.row } else { *own == cell });
            let keys: Vec<usize> = linked.map(|&(generator, _)| generator).collect();
            if !keys.is_empty() {
                dots.target(cell, keys, !is_diagonal);
            }
        }
        for colour in dots.shown_colours().into_iter().filter(|&colour| self.has_reached(position, Stage::Row(colour)))
        {
            if self.has_reached(position, Stage::Colour(colour)) {
                self.checked_colour(&mut dots, matrix, colour, stage == Some(Stage::Colour(colour)));
            } else {
                dots.colour(colour, Balance::Unproved);
            }
            dots.colour_targets(position, colour);
        }
        dots.finish()
    }

    fn checked_colour(&self, dots: &mut DotGrid, matrix: &Grid, colour: usize, is_in_focus: bool) {
        let balance = match self.set.labels.map(|labels| &labels[matrix.columns()[colour - 1]].balance) {
            Some(BalanceLabel::When(equation)) => {
                dots.remark(colour, equation.clone(), Ink::Colour(colour));
                Balance::Holds
            }
            Some(BalanceLabel::Never(sides)) => {
                dots.remark(colour, sides.clone(), Ink::Error);
                Balance::Broken
            }
            Some(BalanceLabel::Always) => Balance::Holds,
            None => {
                dots.remark_on_sum(matrix, colour);
                Balance::of(matrix, colour)
            }
        };
        dots.colour(colour, if is_in_focus && balance == Balance::Holds { Balance::InFocus } else { balance });
    }
}
