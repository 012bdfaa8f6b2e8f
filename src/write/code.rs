//! An ideal as code for a computer algebra system. The code reads back, though perhaps with renamed variables.

use super::names::{safe_names, unused_name};
use crate::algebra::{Ideal, Monomial, Power, Ring};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum System {
    Macaulay2,
    Singular,
    Sage,
    Oscar,
}

/// Macaulay2, Singular and Sage keep exponents in signed 32-bit integers, and Singular its characteristic too.
const LARGEST_SIGNED: u32 = i32::MAX as u32;

/// The largest exponents that Singular and Sage allow in every ring without being asked for more.
const SINGULAR_DEFAULT_BOUND: u32 = 32_767;
const SAGE_DEFAULT_BOUND: u32 = 65_535;

/// Code that defines the ring and the ideal. A field that was not declared is written as ℚ.
pub(crate) fn write_code(system: System, ring: &Ring, ideal: &Ideal, link: Option<&str>) -> String {
    let (names, prime) = (safe_names(system, ring.names()), ring.characteristic().unwrap_or(0));
    let renamed = ring.names().iter().zip(&names).filter(|(old, new)| old != new);
    let remarks = (link.map(String::from).into_iter())
        .chain(renamed.map(|(old, new)| format!("{new} stands for {old}")))
        .chain(warnings(system, prime, ideal).into_iter().map(String::from));
    let comments: String = remarks.map(|remark| comment(system, &remark)).collect();
    comments + &definitions(system, &names, prime, ideal)
}

pub(crate) fn comment(system: System, text: &str) -> String {
    let mark = match system {
        System::Macaulay2 => "--",
        System::Singular => "//",
        System::Sage | System::Oscar => "#",
    };
    // A line break would end the comment and turn the rest into code.
    format!("{mark} {}\n", text.replace(|c: char| c.is_control() || c.is_whitespace(), " "))
}

/// Where the ideal is past what the system can do.
fn warnings(system: System, prime: u32, ideal: &Ideal) -> Vec<&'static str> {
    let exponent = largest_exponent(ideal);
    let degree = ideal.generators().iter().map(Monomial::degree).max().unwrap_or(0);
    let mut warnings = Vec::new();
    if system != System::Oscar && exponent > LARGEST_SIGNED {
        warnings.push("Warning: an exponent here is above 2^31 - 1, which is more than this system can hold.");
    } else if system == System::Macaulay2 && degree > LARGEST_SIGNED.into() {
        warnings.push("Warning: a generator has total degree above 2^31 - 1, which is more than this system can hold.");
    }
    if system == System::Singular && prime > LARGEST_SIGNED {
        warnings.push("Warning: Singular's prime fields end at 2^31 - 1, so it treats these coefficients as a ring.");
    }
    warnings
}

fn definitions(system: System, names: &[String], prime: u32, ideal: &Ideal) -> String {
    let (r, i, variables) = (unused_name("R", names), unused_name("I", names), names.join(", "));
    let constant = |number: u32| match system {
        System::Macaulay2 => format!("{number}_{r}"),
        System::Oscar => format!("{r}({number})"),
        System::Singular | System::Sage => number.to_string(),
    };
    let generators = match ideal.generators() {
        [] => constant(0),
        _ if ideal.is_unit() => constant(1),
        generators => generators.iter().map(|generator| product(generator, names)).collect::<Vec<_>>().join(", "),
    };
    let field = match (system, prime) {
        (System::Singular, ..=LARGEST_SIGNED) => prime.to_string(),
        (System::Singular, _) => format!("(ZZ/{prime})"),
        (_, 0) => "QQ".into(),
        (System::Macaulay2, _) => format!("ZZ/{prime}"),
        (System::Sage | System::Oscar, _) => format!("GF({prime})"),
    };
    match system {
        System::Macaulay2 => format!("{r} = {field}[{variables}];\n{i} = ideal({generators});\n"),
        System::Singular => {
            let is_large = largest_exponent(ideal) > SINGULAR_DEFAULT_BOUND;
            let order = if is_large { format!("(dp, L({LARGEST_SIGNED}))") } else { "dp".into() };
            format!("ring {r} = {field}, ({variables}), {order};\nideal {i} = {generators};\n")
        }
        System::Sage => {
            // The default ring refuses a larger exponent, or else turns it into a negative one in silence.
            let option =
                if largest_exponent(ideal) > SAGE_DEFAULT_BOUND { r#", implementation="generic""# } else { "" };
            let ring = format!("{r}.<{variables}> = PolynomialRing({field}, {}{option})", names.len());
            format!("{ring}\n{i} = {r}.ideal([{generators}])\n")
        }
        System::Oscar => {
            let (comma, symbols) = (if names.len() == 1 { "," } else { "" }, names.join(", :"));
            let ring = format!("{r}, ({variables}{comma}) = polynomial_ring({field}, [:{symbols}])");
            format!("using Oscar\n{ring}\n{i} = ideal({r}, [{generators}])\n")
        }
    }
}

pub(super) fn product(monomial: &Monomial, names: &[String]) -> String {
    let factor = |power: &Power| match power.exponent {
        1 => names[power.variable].clone(),
        exponent => format!("{}^{exponent}", names[power.variable]),
    };
    monomial.powers().iter().map(factor).collect::<Vec<_>>().join("*")
}

fn largest_exponent(ideal: &Ideal) -> u32 {
    ideal.generators().iter().flat_map(Monomial::powers).map(|power| power.exponent).max().unwrap_or(0)
}
