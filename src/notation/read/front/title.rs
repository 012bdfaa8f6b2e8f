//! A title above the generators, as files and spreadsheets have.

use crate::notation::read::cursor::{Cursor, is_among, is_letter, span_in};
use crate::notation::read::error::Result;
use crate::notation::read::mistake::excerpt;
use crate::notation::read::source::Rewriter;
use crate::notation::read::variables::spells_greek;

/// Words with which a first line may begin that is no title.
const OPENINGS: &str = "ring use Use vars Variables Multivariate Graded Univariate polynomial Polynomial \
                        multivariate over characteristic";

/// Whether a line has no sign of mathematics, and a word that is unlikely to be a product of variables.
pub fn is_title(line: &str) -> bool {
    let is_word = |run: &str| {
        let vowels = run.matches(['a', 'e', 'i', 'o', 'u']).count();
        run.len() > 3 && vowels > 0 && !run.bytes().is_sorted() && !spells_greek(run) && !run.contains("xy")
    };
    let mut first = Cursor::new(line.trim_ascii(), 0);
    let is_command =
        is_among(first.identifier(), OPENINGS) || first.sees_any("(\"<{") || line.trim_ascii_end().ends_with('(');
    let has_generators =
        line.split(['(', '<', '{']).skip(1).any(|inside| Cursor::new(inside, 0).take_while(is_letter).len() == 1);
    let is_excel_hint = line.starts_with("sep=") && line.trim_ascii_end().len() <= 5;
    is_excel_hint
        || (!line.contains(['^', '*', '=', '[', '\\', '#'])
            && !is_command
            && !has_generators
            && line.split(|c| !is_letter(c)).any(is_word))
}

/// Leaves out the titles that come before anything else, unless there is nothing else.
pub fn title(out: &mut Rewriter) -> Result<()> {
    let mut lines = out.old.split('\n').filter(|line| line.contains(|c| !" \t,;".contains(c))).take(4).peekable();
    while let Some(line) = lines.next_if(|line| is_title(line))
        && lines.peek().is_some()
    {
        out.notes.add(&["‘", &excerpt(line.trim_ascii()), "’ was taken for a title."].concat());
        out.replace(span_in(out.old, line), "");
    }
    Ok(())
}
