//! The kernel of a small matrix over ℚ: found modulo primes, lifted, and accepted only once it is multiplied out.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use super::echelon::Echelon;
use super::field::Field;
use super::lift::{Lifter, lift_cost};
use super::meter::Meter;
use super::plan::Plan;
use crate::invariants::Refusal;
use crate::invariants::numbers::primes_from;

/// The entries that are not zero, each after its column.
pub type Vector = Vec<(usize, BigInt)>;

/// The 32-bit words that an entry of a [`Vector`] takes beside its digits, with the checker's note of it.
const ENTRY_WORDS: u64 = 20;

/// A basis of the kernel over ℚ, or `most` vectors of one. It starts from the matrix's echelon form modulo any prime.
///
/// Each vector is non-zero in its own free column and zero in the others, so they are independent. There are no more,
/// since a rank can only fall modulo a prime.
pub fn kernel(plan: &Plan, mut echelon: Echelon, most: usize, meter: &mut Meter) -> Result<Vec<Vector>, Refusal> {
    let mut primes = primes_from(echelon.field().prime() + 1);
    let mut residues = Residues::new(echelon.free_columns().collect());
    loop {
        // A prime that divides an unlucky minor has more free columns than ℚ has, or earlier ones.
        let free: Vec<usize> = echelon.free_columns().collect();
        if (residues.free_columns.len(), &free) > (free.len(), &residues.free_columns) {
            residues = Residues::new(free.clone());
        }
        if free == residues.free_columns {
            residues.include(&mut echelon, most, meter)?;
        }
        drop(echelon);
        if let Some(vectors) = residues.lift(meter)?
            && plan.sends_to_zero(&vectors, meter)?
        {
            return Ok(vectors);
        }
        echelon = plan.eliminate(Field::new(primes.next().ok_or(Refusal::Ranks)?), meter)?;
    }
}

/// The kernel vectors of some free columns, modulo several primes.
struct Residues {
    free_columns: Vec<usize>,
    layers: Vec<Layer>,
    /// The product of the primes.
    modulus: BigUint,
    /// The size of the modulus at which lifting is next worth a try.
    bits_for_next_try: u64,
}

struct Layer {
    field: Field,
    /// The product of the earlier primes, and its inverse modulo this one.
    earlier: BigUint,
    inverse: u32,
    vectors: Vec<Vec<u32>>,
}

impl Residues {
    fn new(free_columns: Vec<usize>) -> Self {
        Self { free_columns, layers: Vec::new(), modulus: BigUint::one(), bits_for_next_try: 0 }
    }

    fn include(&mut self, echelon: &mut Echelon, most: usize, meter: &mut Meter) -> Result<(), Refusal> {
        let (field, columns) = (echelon.field(), self.free_columns.iter().take(most));
        let (width, layers) = (echelon.rank() + self.free_columns.len(), self.layers.len() as u64 + 1);
        meter.check_room(layers * (layers + columns.len() as u64 * width as u64), width)?;
        let mut vectors = Vec::new();
        for &column in columns {
            vectors.push(echelon.kernel_vector(column));
            echelon.pay(meter)?;
        }
        let inverse = field.invert(field.reduce_big(&self.modulus));
        self.layers.push(Layer { field, earlier: self.modulus.clone(), inverse, vectors });
        self.modulus *= field.prime();
        Ok(())
    }

    /// Each vector times a positive common denominator, if small fractions fit all the residues.
    fn lift(&mut self, meter: &mut Meter) -> Result<Option<Vec<Vector>>, Refusal> {
        let bits = self.modulus.bits();
        if bits < self.bits_for_next_try {
            return Ok(None);
        }
        self.bits_for_next_try = bits + bits / 4;
        let (lifter, mut lifted, mut words) = (Lifter::new(&self.modulus), Vec::new(), 0);
        for (position, first) in self.layers[0].vectors.iter().enumerate() {
            let residues: Vec<BigUint> = (0..first.len()).map(|column| self.entry(position, column)).collect();
            let filled = residues.iter().filter(|residue| !residue.is_zero()).count() as u64;
            words += filled * (ENTRY_WORDS + bits / 64);
            meter.spend(first.len() as u64 * bits + filled * 2 * lift_cost(&self.modulus))?;
            meter.check_room(words, first.len())?;
            let Some(vector) = lifter.lift(&residues) else { return Ok(None) };
            lifted.push(vector.into_iter().enumerate().filter(|(_, entry)| !entry.is_zero()).collect());
        }
        Ok(Some(lifted))
    }

    /// By the Chinese remainder theorem.
    fn entry(&self, position: usize, column: usize) -> BigUint {
        self.layers.iter().fold(BigUint::ZERO, |known, Layer { field, earlier, inverse, vectors }| {
            match field.subtract(vectors[position][column], field.reduce_big(&known)) {
                0 => known,
                gap => known + earlier * field.multiply(gap, *inverse),
            }
        })
    }
}
