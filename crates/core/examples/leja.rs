//! Prints the milliseconds that the LU of an 800×351 Vandermonde matrix takes natively. In WebAssembly the same work
//! is `lejaPoints(halton(800), { degree: 25, center: [0.5, 0.5] })`.

use scatterfit_core::internal::{Request, leja_points};
use scatterfit_core::{Options, Result};
use std::hint::black_box;
use std::time::Instant;

const RUNS: usize = 200;

fn radical_inverse(index: u32, base: u32) -> f64 {
    if index == 0 { 0.0 } else { (f64::from(index % base) + radical_inverse(index / base, base)) / f64::from(base) }
}

fn main() -> Result<()> {
    let points: Vec<f64> = (1..=800).flat_map(|index| [2, 3].map(|base| radical_inverse(index, base))).collect();
    let request = Request { options: Options { degree: Some(25), ..Options::default() }, ..Request::default() };
    let mut best = f64::INFINITY;
    for _ in 0..RUNS {
        let start = Instant::now();
        black_box(leja_points(points.clone(), &[0.5, 0.5], request.clone())?);
        best = best.min(start.elapsed().as_secs_f64());
    }
    println!("{}", 1e3 * best);
    Ok(())
}
