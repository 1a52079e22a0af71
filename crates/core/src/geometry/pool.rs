//! The fast way to the neighbours of many nearby queries: they share one pool of candidates.
//!
//! Each query screens the pool in single precision, four at a time, against a guessed radius, and ranks the few that
//! pass by counting, which has no branch to mispredict. Exact distances then confirm the order and that nothing was
//! missed. A wrong guess costs time and never changes the answer.

use super::{Neighbor, Tree, squared_distance, squared_gap};
use wide::{f32x4, i32x4};

/// A candidate's slot rides in the low bits of its sort key.
const SLOT_BITS: u32 = 10;
const CAPACITY: usize = 1 << SLOT_BITS;
/// Ranking costs the square of the candidates that pass.
const MAX_RANKED: usize = 252;
/// The most neighbours that a pool is asked for.
pub const MAX_COUNT: usize = 128;
/// Single precision resolves distances down to this share of the pool's width to better than `MARGIN`.
const RESOLUTION: f64 = 1e-3;
const MARGIN: f64 = 0.998;
/// Copying these is faster than a loop that fills.
static BLANKS: [Neighbor; MAX_RANKED] = [Neighbor { squared: 0.0, index: 0 }; MAX_RANKED];

pub struct Pool {
    centre: [f64; 3],
    /// 1 over the pool's half width.
    scale: f64,
    /// The pool holds every point within √`squared_radius` of its region.
    pub squared_radius: f64,
    length: usize,
    indices: Box<[u32; CAPACITY]>,
    axes: Box<[[f32; CAPACITY]; 3]>,
    keys: Box<[i32; CAPACITY]>,
    passed: Box<[i32; MAX_RANKED + 4]>,
    ranks: Box<[[i32; 4]; MAX_RANKED / 4 + 1]>,
    /// The points that passed, by rank.
    ranked: Box<[u32; MAX_RANKED + 4]>,
}

impl Pool {
    pub fn new() -> Self {
        Self {
            centre: [0.0; 3],
            scale: 0.0,
            squared_radius: 0.0,
            length: 0,
            indices: Box::new([0; CAPACITY]),
            axes: Box::new([[0.0; CAPACITY]; 3]),
            keys: Box::new([0; CAPACITY]),
            passed: Box::new([0; MAX_RANKED + 4]),
            ranks: Box::new([[0; 4]; MAX_RANKED / 4 + 1]),
            ranked: Box::new([0; MAX_RANKED + 4]),
        }
    }

    /// The squared distances to guess at and to gather to, where `typical` usually holds `count` points.
    #[inline(always)]
    pub fn margins(count: usize, typical: f64) -> (f64, f64) {
        // The count in a ball varies by about its square root. These margins were tuned on random points.
        let spread = 1.0 / (count as f64).sqrt();
        ((1.0 + 1.3 * spread) * typical, (1.0 + 3.0 * spread) * typical)
    }

    /// Collects the points under `root` within √`squared_radius` of a box, in 1-D to 3-D. With too many, `squared_radius` becomes 0.
    #[inline(always)]
    pub fn gather(&mut self, tree: &Tree, root: usize, region: (&[f64], &[f64]), squared_radius: f64) {
        let dimension = region.0.len();
        for axis in 0..dimension {
            self.centre[axis] = 0.5 * (region.0[axis] + region.1[axis]);
        }
        self.scale = 1.0 / (0.5 * squared_distance(region.0, region.1).sqrt() + squared_radius.sqrt());
        let coordinates = &tree.coordinates()[..];
        let mut length = 0;
        let complete = tree.leaves_near(
            root,
            region,
            squared_radius,
            #[inline(always)]
            |leaf| {
                if length + leaf.len() + 4 > CAPACITY {
                    return false;
                }
                let points = coordinates[leaf.start * dimension..leaf.end * dimension].chunks_exact(dimension);
                for (point, index) in points.zip(leaf) {
                    self.indices[length % CAPACITY] = index as u32;
                    length += usize::from(squared_gap((point, point), region) <= squared_radius);
                }
                true
            },
        );
        for slot in 0..length {
            let point = &coordinates[self.indices[slot] as usize * dimension..][..dimension];
            for axis in 0..dimension {
                self.axes[axis][slot] = ((point[axis] - self.centre[axis]) * self.scale) as f32;
            }
        }
        self.axes[0][length..length + 4].fill(f32::INFINITY);
        self.length = length;
        self.squared_radius = if complete { squared_radius } else { 0.0 };
    }

    /// Puts in `out`, nearest first, all the points up to some distance from a query in the region, if that finds at
    /// least `count`. `guess` is a squared distance expected to hold them.
    #[inline(always)]
    pub fn nearest(&mut self, tree: &Tree, query: &[f64], count: usize, guess: f64, out: &mut Vec<Neighbor>) -> bool {
        let mut limit = super::smaller(guess, self.squared_radius);
        for _ in 0..4 {
            let scaled = limit * self.scale * self.scale;
            if !(RESOLUTION * RESOLUTION..=2.0).contains(&scaled) {
                return false;
            }
            let passed = self.screen(query, scaled as f32);
            if passed > MAX_RANKED.min(3 * count + 16) {
                limit *= 0.3;
                continue;
            }
            if passed >= count {
                self.rank(tree, query, passed, out);
                while out.last().is_some_and(|last| last.squared > MARGIN * limit) {
                    out.pop();
                }
                if out.len() >= count {
                    return true;
                }
            }
            if limit >= self.squared_radius {
                return false;
            }
            limit = super::smaller(1.4 * limit, self.squared_radius);
        }
        false
    }

    /// Counts the candidates within √`limit`, and keeps the keys of as many as can be ranked.
    #[inline(always)]
    fn screen(&mut self, query: &[f64], limit: f32) -> usize {
        let mut at = [f32x4::ZERO; 3];
        for axis in 0..query.len() {
            at[axis] = f32x4::splat(((query[axis] - self.centre[axis]) * self.scale) as f32);
        }
        let limit = f32x4::splat(limit);
        let groups = self.length.div_ceil(4).min(CAPACITY / 4);
        let mut passed = 0;
        for first in (0..groups).step_by(16) {
            let mut bits = 0u64;
            for group in first..groups.min(first + 16) {
                let offset = |axis: usize| f32x4::from_array(self.axes[axis].as_chunks::<4>().0[group]) - at[axis];
                let squared = (1..query.len()).fold(offset(0) * offset(0), |sum, k| sum + offset(k) * offset(k));
                self.keys.as_chunks_mut::<4>().0[group] = squared.to_bits().cast_signed().to_array();
                bits |= u64::from(squared.simd_lt(limit).to_bitmask()) << (4 * (group - first));
            }
            while bits != 0 {
                let slot = (4 * first + bits.trailing_zeros() as usize) % CAPACITY;
                self.passed[passed % (MAX_RANKED + 4)] = self.keys[slot] & (-1 << SLOT_BITS) | slot as i32;
                passed += 1;
                bits &= bits - 1;
            }
        }
        passed
    }

    #[inline(always)]
    fn rank(&mut self, tree: &Tree, query: &[f64], passed: usize, out: &mut Vec<Neighbor>) {
        let dimension = query.len();
        let coordinates = &tree.coordinates()[..];
        self.passed[passed..passed + 4].fill(i32::MAX);
        let keys = &self.passed[..passed.next_multiple_of(4)];
        let groups = keys.as_chunks::<4>().0;
        for (group, rank) in groups.iter().zip(self.ranks.iter_mut()) {
            let mine = i32x4::from_array(*group);
            let below = |other: i32| mine.simd_gt(i32x4::splat(other));
            let count = |sum: i32x4, &[a, b, c, d]: &[i32; 4]| sum - ((below(a) + below(b)) + (below(c) + below(d)));
            *rank = groups.iter().fold(i32x4::ZERO, count).to_array();
        }
        for (&key, &rank) in keys[..passed].iter().zip(self.ranks.as_flattened()) {
            self.ranked[rank as usize % (MAX_RANKED + 4)] = self.indices[key as usize % CAPACITY];
        }
        let (mut last, mut is_ordered) = (-1.0, true);
        out.clear();
        out.extend_from_slice(&BLANKS[..passed]);
        for (slot, &index) in out.iter_mut().zip(self.ranked.iter()) {
            let squared = squared_distance(&coordinates[index as usize * dimension..][..dimension], query);
            *slot = Neighbor { squared, index };
            (last, is_ordered) = (squared, is_ordered & (squared > last));
        }
        if is_ordered {
            return;
        }
        // The keys kept 13 bits of each distance, so near ties may be out of order.
        for next in 1..passed {
            let mut place = next;
            while place > 0 && out[place - 1].squared >= out[place].squared && out[place - 1].key() > out[place].key() {
                out.swap(place - 1, place);
                place -= 1;
            }
        }
    }
}
