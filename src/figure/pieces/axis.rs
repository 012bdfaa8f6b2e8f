//! The degrees that all the hills of one table are drawn over, and the hills' heights there.

use super::outline::HillOutline;
use crate::figure::round_step;
use crate::table::{Dissection, MonomialBox};

/// Up to this many degrees, each has its own bar.
const MOST_BARS: i64 = 40;
const WIDEST_BAR: f64 = 26.0;

/// The number of columns into which more degrees are pooled.
const POOLED_COLUMNS: usize = 120;

/// A stretch of degrees, in columns of equal width.
pub struct DegreeAxis {
    /// The left edge of the first column and the right edge of the last. Degree d runs from d − ½ to d + ½.
    pub span: [f64; 2],
    pub columns: usize,
    /// The shapes of the boxes that are not empty, if degrees are pooled.
    outlines: Option<Vec<Option<HillOutline>>>,
}

/// A hill over the columns of an axis.
pub struct Heights {
    /// They add up to 1, or are all 0 for an empty box.
    pub shares: Vec<f64>,
    /// Its number of monomials, relative to the other boxes.
    pub weight: f64,
    /// The exact numbers of monomials, where each column is one degree.
    pub counts: Option<Vec<u64>>,
}

impl DegreeAxis {
    pub fn new(table: &Dissection) -> Self {
        let centres = || table.boxes.iter().map(MonomialBox::twice_centre);
        let tops = table.boxes.iter().filter(|part| !part.is_empty()).map(|part| part.highest_degree() as i64);
        let low = centres().map(|twice| twice.div_euclid(2)).fold(0, i64::min);
        let high = centres().map(|twice| (twice + 1).div_euclid(2)).chain(tops).fold(0, i64::max);
        if high - low < MOST_BARS {
            // Rounding up keeps the axis still while an entry changes by a little.
            let columns = ((high - low + 1) as usize).next_multiple_of(4);
            let start = low as f64 - 0.5;
            return Self { span: [start, start + columns as f64], columns, outlines: None };
        }
        let outlines: Vec<_> =
            table.boxes.iter().map(|part| (!part.is_empty()).then(|| HillOutline::of(part))).collect();
        let seen =
            outlines.iter().flatten().flat_map(HillOutline::span).chain(centres().map(|twice| twice as f64 / 2.0));
        let [from, to] = seen.fold([f64::MAX, f64::MIN], |[from, to], degree| [from.min(degree), to.max(degree)]);
        let from = if from < to / 4.0 { low as f64 } else { from };
        Self { span: [from - 0.5, to + 0.5], columns: POOLED_COLUMNS, outlines: Some(outlines) }
    }

    pub fn has_bars(&self) -> bool {
        self.outlines.is_none()
    }

    /// How much of the room it takes.
    pub fn length(&self, room: f64) -> f64 {
        room.min(WIDEST_BAR * self.columns as f64)
    }

    /// How far along a degree lies, from 0 to 1.
    pub fn share(&self, degree: f64) -> f64 {
        (degree - self.span[0]) / (self.span[1] - self.span[0])
    }

    /// Round degrees, at most this many and one more.
    pub fn ticks(&self, most: f64) -> impl Iterator<Item = i64> + use<> {
        let [from, to] = self.span;
        let spacing = round_step(((to - from) / most).max(1.0)) as i64;
        let [first, last] = [(from / spacing as f64).ceil(), (to / spacing as f64).floor()].map(|tick| tick as i64);
        (first.max(0)..=last).map(move |tick| tick * spacing)
    }

    pub fn heights(&self, table: &Dissection) -> Vec<Heights> {
        let Some(outlines) = &self.outlines else {
            return table.boxes.iter().map(|part| self.counted(part)).collect();
        };
        let largest = outlines.iter().flatten().map(|outline| outline.log_volume).fold(0.0, f64::max);
        let edge = |column: usize| self.span[0] + (self.span[1] - self.span[0]) * column as f64 / self.columns as f64;
        let pooled = |outline: &Option<HillOutline>| {
            let share = |column| outline.as_ref().map_or(0.0, |it| it.share_between([edge(column), edge(column + 1)]));
            let weight = outline.as_ref().map_or(0.0, |outline| (outline.log_volume - largest).exp());
            Heights { shares: (0..self.columns).map(share).collect(), weight, counts: None }
        };
        outlines.iter().map(pooled).collect()
    }

    fn counted(&self, part: &MonomialBox) -> Heights {
        let hill = part.hill().expect("an axis with bars is short");
        let mut counts = vec![0; self.columns];
        let first = (part.lowest_degree() as f64 - self.span[0]) as usize;
        counts.iter_mut().skip(first).zip(&hill).for_each(|(count, &value)| *count = value);
        let weight = hill.iter().sum::<u64>() as f64;
        let shares = counts.iter().map(|&count| count as f64 / weight.max(1.0)).collect();
        Heights { shares, weight, counts: Some(counts) }
    }
}

impl Heights {
    pub fn highest_share(&self) -> f64 {
        self.shares.iter().copied().fold(f64::MIN_POSITIVE, f64::max)
    }
}
