//! From tokens to one [tree](super::tree).
//!
//! ```text
//! text       = { statement | aside | skipped }               with ",", ";", "." or line breaks between them
//! statement  = [head] list { "=" list }
//! head       = [type] name "=" | name ".<" variables ">" "=" | name { "," name } "=" | name "[" number "]" "="
//! list       = entry { separator entry } [(":" | "|" | "for") conditions]
//! separator  = "," | ";" | "and" | tab | line break
//! entry      = "..." | colon [{ "=" colon } "=" "0"]
//! colon      = sum { ":" sum }
//! sum        = meet { ("+" | "-") meet }
//! meet       = product { "∩" product }
//! product    = ["-"] factor { ["*" | "/" | "..."] factor }
//! factor     = primary { "." command [group] | "." digits | "_*" } ["^" script]
//! primary    = digits | name | group | command (group | factor) | ring | "\frac" group group
//! group      = "(" list ")" | "[" list "]" | "{" list "}" | "<" list ">" | "|" list "|" | quote list quote
//! aside      = ("in" | "over" | "⊂") ring | "characteristic" number | ("where" | "with" | "for") conditions | …
//! ```
//!
//! Numbers and scripts are in `number`, names in `name`, rings in `ring`, conditions in `conditions` and asides in
//! `asides`. What is skipped is in `between` and `pasted`, and `unread` judges the sentences that were.
//!
//! The parser is written by hand, because each of its refusals has words and fixes of its own. It knows no dialect:
//! where the systems differ, it lists the [`Construct`] and goes on.

mod asides;
mod between;
mod conditions;
mod expression;
mod factor;
mod heads;
mod name;
mod number;
mod pasted;
mod ring;
mod statement;
mod unread;

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::diagnostic::{Mistake, Notes, ReadError, Result, Span, excerpt};
use super::dialects::Construct;
use super::lex::{Gap, Kind, Token, Tokens};
use super::limits::MAX_DEPTH;
use super::names::is_letter;
use super::prose::Prose;
use super::tree::{Declared, Expr, ExprKind, Fact, FactKind, Name, Tree};
use between::Joint;

pub fn parse(text: &str, tokens: Tokens, prose: &Prose, notes: &mut Notes) -> Result<Tree> {
    let mut parser = Parser::new(text, &tokens, prose, notes);
    parser.statements()?;
    Ok(parser.finish().with(tokens))
}

/// The tree of the titles alone, for a text whose rest is a matrix.
pub fn parse_titles(text: &str, tokens: Tokens, prose: &Prose, notes: &mut Notes) -> Result<Tree> {
    let mut parser = Parser::new(text, &tokens, prose, notes);
    for title in prose.titles() {
        parser.at = parser.at.max(title.start);
        parser.prose()?;
    }
    Ok(parser.finish().with(tokens))
}

/// The name that these tokens are, if they are one name and no more.
pub fn parse_name(text: &str, tokens: &Tokens, range: Range<usize>) -> Option<Name> {
    let (prose, mut notes) = (Prose::default(), Notes::default());
    let mut parser = Parser { at: range.start, ..Parser::without_survey(text, tokens, &prose, &mut notes) };
    parser.variable().ok().filter(|_| parser.at == range.end)
}

/// The tree of a text that is one field or one ring, as a cell in a column of them is.
pub fn parse_ring(text: &str, tokens: Tokens) -> Result<Tree> {
    let (prose, mut notes) = (Prose::default(), Notes::default());
    let mut parser = Parser::without_survey(text, &tokens, &prose, &mut notes);
    if !parser.ring_or_phrase()? || parser.kind() != Kind::End {
        return Err(parser.expected("a field or a ring, such as QQ or GF(7)[x,y]"));
    }
    Ok(parser.finish().with(tokens))
}

struct Parser<'a> {
    text: &'a str,
    tokens: &'a Tokens,
    prose: &'a Prose,
    notes: &'a mut Notes,
    /// What has been parsed so far.
    tree: Tree,
    /// How the names that its statements define may be used. `R(1)` and `x(1)` differ in no other way.
    defined: FxHashMap<Arc<str>, Defined>,
    at: usize,
    /// The strongest separator since the last entry.
    joint: Joint,
    /// Where that entry ends.
    end_of_entry: usize,
    context: Context,
    /// The variables of `R.<x, y> =`, until its ring is reached.
    angled: Option<Angled>,
    /// The words that begin with h and end with i in place of angle brackets.
    lost_brackets: Option<[usize; 2]>,
    /// Whether the last thing skipped was a check such as `I == J`, to which a system's answer may follow.
    has_checked: bool,
    /// Whether the text has no sign for powers or products, as when it was copied from a PDF.
    is_flat: bool,
    /// Whether such a text also has exponents on lines of their own.
    is_broken: bool,
    /// Whether the text has an equation such as `x^2 = 0`, so that `xy = 0` is one too.
    has_relations: bool,
    has_bullets: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Defined {
    /// A ring or a field.
    Ring,
    /// One of the names in `x, y = R.gens()`, and so as good as a variable.
    Variable,
    Other,
}

enum Angled {
    Variables(Vec<Declared>),
    /// Magma's `P<[x]>`.
    Family(Arc<str>),
}

/// What holds inside the present brackets.
#[derive(Clone, Copy, Default)]
struct Context {
    depth: usize,
    is_number: bool,
    /// Between the bars of a Macaulay2 matrix, spaces separate generators.
    is_between_bars: bool,
    /// Whether `>` may close the present bracket.
    is_in_angles: bool,
    /// The options of a question do not matter.
    is_question: bool,
    reads_prose: bool,
}

/// How much has been set aside, so that an attempt that fails can be taken back.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Checkpoint([usize; 4]);

impl<'a> Parser<'a> {
    fn new(text: &'a str, tokens: &'a Tokens, prose: &'a Prose, notes: &'a mut Notes) -> Self {
        let positions = || 1..tokens.list.len();
        let is_flat = !tokens.has_any("^*_|") && !text.contains('_');
        let is_fragment = |at| tokens.is_numeral(at) && tokens.fits(at, "^ # $");
        let ends_relation = |at: usize| {
            let is_name = tokens.is_word(at - 1) && !tokens.is_any(at.wrapping_sub(2), "*^=");
            tokens.is_any(at, "=") && tokens.get(at + 1).kind == Kind::Number(0) && !is_name
        };
        Self {
            is_flat,
            is_broken: is_flat && tokens.has_any(",") && positions().any(is_fragment),
            has_relations: tokens.has_any("=") && positions().any(ends_relation),
            has_bullets: tokens.is_any(0, "*"),
            ..Self::without_survey(text, tokens, prose, notes)
        }
    }

    fn without_survey(text: &'a str, tokens: &'a Tokens, prose: &'a Prose, notes: &'a mut Notes) -> Self {
        Self {
            text,
            tokens,
            prose,
            notes,
            tree: Tree::default(),
            defined: FxHashMap::default(),
            at: 0,
            joint: Joint::Break,
            end_of_entry: 0,
            context: Context::default(),
            angled: None,
            lost_brackets: None,
            has_checked: false,
            is_flat: false,
            is_broken: false,
            has_relations: false,
            has_bullets: false,
        }
    }

    fn finish(mut self) -> Tree {
        self.judge_sentences();
        Tree { defined: self.defined.into_keys().collect(), ..self.tree }
    }

    #[inline]
    fn token(&self) -> Token {
        self.tokens.list[self.at]
    }

    /// The next token. To a formula, prose is the end.
    #[inline]
    fn kind(&self) -> Kind {
        if self.prose.has(self.at) && !self.context.reads_prose { Kind::End } else { self.token().kind }
    }

    fn ahead(&self, distance: usize) -> Token {
        self.tokens.get(self.at + distance)
    }

    fn word_text(&self) -> &'a str {
        if self.kind() == Kind::End { "" } else { self.tokens.text(self.at) }
    }

    #[inline]
    fn definition(&self, name: &str) -> Option<Defined> {
        if self.defined.is_empty() { None } else { self.defined.get(name).copied() }
    }

    fn is_defined(&self, at: usize) -> bool {
        self.definition(self.tokens.text(at)).is_some()
    }

    fn names_ring(&self, at: usize) -> bool {
        self.definition(self.tokens.text(at)) == Some(Defined::Ring)
    }

    #[inline]
    fn sees(&self, marks: &str) -> bool {
        self.kind() != Kind::End && self.token().is_any(marks)
    }

    fn sees_pattern(&self, pattern: &str) -> bool {
        self.kind() != Kind::End && self.tokens.fits(self.at, pattern)
    }

    fn touches(&self, marks: &str) -> bool {
        self.token().gap == Gap::None && self.sees(marks)
    }

    /// Takes the next token, and gives its place.
    #[inline]
    fn advance(&mut self) -> Span {
        self.at += 1;
        self.tokens.list[self.at - 1].span()
    }

    #[inline]
    fn eat(&mut self, mark: char) -> bool {
        let is_next = self.kind() == Kind::Mark(mark);
        if is_next {
            self.advance();
        }
        is_next
    }

    fn eat_any(&mut self, marks: &str) -> bool {
        marks.chars().any(|mark| self.eat(mark))
    }

    fn eat_pattern(&mut self, pattern: &str) -> bool {
        let end = self.tokens.matches(self.at, pattern).filter(|_| self.kind() != Kind::End);
        self.at = end.unwrap_or(self.at);
        end.is_some()
    }

    /// From the token at `first` to the last one taken.
    #[inline]
    fn since(&self, first: usize) -> Span {
        let list = &self.tokens.list;
        let (start, last) = (list[first].start, &list[self.at.max(first + 1) - 1]);
        // An index stands on a lower row, and so further on than the exponent that follows it.
        start.min(last.start) as usize..last.end.max(start) as usize
    }

    #[inline]
    fn expr(&self, kind: ExprKind, first: usize) -> Expr {
        Expr { kind, span: self.since(first) }
    }

    fn state(&mut self, kind: FactKind, first: usize) {
        self.tree.facts.push(Fact { kind, span: self.since(first) });
    }

    fn list_construct(&mut self, construct: Construct, span: Span) {
        if self.tree.constructs.iter().all(|(listed, _)| *listed != construct) {
            self.tree.constructs.push((construct, span));
        }
    }

    fn checkpoint(&self) -> Checkpoint {
        let Tree { facts, clauses, skipped, constructs, .. } = &self.tree;
        Checkpoint([facts.len(), clauses.len(), skipped.len(), constructs.len()])
    }

    fn take_back(&mut self, Checkpoint([facts, clauses, skipped, constructs]): Checkpoint) {
        self.tree.facts.truncate(facts);
        self.tree.clauses.truncate(clauses);
        self.tree.skipped.truncate(skipped);
        self.tree.constructs.truncate(constructs);
    }

    /// Runs a rule one level further in.
    fn nested<T>(&mut self, context: Context, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.context.depth >= MAX_DEPTH {
            return Err(Mistake::TooDeep.at(self.token().span()));
        }
        let outer = (self.context, self.joint);
        self.context = Context { depth: outer.0.depth + 1, ..context };
        let result = rule(self);
        (self.context, self.joint) = outer;
        result
    }

    fn as_number<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.nested(Context { is_number: true, is_between_bars: false, ..self.context }, rule)
    }

    /// Something else should have come next.
    fn expected(&self, expected: &'static str) -> ReadError {
        let token = self.token();
        let written = &self.text[token.span()];
        let unknown = |c: &char| !c.is_ascii() && !is_letter(*c) && !"⊂∩‥…≤≥≠≡⩵≅≔⩴⇒→".contains(*c);
        let mistake = match token.kind {
            Kind::End => {
                return Mistake::Unfinished(expected).at(self.tokens.get(self.at.saturating_sub(1)).span());
            }
            Kind::Command => Mistake::UnknownCommand(excerpt(written)),
            Kind::Mark(char::REPLACEMENT_CHARACTER | '\0') => Mistake::BadEncoding,
            Kind::Mark('⋮') => Mistake::Abbreviated,
            Kind::Mark(c) if unknown(&c) => Mistake::UnknownCharacter(c),
            _ => Mistake::Unexpected { found: excerpt(written), expected },
        };
        mistake.at(token.span())
    }

    /// Takes the bracket that closes the token at `opening`, or says what is wrong with what stands in its place.
    fn close(&mut self, opening: usize, closing: char, expected: &'static str) -> Result<()> {
        if self.eat(closing) {
            return Ok(());
        }
        let (next, end) = (self.token().span(), self.since(opening).end);
        Err(if self.sees(")]}>") {
            Mistake::Mismatched(closing).at(next.clone()).offer("Change the bracket", next, &closing.to_string())
        } else if self.kind() == Kind::End {
            let error = Mistake::Unclosed(closing).at(self.tokens.get(opening).span());
            let last = (opening..self.at).rfind(|&at| !self.tokens.is_any(at, ",;"));
            let end = last.map_or(end, |last| self.tokens.get(last).end as usize);
            error.offer("Close the bracket at the end", end..end, &closing.to_string())
        } else {
            self.expected(expected)
        })
    }

    /// Passes over an option, up to the comma or bracket that ends it. It is one term, with no powers in it.
    fn skip_option(&mut self) {
        let (first, mut depth) = (self.at, 0);
        while !matches!(self.kind(), Kind::End | Kind::Raised(_) | Kind::Powers(_))
            && (depth > 0 || !self.sees(",;)]}"))
        {
            let follows_term = self.at > first && !self.tokens.is_any(self.at - 1, "([{,:=⇒");
            if follows_term && self.token().gap > Gap::None && !self.sees(")]},:=⇒") {
                return;
            } else if self.sees("([{") {
                depth += 1;
            } else if self.sees(")]}") {
                depth -= 1;
            }
            self.advance();
        }
    }
}
