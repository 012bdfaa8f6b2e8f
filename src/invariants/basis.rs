//! The standard monomials of one degree, in an algebra of any size.
//!
//! A small degree is reached from 1, through the degrees before it. Any other consists of divisors of the socle
//! monomials. Their exponents are chosen one variable at a time, and only so that some socle monomial still leaves room
//! for the rest of the degree: no choice leads nowhere.

use num_traits::ToPrimitive;

use super::lefschetz::{Meter, Towers, lexicographic};
use super::limits::{Allowance, MAX_BASIS, MAX_BASIS_EXPONENTS, MAX_SEARCH_WORK, MAX_SOCLE_WORK, Refusal};
use super::quotient::Quotient;
use crate::algebra::{Monomial, Power, Variable};

/// A degree as a user has typed it.
pub fn read_degree(typed: &str) -> Result<u64, &'static str> {
    typed.trim().parse().or(Err("the degree of a basis must be a whole number, from 0 to 2^64 − 1"))
}

/// One variable, in the order of the tensor factors.
struct Column {
    variable: Variable,
    starts_factor: bool,
    /// For each socle monomial of the factor: its exponent here, and the most that all later variables can add.
    corners: Vec<(u32, u64)>,
}

/// The exponents of the first columns.
struct Start {
    columns: usize,
    powers: Vec<Power>,
    missing_degree: u64,
    /// The socle monomials of the current factor that it can be completed to divide.
    corners: Vec<usize>,
}

impl Quotient {
    /// The monomials of one degree that are not in the ideal, in lexicographic order. They are a basis of that degree.
    ///
    /// ```
    /// use table_ideals::{Ideal, Monomial, Quotient};
    ///
    /// let quotient = Quotient::new(&Ideal::from_exponents(&[[3, 0], [0, 2]]))?;
    /// assert_eq!(quotient.basis(2)?, [[2, 0], [1, 1]].map(|exponents| Monomial::from_exponents(&exponents)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn basis(&self, degree: u64) -> Result<Vec<Monomial>, Refusal> {
        let variables = self.ideal.variable_count();
        let most = MAX_BASIS.min(MAX_BASIS_EXPONENTS / variables.max(1) as u64);
        if let Ok(hilbert) = self.hilbert_function() {
            let Some(count) = usize::try_from(degree).ok().and_then(|degree| hilbert.get(degree)) else {
                return Ok(Vec::new());
            };
            if *count > most.into() {
                return Err(Refusal::Basis { count: count.to_u64(), limit: most });
            }
        }
        let mut basis = match Towers::up_to(&self.ideal, degree, &mut Meter::with_limit(MAX_SEARCH_WORK, &mut |_| ())) {
            Ok(towers) if towers.dimension(degree) as u64 > most => {
                return Err(Refusal::Basis { count: Some(towers.dimension(degree) as u64), limit: most });
            }
            Ok(towers) => towers.monomials(degree).collect(),
            Err(_) => self.divisors_of_socle(degree, most)?,
        };
        basis.sort_by(|a, b| lexicographic(b.powers(), a.powers()));
        Ok(basis)
    }

    pub(super) fn divisors_of_socle(&self, degree: u64, most: u64) -> Result<Vec<Monomial>, Refusal> {
        let mut allowance = Allowance::new(MAX_SOCLE_WORK, Refusal::Socle);
        let columns = self.columns(&mut allowance)?;
        let mut basis = Vec::new();
        let mut starts = vec![Start { columns: 0, powers: Vec::new(), missing_degree: degree, corners: Vec::new() }];
        while let Some(start) = starts.pop() {
            if start.missing_degree == 0 {
                basis.push(Monomial::from_distinct(start.powers));
            } else if let Some(column) = columns.get(start.columns) {
                for next in start.continuations(column) {
                    allowance.spend(column.corners.len() as u64)?;
                    starts.push(next);
                    if (basis.len() + starts.len()) as u64 > most {
                        return Err(Refusal::Basis { count: None, limit: most });
                    }
                }
            }
        }
        Ok(basis)
    }

    fn columns(&self, allowance: &mut Allowance) -> Result<Vec<Column>, Refusal> {
        let (mut columns, mut later_factors) = (Vec::new(), 0);
        for factor in self.factors.iter().rev() {
            let corners = factor.corners(allowance)?;
            let mut rooms = vec![later_factors; corners.len()];
            for (position, &variable) in factor.variables.iter().enumerate().rev() {
                let exponents = corners.iter().map(|corner| corner[position]);
                let corners = exponents.clone().zip(rooms.iter().copied()).collect();
                columns.push(Column { variable, starts_factor: position == 0, corners });
                rooms.iter_mut().zip(exponents).for_each(|(room, exponent)| *room += u64::from(exponent));
            }
            later_factors = rooms.into_iter().max().expect("a quotient has a socle");
        }
        columns.reverse();
        Ok(columns)
    }
}

impl Start {
    fn continuations(self, column: &Column) -> impl Iterator<Item = Self> {
        let corners = if column.starts_factor { (0..column.corners.len()).collect() } else { self.corners };
        let exponents_under = |corner: usize| {
            let (exponent, room) = column.corners[corner];
            (self.missing_degree.saturating_sub(room)..self.missing_degree.min(exponent.into()) + 1, corner)
        };
        let ranges: Vec<_> = corners.into_iter().map(exponents_under).filter(|(range, _)| !range.is_empty()).collect();
        let mut least = 0;
        std::iter::from_fn(move || {
            let open = ranges.iter().filter(|(range, _)| range.end > least);
            let exponent = open.map(|(range, _)| range.start.max(least)).min()?;
            least = exponent + 1;
            let power = Some(Power { variable: column.variable, exponent: exponent as u32 }).filter(|_| exponent > 0);
            Some(Self {
                columns: self.columns + 1,
                powers: self.powers.iter().copied().chain(power).collect(),
                missing_degree: self.missing_degree - exponent,
                corners: ranges
                    .iter()
                    .filter(|(range, _)| range.contains(&exponent))
                    .map(|&(_, corner)| corner)
                    .collect(),
            })
        })
    }
}
