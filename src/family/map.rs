//! A family along one or two of its parameters, with a shade for each member.

use serde::{Deserialize, Serialize};

use super::{Filter, MemberRow, MemberVerdict, ParameterAxis, Questions};
use crate::read::Parameter;
use crate::recognise::ObstructionKind;

/// The most cells of a map. One parameter alone never has so many values.
pub const MAX_CELLS: usize = 10_000;

/// The members that a map shows. Its cells are numbered column by column, each from the bottom.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plane {
    pub across: ParameterAxis,
    /// A strip has none.
    pub up: Option<ParameterAxis>,
    /// The other parameters, each with its one current value.
    pub fixed: Vec<ParameterAxis>,
    /// The axis that would be `up` if the grid were not too large.
    pub left_out: Option<ParameterAxis>,
}

impl Plane {
    /// The plane of the parameters with these names, or else of the first two that have a range. An empty name for
    /// `up` asks for a strip. There is no plane without a range.
    pub fn choose(parameters: &[Parameter], across: Option<&str>, up: Option<&str>) -> Option<Self> {
        let mut ranges = ParameterAxis::ranges(parameters);
        let mut take = |name: Option<&str>| {
            let position = ranges.iter().position(|axis| Some(&*axis.name) == name).unwrap_or(0);
            (position < ranges.len()).then(|| ranges.remove(position))
        };
        let across = take(across)?;
        let (up, left_out) = match take(up).filter(|_| up != Some("")) {
            Some(up) if across.values.len() * up.values.len() > MAX_CELLS => (None, Some(up)),
            up => (up, None),
        };
        let is_fixed = |name: &String| *name != across.name && up.as_ref().is_none_or(|up| *name != up.name);
        let fixed = parameters.iter().filter(|parameter| is_fixed(&parameter.name));
        let fixed =
            fixed.map(|parameter| ParameterAxis { values: vec![parameter.value], ..parameter.into() }).collect();
        Some(Self { across, up, fixed, left_out })
    }

    /// The axes along which the map runs.
    pub fn axes(&self) -> impl Iterator<Item = &ParameterAxis> {
        [&self.across].into_iter().chain(&self.up)
    }

    pub fn has_characteristic(&self) -> bool {
        self.axes().chain(&self.fixed).any(|axis| axis.is_characteristic)
    }

    pub fn fixed_values(&self) -> impl Iterator<Item = (&str, i64)> {
        self.fixed.iter().map(|axis| (&*axis.name, axis.values[0]))
    }

    pub fn columns(&self) -> usize {
        self.across.values.len()
    }

    pub fn rows(&self) -> usize {
        self.up.as_ref().map_or(1, |up| up.values.len())
    }

    /// The column and the row at which the parameters stand.
    pub fn place_of(&self, parameters: &[Parameter]) -> Option<[usize; 2]> {
        let along = |axis: &ParameterAxis| {
            let parameter = parameters.iter().find(|parameter| parameter.name == axis.name)?;
            axis.values.iter().position(|&value| value == parameter.value)
        };
        Some([along(&self.across)?, self.up.as_ref().map_or(Some(0), along)?])
    }

    /// The name and value of each axis at a column and a row.
    pub fn values_at(&self, place: [usize; 2]) -> impl Iterator<Item = (&str, i64)> {
        self.axes().zip(place).map(|(axis, position)| (&*axis.name, axis.values[position]))
    }

    pub fn has(&self, [column, row]: [usize; 2]) -> bool {
        column < self.columns() && row < self.rows()
    }

    pub fn cell(&self, [column, row]: [usize; 2]) -> usize {
        column * self.rows() + row
    }
}

/// What the colours of a map stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colouring {
    Verdict,
    Wlp,
    Slp,
}

impl Colouring {
    /// The strong property takes in the weak one, which therefore costs nothing beside it.
    pub fn questions(self) -> Questions {
        Questions { wlp: self != Self::Verdict, slp: self == Self::Slp, ..Questions::default() }
    }

    pub fn of(questions: Questions) -> Self {
        match (questions.wlp, questions.slp) {
            (_, true) => Self::Slp,
            (true, false) => Self::Wlp,
            (false, false) => Self::Verdict,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shade {
    /// It is a table ideal, or has the property.
    Holds,
    Fails,
    /// The property is beyond the limits on ranks.
    Unknown,
    NotArtinian,
    WholeRing,
    /// The text gives no ideal for these values.
    Refused,
    /// These values break a condition.
    Blank,
    Pending,
}

impl Shade {
    pub const ALL: [Self; 8] = [
        Self::Holds,
        Self::Fails,
        Self::Unknown,
        Self::NotArtinian,
        Self::WholeRing,
        Self::Refused,
        Self::Blank,
        Self::Pending,
    ];

    pub fn of(row: &MemberRow, colouring: Colouring) -> Self {
        let Ok(member) = row else { return Self::Refused };
        let filter = match colouring {
            _ if member.verdict == MemberVerdict::Unit => return Self::WholeRing,
            Colouring::Verdict => Filter::Table,
            _ if member.verdict == MemberVerdict::NotTable(ObstructionKind::NotArtinian) => return Self::NotArtinian,
            Colouring::Wlp => Filter::Wlp,
            Colouring::Slp => Filter::Slp,
        };
        filter.keeps(member).map_or(Self::Unknown, |holds| if holds { Self::Holds } else { Self::Fails })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FamilyMap {
    pub plane: Plane,
    pub colouring: Colouring,
    /// The characteristic of a property, once it is known, unless it is a parameter.
    pub characteristic: Option<u32>,
    /// For each cell.
    pub shades: Vec<Shade>,
    /// The cells that the statement in letters says nothing about, in rising order.
    pub uncovered: Vec<usize>,
    /// Whether some sentence of the text was not understood.
    pub is_qualified: bool,
}

impl FamilyMap {
    /// Nothing is known of it yet.
    pub fn pending(plane: Plane, colouring: Colouring) -> Self {
        let shades = vec![Shade::Pending; plane.columns() * plane.rows()];
        Self { plane, colouring, characteristic: None, shades, uncovered: Vec::new(), is_qualified: false }
    }

    /// The shades of one row, from the left.
    pub fn row(&self, row: usize) -> Vec<Shade> {
        self.shades.iter().skip(row).step_by(self.plane.rows()).copied().collect()
    }

    pub fn is_covered(&self, place: [usize; 2]) -> bool {
        self.uncovered.binary_search(&self.plane.cell(place)).is_err()
    }

    /// Whether there is such a cell, and its values meet the conditions.
    pub fn has_member(&self, place: [usize; 2]) -> bool {
        self.plane.has(place) && self.shades[self.plane.cell(place)] != Shade::Blank
    }

    /// The cells with a member that steps along an axis come to, in their order.
    pub fn members_from(&self, start: [usize; 2], axis: usize, step: isize) -> impl Iterator<Item = [usize; 2]> {
        let next = move |&(mut place): &[usize; 2]| {
            place[axis] = place[axis].checked_add_signed(step)?;
            self.plane.has(place).then_some(place)
        };
        std::iter::successors(next(&start), next).filter(|&place| self.has_member(place))
    }
}
