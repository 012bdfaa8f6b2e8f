//! The strong Lefschetz property in characteristic p, from boxes with one centre and with no matrix.
//!
//! The maps that decide it are block triangular, with a square block for each box, so the algebra has the property
//! exactly if each box has. A box is a monomial complete intersection, and for those the answer is known: Nicklasson
//! (arXiv:1703.07970) for two variables, Lundqvist and Nicklasson (arXiv:1604.06820) for more.

use crate::invariants::limits::{MAX_DEGREE, Refusal};
use crate::invariants::numbers::primes_up_to;
use crate::invariants::quotient::TensorFactor;
use crate::table::MonomialBox;

/// As much of a box as the criteria ask for. Sides of length 1 do not count.
#[derive(Clone, Copy, Default)]
struct BoxShape {
    sides: usize,
    longest: u64,
    /// The sum of the sides, less 1 for each.
    socle_degree: u64,
}

impl BoxShape {
    fn of_side(side: u32) -> Self {
        Self { sides: usize::from(side > 1), longest: side.into(), socle_degree: u64::from(side) - 1 }
    }

    fn times(self, other: Self) -> Self {
        Self {
            sides: self.sides + other.sides,
            longest: self.longest.max(other.longest),
            socle_degree: self.socle_degree + other.socle_degree,
        }
    }

    fn has_strong_property(self, prime: u64) -> bool {
        if self.sides < 2 || prime > self.socle_degree {
            return true;
        }
        let (a, rest) = (self.longest, self.socle_degree + 1 - self.longest);
        if self.sides > 2 {
            return a >= prime && rest <= u64::min(a % prime, prime - a % prime);
        }
        let b = rest + 1;
        let powers = std::iter::successors(Some(prime), |power| power.checked_mul(prime));
        powers.take_while(|&q| q <= self.socle_degree).all(|q| {
            let (r, s) = (a % q, b % q);
            r + s <= q + 1 && (a < q || r + 1 >= s) && (b < q || (s + 1 >= r && r + s + 1 >= q))
        })
    }
}

/// Boxes that all have the strong Lefschetz property exactly if the ideal has.
pub struct DecidingBoxes(Vec<BoxShape>);

impl DecidingBoxes {
    /// `None` unless every factor is a table, or is glued from boxes with one centre.
    ///
    /// The boxes of several factors are the products of one box from each, and few of them are needed. Let T be the
    /// factor of greatest socle degree, and B the product of the other factors' first boxes. If B has two sides or more,
    /// its product with the first box of T has the property only if B has a socle degree below p. Each product with a
    /// box of T then passes only if it would with any box of smaller socle degree in place of B, which all the others
    /// are. If B has fewer sides, there is at most one other factor with a side, and all its boxes are tried.
    pub fn new(factors: &[TensorFactor]) -> Option<Self> {
        let of_factor = |factor: &TensorFactor| match &factor.table {
            Some(table) => Some(shapes(&table.boxes())),
            None => factor.gluing().ok().filter(|gluing| gluing.has_one_centre()).map(|gluing| shapes(gluing.boxes())),
        };
        let mut factors: Vec<Vec<BoxShape>> = factors.iter().map(of_factor).collect::<Option<_>>()?;
        factors.sort_by_key(|boxes| boxes[0].socle_degree);
        let greatest = factors.pop().unwrap_or_default();
        let first_boxes = factors.iter().map(|boxes| boxes[0]).fold(BoxShape::default(), BoxShape::times);
        let partners = factors.pop().filter(|_| first_boxes.sides < 2).unwrap_or_else(|| vec![first_boxes]);
        let products = greatest.iter().flat_map(|shape| partners.iter().map(|&partner| shape.times(partner)));
        Some(Self(products.filter(|shape| shape.sides > 1).collect()))
    }

    /// All of these, whatever their centres.
    pub fn each(boxes: &[MonomialBox]) -> Self {
        Self(shapes(boxes))
    }

    pub fn have_strong_property(&self, prime: u32) -> bool {
        self.0.iter().all(|shape| shape.has_strong_property(prime.into()))
    }

    /// The primes at which the strong property fails, in rising order.
    pub fn failing_primes(&self) -> Result<Vec<u32>, Refusal> {
        let bound = self.0.iter().map(|shape| shape.socle_degree).max().unwrap_or(0);
        if bound > MAX_DEGREE {
            return Err(Refusal::Degree(bound));
        }
        Ok(primes_up_to(bound as u32).into_iter().filter(|&prime| !self.have_strong_property(prime)).collect())
    }
}

fn shapes(boxes: &[MonomialBox]) -> Vec<BoxShape> {
    let shape = |sides: &[u32]| sides.iter().copied().map(BoxShape::of_side).fold(BoxShape::default(), BoxShape::times);
    boxes.iter().map(|part| shape(&part.sides)).collect()
}
