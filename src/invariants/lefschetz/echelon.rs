//! Gaussian elimination modulo a prime, one row at a time.
//!
//! A new row is reduced only until its first non-zero entry stands in a free column. With the monomials in
//! lexicographic order, ℓ times a row mostly leads with x₁ times its old lead, and then needs no reduction at all.
//! So many rows stay sparse, and are held as such. Entries are summed in 64 bits and reduced only when they might
//! overflow.

use super::field::Field;
use super::meter::Meter;
use super::vectors::with_wide_registers;
use crate::invariants::Refusal;

/// How many dense rows are added in one pass, which loads and stores each sum once for all of them.
const BATCH: usize = 4;

/// What one reduction modulo the prime counts as, in vectorised multiplications.
const REDUCTION_COST: u64 = 8;

/// What one entry of a sparse row counts as. A row is held as sparse where that makes it cheaper.
const SPARSE_COST: usize = 6;

/// Rows that lead in distinct columns.
#[derive(Clone)]
pub struct Echelon {
    field: Field,
    /// For each column, the row that leads there.
    rows: Vec<Option<Row>>,
    rank: usize,
    /// The multiplications that are yet to be paid for, and the 32-bit words that the rows take.
    work: u64,
    words: u64,
}

#[derive(Clone)]
struct Row {
    entries: Entries,
    /// −1 divided by the leading entry.
    cancelling_factor: u32,
}

#[derive(Clone)]
enum Entries {
    /// From the leading entry to the last column.
    Dense(Vec<u32>),
    /// Those that are not zero, each after its column.
    Sparse(Vec<(u32, u32)>),
}

impl Row {
    fn leading_entry(&self) -> u32 {
        match &self.entries {
            Entries::Dense(entries) => entries[0],
            Entries::Sparse(entries) => entries[0].1,
        }
    }
}

impl Echelon {
    pub fn new(field: Field, width: usize) -> Self {
        Self { field, rows: vec![None; width], rank: 0, work: 0, words: 0 }
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    /// Passes on the column and the value of each non-zero entry of the row that leads in a column. A free column
    /// stands for its unit vector.
    #[inline]
    pub fn for_each_entry(&self, lead: usize, mut visit: impl FnMut(usize, u32)) {
        match self.rows[lead].as_ref().map(|row| &row.entries) {
            None => visit(lead, 1),
            Some(Entries::Sparse(entries)) => entries.iter().for_each(|&(column, entry)| visit(column as usize, entry)),
            Some(Entries::Dense(entries)) => {
                (lead..)
                    .zip(entries)
                    .filter(|&(_, &entry)| entry != 0)
                    .for_each(|(column, &entry)| visit(column, entry));
            }
        }
    }

    /// The 32-bit words that the rows take.
    pub fn words(&self) -> u64 {
        self.words
    }

    /// The columns in which a row leads.
    pub fn leads(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.rows.len()).filter(|&column| self.rows[column].is_some())
    }

    /// The columns in which no row leads.
    pub fn free_columns(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.rows.len()).filter(|&column| self.rows[column].is_none())
    }

    /// The multiplications done since this was last asked.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }

    /// Charges for the work done since the last time, and refuses to hold more rows than the limit on memory allows.
    pub fn pay(&mut self, meter: &mut Meter) -> Result<(), Refusal> {
        meter.check_room(self.words, self.rows.len())?;
        meter.spend(self.take_work())
    }

    /// Adds a row, whose entries may be sums of up to 2¹⁶ residues, and returns the column where it comes to lead.
    /// `None` if it depends on the earlier rows. `sums` is left in no particular state.
    pub fn insert(&mut self, sums: &mut [u64]) -> Option<usize> {
        self.insert_noting(sums, |_, _| ())
    }

    /// The same, with a note of the leading column and the factor of each row that is added on the way.
    pub fn insert_noting(&mut self, sums: &mut [u64], note: impl FnMut(usize, u32)) -> Option<usize> {
        let (lead, additions) = self.reduce(sums, note);
        self.work += additions + 2 * sums.len() as u64;
        let (field, lead) = (self.field, lead?);
        let rest = &sums[lead..];
        let filled = rest.iter().filter(|&&sum| sum != 0).count();
        let (entries, words) = if filled * SPARSE_COST < rest.len() {
            let mut entries = Vec::with_capacity(filled);
            let sums = (lead as u32..).zip(rest).filter(|&(_, &sum)| sum != 0);
            entries.extend(sums.map(|(column, &sum)| (column, field.reduce(sum))).filter(|&(_, entry)| entry != 0));
            (Entries::Sparse(entries), 2 * filled as u64)
        } else {
            (Entries::Dense(rest.iter().map(|&sum| field.reduce(sum)).collect()), rest.len() as u64)
        };
        let cancelling_factor = field.negate(field.invert(field.reduce(rest[0])));
        self.rows[lead] = Some(Row { entries, cancelling_factor });
        self.rank += 1;
        self.words += words;
        self.work += REDUCTION_COST * words;
        Some(lead)
    }

    /// Clears columns from the left until a free one is not zero. Returns that column and the work done.
    fn reduce(&self, sums: &mut [u64], mut note: impl FnMut(usize, u32)) -> (Option<usize>, u64) {
        let (field, width) = (self.field, sums.len());
        // One product's room is set aside for what the entries hold at the start.
        let headroom = field.headroom();
        let (mut room, mut work) = (headroom - 1, 0);
        // Dense rows that are yet to be added. Each ends in the last column.
        let mut batch: Vec<(u32, &[u32])> = Vec::new();
        for column in 0..width {
            let remaining = width - column;
            let pending = batch.iter().map(|&(factor, row)| u64::from(factor) * u64::from(row[row.len() - remaining]));
            let sum = sums[column] + pending.sum::<u64>();
            let entry = if sum == 0 { 0 } else { field.reduce(sum) };
            if entry == 0 {
                continue;
            }
            let Some(row) = &self.rows[column] else {
                add_rows(&mut sums[column..], &mut batch);
                return (Some(column), work);
            };
            if room == 0 {
                add_rows(&mut sums[column..], &mut batch);
                sums[column..].iter_mut().filter(|sum| **sum != 0).for_each(|sum| *sum = field.reduce(*sum).into());
                room = headroom;
                work += REDUCTION_COST * remaining as u64;
            }
            room -= 1;
            let factor = field.multiply(entry, row.cancelling_factor);
            note(column, factor);
            match &row.entries {
                Entries::Sparse(entries) => {
                    for &(column, entry) in entries {
                        sums[column as usize] += u64::from(factor) * u64::from(entry);
                    }
                    work += (SPARSE_COST * entries.len()) as u64;
                }
                Entries::Dense(entries) => {
                    batch.push((factor, entries));
                    work += remaining as u64;
                }
            }
            work += 4 * REDUCTION_COST;
            if batch.len() == BATCH {
                add_rows(&mut sums[column + 1..], &mut batch);
            }
        }
        (None, work)
    }

    /// The determinant of a square matrix whose rows have been inserted, and came to lead in these columns in turn.
    pub fn determinant(&self, mut leads: Vec<usize>) -> u32 {
        let diagonal = self.rows.iter().map(|row| row.as_ref().map_or(0, Row::leading_entry));
        let mut determinant = diagonal.fold(1, |product, entry| self.field.multiply(product, entry));
        for row in 0..leads.len() {
            while determinant != 0 && leads[row] != row {
                let home = leads[row];
                leads.swap(row, home);
                determinant = self.field.negate(determinant);
            }
        }
        determinant
    }

    /// The vector that every row is orthogonal to, with 1 in this free column and 0 in the other free columns.
    pub fn kernel_vector(&mut self, free_column: usize) -> Vec<u32> {
        let mut vector = vec![0; self.rows.len()];
        vector[free_column] = 1;
        self.solve(vector)
    }

    /// Keeps the entries in the free columns, and replaces each other one so that the product with the row which leads
    /// there is minus that entry.
    pub fn solve(&mut self, mut vector: Vec<u32>) -> Vec<u32> {
        let field = self.field;
        let end = vector.iter().rposition(|&entry| entry != 0).map_or(0, |last| last + 1);
        for lead in (0..end).rev() {
            let Some(row) = &self.rows[lead] else { continue };
            let constant = std::mem::take(&mut vector[lead]);
            let (product, work) = match &row.entries {
                Entries::Dense(entries) => (field.product(entries, &vector[lead..end]), 2 * (end - lead)),
                Entries::Sparse(entries) => (field.sparse_product(entries, &vector), SPARSE_COST * entries.len()),
            };
            vector[lead] = field.multiply(field.add(product, constant), row.cancelling_factor);
            self.work += work as u64 + 4 * REDUCTION_COST;
        }
        vector
    }
}

/// Empties a batch into the sums, which end in the same column as its rows do.
fn add_rows(sums: &mut [u64], batch: &mut Vec<(u32, &[u32])>) {
    batch.iter_mut().for_each(|(_, row)| *row = &row[row.len() - sums.len()..]);
    match <[_; BATCH]>::try_from(&batch[..]) {
        Ok(rows) => with_wide_registers(
            #[inline(always)]
            || add_multiples(sums, rows),
        ),
        Err(_) => batch.iter().for_each(|&row| add_multiples(sums, [row])),
    }
    batch.clear();
}

/// The inner loop, in the form that the compiler turns into widening vector multiplications.
#[inline(always)]
fn add_multiples<const N: usize>(sums: &mut [u64], rows: [(u32, &[u32]); N]) {
    let rows = rows.map(|(factor, row)| (u64::from(factor), &row[..sums.len()]));
    for (column, sum) in sums.iter_mut().enumerate() {
        *sum += rows.iter().map(|&(factor, row)| factor * u64::from(row[column])).sum::<u64>();
    }
}
