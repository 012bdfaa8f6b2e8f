//! The Hilbert function as bars, with the Jordan strings of ℓ under the degrees that they pass through.

mod sketch;

use sketch::{FULL_HEIGHT, HilbertBar};
pub use sketch::{HilbertSketch, JordanSketch};

use super::{Anchor, Figure, Ink, Region, Stroke, Target, point, round_step, text_width};
use crate::markup::{Formula, formula};

const TEXT: f64 = 14.0;
const TOP: f64 = 44.0;
const BASE: f64 = TOP + 130.0;
const FIRST_STRING: f64 = BASE + 44.0;
const STRING_GAP: f64 = 15.0;
const MARGIN: f64 = 22.0;
const WIDEST_STEP: f64 = 44.0;

/// Below this distance between degrees, bars merge into an area and strings lose their beads.
const NARROWEST_STEP: f64 = 6.0;

/// The plot, at most `width` wide. Each bar is a target whose key is its position in the sketch.
pub fn hilbert_plot(sketch: &HilbertSketch, jordan: Option<&JordanSketch>, width: f64) -> Figure {
    let counts =
        jordan.iter().flat_map(|jordan| &jordan.strings).map(|strings| text_width(&times(&strings.count), TEXT));
    let last_tick = text_width(&Formula::number(sketch.socle_degree()), TEXT);
    let right_margin = counts.fold(MARGIN.max(last_tick / 2.0 + 4.0), |margin, count| margin.max(count + 12.0));
    let degrees = f64::from(sketch.socle_degree()) + 1.0;
    let step = ((width - MARGIN - right_margin) / degrees).min(WIDEST_STEP);
    let rows = jordan.map_or(0, |jordan| jordan.strings.len());
    let natural_width = MARGIN + step * degrees + right_margin;
    let figure = Figure::new(
        natural_width.max(200.0),
        FIRST_STRING + STRING_GAP * rows as f64 - if rows == 0 { 16.0 } else { 0.0 },
    );
    let left = MARGIN + (figure.width - natural_width) / 2.0;
    let mut plot = Plot { figure, sketch, step, left };
    plot.bars();
    plot.values();
    plot.degree_axis();
    plot.symmetry();
    if let Some(jordan) = jordan {
        plot.strings(jordan);
    }
    plot.figure
}

/// A number short enough for a figure: exact, or its first three digits and its size.
fn short(digits: &str) -> Formula {
    if digits.len() <= 7 {
        return Formula::number(digits);
    }
    formula!("#…·10^#", Formula::number(format!("{}.{}", &digits[..1], &digits[1..3])), digits.len() - 1)
}

fn times(count: &str) -> Formula {
    if count == "1" { Formula::default() } else { formula!("×#", short(count)) }
}

fn top(bar: &HilbertBar) -> f64 {
    BASE - ((BASE - TOP) * f64::from(bar.height) / f64::from(FULL_HEIGHT)).max(0.8)
}

struct Plot<'a> {
    figure: Figure,
    sketch: &'a HilbertSketch,
    /// The distance between two degrees.
    step: f64,
    left: f64,
}

impl Plot<'_> {
    fn x(&self, degree: u32) -> f64 {
        self.left + (f64::from(degree) + 0.5) * self.step
    }

    fn is_mismatched(&self, degree: u32) -> bool {
        self.sketch.asymmetry.is_some_and(|low| degree == low || degree == self.sketch.socle_degree() - low)
    }

    fn bars(&mut self) {
        let bars = &self.sketch.bars;
        let has_bars = self.step >= NARROWEST_STEP;
        for (position, bar) in bars.iter().enumerate() {
            let x = self.x(bar.degree);
            let halfway = |neighbour: Option<&HilbertBar>, edge: f64| {
                neighbour.map_or(x + edge, |bar| (x + self.x(bar.degree)) / 2.0)
            };
            let from = halfway(bars.get(position.wrapping_sub(1)), -self.step / 2.0);
            let to = halfway(bars.get(position + 1), self.step / 2.0);
            // A wide column is a narrower one with a reach, which rounds its corners when it is lit.
            let reach = if to - from >= 10.0 { 4.0 } else { 0.0 };
            let bottom_right = point(to - reach, self.figure.height - reach);
            let corners = Figure::rectangle(point(from + reach, TOP - 14.0), bottom_right).into();
            self.figure.targets.push(Target {
                region: Region { corners, reach },
                keys: vec![position],
                lit_by_any: true,
            });
            if has_bars {
                let fill = if self.is_mismatched(bar.degree) { Ink::Error.faded(0.75) } else { Ink::Muted.faded(0.45) };
                let half = 0.38 * self.step;
                self.figure.polygon(Figure::rectangle(point(x - half, top(bar)), point(x + half, BASE)), fill);
            }
        }
        if !has_bars {
            let curve: Vec<_> = bars.iter().map(|bar| point(self.x(bar.degree), top(bar))).collect();
            let feet = [self.sketch.socle_degree(), 0].map(|degree| point(self.x(degree), BASE));
            self.figure.polygon([&curve[..], &feet].concat(), Ink::Muted.faded(0.3));
            self.figure.line(curve, Stroke::solid(Ink::Muted, 1.2));
        }
    }

    /// Every value if all of them fit, or else the largest.
    fn values(&mut self) {
        let bars = &self.sketch.bars;
        let all_fit = bars.iter().all(|bar| bar.value.len() as f64 * TEXT / 2.0 + 2.0 <= self.step);
        let middle = self.sketch.socle_degree() / 2;
        let peak = bars.iter().max_by_key(|bar| (bar.value.len(), &bar.value, u32::MAX - bar.degree.abs_diff(middle)));
        for bar in bars.iter().filter(|&bar| all_fit || Some(bar) == peak) {
            let value = short(&bar.value);
            let half = text_width(&value, TEXT) / 2.0;
            let x = self.x(bar.degree).max(half).min(self.figure.width - half);
            self.figure.label(point(x, top(bar) - 9.0), value, TEXT, Anchor::Middle, Ink::Text);
        }
    }

    fn degree_axis(&mut self) {
        let last = self.sketch.socle_degree();
        let ends = [point(self.left, BASE), point(self.x(last) + self.step / 2.0, BASE)];
        self.figure.line(ends, Stroke::solid(Ink::Text, 1.0));
        let room = text_width(&Formula::number(last), TEXT) + 8.0;
        let spacing = if self.step >= room { 1.0 } else { round_step(2.0 * room / self.step) };
        for degree in (0..last).step_by(spacing as usize).chain([last]) {
            if degree == last || f64::from(last - degree) * self.step >= room {
                let at = point(self.x(degree), BASE + 14.0);
                self.figure.line([point(at.x, BASE), point(at.x, BASE + 4.0)], Stroke::solid(Ink::Text, 1.0));
                self.figure.label(at, Formula::number(degree), TEXT, Anchor::Middle, Ink::Muted);
            }
        }
    }

    /// The axis of symmetry, or a bracket over the first two degrees that should agree and do not.
    fn symmetry(&mut self) {
        let last = self.sketch.socle_degree();
        let middle = (self.x(0) + self.x(last)) / 2.0;
        let Some(low) = self.sketch.asymmetry else {
            for (from, to) in [(16.0, TOP - 22.0), (TOP + 4.0, BASE)] {
                self.figure.line([point(middle, from), point(middle, to)], Stroke::dashed(Ink::Text, 1.0));
            }
            return self.figure.label(
                point(middle, 8.0),
                formula!("`axis of symmetry`"),
                TEXT,
                Anchor::Middle,
                Ink::Muted,
            );
        };
        let feet = self.sketch.bars.iter().filter(|bar| self.is_mismatched(bar.degree));
        let feet: Vec<_> = feet.map(|bar| point(self.x(bar.degree), top(bar) - 18.0)).collect();
        let bracket = [feet[0], point(feet[0].x, 20.0), point(feet[1].x, 20.0), feet[1]];
        self.figure.line(bracket, Stroke::dashed(Ink::Error, 1.0));
        self.figure.label(
            point(middle, 8.0),
            formula!("h(#) ≠ h(#)", low, last - low),
            TEXT,
            Anchor::Middle,
            Ink::Error,
        );
    }

    /// A line for each kind of string. Those that meet only one degree of a failing map are what makes it fail.
    fn strings(&mut self, jordan: &JordanSketch) {
        for degree in jordan.failure.into_iter().flatten() {
            let ends = [BASE + 28.0, self.figure.height - 4.0].map(|y| point(self.x(degree), y));
            self.figure.line(ends, Stroke::dashed(Ink::Error, 1.0));
        }
        for (row, strings) in jordan.strings.iter().enumerate() {
            let [first, last] = strings.degrees;
            let y = FIRST_STRING + STRING_GAP * row as f64;
            let meets = |degree| (first..=last).contains(&degree);
            let ink =
                if jordan.failure.is_some_and(|[from, to]| meets(from) != meets(to)) { Ink::Error } else { Ink::Text };
            self.figure.line([point(self.x(first), y), point(self.x(last), y)], Stroke::solid(ink, 1.2));
            let stride = if self.step >= 1.5 * NARROWEST_STEP { 1 } else { (last - first).max(1) };
            for degree in (first..=last).step_by(stride as usize) {
                self.figure.disc(point(self.x(degree), y), 2.6, ink);
            }
            self.figure.label(point(self.x(last) + 5.0, y), times(&strings.count), TEXT, Anchor::Start, ink);
        }
    }
}
