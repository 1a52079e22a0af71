//! The options of `fit`. The SDK has checked their types and that each applies to the method; a fit fills in the
//! defaults, so that the options in its report give the same surface again.

use super::Method;
use crate::Result;
use crate::blend::Support;
use crate::geometry::Coordinates;
use crate::local::{Ends, Estimate, Triangles};
use crate::mask::{Mask, MaskOptions};
use crate::nodes::{Domain, Duplicates, Nodes, Samples};
use crate::radial::Kernel;
use serde::{Deserialize, Serialize};

choice!(Outside { Extend, Blend, Nan });
choice!(Scheme { LeastSquares, Taylor, Triangle, Coman });

/// The header of a version 1 model lists exactly the options up to `tolerance`, so later ones are skipped when unset.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    pub method: Method,
    pub power: Option<f64>,
    pub support: Option<Support>,
    pub neighbors: Option<usize>,
    pub outside: Option<Outside>,
    pub duplicates: Duplicates,
    pub merge_close: Option<bool>,
    pub coordinates: Coordinates,
    /// A length for each axis. Empty asks for the data's ranges.
    pub scale: Option<Vec<f64>>,
    /// Low and high; an open side is `None`.
    pub bounds: Option<[Option<f64>; 2]>,
    pub mask: Option<MaskOptions>,
    pub degree: Option<usize>,
    pub fit_neighbors: Option<usize>,
    pub smoothing: Option<f64>,
    pub estimate: Option<Estimate>,
    pub ends: Option<Ends>,
    pub scheme: Option<Scheme>,
    pub triangles: Option<Triangles>,
    pub kernel: Option<Kernel>,
    pub tolerance: Option<f64>,
}

impl Options {
    /// Out of line, so that the module holds one copy of the serialiser.
    #[inline(never)]
    pub fn to_json(&self) -> serde_json::Value {
        serde_json::to_value(self).unwrap_or_default()
    }

    /// `bounds`, with an open side infinite.
    pub fn limits(&self) -> [f64; 2] {
        let [low, high] = self.bounds.unwrap_or_default();
        [low.unwrap_or(f64::NEG_INFINITY), high.unwrap_or(f64::INFINITY)]
    }

    /// Resolves `scale`.
    pub fn domain(&mut self, samples: &Samples, derivatives_suffice: bool) -> Result<Domain> {
        Domain::new(samples, self.coordinates, self.scale.as_mut(), derivatives_suffice)
    }

    pub fn nodes(&self, samples: &Samples, domain: &Domain) -> Result<Nodes> {
        Nodes::new(samples, domain, self.duplicates, self.merge_close == Some(true))
    }

    pub fn mask(&self, samples: &Samples, domain: &Domain) -> Result<Option<Mask>> {
        let length = self.scale.as_ref().map_or(1.0, |lengths| lengths[0]);
        self.mask.as_ref().map(|mask| Mask::new(mask, samples, domain, length)).transpose()
    }

    pub fn is_local(&self) -> bool {
        self.support.unwrap_or_default() == Support::Local
    }

    /// At a node, the surface shares with the local function the derivatives of order below μ. The default for global
    /// weights is high enough already.
    pub fn resolve_power_above(&mut self, order: usize) {
        if self.is_local() {
            self.power.get_or_insert((order + 1).max(2) as f64);
        }
    }
}
