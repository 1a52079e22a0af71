//! The options of a fit, and one record for each method.

mod birkhoff;
mod check;
mod delaunay;
pub mod kriging;
mod lagrange;
mod least_squares;
mod leja;
pub mod multilevel;
mod options;
mod plan;
mod rbf;
mod record;
mod shepard;
mod simplex;
mod taylor;
mod triangular;

pub use options::{Options, Outside, Scheme, Transform};
pub use plan::{Plan, plan};
pub use record::{Derivatives, Fit, Record};

macro_rules! methods {
    ($($method:ident => $record:expr,)+) => {
        choice!(
            /// How to fit. The manual's "Methods" describes each.
            Method { $($method),+ }
        );

        impl Method {
            /// Every method.
            pub const ALL: &[Self] = &[$(Self::$method),+];

            pub(crate) fn record(self) -> &'static Record {
                match self {
                    $(Self::$method => &$record,)+
                }
            }
        }
    };
}

const AUTO: Record = Record {
    derivatives: Derivatives::Suffice,
    merges_close: true,
    takes_sigma: true,
    takes_covariates: true,
    ..Record::new(Fit::Choice, &["tolerance"])
};

methods! {
    Auto => AUTO,
    Shepard => shepard::RECORD,
    LeastSquares => least_squares::RECORD,
    Lshep => least_squares::PRESET,
    Qshep => least_squares::PRESET,
    Cshep => least_squares::PRESET,
    Rbf => rbf::RECORD,
    Leja => leja::RECORD,
    Multinode => leja::MULTINODE,
    Taylor => taylor::RECORD,
    Lagrange => lagrange::RECORD,
    Bernoulli => simplex::RECORD,
    Hermite => simplex::RECORD,
    Lidstone => simplex::RECORD,
    ComplementaryLidstone => simplex::RECORD,
    Birkhoff => birkhoff::RECORD,
    Triangular => triangular::RECORD,
    Kriging => kriging::RECORD,
    Linear => delaunay::LINEAR,
    NaturalNeighbor => delaunay::NATURAL_NEIGHBOR,
    Multilevel => multilevel::RECORD,
}
