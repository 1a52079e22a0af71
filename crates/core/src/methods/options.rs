//! The options of a fit. A fit fills in the defaults, so that the options in its report give the same surface again.

use super::Method;
use crate::Result;
use crate::blend::Support;
use crate::covariance::Covariance;
use crate::geometry::Coordinates;
use crate::local::{Ends, Estimate, Triangles};
use crate::mask::{Mask, MaskOptions};
use crate::nodes::{Domain, Duplicates, Nodes, Samples};
use crate::radial::Kernel;
use serde::{Deserialize, Serialize};

choice!(
    /// What a surface is beyond its data: a mean of the nearest, a smooth continuation, or NaN.
    Outside { Extend, Blend, Nan }
);
choice!(
    /// How `'birkhoff'` finds the terms that a node's own data leave open.
    Scheme { LeastSquares, Taylor, Triangle, Coman }
);

choice!(
    /// Whether to fit the logarithms of the values. `Auto` does if that predicts the values better.
    Transform { None, Log, Auto }
);

/// How to fit. `None` asks for the default, and an option that the method does not take is an error.
// The header of a version 1 model lists exactly the options up to `tolerance`, so later ones are skipped when unset.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    /// The default chooses among the others.
    pub method: Method,
    /// The exponent of a blend's weights, above 0 and at most 100.
    pub power: Option<f64>,
    /// How far a blend's weights reach.
    pub support: Option<Support>,
    /// The nodes inside the radius of each weight.
    pub neighbors: Option<usize>,
    /// What the surface is beyond its data.
    pub outside: Option<Outside>,
    /// What becomes of rows at one place.
    pub duplicates: Duplicates,
    /// Whether to merge points that are 100,000 times closer to each other than to any other.
    pub merge_close: Option<bool>,
    /// Flat space, or the sphere.
    pub coordinates: Coordinates,
    /// A length for each axis. Empty asks for the data's ranges.
    pub scale: Option<Vec<f64>>,
    /// Low and high; an open side is `None`.
    pub bounds: Option<[Option<f64>; 2]>,
    /// Where the surface has values.
    pub mask: Option<MaskOptions>,
    /// The degree of the local polynomials.
    pub degree: Option<usize>,
    /// The nodes to which each local function is fitted.
    pub fit_neighbors: Option<usize>,
    /// 0 passes through the values, and more smooths them.
    pub smoothing: Option<f64>,
    /// How derivatives that are not given are found.
    pub estimate: Option<Estimate>,
    /// For [`Method::Lagrange`].
    pub ends: Option<Ends>,
    /// For [`Method::Birkhoff`].
    pub scheme: Option<Scheme>,
    /// For [`Method::Triangular`].
    pub triangles: Option<Triangles>,
    /// For [`Method::Rbf`].
    pub kernel: Option<Kernel>,
    /// An error, in the values' units, that is small enough.
    pub tolerance: Option<f64>,
    /// The values are angles with this period, and the results lie in [0, period).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub period: Option<f64>,
    /// For [`Method::Kriging`], which otherwise learns it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub covariance: Option<Covariance>,
    /// What is fitted in place of the values.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transform: Option<Transform>,
    /// Whether to leave out the rows that look like gross errors.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub robust: Option<bool>,
}

impl Options {
    /// Out of line, so that the module holds one copy of the serialiser.
    #[inline(never)]
    #[doc(hidden)]
    pub fn to_json(&self) -> serde_json::Value {
        serde_json::to_value(self).unwrap_or_default()
    }

    /// `bounds`, with an open side infinite.
    pub(crate) fn limits(&self) -> [f64; 2] {
        let [low, high] = self.bounds.unwrap_or_default();
        [low.unwrap_or(f64::NEG_INFINITY), high.unwrap_or(f64::INFINITY)]
    }

    /// Resolves `scale`.
    pub(crate) fn domain(&mut self, samples: &Samples, derivatives_suffice: bool) -> Result<Domain> {
        Domain::new(samples, self.coordinates, self.scale.as_mut(), derivatives_suffice)
    }

    pub(crate) fn nodes(&self, samples: &Samples, domain: &Domain) -> Result<Nodes> {
        Nodes::new(samples, domain, self.duplicates, self.merge_close == Some(true))
    }

    /// As kriging takes them. Twins would teach it that the values have no noise.
    #[inline(never)]
    pub(crate) fn stations(
        &self,
        samples: &Samples,
        domain: &Domain,
        merges_twins: &mut Option<bool>,
    ) -> Result<Nodes> {
        let merges_close = self.merge_close == Some(true);
        *merges_twins = if merges_close { *merges_twins } else { Some(false) };
        Nodes::merging(samples, domain, self.duplicates, merges_close, merges_twins)
    }

    /// Resolves `mask.max_distance`.
    pub(crate) fn mask(&mut self, samples: &Samples, domain: &Domain) -> Result<Option<Mask>> {
        let length = self.scale.as_ref().map_or(1.0, |lengths| lengths[0]);
        let Some(mask) = &mut self.mask else { return Ok(None) };
        mask.resolve(samples, domain, length)?;
        Mask::new(mask, samples, domain, length).map(Some)
    }

    pub(crate) fn is_local(&self) -> bool {
        self.support.unwrap_or_default() == Support::Local
    }

    /// At a node, the surface shares with the local function the derivatives of order below μ. The default for global
    /// weights is high enough already.
    pub(crate) fn resolve_power_above(&mut self, order: usize) {
        if self.is_local() {
            self.power.get_or_insert((order + 1).max(2) as f64);
        }
    }
}
