//! One round of a derivation in sentences.

use super::{Explanation, Narrator};
use crate::algebra::{Monomial, Power, Variable};
use crate::notation::markup::{Formula, Mark, Prose, formula, prose};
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
                only.shared_exponent
            ),
            _ => prose!("Round #. The powers # are the same in every [mixed generator]:", number, shared),
        };
        let summary = opening.then(finding).then(prose!("$F(#) = #$.", &name, set.set(&variables)));

        let mixed = narrator.derivation.mixed_generators(component, number - 1);
        let shown = set.list(&mut mixed.iter().map(|(position, generator)| {
            set.highlighted(generator, &variables, number).marked(Mark::Generator(*position))
        }));
        let listing = match mixed.len() {
            1 => prose!("The only mixed generator of # is #.", name, shown),
            _ => prose!("The mixed generators of # are #.", name, shown),
        };
        let why = match narrator.derivation.verdict() {
            Verdict::NotTable(Obstruction::NoFirstVariable(bars)) if candidates.is_empty() => self.bars(bars, &mixed),
            _ => prose!(
                "A table’s first variable divides all its mixed generators to the same power, so it is one of these [possible first variables|possible first variable]."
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
                [prose!("This [constrained] column will start #.", Prose::colour(self.number))],
            );
        }
        Explanation::new(
            prose!(
                "Of the pure powers #, that of # has the smallest exponent, so # heads column #.",
                self.pure_powers(),
                &variable,
                &variable,
                self.number
            ),
            [prose!(
                "In a table in [normal form], the possible first variables take the next columns, and each one’s colour puts its whole exponent in # into the column after it. That fits only if the exponents increase.",
                self.ideal_name()
            )],
        )
    }

    fn tie(&self) -> Explanation {
        let candidates = &self.round.possible_first_variables;
        let least = candidates.iter().map(|candidate| candidate.pure_power).min().unwrap_or_default();
        let tied = candidates.iter().filter(|candidate| candidate.pure_power == least);
        let tied: Vec<Variable> = tied.map(|candidate| candidate.variable).collect();
        Explanation::new(
            prose!(
                "Of the pure powers #, those of # tie as the smallest, with exponent #.",
                self.pure_powers(),
                self.narrator.names(&tied),
                least
            ),
            [prose!(
                "Whichever came first, its colour could balance only if the entries under another of them added up to that column’s top entry. That is a [singularity], which a table in normal form does not have."
            )],
        )
    }

    fn colon(&self, chosen: Candidate) -> Explanation {
        let Self { narrator, component, number, .. } = *self;
        let divisor = narrator.set.power(chosen.shared_power()).marked(Mark::Highlight(number));
        let colon = self.ideal_in(&narrator.derivation.variables_left(component, number - 1));
        Explanation::new(
            prose!("The [colon ideal] is $# : (#) = #$.", self.ideal_name(), &divisor, colon),
            [prose!(
                "Divide each generator by # as far as it goes, then drop the pure powers that have become redundant.",
                divisor
            )],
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
        Explanation::new(aside.then(rest), [why])
    }

    /// The generators of this round's colon ideal that lie in some variables.
    fn ideal_in(&self, variables: &[Variable]) -> Formula {
        let mut generators = self.narrator.derivation.colon_generators(self.component, self.number);
        generators.retain(|(_, generator)| variables.binary_search(&generator.powers()[0].variable).is_ok());
        self.narrator.set.generated_by(&mut generators.iter().map(|generator| self.narrator.linked(generator)))
    }
}
