//! Random tables.

use rand::Rng;

use super::{Cell, Grid, Table};

/// The most columns and the largest free entry of a random table; within these no entry can overflow.
pub const MAX_RANDOM_COLUMNS: usize = 200;
pub const MAX_RANDOM_ENTRY: u32 = 100_000;

/// The size of a random table on the variables 0, …, `columns` − 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    colours: usize,
    columns: usize,
    largest: u32,
}

impl Shape {
    /// `None` unless s < n, and n and the largest free entry are positive and within their limits.
    pub fn new(colours: usize, columns: usize, largest: u32) -> Option<Self> {
        let fits = colours < columns && columns <= MAX_RANDOM_COLUMNS && (1..=MAX_RANDOM_ENTRY).contains(&largest);
        fits.then_some(Self { colours, columns, largest })
    }

    /// Any table, drawn as in the paper's experiments: it may be improper or not in normal form.
    pub fn any(self, rng: &mut impl Rng) -> Table {
        let mut grid = self.with_free_entries(0, rng);
        self.balance(&mut grid, 0, rng);
        let ceiling = self.largest * (self.columns + self.colours) as u32;
        for column in self.colours..self.columns {
            let top = rng.random_range(grid.column_sum(column) as u32..=ceiling);
            grid.set_entry(Cell { row: 0, column }, top);
        }
        Table::from_valid(grid)
    }

    /// A table in normal form.
    pub fn normal(self, rng: &mut impl Rng) -> Table {
        let mut grid = self.with_free_entries(1, rng);
        if self.colours > 0 {
            // The last diagonal entry has to lie strictly between 0 and the sum of the rest of its row.
            let last = Cell { row: self.colours, column: self.columns - 1 };
            grid.set_entry(last, grid.entry(last).max(if self.colours + 1 == self.columns { 2 } else { 1 }));
        }
        self.balance(&mut grid, 1, rng);
        for column in self.colours..self.columns {
            let top = grid.column_sum(column) as u32 + rng.random_range(1..=self.largest);
            grid.set_entry(Cell { row: 0, column }, top);
        }
        Table::from_valid(grid)
    }

    /// A proper table that is not in normal form; `None` without colours, where there is no such table.
    pub fn degenerate(self, rng: &mut impl Rng) -> Option<Table> {
        let mut attempt = || {
            let mut grid = self.normal(rng).grid().clone();
            for _ in 0..rng.random_range(1..=2) {
                self.spoil(&mut grid, rng);
            }
            Table::from_grid(grid).ok().filter(|table| table.is_proper() && !table.is_normal())
        };
        // A single singularity in an unconstrained column always succeeds, so this ends after a few attempts.
        (self.colours > 0).then(|| std::iter::repeat_with(&mut attempt).flatten().next()).flatten()
    }

    /// Puts in one defect, and restores the colours by changing d₁ … dₛ. A column may be left overfull.
    fn spoil(self, grid: &mut Grid, rng: &mut impl Rng) {
        let (row, column) = (rng.random_range(1..=self.colours), rng.random_range(self.colours..self.columns));
        match rng.random_range(0..4u8) {
            0 => grid.set_entry(Cell::diagonal(row), 0),
            1 => (1..=self.colours).for_each(|row| grid.set_entry(Cell { row, column }, 0)),
            2 => grid.set_entry(Cell { row: 0, column }, grid.column_sum(column) as u32),
            _ => grid.set_entry(Cell::diagonal(row), room_on_diagonal(grid, row)),
        }
        for colour in 1..=self.colours {
            grid.set_entry(Cell { row: 0, column: colour - 1 }, grid.colour_total(colour) as u32);
        }
    }

    fn with_free_entries(self, least: u32, rng: &mut impl Rng) -> Grid {
        let mut rows = vec![vec![0; self.columns]; self.colours + 1];
        for (row, entries) in rows.iter_mut().enumerate().skip(1) {
            entries[row..].fill_with(|| rng.random_range(least..=self.largest));
        }
        Grid::from_parts((0..self.columns).collect(), rows)
    }

    /// Draws the diagonal from the bottom up, `margin` away from both ends of its range, and works out d₁ … dₛ.
    fn balance(self, grid: &mut Grid, margin: u32, rng: &mut impl Rng) {
        for colour in (1..=self.colours).rev() {
            let entry = rng.random_range(margin..=room_on_diagonal(grid, colour) - margin);
            grid.set_entry(Cell::diagonal(colour), entry);
            grid.set_entry(Cell { row: 0, column: colour - 1 }, grid.colour_total(colour) as u32);
        }
    }
}

/// The largest α(k,k) that column k allows: the part of colour k that lies outside that column.
fn room_on_diagonal(grid: &Grid, colour: usize) -> u32 {
    grid.colour_cells(colour).filter(|cell| cell.column >= colour).map(|cell| grid.entry(cell)).sum()
}
