//! The benchmark's native contestant: `qshep POINTS VALUES SIDE RUNS OUTPUT`, on files of little-endian doubles.
//! It fits, fills a SIDE × SIDE grid on the unit square, and prints the times as JSON.

use scatterfit_core::{Method, Options, Samples, Surface};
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
    let (mut fit, mut evaluate, mut grid) = (Vec::new(), Vec::new(), Vec::new());
    for _ in 0..runs.parse()? {
        let start = Instant::now();
        let samples = Samples::new(2, points.clone(), values.clone());
        let options = Options { method: Method::Qshep, ..Options::default() };
        let surface = Surface::fit(samples, options)?;
        fit.push(start.elapsed().as_secs_f64());

        let start = Instant::now();
        grid = surface.values_on_grid(&[[0.0, 1.0]; 2], &[side; 2])?;
        evaluate.push(start.elapsed().as_secs_f64());
    }
    fs::write(output, grid.into_iter().flat_map(f64::to_le_bytes).collect::<Vec<u8>>())?;
    println!("{}", serde_json::json!({ "fit": fit, "evaluate": evaluate }));
    Ok(())
}
