//! The benchmark's native contestant: `contestant JOB`. It fits, and fills a grid on the unit box.
//! bench/process.mjs describes what it reads and prints.

use scatterfit_core::{Options, Samples, Surface};
use serde::Deserialize;
use serde_json::json;
use std::time::Instant;
use std::{env, fs, io};

#[derive(Deserialize)]
struct Job {
    dimension: usize,
    side: usize,
    files: Files,
    options: serde_json::Value,
    output: String,
}

#[derive(Deserialize)]
struct Files {
    points: String,
    values: String,
}

fn read_doubles(path: &str) -> io::Result<Vec<f64>> {
    Ok(fs::read(path)?.as_chunks().0.iter().copied().map(f64::from_le_bytes).collect())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let job: Job = serde_json::from_str(&env::args().nth(1).ok_or("usage: contestant JOB")?)?;
    let options: Options = match serde_json::from_value(job.options) {
        Ok(options) => options,
        Err(error) => {
            println!("{}", json!({ "missing": error.to_string() }));
            return Ok(());
        }
    };
    let (points, values) = (read_doubles(&job.files.points)?, read_doubles(&job.files.values)?);
    let mut grid: Vec<f64> = Vec::new();
    println!("{{}}");
    for command in io::stdin().lines() {
        if command? == "answer" {
            fs::write(&job.output, grid.iter().flat_map(|value| value.to_le_bytes()).collect::<Vec<u8>>())?;
            println!("{{}}");
            continue;
        }
        let start = Instant::now();
        let surface = Surface::fit(Samples::new(job.dimension, points.clone(), values.clone()), options.clone())?;
        let fit = start.elapsed().as_secs_f64();
        grid = surface.values_on_grid(&vec![[0.0, 1.0]; job.dimension], &vec![job.side; job.dimension])?;
        println!("{}", json!({ "fit": fit, "evaluate": start.elapsed().as_secs_f64() - fit }));
    }
    Ok(())
}
