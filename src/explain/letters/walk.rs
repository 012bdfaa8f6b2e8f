//! The derivation of one order of the columns.
//!
//! Its steps are those of a stand-in, told by the [`Narrator`] with forms for labels. Only where numbers would be
//! compared does it have words of its own, as there an equation is noted instead.

use super::Exposition;
use super::labels::{balance, labels};
use super::notation::all_of;
use crate::algebra::Variable;
use crate::explain::{Explanation, Narrator, colour_condition, size};
use crate::letters::{Answer, Case, DemandKind, Matrix, Never, Order, stand_in};
use crate::markup::{BalanceLabel, Labels, Mark, Prose, Typesetter, formula, grouped, prose};
use crate::recognise::{Derivation, Phase, Stage, Step, recognise};

/// How many ruled-out orders a step names.
const MOST_RULED_OUT: usize = 5;

pub struct Walk<'a> {
    exposition: Exposition<'a>,
    /// There is none if the supports allow none.
    order: Option<&'a Order>,
    pub case: Option<&'a Case>,
    /// Its numbers mean nothing, and are shown only through `labels`.
    pub stand_in: Derivation,
    pub labels: Vec<Labels>,
}

impl<'a> Exposition<'a> {
    /// The derivation at a position below [`Exposition::walk_count`].
    pub fn walk(self, position: usize) -> Walk<'a> {
        let case = self.statement.cases().get(position);
        let order = case.map(|case| &case.order).or(self.statement.ruled_out.get(position));
        let stand_in = recognise(stand_in(&self.statement.ideal, order));
        Walk { exposition: self, order, case, labels: labels(self.notation, order, &stand_in), stand_in }
    }

    /// What a proof rests on.
    pub fn method(self) -> Prose {
        prose!(
            "We follow the recognition algorithm of Amorós, Gasanova and Jakobsson (arXiv:2109.11417): a proper table ideal has exactly one table in normal form, with a part for each component of its complex $S(K)$. Each round finds the set $F$ of the variables that have one exponent in all mixed generators, takes one of them for the next column, and passes to the colon ideal. Each entry of the table is then the amount by which an exponent drops."
        )
    }

    /// Why only some orders of the columns need to be looked at.
    pub fn allowed_orders(self) -> Prose {
        prose!(
            "For a table in [normal form], a minimal generator in $i + 1$ variables contains those of the first $i$ columns. So the [supports|support] allow # orders of the [constrained] columns.",
            grouped(self.statement.order_count())
        )
    }
}

impl Walk<'_> {
    pub fn set(&self) -> Typesetter<'_> {
        self.exposition.notation.set.with_labels(&self.labels)
    }

    pub fn has_matrices(&self) -> bool {
        self.order.is_some()
    }

    fn narrator(&self) -> Narrator<'_> {
        Narrator { derivation: &self.stand_in, redundant: &[], set: self.set() }
    }

    /// Each step, with the step of the stand-in whose figures go with it.
    pub fn steps(&self) -> Vec<(Step, Explanation)> {
        let told = |step| (step, self.explain(step));
        let mut steps: Vec<_> = self.opening().into_iter().map(told).collect();
        steps.extend(self.supposition().map(|supposition| (Step::Components, supposition)));
        steps.extend(self.work().into_iter().map(told));
        steps.push((self.last_step(), self.conclusion()));
        steps
    }

    /// The steps that all orders share.
    pub fn opening(&self) -> Vec<Step> {
        self.stand_in.steps().into_iter().filter(|&step| step <= Step::Components).collect()
    }

    /// The rounds, rows and colours. They are left out for an order that fails before any colour is summed.
    pub fn work(&self) -> Vec<Step> {
        let reaches_colours = |order: &&Order| {
            let conflict = self.exposition.statement.conflict(order);
            conflict.demands.iter().any(|(_, demand)| matches!(demand.kind, DemandKind::Colour(_)))
        };
        match self.case.is_some() || self.order.filter(reaches_colours).is_some() {
            true => self.within_components().collect(),
            false => Vec::new(),
        }
    }

    fn within_components(&self) -> impl Iterator<Item = Step> {
        self.stand_in.steps().into_iter().filter(|step| matches!(step, Step::Within(..)))
    }

    /// The step that shows as much of a table as there is. Only a case has a finished one.
    pub fn last_step(&self) -> Step {
        let last_colour = self.order.and_then(|_| self.within_components().last());
        match self.case {
            Some(_) => Step::Conclusion,
            None => last_colour.or(self.opening().pop()).unwrap_or(Step::MinimalGenerators),
        }
    }

    /// Which order is looked at, if there are several.
    pub fn supposition(&self) -> Option<Explanation> {
        let exposition = self.exposition;
        let order = self.order.filter(|_| exposition.statement.order_count() > 1)?;
        let ruled_out = self.case.map(|_| exposition.ruled_out(MOST_RULED_OUT)).unwrap_or_default();
        Some(Explanation::new(
            prose!("Suppose that $K$ has a table in normal form with the columns #.", exposition.columns_of(order)),
            [exposition.allowed_orders().then(ruled_out)],
        ))
    }

    pub fn explain(&self, step: Step) -> Explanation {
        match step {
            Step::MinimalGenerators => Explanation::new(
                prose!(
                    "Take values for which the generators of $K = #$ are minimal as written.",
                    self.exposition.notation.generators()
                ),
                [prose!(
                    "Then they are its [minimal generators|minimal generator], and their [supports|support] are the same for all such values."
                )],
            ),
            Step::Within(table, Stage::Round(round, Phase::FirstVariables)) => self.first_variables(table, round),
            Step::Within(table, Stage::Round(round, Phase::Choice)) if self.candidates(table, round).len() > 1 => {
                self.choice(table, round)
            }
            Step::Within(table, Stage::Colour(colour)) => self.colour(table, colour),
            Step::Conclusion => self.conclusion(),
            _ => self.narrator().explain(step),
        }
    }

    fn matrix(&self, table: usize) -> &Matrix {
        &self.order.expect("only an order has rounds")[table]
    }

    /// F(K) in a round, and nothing before the first.
    fn candidates(&self, table: usize, round: usize) -> Vec<Variable> {
        let round = round.checked_sub(1).map(|position| &self.stand_in.components[table].rounds[position]);
        round.iter().flat_map(|round| &round.possible_first_variables).map(|candidate| candidate.variable).collect()
    }

    /// As with numbers, but exponents that are not written alike have to be made equal.
    fn first_variables(&self, table: usize, round: usize) -> Explanation {
        let (notation, matrix) = (self.exposition.notation, self.matrix(table));
        let mut told = self.narrator().explain(Step::Within(table, Stage::Round(round, Phase::FirstVariables)));
        let (candidates, earlier) = (self.candidates(table, round), self.candidates(table, round - 1));
        let is_new = |variable: &Variable| candidates.contains(variable) && !earlier.contains(variable);
        let agreements = matrix.demands.iter().filter_map(|demand| match demand.kind {
            DemandKind::Agreement(column) if is_new(&matrix.columns[column]) => {
                Some(formula!("# = #", notation.form(&demand.sides[0]), notation.form(&demand.sides[1])))
            }
            _ => None,
        });
        let agreements: Vec<_> = agreements.collect();
        if !agreements.is_empty() {
            told.summary = told.summary.then(prose!("This needs #.", all_of(agreements)));
        }
        let mixed = self.stand_in.mixed_generators(table, round - 1);
        let is_in_all = |variable: &Variable| mixed.iter().all(|(_, generator)| generator.exponent(*variable) > 0);
        let mut others = matrix.columns.iter().filter(|variable| is_in_all(variable) && !candidates.contains(variable));
        if let Some(&other) = others.next() {
            let name = notation.set.variable(other);
            told.summary = told.summary.then(prose!("If # kept one too, one generator would divide another.", name));
        }
        told
    }

    fn choice(&self, table: usize, round: usize) -> Explanation {
        let (set, chosen) = (self.set(), self.matrix(table).columns[round - 1]);
        Explanation::new(
            prose!(
                "Of #, it is # that heads column # in this order.",
                self.narrator().names(&self.candidates(table, round)),
                set.variable(chosen),
                round
            ),
            [prose!(
                "With numbers, the smallest pure power would decide. Letters need no comparing: where the [colours|colour] balance, that of # is the smallest.",
                set.variable(chosen)
            )],
        )
    }

    fn colour(&self, table: usize, colour: usize) -> Explanation {
        let (notation, matrix, name) = (self.exposition.notation, self.matrix(table), Prose::colour(colour));
        let terms: Vec<_> = matrix.colour_terms(colour).map(|term| notation.form(term)).collect();
        let is_sum = terms.len() > 1;
        let terms = terms.into_iter().map(|term| if is_sum { term.bracketed() } else { term });
        let total = notation.set.series(&mut terms.map(|term| term.marked(Mark::Colour(colour))), '+');
        let target = notation.form(&matrix.rows[0][colour - 1]).marked(Mark::Colour(colour));
        let sum = formula!("# = #", &target, &total);
        let summary = match balance(notation, matrix, colour) {
            BalanceLabel::Always => prose!("The sum of # always balances: #.", name, sum),
            BalanceLabel::Never(_) => prose!("The sum of # never balances: $# ≠ #$.", name, target, total),
            BalanceLabel::When(equation) if equation.to_string() == sum.to_string() => {
                prose!("The sum of # balances exactly when #.", name, sum)
            }
            BalanceLabel::When(equation) => {
                prose!("The sum of # balances exactly when #, that is, when #.", name, sum, equation)
            }
        };
        let condition = colour_condition(self.narrator().matrix(table), colour, self.set());
        Explanation::new(summary, [prose!("This [colour] asks that #.", condition)])
    }

    pub fn conclusion(&self) -> Explanation {
        let exposition = self.exposition;
        let forced = prose!(
            "Every [table ideal] comes from a [table] in [normal form], and such a table passes each of these steps."
        );
        let (case, table) =
            match (self.case.zip(self.stand_in.verdict().table()), self.order, &exposition.statement.answer) {
                (Some(found), ..) => found,
                (None, Some(order), _) => {
                    return Explanation::new(
                        prose!("So there is no such table: #.", exposition.conflict(order)),
                        [forced],
                    );
                }
                (None, None, answer) => {
                    let never = if let Answer::Never(never) = answer { never } else { &Never::Equations };
                    return Explanation::new(
                        prose!("So $K$ is never a table ideal: #.", exposition.reason(never)),
                        [forced],
                    );
                }
            };
        let summary = match (case.equations.is_empty(), exposition.statement.order_count()) {
            (true, _) => prose!("So $K = K(T)$ is a table ideal for all these values: #.", size(table)),
            (false, 1) => {
                prose!("So $K = K(T)$ is a table ideal exactly when #: #.", exposition.condition(case), size(table))
            }
            (false, _) => prose!(
                "So $K$ has a table with these columns exactly when #: #.",
                exposition.condition(case),
                size(table)
            ),
        };
        let necessity = match case.equations.is_empty() {
            true => Prose::default(),
            false => prose!("Every entry was forced, so the equations are necessary. Suppose that they hold."),
        };
        let converse = necessity.then(prose!(
            "The generators are minimal as written exactly when each exponent, and each drop of an exponent, is at least 1, which gives the inequalities. Then this matrix is a [table] in [normal form], and its ideal is $K$."
        ));
        let socle = prose!(
            "Each table adds the sum of its top row, less $α_{1,1}$ and the number of its columns, to the [socle degree|socle], which is #.",
            exposition.notation.form(&case.socle_degree)
        );
        Explanation::new(summary, [converse, socle])
    }
}
