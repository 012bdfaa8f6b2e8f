//! A list of table ideals in words.

use crate::markup::{Prose, counted, grouped, prose};
use crate::table::catalogue::{Catalogue, Impossible};

/// How many ideals the list has, or why it has none.
pub fn summary(catalogue: &Catalogue) -> Prose {
    let query = catalogue.query();
    let property = match query.hilbert_function() {
        Some(_) => "this Hilbert function".into(),
        None => format!("socle degree {} in {}", query.socle_degree(), counted(query.variables(), "variable")),
    };
    match (query.impossible(), catalogue.count()) {
        (Some(Impossible::NoVariables), _) => {
            prose!("There is no list without variables: the quotient would be the field itself.")
        }
        (Some(Impossible::NotSymmetric([(low, at_low), (high, at_high)])), _) => prose!(
            "No table ideal has #, because it is not symmetric: $h(#) = #$, but $h(#) = #$. \
             The boxes of a table have one centre, so its Hilbert function reads the same from both ends.",
            property,
            low,
            grouped(at_low),
            high,
            grouped(at_high)
        ),
        (Some(Impossible::NotUnimodal([(low, at_low), (high, at_high)])), _) => prose!(
            "No table ideal has #, because it falls before its middle: $h(#) = #$, but $h(#) = #$. \
             The boxes of a table have one centre, and the hill of each rises as far as that.",
            property,
            low,
            grouped(at_low),
            high,
            grouped(at_high)
        ),
        (None, 0) => prose!("No table ideal without a variable among its generators has #.", property),
        (None, count) => prose!(
            "# # #, up to renaming the variables and with no variable among the generators.",
            counted(count, "table ideal"),
            if count == 1 { "has" } else { "have" },
            property
        ),
    }
}
