//! What follows `where`, and what bounds the indices of a rule.

use super::{Name, Number};
use crate::read::diagnostic::Span;

pub struct Clause {
    pub opening: Opening,
    pub conditions: Vec<Condition>,
}

/// The word before a clause.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Opening {
    /// It is a statement of its own, such as `n = 4`.
    None,
    Where,
    /// Also `with` and `when`.
    For,
}

#[derive(Clone)]
pub struct Condition {
    pub kind: ConditionKind,
    pub span: Span,
}

#[derive(Clone)]
pub enum ConditionKind {
    /// `a = 4`, `b = a + 1`, `a = b = 3`, `a, b = 2..n` and `a in {2, 4, 8}`. In `a = 5 in 2..9` the `start` is 5.
    Values { names: Vec<Name>, values: Values, start: Option<Number> },
    /// Inequalities, and an equation whose left side is more than a name.
    Chain(Chain),
    /// `3 | a + b + c`.
    Divides { divisor: Number, multiple: Number },
    /// `a even`, `a + b is odd` and `a, b odd`.
    Parity { numbers: Vec<Number>, is_even: bool },
    /// `starting at a = 2, b = 9`, which says where the sliders stand.
    Start(Vec<(Name, Number)>),
}

#[derive(Clone)]
pub enum Values {
    One(Number),
    /// Both ends are included. `[n]` is 1..n, and `1, 2, 3` is 1..3.
    Range(Number, Number),
    /// In the order written.
    Set(Vec<Number>),
}

/// `1 <= i, j < n`: a comparison stands between each two neighbouring operands, and an operand may be several names.
#[derive(Clone)]
pub struct Chain {
    pub operands: Vec<Vec<Number>>,
    pub comparisons: Vec<Comparison>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Comparison {
    pub fn holds(self, left: i64, right: i64) -> bool {
        match self {
            Self::Less => left < right,
            Self::AtMost => left <= right,
            Self::Equal => left == right,
            Self::Unequal => left != right,
            Self::AtLeast => left >= right,
            Self::Greater => left > right,
        }
    }

    pub fn is_strict(self) -> bool {
        matches!(self, Self::Less | Self::Greater)
    }

    pub fn is_rising(self) -> bool {
        matches!(self, Self::Less | Self::AtMost)
    }

    pub fn is_falling(self) -> bool {
        matches!(self, Self::Greater | Self::AtLeast)
    }
}

/// What the two ends of a chain say about a name between them: `low + above ≤ name ≤ high − below`.
pub struct Bounds<'a> {
    pub name: &'a Name,
    pub low: &'a Number,
    pub above: i64,
    pub high: &'a Number,
    pub below: i64,
}

impl Chain {
    /// Each comparison of two numbers that it makes.
    pub fn pairs(&self) -> Vec<(&Number, Comparison, &Number)> {
        let mut pairs = Vec::new();
        for (sides, &comparison) in self.operands.windows(2).zip(&self.comparisons) {
            for left in &sides[0] {
                pairs.extend(sides[1].iter().map(|right| (left, comparison, right)));
            }
        }
        pairs
    }

    /// The bounds of the names inside a chain that runs one way, such as `1 <= i < j <= n` or `n >= i != j >= 1`.
    pub fn bounds(&self) -> Vec<Bounds<'_>> {
        let ([first, inner @ .., last], [opening, between @ .., closing]) = (&self.operands[..], &self.comparisons[..])
        else {
            return Vec::new();
        };
        let runs = |way: fn(Comparison) -> bool| {
            let is_level = |comparison| matches!(comparison, Comparison::Equal | Comparison::Unequal);
            way(*opening) && way(*closing) && between.iter().all(|&comparison| way(comparison) || is_level(comparison))
        };
        let is_rising = runs(Comparison::is_rising);
        if !is_rising && !runs(Comparison::is_falling) {
            return Vec::new();
        }
        // Each strict comparison keeps a name one further from an end, unless `!=` parts the two.
        let is_ordered = !between.contains(&Comparison::Unequal);
        let distance = |comparisons: &[Comparison], end: &Comparison| match is_ordered {
            true => comparisons.iter().filter(|comparison| comparison.is_strict()).count() as i64,
            false => end.is_strict().into(),
        };
        let mut bounds = Vec::new();
        for (place, operand) in inner.iter().enumerate() {
            let (before, after) = self.comparisons.split_at(place + 1);
            let (left, right) = ((&first[0], distance(before, opening)), (&last[0], distance(after, closing)));
            let ((low, above), (high, below)) = if is_rising { (left, right) } else { (right, left) };
            let names = operand.iter().filter_map(Number::as_name);
            bounds.extend(names.map(|name| Bounds { name, low, above, high, below }));
        }
        bounds
    }
}
