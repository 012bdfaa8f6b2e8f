use crate::algebra::Power;

/// A tree of cuts, written out from its root: for each piece its cut, or `None` if it stays whole.
///
/// A cut at xᵉ is followed by the tree of K + (xᵉ), and then by that of K : (xᵉ).
#[derive(Clone, Copy)]
pub struct Cuts<'a>(pub &'a [Option<Power>]);

impl Cuts<'_> {
    /// The tree in which only the colon ideals are cut again, as in a table.
    pub fn chain(powers: impl Iterator<Item = Power>) -> Vec<Option<Power>> {
        powers.flat_map(|power| [Some(power), None]).chain([None]).collect()
    }

    /// The cut of the whole, with the trees of its two parts.
    pub fn first(self) -> Option<(Power, [Self; 2])> {
        let (power, rest) = (self.0[0]?, &self.0[1..]);
        let (mut length, mut unfinished) = (0, 1);
        while unfinished > 0 {
            unfinished = if rest[length].is_some() { unfinished + 1 } else { unfinished - 1 };
            length += 1;
        }
        Some((power, [Self(&rest[..length]), Self(&rest[length..])]))
    }

    /// How many pieces are left in the end.
    pub fn part_count(self) -> usize {
        self.0.len().div_ceil(2)
    }
}
