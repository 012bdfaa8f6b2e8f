//! A derivation in sentences: the steps before the rounds, and the conclusion.

use super::{Explanation, boxes, verdict};
use crate::algebra::{Monomial, Variable};
use crate::markup::{Formula, Mark, Prose, Typesetter, counted, formula, prose};
use crate::recognise::{Component, Derivation, Obstruction, Phase, Stage, Step, Verdict};

/// How many failing components the conclusion names.
const MOST_REASONS: usize = 8;

/// Puts the steps of one derivation into words.
#[derive(Clone, Copy)]
pub struct Narrator<'a> {
    pub derivation: &'a Derivation,
    /// The generators that were given but are not minimal, each with its position in the text.
    pub redundant: &'a [(usize, Monomial)],
    pub set: Typesetter<'a>,
}

impl Narrator<'_> {
    pub fn explain(self, step: Step) -> Explanation {
        match step {
            Step::MinimalGenerators => self.minimal_generators(),
            Step::PurePowers => self.pure_powers(),
            Step::Components => self.components(),
            Step::Within(component, Stage::Round(round, phase)) => self.round(component, round, phase),
            Step::Within(component, Stage::Row(row)) => self.row(component, row),
            Step::Within(component, Stage::Colour(colour)) => self.colour(component, colour),
            Step::Conclusion => self.conclusion(),
        }
    }

    /// Why the smallest pure power comes first and why the entries are forced, from the first steps that show it.
    pub fn worked_reasons(self) -> Vec<Prose> {
        let steps = self.derivation.steps();
        let choice = steps.iter().find_map(|&step| match step {
            Step::Within(at, Stage::Round(round, Phase::Choice)) => {
                let has_rivals = self.component(at).rounds[round - 1].possible_first_variables.len() > 1;
                has_rivals.then(|| {
                    prose!(
                        "Why the smallest pure power? Take round # of this ideal. #",
                        round,
                        self.explain(step).paragraph()
                    )
                })
            }
            _ => None,
        });
        let row = steps.iter().find(|step| matches!(step, Step::Within(_, Stage::Row(1)))).map(|&step| {
            prose!("Once the columns are in order, there is no choice of entries. #", self.explain(step).paragraph())
        });
        choice.into_iter().chain(row).collect()
    }

    /// A generator that lights up with the minimal generator that it came from.
    pub(super) fn linked(self, (position, generator): &(usize, Monomial)) -> Formula {
        self.set.in_generator(*position).monomial(generator).marked(Mark::Generator(*position))
    }

    pub(super) fn generator(self, position: usize) -> Formula {
        self.linked(&(position, self.derivation.ideal().generators()[position].clone()))
    }

    pub(super) fn names(self, variables: &[Variable]) -> Prose {
        self.set.enumerate(&mut variables.iter().map(|&variable| self.set.variable(variable).into()))
    }

    fn minimal_generators(self) -> Explanation {
        let ideal = self.derivation.ideal();
        let count = ideal.generators().len();
        let minimal =
            prose!("$K = #$.", self.set.generated_by(&mut (0..count).map(|position| self.generator(position))));
        let generators =
            if count == 1 { prose!("[minimal generator]") } else { prose!("[minimal generators|minimal generator]") };
        if count == 0 {
            return Explanation::new(prose!("The zero ideal has no generators."), []);
        }
        if self.redundant.is_empty() {
            let summary = prose!("No generator divides another, so $K$ has # #.", count, generators);
            return Explanation::new(summary, [minimal]);
        }
        let reasons = &mut self.redundant.iter().map(|(_, multiple)| {
            let divisor = ideal.generators().iter().position(|generator| generator.divides(multiple));
            let divisor = divisor.expect("a generator lies in the ideal");
            if ideal.generators()[divisor] == *multiple {
                prose!("# is repeated", self.generator(divisor))
            } else {
                prose!("# is a multiple of #", self.set.monomial(multiple), self.generator(divisor))
            }
        });
        let dropped = counted(self.redundant.len(), "redundant generator");
        let summary = prose!("Drop #, which leaves # #.", dropped, count, generators);
        Explanation::new(summary, [prose!("Here #.", self.set.enumerate(reasons)), minimal])
    }

    fn pure_powers(self) -> Explanation {
        if let Verdict::NotTable(Obstruction::NotArtinian(variable)) = self.derivation.verdict() {
            let variable = self.set.variable(*variable);
            return Explanation::new(
                prose!("No generator is a [pure power] of #.", &variable),
                [prose!(
                    "The top row of a [table] puts a power of each variable into its ideal, but no power of # lies in $K$: the [quotient] is not [Artinian].",
                    variable
                )],
            );
        }
        let generators = self.derivation.ideal().generators();
        let pure: Vec<usize> = (0..generators.len()).filter(|&position| !generators[position].is_mixed()).collect();
        let powers = self.set.list(&mut pure.into_iter().map(|position| self.generator(position)));
        Explanation::new(
            prose!("Every variable has a [pure power]: #.", powers),
            [prose!(
                "So the [quotient] is [Artinian], as it is for every [table ideal]. These exponents will be the top row of the [table]."
            )],
        )
    }

    fn components(self) -> Explanation {
        let components = &self.derivation.components;
        let isolated: Vec<Variable> =
            components.iter().filter(|part| part.variables.len() == 1).map(|part| part.variables[0]).collect();
        let summary = match components.len() {
            1 => prose!("The [complex] $S(K)$ is connected, so we look for one table."),
            count => {
                let sets = self.set.list(&mut components.iter().map(|part| self.set.set(&part.variables)));
                prose!(
                    "The [complex] $S(K)$ has # [components|component], and each needs its own table: #.",
                    count,
                    sets
                )
            }
        };
        let rule = prose!("Two variables are joined in $S(K)$ when a minimal generator contains both.");
        let entries = match isolated.len() {
            0 => None,
            1 => Some(prose!("The variable # is [isolated], so its table is a single entry.", self.names(&isolated))),
            _ => Some(prose!(
                "The variables # are [isolated], so their tables are single entries.",
                self.names(&isolated)
            )),
        };
        Explanation::new(summary, [rule].into_iter().chain(entries))
    }

    pub(super) fn component(&self, position: usize) -> &Component {
        &self.derivation.components[position]
    }

    /// A component's ideal is K, or J if it is one of several, and after the rounds J₁, J₂, …. Kᵢ is a table's row.
    pub fn ideal_name(self, rounds: usize) -> Formula {
        match rounds {
            0 if self.derivation.components.len() > 1 => formula!("J"),
            0 => formula!("K"),
            _ => formula!("J_#", rounds),
        }
    }

    fn conclusion(self) -> Explanation {
        match self.derivation.verdict() {
            Verdict::Table(table) => Explanation::new(
                prose!("So $K = K(T)$ is a table ideal: #.", verdict::size(table)),
                [prose!(
                    "Every choice was forced, so $T$ is the only [table] in [normal form] with this ideal, up to the order of its tables and of [unconstrained|constrained] columns."
                )]
                .into_iter()
                .chain(table.tables().iter().any(|table| table.colours() > 0).then(boxes::consequence)),
            ),
            Verdict::NotTable(obstruction) => Explanation::new(
                prose!("So $K$ is not a table ideal: #.", verdict::all_reasons(self.derivation, obstruction, MOST_REASONS, self.set)),
                self.hill_off_centre(obstruction).into_iter().chain([prose!(
                    "Every [table ideal] comes from a [table] in [normal form], and such a table passes each of these steps."
                )]),
            ),
            Verdict::Unit => Explanation::new(
                prose!("So $K$ contains 1 and is the whole ring."),
                [prose!("Only an [improper|proper] table gives the whole ring, and such a table has no [normal form].")],
            ),
        }
    }
}
