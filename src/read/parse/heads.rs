//! What stands before the equals sign of a definition.

use super::{Angled, Parser};
use crate::algebra::limits::MAX_VARIABLES;
use crate::read::diagnostic::Result;
use crate::read::lex::{Gap, Kind};
use crate::read::names::parts;
use crate::read::tree::{Head, Name, Statement};
use crate::read::vocabulary::{Role, is_among};

/// The most tokens of a description.
const LONGEST_DESCRIPTION: usize = 24;

impl Parser<'_> {
    pub(super) fn sees_typed_head(&self) -> bool {
        is_among(self.word_text(), "ideal ring qring poly list")
            && self.ahead(1).gap == Gap::Space
            && self.is_name_of_head(self.at + 1)
    }

    /// Whether a name stands here, such as `I`, `K_{1}` or `K_1(T)`, with an equals sign after it.
    pub(super) fn is_name_of_head(&self, at: usize) -> bool {
        let tokens = self.tokens;
        let (word, indices) = (tokens.word(at), ["_ { # }", "_ { @ }", "_ @", "_ #"]);
        if !tokens.is_word(at) || !tokens.is_any(at + 1, "=≔⩴≅_(") || word.role == Role::Keyword {
            return false;
        }
        let end = indices.iter().find_map(|index| tokens.matches(at + 1, index)).unwrap_or(at + 1);
        let has_argument =
            word.text.starts_with(['I', 'J', 'K']) && tokens.text(end + 1).starts_with(char::is_uppercase);
        let sign = tokens.matches(end, "( @ )").filter(|_| has_argument).unwrap_or(end);
        let is_relation = self.has_relations && word.text.starts_with(char::is_lowercase) && self.is_loose(sign + 1);
        let is_field = matches!(word.role, Role::Field(_)) && sign > at + 1;
        let is_sign = tokens.is_any(sign, if is_relation { "≔" } else { "=≔⩴" }) || self.is_isomorphism_of_rings(sign);
        is_sign && !tokens.starts_line(sign) && !is_field
    }

    /// Whether `≅` stands here with a ring after it. Ideals that are isomorphic need not be equal.
    fn is_isomorphism_of_rings(&self, sign: usize) -> bool {
        let tokens = self.tokens;
        let starts_ring = || tokens.is_word(sign + 1) && (sign + 2..sign + 8).any(|at| tokens.is_any(at, "[/"));
        tokens.is_any(sign, "≅") && (tokens.get(sign + 1).kind == Kind::Fraction || starts_ring())
    }

    /// The equals sign after a head with several names: `R.<x, y> =`, `P<[x]> :=` or `R, (x, y) =`.
    pub(super) fn end_of_shared_head(&self) -> Option<usize> {
        let (first, tokens) = (self.at, self.tokens);
        let is_angled = self.sees_pattern("@ . <") || (self.sees_pattern("@ <") && !self.sees_pattern("ideal"));
        let is_inside = |at: usize| {
            let is_parted = at == first || tokens.is_any(at - 1, ",([<…") || tokens.get(at).gap == Gap::None;
            let is_name = (tokens.is_word(at) || tokens.is_numeral(at)) && is_parted;
            let is_mark = tokens.is_any(at, if is_angled { ",()[]_.<>…" } else { ",()[]_" });
            (is_name || is_mark) && (at == first || is_angled || !tokens.starts_line(at))
        };
        let sign =
            (first..first + 8 * MAX_VARIABLES).take_while(|_| tokens.has_any("=\0")).find(|&at| !is_inside(at))?;
        let after_name = if self.sees_pattern("@ . <") { ".[(" } else { ".[" };
        let is_call =
            tokens.word(sign + 1).role != Role::None || tokens.is_word(sign + 1) && tokens.is_any(sign + 2, after_name);
        let is_shared = (first..sign).any(|at| tokens.is_any(at, if is_angled { ">" } else { "," }));
        (tokens.is_any(sign, "=≔") && is_call && is_shared).then_some(sign)
    }

    pub(super) fn shared_head(&mut self, statement: &mut Statement, sign: usize) -> Result<()> {
        let first = self.at;
        if self.ahead(1).is_any(".<") {
            statement.head = Head::Binding;
            statement.names.push(self.name()?);
            self.eat('.');
            self.eat('<');
            let stem = self.spelling(self.at + 1);
            self.angled = Some(if self.eat_pattern("[ @ ]") {
                Angled::Family(stem)
            } else {
                Angled::Variables(self.variables(true)?)
            });
            self.close(first + 1, '>', "a comma or the end of the variables")?;
        } else {
            let opens_tuple = |at| self.tokens.is_any(at, "([") && self.tokens.is_any(at - 1, ",");
            statement.head = Head::Tuple { has_brackets: (first + 1..sign).any(opens_tuple) };
            while self.at < sign {
                if self.eat('_') {
                    statement.names.push(Name::plain("_".into()));
                } else if !self.eat_any(",()[]") {
                    statement.names.push(self.name()?);
                }
            }
        }
        if self.eat('=') || self.eat('≔') { Ok(()) } else { Err(self.expected("‘=’")) }
    }

    /// The equals sign after the left side of `in(I) = (…)` or `R/I = k[x]/(…)`, which speaks of an undefined ideal.
    pub(super) fn end_of_description(&self) -> Option<usize> {
        let (first, tokens) = (self.at, self.tokens);
        let opens = (self.word_text().len() > 1 || self.word_text().starts_with(char::is_uppercase))
            && !matches!(tokens.word(first).role, Role::Field(_));
        // It is one formula, not words side by side.
        let is_joined =
            |at| !tokens.is_word(at) || (tokens.word(at).role == Role::None && tokens.is_any(at - 1, "()+:/^_{∩*"));
        let is_end =
            |at| self.prose.has(at) || tokens.get(at).gap > Gap::Space || tokens.is_any(at, "=≅,;[⊂") || !is_joined(at);
        let sign = (first + 1..first + LONGEST_DESCRIPTION).take_while(|_| opens).find(|&at| is_end(at))?;
        let is_unknown = |at| !self.is_defined(at) && is_among(parts(tokens.text(at)).0, "A F I J K M R S");
        let is_ideal = !self.is_loose(sign + 1) && (!self.is_defined(sign + 1) || self.names_ring(sign + 1));
        let is_sign = tokens.is_any(sign, "=") || self.is_isomorphism_of_rings(sign);
        (is_sign && is_ideal && (first..sign).any(is_unknown)).then_some(sign)
    }
}
