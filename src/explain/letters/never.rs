//! Why there is no case, and why an order of the columns is none.

use super::Exposition;
use super::notation::all_of;
use crate::explain::entry_name;
use crate::letters::{Demand, DemandKind, Flaw, Never, Order, Redundancy};
use crate::markup::{Prose, grouped, prose};

impl Exposition<'_> {
    pub fn reason(self, never: &Never) -> Prose {
        match never {
            Never::Contradictory => prose!("no integers meet the conditions"),
            Never::Unit => prose!("it is the whole ring, which only improper tables give"),
            Never::NotMinimal(redundancy) => self.redundancy(*redundancy),
            Never::Supports(flaw) => self.flaw(flaw),
            Never::Equations => match &self.statement.ruled_out[..] {
                [only] => self.conflict(only),
                orders => {
                    prose!("each of the # possible orders of the columns asks the impossible", grouped(orders.len()))
                }
            },
        }
    }

    fn redundancy(self, redundancy: Redundancy) -> Prose {
        let generator = |position| self.notation.generator(position);
        match redundancy {
            Redundancy::Exponent(position, variable) => {
                prose!(
                    "the exponent of # in # is always less than 1",
                    self.notation.set.variable(variable),
                    generator(position)
                )
            }
            Redundancy::Multiple([divisor, multiple]) => {
                prose!("# always divides #", generator(divisor), generator(multiple))
            }
            Redundancy::PurePowers([first, second]) => {
                prose!("one of # and # divides the other", generator(first), generator(second))
            }
            Redundancy::Together => prose!("some exponent is always less than 1, or some generator divides another"),
        }
    }

    fn flaw(self, flaw: &Flaw) -> Prose {
        let (set, generator) = (self.notation.set, |position| self.notation.generator(position));
        match flaw {
            Flaw::NotArtinian(variable) => prose!("# has no pure power", set.variable(*variable)),
            Flaw::HeavyFace([first, second]) => prose!(
                "# and # have the same support, and a table gives at most one minimal generator for each",
                generator(*first),
                generator(*second)
            ),
            Flaw::TooFewShared { columns, generators, shared } => {
                let generators = set.enumerate(&mut generators.iter().map(|&position| generator(position).into()));
                let shared = match shared.len() {
                    0 => prose!("no variable"),
                    _ => prose!("only #", set.variables(shared)),
                };
                match columns {
                    1 => prose!("# share #, so none can head column 1", generators, shared),
                    _ => prose!(
                        "# must all contain the variables of the first # columns, but share #",
                        generators,
                        *columns,
                        shared
                    ),
                }
            }
        }
    }

    /// What a ruled-out order asks and no values give. It names only the tables that are to blame.
    pub fn conflict(self, order: &Order) -> Prose {
        let (notation, conflict) = (self.notation, self.statement.conflict(order));
        let demand = |&(table, Demand { kind, sides, .. }): &(usize, &Demand)| {
            let owner = match *kind {
                DemandKind::Colour(colour) => Prose::colour(colour),
                DemandKind::Agreement(column) => {
                    prose!("the exponents of #", notation.set.variable(order[table].columns[column]))
                }
            };
            prose!("$# = #$ for #", notation.form(&sides[0]), notation.form(&sides[1]), owner)
        };
        let drop = |&(table, cell): &(usize, _)| {
            prose!("$# ≥ 1$ for the entry #", notation.form(order[table].entry(cell)), entry_name(cell))
        };
        let needs: Vec<Prose> = conflict.demands.iter().map(demand).chain(conflict.drops.iter().map(drop)).collect();
        let is_blamed = |table: usize| {
            conflict.demands.iter().any(|&(own, _)| own == table) || conflict.drops.iter().any(|&(own, _)| own == table)
        };
        let columns = self.columns((0..order.len()).filter(|&table| is_blamed(table)).map(|table| &*order[table]));
        let given = match conflict.given.is_empty() {
            true => Prose::default(),
            false => prose!(" with #", notation.system(&conflict.given)),
        };
        match needs.len() {
            0 => prose!("there are no integers#", given),
            _ => prose!("the columns # would need #, which is impossible#", columns, all_of(needs), given),
        }
    }

    /// A sentence for each of the first ruled-out orders, without repetitions, and a count of the rest.
    pub fn ruled_out(self, most: usize) -> Prose {
        let orders = &self.statement.ruled_out;
        let mut reasons: Vec<Prose> = Vec::new();
        for reason in orders.iter().take(most).map(|order| self.conflict(order)) {
            if !reasons.contains(&reason) {
                reasons.push(reason);
            }
        }
        let Some(reasons) = reasons.into_iter().reduce(|earlier, next| prose!("#; #", earlier, next)) else {
            return Prose::default();
        };
        match orders.len() {
            1 => prose!("One order cannot occur: #.", reasons),
            count if count <= most => prose!("Of these orders, # cannot occur: #.", count, reasons),
            count => {
                prose!("Of these orders, # cannot occur: #; and the others fail likewise.", grouped(count), reasons)
            }
        }
    }
}
