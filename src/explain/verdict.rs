use crate::notation::markup::{Formula, Mark, Prose, Typesetter, counted, formula, prose};
use crate::recognise::{Obstruction, Verdict};
use crate::table::{ColourSum, GeneralisedTable, Table};

/// The verdict with its reason, in one line.
pub fn verdict(verdict: &Verdict, set: Typesetter) -> Prose {
    match verdict {
        Verdict::Table(table) => prose!("A table ideal: #", size(table)),
        Verdict::Unit => prose!("The whole ring: only improper tables give it"),
        Verdict::NotTable(obstruction) => prose!("Not a table ideal: #", reason(obstruction, set)),
    }
}

/// "one table, 2 colours".
pub fn size(table: &GeneralisedTable) -> String {
    let tables = match table.tables().len() {
        1 => "one table".into(),
        count => counted(count, "disjoint table"),
    };
    match table.tables().iter().map(Table::colours).sum() {
        0 => format!("{tables}, no colours"),
        colours => format!("{tables}, {}", counted(colours, "colour")),
    }
}

pub fn reason(obstruction: &Obstruction, set: Typesetter) -> Prose {
    match obstruction {
        Obstruction::NotArtinian(variable) => prose!("# has no pure power", set.variable(*variable)),
        Obstruction::NoFirstVariable(_) => prose!("no variable can come first"),
        Obstruction::Tie(tied) => {
            let powers = &mut tied.iter().map(|&power| set.power(power).into());
            prose!("# tie for the smallest pure power", set.enumerate(powers))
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
