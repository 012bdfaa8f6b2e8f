//! Typographic characters, as ASCII. Normalisation (NFKC) would not do: it turns x₁² into x12.

use crate::notation::read::cursor::Cursor;
use crate::notation::read::error::Result;
use crate::notation::read::names::greek_letter;
use crate::notation::read::source::Rewriter;

const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᵏᵐⁿᵖʳˢᵗ", "0123456789+-()abcdekmnprst"];
const SUBSCRIPTS: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₐₑᵢⱼₖₗₘₙₚᵣₛₜ", "0123456789+-()aeijklmnprst"];

/// Characters, and what each of them stands for.
const SYMBOLS: [(&str, &str); 32] = [
    ("\u{a0}\u{2002}\u{2003}\u{2004}\u{2005}\u{2006}\u{2007}\u{2008}\u{2009}\u{200a}\u{202f}\u{205f}\u{3000}", " "),
    ("\u{feff}\u{ad}\u{200b}\u{200c}\u{200d}\u{200e}\u{200f}\u{2060}\u{2061}\u{2063}`\u{1a}", ""),
    ("\r\u{b}\u{c}\u{85}\u{2028}\u{2029}", "\n"),
    ("ˆ˄∧↑", "^"),
    ("·⋅∙•×∗⁎\u{2062}", "*"),
    ("−–‐‑", "-"),
    ("⟨\u{2329}\u{3008}‹", "<"),
    ("⟩\u{232a}\u{3009}›", ">"),
    ("⊆⊊⊲◁⊴", "⊂"),
    ("⋂", "∩"),
    ("…⋯", "..."),
    ("“”„", "\""),
    ("‘’′", "'"),
    ("≤⩽", "<="),
    ("≔", ":="),
    ("∶", ":"),
    ("∕⁄", "/"),
    ("、", ","),
    ("∈", " in "),
    ("ℚ", "QQ"),
    ("ℝ", "RR"),
    ("ℂ", "CC"),
    ("ℤ", "ZZ"),
    ("ℎ", "h"),
    ("ℓ", "l"),
    ("µ", "μ"),
    ("ϵ𝜖", "ε"),
    ("ϕ𝜙", "φ"),
    ("ϑ", "θ"),
    ("ϱ", "ρ"),
    ("∣│", "|"),
    ("𝔪", "𝔪"),
];

pub fn unicode(out: &mut Rewriter) -> Result<()> {
    let mut cursor = Cursor::new(out.old, 0);
    let mut buffer = [0; 4];
    loop {
        cursor.take_while(|c| matches!(c, ' '..='~' | '\n' | '\t') && !matches!(c, '*' | '`' | '\\'));
        let start = cursor.at;
        if let Some(script) = script(&mut cursor, '^', SUPERSCRIPTS).or_else(|| script(&mut cursor, '_', SUBSCRIPTS)) {
            out.replace(start..cursor.at, &script);
            continue;
        }
        let Some(c) = cursor.bump() else { return Ok(()) };
        let replacement = match c {
            // Not in the comment /**/, which is also CoCoA's prompt.
            '*' if cursor.sees_any("*") && !out.old[..start].ends_with('/') => cursor.bump().map(|_| "^"),
            '*' => None,
            '\r' if cursor.sees_any("\n") => Some(""),
            '\\' => named_character(&mut cursor).map(|letter| &*letter.encode_utf8(&mut buffer)),
            _ => match SYMBOLS.iter().find(|(characters, _)| characters.contains(c)) {
                Some(&(_, symbol)) => Some(symbol),
                None => plain_form(c).map(|plain| &*plain.encode_utf8(&mut buffer)),
            },
        };
        if let Some(replacement) = replacement {
            out.replace(start..cursor.at, replacement);
        }
    }
}

/// Takes a run of raised or lowered characters, such as ¹² or ₁,₂, and gives it as `^{12}` or `_{1,2}`.
fn script(cursor: &mut Cursor, mark: char, [small, plain]: [&str; 2]) -> Option<String> {
    let plain_form = |c: char| plain.chars().nth(small.chars().position(|small| small == c)?);
    let first = plain_form(cursor.peek().filter(|c| !c.is_ascii())?)?;
    let mut script = String::from_iter([mark, '{', first]);
    cursor.bump();
    loop {
        let mut ahead = *cursor;
        let comma = (mark == '_' && ahead.sees_any(",")).then(|| ahead.bump()).flatten();
        let Some(next) = ahead.bump().and_then(plain_form) else { return Some(script + "}") };
        script.extend(comma.into_iter().chain([next]));
        *cursor = ahead;
    }
}

/// Mathematica's `\[Alpha]`, after its backslash.
fn named_character(cursor: &mut Cursor) -> Option<char> {
    let mut ahead = *cursor;
    let name = ahead.eat("[").then(|| ahead.word())?;
    let letter = greek_letter(&name.to_ascii_lowercase()).filter(|_| ahead.eat("]"))?;
    *cursor = ahead;
    Some(letter)
}

/// The ordinary form of a full-width character or of a mathematical letter or digit, such as 𝑥 or 𝕂.
fn plain_form(c: char) -> Option<char> {
    let code = u32::from(c);
    char::from_u32(match code {
        0xFF01..=0xFF5E => code - 0xFF01 + u32::from('!'),
        0x1D400..=0x1D6A3 => match (code - 0x1D400) % 52 {
            capital @ ..26 => u32::from('A') + capital,
            small => u32::from('a') + small - 26,
        },
        0x1D6A8..=0x1D7C9 => u32::from('α') + ((code - 0x1D6A8) % 58).checked_sub(26).filter(|&small| small < 25)?,
        0x1D7CE..=0x1D7FF => u32::from('0') + (code - 0x1D7CE) % 10,
        _ => return None,
    })
}
