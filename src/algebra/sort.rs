//! Stable sorts that share one routine. The standard ones are compiled anew for each type and closure, and every copy
//! adds a kilobyte to the page's download.

use std::cmp::Ordering;

/// Sorts positions by what they stand for, and equal ones by themselves.
pub fn positions(positions: &mut [usize], compare: &dyn Fn(usize, usize) -> Ordering) {
    positions.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
}

pub fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    if items.len() > 1 {
        let sources = sorted_positions(items.len(), &|a, b| compare(&items[a], &items[b]));
        rearrange(sources, &mut |a, b| items.swap(a, b));
    }
}

pub fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

fn sorted_positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    positions(&mut order, compare);
    order
}

/// Brings to each place the item from its source, one cycle at a time.
fn rearrange(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        while sources[place] != start {
            let source = std::mem::replace(&mut sources[place], place);
            swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        let rng = &mut ChaCha8Rng::seed_from_u64(1);
        for length in 0..100 {
            let mut items: Vec<(u8, usize)> = (0..length).map(|position| (rng.random_range(0..9), position)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            super::by_key(&mut items, |item| item.0);
            assert_eq!(items, expected);
        }
    }
}
