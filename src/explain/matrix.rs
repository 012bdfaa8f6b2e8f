//! Filling in the matrix and checking its colours, in sentences.

use super::{Explanation, Narrator, boxes, verdict};
use crate::algebra::Power;
use crate::markup::{Formula, Prose, Typesetter, formula, prose};
use crate::table::{Cell, Grid};

/// dⱼ or α(i,j).
pub fn entry_name(cell: Cell) -> Formula {
    match cell.row {
        0 => formula!("d_#", cell.column + 1),
        row => formula!("α_{#,#}", row, cell.column + 1),
    }
}

/// A colour's condition in symbols: d₂ = α(1,2) + α(2,3).
pub fn colour_condition(matrix: &Grid, colour: usize, set: Typesetter) -> Formula {
    let cells: Vec<Cell> = matrix.colour_cells(colour).collect();
    formula!("d_# = #", colour, set.series(&mut cells.into_iter().map(entry_name), '+'))
}

impl Narrator<'_> {
    pub(super) fn matrix(&self, component: usize) -> &Grid {
        self.component(component).matrix.as_ref().expect("these steps come only once there is a matrix")
    }

    pub(super) fn row(self, component: usize, row: usize) -> Explanation {
        let matrix = self.matrix(component);
        let entries =
            self.set.list(&mut (0..matrix.width()).map(|column| self.set.entry(matrix, Cell { row, column })));
        if row == 0 {
            return Explanation::new(
                prose!("The top row holds the exponents of the pure powers: #.", entries),
                [prose!(
                    "The columns are #: the chosen variables in their order, then the others in any order.",
                    self.set.variables(matrix.columns())
                )],
            );
        }
        let cells = self.derivation.generator_cells();
        let sources = &mut (row - 1..matrix.width()).map(|column| {
            let cell = Cell { row, column };
            let source = cells.iter().position(|&place| place == Some((component, cell)));
            self.entry_source(component, cell, source)
        });
        Explanation::new(
            prose!("Round # gives row #: #.", row, row, entries),
            [prose!(
                "A table subtracts this row to get the exponents of this round’s generators. So each entry is forced: it is what a variable’s exponent drops by. Here #.",
                self.set.enumerate(sources)
            )],
        )
    }

    /// Where an α comes from; `generator` is the one with the support of its m(i,j).
    fn entry_source(self, component: usize, cell: Cell, generator: Option<usize>) -> Prose {
        let matrix = self.matrix(component);
        let (name, entry) = (entry_name(cell), self.set.entry(matrix, cell));
        let (variable, before) = (matrix.columns()[cell.column], matrix.left_above(cell));
        let [before, after] =
            [before, before - matrix.entry(cell)].map(|exponent| self.set.exponent(Power { variable, exponent }));
        let difference = formula!("# - #", before.bracketed(), after.bracketed());
        let drop = match difference == entry {
            true => formula!("# = #", &name, entry),
            false => formula!("# = # = #", &name, difference, entry),
        };
        match generator {
            Some(position) => prose!("# from #", drop, self.generator(position)),
            None if !cell.is_generating() => {
                prose!("# from the shared exponent of #", drop, self.set.variable(variable))
            }
            None => {
                let support = [&matrix.columns()[..cell.row], &[variable]].concat();
                prose!("$# = 0$ as no minimal generator has the [support] #", name, self.set.set(&support))
            }
        }
    }

    pub(super) fn colour(self, component: usize, colour: usize) -> Explanation {
        let matrix = self.matrix(component);
        let sum = matrix.colour_sum(colour);
        let (name, equation) = (Prose::colour(colour), verdict::equation(&sum, self.set));
        let condition = prose!("This [colour] asks that #.", colour_condition(matrix, colour, self.set));
        let hills = self.dissection(component).map(|table| boxes::balance(&table, colour));
        if sum.balances() {
            let details = [condition].into_iter().chain(hills);
            return Explanation::new(prose!("The sum of # balances: #.", name, equation), details);
        }
        let miss =
            prose!("The right side is #, not #, and no other matrix could give this ideal.", sum.total(), sum.target);
        let details = [condition.then(miss)].into_iter().chain(hills);
        Explanation::new(prose!("The sum of # does not balance: #.", name, equation), details)
    }
}
