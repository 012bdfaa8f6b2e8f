//! A small integer matrix for one power of ℓ, whose entries are made when they are needed.
//!
//! By the snake lemma, the power of ℓ from degree i to degree j has the same kernel and cokernel, over any ring, as
//! the block of the [towers'](super::towers) relations and generators whose degrees are above i and at most j. Signs are
//! left out of the block, since they only change the signs of whole rows and columns.

use std::cmp::Reverse;

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::echelon::Echelon;
use super::field::Field;
use super::jordan::Span;
use super::kernel::Vector;
use super::meter::{Meter, Stage};
use super::multinomial::{Factorials, Multinomials};
use super::towers::{Tower, Towers};
use crate::invariants::Refusal;

/// What these count as, in multiplications: any entry, one modulo a prime that is not zero, and one that is exact.
const PAIR_COST: u64 = 4;
const RESIDUE_COST: u64 = 60;
const EXACT_COST: u64 = 200;

/// The entry of the source (u, k) and the target v is the coefficient in ℓᵏ of v / u times a power of x.
pub struct Plan<'a> {
    towers: &'a Towers,
    pub sources: Vec<(&'a Tower, u32)>,
    pub targets: Vec<&'a Tower>,
    /// Whether this is a block of relations and generators, and not the matrix of the power itself.
    pub is_block: bool,
}

impl<'a> Plan<'a> {
    /// The smaller of the two matrices for the power of ℓ over a span, which ends within the limit on degrees.
    pub fn of_power(towers: &'a Towers, span: Span) -> Self {
        let Span { first, last } = span;
        let ending = towers.iter().filter(|tower| (first..last).contains(&tower.degrees.last));
        let starting = towers.iter().filter(|tower| (first + 1..=last).contains(&tower.degrees.first));
        let block = Self::of_relations(towers, ending.collect(), starting.collect());
        if block.entries() < towers.dimension(first) as u64 * towers.dimension(last) as u64 {
            return block;
        }
        let meeting = |degree| towers.iter().filter(move |tower| tower.meets(degree));
        let sources = meeting(first).map(|tower| (tower, (last - first) as u32)).collect();
        Self { towers, sources, targets: meeting(last).collect(), is_block: false }
    }

    /// The relations of some towers, the earliest first, in the generators of others, the latest first.
    pub fn of_relations(towers: &'a Towers, mut ending: Vec<&'a Tower>, mut starting: Vec<&'a Tower>) -> Self {
        ending.sort_by_key(|tower| tower.degrees.last);
        starting.sort_by_key(|tower| Reverse(tower.degrees.first));
        let sources = ending.into_iter().map(|tower| (tower, tower.degrees.length() as u32)).collect();
        Self { towers, sources, targets: starting, is_block: true }
    }

    pub fn entries(&self) -> u64 {
        self.sources.len() as u64 * self.targets.len() as u64
    }

    /// Whether an entry is not zero. If so, `parts` is set to the exponents of its monomial in the power of ℓ.
    #[inline]
    pub fn entry(&self, source: usize, target: usize, parts: &mut Vec<u32>) -> bool {
        let ((from, power), to) = (self.sources[source], self.targets[target]);
        let gap = to.degrees.first.wrapping_sub(from.degrees.first);
        if from.support & !to.support != 0 || gap > power.into() {
            return false;
        }
        parts.clear();
        parts.push(power - gap as u32);
        let mut divisor = self.towers.foot(from).iter().peekable();
        for own in self.towers.foot(to) {
            let taken = divisor.next_if(|other| other.variable == own.variable).map_or(0, |other| other.exponent);
            let Some(left) = own.exponent.checked_sub(taken) else { return false };
            parts.push(left);
        }
        divisor.next().is_none()
    }

    /// Whether the map has to be injective to have full rank, and not just surjective.
    pub fn has_fewer_sources(&self) -> bool {
        self.sources.len() <= self.targets.len()
    }

    /// As a matrix its columns are the sources or the targets, whichever are fewer, so that full rank is
    /// an empty kernel. Sources are taken from the last, which keeps the leading entries of most rows apart.
    pub fn column(&self, column: usize) -> &'a Tower {
        if self.has_fewer_sources() { self.sources[self.sources.len() - 1 - column].0 } else { self.targets[column] }
    }

    fn height(&self) -> usize {
        self.sources.len().max(self.targets.len())
    }

    /// Passes on the column, the power of ℓ and the parts of each entry of a row that is not zero.
    #[inline]
    fn for_each_entry(&self, row: usize, parts: &mut Vec<u32>, mut visit: impl FnMut(usize, u32, &mut [u32])) {
        let (sources, targets) = (self.sources.len(), self.targets.len());
        for column in 0..self.width() {
            let (source, target) =
                if self.has_fewer_sources() { (sources - 1 - column, targets - 1 - row) } else { (row, column) };
            if self.entry(source, target, parts) {
                visit(column, self.sources[source].1, parts);
            }
        }
    }

    pub fn width(&self) -> usize {
        self.sources.len().min(self.targets.len())
    }

    fn largest_power(&self) -> u32 {
        self.sources.iter().map(|&(_, power)| power).max().unwrap_or(0)
    }

    /// About how many multiplications one elimination takes if no entry is zero.
    pub fn elimination_cost(&self) -> u64 {
        let per_entry = PAIR_COST + RESIDUE_COST + self.width() as u64 / 3;
        self.entries().saturating_mul(per_entry).saturating_add(RESIDUE_COST * u64::from(self.largest_power()))
    }

    pub fn eliminate(&self, field: Field, meter: &mut Meter) -> Result<Echelon, Refusal> {
        let largest = self.largest_power();
        meter.spend(PAIR_COST * self.entries() + RESIDUE_COST * u64::from(largest))?;
        meter.begin(Stage::Ranks, self.height() as u64);
        let (factorials, mut echelon) = (Factorials::up_to(largest, field), Echelon::new(field, self.width()));
        let (mut sums, mut parts) = (vec![0; self.width()], Vec::new());
        for row in 0..self.height() {
            if echelon.rank() == self.width() {
                break;
            }
            sums.fill(0);
            let mut filled = 0;
            self.for_each_entry(row, &mut parts, |column, power, parts| {
                sums[column] = factorials.multinomial(power, parts).into();
                filled += 1;
            });
            echelon.insert(&mut sums);
            meter.spend(RESIDUE_COST * filled)?;
            echelon.pay(meter)?;
            meter.advance(1);
        }
        Ok(echelon)
    }

    /// The check that a kernel rests on, in exact integers.
    pub fn sends_to_zero(&self, vectors: &[Vector], meter: &mut Meter) -> Result<bool, Refusal> {
        let mut uses: Vec<Vec<(usize, &BigInt)>> = vec![Vec::new(); self.width()];
        for (position, vector) in vectors.iter().enumerate() {
            vector.iter().for_each(|(column, entry)| uses[*column].push((position, entry)));
        }
        let (mut multinomials, mut parts) = (Multinomials::default(), Vec::new());
        // The terms of each sign are summed apart, so that no entry has to be copied to get a sign.
        let mut sums = vec![[BigUint::ZERO; 2]; vectors.len()];
        for row in 0..self.height() {
            let mut work = PAIR_COST * (self.width() + vectors.len()) as u64;
            self.for_each_entry(row, &mut parts, |column, _, parts| {
                if uses[column].is_empty() {
                    return;
                }
                let entry = multinomials.get(parts);
                for &(position, factor) in &uses[column] {
                    sums[position][usize::from(*factor > BigInt::ZERO)] += entry * factor.magnitude();
                    work += EXACT_COST + entry.bits() * factor.bits() / 1024;
                }
            });
            meter.spend(work)?;
            if sums.iter().any(|[negative, positive]| negative != positive) {
                return Ok(false);
            }
            sums.iter_mut().flatten().for_each(BigUint::set_zero);
        }
        Ok(true)
    }
}
