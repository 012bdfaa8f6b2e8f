use crate::markup::{Formula, Mark, Prose, Typesetter, counted, formula, prose};
use crate::recognise::{Component, Derivation, Obstruction, Verdict};
use crate::table::{ColourSum, GeneralisedTable, Table};

/// How many failing components the verdict names, so that it stays on one line.
const MOST_REASONS: usize = 2;

/// The verdict with its reason, in one line.
pub fn verdict(derivation: &Derivation, set: Typesetter) -> Prose {
    match derivation.verdict() {
        Verdict::Table(table) => prose!("A table ideal: #", size(table)),
        Verdict::Unit => prose!("The whole ring: only improper tables give it"),
        Verdict::NotTable(obstruction) => {
            prose!("Not a table ideal: #", all_reasons(derivation, obstruction, MOST_REASONS, set))
        }
    }
}

/// What an answer has to add when some sentences of its text were not understood; nothing if all were.
pub fn about_the_formula_alone(unread: &[String]) -> Prose {
    let quoted = unread.iter().map(|sentence| prose!("“#”", sentence.split_whitespace().collect::<Vec<_>>().join(" ")));
    let quoted = quoted.fold(Prose::default(), Prose::then);
    match unread.len() {
        0 => Prose::default(),
        1 => prose!("This is about the formula alone, because this sentence was not understood: #", quoted),
        _ => prose!("This is about the formula alone, because these sentences were not understood: #", quoted),
    }
}

/// "one table, 2 colours". As in the paper, a table without colours counts as its entries.
pub fn size(table: &GeneralisedTable) -> String {
    let count = |table: &Table| if table.colours() == 0 { table.columns().len() } else { 1 };
    let tables = match table.tables().iter().map(count).sum() {
        1 => "one table".into(),
        count => counted(count, "disjoint table"),
    };
    match table.tables().iter().map(Table::colours).sum() {
        0 => format!("{tables}, no colours"),
        colours => format!("{tables}, {}", counted(colours, "colour")),
    }
}

/// The reason of each component that fails, up to `most` of them.
pub fn all_reasons(derivation: &Derivation, obstruction: &Obstruction, most: usize, set: Typesetter) -> Prose {
    let later = derivation.later_failures();
    let Some(first) = derivation.failed_component().filter(|_| !later.is_empty()) else {
        return reason(derivation, obstruction, set);
    };
    let within = |component: &Component, obstruction| {
        prose!("in #, #", set.set(&component.variables), reason_in_column(component.rounds.len(), obstruction, set))
    };
    let first = within(&derivation.components[first], obstruction);
    let named = later.iter().take(most - 1).fold(first, |named, (it, why)| prose!("#; #", named, within(it, why)));
    match (later.len() + 1).saturating_sub(most) {
        0 => named,
        rest => prose!("#; and in # more", named, rest),
    }
}

/// The reason of the first component that fails.
pub fn reason(derivation: &Derivation, obstruction: &Obstruction, set: Typesetter) -> Prose {
    let column = derivation.failed_component().map_or(1, |failed| derivation.components[failed].rounds.len());
    reason_in_column(column, obstruction, set)
}

fn reason_in_column(column: usize, obstruction: &Obstruction, set: Typesetter) -> Prose {
    match obstruction {
        Obstruction::NotArtinian(variable) => prose!("# has no pure power", set.variable(*variable)),
        Obstruction::NoFirstVariable(_) => prose!("no variable can head column #", column),
        Obstruction::Tie(tied) => {
            let variables = &mut tied.iter().map(|power| set.variable(power.variable).into());
            prose!("# tie for column #, each with exponent #", set.enumerate(variables), column, tied[0].exponent)
        }
        Obstruction::ColourSum(sum) => prose!("# does not balance, #", Prose::colour(sum.colour), equation(sum, set)),
    }
}

/// "5 = 3 + 0 + 2" or "9 ≠ 6 + 2 + 0", in the colour's ink.
pub fn equation(sum: &ColourSum, set: Typesetter) -> Formula {
    let number = |number: u32| Formula::number(number).marked(Mark::Colour(sum.colour));
    let (target, terms) = (number(sum.target), set.series(&mut sum.terms.iter().copied().map(number), '+'));
    if sum.balances() { formula!("# = #", target, terms) } else { formula!("# ≠ #", target, terms) }
}
