//! The options of `fit`. The SDK has checked their types and that each applies to the method; a fit fills in the
//! defaults, so that the options in its report give the same surface again.

use crate::mask::MaskOptions;
use serde::{Deserialize, Serialize};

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
    };
}

choice!(Method { Auto, Shepard, LeastSquares, Lshep, Qshep, Cshep, Rbf, Leja, Multinode });
choice!(Support { Local, Global, Nearest });
choice!(Outside { Extend, Blend, Nan });
choice!(Duplicates { Mean, First, Error });
choice!(Coordinates { Cartesian, Lonlat });
choice!(
    /// The polyharmonic splines r² log r, −r, r³ and −r⁵.
    Kernel { ThinPlate, Linear, Cubic, Quintic }
);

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
    pub kernel: Option<Kernel>,
    pub tolerance: Option<f64>,
}

impl Options {
    pub fn is_local(&self) -> bool {
        self.support.unwrap_or_default() == Support::Local
    }
}

/// Settles a count of neighbours: the caller's or the default, lowered to what `nodes` nodes can give.
pub fn settle_count(option: &mut Option<usize>, default: usize, nodes: usize) -> usize {
    *option.insert(option.unwrap_or(default).min(nodes - 1).max(1))
}
