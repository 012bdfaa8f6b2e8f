//! Fourier–Motzkin elimination, for inequalities in integers.
//!
//! Each inequality that it derives holds at every integer solution, so a contradiction is a proof. When it gives up,
//! an answer is only less tidy: a case that may be empty, or an inequality that may be implied, is kept.

use num_integer::Integer;

use super::{Form, Letter};

/// The most inequalities that eliminating one letter may make.
const MOST_DERIVED: usize = 2_000;

/// The most values that one search tries, and the most for one letter at a time.
const MOST_TRIALS: usize = 4_000;
const MOST_VALUES: usize = 60;

/// How many more inequalities one question may look at. It bounds the time of tidying to some seconds.
pub struct Effort(usize);

impl Default for Effort {
    fn default() -> Self {
        Self(30_000_000)
    }
}

impl Effort {
    pub fn spend(&mut self, amount: usize) -> Option<()> {
        self.0 = self.0.saturating_sub(amount);
        (self.0 > 0).then_some(())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Search {
    Found(Vec<i64>),
    /// It is proved that there is no solution in integers.
    Impossible,
    GivenUp,
}

/// A letter, with the inequalities that bound it by letters that are eliminated later.
struct Bounded {
    letter: Letter,
    bounds: Vec<Form>,
}

enum Elimination {
    Done(Vec<Bounded>),
    Contradiction,
}

/// Whether it can be proved that no integers make all these forms at least 0.
pub fn are_contradictory(letters: usize, inequalities: Vec<Form>, effort: &mut Effort) -> bool {
    matches!(eliminate(letters, inequalities, effort), Some(Elimination::Contradiction))
}

/// Looks for integers near 0 that make all these forms at least 0.
pub fn search(letters: usize, inequalities: Vec<Form>, effort: &mut Effort) -> Search {
    match eliminate(letters, inequalities, effort) {
        None => Search::GivenUp,
        Some(Elimination::Contradiction) => Search::Impossible,
        Some(Elimination::Done(stages)) => {
            let mut trials = MOST_TRIALS;
            let found = assign(&stages, &mut vec![0; letters], &mut trials);
            effort.spend(MOST_TRIALS - trials);
            found
        }
    }
}

/// `None` if it takes too long, or needs too large a number.
fn eliminate(letters: usize, inequalities: Vec<Form>, effort: &mut Effort) -> Option<Elimination> {
    let mut rest = strongest(inequalities);
    let mut stages = Vec::new();
    loop {
        if rest.iter().any(|form| form.as_number().is_some_and(i64::is_negative)) {
            return Some(Elimination::Contradiction);
        }
        let Some((letter, pairs)) = cheapest_letter(letters, &rest) else { return Some(Elimination::Done(stages)) };
        effort.spend(rest.len() + pairs).filter(|()| pairs <= MOST_DERIVED)?;
        let bounds: Vec<Form> = rest.extract_if(.., |form| form.coefficient(letter) != 0).collect();
        for lower in bounds.iter().filter(|form| form.coefficient(letter) > 0) {
            for upper in bounds.iter().filter(|form| form.coefficient(letter) < 0) {
                rest.push(lower.combined(-upper.coefficient(letter), lower.coefficient(letter), upper).ok()?);
            }
        }
        if pairs > 0 {
            rest = strongest(rest);
        }
        stages.push(Bounded { letter, bounds });
    }
}

/// Of inequalities that differ only in their constants, the one with the least says it all.
pub fn strongest(inequalities: Vec<Form>) -> Vec<Form> {
    let mut inequalities: Vec<Form> = inequalities.into_iter().map(Form::tightened).collect();
    inequalities.sort_unstable();
    inequalities.dedup_by(|weaker, kept| weaker.is_parallel_to(kept));
    inequalities
}

/// The letter with the fewest pairs of a lower and an upper bound, and their number.
fn cheapest_letter(letters: usize, inequalities: &[Form]) -> Option<(Letter, usize)> {
    let mut counts = vec![(0, 0); letters];
    for (letter, coefficient) in inequalities.iter().flat_map(Form::terms) {
        let (lower, upper) = &mut counts[letter];
        *(if coefficient > 0 { lower } else { upper }) += 1;
    }
    let occurring = counts.into_iter().enumerate().filter(|&(_, (lower, upper))| lower + upper > 0);
    occurring.map(|(letter, (lower, upper))| (letter, lower * upper)).min_by_key(|&(_, pairs)| pairs)
}

/// Gives the letters values, the last to be eliminated first. There may be no integer between two bounds, and then an
/// earlier value is changed.
fn assign(stages: &[Bounded], values: &mut Vec<i64>, trials: &mut usize) -> Search {
    let Some((stage, earlier)) = stages.split_last() else { return Search::Found(values.clone()) };
    values[stage.letter] = 0;
    let Some((low, high)) = stage.range(values) else { return Search::GivenUp };
    let mut outcome = Search::Impossible;
    for (tried, value) in outwards(low, high).enumerate() {
        if tried == MOST_VALUES || *trials == 0 {
            return Search::GivenUp;
        }
        *trials -= 1;
        values[stage.letter] = value;
        match assign(earlier, values, trials) {
            Search::Impossible => {}
            Search::GivenUp => outcome = Search::GivenUp,
            found => return found,
        }
    }
    outcome
}

impl Bounded {
    /// Its least and its greatest value, given values in which it is 0 itself.
    fn range(&self, values: &[i64]) -> Option<(i64, i64)> {
        self.bounds.iter().try_fold((i64::MIN, i64::MAX), |(low, high), bound| {
            let (rest, coefficient) = (bound.value_at(values).ok()?, bound.coefficient(self.letter));
            let reach = Integer::div_floor(&rest, &coefficient.abs());
            Some(if coefficient > 0 { (low.max(-reach), high) } else { (low, high.min(reach)) })
        })
    }
}

/// The integers from `low` to `high`, those nearest to 0 first.
fn outwards(low: i64, high: i64) -> impl Iterator<Item = i64> {
    let start = 0.max(low).min(high);
    let (mut up, mut down) = (start.max(low)..=high, (low..start).rev());
    let mut is_up = false;
    std::iter::from_fn(move || {
        is_up = !is_up;
        if is_up { up.next().or_else(|| down.next()) } else { down.next().or_else(|| up.next()) }
    })
}
