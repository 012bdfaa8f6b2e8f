//! What a plot shows of a Hilbert function and a Jordan type: small, whatever their size, and free of big integers.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use crate::algebra::sort;
use crate::invariants::{Lefschetz, Span, first_asymmetry};

/// The most degrees, about one for each two pixels, and the most kinds of string that are drawn.
const MOST_BARS: usize = 301;
const MOST_STRINGS: usize = 24;

/// The steps in which the height of a bar is measured.
pub const FULL_HEIGHT: u32 = 10_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct HilbertSketch {
    /// By degree, from 0 to the socle degree. Of a long function, evenly spaced degrees and those that matter.
    pub bars: Vec<HilbertBar>,
    /// The first degree in which symmetry fails.
    pub asymmetry: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct HilbertBar {
    pub degree: u32,
    pub height: u32,
    /// The exact value, in decimal.
    pub value: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct JordanSketch {
    /// Evenly chosen ones, if there are many kinds.
    pub strings: Vec<JordanStrings>,
    pub kinds: u32,
    /// The two degrees of the map that fails.
    pub failure: Option<[u32; 2]>,
}

/// The strings that run from one degree to another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct JordanStrings {
    pub degrees: [u32; 2],
    /// How many, in decimal.
    pub count: String,
}

/// At most `most` positions below `count`, evenly spaced, with the first and the last among them.
fn spread(count: usize, most: usize) -> impl Iterator<Item = usize> {
    let (last, steps) = (count as u64 - 1, count.min(most) as u64 - 1);
    (0..=steps).map(move |step| (step * last / steps.max(1)) as usize)
}

impl HilbertSketch {
    pub fn new(hilbert: &[BigUint]) -> Self {
        let (peak_degree, peak) = hilbert.iter().enumerate().max_by_key(|&(_, value)| value).expect("h(0) = 1");
        let asymmetry = first_asymmetry(hilbert);
        let mut degrees: Vec<usize> = spread(hilbert.len(), MOST_BARS).chain([peak_degree]).collect();
        degrees.extend(asymmetry.into_iter().flat_map(|low| [low, hilbert.len() - 1 - low]));
        degrees.sort_unstable();
        degrees.dedup();
        let bar = |degree: usize| HilbertBar {
            degree: degree as u32,
            height: (&hilbert[degree] * FULL_HEIGHT / peak).to_u32().unwrap_or(FULL_HEIGHT),
            value: hilbert[degree].to_string(),
        };
        Self { bars: degrees.into_iter().map(bar).collect(), asymmetry: asymmetry.map(|degree| degree as u32) }
    }

    pub fn socle_degree(&self) -> u32 {
        self.bars.last().map_or(0, |bar| bar.degree)
    }

    pub fn is_complete(&self) -> bool {
        self.bars.len() > self.socle_degree() as usize
    }
}

impl JordanSketch {
    /// `None` if there is no Jordan type, or if it reaches degrees that no plot does.
    pub fn new(lefschetz: &Lefschetz) -> Option<Self> {
        let mut all: Vec<(Span, &BigUint)> = lefschetz.jordan_type.as_ref().ok()?.strings().collect();
        sort::by_key(&mut all, |(span, _)| (span.first, u64::MAX - span.last));
        let degrees = |first: u64, last: u64| Some([first.try_into().ok()?, last.try_into().ok()?]);
        let strings = spread(all.len(), MOST_STRINGS).map(|position| {
            let (span, count) = all[position];
            Some(JordanStrings { degrees: degrees(span.first, span.last)?, count: count.to_string() })
        });
        let failure = lefschetz.strong_failure().and_then(|map| degrees(map.degree, map.degree + map.power));
        Some(Self { strings: strings.collect::<Option<_>>()?, kinds: all.len() as u32, failure })
    }
}
