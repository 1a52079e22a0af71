//! Long loops in short runs. An engine optimises a function only between its calls, so one loop over millions of rows would
//! run unoptimised to its end the first time.

use std::ops::Range;

const RUN: usize = 4096;

/// Gives a task the numbers below `count`, in order.
#[inline(never)]
pub fn in_runs(count: usize, task: &mut dyn FnMut(Range<usize>)) {
    (0..count).step_by(RUN).for_each(|first| task(first..count.min(first + RUN)));
}
