//! Fields of coefficients, as each system writes them.

use crate::invariants::{Characteristic, NotPrime};
use crate::notation::read::cursor::{Cursor, is_among, is_digit, is_word_part};
use crate::notation::read::error::Result;
use crate::notation::read::integers::Integers;
use crate::notation::read::mistake::Mistake;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Field {
    #[default]
    Unspecified,
    Characteristic(u32),
    /// Not a field, but monomial ideals over it are the same as long as no coefficient is written.
    Integers,
}

const CHARACTERISTIC_ZERO: &str = "QQ RR CC QQbar Rationals RationalField RealField ComplexField rational_field RingQQ";
const FINITE: &str = "GF FiniteField GaloisField finite_field NewZZmod Zmod Fp";

/// Whether the word is a field wherever it stands, and so cannot name a variable.
pub fn is_field_name(word: &str) -> bool {
    word == "ZZ" || is_among(word, CHARACTERISTIC_ZERO)
}

/// Takes a field whose name can mean nothing else.
pub fn field(cursor: &mut Cursor, integers: &Integers) -> Result<Option<Field>> {
    let mut ahead = *cursor;
    let found = if ["rational field", "real field", "complex field", "algebraic field"]
        .iter()
        .any(|name| ahead.eat_phrase(name))
    {
        Field::Characteristic(0)
    } else if eat_printed_finite_field(&mut ahead) {
        let Some(field) = sized(&mut ahead, integers, true)? else { return Ok(None) };
        if ahead.eat("^") {
            ahead.digits();
        }
        field
    } else if ahead.eat_phrase("integer ring") {
        Field::Integers
    } else {
        let word = ahead.identifier();
        let mut modulus = ahead;
        if is_among(word, CHARACTERISTIC_ZERO) || word.starts_with("RR_") || word.starts_with("CC_") {
            ahead.eat("()");
            Field::Characteristic(0)
        } else if is_among(word, FINITE) {
            let Some(field) = sized(&mut ahead, integers, true)? else { return Ok(None) };
            field
        } else if is_among(word, "ZZ Z")
            && modulus.eat("/")
            && let Some(field) = sized(&mut modulus, integers, false)?
        {
            ahead = modulus;
            let _ = ahead.eat("ZZ") || ahead.eat("Z");
            field
        } else if word == "ZZ" {
            Field::Integers
        } else {
            return Ok(None);
        }
    };
    *cursor = ahead;
    Ok(Some(found))
}

/// Takes `Finite Field in a of size` or the like, up to its number.
fn eat_printed_finite_field(cursor: &mut Cursor) -> bool {
    let mut ahead = *cursor;
    if !ahead.eat_phrase("finite field") && !ahead.eat_phrase("prime field") {
        return false;
    } else if ahead.eat_phrase("in") {
        ahead.skip_spaces().word();
    }
    let has_number = ahead.eat_phrase("of size") || ahead.eat_phrase("of characteristic");
    if has_number {
        *cursor = ahead;
    }
    has_number
}

/// Takes a name that means a field only before the variables in square brackets: `k`, `Q`, `F_2`, `(ZZ/2)`.
pub fn field_before_bracket(cursor: &mut Cursor, integers: &Integers) -> Result<Option<Field>> {
    let mut ahead = *cursor;
    let word = ahead.word();
    let mut size = ahead;
    let is_finite = is_among(word, "F FF Z ZZ") && size.eat("_");
    if is_finite {
        ahead = size;
        if ahead.eat("{") {
            ahead.take_while(|c| is_word_part(c) || c == '^');
            ahead.eat("}");
        } else if ahead.digits().is_empty() {
            ahead.bump();
        }
    }
    if !is_among(word, "k K kk KK F FF Q R C Z ZZ L Fp") || !ahead.after_spaces().sees_any("[") {
        return Ok(None);
    }
    *cursor = ahead;
    Ok(Some(match word {
        _ if is_finite => sized(&mut size, integers, word.starts_with('F'))?.unwrap_or_default(),
        "Q" | "C" => Field::Characteristic(0),
        "Z" | "ZZ" => Field::Integers,
        _ => Field::Unspecified,
    }))
}

/// Takes `7`, `(7)`, `(3^2)`, `(9, 'a')` or a constant that stands for the number.
pub fn sized(cursor: &mut Cursor, integers: &Integers, may_be_power: bool) -> Result<Option<Field>> {
    let mut ahead = *cursor;
    let is_bracketed = ahead.eat("(") || ahead.eat("{");
    let start = ahead.skip_spaces().at;
    let size = if ahead.sees(is_digit) {
        ahead.digits().parse().ok()
    } else {
        let Some(value) = integers.get(ahead.word()) else { return Ok(None) };
        u32::try_from(value).ok()
    };
    let span = start..ahead.at;
    if is_bracketed && may_be_power && ahead.eat("^") {
        ahead.digits();
    }
    let is_whole = !is_bracketed || (ahead.after_spaces().sees_any(",)}") && ahead.leave_bracket());
    *cursor = ahead;
    let characteristic = size.filter(|_| is_whole).and_then(|size| characteristic(size, may_be_power));
    Ok(Some(Field::Characteristic(characteristic.ok_or_else(|| Mistake::BadCharacteristic.at(span))?)))
}

fn characteristic(size: u32, may_be_power: bool) -> Option<u32> {
    if size < 2 {
        return (size == 0).then_some(0);
    }
    let prime = if let Err(NotPrime::Composite(least, _)) = Characteristic::new(size) { least } else { size };
    (prime == size || (may_be_power && prime.pow(size.ilog(prime)) == size)).then_some(prime)
}
