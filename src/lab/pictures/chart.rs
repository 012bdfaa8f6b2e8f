//! Axes, rules and a legend.

use super::SMALL_TEXT;
use crate::figure::{Anchor, Figure, Ink, Point, Stroke, point, round_step, text_width};
use crate::markup::Formula;

const LEFT: f64 = 50.0;
const RIGHT: f64 = 18.0;
const TOP: f64 = 36.0;
const BOTTOM: f64 = 44.0;
const HEIGHT: f64 = 250.0;

pub struct ChartAxis {
    pub title: &'static str,
    pub from: f64,
    pub to: f64,
    pub ticks: Vec<(f64, String)>,
}

impl ChartAxis {
    /// About four ticks at round numbers, which are whole if `least_step` is 1.
    pub fn linear(title: &'static str, from: f64, to: f64, least_step: f64) -> Self {
        let step = round_step(((to - from) / 5.0).max(least_step));
        let decimals = (-step.log10()).ceil().max(0.0) as usize;
        let multiples = (from / step).ceil() as i64..=(to / step + 1e-9).floor() as i64;
        let ticks = multiples.map(|multiple| multiple as f64 * step).map(|at| (at, format!("{at:.decimals$}")));
        Self { title, from, to, ticks: ticks.collect() }
    }

    fn fraction(&self, value: f64) -> f64 {
        ((value - self.from) / (self.to - self.from)).clamp(0.0, 1.0)
    }
}

pub struct Chart {
    pub figure: Figure,
    across: ChartAxis,
    up: ChartAxis,
    /// The legend grows leftwards from the top right corner.
    legend_start: f64,
}

impl Chart {
    pub fn new(width: f64, across: ChartAxis, up: ChartAxis) -> Self {
        let mut chart = Self { figure: Figure::new(width, HEIGHT), across, up, legend_start: width - RIGHT };
        let mut marks = Figure::default();
        let mut label =
            |at, text: &str, anchor| marks.label(at, Formula::upright(text), SMALL_TEXT, anchor, Ink::Muted);
        for (value, text) in &chart.across.ticks {
            label(chart.at(*value, chart.up.from) + point(0.0, 15.0), text, Anchor::Middle);
        }
        for (value, text) in &chart.up.ticks {
            label(chart.at(chart.across.from, *value) - point(8.0, 0.0), text, Anchor::End);
        }
        label(point((LEFT + width - RIGHT) / 2.0, HEIGHT - 10.0), chart.across.title, Anchor::Middle);
        marks.label(point(2.0, 12.0), Formula::upright(chart.up.title), 16.0, Anchor::Start, Ink::Text);
        for &(value, _) in &chart.up.ticks {
            marks
                .line([chart.across.from, chart.across.to].map(|x| chart.at(x, value)), Stroke::solid(Ink::Faint, 1.0));
        }
        chart.figure.place(marks, Point::default());
        chart
    }

    /// Where a pair of values lies; one that is out of range lies on the edge.
    pub fn at(&self, across: f64, up: f64) -> Point {
        let (width, height) = (self.figure.width - LEFT - RIGHT, HEIGHT - TOP - BOTTOM);
        point(LEFT + width * self.across.fraction(across), TOP + height * (1.0 - self.up.fraction(up)))
    }

    /// Adds a name to the legend, and gives the centre of the room left for its mark.
    pub fn legend(&mut self, name: &str) -> Point {
        let name = Formula::upright(name);
        let start = self.legend_start - text_width(&name, SMALL_TEXT);
        self.figure.label(point(start, 12.0), name, SMALL_TEXT, Anchor::Start, Ink::Text);
        self.legend_start = start - 42.0;
        point(start - 16.0, 12.0)
    }
}
