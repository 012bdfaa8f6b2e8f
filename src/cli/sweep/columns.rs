//! The rows of a sweep as a table for people.

use crate::explain::sweep::{answer_in_brief, obstruction_in_brief, primes_in_brief, verdict_in_brief};
use crate::family::{IdealFamily, Known, Member, MemberRow, Questions};
use crate::invariants::FailingPrimes;

/// A heading, the width that most cells fit in, and the cell of a member.
type Column = (&'static str, usize, fn(&Member) -> Option<String>);

pub struct Columns {
    /// Those of the parameters, and then of the derived letters.
    widths: Vec<usize>,
    answers: Vec<Column>,
}

impl Columns {
    pub fn new(family: &IdealFamily) -> Self {
        let Questions { symmetric, wlp, slp, primes, .. } = family.questions();
        let answers: [(bool, Column); 6] = [
            (true, ("verdict", 17, |member| Some(verdict_in_brief(member.verdict).into()))),
            (symmetric, ("symmetric", 9, |member| yes_or_no(&member.symmetric))),
            (wlp, ("WLP", 7, |member| Some(answer_in_brief(member.wlp.as_ref()?).into()))),
            (slp, ("SLP", 7, |member| Some(answer_in_brief(member.slp.as_ref()?).into()))),
            (primes, ("WLP fails in", 24, |member| list(&member.wlp_primes))),
            (primes, ("SLP fails in", 24, |member| list(&member.slp_primes))),
        ];
        // Rows are printed as they come, so the widest values are guessed to be at the ends of the ranges.
        let ends = [<[i64]>::first, <[i64]>::last].map(|end| {
            values(family, &family.axes().iter().filter_map(|axis| end(&axis.values).copied()).collect::<Vec<_>>())
        });
        let width = |(at, name): (usize, &str)| name.chars().count().max(ends[0][at].len()).max(ends[1][at].len());
        Self {
            widths: names(family).enumerate().map(width).collect(),
            answers: answers.into_iter().filter(|(is_asked, _)| *is_asked).map(|(_, column)| column).collect(),
        }
    }

    pub fn header(&self, family: &IdealFamily) -> String {
        let headings = self.answers.iter().map(|(heading, width, _)| format!("{heading:width$}  "));
        (self.aligned(names(family)) + &headings.collect::<String>()).trim_end().into()
    }

    pub fn line(&self, family: &IdealFamily, member: &[i64], row: &MemberRow) -> String {
        let mut line = self.aligned(values(family, member).iter().map(String::as_str));
        match row {
            Ok(member) => {
                for (_, width, cell) in &self.answers {
                    line += &format!("{:width$}  ", cell(member).unwrap_or_default());
                }
                line += &member.why_unknown().join("; ");
                line.extend(member.verdict.obstruction().filter(|_| self.answers.len() == 1).map(obstruction_in_brief));
            }
            Err(refusal) => line.extend(["error: ", &refusal.message]),
        }
        line.trim_end().into()
    }

    fn aligned<'a>(&self, cells: impl Iterator<Item = &'a str>) -> String {
        cells.zip(&self.widths).map(|(cell, width)| format!("{cell:>width$}  ")).collect()
    }
}

fn names(family: &IdealFamily) -> impl Iterator<Item = &str> {
    family.axes().iter().map(|axis| &*axis.name).chain(family.derived_names())
}

fn values(family: &IdealFamily, member: &[i64]) -> Vec<String> {
    let values = member.iter().copied().map(Some).chain(family.derived_values(member));
    values.map(|value| value.map_or("-".into(), |value| value.to_string())).collect()
}

fn yes_or_no(answer: &Option<Known<bool>>) -> Option<String> {
    Some(answer.as_ref()?.as_ref().map_or("unknown", |&holds| if holds { "yes" } else { "no" }).into())
}

fn list(answer: &Option<Known<FailingPrimes>>) -> Option<String> {
    Some(answer.as_ref()?.as_ref().map_or("unknown".into(), |primes| primes_in_brief(primes, ", ")))
}
