//! The graded Jordan type of ℓ: a basis of the quotient in strings v, ℓv, ℓ²v, …, each ending where ℓ gives 0.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigUint;
use num_traits::CheckedSub;

use super::Property;

/// The degrees from `first` to `last`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub first: u64,
    pub last: u64,
}

impl Span {
    pub fn length(self) -> u64 {
        self.last - self.first + 1
    }

    pub fn covers(self, other: Self) -> bool {
        self.first <= other.first && other.last <= self.last
    }
}

/// A map ℓᵈ: Aᵢ → Aᵢ₊ᵈ that is neither injective nor surjective.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The degree i.
    pub degree: u64,
    /// The power d.
    pub power: u64,
    /// The rank of the map.
    pub rank: BigUint,
    /// The smaller of the two dimensions.
    pub needed: BigUint,
}

impl Failure {
    pub(super) fn span(&self) -> Span {
        Span { first: self.degree, last: self.degree + self.power }
    }
}

/// How many strings run over each span of degrees. The rank of a power of ℓ is the number of strings that cover it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JordanType {
    counts: BTreeMap<Span, BigUint>,
}

impl FromIterator<(Span, BigUint)> for JordanType {
    fn from_iter<I: IntoIterator<Item = (Span, BigUint)>>(strings: I) -> Self {
        let mut counts = BTreeMap::new();
        for (span, count) in strings.into_iter().filter(|(_, count)| *count != BigUint::ZERO) {
            *counts.entry(span).or_default() += count;
        }
        Self { counts }
    }
}

impl JordanType {
    /// That of `𝕂[x] / (x^(last + 1))`.
    pub(super) fn one_string(last: u64) -> Self {
        Self::from_iter([(Span { first: 0, last }, 1u32.into())])
    }

    /// That of an algebra with the strong Lefschetz property and this Hilbert function. There is none, and the weak
    /// property fails too, if the function rises after it has fallen.
    pub(super) fn nested(hilbert: &[BigUint]) -> Option<Self> {
        let (mut first, mut last, mut covered, mut strings) = (0, hilbert.len() - 1, &BigUint::ZERO, Vec::new());
        while first <= last {
            let level = (&hilbert[first]).min(&hilbert[last]);
            strings.push((Span { first: first as u64, last: last as u64 }, level.checked_sub(covered)?));
            covered = level;
            if hilbert[first] == *level { first += 1 } else { last -= 1 }
        }
        Some(strings.into_iter().collect())
    }

    /// That of an algebra that is known to have the strong Lefschetz property.
    pub(super) fn of_strong(hilbert: &[BigUint]) -> Self {
        Self::nested(hilbert).expect("with the weak property, a Hilbert function does not rise after it has fallen")
    }

    /// The first degree in which the Hilbert function is greatest, if the weak property holds.
    pub(super) fn peak(&self) -> u64 {
        self.counts.keys().map(|span| span.first).max().expect("one string starts in degree 0")
    }

    /// Each span that occurs with its number of strings, by first and then by last degree.
    pub fn strings(&self) -> impl ExactSizeIterator<Item = (Span, &BigUint)> + Clone {
        self.counts.iter().map(|(&span, count)| (span, count))
    }

    /// The rank of the power of ℓ that leads from the first degree of the span to its last.
    pub fn rank(&self, span: Span) -> BigUint {
        self.strings().filter(|(string, _)| string.covers(span)).map(|(_, count)| count).sum()
    }

    /// ℓ fails between two degrees exactly if a string ends in the first and another starts in the second.
    pub fn weak_failure(&self) -> Option<Failure> {
        let starts_at = |first| {
            self.counts.range(Span { first, last: first }..).next().is_some_and(|(span, _)| span.first == first)
        };
        let degree = self.counts.keys().map(|span| span.last).filter(|&last| starts_at(last + 1)).min()?;
        Some(self.failure(Span { first: degree, last: degree + 1 }))
    }

    /// A power fails exactly if one string covers only the first of its degrees and another only the last.
    pub fn strong_failure(&self) -> Option<Failure> {
        // Once ℓ is onto it stays so. With the weak property, then, no string starts after another has ended, and the
        // shortest map that two strings spoil runs from just before the later start to just after the earlier end.
        self.weak_failure().or_else(|| {
            let spans: Vec<Span> = self.counts.keys().copied().collect();
            let mut earliest_end = u64::MAX;
            let mut spoilt = Vec::new();
            for same_start in spans.chunk_by(|a, b| a.first == b.first) {
                let (shortest, longest) = (same_start[0], same_start[same_start.len() - 1]);
                if earliest_end < longest.last {
                    spoilt.push(Span { first: longest.first - 1, last: earliest_end + 1 });
                }
                earliest_end = earliest_end.min(shortest.last);
            }
            spoilt.into_iter().min_by_key(|span| span.length()).map(|span| self.failure(span))
        })
    }

    pub fn first_failure(&self, property: Property) -> Option<Failure> {
        match property {
            Property::Weak => self.weak_failure(),
            Property::Strong => self.strong_failure(),
        }
    }

    pub fn fails(&self, property: Property) -> bool {
        self.first_failure(property).is_some()
    }

    /// For nested strings: maps, the shortest first, that have full rank exactly if an algebra with this Hilbert
    /// function has the property. For the weak one, the algebra must have no socle before the peak.
    pub(super) fn deciding_maps(&self, property: Property) -> Vec<Span> {
        let mut spans: Vec<Span> = self.counts.keys().copied().collect();
        spans.sort_by_key(|span| span.length());
        if property == Property::Strong {
            // Every other power is a factor of one of these, and has to have the same rank.
            spans.retain(|span| span.length() > 1);
            return spans;
        }
        // Once ℓ is onto it stays so, and without a socle a kernel spreads to the next degree.
        let (peak, innermost, outermost) = (self.peak(), spans[0], spans[spans.len() - 1]);
        let into_peak = (peak > 0 && peak == innermost.last).then(|| peak - 1);
        let from_peak = (peak < outermost.last).then_some(peak);
        into_peak.into_iter().chain(from_peak).map(|first| Span { first, last: first + 1 }).collect()
    }

    /// Maps that keep their ranks modulo p exactly if all do. Any power is a factor of one with the same rank: that over
    /// the degrees which its strings have in common, and two of these strings already have no more in common.
    pub(super) fn fixing_maps(&self) -> Vec<Span> {
        let overlaps = self
            .counts
            .keys()
            .flat_map(|a| self.counts.range(a..).map(|(b, _)| Span { first: b.first, last: a.last.min(b.last) }));
        overlaps.filter(|span| span.first < span.last).collect::<BTreeSet<_>>().into_iter().collect()
    }

    fn failure(&self, span: Span) -> Failure {
        let dimension = |degree| self.rank(Span { first: degree, last: degree });
        let needed = dimension(span.first).min(dimension(span.last));
        Failure { degree: span.first, power: span.last - span.first, rank: self.rank(span), needed }
    }
}
