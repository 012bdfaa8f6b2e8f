//! Multiplication by ℓ as a chain of sparse integer matrices, and its Jordan strings modulo a prime.

use std::ops::Range;

use super::echelon::Echelon;
use super::field::Field;
use super::jordan::Span;
use super::meter::Meter;
use crate::invariants::Refusal;

/// A matrix of natural numbers: each coordinate of the image is a sum of coordinates of the source.
#[derive(Clone, Debug)]
pub struct Map {
    source_dimension: usize,
    /// The terms of all the sums, one sum after another. A coordinate is repeated as often as it counts.
    terms: Vec<u32>,
    /// Where each sum starts among the terms, and then where the last one ends.
    bounds: Vec<u32>,
    most_terms: u32,
}

impl Map {
    /// The map to the zero space.
    pub fn from_dimension(source_dimension: usize) -> Self {
        Self { source_dimension, terms: Vec::new(), bounds: vec![0], most_terms: 0 }
    }

    /// Gives the target one more coordinate, which is the sum of these.
    pub fn push(&mut self, sum: impl IntoIterator<Item = u32>) {
        let start = self.terms.len();
        self.terms.extend(sum);
        self.bounds.push(self.terms.len() as u32);
        self.most_terms = self.most_terms.max((self.terms.len() - start) as u32);
    }

    pub fn source_dimension(&self) -> usize {
        self.source_dimension
    }

    pub fn target_dimension(&self) -> usize {
        self.bounds.len() - 1
    }

    pub fn term_count(&self) -> u64 {
        self.terms.len() as u64
    }

    #[inline]
    pub fn sum(&self, target: usize) -> &[u32] {
        &self.terms[self.bounds[target] as usize..self.bounds[target + 1] as usize]
    }

    /// The most terms of one sum.
    pub fn most_terms(&self) -> u64 {
        self.most_terms.into()
    }

    /// The least range that holds the terms of these sums.
    pub fn sources_of(&self, targets: Range<usize>) -> Range<usize> {
        let terms = self.terms[self.bounds[targets.start] as usize..self.bounds[targets.end] as usize].iter().copied();
        terms.clone().min().unwrap_or(0) as usize..terms.max().map_or(0, |last| last as usize + 1)
    }

    pub fn sums(&self) -> impl Iterator<Item = &[u32]> {
        self.bounds.windows(2).map(|bounds| &self.terms[bounds[0] as usize..bounds[1] as usize])
    }

    /// Sets the sums to the image, under the transpose of this map, of the row that leads in a column. Returns the work.
    pub fn scatter(&self, rows: &Echelon, lead: usize, sums: &mut [u64]) -> u64 {
        sums.fill(0);
        let mut terms = 0;
        rows.for_each_entry(lead, |source, entry| {
            self.sum(source).iter().for_each(|&target| sums[target as usize] += u64::from(entry));
            terms += self.sum(source).len() as u64;
        });
        4 * terms
    }

    pub fn transposed(&self) -> Self {
        let mut sums = vec![Vec::new(); self.source_dimension];
        for (target, sum) in (0..).zip(self.sums()) {
            sum.iter().for_each(|&source| sums[source as usize].push(target));
        }
        let mut transposed = Self::from_dimension(self.target_dimension());
        sums.into_iter().for_each(|sum| transposed.push(sum));
        transposed
    }
}

/// A graded vector space with an operator of degree 1. `maps[i]` leads into degree i, the first from the zero space.
#[derive(Clone, Debug, Default)]
pub struct Chain {
    pub maps: Vec<Map>,
}

impl Chain {
    pub fn dimension(&self) -> usize {
        self.maps.iter().map(Map::target_dimension).sum()
    }

    pub fn dimension_of(&self, degree: u64) -> usize {
        self.maps[degree as usize].target_dimension()
    }

    /// The maps that lead from the first degree of a span to its last.
    pub fn maps_over(&self, span: Span) -> &[Map] {
        &self.maps[span.first as usize + 1..=span.last as usize]
    }

    /// The transposed maps, with the degrees in the opposite order.
    pub fn dual(&self) -> Self {
        let beyond = Map::from_dimension(self.maps.last().map_or(0, Map::target_dimension));
        Self { maps: self.maps.iter().skip(1).chain([&beyond]).rev().map(Map::transposed).collect() }
    }

    /// The same degrees as the dual counts them.
    pub fn mirrored(&self, span: Span) -> Span {
        let top = self.maps.len() as u64 - 1;
        Span { first: top - span.last, last: top - span.first }
    }

    /// The Jordan strings over a prime field, which hold the ranks of all powers, by one elimination in each degree.
    ///
    /// Each degree gets a basis, oldest vector first, in which the vectors born by degree b span the image of degree
    /// b. A string ends when its next vector depends on older ones; the free columns that are left start new strings.
    pub fn strings(&self, field: Field, meter: &mut Meter) -> Result<Vec<Span>, Refusal> {
        struct Living {
            birth: u64,
            lead: usize,
        }
        let mut ended = Vec::new();
        let mut living: Vec<Living> = Vec::new();
        let mut basis = Echelon::new(field, 0);
        for (degree, map) in (0..).zip(&self.maps) {
            let mut next = Echelon::new(field, map.target_dimension());
            let mut sums = vec![0; map.target_dimension()];
            let targets = map.transposed();
            for Living { birth, lead } in std::mem::take(&mut living) {
                meter.spend(targets.scatter(&basis, lead, &mut sums))?;
                match next.insert(&mut sums) {
                    Some(lead) => living.push(Living { birth, lead }),
                    None => ended.push(Span { first: birth, last: degree - 1 }),
                }
                next.pay(meter)?;
            }
            living.extend(next.free_columns().map(|lead| Living { birth: degree, lead }));
            basis = next;
            meter.advance(map.target_dimension() as u64);
        }
        ended.extend(living.iter().map(|string| Span { first: string.birth, last: self.maps.len() as u64 - 1 }));
        Ok(ended)
    }
}
