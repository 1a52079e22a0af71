//! Covariances: their formulas, their description for the caller, and learning them from data.

mod axes;
mod blocks;
mod descent;
mod family;
mod kernel;
mod learn;
mod likelihood;
mod model;
mod observations;
mod search;
mod tips;
mod values;
mod variogram;

pub use axes::Axes;
pub use kernel::Kernel;
pub use learn::Effort;
pub use likelihood::add_multiple;
pub use model::{Component, JITTER, Metric, Model, Point, Stretch};
pub use observations::Observations;
pub use variogram::{Covariance, Shape, Structure, Trend};
