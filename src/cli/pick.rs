//! Choosing one of the ideals that a text holds.

use clap::Args;

use crate::read::{Asked, LettersReading, Passage, ReadError, Reading, read_ideal_as, read_in_letters};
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
        read_ideal_as(text, self.asked(characteristic)).map_err(|error| Self::refusal(&text, &error))
    }

    pub fn read_in_letters<'a>(&self, text: impl Into<Passage<'a>>) -> Result<LettersReading, Failure> {
        let text = text.into();
        read_in_letters(text, self.asked(None)).map_err(|error| Self::refusal(&text, &error))
    }

    pub fn asked(&self, characteristic: Option<u32>) -> Asked<'_> {
        Asked { pick: self.pick.as_deref(), characteristic }
    }

    /// Names the flag or the command that the text needs, if there is one.
    pub fn refusal(text: &str, error: &ReadError) -> Failure {
        let mut failure = Failure::unreadable(text, error);
        if let [first, ..] = error.choices() {
            let names = error.choices().join(", ");
            failure.error.message += &format!(". The ideals are {names}: choose one with --pick, as in --pick {first}");
        } else if error.lacks_exponents() {
            failure.error.message += ". To learn for which values it is a table ideal, use `table-ideals conditions`";
        }
        failure
    }
}
