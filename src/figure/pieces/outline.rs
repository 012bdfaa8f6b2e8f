//! The shape of a hill that is too long to count out. It is for drawing only: no number that is shown comes from it.

use crate::algebra::sort;
use crate::table::MonomialBox;

const CELLS: usize = 128;

/// The longest sides give a hill its shape. Past these, as many equal sides with the same spread stand for the rest.
const SIDES_KEPT: usize = 4;

/// Nothing of a hill can be seen beyond this many standard deviations from its centre.
const VISIBLE_DEVIATIONS: f64 = 3.5;

/// How the degrees of a box's monomials are distributed.
pub struct HillOutline {
    centre: f64,
    reach: f64,
    /// The logarithm of the number of monomials.
    pub log_volume: f64,
    /// The share of them below each edge of the cells from `centre − reach` to `centre + reach`.
    shares: Vec<f64>,
}

impl HillOutline {
    /// The box must not be empty.
    pub fn of(part: &MonomialBox) -> Self {
        let mut sides = part.sides.clone();
        sort::by(&mut sides, |a, b| b.cmp(a));
        // Spread evenly over a width of √(a² − 1), degrees vary just as much as 0, 1, …, a − 1 do.
        let squared = |&side: &u32| f64::from(side).powi(2) - 1.0;
        let (kept, rest) = sides[1..].split_at(SIDES_KEPT.min(sides.len() - 1));
        let stand_in = (rest.iter().map(squared).sum::<f64>() / SIDES_KEPT as f64).sqrt();
        let widths: Vec<f64> = kept.iter().map(|side| squared(side).sqrt()).chain([stand_in; SIDES_KEPT]).collect();
        let longest = f64::from(sides[0]);
        let deviation = ((longest.powi(2) + widths.iter().map(|width| width * width).sum::<f64>()) / 12.0).sqrt();
        let whole_reach = (part.highest_degree() - part.lowest_degree() + 1) as f64 / 2.0;
        let reach = whole_reach.min(VISIBLE_DEVIATIONS * deviation);

        let cell = 2.0 * reach / CELLS as f64;
        let edges = || (0..=CELLS).map(|edge| edge as f64);
        let mut shares: Vec<f64> =
            edges().map(|edge| ((edge * cell - reach) / longest + 0.5).clamp(0.0, 1.0)).collect();
        for width in widths.iter().map(|width| width / cell).filter(|&width| width > 1.0) {
            let samples = width.ceil();
            let offsets = || (0..samples as usize).map(|sample| width * ((sample as f64 + 0.5) / samples - 0.5));
            shares = edges().map(|edge| offsets().map(|by| read(&shares, edge + by)).sum::<f64>() / samples).collect();
        }
        let log_volume = sides.iter().map(|&side| f64::from(side).ln()).sum();
        Self { centre: part.twice_centre() as f64 / 2.0, reach, log_volume, shares }
    }

    /// The degrees between which it can be seen.
    pub fn span(&self) -> [f64; 2] {
        [self.centre - self.reach, self.centre + self.reach]
    }

    pub fn share_between(&self, degrees: [f64; 2]) -> f64 {
        let edge = |degree: f64| ((degree - self.centre) / self.reach + 1.0) * CELLS as f64 / 2.0;
        let [low, high] = degrees.map(|degree| read(&self.shares, edge(degree)));
        high - low
    }
}

/// The value between two edges, or at the nearer end.
fn read(shares: &[f64], edge: f64) -> f64 {
    let edge = edge.clamp(0.0, CELLS as f64);
    let before = (edge as usize).min(CELLS - 1);
    shares[before] + (shares[before + 1] - shares[before]) * (edge - before as f64)
}
