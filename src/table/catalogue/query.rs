//! Which table ideals are asked for.

use thiserror::Error;

use super::polynomial::Polynomial;
use crate::algebra::limits::grouped;

/// The Tables view can open every table of so many columns.
const MAX_VARIABLES: u64 = 50;
const MAX_SOCLE_DEGREE: u64 = 1_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Query {
    pub(super) size: Size,
    pub(super) hilbert: Option<Polynomial>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Size {
    pub variables: usize,
    pub socle_degree: u32,
}

impl Size {
    /// A single table in n variables has socle degree at least n − 1, and at least n if n < 3. So no union has less than
    /// two thirds for each variable.
    pub fn is_possible(self) -> bool {
        self.variables > 0 && 3 * self.socle_degree as usize >= 2 * self.variables
    }
}

#[derive(Clone, Debug, Error, PartialEq, Eq)]
pub enum BadQuery {
    #[error("a Hilbert function is a list of whole numbers from degree 0 on, such as 1, 3, 3, 1")]
    Empty,
    #[error("the value in degree {degree} is ‘{text}’, but it must be a whole number from 0 to {}", grouped(u64::MAX))]
    NotANumber { degree: usize, text: String },
    #[error("the value in degree {0} is missing")]
    Missing(usize),
    #[error("a Hilbert function begins with 1, its value in degree 0, and this begins with {0}")]
    FirstValue(u64),
    #[error("these ideals have {} variables, and the limit for a list is {MAX_VARIABLES}", grouped(.0))]
    Variables(u64),
    #[error("the socle degree is {}, and the limit for a list is {}", grouped(.0), grouped(MAX_SOCLE_DEGREE))]
    SocleDegree(u64),
}

/// What shows, without a search, that a list is empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Impossible {
    NoVariables,
    /// Two degrees that add up to the socle degree, each with its value.
    NotSymmetric([(usize, u64); 2]),
    /// A degree before the middle with its value, and the next one, whose value is smaller.
    NotUnimodal([(usize, u64); 2]),
}

impl Query {
    pub fn of_size(variables: u64, socle_degree: u64) -> Result<Self, BadQuery> {
        if variables > MAX_VARIABLES {
            return Err(BadQuery::Variables(variables));
        } else if socle_degree > MAX_SOCLE_DEGREE {
            return Err(BadQuery::SocleDegree(socle_degree));
        }
        Ok(Self { size: Size { variables: variables as usize, socle_degree: socle_degree as u32 }, hilbert: None })
    }

    /// Reads `1,3,3,1`, with spaces beside the commas or in their place, and perhaps in brackets.
    pub fn of_hilbert_function(text: &str) -> Result<Self, BadQuery> {
        let mut values = read_values(text)?;
        if values[0] != 1 {
            return Err(BadQuery::FirstValue(values[0]));
        }
        while values.last() == Some(&0) {
            values.pop();
        }
        let query = Self::of_size(values.get(1).copied().unwrap_or(0), values.len() as u64 - 1)?;
        Ok(Self { hilbert: Some(Polynomial::new(values)), ..query })
    }

    pub fn variables(&self) -> usize {
        self.size.variables
    }

    pub fn socle_degree(&self) -> u32 {
        self.size.socle_degree
    }

    pub fn hilbert_function(&self) -> Option<&[u64]> {
        self.hilbert.as_ref().map(Polynomial::coefficients)
    }

    pub fn impossible(&self) -> Option<Impossible> {
        let values = self.hilbert_function().unwrap_or_default();
        let (last, with_value) = (self.size.socle_degree as usize, |degree: usize| (degree, values[degree]));
        if let Some(degree) = (0..values.len()).find(|&degree| values[degree] != values[last - degree]) {
            Some(Impossible::NotSymmetric([degree, last - degree].map(with_value)))
        } else if let Some(degree) = (1..values.len().div_ceil(2)).find(|&degree| values[degree - 1] > values[degree]) {
            Some(Impossible::NotUnimodal([degree - 1, degree].map(with_value)))
        } else {
            (self.size.variables == 0).then_some(Impossible::NoVariables)
        }
    }
}

/// At least one value.
fn read_values(text: &str) -> Result<Vec<u64>, BadQuery> {
    const LONGEST_QUOTED: usize = 30;
    let text = text.trim();
    let inside = |(opening, closing)| text.strip_prefix(opening)?.strip_suffix(closing);
    let list = [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find_map(inside).unwrap_or(text).trim();
    if list.is_empty() {
        return Err(BadQuery::Empty);
    }
    let mut values = Vec::new();
    for between_commas in list.split_terminator(',') {
        if between_commas.trim().is_empty() {
            return Err(BadQuery::Missing(values.len()));
        }
        for word in between_commas.split_whitespace() {
            let quoted = || word.chars().take(LONGEST_QUOTED).collect();
            values.push(word.parse().map_err(|_| BadQuery::NotANumber { degree: values.len(), text: quoted() })?);
        }
    }
    Ok(values)
}
