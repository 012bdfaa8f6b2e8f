//! The standard monomials of a quotient, degree by degree, and multiplication by ℓ on them.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::chain::Map;
use crate::algebra::{Ideal, Monomial, Power};
use crate::invariants::factor::sides;

/// The monomials of one degree that are not in the ideal, in lexicographic order.
pub struct Degree {
    pub monomials: Vec<Monomial>,
    /// From the degree before. The sum of a monomial m has the term m / x for each variable x of m, in order.
    pub map: Map,
}

/// The same ideal with the variables by falling pure power, which leaves elimination the fewest rows to reduce.
pub fn longest_variable_first(ideal: &Ideal) -> Ideal {
    let sides = sides(ideal);
    let mut order: Vec<usize> = (0..sides.len()).collect();
    order.sort_by_key(|&variable| Reverse(sides[variable]));
    let mut renaming = vec![0; order.len()];
    for (position, variable) in order.into_iter().enumerate() {
        renaming[variable] = position;
    }
    let mut generators = ideal.generators().to_vec();
    generators.iter_mut().for_each(|generator| generator.rename(&renaming));
    Ideal::from_minimal(ideal.variable_count(), generators)
}

/// The non-zero degrees of the quotient by a proper Artinian ideal.
pub fn degrees(ideal: &Ideal) -> Vec<Degree> {
    let generators: FxHashSet<&[Power]> = ideal.generators().iter().map(Monomial::powers).collect();
    let mut map = Map::from_dimension(0);
    map.push([]);
    let constants = Degree { monomials: vec![Monomial::default()], map };
    let next = |degree: &Degree| {
        Some(next_degree(&degree.monomials, ideal.variable_count(), &generators))
            .filter(|next| !next.monomials.is_empty())
    };
    std::iter::successors(Some(constants), next).collect()
}

/// A monomial is standard exactly if it is no minimal generator and each quotient of it by a variable is standard.
fn next_degree(monomials: &[Monomial], variable_count: usize, generators: &FxHashSet<&[Power]>) -> Degree {
    let positions: FxHashMap<&[Power], u32> = monomials.iter().map(Monomial::powers).zip(0..).collect();
    let mut next = Degree { monomials: Vec::new(), map: Map::from_dimension(monomials.len()) };
    let (mut product, mut quotient, mut sum) = (Vec::new(), Vec::new(), Vec::new());
    for monomial in monomials {
        // Multiplying only by the last variable and those after it makes each product once, and in order.
        for variable in monomial.support().last().unwrap_or(0)..variable_count {
            monomial.powers().clone_into(&mut product);
            match product.last_mut() {
                Some(last) if last.variable == variable => last.exponent += 1,
                _ => product.push(Power { variable, exponent: 1 }),
            }
            sum.clear();
            sum.extend((0..product.len()).map_while(|lowered| {
                quotient.clone_from(&product);
                quotient[lowered].exponent -= 1;
                quotient.retain(|power: &Power| power.exponent > 0);
                positions.get(&quotient[..]).copied()
            }));
            if sum.len() == product.len() && !generators.contains(&product[..]) {
                next.monomials.push(Monomial::from_distinct(product.iter().copied()));
                next.map.push(sum.iter().copied());
            }
        }
    }
    next
}
