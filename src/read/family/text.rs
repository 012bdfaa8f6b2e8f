//! A text that is parsed once, and then read for many members.

use super::{Parameter, Parameters, Space};
use crate::algebra::limits::Budget;
use crate::read::diagnostic::Result;
use crate::read::{Asked, Parsed, Passage, Reading, parse};

pub(crate) struct FamilyText {
    parsed: Parsed,
    parameters: Parameters,
}

impl Parsed {
    /// The ideal of the member at which the text starts.
    pub fn read(&self, asked: Asked) -> Result<Reading> {
        self.read_within(asked, &mut Budget::default())
    }

    pub(in crate::read) fn read_within(&self, asked: Asked, budget: &mut Budget) -> Result<Reading> {
        let parameters = self.parameters(budget)?;
        let start = parameters.start(budget).map_err(|error| error.with_parameters(parameters.at(&[])))?;
        match self.read_member(&parameters, &start, asked, budget) {
            Ok(reading) => Ok(Reading { parameters: parameters.at(&start), ..reading }),
            Err(error) => Err(error.with_parameters(parameters.at(&start))),
        }
    }

    pub(super) fn parameters(&self, budget: &mut Budget) -> Result<Parameters> {
        Parameters::of(self.tree(), self.numbers(), budget).map_err(|error| self.finish(error))
    }
}

impl FamilyText {
    /// Refuses a text that has no member.
    pub fn new(text: Passage) -> Result<Self> {
        let (parsed, budget) = (parse(text)?, &mut Budget::default());
        let parameters = parsed.parameters(budget)?;
        parameters.first(budget)?;
        Ok(Self { parsed, parameters })
    }

    pub fn text(&self) -> &str {
        self.parsed.text()
    }

    pub fn parameters(&self) -> &[Parameter] {
        &self.parameters.list
    }

    pub fn space(&self) -> &Space {
        &self.parameters.space
    }

    pub fn derived_names(&self) -> impl Iterator<Item = &str> {
        self.parameters.shown().map(|derived| &*derived.name)
    }

    /// The values of the derived letters in a member. One that is not a whole number has none.
    pub fn derived_values(&self, member: &[i64]) -> Vec<Option<i64>> {
        self.parameters.derived_values(member)
    }

    /// The ideal of a member.
    pub fn read(&self, member: &[i64], asked: Asked) -> Result<Reading> {
        self.parsed.read_member(&self.parameters, member, asked, &mut Budget::default())
    }
}
