//! An exponential covariance puts a cone on every node. Its tip is rounded at distances of which the nodes say little.

use super::likelihood::Likelihood;
use super::{Axes, Kernel, Model, Observations, Point};
use crate::Result;
use crate::geometry::{Search, squared_distance};
use crate::statistics::median;

/// As shares of the distance between neighbours: a rounding that changes no prediction, and one that leaves no point on a map.
pub const SLIGHT: f64 = 0.1;
const BLUNT: f64 = 0.4;
/// What that may cost in the logarithm of the likelihood, in all and for each value that is predicted.
const ALLOWED: f64 = 1.0;
const ALLOWED_EACH: f64 = 0.002;
/// The share by which a nugget that the values have shown may grow.
const GROWTH: f64 = 0.25;

/// Rounds as much as the values allow. That lowers the variogram between the nodes, and a nugget makes up for it, if there
/// is one. Among few measurements, where the covariance is not sure, there may be a first one if the values ask for it.
#[cold]
pub fn blunt(
    model: &mut Model,
    data: &Observations,
    axes: &Axes,
    likelihood: &mut Likelihood,
    is_sure: bool,
) -> Result<()> {
    let room = if is_sure || model.nugget == 0.0 { GROWTH * model.nugget } else { f64::INFINITY };
    let most = likelihood.cost(model)? + ALLOWED + ALLOWED_EACH * likelihood.terms as f64;
    for share in [BLUNT, 0.6 * BLUNT] {
        let mut rounded = model.clone();
        let lost = round_tips(&mut rounded, data, axes, share)?;
        rounded.nugget += lost.min(room);
        let (cost, mended) = (likelihood.cost(&rounded)?, Model { nugget: model.nugget + lost, ..rounded.clone() });
        if !is_sure && likelihood.cost(&mended)? < cost - ALLOWED {
            *model = mended;
            break;
        } else if lost <= room || cost <= most {
            *model = rounded;
            break;
        }
    }
    Ok(())
}

/// Rounds each exponential over a share of the distance between neighbours, and at most of its range. Returns how much
/// that takes from the variogram.
#[cold]
pub fn round_tips(model: &mut Model, data: &Observations, axes: &Axes, share: f64) -> Result<f64> {
    let (mut search, mut lost) = (Search::default(), 0.0);
    for component in &mut model.components {
        let Kernel::Exponential { rounding } = &mut component.kernel else { continue };
        let (stretch, mut squares) = (component.metric.stretch(), Vec::new());
        let place = |node: usize| {
            let mut placed = Point::default();
            stretch.apply(&axes.locate(data.nodes.point(node))[..axes.dimension], &mut placed);
            placed
        };
        for node in data.sample(64) {
            let near = search.nearest(&data.nodes.tree, data.nodes.point(node), 12)?.iter().skip(1);
            squares.push(
                near.map(|other| squared_distance(&place(other.index as usize), &place(node))).fold(f64::NAN, f64::min),
            );
        }
        let added = (share * median(&mut squares.into_iter()).sqrt().min(1.0) - *rounding).max(0.0);
        *rounding += added;
        lost += component.sill * added / (1.0 + added);
    }
    Ok(lost)
}
