//! The forms that the numbers of a stand-in are written as.

use super::Notation;
use crate::letters::{Demand, DemandKind, Matrix, Order};
use crate::markup::{BalanceLabel, ExponentLabel, Labels, formula};
use crate::recognise::Derivation;
use crate::table::Cell;

/// For each variable. `stand_in` is the derivation of the [stand-in](crate::letters::stand_in) for this order.
pub fn labels(notation: Notation, order: Option<&Order>, stand_in: &Derivation) -> Vec<Labels> {
    let mut labels = vec![Labels::default(); notation.ideal.variable_count];
    for (position, (generator, numbers)) in
        notation.ideal.generators.iter().zip(stand_in.ideal().generators()).enumerate()
    {
        for (variable, exponent) in &generator.0 {
            let (own, formula) = (&mut labels[*variable], notation.form(exponent));
            if generator.size() == 1 {
                own.entries = vec![formula.clone()];
            }
            own.exponents.push(ExponentLabel {
                number: numbers.exponent(*variable),
                generator: Some(position),
                formula,
            });
        }
    }
    for (matrix, component) in order.into_iter().flatten().zip(&stand_in.components) {
        let numbers = component.matrix.as_ref().expect("the stand-in for an order is a table ideal");
        for (column, &variable) in matrix.columns.iter().enumerate() {
            let own = &mut labels[variable];
            own.entries = matrix.rows.iter().map(|row| notation.form(&row[column])).collect();
            if column < matrix.colours() {
                // The colon step leaves the diagonal entry as the exponent of the pure power.
                let (number, formula) = (numbers.entry(Cell::diagonal(column + 1)), own.entries[column + 1].clone());
                own.exponents.push(ExponentLabel { number, generator: None, formula });
                own.balance = balance(notation, matrix, column + 1);
            }
        }
    }
    labels
}

pub fn balance(notation: Notation, matrix: &Matrix, colour: usize) -> BalanceLabel {
    match matrix.demands_of(DemandKind::Colour(colour)).next() {
        None => BalanceLabel::Always,
        Some(Demand { gap, sides, .. }) if gap.as_number().is_some() => {
            BalanceLabel::Never(formula!("# ≠ #", notation.form(&sides[0]), notation.form(&sides[1])))
        }
        Some(Demand { gap, .. }) => BalanceLabel::When(notation.equation(gap)),
    }
}
