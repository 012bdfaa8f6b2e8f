//! A sweep's options, and its rows as JSON and as CSV.

mod csv;
mod json;

use serde::{Deserialize, Deserializer};

pub use csv::Csv;
pub use json::RowJson;

use super::Failure;
use crate::family::{IdealFamily, NoFamily, Questions, Request};
use crate::invariants::Characteristic;
use crate::read::{Passage, ReadError};

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SweepOptions {
    /// In place of the ring's. Without `wlp` or `slp`, it implies both.
    pub characteristic: Option<u32>,
    /// Both properties.
    pub lefschetz: bool,
    pub wlp: bool,
    pub slp: bool,
    pub primes: bool,
    /// The names of filters, all of which a row has to pass.
    #[serde(deserialize_with = "one_or_many")]
    pub only: Vec<String>,
    pub pick: Option<String>,
}

fn one_or_many<'a, D: Deserializer<'a>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "the name of a filter, or a list of them")]
    enum Names {
        One(String),
        Many(Vec<String>),
    }
    Ok(match Names::deserialize(deserializer)? {
        Names::One(name) => vec![name],
        Names::Many(names) => names,
    })
}

impl SweepOptions {
    /// The family of a text, unless no member could be answered. `rest` has what these options do not say, and
    /// `refuse` words a mistake in the text.
    pub fn family(
        &self,
        text: Passage,
        rest: Request,
        refuse: fn(&str, &ReadError) -> Failure,
    ) -> Result<IdealFamily, Failure> {
        let Self { characteristic, wlp, slp, primes, .. } = *self;
        characteristic.map(Characteristic::new).transpose().map_err(Failure::new)?;
        let both = self.lefschetz || ((characteristic.is_some() || rest.characteristics.is_some()) && !wlp && !slp);
        let request = Request {
            questions: Questions { symmetric: false, wlp: wlp || both, slp: slp || both, primes, characteristic },
            only: self.only.iter().map(|name| name.parse()).collect::<Result<_, _>>().map_err(Failure::new)?,
            pick: self.pick.clone(),
            ..rest
        };
        let family = IdealFamily::new(text, request).map_err(|error| match error {
            NoFamily::Unreadable(error) => refuse(&text, &error),
            other => Failure::new(other),
        })?;
        family.refusal().map_or(Ok(family), |error| Err(refuse(&text, &error)))
    }

    /// Shows `visit` each row as JSON. No count follows them, so those that a filter cannot judge are shown too. A
    /// family of more than `most_members` members is refused before any.
    pub fn for_each_row(
        &self,
        text: &str,
        most_members: usize,
        visit: &mut dyn FnMut(&RowJson),
    ) -> Result<(), Failure> {
        let family = self.family(text.into(), Request { most_members, ..Request::default() }, Failure::unreadable)?;
        for member in family.members() {
            let row = family.row(&member);
            if family.keeps(&row) != Some(false) {
                visit(&RowJson::new(&family, &member, &row, None));
            }
        }
        Ok(())
    }
}
