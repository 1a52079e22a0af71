//! A hierarchy on a grid, a smallest cell at a time. On a row of the grid, a cell's blend is a short sum of factors
//! that depend on x alone, and those serve all its rows. The sums are those of `points.rs`, in the same order.

use super::factors::{Collapse, Factors, Row, Station, cover};
use super::hierarchy::{Hierarchy, ROOT};
use super::points::rising;
use super::root::{MAX_DEPTH, cells_across};
use super::terms::MAX_DEGREE;
use crate::{Result, memory};
use std::ops::Range;
use wide::f64x2;

/// Rows are cut into runs of at most this many ticks, which are summed `TOGETHER` at a time.
const RUN: usize = 64;
const TOGETHER: usize = 4;

type Block = [Range<usize>; 3];
/// For each group of ticks and each power of x, their factors.
type Along = Vec<[f64x2; TOGETHER]>;

struct Painter<'a> {
    hierarchy: &'a Hierarchy,
    /// The ticks in the root cell, and their digits. An axis that the space lacks has one tick.
    places: [Vec<f64>; 3],
    digits: [Vec<u64>; 3],
    /// The axis along which to differentiate, if any.
    slope: Option<usize>,
    /// Whether the ticks at hand are all within the data's box.
    is_inside: bool,
    path: [u32; MAX_DEPTH + 1],
    /// By depth, for the run at hand: the factors of x, and their derivatives.
    along: Vec<[Along; 2]>,
    out: &'a mut [f64],
}

/// Room for one run. It outlives the cells, which on rough data may hold a single tick.
struct Scratch {
    collapse: Collapse,
    row: Row,
    /// The factors of y and z, and their derivatives.
    across: [[Factors; 2]; 2],
    /// The values, the slopes, and one level's part of either.
    sums: [[f64; RUN]; 3],
}

/// Fills `out` with the values on the product of ascending `ticks`, or with their derivative along one axis.
pub fn paint(hierarchy: &Hierarchy, ticks: &[Vec<f64>], slope: Option<usize>, out: &mut [f64]) -> Result<()> {
    let (root, mut places, mut digits) = (&hierarchy.root, [0; 3].map(|_| vec![0.0]), [0; 3].map(|_| vec![0]));
    for (axis, ticks) in ticks.iter().enumerate() {
        places[axis] = memory::collected(ticks.iter().map(|&tick| root.scale(axis, tick)))?;
        digits[axis] = memory::collected(places[axis].iter().map(|&at| root.digits(axis, at)))?;
    }
    let cuts: [[usize; 4]; 3] = std::array::from_fn(|axis| {
        let all = &places[axis];
        [0, all.partition_point(|&at| at < 0.0), all.partition_point(|&at| at <= root.extent[axis]), all.len()]
    });
    let along = vec![Default::default(); MAX_DEPTH + 1];
    let mut painter = Painter { hierarchy, places, digits, slope, is_inside: true, path: [ROOT; _], along, out };
    let row = [f64x2::ZERO; MAX_DEGREE + 2];
    let mut scratch = Scratch { collapse: Collapse::new(), row, across: [[row; 2]; 2], sums: [[0.0; RUN]; 3] };
    for region in 0..27 {
        let sides = [region % 3, region / 3 % 3, region / 9];
        painter.is_inside = sides == [1; 3];
        painter.visit(
            0,
            std::array::from_fn(|axis| cuts[axis][sides[axis]]..cuts[axis][sides[axis] + 1]),
            &mut scratch,
        );
    }
    Ok(())
}

impl Painter<'_> {
    fn visit(&mut self, depth: usize, block: Block, scratch: &mut Scratch) {
        if block.iter().any(Range::is_empty) {
            return;
        }
        let first = self.hierarchy.cells.children[self.path[depth] as usize];
        if first == 0 || depth == MAX_DEPTH {
            for start in block[0].clone().step_by(RUN) {
                self.fill(depth, [start..block[0].end.min(start + RUN), block[1].clone(), block[2].clone()], scratch);
            }
            return;
        }
        let middles: [usize; 3] = std::array::from_fn(|axis| {
            let digits = &self.digits[axis][block[axis].clone()];
            block[axis].start + digits.partition_point(|digits| digits >> (MAX_DEPTH - 1 - depth) & 1 == 0)
        });
        for side in 0..self.hierarchy.terms.corners() {
            self.path[depth + 1] = first + side as u32;
            let half = |axis: usize| match side >> axis & 1 {
                0 => block[axis].start..middles[axis],
                _ => middles[axis]..block[axis].end,
            };
            self.visit(depth + 1, std::array::from_fn(half), scratch);
        }
    }

    /// Fills the factors of one tick, and their derivatives if the slope is along its axis. Returns whether the level
    /// has any weight there.
    #[inline(always)]
    fn factors(&self, depth: usize, axis: usize, tick: usize, out: &mut [Factors; 2]) -> bool {
        let (hierarchy, low) = (self.hierarchy, (self.digits[axis][tick] >> (MAX_DEPTH - depth)) as i64 as f64);
        let station = Station::new(hierarchy, axis, self.places[axis][tick], depth, low);
        station.fill(0, 1.0, &mut out[0][..=hierarchy.terms.degree]);
        if self.slope == Some(axis) {
            let pace = hierarchy.root.inverse[axis] * cells_across(depth);
            station.fill(1, pace, &mut out[1][..=hierarchy.terms.degree]);
        }
        out[0][0].reduce_add() != 0.0
    }

    /// Prepares the factors of x for each level that counts in the cell at hand, and returns a bit for each.
    fn prepare(&mut self, deepest: usize, ticks: Range<usize>, own: &mut [Factors; 2]) -> u64 {
        let (terms, mut levels) = (self.hierarchy.terms.degree + 1, 0);
        for depth in (1..=deepest).rev() {
            let corners = self.hierarchy.cells.corners(self.path[depth]);
            if corners.iter().all(|&patch| patch == 0) {
                continue;
            }
            for along in &mut self.along[depth] {
                along.resize(RUN / TOGETHER * terms, [f64x2::ZERO; TOGETHER]);
            }
            for (at, tick) in ticks.clone().enumerate() {
                levels |= u64::from(self.factors(depth, 0, tick, own)) << depth;
                for (along, own) in self.along[depth].iter_mut().zip(&*own).take(1 + usize::from(self.slope == Some(0)))
                {
                    let slots = along[at / TOGETHER * terms..][..terms].iter_mut();
                    slots.zip(own).for_each(|(slot, factor)| slot[at % TOGETHER] = *factor);
                }
            }
            if self.is_inside && !corners.contains(&0) {
                break;
            }
        }
        levels
    }

    fn fill(&mut self, deepest: usize, block: Block, scratch: &mut Scratch) {
        let Scratch { collapse, row, across, sums: [values, slopes, own] } = scratch;
        let (hierarchy, width, levels) =
            (self.hierarchy, block[0].len(), self.prepare(deepest, block[0].clone(), &mut across[0]));
        let (dimension, terms) = (hierarchy.root.dimension, hierarchy.terms.degree + 1);
        let order: [usize; 3] = std::array::from_fn(|axis| usize::from(self.slope == Some(axis)));
        let wants_values = self.slope.is_none() || levels.count_ones() > 1;
        let mut last_z = None;
        for (z, y) in block[2].clone().flat_map(|z| block[1].clone().map(move |y| (z, y))) {
            for (turn, depth) in rising(levels).enumerate() {
                let is_first = turn == 0;
                if !(1..dimension).all(|axis| self.factors(depth, axis, [y, z][axis - 1], &mut across[axis - 1])) {
                    continue;
                }
                let (corners, along) = (hierarchy.cells.corners(self.path[depth]), &self.along[depth]);
                let (plain, sloped) = ([&across[0][0], &across[1][0]], [&across[0][order[1]], &across[1][order[2]]]);
                let covered = |along: &Along, cover: f64x2, at: usize| {
                    (cover * along[at / TOGETHER * terms][at % TOGETHER]).reduce_add()
                };
                let keeps_plane = last_z.replace(z) == Some(z) && levels.count_ones() == 1;
                let share = if is_first { f64x2::ZERO } else { cover(corners, plain) };
                if self.slope.is_some() {
                    collapse.row(hierarchy, corners, sloped, keeps_plane, row);
                    sum_run(&row[..terms], &along[order[0]], width, if is_first { slopes } else { own });
                    if !is_first {
                        let change = cover(corners, sloped);
                        for at in 0..width {
                            let open = 1.0 - covered(&along[0], share, at);
                            slopes[at] =
                                own[at] + (open * slopes[at] - covered(&along[order[0]], change, at) * values[at]);
                        }
                    }
                }
                if wants_values {
                    collapse.row(hierarchy, corners, plain, keeps_plane, row);
                    sum_run(&row[..terms], &along[0], width, if is_first { values } else { own });
                    for at in 0..if is_first { 0 } else { width } {
                        values[at] = own[at] + (1.0 - covered(&along[0], share, at)) * values[at];
                    }
                }
            }
            let (results, middle) = if self.slope.is_some() { (&*slopes, 0.0) } else { (&*values, hierarchy.middle) };
            let out = &mut self.out[(z * self.places[1].len() + y) * self.places[0].len()..][block[0].clone()];
            out.iter_mut().zip(results).for_each(|(slot, result)| *slot = middle + hierarchy.spread * result);
        }
    }
}

#[inline(always)]
fn sum_run(row: &[f64x2], along: &Along, width: usize, out: &mut [f64; RUN]) {
    let groups = along.chunks_exact(row.len()).zip(out.as_chunks_mut::<TOGETHER>().0);
    for (factors, out) in groups.take(width.div_ceil(TOGETHER)) {
        let mut sums = [f64x2::ZERO; TOGETHER];
        for (&coefficient, [a, b, c, d]) in row.iter().zip(factors) {
            sums = [
                sums[0] + coefficient * *a,
                sums[1] + coefficient * *b,
                sums[2] + coefficient * *c,
                sums[3] + coefficient * *d,
            ];
        }
        let ([low, high], [next_low, next_high]) =
            (f64x2::transpose([sums[0], sums[1]]), f64x2::transpose([sums[2], sums[3]]));
        let ([a, b], [c, d]) = ((low + high).to_array(), (next_low + next_high).to_array());
        *out = [a, b, c, d];
    }
}
