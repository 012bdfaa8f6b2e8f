//! An ideal as code for a computer algebra system. The code reads back, though perhaps with renamed variables.

use super::cursor::{is_among, is_digit};
use super::names::{entries, greek_letter, greek_spelling, parts};
use super::read_variable_name;
use super::variables::{Digits, Variables};
use super::write::write_generators;
use crate::algebra::{Ideal, Ring};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum System {
    Macaulay2,
    Singular,
    Sage,
    Oscar,
}

/// The Greek letters whose names some system has a use for.
const RESERVED_GREEK: &str = "pi zeta lambda chi";

/// Macaulay2 and Singular keep exponents in signed 32-bit integers.
const LARGEST_SIGNED: u32 = i32::MAX as u32;

/// The largest exponent that Singular allows without being asked for more.
const SINGULAR_DEFAULT_BOUND: u32 = 32_767;

/// Code that defines the ring and the ideal. A field that was not declared is written as ℚ.
pub(crate) fn write_code(system: System, ring: &Ring, ideal: &Ideal, link: Option<&str>) -> String {
    let names = safe_names(system, ring.names());
    let unused = |first: &str| {
        let mut name = String::from(first);
        while names.iter().any(|variable| parts(variable).0 == name) {
            name.push_str(first);
            name.push_str("Name");
        }
        name
    };
    let (r, i) = (unused("R"), unused("I"));
    let in_ring =
        |constant: &str| if system == System::Macaulay2 { [constant, "_", &r].concat() } else { constant.into() };
    let generators = write_generators(&names, ideal.generators(), &in_ring("1"), &in_ring("0"));
    let largest = ideal.generators().iter().flat_map(|generator| generator.powers()).map(|power| power.exponent).max();
    let (largest, prime) = (largest.unwrap_or(0), ring.characteristic().unwrap_or(0));

    let mut code = String::new();
    let mut comment = |text: &str| {
        code.push_str(match system {
            System::Macaulay2 => "-- ",
            System::Singular => "// ",
            System::Sage | System::Oscar => "# ",
        });
        // A line break would end the comment and turn the rest into code.
        code.extend(
            text.chars()
                .map(|c| if c < ' ' || ('\u{7f}'..='\u{a0}').contains(&c) || c >= '\u{2028}' { ' ' } else { c }),
        );
        code.push('\n');
    };
    link.into_iter().for_each(&mut comment);
    for (old, new) in ring.names().iter().zip(&names).filter(|(old, new)| old != new) {
        comment(&[new, " stands for ", old].concat());
    }
    if matches!(system, System::Macaulay2 | System::Singular) && largest > LARGEST_SIGNED {
        comment("An exponent here is above 2^31 - 1, which is more than this system can hold.");
    }

    let list = names.join(", ");
    let field = |finite: &str, end: &str| if prime == 0 { "QQ".into() } else { format!("{finite}{prime}{end}") };
    code + &match system {
        System::Macaulay2 => format!("{r} = {}[{list}];\n{i} = ideal({generators});\n", field("ZZ/", "")),
        System::Singular => {
            let order =
                if largest > SINGULAR_DEFAULT_BOUND { format!("(dp, L({LARGEST_SIGNED}))") } else { "dp".into() };
            format!("ring {r} = {prime}, ({list}), {order};\nideal {i} = {generators};\n")
        }
        System::Sage => {
            let (field, count) = (field("GF(", ")"), names.len());
            format!("{r}.<{list}> = PolynomialRing({field}, {count})\n{i} = {r}.ideal([{generators}])\n")
        }
        System::Oscar => {
            let (field, symbols) = (field("GF(", ")"), names.join(", :"));
            let tuple = if names.len() == 1 { "," } else { "" };
            let generators = if ideal.is_unit() || ideal.generators().is_empty() {
                format!("{r}({generators})")
            } else {
                generators
            };
            format!(
                "using Oscar\n{r}, ({list}{tuple}) = polynomial_ring({field}, [:{symbols}])\n{i} = ideal({r}, [{generators}])\n"
            )
        }
    }
}

/// The names, each changed as little as the system needs; x1, x2, … if that would make two of them alike.
fn safe_names(system: System, names: &[String]) -> Vec<String> {
    let safe: Vec<String> = names.iter().map(|name| safe_name(system, name, names)).collect();
    let are_readable = safe.iter().all(|name| read_variable_name(name).is_ok());
    let read: Vec<String> = safe.iter().filter_map(|name| read_variable_name(name).ok()).collect();
    if are_readable && !safe.is_empty() && Variables::new(Some(&read), Digits::Index).is_ok() {
        safe
    } else {
        Ring::numbered(names.len().max(1)).names().to_vec()
    }
}

fn safe_name(system: System, name: &str, all: &[String]) -> String {
    let (stem, subscript) = parts(name);
    let keeps_greek = matches!(system, System::Macaulay2 | System::Oscar) && !name.contains('π');
    let spell = |text: &str| -> String {
        let spell_one = |c: char| match greek_spelling(c) {
            Some(spelling) if !keeps_greek => spelling.into(),
            _ if c.is_ascii_alphanumeric() || (keeps_greek && c < 'ϊ' && c != '\'') => c.into(),
            _ if c == '\'' => "Prime".into(),
            _ => String::from("v"),
        };
        text.chars().map(spell_one).collect()
    };
    let mut stem = spell(stem);
    let entries: Vec<String> = entries(subscript).map(spell).collect();
    let is_indexed = name.contains('_');
    if is_indexed && system == System::Macaulay2 {
        // There x_1 is an entry of a table x, so x cannot be a variable too, and the index is evaluated.
        let is_number = |entry: &String| entry.chars().all(is_digit) && (entry == "0" || !entry.starts_with('0'));
        if entries.iter().all(is_number) && !all.iter().any(|other| other == parts(name).0) {
            return [unreserved(stem).as_str(), "_", subscript].concat();
        } else if !entries.iter().all(|entry| entry.chars().all(is_digit)) || entries.len() > 1 {
            return unreserved(stem + &entries.join("x"));
        }
    }
    if system == System::Macaulay2 && stem == "o" && !subscript.is_empty() {
        // o1, o2, … are its outputs.
        stem.push_str("Var");
    }
    let joiner = if is_indexed && system != System::Macaulay2 { "_" } else { "" };
    [unreserved(stem).as_str(), joiner, &entries.join("_")].concat()
}

/// The systems reserve thousands of words, but no single letter and nothing that ends in `Var` or `Prime`.
fn unreserved(stem: String) -> String {
    let letters = stem.trim_end_matches(is_digit);
    let is_greek = greek_letter(letters).is_some_and(|letter| greek_spelling(letter) == Some(letters));
    let is_free = letters.chars().count() == 1 || (is_greek && !is_among(letters, RESERVED_GREEK));
    if is_free || stem.ends_with("Var") || stem.ends_with("Prime") { stem } else { stem + "Var" }
}
