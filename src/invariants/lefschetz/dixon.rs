//! Lifting a vector in the kernel of a power of ℓ from one prime p to the integers, after a single elimination.
//!
//! This is Dixon's method. Each round solves modulo p for the next digit in base p, until small fractions fit. These
//! are then multiplied out exactly.

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::composite::{Composite, LANES};
use super::echelon::Echelon;
use super::field::Field;
use super::lift::{Lifter, lift_cost};
use super::meter::Meter;
use crate::invariants::Refusal;

/// What an operation on a short integer counts as, in multiplications.
const INTEGER_COST: u64 = 100;

pub struct Solver<'a> {
    matrix: Composite<'a>,
    echelon: Echelon,
    /// How the rows of the echelon form came about, in order.
    recipes: Vec<Recipe>,
}

struct Recipe {
    row: usize,
    /// The leading column and the factor of each earlier row that was added to it.
    additions: Vec<(u32, u32)>,
    lead: usize,
}

impl<'a> Solver<'a> {
    /// For a matrix that has this rank modulo the prime.
    pub fn new(matrix: Composite<'a>, rank: usize, field: Field, meter: &mut Meter) -> Result<Self, Refusal> {
        let mut solver = Self { matrix, echelon: Echelon::new(field, matrix.width()), recipes: Vec::new() };
        let mut words = 0;
        for first_row in (0..matrix.height()).step_by(LANES) {
            for (row, mut sums) in (first_row..).zip(matrix.rows(first_row, field, meter)?) {
                if solver.echelon.rank() == rank {
                    return Ok(solver);
                }
                let mut additions = Vec::new();
                let lead =
                    solver.echelon.insert_noting(&mut sums, |lead, factor| additions.push((lead as u32, factor)));
                if let Some(lead) = lead {
                    additions.shrink_to_fit();
                    words += 2 * additions.len() as u64;
                    solver.recipes.push(Recipe { row, additions, lead });
                }
                solver.echelon.pay(meter)?;
                meter.check_room(solver.echelon.words() + words, matrix.width())?;
            }
        }
        Ok(solver)
    }

    pub fn free_columns(&self) -> Vec<usize> {
        self.echelon.free_columns().collect()
    }

    pub fn kernel_vector(&mut self, free_column: usize, meter: &mut Meter) -> Result<Vec<u32>, Refusal> {
        let vector = self.echelon.kernel_vector(free_column);
        self.echelon.pay(meter).map(|()| vector)
    }

    /// Whether the kernel vector of a free column is the residue of one over ℚ. If not, the rank is greater there.
    pub fn lifts(&mut self, mut digits: Vec<u32>, free_column: usize, meter: &mut Meter) -> Result<bool, Refusal> {
        let prime = self.echelon.field().prime();
        let (mut vector, mut modulus) = (vec![BigUint::ZERO; digits.len()], BigUint::from(1u32));
        // The image of the vector so far, divided by the modulus. Neither has a negative entry.
        let mut remainder = vec![BigUint::ZERO; self.matrix.height()];
        let mut next_try = 0;
        loop {
            meter.spend((vector.len() + remainder.len()) as u64 * (INTEGER_COST + modulus.bits() / 8))?;
            let filled = vector.iter_mut().zip(&digits).filter(|&(_, &digit)| digit != 0);
            filled.for_each(|(entry, &digit)| *entry += &modulus * digit);
            modulus *= prime;
            if modulus.bits() >= next_try {
                next_try = modulus.bits() + modulus.bits() / 8;
                meter.spend(lift_cost(&modulus) * vector.iter().filter(|entry| !entry.is_zero()).count() as u64)?;
                if let Some(lifted) = Lifter::new(&modulus).lift(&vector)
                    && !(&lifted[free_column] % prime).is_zero()
                    && self.matrix.image(&lifted, meter)?.iter().all(BigInt::is_zero)
                {
                    return Ok(true);
                }
            }
            let image = self.matrix.image(&digits.into_iter().map(BigInt::from).collect::<Vec<_>>(), meter)?;
            for (entry, term) in remainder.iter_mut().zip(image) {
                *entry += term.magnitude();
                if self.echelon.field().reduce_big(entry) != 0 {
                    return Ok(false);
                }
                *entry /= prime;
            }
            digits = self.cancelling(&remainder, meter)?;
        }
    }

    /// The vector, zero in the free columns, whose image cancels this one modulo the prime, if any does.
    fn cancelling(&mut self, image: &[BigUint], meter: &mut Meter) -> Result<Vec<u32>, Refusal> {
        let field = self.echelon.field();
        let mut constants = vec![0; self.matrix.width()];
        for Recipe { row, additions, lead } in &self.recipes {
            meter.spend(4 * additions.len() as u64)?;
            constants[*lead] = field.add(field.reduce_big(&image[*row]), field.sparse_product(additions, &constants));
        }
        let solution = self.echelon.solve(constants);
        self.echelon.pay(meter).map(|()| solution)
    }
}
