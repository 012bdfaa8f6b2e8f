//! An ideal of numbers whose derivation takes the steps of an order of the columns.
//!
//! In a table ideal, the supports and the order alone decide each F(K), each choice, and which generators each colon
//! ideal keeps. So the steps, sentences and figures for numbers serve for letters too, once each number is labelled
//! with the form that it stands for.

use super::{Generator, IdealInLetters, Matrix, Order};
use crate::algebra::{Ideal, Monomial, Power};
use crate::table::Cell;

/// A table ideal with these generators' supports and this order of columns. Without an order, it is any ideal with these
/// supports. In it, two exponents of a variable are equal only if they have to be.
pub fn stand_in(ideal: &IdealInLetters, order: Option<&Order>) -> Ideal {
    let mut generators: Vec<Monomial> = (0..ideal.generators.len()).map(|position| apart(ideal, position)).collect();
    for matrix in order.into_iter().flatten() {
        let remainders = remainders(matrix);
        for &(position, Cell { row, column }) in &matrix.generators {
            let power = |column: usize| Power { variable: matrix.columns[column], exponent: remainders[row][column] };
            generators[position] = Monomial::from_distinct((0..row).chain([column]).map(power));
        }
    }
    Ideal::from_minimal(ideal.variable_count, generators)
}

/// Exponents fall as supports grow, and within one support the first rises where the others fall.
fn apart(ideal: &IdealInLetters, position: usize) -> Monomial {
    let (count, generator): (usize, &Generator) = (ideal.generators.len(), &ideal.generators[position]);
    let level = (ideal.variable_count + 1 - generator.size()) * 2 * (count + 1);
    Monomial::from_distinct(generator.support().enumerate().map(|(place, variable)| {
        let exponent = if place == 0 { level + position + 1 } else { level - position };
        Power { variable, exponent: exponent as u32 }
    }))
}

/// The r(i,j) of a table with these drops, from the last row up. Each column ends at 1, and no diagonal entry is 1.
fn remainders(matrix: &Matrix) -> Vec<Vec<u32>> {
    let (colours, width) = (matrix.colours(), matrix.columns.len());
    // A row without generators passes the diagonal entry below it on, less 1.
    let drop = colours as u32 + 2;
    let mut remainders = vec![vec![1; width]; colours + 1];
    let mut next_diagonal = 0;
    for row in (1..=colours).rev() {
        let mut above = remainders[row].clone();
        let mut sum = next_diagonal;
        for cell in matrix.drops.iter().filter(|cell| cell.row == row && cell.is_generating()) {
            above[cell.column] += drop;
            sum += drop;
        }
        above[row - 1] = sum;
        next_diagonal = sum - 1;
        remainders[row - 1] = above;
    }
    remainders
}
