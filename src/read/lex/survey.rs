//! What the tokens as a whole tell, and the parser has to know before it starts.

use super::{Gap, Kind, Token, Tokens};
use crate::algebra::sort;
use crate::read::diagnostic::{Mistake, Result};
use crate::read::dialects::{DIALECTS, Dialect, PAPER};
use crate::read::layout::Zone;
use crate::read::limits::{MAX_DECLARATIONS, MAX_NAME};
use crate::read::names::{greek_letter, is_letter, parts};
use crate::read::vocabulary::{Entry, Meaning, Role};

fn has_known_words(tokens: &Tokens) -> bool {
    tokens.words.all.iter().any(|word| word.is_known())
}

/// Marks the words that are given a number, a range or bounds, because `x[i]` is then no product. The words at the
/// positions `uncut` are not yet whole names.
pub fn find_numbers(tokens: &mut Tokens, uncut: &[usize]) {
    if !tokens.has_any("=<>|\0") && !has_known_words(tokens) {
        return;
    }
    find_letters_of_exponents(tokens, uncut);
    for at in 1..tokens.list.len() {
        let names = match tokens.list[at].kind {
            _ if tokens.list[at].zone == Zone::Prose => continue,
            Kind::Mark('≤' | '≥' | '≠') => [Some(at - 1), Some(at + 1)],
            Kind::Mark('<') if tokens.is_number(at - 1) => [None, Some(at + 1)],
            Kind::Mark('>') => sides_of_greater(tokens, at),
            Kind::Mark('=' | '≔') if is_value(tokens, at + 1) => {
                mark_names_before(tokens, at - 1);
                [Some(at - 1), None]
            }
            // The first name of a = b = 3.
            Kind::Mark('=') if is_chained(tokens, at) => [Some(at - 1), None],
            Kind::Word(_) if tokens.text(at) == "in" && (is_value(tokens, at + 1) || tokens.is_any(at + 1, "[")) => {
                [Some(at - 1), None]
            }
            _ => continue,
        };
        for name in names.into_iter().flatten().filter(|name| uncut.binary_search(name).is_err()) {
            // In `I != J`, as in a session, capitals are no numbers.
            let is_ideal = tokens.is_any(at, "≠") && tokens.text(name).starts_with(['I', 'J']);
            if let (Kind::Word(symbol), false) = (tokens.get(name).kind, is_ideal) {
                tokens.words[symbol].is_number = true;
            }
        }
    }
}

/// The letters of a word without its index, or the Greek letter that it spells.
fn letters(word: &str) -> Vec<char> {
    let stem = parts(word).0;
    greek_letter(stem).map_or_else(|| stem.chars().filter(|&c| is_letter(c)).collect(), |greek| vec![greek])
}

/// Marks the words whose letters stand in exponents, because `b = a + 1` is then a condition and no polynomial.
fn find_letters_of_exponents(tokens: &mut Tokens, uncut: &[usize]) {
    let mut found = String::new();
    for caret in (0..tokens.list.len()).filter(|&at| tokens.list[at].kind == Kind::Mark('^')) {
        let mut depth = 0;
        for at in caret + 1..caret + MAX_NAME {
            let mut own = letters(tokens.text(at));
            own.truncate(if uncut.binary_search(&at).is_ok() { 1 } else { own.len() });
            own.retain(|&letter| !found.contains(letter));
            found.extend(own);
            depth += i32::from(tokens.is_any(at, "([{")) - i32::from(tokens.is_any(at, ")]}"));
            if depth <= 0 {
                break;
            }
        }
    }
    for word in tokens.words.all.iter_mut().filter(|word| !found.is_empty() && !word.is_known()) {
        word.is_in_exponent = letters(&word.text).iter().all(|&letter| found.contains(letter));
    }
}

/// The sides of `i > 0` or `n >= j` that are numbers because the other is. The sign may also close a bracket.
fn sides_of_greater(tokens: &Tokens, sign: usize) -> [Option<usize>; 2] {
    let (left, right) = (sign - 1, tokens.matches(sign, "> =").unwrap_or(sign + 1));
    if tokens.starts_line(right) || tokens.word(right).is_known() || tokens.is_any(sign.wrapping_sub(2), "<*^") {
        return [None, None];
    }
    let is_no_bracket = right > sign + 1 || tokens.get(sign).gap > Gap::None || tokens.is_any(right + 1, ">≥");
    [tokens.is_number(right).then_some(left), (tokens.is_number(left) && is_no_bracket).then_some(right)]
}

/// Marks the other names of `i, j, k = 1..4`, if they open a rule or a clause, or follow a range.
fn mark_names_before(tokens: &mut Tokens, last: usize) {
    let mut first = last;
    while first > 2
        && last - first < 2 * MAX_DECLARATIONS
        && tokens.fits(first - 2, "@ ,")
        && !tokens.is_any(first - 3, "‥")
    {
        first -= 2;
    }
    let opens_clause = matches!(tokens.phrase_at(first.saturating_sub(1)), Some((Meaning::Clause, _)));
    if opens_clause
        || (tokens.is_any(first.wrapping_sub(1), ":|") && !tokens.word(first.wrapping_sub(2)).is_known())
        || tokens.is_any(first.wrapping_sub(3), "‥")
    {
        for at in (first..last).step_by(2) {
            if let Kind::Word(symbol) = tokens.list[at].kind {
                tokens.words[symbol].is_number = true;
            }
        }
    }
}

/// Whether `= b = c = 3` stands here. With 0 at its end, it would be a relation.
fn is_chained(tokens: &Tokens, sign: usize) -> bool {
    let end = (sign..sign + 32).step_by(2).find(|&at| !tokens.fits(at, "= @ =")).unwrap_or(sign);
    tokens.get(end + 1).kind != Kind::Number(0) && is_value(tokens, end + 1)
}

/// Whether a number or a range starts here. After a capital, as in `I = 1`, 0 and 1 are ideals.
fn is_value(tokens: &Tokens, start: usize) -> bool {
    let goes_on = |&at: &usize| {
        !(tokens.word(at).is_known()
            || tokens.starts_line(at)
            || tokens.is_any(at, ",;)]}>")
            || tokens.is_between_formulas(at))
    };
    let first = if tokens.is_any(start, "-{[(") { start + 1 } else { start };
    let end = (first..first + 24).take_while(goes_on).last().map_or(first, |last| last + 1);
    let has_dots = (first..end + 4).any(|at| tokens.is_any(at, "‥…") && (at < end || tokens.is_any(end, ",")));
    let name = tokens.text(start - 2);
    match tokens.get(first).kind {
        Kind::Number(0 | 1) if name.starts_with(char::is_uppercase) && name != "N" => has_dots,
        Kind::Word(symbol) if !tokens.words[symbol].is_numeric() => {
            has_dots && tokens.is_any(first + 1, "‥") && tokens.is_numeral(first + 2)
        }
        Kind::Word(_) | Kind::Number(_) | Kind::Numeral(_) => {
            has_dots || (first..end).all(|at| !tokens.is_word(at) || tokens.word(at).is_numeric())
        }
        _ => false,
    }
}

/// A known word that the text uses as a name, as in `k[dim, res]` or `gens = …`, is only that.
pub fn free_names(tokens: &mut Tokens) {
    if !has_known_words(tokens) {
        return;
    }
    for at in 0..tokens.list.len() - 1 {
        let Kind::Word(symbol) = tokens.list[at].kind else { continue };
        let (word, before, after) = (&tokens.words[symbol], tokens.get(at.wrapping_sub(1)), tokens.list[at + 1]);
        let is_name = match word.role {
            Role::Keyword | Role::Field(_) => false,
            Role::None if word.phrases.is_empty() => false,
            _ if tokens.list[at].zone == Zone::Prose => false,
            Role::Call(_) | Role::Operation if after.is_any("=≔") => true,
            _ => {
                let is_listed = before.is_any("[(<,\":") && after.is_any(",])>\"") && after.gap < Gap::Line;
                is_listed || matches!(after.kind, Kind::Raised(_))
            }
        };
        if is_name {
            let word = &mut tokens.words[symbol];
            Entry { role: word.role, phrases: word.phrases } = Entry::UNKNOWN;
        }
    }
}

pub fn dialect(tokens: &Tokens) -> &'static Dialect {
    if tokens.is_latex && !tokens.has_any(";") || !has_known_words(tokens) && !tokens.has_any("[") {
        return &PAPER;
    }
    // Every sign starts with one of these, which nearly no token of a long text is.
    let is_notable = |&at: &usize| match tokens.list[at].kind {
        _ if tokens.list[at].zone == Zone::Prose => false,
        Kind::Word(symbol) => tokens.words[symbol].role != Role::None || &*tokens.words[symbol].text == "Subscript",
        Kind::Mark(mark) => matches!(mark, '=' | '≔' | '⩴' | '.' | '[' | ';'),
        _ => false,
    };
    let notable: Vec<usize> = (0..tokens.list.len()).filter(is_notable).take(10_000).collect();
    let occurs = |pattern: &&str| notable.iter().any(|&at| tokens.fits(at, pattern));
    DIALECTS.iter().find(|dialect| dialect.signs.iter().any(|sign| sign.iter().all(occurs))).unwrap_or(&PAPER)
}

/// Refuses a text that has one letter in two shapes, such as φ and ϕ: they would become one variable.
pub fn check_variants(tokens: &Tokens, variants: &[(char, usize)]) -> Result<()> {
    let mut letters: Vec<char> = variants.iter().map(|variant| variant.0).collect();
    sort::by(&mut letters, Ord::cmp);
    letters.dedup();
    if letters.is_empty() {
        return Ok(());
    }
    let word = |token: &Token| if let Kind::Word(symbol) = token.kind { Some((symbol, token.span())) } else { None };
    let words = tokens.list.iter().filter(|token| token.zone != Zone::Prose).filter_map(word);
    for (symbol, span) in words.chain(tokens.factors.iter().map(|factor| (factor.symbol, factor.span()))) {
        let word = &tokens.words[symbol];
        let is_plain = !word.is_known() && variants.binary_search_by_key(&span.start, |variant| variant.1).is_err();
        if let Some(letter) = word.text.chars().find(|letter| is_plain && letters.contains(letter)) {
            return Err(Mistake::TwoShapes(letter).at(span));
        }
    }
    Ok(())
}
