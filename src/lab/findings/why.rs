//! Findings about where the two classes differ.

use super::Finding;
use crate::lab::pictures::spread_figure;
use crate::lab::spread::{EntrySpread, NEGLIGIBLE, Relation, Spread};
use crate::lab::subject::Subject;
use crate::notation::markup::{Formula, Prose, counted, formula, grouped, prose};

const RELATIONS_SHOWN: usize = 3;

pub fn about_spread(spread: Option<&Spread>) -> Vec<Finding> {
    let Some(spread) = spread else {
        return vec![Finding::Text(prose!(
            "Too few ideals of the two kinds have their zeros in the same places to compare them. Ask for more ideals."
        ))];
    };
    let count = |kind: fn(&EntrySpread) -> bool| spread.entries.iter().filter(|entry| kind(entry)).count();
    let (determined, telling) = (count(|entry| entry.among_tables < NEGLIGIBLE), count(EntrySpread::tells_apart));
    let description = format!(
        "Of {} entries, {determined} are predicted exactly in table ideals. The other ideals miss {telling} of those.",
        spread.entries.len(),
    );
    let method = prose!(
        "Take # from the training set, all with # and with zeros in the same places. Predict each non-zero entry of \
         the vector from the entries before it, by least squares on the table ideals. The plot shows the error that \
         nine ideals in ten do not exceed. #",
        counted(spread.samples, "ideal"),
        counted(spread.generators, "generator"),
        description.as_str(),
    );
    let relations = spread.entries.iter().filter_map(|entry| about_relation(spread, entry));
    [Finding::Text(method), Finding::Figure { subject: Subject::Spread, figure: spread_figure(spread), description }]
        .into_iter()
        .chain(relations.take(RELATIONS_SHOWN).map(Finding::Text))
        .collect()
}

fn about_relation(spread: &Spread, entry: &EntrySpread) -> Option<Prose> {
    Some(prose!(
        "Write $v_{k,j}$ for the exponent of $x_j$ in the $k$th of those generators. The fit finds that in table \
         ideals $# = #$. The others stray from this, but nine in ten of them by at most #. The paper’s network \
         divides every entry by the largest, #, and so would have to notice a difference of #.",
        entry_name(spread, entry.position),
        right_side(spread, entry.relation.as_ref()?),
        format!("{:.0}", entry.among_others),
        grouped(spread.largest_exponent),
        format!("{:.4}", entry.among_others / f64::from(spread.largest_exponent)),
    ))
}

fn entry_name(spread: &Spread, position: usize) -> Formula {
    let (slot, variable) = spread.layout.place(position);
    let empty_slots = spread.layout.slots() - spread.generators;
    formula!("v_{#,#}", slot - empty_slots, variable)
}

fn right_side(spread: &Spread, relation: &Relation) -> Formula {
    let terms = relation.terms.iter().map(|&(factor, position)| match factor.abs() {
        1 => (factor, entry_name(spread, position)),
        size => (factor, formula!("#*#", size, entry_name(spread, position))),
    });
    let constant = relation.constant;
    let constant = (constant != 0 || relation.terms.is_empty()).then(|| (constant, Formula::number(constant.abs())));
    terms.chain(constant).fold(Formula::default(), |sum, (sign, term)| match sign {
        ..0 => formula!("# - #", sum, term),
        _ if sum.is_empty() => term,
        _ => formula!("# + #", sum, term),
    })
}
