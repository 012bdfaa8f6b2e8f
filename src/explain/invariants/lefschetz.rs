//! The Lefschetz properties, how they were decided, and the Jordan type.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_traits::One;

use super::{Commentator, refused};
use crate::invariants::{Characteristic, Decision, Failure, JordanType, Lefschetz, Method};
use crate::markup::{Formula, Prose, formula, prose};

impl Commentator<'_> {
    /// The verdict, the Jordan type and their proof, as paragraphs.
    pub fn lefschetz(self, decision: &Decision) -> Vec<Prose> {
        let characteristic = decision.characteristic;
        let lefschetz = match &decision.lefschetz {
            Ok(lefschetz) => lefschetz,
            &Err(why) if decision.fails_by_boxes => {
                let unknown = prose!("Whether it has the weak one, and which map fails, is unknown.");
                return vec![self.failure_by_boxes(characteristic), unknown.then(refused("compute ranks", why))];
            }
            &Err(why) => return vec![refused("decide the Lefschetz properties by computation", why)],
        };
        let jordan_type = match &lefschetz.jordan_type {
            Ok(jordan_type) => self.jordan_type(jordan_type),
            &Err(why) => refused("give the Jordan type", why),
        };
        vec![self.verdict(lefschetz, characteristic), jordan_type, proof(lefschetz, characteristic)]
    }

    pub fn failure_by_boxes(self, characteristic: Characteristic) -> Prose {
        prose!(
            "In characteristic #, $A$ fails the strong [Lefschetz property], because one of its [boxes|box] does.",
            characteristic.get()
        )
    }

    fn verdict(self, lefschetz: &Lefschetz, characteristic: Characteristic) -> Prose {
        let verdict = match (lefschetz.weak_failure(), lefschetz.strong_failure()) {
            (Some(failure), _) => {
                prose!("fails the weak [Lefschetz property], and so the strong one: #", self.failure(&failure))
            }
            (None, Some(failure)) => {
                prose!("has the weak [Lefschetz property] but fails the strong one: #", self.failure(&failure))
            }
            (None, None) => prose!(
                "has the strong [Lefschetz property], and so the weak one: every power of $ℓ$ has full rank in every degree"
            ),
        };
        prose!("In [characteristic] #, $A$ #. Here $ℓ$ is the sum of the variables.", characteristic.get(), verdict)
    }

    fn failure(self, Failure { degree, power, rank, needed }: &Failure) -> Prose {
        let form = if *power == 1 { formula!("ℓ") } else { formula!("ℓ^#", *power) };
        let map = formula!("# : A_# → A_#", form, *degree, degree + power);
        prose!("# has [rank] #, where # is needed", map, self.amount(rank), self.amount(needed))
    }

    fn jordan_type(self, jordan_type: &JordanType) -> Prose {
        let mut by_length: BTreeMap<u64, BigUint> = BTreeMap::new();
        for (span, count) in jordan_type.strings() {
            *by_length.entry(span.length()).or_default() += count;
        }
        let has_repeats = by_length.values().any(|count| !count.is_one());
        let part = |(length, count): (&u64, &BigUint)| {
            if count.is_one() { Formula::number(length) } else { formula!("#^#", *length, self.entry(count)) }
        };
        let shown = if self.abridged { 16 } else { usize::MAX };
        let rest = (shown < by_length.len()).then(|| formula!("…"));
        let parts = Formula::join(by_length.iter().rev().take(shown).map(part).chain(rest), ',');
        let repeats = if has_repeats { ", with exponents for repeats" } else { "" };
        prose!(
            "The [Jordan type] of $ℓ$ lists the lengths of the strings $v, ℓv, ℓ^2v, …$ that make up a basis#: $(#)$.",
            repeats,
            parts
        )
    }
}

fn proof(lefschetz: &Lefschetz, characteristic: Characteristic) -> Prose {
    let source = match lefschetz.method {
        Method::Theorem => return prose!("All this follows from the theorem on table ideals; no rank was computed."),
        Method::TwoVariables => {
            return prose!("All this follows from the theorem on two variables; no rank was computed.");
        }
        Method::Boxes | Method::Gluing => {
            return prose!("All this follows because each [box] of $A$ has the strong property; no rank was computed.");
        }
        Method::Ranks => prose!("This was computed from the ranks of all powers of $ℓ$ on $A$."),
        Method::Factors => prose!("This was computed from the Jordan types of the tensor factors of $A$."),
    };
    match (characteristic.get(), lefschetz.strong_failure()) {
        (0, Some(_)) => source.then(prose!("The failure is certified: the ranks are exact over $ℚ$.")),
        _ => source,
    }
}
