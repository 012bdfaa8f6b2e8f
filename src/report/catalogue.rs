//! One line of a list of table ideals.

use serde::Serialize;

use super::{TableJson, VERSION};
use crate::algebra::{Monomial, Ring};
use crate::table::GeneralisedTable;

#[derive(Serialize)]
pub struct ListedIdeal<'a> {
    version: u32,
    variables: &'a [String],
    generators: Vec<Vec<u32>>,
    tables: Vec<TableJson>,
}

impl<'a> ListedIdeal<'a> {
    pub fn new(ring: &'a Ring, union: &GeneralisedTable, generators: &[Monomial]) -> Self {
        let exponents = |generator: &Monomial| (0..ring.names().len()).map(|at| generator.exponent(at)).collect();
        Self {
            version: VERSION,
            variables: ring.names(),
            generators: generators.iter().map(exponents).collect(),
            tables: TableJson::of_each(ring, union.tables()),
        }
    }
}
