//! What a fit is after, from what the caller asked and what the pilot saw.

use super::pilot::Texture;
use super::survey::MANY;
use crate::polynomial::term_count;

/// The default tolerance, as a share of half the values' range.
pub const TOLERANCE: f64 = 2e-9;
/// The one for few exact values, and for `smoothing: 0`.
pub const EXACT: f64 = 1e-13;
/// Above this tolerance a lower degree is faster.
const LOOSE: f64 = 1e-7;
/// With fewer nodes, time matters less than the last digits.
pub const FEW: usize = 5000;
/// With fewer, exact values are interpolated.
const VERY_FEW: usize = 500;
/// Below each of these `Texture::ratio`s, rough values gain from a higher degree.
const GENTLE: f64 = 0.02;
const RUGGED: f64 = 0.09;
/// By dimension: with fewer nodes, refining a patch of rough values gains under a hundredth of the error.
const LEAST_ROUGH_NODES: [f64; 3] = [4.0, 15.0, 20.0];
/// In 3-D a patch's children have an eighth of its nodes. With fewer than this, they cost four times as much as all before.
const NODES_PER_SOLID_TERM: f64 = 3.0;
/// From this `Texture::nugget` on, the values are taken as noise on a smooth function.
const NOISY: f64 = 0.8;
/// So they are from this `Texture::ratio` on, which is the surer sign among few nodes.
const FLAT: f64 = 0.55;

/// `Aim::rarity` up to `MANY` nodes, and what each doubling adds. One false surprise on a map shows as a wart.
const RARITY: [f64; 2] = [9.0, 2.0];

/// The most ridge for smooth values, and its parts for rough ones. These predict best on fractional Brownian surfaces.
const SMOOTH_RIDGE: f64 = 0.05;
const RIDGE_BY_RATIO: f64 = 0.25;
const RIDGE_BY_NUGGET: f64 = 0.1;

/// The caller's wishes, in the units of `Sample::value`.
#[derive(Clone, Copy, Default)]
pub struct Wishes {
    pub degree: Option<usize>,
    pub tolerance: Option<f64>,
    /// The standard deviation of the noise, for a weight of 1.
    pub noise: Option<f64>,
    /// What the rows' own `sigma` makes that at least.
    pub sigma: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Aim {
    pub degree: usize,
    pub tolerance: f64,
    /// The variance of the noise, and the part of it that is assumed even where the values do not show it.
    pub noise: f64,
    pub floor: f64,
    /// Likelihood takes detail that is too fine for a level as noise. This limit keeps it from smoothing exact values.
    pub most_ridge: f64,
    /// A patch with no more nodes is not refined, since that gains nothing between them.
    pub least_nodes: f64,
    /// Whether it is refined all the same, until its residuals are within the tolerance.
    pub insists: bool,
    /// Noise alone takes a patch by surprise with a chance below e to the minus this.
    pub rarity: f64,
    /// For rough values, the place in `DECAYS` that predicts best. Likelihood would choose one that overshoots.
    pub decay: Option<usize>,
}

impl Texture {
    pub fn is_noisy(&self) -> bool {
        self.nugget >= NOISY || self.nugget > 0.5 && self.ratio > FLAT
    }

    /// The standard deviation of the noise, if there is any.
    pub fn noise(&self) -> Option<f64> {
        (self.nugget > 0.0).then(|| (self.nugget * self.variance).sqrt())
    }
}

impl Aim {
    pub fn rarity_among(count: usize) -> f64 {
        RARITY[0] + RARITY[1] * f64::from(count.div_ceil(MANY).next_power_of_two().ilog2())
    }

    #[cold]
    pub fn new(wishes: Wishes, texture: Texture, dimension: usize, count: usize) -> Self {
        let noise = wishes.noise.unwrap_or(0.0).max(wishes.sigma).powi(2);
        let nugget = if noise > 0.0 { (noise / texture.variance).min(1.0) } else { 0.0 };
        let is_noisy = Texture { nugget, ..texture }.is_noisy();
        let is_rough = texture.is_rough && !is_noisy;
        let degrees = match (is_rough, texture.is_rough) {
            (true, _) if texture.ratio < GENTLE => [8, 8, 4],
            (true, _) if texture.ratio < RUGGED => [4, 4, 3],
            (true, _) => [3, 3, 2],
            (_, true) => [11, 6, 4],
            _ if wishes.tolerance > Some(LOOSE) => [7, 7, 4],
            _ => [11, if count < FEW { 11 } else { 9 }, 6],
        };
        let degree = wishes.degree.unwrap_or(degrees[dimension - 1]);
        let is_asked = wishes.noise.is_some() || wishes.tolerance.is_some();
        let roughness = if is_rough { RIDGE_BY_RATIO * texture.ratio.clamp(0.004, 0.25) } else { SMOOTH_RIDGE };
        Self {
            degree,
            tolerance: wishes
                .tolerance
                .map(|given| given.max(EXACT))
                .unwrap_or(if noise == 0.0 && (wishes.noise.is_some() || count < FEW) { EXACT } else { TOLERANCE }),
            noise,
            floor: (noise - texture.variance).max(wishes.sigma.powi(2)),
            most_ridge: if !is_noisy {
                roughness + RIDGE_BY_NUGGET * (nugget / (1.0 - nugget)).powi(2)
            } else {
                f64::MAX
            },
            least_nodes: match term_count(dimension, degree) as f64 {
                terms if is_rough => terms.max(LEAST_ROUGH_NODES[dimension - 1]),
                terms if dimension == 3 && count >= FEW => NODES_PER_SOLID_TERM * terms,
                terms => terms,
            },
            insists: noise == 0.0 && (is_asked || count < VERY_FEW),
            rarity: Self::rarity_among(count),
            decay: is_rough.then_some(if degree > 3 { 2 } else { 1 }),
        }
    }
}
