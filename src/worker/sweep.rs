//! The members of a family, for its map or its list. Several workers share them out.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::explain::about_the_formula_alone;
use crate::explain::sweep::row_in_brief;
use crate::family::{
    Colouring, Filter, IdealFamily, Member, MemberRow, NoFamily, ParameterAxis, Questions, Request, Shade,
};
use crate::markup::{Prose, prose};
use crate::read::Scope;
use crate::report::sweep::Csv;

/// The page keeps every row, so it takes no more than this.
const MOST_MEMBERS: usize = 50_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SweepMembers {
    pub text: String,
    pub questions: Questions,
    /// The name of a filter. The work on a member ends when that leaves it out.
    pub only: Option<String>,
    /// Those of a map, whose members are then placed by their cells. A list has none, and numbers its members.
    pub axes: Vec<ParameterAxis>,
    pub fixed: Vec<(String, i64)>,
    /// This worker's number, and how many there are.
    pub share: (usize, usize),
    /// The positions that have their row already, in rising order.
    pub done: Vec<usize>,
}

impl Job for SweepMembers {
    const NAME: &'static str = "sweep";
    type Reply = SweepReply;
}

#[derive(Serialize, Deserialize)]
pub enum SweepReply {
    /// From the first worker, before its rows.
    Outline(Outline),
    /// Before the first row that has an ideal.
    Reading(HowRead),
    Row(Row),
}

#[derive(Default, Serialize, Deserialize)]
pub struct Outline {
    /// Why there are no members, if the family is refused.
    pub refusal: Prose,
    pub csv_header: String,
    /// The position of each member in rising order, and its line of CSV until it has a row.
    pub members: Vec<(usize, String)>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct HowRead {
    /// That of the properties, unless it is a parameter.
    pub characteristic: Option<u32>,
    /// The sentences that were not understood.
    pub caveat: Prose,
    /// That the characteristic is not the one of the text.
    pub note: Prose,
}

#[derive(Serialize, Deserialize)]
pub struct Row {
    pub position: usize,
    /// Those of the parameters with a range, and of the derived letters.
    pub values: Vec<(String, i64)>,
    pub shade: Shade,
    /// Whether the statement in letters covers it.
    pub is_covered: bool,
    /// For a list all its answers, and for a map why its answer is missing.
    pub words: String,
    pub csv: String,
    /// A bit for each filter.
    kept: u32,
    undecided: u32,
}

impl Row {
    /// As [`Filter::keeps`].
    pub fn is_kept_by(&self, filter: Filter) -> Option<bool> {
        let has = |bits: u32| bits >> filter as u32 & 1 == 1;
        (!has(self.undecided)).then(|| has(self.kept))
    }
}

pub fn run(job: SweepMembers, reply: &mut dyn FnMut(SweepReply)) {
    let SweepMembers { questions, share: (share, shares), .. } = job;
    let only = job.only.as_deref().and_then(Filter::named).into_iter().collect();
    let request =
        Request { questions, only, fixed: job.fixed.clone(), most_members: MOST_MEMBERS, ..Request::default() };
    let family = match IdealFamily::new((&job.text).into(), request) {
        Ok(family) => family,
        Err(error) => {
            let is_large = matches!(error, NoFamily::TooLarge(..) | NoFamily::TooMany(_));
            let advice = if is_large { " on the page. The command line sweeps more" } else { "" };
            let refusal = prose!("The members cannot be shown: ##.", error.to_string(), advice);
            return reply(SweepReply::Outline(Outline { refusal, ..Outline::default() }));
        }
    };
    let csv = Csv::new(Questions { slp: questions.wlp || questions.slp, ..questions });
    let mut members: Vec<(usize, Vec<i64>)> = family
        .members()
        .enumerate()
        .map(|(number, member)| (job.cell(&family, &member).unwrap_or(number), member))
        .collect();
    members.sort_by_key(|&(position, _)| position);
    if share == 0 {
        let members = members.iter().map(|(position, member)| (*position, csv.line(&family, member, None))).collect();
        reply(SweepReply::Outline(Outline { refusal: Prose::default(), csv_header: csv.header(&family), members }));
    }

    // Only a map marks what the statement in letters leaves out.
    let scope = job.axes.first().and_then(|_| Scope::of(&job.text));
    let mut is_reading_told = false;
    let open = members.into_iter().filter(|(position, _)| job.done.binary_search(position).is_err());
    for (position, member) in open.skip(share).step_by(shares) {
        let mut row = family.row(&member);
        if let Ok(answer) = &row
            && !std::mem::replace(&mut is_reading_told, true)
        {
            reply(SweepReply::Reading(HowRead::of(&family, answer)));
        }
        let (shade, words) = (Shade::of(&row, Colouring::of(questions)), job.words(&row));
        row.iter_mut().for_each(fill_in_strong_property);
        reply(SweepReply::Row(Row {
            position,
            values: named_values(&family, &member, |axis| axis.values.len() > 1),
            shade,
            is_covered: scope.as_ref().is_none_or(|scope| scope.covers(&named_values(&family, &member, |_| true))),
            words,
            csv: csv.line(&family, &member, Some(&row)),
            kept: filters_that_say(Some(true), &row),
            undecided: filters_that_say(None, &row),
        }));
    }
}

/// A bit for each.
fn filters_that_say(is_kept: Option<bool>, row: &MemberRow) -> u32 {
    let agrees = |filter: &Filter| row.as_ref().ok().and_then(|member| filter.keeps(member)) == is_kept;
    Filter::ALL.into_iter().filter(agrees).map(|filter| 1 << filter as u32).sum()
}

impl SweepMembers {
    /// As [`crate::family::Plane::cell`] numbers them. A list has no cells.
    fn cell(&self, family: &IdealFamily, member: &[i64]) -> Option<usize> {
        self.axes.first()?;
        self.axes.iter().try_fold(0, |cell, axis| {
            let value = member[family.axes().iter().position(|own| own.name == axis.name)?];
            Some(cell * axis.values.len() + axis.values.binary_search(&value).ok()?)
        })
    }

    fn words(&self, row: &MemberRow) -> String {
        match row {
            _ if self.axes.is_empty() => row_in_brief(row),
            Ok(member) => member.why_unknown().join("; "),
            Err(refusal) => refusal.message.clone(),
        }
    }
}

impl HowRead {
    fn of(family: &IdealFamily, member: &Member) -> Self {
        let is_parameter = family.axes().iter().any(|axis| axis.is_characteristic);
        Self {
            characteristic: member.characteristic.filter(|_| !is_parameter).map(|characteristic| characteristic.get()),
            caveat: about_the_formula_alone(&member.unread),
            note: member.notes.last().filter(|_| member.is_field_overridden).map(Prose::text).unwrap_or_default(),
        }
    }
}

/// For the CSV of a map of the weak property, which is not kept waiting for the strong one.
fn fill_in_strong_property(member: &mut Member) {
    if let (Some(weak), None) = (&member.wlp, &member.slp) {
        member.slp = Some(if *weak == Ok(true) { Err("the SLP was not asked for".into()) } else { weak.clone() });
    }
}

/// Those of some parameters, and of the derived letters.
fn named_values(family: &IdealFamily, member: &[i64], is_wanted: fn(&ParameterAxis) -> bool) -> Vec<(String, i64)> {
    let wanted = family.axes().iter().zip(member).filter(|(axis, _)| is_wanted(axis));
    let derived = family.derived_names().zip(family.derived_values(member));
    let derived = derived.filter_map(|(name, value)| Some((name.to_owned(), value?)));
    wanted.map(|(axis, &value)| (axis.name.clone(), value)).chain(derived).collect()
}
