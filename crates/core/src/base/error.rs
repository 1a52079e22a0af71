//! The one error type. Its codes are those of the SDK's `ScatterfitError`.

use serde::Serialize;
use std::fmt;

/// What went wrong. The manual's "Errors" describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Code {
    InvalidData,
    LengthMismatch,
    InvalidDimension,
    NoData,
    DuplicatePoints,
    InsufficientData,
    DegenerateGeometry,
    InvalidOption,
    Unsupported,
    LimitExceeded,
    OutOfMemory,
    InvalidModel,
}

/// A failure, whose message gives the cause, the place and the remedy.
#[derive(Clone, Debug, Serialize)]
pub struct Error {
    /// For programs to test.
    pub code: Code,
    /// For people to read.
    pub message: String,
    /// The option that is at fault, as the manual spells it, if one is.
    pub option: Option<&'static str>,
}

/// The result of everything that can fail.
pub type Result<T> = std::result::Result<T, Error>;

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Returns an [`Error`] with this code and formatted message from the enclosing function. `Code("name")` also names
/// the option that is at fault.
#[doc(hidden)]
#[macro_export]
macro_rules! fail {
    ($code:ident $(($option:expr))?, $($message:tt)+) => {
        return Err($crate::Error {
            code: $crate::Code::$code,
            message: format!($($message)+),
            option: None$(.or(Some($option)))?,
        })
    };
}
