//! Results put into words, tables and figures once, for the page and the terminal alike.

mod data;
mod html;
mod text;
mod training;
mod trees;
mod why;

pub use data::{about_data_set, about_family_audit, about_file, about_sample};
pub use training::{about_checkpoint, about_experiment, about_opinions, curves};
pub use trees::{about_survey, about_tree};
pub use why::about_spread;

use super::data::Sample;
use super::subject::Subject;
use crate::algebra::{Monomial, Ring};
use crate::figure::Figure;
use crate::notation::markup::{Formula, Prose, Typesetter};
use crate::notation::write_ideal;

/// About how many symbols of an ideal are shown.
const ROOM: usize = 36;

pub enum Finding {
    Text(Prose),
    /// The first cell of each row is its heading.
    Table {
        caption: String,
        head: Vec<String>,
        rows: Vec<Vec<String>>,
    },
    /// Ideals that can be opened in Classify, each with a remark.
    Ideals {
        caption: String,
        items: Vec<(&'static str, Sample)>,
    },
    /// Lines for those who ask.
    Detail {
        summary: String,
        lines: Vec<String>,
    },
    Figure {
        subject: Subject,
        figure: Figure,
        description: String,
    },
}

impl Finding {
    fn table(caption: impl Into<String>, head: &[&str], rows: Vec<Vec<String>>) -> Self {
        Self::Table { caption: caption.into(), head: head.iter().map(|&cell| cell.into()).collect(), rows }
    }
}

/// Rounded down, so that 100 % means all; and 0 % means none.
fn percent(share: f64) -> String {
    match (share * 1000.0 + 1e-6).floor() {
        0.0 if share > 0.0 => "<\u{a0}0.1\u{a0}%".into(),
        thousandths => format!("{:.1}\u{a0}%", thousandths / 10.0),
    }
}

impl Sample {
    /// As text that Classify reads, in the variables `x1`, `x2`, ….
    pub fn text(&self) -> String {
        write_ideal(&Ring::numbered(self.variables()), &self.monomials())
    }

    fn formula(&self) -> Formula {
        Typesetter::with_room(&Ring::numbered(self.variables()), ROOM).ideal(&self.monomials())
    }

    fn monomials(&self) -> Vec<Monomial> {
        self.generators().map(Monomial::from_exponents).collect()
    }
}
