//! The options of `fit`. The SDK has checked their types and that each applies to the method; a fit fills in the
//! defaults, so that the options in its report give the same surface again.

use crate::Result;
use crate::mask::MaskOptions;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// Declares an option that is one of several words, written in kebab case. The first is its default.
#[macro_export]
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $first:ident $(, $rest:ident)* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[serde(rename_all = "kebab-case")]
        pub enum $name {
            #[default]
            $first,
            $($rest,)*
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                serde::Serialize::serialize(self, formatter)
            }
        }
    };
}

choice!(Method {
    Auto,
    Shepard,
    LeastSquares,
    Lshep,
    Qshep,
    Cshep,
    Rbf,
    Leja,
    Multinode,
    Taylor,
    Lagrange,
    Bernoulli,
    Hermite,
    Lidstone,
    ComplementaryLidstone,
    Birkhoff,
    Triangular
});
choice!(Support { Local, Global, Nearest });
choice!(Outside { Extend, Blend, Nan });
choice!(Duplicates { Mean, First, Error });
choice!(Coordinates { Cartesian, Lonlat });
choice!(
    /// The polyharmonic splines r² log r, −r, r³ and −r⁵.
    Kernel { ThinPlate, Linear, Cubic, Quintic }
);
choice!(Estimate { Quadratic, Cubic, Leja });
choice!(Ends { Shift, Cyclic });
choice!(Scheme { LeastSquares, Taylor, Triangle, Coman });

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Triangles {
    #[default]
    Compact,
    Delaunay,
    /// Three of the caller's rows for each.
    Given(Vec<u32>),
}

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

    pub fn is_local(&self) -> bool {
        self.support.unwrap_or_default() == Support::Local
    }

    /// At a node, the surface shares with the local function the derivatives of order below μ. The default for global
    /// weights is high enough already.
    pub fn settle_power_above(&mut self, order: usize) {
        if self.is_local() {
            self.power.get_or_insert((order + 1).max(2) as f64);
        }
    }

    /// Refuses points that the method does not take.
    pub fn require_dimension(&self, dimension: usize, taken: RangeInclusive<usize>) -> Result<()> {
        if !taken.contains(&dimension) {
            let lower = if taken.start() < taken.end() { format!("{}-D or ", taken.start()) } else { String::new() };
            fail!(
                InvalidDimension,
                "The method '{}' takes points in {lower}{}-D, but these are in {dimension}-D. 'least-squares', 'taylor' \
                 and 'birkhoff' take any dimension.",
                self.method,
                taken.end()
            );
        }
        Ok(())
    }
}

/// Settles a count of neighbours: the caller's or the default, lowered to what `nodes` nodes can give.
pub fn settle_count(option: &mut Option<usize>, default: usize, nodes: usize) -> usize {
    *option.insert(option.unwrap_or(default).min(nodes - 1).max(1))
}
