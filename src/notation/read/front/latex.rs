//! LaTeX: its commands become plain symbols, and the prose between its formulas is left out.

use crate::notation::read::cursor::{Cursor, is_among, is_digit, is_letter, is_word_part, span_in};
use crate::notation::read::error::Result;
use crate::notation::read::limits::MAX_DEPTH;
use crate::notation::read::mistake::{Mistake, excerpt};
use crate::notation::read::names::greek_letter;
use crate::notation::read::source::Rewriter;

/// Commands without arguments, and what each of them stands for.
const SYMBOLS: [(&str, &str); 23] = [
    ("left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr middle ! allowbreak nonumber notag", ""),
    ("displaystyle textstyle rm it bf hline toprule midrule bottomrule centering noindent linebreak", ""),
    (", ; : > quad qquad enspace thinspace", " "),
    ("cdot times ast *", "*"),
    ("dots ldots cdots dotsc dotsb dotsm", "..."),
    ("langle lang", "<"),
    ("rangle rang", ">"),
    ("{ lbrace", "{"),
    ("} rbrace", "}"),
    ("lbrack", "["),
    ("rbrack", "]"),
    ("subset subseteq subsetneq lhd unlhd triangleleft trianglelefteq", "⊂"),
    ("cap", "∩"),
    ("colon", ":"),
    ("coloneqq coloneq", ":="),
    ("le leq leqslant", "<="),
    ("in", " in "),
    ("Bbbk k K kk KK", "k"),
    ("Q QQ", "QQ"),
    ("R RR C CC", "RR"),
    ("Z ZZ", "ZZ"),
    ("F FF", "F"),
    ("_", "_"),
];

const FONTS: &str = "text textrm textit texttt textsf textbf textnormal mathrm mathit mathtt mathsf mathbf mathcal \
                     mathscr mathnormal boldsymbol bm mbox operatorname ensuremath emph";
const WITH_UNSEEN_ARGUMENT: &str = "label tag hspace vspace phantom hphantom vphantom cline color caption";
const FORMULAS: &str = "equation align gather multline displaymath math eqnarray flalign";

/// Words that cannot be left out before ‘of’, because they speak of another ideal.
const OPERATIONS: &str = "square cube power radical dual closure saturation polarization polarisation";

/// A full stop, so that formulas with words between them are never joined into one list of generators.
const END_OF_LIST: &str = ";.;";

/// What the closing brace of a group becomes.
#[derive(Clone, Copy, PartialEq)]
enum Group {
    Kept,
    Unwrapped,
    /// A name of several letters, which is set apart from its neighbours.
    Name,
    Numerator {
        is_bracketed: bool,
    },
    Denominator,
}

struct Latex<'a, 'b> {
    out: &'b mut Rewriter<'a>,
    cursor: Cursor<'a>,
    groups: Vec<Group>,
    open_brackets: usize,
    in_formula: bool,
    in_matrix: bool,
    /// The names that are set in a font of their own, so that the same letters set plainly are a product.
    names: Vec<&'a str>,
}

pub fn latex(out: &mut Rewriter) -> Result<()> {
    if !out.old.contains(['\\', '$']) && !out.old.contains("}_") {
        return Ok(());
    }
    let cursor = Cursor::new(out.old, 0);
    let names = out.old.split("it{").skip(1).take(MAX_DEPTH).map(|rest| Cursor::new(rest, 0).word()).collect();
    let mut latex =
        Latex { out, cursor, names, groups: Vec::new(), open_brackets: 0, in_formula: false, in_matrix: false };
    latex.prose()?;
    while latex.cursor.peek().is_some() {
        latex.step()?;
    }
    Ok(())
}

/// Takes a delimiter that starts or ends a formula.
fn eat_delimiter(cursor: &mut Cursor) -> bool {
    if !cursor.sees_any("$\\") {
        return false;
    }
    let mut ahead = *cursor;
    let is_delimiter = if ahead.eat("\\begin{") || ahead.eat("\\end{") {
        is_among(ahead.word(), FORMULAS) && (ahead.eat("}") || ahead.eat("*}"))
    } else {
        ["$$", "$", "\\[", "\\]", "\\(", "\\)"].iter().any(|delimiter| ahead.eat(delimiter))
    };
    if is_delimiter {
        *cursor = ahead;
    }
    is_delimiter
}

/// The places before and after the next delimiter, or twice the end of the text.
fn round_next_delimiter(mut before: Cursor) -> (Cursor, Cursor) {
    let mut after = before;
    while !eat_delimiter(&mut after) && after.bump().is_some() {
        before = after;
    }
    (before, after)
}

fn gives_value(formula: &str) -> bool {
    let line = formula.trim_ascii_start().split('\n').next().unwrap_or("");
    line.contains('<')
        || line.contains("\\le") && !line.contains("\\left")
        || line.split_once('=').is_some_and(|(_, value)| value.trim_ascii().starts_with(is_digit))
}

/// Whether a formula between two words is no generator, as in ‘where $k$ is’, ‘Let $J$ be’ and ‘in $n$ variables’.
fn is_only_a_name(before: &str, formula: &str, after: &str) -> bool {
    is_among(formula, "k K R S \\Bbbk \\mathbb{K} \\mathbb{k}")
        || (formula.parse().is_ok_and(is_letter) && (is_among(before, "Let let ideal") || after == "variables"))
}

impl<'a> Latex<'a, '_> {
    /// Deals with the text up to the next formula. It is kept if it looks like mathematics itself.
    fn prose(&mut self) -> Result<()> {
        let start = self.cursor.at;
        let (mut end, next) = round_next_delimiter(self.cursor);
        let prose = end.text[start..end.at].trim_matches([' ', '\t', '\n', '~', '.']);
        let words = || prose.split(|c| !is_letter(c)).filter(|word| !word.is_empty());
        let is_everything = start == 0 && end.peek().is_none();
        if is_everything || self.in_matrix || prose.contains(['^', '=', '_', '&']) || prose.contains("{tabular") {
            return Ok(());
        }
        let replacement = if prose.is_empty() {
            "\n"
        } else if words().all(|word| word == "and") || !words().any(|word| word.len() > 1) {
            return Ok(());
        } else if let Some((word, _)) =
            words().zip(words().skip(1)).find(|&(word, next)| next == "of" && is_among(word, OPERATIONS))
        {
            return Err(Mistake::UnknownCommand(word.into()).at(span_in(end.text, word)));
        } else {
            self.out.notes.add("The words outside the formulas were left out.");
            let (formula_end, after) = round_next_delimiter(next);
            let formula = &next.text[next.at..formula_end.at];
            match words().next_back().unwrap_or("") {
                "where" | "with" | "for" if gives_value(formula) => " where ",
                "characteristic" if formula.starts_with(is_digit) => ";characteristic ",
                before if is_only_a_name(before, formula, after.after_spaces().word()) => {
                    (end, self.in_formula) = (formula_end, true);
                    END_OF_LIST
                }
                _ => END_OF_LIST,
            }
        };
        self.out.replace(start..end.at, replacement);
        self.cursor = end;
        Ok(())
    }

    fn step(&mut self) -> Result<()> {
        let start = self.cursor.at;
        if eat_delimiter(&mut self.cursor) {
            self.put(start, " ");
            self.in_formula = !self.in_formula;
            if !self.in_formula {
                self.prose()?;
            }
            return Ok(());
        }
        let word = self.cursor.word();
        if !word.is_empty() {
            if self.groups.last() != Some(&Group::Name)
                && self.names.iter().any(|name| name.len() > 1 && word.contains(name))
            {
                let letters = word.char_indices().skip(1).filter(|&(_, c)| is_letter(c));
                letters.for_each(|(at, _)| self.out.replace(start + at..start + at, "*"));
            }
            return Ok(());
        }
        match self.cursor.bump() {
            Some('\\') => return self.command(start),
            Some('{') => return self.open_group(start, None),
            Some('}') => return self.close_group(start),
            Some('(' | '[' | '<') => self.open_brackets += 1,
            Some(')' | ']' | '>') => self.open_brackets = self.open_brackets.saturating_sub(1),
            Some('&') => self.put(start, if self.in_matrix { "\t" } else { " " }),
            Some('~') => self.put(start, " "),
            Some('\n' | '\t') if self.in_formula || self.in_matrix || self.open_brackets > 0 => self.put(start, " "),
            Some('^' | '_') if { self.cursor }.digits().len() > 1 => self
                .out
                .notes
                .add("Several digits after ^ or _ were read as one number, although LaTeX takes only the first."),
            _ => {}
        }
        Ok(())
    }

    fn put(&mut self, start: usize, replacement: &str) {
        self.out.replace(start..self.cursor.at, replacement);
    }

    fn command(&mut self, start: usize) -> Result<()> {
        if self.cursor.take_while(|c| c.is_ascii_alphabetic()).is_empty() {
            self.cursor.bump();
        }
        let name = &self.cursor.text[start + 1..self.cursor.at];
        if name.trim_ascii().is_empty() {
            self.put(start, " ");
        } else if let Some((_, symbol)) = SYMBOLS.iter().find(|(names, _)| is_among(name, names)) {
            if is_among(name, "left right") && !self.cursor.rest().starts_with("..") {
                self.cursor.eat(".");
            }
            self.open_brackets += usize::from(is_among(symbol, "< { ["));
            self.open_brackets = self.open_brackets.saturating_sub(usize::from(is_among(symbol, "> } ]")));
            self.put(start, symbol);
        } else if let Some(letter) = greek_letter(name.strip_prefix("var").unwrap_or(name)) {
            if self.cursor.after_spaces().sees_any("'") {
                self.cursor.skip_spaces();
            }
            self.put(start, letter.encode_utf8(&mut [0; 4]));
        } else if is_among(name, "\\ cr newline") {
            let mut ahead = self.cursor;
            if ahead.bump() == Some('[')
                && ahead.take_while(|c| is_word_part(c) || c == '.').starts_with(is_digit)
                && ahead.eat("]")
            {
                self.cursor = ahead;
            }
            self.put(start, if self.in_matrix || self.open_brackets == 0 { "\n" } else { " " });
        } else if is_among(name, "begin end") {
            self.environment(start, name == "begin");
        } else if is_among(name, "mathbb Bbb Bold mathds mathbbm mathfrak") {
            let letter = self.argument().trim_ascii();
            let doubled = [letter, letter].concat();
            let is_maximal = name == "mathfrak" && letter == "m";
            self.put(
                start,
                if is_maximal {
                    "𝔪"
                } else if is_among(letter, "Q R C Z") {
                    &doubled
                } else {
                    letter
                },
            );
        } else if is_among(name, WITH_UNSEEN_ARGUMENT) {
            self.argument();
            self.put(start, " ");
        } else if is_among(name, FONTS) {
            if self.cursor.eat("{") {
                return self.open_group(start, Some(Group::Unwrapped));
            }
            self.put(start, "");
        } else if is_among(name, "frac dfrac tfrac faktor") && self.cursor.eat("{") {
            let mut end = self.cursor;
            end.leave_bracket();
            let is_bracketed = end.text[self.cursor.at..end.at].contains(['+', '-']);
            return self.open_group(start, Some(Group::Numerator { is_bracketed }));
        } else {
            return Err(
                Mistake::UnknownCommand(excerpt(&self.cursor.text[start..self.cursor.at])).at(start..self.cursor.at)
            );
        }
        Ok(())
    }

    fn argument(&mut self) -> &'a str {
        let is_braced = self.cursor.eat("{");
        let start = self.cursor.skip_spaces().at;
        let has_end = is_braced && self.cursor.leave_bracket();
        if !is_braced {
            self.cursor.bump();
        }
        &self.cursor.text[start..self.cursor.at - usize::from(has_end)]
    }

    fn environment(&mut self, start: usize, begins: bool) {
        let name = self.argument();
        let has_columns = is_among(name, "array tabular");
        if has_columns && begins {
            self.argument();
        }
        let is_matrix = has_columns || name.contains("matrix");
        if is_matrix {
            self.in_matrix = begins;
        }
        self.put(start, if is_matrix && !begins { "\n\n" } else { " " });
    }

    /// Braces stay where they hold a script or a list, and go where they only wrap a name, as in `{x}_{1}`.
    fn open_group(&mut self, start: usize, of_command: Option<Group>) -> Result<()> {
        let mut inside = self.cursor;
        let is_long = inside.take_while(is_word_part).len() > 1;
        let group = match of_command {
            Some(numerator @ Group::Numerator { .. }) => numerator,
            _ if self.cursor.text[..start].ends_with(['^', '_']) => Group::Kept,
            None if !inside.sees_any("}") => Group::Kept,
            Some(_) if is_long => Group::Name,
            _ => Group::Unwrapped,
        };
        match group {
            Group::Kept if of_command.is_none() => {}
            Group::Kept => self.put(start, "{"),
            Group::Name => self.put(start, " "),
            Group::Numerator { is_bracketed: true } => self.put(start, "("),
            _ => self.put(start, ""),
        }
        self.push(group, start)
    }

    fn close_group(&mut self, start: usize) -> Result<()> {
        match self.groups.pop() {
            None | Some(Group::Kept) => {}
            Some(Group::Unwrapped) => self.put(start, ""),
            Some(Group::Name) => self.put(start, " "),
            Some(Group::Denominator) => self.put(start, ")"),
            Some(Group::Numerator { is_bracketed }) => {
                self.cursor.eat_across_lines("{");
                self.put(start, if is_bracketed { ")/(" } else { "/(" });
                return self.push(Group::Denominator, start);
            }
        }
        Ok(())
    }

    fn push(&mut self, group: Group, start: usize) -> Result<()> {
        self.groups.push(group);
        if self.groups.len() > MAX_DEPTH { Err(Mistake::TooDeep.at(start..self.cursor.at)) } else { Ok(()) }
    }
}
