//! The quotient as a module over ℤ[ℓ], which gives small integer matrices for the powers of ℓ.
//!
//! Let x be one variable. The standard monomials fall into towers u, xu, …, xᵏ⁻¹u, one for each u that x does not
//! divide. As a module over ℤ[ℓ] the quotient has the feet u for generators and the relations xᵏu = 0, in which x is
//! ℓ minus the other variables.

use std::cmp::{Ordering, Reverse};
use std::ops::Range;

use num_bigint::BigUint;

use super::jordan::Span;
use super::meter::Meter;
use crate::algebra::{Ideal, Monomial, Power, Variable};
use crate::invariants::factor::sides;
use crate::invariants::limits::{MAX_TOWERS, Refusal};

/// What listing one tower counts as, in multiplications, and holding one monomial against a generator.
const TOWER_COST: u64 = 200;
const COMPARISON_COST: u64 = 10;

pub struct Towers {
    /// The variables by falling pure power. The first is x, which gives the fewest towers. Feet count by this order.
    order: Vec<Variable>,
    /// The powers of all feet, one foot after another.
    powers: Vec<Power>,
    /// By their feet, in falling lexicographic order.
    towers: Vec<Tower>,
}

pub struct Tower {
    foot: Range<u32>,
    /// A bit for each variable of the foot, modulo 64, which rules out most divisions at once.
    pub support: u64,
    pub degrees: Span,
}

impl Tower {
    pub fn meets(&self, degree: u64) -> bool {
        (self.degrees.first..=self.degrees.last).contains(&degree)
    }
}

impl Towers {
    /// Those of a proper Artinian ideal. Too many are refused at once if the dimension of its quotient shows it.
    pub fn new(ideal: &Ideal, dimension: &BigUint, meter: &mut Meter) -> Result<Self, Refusal> {
        let longest = sides(ideal).into_iter().max().unwrap_or(1);
        if *dimension > BigUint::from(MAX_TOWERS * u64::from(longest)) {
            return Err(Refusal::Towers);
        }
        Self::up_to(ideal, u64::MAX, meter)
    }

    /// Those that start in this degree or before, which are all that a map into this degree needs.
    pub fn up_to(ideal: &Ideal, degree: u64, meter: &mut Meter) -> Result<Self, Refusal> {
        let sides = sides(ideal);
        let mut order: Vec<Variable> = (0..sides.len()).collect();
        order.sort_by_key(|&variable| Reverse(sides[variable]));
        let mut renaming = vec![0; order.len()];
        order.iter().enumerate().for_each(|(position, &variable)| renaming[variable] = position);
        let mut generators = ideal.generators().to_vec();
        generators.iter_mut().for_each(|generator| generator.rename(&renaming));
        generators.sort_unstable_by_key(last_power);
        let height = order.first().map_or(1, |&x| sides[x]);
        let mut walk = Walk {
            generators: &generators,
            last_degree: degree,
            foot: Vec::new(),
            exponents: vec![0; order.len()],
            found: Self { order, powers: Vec::new(), towers: Vec::new() },
        };
        walk.visit(0, height, meter)?;
        walk.found.towers.reverse();
        Ok(walk.found)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &Tower> + ExactSizeIterator + Clone {
        self.towers.iter()
    }

    pub fn foot(&self, tower: &Tower) -> &[Power] {
        &self.powers[tower.foot.start as usize..tower.foot.end as usize]
    }

    /// The monomial that a tower has in a degree, in the variables of the ideal.
    fn monomial(&self, tower: &Tower, degree: u64) -> Monomial {
        let of_x = Power { variable: 0, exponent: (degree - tower.degrees.first) as u32 };
        let powers = self.foot(tower).iter().chain([&of_x]).filter(|power| power.exponent > 0);
        Monomial::from_distinct(powers.map(|&power| Power { variable: self.order[power.variable], ..power }))
    }

    pub fn position(&self, tower: &Tower) -> usize {
        self.position_of_foot(self.foot(tower))
    }

    fn position_of_foot(&self, foot: &[Power]) -> usize {
        self.towers.partition_point(|tower| lexicographic(self.foot(tower), foot).is_gt())
    }

    /// The positions of each foot and of its product with a variable, by rising product, up to this degree.
    pub fn steps(&self, degree: u64) -> Vec<[usize; 2]> {
        let (mut steps, mut divisor) = (Vec::new(), Vec::new());
        for (position, tower) in self.iter().enumerate().rev().filter(|(_, tower)| tower.degrees.first <= degree) {
            for lowered in 0..self.foot(tower).len() {
                self.foot(tower).clone_into(&mut divisor);
                divisor[lowered].exponent -= 1;
                divisor.retain(|power| power.exponent > 0);
                steps.push([self.position_of_foot(&divisor), position]);
            }
        }
        steps
    }

    /// The standard monomials of one degree.
    pub fn monomials(&self, degree: u64) -> impl Iterator<Item = Monomial> {
        self.iter().filter(move |tower| tower.meets(degree)).map(move |tower| self.monomial(tower, degree))
    }

    /// The dimension of one degree.
    pub fn dimension(&self, degree: u64) -> usize {
        self.iter().filter(|tower| tower.meets(degree)).count()
    }
}

/// Compares monomials by their exponents of the first variable, then of the second, and so on.
pub fn lexicographic(left: &[Power], right: &[Power]) -> Ordering {
    let key = |power: &Power| (Reverse(power.variable), power.exponent);
    left.iter().map(key).cmp(right.iter().map(key))
}

fn last_power(generator: &Monomial) -> Option<Power> {
    generator.powers().last().copied()
}

/// A walk through the feet, each of which is reached by raising its last variable.
struct Walk<'a> {
    /// By their last powers. Only one that ends in the power just raised can begin to divide the foot's tower.
    generators: &'a [Monomial],
    last_degree: u64,
    foot: Vec<Power>,
    exponents: Vec<u32>,
    found: Towers,
}

impl Walk<'_> {
    /// Lists the current foot, and those that it gives with later variables. A foot with n variables comes after 2ⁿ
    /// others, so the limit on towers keeps the recursion shallow.
    fn visit(&mut self, degree: u64, height: u32, meter: &mut Meter) -> Result<(), Refusal> {
        let Towers { powers, towers, .. } = &mut self.found;
        if towers.len() as u64 == MAX_TOWERS {
            return Err(Refusal::Towers);
        }
        let start = powers.len() as u32;
        powers.extend(&self.foot);
        towers.push(Tower {
            foot: start..powers.len() as u32,
            support: self.foot.iter().fold(0, |bits, power| bits | 1 << (power.variable % 64)),
            degrees: Span { first: degree, last: degree + u64::from(height) - 1 },
        });
        meter.spend(TOWER_COST)?;
        if degree == self.last_degree {
            return Ok(());
        }
        let first_later = self.foot.last().map_or(1, |power| power.variable + 1);
        for variable in (first_later..self.exponents.len()).rev() {
            let mut height = height;
            for (exponent, degree) in (1..).zip(degree + 1..=self.last_degree) {
                self.exponents[variable] = exponent;
                height = self.lowered(height, Power { variable, exponent }, meter)?;
                if height == 0 {
                    break;
                }
                self.foot.push(Power { variable, exponent });
                self.visit(degree, height, meter)?;
                self.foot.pop();
            }
            self.exponents[variable] = 0;
        }
        Ok(())
    }

    /// The height of the tower on the current exponents, from that of the one before their last power was raised.
    fn lowered(&self, height: u32, raised: Power, meter: &mut Meter) -> Result<u32, Refusal> {
        let start = self.generators.partition_point(|generator| last_power(generator) < Some(raised));
        let mut lowered = height;
        for generator in self.generators[start..].iter().take_while(|generator| last_power(generator) == Some(raised)) {
            meter.spend(COMPARISON_COST)?;
            let divides = |power: &Power| power.variable == 0 || power.exponent <= self.exponents[power.variable];
            if generator.powers().iter().all(divides) {
                lowered = lowered.min(generator.exponent(0));
            }
        }
        Ok(lowered)
    }
}
