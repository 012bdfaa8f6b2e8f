//! LaTeX: its commands are spellings of plain tokens, and what stands between its formulas is prose.

use super::{Gap, Kind, Lexer, Token};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::layout::{Layout, Part, Zone};
use crate::read::limits::MAX_DEPTH;
use crate::read::names::greek_letter;
use crate::read::vocabulary::is_among;

/// Commands without arguments, and what each of them stands for.
const SPELLINGS: [(&str, &str); 34] = [
    ("left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr middle ! allowbreak nonumber notag", ""),
    ("displaystyle textstyle rm it bf hline toprule midrule bottomrule centering noindent", ""),
    (", ; : > quad qquad enspace thinspace", " "),
    ("cdot times ast *", "*"),
    ("dots ldots cdots dotsc dotsb dotsm", "…"),
    ("langle lang lt", "<"),
    ("rangle rang gt", ">"),
    ("{ lbrace", "{"),
    ("} rbrace", "}"),
    ("lbrack", "["),
    ("rbrack", "]"),
    ("subset subseteq subsetneq lhd unlhd triangleleft trianglelefteq", "⊂"),
    ("cap", "∩"),
    ("colon", ":"),
    ("mid vert", "|"),
    ("coloneqq coloneq", "≔"),
    ("le leq leqslant leqq", "≤"),
    ("ge geq geqslant geqq", "≥"),
    ("cong simeq", "≅"),
    ("equiv", "≡"),
    ("max", "max"),
    ("min", "min"),
    ("divides", "|"),
    ("ne neq", "≠"),
    ("in", " in "),
    ("mod bmod pmod", " mod "),
    ("Ann ann", "Ann"),
    ("char Char", "char "),
    ("Bbbk k K kk KK", "k"),
    ("Q QQ", "QQ"),
    ("R RR C CC", "RR"),
    ("Z ZZ", "ZZ"),
    ("F FF", "FF"),
    ("_", "_"),
];

const FONTS: &str = "text textrm textit texttt textsf textbf textnormal mathrm mathit mathtt mathsf mathnormal mbox \
                     operatorname ensuremath emph";
/// In these a letter is another symbol than the plain letter.
const DISTINCT_FONTS: &str = "mathbf mathcal mathscr boldsymbol bm";
const WITH_UNSEEN_ARGUMENT: &str = "label tag hspace vspace phantom hphantom vphantom cline color";
const FORMULAS: &str = "equation align gather multline displaymath math eqnarray flalign";

#[derive(Default)]
pub struct Latex {
    pub is_on: bool,
    pub has_formulas: bool,
    pub has_long_digits: bool,
    /// The names that are set in a font of their own, so that the same letters set plainly are a product.
    pub names: Vec<String>,
    /// For each open brace, whether it is a token, rather than the end of a font's argument.
    braces: Vec<bool>,
    open_brackets: usize,
    in_formula: bool,
    in_matrix: bool,
    /// The first token since the last formula.
    prose_start: usize,
}

impl Latex {
    pub fn new(text: &str, layout: &Layout) -> Self {
        let mut written = layout.pieces.iter().filter(|piece| !matches!(piece.part, Part::Sign(_)));
        let has_sign = |piece: &str| piece.contains('\\') || piece.contains('$');
        if !written.any(|piece| has_sign(&text[piece.span.clone()])) {
            return Self::default();
        }
        let set_apart = text.split("it{").skip(1).take(MAX_DEPTH);
        let names = set_apart.filter_map(|rest| rest.split(|c: char| !c.is_alphanumeric()).next());
        Self { is_on: true, names: names.filter(|name| name.len() > 1).map(String::from).collect(), ..Self::default() }
    }

    pub fn is_product(&self, word: &str) -> bool {
        let is_set_apart = self.braces.last() == Some(&false);
        !is_set_apart && word.len() < 64 && self.names.iter().any(|name| word.contains(name))
    }
}

/// A command's argument, and the length that it takes.
fn argument(text: &str) -> (&str, usize) {
    let rest = text.trim_start_matches(' ');
    let skipped = text.len() - rest.len();
    match rest.strip_prefix('{').map(|inside| inside.split('}').next().unwrap_or("")) {
        Some(inside) => (inside.trim(), text.len().min(skipped + inside.len() + 2)),
        None => (&rest[..rest.ceil_char_boundary(1)], skipped + rest.ceil_char_boundary(1)),
    }
}

impl Lexer {
    /// Takes what LaTeX gives a meaning of its own, and gives its length.
    pub(super) fn latex_token(&mut self, rest: &str, at: usize) -> Result<Option<usize>> {
        let latex = &mut self.latex;
        let is_inside = latex.in_formula || latex.in_matrix || latex.open_brackets > 0;
        Ok(Some(match rest.as_bytes() {
            _ if !latex.is_on => return Ok(None),
            [b'$', b'$', ..] => self.delimiter(2),
            [b'$', ..] => self.delimiter(1),
            [b'\\', ..] => self.command(rest, at)?,
            [b'&', ..] if latex.in_matrix => self.mark('&', at, 1),
            [b'&' | b'~', ..] => self.space(Gap::Space),
            [b'\n' | b'\r' | b'\t', ..] if is_inside => self.space(Gap::Space),
            [b'{', b'}', ..] if !matches!(self.tokens.list.last(), Some(last) if last.is_any("^_")) => 2,
            [b'{', ..] => {
                self.open_brace(!rest.starts_with("{\\displaystyle") && !rest.starts_with("{\\textstyle"), at)?
            }
            [b'}', ..] if latex.braces.pop() == Some(false) => 1,
            [byte, ..] => {
                if b"([<".contains(byte) && !rest.starts_with("<=") {
                    latex.open_brackets += 1;
                } else if b")]>".contains(byte) {
                    latex.open_brackets = latex.open_brackets.saturating_sub(1);
                }
                return Ok(None);
            }
            [] => return Ok(None),
        }))
    }

    fn open_brace(&mut self, is_token: bool, at: usize) -> Result<usize> {
        self.latex.braces.push(is_token);
        if self.latex.braces.len() > MAX_DEPTH {
            return Err(Mistake::TooDeep.at(at..at + 1));
        }
        Ok(if is_token { self.mark('{', at, 1) } else { 1 })
    }

    fn delimiter(&mut self, length: usize) -> usize {
        (self.latex.has_formulas, self.is_in_single_quotes) = (true, false);
        self.end_of_prose();
        let follows_formula = !self.latex.in_formula && self.latex.prose_start == self.tokens.list.len();
        self.space(if follows_formula { Gap::Line } else { Gap::Space });
        (self.latex.in_formula, self.latex.prose_start) = (!self.latex.in_formula, self.tokens.list.len());
        length
    }

    /// Marks what has stood since the last formula as prose, unless it looks like mathematics itself.
    pub(super) fn end_of_prose(&mut self) {
        let (tokens, words) = (&mut self.tokens.list[self.latex.prose_start..], &self.tokens.words);
        if !self.latex.has_formulas || self.latex.in_formula || self.latex.in_matrix {
            return;
        }
        // The label of an item, as in (a).
        let mut has_words = matches!(tokens[..], [.., _, last] if last.is_any(")") && tokens.len() < 4);
        // A lone letter after a formula is a word too, as the Spanish y and the Italian e are.
        if let [Token { kind: Kind::Word(symbol), .. }] = tokens[..] {
            has_words |= self.latex.prose_start > 0 && words[symbol].text.chars().count() == 1;
        }
        for token in &*tokens {
            match token.kind {
                Kind::Raised(_) | Kind::Mark('^' | '=' | '≔' | '_' | '&') => return,
                Kind::Word(symbol) if words[symbol].text.contains('_') => return,
                Kind::Word(symbol) => {
                    has_words |= words[symbol].text.chars().count() > 1 && &*words[symbol].text != "and"
                }
                kind => has_words |= kind == Kind::Command,
            }
        }
        tokens.iter_mut().filter(|_| has_words).for_each(|token| token.zone = Zone::Prose);
    }

    fn command(&mut self, rest: &str, at: usize) -> Result<usize> {
        let letters = rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
        let mut end = rest.ceil_char_boundary(1 + letters.max(1));
        let (name, after) = (&rest[1..end], &rest[end..]);
        let named = after
            .split(|c: char| !c.is_ascii_alphabetic())
            .next()
            .filter(|named| after[named.len()..].starts_with(']'));
        // An algebraic closure has the characteristic of its field.
        let is_closure = is_among(name, "overline bar") && after.starts_with("{\\mathbb");
        let mut buffer = [0; 4];
        let spelling = if let Some(letter) =
            named.filter(|_| name == "[").and_then(|named| greek_letter(&named.to_lowercase()))
        {
            // Mathematica's \[Alpha].
            end += named.map_or(0, str::len) + 1;
            letter.encode_utf8(&mut buffer)
        } else if is_among(name, "[ ] ( )") {
            return Ok(self.delimiter(end));
        } else if let Some((_, spelling)) = SPELLINGS.iter().find(|(names, _)| is_among(name, names)) {
            // The stop of `\left.` is a bracket that is not shown.
            if is_among(name, "left right") && after.starts_with('.') && !after.starts_with("..") {
                end += ".".len();
            }
            if *spelling == "{" || *spelling == "}" {
                self.latex.open_brackets =
                    self.latex.open_brackets.saturating_add_signed(if *spelling == "{" { 1 } else { -1 });
                return Ok(self.mark(if *spelling == "{" { '{' } else { '}' }, at, end));
            }
            *spelling
        } else if name.trim().is_empty() {
            " "
        } else if let Some(letter) = greek_letter(name.strip_prefix("var").unwrap_or(name)) {
            self.variants.extend(name.starts_with("var").then_some((letter, at)));
            end += if after.trim_start_matches(' ').starts_with('\'') { after.find('\'').unwrap_or(0) } else { 0 };
            return self.greek(letter, &rest[end..], at, end);
        } else if is_among(name, "linebreak nolinebreak pagebreak nopagebreak displaybreak") {
            let has_strength = matches!(after.as_bytes(), [b'[', b'0'..=b'4', b']', ..]);
            return Ok(end + if has_strength { "[0]".len() } else { 0 });
        } else if name == "not" && after.starts_with('=') {
            end += 1;
            "≠"
        } else if is_among(name, "\\ cr newline") {
            let height = after.strip_prefix('[').filter(|height| height.starts_with(|c: char| c.is_ascii_digit()));
            let height = height.and_then(|height| height.split(|c: char| !c.is_alphanumeric() && c != '.').next());
            end +=
                height.filter(|height| after[1 + height.len()..].starts_with(']')).map_or(0, |height| height.len() + 2);
            self.space(if self.latex.in_matrix || self.latex.open_brackets == 0 { Gap::Line } else { Gap::Space });
            return Ok(end);
        } else if is_among(name, "begin end") {
            return Ok(end + self.environment(after, name == "begin"));
        } else if is_among(name, "mathbb Bbb Bold mathds mathbbm mathfrak") {
            let (letter, length) = argument(after);
            end += length;
            match letter {
                "m" if name == "mathfrak" => "𝔪",
                "Q" => "QQ",
                "R" | "C" => "RR",
                "Z" => "ZZ",
                "F" => "FF",
                _ if letter.chars().all(char::is_alphanumeric) => letter,
                _ => "?",
            }
        } else if is_among(name, WITH_UNSEEN_ARGUMENT) {
            let starless = after.trim_start_matches('*');
            end += after.len() - starless.len() + argument(starless).1;
            " "
        } else if is_among(name, FONTS) || is_among(name, DISTINCT_FONTS) || is_closure {
            let Some(brace) = after.find(|c| c != ' ').filter(|&brace| after[brace..].starts_with('{')) else {
                return Ok(end);
            };
            let letter = after[brace + 1..].chars().next().filter(|_| after.get(brace + 2..brace + 3) == Some("}"));
            let variant = letter.filter(|&c| c.is_lowercase() && c != 'k' && is_among(name, DISTINCT_FONTS));
            self.variants.extend(variant.map(|letter| (letter, at + end + brace + 1)));
            return Ok(end
                + brace
                + self.open_brace(matches!(self.last(), Kind::Mark('^' | '_')), at + end + brace)?);
        } else {
            self.push(
                if is_among(name, "frac dfrac tfrac faktor") { Kind::Fraction } else { Kind::Command },
                at..at + end,
            );
            return Ok(end);
        };
        self.spelt(spelling, at..at + end)?;
        Ok(end)
    }

    /// A Greek letter takes the digits and primes after it, as any letter does.
    fn greek(&mut self, letter: char, after: &str, at: usize, length: usize) -> Result<usize> {
        let tail = after.split(|c: char| !c.is_ascii_digit() && c != '\'').next().unwrap_or("");
        self.spelt(&format!("{letter}{tail}"), at..at + length + tail.len())?;
        Ok(length + tail.len())
    }

    fn environment(&mut self, after: &str, begins: bool) -> usize {
        let (name, mut length) = argument(after);
        let has_columns = is_among(name, "array tabular");
        if has_columns && begins {
            length += argument(&after[length..]).1;
        }
        if is_among(name.trim_end_matches('*'), FORMULAS) {
            return self.delimiter(length);
        } else if has_columns || name.contains("matrix") {
            self.end_of_prose();
            (self.latex.in_matrix, self.latex.prose_start) = (begins, self.tokens.list.len());
            self.gap = if begins { self.gap } else { Gap::BlankLine };
        }
        self.space(Gap::Space);
        length
    }
}
