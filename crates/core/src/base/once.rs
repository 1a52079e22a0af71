//! Results that are computed when they are first needed.

use crate::Result;
use std::sync::OnceLock;

/// `OnceLock::get_or_try_init`, which is not yet stable.
pub fn once<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    if let Some(made) = cell.get() {
        return Ok(made);
    }
    let made = make()?;
    Ok(cell.get_or_init(|| made))
}
