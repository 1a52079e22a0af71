//! Allocation that fails with an error. Every buffer whose size the input decides comes from here, because a failed
//! ordinary allocation would abort the WebAssembly instance and every surface in it.

use crate::Result;

/// Makes room for `additional` more items.
#[inline]
pub fn reserve<T>(vector: &mut Vec<T>, additional: usize) -> Result<()> {
    if vector.capacity() - vector.len() >= additional { Ok(()) } else { grow(vector, additional) }
}

#[cold]
#[inline(never)]
fn grow<T>(vector: &mut Vec<T>, additional: usize) -> Result<()> {
    let is_granted = vector.try_reserve(additional).is_ok();
    conclude(is_granted, vector.len().saturating_add(additional), size_of::<T>())
}

#[inline(never)]
fn conclude(is_granted: bool, count: usize, size: usize) -> Result<()> {
    if !is_granted {
        return exhausted(count as f64 * size as f64);
    }
    #[cfg(target_arch = "wasm32")]
    make_room();
    Ok(())
}

/// The allocator grows the memory by no more than it needs, and past some tens of megabytes each growth makes V8 run a
/// full collection. So after a small growth this frees a quarter of the memory, for which the system gives nothing real
/// until it is used.
#[cfg(target_arch = "wasm32")]
fn make_room() {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    const PAGE: usize = 1 << 16;
    const MAX_ROOM: usize = 1 << 27;
    static LAST: AtomicUsize = AtomicUsize::new(0);
    let pages = || std::arch::wasm32::memory_size(0);
    let (growth, room) = (pages() - LAST.load(Relaxed), (pages() / 4).min(MAX_ROOM / PAGE));
    if (1..room / 4).contains(&growth) {
        let mut spare = Vec::<u8>::new();
        std::hint::black_box(spare.try_reserve(room * PAGE).is_ok().then_some(spare));
    }
    LAST.store(pages(), Relaxed);
}

#[inline(always)]
pub fn push<T>(vector: &mut Vec<T>, item: T) -> Result<()> {
    reserve(vector, 1)?;
    vector.push(item);
    Ok(())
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
    conclude(vector.try_reserve_exact(additional).is_ok(), vector.len().saturating_add(additional), size_of::<T>())?;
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
