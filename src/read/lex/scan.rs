//! Words, numbers, marks and comments. Each function takes the rest of the text and gives the length that it used.

use super::unicode::{self, VARIANTS};
use super::{Gap, Kind, Lexer};
use crate::read::diagnostic::{Mistake, Result};
use crate::read::limits::{MAX_BRACKETS, MAX_LISTED, MAX_RUN};
use crate::read::names::{is_digit, is_letter, looks_like_word};

const BLOCK_COMMENTS: [[&str; 2]; 4] = [["/*", "*/"], ["(*", "*)"], ["-*", "*-"], ["#=", "=#"]];

const LONG_MARKS: [(&str, char); 10] = [
    ("::=", '⩴'),
    (":=", '≔'),
    ("==", '⩵'),
    ("=>", '⇒'),
    ("->", '→'),
    ("<=", '≤'),
    ("!=", '≠'),
    ("**", '^'),
    ("...", '…'),
    ("..", '‥'),
];

impl Lexer {
    pub(super) fn scan(&mut self, text: &str, offset: usize) -> Result<()> {
        let (mut rest, end) = (text, offset + text.len());
        while let Some(&byte) = rest.as_bytes().first() {
            let at = end - rest.len();
            let length = match byte {
                b' ' => self.space(Gap::Space),
                b'a'..=b'z' | b'A'..=b'Z' if self.last() == Kind::Mark(',') && !self.latex.is_on && !self.is_copy => {
                    self.listed += 1;
                    self.powers(rest, at).unwrap_or_else(|| self.word(rest, at))
                }
                b'a'..=b'z' | b'A'..=b'Z' => {
                    if self.gap >= Gap::Line {
                        self.listed += 1;
                    }
                    self.word(rest, at)
                }
                b'(' | b')' if !self.latex.is_on && !rest.starts_with("(*") => {
                    self.count_bracket(rest, at)?;
                    self.mark(byte.into(), at, 1)
                }
                b'0'..=b'9' => self.number(rest, at, 0),
                b'^' => self.caret(rest, at, 1),
                b',' => {
                    self.end_run();
                    self.mark(',', at, 1)
                }
                b'*' if !rest.starts_with("**") => self.mark('*', at, 1),
                _ => self.other(rest, at)?,
            };
            let is_word = byte.is_ascii_alphabetic() || !byte.is_ascii();
            if self.tokens.list.len() > self.allowed || (is_word && length > self.most_tokens) {
                let is_in_all = self.tokens.list.len().max(length) > self.most_tokens;
                return Err(if is_in_all { Mistake::TooManyTokens } else { Mistake::TooIntricate }.at(at..at + length));
            } else if self.listed > MAX_LISTED {
                return Err(Mistake::TooManyGenerators.at(at..at + length));
            }
            rest = &rest[length..];
        }
        Ok(())
    }

    fn count_bracket(&mut self, rest: &str, at: usize) -> Result<()> {
        let is_index =
            || matches!(self.last(), Kind::Word(_) | Kind::Mark(')' | '_' | '^')) && rest[1..].starts_with(is_digit);
        if rest.starts_with(['(', '[', '{', '<']) && !is_index() {
            self.brackets += 1;
        }
        if self.brackets > MAX_BRACKETS { Err(Mistake::TooIntricate.at(at..at + 1)) } else { Ok(()) }
    }

    /// Starts the count towards [`MAX_RUN`] again. The limits are met here, before a tree could fill the memory.
    #[inline]
    fn end_run(&mut self) {
        self.allowed = self.most_tokens.min(self.tokens.list.len() + MAX_RUN);
    }

    pub(super) fn space(&mut self, gap: Gap) -> usize {
        self.gap = if gap == Gap::Line && self.gap >= gap { Gap::BlankLine } else { self.gap.max(gap) };
        1
    }

    #[inline]
    pub(super) fn mark(&mut self, mark: char, at: usize, length: usize) -> usize {
        self.tokens.marks |= 1 << if mark.is_ascii() { mark as u32 } else { 0 };
        self.push(Kind::Mark(mark), at..at + length);
        length
    }

    #[inline]
    fn caret(&mut self, rest: &str, at: usize, length: usize) -> usize {
        self.tokens.marks |= 1 << b'^';
        let has_digits = rest.as_bytes().get(length).is_some_and(u8::is_ascii_digit);
        if has_digits { self.number(rest, at, length) } else { self.mark('^', at, length) }
    }

    /// A number that follows a caret of this length, which may be 0.
    #[inline]
    fn number(&mut self, rest: &str, at: usize, caret: usize) -> usize {
        let (bytes, mut end, mut value) = (rest.as_bytes(), caret, 0u64);
        while let Some(digit @ b'0'..=b'9') = bytes.get(end) {
            (value, end) = (value.saturating_mul(10).saturating_add((digit - b'0').into()), end + 1);
        }
        let is_long = end > caret + 1;
        if self.latex.is_on && is_long && (caret > 0 || self.last() == Kind::Mark('_')) {
            self.latex.has_long_digits = true;
        }
        let has_fraction = matches!(bytes[end..], [b'.', b'0'..=b'9', ..]);
        match u32::try_from(value) {
            Ok(value) if !(has_fraction || (is_long && bytes[caret] == b'0')) => {
                self.push(if caret > 0 { Kind::Raised(value) } else { Kind::Number(value) }, at..at + end);
            }
            _ if caret > 0 => return self.mark('^', at, caret),
            _ => {
                end += if has_fraction { 1 + digits(&rest[end + 1..]) } else { 0 };
                let symbol = self.tokens.words.symbol(&rest[..end]);
                self.push(Kind::Numeral(symbol), at..at + end);
            }
        }
        end
    }

    #[inline]
    fn word(&mut self, rest: &str, at: usize) -> usize {
        let mut end = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
        let is_script = matches!(self.last(), Kind::Mark('^' | '_'));
        if matches!(rest.as_bytes()[end..], [b'_', b'0'..=b'9', ..]) {
            end += 1 + digits(&rest[end + 1..]);
            self.latex.has_long_digits |= self.latex.is_on && rest.as_bytes()[end - 2] != b'_';
        } else if matches!(rest.as_bytes().get(end), Some(b'_' | b'\'' | 0x80..)) {
            return self.unusual_word(rest, at);
        }
        if is_script || !self.latex.names.is_empty() {
            return self.unusual_word(rest, at);
        }
        let symbol = self.tokens.words.symbol(&rest[..end]);
        self.push(Kind::Word(symbol), at..at + end);
        end
    }

    /// A word with primes, underscores or letters outside ASCII, or one that may have to be cut short.
    fn unusual_word(&mut self, rest: &str, at: usize) -> usize {
        let part = |c: char| unicode::word_part(c).filter(|&part| part != '\'' || !self.is_in_single_quotes);
        let stem = rest.split(|c| part(c).is_none()).next().unwrap_or("");
        let mut word = &rest[..stem.len() + suffix(stem, &rest[stem.len()..])];
        let first_letter = &word[..word.ceil_char_boundary(1)];
        if matches!(self.last(), Kind::Mark('^' | '_')) && word.len() > first_letter.len() {
            self.long_scripts.push(self.tokens.list.len());
        } else if self.latex.is_product(word) && word[first_letter.len()..].starts_with(is_letter) {
            word = first_letter;
        }
        let variants = word.chars().filter_map(|c| unicode::translated(c, VARIANTS));
        self.variants.extend(variants.map(|letter| (letter, at)));
        let plain: String = word.chars().map(|c| unicode::word_part(c).unwrap_or(c)).collect();
        let symbol = self.tokens.words.symbol(&plain);
        self.push(Kind::Word(symbol), at..at + word.len());
        word.len()
    }

    fn other(&mut self, rest: &str, at: usize) -> Result<usize> {
        let c = rest.chars().next().unwrap_or(' ');
        let length = c.len_utf8();
        if matches!(c, ';' | '&' | '\n' | '\r' | '\t') {
            self.end_run();
        }
        self.count_bracket(rest, at)?;
        if let Some(length) = self.comment(rest, at) {
            self.space(Gap::Space);
            return Ok(length);
        } else if let Some(length) = self.latex_token(rest, at)? {
            return Ok(length);
        } else if let Some(&(spelling, mark)) = LONG_MARKS.iter().find(|(spelling, _)| rest.starts_with(spelling)) {
            if mark == '^' {
                self.doubtful.push(("**", at..at + 2));
                return Ok(self.caret(rest, at, 2));
            }
            return Ok(self.mark(mark, at, spelling.len().max(rest.len() - rest.trim_start_matches('.').len())));
        }
        Ok(match c {
            '\r' if rest.starts_with("\r\n") => 1,
            '\n' | '\r' => self.space(Gap::Line),
            '\t' => self.space(Gap::Tab),
            '\'' | '‘' | '’' | '′' => {
                let ends_name = matches!(self.last(), Kind::Word(_) | Kind::Mark('}')) && self.gap == Gap::None;
                let is_prime = ends_name && !self.is_in_single_quotes;
                self.is_in_single_quotes ^= !is_prime;
                self.mark(if is_prime { '\'' } else { '"' }, at, length)
            }
            '𝔪' => {
                let symbol = self.tokens.words.symbol("𝔪");
                self.push(Kind::Word(symbol), at..at + length);
                length
            }
            _ if unicode::word_part(c).is_some_and(char::is_alphabetic) => self.unusual_word(rest, at),
            _ => {
                let plain = |c| unicode::plain_form(c).filter(char::is_ascii_digit);
                let number = rest.split(|c| plain(c).is_none()).next().filter(|number| !number.is_empty());
                let spelling = (number.map(|number| (number.chars().filter_map(plain).collect(), number.len())))
                    .or_else(|| unicode::script(rest))
                    .or_else(|| Some((unicode::spelling(c)?.into(), length)))
                    .or_else(|| Some((unicode::plain_form(c)?.into(), length)));
                let Some((spelling, length)) = spelling else { return Ok(self.mark(c, at, length)) };
                self.spelt(&spelling, at..at + length)?;
                length
            }
        })
    }

    fn comment(&mut self, rest: &str, at: usize) -> Option<usize> {
        if let Some([_, end]) = BLOCK_COMMENTS.iter().find(|[start, _]| rest.starts_with(start))
            && !self.missing_ends.contains(end)
        {
            match rest[2..].find(end) {
                Some(length) => return Some(length + 4),
                None => self.missing_ends.push(end),
            }
        }
        let mark = ["#", "//", "--", "%"].into_iter().find(|mark| rest.starts_with(mark))?;
        let after = &rest[mark.len()..];
        // Only the start is looked at, so that a line of marks that are no comments stays quick to read.
        let start = after[..after.floor_char_boundary(100)].split(['\n', '\r']).next().unwrap_or("");
        let ends_term =
            matches!(self.last(), Kind::Word(_) | Kind::Number(_) | Kind::Raised(_) | Kind::Mark(')' | '}'));
        let follows_term = ends_term && self.gap < Gap::Line;
        let starts_term = |text: &str| text.starts_with(|c: char| c.is_alphanumeric() || c == '(');
        let touches = follows_term && self.gap == Gap::None && starts_term(start);
        let has_words = start.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic));
        let is_between_terms = touches || (follows_term && starts_term(start.trim_start()) && !has_words);
        let is_first = self.gap >= Gap::Line || matches!(self.last(), Kind::End);
        let is_comment = match mark {
            "%" if self.latex.is_on => true,
            // A dash in a sentence.
            _ if self.latex.has_formulas && !is_first && (mark == "--" || start.contains('$')) => false,
            // The heading of a column of row numbers.
            "#" if is_first
                && (after.starts_with([',', ';']) || (after.starts_with('\t') && start.matches('\t').count() > 1)) =>
            {
                false
            }
            "#" => !after.starts_with(['"', '\'']) && !is_spreadsheet_error(rest) && (!touches || has_words),
            "//" => !is_between_terms,
            "--" => !touches,
            _ => is_first || matches!(self.last(), Kind::Mark(',' | ';')) || (self.gap > Gap::None && is_remark(start)),
        };
        if is_comment && (is_between_terms || (mark == "%" && follows_term && !self.latex.is_on)) {
            self.doubtful.push((mark, at..at + mark.len()));
        }
        is_comment.then(|| rest.find(['\n', '\r']).unwrap_or(rest.len()))
    }
}

/// Whether what follows `%` is words, rather than something to divide by.
fn is_remark(text: &str) -> bool {
    let is_word =
        |word: &str| looks_like_word(word) || (word.len() > 3 && word.bytes().all(|c| c.is_ascii_alphabetic()));
    text.trim().is_empty() || text.split(|c: char| !c.is_alphanumeric()).any(is_word)
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// The length of what belongs to a word after its stem: an index such as `_10`, or the rest of `hilbert_series`.
fn suffix(stem: &str, after: &str) -> usize {
    let Some(index) = after.strip_prefix('_') else { return 0 };
    let rest = after[..after.floor_char_boundary(64)].split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next();
    let (between, last) = rest.unwrap_or("").rsplit_once('_').unwrap_or_default();
    let is_identifier = last.len() > 2 && last.bytes().all(|c| c.is_ascii_alphabetic());
    match digits(index) {
        0 if is_identifier && (stem.len() > 1 || between.len() > 3) => between.len() + 1 + last.len(),
        0 => 0,
        length => 1 + length,
    }
}

/// Whether the text starts with `#DIV/0!` or the like. Taken for a comment, it would quietly remove its row.
pub fn is_spreadsheet_error(text: &str) -> bool {
    let Some(text) = text.strip_prefix('#') else { return false };
    let rest = text.trim_start_matches(|c| matches!(c, 'A'..='Z' | '/' | '0'));
    let code = &text[..text.len() - rest.len()];
    matches!(code, "N/A" | "NV" | "N/D") || (code.len() > 2 && rest.starts_with(['!', '?']))
}
