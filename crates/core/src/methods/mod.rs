//! The options of a fit, and one record for each method.

mod blends;
mod options;
mod plan;
mod record;

pub use options::{Ends, Estimate, Options, Outside, Scheme, Triangles, settle_count};
pub use plan::{Plan, plan};
pub use record::{Derivatives, Fit, Record};

macro_rules! methods {
    ($($method:ident => $record:expr,)+) => {
        choice!(
            /// How to fit. The manual's "Methods" describes each.
            Method { $($method),+ }
        );

        impl Method {
            pub const ALL: &[Self] = &[$(Self::$method),+];

            #[doc(hidden)]
            pub fn record(self) -> &'static Record {
                match self {
                    $(Self::$method => &$record,)+
                }
            }
        }
    };
}

const AUTO: Record =
    Record { derivatives: Derivatives::Suffice, merges_close: true, ..Record::new(Fit::Choice, &["tolerance"]) };

methods! {
    Auto => AUTO,
    Shepard => blends::SHEPARD,
    LeastSquares => blends::LEAST_SQUARES,
    Lshep => blends::PRESET,
    Qshep => blends::PRESET,
    Cshep => blends::PRESET,
    Rbf => blends::RBF,
    Leja => blends::LEJA,
    Multinode => blends::MULTINODE,
    Taylor => blends::TAYLOR,
    Lagrange => blends::LAGRANGE,
    Bernoulli => blends::SIMPLEX,
    Hermite => blends::SIMPLEX,
    Lidstone => blends::SIMPLEX,
    ComplementaryLidstone => blends::SIMPLEX,
    Birkhoff => blends::BIRKHOFF,
    Triangular => blends::TRIANGULAR,
}
