//! Boxes that tile space, each with a weight that fades across its faces. A box is halved until few nodes are in reach
//! of it, so boxes are small among the nodes and grow into the gaps.

use super::stencil::Layout;
use crate::covariance::{Model, Point};
use crate::geometry::{Tree, squared_distance, squared_gap};
use crate::polynomial::Jet;
use crate::{MAX_DIMENSION, Result, memory};

/// A patch may hold more nodes while what their means would lose is below this many times their mean's noise.
const HIDDEN_BY_NOISE: f64 = 10.0;
/// How far a weight reaches past a face, in sides of its box: among the nodes, and at most. In a gap the surface is so
/// smooth that the slightest step between patches would show, so there weights reach as far as their stencils allow.
const MARGIN: f64 = 0.25;
const WIDEST: f64 = 0.75;
const WIDENING: f64 = 0.125;
/// A box is at a gap if no node is within this many of its sides of one of its corners.
const CLEAR: f64 = 0.35;
/// Below this share of the whole, a box's faces would be lost in rounding.
const SMALLEST: f64 = 1e-13;

#[derive(Clone, Copy)]
pub struct Region {
    low: Point,
    high: Point,
    /// A bit for each low face and each high face that has a box beyond it. The others are open to infinity.
    inner: [u16; 2],
    margin: f64,
    /// Whether every node in reach must be in the stencil by itself. Otherwise noise hides what means would lose.
    pub is_exact: bool,
}

impl Region {
    /// A cube that only serves to choose a stencil.
    pub fn around(centre: &[f64], radius: f64) -> Self {
        let corner = |sign: f64| std::array::from_fn(|axis| centre.get(axis).map_or(0.0, |x| x + sign * radius));
        Self { low: corner(-1.0), high: corner(1.0), inner: [u16::MAX; 2], margin: MARGIN, is_exact: false }
    }

    pub fn corners(&self, dimension: usize) -> (&[f64], &[f64]) {
        (&self.low[..dimension], &self.high[..dimension])
    }

    /// Every point is held by exactly one patch.
    pub fn holds(&self, point: &[f64]) -> bool {
        let is_open = |face: usize, axis: usize| self.inner[face] >> axis & 1 == 0;
        point
            .iter()
            .enumerate()
            .all(|(k, &x)| (x >= self.low[k] || is_open(0, k)) && (x < self.high[k] || is_open(1, k)))
    }

    fn margin(&self, axis: usize) -> f64 {
        self.margin * (self.high[axis] - self.low[axis])
    }

    /// The corners of the box in which the weight is not zero, but for its open faces.
    #[inline(never)]
    pub fn support(&self) -> [Point; 2] {
        [std::array::from_fn(|k| self.low[k] - self.margin(k)), std::array::from_fn(|k| self.high[k] + self.margin(k))]
    }

    fn halves(&self, axis: usize) -> [Self; 2] {
        let (mut below, mut above) = (*self, *self);
        below.high[axis] = 0.5 * (self.low[axis] + self.high[axis]);
        above.low[axis] = below.high[axis];
        below.inner[1] |= 1 << axis;
        above.inner[0] |= 1 << axis;
        [below, above]
    }

    /// For each fade that a point is in, its axis, how far the point is through it from 0 outside to 1 inside, and the
    /// rate of that.
    #[inline(always)]
    fn fades(&self, point: impl Iterator<Item = f64>, mut task: impl FnMut(usize, f64, f64)) {
        for (axis, x) in point.enumerate() {
            let rate = 0.5 / self.margin(axis);
            for (inner, face, rate) in [(self.inner[0], self.low[axis], rate), (self.inner[1], self.high[axis], -rate)]
            {
                let depth = 0.5 + (x - face) * rate;
                if inner >> axis & 1 == 1 && depth < 1.0 {
                    task(axis, depth, rate);
                }
            }
        }
    }

    /// A product of steps that have two continuous derivatives.
    pub fn weight(&self, point: &[f64]) -> f64 {
        let mut weight = 1.0;
        self.fades(point.iter().copied(), |_, t, _| weight *= step(t));
        weight
    }

    pub fn moving_weight(&self, point: &[Jet]) -> Jet {
        let mut weight = Jet { value: 1.0, ..Jet::default() };
        self.fades(point.iter().map(|x| x.value), |axis, t, rate| {
            let hump = t * (1.0 - t) * rate;
            weight =
                weight * point[axis].chain(step(t), 30.0 * hump * t * (1.0 - t), 60.0 * hump * (1.0 - 2.0 * t) * rate);
        });
        weight
    }

    /// The ends of the support along an axis.
    fn reach(&self, axis: usize) -> [f64; 2] {
        let margin = |face: usize| if self.inner[face] >> axis & 1 == 0 { f64::INFINITY } else { self.margin(axis) };
        [self.low[axis] - margin(0), self.high[axis] + margin(1)]
    }
}

fn step(t: f64) -> f64 {
    t * t * t * (10.0 + t * (6.0 * t - 15.0))
}

/// Stored depth first, so that a box's lower half follows it.
#[derive(Clone, Copy)]
enum Part {
    Patch { is_exact: bool, margin: f32 },
    Halved { axis: u8, above: u32 },
}

pub struct Partition {
    whole: Region,
    parts: Vec<Part>,
}

/// Takes a patch's number, its region, and the indices of the points that its weight reaches.
pub type Visitor<'a> = dyn FnMut(usize, &Region, &[u32]) -> Result<()> + 'a;

impl Partition {
    /// No patch has more than `capacity` nodes in reach, unless noise lets it. At a gap it may have `room_in_gap`.
    #[cold]
    pub fn new(
        layout: &Layout,
        model: &Model,
        capacity: usize,
        room_in_gap: &dyn Fn(&Region) -> usize,
    ) -> Result<Self> {
        let (tree, dimension) = (&layout.tree, layout.tree.dimension());
        let mut whole = Region {
            low: [0.0; MAX_DIMENSION],
            high: [0.0; MAX_DIMENSION],
            inner: [0; 2],
            margin: MARGIN,
            is_exact: true,
        };
        // Maps reach past their data, and boxes should grow there too. The odd shares keep faces off the rows of lattices.
        let [before, after] = if dimension <= 3 { [1.4831, 1.5377] } else { [0.0131, 0.0377] };
        let (low, high) = tree.corners(0);
        for axis in 0..dimension {
            let side = high[axis] - low[axis];
            (whole.low[axis], whole.high[axis]) = (low[axis] - before * side, high[axis] + after * side);
        }
        let size = squared_distance(&whole.low, &whole.high);
        let (mut parts, mut pending) = (Vec::new(), vec![(whole, None)]);
        while let Some((region, parent)) = pending.pop() {
            let index = parts.len();
            if let Some(Part::Halved { above, .. }) = parent.map(|parent: usize| &mut parts[parent]) {
                *above = index as u32;
            }
            let [low, high] = region.support();
            let diagonal = squared_distance(&low, &high);
            let hidden = HIDDEN_BY_NOISE * layout.noise / layout.detail(model, diagonal).max(1e-300);
            let count =
                count_within(tree, (&low[..dimension], &high[..dimension]), capacity.max(hidden.min(1e9) as usize));
            memory::reserve(&mut parts, 1)?;
            if count <= capacity || count as f64 <= hidden || diagonal < SMALLEST * SMALLEST * size {
                let is_exact = count <= capacity;
                let margin =
                    if is_exact && dimension == 2 { widest_margin(tree, &region, room_in_gap) } else { MARGIN };
                parts.push(Part::Patch { is_exact, margin: margin as f32 });
                continue;
            }
            let axis = (1..dimension).fold(0, |a, b| if region.margin(b) > 1.001 * region.margin(a) { b } else { a });
            parts.push(Part::Halved { axis: axis as u8, above: 0 });
            let [below, above] = region.halves(axis);
            pending.extend([(above, Some(index)), (below, None)]);
        }
        Ok(Self { whole, parts })
    }

    /// Visits the patches that reach any of some points, always in the same order.
    pub fn visit(&self, points: &[f64], dimension: usize, visitor: &mut Visitor) -> Result<()> {
        // The lists of the pending boxes lie one after another, and that of the next box is the last.
        let mut lists = memory::collected(0..(points.len() / dimension) as u32)?;
        let mut pending = vec![(0, self.whole, 0..lists.len())];
        while let Some((index, region, list)) = pending.pop() {
            lists.truncate(list.end);
            match self.parts[index] {
                Part::Patch { is_exact, margin } => {
                    let (region, start) = (Region { is_exact, margin: margin.into(), ..region }, lists.len());
                    memory::reserve(&mut lists, list.len())?;
                    for at in list {
                        let point = &points[lists[at] as usize * dimension..][..dimension];
                        if point.iter().enumerate().all(|(axis, &x)| {
                            let [low, high] = region.reach(axis);
                            x > low && x < high
                        }) {
                            lists.push(lists[at]);
                        }
                    }
                    if lists.len() > start {
                        visitor(index, &region, &lists[start..])?;
                    }
                }
                Part::Halved { axis, above } => {
                    let (axis, [lower, upper]) = (usize::from(axis), region.halves(usize::from(axis)));
                    for (child, half) in [(above as usize, upper), (index + 1, lower)] {
                        let start = lists.len();
                        let [low, high] =
                            Region { margin: if dimension == 2 { WIDEST } else { MARGIN }, ..half }.reach(axis);
                        memory::reserve(&mut lists, list.len())?;
                        for at in list.clone() {
                            let x = points[lists[at] as usize * dimension + axis];
                            if x > low && x < high {
                                lists.push(lists[at]);
                            }
                        }
                        if lists.len() > start {
                            pending.push((child, half, start..lists.len()));
                        }
                    }
                }
            }
        }
        Ok(())
    }

    pub fn count(&self) -> usize {
        self.parts.len()
    }
}

/// For a box in the plane.
#[cold]
fn widest_margin(tree: &Tree, region: &Region, room_in_gap: &dyn Fn(&Region) -> usize) -> f64 {
    let (Region { low, high, .. }, mut margin) = (region, MARGIN);
    let is_clear = |[x, y]: [f64; 2]| {
        let [across, up] = [0, 1].map(|axis| CLEAR * (high[axis] - low[axis]));
        count_within(tree, (&[x - across, y - up], &[x + across, y + up]), 0) == 0
    };
    if (0..4).any(|corner| is_clear([0, 1].map(|axis| [low, high][corner >> axis & 1][axis]))) {
        let room = room_in_gap(region);
        while margin < WIDEST {
            let [low, high] = Region { margin: margin + WIDENING, ..*region }.support();
            if count_within(tree, (&low[..2], &high[..2]), room) > room {
                break;
            }
            margin += WIDENING;
        }
    }
    margin
}

/// The number of points in a box, or any number above `most` if there are more.
pub fn count_within(tree: &Tree, region: (&[f64], &[f64]), most: usize) -> usize {
    let holds = |point: &[f64]| squared_gap((point, point), region) == 0.0;
    let (mut cell, mut count) = (0, 0);
    while cell < tree.cells().len() && count <= most {
        let (corners, span) = (tree.corners(cell), tree.cells()[cell]);
        if squared_gap(corners, region) == 0.0 {
            if holds(corners.0) && holds(corners.1) {
                count += span.points().len();
            } else if tree.is_leaf(cell) {
                count += span.points().filter(|&place| holds(tree.point(place))).count();
            } else {
                cell += 1;
                continue;
            }
        }
        cell = span.skip as usize;
    }
    count
}
