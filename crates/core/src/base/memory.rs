//! Allocation that fails with an error. Every buffer whose size the input decides comes from here, because a failed
//! ordinary allocation would abort the WebAssembly instance and every surface in it.

use crate::Result;

/// Makes room for `additional` more items.
#[inline]
pub fn reserve<T>(vector: &mut Vec<T>, additional: usize) -> Result<()> {
    if vector.try_reserve(additional).is_err() {
        return exhausted(vector.len().saturating_add(additional) as f64 * size_of::<T>() as f64);
    }
    Ok(())
}

#[inline(always)]
pub fn push<T>(vector: &mut Vec<T>, item: T) -> Result<()> {
    if vector.len() == vector.capacity() {
        grow(vector)?;
    }
    vector.push(item);
    Ok(())
}

#[cold]
#[inline(never)]
fn grow<T>(vector: &mut Vec<T>) -> Result<()> {
    reserve(vector, 1)
}

#[cold]
fn exhausted(bytes: f64) -> Result<()> {
    fail!(
        OutOfMemory,
        "Out of memory while reserving {} MB; WebAssembly has at most 4 GB. Use fewer points, a lower degree or a \
         smaller grid, and dispose of surfaces that are no longer needed.",
        (bytes / 1e6).ceil() as u64
    )
}

pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    reserve(&mut vector, capacity)?;
    Ok(vector)
}

/// `length` copies of `value`. Multiply sizes with `saturating_mul`: `usize` has 32 bits in WebAssembly.
pub fn filled<T: Clone>(value: T, length: usize) -> Result<Vec<T>> {
    let mut vector = with_capacity(length)?;
    vector.resize(length, value);
    Ok(vector)
}

/// Appends `additional` copies of `value`, without the spare room that doubling would leave.
pub fn extend_exactly<T: Clone>(vector: &mut Vec<T>, value: T, additional: usize) -> Result<()> {
    if vector.try_reserve_exact(additional).is_err() {
        return exhausted(vector.len().saturating_add(additional) as f64 * size_of::<T>() as f64);
    }
    vector.resize(vector.len() + additional, value);
    Ok(())
}

pub fn copied<T: Clone>(items: &[T]) -> Result<Vec<T>> {
    let mut vector = with_capacity(items.len())?;
    vector.extend_from_slice(items);
    Ok(vector)
}

pub fn collected<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut vector = with_capacity(items.len())?;
    vector.extend(items);
    Ok(vector)
}

/// Sets a scratch buffer to `length` copies of `value`.
pub fn refill<T: Clone>(vector: &mut Vec<T>, value: T, length: usize) -> Result<()> {
    vector.clear();
    reserve(vector, length)?;
    vector.resize(length, value);
    Ok(())
}
