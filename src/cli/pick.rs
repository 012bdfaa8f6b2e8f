//! Choosing one of the ideals that a text holds.

use clap::Args;

use crate::read::{Asked, Passage, ReadError, Reading, read_ideal_as};
use crate::report::Failure;

#[derive(Args)]
pub struct Pick {
    /// Of several ideals in the input, take the one with this name or number
    #[arg(long, value_name = "NAME")]
    pub pick: Option<String>,
}

impl Pick {
    pub fn read<'a>(&self, text: impl Into<Passage<'a>>) -> Result<Reading, Failure> {
        self.read_in(text, None)
    }

    pub fn read_in<'a>(&self, text: impl Into<Passage<'a>>, characteristic: Option<u32>) -> Result<Reading, Failure> {
        let text = text.into();
        let asked = Asked { pick: self.pick.as_deref(), characteristic };
        read_ideal_as(text, asked).map_err(|error| Self::refusal(&text, &error))
    }

    /// Says how to choose, if that is what the text needs.
    pub fn refusal(text: &str, error: &ReadError) -> Failure {
        let mut failure = Failure::unreadable(text, error);
        if let [first, ..] = error.choices() {
            let names = error.choices().join(", ");
            failure.error.message += &format!(". The ideals are {names}: choose one with --pick, as in --pick {first}");
        }
        failure
    }
}
