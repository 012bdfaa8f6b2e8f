//! What is claimed: the verdict, the cases, and the same as a proposition.

use super::Notation;
use super::notation::all_of;
use crate::algebra::Variable;
use crate::letters::{Answer, Case, Matrix, Never, Order, Statement};
use crate::markup::{Formula, Prose, Typesetter, grouped, prose};

/// A verdict lists its cases while they have at most this many equations in all.
const MOST_IN_VERDICT: usize = 4;

const MOST_BESIDE_MAP: usize = 6;

/// Puts one statement into words.
#[derive(Clone, Copy)]
pub struct Exposition<'a> {
    pub statement: &'a Statement,
    pub notation: Notation<'a>,
}

/// Stands beside every verdict in letters.
pub fn scope() -> Prose {
    prose!(
        "Minimal as written means that every exponent is at least 1 and no generator divides another. Nothing is claimed for other values."
    )
}

impl<'a> Exposition<'a> {
    pub fn new(statement: &'a Statement, set: Typesetter<'a>) -> Self {
        Self { statement, notation: Notation { set, ideal: &statement.ideal } }
    }

    /// The answer in one line.
    pub fn verdict(self) -> Prose {
        let admissible = match self.statement.ideal.conditions.is_empty() {
            true => prose!("these generators are minimal as written"),
            false => prose!("the conditions hold and these generators are minimal as written"),
        };
        let cases = match &self.statement.answer {
            Answer::Cases(cases) => cases,
            Answer::Never(never @ (Never::Contradictory | Never::NotMinimal(_))) => {
                return prose!("There are no values for which #: #", admissible, self.reason(never));
            }
            Answer::Never(never) => return prose!("Never a table ideal while #: #", admissible, self.reason(never)),
        };
        match &cases[..] {
            [only] if only.equations.is_empty() && only.range.is_empty() => {
                prose!("A table ideal, and #", admissible)
            }
            [only] if only.equations.is_empty() => {
                prose!("A table ideal whenever #, that is, for #", admissible, self.notation.system(&only.range))
            }
            [first, others @ ..] if Self::is_short(cases) => {
                let or = |earlier: Prose, case| prose!("#, or #", earlier, self.condition(case));
                let conditions = others.iter().fold(self.condition(first), or);
                prose!("A table ideal exactly when #, provided that #", conditions, admissible)
            }
            _ => prose!("A table ideal in exactly these # cases, provided that #", grouped(cases.len()), admissible),
        }
    }

    /// The same where no list of cases follows, as far as there is room.
    pub fn verdict_beside_map(self) -> Prose {
        let cases = self.statement.cases();
        if Self::is_short(cases) {
            return self.verdict();
        }
        let named = cases.iter().take(MOST_BESIDE_MAP).map(|case| self.condition(case));
        let named = named.reduce(|earlier, next| prose!("#; #", earlier, next)).unwrap_or_default();
        match cases.len().saturating_sub(MOST_BESIDE_MAP) {
            0 => prose!("#: #", self.verdict(), named),
            more => prose!("#: #; and # more", self.verdict(), named, grouped(more)),
        }
    }

    fn is_short(cases: &[Case]) -> bool {
        cases.len() == 1 || cases.iter().map(|case| case.equations.len()).sum::<usize>() <= MOST_IN_VERDICT
    }

    /// What tells a case from the other values at which the generators are minimal as written.
    pub fn condition(self, case: &Case) -> Prose {
        if case.equations.is_empty() { prose!("always") } else { self.notation.equations(&case.equations) }
    }

    /// All that a case asks: "b = a + 3, with a ≥ 3".
    pub fn whole_condition(self, case: &Case) -> Prose {
        match (case.equations.is_empty(), case.range.is_empty()) {
            (_, true) => self.condition(case),
            (true, false) => self.notation.system(&case.range),
            (false, false) => prose!("#, with #", self.condition(case), self.notation.system(&case.range)),
        }
    }

    /// The columns of each table that has colours.
    pub fn columns<'m>(self, matrices: impl IntoIterator<Item = &'m Matrix>) -> Formula {
        let coloured = matrices.into_iter().filter(|matrix| matrix.colours() > 0);
        let columns: Vec<Variable> = coloured.flat_map(|matrix| matrix.columns.iter().copied()).collect();
        self.notation.set.variables(&columns)
    }

    pub fn columns_of(self, order: &Order) -> Formula {
        self.columns(order.iter().map(|matrix| &**matrix))
    }

    /// What follows the conditions of a case.
    fn remarks(self, case: &Case) -> Prose {
        let doubt = case.example.is_none().then(|| prose!("No example was found, so this case may be empty."));
        prose!("The [socle degree|socle] is #.", self.notation.form(&case.socle_degree)).then(doubt.unwrap_or_default())
    }

    /// A case in full, numbered from 0, or the order at that position if there is no case.
    pub fn summary(self, position: usize) -> Prose {
        let cases = self.statement.cases();
        match (cases.get(position), self.statement.ruled_out.get(position)) {
            (Some(only), _) if cases.len() == 1 && only.equations.is_empty() => self.remarks(only),
            (Some(only), _) if cases.len() == 1 => {
                prose!("In full: #.", self.whole_condition(only)).then(self.remarks(only))
            }
            (Some(case), _) => {
                let columns = self.columns_of(&case.order);
                prose!("Case #, with the columns #: #.", position + 1, columns, self.whole_condition(case))
                    .then(self.remarks(case))
            }
            (None, Some(order)) if self.statement.order_count() > 1 => {
                prose!("Order #: #.", position + 1, self.conflict(order))
            }
            _ => Prose::default(),
        }
    }

    /// How many derivations there are: one for each case, or else for each order that fails, or else just one.
    pub fn walk_count(self) -> usize {
        match &self.statement.answer {
            Answer::Cases(cases) => cases.len(),
            Answer::Never(Never::Equations) => self.statement.ruled_out.len(),
            Answer::Never(Never::Supports(_)) => 1,
            Answer::Never(_) => 0,
        }
    }

    /// A few words to choose a derivation by.
    pub fn title(self, position: usize) -> Prose {
        match (self.statement.cases().get(position), self.statement.ruled_out.get(position)) {
            (Some(case), _) => self.condition(case),
            (None, Some(order)) => prose!("columns #", self.columns_of(order)),
            (None, None) => Prose::default(),
        }
    }

    /// The first sentence of a proposition.
    pub fn hypothesis(self) -> Prose {
        let (notation, ideal) = (self.notation, &self.statement.ideal);
        let letters = all_of((0..ideal.letters.len()).map(|letter| notation.letter(letter)).collect());
        let letters = match ideal.letters.len() {
            0 => Prose::default(),
            1 => prose!(", where # is an integer", letters),
            _ => prose!(", where # are integers", letters),
        };
        let conditions = match ideal.conditions.is_empty() {
            true => Prose::default(),
            false => prose!(" with #", notation.system(&ideal.conditions)),
        };
        prose!("Let ###.", notation.definition(), letters, conditions)
    }

    /// The rest of a proposition, and the cases to be listed under it.
    pub fn claim(self) -> (Prose, Vec<Prose>) {
        let suppose = prose!(
            "Suppose that these generators are minimal as written: every exponent is at least 1, and no generator divides another."
        );
        let (claim, listed) = match &self.statement.answer {
            Answer::Never(Never::Contradictory) => return (prose!("There are no such integers."), Vec::new()),
            Answer::Never(Never::NotMinimal(_)) => {
                return (
                    prose!("Then an exponent is less than 1, or one of these generators divides another."),
                    Vec::new(),
                );
            }
            Answer::Never(_) => (prose!("Then $K$ is not the ideal of any proper table."), &[][..]),
            Answer::Cases(cases) => match &cases[..] {
                [only] => (self.only_case(only), &[][..]),
                _ => (
                    prose!("Then $K$ is a table ideal exactly in the following cases, of which no two hold at once."),
                    &cases[..],
                ),
            },
        };
        let item = |case| prose!("#.", self.whole_condition(case)).then(self.remarks(case));
        (suppose.then(claim), listed.iter().map(item).collect())
    }

    fn only_case(self, case: &Case) -> Prose {
        let range = self.notation.system(&case.range);
        let claim = match (case.equations.is_empty(), case.range.is_empty()) {
            (true, true) => prose!("Then $K$ is a table ideal."),
            (true, false) => prose!("This amounts to #. Then $K$ is a table ideal.", range),
            (false, true) => prose!("Then $K$ is a table ideal if and only if #.", self.condition(case)),
            (false, false) => prose!(
                "Then $K$ is a table ideal if and only if #. In that case the hypotheses amount to #.",
                self.condition(case),
                range
            ),
        };
        claim.then(self.remarks(case))
    }
}
