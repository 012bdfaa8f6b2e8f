//! The Lefschetz properties, how they were decided, and the Jordan type.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_traits::One;

use super::{Commentator, refused};
use crate::invariants::{
    Answer, Characteristic, Failure, Lefschetz, Method, Proof, Property, Refusal, Verdict, Verdicts,
};
use crate::markup::{Formula, Prose, formula, prose};

impl Commentator<'_> {
    /// What stands in for the verdicts while only one answer is known.
    pub fn first_answer(property: Property, answer: Answer, characteristic: Characteristic) -> Option<Prose> {
        let verb = if answer.known()? { "has" } else { "fails" };
        let (number, name) = (characteristic.get(), adjective(property));
        Some(prose!("In [characteristic] #, $A$ # the # [Lefschetz property].", number, verb, name))
    }

    pub(super) fn verdicts(self, verdicts: &Verdicts, characteristic: Characteristic) -> Vec<Prose> {
        use Verdict::{Fails, Holds, Unknown};
        let number = characteristic.get();
        let stated = |verdict: Prose| {
            prose!("In [characteristic] #, $A$ #. Here $ℓ$ is the sum of the variables.", number, verdict)
        };
        let has_weak = || stated(prose!("has the weak [Lefschetz property]: $ℓ$ has full rank in every degree"));
        match (&verdicts.weak, &verdicts.strong) {
            (_, Some(Holds(_))) => vec![stated(prose!(
                "has the strong [Lefschetz property], and so the weak one: every power of $ℓ$ has full rank in every degree"
            ))],
            (Some(Fails(_, Ok(map))), _) => {
                vec![stated(prose!("fails the weak [Lefschetz property], and so the strong one: #", self.failure(map)))]
            }
            (Some(Holds(_)), Some(Fails(_, Ok(map)))) => {
                vec![stated(prose!("has the weak [Lefschetz property] but fails the strong one: #", self.failure(map)))]
            }
            (_, Some(Fails(_, Ok(map)))) => {
                vec![stated(prose!("fails the strong [Lefschetz property]: #", self.failure(map)))]
            }
            (weak, Some(Fails(_, Err(why)))) => {
                let rest = match weak {
                    Some(Holds(_)) => prose!("It has the weak one. Which map fails is unknown."),
                    Some(_) => prose!("Whether it has the weak one, and which map fails, is unknown."),
                    None => prose!("Which map fails is unknown."),
                };
                let by_boxes = prose!(
                    "In characteristic #, $A$ fails the strong [Lefschetz property], because one of its [boxes|box] does.",
                    number
                );
                vec![by_boxes, rest.then(refused("compute ranks", *why))]
            }
            (Some(Holds(_)), None) => vec![has_weak()],
            (Some(Holds(_)), Some(Unknown(why))) => vec![has_weak(), refused("decide the strong one", *why)],
            (Some(Unknown(why) | Fails(_, Err(why))), _) | (None, Some(Unknown(why))) => {
                vec![refused("decide the Lefschetz properties by computation", *why)]
            }
            (None, None) => Vec::new(),
        }
    }

    fn failure(self, failure: &Failure) -> Prose {
        let [rank, needed] = [&failure.rank, &failure.needed].map(|number| self.amount(number));
        prose!("# has [rank] #, where # is needed", map_name(failure), rank, needed)
    }

    pub(super) fn jordan_type(self, lefschetz: &Result<Lefschetz, Refusal>) -> Prose {
        let jordan_type = match lefschetz.as_ref().and_then(|lefschetz| lefschetz.jordan_type.as_ref()) {
            Ok(jordan_type) => jordan_type,
            Err(&why) => return refused("give the Jordan type", why),
        };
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

fn adjective(property: Property) -> &'static str {
    match property {
        Property::Weak => "weak",
        Property::Strong => "strong",
    }
}

pub(super) fn power_of_l(failure: &Failure) -> Formula {
    if failure.power == 1 { formula!("ℓ") } else { formula!("ℓ^#", failure.power) }
}

pub(super) fn map_name(failure: &Failure) -> Formula {
    formula!("# : A_# → A_#", power_of_l(failure), failure.degree, failure.degree + failure.power)
}

pub(super) fn proof(
    Proof { method, has_jordan_type, has_failure, .. }: Proof,
    characteristic: Characteristic,
) -> Prose {
    let without_ranks = |reason: Prose| prose!("All this follows #; no rank was computed.", reason);
    let source = match method {
        Method::Theorem => without_ranks(prose!("from the theorem on table ideals")),
        Method::TwoVariables => without_ranks(prose!(
            "from the theorem on two variables (Harima, Migliore, Nagel and Watanabe), which holds in characteristic 0 and above the socle degree"
        )),
        Method::Boxes => without_ranks(prose!("because each [box] of $A$ has the strong property")),
        Method::Gluing => without_ranks(prose!(
            "because $A$ is glued from [boxes|box] that have the strong property, and whose centres lie within 1/2"
        )),
        Method::Ranks if has_jordan_type => prose!("This was computed from the ranks of all powers of $ℓ$ on $A$."),
        Method::Ranks => prose!("This was computed from the ranks of the maps that decide it."),
        Method::Factors => prose!("This was computed from the Jordan types of the tensor factors of $A$."),
    };
    let is_certified = has_failure && characteristic == Characteristic::ZERO;
    source.then(if is_certified {
        prose!("The failure is certified: the ranks are exact over $ℚ$.")
    } else {
        Prose::default()
    })
}
