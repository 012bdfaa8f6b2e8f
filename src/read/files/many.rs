//! Whether a file holds one ideal on each line, or one ideal over many lines.

use super::batch::{Content, Line, Splitter, is_wide_header};
use crate::read::diagnostic::Mistake;
use crate::read::names::is_letter;
use crate::read::{Asked, Passage, read_ideal_as};

/// How many lines are looked at.
const SAMPLE: usize = 20;

/// What the first lines of a file are.
#[derive(Default)]
struct Census {
    inputs: usize,
    /// The inputs that are whole ideals by themselves.
    complete: usize,
    /// The inputs that define a name.
    definitions: usize,
    first_variables: Vec<String>,
    /// Whether the last input does.
    ends_in_comma: bool,
    has_header: bool,
    has_ring: bool,
    /// Whether some line has no generators, as a script's settings have none.
    has_statements: bool,
}

impl Census {
    fn count(&mut self, row: Passage) {
        let text = row.text.trim_ascii_end().trim_end_matches(';');
        let reading = read_ideal_as(row, Asked::default());
        let variables = reading.as_ref().map_or(&[][..], |reading| reading.ring.names());
        if self.inputs == 0 {
            self.first_variables = variables.to_vec();
        }
        // Round a comma at the end of a line a list may go on, unless its brackets have closed, or it has a power of
        // each variable and shares one with the first line.
        let list = text.trim_end_matches(',');
        let is_bracketed = list.ends_with([')', '>', ']', '}']) && list.starts_with(['(', '<', '[', '{', 'i', 'I']);
        let is_artinian = reading.as_ref().is_ok_and(|reading| reading.ideal.variable_without_pure_power().is_none());
        let stands_alone =
            is_bracketed || (is_artinian && variables.iter().any(|name| self.first_variables.contains(name)));
        let follows_comma = std::mem::replace(&mut self.ends_in_comma, text.ends_with(','));
        let may_go_on = (follows_comma || self.ends_in_comma) && !stands_alone;
        let is_finished = list.contains([',', ';', '\t']) && !text.ends_with('+') && !may_go_on;
        let is_one_row = !text.contains(is_letter) && text.matches(['[', '(', '{']).count() < 2;
        if is_finished && !text.starts_with([',', '+']) && !is_one_row && reading.is_ok() {
            self.complete += 1;
        }
        if text.contains('=') {
            self.definitions += 1;
        }
        self.has_statements |= reading.is_err_and(|error| error.is(&Mistake::Empty));
        self.has_ring |= row.heading.ring.names.is_some();
        self.inputs += 1;
    }

    fn has_many(&self) -> bool {
        // Under a ring, definitions make a script as soon as one line needs another.
        let is_script = self.has_statements || (self.has_ring && self.definitions > 0 && self.complete < self.inputs);
        self.has_header || (self.complete > 1 && 2 * self.complete >= self.inputs && !is_script)
    }
}

/// Whether a file that starts with these bytes holds one ideal on each line.
pub(crate) fn holds_many_ideals(start: &[u8]) -> bool {
    let mut census = Census::default();
    let mut count = |line: Line| match line.content {
        Content::Input(row) if census.inputs < SAMPLE => census.count(row),
        Content::Title(text) => census.has_header |= is_wide_header(text),
        _ => {}
    };
    let mut splitter = Splitter::default();
    splitter.push(start, &mut count);
    splitter.finish(&mut count);
    census.has_many()
}
