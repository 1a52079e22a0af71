//! Sorts for lists whose speed matters little. They share one copy of the algorithm, where the standard library makes one
//! for each comparison, and each adds to the download.

use crate::{Result, memory};
use std::cmp::Ordering;

/// Ties end in any order.
#[inline(never)]
pub fn sort_indices(indices: &mut [u32], compare: &dyn Fn(u32, u32) -> Ordering) {
    indices.sort_unstable_by(|&a, &b| compare(a, b));
}

/// Ties keep their order.
pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) -> Result<()> {
    let mut sources = memory::collected(0..items.len() as u32)?;
    sort_indices(&mut sources, &|a, b| compare(&items[a as usize], &items[b as usize]).then(a.cmp(&b)));
    for start in 0..items.len() {
        // Goes round a cycle of the permutation, and marks each place as its own source.
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place as u32) as usize;
            if source == start {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_order_is_that_of_a_stable_sort() {
        let mut generator = fastrand::Rng::with_seed(1);
        for length in [0, 1, 2, 7, 300] {
            let mut items = Vec::from_iter((0..length).map(|place| (generator.u8(..20), place)));
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            super::sort_by(&mut items, |a, b| a.0.cmp(&b.0)).unwrap();
            assert_eq!(items, expected);
        }
    }
}
