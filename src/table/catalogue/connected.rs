//! Single tables in normal form, built row by row.
//!
//! Colour k says that what is left of column k after k − 1 rows is the sum of row k right of the diagonal and the
//! next diagonal entry. So that number is dealt out over the later columns. If nothing remains the table is finished;
//! otherwise the remainder is the diagonal entry of whichever column is constrained next.
//!
//! If a Hilbert series is wanted, each constrained column takes its box from it, by
//! H(T) = [e₁][d₂]⋯[dₙ] + t^e₁ [α(1,1)] H(T′). Most beginnings of a table end there.

use super::polynomial::Polynomial;
use super::query::Size;
use super::search::{Flow, Search, Stop};
use crate::table::{Grid, Table};

/// A column from its top entry down, as far as it is filled. A constrained column ends on the diagonal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Column {
    entries: Vec<u32>,
    /// The top entry less the others. It stays positive, or the column would be a singularity.
    left: u32,
}

impl Column {
    fn new(top: u32) -> Self {
        Self { entries: vec![top], left: top }
    }

    fn push(&mut self, entry: u32) {
        self.entries.push(entry);
        self.left -= entry;
    }

    fn pop(&mut self) {
        self.left += self.entries.pop().expect("an entry was pushed");
    }

    /// The most that its further entries can add up to.
    fn room(&self) -> u32 {
        self.left - 1
    }

    fn is_almost_zero(&self) -> bool {
        self.left == self.entries[0]
    }
}

/// Visits each connected table of a size once, up to the order of its unconstrained columns.
pub fn each(
    search: &Search,
    size: Size,
    series: Option<&Polynomial>,
    visit: &mut dyn FnMut(&[Column]) -> Flow,
) -> Flow {
    if size.variables == 1 {
        let top = size.socle_degree + 1;
        search.spend(top as usize)?;
        let is_wanted = series.is_none_or(|series| Some(series) == Polynomial::hill([top]).as_ref());
        return if is_wanted { visit(&[Column::new(top)]) } else { Ok(()) };
    }
    let mut builder = Builder { search, columns: vec![Column::new(1); size.variables], visit };
    // The first box has the sides e₁, d₂, …, dₙ, and reaches the socle degree. Colour 1 needs room for d₁ > e₁.
    (1..=size.socle_degree / 2).try_for_each(|side| builder.top_row(1, size.socle_degree + 1 - side, side, series))
}

struct Builder<'a> {
    search: &'a Search,
    /// The constrained columns so far, and then the others, sorted by their entries.
    columns: Vec<Column>,
    visit: &'a mut dyn FnMut(&[Column]) -> Flow,
}

/// What the rest of a table has to give.
enum Rest {
    Anything,
    Series(Polynomial),
}

impl Rest {
    fn series(&self) -> Option<&Polynomial> {
        if let Self::Series(series) = self { Some(series) } else { None }
    }
}

impl Builder<'_> {
    /// Chooses the top entries from `column` on, so that these columns have so much room in all.
    fn top_row(&mut self, column: usize, room: u32, first_side: u32, series: Option<&Polynomial>) -> Flow {
        self.search.spend(self.columns.len())?;
        let count = (self.columns.len() - column) as u32;
        if count == 0 {
            return self.first_column(first_side, series);
        }
        let least = if column == 1 { 1 } else { self.columns[column - 1].room() };
        for own in if count == 1 { least.max(room) } else { least }..=room / count {
            self.columns[column] = Column::new(own + 1);
            self.top_row(column + 1, room - own, first_side, series)?;
        }
        Ok(())
    }

    /// No colour holds α(1,1), so it is free.
    fn first_column(&mut self, side: u32, series: Option<&Polynomial>) -> Flow {
        let Some(rest) = self.beyond_box(0, side, series)? else { return Ok(()) };
        for top in side + 1..=self.room_from(1) {
            self.columns[0] = Column::new(top);
            self.constrain(0, top - side, rest.series())?;
        }
        Ok(())
    }

    /// Gives a column its diagonal entry, and goes on with the row of that entry.
    fn constrain(&mut self, column: usize, diagonal: u32, beyond_box: Option<&Polynomial>) -> Flow {
        let series = match beyond_box {
            Some(series) => match self.search.divide(series, &Polynomial::new(vec![1; diagonal as usize]))? {
                None => return Ok(()),
                quotient => quotient,
            },
            None => None,
        };
        let colour_sum = self.columns[column].left;
        self.columns[column].push(diagonal);
        self.fill_row(column + 1, column + 1, colour_sum, series.as_ref())?;
        self.columns[column].pop();
        Ok(())
    }

    /// Deals out what is left of a colour's sum, in its row from `column` on.
    fn fill_row(&mut self, row: usize, column: usize, sum: u32, series: Option<&Polynomial>) -> Flow {
        self.search.spend(self.columns.len())?;
        if column == self.columns.len() {
            return if sum == 0 { self.finish(row, series) } else { self.next_colour(row, sum, series) };
        }
        let free = &self.columns[row..];
        let largest_diagonal = if free.len() > 1 { free.iter().map(Column::room).max().unwrap_or(0) } else { 0 };
        let mut least = sum.saturating_sub(self.room_from(column + 1) + largest_diagonal);
        // Columns that have been equal so far stay in order.
        if column > row && self.columns[column - 1].entries[..row] == self.columns[column].entries {
            least = least.max(self.columns[column - 1].entries[row]);
        }
        for entry in least..=sum.min(self.columns[column].room()) {
            self.columns[column].push(entry);
            self.fill_row(row, column + 1, sum - entry, series)?;
            self.columns[column].pop();
        }
        Ok(())
    }

    /// Tries each of the columns that are not yet constrained in the place `next`.
    fn next_colour(&mut self, next: usize, diagonal: u32, series: Option<&Polynomial>) -> Flow {
        let room = self.room_from(next);
        for candidate in next..self.columns.len() {
            let column = &self.columns[candidate];
            let is_repeated = candidate > next && *column == self.columns[candidate - 1];
            if is_repeated || diagonal > column.room() || column.left > room - column.room() {
                continue;
            }
            let side = column.left - diagonal;
            self.columns[next..=candidate].rotate_right(1);
            if let Some(rest) = self.beyond_box(next, side, series)? {
                self.constrain(next, diagonal, rest.series())?;
            }
            self.columns[next..=candidate].rotate_left(1);
        }
        Ok(())
    }

    fn finish(&mut self, colours: usize, series: Option<&Polynomial>) -> Flow {
        let unconstrained = &self.columns[colours..];
        if unconstrained.iter().any(Column::is_almost_zero) {
            return Ok(());
        }
        if let Some(series) = series {
            self.search.spend(unconstrained.len() * series.coefficients().len())?;
            if Polynomial::hill(unconstrained.iter().map(|column| column.left)).as_ref() != Some(series) {
                return Ok(());
            }
        }
        (self.visit)(&self.columns)
    }

    /// What remains of a series without the box that has this side along a constrained column, if the box fits.
    fn beyond_box(&self, column: usize, side: u32, series: Option<&Polynomial>) -> Result<Option<Rest>, Stop> {
        let Some(series) = series else { return Ok(Some(Rest::Anything)) };
        self.search.spend((self.columns.len() - column) * series.coefficients().len())?;
        let hill = Polynomial::hill(self.columns[column + 1..].iter().map(|later| later.left).chain([side]));
        Ok(hill.and_then(|hill| series.beyond(&hill, side as usize)).map(Rest::Series))
    }

    fn room_from(&self, column: usize) -> u32 {
        self.columns[column..].iter().map(Column::room).sum()
    }
}

fn colours(columns: &[Column]) -> usize {
    columns[columns.len() - 1].entries.len() - 1
}

/// The Hilbert series of a finished table: the sum of the hills of its boxes.
pub fn series(columns: &[Column]) -> Option<Polynomial> {
    let colours = colours(columns);
    (0..=colours).try_fold(Polynomial::default(), |sum, number| {
        let sides = columns.iter().enumerate().map(|(position, Column { entries, left })| {
            if position < number {
                entries[position + 1]
            } else if position == number && number < colours {
                *left
            } else {
                entries[0] - entries[1..=number].iter().sum::<u32>()
            }
        });
        let corner: u32 = columns[..number].iter().map(|column| column.left).sum();
        sum.plus_shifted(&Polynomial::hill(sides)?, corner as usize)
    })
}

/// The finished table, in the variables from this one on.
pub fn table(columns: &[Column], first_variable: usize) -> Table {
    let row = |row: usize| columns.iter().map(|column| column.entries.get(row).copied().unwrap_or(0)).collect();
    let variables = (first_variable..first_variable + columns.len()).collect();
    Table::from_valid(Grid::from_parts(variables, (0..=colours(columns)).map(row).collect()))
}
