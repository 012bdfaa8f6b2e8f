//! Splitting a quotient by exchanges of two variables that fix the ideal.
//!
//! Such an exchange commutes with ℓ. Unless the characteristic is 2, the quotient is then the direct sum of its
//! symmetric and its antisymmetric part, and k disjoint exchanges give 2ᵏ parts with matrices of about 1/2ᵏ the side.

use rustc_hash::{FxHashMap, FxHashSet};

use super::chain::{Chain, Map};
use super::standard::Degree;
use crate::algebra::{Ideal, Monomial, Variable};

/// Two variables, the earlier one first.
pub type Exchange = [Variable; 2];

/// Exchanges are sought among this many variables, which bounds the search and the number of parts.
const SEARCHED_VARIABLES: usize = 12;

/// Disjoint exchanges that fix the ideal.
pub fn exchanges(ideal: &Ideal) -> Vec<Exchange> {
    let generators: FxHashSet<&Monomial> = ideal.generators().iter().collect();
    let fixes = |exchange: Exchange| {
        let mut moved = ideal.generators().iter().filter(|m| m.exponent(exchange[0]) != m.exponent(exchange[1]));
        moved.all(|generator| generators.contains(&exchanged(generator, exchange)))
    };
    let mut unpaired: Vec<Variable> = (0..ideal.variable_count().min(SEARCHED_VARIABLES)).collect();
    let mut found = Vec::new();
    while let Some(later) = unpaired.pop() {
        if let Some(position) = unpaired.iter().rposition(|&earlier| fixes([earlier, later])) {
            found.push([unpaired.remove(position), later]);
        }
    }
    found
}

fn exchanged(monomial: &Monomial, [u, v]: Exchange) -> Monomial {
    monomial.with_exponent(u, monomial.exponent(v)).with_exponent(v, monomial.exponent(u))
}

/// The parts of a quotient, one for each set of exchanges under which its elements change sign.
///
/// An element of a part is known by its coefficients at the monomials whose exponents do not rise within any
/// exchange, and fall within those that change the sign. Dividing such a monomial by a variable gives one that rises
/// only where the exponents were equal, so at an exchange that keeps the sign: no entry of a matrix is negative.
pub fn parts(degrees: &[Degree], exchanges: &[Exchange]) -> Vec<Chain> {
    let orbits: Vec<Vec<Orbit>> = degrees.iter().map(|degree| orbits(&degree.monomials, exchanges)).collect();
    let part = |sign_changes: u32| {
        let mut chain = Chain::default();
        let mut coordinates: Vec<Option<u32>> = Vec::new();
        for (degree, orbits) in degrees.iter().zip(&orbits) {
            let mut map = Map::from_dimension(chain.maps.last().map_or(0, Map::target_dimension));
            let mut own = vec![None; orbits.len()];
            for (position, (orbit, sum)) in orbits.iter().zip(degree.map.sums()).enumerate() {
                if orbit.representative == position && sign_changes & !orbit.unequal == 0 {
                    own[position] = Some(map.target_dimension() as u32);
                    map.push(sum.iter().filter_map(|&source| coordinates[source as usize]));
                }
            }
            coordinates = orbits.iter().map(|orbit| own[orbit.representative]).collect();
            chain.maps.push(map);
        }
        chain
    };
    (0..1 << exchanges.len()).map(part).collect()
}

/// Where a monomial stands under the exchanges.
struct Orbit {
    /// The position of the monomial of its orbit whose exponents do not rise within any exchange.
    representative: usize,
    /// A bit for each exchange whose two exponents differ.
    unequal: u32,
}

fn orbits(monomials: &[Monomial], exchanges: &[Exchange]) -> Vec<Orbit> {
    let positions: FxHashMap<&Monomial, usize> = monomials.iter().zip(0..).collect();
    let mut orbits: Vec<Orbit> = Vec::with_capacity(monomials.len());
    for (position, monomial) in monomials.iter().enumerate() {
        let rising = exchanges.iter().find(|&&[u, v]| monomial.exponent(u) < monomial.exponent(v));
        // Undoing a rise gives a lexicographically earlier monomial, whose orbit is known already.
        let representative =
            rising.map_or(position, |&exchange| orbits[positions[&exchanged(monomial, exchange)]].representative);
        let differs = |&[u, v]: &Exchange| u32::from(monomial.exponent(u) != monomial.exponent(v));
        let unequal = exchanges.iter().fold(0, |bits, exchange| bits << 1 | differs(exchange));
        orbits.push(Orbit { representative, unequal });
    }
    orbits
}
