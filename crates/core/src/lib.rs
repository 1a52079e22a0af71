//! Surfaces from scattered measurements, in 1 to 10 dimensions or on the sphere.
//!
//! ```
//! use scatterfit_core::{Method, Options, Samples, Surface};
//!
//! // Five measurements of the plane 1 + 2x + 3y.
//! let points = vec![0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 1.0, 0.4, 0.7];
//! let samples = Samples::new(2, points, vec![1.0, 3.0, 4.0, 6.0, 3.9]);
//! let surface = Surface::fit(samples, Options { method: Method::Rbf, ..Options::default() })?;
//!
//! assert!((surface.values(&[0.5, 0.5])?[0] - 3.5).abs() < 1e-12);
//!
//! // A surface is `Send` and `Sync`.
//! let gradient = std::thread::spawn(move || surface.gradient(&[0.5, 0.5])).join().unwrap()?;
//! assert!((gradient[0] - 2.0).abs() < 1e-9 && (gradient[1] - 3.0).abs() < 1e-9);
//! # Ok::<(), scatterfit_core::Error>(())
//! ```
//!
//! Every call checks its input, and none panics on it. The methods and options are those of the JavaScript package,
//! whose manual describes them.

#[macro_use]
mod base;

mod angles;
mod blend;
mod covariance;
mod differentiate;
mod fitting;
mod format;
mod function;
mod geometry;
mod gridded;
mod kriging;
mod leja;
mod linalg;
mod local;
mod mask;
mod mesh;
mod methods;
mod multilevel;
mod nodes;
mod parts;
mod polynomial;
mod radial;
mod select;
mod shepard;
mod stages;
mod statistics;
mod surface;
mod text;
mod uncertainty;
mod validate;

pub use base::{Code, Error, MAX_DIMENSION, Result, Sparse};
pub use blend::Support;
pub use covariance::{Covariance, Shape, Structure, Trend};
pub use geometry::Coordinates;
pub use local::{Ends, Estimate, Triangles};
pub use mask::MaskOptions;
pub use methods::{Method, Options, Outside, Scheme, Transform};
pub use nodes::{Covariate, Data, Derivative, Duplicates, Samples};
pub use radial::Kernel;
pub use select::Trial;
pub use surface::{Report, Surface};

use base::memory;

/// For this project's bindings, tests and benchmarks. It trusts its input, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::base::{Quantity, Reader, Writer, memory};
    pub use crate::differentiate::{Choice, Differentiator, Request, leja_points};
    pub use crate::format::{read_model, read_table, run_tile, scattered, version, write};
    pub use crate::function::{Function, Problem};
    pub use crate::geometry::{Neighbor, Neighborhood, Search, Space, Tree, squared_distance};
    pub use crate::gridded::{Derivative as GridDerivative, GridSurface, Table};
    pub use crate::local::Run;
    pub use crate::mask::hull_vertices;
    pub use crate::mesh::Mesh;
    pub use crate::methods::Fit;
    pub use crate::multilevel::{Multilevel, Outline};
    pub use crate::parts::Parts;
    pub use crate::polynomial::Basis;
    pub use crate::shepard::{Needs, Part, Whole, write_run};
    pub use crate::surface::{Field, Prediction, SharedFit};
    pub use crate::text::PlainLines;
    pub use crate::validate::{deal, residuals};
}
