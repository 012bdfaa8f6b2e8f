//! In a system's own language, what is not confirmed to mean the same there is refused.

use crate::read::diagnostic::{Mistake, Result};
use crate::read::dialects::{Construct, Dialect};
use crate::read::tree::Tree;

pub fn refuse_unconfirmed(tree: &Tree, dialect: &Dialect) -> Result<()> {
    let Some((construct, span)) = tree.constructs.iter().find(|(construct, _)| !dialect.confirmed.contains(construct))
    else {
        return Ok(());
    };
    let (what, remedy) = match construct {
        Construct::Application => ("a bracket straight after a factor", "put * before it if a product is meant"),
        Construct::Semicolon => ("a semicolon inside brackets", "put commas between the generators"),
        Construct::LineBreak => ("a line break inside brackets", "put commas between the generators"),
        Construct::MinusOnNewLine => ("a minus at the start of a line", "end the line above with a comma"),
        Construct::Caret | Construct::CaretBesideStars => ("‘^’ between numbers", "write the number out"),
        Construct::ColonInAssignment => {
            ("a colon outside brackets", "end a statement with ; or put a colon ideal in brackets")
        }
    };
    // Without a sign of its system, such a text may still be Maple's or Python's.
    let system = if dialect.capitals_name_ideals { "the system that this is written for" } else { dialect.name };
    Err(Mistake::Unconfirmed(what, system, remedy).at(span.clone()))
}
