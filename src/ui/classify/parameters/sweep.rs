//! The question that a map or a list answers, and its rows as they come.

use std::time::Duration;

use leptos::prelude::*;

use crate::family::{Colouring, FamilyMap, Filter, Plane, Questions, Shade};
use crate::ui::answer::{Answer, Question, cancel_button};
use crate::worker::sweep::{HowRead, Outline, Row, SweepMembers, SweepReply};

/// Each may hold a large matrix, so there are never more.
const MOST_WORKERS: usize = 4;

#[derive(Clone, PartialEq)]
pub struct Sweep {
    pub text: String,
    /// There are none while the characteristic is not a prime.
    pub questions: Option<Questions>,
    /// A filter that spares the workers the other questions about the members that it leaves out.
    pub only: Option<Filter>,
    /// A list has none, and takes every member.
    pub plane: Option<Plane>,
}

/// The members of a map or a list, as far as they are answered.
pub struct Rows {
    plane: Option<Plane>,
    colouring: Colouring,
    pub outline: Option<Outline>,
    pub reading: HowRead,
    by_position: Vec<Option<Row>>,
    answered: usize,
}

impl Question for Sweep {
    type Job = SweepMembers;
    type Answer = Rows;

    // Thousands of rows may arrive in a second, and a map that showed each would blink at every step of a slider.
    const REDRAW: Duration = Duration::from_millis(150);

    fn blank(&self) -> Rows {
        let (plane, colouring) = (self.plane.clone(), Colouring::of(self.questions.unwrap_or_default()));
        let outline = self.questions.is_none().then(Outline::default);
        Rows { plane, colouring, outline, reading: HowRead::default(), by_position: Vec::new(), answered: 0 }
    }

    fn jobs(&self, so_far: &Rows) -> Vec<SweepMembers> {
        let Some(questions) = self.questions.filter(|_| !so_far.is_complete()) else { return Vec::new() };
        let cores = window().navigator().hardware_concurrency() as usize;
        // Verdicts alone take less time than a second worker takes to start.
        let shares = if questions == Questions::default() { 1 } else { cores.clamp(1, MOST_WORKERS) };
        let job = |share| SweepMembers {
            text: self.text.clone(),
            questions,
            only: self.only.map(|filter| filter.name().into()),
            axes: self.plane.iter().flat_map(Plane::axes).cloned().collect(),
            fixed: self.plane.iter().flat_map(Plane::fixed_values).map(|(name, value)| (name.into(), value)).collect(),
            share: (share, shares),
            done: so_far.all().map(|row| row.position).collect(),
        };
        (0..shares).map(job).collect()
    }

    fn take_in(&self, rows: &mut Rows, reply: SweepReply) {
        match reply {
            SweepReply::Outline(outline) => rows.outline = Some(outline),
            SweepReply::Reading(reading) => rows.reading = reading,
            SweepReply::Row(row) => {
                let position = row.position;
                rows.by_position.resize_with(rows.by_position.len().max(position + 1), || None);
                rows.answered += usize::from(rows.by_position[position].replace(row).is_none());
            }
        }
    }
}

impl Rows {
    pub fn at(&self, position: usize) -> Option<&Row> {
        self.by_position.get(position)?.as_ref()
    }

    /// In the order of their positions.
    pub fn all(&self) -> impl Iterator<Item = &Row> {
        self.by_position.iter().flatten()
    }

    pub fn member_count(&self) -> usize {
        self.outline.as_ref().map_or(0, |outline| outline.members.len())
    }

    pub fn is_complete(&self) -> bool {
        self.outline.is_some() && self.answered == self.member_count()
    }

    pub fn is_map(&self) -> bool {
        self.plane.is_some()
    }

    pub fn map(&self) -> Option<FamilyMap> {
        let mut map = FamilyMap::pending(self.plane.clone()?, self.colouring);
        if let Some(outline) = self.outline.as_ref().filter(|outline| !outline.csv_header.is_empty()) {
            map.shades.fill(Shade::Blank);
            outline.members.iter().for_each(|&(cell, _)| map.shades[cell] = Shade::Pending);
        }
        for row in self.all() {
            map.shades[row.position] = row.shade;
            map.uncovered.extend((!row.is_covered).then_some(row.position));
        }
        (map.characteristic, map.is_qualified) = (self.reading.characteristic, !self.reading.caveat.0.is_empty());
        Some(map)
    }

    /// The rows that are wanted. Members without a row are always there, so that the file shows what is missing.
    pub fn csv(&self, is_wanted: &dyn Fn(&Row) -> bool) -> String {
        let Some(Outline { csv_header, members, .. }) = &self.outline else { return String::new() };
        let mut csv = format!("{csv_header}\n");
        for (position, unanswered) in members {
            let line = self.at(*position).map_or(Some(unanswered), |row| is_wanted(row).then_some(&row.csv));
            line.inspect(|line| csv.extend([line, "\n"]));
        }
        csv
    }
}

/// A bar and one button, for as long as some member has no row.
pub fn progress(sweep: Answer<Sweep>) -> AnyView {
    let counts = Memo::new(move |_| {
        sweep.with_current(|rows| (rows.is_complete(), rows.answered, rows.member_count())).unwrap_or_default()
    });
    view! {
        <span class="field map-progress" hidden=move || counts.get().0>
            <progress aria-label="Members done" max=move || counts.get().2.max(1).to_string() value=move || counts.get().1.to_string()></progress>
            {cancel_button(&[sweep.work], "Continue")}
        </span>
    }
    .into_any()
}
