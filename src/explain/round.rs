//! One round of a derivation in sentences.

use super::{Explanation, Narrator};
use crate::algebra::{Monomial, Power, Variable};
use crate::markup::{Formula, Mark, Prose, formula, prose};
use crate::recognise::{Bar, Candidate, Obstruction, Phase, Round, Verdict};

impl Narrator<'_> {
    pub(super) fn round(self, component: usize, number: usize, phase: Phase) -> Explanation {
        let round = &self.component(component).rounds[number - 1];
        let story = RoundStory { narrator: self, component, number, round };
        match (phase, round.chosen) {
            (Phase::FirstVariables, _) => story.first_variables(),
            (_, None) => story.tie(),
            (Phase::Choice, Some(chosen)) => story.choice(chosen),
            (Phase::Colon, Some(chosen)) => story.colon(chosen),
            (Phase::SetAside, Some(chosen)) => story.set_aside(chosen),
        }
    }

    /// Why a variable is not in F(K), from two mixed generators that differ in it.
    pub fn barred(self, variable: Variable, pair: [&Monomial; 2]) -> Prose {
        let [first, second] = pair.map(|generator| self.set.monomial(generator));
        let name = self.set.variable(variable);
        match pair.map(|generator| generator.exponent(variable)) {
            [0, _] => prose!("# is missing from #", name, first),
            [_, 0] => prose!("# is missing from #", name, second),
            [one, other] => prose!("# has exponent # in # but # in #", name, one, first, other, second),
        }
    }
}

struct RoundStory<'a> {
    narrator: Narrator<'a>,
    component: usize,
    number: usize,
    round: &'a Round,
}

impl RoundStory<'_> {
    fn ideal_name(&self) -> Formula {
        self.narrator.ideal_name(self.number - 1)
    }

    /// Boxes and their hills are counted in numbers.
    fn has_boxes(&self) -> bool {
        self.narrator.set.labels.is_none()
    }

    fn pure_powers(&self) -> Formula {
        let set = self.narrator.set;
        let power = |candidate: &Candidate| Power { variable: candidate.variable, exponent: candidate.pure_power };
        set.list(&mut self.round.possible_first_variables.iter().map(|candidate| set.power(power(candidate))))
    }

    fn first_variables(&self) -> Explanation {
        let Self { narrator, component, number, round } = *self;
        let (set, name) = (narrator.set, self.ideal_name());
        let candidates = &round.possible_first_variables;
        let variables: Vec<Variable> = candidates.iter().map(|candidate| candidate.variable).collect();
        let opening = if number == 1 && narrator.derivation.components.len() > 1 {
            prose!("Let $J$ be the part of $K$ in #.", set.variables(&narrator.component(component).variables))
        } else {
            Prose::default()
        };
        let shared =
            narrator.set.enumerate(&mut candidates.iter().map(|candidate| set.power(candidate.shared_power()).into()));
        let finding = match candidates[..] {
            [] => prose!(
                "Round #. No variable keeps one exponent through all [mixed generators|mixed generator]:",
                number
            ),
            [only] => prose!(
                "Round #. Only # keeps one exponent, #, through all [mixed generators|mixed generator]:",
                number,
                set.variable(only.variable),
                set.exponent(only.shared_power())
            ),
            _ => prose!("Round #. The powers # are the same in every [mixed generator]:", number, shared),
        };
        let summary = opening.then(finding).then(prose!("$F(#) = #$.", &name, set.set(&variables)));

        let mixed = narrator.derivation.mixed_generators(component, number - 1);
        let shown = set.list(&mut mixed.iter().map(|(position, generator)| {
            set.in_generator(*position).highlighted(generator, &variables, number).marked(Mark::Generator(*position))
        }));
        let listing = match mixed.len() {
            1 => prose!("The only mixed generator of # is #.", &name, shown),
            _ => prose!("The mixed generators of # are #.", &name, shown),
        };
        let why = match narrator.derivation.verdict() {
            Verdict::NotTable(Obstruction::NoFirstVariable(bars)) if candidates.is_empty() => self.bars(bars, &mixed),
            _ => prose!(
                "A table’s first variable divides all its mixed generators to the same power, so it is one of these [possible first variables|possible first variable], whose set is called $F(#)$.",
                &name
            ),
        };
        Explanation::new(summary, [listing, why])
    }

    fn bars(&self, bars: &[Bar], mixed: &[(usize, Monomial)]) -> Prose {
        let quotient = |position: usize| {
            &mixed[mixed.binary_search_by_key(&position, |(at, _)| *at).expect("a bar names mixed generators")].1
        };
        let reasons = &mut bars.iter().map(|bar| self.narrator.barred(bar.variable, bar.generators.map(quotient)));
        prose!("There is no [possible first variable]: #.", self.narrator.set.enumerate(reasons))
    }

    fn choice(&self, chosen: Candidate) -> Explanation {
        let variable = self.narrator.set.variable(chosen.variable);
        if self.round.possible_first_variables.len() == 1 {
            return Explanation::new(
                prose!("As the only candidate, # heads column #.", variable, self.number),
                [prose!("This [constrained] column of the [table] will start #.", Prose::colour(self.number))],
            );
        }
        let candidates = &self.round.possible_first_variables;
        let rivals = candidates.iter().filter(|rival| rival.variable != chosen.variable);
        let rival = rivals.min_by_key(|rival| rival.pure_power).expect("there are several candidates");
        let others = if candidates.len() > 2 { ", and the other pure powers are no smaller" } else { "" };
        let why = prose!(
            "# That is false#, so nothing can stand before #.",
            self.if_before(*rival, chosen),
            others,
            &variable
        );
        Explanation::new(
            prose!(
                "Of the pure powers #, that of # has the smallest exponent, so # heads column #.",
                self.pure_powers(),
                &variable,
                &variable,
                self.number
            ),
            [why],
        )
    }

    /// The sum that would have to balance if one possible first variable came just before another.
    fn if_before(&self, first: Candidate, second: Candidate) -> Prose {
        let set = self.narrator.set;
        let pure = |it: Candidate| set.power(Power { variable: it.variable, exponent: it.pure_power });
        prose!(
            "The possible first variables take the next columns in some order. If # stood just before #, the [colour] of its column would ask that the exponent of # equal the drop from # to the shared #: $# = # - #$.",
            set.variable(first.variable),
            set.variable(second.variable),
            pure(first),
            pure(second),
            set.power(second.shared_power()),
            first.pure_power,
            second.pure_power,
            second.shared_exponent
        )
    }

    fn tie(&self) -> Explanation {
        let candidates = &self.round.possible_first_variables;
        let least = candidates.iter().map(|candidate| candidate.pure_power).min().unwrap_or_default();
        let tied: Vec<Candidate> = candidates.iter().copied().filter(|it| it.pure_power == least).collect();
        let why = prose!(
            "That is false. The exponents would have to rise from each of these columns to the next, and two equal ones cannot."
        );
        let why = self.if_before(tied[0], tied[1]).then(why);
        let tied: Vec<Variable> = tied.iter().map(|candidate| candidate.variable).collect();
        Explanation::new(
            prose!(
                "Of the pure powers #, those of # tie as the smallest, with exponent #.",
                self.pure_powers(),
                self.narrator.names(&tied),
                least
            ),
            [why],
        )
    }

    fn colon(&self, chosen: Candidate) -> Explanation {
        let Self { narrator, component, number, .. } = *self;
        let divisor = narrator.set.power(chosen.shared_power()).marked(Mark::Highlight(number));
        let colon = self.ideal_in(&narrator.derivation.variables_left(component, number - 1));
        let how = prose!(
            "Divide each generator by # as far as it goes, then drop the pure powers that have become redundant.",
            &divisor
        );
        let split_off = self.has_boxes().then(|| narrator.box_split_off(component, number, &divisor)).flatten();
        Explanation::new(
            prose!("The [colon ideal] is $# : (#) = #$.", self.ideal_name(), &divisor, colon),
            [how].into_iter().chain(split_off),
        )
    }

    fn set_aside(&self, chosen: Candidate) -> Explanation {
        let Self { narrator, component, number, round } = *self;
        let isolated = narrator.names(&[&[chosen.variable], &round.set_aside[..]].concat());
        let aside = match round.set_aside.len() {
            0 => prose!("Now # is [isolated]: set it aside.", isolated),
            _ => prose!("Now # are [isolated]: set them aside.", isolated),
        };
        let left = narrator.derivation.variables_left(component, number);
        let rest = match left.len() {
            0 => prose!("Nothing is left, so the order of the columns is known."),
            _ => prose!("That leaves #.", formula!("# = #", narrator.ideal_name(number), self.ideal_in(&left))),
        };
        let why = match round.set_aside.len() {
            0 => prose!("An isolated variable occurs in no mixed generator."),
            1 => prose!(
                "As it was never chosen, # gets an [unconstrained|constrained] column.",
                narrator.names(&round.set_aside)
            ),
            _ => prose!(
                "As they were never chosen, # get [unconstrained|constrained] columns.",
                narrator.names(&round.set_aside)
            ),
        };
        let last_box = (left.is_empty() && self.has_boxes()).then(|| narrator.last_box(component)).flatten();
        Explanation::new(aside.then(rest), [why].into_iter().chain(last_box))
    }

    /// The generators of this round's colon ideal that lie in some variables.
    fn ideal_in(&self, variables: &[Variable]) -> Formula {
        let mut generators = self.narrator.derivation.colon_generators(self.component, self.number);
        generators.retain(|(_, generator)| variables.binary_search(&generator.powers()[0].variable).is_ok());
        self.narrator.set.generated_by(&mut generators.iter().map(|generator| self.narrator.linked(generator)))
    }
}
