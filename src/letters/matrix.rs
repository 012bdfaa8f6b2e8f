//! The matrix of forms that an order of the columns forces, and the equations that would make it the table.

use super::limits::Result;
use super::orders::Part;
use super::{Form, Generator};
use crate::algebra::Variable;
use crate::table::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DemandKind {
    /// The variable of this column, from 0, has one exponent in the generators of its own and the later rows.
    Agreement(usize),
    /// This colour, from 1, balances.
    Colour(usize),
}

/// An equation that does not hold of itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Demand {
    pub kind: DemandKind,
    pub sides: [Form; 2],
    /// The first side less the second.
    pub gap: Form,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    pub columns: Vec<Variable>,
    pub rows: Vec<Vec<Form>>,
    /// The entries under the top row that are not simply 0: those of the diagonal, and those that have a generator.
    pub drops: Vec<Cell>,
    /// The generators of its component, smallest support first, each with its entry.
    pub generators: Vec<(usize, Cell)>,
    pub demands: Vec<Demand>,
}

impl Matrix {
    /// As with numbers, each entry is what the exponent of its column's variable drops by.
    pub(super) fn fill(all: &[Generator], part: &Part, constrained: &[Variable]) -> Result<Self> {
        let others = part.variables.iter().filter(|variable| !constrained.contains(variable));
        let columns: Vec<Variable> = constrained.iter().chain(others).copied().collect();
        let cell = |generator: &Generator| Cell {
            row: generator.size() - 1,
            column: columns.iter().rposition(|&own| generator.exponent(own).is_some()).expect("it is in this part"),
        };
        let mut matrix = Self {
            rows: vec![vec![Form::default(); columns.len()]; constrained.len() + 1],
            generators: part.generators.iter().map(|&position| (position, cell(&all[position]))).collect(),
            columns,
            drops: Vec::new(),
            demands: Vec::new(),
        };
        (0..matrix.columns.len()).try_for_each(|column| matrix.fill_column(all, column))?;
        for colour in 1..=matrix.colours() {
            let total = Form::sum(matrix.colour_terms(colour))?;
            matrix.demand(DemandKind::Colour(colour), matrix.rows[0][colour - 1].clone(), total)?;
        }
        Ok(matrix)
    }

    fn fill_column(&mut self, all: &[Generator], column: usize) -> Result<()> {
        let variable = self.columns[column];
        // A generator below the diagonal gives the diagonal entry, and the first of them is taken to speak for all.
        let exponents = self.generators.iter().filter_map(|&(position, cell)| {
            Some((Cell { row: cell.row.min(column + 1), column }, all[position].exponent(variable)?))
        });
        let exponents: Vec<(Cell, &Form)> = exponents.collect();
        let (mut reached, mut left) = exponents[0];
        self.rows[0][column] = left.clone();
        for &(cell, exponent) in &exponents[1..] {
            if cell == reached {
                self.demand(DemandKind::Agreement(column), left.clone(), exponent.clone())?;
            } else {
                self.rows[cell.row][column] = left.minus(exponent)?;
                self.drops.push(cell);
                (reached, left) = (cell, exponent);
            }
        }
        Ok(())
    }

    fn demand(&mut self, kind: DemandKind, left: Form, right: Form) -> Result<()> {
        let demand = Demand { kind, gap: left.minus(&right)?, sides: [left, right] };
        if !demand.gap.is_zero() && !self.demands.contains(&demand) {
            self.demands.push(demand);
        }
        Ok(())
    }

    pub fn colours(&self) -> usize {
        self.rows.len() - 1
    }

    pub fn entry(&self, cell: Cell) -> &Form {
        &self.rows[cell.row][cell.column]
    }

    /// The entries that have to add up to the top entry of a colour.
    pub fn colour_terms(&self, colour: usize) -> impl Iterator<Item = &Form> {
        Cell::of_colour(colour, self.colours(), self.columns.len()).map(|cell| self.entry(cell))
    }

    pub fn demands_of(&self, kind: DemandKind) -> impl Iterator<Item = &Demand> {
        self.demands.iter().filter(move |demand| demand.kind == kind)
    }

    /// If it is a table: the sum of the top row, less α(1,1), less the number of columns.
    pub(super) fn socle_degree(&self) -> Result<Form> {
        let corner = self.rows.get(1).map(|row| row[0].clone()).unwrap_or_default();
        Form::sum(&self.rows[0])?.minus(&corner)?.minus(&Form::number(self.columns.len() as i64)?)
    }
}
