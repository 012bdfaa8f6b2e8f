//! From text to pieces in reading order: prompts are set aside, and displays on several rows are put on one line.

mod display;

use std::iter::Peekable;
use std::str::Split;

use super::diagnostic::{Mistake, Result, Span};
use super::dialects::{DIALECTS, Dialect, MACAULAY2, MATHEMATICA};

/// Who wrote a piece of the text, and as what.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    Typed,
    /// After a prompt.
    Input,
    /// What a system may have printed.
    Output,
    /// The words between LaTeX's formulas.
    Prose,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Text,
    /// Goes on from the piece before it, perhaps in the middle of a word.
    Wrapped,
    Raised,
    Lowered,
    /// A label or a fraction bar, with the punctuation that it amounts to.
    Sign(&'static str),
    /// An output of a kind that holds no generators.
    Answer,
}

pub struct Piece {
    pub span: Span,
    pub part: Part,
    pub zone: Zone,
}

/// What lies between the pieces is prompts, labels, the types of outputs, and the spaces and dashes of displays.
#[derive(Default)]
pub struct Layout {
    pub pieces: Vec<Piece>,
    /// The dialect that the prompts belong to.
    pub dialect: Option<&'static Dialect>,
    /// Where rows have to line up, so that no fix may edit them.
    pub displays: Vec<Span>,
    pub has_banner: bool,
}

pub fn layout(text: &str) -> Result<Layout> {
    let lines = text.split('\n').peekable();
    let mut page = Page { text, lines, done: 0, zone: Zone::Typed, continuation: None, layout: Layout::default() };
    while let Some(line) = page.lines.next() {
        page.line(line.trim_end().trim_start_matches('\u{feff}'))?;
    }
    page.keep(text.len());
    Ok(page.layout)
}

struct Page<'a> {
    text: &'a str,
    lines: Peekable<Split<'a, char>>,
    /// How much of the text has been laid out.
    done: usize,
    zone: Zone,
    /// In a session, the prompt that continues an input.
    continuation: Option<&'static str>,
    layout: Layout,
}

impl<'a> Page<'a> {
    fn line(&mut self, line: &'a str) -> Result<()> {
        let content = line.trim_start();
        let prompt = |dialect: &Dialect| dialect.prompts.filter(|[prompt, _]| content.starts_with(prompt));
        if is_banner(content) || self.starts_macaulay2(content) {
            self.banner(content);
        } else if let Some(output) = label(content, 'o', '=') {
            self.layout.dialect = Some(&MACAULAY2);
            self.output(line, output.trim_start())?;
        } else if let Some(class) = label(content, 'o', ':') {
            self.class(line, class)?;
        } else if let Some(input) = label(content, 'i', ':') {
            self.layout.dialect = Some(&MACAULAY2);
            self.sign(self.span(content).start..self.span(input).start, ";", Zone::Input);
        } else if let Some(input) = self.layout.pieces.last().filter(|_| content.starts_with("stdio:")) {
            let error = Mistake::FailedInput.at(self.span(content));
            return Err(error.offer("Remove the input and its error", input.span.start..self.span(content).end, ""));
        } else if self.bare_display(line)? {
        } else if let Some(rest) = notebook_label(content) {
            let is_mathematica = content[..content.len() - rest.len()].ends_with('=');
            self.layout.dialect = self.layout.dialect.or(is_mathematica.then_some(&MATHEMATICA));
            let zone = if content.starts_with("In") { Zone::Input } else { Zone::Output };
            self.sign(self.span(content).start..self.span(rest).start, ";", zone);
        } else if let Some(next) = self.continuation.or(Some("...:")).filter(|next| content.starts_with(next)) {
            self.sign(self.span(&content[..next.len()]), "", Zone::Input);
        } else if let Some((dialect, [first, next])) = DIALECTS.iter().find_map(|one| Some((one, prompt(one)?))) {
            // Magma and quoted e-mail have Singular's prompt.
            self.layout.dialect = self.layout.dialect.or(Some(dialect).filter(|_| first.len() > 2));
            self.continuation = Some(next);
            self.sign(self.span(&content[..first.len()]), "", Zone::Input);
        } else if let Some((sign, kept)) = singular_ring(content) {
            self.sign(self.span(content).start..self.span(kept).start, sign, self.zone);
        } else if is_julia_type(content) {
            self.sign(self.span(content), "", self.zone);
        } else if self.continuation.is_some() && self.zone != Zone::Output && !content.is_empty() {
            self.sign(self.span(&line[..0]), "", Zone::Output);
        }
        Ok(())
    }

    /// Whether this is the command in a terminal to which Macaulay2's banner is the answer.
    fn starts_macaulay2(&mut self, line: &str) -> bool {
        self.lines.peek().is_some_and(|next| is_banner(next.trim())) && line.split(' ').any(|word| word.ends_with("M2"))
    }

    /// Sets aside this line, and those after it that give the version, list the packages or offer help.
    fn banner(&mut self, first: &'a str) {
        let is_name = |name: &str| name.starts_with(char::is_uppercase) && name.chars().all(char::is_alphanumeric);
        let are_names = |names: &str| names.trim_end_matches(',').split(", ").all(is_name);
        let mut last = first;
        while let Some(next) = self.lines.next_if(|next| match next.trim().strip_prefix("with packages: ") {
            Some(names) => are_names(names),
            None if last.ends_with(',') => are_names(next.trim()),
            None => is_banner(next.trim()) || next.trim() == "Type \"help\" to see useful commands",
        }) {
            last = next.trim();
        }
        self.layout.dialect = Some(&MACAULAY2);
        self.layout.has_banner = true;
        self.sign(self.span(first).start..self.span(last).end, ";", self.zone);
    }

    fn span(&self, slice: &str) -> Span {
        span_in(self.text, slice)
    }

    fn push(&mut self, span: Span, part: Part) {
        self.layout.pieces.push(Piece { span, part, zone: self.zone });
    }

    /// Passes the text on as it is, up to this place.
    fn keep(&mut self, until: usize) {
        if self.done < until {
            self.push(self.done..until, Part::Text);
            self.done = until;
        }
    }

    /// Sets a label aside, and enters the zone that it opens.
    fn sign(&mut self, span: Span, sign: &'static str, zone: Zone) {
        self.keep(span.start);
        (self.zone, self.done) = (zone, span.end);
        self.push(span, Part::Sign(sign));
    }
}

/// Where a slice of the text lies in it.
pub fn span_in(text: &str, slice: &str) -> Span {
    let start = slice.as_ptr().addr() - text.as_ptr().addr();
    start..start + slice.len()
}

/// The line with which Macaulay2 starts, such as `Macaulay2, version 1.21` or `Macaulay2, version 1.24.11 (vanilla)`.
fn is_banner(line: &str) -> bool {
    let version = line.strip_prefix("Macaulay2, version ").filter(|version| version.starts_with(char::is_numeric));
    version.is_some_and(|version| version.split(' ').skip(1).all(|build| build.starts_with('(')) && !line.contains('^'))
}

/// What follows a label of Macaulay2's, such as `i2 :` or `o2 =`.
fn label(line: &str, letter: char, sign: char) -> Option<&str> {
    let number = line.strip_prefix(letter)?;
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.strip_prefix([' ', '\u{a0}'])?.strip_prefix(sign).filter(|_| rest.len() < number.len())
}

/// What follows `In[1]:=`, `In [1]:`, `Out[1]=` or `Out[1]//InputForm=`.
fn notebook_label(line: &str) -> Option<&str> {
    let inside = line.strip_prefix("In").or(line.strip_prefix("Out"))?.trim_start().strip_prefix('[')?;
    let after = inside.split_once(']')?.1;
    let after = after.strip_prefix("//").map_or(after, |form| form.trim_start_matches(char::is_alphabetic));
    Some(after.strip_prefix([':', '='])?.trim_start_matches('='))
}

/// Julia gives the size and type of a list above it, as in `3-element Vector{QQMPolyRingElem}:`.
fn is_julia_type(line: &str) -> bool {
    let kind = line.strip_suffix("}:").and_then(|line| line.split_once(' ')?.1.split_once('{'));
    line.starts_with(|c: char| c.is_ascii_digit())
        && !line.contains('^')
        && kind.is_some_and(|(name, _)| name.chars().all(char::is_alphabetic))
}

/// Singular prints its ring as comments. Gives the words for what the line tells, and the part that tells it.
fn singular_ring(line: &str) -> Option<(&'static str, &str)> {
    let (label, value) = line.strip_prefix("//")?.split_once(':')?;
    let value = value.trim_start();
    match label.trim() {
        "" => Some((";variables: ", value.strip_prefix("names ")?)),
        "coefficients" if value.starts_with("QQ") || value.starts_with("ZZ") => Some((";", value)),
        "characteristic" if value.parse::<u32>().is_ok() => Some((";characteristic ", value)),
        _ => None,
    }
}
