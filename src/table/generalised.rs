use rustc_hash::FxHashSet;

use super::{Table, TableError};
use crate::algebra::limits::{Budget, MAX_GENERATORS, MAX_POWERS};
use crate::algebra::{Ideal, TooLarge, sort};

/// A disjoint union of tables: no variable labels two columns.
///
/// Two are equal when they differ only in the order of their tables and of unconstrained columns, where a table
/// without colours counts as the union of its entries.
///
/// ```
/// use table_ideals::{GeneralisedTable, Ideal, Table};
///
/// let table = Table::new(vec![0, 1, 2], vec![vec![4, 3, 3], vec![3, 2, 2]])?;
/// let ideal = GeneralisedTable::from(table).ideal()?;
/// assert_eq!(ideal, Ideal::from_exponents(&[[4, 0, 0], [0, 3, 0], [0, 0, 3], [1, 1, 0], [1, 0, 1]]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct GeneralisedTable {
    tables: Vec<Table>,
}

impl GeneralisedTable {
    /// The union of the tables, unless two share a variable.
    pub fn new(tables: Vec<Table>) -> Result<Self, TableError> {
        let mut seen = FxHashSet::default();
        let repeated =
            tables.iter().find_map(|table| table.columns().iter().position(|&variable| !seen.insert(variable)));
        repeated.map_or(Ok(Self { tables }), |column| Err(TableError::RepeatedVariable { column }))
    }

    pub(crate) fn from_disjoint(tables: Vec<Table>) -> Self {
        Self { tables }
    }

    /// The tables of the union.
    pub fn tables(&self) -> &[Table] {
        &self.tables
    }

    /// Whether K(T) is not the whole ring.
    pub fn is_proper(&self) -> bool {
        self.tables.iter().all(Table::is_proper)
    }

    /// Whether every table is in normal form.
    pub fn is_normal(&self) -> bool {
        self.tables.iter().all(Table::is_normal)
    }

    /// The ideal K(T), in the ring that ends with the last variable of any column.
    pub fn ideal(&self) -> Result<Ideal, TooLarge> {
        let cells = self.tables.iter().flat_map(Table::needed_cells);
        let (count, powers) = cells.fold((0, 0), |(count, powers), cell| (count + 1, powers + cell.row as u64 + 1));
        if count > MAX_GENERATORS || powers > MAX_POWERS as u64 {
            return Err(TooLarge::Expansion);
        }
        let variable_count = self.tables.iter().flat_map(Table::columns).max().map_or(0, |last| last + 1);
        let generators = self.tables.iter().flat_map(Table::needed_generators).map(|(_, generator)| generator);
        Ideal::within(variable_count, generators.collect(), &mut Budget::default())
    }

    /// The one way of writing this union with single entries apart, and tables and unconstrained columns in order.
    pub(crate) fn sorted(&self) -> Self {
        let mut tables = Vec::new();
        for table in &self.tables {
            if table.colours() == 0 {
                let entries = table.columns().iter().zip(&table.rows()[0]);
                tables.extend(entries.map(|(&variable, &exponent)| Table::single_entry(variable, exponent)));
            } else {
                tables.push(table.sorted());
            }
        }
        sort::by_key(&mut tables, |table| table.columns().iter().min().copied());
        Self { tables }
    }
}

impl From<Table> for GeneralisedTable {
    fn from(table: Table) -> Self {
        Self { tables: vec![table] }
    }
}

impl PartialEq for GeneralisedTable {
    fn eq(&self, other: &Self) -> bool {
        self.sorted().tables == other.sorted().tables
    }
}

impl Eq for GeneralisedTable {}
