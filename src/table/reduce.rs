//! Reduction to normal form, by the rules of the paper's appendix.

use super::{Cell, Defect, GeneralisedTable, Grid, Table};

/// A way to simplify one table without changing its ideal. The first four are the paper's rules 1 to 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// Remove this row, whose diagonal entry is 0, and those below it.
    Cut { row: usize },
    /// Make a table of its own of this unconstrained almost-zero column.
    SplitColumn { column: usize },
    /// Fold the last diagonal entry into the one above it, and remove the last row.
    UnconstrainedSingularity { column: usize },
    /// Move this column to the end, and fold its colour's row into the one above it.
    ConstrainedSingularity { column: usize },
    /// Write a table without colours as the union of its entries.
    SplitEntries,
}

/// One use of a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rewrite {
    /// The position of the table in the union as it then stands.
    pub position: usize,
    pub rule: Rule,
    pub before: Table,
    pub after: Vec<Table>,
}

impl GeneralisedTable {
    /// The unique generalised table in normal form with the same ideal; `None` if this one is improper.
    ///
    /// ```
    /// use table_ideals::{GeneralisedTable, Table};
    ///
    /// let singular = Table::new(vec![0, 1, 2, 3], vec![vec![12, 7, 5, 4], vec![3, 7, 3, 2]])?;
    /// let entries = Table::new(vec![0, 1, 2, 3], vec![vec![9, 7, 5, 4]])?;
    /// assert_eq!(GeneralisedTable::from(singular).normal_form(), Some(entries.into()));
    /// # Ok::<(), table_ideals::TableError>(())
    /// ```
    pub fn normal_form(&self) -> Option<Self> {
        self.reduce(&mut |_| {})
    }

    /// The normal form, with each rewrite on the way handed to `record`.
    pub(crate) fn reduce(&self, record: &mut dyn FnMut(Rewrite)) -> Option<Self> {
        if !self.is_proper() {
            return None;
        }
        let mut pending: Vec<Table> = self.tables().iter().rev().cloned().collect();
        let mut finished = Vec::new();
        // Every rule leaves tables with fewer rows or fewer columns, so this ends.
        while let Some(table) = pending.pop() {
            match table.next_rule() {
                None => finished.push(table),
                Some(rule) => {
                    let after = rule.apply(&table);
                    pending.extend(after.iter().rev().cloned());
                    record(Rewrite { position: finished.len(), rule, before: table, after });
                }
            }
        }
        Some(Self::from_disjoint(finished))
    }
}

impl Table {
    fn next_rule(&self) -> Option<Rule> {
        if self.colours() == 0 {
            return (self.columns().len() > 1).then_some(Rule::SplitEntries);
        }
        Some(match self.defects().next()? {
            Defect::ZeroDiagonal { row } => Rule::Cut { row },
            Defect::AlmostZeroColumn { column } => Rule::SplitColumn { column },
            Defect::Singularity { column } if column < self.colours() => Rule::ConstrainedSingularity { column },
            Defect::Singularity { column } => Rule::UnconstrainedSingularity { column },
        })
    }
}

impl Rule {
    /// The rule's name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cut { .. } => "zero-diagonal",
            Self::SplitColumn { .. } => "almost-zero-column",
            Self::UnconstrainedSingularity { .. } => "unconstrained-singularity",
            Self::ConstrainedSingularity { .. } => "constrained-singularity",
            Self::SplitEntries => "split-entries",
        }
    }

    fn apply(self, table: &Table) -> Vec<Table> {
        let grid = table.grid();
        let entry_of = |column: usize| Table::single_entry(grid.columns()[column], grid.rows()[0][column]);
        match self {
            Self::Cut { row } => vec![Table::from_valid(grid.keeping_rows(|other| other < row))],
            Self::SplitColumn { column } => {
                let others: Vec<usize> = (0..grid.width()).filter(|&other| other != column).collect();
                vec![Table::from_valid(grid.with_columns(&others)), entry_of(column)]
            }
            Self::UnconstrainedSingularity { .. } => {
                let last = grid.colours();
                vec![Table::from_valid(grid.folded_up(last, last - 1..last).keeping_rows(|row| row < last))]
            }
            Self::ConstrainedSingularity { column } => {
                let [.., removed] = constrained_singularity_stages(grid, column);
                vec![Table::from_valid(removed)]
            }
            Self::SplitEntries => (0..grid.width()).map(entry_of).collect(),
        }
    }
}

/// The matrix after each sub-step of rule 4: the column moved, its colour's row folded up, that row removed.
/// Only the last is a table. The paper's fourth sub-step draws the colours anew and changes no entry.
pub fn constrained_singularity_stages(grid: &Grid, column: usize) -> [Grid; 3] {
    let order: Vec<usize> = (0..grid.width()).filter(|&other| other != column).chain([column]).collect();
    let moved = grid.with_columns(&order);
    let folded = moved.folded_up(column + 1, column..grid.width() - 1);
    let removed = folded.keeping_rows(|row| row != column + 1);
    [moved, folded, removed]
}

impl Grid {
    fn keeping_rows(&self, keep: impl Fn(usize) -> bool) -> Self {
        let rows = (0..self.rows().len()).filter(|&row| keep(row)).map(|row| self.rows()[row].clone());
        Self::from_parts(self.columns().to_vec(), rows.collect())
    }

    /// Adds some entries of a row to those above them, or subtracts them if those are the dⱼ.
    /// The α of a table's column sum to at most its d, so neither can overflow.
    fn folded_up(&self, row: usize, columns: std::ops::Range<usize>) -> Self {
        let mut folded = self.clone();
        for column in columns {
            let (above, entry) = (Cell { row: row - 1, column }, self.entry(Cell { row, column }));
            folded.set_entry(above, if row == 1 { self.entry(above) - entry } else { self.entry(above) + entry });
        }
        folded
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use rand::SeedableRng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::recognise::recognise;
    use crate::table::random::Shape;

    fn shapes() -> impl Strategy<Value = Shape> {
        (2..7usize, 1..4u32).prop_flat_map(|(columns, largest)| {
            (1..columns).prop_map(move |s| Shape::new(s, columns, largest).unwrap())
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn every_step_is_a_table_with_the_same_ideal(shape in shapes(), seed: u64, degenerate: bool) {
            let rng = &mut ChaCha8Rng::seed_from_u64(seed);
            let start = GeneralisedTable::from(if degenerate { shape.degenerate(rng).unwrap() } else { shape.any(rng) });
            let ideal = start.ideal().unwrap();
            let mut tables = start.tables().to_vec();
            let end = start.reduce(&mut |rewrite| {
                assert_eq!(tables[rewrite.position], rewrite.before);
                let checked = rewrite.after.iter().map(|t| Table::new(t.columns().to_vec(), t.rows().to_vec()).unwrap());
                tables.splice(rewrite.position..=rewrite.position, checked);
                assert_eq!(GeneralisedTable::new(tables.clone()).unwrap().ideal().unwrap(), ideal);
            });
            prop_assert_eq!(end.is_none(), ideal.is_unit());
            let derivation = recognise(ideal);
            prop_assert_eq!(end.as_ref(), derivation.verdict().table());
        }

        #[test]
        fn random_tables_are_of_the_kind_asked_for(shape in shapes(), seed: u64) {
            let rng = &mut ChaCha8Rng::seed_from_u64(seed);
            prop_assert!(shape.normal(rng).is_normal());
            let degenerate = shape.degenerate(rng).unwrap();
            prop_assert!(degenerate.is_proper() && !degenerate.is_normal());
        }
    }
}
