//! Sorts rows along the Z-order curve, so that every cell is a run of them. The order depends only on the set of rows,
//! and so do all sums taken in it.

use super::root::{MAX_DEPTH, Root, cells_across};
use crate::base::{in_runs, sort_by};
use crate::{Result, memory};
use std::ops::Range;
use wide::f64x2;

/// An entry is a key of this many bits of the curve, above a row's number.
const KEY_BITS: usize = 30;
/// The cells along each axis that such a key tells apart in the plane.
const SIDE_IN_PLANE: f64 = (1 << (KEY_BITS / 2)) as f64;
/// One pass sorts by at most this many bits, so that the places being written to stay in the cache.
const PASS_BITS: u32 = 11;
/// Shorter runs are sorted by insertion.
const SHORT: usize = 24;

/// The coordinates of rows in the root cell.
#[derive(Clone, Copy)]
pub struct Places<'a> {
    pub points: &'a [f64],
    /// What takes each coordinate of `points` to the units of `root`.
    pub factors: [f64; 3],
    pub root: &'a Root,
}

impl Places<'_> {
    #[inline(always)]
    pub fn at(&self, row: u32, axis: usize) -> f64 {
        self.root.scale(axis, self.points[row as usize * self.root.dimension + axis] * self.factors[axis])
    }

    /// As `Root::digits`, which need not clamp for a row.
    #[inline(always)]
    pub fn digits(&self, row: u32, axis: usize) -> u64 {
        (self.at(row, axis) * cells_across(MAX_DEPTH)) as i64 as u64
    }

    #[inline(always)]
    pub fn point(&self, row: u32) -> &[f64] {
        &self.points[row as usize * self.root.dimension..][..self.root.dimension]
    }

    /// Whether a row has a place and a value.
    #[inline(always)]
    fn knows(&self, values: &[f64], row: usize) -> bool {
        !values[row].is_nan() && !self.points[row * self.root.dimension].is_nan()
    }

    pub fn count_known(&self, values: &[f64]) -> usize {
        let mut count = 0;
        in_runs(values.len(), &mut |rows| count += rows.filter(|&row| self.knows(values, row)).count());
        count
    }

    /// Gives a task the first entry of each known row among some.
    #[inline(always)]
    fn first_entries(&self, values: &[f64], rows: Range<usize>, mut task: impl FnMut(u64)) {
        if self.root.dimension != 2 {
            return rows.filter(|&row| self.knows(values, row)).for_each(|row| task(self.entry(row as u32, 0)));
        }
        let [factors, origin, inverse] =
            [self.factors, self.root.origin, self.root.inverse].map(|[x, y, _]| f64x2::from_array([x, y]));
        let points = &self.points.as_chunks::<2>().0[rows.clone()];
        for ((row, value), &point) in rows.clone().zip(&values[rows]).zip(points) {
            if !value.is_nan() && !point[0].is_nan() {
                let [x, y] = ((f64x2::from_array(point) * factors - origin) * inverse * SIDE_IN_PLANE).to_array();
                task(in_plane(x as i64 as u64, y as i64 as u64) << 32 | row as u64);
            }
        }
    }

    /// The row under the part of the curve that follows `depth` halvings.
    #[inline(always)]
    fn entry(&self, row: u32, depth: usize) -> u64 {
        let levels = KEY_BITS / self.root.dimension;
        let part = |axis: usize| self.digits(row, axis) << (64 - MAX_DEPTH + depth) >> (64 - levels);
        let key = match self.root.dimension {
            1 => part(0),
            2 => in_plane(part(0), part(1)),
            _ => every_third(part(0)) | every_third(part(1)) << 1 | every_third(part(2)) << 2,
        };
        key << 32 | u64::from(row)
    }
}

#[inline(always)]
fn in_plane(x: u64, y: u64) -> u64 {
    let both = every_second((x | y << 32) & 0x7fff_0000_7fff);
    (both | both >> 31) & 0xffff_ffff
}

/// Spreads the low 16 bits of each half.
#[inline(always)]
fn every_second(bits: u64) -> u64 {
    let bits = (bits | bits << 8) & 0x00ff_00ff_00ff_00ff;
    let bits = (bits | bits << 4) & 0x0f0f_0f0f_0f0f_0f0f;
    let bits = (bits | bits << 2) & 0x3333_3333_3333_3333;
    (bits | bits << 1) & 0x5555_5555_5555_5555
}

/// Spreads the low 10 bits.
#[inline(always)]
fn every_third(bits: u64) -> u64 {
    let bits = (bits | bits << 16) & 0x0300_00ff;
    let bits = (bits | bits << 8) & 0x0300_f00f;
    let bits = (bits | bits << 4) & 0x030c_30c3;
    (bits | bits << 2) & 0x0924_9249
}

/// The known rows, of which there are `count`. Those at one place are adjacent and ascending, and the
/// second result says whether there are any.
pub fn sorted_rows(places: Places, values: &[f64], count: usize) -> Result<(Vec<u32>, bool)> {
    // The first pass computes each key twice, which saves a second array of them.
    let bits = pass_bits(count);
    let bin = |entry: u64| (entry >> (32 + KEY_BITS as u32 - bits)) as usize;
    let mut ends = vec![0_u32; 1 << bits];
    let mut deal = |entries: &mut [u64]| {
        to_starts(&mut ends);
        in_runs(values.len(), &mut |rows| {
            let ends = &mut ends[..];
            places.first_entries(values, rows, |entry| {
                let end = &mut ends[bin(entry)];
                if let Some(slot) = entries.get_mut(*end as usize) {
                    *slot = entry;
                }
                *end += 1;
            })
        })
    };
    let mut entries = memory::filled(0, count)?;
    // With nowhere to put them, it only counts.
    deal(&mut []);
    deal(&mut entries);
    let mut sorter = Sorter { places, spare: Vec::new(), has_repeats: false };
    let mut start = 0;
    for end in ends {
        sorter.by_key(&mut entries[start..end as usize])?;
        sorter.break_ties(&mut entries[start..end as usize], 0)?;
        start = end as usize;
    }
    let mut order = memory::with_capacity(count)?;
    in_runs(count, &mut |run| order.extend(entries[run].iter().map(|&entry| entry as u32)));
    Ok((order, sorter.has_repeats))
}

fn pass_bits(count: usize) -> u32 {
    (count.ilog2() + 1).min(PASS_BITS)
}

/// Turns the sizes of bins into their starts.
fn to_starts(bins: &mut [u32]) {
    let mut total = 0;
    bins.iter_mut().for_each(|bin| total += std::mem::replace(bin, total));
}

struct Sorter<'a> {
    places: Places<'a>,
    spare: Vec<u64>,
    has_repeats: bool,
}

impl Sorter<'_> {
    /// A stable radix sort from the highest bit in which the keys differ.
    fn by_key(&mut self, entries: &mut [u64]) -> Result<()> {
        if entries.len() > SHORT {
            let differing = entries.iter().fold(0, |bits, entry| bits | (entry ^ entries[0])) >> 32;
            let Some(highest) = differing.checked_ilog2() else { return Ok(()) };
            let bits = pass_bits(entries.len()).min(highest + 1);
            let bin = |entry: u64| (entry >> (33 + highest - bits)) as usize & ((1 << bits) - 1);
            let mut ends = vec![0_u32; 1 << bits];
            entries.iter().for_each(|&entry| ends[bin(entry)] += 1);
            let has_long = ends.iter().any(|&size| size as usize > SHORT);
            to_starts(&mut ends);
            self.spare.clear();
            memory::reserve(&mut self.spare, entries.len())?;
            self.spare.extend_from_slice(entries);
            for &entry in &self.spare {
                let end = &mut ends[bin(entry)];
                entries[*end as usize] = entry;
                *end += 1;
            }
            if has_long {
                let mut start = 0;
                for end in ends {
                    if end as usize - start > SHORT {
                        self.by_key(&mut entries[start..end as usize])?;
                    }
                    start = end as usize;
                }
            }
        }
        for next in 1..entries.len() {
            let (entry, mut at) = (entries[next], next);
            while at > 0 && entries[at - 1] > entry {
                entries[at] = entries[at - 1];
                at -= 1;
            }
            entries[at] = entry;
        }
        Ok(())
    }

    /// Sorts each run of equal keys by the next part of the curve, and in the end by the coordinates themselves.
    fn break_ties(&mut self, entries: &mut [u64], depth: usize) -> Result<()> {
        let (places, depth) = (self.places, depth + KEY_BITS / self.places.root.dimension);
        for run in entries.chunk_by_mut(|a, b| a >> 32 == b >> 32).filter(|run| run.len() > 1) {
            if depth < MAX_DEPTH {
                run.iter_mut().for_each(|entry| *entry = places.entry(*entry as u32, depth));
                self.by_key(run)?;
                self.break_ties(run, depth)?;
            } else {
                let point = |entry: &u64| places.point(*entry as u32);
                sort_by(run, |a, b| (point(a), a).partial_cmp(&(point(b), b)).unwrap_or(a.cmp(b)))?;
                self.has_repeats |= run.windows(2).any(|pair| point(&pair[0]) == point(&pair[1]));
            }
        }
        Ok(())
    }
}
