//! The dimension, the Hilbert function and the socle.

use num_traits::ToPrimitive;

use super::{Commentator, ROOM, refused};
use crate::invariants::{Facts, Quotient, Socle, first_asymmetry};
use crate::markup::{Atom, Formula, Mark, Prose, formula, grouped, prose};
use crate::table::Table;

impl Commentator<'_> {
    /// The paragraphs on everything but the Lefschetz properties.
    pub fn facts(self, quotient: &Quotient, facts: &Facts) -> Vec<Prose> {
        let tables = quotient.tables().filter(|tables| !tables.is_empty());
        let mut paragraphs = vec![self.size(facts, tables.as_deref())];
        paragraphs.extend(tables.map(|tables| self.closed_form(&tables)));
        // Without a dimension there is no Hilbert function either, and the reason has been given.
        paragraphs.extend(facts.dimension.is_ok().then(|| self.hilbert_function(facts)));
        paragraphs
            .push(facts.socle.as_ref().map_or_else(|&why| refused("find the socle", why), |socle| self.socle(socle)));
        paragraphs
    }

    /// `degrees` is how many are drawn, if not all; `strings` is how many kinds of string are drawn, of how many.
    pub fn plot_caption(degrees: Option<usize>, strings: Option<[usize; 2]>) -> Prose {
        let degrees = degrees.map_or_else(String::new, |count| format!(" at {count} of its degrees"));
        let strings = match strings {
            None => Prose::default(),
            Some([drawn, kinds]) if drawn == kinds => prose!(", over the Jordan strings of $ℓ$"),
            Some([drawn, kinds]) => prose!(", over # of the # kinds of Jordan string of $ℓ$", drawn, grouped(kinds)),
        };
        prose!("The Hilbert function##", degrees, strings)
    }

    fn size(self, facts: &Facts, tables: Option<&[&Table]>) -> Prose {
        let degree = facts.socle_degree.map(|degree| Formula::number(grouped(degree)));
        let size = match (&facts.dimension, degree) {
            (Ok(dimension), Ok(degree)) => {
                prose!(
                    "As a vector space, the [quotient] $A$ has dimension # and [socle degree|socle] #.",
                    self.amount(dimension),
                    degree
                )
            }
            (&Err(why), Ok(degree)) => {
                prose!("The quotient $A$ has socle degree #.", degree).then(refused("count", why))
            }
            (_, Err(why)) => refused("count", why),
        };
        match (tables, facts.socle_degree) {
            (Some(tables), Ok(degree)) => size.then(self.socle_degree_formula(tables, degree)),
            _ => size,
        }
    }

    fn socle_degree_formula(self, tables: &[&Table], degree: u64) -> Prose {
        let tops: Vec<u32> = tables.iter().flat_map(|table| &table.rows()[0]).copied().collect();
        let alphas: Vec<u32> = tables.iter().filter_map(|table| Some(table.rows().get(1)?[0])).collect();
        let sum = |terms: &[u32]| self.set.series(&mut terms.iter().map(Formula::number), '+');
        let (d, alpha, n) = (sum(&tops), sum(&alphas), tops.len());
        let rule = match alphas.len() {
            0 => formula!("Σd_j - n = # - # = #", d, n, degree),
            1 => formula!("Σd_j - α_{1,1} - n = # - # - # = #", d, alpha, n, degree),
            _ => formula!("Σd_j - Σα_{1,1} - n = # - (#) - # = #", d, alpha, n, degree),
        };
        prose!("The # that degree as #.", if tables.len() == 1 { "table gives" } else { "tables give" }, rule)
    }

    fn closed_form(self, tables: &[&Table]) -> Prose {
        let mut room = if self.abridged { ROOM } else { usize::MAX };
        let mut product = Formula::default();
        for table in tables {
            if room == 0 {
                product.0.push(Atom::Symbol('⋯'));
                break;
            }
            let series = table_series(table, &mut room);
            product.0.extend(if tables.len() > 1 && table.colours() > 0 { formula!("(#)", series) } else { series }.0);
        }
        prose!("With $[a] = 1 + t + ⋯ + t^{a-1}$, its [Hilbert series] is $H(t) = #$.", product)
    }

    fn hilbert_function(self, facts: &Facts) -> Prose {
        let hilbert = match &facts.hilbert {
            Ok(hilbert) => hilbert,
            &Err(why) if facts.symmetric == Ok(true) => {
                return prose!("The Hilbert function is symmetric, as its [hills|hill] share one centre.")
                    .then(refused("list", why));
            }
            &Err(why) => return refused("list the Hilbert function", why),
        };
        // The room of a list counts a number as one symbol, however long.
        let digits = hilbert[hilbert.len() / 2].bits() as usize / 3 + 1;
        let shown = if self.abridged && hilbert.len() * digits > ROOM { 6.min(hilbert.len()) } else { hilbert.len() };
        let rest = (shown < hilbert.len()).then(|| formula!("…"));
        let values = Formula::join(hilbert[..shown].iter().map(|value| self.entry(value)).chain(rest), ',');
        let last = hilbert.len() - 1;
        match first_asymmetry(hilbert) {
            None => {
                let axis = format!("{}{}", grouped(last / 2), if last % 2 == 1 { ".5" } else { "" });
                prose!("The [Hilbert function] $h = (#)$ is symmetric about degree #.", values, axis)
            }
            Some(low) => prose!(
                "The [Hilbert function] $h = (#)$ is not symmetric, first in degree #: $h(#) = #$ but $h(#) = #$.",
                values,
                low,
                low,
                self.amount(&hilbert[low]),
                last - low,
                self.amount(&hilbert[last - low])
            ),
        }
    }

    fn socle(self, socle: &Socle) -> Prose {
        let (count, most) = (socle.dimension(), if self.abridged { 8 } else { Socle::MOST_LISTED });
        let listed: Vec<Formula> = socle.monomials().take(most).map(|monomial| self.set.monomial(&monomial)).collect();
        if socle.is_gorenstein() {
            return prose!("The [socle] is spanned by # alone, so $A$ is [Gorenstein].", &listed[0]);
        }
        let rest = (count.to_usize() != Some(listed.len())).then(|| formula!("…"));
        let kind = if socle.is_level() {
            prose!("They have one degree, so $A$ is [level] but not [Gorenstein].")
        } else {
            prose!("Their degrees differ, so $A$ is neither [level] nor [Gorenstein].")
        };
        let monomials = Formula::join(listed.into_iter().chain(rest), ',');
        prose!("The [socle] is spanned by # monomials: #.", self.amount(&count), monomials).then(kind)
    }
}

/// [e₁][d₂]⋯[dₙ] + t^e₁ [α(1,1)] (…), with the sides that begin box k in colour k.
fn table_series(table: &Table, room: &mut usize) -> Formula {
    let remainders = table.remainders();
    let mut series = Formula::default();
    let mut open_brackets = 0;
    for (colons, row) in remainders.iter().enumerate() {
        let next = remainders.get(colons + 1).map(|next| next[colons]);
        let sides = std::iter::once(next.unwrap_or(row[colons])).chain(row[colons + 1..].iter().copied());
        for side in sides {
            let Some(left) = room.checked_sub(2) else {
                *room = 0;
                return formula!("#⋯#", series, Formula(vec![Atom::Symbol(')'); open_brackets]));
            };
            *room = left;
            let interval = formula!("[#]", side);
            series.0.extend(if colons > 0 { interval.marked(Mark::Colour(colons)) } else { interval }.0);
        }
        if let Some(shift) = next {
            let power = if shift == 1 { formula!("t") } else { formula!("t^#", shift) };
            let side = formula!("[#]", table.rows()[colons + 1][colons]).marked(Mark::Colour(colons + 1));
            series.0.extend(formula!("+ ##", power, side).0);
            if colons + 1 < table.colours() {
                series.0.push(Atom::Symbol('('));
                open_brackets += 1;
            }
        }
    }
    series.0.extend(vec![Atom::Symbol(')'); open_brackets]);
    series
}
