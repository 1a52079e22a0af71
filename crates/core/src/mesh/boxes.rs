//! A hierarchy of boxes over a list in which items that are near in order are near in space.

use super::vector::Vector;
use crate::geometry::{larger, smaller, squared_gap};
use crate::{Result, memory};

/// The low and high corner.
pub type Bounds = [Vector; 2];

const EMPTY: Bounds = [[f64::INFINITY; 3], [f64::NEG_INFINITY; 3]];
const LEAF: usize = 4;

/// The children of box k are 2k and 2k + 1.
pub struct Boxes {
    boxes: Vec<Bounds>,
    count: usize,
}

#[inline]
pub fn union([low, high]: Bounds, [other_low, other_high]: Bounds) -> Bounds {
    [[0, 1, 2].map(|k| smaller(low[k], other_low[k])), [0, 1, 2].map(|k| larger(high[k], other_high[k]))]
}

impl Boxes {
    #[inline(never)]
    pub fn new(count: usize, bounds: &dyn Fn(usize) -> Bounds) -> Result<Self> {
        let leaves = count.div_ceil(LEAF).next_power_of_two();
        let mut boxes = memory::filled(EMPTY, 2 * leaves)?;
        for item in 0..count {
            boxes[leaves + item / LEAF] = union(boxes[leaves + item / LEAF], bounds(item));
        }
        for parent in (1..leaves).rev() {
            boxes[parent] = union(boxes[2 * parent], boxes[2 * parent + 1]);
        }
        Ok(Self { boxes, count })
    }

    /// The item that is nearest by a squared distance, and that distance.
    #[inline(never)]
    pub fn nearest(&self, point: Vector, distance: &dyn Fn(usize) -> f64) -> (usize, f64) {
        let gap = |at: usize| (at, squared_gap((&self.boxes[at][0], &self.boxes[at][1]), (&point, &point)));
        let (leaves, mut best) = (self.boxes.len() / 2, (0, f64::INFINITY));
        let (mut pending, mut depth) = ([(1, 0.0); usize::BITS as usize], 1);
        while depth > 0 {
            depth -= 1;
            let (mut at, mut least) = pending[depth];
            while least < best.1 && at < leaves {
                let (first, second) = (gap(2 * at), gap(2 * at + 1));
                ((at, least), pending[depth]) = if first.1 <= second.1 { (first, second) } else { (second, first) };
                depth += 1;
            }
            if least < best.1 {
                for item in (at - leaves) * LEAF..self.count.min((at - leaves + 1) * LEAF) {
                    let own = distance(item);
                    best = if own < best.1 { (item, own) } else { best };
                }
            }
        }
        best
    }

    pub fn memory(&self) -> usize {
        size_of_val(&self.boxes[..])
    }
}
