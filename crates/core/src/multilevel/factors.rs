//! A weight times a monomial is a product of one factor for each axis: step(t) × (t − side)ᵏ, for t from 0 to 1 across
//! a cell. So any derivative of a cell's blend is the same sum over differentiated factors.

use super::hierarchy::Hierarchy;
use super::root::cells_across;
use super::terms::MAX_DEGREE;
use crate::polynomial::Scalar;
use wide::f64x2;

/// For each power k, the factors of the low and the high side. The first pair is the steps themselves.
pub type Factors = [f64x2; MAX_DEGREE + 2];
/// How often to differentiate along each axis.
pub type Order = [u8; 3];

/// Beyond the data's box the first level's coordinates keep their pace for this much of a cell, and slow to a halt over
/// as much again. From there on the surface is constant along that axis.
const FREE: f64 = 0.1;
/// Finer levels give way to their parents over this much of a cell, over the degree squared. A polynomial that is at
/// most 1 within the box then stays under about 5.
const TAPER: f64 = 9.0;

/// 6t⁵ − 15t⁴ + 10t³ with its derivatives. It is flat to second order at both ends, which makes the Hessian continuous.
#[inline(always)]
pub fn step(t: f64) -> [f64; 3] {
    let hump = t * (1.0 - t);
    [t * t * t * (10.0 + t * (6.0 * t - 15.0)), 30.0 * hump * hump, 60.0 * hump * (1.0 - 2.0 * t)]
}

/// One coordinate in one cell, with first and second derivatives by it.
pub struct Station {
    /// The weights of the low and the high side.
    steps: [f64x2; 3],
    /// The distance from the low side, in cells, as the polynomials take it.
    offset: [f64; 3],
}

impl Station {
    /// At the coordinate `at` of the root, for the cell that starts at `low` at this depth.
    #[inline(always)]
    pub fn new(hierarchy: &Hierarchy, axis: usize, at: f64, depth: usize, low: f64) -> Self {
        let cells = cells_across(depth);
        let t = at * cells - low;
        if low == 0.0 || low + 1.0 >= hierarchy.root.extent[axis] * cells {
            return Self::at_edge(hierarchy, axis, at, depth, low);
        }
        let [value, slope, curve] = step(t);
        let steps = [[1.0 - value, value], [-slope, slope], [-curve, curve]].map(f64x2::from_array);
        Self { steps, offset: [t, 1.0, 0.0] }
    }

    #[inline(never)]
    fn at_edge(hierarchy: &Hierarchy, axis: usize, at: f64, depth: usize, low: f64) -> Self {
        let (cells, extent) = (cells_across(depth), hierarchy.root.extent[axis]);
        let (edge, sign) = if at < 0.0 { (0.0, -1.0) } else { (extent, 1.0) };
        let (beyond, edge) = (sign * (at - edge) * cells, edge * cells - low);
        let (mut weight, mut offset) = ([1.0, 0.0, 0.0], [at * cells - low, 1.0, 0.0]);
        if depth == 1 && beyond > FREE {
            let s = (beyond / FREE - 1.0).min(1.0);
            let advance = FREE * (1.0 + s * (1.0 - s * s * (1.0 - 0.5 * s)));
            offset = [edge + sign * advance, 1.0 - s * s * (3.0 - 2.0 * s), sign * 6.0 * s * (s - 1.0) / FREE];
        } else if depth > 1 && beyond > 0.0 {
            let width = (TAPER / hierarchy.terms.degree.pow(2) as f64).min(1.0);
            let [value, slope, curve] = step((beyond / width).min(1.0));
            weight = [1.0 - value, -sign * slope / width, -curve / (width * width)];
            offset[0] = edge + sign * beyond.min(width);
        }
        let side = f64x2::from_array(if low == 0.0 { [0.0, 1.0] } else { [1.0, 0.0] });
        Self { steps: weight.map(|part| side.times(part)), offset }
    }

    /// Fills `out` with a derivative of the factors, by a coordinate of which a cell is 1/`pace` long.
    #[inline(always)]
    pub fn fill(&self, order: u8, pace: f64, out: &mut [f64x2]) {
        let [t, speed, bend] = self.offset;
        let (offsets, [mut factor, mut first, mut second]) = (f64x2::from_array([t, t - 1.0]), self.steps);
        if order == 0 {
            for slot in out {
                (*slot, factor) = (factor, factor * offsets);
            }
            return;
        }
        for slot in out {
            *slot = if order == 1 { first.times(pace) } else { second.times(pace * pace) };
            second = second * offsets + first.times(2.0 * speed) + factor.times(bend);
            (factor, first) = (factor * offsets, first * offsets + factor.times(speed));
        }
    }
}

/// The most pairs that a polynomial in 3-D has once z is fixed: those of degree 8.
const MAX_PAIRS: usize = 25;

/// What is left of a cell's blend once y and z are fixed: for each power of x, a coefficient for each side.
pub type Row = [f64x2; MAX_DEGREE + 2];

pub struct Collapse {
    /// In 3-D, what is left of it once z is fixed: a polynomial for each corner of a square.
    plane: [[[f64; 2]; MAX_PAIRS]; 4],
}

impl Collapse {
    pub fn new() -> Self {
        Self { plane: [[[0.0; 2]; MAX_PAIRS]; 4] }
    }

    /// `across` has the factors of y and z. `keeps_plane` says that only those of y differ from the last call's.
    #[inline(always)]
    pub fn row(
        &mut self,
        hierarchy: &Hierarchy,
        corners: &[u32],
        across: [&Factors; 2],
        keeps_plane: bool,
        out: &mut Row,
    ) {
        let polynomials = match *corners {
            [a, b, c, d] => [a, b, c, d].map(|patch| hierarchy.polynomial(patch)),
            [low, high] => {
                let pairs = hierarchy.polynomial(low).iter().zip(hierarchy.polynomial(high));
                for (slots, (low, high)) in out.as_chunks_mut().0.iter_mut().zip(pairs) {
                    *slots = [f64x2::from_array([low[0], high[0]]), f64x2::from_array([low[1], high[1]])];
                }
                return;
            }
            _ => {
                if !keeps_plane {
                    self.fix_z(hierarchy, corners, across[1]);
                }
                self.plane.each_ref().map(|pairs| &pairs[..])
            }
        };
        square(polynomials, hierarchy.terms.degree, across[0], out);
    }

    #[inline(never)]
    fn fix_z(&mut self, hierarchy: &Hierarchy, corners: &[u32], z: &Factors) {
        let terms = &hierarchy.terms;
        for (corner, plane) in self.plane.iter_mut().enumerate() {
            let mut pairs = hierarchy.polynomial(corners[corner]).iter().zip(hierarchy.polynomial(corners[corner + 4]));
            let mut start = 0;
            plane.fill([0.0; 2]);
            for (pair, &lines) in terms.pair_lines.iter().enumerate() {
                for (line, (low, high)) in terms.lines[..lines].iter().zip(&mut pairs) {
                    let (slot, [below, above]) = (&mut plane[start + line.powers[0]], *z[line.powers[1]].as_array());
                    let part = f64x2::from_array(*low).times(below) + f64x2::from_array(*high).times(above);
                    *slot = (f64x2::from_array(*slot) + part).to_array();
                }
                start += terms.degree + 1 - 2 * pair;
            }
        }
    }
}

/// The row of four polynomials in x and y, on the corners of a square.
#[inline(always)]
fn square([mut a, mut b, mut c, mut d]: [&[[f64; 2]]; 4], degree: usize, y: &Factors, out: &mut Row) {
    for (pair, slots) in out.as_chunks_mut::<2>().0[..=degree / 2].iter_mut().enumerate() {
        let (lines, mut low, mut high) = (degree + 1 - 2 * pair, f64x2::ZERO, f64x2::ZERO);
        for ((((a, b), c), d), factors) in a[..lines].iter().zip(b).zip(c).zip(d).zip(y) {
            let [below, above] = *factors.as_array();
            low += f64x2::from_array(*a).times(below) + f64x2::from_array(*c).times(above);
            high += f64x2::from_array(*b).times(below) + f64x2::from_array(*d).times(above);
        }
        [a, b, c, d] = [&a[lines..], &b[lines..], &c[lines..], &d[lines..]];
        *slots = f64x2::transpose([low, high]);
    }
}

/// The weights of the corners that have a patch, added up over y and z, for each side of x.
#[inline(always)]
pub fn cover(corners: &[u32], across: [&Factors; 2]) -> f64x2 {
    let mut sum = [0.0; 2];
    for corner in (0..corners.len()).filter(|&corner| corners[corner] != 0) {
        let step = |axis: usize| {
            if corners.len() > 2 << axis { across[axis][0].as_array()[corner >> (axis + 1) & 1] } else { 1.0 }
        };
        sum[corner & 1] += step(0) * step(1);
    }
    f64x2::from_array(sum)
}
