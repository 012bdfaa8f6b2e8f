//! Typographic characters and their plain spellings. Normalisation (NFKC) would not do: it turns x₁² into x12.

const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉⁱʲᵏᵐⁿᵖʳˢᵗ", "0123456789+-()abcdeijkmnprst"];
const SUBSCRIPTS: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₐₑᵢⱼₖₗₘₙₚᵣₛₜ", "0123456789+-()aeijklmnprst"];

const SPELLINGS: [(&str, &str); 27] = [
    ("\u{feff}\u{ad}\u{200b}\u{200c}\u{200d}\u{200e}\u{200f}\u{2060}\u{2061}\u{2063}`\u{1a}", ""),
    ("\u{b}\u{c}\u{85}\u{2028}\u{2029}", "\n"),
    ("ˆ˄∧↑", "^"),
    ("·⋅∙•×∗⁎\u{2062}", "*"),
    ("−–‐‑", "-"),
    ("⟨\u{2329}\u{3008}‹", "<"),
    ("⟩\u{232a}\u{3009}›", ">"),
    ("⊆⊊⊲◁⊴", "⊂"),
    ("⋂", "∩"),
    ("⋯", "…"),
    ("“”„", "\""),
    ("‘’′", "'"),
    ("⩽≦", "≤"),
    ("⩾≧", "≥"),
    ("≃", "≅"),
    ("∶", ":"),
    ("∕⁄", "/"),
    ("、", ","),
    ("∈", " in "),
    ("ℚ", "QQ"),
    ("ℝ", "RR"),
    ("ℂ", "CC"),
    ("ℤ", "ZZ"),
    ("𝔽", "FF"),
    ("∣│", "|"),
    ("⇒", "=>"),
    ("→", "->"),
];

/// Letters in a second shape, and the first.
pub const VARIANTS: [&str; 2] = ["ϵ𝜖ϕ𝜙ϑϱℓ", "εεφφθρl"];

pub fn translated(c: char, [from, to]: [&str; 2]) -> Option<char> {
    to.chars().nth(from.chars().position(|other| other == c)?)
}

/// What a character that is no letter of a name stands for.
pub fn spelling(c: char) -> Option<&'static str> {
    let listed = SPELLINGS.iter().find(|(characters, _)| characters.contains(c));
    listed.map(|(_, spelling)| *spelling).or(c.is_whitespace().then_some(" "))
}

/// The plain form of a letter or digit that can be part of a word.
pub fn word_part(c: char) -> Option<char> {
    let is_other = || spelling(c).is_some() || script(c.encode_utf8(&mut [0; 4])).is_some() || c == '𝔪';
    match c {
        '\'' | '’' | '′' => Some('\''),
        _ if c.is_ascii() => c.is_ascii_alphanumeric().then_some(c),
        _ => Some(plain_form(c).unwrap_or(c)).filter(|plain| plain.is_alphanumeric() && !is_other()),
    }
}

/// A run of raised or lowered characters, such as ¹² or ₁,₂, as `^{12}` or `_{1,2}`, and its length.
pub fn script(text: &str) -> Option<(String, usize)> {
    [('^', SUPERSCRIPTS), ('_', SUBSCRIPTS)].into_iter().find_map(|(mark, table)| {
        let is_small = |c: char| !c.is_ascii() && table[0].contains(c);
        text.starts_with(is_small).then_some(())?;
        let run = text.split(|c| !is_small(c) && (c, mark) != (',', '_')).next()?.trim_end_matches(',');
        let plain: String = run.chars().map(|c| translated(c, table).unwrap_or(c)).collect();
        Some((format!("{mark}{{{plain}}}"), run.len()))
    })
}

/// The ordinary form of a full-width character or of a mathematical letter or digit, such as 𝑥 or 𝕂.
pub fn plain_form(c: char) -> Option<char> {
    let code = u32::from(c);
    let other = translated(c, VARIANTS).or(translated(c, ["ℎµ", "hμ"]));
    other.or_else(|| {
        char::from_u32(match code {
            0xFF01..=0xFF5E => code - 0xFF01 + u32::from('!'),
            0x1D400..=0x1D6A3 => match (code - 0x1D400) % 52 {
                capital @ ..26 => u32::from('A') + capital,
                small => u32::from('a') + small - 26,
            },
            0x1D6A8..=0x1D7C9 => {
                u32::from('α') + ((code - 0x1D6A8) % 58).checked_sub(26).filter(|&small| small < 25)?
            }
            0x1D7CE..=0x1D7FF => u32::from('0') + (code - 0x1D7CE) % 10,
            _ => return None,
        })
    })
}
