//! Room for the next surfaces. The allocator grows the memory by no more than it needs, and past some tens of megabytes
//! each growth makes V8 run a full collection.

use std::sync::atomic::{AtomicUsize, Ordering};
use wasm_bindgen::prelude::*;

const PAGE: usize = 1 << 16;
const MAX_ROOM: usize = 1 << 27;

#[cfg(target_arch = "wasm32")]
fn pages() -> usize {
    std::arch::wasm32::memory_size(0)
}

#[cfg(not(target_arch = "wasm32"))]
fn pages() -> usize {
    0
}

/// If the memory has grown a little since the last call, makes sure that a quarter of it is free. The system gives no
/// real memory for that until it is used.
#[wasm_bindgen(js_name = makeRoom)]
pub fn make_room() {
    static LAST: AtomicUsize = AtomicUsize::new(0);
    let (growth, room) = (pages() - LAST.load(Ordering::Relaxed), (pages() / 4).min(MAX_ROOM / PAGE));
    if (1..room / 4).contains(&growth) {
        let mut spare = Vec::<u8>::new();
        std::hint::black_box(spare.try_reserve(room * PAGE).is_ok().then_some(spare));
    }
    LAST.store(pages(), Ordering::Relaxed);
}
