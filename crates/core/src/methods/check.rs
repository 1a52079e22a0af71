//! The checks on options that come from Rust. The SDK makes the same ones itself.

use super::{Method, Options};
use crate::Result;
use crate::base::MAX_MAGNITUDE;
use crate::blend::Support;
use crate::local::Triangles;

/// Far past any count or degree that a method takes, and far from overflow.
const MAX_COUNT: usize = i32::MAX as usize;

fn require(holds: bool, option: &'static str, wanted: &str) -> Result<()> {
    if !holds {
        fail!(InvalidOption(option), "{option} must be {wanted}.");
    }
    Ok(())
}

impl Options {
    pub(crate) fn check(&self) -> Result<()> {
        let (method, given) = (self.method, self.to_json());
        for option in Method::ALL.iter().flat_map(|other| other.options()) {
            if !given[option].is_null() && !method.options().any(|own| own == option) {
                fail!(InvalidOption(option), "{option} does not apply to the method '{method}'. Remove it.");
            }
        }
        let is_positive = |number: f64| number > 0.0 && number.is_finite();
        let is_count = |count: usize| (1..=MAX_COUNT).contains(&count);
        require(self.power.is_none_or(|power| power > 0.0 && power <= 100.0), "power", "above 0 and at most 100")?;
        require(self.support != Some(Support::Nearest) || method == Method::Shepard, "support", "local or global")?;
        require(self.neighbors.is_none_or(is_count), "neighbors", "from 1 to 2³¹ − 1")?;
        require(self.fit_neighbors.is_none_or(is_count), "fitNeighbors", "from 1 to 2³¹ − 1")?;
        require(self.degree.is_none_or(|degree| degree <= MAX_COUNT), "degree", "below 2³¹")?;
        require(self.smoothing.is_none_or(|amount| (0.0..=1e12).contains(&amount)), "smoothing", "from 0 to 1e12")?;
        require(self.tolerance.is_none_or(|error| error == 0.0 || is_positive(error)), "tolerance", "at least 0")?;
        require(self.scale.iter().flatten().copied().all(is_positive), "scale", "lengths above 0")?;
        require(self.period.is_none_or(|period| (1e-100..=1e100).contains(&period)), "period", "from 1e-100 to 1e100")?;
        let [low, high] = self.limits();
        require(low <= high && low < f64::INFINITY && high > f64::NEG_INFINITY, "bounds", "in ascending order")?;
        let is_listed_whole = !matches!(&self.triangles, Some(Triangles::Given(rows)) if rows.len() % 3 != 0);
        require(is_listed_whole, "triangles", "three point numbers for each triangle")?;
        let Some(mask) = &self.mask else { return Ok(()) };
        require(
            mask.max_distance.is_none_or(|most| most == 0.0 || is_positive(most)),
            "mask.maxDistance",
            "at least 0",
        )?;
        let is_ring = |ring: &Vec<f64>| ring.len().is_multiple_of(2) && ring.iter().all(|x| x.abs() <= MAX_MAGNITUDE);
        let are_rings = |polygons: &[Vec<Vec<f64>>]| {
            polygons.iter().any(|rings| !rings.is_empty()) && polygons.iter().flatten().all(is_ring)
        };
        require(
            mask.polygon.as_ref().is_none_or(|polygons| are_rings(polygons)),
            "mask.polygon",
            "rings of finite x, y pairs",
        )
    }
}
