//! The benchmark's native contestant: `qshep POINTS VALUES SIDE RUNS OUTPUT`, on files of little-endian doubles.
//! It fits, fills a SIDE × SIDE grid on the unit square, and prints the times as JSON.

use scatterfit_core::base::Quantity;
use scatterfit_core::methods::{Method, Options};
use scatterfit_core::nodes::Samples;
use scatterfit_core::surface::{Field, Surface};
use std::time::Instant;
use std::{env, fs, io};

fn read_doubles(path: &str) -> io::Result<Vec<f64>> {
    Ok(fs::read(path)?.as_chunks().0.iter().copied().map(f64::from_le_bytes).collect())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [points, values, side, runs, output] = &arguments[..] else {
        return Err("usage: qshep POINTS VALUES SIDE RUNS OUTPUT".into());
    };
    let (points, values, side) = (read_doubles(points)?, read_doubles(values)?, side.parse::<usize>()?);
    let ticks: Vec<f64> = (0..side).map(|i| i as f64 / (side - 1) as f64).collect();
    let (mut fit, mut evaluate, mut grid) = (Vec::new(), Vec::new(), Vec::new());
    for _ in 0..runs.parse()? {
        let start = Instant::now();
        let samples = Samples::new(2, points.clone(), values.clone());
        let options = Options { method: Method::Qshep, ..Options::default() };
        let surface = Surface::fit(samples, options).map_err(|error| error.message)?;
        fit.push(start.elapsed().as_secs_f64());

        let start = Instant::now();
        grid = vec![0.0; side * side];
        surface.grid(&[&ticks, &ticks], Quantity::Value, &mut grid).map_err(|error| error.message)?;
        evaluate.push(start.elapsed().as_secs_f64());
    }
    fs::write(output, grid.into_iter().flat_map(f64::to_le_bytes).collect::<Vec<u8>>())?;
    println!("{}", serde_json::json!({ "fit": fit, "evaluate": evaluate }));
    Ok(())
}
