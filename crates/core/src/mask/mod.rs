//! Where a surface has values. A point must pass every test that is asked for; one on a border passes.

mod hull;
mod meridians;
mod polygon;
mod quickhull;
mod spacing;
mod vicinity;
mod wolfe;

use crate::geometry::frame::{EARTH_RADIUS, meridian, on_sphere, parallel};
use crate::geometry::{Frame, Space, bounding_box};
use crate::nodes::{Domain, Samples};
use crate::{Result, memory};
use hull::Hull;
use meridians::wrapped;
use polygon::{Outline, Polygon, Scan};
pub use quickhull::vertices as hull_vertices;
use serde::{Deserialize, Serialize};
use std::f64::consts::PI;
use std::sync::Arc;
use vicinity::Vicinity;
use wolfe::{Vector, Wolfe};

/// Where a surface has values. A point must pass every test that is given.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct MaskOptions {
    /// Inside the convex hull of the data.
    pub hull: bool,
    /// Within this distance of the data: in the caller's units, or in metres on the sphere.
    /// With `scale`, each axis counts in its own length. 0 asks for as far as the data supports.
    pub max_distance: Option<f64>,
    /// Each polygon is its outer ring and then its holes, and each ring is x₀, y₀, x₁, y₁, …
    pub polygon: Option<Arc<Vec<Vec<Vec<f64>>>>>,
}

impl MaskOptions {
    /// Resolves `max_distance`. `length` is the first axis's `scale`.
    pub(crate) fn resolve(&mut self, samples: &Samples, domain: &Domain, length: f64) -> Result<()> {
        if self.max_distance != Some(0.0) {
            return Ok(());
        }
        let frame = &domain.frame;
        let Some(chord) = spacing::supported_distance(frame.place(&domain.points(samples)?)?, frame.space)? else {
            fail!(
                InsufficientData("mask.maxDistance"),
                "All the points are at one place, so they have no spacing. Give mask.maxDistance as a number."
            );
        };
        self.max_distance = Some(frame.space.distance(chord) / (frame.factors[0] * length));
        Ok(())
    }
}

pub struct Mask {
    frame: Frame,
    /// In the caller's coordinates. The other two are in the frame.
    polygon: Option<Polygon>,
    hull: Option<Hull>,
    vicinity: Option<Vicinity>,
}

impl Mask {
    /// It is made from the rows that are kept, not from the nodes, because merging can move a node off a row.
    /// `length` is the first axis's `scale`.
    pub fn new(options: &MaskOptions, samples: &Samples, domain: &Domain, length: f64) -> Result<Self> {
        let (frame, space) = (&domain.frame, domain.frame.space);
        let polygon = options.polygon.as_ref().map(|polygons| index_polygons(polygons, space)).transpose()?;
        let needs_points = options.hull || options.max_distance.is_some();
        let placed = if needs_points { frame.place(&domain.points(samples)?)? } else { Vec::new() };
        let hull = options.hull.then(|| Hull::new(&placed, space)).transpose()?;
        let radius = options.max_distance.map(|distance| match space {
            Space::Sphere => 2.0 * (0.5 * (distance / EARTH_RADIUS).min(PI)).sin(),
            Space::Flat(_) => distance * frame.factors[0] * length,
        });
        let vicinity = radius.map(|radius| Vicinity::new(&placed, space.ambient(), radius)).transpose()?;
        Ok(Self { frame: frame.clone(), polygon, hull, vicinity })
    }

    /// Sets to NaN the results, as many for each point, of the points that are outside.
    pub fn clip_points(&self, points: &[f64], results: &mut [f64]) -> Result<()> {
        let (space, placed) = (self.frame.space, self.frame.place(points)?);
        let width = results.len().checked_div(points.len() / space.dimension()).unwrap_or(1);
        let pairs = points.chunks_exact(space.dimension()).zip(placed.chunks_exact(space.ambient()));
        let (mut wolfe, mut witness) = (Wolfe::default(), 0);
        for ((point, placed), results) in pairs.zip(results.chunks_exact_mut(width)) {
            let is_inside =
                self.polygon.as_ref().is_none_or(|polygon| polygon.contains([self.on_map(point[0]), point[1]]))
                    && self.vicinity.as_ref().is_none_or(|vicinity| vicinity.contains(placed, &mut witness))
                    && self.hull.as_ref().is_none_or(|hull| hull.contains(placed, &mut wolfe));
            if !is_inside {
                results.fill(f64::NAN);
            }
        }
        Ok(())
    }

    /// As `clip_points`, on the product of ascending `axes`, a row at a time.
    pub fn clip_grid(&self, axes: &[&[f64]], results: &mut [f64]) -> Result<()> {
        let (space, ticks, ambient) = (self.frame.space, axes[0], self.frame.space.ambient());
        let on_map = memory::collected(ticks.iter().map(|&x| self.on_map(x)))?;
        let in_frame = memory::collected(ticks.iter().map(|&x| self.frame.place_on_axis(0, x)))?;
        let longitudes = if space == Space::Sphere { ticks } else { &[] };
        let meridians = memory::collected(longitudes.iter().map(|&longitude| meridian(longitude)))?;
        let mut placed = memory::filled(0.0, ticks.len().saturating_mul(ambient))?;
        let mut inside = memory::filled(true, ticks.len())?;
        let (mut scan, mut wolfe, mut witness) = (Scan::default(), Wolfe::default(), 0);

        for (row, results) in results.chunks_exact_mut(ticks.len()).enumerate() {
            inside.fill(true);
            if let Some(polygon) = &self.polygon {
                let mut start = 0;
                for run in on_map.chunk_by(|a, b| a <= b) {
                    polygon.clip_row(axes[1][row], run, &mut inside[start..start + run.len()], &mut scan)?;
                    start += run.len();
                }
            }
            if space == Space::Sphere {
                let parallel = parallel(axes[1][row])?;
                for (point, &meridian) in placed.as_chunks_mut().0.iter_mut().zip(&meridians) {
                    *point = on_sphere(meridian, parallel);
                }
            } else {
                placed.iter_mut().step_by(ambient).zip(&in_frame).for_each(|(slot, &x)| *slot = x);
                let mut rest = row;
                for (axis, ticks) in axes.iter().enumerate().skip(1) {
                    let coordinate = self.frame.place_on_axis(axis, ticks[rest % ticks.len()]);
                    placed[axis..].iter_mut().step_by(ambient).for_each(|slot| *slot = coordinate);
                    rest /= ticks.len();
                }
            }
            match &self.hull {
                Some(Hull::Plane(polygon)) => polygon.clip_row(placed[1], &in_frame, &mut inside, &mut scan)?,
                Some(hull) => hull.clip_row(&placed, &mut inside, &mut wolfe),
                None => {}
            }
            if let Some(vicinity) = &self.vicinity {
                vicinity.clip_row(&placed, &mut inside, &mut witness);
            }
            results.iter_mut().zip(&inside).filter(|(_, inside)| !**inside).for_each(|(result, _)| *result = f64::NAN);
        }
        Ok(())
    }

    fn on_map(&self, x: f64) -> f64 {
        if self.frame.space == Space::Sphere { wrapped(x) } else { x }
    }

    pub fn memory(&self) -> usize {
        self.polygon.as_ref().map_or(0, Polygon::memory)
            + self.hull.as_ref().map_or(0, Hull::memory)
            + self.vicinity.as_ref().map_or(0, Vicinity::memory)
    }
}

/// One copy of a large inlined function, for the size of the module.
#[inline(never)]
fn corners(points: &[f64], dimension: usize) -> (Vector, Vector) {
    bounding_box(points, dimension)
}

fn index_polygons(polygons: &[Vec<Vec<f64>>], space: Space) -> Result<Polygon> {
    if space.dimension() != 2 {
        fail!(
            InvalidDimension,
            "mask.polygon takes 2-D points, but these have {} coordinates. Use mask.hull or mask.maxDistance.",
            space.dimension()
        );
    }
    let mut outline = Outline::default();
    for (index, ring) in polygons.iter().flat_map(|rings| rings.iter().enumerate()) {
        let (vertices, is_hole) = (ring.as_chunks().0, index > 0);
        match space {
            _ if vertices.len() < 3 => {
                fail!(InvalidOption("mask.polygon"), "A ring of mask.polygon has fewer than 3 vertices.")
            }
            Space::Sphere => meridians::add_ring(&mut outline, vertices, is_hole)?,
            Space::Flat(_) => outline.add(vertices, is_hole, usize::MAX)?,
        }
    }
    Polygon::new(outline, 0.0)
}
