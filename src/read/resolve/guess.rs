//! What the whole tree suggests about words that can be read in two ways, where no ring settles it.
//!
//! `xy` is two variables. `x2` is a variable if the text has a caret or uses only one letter, and otherwise x². A
//! guess is noted, and where the text itself speaks against the rule, both readings are offered and neither is taken.

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::usage::each_word;
use super::variables::letters;
use crate::read::diagnostic::{Edit, Mistake, Notes, ReadError, Result, Span, excerpt};
use crate::read::limits::MAX_EDITS;
use crate::read::names::{is_digit, is_letter, parts, spells_greek};
use crate::read::tree::{Expr, ExprKind, Factor, Tree};
use crate::read::vocabulary::{Role, is_among};

/// Short English words that would otherwise pass for products.
const PROSE: &str = "an as at be by for if is it no not on or to we";

/// How one word is used, over all the places where it stands.
#[derive(Clone, Default)]
struct Usage<'a> {
    word: &'a str,
    first: Span,
    /// Whether its digits are surely an index, because an exponent or a subscript follows them.
    is_raised: bool,
    has_subscript: bool,
    /// Whether it stands before a bracket, as a function would.
    is_called: bool,
    /// Whether it is somewhere part of a monomial, with no ideal beside it.
    is_plain: bool,
    /// Whether it stands where an ideal or a ring could.
    is_operand: bool,
}

/// Edits that give the words of the generators another spelling.
fn respelt(tree: &Tree, respell: impl Fn(&str) -> String) -> Vec<Edit> {
    let mut edits = Vec::new();
    each_word(tree, &mut |word, span, place| {
        if edits.len() <= MAX_EDITS && !tree.defines(word) && !place.has_subscript {
            edits.extend(Some((span, respell(word))).filter(|edit| edit.1 != word));
        }
    });
    edits
}

/// Refuses a text with two plausible readings, and otherwise tells whether digits after a letter are its exponent.
pub fn digits_are_exponents(tree: &Tree, notes: &mut Notes) -> Result<bool> {
    if is_beyond_doubt(tree) {
        return Ok(tree.digits_are_exponents);
    }
    let mut usages = Vec::<Usage>::with_capacity(tree.tokens.words.all.len());
    let mut positions = FxHashMap::with_capacity_and_hasher(usages.capacity(), FxBuildHasher);
    each_word(tree, &mut |word, first, place| {
        let position = *positions.entry(word).or_insert_with(|| {
            usages.push(Usage { word, first, ..Usage::default() });
            usages.len() - 1
        });
        let usage = &mut usages[position];
        usage.is_raised |= place.is_raised;
        usage.has_subscript |= place.has_subscript;
        usage.is_called |= place.is_called;
        usage.is_operand |= place.is_beside_ideal | place.is_argument;
        usage.is_plain |=
            !place.is_beside_ideal && (place.is_raised || place.is_factor || !word.starts_with(char::is_uppercase));
    });
    usages.retain(|usage| !tree.defines(usage.word) && !["𝔪", "oo"].contains(&usage.word));
    judge_names(&usages)?;
    judge_runs(tree, &usages, notes)?;
    Ok(tree.digits_are_exponents || judge_digits(tree, &usages, notes)?)
}

/// Whether there is nothing to guess, as in most long texts: each word is one small letter that names no function, and
/// each letter that has digits after it is somewhere raised with them, as in `x1^2`.
fn is_beyond_doubt(tree: &Tree) -> bool {
    let bit = |letter: u8| 1u32 << (letter - b'a');
    let mut open = 0;
    for word in
        tree.tokens.words.all.iter().filter(|word| !matches!(word.role, Role::Call(_)) && !tree.defines(&word.text))
    {
        match word.text.as_bytes() {
            [b'f' | b'g' | b'h' | b'm', ..] => return false,
            [b'a'..=b'z'] => {}
            [b'a'..=b'z', b'_', index @ ..] if index.iter().all(u8::is_ascii_digit) => {}
            [letter @ b'a'..=b'z', index @ ..] if index.iter().all(u8::is_ascii_digit) => open |= bit(*letter),
            _ => return false,
        }
    }
    let settles = &mut |product| {
        for factor in tree.tokens.factors(product).iter().filter(|factor| factor.exponent.is_some()) {
            let word = &tree.tokens.words[factor.symbol].text;
            if let ([letter @ b'a'..=b'z', _, ..], false) = (word.as_bytes(), tree.defines(word)) {
                open &= !bit(*letter);
            }
        }
        open == 0
    };
    tree.statements.iter().flat_map(|statement| &statement.sides).any(|side| any_powers(side, settles))
}

fn any_powers(expr: &Expr, test: &mut dyn FnMut(u32) -> bool) -> bool {
    match expr.kind {
        ExprKind::Powers(product) => test(product),
        _ => expr.any_part(&mut |part| any_powers(part, test)),
    }
}

/// Refuses the name of an ideal, a ring or a function that is never used as a variable is: `I(G)`, `(x, y)S`, `+ m^3`.
fn judge_names(usages: &[Usage]) -> Result<()> {
    let has_small_letters = usages.iter().any(|usage| usage.is_plain && usage.word.starts_with(char::is_lowercase));
    let plain_letters = letter_set(usages.iter().filter(|usage| usage.is_plain).map(|usage| usage.word));
    for usage in usages.iter().filter(|usage| !usage.is_plain) {
        let stem = parts(usage.word).0;
        let is_function = match stem.as_bytes() {
            [first @ b'a'..=b'z', second] => !(first + 1..first + 4).contains(second),
            [b'X'..=b'Z'] => has_small_letters,
            _ => is_among(stem, "f g h φ ψ") || stem.starts_with(char::is_uppercase) || letters(stem).count() > 2,
        };
        let is_name = (is_among(stem, "I J K R S") && (has_small_letters || usage.is_operand))
            || (usage.is_operand && !usage.is_called && has_small_letters && stem.starts_with(char::is_uppercase))
            || stem.contains('(');
        if stem.chars().all(|letter| plain_letters.contains(letter)) {
            continue;
        } else if usage.word == "m" {
            return Err(Mistake::NeedsRing.at(usage.first.clone()));
        } else if is_name {
            return Err(Mistake::Undefined(excerpt(usage.word)).at(usage.first.clone()));
        } else if usage.is_called && is_function {
            return Err(Mistake::UnknownCommand(excerpt(usage.word)).at(usage.first.clone()));
        }
    }
    Ok(())
}

fn letter_set<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let mut set = String::new();
    for letter in words.flat_map(|word| word.chars().take_while(|&c| c != '_')).filter(|&c| is_letter(c)) {
        set.extend((!set.contains(letter)).then_some(letter));
    }
    set
}

/// Whether some monomial has one letter twice.
fn has_repeated_letter(tree: &Tree) -> bool {
    fn stem(factor: &Expr) -> &str {
        match &factor.kind {
            ExprKind::Word(word) => word.name.as_plain().and_then(|name| name.split('_').next()).unwrap_or(""),
            _ => "",
        }
    }
    let repeats = |expr: &Expr| {
        let factors = if let ExprKind::Product(factors) = &expr.kind { &factors[..] } else { &[] };
        let stems = || factors.iter().filter_map(Factor::operand).chain([expr]).map(stem);
        stems().flat_map(str::chars).filter(|&c| is_letter(c)).count() > letter_set(stems()).chars().count()
    };
    tree.statements.iter().flat_map(|statement| &statement.sides).any(|side| side.has(&repeats))
}

/// A run of letters is doubted if it is out of order and has a letter that no plainer run has. In a text that writes
/// its products with stars, as in `du*dv`, only a single letter is plain.
fn judge_runs(tree: &Tree, usages: &[Usage], notes: &mut Notes) -> Result<()> {
    let runs_of = |word| parts(word).0.split(|c| !is_letter(c)).filter(|run| !run.is_empty());
    let runs = || usages.iter().flat_map(|usage| runs_of(usage.word).map(move |run| (usage, run)));
    let is_single = |run: &str| run.chars().nth(1).is_none();
    if runs().all(|(_, run)| is_single(run)) {
        return Ok(());
    }
    let needs_stars = tree.tokens.has_any("*") && (!runs().any(|(_, run)| is_single(run)) || has_repeated_letter(tree));
    let is_plain = |&(usage, run): &(&Usage, &str)| {
        let is_ordered = run.trim_end_matches('w').chars().is_sorted_by(|a, b| a < b);
        let is_prose = is_among(run, PROSE)
            && tree.spaces.iter().any(|space| space.end == usage.first.start || space.start == usage.first.end);
        is_single(run)
            || (!needs_stars
                && !is_prose
                && if run.chars().count() == 2 { !run.chars().eq(run.chars().rev()) } else { is_ordered })
    };
    let known = letter_set(runs().filter(is_plain).map(|(_, run)| run));
    let is_doubted = |run: &str| !spells_greek(run) && !run.chars().all(|letter| known.contains(letter));
    if runs().any(|(_, run)| spells_greek(run)) {
        notes.add("The name of a Greek letter was read as one variable.");
    }
    let Some((usage, run)) = runs().find(|(_, run)| is_doubted(run)) else { return Ok(()) };
    let mut error = Mistake::WordUnclear(excerpt(run)).at(usage.first.clone());
    if usages.len() <= 100 && !usages.iter().any(|usage| usage.has_subscript) {
        let names: Vec<&str> = usages.iter().map(|usage| usage.word).collect();
        let end = tree.statements.last().map_or(0, |last| last.span.end);
        error = error.offer("Each word is a variable", end..end, &format!(" in k[{}]", names.join(", ")));
    }
    let starred = |word: &str| {
        let is_doubted = word.split(|c| !is_letter(c)).any(is_doubted);
        letters(word).collect::<Vec<_>>().join(if is_doubted { "*" } else { "" })
    };
    Err(error.offer_edits("Each letter is a variable", respelt(tree, starred)))
}

fn judge_digits(tree: &Tree, usages: &[Usage], notes: &mut Notes) -> Result<bool> {
    let usages = || usages.iter().filter(|usage| !spells_greek(usage.word));
    let has_digits = |piece: &str| piece.ends_with(is_digit) && !piece.contains('_');
    let last_pieces = usages().filter_map(|usage| Some((usage, letters(usage.word).last()?)));
    let sure = last_pieces
        .filter(|&(usage, last)| usage.has_subscript || last.contains('_') || (usage.is_raised && has_digits(last)));
    let indexed = letter_set(sure.map(|(_, last)| last));
    let is_open = |piece: &str| {
        has_digits(piece) && !piece.starts_with(|letter| indexed.contains(letter)) && !spells_greek(piece)
    };
    let pieces = || usages().flat_map(|usage| letters(usage.word).map(move |piece| (usage, piece)));
    let open = || pieces().filter(|(_, piece)| is_open(piece));
    let Some((_, first)) = open().next() else { return Ok(false) };

    let has_caret = tree.tokens.has_any("^");
    let is_one_letter = letter_set(pieces().map(|(_, piece)| piece)).chars().count() == 1;
    let are_exponents = !has_caret && !is_one_letter;
    let bare = letter_set(pieces().map(|(_, piece)| piece).filter(|piece| parts(piece).1.is_empty()));
    let has_repeat = are_exponents && tree.spaces.is_empty() && has_repeated_letter(tree);
    let doubted = open().find(|(_, piece)| match parts(piece) {
        // Nobody prints the exponent 0 or 1, or a variable twice in one monomial.
        (_, digits) if are_exponents => digits == "1" || digits.starts_with('0') || !indexed.is_empty() || has_repeat,
        // In a matrix, Macaulay2 writes z3 for z³ even beside x_1^2.
        (letter, _) => has_caret && (letter.starts_with(|c| bare.contains(c)) || tree.tokens.has_any("|")),
    });
    let spellings = |piece: &str| (excerpt(piece), excerpt(&[parts(piece).0, "^", parts(piece).1].concat()));
    let marked = |mark: &str| {
        let respell =
            |piece: &str| if is_open(piece) { [parts(piece).0, mark, parts(piece).1].concat() } else { piece.into() };
        respelt(tree, |word| letters(word).map(respell).collect())
    };
    if let Some((usage, piece)) = doubted {
        let (variable, power) = spellings(piece);
        let labels = [format!("{variable} is {power}"), format!("{variable} is a variable")];
        let error = Mistake::DigitsUnclear(variable, power).at(usage.first.clone());
        return Err(error.offer_edits(&labels[0], marked("^")).offer_edits(&labels[1], marked("_")));
    } else if let Some((usage, piece)) =
        open().find(|(_, piece)| is_one_letter && !has_caret && parts(piece).1.len() > 1)
    {
        let error = offer_merged(Mistake::DigitsMerged(excerpt(piece)).at(usage.first.clone()), tree);
        if !error.offers().is_empty() {
            return Err(error.offer_edits("The digits are all indices", marked("_")));
        }
    }
    let (variable, power) = spellings(first);
    notes.add(&match are_exponents {
        false => format!("{variable} was read as a variable, not as {power}."),
        true => format!("Digits after a letter were read as exponents: {variable} is {power}."),
    });
    Ok(are_exponents)
}

/// Offers the plausible ways to part each number into a one-digit index and an exponent, as a PDF runs x₁³ together.
pub fn offer_merged(mut error: ReadError, tree: &Tree) -> ReadError {
    let mut numbers = Vec::new();
    each_word(tree, &mut |word, _, _| numbers.extend(word.split(|c| !is_digit(c)).filter(|digits| !digits.is_empty())));
    if tree.tokens.has_any("*^") || count_from_start(numbers.iter().copied()) {
        return error;
    }
    for (label, is_index_first) in [("Exponent, then index", false), ("Index, then exponent", true)] {
        let part = |digits: &'_ str| {
            let (left, right) = digits.split_at(if is_index_first { 1 } else { digits.len() - 1 });
            if is_index_first { [left, right] } else { [right, left] }.map(String::from)
        };
        let parted: Vec<[String; 2]> = numbers.iter().map(|digits| part(digits)).collect();
        let respell = |piece: &str| match parts(piece) {
            (_, digits) if digits.is_empty() || piece.contains('_') => piece.into(),
            (letter, digits) => format!("{letter}_{}", part(digits).join("^").trim_end_matches('^')),
        };
        let are_printable = parted.iter().all(|[_, exponent]| exponent != "1" && !exponent.starts_with('0'));
        if are_printable && count_from_start(parted.iter().map(|[index, _]| index.as_str())) {
            error = error.offer_edits(label, respelt(tree, |word| letters(word).map(respell).collect()));
        }
    }
    error
}

/// Whether these are two or more indices that count up from 0 or 1 without a gap, in some order.
fn count_from_start<'a>(indices: impl Iterator<Item = &'a str>) -> bool {
    let seen = indices.fold(0u128, |seen, index| seen | 1 << index.parse().map_or(126, |index: u32| index.min(126)));
    seen.count_ones() > 1 && ((seen | 1) + 1).is_power_of_two()
}

/// A text of one generator with spaces in it may be several generators without commas.
pub fn judge_spaces(tree: &Tree, has_repeat: bool, notes: &mut Notes) -> Result<()> {
    let Some(first) = tree.spaces.first() else { return Ok(()) };
    let is_bare =
        !tree.tokens.list.iter().take_while(|token| token.span().start < first.start).any(|token| token.is_any("([{<"));
    if !tree.tokens.has_any(",") && (is_bare || has_repeat || tree.tokens.has_any("*")) {
        let error = Mistake::SpacesUnclear.at(first.clone()).offer_at_each(
            "Several generators",
            tree.spaces.iter().cloned(),
            ", ",
        );
        return Err(error.offer_at_each("One product", tree.spaces.iter().cloned(), "*"));
    }
    notes.add("Spaces were read as multiplication.");
    Ok(())
}
