//! The choices of values that meet the conditions, in order, with the last parameter changing fastest.
//!
//! The search halves the values of the first parameter that still has several, and judges each half whole. So a half
//! that breaks a condition is dropped without a look at its members, and one that meets them all is counted at once.

use super::BadCondition;
use super::interval::Interval;
use super::system::{Fit, Judge, System};
use crate::algebra::limits::Budget;
use crate::read::diagnostic::Result;
use crate::read::limits::MAX_PARAMETERS;

#[derive(Clone, Default)]
pub(crate) struct Space {
    /// For each parameter the values to try, in rising order. None of the lists is empty.
    pub(super) values: Vec<Vec<i64>>,
    pub(super) system: System,
}

/// For each parameter, the first and the last position of a run of its values.
type Block = [[u16; 2]; MAX_PARAMETERS];

impl Space {
    /// The values of each parameter, of which some may belong to no member.
    pub fn values(&self) -> &[Vec<i64>] {
        &self.values
    }

    /// Leaves a parameter only this value, if it has it.
    pub fn fix(&mut self, parameter: usize, value: i64) {
        if self.values[parameter].contains(&value) {
            self.values[parameter] = vec![value];
        }
    }

    /// Whether every choice of values is known to be a member.
    pub fn is_rectangle(&self) -> bool {
        let bounds = self.bounds(&self.whole());
        matches!(Judge::new(&self.system, &mut Budget::unlimited()).fit(&bounds), Ok(Fit::All))
    }

    /// Drops from both ends of each parameter the values that no member has, for as long as the budget lasts.
    pub(super) fn trim(&mut self, budget: &mut Budget) {
        for parameter in 0..self.values.len() {
            for is_upper in [false, true] {
                while self.values[parameter].len() > 1 {
                    let end = if is_upper { self.values[parameter].len() - 1 } else { 0 };
                    let mut given = vec![None; parameter];
                    given.push(Some(self.values[parameter][end]));
                    if self.first(&given, budget) != Ok(None) {
                        break;
                    }
                    self.values[parameter].remove(end);
                }
            }
        }
    }

    /// The number of members, unless it is above `most`.
    pub fn count(&self, most: usize, budget: &mut Budget) -> Result<Option<usize>> {
        let (mut open, mut judge, mut count) = (vec![self.whole()], Judge::new(&self.system, budget), 0usize);
        while let Some(block) = self.next_block(&mut open, &mut judge)? {
            let sizes = block.iter().map(|[first, last]| usize::from(last - first) + 1);
            count = count.saturating_add(sizes.fold(1, usize::saturating_mul));
            if count > most {
                return Ok(None);
            }
        }
        Ok(Some(count))
    }

    /// The members of a space that has been counted, so that its search is known to end well.
    pub fn into_members(self) -> impl Iterator<Item = Vec<i64>> + Send {
        let (mut open, mut rest_of_block) = (vec![self.whole()], Vec::new());
        std::iter::from_fn(move || {
            let mut block = rest_of_block.pop().or_else(|| {
                self.next_block(&mut open, &mut Judge::new(&self.system, &mut Budget::unlimited())).ok()?
            })?;
            while let Some([lower, upper]) = halves(block) {
                rest_of_block.push(upper);
                block = lower;
            }
            Some(self.corner(&block))
        })
    }

    /// The first member in which the parameters have the values that are given.
    pub(super) fn first(&self, given: &[Option<i64>], budget: &mut Budget) -> Result<Option<Vec<i64>>> {
        let mut block = self.whole();
        for ((run, values), given) in block.iter_mut().zip(&self.values).zip(given) {
            match given.map(|value| values.binary_search(&value)) {
                Some(Ok(position)) => *run = [position as u16; 2],
                Some(Err(_)) => return Ok(None),
                None => {}
            }
        }
        let found = self.next_block(&mut vec![block], &mut Judge::new(&self.system, budget))?;
        Ok(found.map(|block| self.corner(&block)))
    }

    /// The member to which a control leads from `current`. A parameter that is `asked` for a value that no member has
    /// goes on in the same direction, if it can. Each of the others then moves as little as it can.
    pub(super) fn moved(&self, current: &[i64], asked: &[(usize, i64)], budget: &mut Budget) -> Option<Vec<i64>> {
        let mut chosen = vec![None; current.len()];
        for (parameter, wanted) in asked.iter().copied().chain(current.iter().copied().enumerate()) {
            let (mut values, direction) = (self.values[parameter].clone(), wanted.cmp(&current[parameter]));
            let is_short = |value: i64| direction.is_ne() && wanted.cmp(&value) == direction;
            while chosen[parameter].is_none() {
                let best = (0..values.len()).min_by_key(|&at| (is_short(values[at]), values[at].abs_diff(wanted)))?;
                chosen[parameter] = Some(values.remove(best));
                if self.first(&chosen, budget).ok()?.is_none() {
                    chosen[parameter] = None;
                }
            }
        }
        chosen.into_iter().collect()
    }

    /// The next block that holds only members. Those that are `open` have the first of them last.
    fn next_block(&self, open: &mut Vec<Block>, judge: &mut Judge) -> Result<Option<Block>> {
        while let Some(block) = open.pop() {
            match judge.fit(&self.bounds(&block))? {
                Fit::All => return Ok(Some(block)),
                Fit::None(_) => {}
                Fit::Open(condition) => {
                    let [lower, upper] = halves(block).ok_or_else(|| BadCondition::OutOfReach.at(condition))?;
                    open.extend([upper, lower]);
                }
            }
        }
        Ok(None)
    }

    fn whole(&self) -> Block {
        std::array::from_fn(|parameter| [0, self.values.get(parameter).map_or(0, |values| values.len() as u16 - 1)])
    }

    fn bounds(&self, block: &Block) -> [Interval; MAX_PARAMETERS] {
        let mut bounds = [Interval::of(0); MAX_PARAMETERS];
        for ((bound, values), &[first, last]) in bounds.iter_mut().zip(&self.values).zip(block) {
            *bound = Interval::new(values[usize::from(first)], values[usize::from(last)]);
        }
        bounds
    }

    fn corner(&self, block: &Block) -> Vec<i64> {
        self.values.iter().zip(block).map(|(values, &[first, _])| values[usize::from(first)]).collect()
    }
}

/// There are none if the block is a single choice of values.
fn halves(block: Block) -> Option<[Block; 2]> {
    let parameter = block.iter().position(|[first, last]| first < last)?;
    let [first, last] = block[parameter];
    let (mut lower, mut upper, middle) = (block, block, first.midpoint(last));
    (lower[parameter], upper[parameter]) = ([first, middle], [middle + 1, last]);
    Some([lower, upper])
}
