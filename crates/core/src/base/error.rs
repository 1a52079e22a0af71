//! The one error type. Its codes are those of the SDK's `ScatterfitError`.

use serde::Serialize;
use std::fmt;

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
    pub code: Code,
    pub message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Returns an [`Error`] with this code and formatted message from the enclosing function.
#[macro_export]
macro_rules! fail {
    ($code:ident, $($message:tt)+) => {
        return Err($crate::Error { code: $crate::Code::$code, message: format!($($message)+) })
    };
}
