//! Arithmetic on numbers of which only bounds are known.

/// As an upper end it stands for no bound, and as a lower end for a number that is at least so large.
const ENDLESS: i64 = i64::MAX;

/// The whole numbers from `low` to `high`. The result of an operation holds every value that the operation can take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i64,
    pub high: i64,
}

impl Interval {
    const UNKNOWN: Self = Self { low: -ENDLESS, high: ENDLESS };

    pub fn new(low: i64, high: i64) -> Self {
        Self { low: low.max(-ENDLESS), high: high.max(-ENDLESS) }
    }

    pub fn of(value: i64) -> Self {
        Self::new(value, value)
    }

    /// Its one value, unless it has several or has overflowed.
    pub fn exact(self) -> Option<i64> {
        (self.low == self.high && self.low.abs() != ENDLESS).then_some(self.low)
    }

    pub fn negative(self) -> Self {
        Self { low: -self.high, high: -self.low }
    }

    pub fn sign(self) -> Self {
        Self { low: self.low.signum(), high: self.high.signum() }
    }

    pub fn greatest(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.max(other.high) }
    }

    pub fn plus(self, other: Self) -> Self {
        let add = |left: i64, right: i64, endless| match left == endless || right == endless {
            true => endless,
            false => left.saturating_add(right),
        };
        Self::new(add(self.low, other.low, -ENDLESS), add(self.high, other.high, ENDLESS))
    }

    pub fn times(self, other: Self) -> Self {
        let [a, b] = [other.low, other.high].map(|end| self.low.saturating_mul(end));
        let [c, d] = [other.low, other.high].map(|end| self.high.saturating_mul(end));
        Self::new(a.min(b).min(c).min(d), a.max(b).max(c).max(d))
    }

    /// Nothing is known of a quotient that is not one whole number.
    pub fn over(self, divisor: Self) -> Self {
        match (self.exact(), divisor.exact()) {
            (Some(value), Some(divisor)) if value.checked_rem(divisor) == Some(0) => Self::of(value / divisor),
            _ => Self::UNKNOWN,
        }
    }

    /// Nor of a power whose exponent may be negative.
    pub fn power(self, exponent: Self) -> Self {
        // Only its parity matters of an exponent that makes every power of 2 overflow.
        let raise = |base: i64, exponent: i64| base.saturating_pow(exponent.min(64 + exponent % 2) as u32);
        let (least_size, size) = (self.low.max(-self.high).max(0), self.high.max(-self.low));
        match exponent.exact() {
            _ if exponent.low < 0 => Self::UNKNOWN,
            Some(odd) if odd % 2 == 1 => Self::new(raise(self.low, odd), raise(self.high, odd)),
            Some(even) => Self::new(raise(least_size, even), raise(size, even)),
            None if self.low > 0 => Self::new(raise(self.low, exponent.low), raise(size, exponent.high)),
            None => {
                let largest = raise(size, exponent.high).max(1);
                Self::new(if self.low == 0 { 0 } else { -largest }, largest)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Exact = fn(i128, i128) -> Option<i128>;
    type Operation = fn(Interval, Interval) -> Interval;

    /// Each operation is held to 128-bit arithmetic, also where a number is too large for an end.
    #[test]
    fn a_result_holds_every_value_and_is_exact_for_single_numbers() {
        let operations: [(Operation, Exact); 5] = [
            (Interval::plus, i128::checked_add),
            (Interval::times, i128::checked_mul),
            (Interval::greatest, |left, right| Some(left.max(right))),
            (Interval::over, |left, right| (left.checked_rem(right)? == 0).then(|| left / right)),
            (Interval::power, |base, exponent| base.checked_pow(exponent.try_into().ok()?)),
        ];
        let values = [-(1 << 63) - 5, -(1 << 62), -3, -2, -1, 0, 1, 2, 3, 65, 66, 1 << 62, (1 << 63) + 5];
        let runs = || (0..values.len()).flat_map(|first| (first..values.len()).map(move |last| (first, last)));
        let end = |value: i128| value.clamp((-ENDLESS).into(), ENDLESS.into()) as i64;
        for ((a, b), (c, d)) in runs().flat_map(|left| runs().map(move |right| (left, right))) {
            let [left, right] = [(a, b), (c, d)].map(|(low, high)| Interval::new(end(values[low]), end(values[high])));
            for (operation, exact) in operations {
                let result = operation(left, right);
                let pairs =
                    values[a..=b].iter().flat_map(|&left| values[c..=d].iter().map(move |&right| (left, right)));
                for value in pairs.filter_map(|(left, right)| exact(left, right)) {
                    assert!((result.low..=result.high).contains(&end(value)), "{left:?} {right:?} {result:?}");
                    if left.exact().is_some() && right.exact().is_some() {
                        assert_eq!(result, Interval::of(end(value)));
                    }
                }
            }
        }
    }
}
