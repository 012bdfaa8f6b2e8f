//! Families: the ideals that one text gives as its parameters run through the values that meet its conditions.

mod map;
mod member;
mod questions;
mod tally;
#[cfg(test)]
mod tests;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use thiserror::Error;

pub use map::{Colouring, FamilyMap, MAX_CELLS, Plane, Shade};
pub use member::{Known, Member, MemberRow, MemberVerdict};
pub use questions::{Filter, Questions};
pub use tally::{Count, Tally};

use crate::algebra::limits::{Budget, grouped};
use crate::invariants::Characteristic;
use crate::read::{Asked, FamilyText, Parameter, Passage, ReadError, Space};

/// The most members in one sweep.
pub const MAX_MEMBERS: usize = 10_000_000;

/// The most steps of arithmetic in the search for the members: some seconds.
const MAX_SEARCH_STEPS: u64 = 2_000_000_000;

/// A parameter with the values that it takes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ParameterAxis {
    pub name: String,
    pub values: Vec<i64>,
    pub is_characteristic: bool,
}

impl From<&Parameter> for ParameterAxis {
    fn from(parameter: &Parameter) -> Self {
        Self {
            name: parameter.name.clone(),
            values: parameter.values(),
            is_characteristic: parameter.is_characteristic,
        }
    }
}

impl ParameterAxis {
    /// Those of the parameters that take several values.
    pub fn ranges(parameters: &[Parameter]) -> Vec<Self> {
        parameters.iter().map(Self::from).filter(|axis| axis.values.len() > 1).collect()
    }
}

/// Which members are wanted, and what of them.
pub struct Request {
    pub questions: Questions,
    /// The work on a member ends as soon as one of these leaves it out.
    pub only: Vec<Filter>,
    /// One of several ideals in the text.
    pub pick: Option<String>,
    /// A range of characteristics from outside the text. It becomes the last parameter.
    pub characteristics: Option<ParameterAxis>,
    /// Parameters that are to take only one of their values.
    pub fixed: Vec<(String, i64)>,
    pub most_members: usize,
}

impl Default for Request {
    fn default() -> Self {
        let (questions, only, pick, characteristics, fixed) = Default::default();
        Self { questions, only, pick, characteristics, fixed, most_members: MAX_MEMBERS }
    }
}

pub struct IdealFamily {
    text: FamilyText,
    space: Space,
    /// Those of the text, and then that of the request.
    axes: Vec<ParameterAxis>,
    request: Request,
    member_count: usize,
}

/// Why a text cannot be swept at all.
#[derive(Debug, Error)]
pub enum NoFamily {
    #[error(transparent)]
    Unreadable(#[from] ReadError),
    #[error("the family has {} members, and the limit is {}", grouped(.0), grouped(.1))]
    TooLarge(BigUint, usize),
    #[error("the family has more than {} members, which is the limit", grouped(.0))]
    TooMany(usize),
    #[error("the range of the characteristic holds no prime")]
    NoPrime,
    #[error("the characteristic is given twice: the text already has the parameter {0}")]
    TwoCharacteristics(String),
}

impl IdealFamily {
    /// Parses the text and counts its members.
    pub fn new(text: Passage, mut request: Request) -> Result<Self, NoFamily> {
        let text = FamilyText::new(text)?;
        let (mut space, mut axes) = (text.space().clone(), Vec::new());
        for (position, parameter) in text.parameters().iter().enumerate() {
            if let Some(&(_, value)) = request.fixed.iter().find(|(name, _)| *name == parameter.name) {
                space.fix(position, value);
            }
            axes.push(ParameterAxis { values: space.values()[position].clone(), ..parameter.into() });
        }
        let outer = request.characteristics.as_ref();
        let is_in_the_way = |own: &&ParameterAxis| match outer {
            Some(outer) => own.is_characteristic || own.name == outer.name,
            None => own.is_characteristic && request.questions.characteristic.is_some(),
        };
        if let Some(own) = axes.iter().find(is_in_the_way) {
            return Err(NoFamily::TwoCharacteristics(own.name.clone()));
        }
        axes.extend(outer.cloned());

        let (most, fields) = (request.most_members, outer.map_or(1, |outer| outer.values.len()));
        let most_ideals = most.checked_div(fields).ok_or(NoFamily::NoPrime)?;
        let member_count = match space.count(most_ideals, &mut Budget::new(MAX_SEARCH_STEPS, 0))? {
            Some(ideals) => ideals * fields,
            None if space.is_rectangle() => {
                return Err(NoFamily::TooLarge(
                    axes.iter().map(|axis| BigUint::from(axis.values.len())).product(),
                    most,
                ));
            }
            None => return Err(NoFamily::TooMany(most)),
        };
        request.only.sort();
        request.questions = request.only.iter().fold(request.questions, |questions, filter| filter.added_to(questions));
        Ok(Self { text, space, axes, request, member_count })
    }

    /// A mistake that would be the answer for every member.
    pub fn refusal(&self) -> Option<ReadError> {
        let first = self.space.clone().into_members().next()?;
        let error = self.text.read(&first, Asked { pick: self.request.pick.as_deref(), characteristic: None }).err()?;
        (first.is_empty() || !error.depends_on_values()).then_some(error)
    }

    pub fn text(&self) -> &str {
        self.text.text()
    }

    pub fn axes(&self) -> &[ParameterAxis] {
        &self.axes
    }

    /// Those that were asked, and those that the filters need.
    pub fn questions(&self) -> Questions {
        self.request.questions
    }

    pub fn filters(&self) -> &[Filter] {
        &self.request.only
    }

    pub fn member_count(&self) -> usize {
        self.member_count
    }

    /// Each member as its value on each axis, with the last axis changing fastest.
    pub fn members(&self) -> impl Iterator<Item = Vec<i64>> + Send + use<> {
        let outer = self.request.characteristics.as_ref().map(|outer| outer.values.clone());
        self.space.clone().into_members().flat_map(move |own| match &outer {
            Some(fields) => fields.iter().map(|&field| [&own[..], &[field]].concat()).collect(),
            None => vec![own],
        })
    }

    /// The letters that are worked out from the parameters.
    pub fn derived_names(&self) -> impl Iterator<Item = &str> {
        self.text.derived_names()
    }

    /// Their values in a member. One that is not a whole number has none, and its member is refused.
    pub fn derived_values(&self, member: &[i64]) -> Vec<Option<i64>> {
        self.text.derived_values(member)
    }

    /// Reads a member and answers the questions: in the characteristic of an axis, else in the one that was asked
    /// for, else in that of the ring.
    pub fn row(&self, member: &[i64]) -> MemberRow {
        let Request { questions, only, pick, .. } = &self.request;
        let on_axis = self.axes.iter().zip(member).find(|(axis, _)| axis.is_characteristic);
        let asked = on_axis.and_then(|(_, &value)| u32::try_from(value).ok()).or(questions.characteristic);
        let own = &member[..self.text.parameters().len()];
        let reading = self.text.read(own, Asked { characteristic: asked, pick: pick.as_deref() })?;
        let characteristic = match questions.wlp || questions.slp {
            true => Some(Characteristic::new(asked.or(reading.ring.characteristic()).unwrap_or(0))?),
            false => None,
        };
        Ok(Member::new(reading, characteristic, *questions, only))
    }

    /// Whether the filters keep a row. That is not known of a member that was refused, or that lacks an answer.
    pub fn keeps(&self, row: &MemberRow) -> Option<bool> {
        let answers = || self.request.only.iter().map(|filter| filter.keeps(row.as_ref().ok()?));
        if answers().any(|answer| answer == Some(false)) {
            Some(false)
        } else {
            answers().try_fold(true, |_, kept| kept)
        }
    }
}
