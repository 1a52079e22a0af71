//! `'multilevel'`: Shepard's blend of least-squares polynomials on the corners of ever smaller cells. Each patch is
//! pulled towards its parents, so one without data, or with only noise, equals them. docs/multilevel.md has the method.

mod adjoint;
mod aim;
mod atlas;
mod descent;
mod digest;
mod evidence;
mod factors;
mod finder;
mod fit;
mod grid;
mod held_out;
mod hierarchy;
mod inherit;
mod kept;
mod lanes;
mod layout;
mod learn;
mod memo;
mod moments;
mod order;
mod parts;
mod pilot;
mod plan;
mod points;
mod prior;
mod ridge;
mod root;
mod summary;
mod survey;
mod system;
mod terms;

pub use atlas::Atlas;
pub use fit::{Prospect, Settings};
pub use held_out::{Absence, GAPS, Lookout};
pub use hierarchy::{Cells, Hierarchy, ROOT};
pub use layout::Merging;
pub use parts::Outline;
pub use root::Root;
pub use terms::{MAX_DEGREES, Terms};

use crate::base::{Sparse, Tally, require};
use crate::function::{Function, Problem};
use crate::geometry::{Space, Ticks, moving_point};
use crate::polynomial::{Jet, Scalar};
use crate::{Result, memory};
use adjoint::Adjoint;
use fit::Learned;
use layout::Layout;
use points::{Probe, orders};

pub struct Multilevel {
    /// On the sphere.
    pub atlas: Option<Atlas>,
    pub charts: Vec<Hierarchy>,
    pub merging: Merging,
    /// Whether it is NaN outside the box of the data.
    pub is_clipped: bool,
}

impl Multilevel {
    fn ambient(&self) -> usize {
        if self.atlas.is_some() { 3 } else { self.charts[0].root.dimension }
    }

    fn hides(&self, point: &[f64]) -> bool {
        self.is_clipped
            && match &self.atlas {
                None => !self.charts[0].root.holds(point),
                Some(atlas) => atlas.charts == 1 && !self.charts[0].root.holds(&atlas.place(0, point)),
            }
    }

    fn clip<T: Copy>(&self, points: &[f64], gap: T, out: &mut [T]) {
        if self.is_clipped {
            let pairs = out.iter_mut().zip(points.chunks_exact(self.ambient()));
            pairs.filter(|(_, point)| self.hides(point)).for_each(|(slot, _)| *slot = gap);
        }
    }

    fn is_plain(&self) -> bool {
        self.atlas.is_none() && !self.is_clipped
    }
}

impl Function for Multilevel {
    fn values(&self, points: &[f64], out: &mut [f64]) -> Result<()> {
        if let Some(atlas) = &self.atlas {
            let mut probes = Vec::from_iter(self.charts.iter().map(Probe::new));
            for (slot, point) in out.iter_mut().zip(points.as_chunks::<3>().0) {
                let (moving, mut sum) = (point.map(Jet::constant), 0.0);
                for (chart, weight, [x, y]) in atlas.parts(&moving) {
                    probes[chart].values(&[x.value, y.value], std::slice::from_mut(slot));
                    sum += weight.value * *slot;
                }
                *slot = sum;
            }
        } else {
            Probe::new(&self.charts[0]).values(points, out);
        }
        self.clip(points, f64::NAN, out);
        Ok(())
    }

    fn jets(&self, points: &[f64], along: (usize, usize), out: &mut [Jet]) -> Result<()> {
        let (mut probes, wanted) = (Vec::from_iter(self.charts.iter().map(Probe::new)), orders(along));
        for (slot, point) in out.iter_mut().zip(points.chunks_exact(self.ambient())) {
            let Some(atlas) = &self.atlas else {
                *slot = probes[0].jet(point, &wanted);
                continue;
            };
            *slot = Jet::default();
            for (chart, weight, [x, y]) in atlas.parts(&moving_point(Space::Sphere, point, Some(along))) {
                let [xx, xy, yy] =
                    [(0, 0), (0, 1), (1, 1)].map(|axes| probes[chart].jet(&[x.value, y.value], &orders(axes)));
                let bend = xx.ab * x.a * x.b + xy.ab * (x.a * y.b + y.a * x.b) + yy.ab * y.a * y.b;
                let moved = x.times(xy.a) + y.times(xy.b);
                *slot = *slot + weight * Jet { value: xy.value, ab: moved.ab + bend, ..moved };
            }
        }
        self.clip(points, Jet::constant(f64::NAN).times(f64::NAN), out);
        Ok(())
    }

    fn grid(&self, ticks: &Ticks, out: &mut [f64]) -> Result<()> {
        if self.is_plain() {
            return grid::paint(&self.charts[0], &ticks.places, None, out);
        }
        ticks.fill(out, &mut |points, out| self.values(points, out))
    }

    fn slope_grid(&self, ticks: &Ticks, axis: usize, out: &mut [f64]) -> Option<Result<()>> {
        self.is_plain().then(|| grid::paint(&self.charts[0], &ticks.places, Some(axis), out))
    }

    fn memory(&self) -> usize {
        self.charts.iter().map(Hierarchy::memory).sum()
    }

    fn weights(&self, problem: Problem, points: &[f64]) -> Result<Sparse> {
        let (layout, rows) = (Layout::new(problem, self.merging)?, problem.samples.count());
        let plans = Learned::read(problem.learned, &layout).map(|learned| learned.plans).unwrap_or_default();
        require(plans.len() == self.charts.len(), "cells")?;
        let mut adjoints = Vec::new();
        for (chart, (hierarchy, plan)) in self.charts.iter().zip(&plans).enumerate() {
            adjoints.push(Adjoint::new(hierarchy, layout.sample(chart), plan)?);
        }
        let mut stations = memory::filled(None, if layout.stations.is_some() { rows } else { 0 })?;
        if let Some((nodes, leaders)) = &layout.stations {
            leaders.iter().enumerate().for_each(|(node, &row)| stations[row as usize] = Some((nodes, node)));
        }
        let (mut by_node, mut by_row) = (Tally::new(rows)?, Tally::new(rows)?);
        let mut matrix = Sparse::with_capacity(points.len() / self.ambient(), 0)?;
        for point in points.chunks_exact(self.ambient()) {
            match &self.atlas {
                _ if self.hides(point) => {}
                None => adjoints[0].add(point, 1.0, &mut by_node)?,
                Some(atlas) => {
                    atlas.parts(&moving_point(Space::Sphere, point, None)).try_for_each(|(chart, weight, [x, y])| {
                        adjoints[chart].add(&[x.value, y.value], weight.value, &mut by_node)
                    })?
                }
            }
            by_node.drain(|row, weight| match stations.get(row) {
                Some(&Some((nodes, node))) => {
                    nodes.shares(problem.samples, node).for_each(|(row, share)| by_row.add(row as u32, share * weight));
                }
                _ => by_row.add(row as u32, weight),
            });
            matrix.reserve(by_row.count())?;
            by_row.sort();
            by_row.drain(|row, weight| matrix.push(row, weight));
            matrix.end_row();
        }
        Ok(matrix)
    }
}
