//! A letter as an index with no rule, as in `(x_i^3, x_1 x_2 x_3)`.

use super::Evaluator;
use crate::algebra::{Monomial, Power};
use crate::read::diagnostic::{Mistake, ReadError, Result, excerpt};
use crate::read::names::{entries, is_digit, parts};
use crate::read::resolve::usage::each_word;

/// The most generators that are written out for the reading as a rule.
const MAX_OFFERED: usize = 10_000;

impl Evaluator<'_> {
    /// Refuses `x_i` beside `x_1` where no ring says that it is a variable, and offers both readings.
    pub fn refuse_free_index(&self, generators: &[Monomial]) -> Result<()> {
        let names = &self.variables.names;
        let is_numbered = |name: &str| {
            entries(parts(name).1).next().is_some() && entries(parts(name).1).all(|entry| entry.starts_with(is_digit))
        };
        let numbered_like = |free: usize| {
            (0..names.len())
                .filter(move |&other| parts(&names[other]).0 == parts(&names[free]).0 && is_numbered(&names[other]))
        };
        let has_letter = |name: &str| name.bytes().any(|byte| byte == b'_') && !is_numbered(name);
        let is_free = |&variable: &usize| has_letter(&names[variable]) && numbered_like(variable).next().is_some();
        let Some(free) = (0..names.len()).filter(|_| !self.variables.is_declared).find(is_free) else { return Ok(()) };
        let mut error = ReadError::from(Mistake::IndexUnclear(excerpt(&names[free])));
        let mut place = None;
        each_word(self.tree, &mut |word, span, usage| {
            if usage.has_subscript && word.ends_with(parts(&names[free]).0) {
                place.get_or_insert(span);
            }
        });
        if (0..names.len()).filter(is_free).count() == 1 && generators.len() * names.len() <= MAX_OFFERED {
            let mut ranging = Vec::new();
            for generator in generators {
                let count = if generator.exponent(free) > 0 { usize::MAX } else { 1 };
                for variable in numbered_like(free).take(count) {
                    let moved =
                        |&power: &Power| if power.variable == free { Power { variable, ..power } } else { power };
                    ranging.push(Monomial::from_powers(generator.powers().iter().map(moved).collect())?);
                }
            }
            error = error.with_offer("The index runs over the numbered variables", self.offered(ranging, true));
        }
        let label = format!("{} is a variable of its own", excerpt(&names[free]));
        Err(error
            .with_offer(&label, self.offered(generators.to_vec(), false))
            .or_at(place.unwrap_or(0..self.text.len())))
    }
}
