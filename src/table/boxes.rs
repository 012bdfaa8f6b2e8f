//! The monomials outside the ideal of a grid, cut into one box for each row.
//!
//! The Hilbert function of a box is a symmetric hill. Twice the centre of hill k, less twice that of hill k − 1, is
//! d(k) less the sum of colour k: a colour balances exactly when its two hills share their centre.

use serde::{Deserialize, Serialize};

use super::{Grid, Table};
use crate::algebra::{Monomial, Power, Variable};

/// The most degrees of a hill that is counted out. Its box then has fewer than 2⁶⁴ monomials.
const LONGEST_HILL: u64 = 64;

/// The monomials whose exponent in column j is at least `corner[j]` and less than `corner[j] + sides[j]`.
///
/// Both lists follow the columns of the grid, not the variables of the ring.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MonomialBox {
    pub corner: Vec<u32>,
    pub sides: Vec<u32>,
}

impl MonomialBox {
    /// Whether some side is 0. No box of a table in normal form, or of a matrix that recognition filled, is empty.
    pub fn is_empty(&self) -> bool {
        self.sides.contains(&0)
    }

    /// The degree of the corner.
    pub fn lowest_degree(&self) -> u64 {
        self.corner.iter().copied().map(u64::from).sum()
    }

    /// The degree of the opposite corner, in a box that is not empty.
    pub fn highest_degree(&self) -> u64 {
        self.lowest_degree() + self.sides.iter().map(|&side| u64::from(side.saturating_sub(1))).sum::<u64>()
    }

    /// The lowest degree plus the highest. For an empty box the same formula may give a negative number.
    pub fn twice_centre(&self) -> i64 {
        self.corner.iter().zip(&self.sides).map(|(&from, &side)| 2 * i64::from(from) + i64::from(side) - 1).sum()
    }

    /// The number of monomials of each degree, from the lowest on; `None` if there are too many degrees to list.
    pub fn hill(&self) -> Option<Vec<u64>> {
        if self.is_empty() {
            return Some(Vec::new());
        }
        let degrees = self.highest_degree() - self.lowest_degree() + 1;
        let widen = |hill: Vec<u64>, &side: &u32| {
            let side = side as usize;
            (1..hill.len() + side).map(|end| hill[end.saturating_sub(side)..end.min(hill.len())].iter().sum()).collect()
        };
        (degrees <= LONGEST_HILL).then(|| self.sides.iter().filter(|&&side| side > 1).fold(vec![1], widen))
    }
}

/// The boxes of one of several tables or components, to be shown. Their Hilbert series multiply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Dissection {
    /// The position of its table.
    pub table: usize,
    pub variables: Vec<Variable>,
    pub boxes: Vec<MonomialBox>,
    /// Whether they come from a gluing, in which no colour joins two boxes and centres may differ by ½.
    pub is_glued: bool,
}

impl Dissection {
    /// The most entries of a grid whose boxes are drawn and described.
    pub const MOST_ENTRIES: usize = 40_000;

    /// `None` if the grid has no boxes, or is too large to show.
    pub fn of(table: usize, grid: &Grid) -> Option<Self> {
        let boxes = (grid.width() * grid.rows().len() <= Self::MOST_ENTRIES).then(|| grid.boxes())??;
        Some(Self { table, variables: grid.columns().to_vec(), boxes, is_glued: false })
    }

    /// One for each grid with colours that can be shown. If all can, those without colours follow as a single box.
    pub fn of_each<'a>(grids: impl IntoIterator<Item = Option<&'a Grid>>) -> Vec<Self> {
        let (mut dissections, mut plain, mut is_complete) = (Vec::new(), None::<Self>, true);
        for (table, grid) in grids.into_iter().enumerate() {
            match (grid.and_then(|grid| Self::of(table, grid)), &mut plain) {
                (None, _) => is_complete = false,
                (Some(next), _) if next.colours() > 0 => dissections.push(next),
                (next, None) => plain = next,
                (Some(next), Some(plain)) => {
                    plain.variables.extend(next.variables);
                    plain.boxes[0].corner.extend(&next.boxes[0].corner);
                    plain.boxes[0].sides.extend(&next.boxes[0].sides);
                }
            }
        }
        dissections.extend(plain.filter(|_| is_complete));
        dissections
    }

    pub fn colours(&self) -> usize {
        self.boxes.len() - 1
    }

    /// The monomial of least degree in a box.
    pub fn corner(&self, number: usize) -> Monomial {
        let exponents = self.variables.iter().zip(&self.boxes[number].corner);
        Monomial::from_distinct(exponents.map(|(&variable, &exponent)| Power { variable, exponent }))
    }

    /// Twice the distance from the centre of hill k − 1 to that of hill k, which is d(k) less the sum of colour k.
    pub fn twice_gap(&self, colour: usize) -> i64 {
        self.boxes[colour].twice_centre() - self.boxes[colour - 1].twice_centre()
    }
}

impl Grid {
    /// Boxes 0 to s, whether or not the colours balance. `None` if an entry below the diagonal is not 0, or a column
    /// sums to more than its top: such a grid has no ideal.
    pub fn boxes(&self) -> Option<Vec<MonomialBox>> {
        let mut next = MonomialBox { corner: vec![0; self.width()], sides: self.rows()[0].clone() };
        let mut boxes = Vec::with_capacity(self.rows().len());
        for (column, row) in self.rows()[1..].iter().enumerate() {
            if row[..column].iter().any(|&entry| entry > 0) {
                return None;
            }
            // The row cuts at the exponent e of its column. What lies below e is a box; the rest is cut further.
            let cut = next.sides[column].checked_sub(row[column])?;
            let mut below = next.clone();
            below.sides[column] = cut;
            boxes.push(below);
            (next.corner[column], next.sides[column]) = (cut, row[column]);
            for (side, &entry) in next.sides.iter_mut().zip(row).skip(column + 1) {
                *side = side.checked_sub(entry)?;
            }
        }
        boxes.push(next);
        Some(boxes)
    }
}

impl Table {
    /// Boxes 0 to s. They all have the same centre.
    pub(crate) fn boxes(&self) -> Vec<MonomialBox> {
        self.grid().boxes().expect("a table meets the conditions on its columns")
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    fn grid(rows: &[&[u32]]) -> Grid {
        Grid::new((0..rows[0].len()).collect(), rows.iter().map(|row| row.to_vec()).collect()).unwrap()
    }

    /// Small grids that have an ideal. Zeros are common, and most colours do not balance.
    fn random_grids() -> impl Iterator<Item = Grid> {
        let mut rng = ChaCha8Rng::seed_from_u64(13);
        (0..400).map(move |_| {
            let width = rng.random_range(1..=4);
            let mut rows = vec![vec![0; width]; rng.random_range(1..=width)];
            for (column, row) in rows[1..].iter_mut().enumerate() {
                row[column..].fill_with(|| rng.random_range(0..=2));
            }
            rows[0] =
                (0..width).map(|j| rows.iter().map(|row| row[j]).sum::<u32>() + rng.random_range(0..=2)).collect();
            Grid::new((0..width).collect(), rows).unwrap()
        })
    }

    /// Whether some m(i,j) = x₁^r(1,1) ⋯ xᵢ^r(i,i) · xⱼ^r(i,j) divides the monomial.
    fn in_ideal(grid: &Grid, monomial: &[u32]) -> bool {
        let rows = grid.rows();
        let reaches = |i: usize, j: usize| monomial[j] >= rows[0][j] - (1..=i).map(|k| rows[k][j]).sum::<u32>();
        (0..rows.len()).any(|i| (1..=i).all(|k| reaches(k, k - 1)) && (i..grid.width()).any(|j| reaches(i, j)))
    }

    fn holds(part: &MonomialBox, monomial: &[u32]) -> bool {
        monomial
            .iter()
            .enumerate()
            .all(|(j, exponent)| (part.corner[j]..part.corner[j] + part.sides[j]).contains(exponent))
    }

    /// Every monomial up to and including the pure powers.
    fn monomials(grid: &Grid) -> Vec<Vec<u32>> {
        grid.rows()[0].iter().fold(vec![Vec::new()], |starts, &top| {
            starts.iter().flat_map(|start| (0..=top).map(move |last| [&start[..], &[last]].concat())).collect()
        })
    }

    #[test]
    fn a_monomial_is_in_the_ideal_or_in_exactly_one_box() {
        for grid in random_grids() {
            let boxes = grid.boxes().unwrap();
            for monomial in monomials(&grid) {
                let count = boxes.iter().filter(|part| holds(part, &monomial)).count();
                assert_eq!(count, usize::from(!in_ideal(&grid, &monomial)), "{monomial:?} in {grid:?}");
            }
            for part in &boxes {
                let inside = monomials(&grid).into_iter().filter(|monomial| holds(part, monomial));
                let degrees: Vec<u32> = inside.map(|monomial| monomial.iter().sum()).collect();
                assert_eq!(part.is_empty(), degrees.is_empty());
                let count = |degree: u64| degrees.iter().filter(|&&other| u64::from(other) == degree).count() as u64;
                let counts: Vec<u64> = (part.lowest_degree()..).map(count).take_while(|&count| count > 0).collect();
                assert_eq!(part.hill(), Some(counts));
                if let (Some(&low), Some(&high)) = (degrees.iter().min(), degrees.iter().max()) {
                    assert_eq!((part.lowest_degree(), part.highest_degree()), (low.into(), high.into()));
                    assert_eq!(part.twice_centre(), i64::from(low + high));
                }
            }
        }
    }

    #[test]
    fn neighbouring_centres_differ_by_half_the_defect_of_their_colour() {
        for grid in random_grids() {
            for (colour, pair) in (1..).zip(grid.boxes().unwrap().windows(2)) {
                let sum = grid.colour_sum(colour);
                let defect = i64::from(sum.target) - sum.total() as i64;
                assert_eq!(pair[1].twice_centre() - pair[0].twice_centre(), defect, "{grid:?}");
            }
        }
    }

    #[test]
    fn a_grid_without_an_ideal_has_no_boxes() {
        assert_eq!(grid(&[&[2, 3], &[3, 1]]).boxes(), None);
        assert_eq!(grid(&[&[4, 3, 3], &[1, 1, 2], &[0, 1, 2]]).boxes(), None);
        assert_eq!(grid(&[&[4, 3, 3], &[1, 1, 1], &[1, 1, 1]]).boxes(), None);
    }

    #[test]
    fn the_largest_entries_do_not_overflow() {
        let boxes = grid(&[&[u32::MAX; 3], &[1, 0, 0]]).boxes().unwrap();
        assert_eq!(boxes[1].twice_centre(), 4 * (i64::from(u32::MAX) - 1));
        assert_eq!(boxes[1].hill(), None);
        let cube = |sides: usize| MonomialBox { corner: vec![0; sides], sides: vec![2; sides] }.hill();
        assert_eq!(cube(63).unwrap().iter().sum::<u64>(), 1 << 63);
        assert_eq!(cube(64), None);
    }
}
