//! The one order in which a quotient is studied. The terminal, the JSON, the page and sweeps all listen to it.

use super::{
    Answer, Characteristic, Facts, FailingPrimes, Failure, Inquiry, Lefschetz, Method, Progress, Property, Quotient,
    Refusal, Verdict, Witness,
};
use crate::algebra::Monomial;

/// What to find. The default is nothing, in characteristic 0.
#[derive(Clone, Copy, Default)]
pub struct Wanted {
    pub facts: bool,
    /// The standard monomials of this degree.
    pub basis: Option<u64>,
    pub gluing: bool,
    /// That of all the Lefschetz findings but the primes.
    pub characteristic: Characteristic,
    /// Whether to decide by ranks in the whole algebra alone.
    pub only_ranks: bool,
    pub weak: bool,
    pub strong: bool,
    /// Whether the answers come with their failing map and their proof. The next two need it.
    pub reasons: bool,
    pub witness: bool,
    pub jordan_type: bool,
    /// The properties whose failing characteristics are listed.
    pub primes: &'static [Property],
}

impl Wanted {
    /// Both verdicts with all that a referee could check of them.
    pub fn with_witness(characteristic: Characteristic) -> Self {
        Self { characteristic, weak: true, strong: true, reasons: true, witness: true, ..Self::default() }
    }
}

/// But for `Progress`, they come in this order.
pub enum Finding {
    Progress(Progress),
    Facts(Facts),
    Basis(u64, Result<Vec<Monomial>, Refusal>),
    /// Each of [`Quotient::factors`] now knows its gluing, or that none was found.
    Gluing,
    /// For each property that is wanted, as soon as it is known.
    Answer(Property, Answer),
    Verdicts(Verdicts),
    /// For the map that fails. There is only one: where the weak property fails, the strong one fails at the same map.
    Witness(Failure, Result<Witness, Refusal>),
    JordanType(Result<Lefschetz, Refusal>),
    /// Unless nothing was decided.
    Proof(Proof),
    Primes(Property, Result<FailingPrimes, Refusal>),
}

/// Those that are wanted.
#[derive(Clone)]
pub struct Verdicts {
    pub weak: Option<Verdict>,
    pub strong: Option<Verdict>,
}

impl Verdicts {
    fn strongest_first(&self) -> impl Iterator<Item = &Verdict> {
        self.strong.iter().chain(&self.weak)
    }
}

/// What the verdicts rest on, and the Jordan type if it was found.
#[derive(Clone, Copy)]
pub struct Proof {
    pub method: Method,
    pub has_jordan_type: bool,
    /// Whether a failing map was found.
    pub has_failure: bool,
    /// Whether the strong property fails because a box does, at a map that is out of reach.
    pub fails_by_boxes: bool,
}

impl Quotient {
    /// Computes what is wanted and no more, and reports each finding as it comes.
    pub(crate) fn find(&self, wanted: Wanted, report: &mut dyn FnMut(Finding)) {
        if wanted.facts {
            report(Finding::Facts(self.facts()));
        }
        if let Some(degree) = wanted.basis {
            report(Finding::Basis(degree, self.basis(degree)));
        }
        if wanted.gluing {
            self.factors.iter().for_each(|factor| _ = factor.gluing());
            report(Finding::Gluing);
        }
        let mut inquiry = Inquiry::new(self, wanted.characteristic, wanted.only_ranks);
        for property in self.quickest_first(wanted) {
            let answer = inquiry.answer(property, &mut progress(report));
            report(Finding::Answer(property, answer));
        }
        if wanted.reasons && (wanted.weak || wanted.strong) {
            find_reasons(&mut inquiry, wanted, report);
        }
        if !wanted.primes.is_empty() {
            let (mut search, mut properties) = (inquiry.primes(), wanted.primes.to_vec());
            // Glued boxes with one centre give the strong list at once, and the weak one may need large determinants.
            if properties.len() > 1 && self.is_glued_about_one_centre() {
                properties.sort_by_key(|&property| property == Property::Weak);
            }
            for property in properties {
                let primes = search.run(property, &mut progress(report));
                report(Finding::Primes(property, primes));
            }
        }
    }

    /// The weak property needs fewer ranks, but boxes may show without any that the strong one fails.
    fn quickest_first(&self, wanted: Wanted) -> impl Iterator<Item = Property> {
        let mut properties = [wanted.weak.then_some(Property::Weak), wanted.strong.then_some(Property::Strong)];
        let may_use_boxes = wanted.strong && !wanted.only_ranks && wanted.characteristic != Characteristic::ZERO;
        if may_use_boxes && self.strong_by_boxes(wanted.characteristic).is_some() {
            properties.reverse();
        }
        properties.into_iter().flatten()
    }
}

fn find_reasons(inquiry: &mut Inquiry, wanted: Wanted, report: &mut dyn FnMut(Finding)) {
    let [weak, strong] = [(wanted.weak, Property::Weak), (wanted.strong, Property::Strong)]
        .map(|(is_wanted, property)| is_wanted.then(|| inquiry.verdict(property, &mut progress(report))));
    let verdicts = Verdicts { weak, strong };
    report(Finding::Verdicts(verdicts.clone()));

    let failure = verdicts.strongest_first().find_map(Verdict::failure);
    if let Some(failure) = failure.filter(|_| wanted.witness) {
        let property = if failure.power == 1 { Property::Weak } else { Property::Strong };
        let witness = inquiry.witness(property, &mut progress(report)).expect("the property fails");
        report(Finding::Witness(failure.clone(), witness));
    }
    // The Jordan type would decide the strong property, so it is out of reach where that is.
    let mut method_of_strings = None;
    if wanted.jordan_type && !matches!(verdicts.strong, Some(Verdict::Unknown(_))) {
        let lefschetz = inquiry.lefschetz(&mut progress(report));
        method_of_strings = lefschetz.as_ref().ok().map(|lefschetz| lefschetz.method);
        report(Finding::JordanType(lefschetz));
    }
    if let Some(method) = method_of_strings.or_else(|| verdicts.strongest_first().find_map(Verdict::method)) {
        let (has_jordan_type, has_failure) = (method_of_strings.is_some(), failure.is_some());
        let fails_by_boxes = matches!(verdicts.strong, Some(Verdict::Fails(_, Err(_))));
        report(Finding::Proof(Proof { method, has_jordan_type, has_failure, fails_by_boxes }));
    }
}

fn progress(report: &mut dyn FnMut(Finding)) -> impl FnMut(Progress) {
    |progress| report(Finding::Progress(progress))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::read_ideal;

    fn kinds(text: &str, wanted: Wanted) -> String {
        let mut kinds = Vec::new();
        Quotient::new(&read_ideal(text).unwrap().ideal).unwrap().find(wanted, &mut |finding| {
            kinds.push(match finding {
                Finding::Progress(_) => return,
                Finding::Facts(_) => "facts",
                Finding::Basis(..) => "basis",
                Finding::Gluing => "gluing",
                Finding::Answer(Property::Weak, _) => "weak",
                Finding::Answer(Property::Strong, _) => "strong",
                Finding::Verdicts(_) => "verdicts",
                Finding::Witness(..) => "witness",
                Finding::JordanType(_) => "jordan",
                Finding::Proof(_) => "proof",
                Finding::Primes(..) => "primes",
            });
        });
        kinds.join(" ")
    }

    #[test]
    fn only_what_is_wanted_comes_and_the_verdicts_come_before_the_jordan_type() {
        let failing = "x^3, y^3, z^3, x y z";
        assert_eq!(kinds(failing, Wanted::default()), "");
        assert_eq!(kinds(failing, Wanted { weak: true, ..Wanted::default() }), "weak");
        let all = Wanted {
            facts: true,
            basis: Some(1),
            gluing: true,
            jordan_type: true,
            primes: &[Property::Weak],
            ..Wanted::with_witness(Characteristic::ZERO)
        };
        assert_eq!(kinds(failing, all), "facts basis gluing weak strong verdicts witness jordan proof primes");
    }

    #[test]
    fn what_boxes_know_does_not_wait_for_ranks() {
        let characteristic = Characteristic::new(3).unwrap();
        let both = Wanted { characteristic, weak: true, strong: true, ..Wanted::default() };
        assert_eq!(kinds("x^3, y^3, z^3", both), "strong weak");
    }
}
