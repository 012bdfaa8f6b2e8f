//! The kernel of an integer matrix over ℚ: found modulo primes, lifted, and accepted only once it is multiplied out.

use num_bigint::BigInt;

use super::echelon::Echelon;
use super::field::Field;
use super::lift::Residues;
use super::meter::Meter;
use crate::invariants::Refusal;
use crate::invariants::numbers::primes_from;

/// A matrix of integers, however it is held.
pub trait IntegerMatrix {
    fn width(&self) -> usize;

    fn eliminate(&self, field: Field, meter: &mut Meter) -> Result<Echelon, Refusal>;

    /// The check that the proof rests on, in exact integers.
    fn sends_to_zero(&self, vectors: &[Vec<BigInt>], meter: &mut Meter) -> Result<bool, Refusal>;
}

/// A basis of the kernel over ℚ, or `most` vectors of one. It starts from the matrix's echelon form modulo any prime.
///
/// Each vector is non-zero in its own free column and zero in the others, so they are independent. There are no more,
/// since a rank can only fall modulo a prime.
pub fn kernel(
    matrix: &impl IntegerMatrix,
    mut echelon: Echelon,
    most: usize,
    meter: &mut Meter,
) -> Result<Vec<Vec<BigInt>>, Refusal> {
    let mut primes = primes_from(echelon.field().prime()).skip(1);
    let mut free_columns: Vec<usize> = echelon.free_columns().collect();
    let mut residues = Residues::default();
    loop {
        // A prime that divides an unlucky minor has more free columns than ℚ has, or earlier ones.
        let free: Vec<usize> = echelon.free_columns().collect();
        if (free_columns.len(), &free) > (free.len(), &free_columns) {
            (free_columns, residues) = (free.clone(), Residues::default());
        }
        if free == free_columns {
            let field = echelon.field();
            let mut vectors = Vec::new();
            for &column in free.iter().take(most) {
                vectors.push(echelon.kernel_vector(column));
                echelon.pay(meter)?;
            }
            residues.include(field, vectors, meter)?;
            if let Some(vectors) = residues.lift(meter)?
                && matrix.sends_to_zero(&vectors, meter)?
            {
                return Ok(vectors);
            }
        }
        echelon = matrix.eliminate(Field::new(primes.next().ok_or(Refusal::Ranks)?), meter)?;
    }
}
