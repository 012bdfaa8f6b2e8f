//! The JSON that `classify` and `reduce` write. The page links no JSON parser, and three plain fields need none.

use crate::algebra::{Monomial, Ring};
use crate::notation::read::error::Result;
use crate::notation::read::source::Rewriter;
use crate::notation::read::{read_variable_name, write_ideal};

pub fn exported_result(rewriter: &mut Rewriter) -> Result<()> {
    if let Some(ideal) = ideal_of(rewriter.old) {
        rewriter.replace(0..rewriter.old.len(), &ideal);
    }
    Ok(())
}

fn ideal_of(json: &str) -> Option<String> {
    let json = json.trim_start().strip_prefix('{').filter(|rest| rest.trim_start().starts_with('"'))?;
    // A witness or a step has fields of the same names, but comes later.
    let field = |key: &str| Some(json.split_once(key)?.1.trim_start().strip_prefix(':')?.trim_start());
    let names = field("\"variables\"")?.strip_prefix('[')?.split(']').next()?.split('"').skip(1).step_by(2);
    let names: Vec<String> = names.map(|name| read_variable_name(name).ok()).collect::<Option<_>>()?;
    let characteristic = match field("\"characteristic\"") {
        Some(value) => Some(value.split([',', '}']).next()?.trim().parse().ok()?),
        None => None,
    };
    let lists = field("\"generators\"")?.strip_prefix('[')?.split(['"', '}']).next()?.split('[').skip(1);
    let generator = |list: &str| {
        let entries = list.split_once(']')?.0.split(',').map(|entry| entry.trim().parse().ok());
        let exponents: Vec<u32> = if names.is_empty() { Vec::new() } else { entries.collect::<Option<_>>()? };
        (exponents.len() == names.len()).then(|| Monomial::from_exponents(&exponents))
    };
    let generators: Vec<Monomial> = lists.map(generator).collect::<Option<_>>()?;
    Some(write_ideal(&Ring::new(names, characteristic), &generators))
}
