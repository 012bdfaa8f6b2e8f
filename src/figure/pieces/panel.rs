//! The hills of one table.

use std::ops::Range;

use super::axis::{DegreeAxis, Heights};
use super::{box_ink, box_key, note};
use crate::explain::boxes::{halved, sides};
use crate::figure::{Anchor, Figure, Ink, Paint, Point, Region, Stroke, Target, point, text_width};
use crate::markup::{Formula, formula};
use crate::recognise::Step;
use crate::table::Dissection;

const TEXT: f64 = 14.0;
const SMALL_TEXT: f64 = 11.0;
const HEADING: f64 = 12.0;
const ROW: f64 = 40.0;
const HILL: f64 = 21.0;
const SUM: f64 = 36.0;
const BADGE: f64 = 26.0;
const WIDEST_SIDES: f64 = 84.0;

/// The column of centres has room for "10.5 (+0.5)" from the start, so that the axis stays as a colour breaks.
const CENTRES: f64 = 72.0;

const MOST_HILLS: usize = 8;

/// A hill that would be lower than this share of its row is drawn that high.
const LOWEST_HILL: f64 = 0.25;

/// Where degrees are pooled, two centres that differ are drawn at least this far apart.
const NARROWEST_GAP: f64 = 9.0;

pub struct Panel<'a> {
    table: &'a Dissection,
    axis: DegreeAxis,
    /// How many boxes have been split off, and how many colours checked.
    known: usize,
    checked: usize,
    shown: Range<usize>,
    /// Where the axis starts and how long it is, and where the column of centres starts.
    left: f64,
    length: f64,
    right: f64,
    figure: Figure,
}

impl<'a> Panel<'a> {
    pub fn new(table: &'a Dissection, step: Step, width: f64) -> Self {
        let colours = table.colours();
        let (known, checked) = (step.boxes_known(table), step.colours_checked(table));
        let focus = match checked {
            0 => known,
            _ if table.is_glued => 0,
            _ if step == Step::Conclusion => (1..=colours).find(|&colour| table.twice_gap(colour) != 0).unwrap_or(0),
            _ => checked,
        };
        let start = (focus.min(colours) + 1).saturating_sub(MOST_HILLS);
        let shown = start..table.boxes.len().min(start + MOST_HILLS);

        let axis = DegreeAxis::new(table);
        let widest = |label: &dyn Fn(usize) -> Formula| {
            shown.clone().map(|number| text_width(&label(number), TEXT)).fold(0.0, f64::max)
        };
        let room_for_gaps = |direction: i64| {
            let gaps = shown.clone().skip(1).filter(|&colour| table.twice_gap(colour).signum() == direction);
            8.0 + if axis.has_bars() { 0.0 } else { NARROWEST_GAP * gaps.count() as f64 }
        };
        let (left, margin) = (BADGE + widest(&|at| sides_label(table, at)) + room_for_gaps(-1), room_for_gaps(1));
        let centres = widest(&|number| centre_label(table, number, true)).max(CENTRES) + 4.0;
        let length = axis.length((width - left - margin - centres).max(width / 3.0));
        let right = left + length + margin;
        Self { table, axis, known, checked, shown, left, length, right, figure: Figure::new(right + centres, 0.0) }
    }

    /// `before` is the panel that the hills are sliding from, with the share of the way that is left.
    pub fn draw(mut self, before: Option<(Panel, f64)>) -> Figure {
        let (mut centres, is_enlarged) = self.centres();
        if let Some((before, left)) = before {
            let earlier = before.centres().0;
            centres.iter_mut().zip(earlier).for_each(|(centre, earlier)| *centre += (earlier - *centre) * left);
        }
        let heights = self.axis.heights(self.table);
        let peak = |hill: &Heights| hill.weight * hill.highest_share();
        let highest = heights.iter().map(peak).fold(f64::MIN_POSITIVE, f64::max);

        for (x, word) in [(2.0, "box"), (self.right, "centre")] {
            self.figure.label(point(x, 7.0), Formula::upright(word), HEADING, Anchor::Start, Ink::Muted);
        }
        let has_values = heights[self.shown.clone()].iter().all(|hill| self.has_room_for(hill.counts.as_deref()));
        let mut base = 6.0;
        for (row, number) in self.shown.clone().enumerate() {
            base += ROW;
            self.rule(base, Ink::Faint);
            if row > 0 && number <= self.checked {
                self.plumb_line(number, point(centres[row - 1], base - ROW), point(centres[row], base));
            }
            if number < self.known {
                let height = HILL * (peak(&heights[number]) / highest).max(LOWEST_HILL);
                self.hill(number, &heights[number], point(centres[row], base), height, has_values);
            }
        }
        if self.table.colours() > 0 {
            base += SUM + 24.0;
            self.sum(&heights, base);
        }
        self.degrees(base);
        if self.shown.len() < self.table.boxes.len() {
            let Range { start, end } = self.shown;
            let rest = if self.known == heights.len() { "; the sum has them all." } else { "." };
            let text = format!("Boxes {start} to {} of {}{rest}", end - 1, heights.len());
            note(&mut self.figure, Formula::upright(text), Ink::Muted);
        }
        if is_enlarged && self.known > 1 {
            note(&mut self.figure, formula!("`Gaps between centres are enlarged.`"), Ink::Muted);
        }
        self.figure
    }

    fn x(&self, degree: f64) -> f64 {
        self.left + self.length * self.axis.share(degree)
    }

    fn true_centre(&self, number: usize) -> f64 {
        self.x(self.table.boxes[number].twice_centre() as f64 / 2.0)
    }

    /// Where the centre of each hill that is shown is drawn, and whether a gap had to be enlarged to be seen.
    fn centres(&self) -> (Vec<f64>, bool) {
        let (mut centres, mut is_enlarged) = (vec![self.true_centre(self.shown.start)], false);
        for colour in self.shown.clone().skip(1) {
            let mut gap = self.true_centre(colour) - self.true_centre(colour - 1);
            let direction = self.table.twice_gap(colour).signum() as f64;
            if !self.axis.has_bars() && direction != 0.0 && gap.abs() < NARROWEST_GAP {
                (gap, is_enlarged) = (direction * NARROWEST_GAP, true);
            }
            centres.push(centres[centres.len() - 1] + gap);
        }
        (centres, is_enlarged)
    }

    fn rule(&mut self, y: f64, ink: Ink) {
        self.figure.line([point(self.left, y), point(self.left + self.length, y)], Stroke::solid(ink, 1.0));
    }

    /// A colour as the line that hangs from the centre of the hill above. It meets its own hill's if it balances.
    fn plumb_line(&mut self, colour: usize, above: Point, own: Point) {
        let (top, foot) = (above + point(0.0, 6.0), point(above.x, own.y));
        let (met, missed) =
            if self.table.is_glued { (Ink::Muted, Ink::Muted) } else { (Ink::Colour(colour), Ink::Error) };
        if self.table.twice_gap(colour) == 0 {
            return self.figure.line([top, own], Stroke::solid(met, 1.8));
        }
        self.figure.line([top, foot], Stroke::dashed(missed, 1.5));
        self.figure.line([foot, foot + point(0.0, 5.0), own + point(0.0, 5.0)], Stroke::solid(missed, 2.0));
    }

    /// One row: the box's number and sides, its hill balanced on its centre, and that centre as a number.
    fn hill(&mut self, number: usize, heights: &Heights, centre: Point, height: f64, has_values: bool) {
        let (ink, middle) = (box_ink(number), centre.y - 10.0);
        let origin = point(self.left + centre.x - self.true_centre(number), centre.y);
        let tops: Vec<f64> = heights.shares.iter().map(|share| height * share / heights.highest_share()).collect();
        self.band(origin, &vec![0.0; tops.len()], &tops, ink.faded(0.5));
        self.values(origin, &tops, heights.counts.as_deref().filter(|_| has_values));
        self.figure.polygon([centre, centre + point(4.5, 7.0), centre + point(-4.5, 7.0)], ink);

        self.figure.disc(point(11.0, middle), 9.5, ink);
        let size = if number < 100 { 13.0 } else { 9.0 };
        self.figure.label(point(11.0, middle + 0.5), Formula::number(number), size, Anchor::Middle, Ink::Paper);
        self.figure.label(point(BADGE, middle), sides_label(self.table, number), TEXT, Anchor::Start, Ink::Text);
        let is_off = !self.table.is_glued && (1..=self.checked).contains(&number) && self.table.twice_gap(number) != 0;
        let (label, ink) = (centre_label(self.table, number, is_off), if is_off { Ink::Error } else { Ink::Text });
        self.figure.label(point(self.right, middle), label, TEXT, Anchor::Start, ink);

        let corners =
            Figure::rectangle(point(4.0, centre.y - ROW + 12.0), point(self.figure.width - 4.0, centre.y + 4.0));
        let (region, keys) = (Region { corners: corners.into(), reach: 4.0 }, vec![box_key(self.table.table, number)]);
        self.figure.targets.push(Target { region, keys, lit_by_any: true });
    }

    /// The hills piled up, as far as they are known: the whole sum would tell the verdict before its time.
    fn sum(&mut self, hills: &[Heights], base: f64) {
        let columns = 0..self.axis.columns;
        let total = |column: usize| hills.iter().map(|hill| hill.weight * hill.shares[column]).sum::<f64>();
        let scale = SUM / columns.clone().map(total).fold(f64::MIN_POSITIVE, f64::max);
        let (origin, mut tops) = (point(self.left, base), vec![0.0; columns.len()]);
        // Boxes that have no row of their own are drawn as one.
        let Range { start, end } = self.shown;
        let layers = std::iter::once(0..start).chain((start..end).map(|at| at..at + 1)).chain(Some(end..hills.len()));
        let known = self.known;
        for layer in layers.map(|layer| layer.start..layer.end.min(known)).filter(|layer| !layer.is_empty()) {
            let has_row = self.shown.contains(&layer.start);
            let fill = if has_row { box_ink(layer.start).faded(0.5) } else { Ink::Faint.faded(0.6) };
            let feet = tops.clone();
            for hill in &hills[layer] {
                tops.iter_mut().zip(&hill.shares).for_each(|(top, share)| *top += scale * hill.weight * share);
            }
            self.band(origin, &feet, &tops, fill);
        }
        let count =
            |column: usize| hills[..known].iter().map(|hill| Some(hill.counts.as_ref()?[column])).sum::<Option<u64>>();
        let counts: Option<Vec<u64>> = columns.map(count).collect();
        self.values(origin, &tops, counts.as_deref().filter(|_| self.has_room_for(counts.as_deref())));
        self.figure.label(point(2.0, base - 10.0), formula!("`sum`"), TEXT, Anchor::Start, Ink::Text);
    }

    fn column_width(&self) -> f64 {
        self.length / self.axis.columns as f64
    }

    /// Fills each column between two heights.
    fn band(&mut self, origin: Point, feet: &[f64], tops: &[f64], fill: Paint) {
        let width = self.column_width();
        let at = |column: usize, across: f64, height: f64| origin + point((column as f64 + across) * width, -height);
        let mut filled = (0..tops.len()).filter(|&column| tops[column] > feet[column]);
        if self.axis.has_bars() {
            for column in filled {
                let [foot, top] = [at(column, 0.08, feet[column]), at(column, 0.92, tops[column])];
                self.figure.polygon(Figure::rectangle(top, foot), fill);
            }
        } else if let Some(first) = filled.next() {
            let last = filled.next_back().unwrap_or(first);
            let edge = |heights: &[f64]| -> Vec<Point> {
                let middles = (first..=last).map(|column| at(column, 0.5, heights[column]));
                [at(first, 0.0, heights[first])]
                    .into_iter()
                    .chain(middles)
                    .chain([at(last, 1.0, heights[last])])
                    .collect()
            };
            self.figure.polygon(edge(tops).into_iter().chain(edge(feet).into_iter().rev()).collect::<Vec<_>>(), fill);
        }
    }

    fn has_room_for(&self, counts: Option<&[u64]>) -> bool {
        counts.is_some_and(|counts| counts.iter().all(|&count| value_width(count) + 2.0 <= self.column_width()))
    }

    /// The number above each bar.
    fn values(&mut self, origin: Point, tops: &[f64], counts: Option<&[u64]>) {
        let width = self.column_width();
        for (column, &count) in counts.unwrap_or_default().iter().enumerate().filter(|&(_, &count)| count > 0) {
            let (at, half) =
                (origin + point((column as f64 + 0.5) * width, -tops[column] - 6.0), value_width(count) / 2.0);
            // The line between two centres passes behind it.
            self.figure.polygon(Figure::rectangle(at - point(half, 5.5), at + point(half, 5.0)), Ink::Paper.faded(0.8));
            self.figure.label(at, Formula::number(count), SMALL_TEXT, Anchor::Middle, Ink::Text);
        }
    }

    fn degrees(&mut self, base: f64) {
        let y = base + if self.table.colours() > 0 { 12.0 } else { 17.0 };
        self.rule(base, Ink::Text);
        let room = text_width(&Formula::number(self.axis.span[1] as i64), HEADING) + 7.0;
        for degree in self.axis.ticks(self.length / room) {
            let at = point(self.x(degree as f64), y);
            self.figure.line([point(at.x, base), point(at.x, base + 3.0)], Stroke::solid(Ink::Text, 1.0));
            self.figure.label(at, Formula::number(degree), HEADING, Anchor::Middle, Ink::Muted);
        }
        if room < 40.0 {
            self.figure.label(point(self.right, y), formula!("`degree`"), HEADING, Anchor::Start, Ink::Muted);
        }
        self.figure.height = y + 10.0;
    }
}

fn value_width(count: u64) -> f64 {
    text_width(&Formula::number(count), SMALL_TEXT)
}

/// "2 × 9 × 7", where that fits.
fn sides_label(table: &Dissection, number: usize) -> Formula {
    let part = &table.boxes[number];
    let label = if part.is_empty() { formula!("`empty`") } else { Formula::upright(sides(part, "×")) };
    if text_width(&label, TEXT) <= WIDEST_SIDES { label } else { Formula::default() }
}

/// "7.5"; or "7 (−0.5)", with its distance from the centre above.
fn centre_label(table: &Dissection, number: usize, with_gap: bool) -> Formula {
    let centre = halved(table.boxes[number].twice_centre());
    match if with_gap && number > 0 { table.twice_gap(number) } else { 0 } {
        0 => Formula::upright(centre),
        gap => Formula::upright(format!("{centre} ({}{})", if gap > 0 { "+" } else { "" }, halved(gap))),
    }
}
